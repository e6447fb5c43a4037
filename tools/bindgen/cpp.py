"""The C++ header."""

from tools.bindgen.calls import (
    CLASSES,
    NOTICE,
    RECORDS,
    Argument,
    Call,
    Dimension,
    Result,
    fold,
    methods,
    wrap,
)
from tools.bindgen.header import HANDLES

SCALARS = {"real": "double", "complex": "Complex", "tensor": "Complex", "text": "char"}


def element(argument: Argument, dims: list[Dimension]) -> str:
    """The type of what the fixed dimensions hold."""
    name = SCALARS.get(argument.kind, argument.c.base)
    for dimension in reversed([d for d in dims if not d.size]):
        name = f"std::array<{name}, {dimension.count}>"
    aliases = {
        "std::array<double, 3>": "Vec3",
        "std::array<double, 2>": "Vec2",
        "std::array<int64_t, 2>": "Pair",
    }
    aliases |= {"std::array<Complex, 3>": "Phasor3", "std::array<std::array<Complex, 3>, 3>": "Tensor"}
    return aliases.get(name, name)


def sizes(dims: list[Dimension]) -> list[str]:
    return [dimension.text() for dimension in dims if dimension.size]


def container(argument: Argument, dims: list[Dimension]) -> str:
    templates = ["{}", "List<{}>" if argument.role == "input" else "std::vector<{}>", "Table<{}>"]
    return templates[len(sizes(dims))].format(element(argument, dims))


def result_type(result: Result) -> str:
    if result.kind in HANDLES:
        return result.kind.title()
    return "std::string" if result.kind == "text" else container(result.source, result.dims)


def parameter(argument: Argument) -> str:
    name = argument.name
    if argument.is_handle:
        return f"const {argument.kind.title()} {f'*{name} = nullptr' if argument.optional else '&' + name}"
    if argument.role == "value":
        default = f" = {'OSK_' * argument.default.isupper()}{argument.default}" * argument.optional
        return f"{'bool' if argument.kind == 'flag' else argument.c.base} {name}{default}"
    held = "PerAxis" if argument.isotropic else container(argument, argument.dims)
    if argument.optional and not sizes(argument.dims):
        held = f"std::optional<{held}>"
    return f"const {held} &{name}{' = {}' * argument.optional}"


def passed(argument: Argument) -> str:
    name = argument.name
    if argument.is_handle:
        pointer = f"{name} ? {name}->get() : nullptr" if argument.optional else f"{name}.get()"
        return {"self": "get()", "output": f"&{name}_"}.get(argument.role, pointer)
    if argument.c.pointers:
        suffix = "_" * (argument.role == "output" or len(sizes(argument.dims)) == 1)
        return f"detail::flat<{'const ' * argument.c.const}{argument.c.base}>({name}{suffix})"
    return name


def listed(array: Argument) -> str:
    """The name of an input's list, once a mask has been turned into indices."""
    return f"{array.name}_listed" if array.mask else array.name


def body(call: Call) -> list[str]:
    lines = []
    for array in call.having("input"):
        if array.mask_count:
            counter = f"[&] {{ return count(OSK_{array.mask_count}); }}"
            lines += [f'const auto {listed(array)} = {array.name}.selected("{array.name}", {counter});']
        elif array.mask:
            lines += [f"const auto {listed(array)} = {array.name}.selected();"]
    for size in call.having("size"):
        if query := size.query:
            argument = "OSK_" * query.argument.isupper() + query.argument
            found = f"{query.method}({argument}){'.' * bool(query.field)}{query.field}"
            lines += [f"const auto {size.name} = static_cast<size_t>({found});"]
        elif size.default:
            lines += [f"const size_t {size.name} = {size.default};"]
        else:
            users = [(listed(a), sizes(a.dims)) for a in call.having("input") if size.name in sizes(a.dims)]
            found = f"detail::length({', '.join(name for name, _ in users)})"
            if len(users[0][1]) == 2:
                found = f"{users[0][0]}.{['rows', 'columns'][users[0][1].index(size.name)]}()"
            lines += [f"const size_t {size.name} = {found};"]
    for array in call.having("input"):
        if len(free := sizes(array.dims)) == 1:
            needed = "optional" if array.optional else "required"
            lines += [f'const auto {array.name}_ = {listed(array)}.{needed}("{array.name}", {free[0]});']
    for output in call.having("output"):
        start = f"({', '.join(sizes(output.dims))})" if sizes(output.dims) else "{}"
        held = f"{output.c.base} *" if output.is_handle else container(output, output.dims) + " "
        lines += [f"{held}{output.name}_{start};"]
    c_call = f"{call.c.name}({', '.join(map(passed, call.arguments))})"
    if any(output.is_handle for output in call.having("output")):
        return lines + handle_delivery(call, c_call)
    lines += [f"detail::check({c_call});"]
    values = [value(result, len(call.results) > 1) for result in call.results]
    return lines + [f"return {values[0] if len(values) == 1 else '{' + ', '.join(values) + '}'};"] * bool(
        values
    )


def handle_delivery(call: Call, c_call: str) -> list[str]:
    """A new handle gets its owner before the check, in which a warning's handler may throw."""
    (handle,) = call.results
    lines = [f"const int32_t status = {c_call};"]
    if call.is_constructor:
        return [*lines, "own(out_);", "detail::check(status);"]
    lines += [f"{handle.kind.title()} {handle.name}({handle.name}_);", "detail::check(status);"]
    if call.short == "domain_copy":
        lines += ["duplicate.take_callbacks(*this);"]
    return [*lines, f"return {handle.name};"]


def value(result: Result, moved: bool) -> str:
    buffer = result.source.name + "_"
    if result.part is not None:
        return f"{buffer}[{result.part}]"
    if result.kind == "text":
        return f"{buffer}.data()"
    return f"std::move({buffer})" if moved and sizes(result.dims) else buffer


def function(call: Call) -> list[str]:
    indent, results = 4 * bool(call.owner), call.results
    returns = call.record if len(results) > 1 else result_type(results[0]) if results else "void"
    head = (
        call.owner.title() if call.is_constructor else f"{'inline ' * (not call.owner)}{returns} {call.name}"
    )
    const = " const" * any(argument.c.const for argument in call.having("self"))
    parameters = ", ".join(map(parameter, call.required + call.optional))
    return [
        "",
        *wrap(call.doc("{}", "OSK_"), " " * indent + "/// "),
        *fold(f"{head}({parameters}){const} {{", indent),
        *(line for statement in body(call) for line in fold(statement, indent + 4)),
        " " * indent + "}",
    ]


def files() -> dict[str, str]:
    lines = ["// oscistokes for C++17: handles that free themselves, standard containers, and exceptions."]
    lines += [f"// {NOTICE}", "#ifndef OSCISTOKES_HPP", "#define OSCISTOKES_HPP", ""]
    lines += ['#include "oscistokes/arrays.hpp"', '#include "oscistokes/handles.hpp"', "", "namespace osk {"]
    for name, call in sorted(RECORDS.items()):
        lines += ["", f"struct {name} {{", *(f"    {result_type(r)} {r.name};" for r in call.results), "};"]
    for owner in CLASSES:
        base = "Watched" if owner == "domain" else f"Handle<osk_{owner}, osk_{owner}_destroy>"
        lines += ["", *wrap(HANDLES[owner], "/// "), f"class {owner.title()} : public detail::{base} {{"]
        lines += ["public:", "    /// Takes over a handle of the C interface."]
        lines += [f"    explicit {owner.title()}(osk_{owner} *handle) noexcept {{ own(handle); }}"]
        lines += [*(line for call in methods(owner) for line in function(call)), "};"]
    lines += [line for call in methods("") for line in function(call)]
    return {"include/oscistokes.hpp": "\n".join([*lines, "", "}  // namespace osk", "", "#endif", ""])}
