//! Reads our SVG, which has an element on each line.

use orthobend::io::Format;

pub fn of(text: &str) -> String {
    super::convert(text, Format::Svg)
}

/// The picture with these settings, and its warnings.
pub fn with(text: &str, settings: &[(&str, &str)]) -> (String, Vec<String>) {
    let mut graph = super::read(text);
    for &(name, value) in settings {
        graph.set(orthobend::Setting::named(name).unwrap(), value).unwrap();
    }
    super::write(&graph, &super::draw(&graph), Format::Svg)
}

/// The lines between the start tag of a group and its end.
pub fn group<'a>(svg: &'a str, class: &str) -> Vec<&'a str> {
    let start = format!("<g class=\"{class}\"");
    let lines = svg.lines().skip_while(|line| !line.starts_with(&start));
    lines.skip(1).take_while(|&line| line != "</g>").collect()
}

pub fn attribute<'a>(element: &'a str, name: &str) -> Option<&'a str> {
    element.split(&format!(" {name}=\"")).nth(1)?.split('"').next()
}

pub fn number(element: &str, name: &str) -> f64 {
    attribute(element, name).unwrap().parse().unwrap()
}

/// The corners of a path of straight lines.
pub fn corners(path: &str) -> Vec<[f64; 2]> {
    let numbers = attribute(path, "d").unwrap().split(['M', 'L', 'Z', ' ']);
    let numbers: Vec<f64> = numbers.filter_map(|number| number.parse().ok()).collect();
    numbers.as_chunks().0.to_vec()
}

/// The lines of text that are painted.
pub fn texts(svg: &str) -> Vec<&str> {
    svg.lines().filter_map(|line| line.strip_suffix("</text>")?.rsplit('>').next()).collect()
}

/// The element that paints a line of text.
#[track_caller]
pub fn text<'a>(svg: &'a str, text: &str) -> &'a str {
    let found = svg.lines().find(|line| line.ends_with(&format!(">{text}</text>")));
    found.unwrap_or_else(|| panic!("no text {text:?} in {svg}"))
}
