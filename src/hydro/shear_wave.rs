//! How the wall's shear wave exp(-αz) couples to each row of a vector of forces or velocities.

use super::Geometry;
use super::constants::{costs, margins};
use super::profile::WaveAverage;
use crate::C64;
use crate::numerics::legendre::GaussRule;
use crate::numerics::{ZERO, parallel};

/// For each row, its coupling to the wall's motion along x and along y. All are zero with no wall.
///
/// The mobility is symmetric, so the same numbers give the flow that an element meets and its share of the
/// force on the wall. With J the average over an element, V the wall's velocity and Λ the induced forces:
///
/// ```text
/// ambient flow[row] = Σ_axis lag[row][axis] V[axis]
/// force on the wall[axis] = Σ_row lag[row][axis] Λ[row] + the forces from outside the liquid
/// its hydrodynamic part[axis] = Σ_row wave[row][axis] Λ[row]
/// ```
#[derive(Clone, Debug, Default)]
pub struct ShearWave {
    /// J[exp(-αz)].
    pub wave: Vec<[C64; 2]>,
    /// J[exp(-αz) - 1], kept apart because it is tiny when δ is large.
    pub lag: Vec<[C64; 2]>,
}

impl ShearWave {
    /// The rows of the beads, where α is in the `geometry`'s units.
    pub(super) fn of_beads(geometry: &Geometry, alpha: C64, threads: usize) -> Self {
        let rule = GaussRule::new(margins::WAVE_AVERAGE_ORDER);
        let threads = parallel::worthwhile(threads, costs::WAVE_AVERAGE_TIME * geometry.beads() as f64);
        let mut averages = vec![WaveAverage::default(); geometry.beads()];
        let batches = averages.chunks_mut(parallel::BATCH).enumerate().filter(|_| geometry.wall);
        parallel::for_each(threads, batches, |(batch, averages)| {
            for (bead, average) in
                (batch * parallel::BATCH..).zip(averages).filter(|(bead, _)| !geometry.on_wall(*bead))
            {
                *average = geometry.profile(bead).wave_average(alpha, &rule);
            }
        });
        // A bead's x row feels the wave along x, its y row that along y, and its z row neither.
        let rows = |average: C64| [[average, ZERO], [ZERO, average], [ZERO, ZERO]];
        Self {
            wave: averages.iter().flat_map(|average| rows(average.wave)).collect(),
            lag: averages.iter().flat_map(|average| rows(average.lag)).collect(),
        }
    }

    /// The flow W₀ of the bare liquid in the wall's frame, for the wall's `velocity` along x and y.
    pub fn ambient(&self, velocity: [C64; 2]) -> Vec<C64> {
        self.lag.iter().map(|[x, y]| velocity[0] * x + velocity[1] * y).collect()
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::hydro::testing::*;
    use crate::model::Boundary;

    #[test]
    fn a_bead_clear_of_the_wall_meets_the_smoothed_wave() {
        let scene = scene(Boundary::Wall, UNBOUNDED, &[([0.0; 3], 1.0), ([3.0, 0.0, 20.0], 2.0)], 0.004);
        // A Gaussian's average of exp(-αz) is exp(-αh + α²σ²/2).
        let lag = (-20.0 * scene.alpha + 2.0 * scene.alpha * scene.alpha).exp() - 1.0;
        let [vx, vy] = [C64::new(2.0, 0.0), C64::new(0.0, 3.0)];
        let expected = [ZERO, ZERO, ZERO, vx * lag, vy * lag, ZERO];
        assert_all_close(&scene.shear_wave(1).ambient([vx, vy]), &expected, 1e-12);
    }
}
