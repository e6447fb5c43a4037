"""The library in other people's processes."""

import importlib.util
import sys
from pathlib import Path

import numpy as np
import pytest

from tests.support import CC, LIB, LINK, ROOT, VALGRIND, missing, run, table

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="these checks use glibc and /proc")


@pytest.fixture(scope="module")
def guest(tmp_path_factory):
    program = tmp_path_factory.mktemp("guest") / "guest"
    run(*CC, Path(__file__).with_name("guest.c"), "-ldl", "-lpthread", "-o", program)
    return program


@pytest.mark.parametrize("check", ["fork", "reloading", "separate_domains", "one_domain", "cycles"])
def test_guest(guest, check):
    assert (
        run(guest, LIB / "liboscistokes.so", check, GLIBC_TUNABLES="glibc.malloc.tcache_count=0")
        == "passed\n"
    )


@pytest.mark.parametrize("name", ["tethered_protein", "tether", "fit_tether"])
def test_valgrind_is_clean(tmp_path, name):
    """`make valgrind` covers the slower examples too."""
    run(*CC, ROOT / f"examples_c/{name}.c", *LINK, "-o", tmp_path / name)
    assert run(*VALGRIND, tmp_path / name)


@pytest.mark.parametrize("when", ["early", "late"])
def test_the_host_outlives_a_limit_on_its_address_space(tmp_path, when):
    run(*CC, Path(__file__).with_name("cramped.c"), *LINK, "-o", tmp_path / "cramped")
    outputs = [run(tmp_path / "cramped", megabytes, when).split() for megabytes in (5, 12, 30, 70, 200)]
    assert all(words[-2:] == ["6", "alive"] for words in outputs)
    assert outputs[0][1:4] == ["6"] * 3 and outputs[-1][1:9] == ["0"] * 8


def test_lammps_frames_and_the_same_over_mpi_ranks(tmp_path):
    if not importlib.util.find_spec("lammps"):
        missing("LAMMPS")
    make = ["make", "-s", "-C", ROOT, f"BUILD={tmp_path}"]
    run(*make, tmp_path / "lammps_brush", tmp_path / "mpi_frames")
    printed = run(tmp_path / "lammps_brush", tmp_path / "frames", 12)
    one, two = (run("mpiexec", "-n", ranks, tmp_path / "mpi_frames", tmp_path / "frames") for ranks in (1, 2))
    assert printed == one == two
    averages = table(printed)
    assert list(averages) == [3, 7, 11]
    for df, df_error, dd, dd_error, independent in averages.values():
        assert 0 < df_error < -0.05 * df and 0 < dd_error < 0.2 * dd and 1 <= independent <= 12

    # Equipartition: a bond of 100 kT per squared length varies by a tenth of it.
    bonds = np.diff(np.fromfile(tmp_path / "frames").reshape(-1, 20, 3), axis=1)
    assert (np.linalg.norm(bonds, axis=2) / 2e-9).std() == pytest.approx(0.1, rel=0.2)
