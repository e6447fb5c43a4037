//! Turns a model's beads, bodies and bonds into a [`Structure`].

use super::bodies::BodyUnknowns;
use super::embedding::RowTerm;
use super::ties::Lever;
use super::{Embedding, Entry, Grounding, Impedance, Port, Ports, Pull, Site, Structure, Tie};
use crate::error::require;
use crate::hydro::particle::Particle;
use crate::model::{Attachment, Model, Motion, Tensor, viscoelastic};
use crate::numerics::vec3::AXES;
use crate::numerics::{I, ZERO};
use crate::{C64, Phasor3, Result};
use std::array::from_fn;
use std::sync::Arc;

/// A structure while it is being built.
struct Assembly<'a> {
    model: &'a Model,
    omega: f64,
    bodies: Vec<BodyUnknowns<'a>>,
    structure: Structure,
}

impl Structure {
    /// `particles` are the model's, at `omega` and at one resolution.
    pub fn new(model: &Model, omega: f64, particles: &[Arc<dyn Particle>]) -> Result<Self> {
        let mut assembly = Assembly::new(model, omega, particles);
        assembly.add_beads();
        assembly.add_bodies();
        assembly.add_particles();
        assembly.add_traps();
        assembly.add_bonds();
        assembly.add_contacts()?;
        assembly.add_levers();
        assembly.add_spin_frictions()?;
        assembly.check_finite()?;
        assembly.add_blocks()?;
        Ok(assembly.structure)
    }
}

impl<'a> Assembly<'a> {
    /// Numbers the unknowns: the free beads' first, and then each body's.
    fn new(model: &'a Model, omega: f64, particles: &'a [Arc<dyn Particle>]) -> Self {
        let free_beads = (0..model.beads().len()).filter(|&bead| model.body_of(bead).is_none()).count();
        let mut unknowns = AXES.len() * free_beads;
        let mut particles = model.exact_bodies().iter().zip(particles).peekable();
        let mut bodies = Vec::new();
        for (index, body) in model.bodies().iter().enumerate() {
            let first = unknowns;
            let body = match particles.next_if(|(body, _)| **body == index) {
                Some((_, particle)) => BodyUnknowns::Exact { first, particle: particle.as_ref() },
                None if body.motion() == Motion::WithWall => BodyUnknowns::None,
                None => BodyUnknowns::Rigid { first, turns: model.pose(index).turns() },
            };
            unknowns += body.count();
            bodies.push(body);
        }
        let mut ports = Ports::new();
        let structure = Structure {
            embedding: Embedding::new(unknowns),
            bodies: bodies.iter().map(|body| body.grip(&mut ports, [0.0; 3])).collect(),
            ports,
            groundings: Vec::new(),
            pulls: Vec::new(),
            material: Vec::new(),
        };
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
            let impedance = [-I * self.omega * bead.excess_mass; 3];
            groundings.push(Grounding { site: Site::Bead(index), port, impedance });
        }
    }

    /// Gives each body the groundings of its centre and of its rotation.
    fn add_bodies(&mut self) {
        let Structure { bodies, groundings, .. } = &mut self.structure;
        for (body, ports) in bodies.iter().enumerate() {
            let sites = [(Site::Centre(body), ports.velocity), (Site::Rotation(body), ports.rotation)];
            groundings.extend(sites.map(|(site, port)| Grounding { site, port, impedance: [ZERO; 3] }));
        }
    }

    /// Gives each exact particle its rows of K, its matter and its masses.
    fn add_particles(&mut self) {
        let omega = self.omega;
        let inertia = |mass: f64| [-I * omega * mass; 3];
        for &body in self.model.exact_bodies() {
            let BodyUnknowns::Exact { first, particle } = self.bodies[body] else { continue };
            let mechanics = particle.mechanics();
            let Structure { embedding, ports, groundings, material, .. } = &mut self.structure;
            // Even a row that is an unknown counts as constrained, so that the preconditioner keeps the own block
            // whole.
            let mut links = &mechanics.links[..];
            for row in 0..particle.size().rows {
                let own;
                (own, links) = links.split_at(links.partition_point(|link| link.row == row));
                embedding.add_constrained_row(
                    own.iter().map(|link| RowTerm { unknown: first + link.unknown, weight: link.weight }),
                );
            }
            let placed =
                |entry: Entry| Entry { row: first + entry.row, column: first + entry.column, ..entry };
            material.extend(mechanics.impedance.into_iter().map(placed));
            let mode = mechanics.shape_mode.map(|port| (Site::ShapeMode, port, [ZERO; 3]));
            let masses =
                mechanics.other_masses.into_iter().map(|at| (Site::OtherMass, at.port, inertia(at.mass)));
            for (site, port, impedance) in mode.into_iter().chain(masses) {
                groundings.push(Grounding { site, port: ports.add_terms(first, port), impedance });
            }
            self.add_to_grounding(Site::Centre(body), inertia(mechanics.excess_mass));
        }
    }

    fn bead_port(&self, bead: usize) -> Port {
        self.structure.groundings[bead].port
    }

    /// `site` is a bead's or a body's.
    fn add_to_grounding(&mut self, site: Site, impedance: Phasor3) {
        // After the beads' come two for each body: its centre's, and then its rotation's.
        let of_body = |body: usize| self.model.beads().len() + 2 * body;
        let index = match site {
            Site::Bead(bead) => bead,
            Site::Centre(body) => of_body(body),
            Site::Rotation(body) => of_body(body) + 1,
            Site::OtherMass | Site::ShapeMode => return,
        };
        self.structure.groundings[index]
            .impedance
            .iter_mut()
            .zip(impedance)
            .for_each(|(sum, part)| *sum += part);
    }

    fn add_traps(&mut self) {
        let omega = self.omega;
        let holder = |stiffness: &[f64], friction: &[f64], mass: &[f64]| -> Phasor3 {
            from_fn(|c| viscoelastic(stiffness[c], friction[c], omega) - I * omega * mass[c])
        };
        for trap in self.model.traps() {
            self.add_to_grounding(Site::Bead(trap.bead), holder(&trap.stiffness, &trap.friction, &trap.mass));
        }
        for trap in self.model.body_traps() {
            for (site, first) in [(Site::Centre(trap.body), 0), (Site::Rotation(trap.body), AXES.len())] {
                self.add_to_grounding(
                    site,
                    holder(&trap.stiffness[first..], &trap.friction[first..], &trap.mass[first..]),
                );
            }
        }
    }

    /// The port of one end of a bond, which has a `lever` if it is on a body.
    fn end_port(&mut self, attachment: Attachment, lever: Option<Lever>) -> Port {
        match (attachment, lever) {
            (Attachment::Bead(bead), _) => self.bead_port(bead),
            (_, Some(lever)) => self.bodies[lever.body].point(&mut self.structure.ports, lever.arm),
            (_, None) => Port::WALL,
        }
    }

    /// Pulls `port` relative to `other`, which feels no force in return.
    fn pull(&mut self, port: Port, other: Port, impedance: Impedance) {
        self.structure.pulls.push(Pull { port, other, reaction: Port::WALL, impedance });
    }

    fn add_bonds(&mut self) {
        for (index, spring) in self.model.springs().iter().enumerate() {
            let [port, other] = spring.beads.map(|bead| self.bead_port(bead));
            let impedance = Tie::of_spring(self.model, index).impedance(self.omega);
            self.structure.pulls.push(Pull { port, other, reaction: other, impedance });
        }
        for (index, linker) in self.model.linkers().iter().enumerate() {
            let tie = Tie::of_linker(self.model, index);
            let port = self.end_port(linker.attachment, tie.levers[0]);
            self.pull(port, Port::WALL, tie.impedance(self.omega));
        }
        for (index, spring) in self.model.body_springs().iter().enumerate() {
            let tie = Tie::of_body_spring(self.model, index);
            let [port, other] = [0, 1].map(|end| self.end_port(spring.ends[end], tie.levers[end]));
            self.structure.pulls.push(Pull {
                port,
                other,
                reaction: other,
                impedance: tie.impedance(self.omega),
            });
        }
    }

    fn add_contacts(&mut self) -> Result<()> {
        let axial = |across: C64, along: C64| {
            Impedance::General([[across, ZERO, ZERO], [ZERO, across, ZERO], [ZERO, ZERO, along]].into())
        };
        for contact in self.model.contacts() {
            let [shear, normal, bending, twist] = self.model.contact_impedances(contact, self.omega)?;
            let foot =
                self.bodies[contact.body].grip(&mut self.structure.ports, self.model.foot_arm(contact.body));
            self.pull(foot.velocity, Port::WALL, axial(shear, normal));
            self.pull(foot.rotation, Port::WALL, axial(bending, twist));
        }
        Ok(())
    }

    /// The turning of the lever arms on which pre-stressed bonds pull.
    fn add_levers(&mut self) {
        let Self { model, omega, .. } = *self;
        if model.bodies().is_empty() {
            return;
        }
        let springs = (0..model.springs().len()).map(|index| Tie::of_spring(model, index));
        let linkers = (0..model.linkers().len()).map(|index| Tie::of_linker(model, index));
        let body_springs = (0..model.body_springs().len()).map(|index| Tie::of_body_spring(model, index));
        for tie in springs.chain(linkers).chain(body_springs).filter(|tie| tie.tension() != 0.0) {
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
        let Structure { pulls, groundings, material, .. } = &self.structure;
        let pulls = pulls.iter().map(|pull| pull.impedance.times(&[I; 3]));
        let entries = pulls.chain(groundings.iter().map(|grounding| grounding.impedance)).flatten();
        let mut entries = entries.chain(material.iter().map(|entry| entry.value));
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
