//! Structures built from many beads.

/// The surface that a run of beads stands for.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Surface {
    pub beads: std::ops::Range<usize>,
}
