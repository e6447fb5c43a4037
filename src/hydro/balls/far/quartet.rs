//! One *quartet* of the lattice's modes, from the sums of the levels' forces to what each level feels.
//!
//! A wave vector and its three mirror images in the axes have one length, so they share their amplitudes and
//! their Green's function. Each takes one lane of the arithmetic.

use super::levels::{Direction, travel};
use super::loads::Loads;
use crate::hydro::balls::blob::{LATERAL, ORDERS, VERTICAL};
use crate::hydro::balls::block::row_labels;
use crate::hydro::balls::harmonics::KINDS;
use crate::hydro::balls::multipoles::{field_count, field_index, parity};
use crate::hydro::balls::split::{Form, Split};
use crate::hydro::balls::waves::{Modes, Shear, Waves};
use crate::hydro::modes::Decays;
use crate::hydro::quadrature::{LatticeMode, Quadrant};
use crate::hydro::window::Window;
use crate::numerics::lanes::{Complex4, LANES, Real4};
use crate::numerics::{I, ONE, memory};
use crate::{C64, Result};
use std::f64::consts::TAU;
use std::iter::once;

/// The modes (a, b), (-a, b), (a, -b) and (-a, -b).
pub struct Quartet {
    pub numbers: [usize; 2],
    pub k: f64,
    /// That of each lane in the lattice's sum, with the window.
    pub weight: f64,
    /// exp(iφ) of each mode's azimuth.
    pub direction: Complex4,
}

impl Quartet {
    /// One for each mode of the `quadrant` but k = 0, which is the mean flow.
    pub fn list(quadrant: Quadrant, window: Window) -> Result<Vec<Self>> {
        let mut quartets = memory::with_room((quadrant.highest[0] + 1) * (quadrant.highest[1] + 1))?;
        let quartet = |LatticeMode { numbers, direction: [x, y], node }| Self {
            numbers,
            k: node.k,
            weight: node.weight * window.at(node.k) / LANES as f64,
            direction: Complex4 { re: Real4([x, -x, x, -x]), im: Real4([y, y, -y, -y]) },
        };
        quartets.extend(quadrant.modes().filter(|mode| mode.node.k > 0.0).map(quartet));
        Ok(quartets)
    }

    #[inline(always)]
    pub fn modes(&self) -> [[isize; 2]; LANES] {
        let [a, b] = self.numbers.map(|number| number as isize);
        [[a, b], [-a, b], [a, -b], [-a, -b]]
    }

    /// Writes exp(imφ) for each order m.
    #[inline(always)]
    pub fn find_turns(&self, turns: &mut [Complex4]) {
        let mut turn = Complex4::splat(ONE);
        for slot in turns {
            *slot = turn;
            turn = turn * self.direction;
        }
    }
}

/// The phases of some elements in the lattice's modes.
pub struct Phases {
    elements: usize,
    /// exp(ikx) by mode number and then by element, and the same along y.
    along: [Vec<C64>; 2],
}

impl Phases {
    /// For elements at these `places`, in shares of the box's sides, and mode numbers up to the `highest`.
    pub fn new(places: &[[f64; 2]], highest: [usize; 2]) -> Result<Self> {
        let along = |axis: usize| -> Result<Vec<C64>> {
            let mut values = memory::with_room((highest[axis] + 1) * places.len())?;
            for mode in 0..=highest[axis] {
                values.extend(places.iter().map(|place| C64::cis(TAU * mode as f64 * place[axis])));
            }
            Ok(values)
        };
        Ok(Self { elements: places.len(), along: [along(0)?, along(1)?] })
    }

    /// exp(ik·x) in the four lanes of a quartet.
    #[inline(always)]
    pub fn of(&self, quartet: &Quartet, element: usize) -> Complex4 {
        let x = self.along[0][quartet.numbers[0] * self.elements + element];
        let y = self.along[1][quartet.numbers[1] * self.elements + element];
        let (both, one) = (x * y, x.conj() * y);
        Complex4::pack([both, one, one.conj(), both.conj()])
    }
}

/// For each of a blob's fields, its rising and its falling amplitudes.
pub type BlobWaves = [[PlainWaves; 2]; ORDERS.len()];

/// The amplitudes of one field at one wave number, with the powers of i that its order gives a target.
#[derive(Clone, Copy, Default)]
pub struct PlainWaves([C64; 3]);

impl PlainWaves {
    /// Those of the mode at `index` among some `groups` of four.
    pub fn pick(groups: &[Waves], index: usize, order: usize) -> Self {
        let (waves, lane) = (&groups[index / LANES], index % LANES);
        let turn = [ONE, I, -ONE, -I][order % 4];
        Self([
            waves.potential.lane(lane) * turn,
            waves.mixed.lane(lane) * turn,
            waves.twist.lane(lane) * turn * -I,
        ])
    }

    /// The amplitudes of the forces on the even and on the odd field. A source has the opposite powers of i.
    #[inline(always)]
    fn send(&self, order: usize, turn: Complex4, [even, odd]: [Complex4; 2]) -> Waves {
        let turn = if order.is_multiple_of(2) { turn } else { -turn };
        let poloidal = even * turn.re + odd * turn.im;
        let toroidal = even * turn.im - odd * turn.re;
        Waves { potential: poloidal * self.0[0], mixed: poloidal * self.0[1], twist: toroidal * self.0[2] }
    }

    /// What the even and the odd field feel.
    #[inline(always)]
    fn feel(&self, turn: Complex4, field: &Waves) -> [Complex4; 2] {
        let poloidal = field.potential * self.0[0] + field.mixed * self.0[1];
        let toroidal = field.twist * self.0[2];
        [poloidal * turn.re - toroidal * turn.im, poloidal * turn.im + toroidal * turn.re]
    }
}

/// One of the balls' fields.
#[derive(Clone, Copy)]
pub struct Field {
    pub order: usize,
    /// Under reflection in the ball's equator.
    pub changes_sign: bool,
    /// Its even and its odd row.
    pub rows: [usize; 2],
}

impl Field {
    /// Those up to `degree`. One of order 0 has only one row, and the row past the last stands for the other.
    pub fn list(degree: usize) -> Vec<Self> {
        let rows = row_labels(degree);
        let mut fields =
            vec![Self { order: 0, changes_sign: false, rows: [rows.len(); 2] }; field_count(degree)];
        for l in 1..=degree {
            for (order, kind) in (0..=l).flat_map(|order| (0..KINDS).map(move |kind| (order, kind))) {
                let field = &mut fields[field_index(l, order, kind)];
                (field.order, field.changes_sign) = (order, parity(l, order, kind) < 0.0);
            }
        }
        rows.iter()
            .enumerate()
            .for_each(|(index, row)| fields[row.field].rows[usize::from(row.is_odd)] = index);
        fields
    }
}

/// The rising waves at each level, and then the falling ones.
type BothWays = [Vec<Waves>; 2];

/// The buffers for one quartet after another.
pub struct Sweep<'a> {
    heights: &'a [f64],
    split: &'a Split,
    wall: bool,
    balls: Emitters,
    /// If they exert forces. They are kept apart, since blobs feel each other by another engine.
    blobs: Option<Emitters>,
    /// From the wall to each level.
    from_wall: Vec<Decays>,
    /// Over each gap between two levels, forwards and backwards.
    gaps: Vec<[Decays; 2]>,
    emitted: Vec<Waves>,
}

/// One kind of element, summed over each level.
struct Emitters {
    /// Those of their forces.
    amplitudes: BothWays,
    /// The flow that all levels together make.
    fields: BothWays,
}

impl<'a> Sweep<'a> {
    pub fn new(heights: &'a [f64], split: &'a Split, wall: bool, loads: &Loads<'_>) -> Self {
        let zeros = || vec![Waves::ZERO; heights.len()];
        let emitters = || Emitters { amplitudes: [zeros(), zeros()], fields: [zeros(), zeros()] };
        Self {
            heights,
            split,
            wall,
            balls: emitters(),
            blobs: (!loads.on_blobs.is_empty()).then(emitters),
            from_wall: vec![Decays::default(); heights.len()],
            gaps: vec![[Decays::default(); 2]; heights.len() - 1],
            emitted: zeros(),
        }
    }

    #[inline(always)]
    pub fn clear(&mut self, level: usize) {
        for emitters in once(&mut self.balls).chain(&mut self.blobs) {
            (0..2).for_each(|way| emitters.amplitudes[way][level] = Waves::ZERO);
        }
    }

    /// `sums` holds each row's moments, summed over the level's balls with their phases.
    #[inline(always)]
    pub fn take_balls(
        &mut self,
        level: usize,
        fields: &[Field],
        table: &[PlainWaves],
        turns: &[Complex4],
        sums: &[Complex4],
    ) {
        let mut by_parity = [Waves::ZERO; 2];
        for (field, waves) in fields.iter().zip(table) {
            let forces = [sums[field.rows[0]], sums[field.rows[1]]];
            by_parity[usize::from(field.changes_sign)] += waves.send(field.order, turns[field.order], forces);
        }
        let [kept, changed] = by_parity;
        self.balls.amplitudes[0][level] = kept + changed;
        self.balls.amplitudes[1][level] = kept.mirrored(1.0) + changed.mirrored(-1.0);
    }

    /// Adds one blob's force, which has been multiplied by its phase.
    #[inline(always)]
    pub fn take_blob(
        &mut self,
        level: usize,
        waves: &BlobWaves,
        turns: &[Complex4],
        [x, y, z]: [Complex4; 3],
    ) {
        let Some(blobs) = &mut self.blobs else { return };
        for (field, forces) in [(LATERAL, [x, y]), (VERTICAL, [z, Complex4::ZERO])] {
            let order = ORDERS[field];
            for way in 0..2 {
                blobs.amplitudes[way][level] += waves[field][way].send(order, turns[order], forces);
            }
        }
    }

    /// Finds the fields at all levels, times `weight`.
    #[inline(always)]
    pub fn run(&mut self, modes: &Modes, weight: f64) {
        let Split { form, shear, .. } = *self.split;
        for (gap, heights) in self.gaps.iter_mut().zip(self.heights.windows(2)) {
            gap[0] = modes.path(heights[1] - heights[0], shear);
            if form != Form::OneSided {
                gap[1] = modes.path(heights[0] - heights[1], shear);
            }
        }
        if self.wall {
            for (path, &height) in self.from_wall.iter_mut().zip(self.heights) {
                *path = modes.path(height, Shear::Counted);
            }
        }
        for Emitters { amplitudes, fields } in once(&mut self.balls).chain(&mut self.blobs) {
            for (way, direction) in [Direction::Rising, Direction::Falling].into_iter().enumerate() {
                for (emitted, source) in self.emitted.iter_mut().zip(&amplitudes[1 - way]) {
                    *emitted = modes.emit(source, shear) * weight;
                }
                travel(
                    form,
                    direction,
                    &self.emitted,
                    &mut fields[way],
                    #[inline(always)]
                    |wave: Waves, gap, course| wave.carried(&self.gaps[gap][course as usize]),
                );
            }
            if self.wall {
                let mut at_wall = Waves::ZERO;
                for (source, path) in amplitudes[0].iter().zip(&self.from_wall) {
                    at_wall += source.lifted(path);
                }
                let reflected = modes.reflect(&at_wall) * weight;
                for (field, path) in fields[0].iter_mut().zip(&self.from_wall) {
                    *field += reflected.carried(path);
                }
            }
        }
    }

    /// Writes the amount of each row's regular flow at the level.
    #[inline(always)]
    pub fn give_balls(
        &self,
        level: usize,
        fields: &[Field],
        table: &[PlainWaves],
        turns: &[Complex4],
        sums: &mut [Complex4],
    ) {
        let mut by_parity = [Waves::ZERO; 2];
        for Emitters { fields: [rising, falling], .. } in once(&self.balls).chain(&self.blobs) {
            by_parity[0] += rising[level] + falling[level].mirrored(1.0);
            by_parity[1] += rising[level] + falling[level].mirrored(-1.0);
        }
        for (field, waves) in fields.iter().zip(table) {
            [sums[field.rows[0]], sums[field.rows[1]]] =
                waves.feel(turns[field.order], &by_parity[usize::from(field.changes_sign)]);
        }
    }

    /// What the even and the odd member of each of a blob's fields feel of the balls.
    #[inline(always)]
    pub fn give_blob(
        &self,
        level: usize,
        waves: &BlobWaves,
        turns: &[Complex4],
    ) -> [[Complex4; 2]; ORDERS.len()] {
        let mut felt = [[Complex4::ZERO; 2]; ORDERS.len()];
        for field in 0..ORDERS.len() {
            for way in 0..2 {
                let [even, odd] =
                    waves[field][way].feel(turns[ORDERS[field]], &self.balls.fields[way][level]);
                felt[field] = [felt[field][0] + even, felt[field][1] + odd];
            }
        }
        felt
    }
}
