//! Chooses a box's [`Split`]. Each range sets a window and a lattice that keep the accuracy, and the cheapest wins.

use super::costs;
use crate::hydro::balls::blob::{Blob, gaussian_reach};
use crate::hydro::balls::hankel::{Extent, HankelRule};
use crate::hydro::balls::harmonics::Degrees;
use crate::hydro::balls::multipoles::field_count;
use crate::hydro::balls::resolution::CLOSE_RANGE;
use crate::hydro::balls::set::BallSet;
use crate::hydro::balls::split::{Form, Split, window_for};
use crate::hydro::balls::waves::Shear;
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
/// That starts this many steps short of the window's own end, which is often more than enough.
const STEPS_SHORT: i32 = 4;
/// The way from the largest ball to the wall and back, if it touches, by which the near field's rules are sized.
const TYPICAL_HEIGHT: f64 = 2.0;

/// What a split is chosen for.
pub struct SplitSearch<'a> {
    pub set: &'a BallSet,
    pub sides: [f64; 2],
    pub blobs: &'a [Blob],
    pub degree: usize,
    pub log_accuracy: f64,
    /// How many products will be taken.
    pub products: f64,
}

/// The facts about the elements that all splits share.
struct Census {
    /// The furthest that any element extends from its centre.
    reach: f64,
    /// From the lowest ball's centre to the highest.
    height: f64,
    /// The different heights among the balls, and the different pairs of a height and a radius.
    levels: usize,
    kinds: usize,
    cut_blobs: usize,
}

/// What the lattice adds at one wave number, over what it would between two point forces.
struct WaveSize {
    k: f64,
    size: f64,
}

impl SplitSearch<'_> {
    /// The fastest split that fits in `memory_limit`, or else the smallest, with its price.
    pub fn best(&self, memory_limit: f64) -> (Split, Price) {
        let census = self.census();
        let longest = self.sides[0].max(self.sides[1]).max(CLOSE_RANGE * census.reach);
        let ranges = std::iter::successors(Some(CLOSE_RANGE * census.reach), |range| Some(range * SQRT_2));
        let mut options = Vec::new();
        for range in ranges.take_while(|&range| range <= 2.0 * longest) {
            for split in
                [self.one_sided(&census, range), self.symmetric(&census, range)].into_iter().flatten()
            {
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
        let widest = self.blobs.iter().map(|blob| blob.width).fold(0.0, f64::max);
        Census {
            reach: (widest * gaussian_reach(self.log_accuracy)).max(1.0),
            height: kinds[kinds.len() - 1][0] - kinds[0][0],
            levels: kinds.chunk_by(|a, b| a[0] == b[0]).count(),
            kinds: kinds.len(),
            cut_blobs: self.blobs.iter().filter(|blob| blob.is_cut).count(),
        }
    }

    /// It exists at every range.
    fn one_sided(&self, census: &Census, range: f64) -> Option<Split> {
        // A cut kernel's level is the wall, which its waves must be continued from.
        let height = if census.cut_blobs > 0 { census.reach } else { 0.0 };
        self.split(census, range, height, |_| Some(Form::OneSided))
    }

    /// It serves only a thin layer of balls at several heights, with no blobs.
    fn symmetric(&self, census: &Census, range: f64) -> Option<Split> {
        let is_thin = census.height / (range - 2.0 * census.reach) <= TALLEST_SHARE;
        if !is_thin || !self.blobs.is_empty() || census.levels == 1 {
            return None;
        }
        let form = |samples: &[WaveSize]| Some(Form::Symmetric { levels: self.levels(census, samples)? });
        self.split(census, range, census.height, form)
    }

    /// For a `form` whose waves are continued backwards over some `height`, and so grow.
    fn split(
        &self,
        census: &Census,
        range: f64,
        height: f64,
        form: impl Fn(&[WaveSize]) -> Option<Form>,
    ) -> Option<Split> {
        let alpha = self.set.alpha;
        let clearance = range - 2.0 * census.reach;
        let tallness = height / clearance;
        let shear = if alpha.re * clearance > self.log_accuracy { Shear::LeftOut } else { Shear::Counted };
        // The window must also put down what the form's waves gain over the balls and the height.
        let gain = if shear == Shear::Counted { alpha.re * (2.0 * census.reach + height) } else { 0.0 };
        let steepness = (self.log_accuracy + gain) / (1.0 - 2.0 * tallness - tallness * tallness);
        let window =
            Window { sharpness: steepness.sqrt(), ..window_for(clearance, alpha, self.log_accuracy)? };
        // Up to the degree l, each of two balls magnifies a wave by at most kˡ/l!.
        let size = |k: f64| {
            let multipoles = (1..=self.degree).fold(1.0, |size, l| size * (k / l as f64).powi(2).max(1.0));
            window.at(k) * multipoles * (k * height + gain).exp()
        };
        let allowed = (-self.log_accuracy).exp();
        let ends =
            std::iter::successors(Some(window.end() / EXTENSION.powi(STEPS_SHORT)), |k| Some(k * EXTENSION));
        let end = ends.into_iter().find(|&k| size(k) <= allowed)?;
        let sample = |i: usize| end * i as f64 / SAMPLES as f64;
        let samples: Vec<WaveSize> =
            (1..=SAMPLES).map(sample).map(|k| WaveSize { k, size: size(k) }).collect();
        let form = form(&samples)?;
        let peak = samples.iter().map(|wave| wave.size).fold(1.0, f64::max);
        let grid_accuracy = self.log_accuracy + peak.ln();
        let Self { sides, degree, .. } = *self;
        Some(Split { sides, degree, range, window, end, form, shear, uses_grid: false, grid_accuracy })
    }

    /// Chebyshev nodes enough for exp(-λh), whose error is about 2 (|λ|H/4)ⁿ/n!.
    fn levels(&self, census: &Census, samples: &[WaveSize]) -> Option<usize> {
        let alpha = self.set.alpha;
        let allowed = (-self.log_accuracy - alpha.re * census.height).exp();
        let is_enough = |nodes: &usize| {
            samples.iter().all(|&WaveSize { k, size }| {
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
        let balls = self.set.balls.len() as f64;
        let neighbours = balls * PI * split.range.powi(2) / (self.sides[0] * self.sides[1]);
        let extent = Extent::new(split.range, TYPICAL_HEIGHT, f64::INFINITY);
        let nodes = HankelRule::size(split.end, extent, self.log_accuracy);
        let pairs = costs::Pairs {
            of_balls: 0.5 * balls * neighbours,
            with_blobs: self.blobs.len() as f64 * neighbours,
            with_cut_blobs: census.cut_blobs as f64 * neighbours,
            kinds: census.kinds as f64,
        };
        pairs.price(field_count(self.degree) as f64, nodes, self.log_accuracy)
    }

    fn lattice_price(&self, census: &Census, split: &Split) -> Price {
        let highest = self.sides.map(|side| split.end * side / TAU);
        let quartets = 0.25 * PI * (highest[0] + 1.0) * (highest[1] + 1.0);
        let rows = Degrees::complete(self.degree).rows() as f64;
        let balls = self.set.balls.len() as f64;
        let blobs = self.blobs.len() as f64;
        let (levels, members) = match split.form {
            Form::OneSided => (census.levels as f64, balls),
            Form::Symmetric { levels } => (levels as f64, levels as f64 * balls),
        };
        let mut product = quartets
            * (levels * (costs::LEVEL_TIME + costs::LEVEL_ROW_TIME * rows) + costs::BLOB_TIME * blobs);
        let mut bytes = quartets * (costs::QUARTET_ROW_BYTES * rows + costs::QUARTET_BLOB_BYTES * blobs);
        // A lattice too large to hold is not sized in detail.
        if split.uses_grid && quartets < costs::MOST_QUARTETS {
            let points = highest.map(|mode| nufft::grid_points(mode as usize, split.grid_accuracy) as f64);
            let bump = (nufft::bump_points(split.grid_accuracy) as f64).powi(2);
            product += rows
                * (levels * costs::GRID_POINT_TIME * points[0] * points[1]
                    + members * costs::BUMP_TIME * bump);
            bytes += quartets * levels * rows * costs::SPECTRUM_BYTES;
        } else {
            product += quartets * members * rows * costs::MEMBER_ROW_TIME;
        }
        let time =
            quartets * (costs::QUARTET_ROW_TIME * rows + costs::CUT_BLOB_TIME * census.cut_blobs as f64);
        Price::new(Cost { time, bytes }, product)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::C64;
    use crate::hydro::balls::testing::{ball_set, layout, mixed_box};
    use crate::hydro::balls::{Coupling, CouplingPlan};
    use crate::hydro::testing::{assert_all_close, phasors};
    use crate::numerics::UNWATCHED;

    const DEGREES: Degrees = Degrees { coupled: 2, orders: 1, highest: 4 };
    const ACCURACY: f64 = 1e-8;

    /// The product with some fixed forces, by the split that `choose` gives.
    fn product(set: &BallSet, choose: impl Fn(&SplitSearch<'_>, &Census) -> Option<Split>) -> Vec<C64> {
        let plan = CouplingPlan::new(set, ACCURACY, f64::INFINITY);
        let (sides, degree, log_accuracy) = (set.period.unwrap(), set.far_degree, plan.log_accuracy);
        let search = SplitSearch { set, sides, blobs: &plan.blobs, degree, log_accuracy, products: 1.0 };
        let split = Some(choose(&search, &search.census()).unwrap());
        let coupling =
            Coupling::new(set, &layout(set), &CouplingPlan { split, ..plan }, 1, UNWATCHED).unwrap();
        coupling.apply(&phasors(layout(set).size()), 1).unwrap()
    }

    /// Each entry of the matrix may err by exp(-A), and the forces have unit size and irregular phases.
    fn assert_agree(first: &[C64], second: &[C64]) {
        let allowed = ACCURACY * (-super::super::MARGIN).exp();
        assert_all_close(first, second, allowed * (first.len() as f64).sqrt());
    }

    #[test]
    fn the_product_does_not_depend_on_the_range() {
        let set = mixed_box(DEGREES);
        let [short, long] =
            [10.0, 14.0].map(|range| product(&set, |search, census| search.one_sided(census, range)));
        assert_agree(&short, &long);
    }

    #[test]
    fn the_product_depends_on_neither_the_form_nor_the_grid() {
        let ball = |i: u8| ([2.5 * f64::from(i % 4), 3.5 * f64::from(i / 4), 1.1 + 0.03 * f64::from(i)], 1.0);
        let balls: Vec<_> = (0..10).map(ball).collect();
        for wall in [true, false] {
            let set = BallSet {
                wall,
                period: Some([11.0, 13.0]),
                ..ball_set(C64::new(0.4, -0.4), &balls, DEGREES)
            };
            let one_sided = product(&set, |search, census| search.one_sided(census, 8.0));
            let symmetric = product(&set, |search, census| {
                Some(Split { uses_grid: true, ..search.symmetric(census, 11.0)? })
            });
            assert_agree(&symmetric, &one_sided);
        }
    }
}
