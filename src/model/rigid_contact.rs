//! What an infinite stiffness of a contact stands for in the equations.
//!
//! It is [`RIGID`] times the impedance of the body itself, which is passive and causal:
//!
//! Z = 6πηR(1 + αR + α²R²/9) - iωm + Z_shear + Z_bending/h² + iK/ω
//!
//! The first term is Stokes' oscillating sphere, the contact's own terms count if they are finite, and h is the height
//! of the centre. Bending and twist have h² times as much. K keeps the contact rigid as ω goes to 0.

use super::contacts::viscoelastic;
use super::{Contact, Model};
use crate::numerics::I;
use crate::{C64, Result};
use std::f64::consts::PI;

/// What a rigid contact still gives, and what rounding then takes from the body's rocking, are both about one over this.
const RIGID: f64 = 1e8;
/// The places of shear and of bending among a contact's constants.
const SHEAR: usize = 0;
const BENDING: usize = 2;

impl Model {
    /// A contact's force per velocity in shear and normal motion, and its torque per rate in bending and twist.
    pub(crate) fn contact_impedances(&self, contact: &Contact, omega: f64) -> Result<[C64; 4]> {
        let own = std::array::from_fn(|mode| {
            contact.stiffness[mode].is_finite().then(|| contact.impedance(mode, omega))
        });
        let rigid = if own.contains(&None) {
            self.rigid_impedances(contact.body, own, omega)?
        } else {
            Default::default()
        };
        Ok(std::array::from_fn(|mode| own[mode].unwrap_or(rigid[mode])))
    }

    /// Those of a contact whose `own` modes, where it has any, are not rigid.
    fn rigid_impedances(&self, body: usize, own: [Option<C64>; 4], omega: f64) -> Result<[C64; 4]> {
        let (fluid, sphere) = (self.fluid_at(omega)?, self.bodies()[body].sphere());
        let beads = || self.bodies()[body].beads().iter().map(|&bead| &self.beads()[bead]);
        let (radius, mass) = match sphere {
            Some(sphere) => (sphere.radius, sphere.volume() * sphere.density),
            None => (
                beads().map(|bead| bead.radius.powi(3)).sum::<f64>().cbrt(),
                beads().map(|bead| bead.excess_mass.abs()).sum(),
            ),
        };
        let (size, lever) = (fluid.alpha(omega) * radius, self.pose(body).centre[2].max(radius).powi(2));
        let liquid = 6.0 * PI * fluid.viscosity() * radius * (1.0 + size + size * size / 9.0);
        let held = own[SHEAR].unwrap_or_default() + own[BENDING].unwrap_or_default() / lever;

        // A rigid body has one stiffness of its own: that which its drag would damp critically.
        let natural = fluid.stokes_drag(radius).powi(2) / (mass + fluid.density() * radius.powi(3));
        let spring = |mode: usize| match sphere.filter(|sphere| sphere.is_soft()) {
            _ if omega == 0.0 => 0.0,
            Some(soft) => soft.stiffnesses().iter().sum::<f64>() + soft.tension.unwrap_or(0.0),
            // A body rocks by the difference of two large terms of its shear, so those must not outgrow its rocking.
            None if mode == SHEAR && own[BENDING].is_some() => 0.0,
            None => natural,
        };
        Ok(std::array::from_fn(|mode| {
            let of_body = liquid - I * omega * mass + held + viscoelastic(spring(mode), 0.0, omega);
            RIGID * of_body * if mode < BENDING { 1.0 } else { lever }
        }))
    }
}

#[cfg(test)]
mod tests {
    use crate::{Boundary, Cell, Fluid, Model};

    #[test]
    fn in_steady_flow_it_is_a_multiple_of_stokes_drag() {
        let mut model = Model::new(Cell::unbounded(Boundary::Wall), Fluid::new(1.0, 1.0).unwrap());
        let stiffness = [0.0, f64::INFINITY, 0.0, f64::INFINITY];
        model.add_sphere_on_contact([0.0; 2], 1.0, 1.0, stiffness, [0.0; 4], Some(1.0)).unwrap();
        let found = model.contact_impedances(&model.contacts()[0], 0.0).unwrap();
        let drag = super::RIGID * 6.0 * std::f64::consts::PI;
        for (found, expected) in found.into_iter().zip([0.0, 1.0, 0.0, 4.0]) {
            assert!((found / drag - expected).norm() < 1e-14);
        }
    }
}
