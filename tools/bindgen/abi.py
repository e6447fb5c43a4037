"""The C interface of the last release, which every later version must keep.

Running this adds the header's new declarations to that baseline, and so freezes them. Do so only at a
release: until then, a new call may still be improved. Nothing is ever taken out of the baseline.
"""

from tools.bindgen.header import CALLBACKS, CONSTANTS, FUNCTIONS, ROOT

BASELINE = ROOT / "tests" / "bindings" / "abi_baseline.txt"
RELEASED = BASELINE.read_text().splitlines()


def declarations() -> list[str]:
    constants = [f"OSK_{constant.name} = {constant.value}" for constant in CONSTANTS]
    return constants + [function.signature for function in CALLBACKS + FUNCTIONS]


def broken(declared: list[str]) -> list[str]:
    """The released declarations that have changed or gone, in a header that has `declared` these."""
    return [line for line in RELEASED if line not in declared]


if __name__ == "__main__":
    BASELINE.write_text("\n".join([*dict.fromkeys(RELEASED + declarations()), ""]))
