//! How a periodic box's interactions are divided between a lattice of long waves and a near field of pairs.
//!
//! The lattice takes the waves under a [`Window`]. A sphere's true Green's function has a kink wherever source
//! and target are level, but the kink adds nothing beyond their radii. So the lattice and the near field both use
//! a smooth [`Form`] instead, and the near field adds the exact block.

use super::costs;
use super::guest::Guest;
use super::hankel::{Extent, HankelRule};
use super::harmonics::Degrees;
use super::multipoles::field_count;
use super::resolution::CLOSE_RANGE;
use super::set::BallSet;
use super::waves::Shear;
use crate::C64;
use crate::hydro::modes::Mode;
use crate::hydro::window::Window;
use crate::hydro::{Cost, Price};
use crate::numerics::nufft;
use std::f64::consts::{PI, SQRT_2, TAU};

/// The symmetric form's waves grow over the height of the layer, which must stay below this share of the range.
const TALLEST_SHARE: f64 = 0.25;
/// More levels than this would cost more than they save.
const MOST_LEVELS: usize = 14;
/// The wave numbers at which the errors of the levels and of the grid are judged.
const SAMPLES: usize = 12;
/// A window's end is moved out by this factor until what it cuts off is negligible.
const EXTENSION: f64 = 1.03;

/// Which of the free waves stand for the Green's function between two levels.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Form {
    /// Those that go from the source's level to the target's, or half of each if they are level.
    OneSided,
    /// Half of the rising and half of the falling ones, whichever is higher. That is smooth in the heights, so
    /// spheres can be interpolated onto a few levels.
    Symmetric { levels: usize },
}

impl Form {
    /// The shares of a wave that goes towards the target, and of one that goes away from it.
    pub fn shares(self) -> [f64; 2] {
        if self == Self::OneSided { [1.0, 0.0] } else { [0.5; 2] }
    }

    /// The shares of the rising and of the falling waves, for a target that is `rise` above the source.
    pub fn shares_for(self, rise: f64) -> [f64; 2] {
        let [towards, away] = self.shares();
        match rise {
            0.0 => [0.5; 2],
            _ if rise > 0.0 => [towards, away],
            _ => [away, towards],
        }
    }
}

/// The window that leaves nothing beyond the in-plane `clearance` between two elements, if there is any.
pub fn window_for(clearance: f64, alpha: C64, log_accuracy: f64) -> Option<Window> {
    // A shear wave that turns faster than it decays, and has not died by then, must count among the long waves.
    let travels = -alpha.im > (1.0 + f64::EPSILON.sqrt()) * alpha.re && alpha.re * clearance < log_accuracy;
    let passed = if travels { -alpha.im } else { 0.0 };
    (clearance > 0.0).then(|| Window { range: clearance, sharpness: log_accuracy.sqrt(), passed })
}

#[derive(Clone, Copy, Debug)]
pub struct Split {
    /// The in-plane distance between centres up to which pairs are in the near field.
    pub range: f64,
    pub window: Window,
    /// The lattice's highest wave number.
    pub end: f64,
    pub form: Form,
    pub shear: Shear,
    /// Whether the spheres reach the lattice by FFTs, or each by its own phases.
    pub uses_grid: bool,
    /// -ln of the error that the grid may make.
    pub grid_accuracy: f64,
}

/// What a split is chosen for.
pub struct Crowd<'a> {
    pub set: &'a BallSet,
    pub sides: [f64; 2],
    pub guests: &'a [Guest],
    pub degree: usize,
    pub log_accuracy: f64,
    /// How many products will be taken.
    pub products: f64,
}

/// The facts about a crowd that all its splits share.
struct Census {
    /// The furthest that any element extends from its centre.
    reach: f64,
    /// From the lowest sphere's centre to the highest.
    height: f64,
    /// The different heights among the spheres, and the different pairs of a height and a radius.
    levels: usize,
    kinds: usize,
    cut_guests: usize,
}

impl Crowd<'_> {
    /// The fastest split that fits in `memory_limit`, or else the smallest, with its price.
    pub fn best_split(&self, memory_limit: f64) -> (Split, Price) {
        let census = self.census();
        let longest = self.sides[0].max(self.sides[1]).max(CLOSE_RANGE * census.reach);
        let ranges = std::iter::successors(Some(CLOSE_RANGE * census.reach), |range| Some(range * SQRT_2));
        let mut options = Vec::new();
        for range in ranges.take_while(|&range| range <= 2.0 * longest) {
            for is_symmetric in [false, true] {
                let Some(split) = self.split(&census, range, is_symmetric) else { continue };
                let by = |uses_grid| Split { uses_grid, ..split };
                options.extend([by(false), by(true)].map(|split| (split, self.price(&census, &split))));
            }
        }
        let rank = |(_, price): &(Split, Price)| {
            let Price { setup, product, .. } = price;
            let time = setup.time + costs::FRESH_BYTE_TIME * setup.bytes + self.products * product;
            (setup.bytes.max(memory_limit), time)
        };
        let is_better = |a: &(Split, Price), b: &(Split, Price)| rank(a) < rank(b);
        let first = options[0];
        options.into_iter().fold(first, |best, option| if is_better(&option, &best) { option } else { best })
    }

    fn census(&self) -> Census {
        let mut kinds: Vec<[f64; 2]> =
            self.set.balls.iter().map(|ball| [ball.centre[2], ball.radius]).collect();
        kinds.sort_by(|a, b| a[0].total_cmp(&b[0]).then(a[1].total_cmp(&b[1])));
        kinds.dedup();
        let widest = self.guests.iter().map(|guest| guest.width).fold(0.0, f64::max);
        Census {
            reach: (widest * (2.0 * self.log_accuracy).sqrt()).max(1.0),
            height: kinds[kinds.len() - 1][0] - kinds[0][0],
            levels: kinds.chunk_by(|a, b| a[0] == b[0]).count(),
            kinds: kinds.len(),
            cut_guests: self.guests.iter().filter(|guest| guest.is_cut).count(),
        }
    }

    /// The one-sided form always exists.
    fn split(&self, census: &Census, range: f64, is_symmetric: bool) -> Option<Split> {
        let alpha = self.set.alpha;
        let clearance = range - 2.0 * census.reach;
        // A cut kernel's level is the wall, which its waves must be continued from.
        let height = if is_symmetric {
            census.height
        } else if census.cut_guests > 0 {
            census.reach
        } else {
            0.0
        };
        let tallness = height / clearance;
        if is_symmetric && (tallness > TALLEST_SHARE || !self.guests.is_empty() || census.levels == 1) {
            return None;
        }
        let shear = if alpha.re * clearance > self.log_accuracy { Shear::LeftOut } else { Shear::Counted };
        // The window must also put down what the form's waves gain over the spheres and the height.
        let gain = if shear == Shear::Counted { alpha.re * (2.0 * census.reach + height) } else { 0.0 };
        let steepness = (self.log_accuracy + gain) / (1.0 - 2.0 * tallness - tallness * tallness);
        let window =
            Window { sharpness: steepness.sqrt(), ..window_for(clearance, alpha, self.log_accuracy)? };
        // What the lattice adds at a wave number, over what a point force would.
        let size = |k: f64| {
            let multipoles = (1..=self.degree).fold(1.0, |size, l| size * (k / l as f64).powi(2).max(1.0));
            window.at(k) * multipoles * (k * height + gain).exp()
        };
        let allowed = (-self.log_accuracy).exp();
        let ends = std::iter::successors(Some(window.end() / EXTENSION.powi(4)), |k| Some(k * EXTENSION));
        let end = ends.into_iter().find(|&k| size(k) <= allowed)?;
        let samples = (1..=SAMPLES).map(|i| end * i as f64 / SAMPLES as f64).map(|k| (k, size(k)));
        let samples: Vec<(f64, f64)> = samples.collect();
        let form = if is_symmetric {
            Form::Symmetric { levels: self.levels(census, &samples)? }
        } else {
            Form::OneSided
        };
        let peak = samples.iter().map(|&(_, size)| size).fold(1.0, f64::max);
        let grid_accuracy = self.log_accuracy + peak.ln();
        Some(Split { range, window, end, form, shear, uses_grid: false, grid_accuracy })
    }

    /// Chebyshev nodes enough for exp(-λh), whose error is about 2 (|λ|H/4)ⁿ/n!. `samples` hold wave numbers, and the
    /// size of what the lattice adds at each.
    fn levels(&self, census: &Census, samples: &[(f64, f64)]) -> Option<usize> {
        let alpha = self.set.alpha;
        let allowed = (-self.log_accuracy - alpha.re * census.height).exp();
        let is_enough = |nodes: &usize| {
            samples.iter().all(|&(k, size)| {
                let turn = Mode::new(k, alpha).lambda.norm().max(k) * census.height;
                (1..=*nodes).fold(2.0 * size, |error, n| error * turn / (4 * n) as f64) <= allowed
            })
        };
        (2..=MOST_LEVELS.min(census.levels)).find(is_enough)
    }

    fn price(&self, census: &Census, split: &Split) -> Price {
        self.near_price(census, split) + self.lattice_price(census, split)
    }

    fn near_price(&self, census: &Census, split: &Split) -> Price {
        let spheres = self.set.balls.len() as f64;
        let neighbours = spheres * PI * split.range.powi(2) / (self.sides[0] * self.sides[1]);
        let extent = Extent::new(split.range, 2.0, f64::INFINITY);
        let nodes = HankelRule::size(split.end, extent, self.log_accuracy);
        let pairs = costs::Pairs {
            of_spheres: 0.5 * spheres * neighbours,
            with_guests: self.guests.len() as f64 * neighbours,
            with_cut_guests: census.cut_guests as f64 * neighbours,
            kinds: census.kinds as f64,
        };
        pairs.price(field_count(self.degree) as f64, nodes, self.log_accuracy)
    }

    fn lattice_price(&self, census: &Census, split: &Split) -> Price {
        let highest = self.sides.map(|side| split.end * side / TAU);
        let quads = 0.25 * PI * (highest[0] + 1.0) * (highest[1] + 1.0);
        let rows = Degrees::complete(self.degree).rows() as f64;
        let spheres = self.set.balls.len() as f64;
        let guests = self.guests.len() as f64;
        let (levels, members) = match split.form {
            Form::OneSided => (census.levels as f64, spheres),
            Form::Symmetric { levels } => (levels as f64, levels as f64 * spheres),
        };
        let mut product = quads
            * (levels * (costs::LEVEL_TIME + costs::LEVEL_ROW_TIME * rows) + costs::GUEST_TIME * guests);
        let mut bytes = quads * (costs::QUAD_ROW_BYTES * rows + costs::QUAD_GUEST_BYTES * guests);
        // A lattice too large to hold is not sized in detail.
        if split.uses_grid && quads < costs::MOST_QUADS {
            let points = highest.map(|mode| nufft::grid_points(mode as usize, split.grid_accuracy) as f64);
            let bump = (nufft::bump_points(split.grid_accuracy) as f64).powi(2);
            product += rows
                * (levels * costs::GRID_POINT_TIME * points[0] * points[1]
                    + members * costs::BUMP_TIME * bump);
            bytes += quads * levels * rows * costs::SPECTRUM_BYTES;
        } else {
            product += quads * members * rows * costs::MEMBER_ROW_TIME;
        }
        let time = quads * (costs::QUAD_ROW_TIME * rows + costs::CUT_GUEST_TIME * census.cut_guests as f64);
        Price::new(Cost { time, bytes }, product)
    }
}
