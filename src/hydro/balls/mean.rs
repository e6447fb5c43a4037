//! The lattice's mode k = 0: a flow along the wall that depends on the height alone.
//!
//! For a target above a source, its Green's function is exp(-αz) [exp(αz') - exp(-αz')]/2α, where the second
//! term is the wall's. The bracket, a *standing* wave, is kept in one piece so that nothing cancels as α → 0.

use super::block::sphere_rows;
use super::far::{Loads, Readings};
use super::guest::Guest;
use super::harmonics::{KINDS, POTENTIAL};
use super::levels::{Direction, Level, travel};
use super::multipoles::{expand, field_index, parity};
use super::split::Split;
use super::waves::{Modes, Shear};
use crate::C64;
use crate::numerics::lanes::{Complex4, LANES};
use crate::numerics::{ZERO, expm1};

/// A smaller |α| is raised to this, which changes nothing but keeps 1/α finite.
pub const LEAST_ALPHA: f64 = 1e-40;

/// A field's average of the standing wave, over its average of exp(-αζ), if it has this mirror `parity`.
pub fn standing(parity: f64, alpha: C64, height: f64, walls: f64) -> C64 {
    let reflected_less_one = if walls == 0.0 { (-1.0).into() } else { expm1(-2.0 * alpha * height) };
    (parity - 1.0 - reflected_less_one) / (2.0 * alpha)
}

/// The amounts of the three regular flows of order 1 in exp(-αζ) x̂, for the degrees from 1 to `highest`.
pub fn shear_wave_flows(alpha: C64, highest: usize) -> Vec<[C64; KINDS]> {
    let mut amounts = Vec::with_capacity(highest);
    expand(&Modes::alike(0.0, alpha), 1, highest, |_, flows| {
        amounts.push(flows.map(|waves| waves.twist.lane(0)))
    });
    amounts
}

/// One of the spheres' rows that has order 1.
struct LateralRow {
    row: usize,
    /// 0 for x, and 1 for y.
    axis: usize,
    parity: f64,
    decaying: C64,
}

pub struct MeanFlow {
    alpha: C64,
    walls: f64,
    /// 1 over the box's area.
    density: f64,
    rows: Vec<LateralRow>,
    /// Each guest's averages of the decaying and of the standing wave.
    guests: Vec<[C64; 2]>,
}

/// For each level, a number for x and for y in the first two lanes, and for the decaying and the standing wave.
type ByLevel = [Vec<Complex4>; 2];

fn in_lane(lane: usize, value: C64) -> Complex4 {
    Complex4::pack(std::array::from_fn::<_, LANES, _>(|i| if i == lane { value } else { ZERO }))
}

impl MeanFlow {
    pub fn new(alpha: C64, wall: bool, area: f64, degree: usize, guests: &[Guest], shear: Shear) -> Self {
        let alpha = if alpha.norm() < LEAST_ALPHA { LEAST_ALPHA.into() } else { alpha };
        let walls = f64::from(wall);
        let all_rows = sphere_rows(degree);
        let mut rows = Vec::new();
        for (degree, flows) in (1..).zip(shear_wave_flows(alpha, degree)) {
            for (kind, decaying) in flows.into_iter().enumerate() {
                let own =
                    all_rows.iter().enumerate().filter(|(_, row)| row.field == field_index(degree, 1, kind));
                let parity = parity(degree, 1, kind);
                rows.extend(own.map(|(row, place)| LateralRow {
                    row,
                    axis: place.is_odd.into(),
                    parity,
                    decaying,
                }));
            }
        }
        let guests = guests.iter().map(|guest| guest.mean_flows(alpha, walls, shear)).collect();
        Self { alpha, walls, density: 1.0 / area, rows, guests }
    }

    /// A row's averages of the decaying and of the standing wave.
    fn averages(&self, row: &LateralRow, level: &Level) -> [C64; 2] {
        [row.decaying, row.decaying * standing(row.parity, self.alpha, level.height, self.walls)]
    }

    /// Adds this mode's share to the `readings`.
    pub fn add(&self, levels: &[Level], split: &Split, loads: &Loads<'_>, readings: &mut Readings) {
        let empty = || [vec![Complex4::ZERO; levels.len()], vec![Complex4::ZERO; levels.len()]];
        let (mut of_spheres, mut of_guests): (ByLevel, ByLevel) = (empty(), empty());
        for (index, level) in levels.iter().enumerate() {
            for row in &self.rows {
                let total: C64 =
                    level.members.iter().map(|m| m.weight * loads.moments(m.sphere)[row.row]).sum();
                for (sums, average) in of_spheres.iter_mut().zip(self.averages(row, level)) {
                    sums[index] += in_lane(row.axis, total * average);
                }
            }
            for &guest in level.guests.iter().filter(|_| !loads.on_guests.is_empty()) {
                let [x, y, _] = loads.on_guests[guest];
                for (sums, average) in of_guests.iter_mut().zip(self.guests[guest]) {
                    sums[index] += Complex4::pack([x, y, ZERO, ZERO]) * average;
                }
            }
        }
        let [from_spheres, from_guests] = [of_spheres, of_guests].map(|sums| self.felt(levels, split, &sums));
        for (index, level) in levels.iter().enumerate() {
            let flow = |fields: &ByLevel, [decaying, standing]: [C64; 2]| {
                fields[0][index] * decaying + fields[1][index] * standing
            };
            for row in &self.rows {
                let averages = self.averages(row, level);
                let amount = (flow(&from_spheres, averages) + flow(&from_guests, averages)).lane(row.axis);
                level
                    .members
                    .iter()
                    .for_each(|m| readings.flows[m.sphere * loads.rows + row.row] += m.weight * amount);
            }
            for &guest in &level.guests {
                let velocity = flow(&from_spheres, self.guests[guest]);
                (0..2).for_each(|axis| readings.at_guests[guest][axis] += velocity.lane(axis));
            }
        }
        self.add_pressures(levels, loads, readings);
    }

    /// The amounts of the decaying and of the standing wave at each level.
    fn felt(&self, levels: &[Level], split: &Split, [decaying, standing]: &ByLevel) -> ByLevel {
        let mut felt = [vec![Complex4::ZERO; levels.len()], vec![Complex4::ZERO; levels.len()]];
        if split.shear == Shear::Counted {
            let carry = |wave: Complex4, gap: usize, is_along: bool| {
                let span = levels[gap + 1].height - levels[gap].height;
                wave * (self.alpha * if is_along { -span } else { span }).exp()
            };
            travel(split.form, Direction::Rising, standing, &mut felt[0], carry);
            travel(split.form, Direction::Falling, decaying, &mut felt[1], carry);
        } else if self.walls > 0.0 {
            let to_wall = |level: &Level| (-self.alpha * level.height).exp();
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
    fn add_pressures(&self, levels: &[Level], loads: &Loads<'_>, readings: &mut Readings) {
        // V₁ of degree 1 and order 0 is the uniform flow √(3/π) ẑ.
        let per_moment = (std::f64::consts::PI / 3.0).sqrt() * self.density;
        let step = |level: &Level| -> C64 {
            level.members.iter().map(|m| per_moment * m.weight * loads.moments(m.sphere)[POTENTIAL]).sum()
        };
        let mut pressure = -0.5 * (1.0 + self.walls) * levels.iter().map(step).sum::<C64>();
        for level in levels {
            level
                .guests
                .iter()
                .for_each(|&guest| readings.at_guests[guest][3] += pressure + 0.5 * step(level));
            pressure += step(level);
        }
    }
}
