//! The response of a linear observable Φ = c·Q of the beads' displacements, and its thermal spectrum.

use super::interpolation::interpolate;
use super::static_limit::{self, StaticLimit};
use crate::error::{arg, element};
use crate::numerics::{I, ZERO, memory, vec3};
use crate::solve::{Retention, Solver};
use crate::warning::{WarningKind, warn};
use crate::{C64, Domain, Model, Result, Rheology, Route, Vec3};

/// Up to this many frequencies are each solved; beyond, most are interpolated.
const FEW: usize = 16;

/// An observable's complex susceptibility at some frequencies.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Response {
    /// The angular frequencies.
    pub omega: Vec<f64>,
    /// χ = Φ/F, for the forces F c on the beads. At ω = 0 it is i∞ if nothing holds the observable.
    pub susceptibility: Vec<C64>,
    /// How many frequencies were solved.
    pub solves: usize,
    /// The limit of Im χ/ω at ω = 0, if that frequency was asked for.
    static_loss: f64,
    /// What in the model breaks causality, if anything does.
    acausal: Option<&'static str>,
}

impl Response {
    /// The one-sided thermal density per hertz, 4 kT Im χ/ω, whose integral over f is Φ's variance.
    ///
    /// At ω = 0 it is the limit, which is infinite if nothing holds the observable.
    ///
    /// # Errors
    ///
    /// [`InvalidArgument`](crate::Error::InvalidArgument) if `kt` is negative.
    pub fn thermal_spectrum(&self, kt: f64) -> Result<Vec<f64>> {
        arg("kT").non_negative(kt)?;
        if let Some(cause) = self.acausal {
            warn(
                WarningKind::NotCausal,
                format_args!(
                    "{cause}, which is not causal, so the spectrum breaks equipartition; let it depend on omega"
                ),
            );
        }
        let density = |(chi, &omega): (&C64, &f64)| {
            let loss = if omega == 0.0 { self.static_loss } else { chi.im / omega };
            if kt == 0.0 { 0.0 } else { 4.0 * kt * loss }
        };
        Ok(self.susceptibility.iter().zip(&self.omega).map(density).collect())
    }
}

/// A real response to a real force needs η(-ω) = η(ω)*, which a complex constant breaks.
fn acausal_part(model: &Model) -> Option<&'static str> {
    let is_complex = |tensor: &crate::Tensor| tensor.as_flattened().iter().any(|entry| entry.im != 0.0);
    let has_complex_block =
        model.blocks().iter().any(|block| is_complex(&block.stiffness) || is_complex(&block.friction));
    if model.rheology().is_none() && model.fluid().viscosity().im != 0.0 {
        Some("the viscosity is a complex constant")
    } else if has_complex_block && !model.has_block_callback() {
        Some("a block's stiffness or friction is a complex constant")
    } else {
        None
    }
}

/// A copy of a model with the wall at rest, and the observable's weights as the only external forces.
pub(super) struct Probe<'a> {
    pub model: Model,
    pub solver: Solver,
    weights: &'a [Vec3],
    solves: usize,
}

impl<'a> Probe<'a> {
    fn new(domain: &Domain, weights: &'a [Vec3]) -> Result<Self> {
        let mut model = Model::clone(domain);
        if model.cell().has_wall() {
            model.set_wall_velocity([ZERO; 2])?;
        }
        model.set_forces(0, &weights.iter().map(|weight| weight.map(C64::from)).collect::<Vec<_>>())?;
        Ok(Self { model, solver: domain.assistant(Retention::LastFrequency), weights, solves: 0 })
    }

    /// χ = (i/ω) c·U.
    pub fn susceptibility(&mut self, omega: f64) -> Result<C64> {
        self.solves += 1;
        let solution = self.solver.solve(&self.model, omega, Route::Auto)?;
        let rates =
            self.weights.iter().zip(solution.velocities()).map(|(&weight, u)| vec3::project(weight, u));
        Ok(I / omega * rates.sum::<C64>())
    }

    /// χ at ascending positive frequencies.
    fn sweep(&mut self, omega: &[f64]) -> Result<Vec<C64>> {
        let mut known = vec![None; omega.len()];
        // A callback's dependence on frequency need not be smooth, and a table's is not.
        let is_smooth =
            !self.model.has_block_callback() && !self.model.rheology().is_some_and(Rheology::is_table);
        if omega.len() > FEW && self.solver.settings.interpolate && is_smooth {
            interpolate(omega, &mut known, self.solver.settings.tolerance, &mut |omega| {
                self.susceptibility(omega)
            })?;
        }
        omega
            .iter()
            .zip(known)
            .map(|(&omega, known)| known.map_or_else(|| self.susceptibility(omega), Ok))
            .collect()
    }
}

impl Domain {
    /// The response of the observable with these `weights`, with the wall at rest and no other forces.
    /// The frequencies may come in any order, and include 0.
    ///
    /// ```
    /// use oscistokes::{Bead, Boundary, Cell, Domain, Fluid, Trap};
    ///
    /// let mut domain = Domain::new(Cell::unbounded(Boundary::Open), Fluid::new(1e-3, 1e3)?);
    /// let bead = domain.add_beads(&[Bead::new([0.0; 3], 1e-6, 0.0)])?;
    /// domain.add_traps(&[Trap::new(bead, [1e-4; 3])])?;
    /// let response = domain.response(&[[1.0, 0.0, 0.0]], &[0.0, 1e4])?;
    /// assert!((response.susceptibility[0].re * 1e-4 - 1.0).abs() < 1e-3);
    /// let psd = response.thermal_spectrum(4.1e-21)?;
    /// assert!(psd[1] < psd[0]);
    /// # Ok::<(), oscistokes::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// [`InvalidArgument`](crate::Error::InvalidArgument) unless there is a weight for each bead and no
    /// frequency is negative. Otherwise as for [`Domain::solve`].
    pub fn response(&self, weights: &[Vec3], omega: &[f64]) -> Result<Response> {
        arg("weights_xyz").length(weights.len(), self.beads().len(), "beads")?;
        for (i, weight) in weights.iter().enumerate() {
            element("weights_xyz", i).all_finite(weight)?;
        }
        for (i, &omega) in omega.iter().enumerate().filter(|&(_, &omega)| omega != 0.0) {
            element("omega", i).positive(omega)?;
        }
        self.make_room_for(2)?;
        memory::scratch(omega.len())?;
        let mut distinct: Vec<f64> = omega.iter().copied().filter(|&omega| omega > 0.0).collect();
        distinct.sort_by(f64::total_cmp);
        distinct.dedup();
        let mut probe = Probe::new(self, weights)?;
        let values = probe.sweep(&distinct)?;
        let at_rest =
            if omega.contains(&0.0) { static_limit::find(&mut probe)? } else { StaticLimit::default() };
        let value = |&omega: &f64| {
            if omega == 0.0 {
                at_rest.susceptibility
            } else {
                values[distinct.partition_point(|&other| other < omega)]
            }
        };
        Ok(Response {
            omega: omega.to_vec(),
            susceptibility: omega.iter().map(value).collect(),
            solves: probe.solves,
            static_loss: at_rest.loss,
            acausal: acausal_part(self),
        })
    }
}
