"""The Fortran modules."""

from tools.bindgen import layout
from tools.bindgen.calls import CALLS, CLASSES, Argument, Call, Result, arguments_of, methods
from tools.bindgen.header import (
    CALLBACKS,
    CONSTANTS,
    FAMILIES,
    FUNCTIONS,
    HANDLES,
    Family,
    Function,
    Parameter,
)
from tools.bindgen.layout import NOTICE, wrap
from tools.bindgen.prose import Dialect

DIALECT = Dialect(
    constant_prefix="OSK_",
    first_index=1,
    reverses_dimensions=True,
    has_masks=False,
    member_of=lambda family, member: f"osk_{family.prefix}%{member}".lower(),
)
C_TYPES = {
    "double": "real(c_double)",
    "size_t": "integer(c_size_t)",
    "int32_t": "integer(c_int32_t)",
    "int64_t": "integer(c_int64_t)",
    "uint64_t": "integer(c_int64_t)",
    "uint8_t": "integer(c_int8_t)",
    "char": "character(kind=c_char)",
    "const char *": "type(c_ptr)",
}
COMPLEX = "complex(c_double_complex)"
NATIVE = {"real": "real(c_double)", "complex": COMPLEX, "tensor": COMPLEX, "flag": "logical"}
NATIVE |= {"int": "integer", "index": "integer", "text": "character(:)", "byte": "integer(c_int8_t)"}


def fold(statements: list[str], indent: int) -> list[str]:
    return layout.fold(statements, indent, " &")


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
    declared = f"{c.name}(*)" if argument.dims or argument.is_given_text else c.name
    return f"{c_type(argument)}, intent({intent}), optional :: {declared}"


def interface(function: Function) -> list[str]:
    described = arguments_of(function)
    kind = "subroutine" if function.returns == "void" else "function"
    body = ["import", *(raw_declaration(c, described.get(c.name)) for c in function.parameters)]
    if kind == "function":
        body += [f"{C_TYPES[function.returns]} :: {function.name}"]
    head = f"{kind} {function.name}({', '.join(c.name for c in function.parameters)}) bind(c)"
    return [*fold([head], 4), *fold(body, 6), f"    end {kind}"]


def raw() -> list[str]:
    lines = ["module oscistokes_c", "  use, intrinsic :: iso_c_binding", "  implicit none", ""]
    for constant in CONSTANTS:
        kind = "double" if constant.is_real else "int32_t"
        number = f"{constant.value}_c_double" if constant.is_real else constant.value
        lines += wrap(constant.doc, "  !> ")
        lines += [f"  {C_TYPES[kind]}, parameter :: OSK_{constant.name} = {number}"]
    for heading, functions in ("abstract interface", CALLBACKS), ("interface", FUNCTIONS):
        lines += ["", f"  {heading}", *(line for c in functions for line in interface(c)), "  end interface"]
    return [*lines, "end module"]


def literal(text: str) -> str:
    if text.isupper():
        return f"OSK_{text}"
    return {"true": ".true.", "false": ".false.", "0.0": "0.0_c_double", "Inf": "INFINITY"}.get(text, text)


def shape(argument: Argument, deferred: bool = False) -> str:
    """Fortran's order is the reverse of C's."""
    extents = [":" if deferred else dimension.text() for dimension in reversed(argument.dims)]
    return f"({', '.join(extents)})" if extents else ""


def is_sized(argument: Argument) -> bool:
    return any(dimension.size for dimension in argument.dims)


def dummy(argument: Argument) -> str:
    """An input's declaration. Arrays are of assumed rank, so that one item can stand for all."""
    kind = f"type(osk_{argument.kind})" if argument.is_handle else NATIVE[argument.kind]
    kind = "character(*)" if argument.is_given_text else "class(*)" if argument.family else kind
    attributes = "intent(in), optional" if argument.optional else "intent(in)"
    declared = f"{argument.name}(..)" if argument.dims else argument.name
    return f"{kind}, {attributes} :: {declared}"


def result_dummy(result: Result) -> str:
    if result.kind in HANDLES:
        return f"type(osk_{result.kind}), intent(inout) :: {result.name}"
    sized = is_sized(result.source)
    extents = shape(result.source, deferred=sized) if result.dims and result.kind != "text" else ""
    attributes = "allocatable, intent(out), optional" if sized else "intent(out), optional"
    return f"{NATIVE[result.kind]}, {attributes} :: {result.name}{extents}"


def local(argument: Argument) -> list[str]:
    """The declaration of the variable that holds an argument for C, if it needs one."""
    name = argument.name
    if argument.role == "size":
        return [f"integer :: {name}"]
    if argument.is_given_text:
        return [f"character(:, c_char), allocatable :: {name}_"]
    if argument.role == "value" and (argument.optional or argument.family):
        return [f"{'type(c_ptr)' if argument.is_handle else NATIVE[argument.kind]} :: {name}_"]
    if argument.role == "input" and argument.dims:
        return [f"{c_type(argument)}, allocatable :: {name}_(:)"]
    if argument.role == "output":
        if is_sized(argument):
            return [f"{c_type(argument)}, allocatable :: {name}_{shape(argument, deferred=True)}"]
        return [f"{c_type(argument)} :: {name}_{shape(argument)}"]
    return []


def passed(argument: Argument) -> str:
    """The expression that the C call gets."""
    if argument.role == "self":
        return "pointer_of(self)"
    has_buffer = bool(local(argument)) and argument.role != "size"
    name = argument.name + "_" if has_buffer else argument.name
    if argument.is_handle:
        return name if has_buffer else f"pointer_of({name})"
    if argument.c.pointers or argument.kind == "real":
        return name
    if argument.kind == "flag":
        return f"merge(1_c_int32_t, 0_c_int32_t, {name})"
    integer_kind = C_TYPES[argument.c.base].removeprefix("integer(").removesuffix(")")
    converted = f"int({name}, {integer_kind})"
    return f"{converted} - 1" if argument.kind == "index" else converted


def terminating(text: Argument) -> list[str]:
    """Trailing blanks are no part of a text, and one that is left out is empty."""
    copy = f"{text.name}_ = trim({text.name})//c_null_char"
    return [f"{text.name}_ = c_null_char", f"if (present({text.name})) {copy}"] if text.optional else [copy]


def defaulting(value: Argument) -> list[str]:
    given = f"pointer_of({value.name})" if value.is_handle else value.name
    if value.family:
        given = f"option_code(state, '{value.family.prefix.lower()}', {value.name})"
    if not value.optional:
        return [f"{value.name}_ = {given}"]
    return [
        f"{value.name}_ = {literal(value.default or 'c_null_ptr')}",
        f"if (present({value.name})) {value.name}_ = {given}",
    ]


def flattening(array: Argument, slots: dict[str, int]) -> str:
    """Among the dimensions that oscistokes_arrays gets, -k stands for the length in slot k."""
    dims = ", ".join(str(-slots[d.size] if d.size else d.count) for d in reversed(array.dims))
    kind = "isotropic" if array.isotropic else array.kind
    take = f"call take_{kind}(state, '{array.name}', {array.name}, [{dims}], {array.name}_)"
    return f"if (present({array.name})) {take}" if array.optional else take


def sizing(size: Argument, slot: int) -> list[str]:
    if query := size.query:
        arguments = [literal(query.argument)] if query.argument else []
        arguments += [
            f"{query.field or query.method}={size.name}",
            "stat=state%status",
            "errmsg=state%message",
        ]
        return [f"{size.name} = 0", f"call self%{query.method}({', '.join(arguments)})"]
    found = size.default or f"max(state%lengths({slot}), 0)"
    return [f"{size.name} = {found}"]


def preparation(call: Call) -> list[str]:
    slots = {size.name: slot for slot, size in enumerate(call.having("size"), start=1)}
    lines = []
    for value in call.having("value"):
        if value.is_given_text:
            lines += terminating(value)
        elif value.optional or value.family:
            lines += defaulting(value)
    lines += [flattening(array, slots) for array in call.having("input") if array.dims]
    if call.numbering and call.doubts_single:
        name = call.numbering.name
        index = f"{name}_(1)" if call.numbering.dims else f"int({name}, c_int64_t) - 1"
        doubt = f"osk_doubt_single(pointer_of(self), {literal(call.numbering.part_count)}, {index})"
        lines += [f"if (state%status == 0 .and. state%is_single) call check(state, {doubt})"]
    lines += [line for size in call.having("size") for line in sizing(size, slots[size.name])]
    for output in filter(is_sized, call.having("output")):
        lines += [f"allocate ({output.name}_{shape(output)}, stat=state%allocation)"]
        lines += ["call check_memory(state)"]
    return lines


def delivery(result: Result) -> str:
    """The statement that turns what C wrote into the result."""
    name = result.name
    buffer = result.buffer if result.part is None else f"{result.buffer}({result.part + 1})"
    if result.kind in HANDLES:
        return f"call adopt({'self' if name == 'out' else name}, {buffer}, osk_{result.kind}_destroy)"
    conversions = {
        "int": f"int({buffer})",
        "index": f"int({buffer}) + 1",
        "flag": f"{buffer} /= 0",
        "text": f"string_of({buffer})",
    }
    if result.kind not in conversions and is_sized(result.source):
        return f"if (present({name})) call move_alloc({buffer}, {name})"
    return f"if (present({name})) {name} = {conversions.get(result.kind, buffer)}"


def procedure_name(call: Call) -> str:
    return f"{call.owner}_{call.name}" if call.owner else call.name


def returned(call: Call) -> list[Result]:
    """A constructor's result goes into `self`."""
    return [] if call.is_constructor else call.results


def dummy_names(call: Call) -> list[str]:
    names = ["self"] if call.owner else []
    names += [argument.name for argument in call.required]
    # A new handle must be taken, so it comes before what may be left out.
    names += [result.name for result in returned(call) if result.kind in HANDLES]
    names += [argument.name for argument in call.optional]
    names += [result.name for result in returned(call) if result.kind not in HANDLES]
    return [*names, "stat", "errmsg"]


def declarations(call: Call) -> list[str]:
    lines = []
    if call.owner:
        lines += [f"class(osk_{call.owner}), intent({'inout' if call.is_constructor else 'in'}) :: self"]
    lines += map(dummy, call.inputs)
    lines += map(result_dummy, returned(call))
    lines += ["integer, intent(out), optional :: stat", "character(*), intent(inout), optional :: errmsg"]
    return [
        *lines,
        "type(outcome) :: state",
        *(line for argument in call.arguments for line in local(argument)),
    ]


def body(call: Call) -> list[str]:
    c_call = f"{call.c.name}({', '.join(map(passed, call.arguments))})"
    lines = preparation(call)
    lines += [f"if (state%status == 0) call check(state, {c_call})", "call report(state, stat, errmsg)"]
    if call.results:
        lines += ["if (state%status /= 0) return", *map(delivery, call.results)]
    if call.copies_callbacks:
        lines += ["call share_callbacks(self, duplicate)"]
    return lines


def procedure(call: Call) -> list[str]:
    return [
        "",
        *DIALECT.comment(call, "  !> ", bullet="- "),
        *fold([f"subroutine {procedure_name(call)}({', '.join(dummy_names(call))})"], 2),
        *fold(declarations(call) + body(call), 4),
        "  end subroutine",
    ]


def options(family: Family) -> list[str]:
    """A constant such as osk_motion, whose components are the options."""
    name = family.prefix.lower()
    lines = ["", f"  type :: {name}_options"]
    for member, constant in family.members.items():
        option = f"osk_option('{name}', OSK_{constant.name})"
        lines += [
            *wrap(constant.doc, "    !> "),
            *fold([f"type(osk_option) :: {member.lower()} = {option}"], 4),
        ]
    return [
        *lines,
        "  end type",
        f"  type({name}_options), parameter, public :: osk_{name} = {name}_options()",
    ]


def module() -> list[str]:
    public = [f"osk_{owner}" for owner in CLASSES] + [call.name for call in methods("")]
    public += ["library_version", "progress_procedure", "block_procedure"]
    public += ["last_warning_flags", "last_warnings", "set_warning_handler", "warning_procedure"]
    public += ["osk_option"]
    lines = ["module oscistokes", "  use oscistokes_c", "  use oscistokes_errors", "  use oscistokes_arrays"]
    lines += ["  use oscistokes_handles", "  implicit none", "  private"]
    lines += fold(
        [f"public :: {', '.join(names)}" for names in (public, [f"OSK_{c.name}" for c in CONSTANTS])], 2
    )
    lines += [line for family in FAMILIES.values() for line in options(family)]
    for owner in CLASSES:
        lines += ["", *wrap(HANDLES[owner], "  !> ")]
        lines += [f"  type, extends({'watched' if owner == 'domain' else 'handle'}) :: osk_{owner}"]
        bound = [f"    procedure :: {call.name} => {procedure_name(call)}" for call in methods(owner)]
        if bound:
            lines += ["  contains", *bound]
        lines += ["  end type"]
    return [*lines, "", "contains", *(line for call in CALLS for line in procedure(call)), "end module"]


def files() -> dict[str, str]:
    return {
        f"bindings/fortran/{name}.f90": "\n".join([f"!> {summary} {NOTICE}", *lines, ""])
        for name, summary, lines in [
            ("oscistokes_c", "The C declarations.", raw()),
            ("oscistokes", "oscistokes for Fortran 2018.", module()),
        ]
    }
