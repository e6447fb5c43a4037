"""The MEX gateway's table of calls, and the MATLAB classes over it."""

from math import prod

from tools.bindgen.calls import CALLS, CLASSES, Argument, Call, Result, is_saved, methods
from tools.bindgen.header import CONSTANTS, FAMILIES, HANDLES
from tools.bindgen.layout import NOTICE, fold, wrap
from tools.bindgen.prose import Dialect

DIALECT = Dialect(
    constant_prefix="Constants.", first_index=1, member_of=lambda _, member: f"'{member.lower()}'"
)
CONTINUATION = " ..."
# The gateway has one kind for all plain numbers, and one for all complex ones.
GATEWAY_KINDS = {"real": "plain", "int": "plain", "tensor": "complex"}
STORAGE = {"double": "DOUBLE", "size_t": "SIZE", "int32_t": "INT32", "int64_t": "INT64", "uint64_t": "SEED"}
STORAGE |= {"uint8_t": "BYTE"}


def is_given(argument: Argument) -> bool:
    """Whether the class passes it to the gateway."""
    return argument.role != "output" and (argument.role != "size" or bool(argument.query or argument.default))


def gateway_role(argument: Argument) -> str:
    if argument.role == "output":
        return "OUTPUT"
    if argument.optional and not argument.default:
        return "OPTIONAL"
    return "INPUT" if is_given(argument) else "LENGTH"


def description(call: Call, argument: Argument) -> str:
    """The argument as a `Parameter` of gateway.h."""
    places = {other.name: place for place, other in enumerate(call.arguments)}
    kind = GATEWAY_KINDS.get(argument.kind, argument.kind).upper()
    storage = "HANDLE" if argument.is_handle else STORAGE.get(argument.c.base, "CHAR")
    dims = ", ".join(f"{{{d.count}, {places.get(d.size, -1)}}}" for d in argument.dims) or "{0, 0}"
    fields = [f'"{argument.name}"', f"ROLE_{gateway_role(argument)}", f"KIND_{kind}", f"AS_{storage}"]
    fields += [str(len(argument.dims)), f"{{{dims}}}"]
    return f"    {{{', '.join(fields)}}},"


def unpacked(argument: Argument, place: int) -> str:
    """The gateway holds the address of each value, a handle's too."""
    if argument.c.pointers and not argument.is_handle or argument.role == "output":
        return f"a[{place}]"
    return f"*({'void **' if argument.is_handle else argument.c.base + ' *'})a[{place}]"


def table() -> list[str]:
    lines = [f"/* {NOTICE} */", '#include "gateway.h"']
    for call in CALLS:
        values = [unpacked(argument, place) for place, argument in enumerate(call.arguments)]
        lines += ["", f"static const Parameter {call.short}_parameters[] = {{"]
        lines += [*(description(call, argument) for argument in call.arguments), "};"]
        lines += [f"static int32_t {call.short}(void **a) {{"]
        lines += [*fold([f"return {call.c.name}({', '.join(values)});"], 4), "}"]
    lines += ["", "const Call CALLS[] = {"]
    for call in CALLS:
        lines += fold(
            [f'{{"{call.short}", {call.short}, {call.short}_parameters, {len(call.arguments)}}},'], 4
        )
    return [*lines, "    {NULL, NULL, NULL, 0},", "};"]


def literal(text: str) -> str:
    return f"oscistokes.Constants.{text}" if text.isupper() else text


def value(result: Result) -> str:
    if result.kind in HANDLES:
        return f"oscistokes.{result.kind.title()}({result.buffer})"
    if result.part is None:
        return result.buffer
    item = f"{result.buffer}({result.part + 1})"
    return f"{item} + 1" if result.kind == "index" else item


def passed(argument: Argument) -> str:
    if argument.is_handle:
        return f"oscistokes.Handle.of({'self' if argument.role == 'self' else argument.name})"
    return f"char({argument.name})" if argument.is_given_text else argument.name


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


def unwrapping(call: Call) -> list[str]:
    """MATLAB cannot tell one item from a list of one, so such a list is written in braces."""
    if not call.doubts_single:
        return []
    names = ", ".join(array.name for array in call.having("input"))
    widths = " ".join(
        str(prod(dimension.count for dimension in array.dims)) for array in call.having("input")
    )
    return [f"[is_single, {names}] = oscistokes.Handle.unwrapped([{widths}], {names});"]


def body(call: Call) -> list[str]:
    lines = []
    if call.numbering and call.reads_parts:
        lines += [
            "if nargin == 1",
            "    first = 1;",
            f"    n = self.count({literal(call.numbering.part_count)});",
            "end",
        ]
    if call.optional:
        names = ", ".join(argument.name for argument in call.optional)
        defaults = ", ".join(f"'{a.name}', {literal(a.default or '[]')}" for a in call.optional)
        lines += [f"[{names}] = oscistokes.Handle.options(varargin, {defaults});"]
    for option in call.having("value"):
        if option.family:
            lines += [
                f"{option.name} = oscistokes.option_code('{option.family.prefix.lower()}', {option.name});"
            ]
    lines += unwrapping(call)
    lines += [line for array in call.having("input") for line in conversion(array)]
    if call.numbering and call.doubts_single:
        doubt = f"self.doubt_single({literal(call.numbering.part_count)}, {call.numbering.name});"
        lines += ["if is_single", f"    {doubt}", "end"]
    for size in call.having("size"):
        if query := size.query:
            lines += [f"{size.name} = self.{query.method}({literal(query.argument)});"]
            if query.field:
                lines += [f"{size.name} = {query.selecting(size.name)};"]
        elif size.default:
            lines += [f"{size.name} = {size.default};"]
    outputs = ", ".join(output.name + "_" for output in call.having("output"))
    arguments = ", ".join([f"'{call.short}'", *map(passed, filter(is_given, call.arguments))])
    gateway_call = f"oscistokes_mex({arguments});"
    lines += [f"[{outputs}] = {gateway_call}" if outputs else gateway_call]
    if call.is_constructor:
        lines += ["self.id = out_;"]
    elif len(call.results) > 1:
        lines += [f"result.{result.name} = {value(result)};" for result in call.results]
    else:
        lines += [f"result = {value(result)};" for result in call.results]
    # This comes last, so that a new handle has its owner if a warning is raised as an error.
    return [*lines, "oscistokes.Handle.issue_warnings();"]


def signature(call: Call) -> str:
    names = ["self"] if call.having("self") else []
    names += [argument.name for argument in call.required]
    if call.optional:
        names += ["varargin"]
    if call.is_constructor:
        head = f"self = {call.owner.title()}"
    else:
        head = f"result = {call.name}" if call.results else call.name
    return f"function {head}({', '.join(names)})"


def function(call: Call, indent: int) -> list[str]:
    lead = " " * (indent + 4) + "% "
    comment = DIALECT.comment(call, lead, bullet="  ")
    if call.optional:
        names = ", ".join(argument.name for argument in call.optional)
        comment += [lead.rstrip(), *wrap(f"These inputs are optional, and given by name: {names}.", lead)]
    statements = body(call)
    if call.is_constructor:
        # The gateway's own handles come back through the same constructor.
        first = call.required[0].name
        adoption = [
            f"if nargin == 1 && isa({first}, 'uint64')",
            f"    self.id = {first};",
            "    return",
            "end",
        ]
        statements = adoption + statements
    return [
        *fold([signature(call)], indent, CONTINUATION),
        *comment,
        *fold(statements, indent + 4, CONTINUATION),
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
    saving = saving_methods(owner) if is_saved(owner) else []
    return [*lines[:-1], "    end", *saving, "end"]


def saving_methods(owner: str) -> list[str]:
    """What save, load and parfor call."""
    return [
        "",
        "    methods (Hidden)",
        "        function saved = saveobj(self)",
        "            saved = struct('bytes', self.to_bytes());",
        "        end",
        "    end",
        "",
        "    methods (Static, Hidden)",
        "        function self = loadobj(saved)",
        f"            self = oscistokes.{owner}_from_bytes(saved.bytes);",
        "        end",
        "    end",
    ]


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


def option_code() -> list[str]:
    lines = ["function code = option_code(family, option)"]
    lines += [
        "    % The constant for a name, as in option_code('motion', 'with_wall'). A number stays as it is."
    ]
    lines += [f"    % {NOTICE}", "    code = option;", "    if ~ischar(option) && ~isa(option, 'string')"]
    lines += ["        return", "    end", "    switch family"]
    for family in FAMILIES.values():
        names = ", ".join(f"'{member.lower()}'" for member in family.members)
        codes = ", ".join(constant.value for constant in family.members.values())
        lines += [f"        case '{family.prefix.lower()}'"]
        lines += fold([f"names = {{{names}}};", f"codes = [{codes}];"], 12, CONTINUATION)
    return [
        *lines,
        "        otherwise",
        "            error('oscistokes:argument', 'there are no options for %s', family);",
        "    end",
        "    code = codes(strcmpi(regexprep(char(option), '[- ]', '_'), names));",
        "    if isempty(code)",
        "        known = strjoin(names, ', ');",
        "        error('oscistokes:argument', '%s = %s: must be one of %s', family, char(option), known);",
        "    end",
        "end",
    ]


def files() -> dict[str, str]:
    constants = ["classdef Constants", f"    % {NOTICE}", "", "    properties (Constant)"]
    for constant in CONSTANTS:
        constants += [*wrap(constant.doc, "        % "), f"        {constant.name} = {constant.value};"]
    parts = {"gateway/calls.c": table(), "+oscistokes/Constants.m": [*constants, "    end", "end"]}
    parts["+oscistokes/warning_id.m"] = warning_id()
    parts["+oscistokes/option_code.m"] = option_code()
    parts |= {f"+oscistokes/{owner.title()}.m": classdef(owner) for owner in CLASSES}
    parts |= {f"+oscistokes/{call.name}.m": [*function(call, 0), f"% {NOTICE}"] for call in methods("")}
    return {f"bindings/matlab/{name}": "\n".join([*lines, ""]) for name, lines in parts.items()}
