//! The load, averaged over an ensemble.

use super::arrangement::Arrangement;
use super::{Ensemble, Resonator, Shifts};
use crate::error::{arg, element, require};
use crate::model::viscoelastic;
use crate::numerics::statistics::error_shares;
use crate::numerics::{ZERO, memory, parallel};
use crate::solve::{Load, Retention, Solver};
use crate::{C64, Domain, Error, Model, Result};

/// Nanoseconds for one member's term in one entry of a map, to decide on threads.
const MAP_TERM_TIME: f64 = 5.0;

/// An ensemble's mean, with its standard error.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Average<T> {
    /// The weighted mean.
    pub mean: T,
    /// For frames, taken as independent: that of each real number, infinite for one frame. Else zero.
    pub standard_error: T,
}

/// One member's load as a function of its linker's impedance ζ = ik/ω + ξ.
///
/// A relaxed linker changes the system by rank one, so the load is L + L'ζ/(1 + mζ).
struct TetherLaw {
    /// L, with no linker.
    load: C64,
    /// L'.
    slope: C64,
    /// m, the mobility along the linker.
    mobility: C64,
}

impl TetherLaw {
    /// From two solves, with no linker and with a dashpot of about the structure's `drag`.
    fn measure(solver: &mut Solver, model: &mut Model, omega: f64, drag: f64) -> Result<Self> {
        let mut solve = |friction: f64| {
            let mut linker = model.linkers()[0];
            linker.bond.stiffness = 0.0;
            linker.bond.friction = friction;
            model.set_linkers(0, &[linker])?;
            solver.solve_again(model, omega)
        };
        let loose = solve(0.0)?;
        let load = loose.load()?;
        let slope = loose.gradient()?.linkers[0].friction;
        let damped_slope = solve(drag)?.gradient()?.linkers[0].friction;
        // The slope falls as 1/(1 + mζ)². A passive structure has Re(1 + m drag) > 0, which picks the root.
        let mobility = ((slope / damped_slope).sqrt() - 1.0) / drag;
        Ok(if mobility.is_finite() {
            Self { load, slope, mobility }
        } else {
            Self { load, slope: ZERO, mobility: ZERO }
        })
    }

    fn at(&self, zeta: C64) -> C64 {
        self.load + self.slope * zeta / (1.0 + self.mobility * zeta)
    }
}

impl Ensemble {
    /// `work` on a copy of the model in the shape of each member, in the members' order.
    fn each<T>(
        &self,
        domain: &Domain,
        mut work: impl FnMut(&mut Solver, &mut Model) -> Result<T>,
    ) -> Result<Vec<T>> {
        domain.make_room_for(1)?;
        memory::scratch(self.weights().len())?;
        let arrangement = Arrangement::new(Some(self), domain)?;
        let mut solver = domain.assistant(Retention::LastFrequency);
        let mut model = Model::clone(domain);
        let mut results: Vec<Option<T>> = self.weights().iter().map(|_| None).collect();
        for member in arrangement.groups().into_iter().flatten() {
            arrangement.arrange(member, &mut model)?;
            results[member] = Some(work(&mut solver, &mut model)?);
        }
        Ok(results.into_iter().flatten().collect())
    }

    fn average(
        &self,
        domain: &Domain,
        omega: f64,
        quantity: fn(&Load) -> Result<C64>,
    ) -> Result<Average<C64>> {
        let values = self.each(domain, |solver, model| {
            // Frames share no mobility, so keeping its matrix would gain nothing.
            let solution = if self.is_sampled() {
                solver.solve_for_load(model, omega)
            } else {
                solver.solve_again(model, omega).map(Load::from)
            };
            quantity(&solution?)
        })?;
        let mean: C64 = values.iter().zip(self.weights()).map(|(value, weight)| value * weight).sum();
        let error = |part: fn(C64) -> f64| match values.len() {
            _ if !self.is_sampled() => 0.0,
            1 => f64::INFINITY,
            _ => error_shares(&values).map(|share| part(share).powi(2)).sum::<f64>().sqrt(),
        };
        Ok(Average { mean, standard_error: C64::new(error(|z| z.re), error(|z| z.im)) })
    }

    /// The mean load of the structure in `domain`.
    ///
    /// # Errors
    ///
    /// [`Error::InvalidArgument`] if the ensemble does not suit the structure: tethers need exactly one
    /// linker, and frames the same number of beads. Otherwise as for [`Domain::solve`] and
    /// [`Solution::load`](crate::Solution::load).
    pub fn load(&self, domain: &Domain, omega: f64) -> Result<Average<C64>> {
        self.average(domain, omega, Load::load)
    }

    /// The mean shifts at one overtone. The acoustic ratio is that of the means, with no error given.
    ///
    /// # Errors
    ///
    /// As for [`Ensemble::load`], [`Solution::impedance`](crate::Solution::impedance) and [`Resonator::shifts`].
    pub fn shifts(&self, domain: &Domain, resonator: &Resonator, overtone: u32) -> Result<Average<Shifts>> {
        let impedance = self.average(domain, resonator.omega(overtone), Load::impedance)?;
        // Δf follows the imaginary part and ΔD the real one. These are their sizes per unit of each.
        let unit = resonator.shifts(C64::new(-1.0, -1.0), overtone)?;
        let C64 { re, im } = impedance.standard_error;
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
    /// The whole map takes two solves for each member.
    ///
    /// # Errors
    ///
    /// [`Error::Unsupported`] for frames, and [`Error::InvalidArgument`] if `omega` is not positive or a
    /// constant is negative. Otherwise as for [`Ensemble::load`] and [`Solution::gradient`](crate::Solution::gradient).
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
        let laws = self.each(domain, |solver, model| TetherLaw::measure(solver, model, omega, drag))?;
        let time = MAP_TERM_TIME * map.len() as f64 * laws.len() as f64;
        let threads = parallel::worthwhile(domain.settings().threads(), time);
        parallel::for_each(threads, map.chunks_mut(friction.len().max(1)).zip(stiffness), |(row, &k)| {
            for (mean, &xi) in row.iter_mut().zip(friction) {
                let zeta = viscoelastic(k, xi, omega);
                *mean = laws.iter().zip(self.weights()).map(|(law, weight)| weight * law.at(zeta)).sum();
            }
        });
        Ok(map)
    }
}
