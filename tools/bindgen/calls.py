"""Each C call as the bindings offer it: the header's declaration, joined with arguments.txt."""

import re
import textwrap
from collections.abc import Callable
from dataclasses import dataclass, field
from pathlib import Path
from typing import Literal

from tools.bindgen.header import FUNCTIONS, HANDLES, Function, Parameter

NOTICE = "Generated from include/oscistokes.h by `make bindings`."
# Each binding wraps these in code of its own.
BY_HAND = {"osk_last_error", "osk_last_warning_flags", "osk_last_warnings", "osk_version"}
BY_HAND |= {"osk_set_progress", "osk_set_block_callback"} | {f"osk_{handle}_destroy" for handle in HANDLES}
_NOTE = re.compile(
    r"(?P<old>\w+)(?:/(?P<new>\w+))?(?::(?P<kind>\w+)(?:\[(?P<dims>.*)\])?|:\{(?P<parts>.*)\})?"
    r"(?P<optional>\?)?(?:@(?P<mask>beads|bodies|unknown))?(?:\+(?P<trait>isotropic|missing))?"
    r"(?:=(?P<default>.+))?(?:<(?P<method>\w+)\((?P<argument>\w*)\)(?:\.(?P<field>\w+))?)?"
)

# value: a scalar or a handle. size: a length that the inputs or a query tell. input, output: pointers.
Role = Literal["self", "value", "size", "input", "output"]


@dataclass(frozen=True)
class Dimension:
    """`count` times the argument `size`, or just `count`."""

    count: int
    size: str = ""

    def text(self, size: Callable[[str], str] = str) -> str:
        if not self.size:
            return str(self.count)
        return size(self.size) if self.count == 1 else f"{self.count} * {size(self.size)}"


@dataclass(frozen=True)
class Query:
    method: str
    argument: str
    field: str


@dataclass
class Argument:
    c: Parameter
    name: str
    role: Role
    kind: str
    dims: list[Dimension] = field(default_factory=list)
    optional: bool = False
    default: str = ""
    query: Query | None = None
    parts: dict[str, str] = field(default_factory=dict)
    #: What a mask in place of this list would run over: "beads", "bodies" or "unknown".
    mask: str = ""
    isotropic: bool = False
    may_be_missing: bool = False

    @property
    def mask_count(self) -> str:
        """The constant that counts what a mask runs over, if the call can know it."""
        return "" if self.mask in ("", "unknown") else f"COUNT_{self.mask.upper()}"

    @property
    def is_handle(self) -> bool:
        return self.kind in HANDLES


@dataclass(frozen=True)
class Result:
    """An output, or one part of it."""

    name: str
    kind: str
    source: Argument
    part: int | None = None

    @property
    def dims(self) -> list[Dimension]:
        return self.source.dims if self.part is None else []


@dataclass
class Call:
    c: Function
    arguments: list[Argument]
    solves: bool = False

    def having(self, *roles: Role) -> list[Argument]:
        return [argument for argument in self.arguments if argument.role in roles]

    @property
    def short(self) -> str:
        return self.c.name.removeprefix("osk_")

    @property
    def is_constructor(self) -> bool:
        return self.short.endswith("_create")

    @property
    def owner(self) -> str:
        """The handle whose method or constructor this is, if any."""
        if self.is_constructor:
            return self.short.removesuffix("_create")
        return self.arguments[0].kind if self.having("self") else ""

    @property
    def name(self) -> str:
        return self.short.removeprefix(self.owner + "_")

    @property
    def required(self) -> list[Argument]:
        return [argument for argument in self.having("value", "input") if not argument.optional]

    @property
    def optional(self) -> list[Argument]:
        return [argument for argument in self.having("value", "input") if argument.optional]

    @property
    def results(self) -> list[Result]:
        results = []
        for output in self.having("output"):
            parts = [Result(name, kind, output, i) for i, (name, kind) in enumerate(output.parts.items())]
            results += parts or [Result(output.name, output.kind, output)]
        return results

    @property
    def record(self) -> str:
        """The name of the type that holds several results."""
        name = _RECORDS.get(self.short, self.name.removeprefix("get_"))
        return name.title().replace("_", "")

    def doc(self, absent: str, prefix: str = "", column_major: bool = False, base: int = 0) -> str:
        """The C call's documentation, in a binding's terms."""
        text = re.sub(r" (Any( output| of the arrays)?|Either) may be NULL\.", "", self.c.doc)
        text = text.replace(", which may be NULL,", "")
        if not any(argument.optional and not argument.default for argument in self.arguments):
            text = re.sub(r",? or NULL\.|, either of which may be NULL\.| Either may\s+be NULL\.", ".", text)
        text = text.replace("NULL", absent).replace("OSK_", prefix)
        text = re.sub(r"\bosk_(domain_|solution_)?", "", text).replace("end[3]", "finish[3]")
        text = text.replace("bead of -1", f"bead of {base - 1}")
        if column_major:
            text = text.replace(", row by row", "")
            text = re.sub(
                r"(?:\[[^]]+\])+", lambda dims: f"({', '.join(dims[0][1:-1].split('][')[::-1])})", text
            )
        return text


_RECORDS = {
    "qcm_sweep": "shifts",
    "qcm_shifts": "shifts",
    "add_elastic_sphere": "members",
    "add_chain": "members",
    "add_network": "network",
    "fit_counts": "fit_counts",
    "solution_counts": "solution_counts",
    "solution_spring_gradient": "gradient",
    "solution_linker_gradient": "gradient",
    "solution_spring_transverse_gradient": "transverse_gradient",
    "solution_linker_transverse_gradient": "transverse_gradient",
}


def wrap(text: str, lead: str, width: int = 110) -> list[str]:
    return textwrap.wrap(text, width, initial_indent=lead, subsequent_indent=lead, break_on_hyphens=False)


def fold(statement: str, indent: int, mark: str = "", width: int = 106) -> list[str]:
    """A statement on as many lines as it needs, broken after commas and continued by `mark`."""
    lines = [" " * indent]
    for piece in re.split(r"(?<=, )", statement):
        if lines[-1].strip() and len(lines[-1] + piece) > width:
            lines[-1] = lines[-1].rstrip() + mark
            lines.append(" " * (indent + 4))
        lines[-1] += piece
    return lines


def _dimension(text: str) -> Dimension:
    size = text.lstrip("0123456789")
    return Dimension(int(text.removesuffix(size) or 1), size)


def _argument(function: Function, c: Parameter, note: dict[str, str]) -> Argument:
    name = note.get("new", c.name)
    if (handle := c.base.removeprefix("osk_")) in HANDLES:
        role: Role = "output" if c.pointers == 2 else "self" if c is function.parameters[0] else "value"
        return Argument(c, name, role, handle, optional="optional" in note)
    if c.pointers and not {"kind", "parts"} & note.keys():
        raise ValueError(f"arguments.txt does not describe {c.name} of {function.name}")
    role = "value" if not c.pointers else "input" if c.const else "output"
    argument = Argument(c, name, role, note.get("kind", "real" if c.base == "double" else "int"))
    argument.default = note.get("default", "")
    argument.optional = "optional" in note or "default" in note
    argument.dims = [_dimension(text) for text in note.get("dims", "").split(",") if text]
    argument.mask = note.get("mask", "")
    argument.isotropic = note.get("trait") == "isotropic"
    argument.may_be_missing = note.get("trait") == "missing"
    if "parts" in note:
        argument.parts = dict(part.split(":") for part in note["parts"].split(","))
        argument.dims = [Dimension(len(argument.parts))]
    if "method" in note:
        argument.role, argument.query = "size", Query(note["method"], note["argument"], note.get("field", ""))
    return argument


def _call(function: Function, words: list[str]) -> Call:
    notes = {}
    for word in words:
        if word == "*":
            continue
        match = _NOTE.fullmatch(word)
        if not match or match["old"] not in [parameter.name for parameter in function.parameters]:
            raise ValueError(f"arguments.txt: {word} does not fit {function.name}")
        notes[match["old"]] = {key: text for key, text in match.groupdict().items() if text is not None}
    call = Call(function, [_argument(function, c, notes.get(c.name, {})) for c in function.parameters])
    call.solves = "*" in words
    told = {dimension.size for argument in call.having("input") for dimension in argument.dims}
    for argument in call.having("value"):
        if argument.name in told or (argument.c.base == "size_t" and argument.default):
            argument.role = "size"
    return call


def _calls() -> list[Call]:
    text = re.sub(r"\n +", " ", re.sub("#.*", "", Path(__file__).with_name("arguments.txt").read_text()))
    entries = [line.split() for line in text.replace("*", " * ").splitlines() if line.strip()]
    lines = {f"osk_{words[0]}": words[1:] for words in entries}
    functions = {function.name: function for function in FUNCTIONS}
    if stray := lines.keys() ^ (functions.keys() - BY_HAND):
        raise ValueError(f"arguments.txt and the header differ in {sorted(stray)}")
    return [_call(functions[name], words) for name, words in lines.items()]


CALLS = _calls()
# Each comes after those that its methods name.
CLASSES = ["solution", "ensemble", "domain", "fit"]
RECORDS = {call.record: call for call in reversed(CALLS) if len(call.results) > 1}


def methods(owner: str) -> list[Call]:
    """A handle's constructor and methods; for "", the free functions."""
    return [call for call in CALLS if call.owner == owner]
