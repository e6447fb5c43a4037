//! Viscosities that depend on the frequency. Phasors go as exp(-iωt), so η = η' + iη'' with η'' ≥ 0.

use super::{Fluid, Model};
use crate::error::{arg, element, require};
use crate::numerics::{I, ONE, memory};
use crate::stored::{Codec, Reader, Writer};
use crate::warning::{WarningKind, warn};
use crate::{C64, Error, Result};
use std::f64::consts::FRAC_PI_2;
use std::sync::Arc;

/// A frequency within this relative distance of a table's end counts as inside it, so that a table
/// typed to four digits covers the overtones it was measured at.
const TABLE_SLACK: f64 = 1e-3;

/// One relaxation of a Maxwell or Jeffreys liquid: a spring of modulus η/τ in series with a dashpot η.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Relaxation {
    /// η, what it adds to the steady viscosity.
    pub viscosity: f64,
    /// τ, the time in which its stress relaxes.
    pub time: f64,
}

impl Relaxation {
    /// A relaxation of viscosity η and time τ.
    pub fn new(viscosity: f64, time: f64) -> Self {
        Self { viscosity, time }
    }
}

#[derive(Clone, Debug, PartialEq)]
enum ViscosityLaw {
    Maxwell { solvent: f64, relaxations: Arc<[Relaxation]> },
    Power { solvent: f64, viscosity: f64, omega: f64, exponent: f64 },
    Table { omega: Arc<[f64]>, viscosity: Arc<[C64]> },
}

/// How a liquid's complex viscosity depends on the frequency; see [`Model::set_rheology`].
///
/// ```
/// use oscistokes::{C64, Relaxation, Rheology};
///
/// let jeffreys = Rheology::maxwell(1.0, &[Relaxation::new(4.0, 0.5)])?;
/// assert_eq!(jeffreys.viscosity(2.0), C64::new(3.0, 2.0));
/// # Ok::<(), oscistokes::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq)]
pub struct Rheology(ViscosityLaw);

impl Rheology {
    /// η = solvent + Σ ηₖ/(1 - iωτₖ). One relaxation is Jeffreys' liquid, or with no solvent Maxwell's.
    ///
    /// # Errors
    ///
    /// [`Error::InvalidArgument`] if a constant is negative, or if the viscosities sum to zero.
    pub fn maxwell(solvent: f64, relaxations: &[Relaxation]) -> Result<Self> {
        arg("solvent_viscosity").non_negative(solvent)?;
        for (i, relaxation) in relaxations.iter().enumerate() {
            element("viscosities", i).non_negative(relaxation.viscosity)?;
            element("relaxation_times", i).non_negative(relaxation.time)?;
        }
        let steady = solvent + relaxations.iter().map(|relaxation| relaxation.viscosity).sum::<f64>();
        arg("the sum of solvent_viscosity and viscosities").positive(steady)?;
        memory::scratch(relaxations.len())?;
        Ok(Self(ViscosityLaw::Maxwell { solvent, relaxations: relaxations.into() }))
    }

    /// η = solvent + viscosity (-iω/omega)^(exponent - 1): both moduli grow as ω^exponent, as in a
    /// critical gel. An exponent of 1 is a Newtonian liquid.
    ///
    /// # Errors
    ///
    /// [`Error::InvalidArgument`] if the exponent is not above 0 and at most 1, if `solvent` is
    /// negative, or if another constant is not positive.
    pub fn power_law(solvent: f64, viscosity: f64, omega: f64, exponent: f64) -> Result<Self> {
        arg("solvent_viscosity").non_negative(solvent)?;
        arg("viscosity").positive(viscosity)?;
        arg("reference_omega").positive(omega)?;
        require!(exponent > 0.0 && exponent <= 1.0, "exponent = {exponent:?}: must be above 0 and at most 1");
        Ok(Self(ViscosityLaw::Power { solvent, viscosity, omega, exponent }))
    }

    /// Measured viscosities at angular frequencies in any order. Between them ln η is linear in ln ω,
    /// which is exact for a power law. Beyond them the nearest holds, with a warning.
    ///
    /// # Errors
    ///
    /// [`Error::InvalidArgument`] if the table is empty, if a frequency is repeated or not positive,
    /// or if [`Fluid::viscoelastic`] would refuse a viscosity.
    pub fn table(omega: &[f64], viscosity: &[C64]) -> Result<Self> {
        arg("viscosities").length(viscosity.len(), omega.len(), "frequencies")?;
        require!(!omega.is_empty(), "n = 0: a table needs at least one frequency");
        for i in 0..omega.len() {
            element("omega", i).positive(omega[i])?;
            Fluid::check_viscosity(element("viscosities", i), viscosity[i])?;
        }
        memory::scratch(omega.len())?;
        let mut order: Vec<usize> = (0..omega.len()).collect();
        order.sort_by(|&a, &b| omega[a].total_cmp(&omega[b]));
        for (&a, &b) in order.iter().zip(&order[1..]) {
            require!(omega[a] < omega[b], "omega[{b}] = {:?}: it repeats omega[{a}]", omega[b]);
        }
        Ok(Self(ViscosityLaw::Table {
            omega: order.iter().map(|&i| omega[i]).collect(),
            viscosity: order.iter().map(|&i| viscosity[i]).collect(),
        }))
    }

    /// η' + iη'' at an angular frequency.
    pub fn viscosity(&self, omega: f64) -> C64 {
        match &self.0 {
            ViscosityLaw::Maxwell { solvent, relaxations } => {
                let relaxed = |mode: &Relaxation| mode.viscosity / (ONE - I * omega * mode.time);
                solvent + relaxations.iter().map(relaxed).sum::<C64>()
            }
            ViscosityLaw::Power { solvent, viscosity, omega: reference, exponent } => {
                let size = viscosity * (omega / reference).powf(exponent - 1.0);
                solvent + C64::from_polar(size, FRAC_PI_2 * (1.0 - exponent))
            }
            ViscosityLaw::Table { omega: nodes, viscosity } => interpolate(nodes, viscosity, omega),
        }
    }

    /// The longest time for which the liquid remembers, as far as its law names one.
    pub(crate) fn memory(&self) -> f64 {
        match &self.0 {
            ViscosityLaw::Maxwell { relaxations, .. } => {
                relaxations.iter().map(|mode| mode.time).fold(0.0, f64::max)
            }
            ViscosityLaw::Power { omega, .. } => omega.recip(),
            ViscosityLaw::Table { omega, .. } => omega[0].recip(),
        }
    }

    /// Whether it is a table, which has kinks and need not be causal.
    pub(crate) fn is_table(&self) -> bool {
        matches!(self.0, ViscosityLaw::Table { .. })
    }
}

fn interpolate(nodes: &[f64], viscosity: &[C64], omega: f64) -> C64 {
    let above = nodes.partition_point(|&node| node <= omega);
    if above == 0 || above == nodes.len() {
        let nearest = above.saturating_sub(1);
        if (omega / nodes[nearest] - 1.0).abs() > TABLE_SLACK {
            warn(
                WarningKind::Extrapolated,
                format_args!(
                    "omega = {omega:.4e} lies outside the table of viscosities, so the value at {:.4e} was used; \
                     extend the table",
                    nodes[nearest]
                ),
            );
        }
        return viscosity[nearest];
    }
    let below = above - 1;
    let share = (omega / nodes[below]).ln() / (nodes[above] / nodes[below]).ln();
    let value = viscosity[below] * (viscosity[above] / viscosity[below]).powf(share);
    // Rounding must not carry the phase out of the range that both neighbours keep.
    C64::new(value.re.max(Fluid::LEAST_LOSS_TANGENT * value.im), value.im.max(0.0))
}

impl Model {
    /// Lets the viscosity depend on the frequency, until the next [`Model::set_fluid`]. The density stays.
    pub fn set_rheology(&mut self, rheology: Rheology) {
        self.rheology = Some(rheology);
    }

    /// Scales the liquid's density and nothing else, so that its inertia can be made negligible.
    pub(crate) fn lighten_fluid(&mut self, factor: f64) {
        self.fluid = self.fluid.lightened(factor);
    }

    /// How the viscosity depends on the frequency, if it does.
    pub fn rheology(&self) -> Option<&Rheology> {
        self.rheology.as_ref()
    }

    /// The liquid as a solve at this angular frequency sees it.
    ///
    /// # Errors
    ///
    /// [`Error::InvalidArgument`] if `omega` is negative, or if the viscosity there is infinite or has
    /// a loss tangent below [`Fluid::LEAST_LOSS_TANGENT`].
    pub fn fluid_at(&self, omega: f64) -> Result<Fluid> {
        arg("omega").non_negative(omega)?;
        let Some(rheology) = &self.rheology else { return Ok(self.fluid) };
        Fluid::viscoelastic(rheology.viscosity(omega), self.fluid.density())
            .map_err(|error: Error| error.within(format_args!("omega = {omega:?}")))
    }
}

impl Codec for Rheology {
    fn write(&self, out: &mut Writer) {
        match &self.0 {
            ViscosityLaw::Maxwell { solvent, relaxations } => out.put(&0u8).put(solvent).list(relaxations),
            ViscosityLaw::Power { solvent, viscosity, omega, exponent } => {
                out.put(&1u8).put(&[*solvent, *viscosity, *omega, *exponent])
            }
            ViscosityLaw::Table { omega, viscosity } => out.put(&2u8).list(omega).list(viscosity),
        };
    }

    fn read(input: &mut Reader<'_>) -> Result<Self> {
        match input.variant(3)? {
            0 => Self::maxwell(input.get()?, &input.get::<Vec<_>>()?),
            1 => Self::power_law(input.get()?, input.get()?, input.get()?, input.get()?),
            _ => Self::table(&input.get::<Vec<_>>()?, &input.get::<Vec<_>>()?),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_power_law_has_the_modulus_of_a_critical_gel() {
        let gel = Rheology::power_law(0.0, 3.0, 2.0, 0.5).unwrap();
        let modulus = -I * 8.0 * gel.viscosity(8.0);
        assert!((modulus - C64::from_polar(12.0, -0.5 * FRAC_PI_2)).norm() < 1e-13);
    }

    #[test]
    fn a_table_is_exact_for_a_power_law() {
        let gel = Rheology::power_law(0.0, 3.0, 2.0, 0.7).unwrap();
        let nodes = [50.0, 0.1, 4.0];
        let table = Rheology::table(&nodes, &nodes.map(|omega| gel.viscosity(omega))).unwrap();
        for omega in [0.1, 0.3, 4.0, 17.0, 50.0] {
            assert!((table.viscosity(omega) / gel.viscosity(omega) - 1.0).norm() < 1e-14);
        }
    }
}
