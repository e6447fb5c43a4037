"""Python's options, its reprs and defaults, and the mistakes that once passed quietly."""

import json
import pickle
import warnings

import numpy as np
import oscistokes as osk
import pytest

from tests.bindings.test_python import HANDLES, dimer
from tools.bindgen.calls import CALLS
from tools.bindgen.header import FAMILIES

TEN = [[k, 0, 2] for k in range(10)]


def chain():
    domain = osk.Domain("wall", 30, 30, 1, 2)
    domain.add_beads(TEN, 0.5)
    domain.add_springs([[k, k + 1] for k in range(9)], 3)
    domain.add_linkers([0, 9], [[-1, 0], [10, 0]], 5)
    return domain


def load(domain):
    return domain.solve(0.3).load()


@pytest.fixture(autouse=True)
def warnings_are_errors():
    with warnings.catch_warnings():
        warnings.simplefilter("error")
        yield


@pytest.mark.parametrize("engine", ["pair", "Pair", osk.Engine.PAIR, osk.ENGINE_PAIR, 2, np.int8(2), 2.0])
def test_an_option_is_an_enum_a_string_or_its_number(engine):
    domain = dimer()
    domain.set_engine(engine)
    assert domain.get_settings().engine is domain.solve(0.3).method().engine is osk.Engine.PAIR


def test_a_constant_still_acts_as_its_number():
    motion = osk.MOTION_WITH_WALL
    assert (str(motion), f"{motion}", f"{motion:03d}", json.dumps(motion)) == (
        "1",
        "1",
        "001",
        "1",
    )
    assert {1: "stuck"}[motion] == "stuck" and np.array([motion]).dtype.kind == "i"
    assert pickle.loads(pickle.dumps(motion)) is motion


def test_every_family_of_options_is_taken_or_given_by_a_call():
    used = {argument.family.prefix for call in CALLS for argument in call.arguments if argument.family}
    assert used == set(FAMILIES) - {"STAGE"}


@pytest.mark.parametrize(
    ("kind", "words", "call"),
    [
        (
            TypeError,
            "level = Motion.WITH_WALL",
            lambda d: d.add_sphere([5, 5, 2], 1, 2, osk.MOTION_WITH_WALL),
        ),
        (TypeError, "density = Motion.FREE", lambda d: d.add_exact_sphere([5, 5, 2], 1, osk.Motion.FREE)),
        (TypeError, "seed = Motion", lambda d: d.add_sphere_layer(1, 1, 2, osk.MOTION_WITH_WALL)),
        (TypeError, "engine = Route.ITERATIVE: must be", lambda d: d.set_engine(osk.ROUTE_ITERATIVE)),
        (ValueError, "'iterative': must be .* 'grid', 'pair', 'split'", lambda d: d.set_engine("iterative")),
        (ValueError, "engine = 9", lambda d: d.set_engine(9)),
    ],
)
def test_an_option_in_the_wrong_place_is_refused(kind, words, call):
    with pytest.raises(kind, match=words):
        call(dimer())


@pytest.mark.parametrize(
    ("words", "call"),
    [
        ("only bead 0, the first of 10 beads", lambda d: d.add_rigid_body(0)),
        (
            "only bead 10, the first of 2",
            lambda d: d.add_rigid_body(d.add_beads([[0, 9, 2], [2, 9, 2]], 0.5)),
        ),
        ("only bead 0", lambda d: d.add_network(0, 2, 1)),
        ("only spring 0, the first of 9", lambda d: d.set_springs(0, stiffness=7)),
        ("only linker 0", lambda d: d.set_linkers(0, anchor_xy=[0, 1], friction=1)),
        ("only trap 0", lambda d: d.set_traps(d.add_traps([1, 2], 1), stiffness_xyz=2)),
    ],
)
def test_the_first_of_several_is_not_taken_alone_quietly(words, call):
    with pytest.warns(osk.ResultWarning, match=words) as heard:
        call(chain())
    assert [(own.message.flag, own.filename) for own in heard] == [(osk.WARNING_ONLY_FIRST, __file__)]


def test_a_program_that_meant_one_gets_one():
    bare, listed, later = chain(), chain(), chain()
    with pytest.warns(osk.ResultWarning):
        bare.set_springs(0, stiffness=7)
    listed.set_springs(0, stiffness=[7])
    later.set_springs(0, stiffness=[7] + [3] * 8)
    assert load(bare) == load(listed) == load(later)
    later.set_springs(4, stiffness=1)
    later.add_linkers(0, [0, 1], 1)
    assert [later.get_body(later.add_rigid_body(beads)).n_beads for beads in ([0], 5)] == [1, 1]


def test_without_an_index_a_call_takes_all():
    every, listed = chain(), chain()
    every.set_springs(stiffness=7)
    listed.set_springs(0, stiffness=[7] * 9)
    assert load(every) == load(listed) != load(chain())
    assert every.get_beads().xyz.tolist() == TEN and every.get_beads(8).xyz.tolist() == TEN[8:]
    assert every.get_spring_pairs().shape == (9, 2) and every.get_exact_spheres().xyz.shape == (0, 3)
    with pytest.raises(ValueError, match=r"stiffness has the shape \(2,\), not \(9,\)"):
        every.set_springs(stiffness=[1, 2])


def test_a_sphere_on_a_contact_is_rigid_unless_it_is_told():
    held, stuck = (osk.Domain("wall", 9, 7, 1, 2) for _ in range(2))
    held.add_sphere_on_contact(1, 3)
    stuck.add_exact_sphere([0, 0, 1.05], 1, 3, "with wall")
    assert load(held) == pytest.approx(load(stuck), rel=1e-3)


@pytest.mark.parametrize("kind", HANDLES, ids=lambda kind: kind.__name__)
def test_a_handle_has_a_repr_of_one_line(kind):
    words = repr(kind(*HANDLES[kind]))
    assert words.startswith(f"<{kind.__name__}: ") and "\n" not in words and "0x" not in words


def test_a_subclass_prints_as_its_own_repr():
    class Named(osk.Analysis):
        def __repr__(self):
            return "mine"

    assert str(Named("film")) == "mine"


def test_a_busy_or_empty_handle_has_a_repr_too():
    domain, seen = dimer(), []
    domain.set_progress(lambda progress: seen.append(repr(domain)))
    domain.solve(0.3)
    assert "in use" in seen[0] and "NULL" in repr(osk.Domain.__new__(osk.Domain))
    assert repr(domain).startswith("<Domain: 2 beads, 1 spring, 1 linker over a wall")
