"""The library inside a host that uses CUDA too."""

import os
from concurrent.futures import ThreadPoolExecutor

import numpy as np
import oscistokes as osk
import pytest

from tests.cuda.domains import OMEGA, layer, on_gpu, random_forces, using
from tests.cuda.host import Host

ILLEGAL_ADDRESS = 700


def small():
    return on_gpu(layer(20, 30), tolerance=1e-2)


def refusal(work, *arguments):
    with pytest.raises(osk.Error) as caught:
        work(*arguments)
    status, message = caught.value.args
    # The traceback would keep the domain alive.
    del caught
    assert status == osk.ERROR_DEVICE, message
    return message


@pytest.mark.parametrize("host_s_gpu", [None, 0, -1], ids=["no context", "the same GPU", "the last GPU"])
def test_every_call_and_callback_finds_the_host_s_context(host_s_gpu):
    host, seen = Host(), set()
    with host.working_on(host_s_gpu and osk.cuda_device_count() - 1):
        own, domain = host.context(), small()
        seen.add(host.context())
        domain.set_progress(lambda progress: seen.add(host.context()) or True)
        for work in domain.estimate, domain.solve_iterative, domain.mobility_matrix:
            work(OMEGA)
            seen.add(host.context())
        assert domain.last_device() == osk.DEVICE_CUDA
        with pytest.raises(ValueError, match="index"):
            domain.set_cuda_device(99)
        del domain, work
        assert seen | {host.context()} == {own}


def test_the_gpus_are_listed_and_any_can_be_chosen():
    last = osk.cuda_device_count() - 1
    name, memory = osk.cuda_device_info(last)
    assert name and memory > 0
    assert on_gpu(layer(3, 9), index=last).solve(OMEGA).device() == osk.DEVICE_CUDA


def test_a_driver_that_sees_no_gpu_counts_none(machine):
    machine["devices"], domain = 0, layer(3, 9)
    assert osk.cuda_device_count() == 0
    assert "finds no GPU" in refusal(domain.set_device, osk.DEVICE_CUDA)
    with pytest.raises(ValueError, match="there are 0 GPUs"):
        osk.cuda_device_info(0)


def test_copies_of_a_domain_work_on_many_threads_at_once():
    domain, forces = small(), random_forces(20)
    with ThreadPoolExecutor(4) as pool:
        products = list(
            pool.map(lambda copy: copy.mobility_apply(OMEGA, forces), [domain.copy() for _ in range(8)])
        )
    assert all(np.array_equal(product, domain.mobility_apply(OMEGA, forces)) for product in products)


@pytest.mark.parametrize("host_goes_on", [False, True])
def test_after_a_reset_nothing_stale_is_touched_and_the_gpu_can_be_selected_again(host_goes_on):
    host, domain, doomed = Host(), small(), small()
    load = domain.solve(OMEGA).load()
    doomed.solve(OMEGA)
    host.call("cuDevicePrimaryCtxReset_v2", 0)
    with host.working_on(0 if host_goes_on else None):
        assert "reset" in refusal(domain.solve, OMEGA)
        del doomed
        domain.set_device(osk.DEVICE_CUDA)
        assert domain.solve(OMEGA).load() == load


def test_a_reset_frees_memory_that_is_not_from_a_pool(machine):
    machine["has_pools"] = 0
    domain = small()
    domain.solve(OMEGA)
    Host().call("cuDevicePrimaryCtxReset_v2", 0)
    assert "reset" in refusal(domain.solve, OMEGA)


def test_after_a_sticky_error_a_domain_works_on_the_cpu_and_can_be_destroyed(machine):
    domain, doomed = small(), small()
    load = domain.solve(OMEGA).load()
    doomed.solve(OMEGA)
    machine["sticky_status"] = ILLEGAL_ADDRESS
    assert "CUDA_ERROR_ILLEGAL_ADDRESS" in refusal(domain.solve, OMEGA)
    assert "700" in refusal(domain.set_device, osk.DEVICE_CUDA)
    del doomed
    domain.set_device(osk.DEVICE_CPU)
    assert domain.solve(OMEGA).load() == pytest.approx(load, rel=0.1)
    # The driver frees nothing in such a context, and CUDA asks for the process to be restarted.
    machine["expected_things"] = machine.live_things()


def test_a_forked_child_is_refused_the_gpu_and_works_on_the_cpu(stand_in):
    domain, doomed, forces = small(), small(), random_forces(20)
    expected = using(layer(20, 30), osk.ENGINE_SPLIT, 1e-2).solve(OMEGA).load()
    product = domain.mobility_apply(OMEGA, forces)
    doomed.solve(OMEGA)
    if (child := os.fork()) == 0:
        passed = False
        try:
            calls = [
                (domain.solve, OMEGA),
                (domain.mobility_apply, OMEGA, forces),
                (domain.set_cuda_device, 0),
            ]
            assert all("forked" in refusal(*call) for call in [*calls, (osk.cuda_device_count,)])
            del doomed
            domain.set_device(osk.DEVICE_CPU)
            passed = domain.solve(OMEGA).load() == expected and not (stand_in and stand_in.complaints())
        finally:
            os._exit(not passed)
    assert os.waitpid(child, 0)[1] == 0
    assert np.array_equal(domain.mobility_apply(OMEGA, forces), product)
