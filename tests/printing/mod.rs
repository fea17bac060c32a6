//! Printed source has to build to the same bytes, or else to behave the same.

mod hostile;

use std::path::Path;

use scmc::{Compilation, MemoryFiles, Options, PortOptions, RunOptions, Syntax};

pub const SYNTAXES: [Syntax; 2] = [Syntax::Gta3script, Syntax::Sanny];

/// A project, and how to build it.
#[derive(Clone)]
pub struct Project {
    pub entry: String,
    pub files: MemoryFiles,
    pub options: Options,
}

impl Project {
    /// The printed project, whose only options are the game and CLEO, and its text.
    pub fn print(&self, syntax: Syntax) -> Result<(Project, String), String> {
        let mut target = PortOptions::default();
        target.to_syntax = Some(syntax);
        let port = scmc::port(&self.entry, &self.files, &self.options, &target)
            .map_err(|it| it.to_string())?;
        let (mut files, mut text) = (MemoryFiles::default(), String::new());
        for (path, bytes) in port.files() {
            if port.files().len() > 1 {
                text += &format!("-- {}\n", path.to_string_lossy().replace('\\', "/"));
            }
            text += &String::from_utf8_lossy(bytes);
            files = files.with(path, bytes);
        }
        if port.report().has_errors() {
            return Err(format!("{}\n{text}", port.report()));
        }
        let mut options = Options::for_game(&port.summary().to);
        options.cleo = self.options.cleo;
        let entry = port
            .files()
            .next()
            .unwrap()
            .0
            .to_string_lossy()
            .into_owned();
        Ok((
            Project {
                entry,
                files,
                options,
            },
            text,
        ))
    }

    fn build(&self) -> Compilation {
        scmc::compile(&self.entry, &self.files, &self.options).unwrap()
    }

    fn trace(&self) -> Vec<String> {
        let (mut trace, mut options) = (Vec::new(), RunOptions::default());
        options.frames = Some(200);
        let run = scmc::run(&self.entry, &self.files, &self.options, &options, |event| {
            trace.push(format!(
                "{} {} {:?}",
                event.frame, event.command, event.arguments
            ));
        });
        trace.push(format!("{:?}", run.ok().map(|it| it.has_ended)));
        trace
    }

    /// Prints it in each syntax, and each of those in the other.
    pub fn check_printing(&self) -> Result<(), String> {
        for (first, second) in SYNTAXES.into_iter().zip(SYNTAXES.into_iter().rev()) {
            if let Some(printed) = self.check_printed(first)? {
                printed.check_printed(second)?;
            }
        }
        Ok(())
    }

    fn check_printed(&self, syntax: Syntax) -> Result<Option<Project>, String> {
        let (printed, text) = match self.print(syntax) {
            Err(report) if report.contains("cannot export a function") => return Ok(None),
            printed => printed?,
        };
        let (before, after) = (self.build(), printed.build());
        if (before.bytecode(), before.script_img()) == (after.bytecode(), after.script_img()) {
            return Ok(Some(printed));
        }
        let [before, after] = [before, after].map(|it| (it.ir(), it.listing().unwrap_or_default()));
        if !may_differ(&before.0, syntax) {
            let lines = before.1.lines().zip(after.1.lines());
            return Err(format!(
                "other bytes: {:?}\n{text}",
                lines.filter(|(a, b)| a != b).take(4).collect::<Vec<_>>()
            ));
        }
        match (self.trace(), printed.trace()) {
            (before, after) if before == after => Ok(Some(printed)),
            (before, after) => Err(format!("expected {before:?}\n   found {after:?}\n{text}")),
        }
    }
}

/// Only CLEO 5 has all of a function's ways out as commands, and GTA3script needs commands.
fn may_differ(ir: &str, syntax: Syntax) -> bool {
    let has_functions = ir
        .lines()
        .any(|line| line.trim_start().starts_with("function "));
    let has_outcomes = ir.lines().take(3).any(|line| line.contains("cleo 5"));
    syntax == Syntax::Gta3script && has_functions && !has_outcomes
}

#[test]
fn the_examples_print_with_the_same_bytes() {
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).join("examples");
    let examples = [
        ("altimeter", "altimeter.txt", "sa"),
        ("courier", "main.sc", "gta3"),
        ("daylight", "daylight.sc", "sa"),
    ];
    for (folder, entry, game) in examples {
        let files = crate::load(&root.join(folder), "", MemoryFiles::default());

        let project = Project {
            entry: entry.to_owned(),
            files,
            options: Options::for_game(game),
        };
        project
            .check_printing()
            .unwrap_or_else(|fault| panic!("{folder}: {fault}"));
    }
}
