"""The MEX gateway's table of calls, and the MATLAB classes over it."""

from tools.bindgen.calls import CALLS, CLASSES, NOTICE, Argument, Call, Result, fold, methods, wrap
from tools.bindgen.header import CONSTANTS, HANDLES

STORAGE = {"double": "DOUBLE", "size_t": "SIZE", "int32_t": "INT32", "int64_t": "INT64", "uint64_t": "SEED"}


def is_given(argument: Argument) -> bool:
    """Whether the class passes it to the gateway."""
    return argument.role != "output" and (argument.role != "size" or bool(argument.query or argument.default))


def description(call: Call, argument: Argument) -> str:
    places = {other.name: place for place, other in enumerate(call.arguments)}
    role = "OUTPUT" if argument.role == "output" else "INPUT" if is_given(argument) else "LENGTH"
    role = "OPTIONAL" if argument.optional and not argument.default else role
    kind = {"tensor": "complex", "real": "plain", "int": "plain"}.get(argument.kind, argument.kind).upper()
    storage = "HANDLE" if argument.is_handle else STORAGE.get(argument.c.base, "CHAR")
    dims = ", ".join(f"{{{d.count}, {places.get(d.size, -1)}}}" for d in argument.dims) or "{0, 0}"
    fields = f'"{argument.name}", ROLE_{role}, KIND_{kind}, AS_{storage}, {len(argument.dims)}, {{{dims}}}'
    return f"    {{{fields}}},"


def unpacked(argument: Argument, place: int) -> str:
    """The gateway holds the address of each value, a handle's too."""
    if argument.role in ("input", "output"):
        return f"a[{place}]"
    return f"*({'void **' if argument.is_handle else argument.c.base + ' *'})a[{place}]"


def table() -> list[str]:
    lines = [f"/* {NOTICE} */", '#include "gateway.h"']
    for call in CALLS:
        values = [unpacked(argument, place) for place, argument in enumerate(call.arguments)]
        lines += ["", f"static const Parameter {call.short}_parameters[] = {{"]
        lines += [*(description(call, argument) for argument in call.arguments), "};"]
        lines += [f"static int32_t {call.short}(void **a) {{"]
        lines += [*fold(f"return {call.c.name}({', '.join(values)});", 4), "}"]
    lines += ["", "const Call CALLS[] = {"]
    for call in CALLS:
        lines += fold(f'{{"{call.short}", {call.short}, {call.short}_parameters, {len(call.arguments)}}},', 4)
    return [*lines, "    {NULL, NULL, NULL, 0},", "};"]


def literal(text: str) -> str:
    return "oscistokes.Constants." * text.isupper() + text


def value(result: Result) -> str:
    if result.kind in HANDLES:
        return f"oscistokes.{result.kind.title()}({result.name}_)"
    if result.part is None:
        return result.name + "_"
    return f"{result.source.name}_({result.part + 1}){' + 1' * (result.kind == 'index')}"


def passed(argument: Argument) -> str:
    if argument.is_handle:
        return f"oscistokes.Handle.of({'self' if argument.role == 'self' else argument.name})"
    return argument.name


def conversion(array: Argument) -> list[str]:
    """Turns a mask into indices, or one number into three."""
    name = array.name
    if array.isotropic:
        return [f"if isscalar({name})", f"    {name} = repmat({name}, 1, 3);", "end"]
    if array.mask:
        length = f"self.count({literal(array.mask_count)})" if array.mask_count else f"numel({name})"
        selection = f"{name} = oscistokes.Handle.selected('{name}', {name}, {length});"
        return [f"if islogical({name})", f"    {selection}", "end"]
    return []


def body(call: Call) -> list[str]:
    lines = []
    if call.optional:
        names = ", ".join(argument.name for argument in call.optional)
        defaults = ", ".join(f"'{a.name}', {literal(a.default or '[]')}" for a in call.optional)
        lines += [f"[{names}] = oscistokes.Handle.options(varargin, {defaults});"]
    lines += [line for array in call.having("input") for line in conversion(array)]
    for size in call.having("size"):
        if query := size.query:
            lines += [f"{size.name} = self.{query.method}({literal(query.argument)});"]
            lines += [f"{size.name} = {size.name}.{query.field};"] * bool(query.field)
        elif size.default:
            lines += [f"{size.name} = {size.default};"]
    outputs = ", ".join(output.name + "_" for output in call.having("output"))
    arguments = ", ".join([f"'{call.short}'", *map(passed, filter(is_given, call.arguments))])
    lines += [f"{f'[{outputs}] = ' * bool(outputs)}oscistokes_mex({arguments});"]
    if call.is_constructor:
        lines += ["self.id = out_;"]
    elif len(call.results) > 1:
        lines += [f"result.{result.name} = {value(result)};" for result in call.results]
    else:
        lines += [f"result = {value(result)};" for result in call.results]
    # This comes last, so that a new handle has its owner if a warning is raised as an error.
    return [*lines, "oscistokes.Handle.issue_warnings();"]


def function(call: Call, indent: int) -> list[str]:
    names = ["self"] * bool(call.having("self")) + [argument.name for argument in call.required]
    names += ["varargin"] * bool(call.optional)
    head = (
        f"self = {call.owner.title()}"
        if call.is_constructor
        else "result = " * bool(call.results) + call.name
    )
    doc = call.doc("[]", "Constants.", base=1).replace(", row by row", "")
    if call.optional:
        doc += f" By name: {', '.join(argument.name for argument in call.optional)}."
    statements = body(call)
    if call.is_constructor:
        # The gateway's own handles come back through the same constructor.
        statements = [
            f"if nargin == 1 && isa({names[0]}, 'uint64')",
            f"    self.id = {names[0]};",
            "    return",
            "end",
            *statements,
        ]
    return [
        *fold(f"function {head}({', '.join(names)})", indent, " ..."),
        *wrap(doc, " " * (indent + 4) + "% "),
        *(line for statement in statements for line in fold(statement, indent + 4, " ...")),
        " " * indent + "end",
    ]


def classdef(owner: str) -> list[str]:
    base = "Watched" if owner == "domain" else "Handle"
    lines = [f"classdef {owner.title()} < oscistokes.{base}", *wrap(HANDLES[owner], "    % ")]
    lines += [f"    % {NOTICE}", "", "    methods"]
    if not any(call.is_constructor for call in methods(owner)):
        lines += [
            f"        function self = {owner.title()}(id)",
            "            self.id = id;",
            "        end",
            "",
        ]
    for call in methods(owner):
        lines += [*function(call, 8), ""]
    return [*lines[:-1], "    end", "end"]


def warning_id() -> list[str]:
    lines = [
        "function id = warning_id(flag)",
        "    % The identifier of the warning with this WARNING_ constant.",
    ]
    lines += [f"    % {NOTICE}", "    switch flag"]
    for constant in CONSTANTS:
        family, *words = constant.name.lower().split("_")
        if family == "warning":
            camel_case = words[0] + "".join(word.title() for word in words[1:])
            lines += [f"        case {constant.value}", f"            id = 'oscistokes:{camel_case}';"]
    return [*lines, "        otherwise", "            id = 'oscistokes:warning';", "    end", "end"]


def files() -> dict[str, str]:
    constants = ["classdef Constants", f"    % {NOTICE}", "", "    properties (Constant)"]
    for constant in CONSTANTS:
        constants += [*wrap(constant.doc, "        % "), f"        {constant.name} = {constant.value};"]
    parts = {"gateway/calls.c": table(), "+oscistokes/Constants.m": [*constants, "    end", "end"]}
    parts["+oscistokes/warning_id.m"] = warning_id()
    parts |= {f"+oscistokes/{owner.title()}.m": classdef(owner) for owner in CLASSES}
    parts |= {f"+oscistokes/{call.name}.m": [*function(call, 0), f"% {NOTICE}"] for call in methods("")}
    return {f"bindings/matlab/{name}": "\n".join([*lines, ""]) for name, lines in parts.items()}
