"""Builds the stand-ins for NVIDIA's libraries, loads the driver's in this process, and controls it."""

import ctypes
from math import inf
from pathlib import Path

import oscistokes as osk

from tests.cuda.nvrtc import WHEELS
from tests.support import ROOT, run

# The machine as it starts: two cards with the rates that NVIDIA gives for its A100.
SETTINGS = {
    "devices": 2,
    "driver_version": 13_000,
    "capability": 80,
    "multiprocessors": 108,
    "kilohertz": 1_410_000,
    "memory_kilohertz": 1_215_000,
    "bus_bits": 5120,
    "double_penalty": 2,
    "has_pools": 1,
    "memory": 4e10,
    "memory_of_others": 0,
    # A larger one is refused although there seems to be room, as when memory is fragmented.
    "largest_allocation": 4e10,
    # Starting a context, loading a module, and making or first running a transform need this much to be free.
    "context_bytes": 3e8,
    "module_bytes": 1e7,
    "plan_bytes": 0,
    "first_transform_bytes": 0,
    # What Windows has for CUDA. Each pool with no cap takes twice the memory of it.
    "address_space": 2**40,
    # It shuffles the threads, and its parity says which end of each allocation is guarded.
    "seed": 0,
    # The call with this number, as `calls` counts them, gives this status.
    "failing_call": 0,
    "failing_status": 0,
    # From this call on, those that only enter and leave a context are not counted.
    "context_calls_end": inf,
    # Transforms in single precision err by about this much.
    "noise": 0,
    # All work in a context gives this status, as after a kernel has crashed.
    "sticky_status": 0,
}


class StandIn:
    """Its items are the settings above, and the counters that the sources name, such as `calls`."""

    def __init__(self, counts_traffic=False):
        self.folder = ROOT / "build" / ("counting-stand-in" if counts_traffic else "stand-in")
        checks = ["CHECKS=-O2 -fno-tree-vectorize -fsanitize=thread"] if counts_traffic else []
        self.folder.mkdir(parents=True, exist_ok=True)
        # Several processes of tests may start at once.
        make = "flock", self.folder, "make", "-sj2", "-C", Path(__file__).parent
        run(*make, f"OUT={self.folder}", f"WHEELS={WHEELS}", *checks)
        # The library asks for the driver by this name, and so gets the one that is already loaded.
        self.driver = ctypes.CDLL(self.folder / "libcuda.so.1")
        self.driver.stand_in_get.restype = ctypes.c_double
        self.driver.stand_in_failed_call.restype = ctypes.c_char_p
        self.driver.stand_in_take_complaints.restype = ctypes.c_char_p
        self.restore()
        osk.add_cuda_folder(self.folder)

    def __getitem__(self, name):
        return self.driver.stand_in_get(name.encode())

    def __setitem__(self, name, number):
        self.driver.stand_in_set(name.encode(), ctypes.c_double(number))

    def restore(self):
        for name, number in SETTINGS.items():
            self[name] = number
        self.ignore_barrier("", 0)

    def fail(self, call, status):
        """Makes one call fail, counted from 1 for the next."""
        self["failing_call"], self["failing_status"] = self["calls"] + call, status

    def has_failed(self):
        return self["calls"] >= self["failing_call"]

    def failed_call(self):
        return self.driver.stand_in_failed_call().decode()

    def ignore_barrier(self, file, line):
        self.driver.stand_in_ignore_barrier(file.encode(), line)

    def complaints(self):
        """The rules that were broken since this was last asked."""
        return self.driver.stand_in_take_complaints().decode()

    def live_things(self):
        return self.driver.stand_in_live_things()
