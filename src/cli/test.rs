//! `scmc test`

use std::collections::HashSet;
use std::ops::ControlFlow;
use std::path::{Path, PathBuf};

use clap::Args;
use scmc_ir::Files;

use super::Flags;
use super::console::{Console, Status};
use super::inputs::Inputs;
use super::output::write_file;
use crate::project::disk::{folder_of, identity, or_current, unreadable};
use crate::project::{syntax, wildcards};
use crate::run::{Coverage, Session, project_around, script_of_scenario};
use crate::{Report, Run, RunOptions};

const ENDINGS: [&str; 2] = [".test.yaml", ".test.yml"];

const EXAMPLES: &str = "\
Examples:
  scmc test                           run every *.test.yaml in this folder and below it
  scmc test mod/presses-f5.test.yaml  run one
  scmc test mod --coverage lcov.info  also write which lines ran";

#[derive(Args)]
#[command(after_help = EXAMPLES)]
pub(super) struct Arguments {
    /// Folders to look in for *.test.yaml, or scenarios; this folder when absent
    #[arg(value_name = "FOLDER|SCENARIO")]
    places: Vec<PathBuf>,

    /// Write how often each source line ran, in lcov's format
    #[arg(long, value_name = "FILE")]
    coverage: Option<PathBuf>,

    #[command(flatten)]
    flags: Flags,
}

pub(super) fn run(arguments: &Arguments) -> Status {
    let mut tester = Tester {
        flags: &arguments.flags,
        inputs: Inputs::default(),
        coverage: arguments.coverage.is_some().then(Coverage::default),
        console: Console::new(arguments.flags.message_format),
        reported: HashSet::new(),
    };
    let scenarios = match find_scenarios(&arguments.places, &tester.inputs) {
        Ok(scenarios) => scenarios,
        Err(report) => return tester.console.conclude(Err(report)),
    };
    let verdicts: Vec<Status> = scenarios.iter().map(|it| tester.judge(it)).collect();
    let passed = verdicts.iter().filter(|&&it| it == Status::Done).count();
    let (console, failed) = (tester.console, verdicts.len() - passed);
    console.say(&format!("{passed} passed, {failed} failed"));

    let mut status = verdicts.into_iter().max().unwrap_or(Status::Done);
    // If no script could be run, the last coverage is better than none.
    if let Some((path, coverage)) = arguments.coverage.as_ref().zip(tester.coverage)
        && (coverage.lines() > 0 || status == Status::Done)
    {
        let (run, lines) = (coverage.lines_run(), coverage.lines());
        let share = 100 * run / lines.max(1);
        console.say(&format!("{run} of {lines} lines ran ({share}%)"));
        let written = write_file(path, coverage.to_lcov().as_bytes(), &tester.inputs);
        status = status.max(console.conclude(written));
    }
    status
}

struct Tester<'a> {
    flags: &'a Flags,
    inputs: Inputs,
    coverage: Option<Coverage>,
    console: Console,
    /// Every test of a script would repeat the compiler's errors and warnings.
    reported: HashSet<String>,
}

impl Tester<'_> {
    fn judge(&mut self, scenario: &Path) -> Status {
        let (report, verdict, status) = match self.run(scenario) {
            Ok(run) => (run.warnings, "passed", Status::Done),
            Err(report) if report.is_usage() => (report, "FAILED", Status::Usage),
            Err(report) => (report, "FAILED", Status::Errors),
        };
        self.console
            .say(&format!("{verdict}  {}", scenario.display()));
        if self.reported.insert(report.to_string()) {
            self.console.report(&report);
        }
        status
    }

    fn run(&mut self, scenario: &Path) -> Result<Run, Report> {
        let script = script_of_scenario(&self.inputs, scenario)?;
        let flags = project_around(&self.inputs, folder_of(&script))?.under(self.flags);
        self.console = Console::new(flags.message_format);
        let run_options = RunOptions {
            scenario: Some(scenario.to_owned()),
            ..RunOptions::default()
        };
        let session = Session::load(&script, &self.inputs, &flags.options, &run_options)?;
        match &mut self.coverage {
            Some(coverage) => coverage.measure(&session),
            None => session.run(&mut |_| ControlFlow::Continue(())),
        }
    }
}

fn find_scenarios(places: &[PathBuf], inputs: &Inputs) -> Result<Vec<PathBuf>, Report> {
    let here = [PathBuf::new()];
    let mut found = Vec::new();
    let places = if places.is_empty() { &here } else { places };
    for place in wildcards::expand(inputs, places)? {
        if !or_current(&place).is_dir() {
            if syntax::from_name(&place).is_some() {
                let message = format!("{} is a script, not a scenario", place.display());
                return Err(Report::usage(message).with_help("name its folder or a *.test.yaml"));
            }
            found.push(place);
            continue;
        }
        let before = found.len();
        search(&place, inputs, &mut found)?;
        if found.len() == before {
            let message = format!("{} holds no *.test.yaml", or_current(&place).display());
            return Err(Report::usage(message).with_help("`scmc new` makes a project with one"));
        }
    }
    found.sort();
    let mut seen = HashSet::new();
    found.retain(|it| seen.insert(identity(it)));
    Ok(found)
}

fn search(folder: &Path, inputs: &Inputs, found: &mut Vec<PathBuf>) -> Result<(), Report> {
    let entries = (inputs.list(folder)).map_err(|error| unreadable(folder, &error))?;
    for entry in entries {
        let name = entry.path.file_name().unwrap_or_default();
        let name = name.to_string_lossy().to_ascii_lowercase();
        // A link to a folder may lead in a circle.
        if name.starts_with('.') || entry.is_folder && entry.path.is_symlink() {
            continue;
        } else if entry.is_folder {
            search(&entry.path, inputs, found)?;
        } else if ENDINGS.iter().any(|it| name.ends_with(it)) {
            found.push(entry.path);
        }
    }
    Ok(())
}
