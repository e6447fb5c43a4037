//! Ports: the points of the structure where forces act, each with a velocity that is linear in the unknowns.

use crate::hydro::particle::PortTerm;
use crate::numerics::vec3::{self, project};
use crate::{C64, Phasor3, Vec3};
use std::array::from_fn;

/// One of the [`Ports`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Port(usize);

impl Port {
    /// It depends on no unknown, so it moves with the wall.
    pub const WALL: Self = Self(0);

    /// Its place in [`Ports::velocities`].
    pub fn index(self) -> usize {
        self.0
    }
}

#[derive(Debug, PartialEq)]
pub struct Ports {
    /// Where each port's terms start, and then their number.
    starts: Vec<usize>,
    terms: Vec<PortTerm>,
}

impl Ports {
    /// Just the wall's.
    pub fn new() -> Self {
        Self { starts: vec![0, 0], terms: Vec::new() }
    }

    /// Adds a port that the unknowns from `first` on move along `directions`.
    pub fn add(&mut self, first: usize, directions: impl IntoIterator<Item = Vec3>) -> Port {
        self.add_terms(
            first,
            (0..).zip(directions).map(|(unknown, direction)| PortTerm { unknown, direction }),
        )
    }

    /// Adds a port of these `terms`, whose unknowns count from `first`.
    pub fn add_terms(&mut self, first: usize, terms: impl IntoIterator<Item = PortTerm>) -> Port {
        self.terms.extend(terms.into_iter().map(|term| PortTerm { unknown: first + term.unknown, ..term }));
        self.starts.push(self.terms.len());
        Port(self.starts.len() - 2)
    }

    pub fn terms(&self, port: Port) -> &[PortTerm] {
        &self.terms[self.starts[port.0]..self.starts[port.0 + 1]]
    }

    pub fn velocity(&self, port: Port, unknowns: &[C64]) -> Phasor3 {
        from_fn(|c| self.terms(port).iter().map(|term| unknowns[term.unknown] * term.direction[c]).sum())
    }

    /// The velocity of every port.
    pub fn velocities(&self, unknowns: &[C64]) -> Vec<Phasor3> {
        (0..self.starts.len() - 1).map(|index| self.velocity(Port(index), unknowns)).collect()
    }

    /// Adds a `force` at `port` to the generalised `forces` on the unknowns.
    pub fn push(&self, port: Port, force: &Phasor3, forces: &mut [C64]) {
        for term in self.terms(port) {
            forces[term.unknown] += project(term.direction, force);
        }
    }

    /// The terms of one port's velocity less another's. Two points of one body share their unknowns,
    /// and are subtracted term by term, so that a stiff bond between them cancels exactly where it should.
    pub fn difference(&self, ends: [Port; 2]) -> impl Iterator<Item = PortTerm> {
        let [plus, minus] = ends.map(|port| self.terms(port));
        let shared = plus.iter().zip(minus).take_while(|(a, b)| a.unknown == b.unknown).count();
        let both = plus
            .iter()
            .zip(&minus[..shared])
            .map(|(a, b)| PortTerm { direction: vec3::sub(a.direction, b.direction), ..*a });
        let opposed =
            minus[shared..].iter().map(|b| PortTerm { direction: vec3::scale(b.direction, -1.0), ..*b });
        both.chain(plus[shared..].iter().copied()).chain(opposed)
    }
}
