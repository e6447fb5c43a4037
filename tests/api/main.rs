//! The library, tested through its C calls.

#![allow(unsafe_code)]

#[macro_use]
mod support;

mod bad_input;
mod bodies;
mod devices;
mod ensembles;
mod fits;
mod flow;
mod gradients;
mod header;
mod impedance;
mod iteration;
mod live;
mod mobility;
mod random;
mod reference_cases;
mod references;
mod shapes;
mod spectra;
mod spheres;
mod structure;
mod viscoelastic;
