//! Markdown tables, printed row by row as they are measured.

use crate::support::Family;

pub fn start(title: &str, columns: &[&str]) {
    println!("\n### {title}\n\n| {} |", columns.join(" | "));
    println!("|---|{}", "--:|".repeat(columns.len() - 1));
}

pub fn row(name: &str, cells: &[String]) {
    println!("| {name} | {} |", cells.join(" | "));
}

pub fn row_name(family: Family, size: u32) -> String {
    format!("`{}` {}", family.name(), whole(size.into()))
}

/// With commas between the thousands.
pub fn whole(value: f64) -> String {
    let mut text = format!("{value:.0}");
    for comma in (1..text.len()).rev().skip(2).step_by(3) {
        text.insert(comma, ',');
    }
    text
}

/// To three digits.
pub fn number(value: f64) -> String {
    match value {
        ..9.995 => format!("{value:.2}"),
        ..99.95 => format!("{value:.1}"),
        _ => whole(value),
    }
}

pub fn duration(seconds: f64) -> String {
    match seconds {
        ..1e-3 => format!("{} µs", number(seconds * 1e6)),
        ..1.0 => format!("{} ms", number(seconds * 1e3)),
        _ => format!("{} s", number(seconds)),
    }
}

/// For counts, which may be 0.
pub fn ratio(count: f64, base: f64) -> String {
    if base > 0.0 { number(count / base) } else { format!("{} ÷ 0", whole(count)) }
}
