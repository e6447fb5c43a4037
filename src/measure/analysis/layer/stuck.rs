//! Rigid spheres stuck on the wall, in a Newtonian liquid: one table serves every radius, density and overtone.
//!
//! Their load per sphere is ℓ = (ωρR³/2) g(R/δ, θ) + iω(ρ_p - ρ)(4π/3)R³, where g is the load of a sphere as dense as
//! the liquid, in units with R = η = 1 and ρ = 2, over ω. The logs of g's two parts are polynomials in ln(R/δ), and they
//! tend to straight lines at both ends.

use super::curve::{LayerCurve, STEP, mean_and_errors};
use super::placements::{Sampling, solve_all};
use super::spheres::{Spheres, Tone};
use crate::measure::analysis::series::{Curve, Law, Trial};
use crate::measure::fit::{Unknowns, Values};
use crate::numerics::{I, lagrange};
use crate::solve::Bath;
use crate::{C64, Fluid, Motion, Result};
use std::f64::consts::PI;

/// In the table's units, this density makes ω = (R/δ)².
const UNIT_DENSITY: f64 = 2.0;
/// A dissipation below this share of the load is lost in the solver's error, and might have either sign.
const LEAST_DISSIPATION: f64 = 1e-7;

/// Where a table is solved and how well, which is all that it depends on.
#[derive(Clone, Debug, PartialEq)]
pub(super) struct Nodes {
    /// The nodes in ln(R/δ).
    pub sizes: Vec<f64>,
    pub coverages: Vec<f64>,
    pub sampling: Sampling,
    pub tolerance: f64,
}

#[derive(Clone, Debug)]
pub(super) struct StuckTable {
    pub nodes: Nodes,
    /// ln(-Re g) + i ln(Im g), for each coverage and size.
    logs: Vec<Vec<C64>>,
    /// The coverage of each sampling error, and its share of g at each size.
    sampling_errors: Vec<(usize, Vec<C64>)>,
}

impl StuckTable {
    pub fn new(nodes: Nodes, bath: &Bath) -> Result<Self> {
        let unit = bath.with_tolerance(nodes.tolerance).with_fluid(Fluid::new(1.0, UNIT_DENSITY)?);
        let placements = nodes.sampling.at(&nodes.coverages, bath)?;
        let loads = solve_all(bath, &placements, nodes.sizes.len(), |placement, size| {
            let omega = (2.0 * nodes.sizes[size]).exp();
            let add = |model: &mut crate::Model, [x, y]: [f64; 2]| {
                model.add_exact_sphere([x, y, 1.0], 1.0, UNIT_DENSITY, Motion::WithWall).map(drop)
            };
            Ok(placement.load(&unit, 1.0, omega, add)? / omega)
        })?;
        let mut table = Self { logs: Vec::new(), sampling_errors: Vec::new(), nodes };
        for (node, loads) in loads.iter().enumerate() {
            let (means, errors) = mean_and_errors(loads);
            table.logs.push(
                means
                    .iter()
                    .map(|g| C64::new((-g.re).max(LEAST_DISSIPATION * g.im).ln(), g.im.ln()))
                    .collect(),
            );
            table.sampling_errors.extend(errors.into_iter().map(|errors| (node, errors)));
        }
        Ok(table)
    }
}

/// A table at the frequencies of a recording.
pub(super) struct StuckLaw<'a> {
    pub table: &'a StuckTable,
    pub spheres: &'a Spheres<'a>,
}

impl StuckLaw<'_> {
    pub fn curve(&self, values: &Values) -> LayerCurve<'_> {
        let StuckTable { nodes, logs, sampling_errors } = self.table;
        let (keys, tones) = (self.spheres.adsorbate.keys, &self.spheres.tones);
        let radius = values[keys.radius];
        let weights: Vec<Vec<f64>> =
            tones.iter().map(|tone| lagrange::weights(&nodes.sizes, tone.log_size(radius))).collect();
        let logs_at = |(&Tone { omega, fluid }, weights): (&Tone, &Vec<f64>)| {
            let unit = omega * fluid.density() * radius.powi(3) / UNIT_DENSITY;
            let load = |parts: C64| unit * C64::new(-parts.re.exp(), parts.im.exp());
            logs.iter().map(|logs| load(lagrange::combine(weights, logs)).ln()).collect()
        };
        let inertia = |&Tone { omega, fluid }: &Tone| {
            I * omega * (values[keys.density] - fluid.density()) * 4.0 / 3.0 * PI * radius.powi(3)
        };
        let error_at = |(node, errors): &(usize, Vec<C64>)| {
            (*node, weights.iter().map(|weights| lagrange::combine(weights, errors)).collect())
        };
        LayerCurve {
            keys,
            radius,
            nodes: nodes.coverages.clone(),
            logs: tones.iter().zip(&weights).map(logs_at).collect(),
            unshielded: tones.iter().map(inertia).collect(),
            sampling_errors: sampling_errors.iter().map(error_at).collect(),
            tolerance: nodes.tolerance,
            spheres: nodes.sampling.spheres,
        }
    }
}

impl Law for StuckLaw<'_> {
    fn at(&self, values: &Values) -> Result<Box<dyn Curve + '_>> {
        Ok(Box::new(self.curve(values)))
    }

    fn trial(&self, unknowns: &Unknowns) -> Result<Trial<'_>> {
        Trial::by_differences(self, unknowns, STEP, 1)
    }
}
