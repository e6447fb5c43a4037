"""The wheel's tag, and the names that CMake expects on other platforms."""

import re
import struct
import sys
from pathlib import Path

import pytest
import wheel_hook

from tests.support import LIB, ROOT, run

GLIBC_HOST = ["manylinux_2_41_x86_64", "linux_x86_64"]
MUSL_HOST = ["linux_aarch64", "musllinux_1_2_aarch64", "musllinux_1_1_aarch64"]


@pytest.mark.skipif(sys.platform != "linux", reason="this reads an ELF file")
def test_the_symbol_versions_are_those_that_readelf_finds() -> None:
    library = LIB / "liboscistokes.so"
    expected = re.findall(r"Name: (\S+)", run("readelf", "--version-info", library))
    assert wheel_hook.needed_versions(library.read_bytes()) == expected


@pytest.mark.parametrize(
    ("versions", "host", "tag"),
    [
        (["GLIBC_2.9", "GLIBC_2.35", "GLIBC_2.2.5", "GCC_4.2.0"], GLIBC_HOST, "manylinux_2_35_x86_64"),
        (["GLIBC_2.2.5"], GLIBC_HOST, "manylinux_2_17_x86_64"),
        (["GLIBC_2.34", "GLIBC_ABI_DT_RELR"], GLIBC_HOST, "manylinux_2_36_x86_64"),
        (["GCC_3.0"], MUSL_HOST, "musllinux_1_2_aarch64"),
    ],
)
def test_linux_tags(versions: list[str], host: list[str], tag: str) -> None:
    assert wheel_hook.linux_tag(versions, host) == tag


@pytest.mark.parametrize(
    ("processor", "command", "tag"),
    [
        (0x0100000C, struct.pack("<6I", 0x32, 24, 1, 0x0B0000, 0x0E0000, 0), "macosx_11_0_arm64"),
        (0x0100000C, struct.pack("<6I", 0x32, 24, 1, 0x0D0300, 0x0E0000, 0), "macosx_14_0_arm64"),
        (0x01000007, struct.pack("<4I", 0x24, 16, 0x0A0C00, 0x0E0000), "macosx_10_12_x86_64"),
    ],
    ids=["build version", "minor version", "minimum version"],
)
def test_macos_tags(processor: int, command: bytes, tag: str) -> None:
    header = struct.pack("<8I", 0xFEEDFACF, processor, 0, 6, 2, 24 + len(command), 0, 0)
    identifier = struct.pack("<II16x", 0x1B, 24)
    assert wheel_hook.macos_tag(header + identifier + command) == tag


@pytest.mark.parametrize(
    ("compiler", "target", "stub", "static"),
    [
        ("MSVC", "x86_64-pc-windows-msvc", "oscistokes.dll.lib", "oscistokes.lib"),
        ("MINGW", "x86_64-pc-windows-gnu", "liboscistokes.dll.a", "liboscistokes.a"),
    ],
)
def test_cmake_on_windows(tmp_path: Path, compiler: str, target: str, stub: str, static: str) -> None:
    script = tmp_path / "names.cmake"
    script.write_text(f"""
        set(WIN32 ON)
        set({compiler} ON)
        include({ROOT}/packaging/cargoOutputs.cmake)
        message(STATUS "${{target_option}} ${{stub}} ${{static}}")
    """)
    expected = [f"--target;{target}", f"/{target}/release/{stub}", f"/{target}/release/{static}"]
    assert run("cmake", "-P", script).split()[1:] == expected
