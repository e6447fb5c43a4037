"""Times the workloads against yardsticks measured in the same run."""

import os
import subprocess
import sys

os.environ["OPENBLAS_NUM_THREADS"] = "1"

import numpy as np
import scipy.fft
import scipy.linalg

from benches.workloads import WORKLOADS, best_time


def measure(name: str, threads: int) -> tuple[float, float]:
    command = [sys.executable, "-m", "benches.workloads", name, str(threads)]
    seconds, peak = subprocess.run(command, stdout=subprocess.PIPE, text=True, check=True).stdout.split()
    return float(seconds), float(peak) / 1e6


def random_complex(*shape: int) -> object:
    return np.random.default_rng(0).normal(size=(*shape, 2)).view(complex)[..., 0]


def main(names: list[str]) -> None:
    field = random_complex(93, 196, 196)
    f = best_time(lambda: scipy.fft.ifft2(scipy.fft.fft2(field, workers=1), workers=1))
    print(f"F = {f:.3f} s: scipy's fft2 and ifft2 of 93 x 196 x 196 on one thread")
    print(f"{'workload':14}{'seconds':>9}{'in F':>9}{'MB':>7}{'2 threads':>11}")
    times = {}
    for name in names:
        times[name], megabytes = measure(name, 1)
        speedup = times[name] / measure(name, 2)[0]
        print(
            f"{name:14}{times[name]:9.3f}{times[name] / f:9.2f}{megabytes:7.0f}{speedup:10.2f}x", flush=True
        )
    if "layer" in times and "layer10" in times:
        print(f"layer10 takes {times['layer10'] / times['layer']:.1f} times layer")
    if "spectrum1" in times and "spectrum500" in times:
        print(f"spectrum500 takes {times['spectrum500'] / times['spectrum1']:.1f} times spectrum1")
    if "sphere1415" in times:
        matrix = random_complex(4245, 4245)
        lu = best_time(lambda: scipy.linalg.lu_factor(matrix, check_finite=False))
        print(f"sphere1415 takes {times['sphere1415'] / lu:.2f} times scipy's LU of its size ({lu:.1f} s)")


if __name__ == "__main__":
    main(sys.argv[1:] or [name for name in WORKLOADS if not name.endswith("gpu")])
