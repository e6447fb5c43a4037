"""The reference answers."""

import json
from pathlib import Path
from typing import Any

ROOT = Path(__file__).resolve().parent.parent
DATA = ROOT / "tests" / "data"


def reference_cases() -> list[dict[str, Any]]:
    return [json.loads(line) for line in (DATA / "beads.jsonl").read_text().splitlines()]


def reference_case(name: str) -> dict[str, Any]:
    return next(case for case in reference_cases() if case["name"] == name)
