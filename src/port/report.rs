//! A port's report: a work list by cause, with every place, and then the summary.

use std::fmt::Write;

use indexmap::IndexMap;
use scmc_dialects::Dialect;
use scmc_port::{Closed, Tally, codes};
use serde::Serialize;

use super::{LIMITS, Port};
use crate::report::printable;
use crate::{Message, MessageFormat, Syntax};

const WIDTH: usize = 100;

/// How many statements a port dealt with, and how. Each condition counts as one.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct PortSummary {
    /// The ids of the two games.
    pub from: String,
    pub to: String,
    /// `gta3script` or `sanny`.
    pub syntax: &'static str,
    /// The sum of the next three.
    pub statements: usize,
    /// With the same command, constants and models.
    pub carried_over: usize,
    /// With another command, constant, model or argument of the same meaning.
    pub rewritten: usize,
    /// With an error in the report.
    pub left_to_do: usize,
    /// Those of the carried over and the rewritten that a note is about.
    pub noted: usize,
    /// What a person has to decide. Each model, command, address and so on counts once, however
    /// many lines use it. An error that only a change of the script can mend counts at each place.
    pub questions: usize,
    /// Those of the questions that a rules file can answer.
    pub answerable: usize,
    /// Whether the port builds to the source's bytes. Known for a finished port within one game.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub same_bytes: Option<bool>,
    /// How many of the statements did the same when the source and the port were run. They are
    /// run if nothing else is left to do, unless the bytes are the same.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub self_checked: Option<usize>,
}

impl PortSummary {
    pub(super) fn new(from: &Dialect, to: &Dialect, syntax: Syntax, closed: &Closed) -> Self {
        let Tally {
            carried_over,
            rewritten,
            left_to_do,
            noted,
            edits,
        } = closed.tally;
        Self {
            from: from.id().to_owned(),
            to: to.id().to_owned(),
            syntax: if syntax == Syntax::Sanny {
                "sanny"
            } else {
                "gta3script"
            },
            statements: carried_over + rewritten + left_to_do,
            carried_over,
            rewritten,
            left_to_do,
            noted,
            questions: closed.questions.len() + edits,
            answerable: closed.questions.len(),
            same_bytes: None,
            self_checked: None,
        }
    }

    fn sentence(&self) -> String {
        let Self {
            statements,
            carried_over,
            rewritten,
            left_to_do,
            ..
        } = self;
        let plural = if *statements == 1 { "" } else { "s" };
        let checked = (self.self_checked).map(|count| {
            format!(
                "; the self-check covered {count} ({}%)",
                100 * count / statements.max(&1)
            )
        });
        format!(
            "{statements} statement{plural}: {carried_over} carried over, {rewritten} rewritten, {left_to_do} left to do{}",
            checked.unwrap_or_default()
        )
    }

    fn json(&self) -> String {
        #[derive(Serialize)]
        struct Line<'s> {
            version: u32,
            r#type: &'static str,
            #[serde(flatten)]
            summary: &'s PortSummary,
        }
        let line = Line {
            version: 1,
            r#type: "port-summary",
            summary: self,
        };
        serde_json::to_string(&line).unwrap_or_default()
    }
}

/// The heading of a message's group, and the group's rank.
fn cause(message: &Message) -> (usize, &'static str) {
    let causes = [
        (codes::NO_COMMAND, "Commands that the game lacks"),
        (codes::OTHER_MEANING, "Commands that differ"),
        (codes::NO_MODEL, "Models that the game lacks"),
        (codes::NO_CONSTANT, "Constants that the game lacks"),
        (codes::UNTRACED, "Numbers that cannot be traced"),
        (codes::ADDRESS, "Memory addresses and foreign functions"),
        (codes::LIBRARY, "Libraries that the script loads"),
        (codes::GLOBAL, "Globals of the game's main script"),
        (codes::FLOAT, "Floats that the game cannot hold"),
        (codes::RAW_BYTES, "Raw instructions"),
        (codes::OTHER_BEHAVIOUR, "What the self-check found"),
    ];
    let last = causes.len();
    match causes.iter().position(|(code, _)| code.id == message.code) {
        _ if message.severity != "error" => (last + 2, "Notes"),
        Some(rank) => (rank, causes[rank].1),
        None if LIMITS.iter().any(|code| code.id == message.code) => (last, "Exceeded limits"),
        None => (last + 1, "What the game or the syntax cannot express"),
    }
}

impl Port {
    /// How many questions there are, and what to do about them.
    fn lead(&self) -> String {
        let PortSummary {
            questions,
            answerable,
            ..
        } = self.summary;
        let mut out = match questions {
            0 => return String::new(),
            1 => "1 question\n".to_owned(),
            _ => format!("{questions} questions\n"),
        };
        let path = (self.rules_file.as_ref()).map(|it| printable(&it.path.to_string_lossy()));
        let _ = match (path, &self.rules_text) {
            _ if answerable == 0 => Ok(()),
            (Some(path), Some(_)) => writeln!(
                out,
                "  {answerable} to answer in {path}; then run the same port again"
            ),
            (Some(path), None) => writeln!(
                out,
                "  {answerable} that cannot be added to {path}: make `answers:` its last key, with one answer on each line"
            ),
            (None, _) => writeln!(
                out,
                "  {answerable} to answer in a file, which `--rules FILE` writes"
            ),
        };
        if questions > answerable {
            let _ = writeln!(out, "  {} to mend in the script", questions - answerable);
        }
        out + "\n"
    }

    /// The whole report, grouped by cause, and then the summary.
    pub fn render(&self, format: MessageFormat) -> String {
        let mut messages: Vec<Message> = self.report.messages().collect();
        messages.sort_by_key(cause);
        match format {
            MessageFormat::Human => {
                let groups = messages.chunk_by(|a, b| cause(a) == cause(b));
                let groups: String = groups.map(group).collect();
                format!("{}{groups}{}\n", self.lead(), self.summary.sentence())
            }
            MessageFormat::Short => {
                let lines: String = messages.iter().map(Message::short).collect();
                format!("{lines}scmc: note: {}\n", self.summary.sentence())
            }
            MessageFormat::Json => {
                messages.iter().map(Message::json).collect::<String>() + &self.summary.json() + "\n"
            }
        }
    }
}

/// Says each thing once, with all of its places.
fn group(messages: &[Message]) -> String {
    let mut alike: IndexMap<&str, Vec<&Message>> = IndexMap::new();
    for message in messages {
        alike.entry(&message.message).or_default().push(message);
    }
    let mut out = format!("{} ({})\n", cause(&messages[0]).1, messages.len());
    for (text, same) in alike {
        let Message {
            severity,
            code,
            label,
            help,
            ..
        } = same[0];
        let _ = writeln!(out, "  {severity}[{code}]: {}", printable(text));
        out += &places(&same);
        for hint in label.iter().chain(help) {
            let _ = writeln!(out, "    help: {}", printable(hint));
        }
    }
    out + "\n"
}

/// A line for each file, such as `main.sc:12, 40, 41`.
fn places(messages: &[&Message]) -> String {
    let mut places: Vec<(&str, usize)> = (messages.iter())
        .filter_map(|it| it.location.as_ref())
        .map(|it| (it.file.as_str(), it.line))
        .collect();
    places.dedup();
    let mut out = String::new();
    for in_file in places.chunk_by(|a, b| a.0 == b.0) {
        let mut line = format!("    {}:{}", printable(in_file[0].0), in_file[0].1);
        for (_, number) in &in_file[1..] {
            line.push(',');
            if line.len() > WIDTH {
                out += &std::mem::replace(&mut line, " ".repeat(5));
                out.push('\n');
            }
            let _ = write!(line, " {number}");
        }
        out += &(line + "\n");
    }
    out
}
