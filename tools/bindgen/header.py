"""The declarations of include/oscistokes.h."""

import re
from dataclasses import dataclass
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
_DOC = r"/\*\*\n((?: \*(?!/).*\n)+) \*/\n"


@dataclass(frozen=True)
class Parameter:
    name: str
    base: str
    pointers: int
    const: bool

    @property
    def type(self) -> str:
        return f"{'const ' * self.const}{self.base}{' ' * bool(self.pointers)}{'*' * self.pointers}"


@dataclass(frozen=True)
class Function:
    name: str
    returns: str
    parameters: tuple[Parameter, ...]
    doc: str

    @property
    def signature(self) -> str:
        return f"{self.returns} {self.name}({', '.join(parameter.type for parameter in self.parameters)})"


@dataclass(frozen=True)
class Constant:
    """Its name has no OSK_ prefix."""

    name: str
    value: str
    doc: str

    @property
    def is_real(self) -> bool:
        return not self.value.isdigit()


def _prose(comment: str) -> str:
    return " ".join(line[3:] for line in comment.splitlines())


def _parameters(text: str) -> tuple[Parameter, ...]:
    words = [(re.findall(r"\w+", item), item.count("*")) for item in text.split(",") if item != "void"]
    return tuple(Parameter(names[-1], names[-2], stars, names[0] == "const") for names, stars in words)


def _functions(pattern: str) -> list[Function]:
    return [
        Function(name, returns.strip(), _parameters(parameters), _prose(doc))
        for doc, returns, name, parameters in re.findall(_DOC + pattern + r"\(([^)]*)\);", _TEXT)
    ]


_TEXT = (ROOT / "include" / "oscistokes.h").read_text()
FUNCTIONS = _functions(r"(int32_t |void |const char \*)(osk_\w+)")
CALLBACKS = _functions(r"typedef (int32_t) \(\*(osk_\w+)\)")
CONSTANTS = [
    Constant(name, value, _prose(doc))
    for doc, name, value in re.findall(_DOC + r"#define OSK_(\w+) (.+)", _TEXT)
]
HANDLES = {name: _prose(doc) for doc, name in re.findall(_DOC + r"typedef struct osk_(\w+) ", _TEXT)}

if len(FUNCTIONS) != len(re.findall(r"^\w.*\bosk_\w+\(", _TEXT, re.MULTILINE)):
    raise ValueError("the header declares a function in a form that is not understood")
