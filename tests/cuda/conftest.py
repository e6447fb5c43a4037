"""These tests use the stand-ins, unless OSCISTOKES_TEST_GPU asks for the first real GPU."""

import gc
import os

import pytest

from tests.cuda.stand_in import StandIn

IS_REAL = bool(os.environ.get("OSCISTOKES_TEST_GPU"))


def pytest_collection_modifyitems(items):
    """A real GPU cannot be made to fail, nor asked what it was sent."""
    if IS_REAL:
        items[:] = [item for item in items if "machine" not in item.fixturenames]


@pytest.fixture(scope="session")
def stand_in():
    return None if IS_REAL else StandIn()


@pytest.fixture(autouse=True)
def rules_are_kept(stand_in):
    """No test may break a rule of CUDA's, leave anything behind, or wait for the host's kernels."""
    if IS_REAL:
        yield
        return
    stand_in.restore()
    gc.collect()
    stand_in["waits"], stand_in["expected_things"] = 0, stand_in.live_things()
    yield
    gc.collect()
    assert stand_in.complaints() == ""
    assert stand_in.live_things() == stand_in["expected_things"]
    assert stand_in["waits"] == 0 or not stand_in["has_pools"]


@pytest.fixture
def machine(stand_in):
    """The stand-in, for a test that cannot do without it."""
    return stand_in
