//! The C interface: pointer checks and status codes, and no physics. These doc comments become
//! `include/oscistokes.h`.
//!
//! Each argument has a line `@param[direction] name (shape; unit; ownership) Meaning.`, from which the
//! bindings' documentation is made too. The top of the header, in `cbindgen.toml`, explains the terms.
//!
//! # Safety
//!
//! Every call has the same contract: a pointer is NULL or valid for the size that its documentation
//! gives, and a handle is NULL or one that has not been destroyed.

#![allow(unsafe_code, clippy::missing_safety_doc, clippy::too_many_arguments)]
// Shapes such as real[n][3] are not links.
#![allow(rustdoc::broken_intra_doc_links)]

mod analysis;
mod beads;
mod blocks;
mod bodies;
mod body_parts;
mod body_spectra;
mod bonds;
mod constants;
mod describe;
mod devices;
mod domain;
mod ensemble;
mod exact_spheres;
mod findings;
mod fit;
mod fluid;
mod gradient;
mod handles;
mod mean;
mod periodogram;
mod pointers;
mod qcm;
mod recording;
mod saved;
mod settings;
mod shapes;
mod solution;
mod solve;
mod spectrum;
mod status;
mod verdict;
mod warnings;

pub use {
    analysis::*, beads::*, blocks::*, bodies::*, body_parts::*, body_spectra::*, bonds::*, constants::*,
    describe::*, devices::*, domain::*, ensemble::*, exact_spheres::*, findings::*, fit::*, fluid::*,
    gradient::*, mean::*, periodogram::*, qcm::*, recording::*, saved::*, settings::*, shapes::*,
    solution::*, solve::*, spectrum::*, status::*, verdict::*, warnings::*,
};
