//! The structure at one frequency, in the wall's frame: its unknowns Y, the map K from them to the
//! beads' velocities, and the elements that make up H.

use crate::error::require;
use crate::model::{Attachment, Bond, Model, Motion, Pose, Tensor};
use crate::numerics::vec3::{self, AXES, project};
use crate::numerics::{I, ZERO, norm};
use crate::{C64, Phasor3, Result, Vec3};
use std::array::from_fn;

/// A velocity that is a combination of consecutive unknowns. With none, it is the wall's.
#[derive(Clone, Copy, Debug, Default)]
pub struct Port {
    first: usize,
    count: usize,
    directions: [Vec3; 6],
}

impl Port {
    fn new(first: usize, directions: impl Iterator<Item = Vec3>) -> Self {
        let mut port = Self { first, ..Self::default() };
        for direction in directions {
            port.directions[port.count] = direction;
            port.count += 1;
        }
        port
    }

    /// Each unknown, with the velocity that one unit of it gives.
    pub fn terms(&self) -> impl Iterator<Item = (usize, Vec3)> + '_ {
        (self.first..).zip(self.directions[..self.count].iter().copied())
    }

    pub fn velocity(&self, unknowns: &[C64]) -> Phasor3 {
        from_fn(|c| self.terms().map(|(unknown, direction)| unknowns[unknown] * direction[c]).sum())
    }

    pub fn push(&self, force: &Phasor3, forces: &mut [C64]) {
        self.terms().for_each(|(unknown, direction)| forces[unknown] += project(direction, force));
    }
}

/// The matrix B of an element.
#[derive(Clone, Debug)]
enum Response {
    /// `across` I + `extra` ee. Kept in factors: multiplied out, a stiff bond's rounding would resist
    /// sideways motion.
    Axial {
        axis: Vec3,
        across: C64,
        extra: C64,
    },
    General(Box<Tensor>),
}

impl Response {
    fn times(&self, v: &Phasor3) -> Phasor3 {
        match self {
            Self::Axial { axis, across, extra } => {
                let tension = extra * project(*axis, v);
                from_fn(|c| across * v[c] + tension * axis[c])
            }
            Self::General(tensor) => tensor.map(|row| crate::numerics::bilinear(&row, v)),
        }
    }
}

/// Pulls `port` with -B times its velocity relative to `other`.
#[derive(Clone, Debug)]
struct Element {
    port: usize,
    other: usize,
    response: Response,
    /// Whether `other` feels the opposite force.
    mutual: bool,
}

/// A body's pose and unknowns. Rotations are scaled by its size, so that all are velocities.
pub struct BodyFrame {
    pub pose: Pose,
    first: Option<usize>,
    size: f64,
}

impl BodyFrame {
    /// The velocity of the point at `arm` from the centre.
    pub fn point(&self, arm: Vec3) -> Port {
        let turns = self.pose.turns.iter().map(|&axis| vec3::scale(vec3::cross(axis, arm), 1.0 / self.size));
        self.first.map_or_else(Port::default, |first| Port::new(first, AXES.into_iter().chain(turns)))
    }

    /// The angular velocity.
    pub fn rotation(&self) -> Port {
        let turns = self.pose.turns.iter().map(|&axis| vec3::scale(axis, 1.0 / self.size));
        self.first.map_or_else(Port::default, |first| Port::new(first + 3, turns))
    }
}

pub struct Structure {
    pub unknowns: usize,
    /// One for each bead, then the wall's, then those of other points.
    ports: Vec<Port>,
    pub bodies: Vec<BodyFrame>,
    /// Whether each bead is in a rigid body.
    pub constrained: Vec<bool>,
    elements: Vec<Element>,
    /// Each bead's diagonal B toward the laboratory: its traps, less iω times its excess mass.
    grounding: Vec<Phasor3>,
    external: Vec<Phasor3>,
    pub wall_velocity: Phasor3,
}

/// ik/ω + ξ. A stiffness at ω = 0 would be infinite.
fn viscoelastic(stiffness: f64, friction: f64, omega: f64) -> C64 {
    C64::new(friction, if stiffness == 0.0 { 0.0 } else { stiffness / omega })
}

impl Structure {
    pub fn new(model: &Model, omega: f64) -> Result<Self> {
        let [vx, vy] = model.wall_velocity();
        let beads = model.beads();
        let mut structure = Self {
            unknowns: 0,
            ports: vec![Port::default(); beads.len() + 1],
            bodies: Vec::new(),
            constrained: (0..beads.len()).map(|bead| model.body_of(bead).is_some()).collect(),
            elements: Vec::new(),
            grounding: beads.iter().map(|bead| [-I * omega * bead.excess_mass; 3]).collect(),
            external: beads.iter().map(|bead| bead.force).collect(),
            wall_velocity: [vx, vy, ZERO],
        };
        structure.number_unknowns(model);
        for trap in model.traps() {
            (0..3).for_each(|c| {
                structure.grounding[trap.bead][c] +=
                    viscoelastic(trap.stiffness[c], trap.friction[c], omega) - I * omega * trap.mass[c]
            });
        }
        structure.add_bonds(model, omega);
        structure.add_contacts(model, omega);
        let elastic_blocks = model.blocks().iter().any(|block| block.stiffness != Tensor::default());
        let finite =
            |element: &Element| element.response.times(&[I; 3]).iter().all(|x| x.norm_sqr().is_finite());
        require!(
            structure.elements.iter().all(finite)
                && structure.grounding.as_flattened().iter().all(|x| x.norm_sqr().is_finite())
                && (omega > 0.0 || !elastic_blocks),
            "omega = {omega:?}: a stiffness acts on velocities as k/omega, which is infinite here"
        );
        structure.add_blocks(model, omega)?;
        Ok(structure)
    }

    fn number_unknowns(&mut self, model: &Model) {
        for bead in (0..self.constrained.len()).filter(|&bead| !self.constrained[bead]) {
            self.ports[bead] = Port::new(self.unknowns, AXES.into_iter());
            self.unknowns += 3;
        }
        for (index, body) in model.bodies().iter().enumerate() {
            let pose = model.pose(index);
            let size = pose.arms.iter().map(|&arm| vec3::length(arm)).fold(0.0, f64::max);
            let frame =
                BodyFrame { first: (body.motion() == Motion::Free).then_some(self.unknowns), size, pose };
            body.beads()
                .iter()
                .zip(&frame.pose.arms)
                .for_each(|(&bead, &arm)| self.ports[bead] = frame.point(arm));
            self.unknowns += self.ports[body.beads()[0]].count;
            self.bodies.push(frame);
        }
    }

    fn wall(&self) -> usize {
        self.beads()
    }

    fn add_port(&mut self, port: Port) -> usize {
        self.ports.push(port);
        self.ports.len() - 1
    }

    fn add_bonds(&mut self, model: &Model, omega: f64) {
        let response = |bond: &Bond, axis: Vec3, strain: f64| Response::Axial {
            axis,
            across: viscoelastic(bond.stiffness * strain, bond.transverse_friction, omega),
            extra: viscoelastic(
                bond.stiffness * (1.0 - strain),
                bond.friction - bond.transverse_friction,
                omega,
            ),
        };
        for spring in model.springs() {
            let (span, [port, other]) = (model.spring_span(spring), spring.beads);
            self.elements.push(Element {
                port,
                other,
                response: response(&spring.bond, span.axis, span.strain(&spring.bond)),
                mutual: true,
            });
        }
        for linker in model.linkers() {
            let span = model.linker_span(linker);
            let port = match linker.attachment {
                Attachment::Bead(bead) => bead,
                Attachment::Body { body, local } => {
                    let frame = &self.bodies[body];
                    self.add_port(frame.point(model.arm(body, &frame.pose, local)))
                }
            };
            self.tie_to_wall(port, response(&linker.bond, span.axis, span.strain(&linker.bond)));
        }
    }

    fn tie_to_wall(&mut self, port: usize, response: Response) {
        self.elements.push(Element { port, other: self.wall(), response, mutual: false });
    }

    fn add_contacts(&mut self, model: &Model, omega: f64) {
        for contact in model.contacts() {
            let frame = &self.bodies[contact.body];
            let [shear, normal, bending, twist] =
                from_fn(|c| viscoelastic(contact.stiffness[c], contact.friction[c], omega));
            for (port, across, along) in [
                (frame.point([0.0, 0.0, -frame.pose.centre[2]]), shear, normal),
                (frame.rotation(), bending, twist),
            ] {
                let port = self.add_port(port);
                let diagonal = [[across, ZERO, ZERO], [ZERO, across, ZERO], [ZERO, ZERO, along]];
                self.tie_to_wall(port, Response::General(diagonal.into()));
            }
        }
    }

    fn add_blocks(&mut self, model: &Model, omega: f64) -> Result<()> {
        for (block, tensor) in model.blocks().iter().zip(model.block_tensors(omega)?) {
            let (port, other) = (block.bead, block.partner.unwrap_or(self.wall()));
            self.elements.push(Element {
                port,
                other,
                response: Response::General(tensor.into()),
                mutual: false,
            });
            if block.partner.is_some() {
                let transpose: Tensor = from_fn(|a| from_fn(|b| tensor[b][a]));
                self.elements.push(Element {
                    port: other,
                    other: port,
                    response: Response::General(transpose.into()),
                    mutual: false,
                });
            }
        }
        Ok(())
    }

    pub fn beads(&self) -> usize {
        self.constrained.len()
    }

    /// The row of K for a bead.
    pub fn port(&self, bead: usize) -> &Port {
        &self.ports[bead]
    }

    /// K Y.
    pub fn velocities(&self, unknowns: &[C64]) -> Vec<C64> {
        self.ports[..self.beads()].iter().flat_map(|port| port.velocity(unknowns)).collect()
    }

    /// Kᵀ Λ.
    pub fn gather(&self, forces: &[C64]) -> Vec<C64> {
        let mut sums = vec![ZERO; self.unknowns];
        self.ports.iter().zip(forces.as_chunks().0).for_each(|(port, force)| port.push(force, &mut sums));
        sums
    }

    /// The force from the laboratory (inertia, traps, external) on a bead that moves at `relative`
    /// to the wall.
    pub fn laboratory_force(&self, bead: usize, relative: &Phasor3) -> Phasor3 {
        from_fn(|c| self.external[bead][c] - self.grounding[bead][c] * (relative[c] + self.wall_velocity[c]))
    }

    /// The sum of the sizes of the external forces times their beads' velocities.
    pub fn external_power(&self, unknowns: &[C64]) -> f64 {
        self.external
            .iter()
            .zip(&self.ports)
            .map(|(force, port)| norm(force) * norm(&port.velocity(unknowns)))
            .sum()
    }

    /// The force on the unknowns while they are zero.
    pub fn drive(&self) -> Vec<C64> {
        self.gather(
            &(0..self.beads()).flat_map(|bead| self.laboratory_force(bead, &[ZERO; 3])).collect::<Vec<_>>(),
        )
    }

    /// H Y, element by element, so that a stiff bond's rounding pulls only along itself.
    pub fn forces(&self, unknowns: &[C64]) -> Vec<C64> {
        let velocities: Vec<Phasor3> = self.ports.iter().map(|port| port.velocity(unknowns)).collect();
        let mut sums = vec![ZERO; self.unknowns];
        for (bead, grounding) in self.grounding.iter().enumerate() {
            self.ports[bead].push(&from_fn(|c| -grounding[c] * velocities[bead][c]), &mut sums);
        }
        for element in &self.elements {
            let pull = element
                .response
                .times(&from_fn(|c| velocities[element.other][c] - velocities[element.port][c]));
            self.ports[element.port].push(&pull, &mut sums);
            if element.mutual {
                self.ports[element.other].push(&pull.map(|x| -x), &mut sums);
            }
        }
        sums
    }

    /// The velocity across each spring, then each linker, then each contact's point and rotation.
    pub fn stretches(&self, unknowns: &[C64]) -> impl Iterator<Item = Phasor3> {
        self.elements.iter().map(|element| {
            let [here, there] = [element.port, element.other].map(|port| self.ports[port].velocity(unknowns));
            from_fn(|c| here[c] - there[c])
        })
    }

    /// The entries of H, with repeats to be summed.
    pub fn entries(&self) -> Vec<(usize, usize, C64)> {
        let mut entries = Vec::new();
        let mut couple = |row: &Port, column: &Port, sign: f64, times: &dyn Fn(&Phasor3) -> Phasor3| {
            for (j, moved) in column.terms() {
                let force = times(&moved.map(C64::from));
                let terms = row.terms().map(|(i, direction)| (i, j, sign * project(direction, &force)));
                entries.extend(terms.filter(|entry| entry.2 != ZERO));
            }
        };
        for (port, grounding) in self.ports.iter().zip(&self.grounding) {
            couple(port, port, -1.0, &|v| from_fn(|c| grounding[c] * v[c]));
        }
        for element in &self.elements {
            let (port, other) = (&self.ports[element.port], &self.ports[element.other]);
            // A bond within one body acts through the difference of its ends, which may cancel.
            if port.first == other.first && port.count == other.count {
                let stretch = Port {
                    directions: from_fn(|d| vec3::sub(port.directions[d], other.directions[d])),
                    ..*port
                };
                couple(if element.mutual { &stretch } else { port }, &stretch, -1.0, &|v| {
                    element.response.times(v)
                });
                continue;
            }
            let pairs = [(port, port, -1.0), (port, other, 1.0), (other, other, -1.0), (other, port, 1.0)];
            for (row, column, sign) in pairs.into_iter().take(if element.mutual { 4 } else { 2 }) {
                couple(row, column, sign, &|v| element.response.times(v));
            }
        }
        entries
    }
}
