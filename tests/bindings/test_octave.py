"""The MATLAB binding, under Octave."""

from pathlib import Path

import pytest

from tests.bindings.conftest import check_fits
from tests.support import ROOT, check_protein, need, run

SOURCE = ROOT / "bindings/matlab"


@pytest.fixture(scope="module")
def octave(tmp_path_factory):
    need("octave-cli", "mkoctfile")
    folder = tmp_path_factory.mktemp("mex")

    def evaluate(code, **options):
        paths = [f"--path={path}" for path in (SOURCE, folder, Path(__file__).parent)]
        # Octave can hang on a softer signal.
        return run(
            "timeout", "-s", "KILL", 600, "octave-cli", "-qf", *paths, "--eval", code, cwd=folder, **options
        )

    evaluate(f"build_oscistokes('{folder}', '-Wall', '-Wextra', '-Werror')")
    return evaluate


def test_example(octave):
    check_protein(octave("tethered_protein"))


def test_fits(octave, measured_files):
    check_fits(octave("fit_files('{}', '{}')".format(*measured_files)))


@pytest.mark.parametrize(
    "part",
    [
        "arrays",
        "errors",
        "handles",
        "callbacks",
        "warnings",
        "masks",
        "results",
        "boxes",
        "analyses",
        "saving",
        "options",
    ],
)
def test_classes(octave, part):
    assert octave(f"class_checks('{part}'); disp passed") == "passed\n"


def test_an_interrupt_in_a_callback_does_not_abort(octave):
    code = "unwind_protect, class_checks('interrupt'); unwind_protect_cleanup, exit(3); end_unwind_protect"
    octave(code, status=3)


@pytest.mark.parametrize(
    ("toolchain", "expected"),
    [("msvc", "x86_64-pc-windows-msvc oscistokes.lib"), ("mingw", "x86_64-pc-windows-gnu liboscistokes.a")],
)
def test_windows_toolchains(octave, toolchain, expected):
    code = f"cd {SOURCE}/private; found = rust_library('{toolchain}'); disp([found.target ' ' found.archive])"
    assert octave(code).strip() == expected
