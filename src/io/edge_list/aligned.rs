//! Tables as pandas and R print them: aligned to the right, so that a name may hold bare spaces.

use std::borrow::Cow;

use super::header::is_heading;
use super::rows::{SAMPLE, content_lines};
use crate::base::arrays::MapEach;

/// Where each column ends, in characters.
pub(super) struct Alignment(Vec<usize>);

impl Alignment {
    /// `None` also where splitting at every space gives a table.
    pub(super) fn of(text: &str) -> Option<Self> {
        let sample = || content_lines(text).take(SAMPLE);
        let (header, words) = (sample().next()?, |line: &str| line.split_whitespace().count());
        let width = header.chars().count();
        let is_printed = is_heading(header.split_whitespace())
            && sample().any(|line| line.contains("  "))
            && content_lines(text).all(|line| line.chars().count() == width)
            && content_lines(text).any(|line| words(line) != words(header));
        if !is_printed {
            return None;
        }
        // Whether the header, and any other line, has something at each place.
        let mut filled = vec![[false; 2]; width + 1];
        for (index, line) in content_lines(text).enumerate() {
            for (place, character) in filled.iter_mut().zip(line.chars()) {
                place[index.min(1)] |= character != ' ';
            }
        }
        let is_index = |end| {
            let is_number = |line: &str| line.chars().take(end).all(|c| c == ' ' || c.is_numeric());
            sample().all(is_number)
        };
        let (mut ends, mut seen, mut is_first) = (Vec::new(), [false; 2], true);
        for (at, place) in filled.into_iter().enumerate() {
            seen = [0, 1].map_each(|part| seen[part] || place[part]);
            if place != [false; 2] || seen == [false; 2] {
                continue;
            }
            // Any other gap is within the names, or within their heading.
            if seen == [true; 2] || is_first && seen[1] && is_index(at) {
                ends.push(at);
                seen = [false; 2];
            }
            is_first = false;
        }
        (ends.len() > 1 && ends.last() == Some(&width)).then_some(Self(ends))
    }

    pub(super) fn cells<'a>(&self, mut line: &'a str) -> Vec<Cow<'a, str>> {
        let mut start = 0;
        let cell = |&end: &usize| {
            let length = line.char_indices().nth(end - start).map_or(line.len(), |(at, _)| at);
            let cell;
            ((cell, line), start) = (line.split_at(length), end);
            cell.trim().into()
        };
        self.0.iter().map(cell).collect()
    }
}
