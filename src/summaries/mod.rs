//! What each command and keyword does, in one line.
//!
//! The files stay text in the program, and are indexed on first use. After `version 1` a line is a
//! `[section]`, or names, a colon and their summary. In a name, `*` stands for any letters and `?`
//! for one. Where several such patterns fit, the first wins.

use std::collections::HashMap;
use std::sync::LazyLock;

use scmc_dialects::{CleoKind, Command, Dialect, Machine};
use scmc_evt::BuiltIn;

use crate::Syntax;

const FILES: [&str; 7] = [
    include_str!("script.txt"),
    include_str!("characters.txt"),
    include_str!("world.txt"),
    include_str!("cleo.txt"),
    include_str!("plugins.txt"),
    include_str!("paper-mario.txt"),
    include_str!("language.txt"),
];

/// A name can mean something else in each. A command that its own lacks is looked for in this order.
const COMMAND_SECTIONS: [&str; 4] = ["game", "cleo", "plugin", "portable"];

static SECTIONS: LazyLock<HashMap<&str, Section>> = LazyLock::new(read_sections);

#[derive(Default)]
struct Section {
    by_name: HashMap<&'static str, &'static str>,
    /// Each with its summary.
    patterns: Vec<(&'static str, &'static str)>,
}

fn read_sections() -> HashMap<&'static str, Section> {
    let mut sections: HashMap<&str, Section> = HashMap::new();
    let mut current = "";
    let lines = FILES.iter().flat_map(|it| it.lines());
    for line in lines.filter(|it| !it.starts_with("# ")) {
        if let Some(heading) = line.strip_prefix('[') {
            current = heading.trim_end_matches(']');
        } else if let Some((names, summary)) = line.split_once(": ") {
            let section = sections.entry(current).or_default();
            for name in names.split(' ') {
                if name.contains(['*', '?']) {
                    section.patterns.push((name, summary));
                } else {
                    section.by_name.insert(name, summary);
                }
            }
        }
    }
    sections
}

fn by_name(section: &str, name: &str) -> Option<&'static str> {
    SECTIONS.get(section)?.by_name.get(name).copied()
}

fn by_pattern(section: &str, name: &str) -> Option<&'static str> {
    let mut patterns = SECTIONS.get(section)?.patterns.iter();
    let (_, summary) = patterns.find(|(pattern, _)| fits(pattern.as_bytes(), name.as_bytes()))?;
    Some(summary)
}

fn fits(pattern: &[u8], name: &[u8]) -> bool {
    match (pattern, name) {
        ([b'*', rest @ ..], _) => (0..=name.len()).any(|skipped| fits(rest, &name[skipped..])),
        ([wanted, pattern @ ..], [letter, name @ ..]) => {
            (wanted == letter || *wanted == b'?') && fits(pattern, name)
        }
        _ => pattern.is_empty() && name.is_empty(),
    }
}

/// What a command does, in one line. CLEO's commands have one, and so do the GTA games' common
/// ones and Paper Mario's own.
///
/// ```
/// use scmc_dialects::{Dialect, Naming};
///
/// let game = Dialect::builtin("sa").unwrap();
/// let wait = game.command(game.find_command(b"WAIT", Naming::Gta3script).unwrap());
/// assert!(scmc::command_summary(&game, &wait).unwrap().contains("milliseconds"));
/// ```
pub fn command_summary(dialect: &Dialect, command: &Command<'_>) -> Option<&'static str> {
    if dialect.features().machine == Machine::Evt && BuiltIn::of(command).is_some() {
        return by_name("paper-mario", command.name);
    } else if !dialect.is_gta() {
        return None;
    }
    let own = match command.extension {
        None => "game",
        Some("CLEO") if dialect.cleo_kind() == CleoKind::Portable => "portable",
        Some("CLEO+") => "plugin",
        Some(_) => "cleo",
    };
    let name = command.name;
    by_name(own, name)
        .or_else(|| by_pattern(own, name))
        .or_else(|| COMMAND_SECTIONS.iter().find_map(|it| by_name(it, name)))
}

/// What a keyword or a directive of a syntax does, such as `while` or `{$CLEO}`.
pub(crate) fn keyword_summary(syntax: Syntax, keyword: &str) -> Option<&'static str> {
    let section = match syntax {
        Syntax::Gta3script => "gta3script",
        Syntax::Sanny => "sanny",
        Syntax::Ir => return None,
    };
    by_name(section, &keyword.to_ascii_uppercase())
}
