//! The load, averaged over an ensemble.

use super::arrangement::Arrangement;
use super::{Ensemble, Resonator, Shifts};
use crate::error::{arg, element, require};
use crate::numerics::{I, ZERO, memory, parallel};
use crate::{C64, Domain, Error, Result, Route, Solution};

/// Up to this many beads, solves that share a mobility keep its matrix and factor it.
const DIRECT_BEADS: usize = 300;

/// An ensemble's mean, with its standard error.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Average<T> {
    /// The weighted mean.
    pub mean: T,
    /// For frames, taken as independent: that of each real number, infinite for one frame. Else zero.
    pub standard_error: T,
}

impl Domain {
    /// Solves one of many systems that differ only in the structure's constants.
    pub(super) fn solve_again(&mut self, omega: f64) -> Result<Solution> {
        self.solve_by(omega, if self.beads().len() <= DIRECT_BEADS { Route::Mobility } else { Route::Auto })
    }
}

impl Ensemble {
    /// `work` on a copy of `domain` in the shape of each member, in the members' order.
    fn each<T>(&self, domain: &Domain, mut work: impl FnMut(&mut Domain) -> Result<T>) -> Result<Vec<T>> {
        domain.make_room_for(1)?;
        memory::scratch(self.weights().len())?;
        let arrangement = Arrangement::new(Some(self), domain)?;
        let mut copy = domain.working_copy();
        let mut results = Vec::new();
        for member in arrangement.groups().into_iter().flatten() {
            arrangement.arrange(member, &mut copy)?;
            results.push((member, work(&mut copy)?));
        }
        results.sort_by_key(|result| result.0);
        Ok(results.into_iter().map(|result| result.1).collect())
    }

    fn average(
        &self,
        domain: &Domain,
        omega: f64,
        quantity: fn(&Solution) -> Result<C64>,
    ) -> Result<Average<C64>> {
        let values = self.each(domain, |member| {
            quantity(&if self.is_sampled() { member.solve(omega) } else { member.solve_again(omega) }?)
        })?;
        let mean: C64 = values.iter().zip(self.weights()).map(|(value, weight)| value * weight).sum();
        let error = |part: fn(C64) -> f64| match values.len() {
            _ if !self.is_sampled() => 0.0,
            1 => f64::INFINITY,
            n => (values.iter().map(|value| part(value - mean).powi(2)).sum::<f64>() / (n * (n - 1)) as f64)
                .sqrt(),
        };
        Ok(Average { mean, standard_error: C64::new(error(|z| z.re), error(|z| z.im)) })
    }

    /// The mean load of the structure in `domain`.
    pub fn load(&self, domain: &Domain, omega: f64) -> Result<Average<C64>> {
        self.average(domain, omega, Solution::load)
    }

    /// The mean shifts at one overtone. The acoustic ratio is that of the means, with no error given.
    pub fn shifts(&self, domain: &Domain, resonator: &Resonator, overtone: u32) -> Result<Average<Shifts>> {
        let impedance = self.average(domain, resonator.omega(overtone), Solution::impedance)?;
        let (unit, C64 { re, im }) =
            (resonator.shifts(C64::new(-1.0, -1.0), overtone)?, impedance.standard_error);
        let standard_error = Shifts {
            frequency: unit.frequency * im,
            frequency_per_overtone: unit.frequency_per_overtone * im,
            half_bandwidth: unit.half_bandwidth * re,
            dissipation: unit.dissipation * re,
            acoustic_ratio: 0.0,
        };
        Ok(Average { mean: resonator.shifts(impedance.mean, overtone)?, standard_error })
    }

    /// The mean load for every stiffness and friction of the tether, with the friction running fastest.
    ///
    /// A relaxed linker of impedance ζ = ik/ω + ξ changes the system by rank one, so each member's load
    /// is L + L'ζ/(1 + mζ). Two solves give L, L' and the mobility m along the linker, for the whole map.
    pub fn tether_map(
        &self,
        domain: &Domain,
        omega: f64,
        stiffness: &[f64],
        friction: &[f64],
    ) -> Result<Vec<C64>> {
        if self.is_sampled() {
            return Err(Error::Unsupported(
                "a map over the tether's constants needs a tether ensemble, not frames".into(),
            ));
        }
        arg("omega").positive(omega)?;
        stiffness.iter().enumerate().try_for_each(|(i, &k)| element("stiffness", i).non_negative(k))?;
        friction.iter().enumerate().try_for_each(|(i, &xi)| element("friction", i).non_negative(xi))?;
        require!(
            stiffness.len().checked_mul(friction.len()).is_some(),
            "stiffness, friction: the map is impossibly large"
        );
        let mut map = memory::filled(stiffness.len() * friction.len(), ZERO)?;
        let drag = domain.fluid_at(omega)?.stokes_drag(domain.equivalent_radius());
        let members = self.each(domain, |member| {
            let mut with_friction = |friction: f64| -> Result<(C64, C64)> {
                let mut linker = member.linkers()[0];
                (linker.bond.stiffness, linker.bond.friction) = (0.0, friction);
                member.set_linkers(0, &[linker])?;
                let solution = member.solve_again(omega)?;
                Ok((solution.load()?, solution.gradient()?.linkers[0].friction))
            };
            let ((load, slope), (_, damped_slope)) = (with_friction(0.0)?, with_friction(drag)?);
            // Re(1 + m drag) > 0 for a passive structure, which picks the root.
            let mobility = ((slope / damped_slope).sqrt() - 1.0) / drag;
            Ok(if mobility.is_finite() { [load, slope, mobility] } else { [load, ZERO, ZERO] })
        })?;
        let threads =
            parallel::worthwhile(domain.settings.threads(), 5.0 * map.len() as f64 * members.len() as f64);
        parallel::for_each(threads, map.chunks_mut(friction.len().max(1)).zip(stiffness), |(row, k)| {
            for (mean, xi) in row.iter_mut().zip(friction) {
                let zeta = I * k / omega + xi;
                *mean = members
                    .iter()
                    .zip(self.weights())
                    .map(|([load, slope, m], weight)| weight * (load + slope * zeta / (1.0 + m * zeta)))
                    .sum();
            }
        });
        Ok(map)
    }
}
