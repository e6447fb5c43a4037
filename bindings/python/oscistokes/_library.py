"""Loads the shared library: the wheel's own, or the one in the folder that OSCISTOKES_LIB names."""

import ctypes
import os
import sys
from pathlib import Path
from typing import Any

_NAME = {"win32": "oscistokes.dll", "darwin": "liboscistokes.dylib"}.get(sys.platform, "liboscistokes.so")
_library = ctypes.CDLL(str(Path(os.environ.get("OSCISTOKES_LIB") or Path(__file__).parent).resolve() / _NAME))


def declare(name: str, returns: Any, parameters: list[Any]) -> Any:
    function = getattr(_library, name)
    function.restype, function.argtypes = returns, parameters
    return function
