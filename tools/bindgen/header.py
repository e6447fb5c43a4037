"""The declarations of include/oscistokes.h, and what its comments say about them."""

import re
from dataclasses import dataclass
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
TEXT = (ROOT / "include" / "oscistokes.h").read_text()

_COMMENT = r"/\*\*\n((?: \*(?!/).*\n)+) \*/\n"
# What follows "@param": [direction] name (shape; unit; ownership; may be NULL) Meaning.
_DESCRIPTION = re.compile(
    r"\[(?P<direction>in|out|in,out)\] (?P<name>\w+) \((?P<facts>.*?)\) (?P<meaning>[A-Z].*)"
)


@dataclass(frozen=True)
class Description:
    """One argument's @param line."""

    name: str
    direction: str
    facts: tuple[str, ...]
    meaning: str

    @property
    def shape(self) -> str:
        return self.facts[0]

    @property
    def unit(self) -> str:
        """Only real and complex numbers have one."""
        return self.facts[1] if self.shape.startswith(("real", "complex")) else ""


@dataclass(frozen=True)
class Parameter:
    """`const double *xyz` has the base "double" and one pointer."""

    name: str
    base: str
    pointers: int
    const: bool

    @property
    def type(self) -> str:
        base = f"const {self.base}" if self.const else self.base
        return f"{base} {'*' * self.pointers}".rstrip()


@dataclass(frozen=True)
class Function:
    name: str
    returns: str
    parameters: tuple[Parameter, ...]
    summary: str
    descriptions: tuple[Description, ...]

    @property
    def signature(self) -> str:
        return f"{self.returns} {self.name}({', '.join(parameter.type for parameter in self.parameters)})"

    def description_of(self, parameter: Parameter) -> Description:
        for description in self.descriptions:
            if description.name == parameter.name:
                return description
        raise ValueError(f"{self.name} has no @param line for {parameter.name}")


@dataclass(frozen=True)
class Constant:
    """Its name has no OSK_ prefix."""

    name: str
    value: str
    doc: str

    @property
    def is_real(self) -> bool:
        return not self.value.isdigit()


@dataclass(frozen=True)
class Family:
    """The constants that share a prefix such as MOTION, and of which an argument takes one."""

    prefix: str
    #: Each constant by its name without that prefix.
    members: dict[str, Constant]

    @property
    def name(self) -> str:
        """That of its enum. `Method` already holds the results of a call."""
        return "IterativeMethod" if self.prefix == "METHOD" else self.prefix.title().replace("_", "")


def _prose(comment: str) -> str:
    """A comment's words on one line."""
    return " ".join(word for line in comment.splitlines() for word in line.removeprefix(" *").split())


def _parameter(declaration: str) -> Parameter:
    *qualifiers, base, name = re.findall(r"\w+", declaration)
    return Parameter(name, base, pointers=declaration.count("*"), const="const" in qualifiers)


def _description(text: str) -> Description:
    match = _DESCRIPTION.fullmatch(text)
    if not match:
        raise ValueError(f"expected `@param[direction] name (facts) Meaning.`, not `@param{text}`")
    return Description(match["name"], match["direction"], tuple(match["facts"].split("; ")), match["meaning"])


def _functions(head: str) -> list[Function]:
    """The declarations that start with `head`, a pattern that captures the return type and the name."""
    functions = []
    for comment, returns, name, declarations in re.findall(_COMMENT + head + r"\(([^)]*)\);", TEXT):
        summary, *described = _prose(comment).split(" @param")
        parameters = tuple(_parameter(item) for item in declarations.split(",") if item != "void")
        functions.append(
            Function(name, returns.strip(), parameters, summary, tuple(map(_description, described)))
        )
    return functions


FUNCTIONS = _functions(r"(int32_t |void |const char \*)(osk_\w+)")
CALLBACKS = _functions(r"typedef (int32_t) \(\*(osk_\w+)\)")
CONSTANTS = [
    Constant(name, value, _prose(comment))
    for comment, name, value in re.findall(_COMMENT + r"#define OSK_(\w+) (.+)", TEXT)
]
#: The options by their prefixes. The header calls each "an OSK_..._ constant". Statuses and flags are no
#: options.
FAMILIES = {
    prefix: Family(
        prefix, {c.name.removeprefix(f"{prefix}_"): c for c in CONSTANTS if c.name.startswith(f"{prefix}_")}
    )
    for prefix in sorted(set(re.findall(r"OSK_(\w+)_\b", TEXT)) - {"ERROR", "WARNING", "UNRESOLVED"})
}
#: Each kind of handle, such as "domain", with its documentation.
HANDLES = {
    name: _prose(comment) for comment, name in re.findall(_COMMENT + r"typedef struct osk_(\w+) ", TEXT)
}

if len(FUNCTIONS) != len(re.findall(r"^\w.*\bosk_\w+\(", TEXT, re.MULTILINE)):
    raise ValueError("the header declares a function in a form that is not understood")
