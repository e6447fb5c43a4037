//! The mobility between two elements, in axes where the target lies along +x from the source.
//!
//! The plane y = 0 is then a mirror, so even fields couple only to even ones, and odd to odd. Turning about z
//! mixes the even and the odd field of each order, and gives the block in any other direction.

use super::harmonics::{Degrees, KINDS};
use super::multipoles::{Expansion, field_index};
use crate::C64;
use crate::numerics::ZERO;
use std::array::from_fn;

/// A number for the even family, and one for the odd.
pub type Families = [C64; 2];

/// Which field one of an element's rows is the even or the odd member of.
#[derive(Clone, Copy, Debug)]
pub struct RowLabel {
    pub field: usize,
    pub order: usize,
    pub is_odd: bool,
}

/// Those of a ball's rows up to a degree. Those up to any lower degree are the first of them.
pub fn row_labels(degree: usize) -> Vec<RowLabel> {
    let rows = Degrees::complete(degree).harmonics().flat_map(|harmonic| {
        (0..KINDS).map(move |kind| RowLabel {
            field: field_index(harmonic.degree, harmonic.order, kind),
            order: harmonic.order,
            is_odd: harmonic.has_odd_field(kind),
        })
    });
    rows.collect()
}

/// exp(imψ) for each order m, where ψ is the azimuth of the target as seen from the source.
pub struct Bearing(Vec<C64>);

impl Bearing {
    pub fn new([x, y]: [f64; 2], highest_order: usize) -> Self {
        let distance = (x * x + y * y).sqrt();
        let step = if distance > 0.0 { C64::new(x, y) / distance } else { 1.0.into() };
        Self(
            std::iter::successors(Some(1.0.into()), |turn| Some(turn * step))
                .take(highest_order + 1)
                .collect(),
        )
    }

    /// How much of the pair's even and odd field one unit of a row is.
    #[inline(always)]
    pub fn shares(&self, row: &RowLabel) -> [f64; 2] {
        let C64 { re: cos, im: sin } = self.0[row.order];
        if row.is_odd { [sin, cos] } else { [cos, -sin] }
    }

    /// The same for the values of the even and the odd row of one field.
    pub fn turned(&self, order: usize, [even, odd]: Families) -> Families {
        let C64 { re: cos, im: sin } = self.0[order];
        [even * cos + odd * sin, odd * cos - even * sin]
    }

    /// Adds a row's `value` to the pair's `fields`.
    #[inline(always)]
    pub fn spread(&self, row: &RowLabel, value: C64, fields: &mut [Families]) {
        let [even, odd] = self.shares(row);
        fields[row.field][0] += value * even;
        fields[row.field][1] += value * odd;
    }

    /// The transpose.
    #[inline(always)]
    pub fn gather(&self, row: &RowLabel, fields: &[Families]) -> C64 {
        let [even, odd] = self.shares(row);
        fields[row.field][0] * even + fields[row.field][1] * odd
    }
}

/// The velocity of each of the target's fields for a unit force on each of the source's.
#[derive(Clone, Debug, Default)]
pub struct PairBlock {
    pub targets: usize,
    pub sources: usize,
    /// Row by row.
    pub entries: Vec<Families>,
}

impl std::ops::Index<(usize, usize)> for PairBlock {
    type Output = Families;
    #[inline(always)]
    fn index(&self, (target, source): (usize, usize)) -> &Families {
        &self.entries[target * self.sources + source]
    }
}

impl std::ops::IndexMut<(usize, usize)> for PairBlock {
    #[inline(always)]
    fn index_mut(&mut self, (target, source): (usize, usize)) -> &mut Families {
        &mut self.entries[target * self.sources + source]
    }
}

impl PairBlock {
    pub fn zeros(targets: usize, sources: usize) -> Self {
        Self { targets, sources, entries: vec![[ZERO; 2]; targets * sources] }
    }

    pub fn transposed(&self) -> Self {
        let entries = (0..self.sources).flat_map(|j| (0..self.targets).map(move |i| self[(i, j)])).collect();
        Self { targets: self.sources, sources: self.targets, entries }
    }

    /// Adds `weight` times a block of the same size.
    #[inline(always)]
    pub fn add(&mut self, weight: f64, other: &Self) {
        let numbers: &mut [f64] = bytemuck::cast_slice_mut(&mut self.entries);
        numbers
            .iter_mut()
            .zip(bytemuck::cast_slice::<_, f64>(&other.entries))
            .for_each(|(sum, x)| *sum += weight * x);
    }

    /// Turns targets that are regular flows into the surface fields of a ball.
    pub fn expand_targets(&mut self, expansions: &[Expansion]) {
        self.expand(expansions, [self.targets, self.sources], [self.sources, 1]);
    }

    /// The same for the sources.
    pub fn expand_sources(&mut self, expansions: &[Expansion]) {
        self.expand(expansions, [self.sources, self.targets], [1, self.sources]);
    }

    /// `counts` and `strides` are those of the index that is turned, and of the other.
    fn expand(&mut self, expansions: &[Expansion], counts: [usize; 2], strides: [usize; 2]) {
        let by_harmonic =
            (1..).zip(expansions).flat_map(|(degree, expansion)| (0..=degree).map(move |_| expansion));
        for (first, expansion) in (0..counts[0]).step_by(KINDS).zip(by_harmonic) {
            for other in 0..counts[1] {
                let places: [usize; KINDS] = from_fn(|kind| (first + kind) * strides[0] + other * strides[1]);
                for family in 0..2 {
                    let velocities = expansion.velocities(places.map(|place| self.entries[place][family]));
                    (0..KINDS).for_each(|kind| self.entries[places[kind]][family] = velocities[kind]);
                }
            }
        }
    }
}
