"""The split and grid engines on the device keep the promise, and match the CPU's."""

import os
import pickle

import numpy as np
import oscistokes as osk
import pytest

from benches import systems
from tests.cuda.domains import OMEGA, crowd, error, from_case, layer, on_gpu, positions, random_forces, using
from tools.data import reference_cases

pytestmark = pytest.mark.filterwarnings("ignore::oscistokes.ResultWarning")
PERIODIC = [case for case in reference_cases() if case.get("box")]
SEEDS = range(*map(int, os.environ.get("SEEDS", "0..14").split("..")))
# Enough beads for single precision.
MANY = 600
FEW = 12


def result(domain, case):
    """A case's mobility, or its load."""
    if "load" in case:
        return domain.solve_iterative(case["omega"]).load()
    return domain.mobility_matrix(case["omega"]).ravel()


@pytest.mark.parametrize("case", PERIODIC, ids=lambda case: case["name"])
def test_the_split_engine_keeps_the_promise_on_the_reference_cases(case):
    exact = np.ravel(case.get("load") or case["mobility"]).view(complex)
    # The stand-in is slow, so only the small cases are solved finely.
    for tolerance in [1e-2, 1e-4, 1e-7] if len(case["radius"]) <= 4 else [1e-3]:
        domain = on_gpu(from_case(case), tolerance=tolerance)
        assert error(result(domain, case), exact) <= (10 if "load" in case else 1) * tolerance
        assert domain.last_device() == osk.DEVICE_CUDA


@pytest.mark.parametrize(
    "case", [case for case in PERIODIC if len(case["radius"]) <= 4], ids=lambda case: case["name"]
)
def test_the_grid_engine_gives_the_cpu_s_digits_on_the_reference_cases(case):
    domain = on_gpu(from_case(case), osk.ENGINE_GRID, 1e-3)
    assert error(result(domain, case), result(using(from_case(case), osk.ENGINE_GRID, 1e-3), case)) < 1e-10
    assert domain.last_device() == osk.DEVICE_CUDA


@pytest.mark.parametrize("seed", SEEDS)
def test_a_crowd_s_entries_keep_the_promise_and_match_the_cpu_s(seed, stand_in):
    (domain, omega), tolerance = crowd(seed), [1e-2, 1e-4, 1e-4, 1e-5, 1e-7, 1e-3, 1e-6][seed % 7]
    if stand_in:
        stand_in["seed"] = seed
    columns = [0, 8, 13]
    forces = np.eye(450, dtype=complex)[columns].reshape(-1, 150, 3)
    # The first few are too few for any table, so their own matrix is integrated directly.
    exact = using(crowd(seed, FEW)[0], osk.ENGINE_PAIR, 1e-8).mobility_matrix(omega)
    gpu = on_gpu(domain, tolerance=tolerance)
    found = gpu.mobility_apply_many(omega, forces)
    on_cpu = using(domain, osk.ENGINE_SPLIT, tolerance).mobility_apply_many(omega, forces)
    allowed = tolerance * np.abs(exact).max()
    assert gpu.last_device() == osk.DEVICE_CUDA
    assert np.abs(found[:, :FEW].reshape(len(columns), -1) - exact[columns]).max() <= allowed
    assert np.abs(found - on_cpu).max() <= allowed


@pytest.mark.parametrize("seed", range(1, 9))
def test_random_grids_give_the_cpu_s_digits(seed, stand_in):
    random, is_peskin = np.random.default_rng(seed), seed % 2 == 1
    sides, count = np.exp(random.uniform(np.log(4 if is_peskin else 1), np.log(25), 2)), 30
    domain = osk.Domain(osk.BOUNDARY_OPEN if seed % 3 == 0 else osk.BOUNDARY_WALL, *sides, 1, 2)
    xyz = random.uniform(0, [*sides, random.uniform(1, 25)], (count, 3))
    xyz[0] = sides[0], 0, 0
    domain.add_beads(xyz + [0, 0, 9 * (seed % 4 == 0)], 1 if is_peskin else random.uniform(1, 3, count))
    domain.set_kernel(osk.KERNEL_PESKIN3 if is_peskin else osk.KERNEL_GAUSSIAN)
    if seed % 5 == 4:
        domain.set_complex_viscosity(1 + 8j)
    if stand_in:
        stand_in["seed"] = seed // 2
    omega, tolerance, forces = 10 ** random.uniform(-4, 2), 10 ** random.uniform(-6, -2), random_forces(count)
    expected = using(domain, osk.ENGINE_GRID, tolerance).mobility_apply(omega, forces)
    assert error(on_gpu(domain, osk.ENGINE_GRID, tolerance).mobility_apply(omega, forces), expected) < 1e-10


@pytest.mark.parametrize("engine", [osk.ENGINE_SPLIT, osk.ENGINE_GRID])
@pytest.mark.parametrize(
    ("boundary", "top"), [(osk.BOUNDARY_WALL, 6), (osk.BOUNDARY_WALL, 0.01), (osk.BOUNDARY_OPEN, 30)]
)
def test_single_precision_keeps_the_promise_for_forces_of_any_size(engine, boundary, top):
    domain, forces = layer(MANY, 50, top, boundary=boundary), random_forces(MANY)
    exact, gpu = (
        using(domain, osk.ENGINE_GRID, 1e-7).mobility_apply(OMEGA, forces),
        on_gpu(domain, engine, 1e-4),
    )
    for size in 1e-50, 1e50:
        assert error(gpu.mobility_apply(OMEGA, size * forces), size * exact) <= 1e-4


@pytest.mark.parametrize(
    ("count", "tolerance", "kernel"), [(MANY, 1e-3, "single"), (200, 1e-3, "mixed"), (200, 1e-6, "double")]
)
def test_each_precision_is_assembled_on_the_device_and_no_order_of_threads_changes_a_bit(
    machine, count, tolerance, kernel
):
    domain, forces = on_gpu(layer(count, 100), tolerance=tolerance), random_forces(count)
    machine["bus_bits"], machine["multiprocessors"] = 64, 2
    domain.set_cuda_device(0)
    counters = [f"launches of {name}" for name in ("list_pairs", f"add_near_{kernel}")]
    before, products = [machine[name] for name in counters], []
    for machine["seed"] in range(3):
        products.append(domain.copy().mobility_apply(OMEGA, forces).tobytes())
    assert len(set(products)) == 1
    assert [machine[name] for name in counters] == [launches + 3 for launches in before]


@pytest.mark.parametrize("radius", [1, np.linspace(1, 1.5, 200)], ids=["one radius", "many radii"])
def test_the_product_is_symmetric_and_each_of_many_vectors_has_its_own_bits(radius):
    domain, forces = on_gpu(layer(200, 60, radius=radius), tolerance=1e-3), random_forces(3, 200)
    together = domain.mobility_apply_many(OMEGA, forces)
    assert np.array_equal(together, [domain.mobility_apply(OMEGA, vector) for vector in forces])
    assert np.sum(forces[0] * together[1]) == pytest.approx(np.sum(forces[1] * together[0]), rel=1e-11)


def test_a_warm_product_moves_only_vectors_and_many_share_their_launches(machine):
    domain, forces = on_gpu(layer(100, 50), tolerance=1e-2), random_forces(5, 100)

    def traffic(vectors):
        counters = "allocations", "bytes_copied", "launches"
        before = np.array([machine[name] for name in counters])
        domain.mobility_apply_many(OMEGA, vectors)
        return list([machine[name] for name in counters] - before)

    traffic(forces)
    assert traffic(forces[:1]) == [0, 2 * forces[0].nbytes, 4]
    assert traffic(forces) == [0, 2 * forces.nbytes, 4]


def test_a_new_frame_sends_no_blocks_and_gives_the_bits_of_a_fresh_domain(machine):
    domain, forces = on_gpu(layer(MANY, 70), tolerance=1e-3), random_forces(MANY)
    domain.mobility_apply(OMEGA, forces)
    domain.set_positions(0, positions(domain)[::-1] + [3, 5, 0])
    before = {
        name: machine[name]
        for name in ("bytes_copied", "module_changes", "plans_made", "launches of list_pairs")
    }
    moved = domain.mobility_apply(OMEGA, forces)
    sent, modules, plans, listings = (machine[name] - count for name, count in before.items())
    # Each bead has dozens of pairs, and five of them would take this much.
    assert sent < MANY * 5 * 2 * 52
    assert (modules, plans, listings) == (0, 0, 1)
    assert np.array_equal(moved, domain.copy().mobility_apply(OMEGA, forces))


def test_a_brush_s_overtones_match_the_cpu_s(stand_in):
    brush, overtones = systems.brush(1, 25), [3, 7]
    gpu = on_gpu(brush, tolerance=1e-3)
    listings = stand_in and stand_in["launches of list_pairs"]
    found = gpu.qcm_sweep(systems.BRUSH_F0, overtones)
    exact = using(brush, osk.ENGINE_SPLIT, 1e-5).qcm_sweep(systems.BRUSH_F0, overtones)
    assert error(found.df + 1j * found.dgamma, exact.df + 1j * exact.dgamma) <= 1e-2
    assert gpu.last_device() == osk.DEVICE_CUDA
    assert not stand_in or stand_in["launches of list_pairs"] == listings + 1, (
        "slow flows share their near field"
    )


@pytest.mark.parametrize("noise", [0, 1])
def test_a_solve_is_in_single_precision_unless_that_stalls(machine, noise):
    domain = on_gpu(layer(MANY, 30, top=2), tolerance=1e-2)
    domain.set_product_limit(12)
    exact, counters = using(layer(MANY, 30, top=2), osk.ENGINE_GRID, 1e-5).solve(OMEGA), ("single", "double")
    machine["noise"], before = noise, [machine[f"launches of spread_{kind}"] for kind in counters]
    solution = domain.solve_iterative(OMEGA)
    single, double = [machine[f"launches of spread_{kind}"] for kind in counters] - np.array(before)
    assert solution.load() == pytest.approx(exact.load(), rel=1e-2)
    assert single > 0 and (double > 0) == (noise > 0) and solution.products() == single + double


def test_a_solve_that_gives_up_in_double_precision_is_not_repeated(machine):
    domain = on_gpu(systems.tethered(1, 40, 10), tolerance=1e-4)
    domain.set_product_limit(2)
    before = machine["launches of spread_double"]
    with pytest.raises(osk.Error, match="after 2 products"):
        domain.solve_iterative(OMEGA)
    assert machine["launches of spread_double"] == before + 2


def test_beads_beside_an_exact_sphere_and_the_flow_around_them():
    domain, points = layer(12, 30, top=3), [[3, 4, 5], [20, 5, 1]]
    domain.add_exact_sphere([15, 12, 9], 2, 3)
    found, exact = (
        on_gpu(domain, tolerance=1e-3).solve(OMEGA),
        using(domain, osk.ENGINE_PAIR, 1e-6).solve(OMEGA),
    )
    assert found.device() == osk.DEVICE_CUDA
    assert found.load() == pytest.approx(exact.load(), rel=1e-2)
    assert error(found.flow(points).velocity, exact.flow(points).velocity) <= 1e-2


@pytest.mark.parametrize("engine", [osk.ENGINE_SPLIT, osk.ENGINE_GRID])
def test_beads_that_all_sit_on_the_wall_do_not_move(engine):
    assert not on_gpu(layer(5, 40, top=0), engine).mobility_apply(OMEGA, random_forces(5)).any()
    assert on_gpu(osk.Domain(osk.BOUNDARY_WALL, 9, 9, 1, 2), engine).solve(OMEGA).load() == 0


def test_a_saved_solution_still_says_where_it_ran():
    solution = on_gpu(layer(3, 10)).solve(OMEGA)
    assert pickle.loads(pickle.dumps(solution)).device() == solution.device() == osk.DEVICE_CUDA
