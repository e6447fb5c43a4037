"""The C++ header."""

from tools.bindgen.calls import CLASSES, RECORDS, Argument, Call, Dimension, Result, methods
from tools.bindgen.header import FAMILIES, HANDLES, Family
from tools.bindgen.layout import NOTICE, fold, wrap
from tools.bindgen.prose import Dialect


def member_name(member: str) -> str:
    """Not in capitals, which the macros of other headers take."""
    return member.title().replace("_", "")


DIALECT = Dialect(
    constant_prefix="OSK_",
    first_index=0,
    member_of=lambda family, member: f"{family.name}::{member_name(member)}",
)
ALIASES = {
    "std::array<double, 2>": "Vec2",
    "std::array<double, 3>": "Vec3",
    "std::array<int64_t, 2>": "Pair",
    "std::array<Complex, 3>": "Phasor3",
    "std::array<std::array<Complex, 3>, 3>": "Tensor",
}
SCALARS = {"real": "double", "complex": "Complex", "tensor": "Complex", "text": "char"}


def element(argument: Argument, dims: list[Dimension]) -> str:
    """The type of what the fixed dimensions hold."""
    name = SCALARS.get(argument.kind, argument.c.base)
    for dimension in reversed([d for d in dims if not d.size]):
        name = f"std::array<{name}, {dimension.count}>"
    return ALIASES.get(name, name)


def sizes(dims: list[Dimension]) -> list[str]:
    """The extents that are known only when the program runs."""
    return [dimension.text() for dimension in dims if dimension.size]


def container(argument: Argument, dims: list[Dimension]) -> str:
    item = element(argument, dims)
    match len(sizes(dims)):
        case 0:
            return item
        case 1:
            return f"List<{item}>" if argument.role == "input" else f"std::vector<{item}>"
        case _:
            return f"Table<{item}>"


def literal(text: str) -> str:
    return f"OSK_{text}" if text.isupper() else text.replace("Inf", "HUGE_VAL")


def result_type(result: Result) -> str:
    if result.kind in HANDLES:
        return result.kind.title()
    return "std::string" if result.kind == "text" else container(result.source, result.dims)


def parameter(argument: Argument) -> str:
    name = argument.name
    if argument.is_handle:
        owner = argument.kind.title()
        return f"const {owner} *{name} = nullptr" if argument.optional else f"const {owner} &{name}"
    if argument.is_given_text:
        return f"const std::string &{name}{' = {}' if argument.optional else ''}"
    if argument.role == "value":
        plain = "bool" if argument.kind == "flag" else argument.c.base
        declared = f"{f'Option<{argument.family.name}>' if argument.family else plain} {name}"
        return f"{declared} = {literal(argument.default)}" if argument.optional else declared
    held = "PerAxis" if argument.isotropic else container(argument, argument.dims)
    if not argument.optional:
        return f"const {held} &{name}"
    # A list can be left out by itself, but a fixed array cannot.
    if not sizes(argument.dims):
        held = f"std::optional<{held}>"
    return f"const {held} &{name} = {{}}"


def passed(argument: Argument) -> str:
    """The expression that the C call gets."""
    name = argument.name
    if argument.role == "self":
        return "get()"
    if argument.is_handle and argument.role == "output":
        return f"&{name}_"
    if argument.is_handle:
        return f"{name} ? {name}->get() : nullptr" if argument.optional else f"{name}.get()"
    if argument.is_given_text:
        return f"{name}.c_str()"
    if not argument.c.pointers:
        return f"{name}.code()" if argument.family else name
    has_buffer = argument.role == "output" or len(sizes(argument.dims)) == 1
    number = f"const {argument.c.base}" if argument.c.const else argument.c.base
    return f"detail::flat<{number}>({name + '_' if has_buffer else name})"


def listed(array: Argument) -> str:
    """The name of an input's list, once a mask has been turned into indices."""
    return f"{array.name}_listed" if array.mask else array.name


def selection(array: Argument) -> str:
    if array.mask_count:
        counter = f"[&] {{ return count({literal(array.mask_count)}); }}"
        return f'const auto {listed(array)} = {array.name}.selected("{array.name}", {counter});'
    return f"const auto {listed(array)} = {array.name}.selected();"


def length(call: Call, size: Argument) -> str:
    if query := size.query:
        found = query.selecting(f"{query.method}({literal(query.argument)})")
        return f"const auto {size.name} = static_cast<size_t>({found});"
    if size.default:
        return f"const size_t {size.name} = {size.default};"
    arrays = [array for array in call.having("input") if size.name in sizes(array.dims)]
    extents = sizes(arrays[0].dims)
    lists = [array for array in arrays if len(sizes(array.dims)) == 1]
    if len(extents) == 2:
        axis = "rows" if extents[0] == size.name else "columns"
        return f"const size_t {size.name} = {arrays[0].name}.{axis}();"
    return f"const size_t {size.name} = detail::length({', '.join(map(listed, lists))});"


def checked_list(array: Argument) -> str:
    (extent,) = sizes(array.dims)
    needed = "optional" if array.optional else "required"
    return f'const auto {array.name}_ = {listed(array)}.{needed}("{array.name}", {extent});'


def room_for(output: Argument) -> str:
    if output.is_handle:
        return f"{output.c.base} *{output.name}_{{}};"
    extents = sizes(output.dims)
    start = f"({', '.join(extents)})" if extents else "{}"
    return f"{container(output, output.dims)} {output.name}_{start};"


def doubt(call: Call) -> list[str]:
    if not (call.numbering and call.doubts_single):
        return []
    lists = ", ".join(map(listed, call.having("input")))
    index = f"{call.numbering.name}_[0]" if call.numbering.dims else call.numbering.name
    return [f"if (detail::is_single({lists})) doubt_single({literal(call.numbering.part_count)}, {index});"]


def body(call: Call) -> list[str]:
    lines = [selection(array) for array in call.having("input") if array.mask]
    lines += [length(call, size) for size in call.having("size")]
    lines += [checked_list(array) for array in call.having("input") if len(sizes(array.dims)) == 1]
    for table in (array for array in call.having("input") if len(sizes(array.dims)) == 2):
        lines += [f'{table.name}.require_shape("{table.name}", {", ".join(sizes(table.dims))});']
    lines += [*doubt(call), *map(room_for, call.having("output"))]
    c_call = f"{call.c.name}({', '.join(map(passed, call.arguments))})"
    if call.makes_handle:
        return lines + handle_delivery(call, c_call)
    lines += [f"detail::check({c_call});"]
    if len(call.results) > 1:
        lines += [f"return {{{', '.join(value(result, moved=True) for result in call.results)}}};"]
    elif call.results:
        lines += [f"return {value(call.results[0], moved=False)};"]
    return lines


def handle_delivery(call: Call, c_call: str) -> list[str]:
    """A new handle gets its owner before the check, in which a warning's handler may throw."""
    (handle,) = call.results
    lines = [f"const int32_t status = {c_call};"]
    if call.is_constructor:
        return [*lines, "own(out_);", "detail::check(status);"]
    lines += [f"{handle.kind.title()} {handle.name}({handle.name}_);", "detail::check(status);"]
    if call.copies_callbacks:
        lines += ["duplicate.take_callbacks(*this);"]
    return [*lines, f"return {handle.name};"]


def value(result: Result, moved: bool) -> str:
    buffer = result.buffer
    if result.part is not None:
        return f"{buffer}[{result.part}]"
    if result.kind == "text":
        return f"{buffer}.data()"
    return f"std::move({buffer})" if moved and sizes(result.dims) else buffer


def return_type(call: Call) -> str:
    if not call.results:
        return "void"
    return call.record if len(call.results) > 1 else result_type(call.results[0])


def function(call: Call) -> list[str]:
    indent = 4 if call.owner else 0
    if call.is_constructor:
        name = f"{'explicit ' if len(call.required) == 1 else ''}{call.owner.title()}"
    elif call.owner:
        name = f"{return_type(call)} {call.name}"
    else:
        name = f"inline {return_type(call)} {call.name}"
    head = f"{name}({', '.join(map(parameter, call.inputs))})"
    if any(argument.c.const for argument in call.having("self")):
        head += " const"
    return [
        "",
        *DIALECT.comment(call, " " * indent + "/// ", bullet="- "),
        *fold([head + " {"], indent),
        *fold(body(call), indent + 4),
        " " * indent + "}",
        *overload(call),
    ]


def overload(call: Call) -> list[str]:
    if call.numbering and call.reads_parts:
        everything = f"{call.name}(0, static_cast<size_t>(count({literal(call.numbering.part_count)})))"
        head = f"{return_type(call)} {call.name}() const {{"
        return [
            "",
            "    /// The same for all of them.",
            f"    {head}",
            f"        return {everything};",
            "    }",
        ]
    if call.is_constructor and len(call.inputs) == 1 and (family := call.inputs[0].family):
        owner = call.owner.title()
        return [
            "",
            "    /// Without this, the plain constant 0 would be taken for a null handle.",
            f"    explicit {owner}(int32_t code) : {owner}(Option<{family.name}>(code)) {{}}",
        ]
    return []


def enum(family: Family) -> list[str]:
    """An enum, which prints its members' names and compares with the integers that calls return."""
    name = family.name
    lines = ["", f"/// The OSK_{family.prefix}_ constants.", f"enum class {name} : int32_t {{"]
    for member, constant in family.members.items():
        lines += [*wrap(constant.doc, "    /// "), f"    {member_name(member)} = OSK_{constant.name},"]
    lines += ["};"]
    for sign in "==", "!=":
        test = f"{{ return code {sign} static_cast<int32_t>(member); }}"
        lines += [f"inline bool operator{sign}(int32_t code, {name} member) {test}"]
    lines += [
        f"inline std::ostream &operator<<(std::ostream &out, {name} member) {{",
        "    switch (member) {",
    ]
    lines += [
        f'        case {name}::{member_name(member)}: return out << "{member.lower()}";'
        for member in family.members
    ]
    return [*lines, "    }", "    return out << static_cast<int32_t>(member);", "}"]


def files() -> dict[str, str]:
    lines = ["// oscistokes for C++17: handles that free themselves, standard containers, and exceptions."]
    lines += [f"// {NOTICE}", "#ifndef OSCISTOKES_HPP", "#define OSCISTOKES_HPP", ""]
    lines += [
        "#include <cmath>",
        "",
        *(f'#include "oscistokes/{part}.hpp"' for part in ("arrays", "handles", "options")),
    ]
    lines += ["", "namespace osk {", *(line for family in FAMILIES.values() for line in enum(family))]
    for name, call in sorted(RECORDS.items()):
        lines += [
            "",
            f"/// The results of {call.name}, which describes them.",
            f"struct {name} {{",
            *(f"    {result_type(r)} {r.name};" for r in call.results),
            "};",
        ]
    for owner in CLASSES:
        base = "Watched" if owner == "domain" else f"Handle<osk_{owner}, osk_{owner}_destroy>"
        lines += ["", *wrap(HANDLES[owner], "/// "), f"class {owner.title()} : public detail::{base} {{"]
        lines += ["public:", "    /// Takes over a handle of the C interface."]
        lines += [f"    explicit {owner.title()}(osk_{owner} *handle) noexcept {{ own(handle); }}"]
        lines += [*(line for call in methods(owner) for line in function(call)), "};"]
    lines += [line for call in methods("") for line in function(call)]
    lines += [
        "",
        "}  // namespace osk",
        "",
        "// These rest on the classes above.",
        '#include "oscistokes/fits.hpp"',
    ]
    return {"include/oscistokes.hpp": "\n".join([*lines, "", "#endif", ""])}
