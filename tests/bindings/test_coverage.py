"""The bindings follow the header, and the header keeps what was released."""

import re
import sys

import pytest

from tests.support import ROOT, run
from tools.bindgen.abi import BASELINE, declarations
from tools.bindgen.header import FUNCTIONS


def test_generated_files_have_not_drifted():
    run(sys.executable, "-m", "tools.bindgen", "--check", cwd=ROOT)


@pytest.mark.parametrize(
    "pattern",
    [
        "include/**/*.hpp",
        "bindings/fortran/oscistokes*.f90",
        "bindings/matlab/gateway/*.c",
        "bindings/python/oscistokes/*.py",
    ],
)
def test_a_binding_wraps_every_call(pattern):
    text = "".join(
        path.read_text() for path in ROOT.glob(pattern) if path.stem not in ("_raw", "oscistokes_c")
    )
    assert {function.name for function in FUNCTIONS} - set(re.findall(r"\bosk_\w+", text)) == set()


def test_nothing_in_the_baseline_has_changed_or_gone():
    assert set(BASELINE.read_text().splitlines()) - set(declarations()) == set()


def test_the_baseline_is_complete():
    assert set(declarations()) - set(BASELINE.read_text().splitlines()) == set(), "run `make abi-baseline`"
