//! The structure at one frequency, in the wall's frame: its unknowns Y, the map K from them to the
//! beads' velocities, and the elements that make up H.

use crate::error::require;
use crate::model::{Attachment, Bond, Model, Motion, Span, Tensor};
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

/// A body's unknowns: its centre's velocity, then the amounts of its turns.
pub struct BodyFrame {
    /// None if it moves with the wall.
    first: Option<usize>,
    turns: Vec<Vec3>,
}

impl BodyFrame {
    /// The velocity of the point at `arm` from the centre.
    pub fn point(&self, arm: Vec3) -> Port {
        let turns = self.turns.iter().map(|&turn| vec3::cross(turn, arm));
        self.first.map_or_else(Port::default, |first| Port::new(first, AXES.into_iter().chain(turns)))
    }

    /// The angular velocity.
    pub fn rotation(&self) -> Port {
        self.first.map_or_else(Port::default, |first| Port::new(first + 3, self.turns.iter().copied()))
    }

    /// The last unknown alone, which for a nearly straight row is its spin.
    fn spin(&self) -> Port {
        self.first.map_or_else(Port::default, |first| Port::new(first + 5, AXES.into_iter().take(1)))
    }
}

/// One end of a bond, where it pulls on a rigid body away from the centre.
#[derive(Clone, Copy)]
pub struct Lever {
    pub body: usize,
    /// From the body's centre to that end.
    arm: Vec3,
    /// The bond's direction, towards that end.
    axis: Vec3,
}

impl Lever {
    /// The body's stiffness against turning, per unit tension of the bond.
    ///
    /// A turn θ moves the end by θ × ρ + θ × (θ × ρ)/2. The second term stretches the bond along e, which
    /// costs the energy T θᵀ[(eρᵀ + ρeᵀ)/2 - (e·ρ) I]θ/2.
    pub fn stiffness(&self) -> [Vec3; 3] {
        let Self { arm, axis, .. } = *self;
        let along = vec3::dot(axis, arm);
        from_fn(|a| from_fn(|b| 0.5 * (axis[a] * arm[b] + arm[a] * axis[b]) - along * AXES[a][b]))
    }

    fn at(model: &Model, attachment: Attachment, axis: Vec3) -> Option<Self> {
        let (body, arm) = match attachment {
            Attachment::Bead(bead) => {
                model.owner(bead).map(|owner| (owner.body, model.pose(owner.body).arms[owner.place]))?
            }
            Attachment::Body { body, .. } => {
                (body, vec3::sub(model.attachment_position(attachment), model.pose(body).centre))
            }
        };
        Some(Self { body, arm, axis })
    }
}

/// A spring or a linker as it lies now.
pub struct Tie {
    pub bond: Bond,
    pub span: Span,
    /// Whether one rigid body holds both ends, so that its length cannot change.
    pub is_inside_body: bool,
    pub levers: [Option<Lever>; 2],
}

impl Tie {
    pub fn of_spring(model: &Model, index: usize) -> Self {
        let spring = &model.springs()[index];
        let span = model.spring_span(index);
        let is_inside_body = model.body_around(spring).is_some();
        let lever = |end: usize, sign: f64| {
            Lever::at(model, Attachment::Bead(spring.beads[end]), vec3::scale(span.axis(), sign))
                .filter(|_| !is_inside_body)
        };
        Self { bond: spring.bond, span, is_inside_body, levers: [lever(0, 1.0), lever(1, -1.0)] }
    }

    pub fn of_linker(model: &Model, index: usize) -> Self {
        let linker = &model.linkers()[index];
        let span = model.linker_span(index);
        let levers = [Lever::at(model, linker.attachment, span.axis()), None];
        Self { bond: linker.bond, span, is_inside_body: false, levers }
    }

    /// 1 - d/r. Inside a body, the tension's stiffness across the bond and that of its two levers cancel.
    pub fn strain(&self) -> f64 {
        if self.is_inside_body { 0.0 } else { self.span.strain(&self.bond) }
    }

    /// B = (ik/ω)[(1 - d/r) I + (d/r) ee] + ξ∥ ee + ξ⊥ (I - ee).
    fn response(&self, omega: f64) -> Response {
        let Bond { stiffness, friction, transverse_friction, .. } = self.bond;
        let strain = self.strain();
        Response::Axial {
            axis: self.span.axis(),
            across: viscoelastic(stiffness * strain, transverse_friction, omega),
            extra: viscoelastic(stiffness * (1.0 - strain), friction - transverse_friction, omega),
        }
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
        structure.add_levers(model, omega);
        structure.add_spin_frictions(model, omega)?;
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
            let first = (body.motion() == Motion::Free).then_some(self.unknowns);
            let frame = BodyFrame { first, turns: pose.turns() };
            for (&bead, &arm) in body.beads().iter().zip(&pose.arms) {
                self.ports[bead] = frame.point(arm);
            }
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
        for (index, spring) in model.springs().iter().enumerate() {
            let [port, other] = spring.beads;
            let response = Tie::of_spring(model, index).response(omega);
            self.elements.push(Element { port, other, response, mutual: true });
        }
        for (index, linker) in model.linkers().iter().enumerate() {
            let tie = Tie::of_linker(model, index);
            let port = match (linker.attachment, tie.levers[0]) {
                (Attachment::Bead(bead), _) => bead,
                (_, lever) => self.add_port(
                    lever.map_or_else(Port::default, |lever| self.bodies[lever.body].point(lever.arm)),
                ),
            };
            self.tie_to_wall(port, tie.response(omega));
        }
    }

    /// The turning of the lever arms on which pre-stressed bonds pull.
    fn add_levers(&mut self, model: &Model, omega: f64) {
        if model.bodies().is_empty() {
            return;
        }
        let springs = (0..model.springs().len()).map(|index| Tie::of_spring(model, index));
        let linkers = (0..model.linkers().len()).map(|index| Tie::of_linker(model, index));
        for tie in springs.chain(linkers).filter(|tie| tie.strain() != 0.0) {
            let tension = tie.bond.stiffness * tie.strain() * tie.span.length;
            for lever in tie.levers.into_iter().flatten() {
                let tensor =
                    lever.stiffness().map(|row| row.map(|entry| viscoelastic(tension * entry, 0.0, omega)));
                let port = self.add_port(self.bodies[lever.body].rotation());
                self.tie_to_wall(port, Response::General(tensor.into()));
            }
        }
    }

    /// The friction that keeps a nearly straight row from spinning freely.
    fn add_spin_frictions(&mut self, model: &Model, omega: f64) -> Result<()> {
        for (index, body) in model.bodies().iter().enumerate() {
            if let Some(share) = model.pose(index).spin_friction() {
                let radius = body.beads().iter().map(|&bead| model.beads()[bead].radius).fold(0.0, f64::max);
                let friction = share * model.fluid_at(omega)?.stokes_drag(radius);
                let port = self.add_port(self.bodies[index].spin());
                self.tie_to_wall(
                    port,
                    Response::Axial { axis: AXES[0], across: friction.into(), extra: ZERO },
                );
            }
        }
        Ok(())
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
                (frame.point([0.0, 0.0, -model.pose(contact.body).centre[2]]), shear, normal),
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
