//! NVIDIA's three libraries, loaded at run time and called as a guest in the host's process.
//!
//! cudarc gives the types and the constants. Its calls are not used: they read a status into a closed enum, change
//! the thread's context for good, and look for one version's libraries only.

mod context;
mod driver;
mod fft;
mod libraries;
mod nvrtc;
mod pool;
mod queue;

pub use context::PrimaryContext;
pub use driver::{CudaDevice, cuda_devices};
pub use fft::{Cufft, FftDirection, FftPlan};
pub use libraries::add_cuda_folder;
pub use nvrtc::{SourceFile, compile};
pub use queue::{Buffer, Float, Holdings, Module, Queue};

use crate::Error;

/// How the message of a refused allocation starts.
const SHORTAGE: &str = "too little device memory";
/// The status of a refused allocation, in the driver and in cuFFT alike.
const OUT_OF_MEMORY: Status = 2;

/// The status of a call that succeeded, in all three libraries.
const SUCCESS: Status = 0;

/// What every call returns. Any value may come, since each version of CUDA adds some.
type Status = std::ffi::c_int;

/// Whether the device only lacked room, and so is still sound.
pub fn is_shortage(error: &Error) -> bool {
    matches!(error, Error::Device(text) if text.starts_with(SHORTAGE))
}

/// Declares a library's functions as the fields of a struct, and a way to find them in a loaded library.
macro_rules! functions {
    ($(#[$doc:meta])* $name:ident { $($function:ident($($argument:ty),*);)* }) => {
        $(#[$doc])*
        #[allow(non_snake_case)]
        #[derive(Clone, Copy)]
        pub struct $name {
            $(pub $function: unsafe extern "system" fn($($argument),*) -> super::Status,)*
        }

        impl $name {
            fn bind(library: &super::libraries::Library) -> crate::Result<Self> {
                // SAFETY: the types are those of NVIDIA's headers.
                unsafe { Ok(Self { $($function: library.function(stringify!($function))?,)* }) }
            }
        }
    };
}
use functions;

/// Makes a call, and turns its status into a result by the library's own `check`.
macro_rules! call {
    ($library:ident.$function:ident($($argument:expr),* $(,)?)) => {
        $library.check(stringify!($function), ($library.$function)($($argument),*))
    };
}
use call;
