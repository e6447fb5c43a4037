"""The Python package."""

import copy
import functools
import gc
import os
import runpy
import signal
import threading

import matplotlib
import numpy as np
import oscistokes as osk
import pytest
from oscistokes import _callbacks

from tests.support import ROOT, check_protein


def dimer():
    domain = osk.Domain(osk.BOUNDARY_WALL, 9, 7, 1, 2)
    domain.add_beads([[1, 0.5, 1.2], [2.5, 1, 2.4]], 0.6, excess_mass=[0.8, 0.3])
    domain.add_springs([0, 1], 3)
    domain.add_linkers(0, [0, 0], 5)
    return domain


def test_example(capsys):
    runpy.run_path(ROOT / "bindings/python/tethered_protein.py")
    check_protein(capsys.readouterr().out)


def test_arrays_of_any_layout():
    domain = osk.Domain(osk.BOUNDARY_OPEN, np.inf, np.inf, 1, 1)
    xyz = np.asfortranarray([[0, 0, 0], [1e7, 2, 3]], np.float32)
    assert domain.add_beads(xyz[::-1], 2) == 0 and domain.add_beads([], []) == 2
    assert (domain.get_beads(0, 2).xyz == xyz[::-1]).all()
    forces = np.array([[1, 2j, 3], [4, 5, 6j]])
    assert domain.mobility_apply(0, forces) == pytest.approx(forces / (12 * np.pi), rel=1e-4)
    assert domain.mobility_matrix(0) == pytest.approx(np.eye(6) / (12 * np.pi), abs=3e-6)
    assert domain.get_cell() == (osk.BOUNDARY_OPEN, np.inf, np.inf)


def test_outputs_size_themselves():
    domain = dimer()
    body = domain.add_sphere([6, 4, 3], 1, 2, level=1)
    domain.add_contacts(body, [1, 2, 3, 4])
    solution = domain.solve(0.3)
    assert list(domain.get_body_beads(body)) == list(range(2, 15))
    assert solution.gradient_counts() == (1, 1, 1) and solution.contact_gradient().d_stiffness.shape == (1, 4)
    assert solution.bodies().force[0] == pytest.approx(solution.induced_forces()[2:].sum(0))
    assert np.concatenate(domain.get_linker_ends(0, 1), 1).tolist() == [[1, 0.5, 1.2, 0, 0]]


def test_ensembles_and_fits():
    domain = dimer()
    frames = osk.ensemble_frames([domain.get_beads(0, 2).xyz] * 3, relax=False)
    shifts = domain.ensemble_sweep(frames, 0.01, [3, 5], z_q=1)
    assert shifts.dd == pytest.approx(domain.qcm_sweep(0.01, [3, 5], z_q=1).dd)
    fit = osk.Fit(0.01, osk.CONVENTION_PER_OVERTONE, 1, [3, 5], shifts.df_per_n, 1e-8, shifts.dd, 1e-6, z_q=1)
    fit.add_parameter(osk.QUANTITY_LINKER_STIFFNESS, 0, start=3)
    fit.run(domain)
    assert fit.counts() == (2, 1) and fit.residuals().residuals.shape == (2, 2)
    assert fit.parameters().values == pytest.approx([5], rel=1e-3)


@pytest.mark.parametrize(
    ("kind", "words", "call"),
    [
        (ValueError, r"pairs\[0\]", lambda d: d.add_springs([0, 2], 1)),
        (TypeError, "pairs holds float64", lambda d: d.add_springs([0, 1.5], 1)),
        (TypeError, "xyz holds complex128", lambda d: d.add_beads([1, 1, 1j], 1)),
        (ValueError, r"radius has the shape \(2,\), not \(1,\)", lambda d: d.add_beads([1, 1, 1], [1, 2])),
        (ValueError, r"xyz has the shape \(3, 2\), not \(3, 3\)", lambda d: d.add_beads(np.ones((3, 2)), 1)),
        (ValueError, "overtones = 4294967299", lambda d: d.qcm_sweep(1, [2**32 + 3])),
        (ValueError, "threads = 4294967297", lambda d: d.set_threads(2**32 + 1)),
        (TypeError, "expected oscistokes.Ensemble", lambda d: d.ensemble_load(d.solve(1), 1)),
        (MemoryError, "limit", lambda d: (d.set_memory_limit(1), d.solve(1))),
        (osk.Error, "stiffness|omega", lambda d: d.solve(0)),
    ],
)
def test_errors(kind, words, call):
    with pytest.raises(kind, match=words):
        call(dimer())


def test_handles_are_freed_once_and_only_with_their_last_reference(monkeypatch):
    freed, destroy = [], osk.Solution._destroy
    monkeypatch.setattr(osk.Solution, "_destroy", lambda pointer: freed.append(destroy(pointer)))
    solution = dimer().solve(0.3)
    twin, load = copy.copy(solution), solution.load()
    del solution
    gc.collect()
    assert twin.load() == load and not freed
    del twin
    assert len(freed) == 1


HANDLES = {
    osk.Domain: (osk.BOUNDARY_WALL, 9, 7, 1, 2),
    osk.Fit: (5e6, osk.CONVENTION_WHOLE, 1, [3], -1, 1, 1, 1),
    osk.Recording: (5e6, [0, 1], [3], [[0], [-1]], [[0], [0]]),
    osk.Spectrum: (np.arange(1, 9), np.ones(8)),
    osk.Analysis: (osk.SAMPLE_FILM,),
    osk.Mean: (5e6, [3]),
}


@pytest.mark.parametrize("base", [*HANDLES, osk.Solution, osk.Ensemble], ids=lambda base: base.__name__)
def test_copies_keep_a_subclass_and_its_attributes(base):
    class Labelled(base):
        __slots__ = ("label", "unset")

    if base in HANDLES:
        original = Labelled(*HANDLES[base])
    else:
        plain = dimer().solve(0.3) if base is osk.Solution else osk.ensemble_tethers([[0, 0, 1]], [1])
        original = Labelled.__new__(Labelled)
        original.__setstate__(plain.__getstate__())
    original.label, original.notes = "first", [original]
    deep, shallow = copy.deepcopy(original), [copy.copy(original)]
    if base in HANDLES:
        shallow.append(original.copy())
    for twin in deep, *shallow:
        assert type(twin) is Labelled and twin.label == "first" and not hasattr(twin, "unset")
        assert (twin._pointer.value != original._pointer.value) == (base in HANDLES)
    assert deep.notes == [deep] and all(twin.notes is original.notes for twin in shallow)


def test_a_deep_copy_calls_its_own_methods_and_shares_other_callbacks():
    class Counting(osk.Domain):
        def count_call(self, omega, blocks):
            self.calls += 1

    domain, lock = Counting(*HANDLES[osk.Domain]), threading.Lock()
    domain.calls = 0
    domain.add_blocks([domain.add_beads([1, 1, 2], 0.6), -1])
    domain.set_block_callback(domain.count_call)
    domain.set_progress(functools.partial(lambda lock, progress: None, lock))
    twin = copy.deepcopy(domain)
    twin.solve(0.3)
    assert twin.calls > 0 == domain.calls


def test_callbacks_raise_cancel_and_follow_a_copy():
    domain = dimer()
    domain.set_progress(lambda progress: 1 / progress.done)
    duplicate, domain = copy.deepcopy(domain), dimer()
    with pytest.raises(ZeroDivisionError):
        duplicate.solve(0.3)
    duplicate.set_progress(lambda progress: np.bool_(progress.stage != osk.STAGE_FACTORS))
    with pytest.raises(osk.Error) as failure:
        duplicate.solve_mobility(0.3)
    assert failure.value.status == osk.ERROR_CANCELLED
    duplicate.set_progress(None)

    friction = [[1, 2, 0], [2, 5, 0], [0, 0, 4]]
    domain.add_blocks([0, -1], friction=friction)
    duplicate.add_blocks([0, -1])
    duplicate.set_block_callback(lambda omega, blocks: np.copyto(blocks, friction))
    assert duplicate.solve(0.3).load() == pytest.approx(domain.solve(0.3).load())


def test_ctrl_c_cancels_a_long_solve():
    domain, heard, handler = osk.Domain(osk.BOUNDARY_WALL, 40, 40, 1, 2), [], signal.default_int_handler
    domain.add_beads(np.random.default_rng(1).uniform(1, 9, (500, 3)), 1, 1)
    domain.set_engine(osk.ENGINE_GRID)
    press = threading.Timer(0.05, os.kill, [os.getpid(), signal.SIGINT])
    domain.set_progress(
        lambda progress: heard.append(progress) or (len(heard) == 1 and press.start()) or None
    )
    signal.signal(signal.SIGINT, handler)
    with pytest.raises(KeyboardInterrupt):
        domain.solve_mobility(0.1)
    assert heard[-1].done < heard[-1].total / 2 and signal.getsignal(signal.SIGINT) is handler


@pytest.mark.parametrize(
    ("patience", "shown", "drawn"), [(0, True, True), (0, None, False), (60, True, False)]
)
def test_a_bar_on_long_solves(capsys, monkeypatch, patience, shown, drawn):
    monkeypatch.setattr(_callbacks, "_PATIENCE", patience)
    domain = dimer()
    domain.show_progress = shown
    domain.solve_iterative(0.3)
    assert ("iterating" in capsys.readouterr().err) == drawn


def test_plots(tmp_path):
    matplotlib.use("Agg")
    from oscistokes import plot

    domain = dimer()
    ax = plot.flow(domain.solve(0.3), np.linspace(0, 4, 9), np.linspace(0, 4, 5), at=0.5, total=True)
    assert np.asarray(ax.collections[0].get_array())[0] == pytest.approx(1, abs=1e-3), "no slip on the wall"
    plot.structure(domain, ax=ax)
    assert ax.collections[-1].get_segments()[0].tolist() == [[1, 1.2], [0, 0]]
    ax.figure.savefig(tmp_path / "flow.png")
    shifts = domain.qcm_sweep(0.01, [3, 5])
    assert list(plot.shifts([3, 5], shifts)[1].lines[0].get_ydata()) == list(1e6 * shifts.dd)
    assert list(plot.spectrum([2 * np.pi, 4 * np.pi], [3, 1]).lines[0].get_xdata()) == [1, 2]


def test_a_drop_is_drawn_to_scale_and_keeps_its_shape_in_steady_flow():
    matplotlib.use("Agg")
    from oscistokes import plot

    domain = osk.Domain(osk.BOUNDARY_OPEN, np.inf, np.inf, 1, 1)
    drop = domain.add_exact_sphere([1, 2, 3], radius=2, density=1)
    domain.set_sphere_interior(drop, shear_modulus=0, viscosity=1)
    domain.set_body_forces(drop, forces=[0, 0, 10 * np.pi])
    solution = domain.solve(0)
    assert solution.bodies().velocity[drop] == pytest.approx([0, 0, 1]), "Hadamard and Rybczynski"
    assert plot.structure(domain).dataLim.bounds == (-1, 1, 4, 4)
    outline = plot.deformation(domain, solution, drop, phase=np.pi / 2, size=0.01).lines[1].get_xydata()
    assert np.linalg.norm(outline - [1, 3], axis=1) == pytest.approx(2, abs=2e-4), "the surface only slides"
