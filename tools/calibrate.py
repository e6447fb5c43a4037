"""Prints the constants of src/model/shapes/calibration.rs."""

import numpy as np

from tools.library import FREE, OPEN, Domain

# N (a/r)^2 of the outer shell. Below this the shell leaks; above it, its surface is too blurred.
COVER = 1.82


def main() -> None:
    for level in range(1, 11):
        sphere = Domain(OPEN)
        sphere("add_sphere", [0, 0, 0], 1, 2, level, FREE, None)
        points = sphere.positions()
        points /= np.linalg.norm(points, axis=1).max()
        # In steady translation only the two outer shells bear any force to speak of.
        outer = 10 * level**2 + 2
        points = points[-(outer + 10 * (level - 1) ** 2 + 2) :]
        radius = (COVER / outer) ** 0.5
        body = Domain(OPEN)
        body("set_tolerance", 1e-6)
        count = body.add_beads(points, radius)
        body("add_rigid_body", count, list(range(count)), FREE, None)
        shrink = 6 * np.pi / body.resistance(0)[0, 0].real
        print(f"    [{shrink:.6f}, {shrink * radius:.6f}],", flush=True)


if __name__ == "__main__":
    main()
