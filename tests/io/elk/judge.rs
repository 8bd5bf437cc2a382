//! What every laid-out ELK graph must have.

use std::collections::HashMap;

use serde_json::Value;

/// Left, top, right and bottom, from the corner of the root.
pub type Area = [f64; 4];

const SLACK: f64 = 1e-6;

pub struct Laid {
    pub json: Value,
    /// By id: nodes, ports and labels.
    pub areas: HashMap<String, Area>,
    pub routes: HashMap<String, Vec<[f64; 2]>>,
}

pub fn overlap(a: Area, b: Area) -> bool {
    (0..2).all(|axis| a[axis] + SLACK < b[axis + 2] && b[axis] + SLACK < a[axis + 2])
}

/// How far a point is outside. Below 0 it is inside.
fn outside(area: Area, [x, y]: [f64; 2]) -> f64 {
    (area[0] - x).max(x - area[2]).max(area[1] - y).max(y - area[3])
}

fn items<'a>(owner: &'a Value, key: &str) -> &'a [Value] {
    owner[key].as_array().map_or(&[], |list| list)
}

fn id(element: &Value) -> &str {
    element["id"].as_str().unwrap_or("")
}

fn says(element: &Value, word: &str) -> bool {
    element["layoutOptions"].to_string().contains(word)
}

fn nodes(root: &Value) -> Vec<&Value> {
    let (mut all, mut next) = (vec![root], 0);
    while let Some(&node) = all.get(next) {
        all.extend(items(node, "children").iter().filter(|child| !says(child, "noLayout")));
        next += 1;
    }
    all
}

fn check(holds: bool, fault: impl FnOnce() -> String) -> Result<(), String> {
    if holds { Ok(()) } else { Err(fault()) }
}

impl Laid {
    pub fn judge(given: &Value, json: Value) -> Result<Self, String> {
        let mut laid = Self { json: json.clone(), areas: HashMap::new(), routes: HashMap::new() };
        laid.add(&json, [0.0; 4]);
        let all = nodes(&json);
        for (&node, given) in all.iter().zip(nodes(given)) {
            for child in items(node, "children") {
                laid.add(child, laid.areas[id(node)]);
            }
            laid.check_node(node, given)?;
        }
        // Nodes that stay may lie anywhere, and so may what is routed among them.
        let is_fixed = all.iter().any(|node| says(node, "\"fixed\""));
        let leaves = all[1..].iter().filter(|node| items(node, "children").is_empty() && !is_fixed);
        let leaves: Vec<_> = leaves.map(|&node| id(node)).collect();
        let edges = all.iter().flat_map(|node| items(node, "edges"));
        edges
            .filter(|edge| !says(edge, "noLayout"))
            .try_for_each(|edge| laid.check_edge(edge, &leaves))?;
        Ok(laid)
    }

    fn add(&mut self, element: &Value, base: Area) {
        let [x, y, width, height] =
            ["x", "y", "width", "height"].map(|key| element[key].as_f64().unwrap_or(f64::NAN));
        let area = [base[0] + x, base[1] + y, base[0] + x + width, base[1] + y + height];
        self.areas.insert(id(element).into(), area);
        items(element, "ports")
            .iter()
            .chain(items(element, "labels"))
            .for_each(|it| self.add(it, area));
    }

    fn check_node(&self, node: &Value, given: &Value) -> Result<(), String> {
        let (name, own) = (id(node), self.areas[id(node)]);
        check(own.iter().all(|it| it.is_finite()), || format!("{name} has no place"))?;
        let mut children = Vec::from_iter(items(node, "children"));
        children.retain(|child| !says(child, "noLayout") && !says(node, "\"fixed\""));
        for (at, child) in children.iter().enumerate() {
            let area = self.areas[id(child)];
            let is_inside =
                [[area[0], area[1]], [area[2], area[3]]].iter().all(|&it| outside(own, it) < SLACK);
            check(is_inside, || format!("{} is outside {name}", id(child)))?;
            let is_clear = children[..at].iter().all(|other| !overlap(area, self.areas[id(other)]));
            check(is_clear, || format!("{} overlaps a sibling", id(child)))?;
        }
        if items(node, "children").is_empty() && !says(node, "constraints\"") {
            let is_kept = |key| node[key].as_f64() == given[key].as_f64().or(Some(0.0));
            check(is_kept("width") && is_kept("height"), || format!("{name} changed its size"))?;
        }
        let ports = if says(node, "FIXED_POS") { &[] } else { items(node, "ports") };
        for (at, port) in ports.iter().enumerate() {
            let area = self.areas[id(port)];
            let is_flush = (0..4).any(|side| (area[side] - own[side ^ 2]).abs() < SLACK);
            check(is_flush || says(port, "borderOffset"), || {
                format!("{} is off its node", id(port))
            })?;
            // On a node that is too small they hang over its corners, where those of two sides meet.
            let hangs_over =
                |area: Area| (0..2).all(|it| area[it] < own[it] || own[it + 2] < area[it + 2]);
            let side =
                |area: Area| [0, 1, 2, 3].map(|side| (area[side] - own[side ^ 2]).abs() < SLACK);
            let meets = |other: Area| {
                overlap(area, other)
                    && (side(area) == side(other) || !hangs_over(area) && !hangs_over(other))
            };
            let is_clear = !ports[..at].iter().any(|other| meets(self.areas[id(other)]));
            check(is_clear, || format!("{} overlaps another port", id(port)))?;
        }
        Ok(())
    }

    fn check_edge(&mut self, edge: &Value, leaves: &[&str]) -> Result<(), String> {
        let (name, section) = (id(edge), &edge["sections"][0]);
        let base = self.areas[edge["container"].as_str().ok_or(format!("{name} has no route"))?];
        let points = [&section["startPoint"]].into_iter().chain(items(section, "bendPoints"));
        let point =
            |it: &Value| [base[0] + it["x"].as_f64().unwrap(), base[1] + it["y"].as_f64().unwrap()];
        let route: Vec<_> = points.chain([&section["endPoint"]]).map(point).collect();
        let mut own = Vec::new();
        for (key, end) in [("sources", route[0]), ("targets", route[route.len() - 1])] {
            let area = self.areas[edge[key][0].as_str().unwrap()];
            check(outside(area, end).abs() <= 0.5 + SLACK, || format!("{name} misses its {key}"))?;
            own.push(area);
        }
        for (at, ends) in route.windows(2).enumerate() {
            let [[a, b], [c, d]] = [ends[0], ends[1]];
            check((a == c) != (b == d), || format!("{name} is not orthogonal: {route:?}"))?;
            let segment = [a.min(c), b.min(d), a.max(c), b.max(d)];
            // A port may lie inside its node.
            let is_own = |leaf: Area| {
                let is_at = |end: usize| overlap(leaf, own[end]) && at == end * (route.len() - 2);
                is_at(0) || is_at(1)
            };
            let hit = leaves
                .iter()
                .find(|&&it| overlap(segment, self.areas[it]) && !is_own(self.areas[it]));
            check(hit.is_none(), || format!("{name} runs through {hit:?}"))?;
        }
        for label in items(edge, "labels") {
            self.add(label, base);
            let hit = leaves.iter().find(|&&leaf| overlap(self.areas[id(label)], self.areas[leaf]));
            check(hit.is_none() || self.size(id(label)).contains(&0.0), || {
                format!("a label of {name} overlaps {hit:?}")
            })?;
        }
        self.routes.insert(name.into(), route);
        Ok(())
    }

    pub fn size(&self, id: &str) -> [f64; 2] {
        let [left, top, right, bottom] = self.areas[id];
        [right - left, bottom - top]
    }

    /// From the corner of one element to that of another.
    pub fn offset(&self, from: &str, to: &str) -> [f64; 2] {
        [0, 1].map(|axis| self.areas[to][axis] - self.areas[from][axis])
    }

    pub fn middle(&self, id: &str) -> [f64; 2] {
        [0, 1].map(|axis| self.areas[id][axis].midpoint(self.areas[id][axis + 2]))
    }

    /// The room between two elements along an axis.
    pub fn gap(&self, first: &str, next: &str, axis: usize) -> f64 {
        self.areas[next][axis] - self.areas[first][axis + 2]
    }

    /// Whether each of some elements lies wholly past the one before it.
    pub fn follow(&self, ids: &str, axis: usize) -> bool {
        Vec::from_iter(ids.split(' '))
            .windows(2)
            .all(|pair| self.gap(pair[0], pair[1], axis) >= 0.0)
    }
}
