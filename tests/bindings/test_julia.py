"""The Julia package, as far as it can be checked with no Julia to run it."""

import re

import pytest
import tree_sitter
import tree_sitter_julia

from tests.support import ROOT

PACKAGE = ROOT / "bindings/julia"
PARSER = tree_sitter.Parser(tree_sitter.Language(tree_sitter_julia.language()))
# Read here afresh, so that a mistake of the generator's is not repeated.
HEADER = re.sub(r"/\*.*?\*/", "", (ROOT / "include/oscistokes.h").read_text(), flags=re.DOTALL)
TYPES = {
    "double": "Cdouble",
    "size_t": "Csize_t",
    "int32_t": "Int32",
    "int64_t": "Int64",
    "uint64_t": "UInt64",
    "uint8_t": "UInt8",
}


def nodes(node):
    yield node
    for child in node.children:
        yield from nodes(child)


def calls(name):
    """The arguments of each call in the sources whose name matches."""
    for path in PACKAGE.glob("src/*.jl"):
        for node in nodes(PARSER.parse(path.read_bytes()).root_node):
            if node.type in ("call_expression", "macrocall_expression"):
                head, arguments = node.named_children[0].text.decode(), node.named_children[-1]
                if re.fullmatch(name, head):
                    yield head, arguments.named_children


def julia_type(declaration):
    base = re.sub(r"\b(const|struct)\b", "", declaration).split()[0]
    depth = declaration.count("*") + base.endswith("_callback")
    return "Ptr{" * depth + TYPES.get(base, "UInt8" if base == "char" else "Cvoid") + "}" * depth


def signatures(pattern):
    return {
        name: (julia_type(returns), [julia_type(item) for item in parameters.split(",") if item != "void"])
        for returns, name, parameters in re.findall(pattern + r"\(([^)]*)\);", HEADER)
    }


def signature(returns, parameters):
    types = [node.text.decode().replace("ComplexF64", "Cdouble") for node in parameters.named_children]
    assert parameters.type == "tuple_expression"
    returned, *taken = (name.replace("Cstring", "Ptr{UInt8}") for name in [returns.text.decode(), *types])
    return returned, taken


FUNCTIONS = signatures(r"\n((?:const )?\w+ \*?)(osk_\w+)")


@pytest.mark.parametrize("path", sorted(PACKAGE.rglob("*.jl")), ids=lambda path: path.name)
def test_syntax(path):
    tree = PARSER.parse(path.read_bytes())
    assert [node.start_point for node in nodes(tree.root_node) if node.is_error or node.is_missing] == []


def test_every_ccall_matches_the_header():
    found = {}
    for _, (symbol, returns, parameters, *values) in calls("ccall"):
        if symbol.type != "tuple_expression":
            continue  # a call into Julia's own runtime, or the template in @gc_safe
        assert len(values) == len(parameters.named_children)
        found[symbol.named_children[0].text.decode().lstrip(":")] = signature(returns, parameters)
    assert found == FUNCTIONS and len(found) > 100


def test_every_declaration_is_used_with_all_its_arguments():
    used = {(name.removeprefix("Raw."), len(arguments)) for name, arguments in calls(r"Raw\.osk_\w+")}
    assert used == {(name, len(parameters)) for name, (_, parameters) in FUNCTIONS.items()}


def test_callbacks_match_the_header():
    expected = signatures(r"typedef (\w+) \(\*(\w+)\)")
    found = {function.text.decode(): signature(*rest) for _, (function, *rest) in calls("@cfunction")}
    assert found == {
        "hear": expected["osk_progress_callback"],
        "shape_blocks": expected["osk_block_callback"],
    }


def test_every_call_that_can_be_long_is_gc_safe():
    declarations = (PACKAGE / "src/raw.jl").read_text()
    unsafe = set(re.findall(r"(?<!@gc_safe )ccall\(\(:(\w+)", declarations))
    assert all(
        re.search(r"_last_|_describe|_destroy|_version|_set_progress|_callback", name) for name in unsafe
    )
    assert "osk_solve" not in unsafe and "@gc_safe ccall((:osk_solve," in declarations
