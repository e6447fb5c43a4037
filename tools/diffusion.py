"""A sphere's diffusion near a wall, beside the measurement that the manual quotes."""

import re
from math import inf, pi
from typing import Any

import numpy as np
import oscistokes as osk

from tools.data import ROOT

DIRECTIONS = ("along the wall", "normal to it")
#: The radius of the sphere whose diffusion the manual quotes, in micrometres.
MEASURED_RADIUS = 1.516


def measured() -> Any:
    """The manual's rows: the gap, and for each direction the measurement, its error and our value."""
    rows = re.findall(r"^\| [\d.]+ \| [\d.]+ ± .*", (ROOT / "docs" / "measured.md").read_text(), re.MULTILINE)
    return np.array([re.findall(r"[\d.]+", row) for row in rows], dtype=float)


def exact(gap: float) -> Any:
    """Along the wall and normal to it, over that of a free sphere."""
    domain = osk.Domain(osk.BOUNDARY_WALL, inf, inf, 1, 1)
    resistance = domain.body_resistance(0, domain.add_exact_sphere([0, 0, 1 + gap / MEASURED_RADIUS], 1, 1))
    return 6 * pi * np.linalg.inv(resistance.real).diagonal()[[0, 2]]


def draw(axes: Any) -> Any:
    table, gaps = measured(), np.geomspace(0.1, 3, 30)
    for k, (label, curve) in enumerate(
        zip(DIRECTIONS, np.transpose([exact(gap) for gap in gaps]), strict=True)
    ):
        axes[0].plot(gaps, curve, color=f"C{k}", label=label)
        axes[0].errorbar(table[:, 0], table[:, 1 + 3 * k], table[:, 2 + 3 * k], fmt="o", color=f"C{k}", ms=4)
    axes[0].set(xlabel="gap (µm)", ylabel="D/D₀", xscale="log")
    return axes
