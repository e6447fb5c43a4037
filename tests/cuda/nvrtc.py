"""Compiles the kernels with NVIDIA's NVRTC, and reads the compiler's figures."""

import ctypes
import re
from pathlib import Path
from typing import NamedTuple

import nvidia

KERNELS = Path(__file__).resolve().parents[2] / "kernels"
WHEELS = Path(next(iter(nvidia.__path__)))
LIBRARIES = {12: WHEELS / "cuda_nvrtc/lib/libnvrtc.so.12", 13: WHEELS / "cu13/lib/libnvrtc.so.13"}


class Figures(NamedTuple):
    registers: int
    stack: int
    spills: int
    shared: int


def texts(items):
    return (ctypes.c_char_p * len(items))(*(item.encode() for item in items))


def compile_log(major, capability):
    """What NVRTC of this major version and its assembler say of the kernels."""
    nvrtc, program, size = ctypes.CDLL(LIBRARIES[major]), ctypes.c_void_p(), ctypes.c_size_t()
    headers = sorted(KERNELS.glob("*.cuh"))
    contents, names = texts([path.read_text() for path in headers]), texts([path.name for path in headers])
    source = (KERNELS / "entries.cu").read_bytes()
    created = nvrtc.nvrtcCreateProgram(
        ctypes.byref(program), source, b"entries.cu", len(headers), contents, names
    )
    assert created == 0
    options = [f"--gpu-architecture=sm_{capability}", "--std=c++17", "--ptxas-options=-v", "--no-cache"]
    status = nvrtc.nvrtcCompileProgram(program, len(options), texts(options))
    nvrtc.nvrtcGetProgramLogSize(program, ctypes.byref(size))
    log = ctypes.create_string_buffer(size.value)
    nvrtc.nvrtcGetProgramLog(program, log)
    nvrtc.nvrtcDestroyProgram(ctypes.byref(program))
    assert status == 0, log.value.decode()
    return log.value.decode()


def figures(log):
    """Each kernel's registers, and its bytes of stack, of spills and of shared memory."""

    def number(text, pattern):
        return sum(map(int, re.findall(rf"(\d+) {pattern}", text)))

    patterns = "registers", "bytes stack frame", "bytes spill", "bytes smem"
    entries = log.split("Compiling entry function '")[1:]
    return {text.split("'")[0]: Figures(*(number(text, pattern) for pattern in patterns)) for text in entries}
