"""The little of the C API that the project's own scripts need, over ctypes."""

import ctypes
import json
import os
import re
import sys
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

ROOT = Path(__file__).resolve().parent.parent
DATA = ROOT / "tests" / "data"
WALL, OPEN = 0, 1
FREE, WITH_WALL = 0, 1
CPU, CUDA = 0, 1
AUTO, GRID, PAIR = 0, 1, 2

_folder = Path(os.environ.get("OSCISTOKES_LIB", ROOT / "target" / "release"))
_library = ctypes.CDLL(str(_folder / f"liboscistokes.{'dylib' if sys.platform == 'darwin' else 'so'}"))
_library.osk_last_error.restype = ctypes.c_char_p
_header = (ROOT / "include" / "oscistokes.h").read_text()
_SCALARS = {"double": ctypes.c_double, "size_t": ctypes.c_size_t, "int32_t": ctypes.c_int32}


def call(name: str, *arguments: Any) -> None:
    """Calls osk_<name>, converting each argument to the type that the header gives it."""
    (parameters,) = re.findall(rf"\n\w+ osk_{name}\(([^)]*)\)", _header)
    converted: list[Any] = []
    for parameter, value in zip(parameters.split(","), arguments, strict=True):
        kind = parameter.replace("const", "").split()[0]
        if "*" not in parameter:
            converted.append(_SCALARS.get(kind, ctypes.c_int64)(value))
        elif isinstance(value, list | tuple):
            converted.append(np.array(value, float if kind == "double" else np.int64).ctypes)
        else:
            converted.append(value.ctypes if isinstance(value, np.ndarray) else value)
    if getattr(_library, f"osk_{name}")(*converted):
        raise RuntimeError(_library.osk_last_error().decode())


def reference_case(name: str) -> dict[str, Any]:
    cases: list[dict[str, Any]] = [json.loads(line) for line in (DATA / "beads.jsonl").open()]
    return next(case for case in cases if case["name"] == name)


class Domain:
    """By default over an unbounded wall, in units where delta = omega^(-1/2)."""

    def __init__(self, boundary: int = WALL, side: float = np.inf, viscosity: float = 1, density: float = 2):
        self.handle = ctypes.c_void_p()
        call("domain_create", boundary, side, side, viscosity, density, ctypes.byref(self.handle))

    def __del__(self) -> None:
        _library.osk_domain_destroy(self.handle)

    def __call__(self, name: str, *arguments: Any) -> None:
        call(name, self.handle, *arguments)

    def add_beads(self, xyz: ArrayLike, radius: float) -> int:
        points = np.ascontiguousarray(xyz, float)
        self("add_beads", len(points), points, np.full(len(points), radius), None, None)
        return len(points)

    def positions(self) -> NDArray[np.float64]:
        count = np.zeros(1, np.int64)
        self("domain_count", 0, count)
        xyz = np.zeros((count[0], 3))
        self("get_beads", 0, len(xyz), xyz, None, None)
        return xyz

    def load(self, omega: float) -> complex:
        solution, load = ctypes.c_void_p(), np.zeros(1, complex)
        self("solve", omega, ctypes.byref(solution))
        call("solution_load", solution, load)
        _library.osk_solution_destroy(solution)
        return complex(load[0])

    def resistance(self, omega: float) -> NDArray[np.complex128]:
        resistance = np.zeros((6, 6), complex)
        self("body_resistance", omega, 0, resistance)
        return resistance
