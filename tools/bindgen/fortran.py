"""The Fortran modules."""

from tools.bindgen import calls
from tools.bindgen.calls import CALLS, CLASSES, NOTICE, Argument, Call, Result, methods, wrap
from tools.bindgen.header import CALLBACKS, CONSTANTS, FUNCTIONS, HANDLES, Function, Parameter

C_TYPES = {
    "double": "real(c_double)",
    "size_t": "integer(c_size_t)",
    "int32_t": "integer(c_int32_t)",
    "int64_t": "integer(c_int64_t)",
    "uint64_t": "integer(c_int64_t)",
    "char": "character(kind=c_char)",
    "const char *": "type(c_ptr)",
}
COMPLEX = "complex(c_double_complex)"
NATIVE = {"real": "real(c_double)", "complex": COMPLEX, "tensor": COMPLEX, "flag": "logical"}
NATIVE |= {"int": "integer", "index": "integer", "text": "character(:)"}


def fold(statements: list[str], indent: int) -> list[str]:
    return [line for statement in statements for line in calls.fold(statement, indent, " &")]


def c_type(argument: Argument) -> str:
    if argument.is_handle:
        return "type(c_ptr)"
    return COMPLEX if argument.kind in ("complex", "tensor") else C_TYPES[argument.c.base]


def raw_declaration(c: Parameter, argument: Argument | None) -> str:
    if c.base.endswith("_callback"):
        return f"type(c_funptr), value :: {c.name}"
    if not c.pointers:
        return f"{C_TYPES[c.base]}, value :: {c.name}"
    if c.pointers == 1 and (argument is None or argument.is_handle):
        return f"type(c_ptr), value :: {c.name}"
    assert argument is not None
    intent = "in" if c.const else "inout"
    return f"{c_type(argument)}, intent({intent}), optional :: {c.name}{'(*)' * bool(argument.dims)}"


def interface(function: Function) -> list[str]:
    described = {a.c.name: a for call in CALLS if call.c is function for a in call.arguments}
    kind = "subroutine" if function.returns == "void" else "function"
    body = ["import", *(raw_declaration(c, described.get(c.name)) for c in function.parameters)]
    body += [f"{C_TYPES[function.returns]} :: {function.name}"] if kind == "function" else []
    head = f"{kind} {function.name}({', '.join(c.name for c in function.parameters)}) bind(c)"
    return [*fold([head], 4), *fold(body, 6), f"    end {kind}"]


def raw() -> list[str]:
    lines = ["module oscistokes_c", "  use, intrinsic :: iso_c_binding", "  implicit none", ""]
    for constant in CONSTANTS:
        kind, suffix = ("double", "_c_double") if constant.is_real else ("int32_t", "")
        lines += wrap(constant.doc, "  !> ")
        lines += [f"  {C_TYPES[kind]}, parameter :: OSK_{constant.name} = {constant.value}{suffix}"]
    for heading, functions in ("abstract interface", CALLBACKS), ("interface", FUNCTIONS):
        lines += ["", f"  {heading}", *(line for c in functions for line in interface(c)), "  end interface"]
    return [*lines, "end module"]


def literal(text: str) -> str:
    return {"true": ".true.", "0.0": "0.0_c_double"}.get(text, "OSK_" * text.isupper() + text)


def shape(argument: Argument, deferred: bool = False) -> str:
    """Fortran's order is the reverse of C's."""
    extents = [":" if deferred else dimension.text() for dimension in reversed(argument.dims)]
    return f"({', '.join(extents)})" if extents else ""


def is_sized(argument: Argument) -> bool:
    return any(dimension.size for dimension in argument.dims)


def dummy(argument: Argument) -> str:
    kind = f"type(osk_{argument.kind})" if argument.is_handle else NATIVE[argument.kind]
    rank = "(..)" * bool(argument.dims)
    return f"{kind}, intent(in){', optional' * argument.optional} :: {argument.name}{rank}"


def result_dummy(result: Result) -> str:
    if result.kind in HANDLES:
        return f"type(osk_{result.kind}), intent(inout) :: {result.name}"
    sized = is_sized(result.source)
    extents = shape(result.source, sized) if result.dims and result.kind != "text" else ""
    return f"{NATIVE[result.kind]}, {'allocatable, ' * sized}intent(out), optional :: {result.name}{extents}"


def local(argument: Argument) -> list[str]:
    name = argument.name
    if argument.role == "size":
        return [f"integer :: {name}"]
    if argument.role == "value" and argument.optional:
        return [f"{'type(c_ptr)' if argument.is_handle else NATIVE[argument.kind]} :: {name}_"]
    if argument.role == "input" and argument.dims:
        return [f"{c_type(argument)}, allocatable :: {name}_(:)"]
    if argument.role == "output":
        sized = is_sized(argument)
        return [f"{c_type(argument)}{', allocatable' * sized} :: {name}_{shape(argument, sized)}"]
    return []


def passed(argument: Argument) -> str:
    name = argument.name
    if argument.role == "self":
        return "pointer_of(self)"
    name += "_" * bool(local(argument) and argument.role != "size")
    if argument.is_handle:
        return name if name.endswith("_") else f"pointer_of({name})"
    if argument.c.pointers or argument.kind == "real":
        return name
    if argument.kind == "flag":
        return f"merge(1_c_int32_t, 0_c_int32_t, {name})"
    kind = C_TYPES[argument.c.base].removeprefix("integer(")
    return f"int({name}, {kind}{' - 1' * (argument.kind == 'index')}"


def preparation(call: Call) -> list[str]:
    lines = []
    slots = [size.name for size in call.having("size")]
    for value in call.having("value"):
        if value.optional:
            given = f"pointer_of({value.name})" if value.is_handle else value.name
            lines += [f"{value.name}_ = {literal(value.default or 'c_null_ptr')}"]
            lines += [f"if (present({value.name})) {value.name}_ = {given}"]
    for array in call.having("input"):
        if array.dims:
            dims = ", ".join(str(-1 - slots.index(d.size) if d.size else d.count) for d in array.dims[::-1])
            kind = "isotropic" if array.isotropic else array.kind
            take = f"call take_{kind}(state, '{array.name}', {array.name}, [{dims}], {array.name}_)"
            lines += [f"if (present({array.name})) " * array.optional + take]
    for slot, size in enumerate(call.having("size")):
        if query := size.query:
            arguments = [literal(query.argument)] * bool(query.argument)
            arguments += [
                f"{query.field or query.method}={size.name}",
                "stat=state%status",
                "errmsg=state%message",
            ]
            lines += [f"{size.name} = 0", f"call self%{query.method}({', '.join(arguments)})"]
        else:
            lines += [f"{size.name} = {size.default or f'max(state%lengths({slot + 1}), 0)'}"]
    for output in filter(is_sized, call.having("output")):
        lines += [
            f"allocate ({output.name}_{shape(output)}, stat=state%allocation)",
            "call check_memory(state)",
        ]
    return lines


def delivery(result: Result) -> str:
    name, buffer = (
        result.name,
        result.source.name + "_" + ("" if result.part is None else f"({result.part + 1})"),
    )
    if result.kind in HANDLES:
        return f"call adopt({'self' if name == 'out' else name}, {buffer}, osk_{result.kind}_destroy)"
    value = {"int": "int({})", "index": "int({}) + 1", "flag": "{} /= 0", "text": "string_of({})"}
    if result.kind not in value and is_sized(result.source):
        return f"if (present({name})) call move_alloc({buffer}, {name})"
    return f"if (present({name})) {name} = {value.get(result.kind, '{}').format(buffer)}"


def procedure_name(call: Call) -> str:
    return f"{call.owner}_{call.name}" if call.owner else call.name


def procedure(call: Call) -> list[str]:
    results = [] if call.is_constructor else call.results
    # A handle must be taken, so it comes before what may be left out.
    names = [a.name for a in call.required] + [r.name for r in results if r.kind in HANDLES]
    names += [a.name for a in call.optional] + [r.name for r in results if r.kind not in HANDLES]
    lines = [f"class(osk_{call.owner}), intent({'inout' if call.is_constructor else 'in'}) :: self"]
    lines = lines * bool(call.owner) + [
        *map(dummy, call.required + call.optional),
        *map(result_dummy, results),
    ]
    lines += ["integer, intent(out), optional :: stat", "character(*), intent(inout), optional :: errmsg"]
    lines += ["type(outcome) :: state", *(line for argument in call.arguments for line in local(argument))]
    lines += preparation(call)
    lines += [
        f"if (state%status == 0) call check(state, {call.c.name}({', '.join(map(passed, call.arguments))}))"
    ]
    lines += ["call report(state, stat, errmsg)"] + ["if (state%status /= 0) return"] * bool(call.results)
    lines += map(delivery, call.results)
    lines += ["call share_callbacks(self, duplicate)"] * (call.short == "domain_copy")
    dummies = ", ".join(["self"] * bool(call.owner) + [*names, "stat", "errmsg"])
    return [
        "",
        *wrap(call.doc("absent", "OSK_", column_major=True, base=1), "  !> "),
        *fold([f"subroutine {procedure_name(call)}({dummies})"], 2),
        *fold(lines, 4),
        "  end subroutine",
    ]


def module() -> list[str]:
    public = [f"osk_{owner}" for owner in CLASSES] + [call.name for call in methods("")]
    public += ["library_version", "progress_procedure", "block_procedure"]
    public += ["last_warning_flags", "last_warnings", "set_warning_handler", "warning_procedure"]
    lines = ["module oscistokes", "  use oscistokes_c", "  use oscistokes_errors", "  use oscistokes_arrays"]
    lines += ["  use oscistokes_handles", "  implicit none", "  private"]
    lines += fold(
        [f"public :: {', '.join(names)}" for names in (public, [f"OSK_{c.name}" for c in CONSTANTS])], 2
    )
    for owner in CLASSES:
        lines += ["", *wrap(HANDLES[owner], "  !> ")]
        lines += [f"  type, extends({'watched' if owner == 'domain' else 'handle'}) :: osk_{owner}"]
        bound = [f"    procedure :: {call.name} => {procedure_name(call)}" for call in methods(owner)]
        lines += ["  contains"] * bool(bound) + [*bound, "  end type"]
    return [*lines, "", "contains", *(line for call in CALLS for line in procedure(call)), "end module"]


def files() -> dict[str, str]:
    return {
        f"bindings/fortran/{name}.f90": "\n".join([f"!> {summary} {NOTICE}", *lines, ""])
        for name, summary, lines in [
            ("oscistokes_c", "The C declarations.", raw()),
            ("oscistokes", "oscistokes for Fortran 2018.", module()),
        ]
    }
