"""How well the default fit of a layer finds the radius of runs that were solved directly."""

import warnings
from concurrent.futures import ThreadPoolExecutor
from math import inf, pi
from typing import Any, NamedTuple

import numpy as np
import oscistokes as osk

VISCOSITY, DENSITY = 0.89e-3, 997.0
PARTICLE_DENSITY = 1100.0
F0 = 5e6
REFERENCE_OMEGA = 2 * pi * 15e6
OVERTONES = range(3, 15, 2)
#: A baseline of 100 readings, and then an uptake that levels off.
TIME = np.arange(500.0)
COVERAGE = -0.35 * np.expm1(-np.maximum(TIME - 100, 0) / 100)
#: For Delta f/n and for Delta D: the noise of a reading, and each overtone's offset and error of gain.
NOISE, FLOOR, SHARE = np.array([[0.05, 2e-8], [0.1, 5e-8], [0.007, 0.02]])
TRIALS = 40
#: The data decide a radius whose interval spans less than this factor, as the library has it.
DECIDED = 1.5


class Layer(NamedTuple):
    radius: float
    contact: str = "stuck"
    #: The contact's stiffness over omega eta R^3, or over omega eta R if it slides.
    stiffness: float = 0
    loss_angle: float = 0
    spread: float = 0


LAYERS = [
    Layer(15e-9),
    Layer(50e-9),
    Layer(150e-9),
    Layer(4e-9, "bending", 100, 0.6),
    Layer(25e-9, "bending", 60, 0.8),
    Layer(80e-9, "bending", 400, 0.3),
    Layer(40e-9, "sliding", 100, 0.5),
    Layer(40e-9, spread=0.3),
    Layer(30e-9, "bending", 150, 0.7, 0.2),
]


def water(threads: int) -> osk.Domain:
    domain = osk.Domain(osk.BOUNDARY_WALL, inf, inf, VISCOSITY, DENSITY)
    domain.set_threads(threads)
    domain.set_tolerance(2e-4)
    return domain


def true_shifts(layer: Layer) -> Any:
    """From placements of its own, so that the tables have no part in it."""
    made = osk.Analysis(osk.SAMPLE_SPHERES)
    made.set_sampling(8, 1)
    constants = {"particle_density": PARTICLE_DENSITY, "radius": layer.radius, "spread": layer.spread}
    if layer.contact != "stuck":
        mode, power = ("bending", 3) if layer.contact == "bending" else ("shear", 1)
        stiffness = layer.stiffness * REFERENCE_OMEGA * VISCOSITY * layer.radius**power
        constants |= {f"contact_{mode}_stiffness": stiffness, "contact_loss_angle": layer.loss_angle}
    for name, value in constants.items():
        made.fix(name, value)
    return np.stack(made.simulate_shifts(water(2), F0, OVERTONES, COVERAGE), axis=-1)


def trial(truth: Any, seed: int) -> tuple[float, float, float, bool]:
    """The radius, the ends of its interval, and whether the model fits."""
    random = np.random.default_rng(seed)
    offset, gain = random.normal(size=(2, *truth.shape[1:]))
    run = random.normal(truth * (1 + SHARE * gain) + FLOOR * offset * (COVERAGE > 0)[:, None, None], NOISE)
    recording = osk.Recording(F0, TIME, OVERTONES, run[..., 0], run[..., 1])
    recording.set_baseline(0, 99)
    analysis = osk.Analysis(osk.SAMPLE_PARTICLES)
    analysis.fix("particle_density", PARTICLE_DENSITY)
    analysis.fit_recording(water(1), recording)
    return analysis.finding("radius").value, *analysis.interval("radius"), not analysis.goodness().rejected


def report(layer: Layer) -> None:
    truth = true_shifts(layer)
    with ThreadPoolExecutor(2) as pool:
        outcomes = np.array(list(pool.map(lambda seed: trial(truth, seed), range(TRIALS))))
    (found, low, high), fits = outcomes.T[:3] / layer.radius, outcomes[:, 3]
    is_decided = high < DECIDED * low
    worst = abs(found[is_decided] - 1).max(initial=0)
    print(
        f"{layer.contact:9}{layer.radius * 1e9:5.0f} nm{layer.spread:7.1f}{fits.mean():7.0%}"
        f"{np.mean((low < 1) & (high > 1)):7.0%}{np.median(low):8.2f} to{np.median(high):5.2f}"
        f"{np.median(found):8.3f}{is_decided.mean():9.0%}{worst:8.1%}",
        flush=True,
    )


def main() -> None:
    print("contact    radius spread   fits   held  usual interval  median  decided   worst")
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")
        for layer in LAYERS:
            report(layer)
