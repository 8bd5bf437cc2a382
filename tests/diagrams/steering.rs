//! The part of a random mix that steers ranks and frames. Its demands may contradict each other and
//! the rest, since they give way singly.

use serde_json::{Value, json};

use super::mixes::Maker;

const DIRECTIONS: [&str; 4] = ["down", "right", "up", "left"];

impl Maker {
    pub fn steering(&mut self) {
        if self.random.percent(60) {
            self.diagram["direction"] = json!(self.pick(&DIRECTIONS));
        }
        type Step = fn(&mut Maker);
        let steps: [(Step, u32); 7] = [
            (Self::rank_sets, 45),
            (Self::rank_spacing, 35),
            (Self::orders, 30),
            (Self::edges_in_ranks, 40),
            (Self::fixed_sizes, 25),
            (Self::lanes, 30),
            (Self::frames, 40),
        ];
        for (step, chance) in steps {
            if self.random.percent(chance) {
                step(self);
            }
        }
    }

    /// The settings that ELK's options ask for.
    pub fn fine_points(&mut self) {
        self.some("edges", |maker, _, edge| {
            edge["layout"]["priority"] = json!(maker.pick(&[1, 2, 100]))
        });
        self.some("edges", |_, _, edge| edge["layout"]["inline"] = json!(true));
        let settings = [
            ("end_margin", json!(1.0 + self.length(30))),
            ("part_spacing", json!(1.0 + self.length(120))),
            ("prefer", json!(self.pick(&["narrow", "straight"]))),
            ("space_frames", json!(true)),
        ];
        for (key, value) in settings {
            if self.random.percent(50) {
                self.diagram["layout"][key] = value;
            }
        }
    }

    /// Mostly disjoint ones.
    fn rank_sets(&mut self) {
        let (mut sets, mut rest) = (Vec::new(), self.random.permutation(self.count));
        for _ in 0..self.random.within(1..=4) {
            if rest.is_empty() || self.random.percent(20) {
                rest = self.random.permutation(self.count);
            }
            let size = self.pick(&[1, 2, 2, 3, 6]).min(rest.len());
            let mut set = json!({"members": rest.split_off(rest.len() - size), "ordered": self.random.percent(35)});
            if self.random.percent(35) {
                set["at"] = json!(self.pick(&["first", "last"]));
                set["alone"] = json!(self.random.percent(40));
            }
            sets.push(set);
        }
        self.diagram["layout"]["ranks"] = sets.into();
    }

    fn rank_spacing(&mut self) {
        self.diagram["layout"]["rank_spacing"] = json!(self.pick(&[0.0, 3.0, 12.5, 36.0, 90.0]));
        if self.random.percent(40) {
            self.diagram["layout"]["clearance"] = json!(self.pick(&[0.0, 4.5, 12.0, 50.0]));
        }
    }

    fn orders(&mut self) {
        if self.random.percent(60) {
            self.diagram["layout"]["order"] = json!(self.pick(&["given", "given", "incoming"]));
        }
        if self.random.percent(50) {
            self.set_some("nodes", "order", |maker| {
                json!(maker.pick(&["auto", "given", "incoming"]))
            });
        }
    }

    fn edges_in_ranks(&mut self) {
        if self.random.percent(60) {
            self.set_some("edges", "min_ranks", |maker| json!(maker.pick(&[0, 0, 2, 3, 7])));
        }
        if self.random.percent(50) {
            self.set_some("edges", "weight", |maker| json!(maker.pick(&[0.0, 0.5, 4.0, 1e6])));
        }
        if self.random.percent(30) {
            self.set_some("edges", "hidden", |_| json!(true));
        }
    }

    fn fixed_sizes(&mut self) {
        self.set_some("nodes", "fixed_size", |_| json!(true));
    }

    /// Also nested, empty, and beside plain groups and nodes.
    fn lanes(&mut self) {
        self.need_groups();
        self.set_some("groups", "lane", |_| json!(true));
    }

    fn frames(&mut self) {
        self.need_groups();
        let titles = ["top-left", "top", "top-right", "bottom-left", "bottom", "bottom-right"];
        for (key, chance) in [
            ("direction", 55),
            ("padding", 40),
            ("min_width", 25),
            ("min_height", 25),
            ("title", 40),
        ] {
            if self.random.percent(chance) {
                self.set_some("groups", key, |maker| match key {
                    "direction" => json!(maker.pick(&DIRECTIONS)),
                    "title" => json!(maker.pick(&titles)),
                    "padding" => json!(maker.length(50)),
                    _ => json!(maker.length(500)),
                });
            }
        }
    }

    fn need_groups(&mut self) {
        if self.diagram["groups"] == json!([]) {
            self.groups();
            if self.random.percent(50) {
                self.labels();
            }
        }
    }

    fn set_some(&mut self, list: &str, key: &str, value: impl Fn(&mut Self) -> Value) {
        self.some(list, |maker, _, item| item["layout"][key] = value(maker));
    }
}
