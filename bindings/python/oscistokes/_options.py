"""Options, which are enums that may also be given by name."""

from enum import IntEnum


class Option(IntEnum):
    """One of a call's choices. It is also the integer that C has for it, and prints as that."""

    def __str__(self) -> str:
        return str(self.value)

    def __format__(self, style: str) -> str:
        return format(self.value, style)

    @property
    def spelling(self) -> str:
        """The string that may stand for it."""
        return self.name.lower()


def refuse_option(name: str, value: object) -> None:
    """An option is an integer too, so one in the wrong place would pass for a number."""
    if isinstance(value, Option):
        raise TypeError(
            f"{name} = {type(value).__name__}.{value.name}: must be a number; the option belongs to another "
            "argument, so give it by keyword"
        )
