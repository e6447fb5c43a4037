"""Builds the shared library with Cargo, and puts it in the wheel."""

import json
import re
import struct
import subprocess
import sysconfig
from pathlib import Path
from typing import Any

from hatchling.builders.hooks.plugin.interface import BuildHookInterface
from packaging.tags import platform_tags

# The oldest glibc that Rust supports, and that pip accepts a tag for on every processor.
OLDEST_GLIBC = (2, 17)
# Packed relocations are the one need that glibc does not name by a version.
PACKED_RELOCATIONS_GLIBC = (2, 36)
ELF_VERSION_NEEDS_SECTION = 0x6FFFFFFE
MACH_O_PROCESSORS = {0x01000007: "x86_64", 0x0100000C: "arm64"}
# The load commands that hold the oldest macOS, and where in them it is.
MACH_O_VERSION_OFFSETS = {0x24: 8, 0x32: 12}


def needed_versions(elf: bytes) -> list[str]:
    """The symbol versions, such as GLIBC_2.34, that an ELF library needs from other libraries."""
    order = "<" if elf[5] == 1 else ">"
    is_64_bit = elf[4] == 2
    header_layout = order + ("40xQ10xHH" if is_64_bit else "32xI10xHH")
    section_layout = order + ("4xI16xQ8xII" if is_64_bit else "4xI8xI4xII")
    table, stride, count = struct.unpack_from(header_layout, elf)
    sections = [struct.unpack_from(section_layout, elf, table + i * stride) for i in range(count)]
    names = []
    for kind, library, string_section, n_libraries in sections:
        if kind != ELF_VERSION_NEEDS_SECTION:
            continue
        strings = sections[string_section][1]
        for _ in range(n_libraries):
            n_versions, to_versions, to_next_library = struct.unpack_from(order + "2xH4xII", elf, library)
            version = library + to_versions
            for _ in range(n_versions):
                name, to_next_version = struct.unpack_from(order + "8xII", elf, version)
                names.append(elf[strings + name : elf.index(0, strings + name)].decode())
                version += to_next_version
            library += to_next_library
    return names


def linux_tag(versions: list[str], host_tags: list[str]) -> str:
    """The tag of a library that needs these symbol versions, built on a host that accepts these tags."""
    native = next(tag for tag in host_tags if tag.startswith("linux_"))
    glibc = [
        (int(major), int(minor)) for major, minor in re.findall(r"GLIBC_(\d+)\.(\d+)", " ".join(versions))
    ]
    if "GLIBC_ABI_DT_RELR" in versions:
        glibc.append(PACKED_RELOCATIONS_GLIBC)
    if glibc:
        major, minor = max(OLDEST_GLIBC, *glibc)
        return f"manylinux_{major}_{minor}_{native.removeprefix('linux_')}"
    # musl has no symbol versions, so the library is promised only for the host's own, which is listed first.
    return next((tag for tag in host_tags if tag.startswith("musllinux_")), native)


def macos_tag(mach_o: bytes) -> str:
    """The tag for the processor and the deployment target that a Mach-O library records."""
    processor, n_commands = struct.unpack_from("<4xI8xI", mach_o)
    place = 32
    for _ in range(n_commands):
        command, size = struct.unpack_from("<II", mach_o, place)
        if command in MACH_O_VERSION_OFFSETS:
            minor, major = struct.unpack_from("<xBH", mach_o, place + MACH_O_VERSION_OFFSETS[command])
            # From macOS 11 on, pip knows only whole versions, so a later minor one is rounded up.
            if major >= 11 and minor > 0:
                major, minor = major + 1, 0
            return f"macosx_{major}_{minor}_{MACH_O_PROCESSORS[processor]}"
        place += size
    raise ValueError("the library records no deployment target")


def platform_tag(library: Path) -> str:
    if library.suffix == ".dylib":
        return macos_tag(library.read_bytes())
    if sysconfig.get_platform().startswith("linux"):
        return linux_tag(needed_versions(library.read_bytes()), list(platform_tags()))
    return re.sub(r"[-.]", "_", sysconfig.get_platform())


class CargoHook(BuildHookInterface[Any]):
    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        command = ["cargo", "build", "--release", "--locked", "--message-format=json-render-diagnostics"]
        output = subprocess.run(command, cwd=self.root, stdout=subprocess.PIPE, text=True, check=True).stdout
        messages = [json.loads(line) for line in output.splitlines()]
        built = [Path(name) for message in messages for name in message.get("filenames", [])]
        (library,) = [
            path for path in built if "oscistokes" in path.stem and path.suffix in (".so", ".dylib", ".dll")
        ]
        build_data["force_include"][str(library)] = f"oscistokes/{library.name}"
        # ctypes needs no particular Python.
        build_data["tag"] = "py3-none-" + platform_tag(library)
        build_data["pure_python"] = False
