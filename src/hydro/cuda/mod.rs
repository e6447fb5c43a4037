//! The grid and split engines on an NVIDIA GPU. The plans are the CPU's, and the work is in kernels/.
//!
//! - [`nvidia`] calls the driver, NVRTC and cuFFT, and keeps the rules of a guest in the host's process.
//! - [`gpu`] opens a device, and it is [`selected`] once [`check`] has held it to the CPU. [`cost`] prices work on it.
//! - [`engine`] is the product. It puts the beads in the order of their [`places`], and adds the [`near`] field to
//!   the [`grid`]'s velocities. The [`workshop`] keeps what the next frame or frequency can use again.

#![allow(unsafe_code)]

mod arguments;
mod batch;
mod check;
mod cost;
mod engine;
mod gpu;
mod grid;
mod kernels;
mod near;
mod nvidia;
mod places;
mod selected;
mod stencils;
mod table;
mod workshop;

pub use cost::GpuBudget;
pub use engine::CudaEngine;
pub use gpu::Gpu;
pub use nvidia::{CudaDevice, add_cuda_folder, cuda_devices, is_shortage};
pub use selected::SelectedGpu;
pub use workshop::Workshop;
