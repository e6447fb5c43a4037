"""The Julia package's generated files."""

from tools.bindgen.calls import CALLS, CLASSES, Argument, Call, Result, arguments_of
from tools.bindgen.header import CONSTANTS, FAMILIES, FUNCTIONS, HANDLES, Family, Function, Parameter
from tools.bindgen.layout import NOTICE, fold
from tools.bindgen.prose import Dialect

C_TYPES = {
    "double": "Cdouble",
    "size_t": "Csize_t",
    "int32_t": "Int32",
    "int64_t": "Int64",
    "uint64_t": "UInt64",
    "uint8_t": "UInt8",
    "char": "UInt8",
    "void": "Cvoid",
    "const char *": "Cstring",
}
# Integers are taken as any real number, so that floats with no fraction are accepted.
SCALARS = {"real": "Real", "complex": "Number", "int": "Real", "index": "Real", "flag": "Bool"}
SCALARS |= {"text": "AbstractString"}
# These have Base's meaning, so they extend its functions.
FROM_BASE = ("copy", "count")
# Calls whose names start like this change their first argument, so they end in "!".
MUTATING = ("add_", "set_", "clear", "relax_", "run", "move_", "turn_", "fix", "share", "follow", "fit_")


def element(argument: Argument) -> str:
    return "ComplexF64" if argument.kind in ("complex", "tensor") else C_TYPES[argument.c.base]


def c_type(c: Parameter, argument: Argument | None) -> str:
    if c.base.endswith("_callback"):
        return "Ptr{Cvoid}"
    if argument and argument.is_given_text:
        return "Cstring"
    name = element(argument) if argument and not argument.is_handle else C_TYPES.get(c.base, "Cvoid")
    return "Ptr{" * c.pointers + name + "}" * c.pointers


def tuple_of(items: list[str]) -> str:
    return f"({items[0]},)" if len(items) == 1 else f"({', '.join(items)})"


def declaration(function: Function) -> list[str]:
    described = arguments_of(function)
    names = [described[c.name].name if c.name in described else c.name for c in function.parameters]
    types = [c_type(c, described.get(c.name)) for c in function.parameters]
    arguments = [f"(:{function.name}, library)", C_TYPES[function.returns], tuple_of(types), *names]
    # The calls that are wrapped by hand are all short.
    ccall = "@gc_safe ccall" if described else "ccall"
    head = f"function {function.name}({', '.join(names)})"
    return ["", *fold([head], 0), *fold([f"{ccall}({', '.join(arguments)})"], 4), "end"]


def name_of(call: Call) -> str:
    if call.is_constructor:
        return call.owner.title()
    if call.name in FROM_BASE:
        return f"Base.{call.name}"
    return f"{call.name}!" if call.name.startswith(MUTATING) else call.name


DIALECT = Dialect(
    constant_prefix="",
    first_index=1,
    reverses_dimensions=True,
    name_of=name_of,
    member_of=lambda _, member: f"`:{member.lower()}`",
)


def parameter(argument: Argument) -> str:
    name = argument.name
    if argument.dims:
        return f"{name}=nothing" if argument.optional else name
    hint = argument.kind.title() if argument.is_handle else SCALARS[argument.kind]
    hint = "Option" if argument.family else hint
    if argument.default:
        return f"{name}::{hint}={argument.default}"
    return f"{name}::Union{{{hint},Nothing}}=nothing" if argument.optional else f"{name}::{hint}"


def passed(argument: Argument) -> str:
    """The expression that the C call gets."""
    if argument.role in ("input", "output"):
        return argument.name + "_"
    if argument.is_given_text and argument.optional:
        return f'something({argument.name}, "")'
    if argument.is_handle and argument.optional:
        return f"something({argument.name}, C_NULL)"
    return f"{argument.name} - 1" if argument.kind == "index" else argument.name


def value(result: Result) -> str:
    """The expression that turns what C wrote into the result."""
    buffer = result.buffer
    if result.kind in HANDLES:
        return f"{result.kind.title()}({buffer}[])"
    if result.dims:
        arrays = {"index": f"{buffer} .+ 1", "flag": f"{buffer} .!= 0", "text": f"string_of({buffer})"}
        return arrays.get(result.kind, buffer)
    item = f"{buffer}[]" if result.part is None else f"{buffer}[{result.part + 1}]"
    scalars = {"index": f"Int({item}) + 1", "int": f"Int({item})", "flag": f"{item} != 0"}
    return scalars.get(result.kind, item)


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


def flattened(array: Argument) -> str:
    shape = tuple_of([f":{d.size}" if d.size else str(d.count) for d in reversed(array.dims)])
    taken = f'take(lengths, "{array.name}", {converted(array)}, {element(array)}, {shape})'
    if array.kind == "index":
        taken = f"{taken} .- 1"
    elif array.kind == "tensor":
        taken = f"by_rows({taken})"
    return f"{array.name} === nothing ? C_NULL : {taken}" if array.optional else taken


def length(call: Call, size: Argument) -> str:
    if query := size.query:
        arguments = ", ".join(filter(None, [call.arguments[0].name, query.argument]))
        return query.selecting(f"{query.method}({arguments})")
    return size.default or f"get(lengths, :{size.name}, 0)"


def room_for(output: Argument) -> str:
    if output.dims:
        return f"zeros({element(output)}, {', '.join(d.text() for d in reversed(output.dims))})"
    return "Ref{Ptr{Cvoid}}(C_NULL)" if output.is_handle else f"Ref{{{element(output)}}}(0)"


def returned(call: Call) -> str:
    """A call with no results returns its handle, so that calls can be nested."""
    if len(call.results) > 1:
        return tuple_of([f"{result.name}={value(result)}" for result in call.results])
    return value(call.results[0]) if call.results else call.arguments[0].name


def body(call: Call) -> list[str]:
    lines = []
    for scalar in call.having("value"):
        if scalar.kind == "index":
            lines += [f'{scalar.name} = one_index("{scalar.name}", {scalar.name})']
        elif scalar.family:
            lines += [f'{scalar.name} = option_code("{scalar.name}", {scalar.family.name}.T, {scalar.name})']
        elif scalar.kind == "int":
            lines += [f"{scalar.name} = whole({scalar.name})"]
    if call.having("input"):
        lines += ["lengths = Dict{Symbol,Int}()"]
    lines += [f"{array.name}_ = {flattened(array)}" for array in call.having("input")]
    if call.numbering and call.doubts_single:
        index = f"{call.numbering.name}_[1] + 1" if call.numbering.dims else call.numbering.name
        lines += [f"haskey(lengths, SINGLE) && doubt_single(domain, {call.numbering.part_count}, {index})"]
    lines += [f"{size.name} = {length(call, size)}" for size in call.having("size")]
    lines += [f"{output.name}_ = {room_for(output)}" for output in call.having("output")]
    c_call = f"Raw.{call.c.name}({', '.join(map(passed, call.arguments))})"
    if call.makes_handle:
        # A new handle gets its finalizer before the check, in which a logger may throw.
        lines += [f"status = {c_call}", f"created = {returned(call)}", "check(status)"]
        return [
            *lines,
            "return share_callbacks(domain, created)" if call.copies_callbacks else "return created",
        ]
    return [*lines, f"check({c_call})", f"return {returned(call)}"]


def function(call: Call) -> list[str]:
    parameters = ", ".join(map(parameter, call.having("self") + call.required))
    if call.optional:
        parameters += "; " + ", ".join(map(parameter, call.optional))
    return [
        "",
        '"""',
        *DIALECT.comment(call, "", bullet="- ", headings=("# Arguments", "# Results")),
        '"""',
        *fold([f"function {name_of(call)}({parameters})"], 0),
        *fold(body(call), 4),
        "end",
        *reading_all(call),
    ]


def reading_all(call: Call) -> list[str]:
    if not (call.numbering and call.reads_parts):
        return []
    return [
        f"{call.name}(domain::Domain) = {call.name}(domain, 1, count(domain, {call.numbering.part_count}))"
    ]


def enum(family: Family) -> list[str]:
    """A module that holds an enum, so that its members' names stay apart from those of the others."""
    lines = ["", f'"The {family.prefix}_ constants, as the enum `{family.name}.T`."', f"module {family.name}"]
    lines += [
        "@enum T::Int32 begin",
        *(f"    {name} = {own.value}" for name, own in family.members.items()),
        "end",
    ]
    lines += ["Base.:(==)(code::Integer, member::T) = code == Int32(member)"]
    return [*lines, "Base.:(==)(member::T, code::Integer) = code == member", "end"]


def files() -> dict[str, str]:
    exported = [owner.title() for owner in CLASSES]
    exported += [name_of(call) for call in CALLS if call.name not in (*FROM_BASE, "create")]
    constants = [""]
    for constant in CONSTANTS:
        number = constant.value if constant.is_real else f"Int32({constant.value})"
        constants += [f'"{constant.doc}"', f"const {constant.name} = {number}"]
    parts = {
        "raw": [line for c in FUNCTIONS for line in declaration(c)],
        "constants": constants + [line for family in FAMILIES.values() for line in enum(family)],
        "calls": ["", *fold([f"export {', '.join(dict.fromkeys(exported))}"], 0)]
        + [line for call in CALLS for line in function(call)],
    }
    return {
        f"bindings/julia/src/{name}.jl": "\n".join([f"# {NOTICE}", *lines, ""])
        for name, lines in parts.items()
    }
