//! The Rust player, which the others follow.

use std::fmt::Display;
use std::ops::ControlFlow;

use orthobend::io::{self, Format};
use orthobend::limits::Limits;
use orthobend::{
    Compaction, Drawing, Editor, Embedding, Explanation, Graph, Nodes, Options, Point, Rectangle,
    Result, Side, Solver, Turns, Verdict,
};

const FORMATS: [Option<Format>; 8] = [
    None,
    Some(Format::Json),
    Some(Format::Svg),
    Some(Format::GraphMl),
    Some(Format::Gml),
    Some(Format::Dot),
    Some(Format::EdgeList),
    Some(Format::Elk),
];

#[derive(Default)]
pub struct Player {
    pub graph: Graph,
    pub earlier: Graph,
    pub editor: Option<Editor>,
    pub options: Options,
    pub drawing: Option<Drawing>,
    explanation: Option<Explanation>,
    output: String,
}

pub fn play(commands: &str) -> String {
    let mut player = Player::default();
    for line in commands.lines() {
        let (head, text) = line.split_once('|').unwrap();
        let mut words = head.split(' ');
        let name = words.next().unwrap();
        let reals: Vec<f64> = words.map(|word| word.parse().unwrap()).collect();
        if let Err(error) = player.build(name, &reals, text) {
            let (vertex, edge) = (or_none(error.vertex()), or_none(error.edge()));
            player.line(format!("error {:?} vertex {vertex} edge {edge}: {error}", error.kind()));
        }
        player.line("%%");
    }
    player.output
}

pub fn or_none(index: Option<u32>) -> i64 {
    index.map_or(-1, i64::from)
}

pub fn real(value: f64) -> String {
    if value.is_nan() { "-".into() } else { format!("{:.1}", value + 0.0) }
}

pub fn coordinates(points: &[Point]) -> impl Iterator<Item = i32> {
    points.iter().flat_map(|point| [point.x, point.y])
}

pub fn extents(rectangles: &[Rectangle]) -> impl Iterator<Item = i32> {
    rectangles
        .iter()
        .flat_map(|Rectangle { corner, size }| [corner.x, corner.y, size.width, size.height])
}

impl Player {
    fn build(&mut self, name: &str, reals: &[f64], text: &str) -> Result<()> {
        let n: Vec<u32> = reals.iter().map(|&value| value as u32).collect();
        let pairs = |from: usize| reals[from..].as_chunks::<2>().0;
        let graph = &mut self.graph;
        match name {
            "new" => *graph = Graph::new(),
            "arrays" => {
                let (ends, rotations) = n[2..].split_at(2 * n[1] as usize);
                *graph = Graph::from_arrays(n[0], ends, Some(rotations).filter(|r| !r.is_empty()))?;
            }
            "read" => *graph = io::read(text.as_bytes(), FORMATS[n[0] as usize])?,
            "load" => {
                *graph = io::read_within(text.as_bytes(), FORMATS[n[0] as usize], graph.limits())?
            }
            "limit" => self.limit(n[0] as usize, reals[1])?,
            "clone" => *graph = graph.clone(),
            "vertices" => graph.add_vertices(n[0]).map(|first| self.list("first", [first]))?,
            "edge" => graph.add_edge(n[0], n[1]).map(|edge| self.list("edge", [edge]))?,
            "rotation" => graph.set_rotation(n[0], &n[1..])?,
            "outer" => graph.set_outer_face(n[0], [Side::Left, Side::Right][n[1] as usize])?,
            "embedding" => {
                graph.set_embedding([Embedding::Given, Embedding::Automatic][n[0] as usize])
            }
            "size" => graph.set_size(n[0], reals[1], reals[2])?,
            "sizes" => self.set_all(n[0], pairs(1), |g, v, &[w, h]| g.set_size(v, w, h))?,
            "position" => graph.set_position(n[0], reals[1], reals[2])?,
            "positions" => self.set_all(n[0], pairs(1), |g, v, &[x, y]| g.set_position(v, x, y))?,
            "clear-position" => graph.clear_position(n[0])?,
            "route" => graph.set_route(n[0], pairs(1))?,
            "routes" => {
                let start = n[1] as usize + 3;
                let route = |at: &[u32]| &pairs(start)[at[0] as usize..at[1] as usize];
                self.set_all(n[0], n[2..start].windows(2).map(route), Graph::set_route)?;
            }
            "spacing" => graph.set_spacing(reals[0])?,
            "label" => graph.set_label(n[0], text)?,
            "labels" => self.set_all(n[0], text.split(' '), Graph::set_label)?,
            "directed" => graph.set_directed(n[0] == 1),
            "options" => {
                self.options.compaction = [Compaction::Tight, Compaction::Fast][n[0] as usize];
                self.options.solver = [Solver::Automatic, Solver::Flow][n[1] as usize];
                self.options.nodes = [Nodes::AsGiven, Nodes::Points, Nodes::Boxes][n[2] as usize];
                self.options.strict = n[3] == 1;
                self.options.threads = n[4] as usize;
            }
            "ids" => self.set_all(n[0], text.split(' '), Graph::set_id)?,
            "id" => graph.set_id(n[0], text)?,
            _ => match name.strip_prefix("editor-") {
                Some(name) => self.edit(name, &n, reals, text)?,
                None => self.demand(name, &n, reals, text)?,
            },
        }
        Ok(())
    }

    /// What a bulk call of the C API does: all or nothing.
    pub fn set_all<T>(
        &mut self,
        first: u32,
        values: impl IntoIterator<Item = T>,
        set: impl Fn(&mut Graph, u32, T) -> Result<()>,
    ) -> Result<()> {
        let mut copy = self.graph.clone();
        (first..).zip(values).try_for_each(|(index, value)| set(&mut copy, index, value))?;
        self.graph = copy;
        Ok(())
    }

    pub fn solve(&mut self, name: &str, n: &[u32]) -> Result<()> {
        let (graph, options) = (&self.graph, &self.options);
        let drawing = || self.drawing.as_ref().unwrap();
        let explanation = || self.explanation.as_ref().unwrap();
        let mut bytes = Vec::new();
        match name {
            "show" => self.show(),
            "count" => self.list("bends", [orthobend::count_bends(graph, options)?]),
            "shape" => self.shape(self.options.clone())?,
            "kept-shape" => {
                let mut options = Options::new();
                options.keep_demands = true;
                self.shape(options)?;
            }
            "draw" => self.show_drawing(orthobend::draw(graph, options)?),
            "origin" => self.list("origin", coordinates(&[drawing().origin()])),
            "progress" => self.progress(n[0] == 1)?,
            "explain" => self.show_explanation(orthobend::explain(graph, options)?),
            "verify" => self.show_verdict(orthobend::verify(graph, drawing())?),
            "judge" => self.show_findings(orthobend::verify(graph, drawing())?),
            "judge-layout" => self.show_findings(orthobend::verify_layout(graph)?),
            "verify-layout" => self.show_verdict(orthobend::verify_layout(graph)?),
            "write" => {
                let format = FORMATS[n[0] as usize].unwrap();
                let warnings = io::write(graph, drawing(), format, &mut bytes)?;
                self.messages("warning", &warnings);
            }
            "write-explanation" => {
                io::write_explanation(graph, explanation(), n[0] == 1, &mut bytes)?
            }
            "write-cycles" => {
                io::write_explanation_svg(graph, drawing(), explanation(), &mut bytes)?
            }
            _ => panic!("unknown command {name}"),
        }
        self.output += str::from_utf8(&bytes).unwrap();
        Ok(())
    }

    fn show(&mut self) {
        let graph = self.graph.clone();
        let (vertices, edges) = (0..graph.vertex_count(), 0..graph.edge_count());
        self.list("counts", [vertices.end, edges.end]);
        self.list("chosen", [u8::from(graph.embedding() == Embedding::Automatic)]);
        self.list("directed", [u8::from(graph.is_directed())]);
        self.list("spacing", [real(graph.spacing().unwrap_or(f64::NAN))]);
        self.list("ends", edges.clone().flat_map(|edge| graph.ends(edge).unwrap()));
        let sizes = vertices.clone().flat_map(|vertex| graph.size(vertex).unwrap_or_default());
        self.list("sizes", sizes.map(real));
        let position = |vertex| graph.position(vertex).unwrap_or([f64::NAN; 2]);
        self.list("positions", vertices.clone().flat_map(position).map(real));
        for edge in edges {
            self.list("route", graph.route(edge).as_flattened().iter().copied().map(real));
        }
        for vertex in vertices {
            let (id, label) = (graph.id(vertex).unwrap(), graph.label(vertex).unwrap_or("(none)"));
            self.line(format!("id {id} label {label}"));
        }
        self.messages("warning", graph.warnings());
    }

    fn shape(&mut self, options: Options) -> Result<()> {
        let shape = orthobend::shape(&self.graph, &options)?;
        self.list("bends", [shape.bends()]);
        self.line(format!("method {:?}", shape.method()));
        self.turns_and_angles(shape.turns(), shape.angles());
        self.list("ranks", shape.ranks());
        self.list("outer", shape.outer_darts());
        self.list("certificate", shape.certificate().unwrap_or_default());
        Ok(())
    }

    pub fn show_drawing(&mut self, drawing: Drawing) {
        self.list("bends", [drawing.bends()]);
        self.list("crossings", [drawing.crossings()]);
        self.list("length", [drawing.length()]);
        self.list("extent", [drawing.width(), drawing.height()]);
        self.line(format!("method {:?}", drawing.method()));
        self.list("proven", [u8::from(drawing.certificate().is_some())]);
        self.list("positions", coordinates(drawing.positions()));
        self.list("sizes", drawing.sizes().iter().flat_map(|size| [size.width, size.height]));
        for edge in 0..drawing.turns().len() as u32 {
            self.list("polyline", coordinates(drawing.polyline(edge).unwrap()));
        }
        self.list("points", coordinates(drawing.points()));
        self.list("offsets", drawing.point_offsets());
        self.turns_and_angles(drawing.turns(), drawing.angles());
        self.list("certificate", drawing.certificate().unwrap_or_default());
        self.list("ports", coordinates(drawing.ports()));
        self.list("labels", extents(drawing.labels()));
        self.list("frames", extents(drawing.frames()));
        self.list("junctions", coordinates(drawing.junctions()));
        self.messages("note", drawing.notes());
        self.drawing = Some(drawing);
    }

    fn progress(&mut self, goes_on: bool) -> Result<()> {
        let (mut last, mut rises) = (0.0, true);
        let drawing = orthobend::draw_with_progress(&self.graph, &self.options, |fraction| {
            rises &= fraction >= last;
            last = fraction;
            if goes_on { ControlFlow::Continue(()) } else { ControlFlow::Break(()) }
        })?;
        self.line(format!("rises {} to {} bends {}", u8::from(rises), real(last), drawing.bends()));
        Ok(())
    }

    fn show_explanation(&mut self, explanation: Explanation) {
        self.list("bends", [explanation.bends]);
        for cycle in &explanation.cycles {
            self.line(format!("cycle forces {} reflex {}", cycle.bends, u8::from(cycle.reflex)));
            self.list("vertices", &cycle.vertices);
            self.list("edges", &cycle.edges);
        }
        for node in &explanation.tree {
            let (parent, [source, target]) = (or_none(node.parent), node.poles);
            let name = format!("node {:?} {parent} {source} {target} {}", node.kind, node.budget);
            self.list(&name, [node.interval[0], node.interval[1], node.spirality].map(real));
        }
        self.explanation = Some(explanation);
    }

    fn show_verdict(&mut self, verdict: Verdict) {
        self.list("bends", [verdict.bends]);
        self.list("crossings", [verdict.crossings]);
        self.list("minimum", [verdict.minimum.map_or(-1, |minimum| minimum as i64)]);
    }

    fn show_findings(&mut self, verdict: Verdict) {
        self.show_verdict(verdict);
        self.line(format!("backward {} bent {}", verdict.backward_edges, verdict.bent_edges));
        self.list("unmet", [verdict.unmet_demands]);
    }

    /// Sets one limit, and shows all.
    fn limit(&mut self, quantity: usize, most: f64) -> Result<()> {
        fn counts(limits: &mut Limits) -> [&mut u32; 6] {
            let Limits { vertices, edges, ports, labels, groups, crossings, .. } = limits;
            [vertices, edges, ports, labels, groups, crossings]
        }
        let mut limits = self.graph.limits();
        match quantity {
            0 => limits.input_bytes = most as u64,
            _ => *counts(&mut limits)[quantity - 1] = most as u32,
        }
        self.graph.set_limits(limits)?;
        limits = self.graph.limits();
        self.list(&format!("limits {}", limits.input_bytes), counts(&mut limits));
        Ok(())
    }

    fn turns_and_angles(&mut self, turns: &[Turns], angles: &[u8]) {
        self.list("turns", turns.iter().flat_map(|turns| [turns.left, turns.right]));
        self.list("angles", angles);
    }

    fn messages(&mut self, name: &str, messages: &[String]) {
        messages.iter().for_each(|message| self.list(name, [message]));
    }

    pub fn list(&mut self, name: &str, values: impl IntoIterator<Item = impl Display>) {
        self.line(
            values.into_iter().fold(name.to_string(), |line, value| format!("{line} {value}")),
        );
    }

    pub fn line(&mut self, line: impl Display) {
        self.output += &format!("{line}\n");
    }
}
