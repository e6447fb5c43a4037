"""One binary finds CUDA 12 or 13. Each case has a process of its own, which knows of no other wheels."""

import sys
from pathlib import Path

import pytest

from tests.cuda.nvrtc import WHEELS
from tests.support import LIB, run

# Where the wheels and a toolkit keep NVRTC and cuFFT.
LAYOUTS = {
    "wheels 12": [("cuda_nvrtc/lib", "libnvrtc.so.12"), ("cufft/lib", "libcufft.so.11")],
    "wheels 13": [
        ("cu13/lib", name) for name in ("libnvrtc.so.13", "libnvrtc-builtins.so.13.0", "libcufft.so.12")
    ],
    "toolkit 12": [("lib64", "libnvrtc.so.12"), ("lib64", "libcufft.so.11")],
}
LAYOUTS["both"] = LAYOUTS["wheels 12"] + LAYOUTS["wheels 13"]


def install(machine, folder, files):
    for below, name in files:
        (folder / below).mkdir(parents=True, exist_ok=True)
        (folder / below / name).symlink_to(machine.folder / ("compilers" if "nvrtc" in name else "") / name)
    return folder


def select(machine, folders, driver_version=13_000, capability=80, **variables):
    """The version of NVRTC's stand-in if that was used, and its target; or else a message."""
    program, driver = Path(__file__).with_name("selection.py"), machine.folder / "libcuda.so.1"
    variables = {"CUDA_HOME": None, "CUDA_PATH": None, "LD_LIBRARY_PATH": None} | variables
    arguments = LIB / "liboscistokes.so", driver, driver_version, capability, *folders
    return run(sys.executable, program, *arguments, **variables).strip()


@pytest.mark.parametrize(
    ("layout", "driver_version", "capability", "expected"),
    [
        ("wheels 12", 12_040, 80, "12 sm_80"),
        ("wheels 12", 13_000, 80, "12 sm_80"),
        ("wheels 13", 13_000, 80, "13 sm_80"),
        ("both", 13_000, 80, "13 sm_80"),
        ("both", 12_080, 80, "12 sm_80"),
        ("both", 13_000, 70, "12 sm_70"),
        ("wheels 12", 13_000, 110, "12 compute_103"),
        ("both", 14_000, 140, "13 compute_120"),
    ],
)
def test_the_newest_that_serves_is_used(machine, tmp_path, layout, driver_version, capability, expected):
    assert (
        select(machine, [install(machine, tmp_path, LAYOUTS[layout])], driver_version, capability) == expected
    )


def test_a_toolkit_is_found_by_its_variable_or_on_the_library_path(machine, tmp_path):
    toolkit = install(machine, tmp_path, LAYOUTS["toolkit 12"])
    assert select(machine, [], 12_000, CUDA_HOME=toolkit) == "12 sm_80"
    assert select(machine, [], 12_000, LD_LIBRARY_PATH=toolkit / "lib64") == "12 sm_80"


def test_an_old_driver_is_named(machine, tmp_path):
    assert "a driver for CUDA 11" in select(machine, [install(machine, tmp_path, LAYOUTS["both"])], 11_080)


@pytest.mark.parametrize("missing", ["libnvrtc.so.12", "libcufft.so.11"])
def test_a_missing_library_is_named(machine, tmp_path, missing):
    folder = install(machine, tmp_path, [file for file in LAYOUTS["both"] if missing not in file])
    found = select(machine, [folder], 12_000)
    # A machine with a toolkit of its own may fill the gap.
    assert f"({missing}) was not found" in found or "sm_80" in found and is_installed(missing)


def is_installed(name):
    return any(Path("/usr/local/cuda").glob(f"lib*/{name}")) or name in run("/sbin/ldconfig", "-p")


def test_nvidia_s_own_nvrtc_12_gives_ptx_for_a_gpu_that_it_does_not_know(machine, tmp_path):
    """The other tests of this folder use NVIDIA's NVRTC 13, which the Python package finds in its wheel."""
    cufft = install(machine, tmp_path, LAYOUTS["wheels 12"][1:])
    assert select(machine, [WHEELS, cufft], 12_090, 110) == "NVIDIA's compute_103"
