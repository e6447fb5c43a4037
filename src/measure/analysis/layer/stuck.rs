//! Rigid spheres stuck on the wall, in a Newtonian liquid: one table serves every radius, density and overtone.
//!
//! Their load per sphere is ℓ = (ωρR³/2) g(R/δ, θ) + iω(ρ_p - ρ)(4π/3)R³, where g is the load of a sphere as dense as
//! the liquid, in units with R = η = 1 and ρ = 2, over ω. The logs of g's two parts are polynomials in ln(R/δ), and they
//! tend to straight lines at both ends.

use super::curve::{LayerCurve, mean_and_errors};
use super::particle::{DENSITY, RADIUS};
use super::placements::{Sampling, solve_all};
use crate::measure::analysis::series::{Curve, Law};
use crate::numerics::{I, lagrange};
use crate::solve::Bath;
use crate::{C64, Fluid, Motion, Result};
use std::f64::consts::PI;

/// In the table's units, this density makes ω = (R/δ)².
const UNIT_DENSITY: f64 = 2.0;
/// A dissipation below this share of the load is lost in the solver's error, and might have either sign.
const LEAST_DISSIPATION: f64 = 1e-7;

/// All that a table depends on.
#[derive(Clone, Debug, PartialEq)]
pub(super) struct Layout {
    /// The nodes in ln(R/δ).
    pub sizes: Vec<f64>,
    pub coverages: Vec<f64>,
    pub sampling: Sampling,
    pub tolerance: f64,
}

#[derive(Clone, Debug)]
pub(super) struct StuckTable {
    pub layout: Layout,
    /// ln(-Re g) + i ln(Im g), for each coverage and size.
    logs: Vec<Vec<C64>>,
    /// The coverage of each sampling error, and its share of g at each size.
    sampling_errors: Vec<(usize, Vec<C64>)>,
}

impl StuckTable {
    pub fn new(layout: Layout, bath: &Bath) -> Result<Self> {
        let unit = bath.with_tolerance(layout.tolerance).with_fluid(Fluid::new(1.0, UNIT_DENSITY)?);
        let placements = layout.sampling.at(&layout.coverages, bath)?;
        let loads = solve_all(bath, &placements, layout.sizes.len(), |placement, size| {
            let omega = (2.0 * layout.sizes[size]).exp();
            let add = |model: &mut crate::Model, [x, y]: [f64; 2]| {
                model.add_exact_sphere([x, y, 1.0], 1.0, UNIT_DENSITY, Motion::WithWall).map(drop)
            };
            Ok(placement.load(&unit, 1.0, omega, add)? / omega)
        })?;
        let mut table = Self { logs: Vec::new(), sampling_errors: Vec::new(), layout };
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

/// ln(R/δ).
pub(super) fn log_size(radius: f64, fluid: Fluid, omega: f64) -> f64 {
    (radius * fluid.alpha(omega).norm() / 2f64.sqrt()).ln()
}

/// A table at the frequencies of a recording.
pub(super) struct StuckLaw<'a> {
    pub table: &'a StuckTable,
    /// Each angular frequency, with the liquid at it.
    pub tones: &'a [(f64, Fluid)],
}

impl StuckLaw<'_> {
    pub fn curve(&self, values: &[f64]) -> LayerCurve {
        let StuckTable { layout, logs, sampling_errors } = self.table;
        let radius = values[RADIUS];
        let weights: Vec<Vec<f64>> = self
            .tones
            .iter()
            .map(|&(omega, fluid)| lagrange::weights(&layout.sizes, log_size(radius, fluid, omega)))
            .collect();
        let logs_at = |(&(omega, fluid), weights): (&(f64, Fluid), &Vec<f64>)| {
            let unit = omega * fluid.density() * radius.powi(3) / UNIT_DENSITY;
            let load = |parts: C64| unit * C64::new(-parts.re.exp(), parts.im.exp());
            logs.iter().map(|logs| load(lagrange::combine(weights, logs)).ln()).collect()
        };
        let inertia = |&(omega, fluid): &(f64, Fluid)| {
            I * omega * (values[DENSITY] - fluid.density()) * 4.0 / 3.0 * PI * radius.powi(3)
        };
        let error_at = |(node, errors): &(usize, Vec<C64>)| {
            (*node, weights.iter().map(|weights| lagrange::combine(weights, errors)).collect())
        };
        LayerCurve {
            radius,
            nodes: layout.coverages.clone(),
            logs: self.tones.iter().zip(&weights).map(logs_at).collect(),
            unshielded: self.tones.iter().map(inertia).collect(),
            sampling_errors: sampling_errors.iter().map(error_at).collect(),
            tolerance: layout.tolerance,
            spheres: layout.sampling.spheres,
        }
    }
}

impl Law for StuckLaw<'_> {
    fn at(&self, values: &[f64]) -> Result<Box<dyn Curve + '_>> {
        Ok(Box::new(self.curve(values)))
    }
}
