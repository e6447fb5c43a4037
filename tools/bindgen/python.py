"""The Python package's generated modules."""

import re
import subprocess
import sys
from pathlib import Path

from tools.bindgen.calls import CLASSES, RECORDS, Argument, Call, Result, is_saved, methods
from tools.bindgen.header import CALLBACKS, CONSTANTS, FAMILIES, FUNCTIONS, HANDLES, ROOT, Function, Parameter
from tools.bindgen.layout import NOTICE, wrap
from tools.bindgen.prose import Dialect

DIALECT = Dialect(constant_prefix="", first_index=0, member_of=lambda _, member: f'"{member.lower()}"')
CTYPES = {
    "double": "c_double",
    "size_t": "c_size_t",
    "int32_t": "c_int32",
    "int64_t": "c_int64",
    "uint64_t": "c_uint64",
    "void": "None",
    "const char *": "c_char_p",
}
SCALARS = {"real": "float", "complex": "complex", "int": "int", "index": "int", "flag": "bool", "text": "str"}
SCALARS |= {"byte": "bytes"}
BASES = {"domain": "Watched"} | dict.fromkeys(["fit", "recording", "spectrum", "analysis", "mean"], "Mutable")
ELEMENTS = {"real": "float64", "complex": "complex128", "tensor": "complex128", "text": "uint8"}
_SECTIONS = re.split(
    r"^\[(\w+)\]\n", Path(__file__).with_name("python_examples.txt").read_text(), flags=re.MULTILINE
)
#: The lines of an example, by the name of its class or its call.
EXAMPLES = {
    name: text.strip().splitlines() for name, text in zip(_SECTIONS[1::2], _SECTIONS[2::2], strict=True)
}


def ctype(parameter: Parameter) -> str:
    if parameter.pointers:
        return "c_void_p"
    return CTYPES.get(parameter.base, parameter.base)


def raw() -> list[str]:
    def types(function: Function) -> str:
        return ", ".join(map(ctype, function.parameters))

    return [
        "from ctypes import CFUNCTYPE, c_char_p, c_double, c_int32, c_int64, c_size_t, c_uint64, c_void_p",
        "\nfrom ._library import declare\n",
        *(f"{c.name} = CFUNCTYPE({CTYPES[c.returns]}, {types(c)})" for c in CALLBACKS),
        *(f'{c.name} = declare("{c.name}", {CTYPES[c.returns]}, [{types(c)}])' for c in FUNCTIONS),
    ]


def constants() -> list[str]:
    lines = ["from typing import Final\n", "from ._options import Option as _Option\n"]
    members = {}
    for family in FAMILIES.values():
        lines += [f"class {family.name}(_Option):", f'    """The {family.prefix}_ constants."""']
        for name, constant in family.members.items():
            lines += [*wrap(constant.doc, "    #: ", width=108), f"    {name} = {constant.value}"]
            members[constant.name] = f"{family.name}.{name}"
    for constant in CONSTANTS:
        lines += [] if constant.name in members else wrap(constant.doc, "#: ")
        lines += [f"{constant.name}: Final = {members.get(constant.name, constant.value)}"]
    return lines


def dtype(argument: Argument) -> str:
    return "np." + ELEMENTS.get(argument.kind, argument.c.base.removesuffix("_t"))


def result_type(result: Result) -> str:
    if result.kind in HANDLES:
        return result.kind.title()
    if family := result.source.family:
        return f"constants.{family.name}"
    if not result.dims or result.kind in ("text", "byte"):
        return SCALARS[result.kind]
    return f"NDArray[{'np.bool_' if result.kind == 'flag' else dtype(result.source)}]"


def literal(text: str) -> str:
    """A constant's name, a number or a boolean of arguments.txt, as Python writes it."""
    return f"constants.{text}" if text.isupper() else text.title().replace("Inf", "np.inf")


def takes_all_by_default(call: Call) -> bool:
    """Whether `first` may be left out, which it can only be if no required argument follows it."""
    return call.reads_parts or call.doubts_single and [own.name for own in call.required] == ["first"]


def parameter(call: Call, argument: Argument) -> str:
    if takes_all_by_default(call) and not argument.optional:
        return (
            "first: int = 0"
            if call.reads_parts and argument.part_count
            else f"{argument.name}: int | None = None"
        )
    if argument.is_handle:
        hint = argument.kind.title()
    elif argument.family:
        hint = f"constants.{argument.family.name} | str | int"
    elif argument.kind == "byte":
        hint = "bytes | bytearray | memoryview"
    elif argument.name == "path":
        hint = "str | PathLike[str]"
    else:
        hint = "ArrayLike" if argument.dims else SCALARS[argument.kind]
    if argument.default:
        return f"{argument.name}: {hint} = {literal(argument.default)}"
    if argument.optional:
        return f"{argument.name}: {hint} | None = None"
    return f"{argument.name}: {hint}"


def value(result: Result) -> str:
    """The expression that turns what C wrote into the result."""
    if result.kind in HANDLES:
        return f"{result.kind.title()}._adopt({result.buffer})"
    if result.kind == "byte":
        return f"{result.buffer}.tobytes()"
    if result.kind == "text":
        return f'{result.buffer}.tobytes().partition(b"\\0")[0].decode(errors="replace")'
    if result.dims:
        return f"{result.buffer} != 0" if result.kind == "flag" else result.buffer
    item = result.buffer if result.part is None else f"{result.buffer}[{result.part}]"
    return f"{result_type(result)}({f'int({item})' if result.source.family else item})"


def passed(argument: Argument) -> str:
    """The expression that the C call gets."""
    name = argument.name
    if argument.is_handle:
        if argument.role == "output":
            return f"byref({name}_)"
        pointer = "self._pointer" if argument.role == "self" else f"{argument.kind.title()}._of({name})"
        return f"None if {name} is None else {pointer}" if argument.optional else pointer
    if argument.is_given_text:
        return f"{name}_"
    if argument.c.pointers:
        return f"address({name}_)"
    return name


def checked_scalar(argument: Argument) -> str:
    name = argument.name
    if argument.is_given_text:
        return f'{name}_ = as_text("{name}", {name})'
    if argument.family:
        return f'{name} = as_option("{name}", {name}, constants.{argument.family.name})'
    if argument.kind in ("flag", "real", "index"):
        return f'{name} = as_{argument.kind}("{name}", {name})'
    integer = argument.c.base.removesuffix("_t").replace("size", "uintp")
    return f'{name} = whole("{name}", {name}, np.{integer})'


def checked_array(array: Argument) -> str:
    name = array.name
    given = name
    if array.kind == "byte":
        given = f"np.frombuffer({name}, np.uint8)"
    elif array.mask_count:
        given = f'selected("{name}", {name}, lambda: self.count(constants.{array.mask_count}))'
    elif array.mask:
        given = f'selected("{name}", {name})'
    dims = "".join(f'"{d.size}", ' if d.size else f"{d.count}, " for d in array.dims)
    arguments = [f'"{name}"', given, dtype(array), f"({dims})"]
    if array.isotropic:
        arguments += ["isotropic=True"]
    if array.may_be_missing:
        arguments += ["missing=True"]
    return f"{name}_ = shapes.{'optional' if array.optional else 'take'}({', '.join(arguments)})"


def length(size: Argument) -> str:
    if query := size.query:
        argument = literal(query.argument) if query.argument.isupper() else query.argument
        return query.selecting(f"self.{query.method}({argument})")
    return size.default or f'shapes.length("{size.name}")'


def room_for(output: Argument) -> str:
    if output.is_handle:
        return f"{output.kind.title()}._vacancy()"
    shape = "".join(f"{dimension.text()}, " for dimension in output.dims)
    return f"np.empty(({shape}), {dtype(output)})"


def c_call(call: Call) -> str:
    arguments = ", ".join(map(passed, call.arguments))
    if call.solves:
        domain = "self" if call.owner == "domain" else "domain"
        return f"{domain}._watch(raw.{call.c.name}, {arguments})"
    return f"check(raw.{call.c.name}({arguments}))"


def delivery(call: Call) -> list[str]:
    values = ", ".join(map(value, call.results))
    if call.is_constructor:
        return ["self._own(out_)"]
    if call.name == "copy":
        return [f"return self._twin({call.results[0].buffer})"]
    if len(call.results) > 1:
        return [f"return {call.record}({values})"]
    return [f"return {values}"] if values else []


def defaults(call: Call) -> list[str]:
    """What a call takes if it is not told which parts."""
    if not call.numbering or not takes_all_by_default(call):
        return []
    count = f"self.count(constants.{call.numbering.part_count})"
    if call.reads_parts:
        return ["if n is None:", f'    n = max({count} - as_index("first", first), 0)']
    return ["if first is None:", f"    first, shapes = 0, Shapes(n={count})"]


def doubt(call: Call) -> list[str]:
    if not (call.numbering and call.doubts_single):
        return []
    index = f"int({call.numbering.name}_[0])" if call.numbering.dims else call.numbering.name
    return ["if shapes.is_single:", f"    self.doubt_single(constants.{call.numbering.part_count}, {index})"]


def body(call: Call) -> list[str]:
    lines = ["shapes = Shapes()"] if call.having("input") else []
    lines += defaults(call)
    lines += [checked_scalar(scalar) for scalar in call.having("value") if not scalar.is_handle]
    lines += [*map(checked_array, call.having("input")), *doubt(call)]
    lines += [f"{size.name} = {length(size)}" for size in call.having("size")]
    lines += [f"{output.name}_ = {room_for(output)}" for output in call.having("output")]
    return [*lines, c_call(call), *delivery(call)]


def example(name: str, indent: str) -> list[str]:
    return [(indent + line).rstrip() for line in ["", *EXAMPLES[name]]] if name in EXAMPLES else []


def docstring(text: str, indent: str, name: str = "") -> list[str]:
    return [f'{indent}"""', *wrap(text, indent), *example(name, indent), f'{indent}"""']


def return_type(call: Call) -> str:
    if call.is_constructor or not call.results:
        return "None"
    if call.name == "copy":
        return "_M"
    return call.record if len(call.results) > 1 else result_type(call.results[0])


def function(call: Call) -> list[str]:
    indent = "    " if call.owner else ""
    inside = indent + "    "
    # A copy is of the caller's own subclass.
    parameters = ["self: _M" if call.name == "copy" else "self"] if call.owner else []
    parameters += (parameter(call, argument) for argument in call.inputs)
    name = "__init__" if call.is_constructor else call.name
    return [
        f"{indent}def {name}({', '.join(parameters)}) -> {return_type(call)}:",
        f'{inside}"""',
        *DIALECT.comment(call, inside, bullet="    ", headings=("Args:", "Results:")),
        *(["", inside + "By default, it takes all of them."] if takes_all_by_default(call) else []),
        *example(call.name, inside),
        f'{inside}"""',
        *(inside + line for line in body(call)),
    ]


def calls() -> list[str]:
    lines = [
        "from __future__ import annotations\n",
        "from ctypes import byref\nfrom os import PathLike\nfrom typing import NamedTuple\n",
        "import numpy as np\nfrom numpy.typing import ArrayLike, NDArray\n",
        "from . import _raw as raw\nfrom . import constants",
        "from ._arrays import Shapes, address, as_flag, as_index, as_option, as_real, as_text, "
        "selected, whole",
        "from ._callbacks import Watched",
        "from ._errors import check\nfrom ._handle import _M, Handle, Mutable\n",
        f"__all__ = {[*sorted(RECORDS), *map(str.title, CLASSES), *(call.name for call in methods(''))]}",
    ]
    for name, call in sorted(RECORDS.items()):
        lines += [
            f"class {name}(NamedTuple):",
            *docstring(f"The results of `{call.name}`, which describes them.", "    "),
        ]
        lines += [f"    {result.name}: {result_type(result)}" for result in call.results]
    for owner in CLASSES:
        lines += [f"class {owner.title()}({BASES.get(owner, 'Handle')}):"]
        lines += [
            *docstring(HANDLES[owner], "    ", owner.title()),
            f"    _destroy = raw.osk_{owner}_destroy",
        ]
        if is_saved(owner):
            lines += [f"    _from_bytes = raw.osk_{owner}_from_bytes"]
        lines += [line for call in methods(owner) for line in function(call)]
    return lines + [line for call in methods("") for line in function(call)]


def formatted(summary: str, lines: list[str]) -> str:
    command = [sys.executable, "-m", "ruff", "format", "--quiet", "-"]
    command += ["--config", "format.skip-magic-trailing-comma=true"]
    source = "\n".join([f'"""{summary} {NOTICE}"""\n', *lines])
    return subprocess.run(
        command, input=source, stdout=subprocess.PIPE, text=True, check=True, cwd=ROOT
    ).stdout


def files() -> dict[str, str]:
    return {
        "bindings/python/oscistokes/_raw.py": formatted("The C declarations.", raw()),
        "bindings/python/oscistokes/constants.py": formatted("The constants.", constants()),
        "bindings/python/oscistokes/_calls.py": formatted("The classes and functions.", calls()),
    }
