//! C programs, linked with the shared library of this build.

use std::env::consts::{DLL_PREFIX, DLL_SUFFIX};
use std::io::Write;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};

use crate::project_file;

/// Runs a command that must succeed and leave standard error empty, and returns its output.
pub fn run(mut command: Command, input: &str) -> String {
    command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
    let mut child = command.spawn().unwrap_or_else(|error| {
        panic!("cannot start {command:?}: {error}; scripts/test installs what the tests need")
    });
    let mut stdin = child.stdin.take().unwrap();
    let (written, output) = std::thread::scope(|scope| {
        let writer = scope.spawn(move || stdin.write_all(input.as_bytes()));
        let output = child.wait_with_output().unwrap();
        (writer.join().unwrap(), output)
    });
    let (status, errors) = (output.status, String::from_utf8_lossy(&output.stderr));
    assert!(status.success() && errors.is_empty(), "{command:?}: {status}\n{errors}");
    written.unwrap();
    String::from_utf8(output.stdout).unwrap()
}

pub fn compile(source: &str) -> PathBuf {
    let mut rustc = Command::new("rustc");
    rustc.args(["--print", "host-tuple"]);
    let host = run(rustc, "");
    let mut build = cc::Build::new();
    build.host(host.trim()).target(host.trim()).cargo_metadata(false).opt_level(0).debug(false);
    build.std("c99").extra_warnings(true).warnings_into_errors(true).flag("-Wpedantic");
    build.include(project_file("include"));

    let name = format!("{DLL_PREFIX}orthobend{DLL_SUFFIX}");
    let library = std::env::current_exe().unwrap().with_file_name(name);
    let stem = Path::new(source).file_stem().unwrap();
    let program = Path::new(env!("CARGO_TARGET_TMPDIR")).join(stem);
    let mut compiler = build.get_compiler().to_command();
    compiler.arg(project_file(source)).arg(library).args(["-pthread", "-o"]).arg(&program);
    run(compiler, "");
    program
}

pub fn valgrind(program: &Path) -> Command {
    let mut command = Command::new("valgrind");
    command.args(["--quiet", "--error-exitcode=1", "--leak-check=full"]);
    let suppressions = project_file("tests/bindings/valgrind.supp");
    command.arg(format!("--suppressions={}", suppressions.display())).arg(program);
    command
}

#[test]
fn the_example_draws_k4() {
    let output = run(valgrind(&compile("examples/c/draw.c")), "");
    assert_eq!(output.lines().next(), Some("4 bends"));
    assert_eq!(output.lines().count(), 5);
}

#[test]
fn misuse_is_refused() {
    assert_eq!(run(valgrind(&compile("tests/bindings/c/misuse.c")), ""), "refused\n");
}

#[test]
fn the_boundary_is_sound() {
    assert_eq!(run(valgrind(&compile("tests/bindings/c/boundary.c")), ""), "sound\n");
}

#[test]
fn threads_solve_at_once() {
    assert_eq!(run(Command::new(compile("tests/bindings/c/threads.c")), ""), "equal\n");
}
