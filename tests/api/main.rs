//! The library, tested through its C calls.

#![allow(unsafe_code)]

#[macro_use]
mod support;

mod bad_input;
mod bodies;
mod brushes;
#[cfg(unix)]
mod compiled;
mod crowds;
mod devices;
mod ensembles;
mod exact;
mod fits;
mod flow;
mod gradients;
#[cfg(unix)]
mod header;
mod impedance;
mod inspection;
mod invariance;
mod iteration;
mod limits;
mod live;
mod means;
mod measured;
mod mobility;
mod periodic;
mod random;
mod reference_cases;
mod references;
mod saving;
mod sequences;
mod setters;
mod shapes;
mod spectra;
mod spheres;
mod structure;
mod viscoelastic;
mod warnings;
