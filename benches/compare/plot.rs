//! Seconds against vertices on logarithmic axes, as SVG.

use std::ops::RangeInclusive;
use std::path::Path;

use crate::table::whole;
use crate::timing::Time;

const COLOURS: [&str; 5] = ["#0b57d0", "#8a8f98", "#e08a00", "#00876c", "#c2336b"];
const TIME_LABELS: [&str; 10] =
    ["100 ns", "1 µs", "10 µs", "100 µs", "1 ms", "10 ms", "100 ms", "1 s", "10 s", "100 s"];
/// The powers of ten on the axes.
const VERTICES: RangeInclusive<i32> = 2..=6;
const SECONDS: RangeInclusive<i32> = -7..=2;
const PANEL_WIDTH: usize = 460;

pub struct Panel {
    pub title: String,
    /// For each size, the time of each series.
    pub rows: Vec<(u32, Vec<Time>)>,
}

fn x(vertices: f64) -> f64 {
    70.0 + 88.0 * (vertices.log10() - f64::from(*VERTICES.start()))
}

fn y(seconds: f64) -> f64 {
    40.0 + 32.0 * (f64::from(*SECONDS.end()) - seconds.log10())
}

fn text(x: f64, y: f64, anchor: &str, words: &str) -> String {
    format!(r#"<text x="{x:.1}" y="{y:.1}" text-anchor="{anchor}">{words}</text>"#)
}

fn line(points: &[(f64, f64)], colour: &str, width: u32) -> String {
    let points: Vec<_> = points.iter().map(|(x, y)| format!("{x:.1},{y:.1}")).collect();
    let points = points.join(" ");
    format!(r#"<polyline points="{points}" fill="none" stroke="{colour}" stroke-width="{width}"/>"#)
}

fn dot((x, y): (f64, f64), colour: &str, is_filled: bool) -> String {
    let fill = if is_filled { colour } else { "#fff" };
    format!(r#"<circle cx="{x:.1}" cy="{y:.1}" r="3.5" fill="{fill}" stroke="{colour}"/>"#)
}

/// `path` is relative to the package.
pub fn write(path: &str, series: &[&str], panels: &[Panel]) {
    let size = format!(r#"width="{}" height="420""#, PANEL_WIDTH * panels.len());
    let font = r##"font-family="sans-serif" font-size="12" fill="#222""##;
    let mut svg = vec![
        format!(r#"<svg xmlns="http://www.w3.org/2000/svg" {size} {font}>"#),
        format!(r##"<rect {size} fill="#fff"/>"##),
    ];
    for (i, panel) in panels.iter().enumerate() {
        svg.push(format!(r#"<g transform="translate({})">"#, i * PANEL_WIDTH));
        svg.extend(axes(&panel.title));
        svg.extend((0..series.len()).rev().flat_map(|index| curve(panel, index)));
        svg.push("</g>".into());
    }
    let entries = series.iter().zip(COLOURS).map(|(&name, colour)| (name, colour, true));
    let mut left = 40.0;
    for (name, colour, is_filled) in entries.chain([("stopped at the cap", "#222", false)]) {
        svg.extend([dot((left, 396.0), colour, is_filled), text(left + 9.0, 400.0, "start", name)]);
        left += 36.0 + 7.0 * name.len() as f64;
    }
    svg.push("</svg>\n".into());
    let path = Path::new(env!("CARGO_MANIFEST_DIR")).join(path);
    let folder = path.parent().expect("the path is in the package");
    let written =
        std::fs::create_dir_all(folder).and_then(|()| std::fs::write(&path, svg.join("\n")));
    written.unwrap_or_else(|error| panic!("{}: {error}", path.display()));
}

fn axes(title: &str) -> Vec<String> {
    let [left, right] = [VERTICES.start(), VERTICES.end()].map(|&power| x(10f64.powi(power)));
    let [bottom, top] = [SECONDS.start(), SECONDS.end()].map(|&power| y(10f64.powi(power)));
    let middle = left.midpoint(right);
    let mut svg = vec![
        text(middle, 24.0, "middle", title),
        text(middle, bottom + 38.0, "middle", "vertices"),
    ];
    for vertices in VERTICES.map(|power| 10f64.powi(power)) {
        svg.push(line(&[(x(vertices), top), (x(vertices), bottom)], "#e3e5e8", 1));
        svg.push(text(x(vertices), bottom + 18.0, "middle", &whole(vertices)));
    }
    for (level, label) in SECONDS.map(|power| y(10f64.powi(power))).zip(TIME_LABELS) {
        svg.push(line(&[(left, level), (right, level)], "#e3e5e8", 1));
        svg.push(text(left - 10.0, level + 4.0, "end", label));
    }
    svg
}

fn curve(panel: &Panel, index: usize) -> Vec<String> {
    let point = |(size, times): &(u32, Vec<Time>)| match times[index] {
        Time::Seconds(seconds) => Some(((x(f64::from(*size)), y(seconds)), true)),
        Time::Over(seconds) => Some(((x(f64::from(*size)), y(seconds)), false)),
        Time::NotRun => None,
    };
    let (points, finished): (Vec<_>, Vec<_>) = panel.rows.iter().filter_map(point).unzip();
    let dots = points.iter().zip(finished).map(|(&at, filled)| dot(at, COLOURS[index], filled));
    [line(&points, COLOURS[index], if index == 0 { 3 } else { 2 })]
        .into_iter()
        .chain(dots)
        .collect()
}
