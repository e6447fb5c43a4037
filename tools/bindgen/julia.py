"""The Julia package's generated files."""

from tools.bindgen.calls import CALLS, CLASSES, NOTICE, Argument, Call, Result, fold, wrap
from tools.bindgen.header import CONSTANTS, FUNCTIONS, HANDLES, Function, Parameter

C_TYPES = {
    "double": "Cdouble",
    "size_t": "Csize_t",
    "int32_t": "Int32",
    "int64_t": "Int64",
    "uint64_t": "UInt64",
    "char": "UInt8",
    "void": "Cvoid",
    "const char *": "Cstring",
}
SCALARS = {"real": "Real", "complex": "Number", "int": "Real", "index": "Real", "flag": "Bool"}
# These have Base's meaning, so they extend its functions.
FROM_BASE = ("copy", "count")


def element(argument: Argument) -> str:
    return "ComplexF64" if argument.kind in ("complex", "tensor") else C_TYPES[argument.c.base]


def c_type(c: Parameter, argument: Argument | None) -> str:
    if c.base.endswith("_callback"):
        return "Ptr{Cvoid}"
    name = element(argument) if argument and not argument.is_handle else C_TYPES.get(c.base, "Cvoid")
    return "Ptr{" * c.pointers + name + "}" * c.pointers


def declaration(function: Function) -> list[str]:
    described = {a.c.name: a for call in CALLS if call.c is function for a in call.arguments}
    names = [described[c.name].name if c.name in described else c.name for c in function.parameters]
    types = [c_type(c, described.get(c.name)) for c in function.parameters]
    arguments = [f"(:{function.name}, library)", C_TYPES[function.returns]]
    arguments += [f"({', '.join(types)}{',' * (len(types) == 1)})", *names]
    head = f"function {function.name}({', '.join(names)})"
    macro = "@gc_safe " if described else ""
    return ["", *fold(head, 0), *fold(f"{macro}ccall({', '.join(arguments)})", 4), "end"]


def name_of(call: Call) -> str:
    if call.is_constructor:
        return call.owner.title()
    changes = call.name.startswith(("add_", "set_", "clear", "relax_", "run", "move_", "turn_"))
    return "Base." * (call.name in FROM_BASE) + call.name + "!" * changes


def parameter(argument: Argument) -> str:
    hint = argument.kind.title() if argument.is_handle else "" if argument.dims else SCALARS[argument.kind]
    if argument.optional and not argument.default:
        return argument.name + f"::Union{{{hint},Nothing}}" * bool(hint) + "=nothing"
    return argument.name + f"::{hint}" * bool(hint) + f"={argument.default}" * argument.optional


def passed(argument: Argument) -> str:
    if argument.role in ("input", "output"):
        return argument.name + "_"
    if argument.is_handle and argument.optional:
        return f"something({argument.name}, C_NULL)"
    return argument.name + " - 1" * (argument.kind == "index")


def value(result: Result) -> str:
    buffer = result.source.name + "_"
    if result.kind in HANDLES:
        return f"{result.kind.title()}({buffer}[])"
    if result.dims:
        return {"index": "{} .+ 1", "flag": "{} .!= 0", "text": "string_of({})"}.get(
            result.kind, "{}"
        ).format(buffer)
    item = f"{buffer}[{'' if result.part is None else result.part + 1}]"
    return {"index": "Int({}) + 1", "int": "Int({})"}.get(result.kind, "{}").format(item)


def converted(array: Argument) -> str:
    """An input, once a mask has become indices, one number three, or `missing` NaN."""
    name = array.name
    if array.mask_count:
        return f'selected("{name}", {name}, () -> count(domain, {array.mask_count}))'
    if array.mask:
        return f'selected("{name}", {name}, () -> length({name}))'
    if array.isotropic:
        return f"per_axis({name})"
    return f"coalesce.({name}, NaN)" if array.may_be_missing else name


def body(call: Call) -> list[str]:
    told = [size for size in call.having("size") if not size.query and not size.default]
    lines = []
    for scalar in call.having("value"):
        if scalar.kind == "index":
            lines += [f'{scalar.name} = one_index("{scalar.name}", {scalar.name})']
        elif scalar.kind == "int":
            lines += [f"{scalar.name} = whole({scalar.name})"]
    if call.having("input"):
        lines += ["lengths = Dict{Symbol,Int}()"]
    for array in call.having("input"):
        dims = [f":{d.size}" if d.size else str(d.count) for d in reversed(array.dims)]
        shape = f"({', '.join(dims)}{',' * (len(dims) == 1)})"
        taken = f'take(lengths, "{array.name}", {converted(array)}, {element(array)}, {shape})'
        taken = {"index": "{} .- 1", "tensor": "by_rows({})"}.get(array.kind, "{}").format(taken)
        lines += [f"{array.name}_ = {f'{array.name} === nothing ? C_NULL : ' * array.optional}{taken}"]
    for size in call.having("size"):
        found = f"get(lengths, :{size.name}, 0)" if size in told else size.default
        if query := size.query:
            arguments = ", ".join(filter(None, [call.arguments[0].name, query.argument]))
            found = f"{query.method}({arguments}){'.' * bool(query.field)}{query.field}"
        lines += [f"{size.name} = {found}"]
    for output in call.having("output"):
        if output.dims:
            empty = f"zeros({element(output)}, {', '.join(d.text() for d in reversed(output.dims))})"
        else:
            empty = "Ref{Ptr{Cvoid}}(C_NULL)" if output.is_handle else f"Ref{{{element(output)}}}(0)"
        lines += [f"{output.name}_ = {empty}"]
    c_call = f"Raw.{call.c.name}({', '.join(map(passed, call.arguments))})"
    if any(output.is_handle for output in call.having("output")):
        # A new handle gets its finalizer before the check, in which a logger may throw.
        lines += [f"status = {c_call}", f"created = {value(call.results[0])}", "check(status)"]
        created = "share_callbacks(domain, created)" if call.short == "domain_copy" else "created"
        return [*lines, f"return {created}"]
    lines += [f"check({c_call})"]
    if len(call.results) > 1:
        return [*lines, f"return ({', '.join(f'{result.name}={value(result)}' for result in call.results)})"]
    return [*lines, f"return {value(call.results[0]) if call.results else call.arguments[0].name}"]


def function(call: Call) -> list[str]:
    positional = ", ".join(map(parameter, call.having("self") + call.required))
    keywords = "; " * bool(call.optional) + ", ".join(map(parameter, call.optional))
    return [
        "",
        '"""',
        *wrap(call.doc("`nothing`", column_major=True, base=1), ""),
        '"""',
        *fold(f"function {name_of(call)}({positional}{keywords})", 0),
        *(line for statement in body(call) for line in fold(statement, 4)),
        "end",
    ]


def files() -> dict[str, str]:
    exported = [owner.title() for owner in CLASSES]
    exported += [name_of(call) for call in CALLS if call.name not in (*FROM_BASE, "create")]
    constants = [""]
    for constant in CONSTANTS:
        number = constant.value if constant.is_real else f"Int32({constant.value})"
        constants += [f'"{constant.doc}"', f"const {constant.name} = {number}"]
    parts = {
        "raw": [line for c in FUNCTIONS for line in declaration(c)],
        "constants": constants,
        "calls": ["", *fold(f"export {', '.join(dict.fromkeys(exported))}", 0)]
        + [line for call in CALLS for line in function(call)],
    }
    return {
        f"bindings/julia/src/{name}.jl": "\n".join([f"# {NOTICE}", *lines, ""])
        for name, lines in parts.items()
    }
