//! One quad of the lattice's modes, from the sums of the levels' forces to what each level feels.

use super::levels::{Direction, travel};
use super::split::{Form, Split};
use super::waves::{Modes, Path, Shear, Waves};
use crate::C64;
use crate::numerics::lanes::{Complex4, LANES};
use crate::numerics::{I, ONE};

/// The modes (a, b), (-a, b), (a, -b) and (-a, -b).
pub struct Quad {
    pub numbers: [usize; 2],
    pub k: f64,
    /// The window over the box's area.
    pub weight: f64,
    /// exp(iφ) of each mode's azimuth.
    pub direction: Complex4,
}

impl Quad {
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

/// The amplitudes of one field at one wave number, with the powers of i that its order gives a target.
#[derive(Clone, Copy, Default)]
pub struct PlainWaves([C64; 3]);

impl PlainWaves {
    pub fn of_lane(waves: &Waves, lane: usize, order: usize) -> Self {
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

/// One of the spheres' fields.
#[derive(Clone, Copy)]
pub struct Field {
    pub order: usize,
    /// Under reflection in the sphere's equator.
    pub changes_sign: bool,
    /// Its even and its odd row.
    pub rows: [usize; 2],
}

/// For each level, something about the rising and about the falling waves.
type BothWays = [Vec<Waves>; 2];

/// The buffers for one quad after another.
pub struct Sweep<'a> {
    heights: &'a [f64],
    split: &'a Split,
    wall: bool,
    /// Of the spheres, and then of the guests if they exert forces.
    sources: Vec<Sources>,
    /// From the wall to each level, and along and against the waves over each gap.
    from_wall: Vec<Path>,
    gaps: Vec<[Path; 2]>,
    emitted: Vec<Waves>,
}

#[derive(Clone)]
struct Sources {
    amplitudes: BothWays,
    fields: BothWays,
}

impl<'a> Sweep<'a> {
    pub fn new(heights: &'a [f64], split: &'a Split, wall: bool, has_guest_forces: bool) -> Self {
        let zeros = || vec![Waves::ZERO; heights.len()];
        let sources = Sources { amplitudes: [zeros(), zeros()], fields: [zeros(), zeros()] };
        Self {
            heights,
            split,
            wall,
            sources: vec![sources; 1 + usize::from(has_guest_forces)],
            from_wall: vec![Path::default(); heights.len()],
            gaps: vec![[Path::default(); 2]; heights.len() - 1],
            emitted: zeros(),
        }
    }

    #[inline(always)]
    pub fn clear(&mut self, level: usize) {
        for sources in &mut self.sources {
            (0..2).for_each(|way| sources.amplitudes[way][level] = Waves::ZERO);
        }
    }

    /// `sums` holds each row's moments, summed over the level's spheres with their phases.
    #[inline(always)]
    pub fn take_spheres(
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
        self.sources[0].amplitudes[0][level] = kept + changed;
        self.sources[0].amplitudes[1][level] = kept.mirrored(1.0) + changed.mirrored(-1.0);
    }

    /// `table` begins with one field's rising and falling amplitudes.
    #[inline(always)]
    pub fn take_guest(
        &mut self,
        level: usize,
        table: &[PlainWaves],
        order: usize,
        turns: &[Complex4],
        forces: [Complex4; 2],
    ) {
        for way in 0..2 {
            self.sources[1].amplitudes[way][level] += table[way].send(order, turns[order], forces);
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
        for Sources { amplitudes, fields } in &mut self.sources {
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
                    |wave: Waves, gap, is_along| wave.carried(&self.gaps[gap][usize::from(!is_along)]),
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
    pub fn give_spheres(
        &self,
        level: usize,
        fields: &[Field],
        table: &[PlainWaves],
        turns: &[Complex4],
        sums: &mut [Complex4],
    ) {
        let mut by_parity = [Waves::ZERO; 2];
        for Sources { fields: [rising, falling], .. } in &self.sources {
            by_parity[0] += rising[level] + falling[level].mirrored(1.0);
            by_parity[1] += rising[level] + falling[level].mirrored(-1.0);
        }
        for (field, waves) in fields.iter().zip(table) {
            [sums[field.rows[0]], sums[field.rows[1]]] =
                waves.feel(turns[field.order], &by_parity[usize::from(field.changes_sign)]);
        }
    }

    /// What one of a guest's fields feels of the spheres. Guests feel each other by another engine.
    #[inline(always)]
    pub fn give_guest(
        &self,
        level: usize,
        table: &[PlainWaves],
        order: usize,
        turns: &[Complex4],
    ) -> [Complex4; 2] {
        let [rising, falling] = &self.sources[0].fields;
        let (first, second) =
            (table[0].feel(turns[order], &rising[level]), table[1].feel(turns[order], &falling[level]));
        [first[0] + second[0], first[1] + second[1]]
    }
}
