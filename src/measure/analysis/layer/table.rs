//! The library's tables of layers of rigid spheres in a Newtonian liquid, which `tabulate.rs` solves.
//!
//! They are in units with R = η = 1 and ρ = 2, in which ω = (R/δ)². Each line has a spread, a coverage and R/δ, and
//! then complex numbers as pairs. The first is g, the load per volume of locked spheres as dense as the liquid, over ωρ.
//! The second holds the standard errors of its two parts. In `held.csv`, the entries of a [`ReducedLayer`] follow, for a
//! contact that bends and then for one that slides. Density and contact law enter only through those equations.

use super::hold::Give;
use super::reduced::ReducedLayer;
use super::sizes::SizeSpread;
use crate::C64;
use crate::numerics::{I, ZERO, lagrange};

pub(super) const UNIT_DENSITY: f64 = 2.0;
/// The spheres in a dense box, and the tolerance of the locked ones.
pub(super) const TABLE_SPHERES: usize = 32;
pub(super) const TABLE_TOLERANCE: f64 = 1e-4;
/// Two patterns of motion hold a mixture's load to about 2% while the spread times R/δ, times the root of the spheres'
/// density over the liquid's, is below this. Beyond it, each size has a resonance of its own.
const MOST_DISPERSION: f64 = 0.9;

/// The loads are polynomials in x/(1 + x), with x = R/δ, since they are power series in both x and 1/x.
pub(super) fn size_coordinate(size: f64) -> f64 {
    size / (1.0 + size)
}

/// Re g goes as this at both ends.
fn dissipation_scale(size: f64) -> f64 {
    size / (1.0 + size).powi(2)
}

/// The spheres at one frequency, in the tables' units.
#[derive(Clone, Copy)]
pub(super) struct Query {
    /// R/δ.
    pub size: f64,
    pub spread: SizeSpread,
    /// The spheres' density over the liquid's.
    pub density_ratio: f64,
    /// How the contact gives, and its impedance; none if the spheres are stuck.
    pub contact: Option<(Give, C64)>,
}

impl Query {
    /// μ = -iω(ρ_p - ρ). Locked spheres add -μ to the load per volume, however they shield each other.
    pub fn excess(&self) -> C64 {
        -I * self.size * self.size * UNIT_DENSITY * (self.density_ratio - 1.0)
    }
}

/// A load per volume, without that of the excess density.
#[derive(Clone, Copy, Default)]
pub(super) struct TableLoad {
    pub load: C64,
    /// The standard errors of its two parts.
    pub errors: C64,
}

pub(super) struct Table {
    /// The nodes in the square of the spread, in the coverage and in the size's coordinate.
    variances: Vec<f64>,
    pub coverages: Vec<f64>,
    sizes: Vec<f64>,
    /// The complex numbers of each line, with the size changing fastest. The first is replaced by the logs of the parts
    /// of g, and the second by the errors' shares of those parts.
    lines: Vec<Vec<C64>>,
}

impl Table {
    pub fn stuck() -> Self {
        Self::parse(include_str!("tables/stuck.csv"))
    }

    pub fn held() -> Self {
        Self::parse(include_str!("tables/held.csv"))
    }

    fn parse(text: &str) -> Self {
        let mut table =
            Self { variances: Vec::new(), coverages: Vec::new(), sizes: Vec::new(), lines: Vec::new() };
        for line in text.lines().filter(|line| !line.starts_with('#')) {
            let numbers: Vec<f64> =
                line.split(',').map(|cell| cell.parse().expect("a table holds numbers")).collect();
            let (&[spread, coverage, size], pairs) =
                numbers.split_first_chunk().expect("a line has its nodes");
            let axes = [&mut table.variances, &mut table.coverages, &mut table.sizes];
            for (nodes, node) in axes.into_iter().zip([spread * spread, coverage, size_coordinate(size)]) {
                nodes.extend(Some(node).filter(|node| !nodes.contains(node)));
            }
            let mut entries: Vec<C64> = pairs.chunks(2).map(|pair| C64::new(pair[0], pair[1])).collect();
            let (g, errors) = (entries[0], entries[1]);
            entries[0] = C64::new((-g.re / dissipation_scale(size)).ln(), g.im.ln());
            entries[1] = C64::new(-errors.re / g.re, errors.im / g.im);
            table.lines.push(entries);
        }
        table
    }

    /// Whether its answer to a `query` holds. It has no least size.
    pub fn holds(&self, &Query { size, spread: SizeSpread(spread), density_ratio, contact }: &Query) -> bool {
        let is_within = |nodes: &[f64], value: f64| nodes.iter().any(|&node| value <= node);
        is_within(&self.sizes, size_coordinate(size))
            && is_within(&self.variances, spread * spread)
            && (contact.is_none() || spread * size * density_ratio.max(1.0).sqrt() < MOST_DISPERSION)
    }

    /// At each of its coverages.
    pub fn loads(&self, query: &Query) -> Vec<TableLoad> {
        let by_size = lagrange::weights_down_to(0.0, &self.sizes, size_coordinate(query.size));
        let by_spread = lagrange::weights(&self.variances, query.spread.0.powi(2));
        let mut loads = vec![TableLoad::default(); self.coverages.len()];
        let of_spreads = self.lines.chunks(self.coverages.len() * self.sizes.len()).zip(by_spread);
        // Equal spheres need only the first spread.
        for (lines, weight) in of_spreads.filter(|&(_, weight)| weight != 0.0) {
            for (sum, lines) in loads.iter_mut().zip(lines.chunks(self.sizes.len())) {
                let own = load_between(lines, &by_size, query);
                (sum.load, sum.errors) = (sum.load + weight * own.load, sum.errors + weight * own.errors);
            }
        }
        loads
    }
}

/// From the `lines` of one spread and coverage, which have these `weights`.
fn load_between(lines: &[Vec<C64>], weights: &[f64], query: &Query) -> TableLoad {
    fn entries<const N: usize>(lines: &[Vec<C64>], weights: &[f64], first: usize) -> [C64; N] {
        let mut sums = [ZERO; N];
        for (line, weight) in lines.iter().zip(weights) {
            sums.iter_mut().zip(&line[first..]).for_each(|(sum, entry)| *sum += weight * entry);
        }
        sums
    }
    let (size, of_locked @ [logs, shares]) = (query.size, entries(lines, weights, 0));
    let locked =
        size * size * UNIT_DENSITY * C64::new(-logs.re.exp() * dissipation_scale(size), logs.im.exp());
    let added = query.contact.map_or(ZERO, |(give, impedance)| {
        let earlier = Give::BOTH.iter().take_while(|&&other| other != give).count();
        let own: [C64; ReducedLayer::ENTRIES] =
            entries(lines, weights, of_locked.len() + earlier * ReducedLayer::ENTRIES);
        ReducedLayer::from_entries(&own, size).added_load(impedance, query.excess())
    });
    TableLoad { load: locked + added, errors: C64::new(shares.re * locked.re, shares.im * locked.im) }
}
