//! The frames of groups, and the title bands of lanes.

use std::io::{Result, Write};

use super::canvas::{Area, Canvas};
use super::paint::{Paint, Stroke};
use super::palette::FRAME;
use super::{links, outlines};
use crate::base::arrays::MapEach;
use crate::base::sort::LeanSort;
use crate::graph::attributes::Owner;
use crate::graph::demands::{Anchor, Group, Label};
use crate::io::Output;
use crate::io::style::{Colour, NodeShape, Style};
use crate::{Graph, Rectangle, Setting};

/// From a lane's title to the end of its band, at most.
const BAND_GAP: f64 = 4.0;

fn tint(opacity: u8) -> Colour {
    let [red, green, blue, _] = FRAME.0;
    Colour([red, green, blue, opacity])
}

/// Whether a lane has its title at its start.
fn has_band(graph: &Graph, group: Group) -> bool {
    graph.settings.is_on(Setting::LANE, group.0)
        && graph.settings.given(Setting::TITLE, group.0).is_none()
}

/// Whether a label is the title of a lane, and reads upward.
pub(super) fn is_turned(graph: &Graph, label: &Label, place: &Rectangle) -> bool {
    let Anchor::Group(group) = label.anchor else { return false };
    let (given, drawn) = (label.size[0] - label.size[1], place.size.width - place.size.height);
    // A square cannot tell, and the direction that the lane lies in does.
    let runs_across = || {
        let around =
            std::iter::successors(graph.demands.parents[group], |&it| graph.demands.parents[it]);
        let own =
            around.filter_map(|it| graph.settings.given(Setting::GROUP_DIRECTION, it.0)).next();
        own.or(graph.settings.given(Setting::DIRECTION, 0)).is_none_or(|way| way % 2.0 == 1.0)
    };
    has_band(graph, group)
        && if drawn == 0 { runs_across() } else { given * f64::from(drawn) < 0.0 }
}

/// Where the titles of the lanes with one parent lie.
#[derive(Clone, Copy, Default)]
struct Header {
    axis: usize,
    /// 0 at the left or the top, and else 1.
    end: usize,
    depth: f64,
}

/// By parent, after the lanes that have none. Siblings get one depth, so that their bands line up.
fn bands(canvas: &Canvas) -> Vec<Header> {
    let Canvas { graph, drawing, .. } = *canvas;
    let mut bands = vec![Header::default(); drawing.frames().len() + 1];
    for (label, place) in graph.demands.labels.iter().zip(drawing.labels()) {
        let Anchor::Group(group) = label.anchor else { continue };
        let Some(frame) = drawing.frames().get(group.index()).filter(|_| has_band(graph, group))
        else {
            continue;
        };
        let axis = usize::from(!is_turned(graph, label, place));
        let [outer, inner] =
            [frame, place].map_each(|it| canvas.area(it).map_each(|corner| corner[axis]));
        let gaps = [inner[0] - outer[0], outer[1] - inner[1]];
        let end = usize::from(gaps[1] < gaps[0]);
        let band = &mut bands[slot(graph, group)];
        let depth = gaps[end] + inner[1] - inner[0] + gaps[end].min(BAND_GAP);
        *band = Header { axis, end, depth: depth.max(band.depth) };
    }
    bands
}

fn slot(graph: &Graph, group: Group) -> usize {
    graph.demands.parents[group].map_or(0, |parent| parent.index() + 1)
}

pub(super) fn write(canvas: &Canvas, out: &mut Output) -> Result<()> {
    let (graph, frames) = (canvas.graph, canvas.drawing.frames());
    if frames.is_empty() {
        return Ok(());
    }
    // Those inside a frame are painted over it.
    let depth =
        |group| std::iter::successors(Some(group), |&it: &Group| graph.demands.parents[it]).count();
    let mut groups: Vec<_> = (0..frames.len()).map(Group::new).map(|it| (depth(it), it)).collect();
    groups.lean_sort();
    let bands = bands(canvas);
    writeln!(out, "<g class=\"groups\" fill=\"{FRAME}\" stroke=\"{FRAME}\">")?;
    for (_, group) in groups {
        let (owner, area) = (Owner::Group(group.0), canvas.area(&frames[group.index()]));
        let (own, is_lane) =
            (Style::of(graph, owner), graph.settings.is_on(Setting::LANE, group.0));
        let is_hidden =
            own.line.is_some_and(|line| line.opacity() == 0.0) || own.line_width == Some(0.0);
        if own.is_invisible || is_hidden && own.fill.is_none_or(|fill| fill.opacity() == 0.0) {
            continue;
        }
        // A frame that has a colour of its own gets no other. Lanes would darken as they nest.
        let usual = if own.line.is_some() || is_lane { Colour::CLEAR } else { tint(20) };
        let mut style = Style::default();
        (style.fill, style.line) = (own.fill.or(Some(usual)), own.line);
        (style.dash, style.line_width) = (own.dash, own.line_width);
        style.shape = if own.is_rounded && !is_lane { NodeShape::Rounded } else { NodeShape::Box };
        let size = [0, 1].map_each(|axis| area[1][axis] - area[0][axis]);
        links::around(canvas, owner, out, &mut |out| {
            outlines::write(area[0], size, &style, if is_lane { 0.0 } else { 2.0 }, out)?;
            let band = bands[slot(graph, group)];
            if has_band(graph, group) && band.depth > 0.0 {
                write_band(area, band, &style, out)
            } else {
                Ok(())
            }
        })?;
    }
    writeln!(out, "</g>")
}

fn write_band(
    mut area: Area,
    Header { axis, end, depth }: Header,
    style: &Style,
    out: &mut Output,
) -> Result<()> {
    area[1 - end][axis] = area[end][axis] + if end == 0 { depth } else { -depth };
    let [[x, y], [right, bottom]] = area;
    let (width, height, fill) = (right - x, bottom - y, Paint("fill", Some(tint(46))));
    write!(out, "<rect class=\"band\" x=\"{x}\" y=\"{y}\" width=\"{width}\" height=\"{height}\"")?;
    writeln!(out, "{fill}{}/>", Stroke::of(style))
}

#[cfg(test)]
mod tests {
    use crate::io::{self, Format};
    use crate::{Options, Point, Rectangle, Size, draw};

    /// The bands and the turned titles of two lanes, whose frames and titles are these.
    fn painted(layout: &str, places: [[i32; 4]; 4]) -> Vec<String> {
        let lane = |member| {
            let title = r#"[{"text": "desk", "width": 40, "height": 14}]"#;
            format!(
                r#"{{"id": "g{member}", "members": [{member}], "labels": {title}, "layout": {{{layout}}}}}"#
            )
        };
        let node = r#"{"width": 40, "height": 40}"#;
        let text = format!(
            r#"{{"nodes": [{node}, {node}], "edges": [], "groups": [{}, {}]}}"#,
            lane(0),
            lane(1)
        );
        let graph = io::read(text.as_bytes(), None).unwrap();
        let mut drawing = draw(&graph, &Options::new()).unwrap();
        let places = places.map(|[x, y, width, height]| Rectangle {
            corner: Point { x, y },
            size: Size { width, height },
        });
        (drawing.frames, drawing.labels) = (places[..2].into(), places[2..].into());
        drawing.positions = drawing.frames.iter().map(|frame| frame.corner).collect();
        let mut svg = Vec::new();
        io::write(&graph, &drawing, Format::Svg, &mut svg).unwrap();
        let svg = String::from_utf8(svg).unwrap();
        let marks = svg.lines().filter(|line| line.contains("band") || line.contains("rotate"));
        marks.map(|line| line.split(" fill").next().unwrap().replace('"', "")).collect()
    }

    #[test]
    fn lanes_have_one_band_at_their_start() {
        let lane = r#""lane": true"#;
        assert_eq!(
            painted(lane, [[0, 0, 300, 60], [0, 60, 300, 80], [4, 10, 14, 40], [4, 80, 20, 40]]),
            [
                "<rect class=band x=0 y=0 width=28 height=60",
                "<rect class=band x=0 y=60 width=28 height=80",
                "<g transform=rotate(-90 11 30)>",
                "<g transform=rotate(-90 14 100)>",
            ]
        );
        let upward = [[0, 0, 60, 300], [60, 0, 60, 300], [10, 283, 40, 14], [70, 283, 40, 14]];
        assert_eq!(
            painted(lane, upward),
            [
                "<rect class=band x=0 y=280 width=60 height=20",
                "<rect class=band x=60 y=280 width=60 height=20",
            ]
        );
        assert_eq!(painted(r#""lane": true, "title": "bottom""#, upward), [""; 0]);
        assert_eq!(painted("", upward), [""; 0]);
    }
}
