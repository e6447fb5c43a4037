//! Changing the periodic box of a live model, and what its coordinates mean.

use super::bodies::Origin;
use super::{Attachment, Cell, Model};
use crate::error::{arg, element};
use crate::{Result, Vec3};

impl Model {
    /// Whether coordinates are taken as they are, with no guess at periodic images.
    pub fn is_unwrapped(&self) -> bool {
        self.unwrapped
    }

    /// The cell whose images bonds and bodies may join. The liquid always sees all images.
    pub(crate) fn wrapping_cell(&self) -> Cell {
        if self.unwrapped { self.cell.without_images() } else { self.cell }
    }

    /// Declares that coordinates are unwrapped: bonds, bodies, networks and modes then take them as
    /// they are, and may be of any length. Otherwise, as at first, they may be wrapped into the box.
    ///
    /// The declaration also holds for what was added before it, and a relaxed bond stays relaxed.
    ///
    /// # Errors
    ///
    /// [`InvalidArgument`](crate::Error::InvalidArgument) if a bond would have zero length.
    pub fn set_unwrapped(&mut self, unwrapped: bool) -> Result<()> {
        if unwrapped == self.unwrapped {
            return Ok(());
        }
        self.attempt(|model, before| {
            model.unwrapped = unwrapped;
            model.read_bodies_again(before);
            model.keep_bonds_relaxed(before);
            model.check_bond_lengths()
        })
    }

    /// Changes the sides of the box; both infinite for an unbounded plane. Nothing is rescaled: beads
    /// and anchors stay, bonds keep their rest lengths, and a body that was wrapped is first made whole.
    ///
    /// # Errors
    ///
    /// [`InvalidArgument`](crate::Error::InvalidArgument) if [`Cell::new`] would refuse the sides, or if
    /// a bond would have zero length. [`Unsupported`](crate::Error::Unsupported) for Peskin beads with no box.
    pub fn set_box(&mut self, lx: f64, ly: f64) -> Result<()> {
        let cell = self.cell.resized([lx, ly])?;
        self.kernel.check_cell(cell)?;
        self.attempt(|model, before| {
            model.cell = cell;
            model.forget_poses();
            model.keep_bodies_whole(before);
            model.check_bond_lengths()
        })
    }

    /// Takes a frame of all the beads together with its own box. The exact spheres' centres may follow the beads'.
    /// If that fails, the model is spoiled.
    pub(crate) fn set_frame(&mut self, positions: &[Vec3], sides: Option<[f64; 2]>) -> Result<()> {
        let beads = self.beads().len();
        if positions.len() != beads + self.parts.exact_spheres.len() {
            let what =
                if self.has_exact_spheres() { "beads, which the exact spheres may follow" } else { "beads" };
            arg("xyz").length(positions.len(), beads, what)?;
        }
        let (positions, centres) = positions.split_at(beads);
        for (index, &centre) in centres.iter().enumerate() {
            self.place_sphere(
                element("xyz", beads + index),
                self.parts.exact_spheres[index],
                centre,
                [0.0; 3],
            )?;
        }
        if let Some(sides) = sides {
            self.cell = self.cell.resized(sides)?;
            self.kernel.check_cell(self.cell)?;
        }
        self.set_positions(0, positions)
    }

    /// Makes a `change` to a copy, which sees the original too, and keeps the copy if it succeeds.
    fn attempt(&mut self, change: impl FnOnce(&mut Self, &Self) -> Result<()>) -> Result<()> {
        self.make_room_for(1)?;
        let mut changed = self.clone();
        change(&mut changed, self)?;
        *self = changed;
        Ok(())
    }

    /// Unwraps, by the old box, each body that has its form only there. A body whose beads are already
    /// those of the new box's frame is left alone.
    fn keep_bodies_whole(&mut self, before: &Self) {
        for body in 0..self.bodies().len() {
            if before.placed(body).misfit < self.placed(body).misfit {
                for (&bead, point) in before.bodies()[body].beads().iter().zip(before.whole_points(body)) {
                    self.parts.beads[bead].position = point;
                }
            }
        }
        self.forget_poses();
    }

    /// Reads the user's bodies as if the present declaration had come first.
    fn read_bodies_again(&mut self, before: &Self) {
        for (index, body) in before.bodies().iter().enumerate() {
            if let Origin::Beads { given, .. } = &body.origin {
                let (form, origin) = self.read_body(given.clone());
                self.parts.bodies[index].form = form;
                self.parts.bodies[index].origin = origin;
            }
        }
        self.forget_poses();
        for (index, linker) in before.linkers().iter().enumerate() {
            self.parts.linkers[index].attachment = self.attach_again(before, linker.attachment);
        }
        for (index, spring) in before.body_springs().iter().enumerate() {
            self.parts.body_springs[index].ends = spring.ends.map(|end| self.attach_again(before, end));
        }
    }

    /// The same point as `before`, on a body whose form may have been read anew.
    fn attach_again(&self, before: &Self, attachment: Attachment) -> Attachment {
        match attachment {
            Attachment::Body { body, .. } if self.bodies()[body].form != before.bodies()[body].form => {
                self.attach(self.cell, body, before.attachment_position(attachment))
            }
            _ => attachment,
        }
    }

    fn keep_bonds_relaxed(&mut self, before: &Self) {
        for (i, spring) in before.springs().iter().enumerate() {
            if before.spring_span(i).strain(&spring.bond) == 0.0 {
                self.parts.springs[i].bond.rest_length = Some(self.spring_span(i).length);
            }
        }
        for (i, linker) in before.linkers().iter().enumerate() {
            if before.linker_span(i).strain(&linker.bond) == 0.0 {
                self.parts.linkers[i].bond.rest_length = Some(self.linker_span(i).length);
            }
        }
        for (i, spring) in before.body_springs().iter().enumerate() {
            if before.body_spring_span(spring).strain(&spring.bond) == 0.0 {
                self.parts.body_springs[i].bond.rest_length =
                    Some(self.body_spring_span(&self.body_springs()[i]).length);
            }
        }
    }
}
