"""Writes the generated files, or with --check fails if any has drifted from the header."""

import sys

from tools.bindgen import cpp, fortran, julia, matlab, python
from tools.bindgen.header import ROOT


def main(check: bool) -> None:
    files = cpp.files() | fortran.files() | julia.files() | matlab.files() | python.files()
    stale = [
        name
        for name, text in files.items()
        if not (ROOT / name).exists() or (ROOT / name).read_text() != text
    ]
    if check and stale:
        sys.exit(f"out of date, run `make bindings`: {', '.join(stale)}")
    for name in stale:
        (ROOT / name).parent.mkdir(parents=True, exist_ok=True)
        (ROOT / name).write_text(files[name])


if __name__ == "__main__":
    main("--check" in sys.argv)
