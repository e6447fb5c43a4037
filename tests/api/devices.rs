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
    if is_installed(&["libnvrtc.so.12", "libnvrtc.so"]) && is_installed(&["libcufft.so.11", "libcufft.so"]) {
        ok!(osk_set_device(domain.0, OSK_DEVICE_CUDA));
        assert_eq!(domain.solve(0.3).method()[0], OSK_ENGINE_GRID);
    } else {
        refused!(OSK_ERROR_DEVICE: osk_set_device(domain.0, OSK_DEVICE_CUDA) => "was not found",);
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
