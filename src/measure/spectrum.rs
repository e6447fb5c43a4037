//! The response of a linear observable Φ = c·Q of the beads' displacements, and its thermal spectrum.

use super::rational::ContinuedFraction;
use super::static_limit::{self, StaticLimit};
use crate::error::{arg, element};
use crate::numerics::{I, ZERO, memory, vec3};
use crate::warning::{WarningKind, warn};
use crate::{C64, Domain, Model, Result, Rheology, Vec3};

/// Up to this many frequencies are each solved; beyond, most are interpolated.
const FEW: usize = 16;
/// If this many samples leave the interpolant unsettled, every frequency is solved.
const MOST_SAMPLES: usize = 120;
/// The interpolant has settled once this many samples in a row have changed it nowhere.
const CONFIRMATIONS: usize = 3;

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

/// A domain with the wall at rest, and the observable's weights as the only external forces.
pub(super) struct Probe<'a> {
    pub domain: Domain,
    weights: &'a [Vec3],
    pub solves: usize,
}

impl<'a> Probe<'a> {
    fn new(domain: &Domain, weights: &'a [Vec3]) -> Result<Self> {
        let mut domain = domain.working_copy();
        if domain.cell().has_wall() {
            domain.set_wall_velocity([ZERO; 2])?;
        }
        domain.set_forces(0, &weights.iter().map(|weight| weight.map(C64::from)).collect::<Vec<_>>())?;
        Ok(Self { domain, weights, solves: 0 })
    }

    /// χ = (i/ω) c·U.
    pub fn susceptibility(&mut self, omega: f64) -> Result<C64> {
        self.solves += 1;
        let solution = self.domain.solve(omega)?;
        let rates =
            self.weights.iter().zip(solution.velocities()).map(|(&weight, u)| vec3::project(weight, u));
        Ok(I / omega * rates.sum::<C64>())
    }

    /// χ at ascending positive frequencies.
    fn sweep(&mut self, omega: &[f64]) -> Result<Vec<C64>> {
        let mut known = vec![None; omega.len()];
        // A callback's dependence on frequency need not be smooth, and a table's is not.
        let is_smooth =
            !self.domain.has_block_callback() && !self.domain.rheology().is_some_and(Rheology::is_table);
        if omega.len() > FEW && self.domain.settings.interpolate && is_smooth {
            interpolate(omega, &mut known, self.domain.tolerance(), &mut |omega| self.susceptibility(omega))?;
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

/// Fills `known` with χ from a few solves, or with those solves alone if that fails.
///
/// The dynamic stiffness 1/χ is nearly rational in √ω: the hydrodynamics is smooth in it, and the
/// structure adds only poles. Each sample goes where the last one changed the interpolant most. Changes
/// are measured against the dissipative part, which alone sets the spectrum and the widths of its peaks.
fn interpolate(
    omega: &[f64],
    known: &mut [Option<C64>],
    tolerance: f64,
    solve: &mut impl FnMut(f64) -> Result<C64>,
) -> Result<()> {
    let last = omega.len() - 1;
    let x: Vec<f64> = omega.iter().map(|value| (value / omega[last]).sqrt()).collect();
    let (mut fraction, mut stiffness) = (ContinuedFraction::default(), vec![ZERO; omega.len()]);
    let (mut next, mut settled) = (0, 0);
    for count in 0..MOST_SAMPLES.min(omega.len()) {
        let sample = solve(omega[next])?;
        known[next] = Some(sample);
        if !(sample.im > 0.0 && fraction.add(x[next], sample.inv())) {
            break;
        }
        let mut largest = 0.0;
        for i in (0..=last).filter(|&i| known[i].is_none()) {
            let value = fraction.at(x[i]);
            let change = if value.im < 0.0 { (value - stiffness[i]).norm() / -value.im } else { f64::NAN };
            let change = if change.is_nan() { f64::INFINITY } else { change };
            stiffness[i] = value;
            if change >= largest {
                (largest, next) = (change, i);
            }
        }
        settled = if largest <= tolerance { settled + 1 } else { 0 };
        if settled == CONFIRMATIONS {
            known
                .iter_mut()
                .zip(stiffness)
                .for_each(|(known, stiffness)| *known = known.or(Some(stiffness.inv())));
            break;
        }
        // The first samples span the range, whatever the interpolant thinks.
        let spread = [last, last / 2, last / 4, 3 * last / 4];
        next = spread.get(count).copied().unwrap_or(next);
    }
    Ok(())
}
