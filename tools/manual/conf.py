"""Sphinx's settings."""

import re
from typing import Any

project = "oscistokes"
extensions = ["myst_parser", "sphinx.ext.autodoc", "sphinx.ext.napoleon"]
html_theme = "furo"
html_title = "oscistokes"
html_show_copyright = False
html_copy_source = False

# Links to a section of a page work as they do on GitHub.
myst_heading_anchors = 4
highlight_language = "none"
# Typographic quotes would turn the primes of eta'' into quotation marks.
smartquotes = False
# The pages show fragments of programs, which a lexer need not accept whole.
suppress_warnings = ["misc.highlighting_failure"]

default_role = "code"
autoclass_content = "both"
autodoc_member_order = "bysource"
autodoc_preserve_defaults = True
autodoc_mock_imports = ["matplotlib"]
napoleon_custom_sections = [("Results", "params_style")]
toc_object_entries_show_parents = "hide"


def quote_prefixes(app: Any, what: str, name: str, subject: Any, options: Any, lines: list[str]) -> None:
    """To reStructuredText, a word that ends in an underscore, such as MOTION_, would be a link."""
    lines[:] = [re.sub(r"\b([A-Z][A-Z_]*_)(?=\s|$)", r"`\1`", line) for line in lines]


def tidy(app: Any, what: str, name: str, subject: Any, options: Any, lines: list[str]) -> None:
    """Drops the line that every named tuple inherits, and keeps a constant's colon from marking a type."""
    lines[:] = [line for line in lines if not line.startswith("Create new instance of")]
    if what == "data" and lines:
        lines[0] = lines[0].replace(": ", " \N{EN DASH} ")


def setup(app: Any) -> None:
    # This must run before Napoleon, whose priority is 500.
    app.connect("autodoc-process-docstring", tidy, priority=400)
    app.connect("autodoc-process-docstring", quote_prefixes)
