"""The check of imports, on made-up crates."""

from pathlib import Path

import pytest

from tools.imports import faults

CRATE = {
    "lib.rs": "mod model; mod solve; pub use {model::*, solve::Solver};",
    "model/mod.rs": "mod bead; mod bond; pub use bead::Bead; pub use bond::{Bond as Spring};",
    "model/bead.rs": "pub struct Bead;",
    "model/bond.rs": "use crate::Bead; pub struct Bond(Bead); pub fn stiffness() {}",
    "solve.rs": "use crate::{Bead, Spring}; pub struct Solver(Bead, Spring);",
}


def faults_with(folder: Path, additions: dict[str, str]) -> list[str]:
    for name, code in CRATE.items():
        (folder / name).parent.mkdir(exist_ok=True)
        (folder / name).write_text(f"{code}\n{additions.get(name, '')}")
    return faults(folder)


@pytest.mark.parametrize(
    "code, name",
    [
        ("use super::bond::Bond;", "Bond"),
        ("use crate::{model::{Spring as Link}};", "Bond"),
        ("use super::*; fn f(_: Spring) {}", "Bond"),
        ("use super::bond::{self}; fn f() { bond::stiffness() }", "stiffness"),
        ('fn f(c: char) { if c == \'"\' { 0..crate::Spring::MOST; } ""; }', "Bond"),
        ("#[cfg(test)] fn f(_: [u8; 2]) {} use crate::Spring;", "Bond"),
    ],
)
def test_a_circle_is_found_however_it_is_written(tmp_path: Path, code: str, name: str) -> None:
    assert faults_with(tmp_path, {"model/bead.rs": code}) == [
        "a circle of 2 files:"
        f"\n    model/bead.rs -> model/bond.rs: {name}"
        "\n    model/bond.rs -> model/bead.rs: Bead"
    ]


@pytest.mark.parametrize(
    "code",
    [
        "/// See [`crate::Spring`].",
        'const TEXT: &str = r#"a "crate::Spring""#;',
        "#[cfg(test)] mod tests { fn f() {} use crate::{Solver, Spring}; }",
        "#[cfg(test)] mod tests;",
        "use super::bond::*; fn f(bead: Bead) { bead.stiffness() }",
    ],
)
def test_comments_strings_tests_and_methods_are_no_imports(tmp_path: Path, code: str) -> None:
    assert faults_with(tmp_path, {"model/bead.rs": code}) == []


def test_an_import_may_not_point_up_the_layers(tmp_path: Path) -> None:
    found = faults_with(tmp_path, {"model/mod.rs": "use crate::Solver;"})
    assert found == ["points up the layers: model/mod.rs -> solve.rs: Solver"]


def test_a_head_and_its_children_may_import_each_other(tmp_path: Path) -> None:
    family = {"model/mod.rs": "pub struct Model(Spring);", "model/bead.rs": "impl super::Model {}"}
    assert faults_with(tmp_path, family) == []


def test_a_circle_that_only_passes_through_a_head_counts(tmp_path: Path) -> None:
    detour = {"model/mod.rs": "pub struct Model(crate::Solver);", "model/bead.rs": "impl super::Model {}"}
    assert any(fault.startswith("a circle of 4 files") for fault in faults_with(tmp_path, detour))
