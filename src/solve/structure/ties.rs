//! Springs and linkers as they lie now, and the levers by which they pull on rigid bodies.

use super::Impedance;
use crate::Vec3;
use crate::model::{Attachment, Bond, BondSpan, Model, viscoelastic};
use crate::numerics::vec3::{self, AXES};
use std::array::from_fn;

/// One end of a bond, where it pulls on a rigid body.
#[derive(Clone, Copy)]
pub struct Lever {
    pub body: usize,
    /// ρ, from the body's centre to that end.
    pub arm: Vec3,
    /// e, the bond's direction towards that end.
    axis: Vec3,
}

impl Lever {
    fn at(model: &Model, attachment: Attachment, axis: Vec3) -> Option<Self> {
        match attachment {
            Attachment::Bead(bead) => {
                let owner = model.owner(bead)?;
                Some(Self { body: owner.body, arm: model.pose(owner.body).arms[owner.place], axis })
            }
            Attachment::Body { body, .. } => Some(Self {
                body,
                arm: vec3::sub(model.attachment_position(attachment), model.pose(body).centre),
                axis,
            }),
        }
    }

    /// The body's stiffness against turning, per unit tension of the bond.
    ///
    /// A turn θ moves the end by θ × ρ + θ × (θ × ρ)/2. The second term stretches the bond along e, which
    /// costs the energy T θᵀ[(eρᵀ + ρeᵀ)/2 - (e·ρ) I]θ/2.
    pub fn stiffness(&self) -> [Vec3; 3] {
        let Self { arm, axis, .. } = *self;
        let along = vec3::dot(axis, arm);
        from_fn(|a| from_fn(|b| 0.5 * (axis[a] * arm[b] + arm[a] * axis[b]) - along * AXES[a][b]))
    }
}

/// A spring or a linker, with its present geometry.
pub struct Tie {
    pub bond: Bond,
    pub span: BondSpan,
    /// Whether one rigid body holds both ends, so that its length cannot change.
    pub is_inside_body: bool,
    /// For each end, its lever if it has one.
    pub levers: [Option<Lever>; 2],
}

impl Tie {
    pub fn of_spring(model: &Model, index: usize) -> Self {
        let spring = &model.springs()[index];
        let span = model.spring_span(index);
        let is_inside_body = model.body_around(spring).is_some();
        let lever = |end: usize, sign: f64| {
            let attachment = Attachment::Bead(spring.beads[end]);
            Lever::at(model, attachment, vec3::scale(span.axis(), sign)).filter(|_| !is_inside_body)
        };
        Self { bond: spring.bond, span, is_inside_body, levers: [lever(0, 1.0), lever(1, -1.0)] }
    }

    pub fn of_linker(model: &Model, index: usize) -> Self {
        let linker = &model.linkers()[index];
        let span = model.linker_span(index);
        let levers = [Lever::at(model, linker.attachment, span.axis()), None];
        Self { bond: linker.bond, span, is_inside_body: false, levers }
    }

    pub fn of_body_spring(model: &Model, index: usize) -> Self {
        let spring = &model.body_springs()[index];
        let span = model.body_spring_span(spring);
        let lever =
            |end: usize, sign: f64| Lever::at(model, spring.ends[end], vec3::scale(span.axis(), sign));
        Self { bond: spring.bond, span, is_inside_body: false, levers: [lever(0, 1.0), lever(1, -1.0)] }
    }

    /// 1 - d/r. Inside a body, the tension's stiffness across the bond and that of its two levers cancel.
    pub fn strain(&self) -> f64 {
        if self.is_inside_body { 0.0 } else { self.span.strain(&self.bond) }
    }

    /// T = k(r - d).
    pub fn tension(&self) -> f64 {
        self.bond.stiffness * self.strain() * self.span.length
    }

    /// B = (ik/ω)[(1 - d/r) I + (d/r) ee] + ξ∥ ee + ξ⊥ (I - ee).
    pub(super) fn impedance(&self, omega: f64) -> Impedance {
        let Bond { stiffness, friction, transverse_friction, .. } = self.bond;
        let strain = self.strain();
        Impedance::Axial {
            axis: self.span.axis(),
            across: viscoelastic(stiffness * strain, transverse_friction, omega),
            extra: viscoelastic(stiffness * (1.0 - strain), friction - transverse_friction, omega),
        }
    }
}
