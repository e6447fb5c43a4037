"""Building from a git URL with CMake, Cargo and pip, and installing the wheel."""

import shutil
import sys

import pytest

from tests.install.consumer import check_cmake_project
from tests.support import LIB, ROOT, check_protein, run


@pytest.fixture(scope="module")
def place(tmp_path_factory):
    """A folder with a repository of the working tree, in which Cargo builds quickly.

    The dependencies' builds are copied, and the library itself is compiled afresh but not optimised.
    """
    folder = tmp_path_factory.mktemp("elsewhere")
    shutil.copytree(ROOT, folder / "repository", ignore=shutil.ignore_patterns(".*", "target", "build"))
    identity = ["-c", "user.name=test", "-c", "user.email=test@localhost", "-c", "commit.gpgsign=false"]
    for command in ["init", "-b", "main"], ["add", "."], [*identity, "commit", "-m", "Snapshot"]:
        run("git", *command, cwd=folder / "repository")
    ignored = shutil.ignore_patterns("*oscistokes*", "api-*", "incremental")
    shutil.copytree(LIB, folder / "target/release", ignore=ignored)
    (folder / ".cargo").mkdir()
    (folder / ".cargo/config.toml").write_text("[profile.release.package.oscistokes]\nopt-level = 0\n")
    return folder


def test_fetch_content(place):
    (place / "cmake").mkdir()
    declare = f"FetchContent_Declare(oscistokes GIT_REPOSITORY file://{place}/repository GIT_TAG main)"
    how = f"include(FetchContent)\n{declare}\nFetchContent_MakeAvailable(oscistokes)"
    check_cmake_project(place / "cmake", how, f"-DOSCISTOKES_TARGET_DIR={place}/target")


def test_cargo(place):
    (place / "crate/src").mkdir(parents=True)
    shutil.copy(ROOT / "bindings/rust/tethered_protein.rs", place / "crate/src/main.rs")
    shutil.copy(ROOT / "Cargo.lock", place / "crate")
    manifest = '[package]\nname = "user"\nedition = "2024"\n[dependencies]\n'
    (place / "crate/Cargo.toml").write_text(manifest + f'oscistokes.git = "file://{place}/repository"\n')
    check_protein(run("cargo", "run", "--release", cwd=place / "crate", CARGO_TARGET_DIR=place / "target"))


def check_pip(folder, requirement, **variables):
    pip = [sys.executable, "-m", "pip", "install", "--no-deps", "--no-cache-dir"]
    run(*pip, "--target", folder / "site", requirement, **variables)
    assert (folder / "site/oscistokes/py.typed").exists()
    installed = {"PYTHONPATH": folder / "site", "OSCISTOKES_LIB": None}
    assert "fit-spheres" in run(folder / "site/bin/oscistokes", "--help", cwd=folder, **installed)
    example = shutil.copy(ROOT / "bindings/python/tethered_protein.py", folder)
    check_protein(run(sys.executable, example, cwd=folder, **installed))


def test_pip_from_git(place, tmp_path):
    check_pip(tmp_path, f"git+file://{place}/repository", TMPDIR=place, CARGO_TARGET_DIR=place / "target")


def test_pip_from_a_wheel(tmp_path):
    run("make", "-C", ROOT, "wheel", f"BUILD={tmp_path}")
    (wheel,) = tmp_path.glob("oscistokes-*-py3-none-*.whl")
    assert "-linux_" not in wheel.name
    check_pip(tmp_path, wheel)
