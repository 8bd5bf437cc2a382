//! A frame whose contents run another way is drawn by itself, and then placed as a *block*: a box with
//! a port for each edge that crosses it.
//!
//! Inside, it is the middle one of three lanes. The edges that cross it end at *gates* in the other
//! two, which are then cut off.
//!
//! ```text
//!          .-------.
//!     o----+--[a]  |         [ ]--+-------+
//!          |   |   |              | block |
//!          |  [b]--+----o         +-------+--[ ]
//!          '-------'
//! ```

use hashbrown::HashMap;

use super::draw_one_way;
use crate::base::arrays::MapEach;
use crate::base::effort::Effort;
use crate::base::error::Result;
use crate::base::heading::Heading;
use crate::base::progress::Progress;
use crate::base::sort::LeanSort;
use crate::base::threads::Threads;
use crate::diagram::model::{
    Body, Bounds, Caption, Diagram, Duty, EdgeEnd, Host, Layout, Link, Node, Picture, Place,
    length, straighten,
};
use crate::diagram::reduce::{number_nests, stars};
use crate::graph::demands::Sides;
use crate::graph::{Dart, Edge, Graph, RotationSystem, Vertex};

/// `earlier` may have the routes of an earlier drawing.
pub(crate) fn draw(
    earlier: Option<&Graph>,
    whole: Diagram,
    flow: Heading,
    threads: Threads,
    effort: Effort,
    progress: &mut Progress,
) -> Result<Picture> {
    let mut picture = match whole.nodes.iter().any(|node| matches!(node.duty, Duty::Turned(_))) {
        true => Nesting::new(&whole, flow).draw(threads, effort, progress)?,
        false => draw_one_way(earlier, whole, flow, threads, effort, progress)?,
    };
    picture.move_to_origin()?;
    Ok(picture)
}

/// What one end of a piece meets.
#[derive(Clone, Copy)]
enum Terminus {
    /// The edge's own node.
    Own,
    /// The block of an inner region.
    Block(usize),
    Gate,
}

/// The stretch of an edge in one region.
#[derive(Clone, Copy)]
struct Piece {
    edge: Edge,
    ends: [Terminus; 2],
}

/// All that runs one way: the whole, or a turned frame, less the turned frames in it.
struct OneWayRegion {
    frame: Option<Vertex>,
    flow: Heading,
    /// The number of the region around it, which is lower.
    outer: usize,
    nodes: Vec<Vertex>,
    pieces: Vec<Piece>,
    /// Once it is drawn: with the frame's corner at the origin, and by piece and by node as listed.
    picture: Option<Picture>,
    size: [i64; 2],
    sketched: Option<[f64; 2]>,
}

struct Nesting<'a> {
    whole: &'a Diagram,
    regions: Vec<OneWayRegion>,
    /// By node: the region that it lies in and its number there, and for a turned frame its own.
    homes: Vec<(usize, Vertex)>,
    own: Vec<Option<usize>>,
    /// By dart: the port by which it leaves the last block that was drawn, and its length up to there.
    exits: Vec<(EdgeEnd, i64)>,
    /// By region, side and offset.
    terminals: HashMap<(usize, usize, i64), u32>,
}

impl<'a> Nesting<'a> {
    fn new(whole: &'a Diagram, flow: Heading) -> Self {
        let region = |frame, flow, outer| {
            let (nodes, pieces, picture, size, sketched) = Default::default();
            OneWayRegion { frame, flow, outer, nodes, pieces, picture, size, sketched }
        };
        let count = whole.nodes.len();
        let (mut regions, mut homes, mut own) =
            (vec![region(None, flow, 0)], vec![(0, Vertex(0)); count], vec![None; count]);
        let mut outer_first: Vec<Vertex> = whole.graph.vertices().collect();
        outer_first.lean_sort_by_key(|&node| whole.nodes[node].nest.start);
        for node in outer_first {
            let home = whole.nodes[node].parent.map_or(0, |it| own[it].unwrap_or(homes[it].0));
            homes[node].0 = home;
            if let Duty::Turned(flow) = whole.nodes[node].duty {
                own[node] = Some(regions.len());
                regions.push(region(Some(node), flow, home));
            }
        }
        for (node, home) in whole.graph.vertices().zip(&mut homes) {
            home.1 = Vertex::new(regions[home.0].nodes.len());
            regions[home.0].nodes.push(node);
        }
        for edge in whole.graph.edges() {
            let (mut at, mut ends) =
                (whole.ends_of(edge).map_each(|it| homes[it].0), [Terminus::Own; 2]);
            while at[0] != at[1] {
                let (inner, mut own) = (usize::from(at[1] > at[0]), [Terminus::Gate; 2]);
                own[inner] = std::mem::replace(&mut ends[inner], Terminus::Block(at[inner]));
                regions[at[inner]].pieces.push(Piece { edge, ends: own });
                at[inner] = regions[at[inner]].outer;
            }
            regions[at[0]].pieces.push(Piece { edge, ends });
        }
        let exits = vec![(EdgeEnd::ANYWHERE, 0); whole.ends.len()];
        Self { whole, regions, homes, own, exits, terminals: HashMap::new() }
    }

    fn draw(
        mut self,
        threads: Threads,
        mut effort: Effort,
        progress: &mut Progress,
    ) -> Result<Picture> {
        let size = |region: &OneWayRegion| 1 + region.nodes.len() + region.pieces.len();
        let total: usize = self.regions.iter().map(size).sum();
        let mut left = total;
        for number in (0..self.regions.len()).rev() {
            let (region, done) = (&self.regions[number], |left| 1.0 - left as f64 / total as f64);
            let progress = &mut progress.step(done(left), done(left - size(region)));
            let (diagram, share) = (self.diagram(number), effort.share(size(region), left));
            left -= size(region);
            let sketched = diagram.nodes.iter().filter_map(|node| node.sketched);
            let sketched = sketched.map(|at| [at; 2]).reduce(|[low, high], [at, _]| {
                [
                    [0, 1].map_each(|axis| low[axis].min(at[axis])),
                    [0, 1].map_each(|axis| high[axis].max(at[axis])),
                ]
            });
            let mut picture = draw_one_way(None, diagram, region.flow, threads, share, progress)?;
            if number > 0 {
                self.cut_out(number, &mut picture);
            }
            let middle =
                |[low, high]: [[f64; 2]; 2]| [0, 1].map_each(|axis| low[axis].midpoint(high[axis]));
            (self.regions[number].picture, self.regions[number].sketched) =
                (Some(picture), sketched.map(middle));
        }
        Ok(self.put_together())
    }

    /// The side of a turned frame by which edges enter, or with 1 leave. If it can, it faces their way.
    fn gate_side(&self, region: usize, end: usize) -> Heading {
        let [own, around] =
            [region, self.regions[region].outer].map_each(|it| self.regions[it].flow);
        let onward =
            if own.across() == around.across() { Heading::along(own.across()) } else { around };
        if end == 1 { onward } else { onward.opposite() }
    }

    /// Its nodes as listed; in a turned frame then the three lanes, and the gates.
    fn diagram(&self, number: usize) -> Diagram {
        let (whole, region) = (self.whole, &self.regions[number]);
        let middle = Vertex::new(region.nodes.len() + 1);
        let local =
            |frame: Vertex| if Some(frame) == region.frame { middle } else { self.homes[frame].1 };
        let (mut nodes, mut captions) = (Vec::new(), Vec::new());
        let mut copy = |from: Host, host: Host| {
            let labels = whole.caption(from).map(|caption| whole.captions[caption].labels.clone());
            captions.extend(labels.map(|labels| Caption { host, labels }));
        };
        for &node in &region.nodes {
            let given = &whole.nodes[node];
            let own = match self.own[node].map(|inner| &self.regions[inner]) {
                Some(&OneWayRegion { size, sketched, .. }) => Node {
                    duty: Duty::Block,
                    sketched,
                    ..Node::new(Body::Box, size, given.port_gap)
                },
                None => {
                    copy(Host::Node(node), Host::Node(self.homes[node].1));
                    given.clone()
                }
            };
            nodes.push(Node { parent: given.parent.map(local), ..own });
        }
        if let Some(frame) = region.frame {
            let (given, outside) = (whole.nodes[frame].clone(), Node::new(Body::Frame, [2; 2], 1));
            // An edge that ends on the frame keeps its distance from what is inside.
            let least = whole.parameters.gaps.in_ranks().edge_to_node;
            let least = if whole.star(frame).is_empty() { 0 } else { least as i32 };
            let padding = given.padding.map(|it| it.max(least));
            let own = Node {
                padding,
                title: given.title.or(Some(Default::default())),
                parent: None,
                ..given
            };
            nodes.extend([outside.clone(), own, outside].map(|it| Node { duty: Duty::Lane, ..it }));
            copy(Host::Node(frame), Host::Node(middle));
        }

        let mut graph = RotationSystem::with_vertices(nodes.len());
        let (mut ends, mut links, mut nets) = (Vec::new(), Vec::new(), HashMap::new());
        for (edge, piece) in (0..).map(Edge).zip(&region.pieces) {
            let mut link = whole.links[piece.edge];
            link.net = *nets.entry(link.net).or_insert(edge.0);
            let is_outermost = !piece.ends.iter().any(|end| matches!(end, Terminus::Gate));
            if is_outermost {
                copy(Host::Middle(piece.edge), Host::Middle(edge));
            } else {
                link = Link { is_free: false, min_ranks: 0, min_length: 0, ..link };
            }
            let [source, target] = [0, 1].map_each(|end| {
                let [dart, own] =
                    [piece.edge, edge].map_each(|it| Dart(it.forward().0 | end as u32));
                match piece.ends[end] {
                    Terminus::Own => {
                        copy(Host::End(dart), Host::End(own));
                        ends.push(whole.ends[dart]);
                        self.homes[whole.graph.tail[dart]].1
                    }
                    Terminus::Block(inner) => {
                        // A label at the inner end must stay in its half of the edge.
                        if is_outermost && whole.caption(Host::End(dart)).is_some() {
                            link.min_length = link.min_length.max(self.exits[dart].1 + 2);
                        }
                        ends.push(self.exits[dart].0);
                        self.homes[self.regions[inner].frame.expect("an inner region has a frame")]
                            .1
                    }
                    Terminus::Gate => {
                        let lane = middle.0
                            + 2 * u32::from(self.gate_side(number, end).is_ascending())
                            - 1;
                        let gate = Node::new(Body::Point, [0; 2], 1);
                        nodes.push(Node { duty: Duty::Gate, parent: Some(Vertex(lane)), ..gate });
                        ends.push(EdgeEnd::ANYWHERE);
                        graph.add_vertex()
                    }
                }
            });
            // A block and the nodes in it lie in no rank.
            if is_outermost && [source, target].iter().any(|&it| nodes[it].duty == Duty::Block) {
                link.min_ranks = link.min_ranks.max(1);
            }
            graph.add_edge(source, target);
            links.push(link);
        }
        number_nests(&mut nodes);
        captions.lean_sort_by_key(|caption| caption.host);
        let mut rank_sets = if number == 0 { whole.rank_sets.clone() } else { Vec::new() };
        rank_sets
            .iter_mut()
            .flat_map(|set| &mut set.1.members)
            .for_each(|it| *it = self.homes[*it].1);
        let mut parameters = whole.parameters;
        parameters.wraps &= number == 0;
        Diagram {
            stars: stars(&graph),
            graph,
            outer: Vec::new(),
            nodes,
            ends,
            links,
            captions,
            rank_sets,
            parameters,
        }
    }

    /// Keeps of a picture what lies in its frame, and notes where edges leave that.
    fn cut_out(&mut self, number: usize, picture: &mut Picture) {
        let [low, high] = picture.layout.boxes[self.regions[number].nodes.len() + 1];
        picture.shift(low.map_each(|at| -at));
        let size = [0, 1].map_each(|axis| high[axis] - low[axis]);
        self.regions[number].size = size;
        for (piece, route) in self.regions[number].pieces.iter().zip(&mut picture.layout.routes) {
            let Some(end) = piece.ends.iter().position(|it| matches!(it, Terminus::Gate)) else {
                continue;
            };
            let side = self.gate_side(number, end);
            let (along, axis) = (side.across(), 1 - side.across());
            if end == 0 {
                route.reverse();
            }
            let inside = route.iter().take_while(|at| (0..=size[axis]).contains(&at[axis])).count();
            route.truncate(inside + 1);
            route[inside][axis] = route[inside][axis].clamp(0, size[axis]);
            let offset = route[inside][along];
            // Those of the graph count up from 0.
            let new = u32::MAX - self.terminals.len() as u32;
            let terminal =
                Some(*self.terminals.entry((number, side.index(), offset)).or_insert(new));
            let (sides, offset) = (Sides::only(side), Some(offset));
            let exit = &mut self.exits[piece.edge.forward().index() | (1 - end)];
            *exit = (
                EdgeEnd { sides, terminal, offset, order: offset, ..EdgeEnd::ANYWHERE },
                exit.1 + length(route),
            );
            if end == 0 {
                route.reverse();
            }
        }
    }

    /// From the outside in.
    fn put_together(self) -> Picture {
        let whole = self.whole;
        let boxes = vec![Bounds::default(); whole.nodes.len()];
        let layout = Layout { boxes, routes: vec![Vec::new(); whole.links.len()] };
        let mut all = Picture { layout, labels: Vec::new(), waived: Vec::new() };
        for region in self.regions {
            let mut picture = region.picture.expect("every region was drawn");
            if let Some(frame) = region.frame {
                // Edges that end at a block may have made it grow.
                let [low, high]: [Place; 2] = all.layout.boxes[frame];
                let is_at_bottom = whole.nodes[frame].title.is_some_and(|it| it.is_at_bottom);
                let title = whole.caption(Host::Node(frame)).filter(|_| is_at_bottom);
                for &(number, _) in title.iter().flat_map(|&title| &whole.captions[title].labels) {
                    let corners = picture
                        .labels
                        .iter_mut()
                        .filter(|it| it.0 == number)
                        .flat_map(|it| &mut it.1);
                    corners.for_each(|corner| corner[1] += high[1] - low[1] - region.size[1]);
                }
                picture.shift(low);
            }
            let Layout { boxes, routes } = picture.layout;
            region.nodes.iter().zip(boxes).for_each(|(&node, it)| all.layout.boxes[node] = it);
            for (piece, route) in region.pieces.iter().zip(routes) {
                let so_far = &mut all.layout.routes[piece.edge];
                let at = if matches!(piece.ends[0], Terminus::Gate) { so_far.len() } else { 0 };
                so_far.splice(at..at, route);
                straighten(so_far);
            }
            all.labels.append(&mut picture.labels);
            let edges: Vec<Edge> = region.pieces.iter().map(|piece| piece.edge).collect();
            all.waived.extend(picture.waived.iter().map(|it| it.renumbered(&region.nodes, &edges)));
        }
        all.align_titles(whole, None);
        all
    }
}
