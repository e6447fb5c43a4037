//! Link options of the shared library, and the name of the target for the tests that compile C.

fn main() {
    println!("cargo::rerun-if-changed=build.rs");
    println!("cargo::rustc-env=OSCISTOKES_TARGET={}", std::env::var("TARGET").unwrap_or_default());
    match std::env::var("CARGO_CFG_TARGET_OS").as_deref() {
        // Rust's runtime leaves destructors with the host's threads, so dlclose must not unmap them.
        Ok("linux") => println!("cargo::rustc-cdylib-link-arg=-Wl,-z,nodelete"),
        Ok("macos") => println!("cargo::rustc-cdylib-link-arg=-Wl,-install_name,@rpath/liboscistokes.dylib"),
        _ => {}
    }
}
