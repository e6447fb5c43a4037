"""The bindings follow the header, and the header keeps what was released."""

import ctypes
import re
import sys

import pytest

from tests.support import LIB, ROOT, run
from tools.bindgen.abi import RELEASED, broken, declarations
from tools.bindgen.header import CALLBACKS, FUNCTIONS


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


def test_the_header_keeps_all_that_was_released():
    assert broken(declarations()) == []


def test_the_library_has_every_released_call():
    (path,) = (path for path in LIB.glob("*oscistokes.*") if path.suffix in (".so", ".dylib", ".dll"))
    library = ctypes.CDLL(path)
    calls = set(re.findall(r"(osk_\w+)\(", "\n".join(RELEASED))) - {callback.name for callback in CALLBACKS}
    assert "osk_solve" in calls and [name for name in calls if not hasattr(library, name)] == []


def test_a_new_call_is_allowed_but_a_changed_one_is_not():
    assert broken([*RELEASED, "int32_t osk_not_yet_released(double)"]) == []
    changed = [line.replace("OSK_OK = 0", "OSK_OK = 1") for line in RELEASED if "osk_version" not in line]
    assert set(broken(changed)) == {"OSK_OK = 0", "const char * osk_version()"}
