"""The kernels compile cleanly under NVRTC 12 and 13."""

import pytest

from tests.cuda.nvrtc import KERNELS, compile_log, figures

# Every NVRTC that knows sm_120 says this of sm_70, whatever the source.
RETIRING = "nvrtc: warning: Architectures prior to '<compute/sm>_75' are deprecated"
TARGETS = [(12, 70), (12, 90), (13, 80), (13, 120)]


@pytest.mark.parametrize("target", TARGETS, ids=lambda target: "NVRTC {}, sm_{}".format(*target))
def test_they_compile_with_no_warning_no_stack_and_no_spills(target):
    log = compile_log(*target)
    lines = [line for line in log.splitlines() if not line.startswith(RETIRING)]
    assert all(
        line.startswith("ptxas info") or "bytes stack frame" in line or not line.strip() for line in lines
    )
    compiled = figures(log)
    assert len(compiled) == (KERNELS / "entries.cu").read_text().count("\nKERNEL(")
    assert {name for name, own in compiled.items() if own.stack or own.spills or not own.registers} == set()
