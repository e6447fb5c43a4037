//! Turns a model's beads, bodies and bonds into a [`Structure`].

use super::embedding::RowTerm;
use super::ties::viscoelastic;
use super::{BodyPorts, Coupling, Embedding, Grounding, Impedance, Port, Ports, Structure, Tie};
use crate::error::require;
use crate::hydro::Layout;
use crate::model::{Attachment, Model, Motion, Tensor};
use crate::numerics::vec3::{self, AXES};
use crate::numerics::{I, ZERO};
use crate::{C64, Result, Vec3};
use std::array::from_fn;

/// A body's unknowns are its centre's velocity, and then the amounts of its turns.
const TRANSLATIONS: usize = AXES.len();

/// The rows of a model's elements: each bead's along x, y and z.
pub fn layout_of(model: &Model) -> Layout {
    Layout::new(model.beads().iter().map(|_| AXES.len()))
}

/// Where a rigid body's unknowns are.
struct BodyUnknowns {
    /// None if it moves with the wall.
    first: Option<usize>,
    turns: Vec<Vec3>,
}

impl BodyUnknowns {
    /// A port for the point at `arm` from the centre.
    fn point(&self, ports: &mut Ports, arm: Vec3) -> Port {
        let turns = self.turns.iter().map(|&turn| vec3::cross(turn, arm));
        self.first.map_or(Port::WALL, |first| ports.add(first, AXES.into_iter().chain(turns)))
    }

    /// A port for the angular velocity.
    fn rotation(&self, ports: &mut Ports) -> Port {
        self.first.map_or(Port::WALL, |first| ports.add(first + TRANSLATIONS, self.turns.iter().copied()))
    }

    /// A port for the last turn alone, which for a nearly straight row is its spin.
    fn spin(&self, ports: &mut Ports) -> Port {
        self.first
            .map_or(Port::WALL, |first| ports.add(first + TRANSLATIONS + self.turns.len() - 1, [AXES[0]]))
    }
}

/// A structure while it is being built.
struct Assembly<'a> {
    model: &'a Model,
    omega: f64,
    bodies: Vec<BodyUnknowns>,
    structure: Structure,
}

impl Structure {
    pub fn new(model: &Model, omega: f64) -> Result<Self> {
        let mut assembly = Assembly::new(model, omega);
        assembly.add_beads();
        assembly.add_traps();
        assembly.add_bonds();
        assembly.add_contacts();
        assembly.add_levers();
        assembly.add_spin_frictions()?;
        assembly.check_finite()?;
        assembly.add_blocks()?;
        Ok(assembly.structure)
    }
}

impl<'a> Assembly<'a> {
    /// Numbers the unknowns: the free beads' first, and then each free body's.
    fn new(model: &'a Model, omega: f64) -> Self {
        let free_beads = (0..model.beads().len()).filter(|&bead| model.body_of(bead).is_none()).count();
        let mut unknowns = AXES.len() * free_beads;
        let mut ports = Ports::new();
        let mut bodies = Vec::new();
        let mut body_ports = Vec::new();
        for (index, body) in model.bodies().iter().enumerate() {
            let first = (body.motion() == Motion::Free).then_some(unknowns);
            let body = BodyUnknowns { first, turns: model.pose(index).turns() };
            unknowns += first.map_or(0, |_| TRANSLATIONS + body.turns.len());
            body_ports.push(BodyPorts {
                centre: body.point(&mut ports, [0.0; 3]),
                rotation: body.rotation(&mut ports),
            });
            bodies.push(body);
        }
        let embedding = Embedding::new(unknowns);
        let structure =
            Structure { embedding, ports, groundings: Vec::new(), bodies: body_ports, couplings: Vec::new() };
        Self { model, omega, bodies, structure }
    }

    /// Gives each bead its port, its rows of K, and its inertia.
    fn add_beads(&mut self) {
        let Structure { embedding, ports, groundings, .. } = &mut self.structure;
        for (index, bead) in self.model.beads().iter().enumerate() {
            let port = if let Some(owner) = self.model.owner(index) {
                let port =
                    self.bodies[owner.body].point(ports, self.model.pose(owner.body).arms[owner.place]);
                for c in 0..AXES.len() {
                    let terms = ports.terms(port).iter();
                    embedding.add_constrained_row(
                        terms.map(|term| RowTerm { unknown: term.unknown, weight: term.direction[c] }),
                    );
                }
                port
            } else {
                let port = ports.add(embedding.free_rows().len(), AXES);
                AXES.iter().for_each(|_| embedding.add_free_row());
                port
            };
            groundings.push(Grounding { port, impedance: [-I * self.omega * bead.excess_mass; 3] });
        }
    }

    fn bead_port(&self, bead: usize) -> Port {
        self.structure.groundings[bead].port
    }

    fn add_traps(&mut self) {
        for trap in self.model.traps() {
            for (c, impedance) in self.structure.groundings[trap.bead].impedance.iter_mut().enumerate() {
                *impedance += viscoelastic(trap.stiffness[c], trap.friction[c], self.omega)
                    - I * self.omega * trap.mass[c];
            }
        }
    }

    /// Pulls `port` relative to `other`, which feels no force in return.
    fn pull(&mut self, port: Port, other: Port, impedance: Impedance) {
        self.structure.couplings.push(Coupling { port, other, reaction: Port::WALL, impedance });
    }

    fn add_bonds(&mut self) {
        for (index, spring) in self.model.springs().iter().enumerate() {
            let [port, other] = spring.beads.map(|bead| self.bead_port(bead));
            let impedance = Tie::of_spring(self.model, index).impedance(self.omega);
            self.structure.couplings.push(Coupling { port, other, reaction: other, impedance });
        }
        for (index, linker) in self.model.linkers().iter().enumerate() {
            let tie = Tie::of_linker(self.model, index);
            let port = match (linker.attachment, tie.levers[0]) {
                (Attachment::Bead(bead), _) => self.bead_port(bead),
                (_, Some(lever)) => self.bodies[lever.body].point(&mut self.structure.ports, lever.arm),
                (_, None) => Port::WALL,
            };
            self.pull(port, Port::WALL, tie.impedance(self.omega));
        }
    }

    fn add_contacts(&mut self) {
        let axial = |across: C64, along: C64| {
            Impedance::General([[across, ZERO, ZERO], [ZERO, across, ZERO], [ZERO, ZERO, along]].into())
        };
        for contact in self.model.contacts() {
            let [shear, normal, bending, twist] =
                from_fn(|c| viscoelastic(contact.stiffness[c], contact.friction[c], self.omega));
            let height = self.model.pose(contact.body).centre[2];
            let foot = self.bodies[contact.body].point(&mut self.structure.ports, [0.0, 0.0, -height]);
            self.pull(foot, Port::WALL, axial(shear, normal));
            self.pull(self.structure.bodies[contact.body].rotation, Port::WALL, axial(bending, twist));
        }
    }

    /// The turning of the lever arms on which pre-stressed bonds pull.
    fn add_levers(&mut self) {
        let Self { model, omega, .. } = *self;
        if model.bodies().is_empty() {
            return;
        }
        let springs = (0..model.springs().len()).map(|index| Tie::of_spring(model, index));
        let linkers = (0..model.linkers().len()).map(|index| Tie::of_linker(model, index));
        for tie in springs.chain(linkers).filter(|tie| tie.tension() != 0.0) {
            for lever in tie.levers.into_iter().flatten() {
                let tensor = lever
                    .stiffness()
                    .map(|row| row.map(|entry| viscoelastic(tie.tension() * entry, 0.0, omega)));
                self.pull(
                    self.structure.bodies[lever.body].rotation,
                    Port::WALL,
                    Impedance::General(tensor.into()),
                );
            }
        }
    }

    /// The friction that keeps a nearly straight row from spinning freely.
    fn add_spin_frictions(&mut self) -> Result<()> {
        for (index, body) in self.model.bodies().iter().enumerate() {
            if let Some(share) = self.model.pose(index).spin_friction() {
                let radius =
                    body.beads().iter().map(|&bead| self.model.beads()[bead].radius).fold(0.0, f64::max);
                let friction = share * self.model.fluid_at(self.omega)?.stokes_drag(radius);
                let spin = self.bodies[index].spin(&mut self.structure.ports);
                self.pull(
                    spin,
                    Port::WALL,
                    Impedance::Axial { axis: AXES[0], across: friction.into(), extra: ZERO },
                );
            }
        }
        Ok(())
    }

    /// Refuses a frequency too low for a stiffness, before any block callback sees it.
    fn check_finite(&self) -> Result<()> {
        let Structure { couplings, groundings, .. } = &self.structure;
        let pulls = couplings.iter().map(|coupling| coupling.impedance.times(&[I; 3]));
        let mut entries = pulls.chain(groundings.iter().map(|grounding| grounding.impedance)).flatten();
        let has_elastic_block = self.model.blocks().iter().any(|block| block.stiffness != Tensor::default());
        require!(
            entries.all(|entry| entry.norm_sqr().is_finite()) && (self.omega > 0.0 || !has_elastic_block),
            "omega = {:?}: a stiffness acts on velocities as k/omega, which is infinite here",
            self.omega
        );
        Ok(())
    }

    /// A block pulls its bead with B, and its partner with Bᵀ.
    fn add_blocks(&mut self) -> Result<()> {
        for (block, tensor) in self.model.blocks().iter().zip(self.model.block_tensors(self.omega)?) {
            let port = self.bead_port(block.bead);
            let partner = block.partner.map(|partner| self.bead_port(partner));
            self.pull(port, partner.unwrap_or(Port::WALL), Impedance::General(tensor.into()));
            if let Some(partner) = partner {
                let transpose: Tensor = from_fn(|a| from_fn(|b| tensor[b][a]));
                self.pull(partner, port, Impedance::General(transpose.into()));
            }
        }
        Ok(())
    }
}
