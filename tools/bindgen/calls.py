"""Each C call as the bindings offer it: the header's declaration, joined with arguments.txt."""

import re
from dataclasses import dataclass, field
from pathlib import Path
from typing import Literal

from tools.bindgen.header import FAMILIES, FUNCTIONS, HANDLES, Family, Function, Parameter

# Each binding wraps these in code of its own.
BY_HAND = {"osk_last_error", "osk_last_warning_flags", "osk_last_warnings", "osk_version", "osk_describe"}
BY_HAND |= {"osk_set_progress", "osk_set_block_callback"} | {f"osk_{handle}_destroy" for handle in HANDLES}

# One word of arguments.txt, whose first lines explain the notation.
_NOTE = re.compile(
    r"""
    (?P<old>\w+)
    (?: / (?P<new>\w+) )?
    (?: : (?P<kind>\w+) (?: \[ (?P<dims>.*) \] )? | : \{ (?P<parts>.*) \} )?
    (?P<optional> \? )?
    (?: @ (?P<mask>beads|bodies|unknown) )?
    (?: ~ (?P<parts_kind>\w+) )?
    (?: \+ (?P<trait>isotropic|missing) )?
    (?: = (?P<default>.+) )?
    (?: < (?P<method>\w+) \( (?P<argument>\w*) \) (?: \. (?P<field>\w+) )? )?
    """,
    re.VERBOSE,
)

# The record that holds a call's several results is named after the call, except for these.
_RECORD_NAMES = {
    "qcm_sweep": "shifts",
    "qcm_shifts": "shifts",
    "add_elastic_sphere": "members",
    "add_chain": "members",
    "add_network": "network",
    "fit_counts": "fit_counts",
    "solution_counts": "solution_counts",
    "recording_counts": "recording_counts",
    "spectrum_counts": "spectrum_counts",
    "analysis_counts": "analysis_counts",
    "mean_counts": "mean_counts",
    "mean_shifts": "streamed_shifts",
    "recording_shifts": "recorded_shifts",
    "analysis_simulate_shifts": "simulated_shifts",
    "spectrum_points": "spectrum_points",
    "analysis_quantity": "named_quantity",
    "solution_spring_gradient": "gradient",
    "solution_linker_gradient": "gradient",
    "solution_spring_transverse_gradient": "transverse_gradient",
    "solution_linker_transverse_gradient": "transverse_gradient",
}

# self: the handle whose method the call is.
# value: a scalar, a text, or another handle.
# size: a length that the user does not give, since the inputs or a query tell it.
# input, output: an array or a result, which C passes by pointer.
Role = Literal["self", "value", "size", "input", "output"]


@dataclass(frozen=True)
class Dimension:
    """`count` times the argument `size`, or just `count`."""

    count: int
    size: str = ""

    def text(self) -> str:
        if not self.size:
            return str(self.count)
        return self.size if self.count == 1 else f"{self.count} * {self.size}"


@dataclass(frozen=True)
class Query:
    """How to ask for a size: `method(argument).field`, where the last two may be empty."""

    method: str
    argument: str
    field: str

    def selecting(self, result: str) -> str:
        """The expression for the size, given that for the method's result."""
        return f"{result}.{self.field}" if self.field else result


@dataclass
class Argument:
    c: Parameter
    name: str
    role: Role
    #: A kind of arguments.txt, such as "real", or a kind of handle, such as "domain".
    kind: str
    dims: list[Dimension] = field(default_factory=list)
    optional: bool = False
    default: str = ""
    query: Query | None = None
    #: The name and kind of each result, if this one array holds several.
    parts: dict[str, str] = field(default_factory=dict)
    #: What a mask in place of this list would run over: "beads", "bodies" or "unknown".
    mask: str = ""
    #: The constant that counts the parts which this index or list numbers.
    part_count: str = ""
    #: The options of which it is one.
    family: Family | None = None
    isotropic: bool = False
    may_be_missing: bool = False

    @property
    def is_handle(self) -> bool:
        return self.kind in HANDLES

    @property
    def is_given_text(self) -> bool:
        return self.kind == "text" and self.role == "value"

    @property
    def mask_count(self) -> str:
        """The constant that counts what a mask runs over, if the call can know it."""
        return "" if self.mask in ("", "unknown") else f"COUNT_{self.mask.upper()}"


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

    @property
    def buffer(self) -> str:
        """The local variable that the C call writes to."""
        return self.source.name + "_"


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
    def makes_handle(self) -> bool:
        return any(output.is_handle for output in self.having("output"))

    @property
    def copies_callbacks(self) -> bool:
        return self.short == "domain_copy"

    @property
    def numbering(self) -> Argument | None:
        """The index or the list that tells which parts the call takes, if arguments.txt names their kind."""
        return next((argument for argument in self.arguments if argument.part_count), None)

    @property
    def reads_parts(self) -> bool:
        """Whether it reads `n` parts from `first` on, and so can read them all by default."""
        return self.numbering is not None and self.name.startswith("get_")

    @property
    def doubts_single(self) -> bool:
        """Whether a single item in place of its lists may have been meant for several parts."""
        return self.numbering is not None and not self.reads_parts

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
    def inputs(self) -> list[Argument]:
        """What the user gives, in the bindings' order."""
        return self.required + self.optional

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
        name = _RECORD_NAMES.get(self.short, self.name.removeprefix("get_"))
        return name.title().replace("_", "")


def _dimension(text: str) -> Dimension:
    size = text.lstrip("0123456789")
    return Dimension(int(text.removesuffix(size) or 1), size)


def _role(function: Function, c: Parameter) -> Role:
    if c.base.removeprefix("osk_") in HANDLES:
        if c.pointers == 2:
            return "output"
        return "self" if c is function.parameters[0] else "value"
    if not c.pointers or (c.const and c.base == "char"):
        return "value"
    return "input" if c.const else "output"


def _family(function: Function, c: Parameter) -> Family | None:
    named = re.search(r"\bOSK_(\w+)_ constant", function.description_of(c).meaning)
    return FAMILIES.get(named[1]) if named else None


def _argument(function: Function, c: Parameter, note: dict[str, str]) -> Argument:
    name = note.get("new", c.name)
    role = _role(function, c)
    if (handle := c.base.removeprefix("osk_")) in HANDLES:
        return Argument(c, name, role, handle, optional="optional" in note)
    if c.pointers and "kind" not in note and "parts" not in note:
        raise ValueError(f"arguments.txt does not describe {c.name} of {function.name}")
    argument = Argument(
        c,
        name,
        role,
        kind=note.get("kind", "real" if c.base == "double" else "int"),
        dims=[_dimension(text) for text in note.get("dims", "").split(",") if text],
        optional="optional" in note or "default" in note,
        default=note.get("default", ""),
        mask=note.get("mask", ""),
        part_count=f"COUNT_{note['parts_kind'].upper()}" if "parts_kind" in note else "",
        family=_family(function, c),
        isotropic=note.get("trait") == "isotropic",
        may_be_missing=note.get("trait") == "missing",
    )
    if "parts" in note:
        argument.parts = dict(part.split(":") for part in note["parts"].split(","))
        argument.dims = [Dimension(len(argument.parts))]
    if "method" in note:
        argument.role = "size"
        argument.query = Query(note["method"], note["argument"], note.get("field", ""))
    return argument


def _call(function: Function, words: list[str], solves: bool) -> Call:
    notes = {}
    for word in words:
        match = _NOTE.fullmatch(word)
        if not match or match["old"] not in [parameter.name for parameter in function.parameters]:
            raise ValueError(f"arguments.txt: {word} does not fit {function.name}")
        notes[match["old"]] = {key: text for key, text in match.groupdict().items() if text is not None}
    call = Call(
        function, [_argument(function, c, notes.get(c.name, {})) for c in function.parameters], solves
    )
    told_by_inputs = {dimension.size for argument in call.having("input") for dimension in argument.dims}
    for argument in call.having("value"):
        if argument.name in told_by_inputs or (argument.c.base == "size_t" and argument.default):
            argument.role = "size"
    return call


def _calls() -> list[Call]:
    text = Path(__file__).with_name("arguments.txt").read_text()
    without_comments = re.sub("#.*", "", text)
    # An indented line continues the one before it.
    entries = re.sub(r"\n +", " ", without_comments).strip().splitlines()
    unlisted = {function.name: function for function in FUNCTIONS if function.name not in BY_HAND}
    calls = []
    for head, *words in filter(None, map(str.split, entries)):
        name = "osk_" + head.removesuffix("*")
        if name not in unlisted:
            raise ValueError(f"arguments.txt lists {name} twice, or the header does not declare it")
        calls.append(_call(unlisted.pop(name), words, solves=head.endswith("*")))
    if unlisted:
        raise ValueError(f"arguments.txt has no line for {', '.join(unlisted)}")
    return calls


CALLS = _calls()
# A class comes after those that its methods name, since C++ needs that order.
CLASSES = ["solution", "ensemble", "domain", "fit", "recording", "spectrum", "analysis", "mean"]
#: Each record's name, with the first call that returns it.
RECORDS = {call.record: call for call in reversed(CALLS) if len(call.results) > 1}


def methods(owner: str) -> list[Call]:
    """A handle's constructor and methods; for "", the free functions."""
    return [call for call in CALLS if call.owner == owner]


def is_saved(owner: str) -> bool:
    """Whether a handle can be turned into bytes and back."""
    return any(call.name == "to_bytes" for call in methods(owner))


def arguments_of(function: Function) -> dict[str, Argument]:
    """A function's arguments by their C names, or none if it is wrapped by hand."""
    return {argument.c.name: argument for call in CALLS if call.c is function for argument in call.arguments}
