"""What `make install` gives, used from outside the checkout."""

import re
import shutil
import sys

import pytest

from tests.install.consumer import check_cmake_project
from tests.support import LIB, ROOT, check_protein, run
from tools.bindgen.header import FUNCTIONS

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="these checks read ELF files")


@pytest.fixture(scope="module")
def prefix(tmp_path_factory):
    """Staged, then moved: nothing in it may depend on where it is."""
    folder = tmp_path_factory.mktemp("install")
    run("make", "-C", ROOT, "install", "PREFIX=/opt/osk", f"DESTDIR={folder}/stage")
    return shutil.move(folder / "stage/opt/osk", folder / "prefix")


def test_only_the_c_calls_are_exported(prefix):
    libraries = [("-D", prefix / "lib/liboscistokes.so"), ("-g", prefix / "lib/liboscistokes.a")]
    for option, library in [*libraries, ("-D", LIB / "liboscistokes.so")]:
        symbols = re.findall(r"^\w+ \w (\S+)$", run("nm", option, "--defined-only", library), re.MULTILINE)
        assert set(symbols) == {function.name for function in FUNCTIONS}


def test_the_soname_is_versioned_and_only_the_c_runtime_is_needed(prefix):
    dynamic = run("readelf", "-d", prefix / "lib/liboscistokes.so")
    assert re.search(r"SONAME.*\[liboscistokes\.so\.0\]", dynamic)
    needed = re.findall(r"NEEDED.*\[(.*)\]", dynamic)
    assert needed and all(re.match(r"lib(c|m|dl|pthread)\.so|ld-", name) for name in needed)


@pytest.mark.parametrize("static", [False, True])
def test_pkg_config(prefix, tmp_path, static):
    options = ["--cflags", "--libs", *["--static"] * static]
    flags = run("pkg-config", *options, "oscistokes", PKG_CONFIG_PATH=prefix / "lib/pkgconfig").split()
    source = shutil.copy(ROOT / "examples_c/tethered_protein.c", tmp_path)
    run("cc", source, *["-static"] * static, *flags, "-lm", cwd=tmp_path)
    check_protein(run(tmp_path / "a.out", LD_LIBRARY_PATH=None if static else prefix / "lib"))


def test_find_package(prefix, tmp_path):
    check_cmake_project(tmp_path, "find_package(oscistokes 0.1 REQUIRED)", f"-DCMAKE_PREFIX_PATH={prefix}")
