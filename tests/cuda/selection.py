"""Selects a stand-in GPU through the bare C calls, and prints what compiled its kernels or the error."""

import ctypes
import sys
import threading

# Less than NVIDIA's NVRTC needs.
STACK_BYTES = 64 * 1024


def main(library_path, driver_path, driver_version, capability, *folders):
    driver, library, domain = ctypes.CDLL(driver_path), ctypes.CDLL(library_path), ctypes.c_void_p()
    driver.stand_in_get.restype, library.osk_last_error.restype = ctypes.c_double, ctypes.c_char_p
    settings = {"devices": 1, "memory": 1e9, "largest_allocation": 1e9}
    for name, number in (settings | {"driver_version": driver_version, "capability": capability}).items():
        driver.stand_in_set(name.encode(), ctypes.c_double(float(number)))
    assert all(library.osk_add_cuda_folder(folder.encode()) == 0 for folder in folders)
    assert library.osk_domain_create(0, *map(ctypes.c_double, (9, 9, 1, 1)), ctypes.byref(domain)) == 0
    if library.osk_set_cuda_device(domain, 0):
        print(library.osk_last_error().decode())
        return
    major, is_ptx, target = (
        int(driver.stand_in_get(name)) for name in (b"compiled_by", b"loaded_ptx", b"loaded_target")
    )
    print(major or "NVIDIA's", f"{'compute' if is_ptx else 'sm'}_{target}")


if __name__ == "__main__":
    threading.stack_size(STACK_BYTES)
    threading.Thread(target=main, args=sys.argv[1:]).start()
