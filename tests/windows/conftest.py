"""Builds for Windows with MinGW, and runs the result under Wine.

Debian's own Rust comes with the source of its standard library, so it builds for any target with no download.
"""

import json
import os
from pathlib import Path

import pytest

from tests.support import LIB, ROOT, WARNINGS, need, run

TARGET = "x86_64-pc-windows-gnu"
BUILT = LIB.parent / "cross"
DEBIAN_RUST = {"cargo": "/usr/bin/cargo", "rustc": "/usr/bin/rustc"}
# The first build compiles the standard library and every dependency.
BUILD_SECONDS = 3600


def mingw(compiler, threads="posix"):
    return f"x86_64-w64-mingw32-{compiler}-{threads}"


def cargo(action, target, *arguments, **options):
    need(*DEBIAN_RUST.values(), mingw("gcc"))
    return run(
        *(DEBIAN_RUST["cargo"], action, "--release", "--locked", "-Zbuild-std"),
        *("--target", target, "--target-dir", BUILT, *arguments),
        cwd=ROOT,
        timeout=BUILD_SECONDS,
        RUSTC=DEBIAN_RUST["rustc"],
        RUSTC_BOOTSTRAP=1,
        CARGO_TARGET_X86_64_PC_WINDOWS_GNU_LINKER=mingw("gcc"),
        **options,
    )


@pytest.fixture(scope="session")
def api_tests():
    """The program with the tests of the C calls. Its own code needs no optimising, but the library's does."""
    output = cargo("rustc", TARGET, "--test", "api", "--message-format=json", "--", "-Copt-level=0")
    messages = [json.loads(line) for line in output.splitlines()]
    warnings = [own["message"]["rendered"] for own in messages if own["reason"] == "compiler-message"]
    assert warnings == []
    (program,) = [own["executable"] for own in messages if own.get("executable")]
    return Path(program)


@pytest.fixture(scope="session")
def libraries(api_tests):
    """The folder of the DLL, its import library and the static library."""
    return api_tests.parent


@pytest.fixture(scope="session")
def wine(tmp_path_factory, libraries):
    need("wine", "wineserver")
    folder = tmp_path_factory.mktemp("wine")
    stand_in = Path(__file__).with_name("bcryptprimitives.c")
    run(mingw("gcc"), *WARNINGS, "-shared", stand_in, "-o", folder / "bcryptprimitives.dll")
    settings = {
        "WINEPREFIX": folder / "prefix",
        "WINEPATH": f"{folder};{libraries}",
        "WINEDEBUG": "-all",
        # Wine would offer to download .NET and a browser.
        "WINEDLLOVERRIDES": "mscoree,mshtml=",
        # It spells the names of files as the locale does.
        "LC_ALL": "C.UTF-8",
        "DISPLAY": None,
    }
    yield lambda *command, **options: run("wine", *command, **settings, **options)
    run("wineserver", "--wait", **settings)


@pytest.fixture(scope="session")
def skipped_sweeps():
    """The Makefile names the longest tests, which run on this system alone."""
    return [word for name in os.environ.get("OSCISTOKES_SWEEPS", "").split() for word in ("--skip", name)]
