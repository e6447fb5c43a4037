//! The structure at one frequency, in the wall's frame: its unknowns Y, the map K from them to the
//! elements' velocities, and the pulls and groundings that make up H. It holds no drive, so one structure serves
//! any wall velocity and any external forces.

mod assembly;
mod bodies;
mod embedding;
mod ports;
mod ties;

pub use crate::numerics::sparse::Entry;
pub use embedding::Embedding;
pub use ports::{Port, Ports};
pub use ties::{Lever, Tie};

use crate::model::Tensor;
use crate::numerics::vec3::project;
use crate::numerics::{ZERO, bilinear};
use crate::{C64, Phasor3, Vec3};
use std::array::from_fn;

/// A 3 x 3 matrix B of force per velocity.
#[derive(Clone, Debug, PartialEq)]
enum Impedance {
    /// `across` I + `extra` ee. It is kept in factors: multiplied out, a stiff bond's rounding would
    /// resist sideways motion.
    Axial {
        axis: Vec3,
        across: C64,
        extra: C64,
    },
    General(Box<Tensor>),
}

impl Impedance {
    fn times(&self, velocity: &Phasor3) -> Phasor3 {
        match self {
            Self::Axial { axis, across, extra } => {
                let tension = extra * project(*axis, velocity);
                from_fn(|c| across * velocity[c] + tension * axis[c])
            }
            Self::General(tensor) => tensor.map(|row| bilinear(&row, velocity)),
        }
    }
}

/// Pulls `port` with -B times its velocity relative to `other`.
#[derive(Clone, Debug, PartialEq)]
struct Pull {
    port: Port,
    other: Port,
    /// What feels the opposite force: `other`, or the wall if nothing does.
    reaction: Port,
    impedance: Impedance,
}

/// What a grounding acts on.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Site {
    Bead(usize),
    /// Of a body.
    Centre(usize),
    Rotation(usize),
    /// A mass of a particle's that does not move with its centre.
    OtherMass,
    /// The one shape mode that has a force on it, as the port's first component.
    ShapeMode,
}

impl Site {
    /// Whether its velocity in the laboratory includes the wall's.
    pub fn translates(self) -> bool {
        !matches!(self, Self::Rotation(_) | Self::ShapeMode)
    }
}

/// Pulls `port` with -B times its velocity in the laboratory. B is diagonal: any traps, less iω times the mass.
/// External forces act there too.
#[derive(Clone, Debug, PartialEq)]
pub struct Grounding {
    pub site: Site,
    pub port: Port,
    pub impedance: Phasor3,
}

/// A body's motion at one of its points.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct BodyPorts {
    pub velocity: Port,
    /// Its "velocity" is the angular velocity.
    pub rotation: Port,
}

#[derive(Debug, PartialEq)]
pub struct Structure {
    /// K.
    pub embedding: Embedding,
    pub ports: Ports,
    /// One for each bead, then two for each body, and then all others.
    pub groundings: Vec<Grounding>,
    /// At each body's centre.
    pub bodies: Vec<BodyPorts>,
    /// One for each spring, each linker and each body spring, then two for each contact, and then all others.
    pulls: Vec<Pull>,
    /// The entries of -H that are the particles' own matter.
    material: Vec<Entry>,
}

impl Structure {
    pub fn unknowns(&self) -> usize {
        self.embedding.unknowns()
    }

    /// H Y, pull by pull, so that a stiff bond's rounding pulls only along itself.
    pub fn forces(&self, unknowns: &[C64]) -> Vec<C64> {
        let velocities = self.ports.velocities(unknowns);
        let mut sums = vec![ZERO; self.unknowns()];
        for Grounding { port, impedance, .. } in &self.groundings {
            self.ports.push(*port, &from_fn(|c| -impedance[c] * velocities[port.index()][c]), &mut sums);
        }
        for Pull { port, other, reaction, impedance } in &self.pulls {
            let force =
                impedance.times(&from_fn(|c| velocities[other.index()][c] - velocities[port.index()][c]));
            self.ports.push(*port, &force, &mut sums);
            self.ports.push(*reaction, &force.map(|part| -part), &mut sums);
        }
        self.material.iter().for_each(|entry| sums[entry.row] -= entry.value * unknowns[entry.column]);
        sums
    }

    /// The velocity across each spring, linker and body spring, and then each contact's point and rotation.
    pub fn stretches(&self, unknowns: &[C64]) -> impl Iterator<Item = Phasor3> {
        self.pulls.iter().map(|pull| {
            let [here, there] = [pull.port, pull.other].map(|port| self.ports.velocity(port, unknowns));
            from_fn(|c| here[c] - there[c])
        })
    }

    /// Whether H is. Only a caller's own blocks can spoil that.
    pub fn is_symmetric(&self) -> bool {
        self.pulls.iter().all(|pull| match &pull.impedance {
            Impedance::Axial { .. } => true,
            Impedance::General(tensor) => (0..3).all(|a| (0..a).all(|b| tensor[a][b] == tensor[b][a])),
        })
    }

    /// The entries of H.
    pub fn entries(&self) -> Vec<Entry> {
        let mut entries = Vec::new();
        let mut add = |pushed: [Port; 2], moved: [Port; 2], times: &dyn Fn(&Phasor3) -> Phasor3| {
            for cause in self.ports.difference(moved) {
                let force = times(&cause.direction.map(C64::from));
                for effect in self.ports.difference(pushed) {
                    let value = -project(effect.direction, &force);
                    entries.extend((value != ZERO).then_some(Entry {
                        row: effect.unknown,
                        column: cause.unknown,
                        value,
                    }));
                }
            }
        };
        for &Grounding { port, impedance, .. } in
            self.groundings.iter().filter(|part| part.impedance != [ZERO; 3])
        {
            add([port, Port::WALL], [port, Port::WALL], &|velocity| from_fn(|c| impedance[c] * velocity[c]));
        }
        for &Pull { port, other, reaction, ref impedance } in &self.pulls {
            add([port, reaction], [port, other], &|velocity| impedance.times(velocity));
        }
        entries.extend(self.material.iter().map(|entry| Entry { value: -entry.value, ..*entry }));
        entries
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::numerics::{I, difference, norm};
    use crate::{Attachment, Bead, Bond, Boundary, Cell, Contact, Fluid, Linker, Model, Motion, Spring};

    fn model(points: &[Vec3]) -> Model {
        let mut model = Model::new(Cell::unbounded(Boundary::Wall), Fluid::new(1.0, 1.0).unwrap());
        model.add_beads(&points.iter().map(|&point| Bead::new(point, 0.5, 0.7)).collect::<Vec<_>>()).unwrap();
        model
    }

    #[test]
    fn a_stretched_linker_has_its_closed_form() {
        let mut model = model(&[[0.0, 0.0, 2.0]]);
        let bond = Bond::new(3.0, 0.4).with_rest_length(1.5).with_transverse_friction(0.1);
        model.add_linkers(&[Linker::new(Attachment::Bead(0), [0.0; 2], bond)]).unwrap();
        let omega = 2.0;
        let found = Structure::new(&model, omega, &[]).unwrap().forces(&[1.0.into(); 3]);
        let across = I * omega * 0.7 - (I * 3.0 * 0.25 / omega + 0.1);
        let along = I * omega * 0.7 - (I * 3.0 / omega + 0.4);
        assert!(norm(&difference(&found, &[across, across, along])) < 1e-15);
    }

    #[test]
    fn the_entries_are_symmetric_and_are_those_of_the_product() {
        let mut model = model(&[[1.0, 0.5, 1.2], [2.4, 1.0, 1.6], [1.2, 2.2, 1.5], [1.6, 1.2, 2.9]]);
        model.add_rigid_body(&[0, 1, 3], Motion::Free).unwrap();
        let bond = Bond::new(3.0, 0.4).with_rest_length(1.0).with_transverse_friction(0.1);
        model.add_springs(&[Spring::new([0, 1], bond), Spring::new([2, 3], bond)]).unwrap();
        model.add_contacts(&[Contact::new(0, [1.0, 2.0, 3.0, 4.0], [0.5; 4])]).unwrap();
        let structure = Structure::new(&model, 0.3, &[]).unwrap();
        let unknowns: Vec<C64> = (0..9).map(|i| C64::cis(i.into())).collect();
        let mut products = [[ZERO; 9]; 2];
        for Entry { row, column, value } in structure.entries() {
            products[0][row] += value * unknowns[column];
            products[1][column] += value * unknowns[row];
        }
        for product in products {
            assert!(norm(&difference(&product, &structure.forces(&unknowns))) < 1e-13);
        }
    }
}
