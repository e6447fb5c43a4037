//! Lets a coupling that stops at a low degree still carry the longest waves in full.
//!
//! Along a wall, the far flow of a ball is set by its forces' work in the two shear waves exp(±αζ) x̂, to which
//! every degree of order 1 adds. That flow falls only as 1/r³, so leaving out the high degrees would leave an error
//! that grows with the layer. Instead they are *folded* onto two rows of degree 1, the *carriers*, with the amounts
//! that do the same work in both waves. What is then left out falls off much faster.

use super::block::PairBlock;
use super::harmonics::{Degrees, KINDS, SLIDING, TWISTING};
use super::multipoles::{Expansion, field_index, nonzero, parity, shear_wave_flows};
use crate::C64;
use crate::numerics::ONE;
use std::array::from_fn;

/// The carriers: the sliding and the twisting row of the even harmonic of degree 1 and order 1, and then of the odd.
pub const CARRIERS: [usize; 4] =
    [KINDS + SLIDING, KINDS + TWISTING, 2 * KINDS + SLIDING, 2 * KINDS + TWISTING];

/// The force or the velocity of each carrier.
pub type Carried = [C64; CARRIERS.len()];

/// The kind of field that carries one of order 1, which has the same parity.
fn carrier(degree: usize, kind: usize) -> usize {
    if parity(degree, 1, kind) > 0.0 { SLIDING } else { TWISTING }
}

/// From each degree's `amounts` of the shear wave, each field's over its carrier's.
fn over_carriers(amounts: &[[C64; KINDS]]) -> Vec<[C64; KINDS]> {
    let shares = |(degree, own): (usize, &[C64; KINDS])| {
        from_fn(|kind| own[kind].fdiv(amounts[0][carrier(degree, kind)]))
    };
    (1..).zip(amounts).map(shares).collect()
}

/// One row of order 1 and of a degree above 1.
#[derive(Clone, Copy)]
pub struct FoldedRow {
    pub row: usize,
    pub degree: usize,
    /// Its carrier's place among the [`CARRIERS`], and the force there per unit of its own.
    pub carrier: usize,
    pub share: C64,
}

/// How one ball's rows are folded.
pub struct Fold {
    /// By ascending degree.
    rows: Vec<FoldedRow>,
}

impl Fold {
    /// For a ball with x = αR.
    pub fn new(x: C64, degrees: Degrees) -> Self {
        let x = nonzero(x);
        let expansions = Expansion::list(1.0, x, degrees.highest);
        let flows = shear_wave_flows(x, degrees.highest);
        let amounts: Vec<_> =
            expansions.iter().zip(flows).map(|(expansion, flows)| expansion.velocities(flows)).collect();
        let shares = over_carriers(&amounts);
        let mut rows = Vec::new();
        for (first, harmonic) in (0..).step_by(KINDS).zip(degrees.harmonics()) {
            let degree = harmonic.degree;
            if harmonic.order == 1 && degree > 1 {
                rows.extend((0..KINDS).map(|kind| FoldedRow {
                    row: first + kind,
                    degree,
                    carrier: 2 * usize::from(harmonic.is_odd) + carrier(degree, kind) - SLIDING,
                    share: shares[degree - 1][kind],
                }));
            }
        }
        Self { rows }
    }

    /// The rows past `degree`.
    pub fn beyond(&self, degree: usize) -> &[FoldedRow] {
        &self.rows[self.rows.partition_point(|row| row.degree <= degree)..]
    }

    /// What the `forces` past `degree` add to the carriers.
    pub fn carried(&self, degree: usize, forces: &[C64]) -> Carried {
        let mut carried = Carried::default();
        self.beyond(degree).iter().for_each(|row| carried[row.carrier] += row.share * forces[row.row]);
        carried
    }

    /// The transpose: adds what the carriers `felt` to the `velocities` past `degree`.
    pub fn unfold(&self, degree: usize, felt: &Carried, velocities: &mut [C64]) {
        self.beyond(degree).iter().for_each(|row| velocities[row.row] += row.share * felt[row.carrier]);
    }

    /// The `forces` up to `degree`, with the rest folded in.
    pub fn folded(&self, degree: usize, forces: &[C64]) -> Vec<C64> {
        let mut low = forces[..Degrees::complete(degree).rows()].to_vec();
        CARRIERS.into_iter().zip(self.carried(degree, forces)).for_each(|(row, force)| low[row] += force);
        low
    }
}

/// The same fold among the regular flows, which all balls share.
pub struct FlowFold(Vec<[C64; KINDS]>);

/// A flow of a larger block, and how much of which flow of a smaller one stands for it.
struct StandIn {
    large: usize,
    small: usize,
    share: C64,
}

impl FlowFold {
    pub fn new(alpha: C64, highest: usize) -> Self {
        Self(over_carriers(&shear_wave_flows(nonzero(alpha), highest)))
    }

    /// For the `count` flows that are kept as they are, and those past the degree `from` up to `to`.
    fn stand_ins(&self, count: usize, from: usize, to: usize) -> Vec<StandIn> {
        let mut list: Vec<_> =
            (0..count).map(|flow| StandIn { large: flow, small: flow, share: ONE }).collect();
        for degree in from + 1..=to {
            list.extend((0..KINDS).map(|kind| StandIn {
                large: field_index(degree, 1, kind),
                small: field_index(1, 1, carrier(degree, kind)),
                share: self.0[degree - 1][kind],
            }));
        }
        list
    }

    /// Adds to the `large` block, between two `degrees`, a `small` one that acts on flows folded at `folded_at`.
    pub fn add_unfolded(
        &self,
        large: &mut PairBlock,
        degrees: [usize; 2],
        small: &PairBlock,
        folded_at: usize,
    ) {
        let sources = self.stand_ins(small.sources, folded_at, degrees[1]);
        for target in self.stand_ins(small.targets, folded_at, degrees[0]) {
            for source in &sources {
                let entry = small[(target.small, source.small)];
                (0..2).for_each(|family| {
                    large[(target.large, source.large)][family] += target.share * source.share * entry[family]
                });
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::super::testing::project;
    use super::*;
    use crate::hydro::testing::{assert_close, phasors};
    use crate::numerics::{ZERO, bilinear};

    #[test]
    fn folded_forces_do_the_same_work_in_both_shear_waves() {
        let (x, degrees) = (C64::new(1.5, -1.5), Degrees { coupled: 2, orders: 1, highest: 7 });
        let forces = phasors(degrees.rows());
        for (side, axis) in [(1.0, 0), (-1.0, 0), (1.0, 1)] {
            let wave = project(degrees, 1.0, |[_, _, z]| {
                from_fn(|c| if c == axis { (side * x * z).exp() } else { ZERO })
            });
            for degree in [1, 2] {
                assert_close(
                    bilinear(&Fold::new(x, degrees).folded(degree, &forces), &wave),
                    bilinear(&forces, &wave),
                    1e-12,
                );
            }
        }
    }
}
