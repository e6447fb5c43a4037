//! How many parts of each kind a model has, and which of them were added together.

use super::Model;
use crate::warning::{WarningKind, warn};
use std::ops::Range;

/// A kind of part, whose members are numbered in the order added.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Part {
    Bead,
    Spring,
    Linker,
    Trap,
    Block,
    Body,
    Contact,
    ExactSphere,
    BodySpring,
    BodyTrap,
}

impl Part {
    pub const ALL: [Self; 10] = [
        Self::Bead,
        Self::Spring,
        Self::Linker,
        Self::Trap,
        Self::Block,
        Self::Body,
        Self::Contact,
        Self::ExactSphere,
        Self::BodySpring,
        Self::BodyTrap,
    ];

    /// What one is called, and what several are.
    pub fn names(self) -> [&'static str; 2] {
        match self {
            Self::Bead => ["bead", "beads"],
            Self::Spring => ["spring", "springs"],
            Self::Linker => ["linker", "linkers"],
            Self::Trap => ["trap", "traps"],
            Self::Block => ["block", "blocks"],
            Self::Body => ["body", "bodies"],
            Self::Contact => ["contact", "contacts"],
            Self::ExactSphere => ["exact sphere", "exact spheres"],
            Self::BodySpring => ["body spring", "body springs"],
            Self::BodyTrap => ["body trap", "body traps"],
        }
    }
}

/// For each kind, the parts that each call added, if it added several. They are in ascending order, and are not saved.
pub(super) type Batches = [Vec<Range<usize>>; Part::ALL.len()];
/// The number of parts of each kind.
pub(crate) type Census = [usize; Part::ALL.len()];

impl Model {
    pub(crate) fn count(&self, part: Part) -> usize {
        match part {
            Part::Bead => self.beads().len(),
            Part::Spring => self.springs().len(),
            Part::Linker => self.linkers().len(),
            Part::Trap => self.traps().len(),
            Part::Block => self.blocks().len(),
            Part::Body => self.bodies().len(),
            Part::Contact => self.contacts().len(),
            Part::ExactSphere => self.exact_spheres().len(),
            Part::BodySpring => self.body_springs().len(),
            Part::BodyTrap => self.body_traps().len(),
        }
    }

    pub(crate) fn census(&self) -> Census {
        Part::ALL.map(|part| self.count(part))
    }

    /// Notes that all parts since the census `before` were added together.
    pub(crate) fn note_batches(&mut self, before: Census) {
        let after = self.census();
        for (kind, batches) in self.parts.batches.iter_mut().enumerate() {
            // With no room for the note, only a warning is lost.
            if after[kind] > before[kind] + 1 && batches.try_reserve(1).is_ok() {
                batches.push(before[kind]..after[kind]);
            }
        }
    }

    /// Warns if a part that is taken alone is the first of a batch, since its index is easily meant for them all.
    pub(crate) fn doubt_single(&self, part: Part, index: usize) {
        let batches = &self.parts.batches[part as usize];
        if let Ok(place) = batches.binary_search_by_key(&index, |batch| batch.start) {
            let ([one, several], count) = (part.names(), batches[place].len());
            warn(
                WarningKind::OnlyFirst,
                format_args!(
                    "the call takes only {one} {index}, the first of {count} {several} that were added together; give a \
                     list of {count} to take them all, or a list of one if that was meant"
                ),
            );
        }
    }
}
