"""Prints the constants of src/model/shapes/calibration.rs."""

import numpy as np
import oscistokes as osk

# N (a/r)^2 of the outer shell. Below this the shell leaks; above it, its surface is too blurred.
COVER = 1.82


def main() -> None:
    for level in range(1, 11):
        sphere = osk.Domain(osk.BOUNDARY_OPEN, np.inf, np.inf, 1, 2)
        sphere.add_sphere([0, 0, 0], 1, 2, level)
        points = sphere.get_beads(0, sphere.count(osk.COUNT_BEADS)).xyz
        points /= np.linalg.norm(points, axis=1).max()
        # In steady translation only the two outer shells bear any force to speak of.
        outer = 10 * level**2 + 2
        points = points[-(outer + 10 * (level - 1) ** 2 + 2) :]
        radius = (COVER / outer) ** 0.5
        sphere.clear()
        sphere.set_tolerance(1e-6)
        sphere.add_beads(points, radius)
        body = sphere.add_rigid_body(range(len(points)))
        shrink = 6 * np.pi / sphere.body_resistance(0, body)[0, 0].real
        print(f"    [{shrink:.6f}, {shrink * radius:.6f}],", flush=True)


if __name__ == "__main__":
    main()
