//! Random graphs with random mixes of demands, as JSON.

use orthobend::{Compaction, Nodes, Options};
use serde_json::{Value, json};

use crate::support::{Family, Random};

const SIDES: [&str; 4] = ["top", "right", "bottom", "left"];

pub struct Mix {
    pub diagram: Value,
    pub options: Options,
    /// Otherwise the demands are made from a way to keep them.
    pub may_contradict: bool,
}

impl Mix {
    pub fn new(seed: u64) -> Self {
        let mut random = Random::new(seed);
        let mut options = Options::new();
        options.nodes = [Nodes::AsGiven, Nodes::Boxes, Nodes::Points]
            [random.below(10).saturating_sub(7) as usize];
        options.compaction = if random.percent(30) { Compaction::Fast } else { Compaction::Tight };
        let may_contradict = random.percent(15);
        let mut maker =
            Maker { random, diagram: json!({}), ends: Vec::new(), count: 0, may_contradict };
        maker.graph(seed);
        maker.boxes();
        let steps: [fn(&mut Maker, Nodes); 5] = [
            Maker::ports,
            |m, _| m.groups(),
            |m, _| m.labels(),
            |m, _| m.courses(),
            |m, _| m.positions(),
        ];
        for step in steps {
            if maker.random.percent(45) {
                step(&mut maker, options.nodes);
            }
        }
        maker.wishes();
        if maker.random.percent(25) {
            maker.diagram["layout"] =
                json!({"edge_spacing": maker.pick(&[0.0, 3.0, 7.5, 14.0, 30.0, 55.0])});
        }
        maker.ranks();
        if maker.random.percent(50) {
            maker.steering();
        }
        if maker.random.percent(25) {
            maker.pins();
        }
        if maker.random.percent(35) {
            maker.fine_points();
        }
        Self { diagram: maker.diagram, options, may_contradict }
    }
}

pub(super) struct Maker {
    pub random: Random,
    pub diagram: Value,
    /// By dart.
    ends: Vec<u32>,
    pub count: u32,
    may_contradict: bool,
}

impl Maker {
    pub fn pick<T: Copy>(&mut self, choices: &[T]) -> T {
        choices[self.random.below(choices.len() as u32) as usize]
    }

    /// Mostly whole.
    pub fn length(&mut self, most: u32) -> f64 {
        f64::from(self.random.below(most + 1)) + self.pick(&[0.0, 0.0, 0.0, 0.3, 0.5])
    }

    /// Calls `change` on a random share of the nodes, edges or groups.
    pub fn some(&mut self, list: &str, mut change: impl FnMut(&mut Self, usize, &mut Value)) {
        let (mut items, chance) = (self.diagram[list].take(), self.pick(&[10, 40, 100]));
        for (index, item) in items.as_array_mut().into_iter().flatten().enumerate() {
            if self.random.percent(chance) {
                change(self, index, item);
            }
        }
        self.diagram[list] = items;
    }

    fn graph(&mut self, seed: u64) {
        let most = self.pick(&[4, 8, 16, 40]);
        self.count = self.random.within(1..=most);
        let mut nodes: Vec<_> = (0..self.count).map(|id| json!({"id": id})).collect();
        if self.random.percent(25) {
            let plane = self.pick(&Family::ALL).generate(self.count.max(4), seed);
            let node = |(id, star): (usize, &[u32])| json!({"id": id, "rotation": Vec::from_iter(star.iter().map(|dart| dart / 2))});
            nodes = plane.stars().enumerate().map(node).collect();
            (self.count, self.ends) = (plane.vertex_count(), plane.ends);
        } else {
            let hubs = self.pick(&[1, 3, self.count, self.count]).min(self.count);
            for _ in 0..self.random.below(2 * self.count + 2) {
                let ends = [self.random.below(hubs), self.random.below(self.count)];
                self.ends.extend(if self.random.percent(15) {
                    [ends[1], ends[0]]
                } else {
                    [ends[0].min(ends[1]), ends[0].max(ends[1])]
                });
            }
        }
        let edges = self.ends.chunks(2).map(|ends| json!({"source": ends[0], "target": ends[1]}));
        self.diagram = json!({"nodes": nodes, "edges": Vec::from_iter(edges), "groups": []});
    }

    fn boxes(&mut self) {
        for _ in 0..self.random.below(4) {
            self.some("nodes", |maker, _, node| {
                let most = maker.pick(&[10, 60, 60, 200]);
                (node["width"], node["height"]) =
                    (json!(1.0 + maker.length(most)), json!(1.0 + maker.length(most)));
            });
        }
    }

    /// Puts ports at distinct places around a node, and then forgets some of what it knows of them.
    fn ports(&mut self, nodes: Nodes) {
        self.some("nodes", |maker, vertex, node| {
            let darts: Vec<_> =
                (0..maker.ends.len()).filter(|&d| maker.ends[d] == vertex as u32).collect();
            let size = ["width", "height"]
                .map(|key| node[key].as_f64().filter(|_| nodes != Nodes::Points));
            let is_point = size[0].is_none() && darts.len() <= 4 && nodes != Nodes::Boxes;
            let mut places = Vec::new();
            for side in 0..4 {
                let room = size[side % 2].map_or(100, |length| length as u32 - 1);
                let count = maker.pick(&[0, 1, 1, 3]).min(if is_point { 1 } else { room });
                let mut offsets = maker.random.permutation(room)[..count as usize].to_vec();
                offsets.sort_by_key(|&offset| if side < 2 { offset } else { room - offset });
                places.extend(offsets.into_iter().map(|offset| (side, offset + 1)));
            }
            let has_offsets = size[0].is_some() && maker.random.percent(40);
            let port = |(id, &(side, offset)): (usize, &(usize, u32))| {
                let (mut port, other) = (json!({"id": id}), maker.pick(&SIDES));
                let side = if maker.may_contradict && maker.random.percent(10) {
                    other
                } else {
                    SIDES[side]
                };
                port["side"] = [json!(side), json!(side), json!([side, other]), Value::Null]
                    [maker.random.below(4) as usize]
                    .clone();
                if has_offsets && maker.random.percent(70) {
                    port["offset"] = json!(offset);
                }
                port
            };
            node["ports"] = places.iter().enumerate().map(port).collect();
            if maker.random.percent(40) {
                node["port_order"] = json!("fixed");
            }
            for dart in darts.into_iter().filter(|_| !places.is_empty()) {
                if maker.random.percent(75) {
                    let port = maker.random.below(places.len() as u32);
                    maker.diagram["edges"][dart / 2][["source_port", "target_port"][dart % 2]] =
                        json!(port);
                }
            }
        });
    }

    pub fn groups(&mut self) {
        let count = self.random.within(1..=6);
        let mut inside = vec![[Vec::new(), Vec::new()]; count as usize];
        for group in 1..count {
            if self.random.percent(50) {
                inside[self.random.below(group) as usize][1].push(group);
            }
        }
        for vertex in 0..self.count {
            if self.random.percent(70) {
                inside[self.random.below(count) as usize][0].push(vertex);
            }
        }
        let group = |(id, [members, groups]): (usize, [Vec<u32>; 2])| json!({"id": id, "members": members, "groups": groups});
        self.diagram["groups"] = inside.into_iter().enumerate().map(group).collect();
        if self.random.percent(35) {
            self.some("edges", |maker, _, edge| {
                let frames = [(); 2].map(|()| maker.random.below(3 * count));
                for (end, group) in ["source", "target"].into_iter().zip(frames) {
                    if group < count
                        && frames[0] != frames[1]
                        && edge.get(format!("{end}_port")).is_none()
                    {
                        edge[format!("{end}_group")] = json!(group);
                    }
                }
            });
        }
    }

    pub fn labels(&mut self) {
        for list in ["nodes", "edges", "groups"] {
            self.some(list, |maker, _, item| {
                let count = maker.pick(&[1, 1, 1, 2, 3]);
                let label = |_| {
                    let mut label =
                        json!({"text": "", "width": maker.length(80), "height": maker.length(25)});
                    if list == "edges" {
                        label["at"] = json!(maker.pick(&["middle", "middle", "source", "target"]));
                    }
                    label
                };
                item["labels"] = (0..count).map(label).collect();
            });
        }
    }

    fn courses(&mut self) {
        self.some("edges", |maker, _, edge| match maker.random.below(5) {
            0 => edge["straight"] = json!(true),
            1 => edge["free"] = json!(true),
            2 => edge["min_length"] = json!(maker.length(300)),
            3 => {
                edge["layout"][maker.pick(&["source_angle", "target_angle"])] =
                    json!(maker.pick(&[1, 1, 1, 2, 3]))
            }
            _ => edge["bend_cost"] = json!(maker.pick(&[2, 5, 1000])),
        });
    }

    fn positions(&mut self) {
        let most = self.pick(&[2, 300, 100_000]);
        for _ in 0..2 {
            self.some("nodes", |maker, _, node| {
                (node["x"], node["y"]) = (json!(maker.length(most)), json!(maker.length(most)))
            });
        }
        self.diagram["sketch"] = json!(self.random.percent(75));
    }

    /// From far apart to all on one spot.
    fn pins(&mut self) {
        let (most, shift) = (self.pick(&[2, 150, 600, 3_000, 100_000]), self.pick(&[0.0, -400.0]));
        for _ in 0..2 {
            self.some("nodes", |maker, _, node| {
                (node["x"], node["y"]) =
                    (json!(maker.length(most) + shift), json!(maker.length(most) + shift));
                node["layout"]["pinned"] = json!(true);
            });
        }
    }

    /// What only a drawing in ranks heeds.
    fn ranks(&mut self) {
        if self.random.percent(35) {
            self.diagram["layout"]["wrap"] = json!(true);
        }
        if self.random.percent(35) {
            self.some("nodes", |maker, _, node| {
                node["layout"]["outline"] = json!(maker.pick(&["diamond", "ellipse"]));
            });
        }
        if self.random.percent(25) {
            self.some("edges", |maker, _, edge| {
                edge["layout"]["end_room"] = json!(maker.length(60))
            });
        }
    }

    fn wishes(&mut self) {
        let wishes = [
            ("direction", json!(self.pick(&["down", "right", "up", "left"])), 35),
            ("spacing", json!(self.pick(&[1.0, 2.0, 7.5, 10.0, 33.0])), 40),
            ("aspect", json!(self.pick(&[0.1, 1.0, 8.0])), 15),
            ("merge", json!(true), 20),
        ];
        for (key, value, chance) in wishes {
            if self.random.percent(chance) {
                self.diagram[key] = value;
            }
        }
    }
}
