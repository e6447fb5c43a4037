"""Running programs, and checking the tethered protein that they print."""

import os
import shutil
import subprocess
from math import pi
from pathlib import Path

import pytest

from tools.data import reference_case

ROOT = Path(__file__).resolve().parent.parent
LIB = Path(os.environ["OSCISTOKES_LIB"])
WARNINGS = ["-Wall", "-Wextra", "-Werror", "-pedantic"]
CC = ["cc", "-std=c99", "-O1", *WARNINGS, f"-I{ROOT}/include"]
LINK = [f"-L{LIB}", f"-Wl,-rpath,{LIB}", "-loscistokes", "-lm"]
VALGRIND = ["valgrind", "-q", "--error-exitcode=1", "--leak-check=full"]


def missing(name):
    """CI has every toolchain; elsewhere a missing one is skipped by name."""
    (pytest.fail if os.environ.get("CI") else pytest.skip)(f"{name} is not installed")


def need(*programs):
    for program in programs:
        if not shutil.which(program):
            missing(program)


def run(*command, cwd=None, status=0, timeout=900, **variables):
    """The program's output. A variable given as None is removed."""
    need(*[word for word in command[:1] if isinstance(word, str)])
    env = {name: str(value) for name, value in (os.environ | variables).items() if value is not None}
    done = subprocess.run(
        list(map(str, command)), cwd=cwd, env=env, capture_output=True, encoding="utf-8", timeout=timeout
    )
    assert done.returncode == status, done.stdout + done.stderr
    return done.stderr if status else done.stdout


def table(output):
    rows = [line.split() for line in output.splitlines()]
    return {int(row[0]): [float(x) for x in row[1:]] for row in rows if row and row[0].isdigit()}


def check_protein(output):
    rows = table(output)
    assert list(rows) == [3, 5, 7, 9, 11, 13]
    for n in (3, 7, 13):
        case = reference_case(f"protein_globule_n{n}")
        shift = -5e6 * complex(*case["load"]) / (case["box"][0] * case["box"][1] * pi * 8.8e6)
        dissipation = 2e6 * shift.real / (n * 5e6)
        assert rows[n] == pytest.approx(
            [shift.imag / n, dissipation, -dissipation * n / shift.imag], rel=1e-3
        )
