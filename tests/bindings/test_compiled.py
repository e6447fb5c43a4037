"""C, C++ and Fortran."""

from pathlib import Path

import pytest

from tests.bindings.conftest import check_fits
from tests.support import CC, LIB, LINK, ROOT, VALGRIND, WARNINGS, check_protein, run

HERE = Path(__file__).parent
CXX = ["c++", "-std=c++17", *WARNINGS, "-Wshadow=local", f"-I{ROOT}/include"]
FORTRAN = ["gfortran", "-std=f2018", "-fcheck=bounds,pointer,do", *WARNINGS]


@pytest.mark.parametrize("link", [LINK, [LIB / "liboscistokes.a", "-lm", "-lpthread", "-ldl"]])
def test_c_example(tmp_path, link):
    run(*CC, ROOT / "examples_c/tethered_protein.c", *link, "-o", tmp_path / "example")
    check_protein(run(tmp_path / "example"))


def test_cpp_example(tmp_path):
    run(*CXX, ROOT / "bindings/cpp/tethered_protein.cpp", *LINK, "-o", tmp_path / "example")
    check_protein(run(tmp_path / "example"))


def test_cpp_fits(tmp_path, measured_files):
    run(*CXX, ROOT / "bindings/cpp/fit_files.cpp", *LINK, "-o", tmp_path / "fit_files")
    check_fits(run(tmp_path / "fit_files", *measured_files))


def test_cpp_wrapper(tmp_path):
    run(*CXX, HERE / "wrapper.cpp", *LINK, "-o", tmp_path / "checks")
    assert run(*VALGRIND, tmp_path / "checks") == "passed\n"


@pytest.fixture(scope="module")
def fortran(tmp_path_factory):
    folder = tmp_path_factory.mktemp("fortran")
    parts = ["_c", "_errors", "_arrays", "_handles", ""]
    run(*FORTRAN, "-c", *(ROOT / f"bindings/fortran/oscistokes{part}.f90" for part in parts), cwd=folder)

    def build(source):
        run(*FORTRAN, source, *folder.glob("*.o"), *LINK, "-o", source.stem, cwd=folder)
        return folder / source.stem

    return build


def test_fortran_example(fortran):
    check_protein(run(fortran(ROOT / "bindings/fortran/tethered_protein.f90")))


def test_fortran_module(fortran):
    checks = fortran(HERE / "module.f90")
    leaks = "--errors-for-leak-kinds=definite,indirect,possible"
    assert run(*VALGRIND, leaks, checks, cwd=checks.parent).strip() == "passed"
    errors = run(checks, "without stat", status=1)
    assert "oscistokes: tolerance = 5.0" in errors
    assert errors.count("oscistokes: warning: ") == 2
