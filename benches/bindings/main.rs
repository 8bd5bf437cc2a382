//! What each binding costs over the C API, on Linux: `cargo bench --bench bindings`.
//!
//! There is a program in each language. It loads a graph's arrays from a file, and for each number
//! on its standard input it solves that many times and prints a checksum. To solve is to build the
//! graph from the arrays, draw it with fast compaction, read every coordinate, and free it all.

#[path = "../../tests/support/mod.rs"]
mod support;

use std::fs;
use std::io::{BufRead, BufReader, Write};
use std::path::{Path, PathBuf};
use std::process::{Child, Command, Stdio};
use std::time::Instant;

use support::Family;

const ROOT: &str = env!("CARGO_MANIFEST_DIR");

const LANGUAGES: [(&str, &str); 6] = [
    ("C", "./c"),
    ("C++", "./cpp"),
    ("Java", "java -cp orthobend.jar:. Solve"),
    ("C#, .NET Core", "./dotnet Solve.exe"),
    ("C#, Mono", "mono Solve.exe"),
    ("Python", "PYTHONPATH=site ../../venv/bin/python solve.py"),
];

/// A heap of a fixed size, all resident from the start: growth is then the library's.
const FIXED_JAVA_HEAP: &str = "-Xms32m -Xmx32m -XX:+AlwaysPreTouch";

const ROUNDS: usize = 7;
const SOLVES_A_ROUND: u32 = 2;

/// The unit of the times in /proc.
const TICK: f64 = 0.01;

struct Program(Child);

impl Program {
    fn start(command: &str, graph: &Path) -> Self {
        let folder = Path::new(ROOT).join("target/test/bench");
        let mut program = Command::new("env");
        program.args(command.split(' ')).arg(graph).current_dir(folder);
        Self(program.stdin(Stdio::piped()).stdout(Stdio::piped()).spawn().unwrap())
    }

    /// Returns the checksum.
    fn solve(&mut self, times: u32) -> i64 {
        writeln!(self.0.stdin.as_mut().unwrap(), "{times}").unwrap();
        let mut line = String::new();
        BufReader::new(self.0.stdout.as_mut().unwrap()).read_line(&mut line).unwrap();
        line.trim().parse().expect("the program failed")
    }

    fn number(&self, file: &str, after: &str, index: usize) -> f64 {
        let text = fs::read_to_string(format!("/proc/{}/{file}", self.0.id())).unwrap();
        text.split_once(after).unwrap().1.split_whitespace().nth(index).unwrap().parse().unwrap()
    }

    /// User and system time of all threads, collectors and compilers included.
    fn cpu_seconds(&self) -> f64 {
        TICK * (self.number("stat", ") ", 11) + self.number("stat", ") ", 12))
    }

    fn resident_megabytes(&self) -> f64 {
        self.number("status", "VmRSS:", 0) / 1024.0
    }
}

impl Drop for Program {
    fn drop(&mut self) {
        // This closes its input first, which ends it.
        self.0.wait().unwrap();
    }
}

fn write_graph(vertices: u32) -> PathBuf {
    let plane = Family::Sp.generate(vertices, 1);
    let words = [&[plane.vertex_count(), plane.edge_count()], &plane.ends[..], &plane.rotations()];
    let bytes: Vec<u8> = words.concat().into_iter().flat_map(u32::to_ne_bytes).collect();
    let path = Path::new(env!("CARGO_TARGET_TMPDIR")).join(format!("sp-{vertices}.bin"));
    fs::write(&path, bytes).unwrap();
    path
}

fn median(mut values: Vec<f64>) -> f64 {
    values.sort_by(f64::total_cmp);
    values[values.len() / 2]
}

/// The languages take turns, so that a change in the machine's load falls on all of them.
fn time() {
    let graph = write_graph(1_000_000);
    let mut programs = LANGUAGES.map(|(_, command)| Program::start(command, &graph));
    let checksums = programs.each_mut().map(|program| program.solve(1));
    assert!(checksums.iter().all(|&sum| sum == checksums[0]), "drawings differ: {checksums:?}");

    let round = |program: &mut Program| {
        let (cpu, clock) = (program.cpu_seconds(), Instant::now());
        program.solve(SOLVES_A_ROUND);
        let times = [clock.elapsed().as_secs_f64(), program.cpu_seconds() - cpu];
        times.map(|seconds| seconds / f64::from(SOLVES_A_ROUND))
    };
    let rounds: Vec<_> = (0..ROUNDS).map(|_| programs.each_mut().map(round)).collect();
    let typical = |language: usize| {
        [0, 1].map(|kind| median(rounds.iter().map(|round| round[language][kind]).collect()))
    };

    println!("| 1,000,000 vertices | Elapsed, s | Over C | CPU, s | Over C |");
    println!("|---|---|---|---|---|");
    let [c_elapsed, c_cpu] = typical(0);
    for (language, (name, _)) in LANGUAGES.iter().enumerate() {
        let [elapsed, cpu] = typical(language);
        let (elapsed_ratio, cpu_ratio) = (elapsed / c_elapsed, cpu / c_cpu);
        println!("| {name} | {elapsed:.2} | {elapsed_ratio:.2} | {cpu:.2} | {cpu_ratio:.2} |");
    }
}

fn memory() {
    let graph = write_graph(100);
    println!("| Resident MiB | Warmed up | 50,000 solves later | 100,000 solves later |");
    println!("|---|---|---|---|");
    for (name, command) in LANGUAGES {
        let command = command.replace("java ", &format!("java {FIXED_JAVA_HEAP} "));
        let mut program = Program::start(&command, &graph);
        let sizes = [50_000; 3].map(|solves| {
            program.solve(solves);
            format!("{:.1}", program.resident_megabytes())
        });
        println!("| {name} | {} |", sizes.join(" | "));
    }
}

fn main() {
    let mut build = Command::new(Path::new(ROOT).join("benches/bindings/build"));
    assert!(build.stdout(std::io::stderr()).status().unwrap().success());
    time();
    println!();
    memory();
}
