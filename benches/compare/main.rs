//! Measures orthobend beside LEMON, OGDF, ELK and libavoid, and prints Markdown tables. docs/benchmarks.md gives
//! the method; `cargo bench -- --help` lists the options.

mod boxes;
mod diagrams;
mod drawing;
mod elk;
mod memory;
mod pins;
mod plot;
mod programs;
mod scale;
mod shape;
mod shaper;
#[path = "../../tests/support/mod.rs"]
mod support;
mod table;
mod timing;

use std::path::PathBuf;

use clap::{Parser, ValueEnum};
use support::{Family, Flow, Plane};

#[derive(Clone, Copy, ValueEnum)]
enum Section {
    /// Angles and bends, beside LEMON and OGDF's OrthoShaper
    Shape,
    /// The replacement for OrthoShaper, inside OGDF
    Shaper,
    /// Whole drawings, beside OGDF's OrthoLayout
    Drawing,
    /// The area for each vertex of large drawings of points
    Area,
    /// Two threads, and the silences of the progress callback
    Long,
    /// The same for triangulations as boxes, and how their time grows
    Triangulation,
    /// One more leaf on a large drawing of points, beside a fresh drawing
    Edit,
    /// Peak memory through the C API
    Memory,
    /// Planar graphs with no embedding given
    Planar,
    /// Any graphs as boxes, beside OGDF's PlanarizationLayout
    Boxes,
    /// Ports, a direction and groups, beside ELK Layered; and small edits
    Diagrams,
    /// Routing among pinned boxes, beside libavoid; and an editor's move
    Pins,
}

/// Measures orthobend beside its peers.
#[derive(Parser)]
#[command(bin_name = "cargo bench --")]
struct Arguments {
    /// What to measure [default: everything]
    sections: Vec<Section>,
    /// Families of graphs, such as sp,general [default: each section's own]
    #[arg(long, value_delimiter = ',', value_parser = family)]
    families: Vec<Family>,
    /// Generated diagrams, such as ports,mixed [default: all]
    #[arg(long, value_delimiter = ',', value_parser = Flow::ALL.map(Flow::name))]
    diagrams: Vec<String>,
    /// Numbers of vertices, such as 1000,1e6 [default: each section's own]
    #[arg(long, value_delimiter = ',', value_parser = size)]
    sizes: Vec<u32>,
    /// Run no peer
    #[arg(long)]
    ours: bool,
    /// The seconds after which a peer is stopped
    #[arg(long, default_value_t = 10, value_parser = clap::value_parser!(u32).range(1..))]
    cap: u32,
    /// For `boxes`, `diagrams` and `pins`: a file with one JSON graph on each line, in place of generated graphs
    #[arg(long, value_name = "FILE")]
    graphs: Option<PathBuf>,
    /// Passed by `cargo bench`
    #[arg(long, hide = true)]
    bench: bool,
}

impl Arguments {
    fn families<'a>(&'a self, default: &'a [Family]) -> &'a [Family] {
        if self.families.is_empty() { default } else { &self.families }
    }

    fn sizes<'a>(&'a self, default: &'a [u32]) -> &'a [u32] {
        if self.sizes.is_empty() { default } else { &self.sizes }
    }
}

fn family(name: &str) -> Result<Family, String> {
    let known = || format!("the families are {}", Family::ALL.map(Family::name).join(", "));
    Family::ALL.into_iter().find(|family| family.name() == name).ok_or_else(known)
}

fn size(text: &str) -> Result<u32, String> {
    let size = text.parse().ok().filter(|size| (4.0..=1e7).contains(size));
    size.map(|size: f64| size as u32).ok_or_else(|| "a size is a number from 4 to 1e7".into())
}

/// The graphs of one row. Small ones differ too much from seed to seed for one to be typical.
fn sample(family: Family, size: u32) -> Vec<Plane> {
    let count = if size <= 10_000 { 5 } else { 1 };
    (0..count).map(|seed| family.generate(size, seed)).collect()
}

fn main() {
    let arguments = Arguments::parse();
    if !arguments.bench {
        return println!("This is a benchmark and no test: run `cargo bench`.");
    }
    let chosen = &arguments.sections[..];
    for section in if chosen.is_empty() { Section::value_variants() } else { chosen } {
        match section {
            Section::Shape => shape::run(&arguments),
            Section::Shaper => shaper::run(&arguments),
            Section::Drawing => drawing::run(&arguments),
            Section::Area => scale::areas(&arguments),
            Section::Long => scale::long_runs(&arguments),
            Section::Triangulation => scale::triangulations(&arguments),
            Section::Edit => scale::edits(&arguments),
            Section::Memory => memory::run_embedded(&arguments),
            Section::Planar => memory::run_unembedded(&arguments),
            Section::Boxes => boxes::run(&arguments),
            Section::Diagrams => diagrams::run(&arguments),
            Section::Pins => pins::run(&arguments),
        }
    }
}
