//! The header and the library as a C or C++ compiler meets them. The crate `cc` finds that compiler.

use std::path::{Path, PathBuf};
use std::process::Command;

fn in_repository(path: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join(path)
}

/// The compiler for a `standard` such as c99, with every warning an error.
fn compiler(standard: &str) -> Command {
    let mut build = cc::Build::new();
    build.target(env!("OSCISTOKES_TARGET")).host(env!("OSCISTOKES_TARGET")).opt_level(1).debug(false);
    build
        .cpp(standard.starts_with("c++"))
        .std(standard)
        .cargo_metadata(false)
        .emit_rerun_if_env_changed(false);
    build.warnings(true).extra_warnings(true).warnings_into_errors(true).flag("-pedantic");
    build.includes(["include", "examples_c"].map(in_repository)).get_compiler().to_command()
}

#[track_caller]
fn succeed(command: &mut Command) {
    let done = command.output().unwrap();
    assert!(done.status.success(), "{}", String::from_utf8_lossy(&done.stderr));
}

#[test]
fn the_c_header_is_also_cpp11() {
    succeed(
        compiler("c++11").args(["-fsyntax-only", "-x", "c++"]).arg(in_repository("include/oscistokes.h")),
    );
}

#[test]
fn the_examples_print_each_kind_of_warning_once() {
    // Cargo leaves the shared library beside this program, and puts that folder on the loader's path.
    let test = std::env::current_exe().unwrap();
    let program = Path::new(env!("CARGO_TARGET_TMPDIR")).join(format!("warnings-{}", std::process::id()));
    let mut build = compiler("c99");
    build.arg(in_repository("tests/bindings/warnings.c")).arg("-L").arg(test.parent().unwrap());
    succeed(build.args(["-loscistokes", "-lm", "-o"]).arg(&program));
    let done = Command::new(&program).output().unwrap();
    std::fs::remove_file(program).unwrap();
    let errors = String::from_utf8(done.stderr).unwrap();
    let [image, mass, failure] = errors.lines().collect::<Vec<_>>()[..] else { panic!("{errors}") };
    assert!(image.starts_with("oscistokes: warning: spring 0") && mass.contains("negative total mass"));
    assert!(failure.starts_with("oscistokes: tolerance") && done.status.code() == Some(1));
}
