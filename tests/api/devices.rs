//! Asking for a GPU either works or says why not, and the domain works on.

use crate::support::*;

#[test]
fn a_gpu_is_listed_and_used_or_its_absence_explained() {
    let (domain, mut count, mut name, mut bytes) = (Domain::trimer(), 0, [0; 64], 0.0);
    let listed = status!(osk_cuda_device_count(&mut count));
    let described = status!(osk_cuda_device_info(0, 64, name.as_mut_ptr(), &mut bytes));
    if listed == OSK_OK && count > 0 {
        assert!(described == OSK_OK && name[0] != 0 && bytes > 0.0);
        refused!(OSK_ERROR_ARGUMENT: osk_set_cuda_device(domain.0, count) => "index",);
        assert!([OSK_OK, OSK_ERROR_DEVICE].contains(&status!(osk_set_device(domain.0, OSK_DEVICE_CUDA))));
    } else {
        assert_ne!(described, OSK_OK);
        refused!(OSK_ERROR_DEVICE:
            osk_set_device(domain.0, OSK_DEVICE_CUDA) => "driver",
            osk_set_cuda_device(domain.0, 1) => "driver",
        );
    }
    close(domain.solve(0.3).load(), Domain::trimer().solve(0.3).load(), 1e-3);
}
