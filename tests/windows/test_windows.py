"""The library on Windows, as far as Wine can tell, and its build for a Mac."""

import os
import re
from pathlib import Path

import pytest

from tests.support import ROOT, WARNINGS, check_protein, run
from tests.windows.conftest import cargo, mingw

INCLUDE = f"-I{ROOT}/include"
# Visual Studio gives a program's main thread only this much stack.
SMALL_STACK = "-Wl,--stack,1048576"
# What Rust's standard library needs beside the static library, as in CMakeLists.txt.
SYSTEM_LIBRARIES = ["-lws2_32", "-luserenv", "-lntdll", "-ladvapi32", "-lbcrypt"]


def build_cpp(threads, libraries, program, *sources):
    options = ["-std=c++17", *WARNINGS, INCLUDE, SMALL_STACK, "-static"]
    run(mingw("g++", threads), *options, *sources, libraries / "liboscistokes.dll.a", "-o", program)
    return program


def test_the_c_calls(wine, api_tests, skipped_sweeps):
    output = wine(api_tests, *skipped_sweeps, timeout=1800)
    passed = re.search(r"test result: ok\. (\d+) passed", output)
    assert passed and int(passed[1]) > 250, output


@pytest.mark.parametrize("is_static", [False, True], ids=["dll", "static"])
def test_the_c_example(wine, libraries, tmp_path, is_static):
    link = (
        [libraries / "liboscistokes.a", *SYSTEM_LIBRARIES]
        if is_static
        else [libraries / "liboscistokes.dll.a"]
    )
    program, source = tmp_path / "protéine.exe", ROOT / "examples_c/tethered_protein.c"
    run(mingw("gcc"), "-std=c99", *WARNINGS, INCLUDE, SMALL_STACK, source, *link, "-o", program)
    check_protein(wine(program))


@pytest.mark.parametrize("threads", ["posix", "win32"])
def test_cpp(wine, libraries, tmp_path, threads):
    example = build_cpp(
        threads, libraries, tmp_path / "example.exe", ROOT / "bindings/cpp/tethered_protein.cpp"
    )
    check_protein(wine(example))
    checks = build_cpp(threads, libraries, tmp_path / "checks.exe", ROOT / "tests/bindings/wrapper.cpp")
    assert wine(checks) == "passed\n"


def test_paths_that_are_not_ascii(wine, libraries, tmp_path):
    second = tmp_path / "second.cpp"
    second.write_text("#include <oscistokes.hpp>\nvoid clear(osk::Domain &domain) { domain.clear(); }\n")
    program = build_cpp(
        "win32", libraries, tmp_path / "paths.exe", Path(__file__).with_name("paths.cpp"), second
    )
    mass, memory, failure = wine(program, cwd=tmp_path).splitlines()
    assert (tmp_path / "Messläufe 測定" / "прогон.csv").read_bytes().endswith(b"\r\n")
    assert float(mass) == pytest.approx(25 * 17.6e-8, rel=1e-3), "Sauerbrey's law"
    assert float(memory) == pytest.approx(
        0.75 * os.sysconf("SC_PHYS_PAGES") * os.sysconf("SC_PAGESIZE"), rel=0.05
    )
    assert "ôté.csv" in failure


def test_it_compiles_for_a_mac_on_arm():
    messages = cargo("check", "aarch64-apple-darwin", "--lib", "--message-format=json")
    assert '"success":true' in messages and '"compiler-message"' not in messages
