"""A user's CMake project."""

import shutil

from tests.support import ROOT, check_protein, need, run


def check_cmake_project(folder, how, *options):
    need("gfortran")
    lines = [
        "cmake_minimum_required(VERSION 3.18)",
        "project(user C CXX Fortran)",
        "set(CMAKE_CXX_STANDARD 17)",
        how,
    ]
    targets = {"examples_c": "static", "bindings/cpp": "oscistokes", "bindings/fortran": "fortran"}
    for place, target in targets.items():
        (source,) = (ROOT / place).glob("tethered_protein.*")
        shutil.copy(source, folder)
        lines += [f"add_executable(use_{target} {source.name})"]
        lines += [f"target_link_libraries(use_{target} oscistokes::{target})"]
    (folder / "CMakeLists.txt").write_text("\n".join(lines))
    run("cmake", "-S", folder, "-B", folder / "build", *options)
    run("cmake", "--build", folder / "build", "-j2")
    for target in targets.values():
        check_protein(run(folder / f"build/use_{target}"))
