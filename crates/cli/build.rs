//! Links the command statically on Linux, where loading the C library takes longer than solving a small
//! system.
//!
//! `-C target-feature=+crt-static` does the same, but cargo cannot give that flag to one binary, and
//! procedural macros do not build with it.

use std::path::{Path, PathBuf};
use std::process::Command;
use std::{env, fs, io};

/// The shared libraries that Rust's standard library asks for, and the archives that replace them all.
const SHARED: [&str; 7] = ["gcc_s", "util", "rt", "pthread", "m", "dl", "c"];
const ARCHIVES: &str = "GROUP(-l:libgcc_eh.a -l:libgcc.a -l:libpthread.a -l:libm.a -l:libdl.a -l:libc.a)";

fn main() -> io::Result<()> {
    println!("cargo::rerun-if-changed=build.rs");
    let setting = |name| env::var(name).unwrap_or_default();
    let is_plain_build = setting("TARGET") == setting("HOST")
        && setting("TARGET").ends_with("-linux-gnu")
        && setting("RUSTC_LINKER").is_empty()
        && setting("CARGO_ENCODED_RUSTFLAGS").is_empty();
    if !(cfg!(feature = "static") && is_plain_build) {
        return Ok(());
    }
    let folder = PathBuf::from(setting("OUT_DIR"));
    for name in SHARED {
        fs::write(folder.join(format!("lib{name}.so")), ARCHIVES)?;
    }
    let flags = ["-static-pie".into(), format!("-L{}", folder.display())];
    if program_runs(&flags, &folder).unwrap_or(false) {
        flags.iter().for_each(|flag| println!("cargo::rustc-link-arg-bins={flag}"));
    }
    Ok(())
}

/// Whether a program with a second thread links with `flags`, and runs. Some systems lack the archives.
fn program_runs(flags: &[String], folder: &Path) -> io::Result<bool> {
    fs::write(folder.join("probe.rs"), "fn main() { std::thread::spawn(|| {}).join().unwrap() }")?;
    let linked = Command::new(env::var_os("RUSTC").unwrap_or("rustc".into()))
        .arg("probe.rs")
        .args(flags.iter().map(|flag| format!("-Clink-arg={flag}")))
        .current_dir(folder)
        .status()?;
    Ok(linked.success() && Command::new(folder.join("probe")).status()?.success())
}
