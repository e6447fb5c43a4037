//! Typical random placements of spheres, and their loads.
//!
//! The dissipation of 32 random spheres scatters by 3 to 5% from one placement to the next. Most of that comes from how
//! many close pairs there happen to be, and how they lie to the motion. So many placements are drawn, and only those
//! whose pairs are nearest to the mean are solved. These are the special quasirandom structures of Zunger, Wei, Ferreira
//! and Bernard (Phys. Rev. Lett. 65, 353, 1990), and they scatter about a third as much.

use super::sizes::SizeSpread;
use crate::model::adsorb_discs;
use crate::numerics::{ZERO, parallel, statistics};
use crate::solve::Bath;
use crate::{BodyState, Boundary, C64, Cell, Domain, Error, Result, Stage};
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

/// The shadow of one sphere, in mean radii.
#[derive(Clone, Copy, Debug)]
pub(super) struct Disc {
    pub centre: [f64; 2],
    pub radius: f64,
}

impl Disc {
    /// Of its sphere.
    pub fn volume(&self) -> f64 {
        4.0 / 3.0 * PI * self.radius.powi(3)
    }
}

/// Spheres in a periodic square, or each alone on an unbounded wall.
#[derive(Clone, Debug)]
pub(super) struct Placement {
    side: f64,
    pub discs: Vec<Disc>,
}

impl Placement {
    /// Spheres that do not feel each other: one, or else as many as the `classes` of a spread.
    pub fn lone(spread: SizeSpread, classes: usize) -> Self {
        let radii = spread.radii(if spread.0 > 0.0 { classes } else { 1 });
        Self {
            side: f64::INFINITY,
            discs: radii.iter().map(|&radius| Disc { centre: [0.0; 2], radius }).collect(),
        }
    }

    pub fn is_lone(&self) -> bool {
        self.side.is_infinite()
    }

    pub fn volume(&self) -> f64 {
        self.discs.iter().map(Disc::volume).sum()
    }

    /// The sums over pairs of w and w², and of each times cos 2φ. The flow at a wall decays as w = ((a + b)/r)³, and a
    /// pair counts in proportion to its volume.
    fn statistics(&self) -> [f64; STATISTICS] {
        let mut sums = [0.0; STATISTICS];
        for (i, a) in self.discs.iter().enumerate() {
            for b in &self.discs[..i] {
                let nearest = |apart: f64| apart - self.side * (apart / self.side).round();
                let [x, y] = [0, 1].map(|c| nearest(a.centre[c] - b.centre[c]));
                let (square, product) = (x * x + y * y, a.radius * b.radius);
                let weight = (a.radius + b.radius).powi(3) / (square * square.sqrt());
                let alignment = (x * x - y * y) / square;
                let terms = [weight, weight * weight, weight * alignment, weight * weight * alignment];
                sums.iter_mut().zip(terms).for_each(|(sum, term)| *sum += term * product * product.sqrt());
            }
        }
        sums
    }

    /// The load per volume of spheres with this mean `radius`, and their states. `add` puts in each, by its number.
    pub fn solve(
        &self,
        bath: &Bath,
        radius: f64,
        omega: f64,
        add: impl Fn(&mut Domain, usize, Disc) -> Result<()>,
    ) -> Result<(C64, Vec<BodyState>)> {
        let (mut load, mut states) = (ZERO, Vec::new());
        for together in self.discs.chunks(if self.is_lone() { 1 } else { self.discs.len() }) {
            let mut domain =
                bath.worker_in(Cell::new(Boundary::Wall, self.side * radius, self.side * radius)?);
            (states.len()..).zip(together).try_for_each(|(number, &disc)| add(&mut domain, number, disc))?;
            let solution = domain.solve(omega)?;
            // Forces alone may drive the spheres, and there is then no load.
            if domain.wall_velocity() != [ZERO; _] {
                load += solution.load()?;
            }
            states.extend(solution.bodies());
        }
        Ok((load / (self.volume() * radius.powi(3)), states))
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
    fn typical(&self, coverage: f64, spread: SizeSpread, bath: &Bath) -> Result<Vec<Placement>> {
        let spheres = (self.spheres as f64 * (DENSE / coverage).clamp(1.0, MOST_GROWTH)) as usize;
        let (side, radii) = ((spheres as f64 * spread.shadow() / coverage).sqrt(), spread.radii(spheres));
        // An odd multiplier keeps the streams of different seeds and coverages apart.
        let stream = (self.seed ^ coverage.to_bits()).wrapping_mul(0x9e37_79b9_7f4a_7c15);
        let draw = |(index, slot): (usize, &mut Option<_>)| {
            let room = |number: usize| (1.0 + 0.5 * self.spacing) * radii[number];
            let centres = adsorb_discs([side; 2], spheres, room, stream.wrapping_add(index as u64))?;
            let discs =
                centres.iter().zip(&radii).map(|(&centre, &radius)| Disc { centre, radius }).collect();
            let placement = Placement { side, discs };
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

    /// For each of `coverages`, its placements. At zero, that is each sphere alone.
    pub fn at(&self, coverages: &[f64], spread: SizeSpread, bath: &Bath) -> Result<Vec<Vec<Placement>>> {
        let lone = || vec![Placement::lone(spread, self.spheres)];
        let of_node =
            |&coverage: &f64| if coverage > 0.0 { self.typical(coverage, spread, bath) } else { Ok(lone()) };
        coverages.iter().map(of_node).collect()
    }
}

/// `solve(placement, case)` for each coverage, placement and case, on the bath's threads and with its progress.
pub(super) fn solve_all<T: Send + Sync>(
    bath: &Bath,
    placements: &[Vec<Placement>],
    cases: usize,
    solve: impl Fn(&Placement, usize) -> Result<T> + Sync,
) -> Result<Vec<Vec<Vec<T>>>> {
    // The densest take longest, so they go first.
    let jobs: Vec<(&Placement, usize, OnceLock<T>)> = placements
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
            let found = solve(placement, *case).map_err(unsolvable)?;
            slot.get_or_init(|| found);
            Ok(())
        },
    )?;
    let mut found = jobs.into_iter().filter_map(|(_, _, slot)| slot.into_inner());
    let mut of_placement = |_| found.by_ref().take(cases).collect();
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
        let discs = [[1.0, 1.0], [1.0, 17.0]].map(|centre| Disc { centre, radius: 1.0 });
        let pair = Placement { side: 20.0, discs: discs.into() };
        assert_eq!(pair.statistics(), [0.125, 0.015625, -0.125, -0.015625]);
    }
}
