//! The kernels' source, and its compilation at run time by NVRTC.

use crate::{Error, Result};
use cudarc::nvrtc::{result, sys};
use std::ffi::{CStr, CString};

/// The side of the patches that spreading bins beads into.
pub const TILE: usize = 16;
/// Threads in a block that interpolates or solves modes; a power of two.
pub const THREADS: usize = 128;
/// Threads that run in step; a block that transforms takes this many modes.
pub const WARP: usize = 32;
/// The most Gauss nodes in a panel. It sizes arrays on the device, and must cover every mesh for the
/// mobility.
pub const MAX_ORDER: usize = 44;

/// An entry point of the files in kernels/.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum DeviceFunction {
    Spread,
    Transform,
    SolveModes,
    Interpolate,
}

impl DeviceFunction {
    pub const ALL: [Self; 4] = [Self::Spread, Self::Transform, Self::SolveModes, Self::Interpolate];

    /// Its name in the source.
    pub fn name(self) -> &'static str {
        ["spread", "transform", "solve_modes", "interpolate"][self as usize]
    }

    /// The threads of one block, along each dimension.
    pub fn block(self) -> [usize; 3] {
        match self {
            Self::Spread => [TILE, TILE, 1],
            Self::Transform => [WARP, 4, 1],
            Self::SolveModes | Self::Interpolate => [THREADS, 1, 1],
        }
    }
}

/// The sizes above, and then the files in kernels/, as one translation unit.
pub fn source() -> String {
    let sizes = format!(
        "#define TILE {TILE}\n#define THREADS {THREADS}\n#define WARP {WARP}\n#define MAX_ORDER {MAX_ORDER}\n"
    );
    sizes
        + include_str!("../../../kernels/common.cu")
        + include_str!("../../../kernels/beads.cu")
        + include_str!("../../../kernels/modes.cu")
}

#[cfg_attr(not(test), expect(dead_code, reason = "the tests read the PTX and the log"))]
pub struct Compiled {
    /// Machine code for one compute capability.
    pub cubin: Vec<u8>,
    pub ptx: String,
    pub log: String,
}

/// Compiles `source` for a compute capability such as 80.
pub fn compile(source: &str, capability: i32) -> Result<Compiled> {
    let source = CString::new(source).map_err(|error| Error::Device(error.to_string()))?;
    let text = |chars: Vec<std::ffi::c_char>| {
        CStr::from_bytes_until_nul(bytemuck::cast_slice(&chars))
            .map_or_else(|_| String::new(), |text| text.to_string_lossy().into())
    };
    // SAFETY: this only tries to load the library.
    if !unsafe { sys::is_culib_present() } {
        return Err(Error::Device("the NVRTC library (libnvrtc) was not found on the library path".into()));
    }
    let options = [format!("--gpu-architecture=sm_{capability}")];
    let program = result::create_program(&source, Some(c"oscistokes.cu"))
        .map_err(|error| Error::Device(format!("NVRTC: {error}")))?;
    // SAFETY: the program was just made, and it and its source live until it is destroyed below.
    let status = unsafe { result::compile_program(program, &options) };
    // SAFETY: the program is live, and has a log whether or not it compiled.
    let log = unsafe { result::get_program_log(program) }.map(text).unwrap_or_default();
    // SAFETY: the program is live and compiled, and the cubin's buffer has the size that NVRTC gave.
    let outputs = status.and_then(|()| unsafe {
        let mut size = 0;
        sys::nvrtcGetCUBINSize(program, &mut size).result()?;
        let mut cubin = vec![0u8; size];
        sys::nvrtcGetCUBIN(program, cubin.as_mut_ptr().cast()).result()?;
        Ok((cubin, text(result::get_ptx(program)?)))
    });
    // SAFETY: nothing uses the program after this. Failing to free it changes nothing for the caller.
    let _ = unsafe { result::destroy_program(program) };
    match outputs {
        Ok((cubin, ptx)) => Ok(Compiled { cubin, ptx, log }),
        Err(error) => {
            Err(Error::Device(format!("the kernels did not compile for sm_{capability}: {error}: {log}")))
        }
    }
}
