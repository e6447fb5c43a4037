"""Python input that could be misread, and the library's warnings."""

import copy
import gc
import warnings
from collections.abc import Callable
from typing import Any

import matplotlib
import numpy as np
import oscistokes as osk
import pytest
from oscistokes import _callbacks

from tests.bindings.test_python import dimer

OVERTONES = [3, 5, 7]


class NAType:
    """Stands for pandas' missing value, which is known by its type's name."""


def load(domain: osk.Domain) -> complex:
    return domain.solve(0.3).load()


def doubtful() -> osk.Domain:
    """A domain with a bond of half the box and a negative mass."""
    domain = osk.Domain(osk.BOUNDARY_WALL, 9, 7, 1, 2)
    domain.add_beads([[0, 0, 2], [4.49, 0, 2]], 0.6, excess_mass=[-100, 0])
    domain.add_springs([0, 1], 3)
    return domain


def fit_of(spoil: Callable[[Any], Any], name: str) -> osk.Fit:
    shifts = dimer().qcm_sweep(0.01, OVERTONES, z_q=1)
    data = {"df": shifts.df, "df_sigma": np.full(3, 1e-8), "dd": shifts.dd, "dd_sigma": np.full(3, 1e-6)}
    data[name.removesuffix("_sigma")][2] *= 2
    data[name] = spoil(data[name])
    fit = osk.Fit(0.01, osk.CONVENTION_WHOLE, 1, OVERTONES, **data, z_q=1)
    fit.add_parameter(osk.QUANTITY_LINKER_STIFFNESS, [True], start=3)
    return fit


def last_masked(values: Any) -> Any:
    return np.ma.array(values, mask=[0, 0, 1])


def test_each_flag_is_one_warning_at_the_users_line() -> None:
    domain = doubtful()
    with pytest.warns(osk.ResultWarning) as caught:
        domain.qcm_sweep(0.01, OVERTONES)
    assert [warning.message.flag for warning in caught] == [osk.WARNING_IMAGE, osk.WARNING_NEGATIVE_MASS]
    assert {warning.filename for warning in caught} == {__file__}
    assert osk.last_warning_flags() == osk.WARNING_IMAGE + osk.WARNING_NEGATIVE_MASS
    assert osk.last_warnings().splitlines() == [str(warning.message) for warning in caught]
    domain.get_cell()
    assert (osk.last_warning_flags(), osk.last_warnings()) == (0, "")


def test_a_warning_raised_as_an_error_frees_the_new_handle(monkeypatch: pytest.MonkeyPatch) -> None:
    freed = []
    destroy = osk.Solution._destroy
    monkeypatch.setattr(osk.Solution, "_destroy", lambda p: (freed.append(bool(p.value)), destroy(p)))
    with warnings.catch_warnings(), pytest.raises(osk.ResultWarning, match="spring 0"):
        warnings.simplefilter("error")
        doubtful().solve(0.3)
    gc.collect()
    assert freed == [True]


def test_masks_select_beads_and_bodies() -> None:
    domain = dimer()
    domain.add_linkers(np.array([False, True]), [0, 0], 1)
    assert domain.get_linker_ends(1, 1).xyz.tolist() == [[2.5, 1, 2.4]]
    assert domain.rigid_mode([False, True], 0)[:, 0].tolist() == [0, 1]
    domain.add_traps([False, False], 1)
    assert domain.count(osk.COUNT_TRAPS) == 0
    assert domain.get_body_beads(domain.add_rigid_body([False, True])).tolist() == [1]
    domain.add_sphere([6, 4, 3], 1, 2, level=1)
    domain.add_contacts([False, True], [1, 2, 3, 4])
    assert domain.count(osk.COUNT_CONTACTS) == 1


@pytest.mark.parametrize(
    ("kind", "words", "call"),
    [
        (ValueError, "beads is a mask of length 3, not 2", lambda d: d.add_traps([True, False, True], 1)),
        (ValueError, "bodies is a mask of length 1, not 0", lambda d: d.add_contacts([True], [1] * 4)),
        (TypeError, "beads holds booleans", lambda d: d.add_traps(True, 1)),
        (TypeError, "pairs holds bool", lambda d: d.add_springs([False, True], 1)),
        (TypeError, "overtones holds bool", lambda d: d.qcm_sweep(1, [True])),
        (TypeError, "first must be one index", lambda d: d.get_beads(True, 1)),
        (TypeError, "overtones holds float64", lambda d: d.qcm_sweep(1, [np.nan])),
        (TypeError, "integer", lambda d: d.set_threads(1.5)),
        (ValueError, "out of range", lambda d: d.qcm_sweep(1, [1e12])),
        (ValueError, "xyz has a masked", lambda d: d.add_beads(last_masked([1, 1, 1]), 1)),
        (ValueError, "xyz has a masked", lambda d: d.add_beads([last_masked([1, 1, 1])], 1)),
        (ValueError, "xyz has a masked", lambda d: d.add_beads([1, 1, np.ma.masked], 1)),
        (ValueError, "overtones has a masked", lambda d: d.qcm_sweep(1, last_masked(OVERTONES))),
        (ValueError, "omega has a masked", lambda d: d.solve(np.ma.masked)),
        (ValueError, "threads has a masked", lambda d: d.set_threads(np.ma.array(1, mask=True))),
        (TypeError, "omega = .* real number", lambda d: d.solve(np.complex128(1 + 1j))),
        (TypeError, "omega = .* real number", lambda d: d.solve(np.str_("1"))),
        (TypeError, "radius holds", lambda d: d.add_beads([1, 1, 1], "1")),
        (TypeError, "unwrapped = 'no'", lambda d: d.set_unwrapped("no")),
        (ValueError, "xyz has the shape", lambda d: d.add_beads(1, 1)),
        (ValueError, "stiffness has the shape", lambda d: d.add_contacts(0, 1)),
    ],
)
def test_what_has_no_meaning_is_refused(kind: type[Exception], words: str, call: Any) -> None:
    with pytest.raises(kind, match=words):
        call(dimer())


@pytest.mark.parametrize("name", ["df", "df_sigma", "dd", "dd_sigma"])
@pytest.mark.parametrize(
    "spoil", [last_masked, lambda x: [*x[:2], np.ma.masked], lambda x: np.array([*x[:2], NAType()])]
)
def test_a_masked_datum_is_missing(spoil: Any, name: str) -> None:
    fit = fit_of(spoil, name)
    fit.run(dimer())
    assert fit.parameters().values == pytest.approx([5], rel=1e-3)


def test_whole_floats_are_integers() -> None:
    domain = dimer()
    assert (domain.qcm_sweep(0.01, np.array([3.0, 5.0])).df == domain.qcm_sweep(0.01, [3, 5]).df).all()
    assert domain.get_beads(1.0, np.float32(1)).xyz.tolist() == [[2.5, 1, 2.4]]
    assert domain.get_spring_pairs(domain.add_springs([1.0, 0.0], 1), 1).tolist() == [[1, 0]]


def test_one_number_is_an_isotropic_trap() -> None:
    short, long = dimer(), dimer()
    short.add_traps([0, 1], 2)
    short.set_traps(friction_xyz=3, mass_xyz=0.1)
    long.add_traps([0, 1], [2] * 3)
    long.set_traps(friction_xyz=[3] * 3, mass_xyz=[0.1] * 3)
    assert load(short) == load(long) != load(dimer())


def with_block(stiffness: float, callback: Any = None) -> osk.Domain:
    domain = dimer()
    domain.add_blocks([0, -1], stiffness * np.eye(3))
    domain.set_block_callback(callback)
    return domain


@pytest.mark.parametrize(
    "callback",
    [
        lambda omega, blocks: 5 * blocks,
        lambda omega, blocks: (5 * blocks).tolist(),
        lambda omega, blocks: np.multiply(blocks, 5, out=blocks),
        lambda omega, blocks: np.multiply(blocks[0], 5, out=blocks[0]),
        lambda omega, blocks: np.multiply(blocks.imag, 5, out=blocks.imag),
        lambda omega, blocks: np.multiply(blocks, 5, out=blocks).sum(),
        lambda omega, blocks: [np.copyto(block, 5 * block) for block in blocks],
    ],
)
def test_a_block_callback_returns_blocks_or_changes_them(callback: Any) -> None:
    assert load(with_block(1, callback)) == pytest.approx(load(with_block(5)), rel=1e-10)


def test_returned_blocks_of_the_wrong_shape_are_an_error() -> None:
    with pytest.raises(ValueError, match=r"result has the shape \(3, 3\), not \(1, 3, 3\)"):
        load(with_block(1, lambda omega, blocks: np.eye(3)))


@pytest.mark.parametrize("duplicate", [copy.copy, copy.deepcopy])
def test_copies(duplicate: Any) -> None:
    fit = fit_of(last_masked, "df")
    twin = duplicate(fit)
    twin.add_parameter(osk.QUANTITY_MASS, 0, 1)
    assert (fit.counts().n_parameters, twin.counts().n_parameters) == (1, 2)
    assert duplicate(dimer().solve(0.3)).load() == load(dimer())
    frames = duplicate(osk.ensemble_frames(dimer().get_beads(0, 2).xyz, False))
    assert dimer().ensemble_load(frames, 0.3).load == pytest.approx(load(dimer()))


def test_only_solves_are_watched(monkeypatch: pytest.MonkeyPatch) -> None:
    heard: list[object] = []
    domain = with_block(1, lambda *arguments: heard.append(arguments))
    domain.set_progress(heard.append)
    monkeypatch.setattr(_callbacks, "_Solve", None)
    # A callback outside a watched call would fail, and be reported here.
    monkeypatch.setattr("sys.unraisablehook", heard.append)
    domain.set_viscosity_table([0.1, 1], [1, 1])
    assert domain.get_fluid(0.3) == (1, 2)
    assert domain.estimate(0.3).bytes > 0 and domain.grid(0.3).support > 0
    assert heard == []


def test_boxes_bodies_and_liquids() -> None:
    domain = dimer()
    domain.set_unwrapped(True)
    domain.set_box(10, 8)
    assert domain.get_cell()[1:] == (10, 8)
    frames = osk.ensemble_frames_in_boxes(domain.get_beads(0, 2).xyz, [9, 7], False)
    assert domain.ensemble_load(frames, 0.3).load == pytest.approx(load(dimer()))
    body = domain.add_rigid_body([0, 1])
    domain.move_body(body, [1, 0, 0])
    domain.turn_body(body, [0, 0, np.pi], pivot=[0, 0, 0])
    assert domain.get_linker_vectors(0, 1)[0] == pytest.approx([-2, -0.5, 1.2])
    assert domain.get_spring_vectors(0, 1)[0] == pytest.approx([1.5, 0.5, -1.2])
    domain.set_maxwell_viscosity(1, [2], [1])
    assert domain.get_fluid(1).viscosity == pytest.approx(2 + 1j)
    domain.set_power_law_viscosity(0, 1, 1, 0.5)
    assert domain.get_fluid(1).viscosity == pytest.approx(np.sqrt(1j))


def test_a_long_bond_is_drawn_whole() -> None:
    matplotlib.use("Agg")
    from oscistokes import plot

    domain = osk.Domain(osk.BOUNDARY_WALL, 9, 7, 1, 2)
    domain.set_unwrapped(True)
    domain.add_beads([[0, 0, 1], [7, 0, 2]], 0.6)
    domain.add_springs([0, 1], 3)
    assert plot.structure(domain).collections[1].get_segments()[0].tolist() == [[0, 1], [7, 2]]
