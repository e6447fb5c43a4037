"""Adds the header's new declarations to the ABI baseline. Nothing is ever taken out of it."""

from tools.bindgen.header import CALLBACKS, CONSTANTS, FUNCTIONS, ROOT

BASELINE = ROOT / "tests" / "bindings" / "abi_baseline.txt"


def declarations() -> list[str]:
    constants = [f"OSK_{constant.name} = {constant.value}" for constant in CONSTANTS]
    return constants + [function.signature for function in CALLBACKS + FUNCTIONS]


if __name__ == "__main__":
    known = BASELINE.read_text().splitlines()
    BASELINE.write_text("\n".join([*dict.fromkeys(known + declarations()), ""]))
