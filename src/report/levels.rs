//! Which warnings are dropped and which become errors: by the options, or by a comment in the source.

use scmc_ir::lints::codes::OFF_BY_DEFAULT;
use scmc_ir::{Code, Diagnostic, Severity, SourceMap, Span};

use super::Report;
use super::codes::{DENIED_WARNINGS, find_code};

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Level {
    Allow,
    Warn,
    Deny,
}

pub(crate) struct Levels {
    /// A later entry wins.
    chosen: Vec<(&'static Code, Level)>,
    denies_all: bool,
}

impl Levels {
    pub fn new(denies_all: bool) -> Self {
        Self {
            chosen: (OFF_BY_DEFAULT.iter().map(|&it| (it, Level::Allow))).collect(),
            denies_all,
        }
    }

    pub fn set(&mut self, written: &str, level: Level) -> Result<(), Report> {
        self.chosen.push((find_code(written)?, level));
        Ok(())
    }
}

fn level_in(chosen: &[(&'static Code, Level)], code: &Code) -> Option<Level> {
    let entry = chosen.iter().rfind(|(it, _)| it.id == code.id);
    entry.map(|&(_, level)| level)
}

impl Report {
    /// Errors stay as they are: a script that has one cannot be written.
    pub(crate) fn with_levels(mut self, levels: &Levels) -> Self {
        let mut comments = Comments::new(&self.sources);
        self.diagnostics.retain_mut(|it| {
            if it.is_error() {
                return true;
            }
            let level = (comments.level_of(it)).or_else(|| level_in(&levels.chosen, it.code));
            if level == Some(Level::Deny) {
                it.severity = Severity::Error;
            }
            level != Some(Level::Allow)
        });
        if levels.denies_all && !self.is_empty() && !self.has_errors() {
            let message = "there are warnings, and the options deny them";
            let denial = Diagnostic::error(DENIED_WARNINGS, Span::NONE, message);
            self.diagnostics.push(denial);
        }
        self
    }
}

/// Reads `// scmc: allow S1000` at the end of a line, or alone on the line before it.
struct Comments<'s> {
    sources: &'s SourceMap,
    /// Warnings come in order, so a line is read once however many it has.
    last_line: Option<(scmc_ir::FileId, usize)>,
    on_last_line: Vec<(&'static Code, Level)>,
}

impl<'s> Comments<'s> {
    fn new(sources: &'s SourceMap) -> Self {
        Self {
            sources,
            last_line: None,
            on_last_line: Vec::new(),
        }
    }

    fn level_of(&mut self, warning: &Diagnostic) -> Option<Level> {
        let file = self.sources.get(warning.span.file)?;
        let line = file.line_of(warning.span.start);
        if self.last_line != Some((warning.span.file, line)) {
            self.last_line = Some((warning.span.file, line));
            let text = |line: usize| String::from_utf8_lossy(&file.text()[file.line_range(line)]);
            let above = line.checked_sub(1).map(text);
            let above = above.filter(|it| it.trim_start().starts_with("//"));
            let lines = above.into_iter().chain([text(line)]);
            self.on_last_line = lines.flat_map(|it| switches_in(&it)).collect();
        }
        level_in(&self.on_last_line, warning.code)
    }
}

/// Any words may follow the codes, to give a reason.
fn switches_in(line: &str) -> Vec<(&'static Code, Level)> {
    let mut switches = Vec::new();
    for comment in line.split("//").skip(1) {
        let comment = comment.trim_start().to_ascii_lowercase();
        let Some(setting) = comment.strip_prefix("scmc:") else {
            continue;
        };
        let mut level = None;
        let words = setting.split(|it: char| !it.is_alphanumeric());
        for word in words.filter(|it| !it.is_empty()) {
            match (word, level) {
                ("allow", _) => level = Some(Level::Allow),
                ("warn", _) => level = Some(Level::Warn),
                ("deny", _) => level = Some(Level::Deny),
                (_, Some(level)) => match find_code(word) {
                    Ok(code) => switches.push((code, level)),
                    Err(_) => break,
                },
                (_, None) => break,
            }
        }
    }
    switches
}
