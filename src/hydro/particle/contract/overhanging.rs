//! A second kind, for the tests alone, which shows that the contract asks for nothing that only a sphere has.
//!
//! It is a stuck sphere that couples through a ball smaller than itself, as a particle of another shape must. It has no
//! unknowns, and the sphere's rows past the coupled degree become rows of its own. With S the map from the
//! velocities that a regular flow gives the sphere's rows to those that it gives the ball's, its own block is S M
//! Sᵀ. So it must give the true sphere's load.

use super::tests::{Specimen, dense};
use super::*;
use crate::hydro::balls::{Expansion, KINDS};
use crate::hydro::particle::sphere::SphereKind;
use crate::model::Motion;
use crate::numerics::{ONE, ZERO};
use faer::MatRef;

pub struct OverhangingKind;

impl ParticleKind for OverhangingKind {
    /// A contact radius means nothing to a stuck sphere, so here it marks this kind and gives the ball's radius.
    fn hub(&self, index: usize, body: &Body) -> Option<Hub> {
        let radius = body.sphere()?.contact_radius.filter(|_| body.motion() == Motion::WithWall)?;
        Some(Hub { noun: "overhanging particle", radius, ..SphereKind.hub(index, body)? })
    }

    fn particles(&self, all: &[Demands<'_>], conditions: Conditions) -> Result<Vec<Arc<dyn Particle>>> {
        let particle = |(demands, sphere): (&Demands<'_>, Arc<dyn Particle>)| -> Arc<dyn Particle> {
            let Hub { radius, reach, .. } = self.hub(demands.index, demands.body).unwrap();
            let alpha = conditions.fluid.alpha(conditions.omega);
            let [small, large] =
                [radius, reach].map(|radius| Expansion::list(radius, alpha, demands.coupled));
            let degrees = Degrees::complete(demands.coupled);
            let mut shrinking = Mat::identity(sphere.size().rows, sphere.size().rows);
            for (first, harmonic) in (0..).step_by(KINDS).zip(degrees.harmonics()) {
                for j in 0..KINDS {
                    let flows = large[harmonic.degree - 1]
                        .flows(std::array::from_fn(|i| if i == j { ONE } else { ZERO }));
                    let velocities = small[harmonic.degree - 1].velocities(flows);
                    (0..KINDS).for_each(|i| shrinking[(first + i, first + j)] = velocities[i]);
                }
            }
            Arc::new(Shrunk { sphere, radius, degrees, shrinking })
        };
        Ok(all.iter().zip(SphereKind.particles(all, conditions)?).map(particle).collect())
    }

    fn specimens(&self) -> Vec<Specimen> {
        vec![|model, place| {
            let body = SphereKind.specimens()[0](model, place)?;
            model.set_contact_radius(body, 0.7).map(|()| body)
        }]
    }
}

#[derive(Debug)]
struct Shrunk {
    sphere: Arc<dyn Particle>,
    radius: f64,
    degrees: Degrees,
    /// S.
    shrinking: Mat<C64>,
}

impl Particle for Shrunk {
    fn degrees(&self) -> Degrees {
        self.degrees
    }

    fn size(&self) -> Size {
        Size { block_entries: self.shrinking.nrows().pow(2) as f64, ..self.sphere.size() }
    }

    fn key(&self) -> Vec<u64> {
        [self.sphere.key(), vec![self.radius.to_bits()]].concat()
    }

    fn own_price(&self) -> Price {
        self.sphere.own_price()
    }

    fn own_block(&self, report: Report<'_>) -> Result<BlockDiagonal<Mat<C64>>> {
        Ok((&self.shrinking * dense(&self.sphere.own_block(report)?) * self.shrinking.transpose()).into())
    }

    fn shear_wave(&self) -> ShearWave {
        let shrunk = |rows: Vec<[C64; 2]>| {
            let rows = &self.shrinking * Mat::from_fn(rows.len(), 2, |row, axis| rows[row][axis]);
            rows.row_iter().map(|row| [row[0], row[1]]).collect()
        };
        let ShearWave { wave, lag } = self.sphere.shear_wave();
        ShearWave { wave: shrunk(wave), lag: shrunk(lag) }
    }

    fn mechanics(&self) -> Mechanics {
        self.sphere.mechanics()
    }

    fn grip(&self, _arm: Vec3) -> Grip {
        Grip::default()
    }

    fn state(&self, velocities: &[C64], forces: &[C64], wall_velocity: [C64; 2]) -> Arc<dyn ParticleState> {
        let forces = self.shrinking.transpose() * MatRef::from_column_major_slice(forces, forces.len(), 1);
        self.sphere.state(velocities, forces.col_as_slice(0), wall_velocity)
    }
}
