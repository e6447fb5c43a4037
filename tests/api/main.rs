//! The library, tested through its C calls.

#![allow(unsafe_code)]

#[macro_use]
mod support;

mod bad_input;
mod bodies;
mod crowds;
mod devices;
mod ensembles;
mod fits;
mod flow;
mod gradients;
mod header;
mod impedance;
mod iteration;
mod limits;
mod live;
mod mobility;
mod random;
mod reference_cases;
mod references;
mod sequences;
mod shapes;
mod spectra;
mod spheres;
mod structure;
mod viscoelastic;
