//! Finds NVIDIA's libraries, in a toolkit or in Python's wheels.

use crate::error::require;
use crate::{Error, Result};
use std::mem::ManuallyDrop;
use std::path::{Path, PathBuf};
use std::sync::{Mutex, PoisonError};

/// The files of one major version of CUDA.
pub struct Toolkit {
    /// The oldest driver that runs its code, as the driver counts versions.
    oldest_driver: i32,
    /// The lowest compute capability that it knows.
    oldest_gpu: i32,
    pub nvrtc: &'static str,
    pub cufft: &'static str,
}

/// The newer is tried first.
static TOOLKITS: [Toolkit; 2] = [
    Toolkit {
        oldest_driver: 13_000,
        oldest_gpu: 75,
        nvrtc: if cfg!(windows) { "nvrtc64_130_0.dll" } else { "libnvrtc.so.13" },
        cufft: if cfg!(windows) { "cufft64_12.dll" } else { "libcufft.so.12" },
    },
    Toolkit {
        oldest_driver: 12_000,
        oldest_gpu: 50,
        nvrtc: if cfg!(windows) { "nvrtc64_120_0.dll" } else { "libnvrtc.so.12" },
        cufft: if cfg!(windows) { "cufft64_11.dll" } else { "libcufft.so.11" },
    },
];

const DRIVER_FILES: &[&str] = if cfg!(windows) { &["nvcuda.dll"] } else { &["libcuda.so.1", "libcuda.so"] };
/// Where the libraries lie under a folder: in itself, in a toolkit, or in the `nvidia` folder of the wheels.
const SUBFOLDERS: &[&str] = if cfg!(windows) {
    &["", "bin", "bin/x64", "cu13/bin/x86_64", "cuda_nvrtc/bin", "cufft/bin"]
} else {
    &["", "lib64", "lib", "cu13/lib", "cuda_nvrtc/lib", "cufft/lib"]
};
/// Variables that name a toolkit's folder.
const TOOLKIT_VARIABLES: [&str; 2] = ["CUDA_HOME", "CUDA_PATH"];
const USUAL_TOOLKIT: &str = "/usr/local/cuda";

/// The folders of [`add_cuda_folder`]. The one added last comes first.
static ADDED_FOLDERS: Mutex<Vec<PathBuf>> = Mutex::new(Vec::new());

/// Adds a folder in which NVRTC and cuFFT are sought, before any other, whenever this process selects a GPU.
///
/// It may hold the libraries themselves, or be a toolkit's folder, or the `nvidia` folder of Python's wheels.
///
/// # Errors
///
/// [`Error::InvalidArgument`] if it is no folder.
pub fn add_cuda_folder(path: impl AsRef<Path>) -> Result<()> {
    let given = path.as_ref();
    // It must not move with the working directory.
    let folder = std::path::absolute(given).unwrap_or_default();
    require!(folder.is_dir(), "path = {given:?}: there is no such folder");
    let mut folders = ADDED_FOLDERS.lock().unwrap_or_else(PoisonError::into_inner);
    folders.retain(|known| *known != folder);
    folders.insert(0, folder);
    Ok(())
}

/// The toolkits that can serve a GPU of this compute `capability` under a driver of this `version`.
pub fn toolkits(version: i32, capability: i32) -> Result<Vec<&'static Toolkit>> {
    let serves = |toolkit: &&Toolkit| version >= toolkit.oldest_driver && capability >= toolkit.oldest_gpu;
    let able: Vec<_> = TOOLKITS.iter().filter(serves).collect();
    if able.is_empty() {
        return Err(Error::Device(format!(
            "neither CUDA 12 nor 13 can serve a GPU of compute capability {capability} under a driver for CUDA {}",
            version / 1000
        )));
    }
    Ok(able)
}

/// The error for a library of which none of these `files` was found.
pub fn not_found(library: &str, files: impl Iterator<Item = &'static str>) -> Error {
    Error::Device(format!(
        "the {library} library ({}) was not found; install it, or give its folder to osk_add_cuda_folder",
        files.collect::<Vec<_>>().join(" or ")
    ))
}

/// A loaded library. It is never unloaded, since NVIDIA's leave threads and exit handlers behind.
pub struct Library {
    handle: ManuallyDrop<libloading::Library>,
    path: PathBuf,
}

impl Library {
    fn open(path: PathBuf) -> Option<Self> {
        // SAFETY: these are NVIDIA's libraries, which are made to be loaded at run time.
        let handle = unsafe { libloading::Library::new(&path) }.ok()?;
        Some(Self { handle: ManuallyDrop::new(handle), path })
    }

    /// Loads the driver's library, which belongs to the system and is sought nowhere else.
    pub fn driver() -> Result<Self> {
        let found = DRIVER_FILES.iter().find_map(|file| Self::open(file.into()));
        found.ok_or_else(|| Error::Device("the CUDA driver (libcuda) was not found".into()))
    }

    /// Seeks a toolkit's `file` in the added folders, then where the system looks, and then in the usual folders.
    pub fn find(file: &str) -> Option<Self> {
        let under = |folder: PathBuf| SUBFOLDERS.iter().map(move |below| folder.join(below).join(file));
        let added = ADDED_FOLDERS.lock().unwrap_or_else(PoisonError::into_inner).clone();
        let usual = TOOLKIT_VARIABLES.into_iter().filter_map(std::env::var_os).chain([USUAL_TOOLKIT.into()]);
        let usual = usual.map(PathBuf::from).filter(|folder| folder.is_absolute());
        added
            .into_iter()
            .flat_map(under)
            .chain([file.into()])
            .chain(usual.flat_map(under))
            .find_map(Self::open)
    }

    /// Loads the files beside it whose names have this `start`, so that it finds them when it asks for them by name.
    pub fn load_companions(&self, start: &str) {
        let folder = self.path.parent().filter(|folder| folder.is_absolute());
        for file in folder.and_then(|folder| folder.read_dir().ok()).into_iter().flatten().flatten() {
            if file.file_name().to_string_lossy().starts_with(start) {
                Self::open(file.path());
            }
        }
    }

    pub fn path(&self) -> &Path {
        &self.path
    }

    /// # Safety
    /// `F` must be the type of a pointer to the function of this `name`.
    pub unsafe fn function<F: Copy>(&self, name: &str) -> Result<F> {
        // SAFETY: the caller vouches for the type, and the library is never unloaded.
        let found = unsafe { self.handle.get::<F>(name) };
        found.map(|function| *function).map_err(|_| {
            Error::Device(format!("{} has no {name}, so it is older than CUDA 12", self.path.display()))
        })
    }
}
