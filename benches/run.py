"""Times the workloads against yardsticks measured in the same run."""

import os
import shlex
import subprocess
import sys

os.environ["OPENBLAS_NUM_THREADS"] = "1"

import numpy as np
import scipy.fft
import scipy.linalg

from benches import agreement, choice, sizing, systems
from benches.workloads import WORKLOADS, best_time

STUDIES = {"agreement": agreement.main, "choice": choice.main, "sizing": sizing.main}


def run(command: list[str]) -> tuple[float, float]:
    """The seconds and the megabytes that a command prints last."""
    seconds, peak = subprocess.run(command, stdout=subprocess.PIPE, text=True, check=True).stdout.split()[-2:]
    return float(seconds), float(peak) / 1e6


def measure(name: str, threads: int) -> tuple[float, float]:
    return run([sys.executable, "-m", "benches.workloads", name, str(threads)])


def random_complex(*shape: int) -> object:
    return np.random.default_rng(0).normal(size=(*shape, 2)).view(complex)[..., 0]


def main(names: list[str]) -> None:
    field = random_complex(93, 196, 196)
    f = best_time(lambda: scipy.fft.ifft2(scipy.fft.fft2(field, workers=1), workers=1))
    print(f"F = {f:.3f} s: scipy's fft2 and ifft2 of 93 x 196 x 196 on one thread")
    print(f"{'workload':19}{'seconds':>9}{'in F':>9}{'MB':>7}{'2 threads':>11}")
    times, sizes = {}, {}
    for name in filter(lambda name: name not in STUDIES, names):
        (times[name], alone), (paired, megabytes) = measure(name, 1), measure(name, 2)
        sizes[name], speedup = max(alone, megabytes), times[name] / paired
        print(
            f"{name:19}{times[name]:9.4f}{times[name] / f:9.3f}{sizes[name]:7.0f}{speedup:10.2f}x", flush=True
        )
    if "layer" in times and (peer := os.environ.get("PEER")):
        seconds, megabytes = run(shlex.split(peer))
        print(f"{'peer':19}{seconds:9.4f}{seconds / f:9.3f}{megabytes:7.0f}")
        print(f"the peer takes {seconds / times['layer']:.0f} times layer")
    if "layer" in times and "layer10" in times:
        ratios = (measured["layer10"] / measured["layer"] for measured in (times, sizes))
        print("layer10 takes {:.1f} times the time of layer, and {:.1f} times the memory".format(*ratios))
    if "brush" in times and "brush10" in times:
        print(f"brush10 takes {times['brush10'] / times['brush']:.1f} times brush")
    if "million" in times:
        estimate = systems.brush(2, systems.MILLION_CHAINS).estimate(systems.BRUSH_OMEGA).bytes / 1e6
        print(f"million's estimate is {estimate / sizes['million']:.2f} times its peak memory")
    if "spectrum1" in times and "spectrum500" in times:
        print(f"spectrum500 takes {times['spectrum500'] / times['spectrum1']:.1f} times spectrum1")
    if "sphere1415" in times:
        matrix = random_complex(4245, 4245)
        lu = best_time(lambda: scipy.linalg.lu_factor(matrix, check_finite=False))
        print(f"sphere1415 takes {times['sphere1415'] / lu:.2f} times scipy's LU of its size ({lu:.1f} s)")
    for name in filter(STUDIES.__contains__, names):
        STUDIES[name]()


if __name__ == "__main__":
    main(sys.argv[1:] or [name for name in [*WORKLOADS, *STUDIES] if not name.endswith("gpu")])
