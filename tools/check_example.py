"""Checks what builds of the tethered-protein example print against the reference loads."""

import subprocess
import sys
from math import pi

from tools.library import reference_case

F0, Z_Q = 5e6, 8.8e6


def check(program: str) -> None:
    output = subprocess.run([program], capture_output=True, text=True, check=True).stdout
    rows = {int(row[0]): [float(x) for x in row[1:]] for row in map(str.split, output.splitlines()[2:])}
    if list(rows) != [3, 5, 7, 9, 11, 13]:
        sys.exit(f"{program} printed the overtones {list(rows)}")
    for n in (3, 7, 13):
        case = reference_case(f"protein_globule_n{n}")
        shift = -F0 * complex(*case["load"]) / (case["box"][0] * case["box"][1] * pi * Z_Q)
        dissipation = 2e6 * shift.real / (n * F0)
        expected = [shift.imag / n, dissipation, -dissipation * n / shift.imag]
        if any(abs(found / exact - 1) > 1e-3 for found, exact in zip(rows[n], expected, strict=True)):
            sys.exit(f"{program}, overtone {n}: {rows[n]} instead of {expected}")
    print(f"{program} agrees with the references")


if __name__ == "__main__":
    for argument in sys.argv[1:]:
        check(argument)
