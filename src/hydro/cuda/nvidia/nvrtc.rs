//! Compiles the kernels at run time, for the GPU at hand.

use super::context::PrimaryContext;
use super::libraries::{Library, not_found, toolkits};
use super::{SUCCESS, Status, call, functions};
use crate::numerics::parallel;
use crate::{Error, Result};
use cudarc::nvrtc::sys::nvrtcProgram;
use std::collections::BTreeMap;
use std::ffi::{CStr, CString, c_char, c_int};
use std::path::PathBuf;
use std::ptr::null_mut;
use std::sync::{Arc, Mutex, PoisonError};

/// How the names of NVRTC's companion library start. Some of its wheels do not look for that in their own folder.
const BUILTINS: &str = if cfg!(windows) { "nvrtc-builtins64_" } else { "libnvrtc-builtins.so." };
/// A compiler recurses deeply, and the host's thread may have little stack. This is what a main thread usually has.
const COMPILER_STACK_BYTES: usize = 8 << 20;

functions!(Nvrtc {
    nvrtcGetNumSupportedArchs(*mut c_int);
    nvrtcGetSupportedArchs(*mut c_int);
    nvrtcCreateProgram(*mut nvrtcProgram, *const c_char, *const c_char, c_int, *const *const c_char, *const *const c_char);
    nvrtcCompileProgram(nvrtcProgram, c_int, *const *const c_char);
    nvrtcGetProgramLogSize(nvrtcProgram, *mut usize);
    nvrtcGetProgramLog(nvrtcProgram, *mut c_char);
    nvrtcGetCUBINSize(nvrtcProgram, *mut usize);
    nvrtcGetCUBIN(nvrtcProgram, *mut c_char);
    nvrtcGetPTXSize(nvrtcProgram, *mut usize);
    nvrtcGetPTX(nvrtcProgram, *mut c_char);
    nvrtcDestroyProgram(*mut nvrtcProgram);
});

/// A file of device code.
pub struct SourceFile {
    pub name: &'static str,
    pub text: &'static str,
}

/// The kind of GPU that code is compiled for, by its compute capability. Of two targets the greater is the better.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
enum Target {
    /// PTX for an older GPU, which the driver then translates.
    Virtual(i32),
    /// Machine code.
    Real(i32),
}

impl Target {
    /// The best target for a GPU of this `capability`, among the capabilities that are `known` to a compiler.
    fn best(capability: i32, known: &[i32]) -> Option<Self> {
        let nearest = *known.iter().filter(|&&known| known <= capability).max()?;
        Some(if nearest == capability { Self::Real(nearest) } else { Self::Virtual(nearest) })
    }

    fn name(self) -> String {
        match self {
            Self::Virtual(capability) => format!("compute_{capability}"),
            Self::Real(capability) => format!("sm_{capability}"),
        }
    }
}

/// Compiled code, by its compiler and its target. It is kept for the process's life, since it takes seconds to make.
type CompiledCode = BTreeMap<(PathBuf, Target), Arc<Vec<u8>>>;

/// The code that the context's GPU can load. The first of the `sources` includes the others, and they never change.
pub fn compile(context: &PrimaryContext, sources: &[SourceFile]) -> Result<Arc<Vec<u8>>> {
    static IMAGES: Mutex<CompiledCode> = Mutex::new(BTreeMap::new());
    let (library, target) = compiler_for(context)?;
    let key = (library.path().to_owned(), target);
    let mut images = IMAGES.lock().unwrap_or_else(PoisonError::into_inner);
    if let Some(image) = images.get(&key) {
        return Ok(image.clone());
    }
    library.load_companions(BUILTINS);
    let nvrtc = Nvrtc::bind(&library)?;
    let image =
        parallel::with_stack(COMPILER_STACK_BYTES, || NvrtcProgram::new(nvrtc, sources)?.compile(target))?;
    Ok(images.entry(key).or_insert(image.into()).clone())
}

/// The newest NVRTC that knows the GPU, or else the one that comes nearest.
fn compiler_for(context: &PrimaryContext) -> Result<(Library, Target)> {
    let capability = context.capability()?;
    let toolkits = toolkits(context.driver.version()?, capability)?;
    let files = toolkits.iter().map(|toolkit| toolkit.nvrtc);
    let mut best: Option<(Library, Target)> = None;
    for library in files.clone().filter_map(Library::find) {
        match Target::best(capability, &Nvrtc::bind(&library)?.capabilities()?) {
            Some(target @ Target::Real(_)) => return Ok((library, target)),
            Some(target) if best.as_ref().is_none_or(|(_, other)| target > *other) => {
                best = Some((library, target))
            }
            _ => {}
        }
    }
    best.ok_or_else(|| not_found("NVRTC", files))
}

impl Nvrtc {
    fn check(&self, function: &str, status: Status) -> Result<()> {
        if status == SUCCESS {
            Ok(())
        } else {
            Err(Error::Device(format!("NVRTC's {function} gave status {status}")))
        }
    }

    fn capabilities(&self) -> Result<Vec<i32>> {
        let mut count = 0;
        // SAFETY: the list has the length that NVRTC gave.
        unsafe {
            call!(self.nvrtcGetNumSupportedArchs(&mut count))?;
            let mut known = vec![0; count.max(0) as usize];
            call!(self.nvrtcGetSupportedArchs(known.as_mut_ptr())).map(|()| known)
        }
    }
}

/// Strings, with the array of pointers that C takes.
struct Strings {
    _owned: Vec<CString>,
    pointers: Vec<*const c_char>,
}

impl Strings {
    fn new<'a>(texts: impl IntoIterator<Item = &'a str>) -> Self {
        let owned: Vec<_> = texts.into_iter().map(|text| CString::new(text).unwrap_or_default()).collect();
        Self { pointers: owned.iter().map(|text| text.as_ptr()).collect(), _owned: owned }
    }
}

struct NvrtcProgram {
    nvrtc: Nvrtc,
    handle: nvrtcProgram,
}

impl NvrtcProgram {
    fn new(nvrtc: Nvrtc, sources: &[SourceFile]) -> Result<Self> {
        let names = Strings::new(sources.iter().map(|source| source.name));
        let texts = Strings::new(sources.iter().map(|source| source.text));
        let (mut handle, headers) = (null_mut(), sources.len() as c_int - 1);
        // SAFETY: there is a name and a text for each header, and NVRTC copies them all.
        unsafe {
            call!(nvrtc.nvrtcCreateProgram(
                &mut handle,
                texts.pointers[0],
                names.pointers[0],
                headers,
                texts.pointers[1..].as_ptr(),
                names.pointers[1..].as_ptr(),
            ))
        }?;
        Ok(Self { nvrtc, handle })
    }

    fn compile(&self, target: Target) -> Result<Vec<u8>> {
        let Self { nvrtc, handle } = *self;
        let options = Strings::new([&format!("--gpu-architecture={}", target.name()), "--std=c++17"]);
        let (count, mut size) = (options.pointers.len() as c_int, 0);
        // SAFETY: the program is live, and each output has the size that NVRTC gave.
        unsafe {
            call!(nvrtc.nvrtcCompileProgram(handle, count, options.pointers.as_ptr())).map_err(|error| {
                Error::Device(format!("{error} for {}: {}", target.name(), self.log().unwrap_or_default()))
            })?;
            if let Target::Real(_) = target {
                call!(nvrtc.nvrtcGetCUBINSize(handle, &mut size))?;
                let mut image = vec![0u8; size];
                call!(nvrtc.nvrtcGetCUBIN(handle, image.as_mut_ptr().cast())).map(|()| image)
            } else {
                call!(nvrtc.nvrtcGetPTXSize(handle, &mut size))?;
                let mut image = vec![0u8; size];
                call!(nvrtc.nvrtcGetPTX(handle, image.as_mut_ptr().cast())).map(|()| image)
            }
        }
    }

    fn log(&self) -> Result<String> {
        let (Self { nvrtc, handle }, mut size) = (self, 0);
        // SAFETY: the program is live, and the text has the size that NVRTC gave.
        let text = unsafe {
            call!(nvrtc.nvrtcGetProgramLogSize(*handle, &mut size))?;
            let mut text = vec![0u8; size];
            call!(nvrtc.nvrtcGetProgramLog(*handle, text.as_mut_ptr().cast())).map(|()| text)
        }?;
        Ok(CStr::from_bytes_until_nul(&text).unwrap_or_default().to_string_lossy().into())
    }
}

impl Drop for NvrtcProgram {
    fn drop(&mut self) {
        // SAFETY: nothing uses the program after this. Failing to free it changes nothing for the caller.
        unsafe { (self.nvrtc.nvrtcDestroyProgram)(&mut self.handle) };
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_gpu_that_the_compiler_does_not_know_gets_the_nearest_older_ptx() {
        let known = [75, 80, 103, 120];
        let targets = [70, 80, 110, 130].map(|capability| Target::best(capability, &known));
        assert_eq!(
            targets,
            [None, Some(Target::Real(80)), Some(Target::Virtual(103)), Some(Target::Virtual(120))]
        );
    }
}
