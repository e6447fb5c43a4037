//! The present geometry of springs and linkers: which periodic image each joins, and how it is strained.
//!
//! A bond of the user's joins the nearest image. One that the library built remembers the vector that
//! it was built along, and one within a rigid body follows the body; either may be longer than half the box.

use super::pose::COORDINATE_ROUNDING;
use super::{Bond, Linker, Model, Spring};
use crate::error::{Arg, arg, element, require};
use crate::numerics::vec3::{self, length, sub};
use crate::{Result, Vec3};

/// The present geometry of a bond.
#[derive(Clone, Copy, Debug)]
pub(crate) struct BondSpan {
    /// From the bond's second end, or its anchor, to its first end.
    pub vector: Vec3,
    pub length: f64,
    /// Whether the bond joins another periodic image than the coordinates give.
    pub wrapped: bool,
    /// The rounding error of `length`.
    rounding: f64,
}

impl BondSpan {
    pub fn axis(&self) -> Vec3 {
        vec3::scale(self.vector, 1.0 / self.length)
    }

    /// Refuses the argument `name` if it leaves this `bond` with no length.
    pub fn check_length(&self, name: Arg, bond: std::fmt::Arguments<'_>) -> Result<()> {
        require!(self.length > self.rounding, "{name}: {bond} has zero length, so no direction");
        Ok(())
    }

    /// 1 - rest length/length, which is the tension divided by the stiffness and the length.
    pub fn strain(&self, bond: &Bond) -> f64 {
        let extension = self.length - bond.rest_length.unwrap_or(self.length);
        // Times a huge stiffness, mere rounding would stiffen a relaxed bond sideways.
        if extension.abs() <= self.rounding { 0.0 } else { extension / self.length }
    }
}

impl Model {
    /// From the second bead of a spring to its first, by the periodic image that the spring joins.
    ///
    /// # Errors
    ///
    /// [`InvalidArgument`](crate::Error::InvalidArgument) if there is no such spring.
    pub fn spring_vector(&self, spring: usize) -> Result<Vec3> {
        arg("spring").index(spring, self.springs().len(), "springs")?;
        Ok(self.spring_span(spring).vector)
    }

    /// From a linker's anchor to the point that it holds, by the periodic image that the linker joins.
    ///
    /// # Errors
    ///
    /// [`InvalidArgument`](crate::Error::InvalidArgument) if there is no such linker.
    pub fn linker_vector(&self, linker: usize) -> Result<Vec3> {
        arg("linker").index(linker, self.linkers().len(), "linkers")?;
        Ok(self.linker_span(linker).vector)
    }

    pub(crate) fn spring_span(&self, spring: usize) -> BondSpan {
        self.span_of_spring(&self.springs()[spring], self.parts.built_springs[spring])
    }

    pub(crate) fn linker_span(&self, linker: usize) -> BondSpan {
        self.span_of_linker(&self.linkers()[linker], self.parts.built_linkers[linker])
    }

    /// The body that holds both ends of a spring, if one does.
    pub(crate) fn body_around(&self, spring: &Spring) -> Option<usize> {
        let [first, second] = spring.beads.map(|bead| self.body_of(bead));
        first.filter(|_| first == second)
    }

    pub(super) fn span_of_spring(&self, spring: &Spring, built: Option<Vec3>) -> BondSpan {
        let arm =
            |bead: usize| self.owner(bead).map_or([0.0; 3], |owner| self.pose(owner.body).arms[owner.place]);
        let within_body = self.body_around(spring).map(|_| sub(arm(spring.beads[0]), arm(spring.beads[1])));
        let [a, b] = spring.beads.map(|bead| self.beads()[bead].position);
        self.span_between(a, b, within_body.or(built))
    }

    pub(super) fn span_of_linker(&self, linker: &Linker, built: Option<Vec3>) -> BondSpan {
        let [x, y] = linker.anchor;
        self.span_between(self.attachment_position(linker.attachment), [x, y, 0.0], built)
    }

    /// The span from `b` to `a`. It joins the nearest periodic image, unless another is more like the `known` vector.
    pub(super) fn span_between(&self, a: Vec3, b: Vec3, known: Option<Vec3>) -> BondSpan {
        let cell = self.wrapping_cell();
        let given = sub(a, b);
        let rounding = COORDINATE_ROUNDING * (length(a) + length(b));
        let mut vector = cell.separation(a, b);
        if let Some(known) = known {
            // A bond keeps its length better than its direction, so the length decides among the likely images.
            let mismatch = |image: Vec3| (length(image) - length(known)).abs();
            for image in [given, cell.image_near(given, known)] {
                if mismatch(image) <= mismatch(vector) + rounding {
                    vector = image;
                }
            }
        }
        BondSpan { vector, length: length(vector), wrapped: vector != given, rounding }
    }

    pub(super) fn check_spring_span(name: Arg, spring: &Spring, span: BondSpan) -> Result<()> {
        let [a, b] = spring.beads;
        span.check_length(name, format_args!("the spring between beads {a} and {b}"))
    }

    pub(super) fn check_linker_span(name: Arg, linker: &Linker, span: BondSpan) -> Result<()> {
        span.check_length(name, format_args!("the linker anchored at {:?}", linker.anchor))
    }

    /// Refuses a change of geometry that has left a bond with no direction.
    pub(super) fn check_bond_lengths(&self) -> Result<()> {
        for (i, spring) in self.springs().iter().enumerate() {
            Self::check_spring_span(element("xyz collapses springs", i), spring, self.spring_span(i))?;
        }
        for (i, linker) in self.linkers().iter().enumerate() {
            Self::check_linker_span(element("xyz collapses linkers", i), linker, self.linker_span(i))?;
        }
        for (i, spring) in self.body_springs().iter().enumerate() {
            self.body_spring_span(spring)
                .check_length(element("xyz collapses body springs", i), format_args!("it"))?;
        }
        Ok(())
    }
}
