"""The header gives every argument's meaning, unit, shape and ownership, and the manual's figures hold."""

import re

import numpy as np
import oscistokes as osk
import pytest

from tests.support import ROOT
from tools import diffusion, notebook
from tools.bindgen.calls import CALLS, Call
from tools.bindgen.header import CALLBACKS, FUNCTIONS, HANDLES, Function, Parameter

UNIT = re.compile(r"length|mass|time|force|energy|radians|bytes|dimensionless|unit")
TYPE_NAMES = {"int": "integer", "tensor": "complex"}


def allowed_ownerships(function: Function, parameter: Parameter) -> set[str]:
    if parameter.base.removeprefix("osk_") in HANDLES:
        if parameter.pointers == 2:
            return {f"free it with {parameter.base}_destroy"}
        return {"freed"} if function.name.endswith("_destroy") else {"borrowed"}
    if function in CALLBACKS:
        return {"caller's", "lent for this call only"}
    if parameter.name == "handle":
        return {"borrowed"}
    if parameter.base == "void" or parameter.base.endswith("_callback"):
        return {"kept"}
    return {"copied"} if parameter.const else {"caller's"}


@pytest.mark.parametrize("function", CALLBACKS + FUNCTIONS, ids=lambda function: function.name)
def test_every_argument_is_documented(function: Function) -> None:
    assert function.summary.endswith(".")
    assert [line.name for line in function.descriptions] == [c.name for c in function.parameters]
    for parameter, line in zip(function.parameters, function.descriptions, strict=True):
        assert line.meaning.endswith("."), parameter.name
        if parameter.base == "double":
            assert UNIT.search(line.unit), f"{parameter.name} has no unit"
        if parameter.pointers or parameter.base.endswith("_callback"):
            assert allowed_ownerships(function, parameter) & set(line.facts), f"{parameter.name} has no owner"


@pytest.mark.parametrize("call", CALLS, ids=lambda call: call.c.name)
def test_the_header_and_the_bindings_agree_on_shapes(call: Call) -> None:
    for argument in call.arguments:
        line = call.c.description_of(argument.c)
        kind = "handle" if argument.is_handle else TYPE_NAMES.get(argument.kind, argument.kind)
        extents = "".join(f"[{dimension.text().replace(' * ', ' ')}]" for dimension in argument.dims)
        assert line.shape == kind + extents
        assert (line.direction == "out") == (argument.role == "output")
        if argument.role in ("input", "value"):
            assert ("may be NULL" in line.facts) == (argument.optional and not argument.default)


def test_a_binding_documents_its_own_arguments_in_its_own_terms() -> None:
    words = " ".join(osk.Domain.add_beads.__doc__.split())
    assert "xyz: The beads' centres. [real, n x 3; length]" in words
    assert "If left out" in words and "NULL" not in words and "n: " not in words


def test_the_notebook_is_the_tutorial() -> None:
    assert notebook.NOTEBOOK.read_text() == notebook.notebook(), "run `make notebook`"
    code = [cell for cell in notebook.cells(notebook.PAGE.read_text()) if cell["cell_type"] == "code"]
    assert len(code) == notebook.PAGE.read_text().count("```python")


def test_the_api_page_lists_every_call_and_a_short_core() -> None:
    page = (ROOT / "docs" / "api.md").read_text()
    listed = set(re.findall(r"`osk_(\w+)\(\)`", page))
    for row in page[page.index("## All the calls") :].splitlines():
        title, _, calls = row.removeprefix("|").partition("|")
        prefixes = re.findall(r"`(\w+_)`", title) or [""]
        listed |= {prefix + name for prefix in prefixes for name in re.findall(r"`(\w+)`", calls)}
    names = {function.name.removeprefix("osk_") for function in FUNCTIONS}
    assert names - listed == set()
    core = re.findall(r"`(\w+)`", page[page.index("| to | call |") : page.index("Every handle has")])
    assert set(core) <= names and len(core) < 35


def test_the_manuals_diffusion_is_ours_and_is_near_the_measurement() -> None:
    table = diffusion.measured()
    ours = np.array([diffusion.exact(gap) for gap in table[:, 0]])
    assert len(table) == 10 and np.allclose(ours, table[:, [3, 6]], atol=1e-3, rtol=0)
    assert np.sqrt(np.mean((ours / table[:, [1, 4]] - 1) ** 2)) < 0.05
