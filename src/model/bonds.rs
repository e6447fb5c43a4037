//! Springs between beads, and linkers to the wall.

use super::{Model, append};
use crate::error::{element, span};
use crate::numerics::memory;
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

    /// Validates the constants and fixes the rest length, for a bond that now has this `length`.
    pub(super) fn settled(self, index: usize, length: f64) -> Result<Self> {
        element("stiffness", index).non_negative(self.stiffness)?;
        element("friction", index).non_negative(self.friction)?;
        element("transverse_friction", index).non_negative(self.transverse_friction)?;
        let rest_length = self.rest_length.unwrap_or(length);
        element("rest_length", index).non_negative(rest_length)?;
        Ok(self.with_rest_length(rest_length))
    }
}

/// A bond between two beads, by the nearest periodic image unless [`Model::set_unwrapped`] says otherwise.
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

/// A bond from the structure to a point of the wall. It joins periodic images as a [`Spring`] does.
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

impl Model {
    /// All springs, in the order added.
    pub fn springs(&self) -> &[Spring] {
        &self.parts.springs
    }

    /// All linkers, in the order added.
    pub fn linkers(&self) -> &[Linker] {
        &self.parts.linkers
    }

    /// Adds springs and returns the index of the first.
    ///
    /// # Errors
    ///
    /// [`InvalidArgument`](crate::Error::InvalidArgument) if a bead does not exist, a constant is
    /// negative, or a spring has zero length.
    pub fn add_springs(&mut self, springs: &[Spring]) -> Result<usize> {
        self.add_built_springs(springs, |_| None)
    }

    /// `built` gives the vector along which the library built each spring, if it did.
    pub(super) fn add_built_springs(
        &mut self,
        springs: &[Spring],
        built: impl Fn(usize) -> Option<Vec3>,
    ) -> Result<usize> {
        let settled = self.settled_springs(springs, &built)?;
        memory::reserve(&mut self.parts.built_springs, springs.len())?;
        let first = append(&mut self.parts.springs, settled.into_iter())?;
        self.parts.built_springs.extend((0..springs.len()).map(built));
        Ok(first)
    }

    /// Replaces the springs from `first` on.
    ///
    /// # Errors
    ///
    /// As for [`Model::add_springs`], and if there are not that many springs.
    pub fn set_springs(&mut self, first: usize, springs: &[Spring]) -> Result<()> {
        let range = span(first, springs.len(), self.springs().len(), "springs")?;
        let same_ends = |i: usize| springs[i].beads == self.springs()[first + i].beads;
        let still_built = |i: usize| self.parts.built_springs[first + i].filter(|_| same_ends(i));
        let built = memory::collect((0..springs.len()).map(still_built))?;
        let settled = self.settled_springs(springs, |i| built[i])?;
        self.parts.springs[range.clone()].copy_from_slice(&settled);
        self.parts.built_springs[range].copy_from_slice(&built);
        Ok(())
    }

    /// Adds linkers and returns the index of the first.
    ///
    /// # Errors
    ///
    /// [`InvalidArgument`](crate::Error::InvalidArgument) if a bead or a body does not exist, a constant
    /// is negative, or a linker has zero length. [`Unsupported`](crate::Error::Unsupported) if there is no wall.
    pub fn add_linkers(&mut self, linkers: &[Linker]) -> Result<usize> {
        let settled = self.settled_linkers(linkers, |_| None)?;
        memory::reserve(&mut self.parts.built_linkers, linkers.len())?;
        let first = append(&mut self.parts.linkers, settled.into_iter())?;
        self.parts.built_linkers.resize(self.parts.linkers.len(), None);
        Ok(first)
    }

    /// Replaces the linkers from `first` on.
    ///
    /// # Errors
    ///
    /// As for [`Model::add_linkers`], and if there are not that many linkers.
    pub fn set_linkers(&mut self, first: usize, linkers: &[Linker]) -> Result<()> {
        let range = span(first, linkers.len(), self.linkers().len(), "linkers")?;
        // Only a tether ensemble builds linkers, on a copy of the model whose ends it alone changes.
        let settled = self.settled_linkers(linkers, |i| self.parts.built_linkers[first + i])?;
        self.parts.linkers[range].copy_from_slice(&settled);
        Ok(())
    }

    /// Anchors a linker at `anchor`, relaxed along `vector`, however much of the box that spans.
    pub(crate) fn lay_linker(&mut self, index: usize, anchor: [f64; 2], vector: Vec3) -> Result<()> {
        let mut linker = self.linkers()[index];
        linker.anchor = anchor;
        linker.bond.rest_length = None;
        self.parts.built_linkers[index] = Some(vector);
        self.set_linkers(index, &[linker])
    }

    /// Sets the rest length of every spring and linker to its present length.
    pub fn relax_bonds(&mut self) {
        for i in 0..self.springs().len() {
            self.parts.springs[i].bond.rest_length = Some(self.spring_span(i).length);
        }
        for i in 0..self.linkers().len() {
            self.parts.linkers[i].bond.rest_length = Some(self.linker_span(i).length);
        }
        for i in 0..self.body_springs().len() {
            self.parts.body_springs[i].bond.rest_length =
                Some(self.body_spring_span(&self.body_springs()[i]).length);
        }
    }

    /// The springs, validated and each with a rest length.
    fn settled_springs(
        &self,
        springs: &[Spring],
        built: impl Fn(usize) -> Option<Vec3>,
    ) -> Result<Vec<Spring>> {
        let mut settled = memory::with_room(springs.len())?;
        for (i, spring) in springs.iter().enumerate() {
            let name = element("pairs", i);
            spring.beads.iter().try_for_each(|&bead| self.check_bead(name, bead))?;
            let span = self.span_of_spring(spring, built(i));
            Self::check_spring_span(name, spring, span)?;
            settled.push(Spring { bond: spring.bond.settled(i, span.length)?, ..*spring });
        }
        Ok(settled)
    }

    /// The linkers, validated and each with a rest length.
    fn settled_linkers(
        &self,
        linkers: &[Linker],
        built: impl Fn(usize) -> Option<Vec3>,
    ) -> Result<Vec<Linker>> {
        let mut settled = memory::with_room(linkers.len())?;
        for (i, linker) in linkers.iter().enumerate() {
            self.cell.require_wall("a linker")?;
            self.check_attachment(i, linker.attachment)?;
            let name = element("anchor_xy", i);
            name.all_finite(&linker.anchor)?;
            let span = self.span_of_linker(linker, built(i));
            Self::check_linker_span(name, linker, span)?;
            settled.push(Linker { bond: linker.bond.settled(i, span.length)?, ..*linker });
        }
        Ok(settled)
    }
}
