//! The far field of a periodic box: the long waves, from the scene's rows to the [`lattice`] and back.
//!
//! The lattice knows a ball only by its regular flows, which do not depend on its radius. So a ball's forces are
//! folded and turned into moments, and the amounts of the flows that come back are turned into velocities.

mod lattice;
mod levels;
mod loads;
mod mean;
mod quartet;

use super::fold::CARRIERS;
use super::harmonics::{Degrees, KINDS};
use super::multipoles::Expansion;
use super::rows::SceneRows;
use super::set::Ball;
use super::split::Setting;
use crate::hydro::contract::Sample;
use crate::hydro::layout::BEAD_WIDTH;
use crate::numerics::{ONE, Report, ZERO, add_scaled, dense, parallel};
use crate::{C64, Phasor3, Result};
use faer::MatMut;
use lattice::Lattice;
use loads::{Loads, Readings};
use std::array::from_fn;

pub struct FarField {
    lattice: Lattice,
    degree: usize,
    /// For each ball, for each harmonic up to that degree.
    expansions: Vec<Vec<Expansion>>,
}

impl FarField {
    /// There is none unless the `setting` has a split.
    pub fn new(Setting { set, blobs, split, .. }: Setting<'_>) -> Result<Option<Self>> {
        let Some(split) = split else { return Ok(None) };
        let degree = split.degree;
        let by_harmonic = |ball: &Ball| {
            let by_degree = Expansion::list(ball.radius, set.alpha, degree);
            Degrees::complete(degree).harmonics().map(|harmonic| by_degree[harmonic.degree - 1]).collect()
        };
        let expansions = set.balls.iter().map(by_harmonic).collect();
        Ok(Some(Self { lattice: Lattice::new(set, blobs, split)?, degree, expansions }))
    }

    /// The rows of one ball up to the lattice's degree.
    fn width(&self) -> usize {
        KINDS * self.expansions[0].len()
    }

    /// Those of all balls. Forming the matrix takes a product for each.
    pub fn columns(&self) -> usize {
        self.width() * self.expansions.len()
    }

    /// For the balls' share of the scene's `forces`, and these forces `on_blobs`.
    fn readings(
        &self,
        rows: &SceneRows,
        forces: &[C64],
        on_blobs: &[Phasor3],
        threads: usize,
    ) -> Result<Readings> {
        let mut moments = Vec::with_capacity(self.columns());
        for (ball, expansions) in rows.balls.iter().zip(&self.expansions) {
            let folded = ball.folded(self.degree, forces);
            let harmonics = expansions.iter().zip(folded.as_chunks().0);
            moments.extend(harmonics.flat_map(|(expansion, &forces)| expansion.moments(forces)));
        }
        self.lattice.apply(&Loads { rows: self.width(), on_balls: &moments, on_blobs }, threads)
    }

    /// The flow that the balls' `forces` make at the blobs, which exert none themselves.
    pub fn flow(&self, rows: &SceneRows, forces: &[C64], threads: usize) -> Result<Vec<Sample>> {
        Ok(self.readings(rows, forces, &[], threads)?.at_blobs)
    }

    pub fn add_product(
        &self,
        rows: &SceneRows,
        forces: &[C64],
        velocities: &mut [C64],
        threads: usize,
    ) -> Result<()> {
        let on_beads: Vec<Phasor3> = rows.beads.iter().map(|&first| from_fn(|c| forces[first + c])).collect();
        let Readings { flows, at_blobs } = self.readings(rows, forces, &on_beads, threads)?;
        for ((ball, expansions), flows) in
            rows.balls.iter().zip(&self.expansions).zip(flows.chunks(self.width()))
        {
            let harmonics = expansions.iter().zip(flows.as_chunks().0);
            let low: Vec<C64> =
                harmonics.flat_map(|(expansion, &flows)| expansion.velocities(flows)).collect();
            let own = &mut velocities[ball.range.clone()];
            add_scaled(own, ONE, &low);
            ball.fold.unfold(self.degree, &CARRIERS.map(|row| low[row]), own);
        }
        for (&first, felt) in rows.beads.iter().zip(&at_blobs) {
            add_scaled(&mut velocities[first..][..BEAD_WIDTH], ONE, felt);
        }
        Ok(())
    }

    /// Writes `scale` times it into the balls' rows and columns of `matrix`, which are zero so far.
    pub fn fill(
        &self,
        rows: &SceneRows,
        mut matrix: MatMut<'_, C64>,
        scale: C64,
        threads: usize,
        report: Report<'_>,
    ) -> Result<()> {
        let size = matrix.nrows();
        let mut is_low = vec![false; size];
        rows.balls.iter().for_each(|ball| is_low[ball.range.start..][..self.width()].fill(true));
        let columns: Vec<_> =
            dense::strips(matrix.as_mut(), 1).into_iter().filter(|(column, _)| is_low[*column]).collect();
        parallel::watched(threads, columns.into_iter(), report, |(column, mut strip)| {
            let (mut force, mut velocities) = (vec![ZERO; size], vec![ZERO; size]);
            force[column] = scale;
            self.add_product(rows, &force, &mut velocities, 1)?;
            velocities.into_iter().enumerate().for_each(|(row, velocity)| strip[(row, 0)] = velocity);
            Ok(())
        })?;
        // A folded row's column is a multiple of its carrier's.
        for ball in &rows.balls {
            for folded in ball.fold.beyond(self.degree) {
                let [column, carrier] =
                    [folded.row, CARRIERS[folded.carrier]].map(|row| ball.range.start + row);
                (0..size).for_each(|row| matrix[(row, column)] = folded.share * matrix[(row, carrier)]);
            }
        }
        // The beads come first, so the upper triangle now holds their rows too.
        for column in rows.balls[0].range.start..size {
            (0..column).for_each(|row| matrix[(column, row)] = matrix[(row, column)]);
        }
        Ok(())
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::Vec3;
    use crate::hydro::balls::blob::Blob;
    use crate::hydro::balls::set::BallSet;
    use crate::hydro::balls::split::{Form, Split};
    use crate::hydro::balls::testing::{ball_set, layout, project};
    use crate::hydro::balls::waves::Shear;
    use crate::hydro::testing::{assert_all_close, cartesian, mode_green, phasors};
    use crate::hydro::window::Window;
    use crate::numerics::bilinear;
    use std::f64::consts::TAU;

    const SPLIT: Split = Split {
        sides: [7.0, 9.0],
        degree: 3,
        range: 6.0,
        window: Window { range: 4.0, sharpness: 1.5, passed: 0.0 },
        end: 2.0,
        form: Form::OneSided,
        shear: Shear::Counted,
        uses_grid: false,
        grid_accuracy: 30.0,
    };

    /// The flow of a point `force`, as the plain sum of the Green's function over the modes under the window.
    fn long_waves(set: &BallSet, source: Vec3, force: &[C64], point: Vec3) -> Phasor3 {
        let mut velocity = [ZERO; 3];
        for numbers in (-3..=3).flat_map(|a| (-3..=3).map(move |b| [a, b])) {
            let [x, y] = [0, 1].map(|axis| TAU * f64::from(numbers[axis]) / SPLIT.sides[axis]);
            let k = x.hypot(y);
            if k <= SPLIT.end {
                let green = mode_green(k, set.alpha, set.wall, point[2], source[2]);
                let green = cartesian(green, if k > 0.0 { [x / k, y / k] } else { [1.0, 0.0] });
                let phase = C64::cis(x * (point[0] - source[0]) + y * (point[1] - source[1]));
                let weight = SPLIT.window.at(k) / (SPLIT.sides[0] * SPLIT.sides[1]);
                add_scaled(&mut velocity, weight * phase, &green.map(|row| bilinear(&row, force)));
            }
        }
        velocity
    }

    #[test]
    fn a_ball_feels_the_lattice_sum_of_a_force_above_or_below_it() {
        let (centre, radius, degrees) = ([1.0, 2.0, 2.5], 0.8, Degrees::complete(SPLIT.degree));
        for (wall, source) in [(true, [3.0, 7.5, 0.9]), (true, [6.0, 1.0, 4.0]), (false, [3.0, 7.5, 0.9])] {
            let alone = ball_set(C64::new(0.5, -0.7), &[(centre, radius)], degrees);
            let set = BallSet { wall, period: Some(SPLIT.sides), beads: vec![Blob::point(source)], ..alone };
            let mut forces = phasors(BEAD_WIDTH);
            let flow = |arm: Vec3| long_waves(&set, source, &forces, from_fn(|c| centre[c] + arm[c]));
            let expected = project(degrees, radius, flow);
            forces.resize(layout(&set).size(), ZERO);

            let setting = Setting { set: &set, blobs: &set.beads, split: Some(SPLIT), log_accuracy: 30.0 };
            let (far, rows) = (FarField::new(setting).unwrap().unwrap(), SceneRows::new(&set, &layout(&set)));
            let mut velocities = vec![ZERO; forces.len()];
            far.add_product(&rows, &forces, &mut velocities, 1).unwrap();
            assert_all_close(&velocities[BEAD_WIDTH..], &expected, 1e-13);
        }
    }
}
