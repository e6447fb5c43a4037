"""The reference answers."""

import json
from pathlib import Path
from typing import Any

ROOT = Path(__file__).resolve().parent.parent
DATA = ROOT / "tests" / "data"


def reference_case(name: str) -> dict[str, Any]:
    cases: list[dict[str, Any]] = [
        json.loads(line) for line in (DATA / "beads.jsonl").read_text().splitlines()
    ]
    return next(case for case in cases if case["name"] == name)
