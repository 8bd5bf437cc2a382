//! Names and comments in the manner of each language.

use orthobend::{Home, OwnerKind, Setting, ValueType};

pub fn pascal(snake: &str) -> String {
    let word = |word: &str| word[..1].to_uppercase() + &word[1..];
    snake.split('_').map(word).collect::<String>().replace("Graphml", "GraphMl")
}

pub fn camel(snake: &str) -> String {
    snake[..1].to_owned() + &pascal(snake)[1..]
}

pub fn indented(margin: &str, text: &str) -> String {
    text.lines()
        .map(|line| if line.is_empty() { "\n".into() } else { format!("{margin}{line}\n") })
        .collect()
}

/// A comment on one line if it fits between `open` and `close`, and else on several.
pub fn comment(text: &str, [open, each, close]: [&str; 3]) -> String {
    const WIDTH: usize = 96;
    if open.len() + text.len() + close.len() <= WIDTH {
        return format!("{open}{text}{close}\n");
    }
    let mut lines = vec![each.trim_end().to_owned()];
    for word in text.split(' ') {
        if lines[lines.len() - 1].len() + word.len() >= WIDTH {
            lines.push(each.trim_end().into());
        }
        *lines.last_mut().unwrap() += &format!(" {word}");
    }
    let body = lines.join("\n");
    match close {
        "" => format!("{body}\n"),
        " */" => format!("/**\n{body}\n */\n"),
        _ => format!("{open}\n{body}\n{each}{close}\n"),
    }
}

/// The name of a setting's constant, in lower case: its key, after its owner if an earlier row has
/// that key too.
pub fn constant(setting: Setting) -> String {
    let row = setting.row();
    match Setting::named(row.key) == Ok(setting) {
        true => row.key.into(),
        false => format!("{}_{}", row.owner.name(), row.key),
    }
}

/// What a setting means, whose it is, and what it takes.
pub fn description(setting: Setting) -> String {
    let row = setting.row();
    let each = if row.owner == OwnerKind::Graph { "the" } else { "each" };
    format!("Of {each} {}, {}: {}", row.owner.name(), row.value_type, row.text)
}

/// Chooses by a setting's type among what stands for a flag, a whole number, a real one and a word.
pub fn by_type<T: Copy>(setting: Setting, [flag, whole, real, word]: [T; 4]) -> T {
    match setting.row().value_type {
        ValueType::Flag => flag,
        ValueType::Whole(..) | ValueType::Reference => whole,
        ValueType::Length | ValueType::Ratio => real,
        ValueType::Word(_) => word,
    }
}

pub fn is_in_files(setting: Setting) -> bool {
    setting.row().home != Home::Calls
}
