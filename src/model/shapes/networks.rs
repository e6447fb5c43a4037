//! Chains, and elastic networks by cut-off.

use super::Members;
use crate::error::{arg, element, require};
use crate::model::{Bead, Bond, MOST_PARTS, Model, Neighbours, Spring, admit};
use crate::numerics::{memory, vec3};
use crate::{Result, Vec3};
use std::ops::Range;

impl Model {
    /// Adds `n` copies of `first`, evenly spaced from its position to `end`, each joined to the next.
    ///
    /// # Errors
    ///
    /// [`InvalidArgument`](crate::Error::InvalidArgument) if `n` is under 2. Otherwise as for
    /// [`Model::add_beads`] and [`Model::add_springs`].
    pub fn add_chain(&mut self, first: Bead, end: Vec3, n: usize, bond: Bond) -> Result<Members> {
        require!((2..=MOST_PARTS).contains(&n), "n = {n}: a chain has from 2 to {MOST_PARTS} beads");
        self.cell.check_point(arg("start"), first.position)?;
        self.cell.check_point(arg("end"), end)?;
        let bead = |i: usize| {
            let t = i as f64 / (n - 1) as f64;
            Bead { position: vec3::add(vec3::scale(first.position, 1.0 - t), vec3::scale(end, t)), ..first }
        };
        admit(n)?;
        let beads = memory::collect((0..n).map(bead))?;
        let links = memory::collect((1..n).map(|i| [i - 1, i]))?;
        self.add_tied(&beads, |model, beads| model.tie_elastically(beads, &links, bond))
    }

    /// Joins every two of `beads` that are within `cutoff`, and returns the new springs.
    ///
    /// # Errors
    ///
    /// [`InvalidArgument`](crate::Error::InvalidArgument) if `cutoff` is not positive or gives too many
    /// springs. Otherwise as for [`Model::add_springs`].
    pub fn add_network(&mut self, beads: &[usize], cutoff: f64, bond: Bond) -> Result<Range<usize>> {
        arg("cutoff").positive(cutoff)?;
        admit(beads.len())?;
        let mut pairs = Vec::new();
        let mut placed = Neighbours::new(self.wrapping_cell(), cutoff);
        for (i, &bead) in beads.iter().enumerate() {
            self.check_bead(element("beads", i), bead)?;
            require!(
                pairs.len() <= MOST_PARTS,
                "cutoff = {cutoff:?}: the network would have over {MOST_PARTS} springs"
            );
            memory::reserve(&mut pairs, i)?;
            let position = self.beads()[bead].position;
            placed.around(position, |other, _| pairs.push([other, bead]));
            placed.insert(bead, position);
        }
        admit(pairs.len())?;
        let springs = memory::collect(pairs.into_iter().map(|pair| Spring::new(pair, bond)))?;
        let first = self.add_springs(&springs)?;
        Ok(first..first + springs.len())
    }
}
