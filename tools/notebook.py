"""Writes the tutorial as a notebook. Run it as `python -m tools.notebook`."""

import json
import re
from typing import Any

from tools.data import ROOT

PAGE = ROOT / "docs" / "tutorial.md"
NOTEBOOK = PAGE.with_suffix(".ipynb")
#: A block of Python, and the block of its output if it has one.
STEP = re.compile(r"```python\n(?P<code>.*?)```\n(?:\n```text\n(?P<output>.*?)```\n)?", re.DOTALL)


def cells(page: str) -> list[dict[str, Any]]:
    made: list[dict[str, Any]] = []
    # Splitting gives the prose before each step, its code and its output in turn.
    pieces = STEP.split(page)
    for step, start in enumerate(range(0, len(pieces), 3), start=1):
        prose, *code_and_output = pieces[start : start + 3]
        if prose.strip():
            made += [{"cell_type": "markdown", "source": prose.strip().splitlines(keepends=True)}]
        if code_and_output:
            code, output = code_and_output
            printed = {
                "output_type": "stream",
                "name": "stdout",
                "text": (output or "").splitlines(keepends=True),
            }
            source = code.strip().splitlines(keepends=True)
            outputs = [printed] if output else []
            made += [{"cell_type": "code", "execution_count": step, "source": source, "outputs": outputs}]
    return [{"id": f"cell-{place}", "metadata": {}, **cell} for place, cell in enumerate(made)]


def notebook() -> str:
    kernel = {"display_name": "Python 3", "language": "python", "name": "python3"}
    whole = {"cells": cells(PAGE.read_text("utf-8")), "metadata": {"kernelspec": kernel}}
    return json.dumps(whole | {"nbformat": 4, "nbformat_minor": 5}, indent=1, ensure_ascii=False) + "\n"


if __name__ == "__main__":
    NOTEBOOK.write_text(notebook(), "utf-8")
