"""The stand-in notices what it is there to notice: races, stray accesses and broken rules."""

import ctypes
import faulthandler
import os
import resource
import signal

import oscistokes as osk
import pytest

from tests.cuda.domains import layer, on_gpu
from tests.cuda.host import Host
from tests.cuda.nvrtc import KERNELS

BARRIERS = [
    (path.name, number)
    for path in sorted(KERNELS.iterdir())
    for number, line in enumerate(path.read_text().splitlines(), 1)
    if "__syncthreads" in line
]


@pytest.mark.parametrize(("file", "line"), BARRIERS)
def test_a_gpu_that_misses_any_barrier_is_refused(machine, file, line):
    machine.ignore_barrier(file, line)
    with pytest.raises(osk.Error, match="disagrees with the CPU"):
        on_gpu(layer(2, 9))
    # Threads that skip a vote may part ways.
    assert all("same barrier" in line for line in machine.complaints().splitlines())


def test_the_stand_in_complains_of_what_a_guest_must_not_do(machine):
    host, stream = Host(), ctypes.c_void_p()
    assert host.driver.cuStreamCreate(ctypes.byref(stream), 1) != 0
    assert "no live context" in machine.complaints()
    with host.working_on(0):
        assert host.driver.cuStreamSynchronize(None) != 0 and "default stream" in machine.complaints()
        stream = host.answer("cuStreamCreate", 1)
        host.call("cuDevicePrimaryCtxReset_v2", 0)
    with host.working_on(0):
        assert host.driver.cuStreamDestroy_v2(stream) != 0 and "stale" in machine.complaints()


@pytest.mark.parametrize(("seed", "offset"), [(0, 24), (1, -1)], ids=["past the end", "before the start"])
def test_the_stand_in_stops_an_access_out_of_bounds(machine, seed, offset):
    host, machine["seed"] = Host(), seed
    if (child := os.fork()) == 0:
        faulthandler.disable()
        resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
        try:
            machine["process"] = os.getpid()
            with host.working_on(0):
                ctypes.memset(host.answer("cuMemAlloc_v2", ctypes.c_size_t(24)).value + offset, 0, 1)
        finally:
            os._exit(0)
    assert os.waitstatus_to_exitcode(os.waitpid(child, 0)[1]) == -signal.SIGSEGV
