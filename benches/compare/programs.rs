//! Builds and runs the C++ programs in programs/. They are processes of their own, so that they
//! can be stopped and so that this benchmark never links OGDF, which is GPL.

use std::io::Write;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::{env, fs};

use crate::Arguments;
use crate::support::Plane;
use crate::timing::Time;

pub const ROOT: &str = env!("CARGO_MANIFEST_DIR");
pub const BUILD: &str = env!("CARGO_TARGET_TMPDIR");
const OGDF_VERSION: &str = "2025.10";
const NEEDS_OGDF: &str = "OGDF, which OGDF_PREFIX may name";

/// Peers would pass any sensible cap on larger graphs.
const LARGEST_FOR_PEERS: u32 = 100_000;

/// A graph as `Input` of harness.hpp reads it.
#[derive(Default)]
pub struct Input {
    pub vertex_count: u32,
    pub outer_dart: u32,
    pub spacing: u32,
    pub ends: Vec<u32>,
    pub darts: Vec<u32>,
    pub sizes: Vec<u32>,
}

impl Input {
    pub fn embedded(plane: &Plane) -> Self {
        let darts = plane.stars().flatten().copied().collect();
        Self { outer_dart: plane.outer[0], darts, ..Self::unembedded(plane) }
    }

    pub fn unembedded(plane: &Plane) -> Self {
        Self { vertex_count: plane.vertex_count(), ends: plane.ends.clone(), ..Self::default() }
    }

    /// Asks shaper.cpp to make a graph.
    pub fn random_planar(vertex_count: u32, edges: u32, seed: u32) -> Self {
        Self { vertex_count, outer_dart: seed, spacing: edges, ..Self::default() }
    }

    fn bytes(&self) -> Vec<u8> {
        let header = [self.vertex_count, self.outer_dart, self.spacing];
        let arrays = [&header[..], &self.ends, &self.darts, &self.sizes];
        let words = arrays.into_iter().flat_map(|a| [a.len() as u32].into_iter().chain(a.to_vec()));
        words.flat_map(u32::to_ne_bytes).collect()
    }
}

pub struct Program(PathBuf);

impl Program {
    pub fn lemon() -> Self {
        // The warning is about LEMON's own headers.
        let flags = ["-llemon".into(), "-Wno-maybe-uninitialized".into()];
        Self::build("lemon", &flags, "LEMON (Debian: liblemon-dev)")
    }

    pub fn ogdf() -> Self {
        Self::build("ogdf", &ogdf_flags(), NEEDS_OGDF)
    }

    pub fn shaper() -> Self {
        let adapter = vec![format!("-I{ROOT}/bindings/ogdf")];
        Self::build("shaper", &[adapter, our_flags(), ogdf_flags()].concat(), NEEDS_OGDF)
    }

    pub fn memory() -> Self {
        Self::build("memory", &our_flags(), "Linux")
    }

    /// Compiles a program, unless it is newer than its sources and all files among the flags.
    fn build(name: &str, flags: &[String], needs: &str) -> Self {
        let sources = Path::new(ROOT).join("benches/compare/programs");
        let (source, program) = (sources.join(format!("{name}.cpp")), Path::new(BUILD).join(name));
        let modified = |path: &Path| fs::metadata(path).and_then(|file| file.modified()).ok();
        let headers =
            ["harness.hpp", "ogdf_model.hpp", "../../../bindings/ogdf/orthobend_ogdf_shaper.hpp"];
        let inputs = headers.iter().map(|header| sources.join(header)).chain([source.clone()]);
        let mut inputs = inputs.chain(flags.iter().map(PathBuf::from));
        if inputs.any(|input| modified(&input) > modified(&program)) {
            let mut compiler = Command::new(env::var("CXX").unwrap_or_else(|_| "c++".into()));
            compiler.args(["-std=c++17", "-O3", "-DNDEBUG", "-Wall", "-Wextra"]);
            compiler.arg(source).args(flags).arg("-o").arg(&program);
            let is_built = compiler.status().is_ok_and(|status| status.success());
            assert!(is_built, "{name}.cpp did not build; it needs a C++ compiler and {needs}");
        }
        Self(program)
    }

    /// The seconds and the other figures of one graph; `None` past the cap. A cap of 0 is none.
    pub fn run(&self, mode: &str, cap: u32, input: &Input) -> Option<Vec<f64>> {
        let mut command = Command::new(&self.0);
        command.args([mode, &cap.to_string()]).stdin(Stdio::piped()).stdout(Stdio::piped());
        let mut child = command.spawn().expect("the program was built");
        let mut stdin = child.stdin.take().expect("the input is piped");
        stdin.write_all(&input.bytes()).expect("the program reads its input");
        drop(stdin);
        let output = child.wait_with_output().expect("the program was started");
        assert!(output.status.success(), "{command:?} failed: {}", output.status);
        let text = String::from_utf8_lossy(&output.stdout);
        let number = |word: &str| word.parse().expect("the program prints numbers");
        (text.trim() != "over").then(|| text.split_whitespace().map(number).collect())
    }
}

/// For the static library that Cargo has put beside this benchmark.
fn our_flags() -> Vec<String> {
    let benchmark = env::current_exe().expect("the benchmark has a path");
    let library = benchmark.with_file_name("liborthobend.a").display().to_string();
    vec![format!("-I{ROOT}/include"), library, "-pthread".into(), "-ldl".into()]
}

fn ogdf_flags() -> Vec<String> {
    let prefix = env::var("OGDF_PREFIX").unwrap_or_else(|_| fetch_ogdf());
    vec![
        format!("-isystem{prefix}/include"),
        format!("-isystem{prefix}/include/ogdf-release"),
        format!("-L{prefix}/lib"),
        format!("-Wl,--disable-new-dtags,-rpath,{prefix}/lib"),
        "-lOGDF".into(),
        "-lCOIN".into(),
    ]
}

/// Unpacks the headers and libraries of the wheel, and leaves the system's Python alone.
fn fetch_ogdf() -> String {
    let folder = format!("{BUILD}/ogdf-{OGDF_VERSION}");
    let prefix = format!("{folder}/ogdf_wheel-{OGDF_VERSION}.data/data");
    if !Path::new(&prefix).join("lib/libOGDF.so").exists() {
        eprintln!("Fetching OGDF into {folder}");
        let script = r#"python3 -m pip download --quiet --no-deps --dest "$1" "ogdf-wheel==$2" &&
            python3 -m zipfile --extract "$1"/*.whl "$1""#;
        let status = Command::new("sh").args(["-c", script, "sh", &folder, OGDF_VERSION]).status();
        let is_fetched = status.is_ok_and(|status| status.success());
        assert!(is_fetched, "pip did not fetch OGDF; set OGDF_PREFIX to an installation");
    }
    prefix
}

/// The folder of a package.
pub fn fetch_npm(name: &str, version: &str) -> String {
    let prefix = format!("{BUILD}/{name}-{version}");
    let folder = format!("{prefix}/node_modules/{name}");
    if !Path::new(&folder).exists() {
        eprintln!("Fetching {name} into {prefix}");
        let mut npm = Command::new("npm");
        npm.args(["install", "--silent", "--no-audit", "--no-fund", "--ignore-scripts"]);
        let status = npm.args(["--prefix", &prefix, &format!("{name}@{version}")]).status();
        assert!(status.is_ok_and(|status| status.success()), "npm did not fetch {name}");
    }
    folder
}

/// One mode of a program, on one family at growing sizes.
pub struct Peer<'a> {
    /// `None` if it is not wanted, or has been stopped on a smaller graph.
    program: Option<&'a Program>,
    mode: &'static str,
    cap: u32,
}

impl<'a> Peer<'a> {
    pub fn new(program: Option<&'a Program>, mode: &'static str, arguments: &Arguments) -> Self {
        Self { program, mode, cap: arguments.cap }
    }

    /// Its mean time. Where it reports its bends, they must be the given ones.
    pub fn time(&mut self, size: u32, planes: &[Plane], bends: &[u64]) -> Time {
        let Some(program) = self.program.filter(|_| size <= LARGEST_FOR_PEERS) else {
            return Time::NotRun;
        };
        let (mut total, count) = (0.0, planes.len() as f64);
        for (plane, &ours) in planes.iter().zip(bends) {
            let Some(figures) = program.run(self.mode, self.cap, &Input::embedded(plane)) else {
                self.program = None;
                return Time::Over((total + f64::from(self.cap)) / count);
            };
            if let Some(&theirs) = figures.get(1) {
                assert_eq!(ours as f64, theirs, "our bends and those of {}", self.mode);
            }
            total += figures[0];
        }
        Time::Seconds(total / count)
    }
}
