"""The Python on each page of the manual runs without a warning, and prints what the page shows."""

import shutil
import warnings

import pytest

from tests.support import ROOT
from tools.notebook import STEP

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]


@pytest.mark.parametrize(
    "page", [own for own in PAGES if "```python" in own.read_text()], ids=lambda own: own.name
)
def test_each_block_prints_what_follows_it(page, measured_files, capsys, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("MPLBACKEND", "agg")
    for file in measured_files:
        shutil.copy(file, tmp_path)
    steps = list(STEP.finditer(page.read_text()))
    assert len(steps) == page.read_text().count("```python")
    names = {}
    with warnings.catch_warnings():
        warnings.simplefilter("error")
        for step in steps:
            exec(step["code"], names)
            assert capsys.readouterr().out == (step["output"] or "")
