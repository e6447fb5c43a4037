"""Where work runs. A GPU that is slow, small or full never turns a solvable problem into an error."""

from math import inf, pi

import numpy as np
import oscistokes as osk
import pytest

from benches import systems
from tests.cuda.domains import OMEGA, error, layer, on_gpu, positions, random_forces, using

pytestmark = pytest.mark.filterwarnings("ignore::oscistokes.ResultWarning")


def ran_on(domain, forces):
    """The device of a product on that layer, which must be right."""
    exact = using(layer(600, 50), osk.ENGINE_SPLIT, 1e-5).mobility_apply(OMEGA, forces)
    assert error(domain.mobility_apply(OMEGA, forces), exact) <= 1e-3
    return domain.last_device()


def test_a_lone_sphere_in_a_wide_box_stays_on_the_cpu():
    domain = osk.Domain(osk.BOUNDARY_WALL, 1e-6, 1e-6, 1e-3, 1e3)
    domain.add_sphere([0, 0, 5e-9], 5e-9, 1e3, 2, osk.MOTION_WITH_WALL)
    gpu, omega = on_gpu(domain, osk.ENGINE_AUTO), 2 * pi * 35e6
    solution = gpu.solve(omega)
    assert solution.device() == osk.DEVICE_CPU and solution.load() == domain.solve(omega).load()
    assert gpu.estimate_device(omega) == (osk.DEVICE_CPU, 0)


def test_what_no_engine_can_do_on_a_gpu_stays_on_the_cpu():
    unbounded = osk.Domain(osk.BOUNDARY_WALL, inf, inf, 1, 2)
    unbounded.add_beads([0, 0, 2], 1, 1)
    spheres = osk.Domain(osk.BOUNDARY_WALL, 9, 9, 1, 2)
    spheres.add_exact_sphere([0, 0, 2], 1, 3)
    for domain, engine in (
        (unbounded, osk.ENGINE_AUTO),
        (layer(4, 9), osk.ENGINE_PAIR),
        (spheres, osk.ENGINE_SPLIT),
    ):
        solution = on_gpu(domain, engine).solve(OMEGA)
        assert solution.device() == osk.DEVICE_CPU
        assert solution.load() == using(domain, engine).solve(OMEGA).load()


def test_many_dilute_beads_take_little_of_the_device():
    domain = on_gpu(systems.tethered(1, 10_000, 3000), osk.ENGINE_AUTO)
    device, device_bytes = domain.estimate_device(systems.LAYER_OMEGA)
    assert domain.estimate(systems.LAYER_OMEGA).chosen_engine == osk.ENGINE_SPLIT
    assert device == osk.DEVICE_CUDA and device_bytes < 1e9


def test_the_automatic_choice_follows_the_device_s_speed(machine):
    crowd, few = systems.layer(1, 1)[0], layer(3, 9)
    assert on_gpu(crowd, osk.ENGINE_AUTO).estimate_device(OMEGA).device == osk.DEVICE_CUDA
    assert on_gpu(few, osk.ENGINE_AUTO).solve(OMEGA).device() == osk.DEVICE_CPU
    machine["multiprocessors"], machine["double_penalty"] = 1, 64
    assert on_gpu(crowd, osk.ENGINE_AUTO).estimate_device(OMEGA).device == osk.DEVICE_CPU


@pytest.mark.parametrize("engine", [osk.ENGINE_AUTO, osk.ENGINE_SPLIT, osk.ENGINE_GRID])
@pytest.mark.parametrize("shortage", [("memory_of_others", 4e10 - 1e6), ("largest_allocation", 1e5)])
def test_a_device_with_no_room_leaves_the_work_to_the_cpu(machine, engine, shortage):
    domain, forces = on_gpu(layer(600, 50), engine, 1e-3), random_forces(600)
    machine[shortage[0]] = shortage[1]
    assert ran_on(domain, forces) == osk.DEVICE_CPU
    assert domain.solve(OMEGA).device() == osk.DEVICE_CPU
    machine.restore()
    domain.set_positions(0, positions(domain) + [1, 0, 0])
    assert ran_on(domain, forces) == osk.DEVICE_CUDA


@pytest.mark.parametrize(
    "shortage",
    [
        "context_bytes",
        "module_bytes",
        "plan_bytes",
        "first_transform_bytes",
        "largest_allocation",
        "address_space",
    ],
)
def test_a_full_device_can_be_selected_and_is_used_once_it_has_room(machine, shortage):
    plain, forces = using(layer(3, 9), osk.ENGINE_GRID, 1e-2), random_forces(3)
    machine[shortage] = inf if shortage.endswith("_bytes") else 0
    domain = on_gpu(plain, osk.ENGINE_GRID)
    assert np.array_equal(domain.mobility_apply(OMEGA, forces), plain.mobility_apply(OMEGA, forces))
    assert domain.last_device() == osk.DEVICE_CPU
    machine.restore()
    assert domain.solve(OMEGA).device() == osk.DEVICE_CUDA
    # A new shape of grid needs a new transform.
    machine[shortage] = inf if shortage.endswith("_bytes") else 0
    domain.set_box(14, 9)
    is_needed_again = shortage in ("plan_bytes", "first_transform_bytes", "largest_allocation")
    assert domain.solve(OMEGA).device() == (osk.DEVICE_CPU if is_needed_again else osk.DEVICE_CUDA)


def test_a_device_that_was_full_must_still_pass_its_check(machine):
    machine["memory_of_others"] = machine["memory"]
    domain = on_gpu(layer(3, 9))
    machine["memory_of_others"], machine["noise"] = 0, 0.1
    with pytest.raises(osk.Error, match="disagrees with the CPU"):
        domain.solve(OMEGA)


def test_domains_share_one_pool(machine):
    """Twenty pools would exhaust the address space, and here even two."""
    machine["address_space"] = 2 * machine["memory"]
    domains = [on_gpu(layer(3, 9), osk.ENGINE_GRID, 1e-2) for _ in range(2)]
    domains += [domain.copy() for domain in 10 * domains]
    for domain in domains:
        domain.mobility_apply(OMEGA, random_forces(3))
        assert domain.last_device() == osk.DEVICE_CUDA
    del domains[0]
    assert domains[0].solve(OMEGA).device() == osk.DEVICE_CUDA


def test_a_small_device_gets_a_smaller_split(machine):
    domain = on_gpu(systems.brush(1, 5000))
    roomy = domain.estimate_device(systems.BRUSH_OMEGA).bytes
    machine["memory"] = 0.95 * roomy
    device, device_bytes = domain.estimate_device(systems.BRUSH_OMEGA)
    assert device == osk.DEVICE_CUDA and device_bytes <= 0.95 * roomy


def test_the_memory_limit_counts_the_host_alone(machine):
    domain = on_gpu(layer(40, 70), osk.ENGINE_GRID, 1e-2)
    host_bytes, machine["peak_bytes"] = domain.estimate(OMEGA).bytes, 0
    domain.set_memory_limit(host_bytes)
    assert domain.solve(OMEGA).device() == osk.DEVICE_CUDA
    assert 5 * host_bytes < machine["peak_bytes"] <= domain.estimate_device(OMEGA).bytes


@pytest.mark.parametrize("has_pools", [1, 0])
def test_memory_just_freed_is_not_counted_as_taken(machine, has_pools):
    machine["has_pools"] = has_pools
    domain = on_gpu(layer(3, 60), osk.ENGINE_GRID, 1e-2)
    machine["memory"] = 1 + domain.estimate_device(OMEGA).bytes
    for omega in OMEGA, 0.9 * OMEGA, 0.8 * OMEGA:
        domain.set_positions(0, positions(domain) + [1, 0, 0])
        assert domain.solve(omega).device() == osk.DEVICE_CUDA
    domain = domain.copy()
    assert domain.solve(OMEGA).device() == osk.DEVICE_CUDA


def test_a_domain_gives_up_what_it_keeps_before_it_leaves_the_device(machine):
    domain, forces = on_gpu(layer(3, 180, top=20), osk.ENGINE_GRID, 1e-2), random_forces(3)
    machine["peak_bytes"] = 0
    domain.mobility_apply(OMEGA, forces)
    assert machine["peak_bytes"] > 1e8, "more than the estimate's spare room"
    on_gpu(layer(2, 9))
    assert 6e7 < machine["threshold"] - machine["peak_bytes"] <= 2**27, "the pool may keep some beyond that"
    machine["memory"] = 1.8 * machine["peak_bytes"]
    domain.set_tolerance(0.9e-2)
    domain.mobility_apply(OMEGA, forces)
    assert domain.last_device() == osk.DEVICE_CUDA


def test_many_vectors_go_one_by_one_if_there_is_no_room_for_more(machine):
    domain, forces = on_gpu(layer(20, 30), tolerance=1e-2), random_forces(3, 20)
    alone = [domain.mobility_apply(OMEGA, vector) for vector in forces]
    machine["largest_allocation"] = 0
    assert np.array_equal(domain.mobility_apply_many(OMEGA, forces), alone)


def test_going_back_to_the_cpu_frees_the_device(machine):
    domain, before = on_gpu(layer(20, 30), tolerance=1e-2), machine["expected_things"]
    domain.solve(OMEGA)
    assert machine.live_things() > before
    domain.set_device(osk.DEVICE_CPU)
    assert machine.live_things() == before and domain.solve(OMEGA).device() == osk.DEVICE_CPU
