//! Every tuned number of the engines. `make constants` measures how well they still hold.
//!
//! [`margins`] decide the error of a result. [`costs`] decide only which plan is chosen, and what fits in
//! memory.

pub mod costs;
pub mod gpu;
pub mod margins;
#[cfg(test)]
mod measure;
