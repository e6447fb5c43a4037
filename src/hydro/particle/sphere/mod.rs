//! The exact sphere, rigid or soft. It fills its ball, so the ball's rows are the motion of its surface, and its own
//! block and its shear wave are the ball's, whatever it is made of.

mod degrees;
mod material;
mod mechanics;
mod patch;
mod state;

pub use state::SphereState;

use super::contract::{Conditions, Demands, Grip, Mechanics, Particle, ParticleKind, ParticleState, Size};
use crate::hydro::balls::{Degrees, Hub, LoneBall};
use crate::hydro::{Price, ShearWave};
use crate::model::{Body, ExactSphere, Motion, RIGID_MOTIONS, ShapeMode};
use crate::numerics::Report;
use crate::numerics::dense::BlockDiagonal;
use crate::{C64, Result, Vec3};
use faer::Mat;
use std::sync::Arc;

/// The own block falls into a set of rows for each order and family. Of n rows, a set has about this times √n.
const SET_SHARE: f64 = 3.0;

pub struct SphereKind;

impl ParticleKind for SphereKind {
    fn hub(&self, index: usize, body: &Body) -> Option<Hub> {
        let &ExactSphere { centre, radius, .. } = body.sphere()?;
        let is_moving = body.motion() == Motion::Free;
        Some(Hub { noun: "exact sphere", body: index, centre, radius, reach: radius, is_moving })
    }

    fn particles(&self, demands: &[Demands<'_>], conditions: Conditions) -> Result<Vec<Arc<dyn Particle>>> {
        let particle = |demands: &Demands<'_>| -> Result<Arc<dyn Particle>> {
            let sphere = *demands.body.sphere().expect("it was given a sphere's hub");
            let freedom = match demands.body.motion() {
                Motion::WithWall => Freedom::Stuck,
                Motion::Free if sphere.is_soft() => Freedom::Soft,
                Motion::Free => Freedom::Rigid,
            };
            let degrees = degrees::choose(&sphere, demands, conditions)?;
            Ok(Arc::new(SphereParticle {
                body: demands.index,
                sphere,
                freedom,
                degrees,
                mode: demands.mode,
                conditions,
            }))
        };
        demands.iter().map(particle).collect()
    }

    #[cfg(test)]
    fn specimens(&self) -> Vec<super::contract::tests::Specimen> {
        use crate::{Interior, Membrane};
        vec![
            |model, [x, y]| model.add_exact_sphere([x, y, 1.0], 1.0, 3.0, Motion::WithWall),
            |model, [x, y]| model.add_exact_sphere([x, y, 1.2], 0.8, 3.0, Motion::Free),
            |model, [x, y]| {
                let body = model.add_exact_sphere([x, y, 1.4], 0.9, 3.0, Motion::Free)?;
                model.set_sphere_interior(body, Interior::new(2.0, 0.3))?;
                model.set_sphere_membrane(body, Membrane::new([1.0, 9.0, 0.2], [0.1; 3], 0.2))?;
                model.set_sphere_tension(body, 0.5)?;
                model.set_contact_radius(body, 1.5).map(|()| body)
            },
        ]
    }
}

/// What a sphere's unknowns are.
#[derive(Clone, Copy, Debug)]
enum Freedom {
    /// It has none, and moves with the wall.
    Stuck,
    /// Its centre's velocity, and then its angular velocity times its radius.
    Rigid,
    /// The velocities of all its rows.
    Soft,
}

#[derive(Debug)]
struct SphereParticle {
    body: usize,
    sphere: ExactSphere,
    freedom: Freedom,
    degrees: Degrees,
    mode: Option<ShapeMode>,
    conditions: Conditions,
}

impl SphereParticle {
    fn ball(&self) -> LoneBall {
        let Conditions { fluid, omega, has_wall, .. } = self.conditions;
        let ExactSphere { centre, radius, .. } = self.sphere;
        LoneBall {
            x: fluid.alpha(omega) * radius,
            height: has_wall.then(|| centre[2] / radius),
            degrees: self.degrees,
        }
    }
}

impl Particle for SphereParticle {
    fn degrees(&self) -> Degrees {
        self.degrees
    }

    fn size(&self) -> Size {
        let rows = self.degrees.rows();
        let unknowns = match self.freedom {
            Freedom::Stuck => 0,
            Freedom::Rigid => RIGID_MOTIONS,
            Freedom::Soft => rows,
        };
        Size { rows, unknowns, block_entries: SET_SHARE * rows as f64 * (rows as f64).sqrt() }
    }

    fn key(&self) -> Vec<u64> {
        let Degrees { coupled, orders, highest } = self.degrees;
        let lengths = [self.sphere.radius, self.sphere.centre[2]].map(f64::to_bits);
        lengths.into_iter().chain([coupled, orders, highest].map(|degree| degree as u64)).collect()
    }

    fn own_price(&self) -> Price {
        self.ball().price()
    }

    fn own_block(&self, report: Report<'_>) -> Result<BlockDiagonal<Mat<C64>>> {
        self.ball().block((self.conditions.fluid.viscosity() * self.sphere.radius).inv(), report)
    }

    fn shear_wave(&self) -> ShearWave {
        self.ball().shear_wave()
    }

    fn mechanics(&self) -> Mechanics {
        let Conditions { fluid, omega, .. } = self.conditions;
        let own = match self.freedom {
            Freedom::Stuck => Mechanics::default(),
            Freedom::Rigid => mechanics::of_rigid(&self.sphere, fluid, omega),
            Freedom::Soft => mechanics::of_soft(&self.sphere, self.degrees, self.mode, fluid, omega),
        };
        Mechanics { excess_mass: (self.sphere.density - fluid.density()) * self.sphere.volume(), ..own }
    }

    fn grip(&self, arm: Vec3) -> Grip {
        match self.freedom {
            Freedom::Stuck => Grip::default(),
            Freedom::Rigid => mechanics::rigid_grip(&self.sphere, arm),
            Freedom::Soft => mechanics::soft_grip(&self.sphere, self.degrees, arm),
        }
    }

    fn state(&self, velocities: &[C64], forces: &[C64], wall_velocity: [C64; 2]) -> Arc<dyn ParticleState> {
        Arc::new(SphereState::new(self, velocities, forces, wall_velocity))
    }
}
