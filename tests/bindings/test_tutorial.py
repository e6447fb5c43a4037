"""The tutorial's code runs without a warning, and prints what the page shows."""

import re
import warnings
from pathlib import Path

TUTORIAL = Path(__file__).parents[2] / "docs" / "tutorial.md"
STEP = re.compile(r"```python\n(?P<code>.*?)```\n\n```text\n(?P<output>.*?)```", re.DOTALL)


def test_each_block_prints_what_follows_it(capsys, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("MPLBACKEND", "agg")
    page = TUTORIAL.read_text()
    steps = list(STEP.finditer(page))
    assert len(steps) == page.count("```python") > 0
    names = {}
    with warnings.catch_warnings():
        warnings.simplefilter("error")
        for step in steps:
            exec(step["code"], names)
            assert capsys.readouterr().out == step["output"]
