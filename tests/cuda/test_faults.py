"""Each call to NVIDIA's libraries fails in turn. That gives a status or the right answer, and no leak."""

import itertools
import re
import shutil
from math import inf

import numpy as np
import oscistokes as osk
import pytest

from tests.cuda.domains import OMEGA, error, layer, on_gpu, random_forces
from tests.cuda.host import Host
from tests.cuda.nvrtc import WHEELS
from tests.support import ROOT

# Statuses that cudarc's enums lack, one that nothing has, and some plain ones.
STATUSES = 36, 225, 226, 17, 19, 123_456, -1, 1, 700, 999
OUT_OF_MEMORY = 2
# Three calls in four enter or leave the context, always by the same code. Only one test fails all of those.
FIRST_CALLS = 60


def functions_in(name):
    """Those that one file of the library declares."""
    source = (ROOT / "src/hydro/cuda/nvidia" / name).read_text()
    return set(re.findall(r"^    (\w+)\(", source.split("functions!(")[1].split("});")[0], re.MULTILINE))


def outcome(work):
    """What `work` gives, or else its message."""
    try:
        return work()
    except osk.Error as failure:
        assert failure.status == osk.ERROR_DEVICE, failure
        return str(failure)


def fail_each_call(machine, scenario, statuses=STATUSES, context_calls=FIRST_CALLS):
    """Runs `scenario` with its first call failing, then its second, and so on. Gives those functions.

    Calls that enter and leave the context are failed only among the first so many `context_calls`.
    """
    host, failed = Host(), set()
    with host.working_on(1):
        context, things = host.context(), machine.live_things()
        for call, status in zip(itertools.count(1), itertools.cycle(statuses)):
            machine.fail(call, status)
            machine["context_calls_end"] = machine["calls"] + context_calls
            messages = scenario()
            if not machine.has_failed():
                machine["failing_call"] = 0
                return failed
            name = machine.failed_call()
            failed.add(name)
            assert all(f"{name} gave status {status}" in message for message in messages), (call, name)
            state = (
                machine.complaints(),
                machine.live_things(),
                host.context(),
                machine.driver.stand_in_stack_depth(),
            )
            assert state == ("", things, context, 1), (call, name)


@pytest.mark.parametrize(
    ("has_pools", "statuses", "context_calls"),
    [(1, STATUSES, inf), (1, [OUT_OF_MEMORY], FIRST_CALLS), (0, STATUSES, FIRST_CALLS)],
    ids=["any status", "out of memory", "no pools"],
)
def test_each_call_of_a_domain_s_life(machine, has_pools, statuses, context_calls):
    machine["has_pools"], machine["multiprocessors"] = has_pools, 2
    selected, forces = on_gpu(layer(40, 20, top=1), tolerance=1e-2), random_forces(2, 40)
    expected, refusals = selected.copy().mobility_apply_many(OMEGA, forces), []

    def life():
        domain = selected.copy()
        found, messages = outcome(lambda: domain.mobility_apply_many(OMEGA, forces)), []
        if isinstance(found, str):
            messages.append(found)
            refusals.append(machine.failed_call())
            found = domain.mobility_apply_many(OMEGA, forces)
        assert domain.last_device() == osk.DEVICE_CUDA and np.array_equal(found, expected)
        return messages

    listings = machine["launches of list_pairs"]
    failed = fail_each_call(machine, life, statuses, context_calls)
    assert machine["launches of list_pairs"] > listings, "the near field is assembled on the device"
    allocator = "cuMemAllocFromPoolAsync" if has_pools else "cuMemAlloc_v2"
    assert {allocator, "cuLaunchKernel", "cufftExecZ2Z", "cufftDestroy", "cuStreamDestroy_v2"} <= failed
    # A lack of memory is no error, and a failure to give something back can be told to nobody.
    assert (allocator in refusals) == (statuses != [OUT_OF_MEMORY])
    assert {"cuLaunchKernel", "cuMemcpyDtoHAsync_v2", "cufftExecZ2Z", "cuCtxPopCurrent_v2"} <= set(refusals)


def test_each_call_of_a_selection(machine):
    plain, forces = layer(2, 9), random_forces(2)
    expected = plain.mobility_apply(OMEGA, forces)
    on_gpu(plain)

    def select():
        domain = plain.copy()
        messages = [outcome(lambda: osk.cuda_device_info(0) and domain.set_device(osk.DEVICE_CUDA))]
        if messages != [None]:
            assert error(domain.mobility_apply(OMEGA, forces), expected) == 0
        return filter(None, messages)

    failed = fail_each_call(machine, select)
    # The other test fails these, or they only put a status into words.
    elsewhere = {
        "cuMemAlloc_v2",
        "cuMemFree_v2",
        "cuMemGetInfo_v2",
        "cuMemPoolGetAttribute",
        "cuGetErrorName",
    }
    assert failed == (functions_in("driver.rs") | functions_in("fft.rs")) - elsewhere


@pytest.mark.parametrize("capability", [80, 130], ids=["machine code", "PTX"])
def test_each_call_of_a_compilation(machine, tmp_path, capability):
    """A process compiles once for each NVRTC, so each attempt gets a copy of its own."""
    machine["capability"], domain, failed = capability, layer(2, 9), set()
    for call, status in zip(itertools.count(1), itertools.cycle(STATUSES)):
        osk.add_cuda_folder(shutil.copytree(machine.folder / "compilers", tmp_path / str(call)))
        machine.fail(call, status)
        message, name = outcome(lambda: domain.set_device(osk.DEVICE_CUDA)), machine.failed_call()
        shutil.rmtree(tmp_path / str(call))
        # The loader remembers a file that is gone, so NVIDIA's NVRTC must be put first again.
        osk.add_cuda_folder(WHEELS)
        osk.add_cuda_folder(machine.folder)
        if name == "nvrtcDestroyProgram":
            break
        failed.add(name)
        assert f"{name} gave status {status}" in message
        assert ("the stand-in's log" in message) == (name == "nvrtcCompileProgram")
    assert (
        message is None
        and {"nvrtcGetSupportedArchs", "nvrtcGetCUBIN" if capability == 80 else "nvrtcGetPTX"} <= failed
    )
