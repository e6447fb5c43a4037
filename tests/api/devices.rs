//! Asking for a GPU has one right outcome on each machine, and the domain works on after it.

use crate::support::*;

/// Whether the system can load a library, found out without the code under test.
fn is_installed(names: &[&str]) -> bool {
    // SAFETY: these are NVIDIA's libraries, which are made to be loaded at run time.
    names.iter().any(|&name| unsafe { libloading::Library::new(name) }.is_ok())
}

fn assert_still_solves(domain: &Domain) {
    close(domain.solve(0.3).load(), Domain::trimer().solve(0.3).load(), 1e-3);
}

fn device_of(solution: &Solution) -> i32 {
    read(1, |device| status!(osk_solution_device(solution.0, device)))[0]
}

fn check_without_a_driver() {
    let domain = Domain::trimer();
    let (mut count, mut name, mut bytes) = (0, [0; 64], 0.0);
    refused!(OSK_ERROR_DEVICE:
        osk_cuda_device_count(&mut count) => "libcuda",
        osk_cuda_device_info(0, 64, name.as_mut_ptr(), &mut bytes) => "libcuda",
        osk_set_device(domain.0, OSK_DEVICE_CUDA) => "libcuda",
        osk_set_cuda_device(domain.0, 1) => "libcuda",
    );
    assert_still_solves(&domain);
}

fn check_without_a_gpu() {
    let domain = Domain::trimer();
    refused!(OSK_ERROR_DEVICE: osk_set_device(domain.0, OSK_DEVICE_CUDA) => "driver",);
    assert_still_solves(&domain);
}

fn check_with_a_gpu() {
    let domain = Domain::trimer();
    let (mut count, mut name, mut bytes) = (0, [0; 64], 0.0);
    ok!(osk_cuda_device_count(&mut count));
    ok!(osk_cuda_device_info(0, 64, name.as_mut_ptr(), &mut bytes));
    assert!(name[0] != 0 && bytes > 0.0);
    refused!(OSK_ERROR_ARGUMENT: osk_set_cuda_device(domain.0, count) => "index",);
    // tests/cuda shows where the other two libraries are sought, and what is done with a GPU.
    match status!(osk_set_device(domain.0, OSK_DEVICE_CUDA)) {
        OSK_OK => assert_eq!(device_of(&domain.using(OSK_ENGINE_GRID, 1e-4).solve(0.3)), OSK_DEVICE_CUDA),
        status => assert!(status == OSK_ERROR_DEVICE && message().contains("was not found"), "{}", message()),
    }
    assert_still_solves(&domain);
}

#[test]
fn a_gpu_is_used_if_it_can_be_and_else_what_is_missing_is_named() {
    if !is_installed(&["libcuda.so.1", "libcuda.so"]) {
        check_without_a_driver();
    } else if std::path::Path::new("/dev/nvidiactl").exists() {
        check_with_a_gpu();
    } else {
        check_without_a_gpu();
    }
}

#[test]
fn work_on_the_cpu_says_so() {
    let domain = Domain::trimer();
    let (mut device, mut bytes) = (-1, -1.0);
    refused!(OSK_ERROR_UNSUPPORTED: osk_last_device(domain.0, &mut device) => "not computed",);
    ok!(osk_estimate_device(domain.0, 0.3, OSK_ROUTE_AUTO, &mut device, &mut bytes));
    assert_eq!((device, bytes), (OSK_DEVICE_CPU, 0.0));
    let solution = domain.solve(0.3);
    assert_eq!(device_of(&solution), OSK_DEVICE_CPU);
    assert_eq!(read::<i32, _>(1, |device| status!(osk_last_device(domain.0, device))), [OSK_DEVICE_CPU]);
    refused!(OSK_ERROR_ARGUMENT:
        osk_last_device(domain.0, null_mut()) => "device",
        osk_solution_device(solution.0, null_mut()) => "device",
        osk_estimate_device(domain.0, 0.3, 9, &mut device, &mut bytes) => "route",
        osk_add_cuda_folder(null()) => "path",
        osk_add_cuda_folder(c"".as_ptr()) => "no such folder",
        osk_add_cuda_folder(c"Cargo.toml".as_ptr()) => "no such folder",
    );
}
