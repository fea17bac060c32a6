//! The file in which a port asks its questions, and the user answers them.
//!
//! The user's text is kept as it is: a later port only adds the questions that are new.

use std::fmt::{self, Write};
use std::path::{Path, PathBuf};

use indexmap::IndexMap;
use scmc_dialects::{Dialect, DialectError, decode_text, yaml};
use scmc_ir::{Files, SourceMap, Span};
use scmc_port::{OpenQuestion, Question, Rules};
use serde::Deserialize;

use crate::project::disk::{read_named, respell};
use crate::report::printable;
use crate::{Report, codes};

const VERSION: u32 = 1;
const CHECKSUMS: &str = "written:";
const MOST_PLACES: usize = 5;

#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields)]
struct Contents {
    version: u32,
    from: String,
    to: String,
    /// The checksums of the files that the last port wrote.
    #[serde(default)]
    written: String,
    answers: Option<IndexMap<String, Option<Answer>>>,
}

impl Contents {
    fn read(text: &str) -> Result<Self, DialectError> {
        let mended: String = text.split_inclusive('\n').map(as_yaml).collect();
        yaml::from_bytes(mended.as_bytes())
    }
}

/// People leave out the space after the colon, and write a model as `#CHEETAH`. To YAML the first
/// is no answer, and the second a comment.
fn as_yaml(line: &str) -> String {
    let Some((key, answer)) = line.split_once(':') else {
        return line.to_owned();
    };
    let Ok(question) = key.parse::<Question>() else {
        return line.to_owned();
    };
    let answer = answer.trim_start_matches([' ', '\t']);
    let takes_model = matches!(question, Question::Model(_) | Question::Number { .. });
    let model = (answer.strip_prefix('#'))
        .filter(|it| takes_model && it.starts_with(char::is_alphanumeric));
    format!("{key}: {}", model.unwrap_or(answer))
}

#[derive(Debug, Deserialize)]
#[serde(untagged, expecting = "a name, a number or a command")]
enum Answer {
    Truth(bool),
    Number(i64),
    Text(String),
}

impl fmt::Display for Answer {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Truth(truth) => truth.fmt(formatter),
            Self::Number(number) => number.fmt(formatter),
            Self::Text(text) => text.fmt(formatter),
        }
    }
}

#[derive(Debug)]
pub(super) struct RulesFile {
    pub path: PathBuf,
    pub exists: bool,
    text: String,
    contents: Contents,
}

impl RulesFile {
    /// The file need not exist yet.
    pub fn open(
        files: &dyn Files,
        path: &Path,
        from: &Dialect,
        to: &Dialect,
    ) -> Result<Self, Report> {
        if respell(files, path).is_none() {
            return Ok(Self::blank(path.to_owned(), from, to));
        }
        let (path, bytes) = read_named(files, path)?;
        let text = decode_text(&bytes).into_owned();
        if text.trim().is_empty() {
            return Ok(Self::blank(path, from, to));
        }
        let file = match Contents::read(&text) {
            Ok(contents) => Self {
                path,
                exists: true,
                text,
                contents,
            },
            Err(error) => return Err(Report::in_table(codes::BAD_TABLE, path, bytes, error)),
        };
        let Contents {
            version,
            from: own,
            to: other,
            ..
        } = &file.contents;
        if *version != VERSION {
            let message =
                format!("this scmc reads version {VERSION} of a rules file, not {version}");
            Err(file.error_at("version", message))
        } else if own.eq_ignore_ascii_case(from.id()) && other.eq_ignore_ascii_case(to.id()) {
            Ok(file)
        } else if file.answers().next().is_none() {
            Ok(Self::blank(file.path, from, to))
        } else {
            let message = format!("these answers are for a port from {own} to {other}");
            Err((file.error_at("to", message)).with_help("name another file with --rules"))
        }
    }

    fn blank(path: PathBuf, from: &Dialect, to: &Dialect) -> Self {
        let (own, other) = (from.title(), to.title());
        let (from, to) = (from.id().to_owned(), to.id().to_owned());
        let (from_id, to_id) = (yaml_key(&from), yaml_key(&to));
        let text = format!(
            "# Questions about a port from {} to {}.\n\
             # Write each answer after its colon, and run the same port again.\n\
             version: {VERSION}\nfrom: {from_id}\nto: {to_id}\n{CHECKSUMS} \"\"\nanswers:\n",
            printable(own),
            printable(other),
        );
        let contents = Contents {
            version: VERSION,
            from,
            to,
            written: String::new(),
            answers: None,
        };
        Self {
            path,
            exists: false,
            text,
            contents,
        }
    }

    fn questions(&self) -> impl Iterator<Item = (&String, &Option<Answer>)> {
        self.contents.answers.iter().flatten()
    }

    fn answers(&self) -> impl Iterator<Item = (&String, &Answer)> {
        (self.questions()).filter_map(|(question, answer)| Some((question, answer.as_ref()?)))
    }

    /// Makes a rule of each answer.
    pub fn teach(&self, rules: &mut Rules) -> Result<(), Report> {
        self.answers().try_for_each(|(written, answer)| {
            (written.parse())
                .and_then(|question: Question| rules.answer(&question, &answer.to_string()))
                .map_err(|message| self.error_at(written, message))
        })
    }

    fn error_at(&self, key: &str, message: String) -> Report {
        let has_key = |line: &str| {
            let rest = line
                .trim_start_matches([' ', '\t', '"', '\''])
                .strip_prefix(key);
            rest.is_some_and(|it| it.trim_start_matches([' ', '"', '\'']).starts_with(':'))
        };
        let found = (1..).zip(self.text.lines()).find(|(_, line)| has_key(line));
        let error = DialectError {
            message,
            line: found.map(|(number, _)| number),
            column: found.map(|(_, line)| (line.len() - line.trim_start().len()) as u32 + 1),
        };
        Report::in_table(
            codes::BAD_TABLE,
            self.path.clone(),
            self.text.clone().into(),
            error,
        )
    }

    /// Whether the last port wrote a file with these bytes, so that nobody's work is in it.
    pub fn has_written(&self, bytes: &[u8]) -> bool {
        let wanted = checksum(bytes);
        (self.contents.written.split_whitespace()).any(|it| it == wanted)
    }

    /// The text after a port that wrote `files`. `None` if the user's layout leaves no way to add to it.
    pub fn updated<'f>(
        &self,
        open: &[OpenQuestion],
        sources: &SourceMap,
        files: impl Iterator<Item = &'f [u8]>,
    ) -> Option<String> {
        let checksums: Vec<String> = files.map(checksum).collect();
        let mut text = String::new();
        for line in self.text.lines() {
            let _ = match line.starts_with(CHECKSUMS) {
                true => writeln!(text, "{CHECKSUMS} \"{}\"", checksums.join(" ")),
                false => writeln!(text, "{line}"),
            };
        }
        let known: Vec<Question> = (self.questions())
            .filter_map(|(written, _)| written.parse().ok())
            .collect();
        let indent = self.indent();
        for asked in open.iter().filter(|it| !known.contains(&it.question)) {
            text.push('\n');
            let places = places(&asked.places, sources);
            let message = format!("{} ({places})", asked.message);
            let advice = asked.question.advice().to_owned();
            for comment in [&message].into_iter().chain(&asked.help).chain([&advice]) {
                let _ = writeln!(text, "{indent}# {}", printable(comment));
            }
            let _ = writeln!(text, "{indent}{}:", yaml_key(&asked.question.to_string()));
        }
        Contents::read(&text).ok()?;
        Some(match self.text.contains("\r\n") {
            true => text.replace('\n', "\r\n"),
            false => text,
        })
    }

    /// That of the last answer, since an editor may have changed it.
    fn indent(&self) -> &str {
        let indents = self.text.lines().rev().filter_map(|line| {
            let rest = line.trim_start();
            (!rest.is_empty() && !rest.starts_with('#')).then(|| &line[..line.len() - rest.len()])
        });
        indents.take(1).find(|it| !it.is_empty()).unwrap_or("  ")
    }
}

fn yaml_key(text: &str) -> String {
    let is_plain = |it: char| it.is_ascii_alphanumeric() || " _$.-".contains(it);
    match text.starts_with(char::is_alphabetic) && text.chars().all(is_plain) {
        true => text.to_owned(),
        false => serde_json::Value::from(text).to_string(),
    }
}

/// Such as `mod.sc:12, mod.sc:40 and 3 more`.
fn places(spans: &[Span], sources: &SourceMap) -> String {
    let place = |span: &Span| {
        let file = sources.get(span.file)?;
        let name = file.path.file_name()?.to_string_lossy();
        Some(format!("{name}:{}", file.position(span.start).0))
    };
    let mut places: Vec<String> = spans.iter().filter_map(place).collect();
    places.dedup();
    let rest = places.split_off(places.len().min(MOST_PLACES));
    match rest.len() {
        0 => places.join(", "),
        more => format!("{} and {more} more", places.join(", ")),
    }
}

/// FNV-1a, which unlike Rust's own hashes is the same in every release.
fn checksum(bytes: &[u8]) -> String {
    let hash = bytes.iter().fold(0xCBF2_9CE4_8422_2325_u64, |hash, &byte| {
        (hash ^ u64::from(byte)).wrapping_mul(0x100_0000_01B3)
    });
    format!("{hash:016x}")
}
