"""Bytes, pickles and other processes. The stored samples were written once, and must always open."""

import multiprocessing
import pickle

import numpy as np
import oscistokes as osk
import pytest

from tests.support import ROOT

pytestmark = pytest.mark.filterwarnings("ignore::oscistokes.ResultWarning")
SAMPLES = ROOT / "tests/data/saved"
OMEGA = 0.3
POINTS = [[3, 4, 5], [20, 5, 2.2]]


def everything():
    """One part of every kind. The samples were made from this, so it must not change."""
    domain = osk.Domain(osk.BOUNDARY_WALL, 40, 30, 1, 2)
    domain.set_maxwell_viscosity(1, [0.5], [2])
    domain.set_wall_velocity([0.6, 0.8])
    domain.add_beads([[1, 0.5, 1.2], [2.5, 1, 2.4], [2, 3, 2], [39, 2, 3]], 0.6, excess_mass=0.8)
    trimer = domain.add_rigid_body([1, 2, 3])
    domain.add_springs([0, 1], 3, rest_length=1.5)
    domain.add_linkers(0, [0, 0], 5)
    domain.add_traps(0, [1, 2, 3])
    domain.add_blocks([0, 2], friction=np.eye(3), relaxation_time=2)
    domain.add_chain([10, 20, 2], [10, 24, 2], 3, 0.6, 0.1, 2)
    domain.add_elastic_sphere([30, 20, 5], 2, 3, 1, osk.CONSTRUCTION_SHELL, 4)
    rod = domain.add_rod([10, 10, 5], [13, 10, 5], 2, 3, 1)
    domain.add_body_traps(rod, [1, 1, 1, 2, 2, 2])
    domain.add_body_springs(rod, [10, 10, 3], trimer, [2, 3, 2], 2)
    sphere = domain.add_exact_sphere([20, 5, 2.5], 1.5, 3)
    domain.set_sphere_interior(sphere, 20, 1)
    domain.set_sphere_membrane(sphere, [1, 2, 0.1])
    domain.set_contact_radius(sphere, 1)
    domain.turn_body(sphere, [0, 0, 0.4])
    domain.add_contacts(sphere, [1, 2, 3, 4])
    domain.set_tolerance(1e-3)
    domain.set_product_limit(500)
    return domain


def drop():
    domain = osk.Domain(osk.BOUNDARY_WALL, np.inf, np.inf, 1, 2)
    domain.set_sphere_tension(domain.add_exact_sphere([0, 0, 2], 1, 3), 0.7)
    return domain


def rocking():
    domain = osk.Domain(osk.BOUNDARY_WALL, np.inf, np.inf, 1, 2)
    contact = domain.add_contacts(domain.add_exact_sphere([0, 0, 1.5], 1, 3), [50, 60, 70, 80])
    domain.set_contact_power_law(contact, 2, [0.1, 0.2, 0.3, 0.4])
    return domain


def tethers():
    return osk.ensemble_tethers([[1, 0, 2], [0, 1, 3]], [1, 2])


def four_frames():
    mean = osk.Mean(5e6, [3, 5])
    for frame in range(4):
        mean.add_shifts([-10 - frame, -9], [1e-6, 2e-6 * frame])
    return mean


def dimer():
    domain = osk.Domain(osk.BOUNDARY_WALL, 9, 7, 1, 2)
    domain.add_beads([[1, 0.5, 1.2], [2.5, 1, 2.4]], 0.6)
    domain.add_blocks([0, 1], friction=np.eye(3))
    domain.add_linkers(0, [0, 0], 5)
    return domain


def doubled(omega, blocks):
    return 2 * blocks


def solved(domain):
    return domain.solve(OMEGA)


@pytest.fixture(scope="module")
def solution():
    return everything().solve(OMEGA)


def test_a_pickled_domain_and_solution_give_the_same_bits(solution):
    again = pickle.loads(pickle.dumps(everything())).solve(OMEGA)
    copied = pickle.loads(pickle.dumps(solution))
    for other in again, copied:
        assert other.load() == solution.load()
        assert np.array_equal(other.velocities(), solution.velocities())
        assert np.array_equal(other.mass_gradient(), solution.mass_gradient())
        assert np.array_equal(other.flow(POINTS, True).velocity, solution.flow(POINTS, True).velocity)


def is_kept(old, new, added):
    """Whether all that is within the old frame is in the new one, in its order, with so many bytes added."""
    rest = iter(new[20:-4])
    return len(new) == len(old) + added and all(byte in rest for byte in old[20:-4])


def test_the_samples_of_version_1_open_whole(solution):
    def sample(name):
        saved = (SAMPLES / f"{name}_v1.osk").read_bytes()
        handle = getattr(osk, f"{name}_from_bytes")(saved)
        # The sphere has gained a flag for its tension, and its contact one for a power law.
        # A solution has gained the first, that gradient and its device.
        added = {"domain": 1 + 1, "solution": 1 + 16 + 1}.get(name, 0)
        assert is_kept(saved, handle.to_bytes(), added)
        return handle

    # Two solves may each be off by ten tolerances, if a later release solves in another way.
    for stored in sample("domain").solve(OMEGA), sample("solution"):
        assert stored.load() == pytest.approx(solution.load(), rel=2e-2)
        assert np.allclose(
            stored.flow(POINTS, True).velocity, solution.flow(POINTS, True).velocity, atol=2e-2
        )
    by_tension = sample("solution").tension_gradient(2)
    assert by_tension == pytest.approx(solution.tension_gradient(2), rel=2e-2) and by_tension != 0
    assert (
        dimer().ensemble_load(sample("ensemble"), OMEGA).load == dimer().ensemble_load(tethers(), OMEGA).load
    )
    assert np.allclose(sample("mean").shifts(), four_frames().shifts(), rtol=1e-12, atol=0)
    pickled = pickle.loads((SAMPLES / "domain_v1.pickle").read_bytes())
    assert pickled.solve(OMEGA).load() == dimer().solve(OMEGA).load()


def test_the_sample_of_version_2_still_says_where_it_ran():
    """It is the dimer's solution, from the stand-in for a GPU."""
    saved = (SAMPLES / "solution_v2.osk").read_bytes()
    stored = osk.solution_from_bytes(saved)
    assert is_kept(saved, stored.to_bytes(), 0) and stored.device() == osk.DEVICE_CUDA
    assert stored.load() == pytest.approx(solved(dimer()).load(), rel=2e-3)


def test_the_samples_with_a_tension_open_whole():
    saved = [(SAMPLES / name).read_bytes() for name in ("domain_v2.osk", "solution_v3.osk")]
    domain, stored, fresh = osk.domain_from_bytes(saved[0]), osk.solution_from_bytes(saved[1]), solved(drop())
    assert is_kept(saved[0], domain.to_bytes(), 0) and stored.to_bytes() == saved[1]
    assert solved(domain).load() == fresh.load()
    assert stored.tension_gradient(0) == pytest.approx(fresh.tension_gradient(0), rel=2e-3)


def test_the_sample_with_a_power_law_opens_whole():
    saved = (SAMPLES / "domain_v3.osk").read_bytes()
    domain = osk.domain_from_bytes(saved)
    assert domain.to_bytes() == saved and solved(domain).load() == solved(rocking()).load()


def test_workers_take_domains_and_return_solutions_and_errors():
    domain = dimer()
    domain.set_block_callback(doubled)
    domain.set_progress(lambda progress: True)
    with multiprocessing.get_context("spawn").Pool(1) as pool:
        assert pool.apply(solved, [domain]).load() == domain.solve(OMEGA).load() != solved(dimer()).load()
        with pytest.raises(osk.Error, match="omega"):
            pool.apply(domain.solve, [-1])


def test_bytes_alone_do_not_solve_without_their_block_callback():
    domain = dimer()
    domain.set_block_callback(doubled)
    loaded = osk.domain_from_bytes(bytearray(domain.to_bytes()))
    with pytest.raises(osk.Error, match="set it again"):
        solved(loaded)
    loaded.set_block_callback(None)
    assert solved(loaded).load() == solved(dimer()).load()


def test_a_mean_goes_on_after_a_restart():
    released = osk.mean_from_bytes((SAMPLES / "mean_v1.osk").read_bytes())
    means = [four_frames(), pickle.loads(pickle.dumps(released))]
    for mean in means:
        mean.add_shifts([-14, -9], [1e-6, 8e-6])
    assert means[1].counts().n_frames == 5 and means[1].shifts().df_per_n[0] == -12
    assert np.array_equal(*(pickle.loads(pickle.dumps(mean.shifts())) for mean in means))


def test_what_cannot_be_pickled_says_so():
    with pytest.raises(TypeError, match="Analysis cannot be pickled"):
        pickle.dumps(osk.Analysis(osk.SAMPLE_FILM))
