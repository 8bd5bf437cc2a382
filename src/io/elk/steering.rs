//! The options that steer a level as a whole: spacings, ranks, partitions, and which edges return.

use super::describe::Describer;
use super::level::ElkLevel;
use super::model::{EdgePiece, ElkModel, NodeNumber, PieceEnd};
use super::options::ElkOption::{self, *};
use super::options::OptionValues;
use crate::base::arrays::{MapEach, pairs};
use crate::base::heading::Heading;
use crate::base::limits;
use crate::base::messages::quote;
use crate::base::sort::LeanSort;
use crate::{Attachment, End, Graph, RankPlace, Result, Setting};

/// The aspect for nodes without edges, unless one is given. A few of them then stay in one row.
const SHELVES: f64 = 2.5;

const PLACES: [(&str, RankPlace); 4] = [
    ("FIRST", RankPlace::First),
    ("FIRST_SEPARATE", RankPlace::FirstAlone),
    ("LAST", RankPlace::Last),
    ("LAST_SEPARATE", RankPlace::LastAlone),
];

pub(super) fn set_options(graph: &mut Graph, model: &ElkModel, level: &ElkLevel) -> Result<()> {
    let (root, options) = (&model.nodes[level.root], model.options(level.root));
    graph.set_direction(level.flow.map(|flow| crate::Direction::ALL[flow.index()]));
    graph.set_directed(level.flow.is_some());
    graph.set_merge_fans(options.is_on(MergeEdges));
    let strategies = [Layering, CycleBreaking, Crossings, Placement];
    graph.set_sketch(
        options.is_on(Interactive) || strategies.iter().any(|&it| options.is(it, "INTERACTIVE")),
    );
    let packs = root.pieces.is_empty()
        && !root.includes_children
        && options.number(SeparateParts) != Some(0.0);
    graph.set(Setting::WRAP, packs || options.get(Wrapping).is_some())?;
    graph.set_aspect(options.number(AspectRatio).filter(|&it| it > 0.0).unwrap_or(if packs {
        SHELVES
    } else {
        1.6
    }))?;

    // Each is a least distance, so where we have one for two of ELK's, it is the larger that is given.
    let given =
        |one, other| [one, other].iter().filter_map(|&it| options.number(it)).reduce(f64::max);
    let nodes = given(NodeNode, EdgeNode).unwrap_or(0.0).max(options.spacing(NodeNode));
    let edges = given(EdgeEdge, EdgeEdgeBetweenLayers);
    let ranks = options.spacing(NodeNodeBetweenLayers);
    graph.set_spacing(nodes)?;
    if level.flow.is_some() || edges.is_some() {
        graph.set(
            Setting::EDGE_SPACING,
            edges.unwrap_or(options.spacing(EdgeEdge).min(nodes).min(ranks)),
        )?;
    }
    if level.flow.is_some() {
        graph.set(Setting::RANK_SPACING, ranks)?;
        graph.set(Setting::SPACE_FRAMES, true)?;
        if options.is(Placement, "SIMPLE") {
            graph.set(Setting::PREFER, "narrow")?;
        } else if options.number(FavorStraight) != Some(0.0) {
            graph.set(Setting::PREFER, "straight")?;
        }
        graph.set(Setting::CLEARANCE, options.spacing(EdgeNode))?;
        graph.set(Setting::PART_SPACING, options.spacing(ComponentComponent))?;
        let margins = options.get(PortsSurrounding).unwrap_or_default();
        graph.set(Setting::END_MARGIN, margins.into_iter().fold(0.0, f64::max))?;
    }
    Ok(())
}

/// A line for each option that this level cannot follow.
pub(super) fn warnings(model: &ElkModel, level: &ElkLevel) -> Vec<String> {
    const SHARED: [ElkOption; 11] = [
        BaseValue,
        NodeNode,
        EdgeNode,
        EdgeEdge,
        NodeNodeBetweenLayers,
        EdgeNodeBetweenLayers,
        EdgeEdgeBetweenLayers,
        MergeEdges,
        Interactive,
        ForceModelOrder,
        Partitioning,
    ];
    let (options, mut lines) = (model.options(level.root), Vec::new());
    let mut warn = |option: ElkOption, place: &str| {
        let line = format!("the option elk.{} is not followed {place}", option.id());
        lines.extend((!lines.contains(&line)).then_some(line));
    };
    let entered = "in a compound node that an edge enters without a port";
    for &frame in &level.frames {
        let differs = |&option: &ElkOption| {
            model.options(frame).number(option).is_some_and(|own| match option {
                BaseValue | MergeEdges | Interactive | ForceModelOrder => {
                    own != options.number(option).unwrap_or(0.0)
                }
                Partitioning => own == 1.0 && !options.is_on(option),
                _ => own != options.spacing(option),
            })
        };
        SHARED.into_iter().filter(differs).for_each(|option| warn(option, entered));
    }
    for &node in level.frames.iter().chain(&level.boxes) {
        let is_nested = model.nodes[node].parent != level.root;
        for option in [LayerConstraint, Partition]
            .into_iter()
            .filter(|&it| model.options(node).get(it).is_some())
        {
            match level.flow {
                _ if option == Partition && !options.is_on(Partitioning) => {}
                None => warn(option, "without a direction"),
                _ if is_nested || option == LayerConstraint && model.nodes[node].is_open => {
                    warn(option, entered)
                }
                _ => {}
            }
        }
    }
    let edges =
        model.nodes[level.root].pieces.iter().map(|&it| &model.edges[model.pieces[it].edge]);
    let mut labels = edges.flat_map(|edge| model.shown(&edge.element));
    if level.flow.is_none() && labels.any(|label| model.labels[label].options.is_on(Inline)) {
        warn(Inline, "without a direction");
    }
    let is_placed =
        ["FIXED_POS", "FIXED_RATIO"].iter().any(|word| options.is(PortConstraints, word));
    if is_placed && !level.gates.is_empty() && !model.is_fixed(level.root) {
        let name = quote(&model.nodes[level.root].element.id);
        lines.push(format!("the ports of {name} keep their sides and order, and not their places"));
    }
    lines
}

impl Describer<'_> {
    /// The child of the level's root that is or holds an end.
    fn outermost(&self, end: PieceEnd) -> Option<NodeNumber> {
        let node = match end {
            PieceEnd::Node(node) => node,
            PieceEnd::Port(port) => self.model.ports[port].node,
            PieceEnd::Gate(_) => return None,
        };
        let mut around = std::iter::successors(Some(node), |&it| Some(self.model.nodes[it].parent));
        around.find(|&it| self.model.nodes[it].parent == self.level.root)
    }

    fn partition(&self, node: NodeNumber) -> Option<f64> {
        let is_on =
            self.level.flow.is_some() && self.model.options(self.level.root).is_on(Partitioning);
        self.model.options(node).number(Partition).filter(|_| is_on)
    }

    /// Whether it leads to an earlier partition, or to a node that was listed earlier if that counts.
    pub(super) fn must_return(&self, ends: [PieceEnd; 2]) -> bool {
        let [Some(source), Some(target)] = ends.map_each(|end| self.outermost(end)) else {
            return false;
        };
        match self.partition(source).zip(self.partition(target)).filter(|(a, b)| a != b) {
            Some((from, to)) => to < from,
            None => {
                target < source
                    && self.model.options(self.level.root).is(CycleBreaking, "MODEL_ORDER")
            }
        }
    }

    pub(super) fn set_priorities(&mut self) -> Result<()> {
        let model = self.model;
        let pieces = model.nodes[self.level.root].pieces.iter().map(|&piece| &model.pieces[piece]);
        let edges = pieces.clone().map(|piece| &model.edges[piece.edge].element.options);
        let priority = |(piece, options): (&EdgePiece, &OptionValues)| {
            // The order of the gates on a side may close a cycle, which must turn no other edge.
            let lowest = piece.ends.iter().any(|&end| self.is_aside(end)).then_some(f64::MIN);
            lowest.or(options.number(DirectionPriority)).or(options.number(Priority)).unwrap_or(0.0)
        };
        let priorities: Vec<f64> = pieces.zip(edges.clone()).map(priority).collect();
        let mut classes = priorities.clone();
        classes.lean_sort_by(f64::total_cmp);
        classes.dedup();
        for ((edge, options), priority) in (0..).zip(edges).zip(priorities) {
            let class = classes.partition_point(|&other| other < priority) as u32;
            self.set(Setting::PRIORITY, edge, class.min(limits::PRIORITY))?;
            let wishes = [Shortness, Straightness].into_iter().filter_map(|it| options.number(it));
            self.set(Setting::WEIGHT, edge, 1.0 + wishes.fold(0.0, f64::max).min(1e3))?;
        }
        Ok(())
    }

    /// Each is a frame that does not show, with a hidden edge to the next.
    pub(super) fn add_partitions(&mut self, around: Option<u32>) -> Result<()> {
        let children = self.model.nodes[self.level.root].children.iter();
        let mut members: Vec<_> =
            children.filter_map(|&it| Some((self.partition(it)?, it))).collect();
        members.lean_sort_by(|a, b| a.0.total_cmp(&b.0));
        let (graph, mut groups) = (&mut self.made.graph, Vec::new());
        for partition in members.chunk_by(|a, b| a.0 == b.0) {
            let group = graph.add_group(around)?;
            graph.set_each(Setting::PADDING, group, [0])?;
            groups.push(group);
            for &(_, node) in partition {
                match self.model.nodes[node].is_open {
                    true => graph.set_group_parent(self.numbers[&node], Some(group))?,
                    false => graph.set_group(self.numbers[&node], Some(group))?,
                }
            }
        }
        for [first, next] in pairs(&groups) {
            let edge = graph.add_edge(0, 0)?;
            graph.attach(edge, End::Source, Attachment::Frame(first))?;
            graph.attach(edge, End::Target, Attachment::Frame(next))?;
            graph.set_each(Setting::HIDDEN, edge, [true])?;
        }
        Ok(())
    }

    pub(super) fn add_rank_sets(&mut self) -> Result<()> {
        let (model, level) = (self.model, self.level);
        let Some(flow) = level.flow else { return Ok(()) };
        let faces: [(Heading, _); 2] =
            [(flow.opposite(), RankPlace::FirstAlone), (flow, RankPlace::LastAlone)];
        let mut sets: Vec<_> =
            faces.map_each(|(side, at)| (self.gates_on(side), at, self.is_order_fixed())).into();
        // The longest paths put all sinks last, or all sources first.
        let (graph, options) = (&self.made.graph, model.options(level.root));
        let mut degrees = vec![[0; 2]; graph.vertex_count() as usize];
        for dart in graph.rotations.darts().filter(|&dart| graph.demands.frame(dart).is_none()) {
            degrees[graph.rotations.tail[dart]][dart.index() & 1] += 1;
        }
        let is_free = level.gates.is_empty() && !options.is_on(Partitioning);
        let implied = |vertex: u32| match degrees[vertex as usize] {
            [0, (1..)] if is_free && options.is(Layering, "LONGEST_PATH") => "LAST",
            [(1..), 0] if is_free && options.is(Layering, "LONGEST_PATH_SOURCE") => "FIRST",
            _ => "",
        };
        for (word, place) in PLACES {
            let is_there = |&(vertex, &node): &(u32, &NodeNumber)| {
                let own = model.options(node);
                model.nodes[node].parent == level.root
                    && own
                        .get(LayerConstraint)
                        .map_or(implied(vertex) == word, |_| own.is(LayerConstraint, word))
            };
            sets.push((
                (0..).zip(&level.boxes).filter(is_there).map(|it| it.0).collect(),
                place,
                false,
            ));
        }
        for row in &level.rows {
            sets.push((row.iter().map(|node| self.numbers[node]).collect(), RankPlace::Any, true));
        }
        let mut sets = sets.into_iter().filter(|set| !set.0.is_empty());
        sets.try_for_each(|(members, at, is_ordered)| {
            self.made.graph.add_rank_set(&members, at, is_ordered).map(drop)
        })
    }
}
