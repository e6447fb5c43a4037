"""The pages of the C and Python references."""

import re
from itertools import groupby

from tools.bindgen.calls import CLASSES, RECORDS, methods
from tools.bindgen.header import CALLBACKS, CONSTANTS, FUNCTIONS, HANDLES, ROOT, TEXT, Function
from tools.bindgen.layout import fold

# The files of src/capi in the order of a program's steps. Any other file comes after them.
FIRST_TOPICS = [
    "domain",
    "fluid",
    "beads",
    "bonds",
    "blocks",
    "bodies",
    "shapes",
    "settings",
    "solve",
    "solution",
]
FIRST_TOPICS += ["qcm", "spectrum", "gradient", "ensemble", "fit"]


def linked(text: str) -> str:
    """The text with each call's name as a link to its section."""
    return re.sub(r"\bosk_\w+", lambda name: f"[`{name[0]}`](#{name[0]})", text)


def declaration(function: Function) -> str:
    typed = ", ".join(f"{parameter.type} {parameter.name}" for parameter in function.parameters) or "void"
    if function in CALLBACKS:
        head = f"typedef {function.returns} (*{function.name})"
    else:
        head = f"{function.returns} {function.name}"
    return "\n".join(fold([f"{head}({typed});".replace("* ", "*")], 0, width=80))


def section(function: Function) -> list[str]:
    lines = [
        f"### {function.name}",
        "",
        "```c",
        declaration(function),
        "```",
        "",
        linked(function.summary),
        "",
    ]
    if function.descriptions:
        lines += ["| argument | meaning | shape; unit; ownership |", "| --- | --- | --- |"]
    for line in function.descriptions:
        facts = "; ".join([f"`{line.shape}`", *line.facts[1:]])
        lines += [f"| `{line.name}` ({line.direction}) | {linked(line.meaning)} | {linked(facts)} |"]
    return [*lines, ""]


def conventions() -> list[str]:
    """The comment at the top of the header, without its title and its closing notice."""
    comment = TEXT[: TEXT.index("*/")].splitlines()[2:-1]
    return [line.removeprefix(" *").strip() for line in comment]


def topics() -> list[str]:
    """One section for each file of src/capi, under the first sentence of its module comment."""
    files = {path.stem: path for path in sorted((ROOT / "src" / "capi").glob("*.rs"))}
    lines = []
    for topic in dict.fromkeys([*filter(files.__contains__, FIRST_TOPICS), *files]):
        source = files[topic].read_text()
        defined = re.findall(r"^pub .*?(?:fn|type) (osk_\w+)", source, re.MULTILINE)
        functions = [function for function in CALLBACKS + FUNCTIONS if function.name in defined]
        if functions:
            title = re.split(r"[.:\n]", source.removeprefix("//! "))[0]
            lines += [f"## {title}", "", *(line for function in functions for line in section(function))]
    return lines


def c_reference() -> str:
    lines = ["# C reference", "", *conventions(), "", "## Handles", ""]
    lines += [f"- `osk_{name}`: {doc}" for name, doc in HANDLES.items()]
    lines += ["", *topics(), "## Constants"]
    for _, family in groupby(CONSTANTS, lambda constant: constant.name.split("_")[0]):
        lines += ["", "| constant | value | meaning |", "| --- | --- | --- |"]
        lines += [
            f"| `OSK_{constant.name}` | {constant.value} | {linked(constant.doc)} |" for constant in family
        ]
    return "\n".join([*lines, ""])


def python_reference() -> str:
    def heading(title: str) -> list[str]:
        return [title, "-" * len(title), ""]

    def entries(directive: str, names: list[str], *options: str) -> list[str]:
        indented = [f"   :{option}:" for option in options]
        return [line for name in names for line in [f".. {directive}:: oscistokes{name}", *indented, ""]]

    lines = ["Python reference", "================", ""]
    lines += ["The brackets after each argument give its type, its shape and its unit.", ""]
    jobs = [
        "read_shifts",
        "fit_spheres",
        "fit_film",
        "fit_liquid",
        "compare_models",
        "fit_spectrum",
        "result_of",
    ]
    jobs += ["simulate_spheres", "simulate_film", "simulate_spectrum"]
    lines += heading("One call for each job") + entries("autofunction", [f".{job}" for job in jobs])
    options = [f"._keywords.{kind}Options" for kind in ("Liquid", "Run", "Spectrum")]
    lines += heading("Their keywords") + entries("autoclass", options, "members", "undoc-members")
    lines += heading("Their results") + entries("automodule", [".results"], "members", "inherited-members")
    for owner in sorted(CLASSES):
        lines += heading(owner.title()) + entries(
            "autoclass", [f".{owner.title()}"], "members", "inherited-members"
        )
    functions = [f".{call.name}" for call in methods("")] + [".last_warning_flags", ".last_warnings"]
    lines += heading("Functions") + entries("autofunction", functions)
    lines += heading("Errors and warnings") + entries(
        "autoexception", [".Error", ".ResultWarning"], "members"
    )
    lines += heading("Records") + entries(
        "autoclass", [f".{name}" for name in sorted([*RECORDS, "Progress"])]
    )
    lines += heading("Figures") + entries("automodule", [".plot"], "members")
    lines += heading("Constants") + entries("automodule", [".constants"], "members")
    return "\n".join(lines)
