"""Prints what docs/cuda.md says of the kernels and of the host's share of a frame. None of it needs a GPU."""

import multiprocessing
import time
from concurrent.futures import ProcessPoolExecutor

import numpy as np
import oscistokes as osk

from benches import systems
from benches.workloads import best_time, moved_layer
from tests.cuda.nvrtc import compile_log, figures
from tests.cuda.stand_in import StandIn

FRAMES = 7


def layer_on_gpu(engine):
    domain, forces = systems.layer(1, 1)
    domain.set_engine(engine)
    domain.set_device(osk.DEVICE_CUDA)
    return domain, forces


def traffic(kernels):
    """Each kernel's bytes in one frame of `layer`, in all and in the field; and the field's size."""
    machine = StandIn(counts_traffic=True)
    domain, forces = layer_on_gpu(osk.ENGINE_SPLIT)
    ways = "read", "written", "field read", "field written"
    counters = [f"{way} by {kernel}" for kernel in kernels for way in ways]
    for counter in counters:
        machine[counter] = 0
    domain.mobility_apply(systems.LAYER_OMEGA, forces)
    moved = np.reshape([machine[counter] for counter in counters], (len(kernels), -1))
    return dict(zip(kernels, moved, strict=True)), machine["field_bytes"]


def share_of_host(machine, engine):
    """The least seconds outside the stand-in for new positions and a product, and the bytes copied."""
    (domain, forces), random, seconds = layer_on_gpu(engine), np.random.default_rng(2), []
    places = domain.get_beads(0, len(forces)).xyz
    for _ in range(FRAMES):
        moved = random.uniform(places.min(axis=0), places.max(axis=0), places.shape)
        start, copied = time.perf_counter() - machine["seconds"], machine["bytes_copied"]
        domain.set_positions(0, moved)
        domain.mobility_apply(systems.LAYER_OMEGA, forces)
        seconds.append(time.perf_counter() - machine["seconds"] - start)
    return min(seconds), machine["bytes_copied"] - copied


def main():
    compiled = figures(compile_log(13, 80))
    # A process has room for only one driver.
    with ProcessPoolExecutor(1, multiprocessing.get_context("spawn")) as pool:
        moved, field_bytes = pool.submit(traffic, sorted(compiled)).result()
    print(
        f"NVRTC 13 for sm_80. The traffic is that of `layer`, whose field takes {field_bytes / 1e6:.1f} MB."
    )
    headings = "registers", "stack", "spills", "shared", "MB read", "MB written", "fields"
    print(f"{'kernel':22}", *(f"{heading:>10}" for heading in headings))
    for name, (read, written, *in_field) in moved.items():
        used = [read / 1e6, written / 1e6, sum(in_field) / field_bytes] if read + written else []
        print(f"{name:22}", *(f"{figure:10}" for figure in compiled[name]), *(f"{x:10.2f}" for x in used))

    machine, on_cpu = StandIn(), best_time(moved_layer(1))
    print(f"A new frame of `layer` and a product take {1e3 * on_cpu:.1f} ms on one thread of the CPU.")
    for name, engine in ("split", osk.ENGINE_SPLIT), ("automatic", osk.ENGINE_AUTO):
        seconds, copied = share_of_host(machine, engine)
        share = f"{1e3 * seconds:.1f} ms, or {seconds / on_cpu:.3f} of that"
        print(f"With a GPU and the {name} engine, the host takes {share}, and copies {copied / 1e3:.0f} kB.")


if __name__ == "__main__":
    main()
