//! A stand-in for a GPU: the kernels built for the host, each launch checked against what NVRTC made
//! of them, and buffers that lie against inaccessible pages.

use super::super::kernels::{self, DeviceFunction};
use super::super::{Address, Argument, FftPlan, Gpu, Queue};
use crate::{C64, Result};
use std::collections::HashMap;
use std::ffi::c_void;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};
use std::sync::{Arc, LazyLock};

/// The inaccessible bytes on each side of a buffer; a multiple of any page size.
const MOAT: usize = 1 << 28;

/// What has been asked of a stand-in.
#[derive(Default)]
pub struct Traffic {
    pub allocations: AtomicUsize,
    pub bytes_moved: AtomicUsize,
}

#[derive(Clone)]
pub struct HostGpu {
    library: Arc<libloading::Library>,
    pub free_bytes: usize,
    /// Buffers start at their lower moat instead of ending at their upper one.
    pub guard_below: bool,
    pub traffic: Arc<Traffic>,
}

impl HostGpu {
    pub fn new() -> Self {
        static SHIPPED: LazyLock<HostGpu> = LazyLock::new(|| HostGpu::build("shipped", &kernels::source()));
        Self { traffic: Arc::default(), ..SHIPPED.clone() }
    }

    pub fn build(name: &str, source: &str) -> Self {
        let stem = std::env::temp_dir().join(format!("oscistokes-{name}-{}", std::process::id()));
        let (code, library) = (stem.with_extension("cpp"), stem.with_extension("so"));
        let launchers = DeviceFunction::ALL.map(|kernel| format!("LAUNCHER({})\n", kernel.name())).concat();
        std::fs::write(&code, format!("{}{source}{launchers}", include_str!("host.h"))).unwrap();
        let target = format!("{}-unknown-linux-gnu", std::env::consts::ARCH);
        let compiler = cc::Build::new()
            .cpp(true)
            .opt_level(2)
            .debug(false)
            .host(&target)
            .target(&target)
            .cargo_metadata(false)
            .get_compiler();
        // The sanitiser guards shared and local arrays, as the moats guard device memory.
        let flags = "-std=c++17 -shared -Wall -Wextra -Werror -fcf-protection=none -fsanitize=bounds -fsanitize-undefined-trap-on-error";
        let flags = flags.split(' ').filter(|flag| cfg!(target_arch = "x86_64") || !flag.starts_with("-fcf"));
        assert!(
            compiler.to_command().args(flags).arg(&code).arg("-o").arg(&library).status().unwrap().success()
        );
        // SAFETY: the library was built just now, and has no initialisers of note.
        let loaded = unsafe { libloading::Library::new(&library) }.unwrap();
        [code, library].iter().for_each(|path| std::fs::remove_file(path).unwrap());
        Self { library: loaded.into(), free_bytes: usize::MAX, guard_below: false, traffic: Arc::default() }
    }
}

impl Gpu for HostGpu {
    fn queue(&self) -> Result<Box<dyn Queue>> {
        Ok(Box::new(HostQueue { gpu: self.clone(), sizes: HashMap::new(), mappings: Vec::new(), plan: None }))
    }
}

struct HostQueue {
    gpu: HostGpu,
    sizes: HashMap<Address, usize>,
    mappings: Vec<(usize, usize)>,
    plan: Option<FftPlan>,
}

impl Drop for HostQueue {
    fn drop(&mut self) {
        for &(start, length) in &self.mappings {
            // SAFETY: this queue made the mapping, and nothing uses it any more.
            unsafe { libc::munmap(start as *mut c_void, length) };
        }
    }
}

impl HostQueue {
    fn buffer(&mut self, address: Address) -> &mut [u8] {
        // SAFETY: the address and the size are those of one of this queue's allocations.
        unsafe { std::slice::from_raw_parts_mut(address as *mut u8, self.sizes[&address]) }
    }
}

/// Checks a launch against the compiled kernel's parameters, and the limits of every CUDA device.
fn check_launch(kernel: DeviceFunction, grid: [usize; 3], arguments: &[Argument]) {
    static PTX: LazyLock<String> = LazyLock::new(|| kernels::compile(&kernels::source(), 70).unwrap().ptx);
    let entry = PTX.split(".entry ").find(|entry| entry.starts_with(&format!("{}(", kernel.name()))).unwrap();
    let (parameters, body) = entry.split_once(')').unwrap();
    let types: Vec<&str> = parameters.split(".param ").skip(1).map(|parameter| &parameter[..4]).collect();
    let given: Vec<&str> = arguments
        .iter()
        .map(|argument| if matches!(argument, Argument::Int(_)) { ".u32" } else { ".u64" })
        .collect();
    assert_eq!(given, types, "{kernel:?}");
    let arrays = body.lines().filter(|line| line.trim_start().starts_with(".shared"));
    let shared: usize =
        arrays.map(|line| line.split(['[', ']']).nth(1).unwrap().parse::<usize>().unwrap()).sum();
    assert!(
        shared <= 48 * 1024 && (shared > 0) == (kernel != DeviceFunction::SolveModes),
        "{kernel:?} shares {shared} bytes"
    );
    // At 256 threads a block fits the register file even with the most registers a thread can have.
    assert!(kernel.block().iter().product::<usize>() <= 256 && kernel.block()[2] <= 64);
    assert!(grid.iter().zip([(1 << 31) - 1, 65535, 65535]).all(|(&size, most)| (1..=most).contains(&size)));
}

impl Queue for HostQueue {
    fn free_bytes(&self) -> Result<usize> {
        Ok(self.gpu.free_bytes)
    }

    fn allocate(&mut self, bytes: usize) -> Result<Address> {
        assert!(bytes > 0);
        self.gpu.traffic.allocations.fetch_add(1, Relaxed);
        let pages = bytes.next_multiple_of(1 << 16);
        // SAFETY: a fresh anonymous mapping, whose middle is then made accessible.
        let start = unsafe {
            let start = libc::mmap(
                std::ptr::null_mut(),
                pages + 2 * MOAT,
                libc::PROT_NONE,
                libc::MAP_PRIVATE | libc::MAP_ANONYMOUS,
                -1,
                0,
            );
            assert!(
                start != libc::MAP_FAILED
                    && libc::mprotect(start.byte_add(MOAT), pages, libc::PROT_READ | libc::PROT_WRITE) == 0
            );
            start as usize
        };
        let address = (start + MOAT + if self.gpu.guard_below { 0 } else { pages - bytes }) as Address;
        self.mappings.push((start, pages + 2 * MOAT));
        self.sizes.insert(address, bytes);
        // NaNs, so that reading what was never written shows.
        self.buffer(address).fill(0xff);
        Ok(address)
    }

    fn upload(&mut self, to: Address, bytes: &[u8]) -> Result<()> {
        self.gpu.traffic.bytes_moved.fetch_add(bytes.len(), Relaxed);
        self.buffer(to).copy_from_slice(bytes);
        Ok(())
    }

    fn download(&mut self, from: Address, bytes: &mut [u8]) -> Result<()> {
        self.gpu.traffic.bytes_moved.fetch_add(bytes.len(), Relaxed);
        bytes.copy_from_slice(self.buffer(from));
        Ok(())
    }

    fn plan_fft(&mut self, plan: FftPlan) -> Result<()> {
        self.plan = Some(plan);
        Ok(())
    }

    fn fft(&mut self, field: Address, forward: bool) -> Result<()> {
        let FftPlan { n, distance, batch } = self.plan.unwrap();
        let ([rows, columns], mut planner) = (n.map(|n| n as usize), rustfft::FftPlanner::new());
        let direction = if forward { rustfft::FftDirection::Forward } else { rustfft::FftDirection::Inverse };
        let (across, down) = (planner.plan_fft(columns, direction), planner.plan_fft(rows, direction));
        let values: &mut [C64] = bytemuck::cast_slice_mut(self.buffer(field));
        for item in 0..batch as usize {
            let plane = &mut values[item * distance as usize..][..rows * columns];
            across.process(plane);
            let mut turned: Vec<C64> =
                (0..plane.len()).map(|i| plane[i % rows * columns + i / rows]).collect();
            down.process(&mut turned);
            plane
                .iter_mut()
                .enumerate()
                .for_each(|(i, value)| *value = turned[i % columns * rows + i / columns]);
        }
        Ok(())
    }

    unsafe fn launch(
        &mut self,
        kernel: DeviceFunction,
        grid: [usize; 3],
        arguments: &[Argument],
    ) -> Result<()> {
        check_launch(kernel, grid, arguments);
        let pointers: Vec<*const c_void> = (arguments.iter())
            .map(|argument| match argument {
                Argument::Buffer(address) => {
                    assert!(self.sizes.contains_key(address));
                    std::ptr::from_ref(address).cast()
                }
                Argument::Int(value) => std::ptr::from_ref(value).cast(),
            })
            .collect();
        type Launcher = unsafe extern "C" fn(*const usize, *const usize, *const *const c_void) -> i32;
        // SAFETY: host.h gives every launcher this type, and the arguments were checked above.
        let diverged = unsafe {
            let launcher =
                self.gpu.library.get::<Launcher>(format!("launch_{}", kernel.name()).as_bytes()).unwrap();
            launcher(grid.as_ptr(), kernel.block().as_ptr(), pointers.as_ptr())
        };
        assert_eq!(diverged, 0, "threads of {kernel:?} miss a barrier");
        Ok(())
    }
}
