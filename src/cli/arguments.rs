//! The commands and their options.

use std::path::PathBuf;

use clap::{Args, Parser, Subcommand, ValueEnum, value_parser};
use orthobend::io::Format;
use orthobend::limits::Limits;
use orthobend::{
    Compaction, Direction, Graph, Home, Nodes, Options, Setting, SettingValue, Solver, limits,
};

const EXAMPLES: &str = "\
Examples:
  orthobend draw network.graphml -o network.svg
  echo 'digraph { a -> b -> c -> a }' | orthobend draw --to svg > triangle.svg
  orthobend draw graph.json | orthobend verify
  orthobend explain graph.json

Exit status:
  0  done
  1  the input was refused, a drawing was found wrong, or a file could not be used
  2  wrong usage";

const DRAW_EXAMPLES: &str = "\
Examples:
  orthobend draw network.graphml -o network.svg
  orthobend draw states.dot --to dot | neato -n2 -Tpdf > states.pdf
  orthobend draw states.dot --direction down --merge -o states.svg
  orthobend draw planar.gml --nodes points --strict -o planar.json";

const EXPLAIN_EXAMPLES: &str = "\
Examples:
  orthobend explain graph.json --tree
  orthobend explain graph.json -o cycles.svg";

const VERIFY_EXAMPLES: &str = "\
Examples:
  orthobend draw graph.json | orthobend verify
  orthobend verify made-by-another-program.graphml";

/// Draws graphs with horizontal and vertical edges and the fewest possible bends
#[derive(Parser)]
#[command(name = "orthobend", version, after_help = EXAMPLES)]
pub struct Arguments {
    #[command(subcommand)]
    pub command: Command,
}

#[derive(Subcommand)]
pub enum Command {
    /// Draw a graph
    #[command(after_help = DRAW_EXAMPLES)]
    Draw(Draw),
    /// List the cycles that force the bends of a drawing of points
    #[command(after_help = EXPLAIN_EXAMPLES)]
    Explain(Explain),
    /// Check a drawing, and compare its bends with the minimum
    #[command(after_help = VERIFY_EXAMPLES)]
    Verify(Verify),
    /// Print the completion script for a shell
    Completions {
        /// The shell
        shell: clap_complete::Shell,
        #[command(flatten)]
        output: Target,
    },
    /// Print the manual page
    Man {
        #[command(flatten)]
        output: Target,
    },
}

#[derive(Args)]
pub struct Draw {
    #[command(flatten)]
    pub input: Input,
    #[command(flatten)]
    pub output: Target,
    /// The output format [default: from the extension of OUTPUT, else json]
    #[arg(long, value_name = "FORMAT", ignore_case = true)]
    to: Option<OutputFormat>,
    /// Draw all nodes as points, or as boxes [default: a box where the input has a size]
    #[arg(long)]
    nodes: Option<NodesChoice>,
    /// The least distance from a node to another or to an edge [default: the input's, else 1 for
    /// points and 20 with boxes]
    #[arg(long, value_name = "DISTANCE")]
    #[arg(value_parser = value_parser!(u32).range(1..=i64::from(limits::SIZE)))]
    spacing: Option<u32>,
    /// Refuse a graph that would need a crossing or a box
    #[arg(long)]
    pub strict: bool,
    /// The way in which the edges run [default: the input's; down for the boxes of a DOT digraph
    /// without positions; else none]
    #[arg(long, ignore_case = true)]
    direction: Option<DirectionChoice>,
    /// Keep what the input's positions have left of and above what, crossings or not
    #[arg(long)]
    sketch: bool,
    /// Leave every node that has a position exactly where it is, and route the edges among them
    #[arg(long)]
    pin: bool,
    /// The width over the height to come near, such as 2 or 16:9 [default: the input's, else 1.5]
    #[arg(long, value_name = "RATIO", value_parser = ratio)]
    aspect: Option<f64>,
    /// Let three or more edges into or out of one node run together
    #[arg(long)]
    merge: bool,
    /// Set a setting of the graph, or of all its nodes, edges or groups; may be repeated
    #[arg(long, value_name = "NAME=VALUE", value_parser = setting, long_help = settings_help())]
    set: Vec<(Setting, SettingValue)>,
    #[command(flatten)]
    method: MethodFlags,
}

#[derive(Args)]
pub struct Explain {
    #[command(flatten)]
    pub input: Input,
    #[command(flatten)]
    pub output: Target,
    /// The output format [default: svg if OUTPUT ends in .svg, else text]
    #[arg(long, value_name = "FORMAT", ignore_case = true)]
    pub to: Option<ExplanationFormat>,
    /// Also print the SPQ*-tree: each node's type, interval, budget and spirality
    #[arg(long)]
    pub tree: bool,
    #[command(flatten)]
    method: MethodFlags,
}

#[derive(Args)]
#[command(mut_arg("path", |path| {
    let help = "The drawing: JSON, GraphML, GML or DOT [default: standard input]";
    path.value_name("DRAWING").help(help)
}))]
pub struct Verify {
    #[command(flatten)]
    pub input: Input,
}

#[derive(Args)]
pub struct Input {
    /// The graph: JSON, JSON Lines, GraphML, GML, DOT or CSV [default: standard input]
    #[arg(value_name = "INPUT")]
    pub path: Option<PathBuf>,
    /// The input format [default: told from the content]
    #[arg(long, value_name = "FORMAT", ignore_case = true)]
    pub from: Option<InputFormat>,
    /// Ignore the input's ports, labels, groups, direction and other demands
    #[arg(long)]
    pub no_demands: bool,
    /// Refuse an input past these limits, such as vertices=1000,edges=5000
    ///
    /// The names are bytes, vertices, edges, ports, labels, groups and crossings.
    #[arg(long, value_name = "NAME=COUNT,...", value_parser = own_limits)]
    pub limit: Option<Limits>,
    /// The most threads to use, or 0 for one on each core; the output is the same for any number
    #[arg(short = 'j', long, value_name = "COUNT", default_value = "0")]
    pub threads: usize,
    /// Print no warnings and no progress bar
    #[arg(short, long)]
    pub quiet: bool,
}

#[derive(Args)]
pub struct Target {
    /// The file to write; it is replaced only once the new one is whole [default: standard output]
    #[arg(short = 'o', long = "output", value_name = "OUTPUT")]
    pub file: Option<PathBuf>,
}

#[derive(Args)]
struct MethodFlags {
    /// Shrink area and edge length (tight), or take linear time (fast)
    #[arg(long, default_value = "tight")]
    compaction: CompactionChoice,
    /// Use the linear-time solver where it applies (auto), or min-cost flow throughout (flow)
    #[arg(long, default_value = "auto")]
    solver: SolverChoice,
}

#[derive(Clone, Copy, ValueEnum)]
pub enum InputFormat {
    #[value(alias = "jsonl")]
    Json,
    Graphml,
    Gml,
    #[value(alias = "gv")]
    Dot,
    #[value(aliases = ["tsv", "edges", "edgelist"])]
    Csv,
    Elk,
}

#[derive(Clone, Copy, PartialEq, Eq, ValueEnum)]
pub enum OutputFormat {
    Json,
    #[value(alias = "ndjson")]
    Jsonl,
    Svg,
    Graphml,
    Gml,
    #[value(alias = "gv")]
    Dot,
    #[value(alias = "elkj")]
    Elk,
}

#[derive(Clone, Copy, PartialEq, Eq, ValueEnum)]
pub enum ExplanationFormat {
    Text,
    Svg,
}

#[derive(Clone, Copy, ValueEnum)]
enum NodesChoice {
    Points,
    Boxes,
}

#[derive(Clone, Copy, ValueEnum)]
enum DirectionChoice {
    Down,
    Right,
    Up,
    Left,
    None,
}

#[derive(Clone, Copy, ValueEnum)]
enum CompactionChoice {
    Fast,
    Tight,
}

#[derive(Clone, Copy, ValueEnum)]
enum SolverChoice {
    #[value(alias = "automatic")]
    Auto,
    Flow,
}

impl From<InputFormat> for Format {
    fn from(format: InputFormat) -> Self {
        match format {
            InputFormat::Json => Self::Json,
            InputFormat::Graphml => Self::GraphMl,
            InputFormat::Gml => Self::Gml,
            InputFormat::Dot => Self::Dot,
            InputFormat::Csv => Self::EdgeList,
            InputFormat::Elk => Self::Elk,
        }
    }
}

impl From<OutputFormat> for Format {
    fn from(format: OutputFormat) -> Self {
        match format {
            OutputFormat::Json | OutputFormat::Jsonl => Self::Json,
            OutputFormat::Svg => Self::Svg,
            OutputFormat::Graphml => Self::GraphMl,
            OutputFormat::Gml => Self::Gml,
            OutputFormat::Dot => Self::Dot,
            OutputFormat::Elk => Self::Elk,
        }
    }
}

impl MethodFlags {
    fn options(&self, threads: usize) -> Options {
        let mut options = Options::new();
        options.compaction = match self.compaction {
            CompactionChoice::Fast => Compaction::Fast,
            CompactionChoice::Tight => Compaction::Tight,
        };
        options.solver = match self.solver {
            SolverChoice::Auto => Solver::Automatic,
            SolverChoice::Flow => Solver::Flow,
        };
        options.threads = threads;
        options
    }
}

fn own_limits(text: &str) -> Result<Limits, &'static str> {
    let mut limits = Limits::new();
    for entry in text.split(',') {
        let (name, count) = entry.split_once('=').ok_or("each limit is written NAME=COUNT")?;
        let count: u64 = count.trim().parse().or(Err("a count is a whole number"))?;
        let limit = match name.trim() {
            "bytes" => {
                limits.input_bytes = count.min(limits::INPUT_BYTES);
                continue;
            }
            "vertices" | "nodes" => &mut limits.vertices,
            "edges" => &mut limits.edges,
            "ports" => &mut limits.ports,
            "labels" => &mut limits.labels,
            "groups" => &mut limits.groups,
            "crossings" => &mut limits.crossings,
            _ => {
                return Err(
                    "the names are bytes, vertices, edges, ports, labels, groups and crossings",
                );
            }
        };
        *limit = count.try_into().unwrap_or(u32::MAX);
    }
    Ok(limits)
}

fn setting(text: &str) -> Result<(Setting, SettingValue), String> {
    let (name, value) = text.split_once('=').ok_or("a setting is written NAME=VALUE")?;
    // An empty graph tries the value, so that a wrong one is wrong usage.
    let tried = Setting::named(name.trim())
        .and_then(|setting| Graph::new().set(setting, value).map(|()| (setting, value.into())));
    tried.map_err(|error| error.to_string())
}

fn settings_help() -> String {
    let line = |setting: Setting| format!("\n  {setting}: {}", setting.row().value_type);
    let lines = Setting::all().filter(|setting| setting.row().home != Home::Calls).map(line);
    "Set a setting of the graph, or of all its nodes, edges or groups; may be repeated\n".to_owned()
        + &lines.collect::<String>()
}

fn ratio(text: &str) -> Result<f64, &'static str> {
    let (width, height) = text.split_once([':', '/']).unwrap_or((text, "1"));
    let side = |text: &str| text.trim().parse().ok().filter(|&side: &f64| side > 0.0);
    let ratio = side(width).zip(side(height)).map(|(width, height)| width / height);
    ratio.filter(|ratio| ratio.is_normal()).ok_or("it must be a number above 0, or like 16:9")
}

impl Draw {
    /// Puts the flags in the place of what the input says.
    pub fn apply(&self, graph: &mut Graph) -> orthobend::Result<()> {
        if let Some(direction) = self.direction {
            graph.set_direction(match direction {
                DirectionChoice::Down => Some(Direction::Down),
                DirectionChoice::Right => Some(Direction::Right),
                DirectionChoice::Up => Some(Direction::Up),
                DirectionChoice::Left => Some(Direction::Left),
                DirectionChoice::None => None,
            });
        }
        graph.set_sketch(self.sketch || graph.is_sketch());
        if self.pin {
            let is_placed: Vec<_> =
                (0..graph.vertex_count()).map(|it| graph.position(it).is_some()).collect();
            graph.set_each(Setting::PINNED, 0, is_placed)?;
        }
        if self.merge {
            graph.set_merge_fans(true);
        }
        self.aspect.map_or(Ok(()), |aspect| graph.set_aspect(aspect))?;
        self.spacing.map_or(Ok(()), |spacing| graph.set_spacing(spacing.into()))?;
        self.set.iter().try_for_each(|(setting, value)| graph.set(*setting, value.clone()))
    }

    /// The output format, if the option or the extension names one.
    pub fn format(&self) -> Option<OutputFormat> {
        self.to.or_else(|| OutputFormat::from_str(self.output.extension()?, true).ok())
    }

    pub fn options(&self, threads: usize) -> Options {
        let mut options = self.method.options(threads);
        options.strict = self.strict;
        options.nodes = match self.nodes {
            None => Nodes::AsGiven,
            Some(NodesChoice::Points) => Nodes::Points,
            Some(NodesChoice::Boxes) => Nodes::Boxes,
        };
        options
    }
}

impl Explain {
    pub fn options(&self) -> Options {
        let mut options = self.method.options(self.input.threads);
        options.nodes = Nodes::Points;
        options.strict = true;
        options
    }
}
