//! The response of a linear observable Φ = c·Q of the displacements, and its thermal spectrum.

use super::probe::Probe;
use super::static_limit::{self, StaticLimit};
use crate::error::{arg, element, require};
use crate::model::ModeForce;
use crate::numerics::memory;
use crate::warning::{WarningKind, warn};
use crate::{C64, Domain, Model, Result, ShapeMode, Vec3};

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
        self.acausal.into_iter().for_each(warn_not_causal);
        let density = |(chi, &omega): (&C64, &f64)| {
            let loss = if omega == 0.0 { self.static_loss } else { chi.im / omega };
            if kt == 0.0 { 0.0 } else { 4.0 * kt * loss }
        };
        Ok(self.susceptibility.iter().zip(&self.omega).map(density).collect())
    }
}

pub(super) fn warn_not_causal(cause: &str) {
    warn(
        WarningKind::NotCausal,
        format_args!(
            "{cause}, which is not causal, so the spectrum breaks equipartition; let it depend on omega"
        ),
    );
}

/// A real response to a real force needs η(-ω) = η(ω)*, which a complex constant breaks.
pub(super) fn acausal_part(model: &Model) -> Option<&'static str> {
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
        let mut probe = Probe::new(self)?;
        probe.model.set_forces(0, &memory::collect(weights.iter().map(|weight| weight.map(C64::from)))?)?;
        probe.response(omega)
    }

    /// The same for an observable of the bodies. Each has six `weights`: for the displacement of its centre along
    /// x, y and z, and for its rotation about them.
    ///
    /// # Errors
    ///
    /// As for [`Domain::response`] and [`Model::set_body_forces`], with weights for each body.
    pub fn body_response(&self, weights: &[[f64; 6]], omega: &[f64]) -> Result<Response> {
        arg("weights").length(weights.len(), self.bodies().len(), "bodies")?;
        weights.iter().enumerate().try_for_each(|(i, weight)| element("weights", i).all_finite(weight))?;
        let load = |weight: &[f64; 6]| [0, 3].map(|first| std::array::from_fn(|c| weight[first + c].into()));
        let mut probe = Probe::new(self)?;
        probe.model.set_body_forces(0, &memory::collect(weights.iter().map(load))?)?;
        probe.response(omega)
    }

    /// The same for the amplitude of one of a soft sphere's shape modes.
    ///
    /// # Errors
    ///
    /// [`InvalidArgument`](crate::Error::InvalidArgument) unless the body is a soft exact sphere. Otherwise as for
    /// [`Domain::response`].
    pub fn shape_response(&self, body: usize, mode: ShapeMode, omega: &[f64]) -> Result<Response> {
        require!(
            self.exact_sphere(body)?.is_soft(),
            "body = {body}: the sphere is rigid, so it has no shape modes"
        );
        let mut probe = Probe::new(self)?;
        probe.model.set_mode_force(ModeForce {
            body,
            mode: ShapeMode::new(mode.degree, mode.order)?,
            force: 1.0.into(),
        });
        probe.response(omega)
    }
}

impl Probe {
    /// At frequencies in any order.
    fn response(mut self, omega: &[f64]) -> Result<Response> {
        for (i, &omega) in omega.iter().enumerate().filter(|&(_, &omega)| omega != 0.0) {
            element("omega", i).positive(omega)?;
        }
        let acausal = acausal_part(&self.model);
        memory::scratch(omega.len())?;
        let mut distinct: Vec<f64> = omega.iter().copied().filter(|&omega| omega > 0.0).collect();
        distinct.sort_by(f64::total_cmp);
        distinct.dedup();
        let values = self.sweep(&distinct)?;
        let at_rest =
            if omega.contains(&0.0) { static_limit::find(&mut self)? } else { StaticLimit::default() };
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
            solves: self.solves,
            static_loss: at_rest.loss,
            acausal,
        })
    }
}
