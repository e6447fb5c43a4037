"""Breaking generated comments and statements into lines."""

import re
import textwrap

NOTICE = "Generated from include/oscistokes.h by `make bindings`."


def wrap(text: str, lead: str, hanging: str = "", width: int = 110) -> list[str]:
    """Prose whose lines all start with `lead`. Those after the first have `hanging` too."""
    return textwrap.wrap(
        text, width, initial_indent=lead, subsequent_indent=lead + hanging, break_on_hyphens=False
    )


def fold(statements: list[str], indent: int, mark: str = "", width: int = 106) -> list[str]:
    """Statements on as many lines as they need, broken after commas. A line that goes on ends with `mark`."""
    lines = []
    for statement in statements:
        line = " " * indent
        for piece in re.split(r"(?<=, )", statement):
            if line.strip() and len(line + piece) > width:
                lines.append(line.rstrip() + mark)
                line = " " * (indent + 4)
            line += piece
        lines.append(line)
    return lines
