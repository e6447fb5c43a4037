//! The lattice's mode k = 0: a flow along the wall that depends on the height alone.
//!
//! For a target above a source, its Green's function is exp(-αz) [exp(αz') - exp(-αz')]/2α, where the second
//! term is the wall's. The bracket, a *standing* wave, is kept in one piece so that nothing cancels as α → 0.

use super::levels::{Course, Direction, LatticeLevel, travel};
use super::loads::{Loads, Readings};
use crate::C64;
use crate::hydro::balls::blob::{Blob, Blur};
use crate::hydro::balls::harmonics::{Degrees, Harmonic, KINDS, POTENTIAL};
use crate::hydro::balls::multipoles::{nonzero, parity, shear_wave_flows};
use crate::hydro::balls::set::BallSet;
use crate::hydro::balls::split::Split;
use crate::hydro::balls::waves::Shear;
use crate::numerics::lanes::{Complex4, LANES};
use crate::numerics::{ZERO, expm1};

/// One of the balls' rows that has order 1.
struct LateralRow {
    row: usize,
    /// 0 for x, and 1 for y.
    axis: usize,
    parity: f64,
    decaying: C64,
}

pub struct MeanFlow {
    alpha: C64,
    wall: bool,
    split: Split,
    /// 1 over the box's area.
    density: f64,
    rows: Vec<LateralRow>,
    /// Each blob's averages of the decaying and of the standing wave.
    blobs: Vec<[C64; 2]>,
}

/// The decaying wave at each level, and then the standing one. The first lane is along x, and the second along y.
type ByLevel = [Vec<Complex4>; 2];

fn in_lane(lane: usize, value: C64) -> Complex4 {
    Complex4::pack(std::array::from_fn::<_, LANES, _>(|i| if i == lane { value } else { ZERO }))
}

impl MeanFlow {
    pub fn new(set: &BallSet, blobs: &[Blob], split: Split) -> Self {
        let (alpha, degree) = (nonzero(set.alpha), split.degree);
        let flows = shear_wave_flows(alpha, degree);
        let mut rows = Vec::new();
        let harmonics = (0..).step_by(KINDS).zip(Degrees::complete(degree).harmonics());
        for (first, Harmonic { degree, is_odd, .. }) in harmonics.filter(|(_, harmonic)| harmonic.order == 1)
        {
            rows.extend((0..KINDS).map(|kind| LateralRow {
                row: first + kind,
                axis: is_odd.into(),
                parity: parity(degree, 1, kind),
                decaying: flows[degree - 1][kind],
            }));
        }
        let density = 1.0 / (split.sides[0] * split.sides[1]);
        let mut mean = Self { alpha, wall: set.wall, split, density, rows, blobs: Vec::new() };
        mean.blobs = blobs.iter().map(|blob| mean.blob_averages(blob)).collect();
        mean
    }

    /// A field's average of the standing wave over its average of exp(-αζ), if it has this mirror `parity`. The
    /// standing wave is (exp(αζ) - exp(-α(ζ + 2h)))/2α, with ζ measured from the `height` h.
    fn standing(&self, parity: f64, height: f64) -> C64 {
        let reflected_less_one = if self.wall { expm1(-2.0 * self.alpha * height) } else { (-1.0).into() };
        (parity - 1.0 - reflected_less_one) / (2.0 * self.alpha)
    }

    /// A row's averages of the decaying and of the standing wave.
    fn averages(&self, row: &LateralRow, level: &LatticeLevel) -> [C64; 2] {
        [row.decaying, row.decaying * self.standing(row.parity, level.height)]
    }

    /// The same for a blob.
    fn blob_averages(&self, blob: &Blob) -> [C64; 2] {
        let alpha = self.alpha;
        if !blob.is_cut {
            let blur = Blur::new(alpha * alpha, blob.width).factor;
            return [blur, blur * self.standing(1.0, blob.level())];
        }
        let standing =
            |z: f64| if self.split.shear == Shear::Counted { (alpha * z).sinh() / alpha } else { ZERO };
        let add = |[a, b]: [C64; 2], (z, weight): (f64, f64)| {
            [a + weight * (-alpha * z).exp(), b + weight * standing(z)]
        };
        blob.kernel_rule(alpha).into_iter().fold([ZERO; 2], add)
    }

    /// Adds this mode's share to the `readings`.
    pub fn add(&self, levels: &[LatticeLevel], loads: &Loads<'_>, readings: &mut Readings) {
        let empty = || [vec![Complex4::ZERO; levels.len()], vec![Complex4::ZERO; levels.len()]];
        let (mut of_balls, mut of_blobs): (ByLevel, ByLevel) = (empty(), empty());
        for (index, level) in levels.iter().enumerate() {
            for row in &self.rows {
                let total: C64 =
                    level.members.iter().map(|m| m.weight * loads.moments(m.ball)[row.row]).sum();
                for (sums, average) in of_balls.iter_mut().zip(self.averages(row, level)) {
                    sums[index] += in_lane(row.axis, total * average);
                }
            }
            for &blob in level.blobs.iter().filter(|_| !loads.on_blobs.is_empty()) {
                let [x, y, _] = loads.on_blobs[blob];
                for (sums, average) in of_blobs.iter_mut().zip(self.blobs[blob]) {
                    sums[index] += Complex4::pack([x, y, ZERO, ZERO]) * average;
                }
            }
        }
        let [from_balls, from_blobs] = [of_balls, of_blobs].map(|sums| self.felt(levels, &sums));
        for (index, level) in levels.iter().enumerate() {
            let flow = |fields: &ByLevel, [decaying, standing]: [C64; 2]| {
                fields[0][index] * decaying + fields[1][index] * standing
            };
            for row in &self.rows {
                let averages = self.averages(row, level);
                let amount = (flow(&from_balls, averages) + flow(&from_blobs, averages)).lane(row.axis);
                level
                    .members
                    .iter()
                    .for_each(|m| readings.flows[m.ball * loads.rows + row.row] += m.weight * amount);
            }
            for &blob in &level.blobs {
                let velocity = flow(&from_balls, self.blobs[blob]);
                (0..2).for_each(|axis| readings.at_blobs[blob][axis] += velocity.lane(axis));
            }
        }
        self.add_pressures(levels, loads, readings);
    }

    /// The amounts of the decaying and of the standing wave at each level.
    fn felt(&self, levels: &[LatticeLevel], [decaying, standing]: &ByLevel) -> ByLevel {
        let mut felt = [vec![Complex4::ZERO; levels.len()], vec![Complex4::ZERO; levels.len()]];
        if self.split.shear == Shear::Counted {
            let carry = |wave: Complex4, gap: usize, course: Course| {
                wave * (-self.alpha * course.span(levels[gap + 1].height - levels[gap].height)).exp()
            };
            travel(self.split.form, Direction::Rising, standing, &mut felt[0], carry);
            travel(self.split.form, Direction::Falling, decaying, &mut felt[1], carry);
        } else if self.wall {
            let to_wall = |level: &LatticeLevel| (-self.alpha * level.height).exp();
            let at_wall = levels
                .iter()
                .zip(decaying)
                .fold(Complex4::ZERO, |sum, (level, &wave)| sum + wave * to_wall(level));
            felt[0] = levels.iter().map(|level| at_wall * (-0.5 * to_wall(level) / self.alpha)).collect();
        }
        felt.map(|waves| waves.into_iter().map(|wave| wave * self.density).collect())
    }

    /// The pressure steps up by each level's vertical force over the area. It is zero far above a wall, and
    /// opposite on the two sides of an open domain.
    fn add_pressures(&self, levels: &[LatticeLevel], loads: &Loads<'_>, readings: &mut Readings) {
        // V₁ of degree 1 and order 0 is the uniform flow √(3/π) ẑ.
        let per_moment = (std::f64::consts::PI / 3.0).sqrt() * self.density;
        let step = |level: &LatticeLevel| -> C64 {
            level.members.iter().map(|m| per_moment * m.weight * loads.moments(m.ball)[POTENTIAL]).sum()
        };
        let share_below = if self.wall { 1.0 } else { 0.5 };
        let mut pressure = -share_below * levels.iter().map(step).sum::<C64>();
        for level in levels {
            for &blob in &level.blobs {
                let [.., felt] = &mut readings.at_blobs[blob];
                *felt += pressure + 0.5 * step(level);
            }
            pressure += step(level);
        }
    }
}
