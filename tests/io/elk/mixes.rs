//! Random hierarchies with random mixes of ELK's options. `ELK_SEEDS=0..100` chooses others.

use orthobend::io::Format;
use serde_json::{Value, json};

use super::try_lay;
use crate::io::{draw, read, write};
use crate::support::Random;

struct ElkMaker {
    random: Random,
    count: u32,
    /// The ids at which an edge may end.
    ends: Vec<String>,
}

impl ElkMaker {
    fn pick<T: Copy>(&mut self, choices: &[T]) -> T {
        choices[self.random.below(choices.len() as u32) as usize]
    }

    fn length(&mut self, most: u32) -> f64 {
        f64::from(self.random.below(most + 1)) + self.pick(&[0.0, 0.0, 0.0, 0.3, 0.5])
    }

    /// Each choice is an option and its values, parted by `|`.
    fn element(&mut self, most: [u32; 2], chance: u32, choices: &[(&str, &str)]) -> Value {
        self.count += 1;
        let mut element = json!({"id": format!("n{}", self.count), "layoutOptions": {}});
        (element["width"], element["height"]) =
            (json!(self.length(most[0])), json!(self.length(most[1])));
        for (key, values) in choices {
            if self.random.percent(chance) {
                element["layoutOptions"][key] =
                    json!(self.pick(&Vec::from_iter(values.split('|'))));
            }
        }
        element
    }

    fn labels(&mut self, owner: &mut Value, chance: u32, choices: &[(&str, &str)]) {
        let count = if self.random.percent(chance) { self.pick(&[1, 1, 2]) } else { 0 };
        owner["labels"] = (0..count).map(|_| self.element([70, 20], 60, choices)).collect();
    }

    fn node(&mut self, depth: u32, spice: u32) -> Value {
        let mut node = self.element(
            [100, 60],
            spice,
            &[
                ("portConstraints", "FREE|FIXED_SIDE|FIXED_ORDER|FIXED_POS"),
                ("nodeSize.constraints", "PORTS PORT_LABELS|NODE_LABELS|[MINIMUM_SIZE, PORTS]"),
                ("nodeSize.minimum", "(90, 30)|(0, 200)"),
                ("portLabels.placement", "INSIDE|OUTSIDE"),
                ("portAlignment.default", "BEGIN|CENTER|END|JUSTIFIED"),
                ("layerConstraint", "FIRST|LAST|LAST_SEPARATE|NONE|NONE|NONE"),
                ("partitioning.partition", "0|1|2"),
            ],
        );
        if self.random.percent(spice) {
            (node["x"], node["y"]) = (json!(self.length(400)), json!(self.length(400)));
            node["shape"] = json!(self.pick(&["diamond", "circle", "classBox"]));
        }
        let places = "INSIDE V_TOP H_CENTER|INSIDE V_BOTTOM H_LEFT|INSIDE|OUTSIDE V_TOP H_LEFT|OUTSIDE H_RIGHT";
        self.labels(&mut node, spice, &[("nodeLabels.placement", places)]);
        let count = if self.random.percent(spice) { self.random.below(6) } else { 0 };
        let mut ports = Vec::new();
        for _ in 0..count {
            let mut port = self.element([12, 12], 70, &[("port.side", "NORTH|EAST|SOUTH|WEST")]);
            if node["layoutOptions"]["portConstraints"] == "FIXED_POS" {
                port["layoutOptions"]["port.borderOffset"] = json!(0);
                (port["x"], port["y"]) = (json!(self.length(100)), json!(self.length(60)));
            }
            self.labels(&mut port, 25, &[]);
            self.ends.extend([0; 2].map(|_| port["id"].as_str().unwrap().to_owned()));
            ports.push(port);
        }
        node["ports"] = ports.into();
        self.ends.extend((depth > 0).then(|| node["id"].as_str().unwrap().to_owned()));
        if depth == 0 || depth < 3 && self.random.percent(18) {
            self.fill(&mut node, depth, spice);
        }
        node
    }

    fn fill(&mut self, node: &mut Value, depth: u32, spice: u32) {
        let level = self.element(
            [0; 2],
            spice,
            &[
                ("direction", "UP|RIGHT|DOWN|LEFT"),
                ("algorithm", "layered|layered|layered|mrtree|orthobend|orthobend|fixed"),
                ("hierarchyHandling", "INCLUDE_CHILDREN|SEPARATE_CHILDREN"),
                ("padding", "[top=30,left=5.5,bottom=2,right=12]|3|40"),
                ("spacing.baseValue", "7|40"),
                ("spacing.nodeNode", "5|55"),
                ("nodeNodeBetweenLayers", "8|70"),
                ("spacing.edgeEdge", "3|25"),
                ("spacing.edgeLabel", "0|12"),
                ("spacing.componentComponent", "90"),
                ("spacing.portsSurrounding", "[top=12,left=12,bottom=12,right=12]"),
                ("interactive", "true|false"),
                ("mergeEdges", "true|false"),
                ("partitioning.activate", "true"),
                ("forceNodeModelOrder", "true|false"),
                ("cycleBreaking.strategy", "MODEL_ORDER|GREEDY"),
                ("layering.strategy", "LONGEST_PATH|LONGEST_PATH_SOURCE"),
                ("nodePlacement.strategy", "SIMPLE"),
                ("wrapping.strategy", "MULTI_EDGE|OFF|OFF"),
            ],
        );
        let options = level["layoutOptions"].as_object().unwrap().clone();
        node["layoutOptions"].as_object_mut().unwrap().extend(options);
        let count = self.random.within(1..=if depth == 0 { 9 } else { 4 });
        node["children"] = (0..count).map(|_| self.node(depth + 1, spice)).collect();
        if node["layoutOptions"]["algorithm"] == "fixed" {
            for (at, child) in node["children"].as_array_mut().unwrap().iter_mut().enumerate() {
                let [x, y] =
                    [at % 3, at / 3].map(|it| 100.0 + 5_000.0 * it as f64 + self.length(50));
                (child["x"], child["y"]) = (json!(x), json!(y));
            }
        }
    }

    fn edge(&mut self, spice: u32) -> Value {
        let mut edge = self.element(
            [0; 2],
            spice,
            &[("priority.direction", "1|10"), ("priority.straightness", "5")],
        );
        for key in ["sources", "targets"] {
            edge[key] = json!([self.ends[self.random.below(self.ends.len() as u32) as usize]]);
        }
        let choices = [("edgeLabels.inline", "true"), ("edgeLabels.placement", "CENTER|HEAD|TAIL")];
        self.labels(&mut edge, spice, &choices);
        edge
    }
}

fn mix(seed: u64) -> Value {
    let mut maker = ElkMaker { random: Random::new(seed), count: 0, ends: Vec::new() };
    let spice = maker.pick(&[8, 25, 50]);
    let mut root = maker.node(0, spice);
    let count = maker.random.below(maker.ends.len() as u32 + 2);
    let mut edges: Vec<Value> = (0..count).map(|_| maker.edge(spice)).collect();
    let is_own =
        |id: &Value| root["ports"].as_array().unwrap().iter().any(|port| port["id"] == id[0]);
    edges.retain(|edge| edge["sources"] != edge["targets"] || !is_own(&edge["sources"]));
    root["edges"] = edges.into();
    root
}

#[test]
fn every_mix_is_laid_out_rightly_and_written_in_the_other_formats() {
    let text = std::env::var("ELK_SEEDS").unwrap_or("0..600".into());
    let (start, end) = text.split_once("..").expect("ELK_SEEDS is like 0..100");
    let judge = |seed: u64| {
        try_lay(&mix(seed))?;
        let graph = read(&mix(seed).to_string());
        let (json, warnings) = write(&graph, &draw(&graph), Format::Json);
        let leaves = mix(seed).to_string().matches("\"ports\"").count()
            - mix(seed).to_string().matches("\"children\"").count();
        let is_whole = read(&json).vertex_count() as usize == leaves;
        if is_whole { Ok(()) } else { Err(format!("its JSON lacks nodes: {warnings:?}")) }
    };
    let fault = |seed: u64| {
        let outcome = std::panic::catch_unwind(|| judge(seed)).unwrap_or(Err("a panic".into()));
        outcome.err().map(|fault: String| format!("seed {seed}: {fault}"))
    };
    let seeds = start.parse().unwrap()..end.parse().unwrap();
    let faults: Vec<_> = seeds.clone().filter_map(fault).collect();
    let shown = if seeds.end == seeds.start + 1 { mix(seeds.start) } else { Value::Null };
    assert!(faults.is_empty(), "{}\n{shown}", faults.join("\n"));
}
