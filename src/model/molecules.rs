//! Follows springs and rigid bodies from bead to bead, to find what belongs together and where it lies.

use super::images::{Whole, make_whole};
use super::{Attachment, Bead, Model, Motion};
use crate::Vec3;
use crate::numerics::vec3::{self, add, sub};

/// A step from one bead to another.
#[derive(Clone, Copy)]
struct Link {
    from: usize,
    to: usize,
    vector: Vec3,
}

/// Links in both directions, sorted by the bead that they leave.
struct Links(Vec<Link>);

impl Links {
    fn new(links: impl Iterator<Item = Link>) -> Self {
        let back = |link: Link| Link { from: link.to, to: link.from, vector: vec3::scale(link.vector, -1.0) };
        let mut both_ways: Vec<Link> = links.flat_map(|link| [link, back(link)]).collect();
        both_ways.sort_by_key(|link| link.from);
        Self(both_ways)
    }

    /// Calls `enter` on each link out of `start`, and out of every bead for which it returned true.
    fn walk(&self, start: usize, mut enter: impl FnMut(&Link) -> bool) {
        let mut frontier = vec![start];
        while let Some(bead) = frontier.pop() {
            let first = self.0.partition_point(|link| link.from < bead);
            for link in self.0[first..].iter().take_while(|link| link.from == bead) {
                if enter(link) {
                    frontier.push(link.to);
                }
            }
        }
    }
}

/// All beads, unwrapped along their springs and bodies.
pub(super) struct Molecules {
    pub positions: Vec<Vec3>,
    /// For each bead, the index of its molecule.
    molecule_of: Vec<usize>,
    /// For each molecule, whether it is joined to its own periodic image.
    endless: Vec<bool>,
}

/// The part of a structure that hangs on one attachment.
#[derive(Default)]
pub(crate) struct Hanging {
    pub beads: Vec<usize>,
    /// The exact spheres, by their bodies' indices.
    pub spheres: Vec<usize>,
}

impl Model {
    fn links(&self) -> impl Iterator<Item = Link> {
        let springs = self.springs().iter().enumerate().map(|(i, spring)| Link {
            from: spring.beads[1],
            to: spring.beads[0],
            vector: self.spring_span(i).vector,
        });
        let of_beads = self.bodies().iter().enumerate().filter(|(_, body)| body.sphere().is_none());
        let bodies = of_beads.flat_map(|(i, body)| {
            let arms = &self.pose(i).arms;
            let from = body.beads()[0];
            body.beads().iter().zip(arms).map(move |(&to, &arm)| Link { from, to, vector: sub(arm, arms[0]) })
        });
        springs.chain(bodies)
    }

    pub(super) fn molecules(&self) -> Molecules {
        let cell = self.wrapping_cell();
        let links = Links::new(self.links());
        let mut positions: Vec<Vec3> = self.beads().iter().map(|bead| bead.position).collect();
        let mut molecule_of = vec![None; positions.len()];
        let mut endless = Vec::new();
        for start in 0..positions.len() {
            if molecule_of[start].is_some() {
                continue;
            }
            let (molecule, mut is_endless) = (Some(endless.len()), false);
            molecule_of[start] = molecule;
            links.walk(start, |link| {
                let reached = cell.image_near(positions[link.to], add(positions[link.from], link.vector));
                let is_new = molecule_of[link.to].is_none();
                if is_new {
                    molecule_of[link.to] = molecule;
                    positions[link.to] = reached;
                } else {
                    is_endless |= reached != positions[link.to];
                }
                is_new
            });
            endless.push(is_endless);
        }
        Molecules { positions, molecule_of: molecule_of.into_iter().flatten().collect(), endless }
    }

    /// Any `beads`, made whole across the periodic edges. Each molecule follows its bonds, and separate molecules
    /// take the images that bring them together.
    pub(crate) fn whole_selection(&self, beads: &[usize]) -> Whole {
        let cell = self.wrapping_cell();
        if cell.period().is_none() {
            return make_whole(cell, &self.copies_of(beads));
        }
        let Molecules { positions, molecule_of, endless } = self.molecules();
        if beads.iter().any(|&bead| endless[molecule_of[bead]]) {
            return make_whole(cell, &self.copies_of(beads));
        }
        if beads.iter().all(|&bead| molecule_of[bead] == molecule_of[beads[0]]) {
            return Whole { points: beads.iter().map(|&bead| positions[bead]).collect(), ambiguous: false };
        }
        let followed: Vec<Bead> =
            beads.iter().map(|&bead| Bead { position: positions[bead], ..self.beads()[bead] }).collect();
        let mut whole = make_whole(cell, &followed);
        // Each molecule moves as its first selected bead did, so that none is cut.
        let mut shifts = std::collections::HashMap::new();
        for (point, &bead) in whole.points.iter_mut().zip(beads) {
            let shift = *shifts.entry(molecule_of[bead]).or_insert(sub(*point, positions[bead]));
            *point = add(positions[bead], shift);
        }
        whole
    }

    /// What hangs on `attachment` by springs, blocks and bodies. A body that the wall holds by itself is left out,
    /// with all that hangs on that.
    pub(crate) fn hanging_on(&self, attachment: Attachment) -> Hanging {
        // The walk numbers the exact spheres after the beads, by their bodies.
        let beads = self.beads().len();
        let node = |attachment: Attachment| match attachment {
            Attachment::Bead(bead) => bead,
            Attachment::Body { body, .. } => {
                self.bodies()[body].beads().first().copied().unwrap_or(beads + body)
            }
        };
        let mut held: Vec<bool> =
            self.bodies().iter().map(|body| body.motion() == Motion::WithWall).collect();
        for contact in self.contacts() {
            held[contact.body] = true;
        }
        let stays = |node: usize| {
            let body = node.checked_sub(beads).or(self.body_of(node));
            body.is_some_and(|body| held[body]) && body != self.body_under(attachment)
        };
        let blocks = self.blocks().iter().filter_map(|block| Some([block.bead, block.partner?]));
        let body_springs = self.body_springs().iter().map(|spring| spring.ends.map(node));
        let others = blocks.chain(body_springs).map(|[from, to]| Link { from, to, vector: [0.0; 3] });
        let mut hangs = vec![false; beads + self.bodies().len()];
        hangs[node(attachment)] = true;
        Links::new(self.links().chain(others))
            .walk(node(attachment), |link| !stays(link.to) && !std::mem::replace(&mut hangs[link.to], true));
        Hanging {
            beads: (0..beads).filter(|&bead| hangs[bead]).collect(),
            spheres: (0..self.bodies().len()).filter(|&body| hangs[beads + body]).collect(),
        }
    }
}
