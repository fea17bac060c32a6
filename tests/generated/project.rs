//! A source on its way through the compiler.

use std::fmt;
use std::path::Path;

use scmc::{
    DecompileOptions, Event, MemoryFiles, MessageFormat, Options, PortOptions, Report, RunOptions,
    Syntax,
};
use scmc_generator::{Observation, Program, Value};

use crate::targets::{OUT_OF_LOCALS, Target, tables};

/// Why a program did not show its values.
pub struct Failure {
    /// Stays the same while the program is reduced.
    pub kind: String,
    pub details: String,
    /// The target has no room for it.
    pub is_limit: bool,
}

impl Failure {
    pub fn new(kind: &str, details: String) -> Self {
        Self {
            kind: kind.to_owned(),
            details,
            is_limit: false,
        }
    }

    fn reported(stage: &str, report: &Report) -> Self {
        let errors = report.messages().filter(|it| it.severity == "error");
        let codes: Vec<&str> = errors.map(|it| it.code).collect();
        let unexcused = codes.iter().find(|it| !OUT_OF_LOCALS.contains(it));
        Self {
            kind: format!("{stage} gives {}", unexcused.unwrap_or(&codes[0])),
            details: report.render(MessageFormat::Short),
            is_limit: unexcused.is_none(),
        }
    }
}

pub struct Project {
    /// The main file is the first.
    sources: Vec<(String, String)>,
    pub syntax: Syntax,
    pub target: Target,
    pub optimise: bool,
}

impl Project {
    pub fn of(program: &Program, syntax: Syntax, target: Target) -> Self {
        Self {
            sources: match syntax {
                Syntax::Sanny => vec![("main.txt".to_owned(), program.sanny())],
                _ => program.gta3script_files(target.frames()),
            },
            syntax,
            target,
            optimise: false,
        }
    }

    fn printed<'a>(
        files: impl Iterator<Item = (&'a Path, &'a [u8])>,
        syntax: Syntax,
        target: Target,
    ) -> Self {
        let source = |(path, text): (&Path, &[u8])| {
            let text = String::from_utf8_lossy(text).into_owned();
            (path.to_string_lossy().into_owned(), text)
        };
        Self {
            sources: files.map(source).collect(),
            syntax,
            target,
            optimise: false,
        }
    }

    fn input(&self) -> (&str, MemoryFiles, Options) {
        let add = |files: MemoryFiles, (name, text): &(String, String)| files.with(name, &**text);
        let mut options = self.target.options();
        options.optimise = self.optimise;
        let files = self.sources.iter().fold(tables(), add);
        (&self.sources[0].0, files, options)
    }

    pub fn port(&self, syntax: Syntax, target: Target) -> Result<Self, Failure> {
        let (entry, files, options) = self.input();
        let mut wanted = PortOptions::default();
        wanted.to_syntax = Some(syntax);
        if target != self.target {
            (wanted.to, wanted.to_cleo) = (Some(target.game.to_owned()), target.cleo);
        }
        let port = scmc::port(entry, &files, &options, &wanted)
            .map_err(|report| Failure::reported("reading", &report))?;
        let ported = Self::printed(port.files(), syntax, target);
        if port.report().has_errors() {
            let mut failure = Failure::reported("port", port.report());
            failure.details += &ported.to_string();
            return Err(failure);
        }
        Ok(ported)
    }

    pub fn decompile(&self, syntax: Syntax, readable: bool) -> Result<Self, Failure> {
        let (entry, files, options) = self.input();
        let built = scmc::compile(entry, &files, &options)
            .map_err(|report| Failure::reported("build", &report))?;
        let mut binaries = MemoryFiles::default().with("main.scm", built.bytecode());
        if let Some(archive) = built.script_img() {
            binaries = binaries.with("script.img", archive);
        }
        let mut options = self.target.options();
        options.syntax = Some(syntax);
        let mut wanted = DecompileOptions::default();
        wanted.readable = readable;
        let source = scmc::decompile("main.scm", &binaries, &options, &wanted)
            .map_err(|report| Failure::new("decompile fails", report.to_string()))?;
        let decompiled = Self::printed(source.files(), syntax, self.target);
        if source.is_exact() != (!readable).then_some(true) {
            let details = format!("{}{decompiled}", source.warnings());
            return Err(Failure::new("decompile is not exact", details));
        }
        Ok(decompiled)
    }

    pub fn shows(&self, expected: &[Observation]) -> Result<(), Failure> {
        let (entry, files, options) = self.input();
        let (mut found, mut frame) = (Vec::new(), 1);
        let note = |event: &Event<'_>| {
            // A port's RETURN_TRUE and RETURN_FALSE are in the trace too.
            let Some(shown) = event.arguments.first() else {
                return;
            };
            let follows_wait = std::mem::replace(&mut frame, event.frame) != event.frame;
            found.push((shown.clone(), follows_wait));
        };
        let run = scmc::run(entry, &files, &options, &RunOptions::default(), note)
            .map_err(|report| Failure::reported("run", &report))?;
        let expected: Vec<_> = expected.iter().map(as_traced).collect();
        if run.has_ended && found == expected {
            return Ok(());
        }
        let kind = match run.has_ended {
            true => "the values differ",
            false => "the run does not end",
        };
        let (expected, found) = (listed(&expected), listed(&found));
        let details = format!("expected {expected}\n   found {found}\n");
        Err(Failure::new(kind, details))
    }
}

fn as_traced(observation: &Observation) -> (scmc::Value, bool) {
    let value = match observation.value {
        Value::Int(value) => scmc::Value::Int(value),
        Value::Float(value) => scmc::Value::Float(value),
        Value::Text(text) => scmc::Value::Text(text.into()),
    };
    (value, observation.follows_wait)
}

fn listed(trace: &[(scmc::Value, bool)]) -> String {
    let shown = |(value, follows_wait): &(scmc::Value, bool)| match follows_wait {
        true => format!("(wait) {value} "),
        false => format!("{value} "),
    };
    trace.iter().map(shown).collect()
}

impl fmt::Display for Project {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let target = self.target;
        (self.sources.iter())
            .try_for_each(|(name, text)| write!(formatter, "-- {name}, for {target}\n{text}"))
    }
}
