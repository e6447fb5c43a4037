"""A call's documentation from the header, reworded in the terms of one language."""

import re
from collections.abc import Callable
from dataclasses import dataclass

from tools.bindgen.calls import CALLS, Argument, Call
from tools.bindgen.header import Family
from tools.bindgen.layout import wrap

_CALLS_BY_C_NAME = {call.c.name: call for call in CALLS}
_TYPE_NAMES = {"int": "integer", "tensor": "complex", "flag": "boolean"}
#: A longer list of options would hide the argument's meaning.
MOST_LISTED = 5


@dataclass(frozen=True)
class Dialect:
    """How a language's documentation differs from C's."""

    #: What stands for OSK_ in a constant's name.
    constant_prefix: str
    first_index: int
    #: Whether an array's dimensions are in the reverse of C's order.
    reverses_dimensions: bool = False
    has_masks: bool = True
    #: How a member of an enum is written, given the names of both.
    member_of: Callable[[Family, str], str] = lambda family, member: f"{family.name}.{member}"
    name_of: Callable[[Call], str] = lambda call: call.name

    def reworded(self, text: str) -> str:
        text = re.sub(r" In C, [^.]*\.", "", text)
        text = re.sub(r"\bosk_\w+", lambda name: self.name_of(_CALLS_BY_C_NAME[name[0]]), text)
        # "An" need not suit the name once its prefix has changed.
        text = re.sub(r"\ban (OSK_\w+) constant", r"one of the \1 constants", text)
        replacements = {
            "If NULL": "If left out",
            "OSK_": self.constant_prefix,
            "bead of -1": f"bead of {self.first_index - 1}",
            ", row by row": "",
            "one vector after another": "as columns" if self.reverses_dimensions else "as rows",
        }
        for old, new in replacements.items():
            text = text.replace(old, new)
        return text

    def summary(self, call: Call) -> str:
        return self.reworded(call.c.summary)

    def entry(self, call: Call, argument: Argument) -> str:
        """An argument's name and meaning, and then its type, shape and unit in brackets."""
        description = call.c.description_of(argument.c)
        meaning, family = self.reworded(description.meaning), argument.family
        if family and argument.role == "value":
            members = [self.member_of(family, member) for member in family.members]
            listed = f"{', '.join(members[:-1])} or {members[-1]}"
            spelt = listed if len(members) <= MOST_LISTED else f"an option such as {members[0]}"
            meaning = meaning.replace(f"one of the {self.constant_prefix}{family.prefix}_ constants", spelt)
        sentences = [f"{argument.name}:", meaning]
        if argument.mask and self.has_masks:
            sentences.append("A boolean mask may stand for the indices.")
        if argument.isotropic:
            sentences.append("One number stands for all three.")
        if argument.default:
            sentences.append(f"The default is {self._default(argument)}.")
        if not argument.is_handle and not argument.parts:
            facts = [self._type_and_shape(argument), description.unit]
            sentences.append(f"[{'; '.join(filter(None, facts))}]")
        return " ".join(sentences)

    def _default(self, argument: Argument) -> str:
        family, default = argument.family, argument.default
        if family and default.startswith(family.prefix):
            return self.member_of(family, default.removeprefix(f"{family.prefix}_"))
        return self.constant_prefix + default if default.isupper() else default.replace("Inf", "infinite")

    def _type_and_shape(self, argument: Argument) -> str:
        name = (
            "option"
            if argument.family and argument.role == "value"
            else _TYPE_NAMES.get(argument.kind, argument.kind)
        )
        if not argument.dims or argument.kind == "text":
            return name
        extents = [dimension.text().replace(" * ", " ") for dimension in argument.dims]
        if self.reverses_dimensions:
            extents.reverse()
        return f"{name}, {' x '.join(extents)}"

    def comment(
        self, call: Call, lead: str, bullet: str, headings: tuple[str, str] = ("Inputs:", "Results:")
    ) -> list[str]:
        """The summary, and a list of the inputs and one of the results, on lines that start with `lead`."""
        lines = wrap(self.summary(call), lead)
        outputs = [] if call.is_constructor else call.having("output")
        for heading, arguments in zip(headings, (call.inputs, outputs), strict=True):
            if arguments:
                lines += [lead.rstrip(), lead + heading]
            for argument in arguments:
                lines += wrap(bullet + self.entry(call, argument), lead, hanging=" " * (len(bullet) + 2))
        return lines
