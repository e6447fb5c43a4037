//! Frequency and dissipation shifts of a quartz crystal, in the small-load approximation.
//!
//! A load impedance Z shifts overtone n by ΔΓ + iΔf = -f₀Z/(πZ_q), and ΔD = 2ΔΓ/(n f₀). The signs are those
//! of exp(-iωt), with Z the stress on the wall over its velocity. See Johannsmann, *The Quartz Crystal
//! Microbalance in Soft Matter Research* (Springer, 2015).

use crate::error::{Arg, arg, element, require};
use crate::stored::record;
use crate::{C64, Domain, Result};
use std::f64::consts::{PI, TAU};

/// A thickness-shear resonator.
///
/// ```
/// use oscistokes::{C64, Resonator};
///
/// // Sauerbrey's law: on a 5 MHz crystal, a rigid film of 17.6 ng/cm² gives Δf/n = -1 Hz.
/// let crystal = Resonator::new(5e6, Resonator::QUARTZ)?;
/// let film = C64::new(0.0, crystal.omega(3) * 17.6e-8);
/// assert!((crystal.shifts(film, 3)?.frequency_per_overtone + 1.0).abs() < 1e-12);
/// # Ok::<(), oscistokes::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Resonator {
    fundamental: f64,
    impedance: f64,
}

/// What one overtone reports.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Shifts {
    /// Δf.
    pub frequency: f64,
    /// Δf/n.
    pub frequency_per_overtone: f64,
    /// ΔΓ, the shift of the half bandwidth.
    pub half_bandwidth: f64,
    /// ΔD, as a pure number.
    pub dissipation: f64,
    /// -ΔD/(Δf/n); zero if Δf is.
    pub acoustic_ratio: f64,
}

pub(super) fn check_overtone(name: Arg, overtone: u32) -> Result<()> {
    require!(overtone > 0, "{name} = 0: overtones start at 1");
    Ok(())
}

impl Resonator {
    /// The acoustic impedance of AT-cut quartz, in kg/(m² s).
    pub const QUARTZ: f64 = 8.8e6;

    /// A resonator of fundamental frequency `f0` and acoustic impedance `z_q`.
    ///
    /// # Errors
    ///
    /// [`InvalidArgument`](crate::Error::InvalidArgument) unless both numbers are positive and finite.
    pub fn new(f0: f64, z_q: f64) -> Result<Self> {
        arg("f0").positive(f0)?;
        arg("z_q").positive(z_q)?;
        Ok(Self { fundamental: f0, impedance: z_q })
    }

    /// The angular frequency of an overtone.
    pub fn omega(&self, overtone: u32) -> f64 {
        TAU * self.fundamental * f64::from(overtone)
    }

    /// The shifts that a load impedance causes.
    ///
    /// # Errors
    ///
    /// [`InvalidArgument`](crate::Error::InvalidArgument) if the impedance is not finite, or the overtone
    /// is 0.
    pub fn shifts(&self, impedance: C64, overtone: u32) -> Result<Shifts> {
        arg("z").all_finite_complex(&[impedance])?;
        check_overtone(arg("overtone"), overtone)?;
        let n = f64::from(overtone);
        let shift = -self.fundamental * impedance / (PI * self.impedance);
        let dissipation = 2.0 * shift.re / (n * self.fundamental);
        Ok(Shifts {
            frequency: shift.im,
            frequency_per_overtone: shift.im / n,
            half_bandwidth: shift.re,
            dissipation,
            acoustic_ratio: if shift.im == 0.0 { 0.0 } else { -dissipation * n / shift.im },
        })
    }

    /// The shifts are linear in the impedance Z. These are Δf/n per unit of Im Z, and ΔD per unit of Re Z.
    pub(crate) fn shifts_per_impedance(&self, overtone: u32) -> Result<[f64; 2]> {
        let unit = self.shifts(C64::new(1.0, 1.0), overtone)?;
        Ok([unit.frequency_per_overtone, unit.dissipation])
    }

    /// Solves `domain` at each overtone. The shifts are relative to the bare liquid.
    ///
    /// # Errors
    ///
    /// [`InvalidArgument`](crate::Error::InvalidArgument) if an overtone is 0. Otherwise as for
    /// [`Domain::solve`] and [`Solution::impedance`](crate::Solution::impedance).
    pub fn sweep(&self, domain: &mut Domain, overtones: &[u32]) -> Result<Vec<Shifts>> {
        domain.cell().require_wall("a resonator")?;
        overtones.iter().enumerate().try_for_each(|(i, &n)| check_overtone(element("overtones", i), n))?;
        overtones
            .iter()
            .map(|&n| self.shifts(domain.solve_for_load(self.omega(n))?.impedance()?, n))
            .collect()
    }
}

record!(Resonator { fundamental, impedance } check |crystal: &Resonator| Resonator::new(crystal.fundamental, crystal.impedance));

#[cfg(test)]
mod tests {
    use super::*;
    use crate::Fluid;

    #[test]
    fn a_rigid_film_gives_sauerbreys_shift() {
        let crystal = Resonator::new(5e6, Resonator::QUARTZ).unwrap();
        let mass_per_area = 1e-6;
        let shifts = crystal.shifts(C64::new(0.0, crystal.omega(3) * mass_per_area), 3).unwrap();
        let sauerbrey = -2.0 * 5e6 * 5e6 * mass_per_area / Resonator::QUARTZ;
        assert!((shifts.frequency_per_overtone / sauerbrey - 1.0).abs() < 1e-14);
        assert_eq!(shifts.dissipation, 0.0);
    }

    #[test]
    fn water_gives_kanazawa_and_gordons_shift() {
        let crystal = Resonator::new(5e6, Resonator::QUARTZ).unwrap();
        let load = Fluid::new(1e-3, 1e3).unwrap().bare_impedance(crystal.omega(1)).unwrap();
        let shifts = crystal.shifts(load, 1).unwrap();
        let expected = -5e6f64.powf(1.5) * (1e-3 * 1e3 / PI).sqrt() / Resonator::QUARTZ;
        assert!((shifts.frequency / expected - 1.0).abs() < 1e-14);
        assert!((shifts.half_bandwidth / expected + 1.0).abs() < 1e-14);
    }
}
