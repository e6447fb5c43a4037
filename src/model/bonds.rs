//! Springs between beads, linkers to the wall, and traps fixed in the laboratory.

use super::{Model, append};
use crate::error::{Arg, element, require, span};
use crate::numerics::vec3;
use crate::{Result, Vec3};

/// The constants of a spring or a linker.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct Bond {
    /// Force per unit extension.
    pub stiffness: f64,
    /// Force per unit velocity along the bond.
    pub friction: f64,
    /// Force per unit velocity across the bond.
    pub transverse_friction: f64,
    /// The length with no tension. `None` is replaced by the length at the time of the call.
    pub rest_length: Option<f64>,
}

impl Bond {
    /// A relaxed bond with no transverse friction.
    pub fn new(stiffness: f64, friction: f64) -> Self {
        Self { stiffness, friction, ..Self::default() }
    }

    /// The same bond with a rest length, which pre-stresses it.
    pub fn with_rest_length(self, rest_length: f64) -> Self {
        Self { rest_length: Some(rest_length), ..self }
    }

    /// The same bond with friction across its axis.
    pub fn with_transverse_friction(self, transverse_friction: f64) -> Self {
        Self { transverse_friction, ..self }
    }

    /// Validates the constants and fixes the rest length, for a bond that now spans `span`.
    fn settled(self, index: usize, span: Span) -> Result<Self> {
        element("stiffness", index).non_negative(self.stiffness)?;
        element("friction", index).non_negative(self.friction)?;
        element("transverse_friction", index).non_negative(self.transverse_friction)?;
        let rest_length = self.rest_length.unwrap_or(span.length);
        element("rest_length", index).non_negative(rest_length)?;
        Ok(self.with_rest_length(rest_length))
    }
}

/// The present geometry of a bond.
#[derive(Clone, Copy)]
pub(crate) struct Span {
    pub axis: Vec3,
    pub length: f64,
    /// The rounding error of `length`.
    blur: f64,
}

impl Span {
    /// 1 - d/r: tension over stiffness and length.
    pub fn strain(&self, bond: &Bond) -> f64 {
        let extension = self.length - bond.rest_length.unwrap_or(self.length);
        // Times a huge stiffness, mere rounding would stiffen a relaxed bond sideways.
        if extension.abs() <= self.blur { 0.0 } else { extension / self.length }
    }
}

/// A bond between two beads, by the nearest periodic image.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Spring {
    /// The two beads.
    pub beads: [usize; 2],
    /// The constants.
    pub bond: Bond,
}

impl Spring {
    /// A spring between two beads.
    pub fn new(beads: [usize; 2], bond: Bond) -> Self {
        Self { beads, bond }
    }
}

/// Where a linker holds the structure.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub enum Attachment {
    /// The centre of a bead.
    Bead(usize),
    /// A point that moves with a rigid body; [`Model::attachment_at`] makes one.
    #[non_exhaustive]
    Body {
        /// The body.
        body: usize,
        /// The point, in axes that turn with the body.
        local: Vec3,
    },
}

/// A bond from the structure to a point of the wall, by the nearest periodic image.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Linker {
    /// The end on the structure.
    pub attachment: Attachment,
    /// The end on the wall.
    pub anchor: [f64; 2],
    /// The constants.
    pub bond: Bond,
}

impl Linker {
    /// A linker from `attachment` to the wall at `anchor`.
    pub fn new(attachment: Attachment, anchor: [f64; 2], bond: Bond) -> Self {
        Self { attachment, anchor, bond }
    }
}

/// A harmonic well fixed in the laboratory.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Trap {
    /// The bead that it holds.
    pub bead: usize,
    /// Stiffness along x, y and z.
    pub stiffness: Vec3,
    /// The holder's own friction against the laboratory, such as a cantilever's, along each axis.
    pub friction: Vec3,
    /// The holder's own effective mass along each axis.
    pub mass: Vec3,
}

impl Trap {
    /// A trap on one bead.
    pub fn new(bead: usize, stiffness: Vec3) -> Self {
        Self { bead, stiffness, friction: [0.0; 3], mass: [0.0; 3] }
    }
}

impl Model {
    /// All springs, in the order added.
    pub fn springs(&self) -> &[Spring] {
        &self.parts.springs
    }

    /// All linkers, in the order added.
    pub fn linkers(&self) -> &[Linker] {
        &self.parts.linkers
    }

    /// All traps, in the order added.
    pub fn traps(&self) -> &[Trap] {
        &self.parts.traps
    }

    /// Adds springs and returns the index of the first.
    pub fn add_springs(&mut self, springs: &[Spring]) -> Result<usize> {
        let settled = self.settled_springs(springs)?;
        append(&mut self.parts.springs, settled.into_iter())
    }

    /// Replaces the springs from `first` on.
    pub fn set_springs(&mut self, first: usize, springs: &[Spring]) -> Result<()> {
        let range = span(first, springs.len(), self.springs().len(), "springs")?;
        let settled = self.settled_springs(springs)?;
        self.parts.springs[range].copy_from_slice(&settled);
        Ok(())
    }

    /// Adds linkers and returns the index of the first.
    pub fn add_linkers(&mut self, linkers: &[Linker]) -> Result<usize> {
        let settled = self.settled_linkers(linkers)?;
        append(&mut self.parts.linkers, settled.into_iter())
    }

    /// Replaces the linkers from `first` on.
    pub fn set_linkers(&mut self, first: usize, linkers: &[Linker]) -> Result<()> {
        let range = span(first, linkers.len(), self.linkers().len(), "linkers")?;
        let settled = self.settled_linkers(linkers)?;
        self.parts.linkers[range].copy_from_slice(&settled);
        Ok(())
    }

    /// Adds traps and returns the index of the first.
    pub fn add_traps(&mut self, traps: &[Trap]) -> Result<usize> {
        self.check_traps(traps)?;
        append(&mut self.parts.traps, traps.iter().copied())
    }

    /// Replaces the traps from `first` on.
    pub fn set_traps(&mut self, first: usize, traps: &[Trap]) -> Result<()> {
        let range = span(first, traps.len(), self.traps().len(), "traps")?;
        self.check_traps(traps)?;
        self.parts.traps[range].copy_from_slice(traps);
        Ok(())
    }

    /// Sets the rest length of every spring and linker to its present length.
    pub fn relax_bonds(&mut self) {
        for i in 0..self.springs().len() {
            self.parts.springs[i].bond.rest_length = Some(self.spring_span(&self.springs()[i]).length);
        }
        for i in 0..self.linkers().len() {
            self.parts.linkers[i].bond.rest_length = Some(self.linker_span(&self.linkers()[i]).length);
        }
    }

    pub(crate) fn check_bead(&self, name: Arg, bead: usize) -> Result<()> {
        name.index(bead, self.beads().len(), "beads")
    }

    fn settled_springs(&self, springs: &[Spring]) -> Result<Vec<Spring>> {
        let settle = |(i, spring): (usize, &Spring)| {
            let name = element("pairs", i);
            spring.beads.iter().try_for_each(|&bead| self.check_bead(name, bead))?;
            Ok(Spring { bond: spring.bond.settled(i, self.checked_spring_span(name, spring)?)?, ..*spring })
        };
        springs.iter().enumerate().map(settle).collect()
    }

    fn settled_linkers(&self, linkers: &[Linker]) -> Result<Vec<Linker>> {
        let settle = |(i, linker): (usize, &Linker)| {
            self.cell.require_wall("a linker")?;
            match linker.attachment {
                Attachment::Bead(bead) => self.check_bead(element("beads", i), bead)?,
                Attachment::Body { body, .. } => self.check_solid_body(element("bodies", i), body)?,
            }
            let name = element("anchor_xy", i);
            name.all_finite(&linker.anchor)?;
            Ok(Linker { bond: linker.bond.settled(i, self.checked_linker_span(name, linker)?)?, ..*linker })
        };
        linkers.iter().enumerate().map(settle).collect()
    }

    fn check_traps(&self, traps: &[Trap]) -> Result<()> {
        for (i, trap) in traps.iter().enumerate() {
            self.check_bead(element("beads", i), trap.bead)?;
            trap.stiffness.iter().try_for_each(|&k| element("stiffness_xyz", i).non_negative(k))?;
            trap.friction.iter().try_for_each(|&xi| element("friction_xyz", i).non_negative(xi))?;
            trap.mass.iter().try_for_each(|&m| element("mass_xyz", i).non_negative(m))?;
        }
        Ok(())
    }

    fn span_between(&self, a: Vec3, b: Vec3) -> Span {
        let separation = self.cell.separation(a, b);
        let length = vec3::length(separation);
        let blur = 8.0 * f64::EPSILON * (vec3::length(a) + vec3::length(b));
        Span { axis: vec3::scale(separation, 1.0 / length), length, blur }
    }

    pub(crate) fn spring_span(&self, spring: &Spring) -> Span {
        let [a, b] = spring.beads.map(|bead| self.beads()[bead].position);
        self.span_between(a, b)
    }

    pub(crate) fn linker_span(&self, linker: &Linker) -> Span {
        let [x, y] = linker.anchor;
        self.span_between(self.attachment_position(linker.attachment), [x, y, 0.0])
    }

    fn checked_spring_span(&self, name: Arg, spring: &Spring) -> Result<Span> {
        let (span, [a, b]) = (self.spring_span(spring), spring.beads);
        require!(
            span.length > span.blur,
            "{name}: the spring between beads {a} and {b} has zero length, so no direction"
        );
        Ok(span)
    }

    fn checked_linker_span(&self, name: Arg, linker: &Linker) -> Result<Span> {
        let span = self.linker_span(linker);
        require!(
            span.length > span.blur,
            "{name}: the linker anchored at {:?} has zero length, so no direction",
            linker.anchor
        );
        Ok(span)
    }

    pub(super) fn check_bond_lengths(&self) -> Result<()> {
        for (i, spring) in self.springs().iter().enumerate() {
            self.checked_spring_span(element("xyz collapses springs", i), spring)?;
        }
        for (i, linker) in self.linkers().iter().enumerate() {
            self.checked_linker_span(element("xyz collapses linkers", i), linker)?;
        }
        Ok(())
    }
}
