//! The C interface: pointer checks and status codes, and no physics. These doc comments become
//! `include/oscistokes.h`.
//!
//! # Safety
//!
//! Every call has the same contract: a pointer is NULL or valid for the size that its documentation
//! gives, and a handle is NULL or one that has not been destroyed.

#![allow(unsafe_code, clippy::missing_safety_doc, clippy::too_many_arguments)]

mod beads;
mod blocks;
mod bodies;
mod bonds;
mod constants;
mod devices;
mod domain;
mod ensemble;
mod fit;
mod fluid;
mod gradient;
mod handles;
mod pointers;
mod qcm;
mod settings;
mod shapes;
mod solution;
mod solve;
mod spectrum;
mod status;
mod warnings;

pub use {
    beads::*, blocks::*, bodies::*, bonds::*, constants::*, devices::*, domain::*, ensemble::*, fit::*,
    fluid::*, gradient::*, qcm::*, settings::*, shapes::*, solution::*, solve::*, spectrum::*, status::*,
    warnings::*,
};
