//! The CUDA back end, through the C calls. These are unit tests of src/hydro/cuda so that they can put
//! a stand-in in the GPU's place; with OSCISTOKES_TEST_GPU set, those that can use the real one.
//!
//! They need NVRTC on the library path, which `make test-cuda` sees to.

#[allow(dead_code, unused_imports, unused_macros)]
#[macro_use]
#[path = "../api/support.rs"]
mod support;
mod host;
#[allow(dead_code)]
#[path = "../api/reference_cases.rs"]
mod reference_cases;

use super::{Gpu, kernels};
use host::HostGpu;
use reference_cases::Case;
use std::cell::RefCell;
use std::sync::Arc;
use std::sync::atomic::Ordering::Relaxed;
use support::*;

thread_local! {
    static STAND_IN: RefCell<Option<Arc<dyn Gpu>>> = const { RefCell::new(None) };
}

pub fn stand_in() -> Option<Arc<dyn Gpu>> {
    STAND_IN.take()
}

fn select(domain: &Domain, gpu: &HostGpu) -> i32 {
    STAND_IN.set(Some(Arc::new(gpu.clone())));
    status!(osk_set_device(domain.0, OSK_DEVICE_CUDA))
}

/// Moves a domain to the real GPU if asked to, and else to the stand-in.
fn on_gpu(domain: &Domain, guard_below: bool) -> &Domain {
    if std::env::var_os("OSCISTOKES_TEST_GPU").is_some() {
        ok!(osk_set_cuda_device(domain.0, 0));
    } else {
        let mut gpu = HostGpu::new();
        gpu.guard_below = guard_below;
        assert_eq!(select(domain, &gpu), OSK_OK, "{}", message());
    }
    domain
}

#[test]
#[ignore = "needs NVRTC: run `make test-cuda`"]
fn the_kernels_compile_without_warnings() {
    // Every NVRTC that knows sm_120 says this of sm_70, whatever the source.
    const RETIRING: &str = "nvrtc: warning: Architectures prior to '<compute/sm>_75' are deprecated";
    for capability in [70, 80, 90, 120] {
        let compiled = kernels::compile(&kernels::source(), capability).unwrap();
        assert!(
            compiled.cubin.starts_with(b"\x7fELF")
                && compiled
                    .log
                    .lines()
                    .all(|line| line.is_empty() || (capability == 70 && line.starts_with(RETIRING))),
            "sm_{capability}: {}",
            compiled.log
        );
    }
    let failure = kernels::compile("__global__ void broken() { nonsense; }", 80).err().unwrap().to_string();
    assert!(failure.contains("sm_80") && failure.contains("nonsense"), "{failure}");
}

#[test]
#[ignore = "needs NVRTC: run `make test-cuda`"]
fn the_periodic_reference_cases_pass() {
    for case in Case::all().into_iter().filter(|case| !case.reals("box").is_empty()) {
        // The stand-in is slow, so large grids are coarse.
        let (domain, beads) = (case.domain(), case.reals("radius").len());
        let tolerance = if beads <= 4 { 1e-4 } else { 1e-2 };
        domain.using(OSK_ENGINE_GRID, tolerance);
        if case.reals("load").is_empty() {
            let on_cpu = domain.mobility(case.omega());
            let found = on_gpu(&domain, false).mobility(case.omega());
            all_close(&found, &on_cpu, 1e-10);
            all_close(&found, &case.complex("mobility"), tolerance);
        } else {
            let on_cpu = domain.solve_by(case.omega(), OSK_ROUTE_ITERATIVE).load();
            let found = on_gpu(&domain, true).solve_by(case.omega(), OSK_ROUTE_ITERATIVE).load();
            close(found, on_cpu, 1e-10);
            close(found, case.complex("load")[0], 10.0 * tolerance);
        }
    }
}

#[test]
#[ignore = "needs NVRTC: run `make test-cuda`"]
fn random_products_match_the_cpu() {
    let mut random = Random::new(13);
    for case in 0..24 {
        let (peskin, sides) =
            (case % 2 == 1, [(); 2].map(|()| random.spanning(if case % 2 == 1 { 4.0 } else { 1.0 }, 30.0)));
        let domain =
            Domain::new(if case % 3 == 0 { OSK_BOUNDARY_OPEN } else { OSK_BOUNDARY_WALL }, sides, 1.0, 2.0);
        let (count, top, lift) = (
            random.spanning(1.0, 80.0) as usize,
            random.spanning(1.0, 25.0),
            if case % 4 == 0 { 9.0 } else { 0.0 },
        );
        for [x, y, z] in random.points(count, [sides[0], sides[1], top]) {
            domain.beads(&[[x, y, z + lift]], if peskin { 1.0 } else { random.spanning(1.0, 3.0) }, 0.0);
        }
        domain.beads(&[[sides[0], 0.0, lift]], 1.0, 0.0).using(OSK_ENGINE_GRID, random.spanning(1e-6, 1e-2));
        ok!(osk_set_kernel(domain.0, peskin.into()));
        let (omega, forces) = (random.spanning(1e-4, 100.0), random.phasors(3 * count + 3));
        let on_cpu = domain.apply(omega, &forces);
        for guard_below in [false, true] {
            all_close(&on_gpu(&domain, guard_below).apply(omega, &forces), &on_cpu, 1e-10);
        }
    }
}

#[test]
#[ignore = "needs NVRTC: run `make test-cuda`"]
fn a_warm_product_allocates_nothing_and_moves_only_bead_vectors() {
    let (domain, gpu, forces) = (Domain::trimer(), HostGpu::new(), Random::new(14).phasors(9));
    assert_eq!(select(&domain, &gpu), OSK_OK);
    let traffic = || [gpu.traffic.allocations.load(Relaxed), gpu.traffic.bytes_moved.load(Relaxed)];
    let (first, before) = (domain.apply(0.3, &forces), traffic());
    assert_eq!(domain.apply(0.3, &forces), first);
    assert_eq!(traffic(), [before[0], before[1] + 2 * 9 * 16]);
    ok!(osk_set_device(domain.0, OSK_DEVICE_CPU));
    let before = traffic();
    domain.using(OSK_ENGINE_GRID, 1e-4).apply(0.3, &forces);
    assert_eq!(traffic(), before);
}

#[test]
#[ignore = "needs NVRTC: run `make test-cuda`"]
fn a_gpu_that_disagrees_or_lacks_memory_is_refused() {
    let (domain, expected) = (Domain::trimer(), Domain::trimer().solve(0.3).load());
    let racing = HostGpu::build("racing", &kernels::source().replacen("__syncthreads();", "", 1));
    assert_eq!(select(&domain, &racing), OSK_ERROR_DEVICE);
    assert!(message().contains("disagrees with the CPU"));
    assert_eq!(domain.solve(0.3).load(), expected);
    let mut small = HostGpu::new();
    small.free_bytes = 1 << 21;
    assert_eq!(select(domain.using(OSK_ENGINE_AUTO, 1e-8), &small), OSK_OK, "{}", message());
    assert_eq!(domain.try_solve(0.3, OSK_ROUTE_AUTO).err(), Some(OSK_ERROR_DEVICE));
    assert!(message().contains("too little device memory"));
    ok!(osk_set_device(domain.0, OSK_DEVICE_CPU));
    close(domain.solve(0.3).load(), expected, 1e-3);
}

#[test]
#[ignore = "needs NVRTC: run `make test-cuda`"]
fn the_stand_in_catches_accesses_out_of_bounds() {
    let faults =
        [("if (mode >= count)", "if (mode > count)"), ("values[MAX_ORDER][WARP]", "values[4][WARP]")];
    if let Ok(fault) = std::env::var("OSCISTOKES_TEST_FAULT") {
        let (right, wrong) = faults[fault.parse::<usize>().unwrap()];
        select(&Domain::trimer(), &HostGpu::build("faulty", &kernels::source().replace(right, wrong)));
        return;
    }
    for fault in ["0", "1"] {
        use std::os::unix::process::ExitStatusExt;
        let mut child = std::process::Command::new("sh");
        child
            .args(["-c", "ulimit -c 0; exec \"$0\" --ignored out_of_bounds"])
            .arg(std::env::current_exe().unwrap());
        let signal = child.env("OSCISTOKES_TEST_FAULT", fault).output().unwrap().status.signal();
        assert!(signal.is_some(), "fault {fault} went unnoticed");
    }
}
