"""How well fits of a layer find the radius and the coverages that made a noisy run."""

import warnings
from concurrent.futures import ThreadPoolExecutor
from math import inf, pi
from typing import Any

import numpy as np
import oscistokes as osk

WATER = (0.89e-3, 997.0)
DENSITY = 1050.0
F0 = 5e6
OVERTONES = [3, 7, 11]
COVERAGES = [0.1, 0.24]
RADII = [15e-9, 50e-9, 150e-9]
#: Of Delta f/n and of Delta D.
NOISE = np.array([0.2, 5e-8])
#: The readings in the baseline, and at each coverage.
READINGS = 100
#: The truth and the tables are solved to this, which is well below their sampling errors.
TOLERANCE = 1e-3
#: A run with this many times the noise is limited by that, and not by the model.
LOUD = 20
#: The trials take turns with this many sets of placements.
TABLES = 5


def placed_shifts(radius: float, coverage: float, count: int, level: int, seed: int) -> Any:
    """Of one placement of exact spheres, or of spheres of beads if they have a level."""
    side = radius * (count * pi / coverage) ** 0.5
    domain = osk.Domain(osk.BOUNDARY_WALL, side, side, *WATER)
    domain.set_threads(1)
    domain.set_tolerance(TOLERANCE)
    for x, y in osk.place_discs(side, side, radius, count, seed):
        if level:
            domain.add_sphere([x, y, radius], radius, DENSITY, level, osk.MOTION_WITH_WALL)
        else:
            domain.add_exact_sphere([x, y, radius], radius, DENSITY, osk.MOTION_WITH_WALL)
    shifts = domain.qcm_sweep(F0, OVERTONES)
    return np.stack([shifts.df_per_n, shifts.dd], axis=1)


def true_shifts(radius: float, count: int, level: int, placements: int) -> Any:
    """The plain mean over placements, at no coverage and then at each."""

    def mean(coverage: float) -> Any:
        with ThreadPoolExecutor(2) as pool:
            each = pool.map(
                lambda seed: placed_shifts(radius, coverage, count, level, seed), range(placements)
            )
            return np.mean(list(each), axis=0)

    return np.array([np.zeros((len(OVERTONES), 2)), *map(mean, COVERAGES)])


def trial(
    radius: float, truth: Any, loudness: float, analysis: osk.Analysis, seed: int
) -> tuple[Any, Any, bool]:
    """The relative misses of the radius and the coverages, their errors, and whether the fit was rejected."""
    run = np.random.default_rng(seed).normal(np.repeat(truth, READINGS, axis=0), loudness * NOISE)
    recording = osk.Recording(F0, np.arange(len(run)), OVERTONES, run[..., 0], run[..., 1])
    recording.set_baseline(0, READINGS - 1)
    water = osk.Domain(osk.BOUNDARY_WALL, inf, inf, *WATER)
    water.set_tolerance(TOLERANCE)
    analysis.set_sampling(6, seed % TABLES)
    analysis.fit_recording(water, recording)
    _, coverage, error = analysis.history("coverage")
    ends = slice(2 * READINGS - 1, None, READINGS)
    found = np.array([analysis.finding("radius"), *zip(coverage[ends], error[ends], strict=True)])
    true = np.array([radius, *COVERAGES])
    return found[:, 0] / true - 1, found[:, 1] / true, analysis.goodness().rejected


def report(name: str, radius: float, outcomes: list[tuple[Any, Any, bool]]) -> None:
    misses, errors, rejected = map(np.array, zip(*outcomes, strict=True))
    held = np.mean(abs(misses) < 1.96 * errors, axis=0)
    worst = f"{abs(misses[:, 0]).max():14.1%}{abs(misses[:, 1:]).max():16.1%}"
    intervals = f"{errors[:, 0].mean():17.2%}{held[0]:8.0%},{held[1:].mean():4.0%}"
    print(
        f"{name:15}{radius * 1e9:6.0f} nm{len(outcomes):8}{worst}{intervals}{rejected.sum():10}", flush=True
    )


def main() -> None:
    analysis = osk.Analysis(osk.SAMPLE_SPHERES)
    analysis.fix("particle_density", DENSITY)
    headings = "trials  worst radius  worst coverage     radius error  held in 95%  rejected"
    print(f"made of           radius  {headings}")
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")
        for radius in RADII:
            of_beads = true_shifts(radius, count=40, level=2, placements=12)
            exact = true_shifts(radius, count=150, level=0, placements=16)
            for name, truth, loudness, trials in (
                ("level-2 beads", of_beads, 1, 30),
                ("exact spheres", exact, 1, 30),
                ("exact, noisier", exact, LOUD, 200),
            ):
                report(
                    name, radius, [trial(radius, truth, loudness, analysis, seed) for seed in range(trials)]
                )
