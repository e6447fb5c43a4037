//! Typical random placements of spheres, and their loads.
//!
//! The dissipation of 32 random spheres scatters by 3 to 5% from one placement to the next. Most of that comes from how
//! many close pairs there happen to be, and how they lie to the motion. So many placements are drawn, and only those
//! whose pairs are nearest to the mean are solved. These are the special quasirandom structures of Zunger, Wei, Ferreira
//! and Bernard (Phys. Rev. Lett. 65, 353, 1990), and they scatter about a third as much.

use crate::numerics::{parallel, statistics};
use crate::solve::Bath;
use crate::{Boundary, C64, Cell, Error, Model, Result, Stage, place_discs};
use std::f64::consts::PI;
use std::sync::OnceLock;

/// Placements drawn for each that is kept. The chosen ones then have a twentieth of the variance in each statistic.
const DRAWS_EACH: usize = 80;
/// A box of N spheres lacks the longest fluctuations of the coverage, which matters as 1/N and most in a sparse layer.
/// Below this coverage, where solves are also quicker, a box therefore gets more spheres, up to this many times.
const DENSE: f64 = 0.3;
const MOST_GROWTH: f64 = 3.0;
/// The statistics of a placement.
const STATISTICS: usize = 4;

/// Spheres of radius 1 in a periodic square, or one alone.
#[derive(Clone, Debug)]
pub(super) struct Placement {
    side: f64,
    places: Vec<[f64; 2]>,
}

impl Placement {
    pub fn lone() -> Self {
        Self { side: f64::INFINITY, places: vec![[0.0; 2]] }
    }

    /// The sums over pairs of w and w², with w = (2/r)³ as the flow at a wall decays, and of each times cos 2φ.
    fn statistics(&self) -> [f64; STATISTICS] {
        let mut sums = [0.0; STATISTICS];
        for (i, a) in self.places.iter().enumerate() {
            for b in &self.places[..i] {
                let [x, y] = [0, 1].map(|c| a[c] - b[c] - self.side * ((a[c] - b[c]) / self.side).round());
                let square = x * x + y * y;
                let weight = 8.0 / (square * square.sqrt());
                let alignment = (x * x - y * y) / square;
                let terms = [weight, weight * weight, weight * alignment, weight * weight * alignment];
                sums.iter_mut().zip(terms).for_each(|(sum, term)| *sum += term);
            }
        }
        sums
    }

    /// The load per sphere of this `radius`. `add` puts one at a place, given in radii.
    pub fn load(
        &self,
        bath: &Bath,
        radius: f64,
        omega: f64,
        add: impl Fn(&mut Model, [f64; 2]) -> Result<()>,
    ) -> Result<C64> {
        let mut domain = bath.worker_in(Cell::new(Boundary::Wall, self.side * radius, self.side * radius)?);
        self.places.iter().try_for_each(|&place| add(&mut domain, place))?;
        Ok(domain.solve(omega)?.load()? / self.places.len() as f64)
    }
}

/// What decides the placements at a coverage.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Sampling {
    pub placements: usize,
    pub seed: u64,
    /// In a box at a high coverage.
    pub spheres: usize,
    /// The least gap between two spheres, in radii.
    pub spacing: f64,
}

impl Sampling {
    /// By random sequential adsorption, with the most typical first.
    fn typical(&self, coverage: f64, bath: &Bath) -> Result<Vec<Placement>> {
        let spheres = (self.spheres as f64 * (DENSE / coverage).clamp(1.0, MOST_GROWTH)) as usize;
        let side = (spheres as f64 * PI / coverage).sqrt();
        // An odd multiplier keeps the streams of different seeds and coverages apart.
        let stream = (self.seed ^ coverage.to_bits()).wrapping_mul(0x9e37_79b9_7f4a_7c15);
        let draw = |(index, slot): (usize, &mut Option<_>)| {
            let places = place_discs(
                side,
                side,
                1.0 + 0.5 * self.spacing,
                spheres,
                stream.wrapping_add(index as u64),
            )?;
            let placement = Placement { side, places };
            *slot = Some((placement.statistics(), placement));
            Ok(())
        };
        let mut slots = vec![None; DRAWS_EACH * self.placements];
        let report = bath.settings.reporter(Stage::Placements);
        parallel::watched(bath.settings.threads(), slots.iter_mut().enumerate(), &report, draw)?;
        let mut drawn: Vec<([f64; STATISTICS], Placement)> = slots.into_iter().flatten().collect();
        let mean_of =
            |of: &dyn Fn(&[f64; STATISTICS]) -> f64| statistics::mean(drawn.iter().map(|(own, _)| of(own)));
        // No direction is preferred, so the last two have a mean of zero.
        let mean = [mean_of(&|own| own[0]), mean_of(&|own| own[1]), 0.0, 0.0];
        let covariance =
            nalgebra::Matrix4::from_fn(|i, j| mean_of(&|own| (own[i] - mean[i]) * (own[j] - mean[j])));
        let inverse = covariance.try_inverse().unwrap_or_default();
        let oddness = |own: &[f64; STATISTICS]| {
            let excess = nalgebra::Vector4::from_fn(|i, _| own[i] - mean[i]);
            excess.dot(&(inverse * excess))
        };
        drawn.sort_by(|a, b| oddness(&a.0).total_cmp(&oddness(&b.0)));
        Ok(drawn.into_iter().take(self.placements).map(|(_, placement)| placement).collect())
    }

    /// For each of `coverages`, its placements. At zero, that is one sphere alone.
    pub fn at(&self, coverages: &[f64], bath: &Bath) -> Result<Vec<Vec<Placement>>> {
        let of_node = |&coverage: &f64| {
            if coverage > 0.0 { self.typical(coverage, bath) } else { Ok(vec![Placement::lone()]) }
        };
        coverages.iter().map(of_node).collect()
    }
}

/// `load(placement, case)` for each coverage, placement and case, on the bath's threads and with its progress.
pub(super) fn solve_all(
    bath: &Bath,
    placements: &[Vec<Placement>],
    cases: usize,
    load: impl Fn(&Placement, usize) -> Result<C64> + Sync,
) -> Result<Vec<Vec<Vec<C64>>>> {
    // The densest take longest, so they go first.
    let jobs: Vec<(&Placement, usize, OnceLock<C64>)> = placements
        .iter()
        .flatten()
        .flat_map(|placement| (0..cases).map(move |case| (placement, case, OnceLock::new())))
        .collect();
    let settings = &bath.settings;
    parallel::watched(
        settings.threads(),
        jobs.iter().rev(),
        &settings.reporter(Stage::Placements),
        |(placement, case, slot)| {
            let found = load(placement, *case).map_err(unsolvable)?;
            slot.get_or_init(|| found);
            Ok(())
        },
    )?;
    let mut loads = jobs.into_iter().filter_map(|(_, _, slot)| slot.into_inner());
    let mut of_placement = |_| loads.by_ref().take(cases).collect();
    Ok(placements.iter().map(|own| own.iter().map(&mut of_placement).collect()).collect())
}

/// Constants that a search has tried are not the user's mistake.
pub(super) fn unsolvable(error: Error) -> Error {
    match error {
        Error::InvalidArgument(cause) => {
            Error::Inaccurate(format!("the spheres cannot be solved at these constants: {cause}"))
        }
        other => other,
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn one_pair_has_the_statistics_of_its_nearest_image() {
        let pair = Placement { side: 20.0, places: vec![[1.0, 1.0], [1.0, 17.0]] };
        assert_eq!(pair.statistics(), [0.125, 0.015625, -0.125, -0.015625]);
    }
}
