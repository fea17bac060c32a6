//! `scmc run`

use std::io::{self, BufWriter, Write};
use std::ops::ControlFlow;
use std::path::{Path, PathBuf};

use clap::Args;
use scmc_vm::scm::{Place, Watcher};

use super::console::{Console, Status, unprintable};
use super::inputs::Inputs;
use super::{Flags, batch};
use crate::project::disk::on_disk;
use crate::report::printable;
use crate::report::run_codes::RUN_LIMIT;
use crate::run::{Scripts, Session};
use crate::{Event, Options, Report, Run, RunOptions};

const MOST_TRACE_BYTES: usize = 2 << 30;

const EXAMPLES: &str = "\
Examples:
  scmc run mod.txt --game sa --trace           print each game command
  scmc run main.scm --game vc --frames 500     look for faults in ten seconds of play
  scmc run mod.txt --scenario presses-f5.yaml  test it; the exit status is 1 if it fails";

#[derive(Args)]
#[command(after_help = EXAMPLES)]
pub(super) struct Arguments {
    /// A main source file, a compiled script or a project's folder; that of scmc.yaml when absent
    #[arg(value_name = "SOURCE|BINARY")]
    script: Option<PathBuf>,

    /// Print each game command: frame, script, a condition's answer, name and arguments
    #[arg(long)]
    trace: bool,

    /// As --trace, with the file and line of each command in front
    #[arg(long)]
    trace_lines: bool,

    /// Stop after this many frames; 10000 when absent
    #[arg(long, value_name = "N")]
    frames: Option<u32>,

    /// A YAML file of the game's answers and of what the run must show
    #[arg(long, value_name = "FILE")]
    scenario: Option<PathBuf>,

    /// Picks the random numbers and the game's random answers; 0 when absent
    #[arg(long, value_name = "N")]
    seed: Option<u64>,

    #[command(flatten)]
    flags: Flags,
}

pub(super) fn run(arguments: &Arguments) -> Status {
    let flags = &arguments.flags;
    if let Some(script) = arguments.script.as_ref().filter(|it| !on_disk(it).is_dir()) {
        return flags.run_beside(script, |options, inputs, console| {
            run_script(script, arguments, options, inputs, console)
        });
    }
    let inputs = Inputs::default();
    let problem = match batch::plan(arguments.script.as_slice(), flags, &inputs) {
        Ok(jobs) if jobs.len() == 1 => {
            let (job, console) = (&jobs[0], Console::new(jobs[0].format));
            return console.conclude(run_script(
                &job.source,
                arguments,
                &job.options,
                &inputs,
                console,
            ));
        }
        Ok(jobs) => Report::usage(format!(
            "there are {} scripts; name the one to run",
            jobs.len()
        )),
        Err(report) => report,
    };
    Console::new(flags.message_format).conclude(Err(problem))
}

fn run_script(
    script: &Path,
    arguments: &Arguments,
    options: &Options,
    inputs: &Inputs,
    console: Console,
) -> Result<(), Report> {
    let run_options = RunOptions {
        frames: arguments.frames,
        scenario: arguments.scenario.clone(),
        seed: arguments.seed,
    };
    let session = Session::load(script, inputs, options, &run_options)?;
    let is_test = arguments.scenario.is_some();
    let mut printer = Printer::new(&session.scripts, is_test);
    let outcome = match (arguments.trace_lines, arguments.trace) {
        (true, _) => session.watch("--trace-lines", &mut printer),
        (false, true) => session.run(&mut |event| printer.print("", event)),
        (false, false) => session.run(&mut |_| ControlFlow::Continue(())),
    };
    let printed = printer.finish();
    let run = outcome?;
    console.report(&run.warnings);
    printed?;
    summarise(&run, is_test, console);
    Ok(())
}

fn summarise(run: &Run, is_test: bool, console: Console) {
    let verdict = if is_test { "passed: " } else { "" };
    console.say(&format!("{verdict}{}", run.summary()));
    if run.is_cut_by_default {
        console.say("note: the script is still running; --frames sets how long a run lasts");
    }
}

struct Printer<'a> {
    scripts: &'a Scripts,
    is_test: bool,
    out: BufWriter<io::StdoutLock<'static>>,
    line: Vec<u8>,
    total: usize,
    error: Option<io::Error>,
}

impl Watcher for Printer<'_> {
    fn event(&mut self, event: &Event<'_>, place: Place) -> ControlFlow<()> {
        let place = match self.scripts.line_of(place) {
            Some(line) => {
                let path = self.scripts.sources[line.file].path.display();
                format!("{path}:{:<4}", line.number)
            }
            None => self.scripts.in_words(place),
        };
        self.print(&format!("{} ", printable(&place)), event)
    }
}

impl<'a> Printer<'a> {
    fn new(scripts: &'a Scripts, is_test: bool) -> Self {
        Self {
            scripts,
            is_test,
            out: BufWriter::with_capacity(1 << 16, io::stdout().lock()),
            line: Vec::new(),
            total: 0,
            error: None,
        }
    }

    fn print(&mut self, prefix: &str, event: &Event<'_>) -> ControlFlow<()> {
        if self.error.is_some() || self.total > MOST_TRACE_BYTES {
            // A test's verdict must not depend on who reads its trace.
            return match self.is_test {
                true => ControlFlow::Continue(()),
                false => ControlFlow::Break(()),
            };
        }
        self.line.clear();
        let printed =
            writeln!(self.line, "{prefix}{event}").and_then(|()| self.out.write_all(&self.line));
        self.error = printed.err();
        self.total += self.line.len();
        ControlFlow::Continue(())
    }

    fn finish(mut self) -> Result<(), Report> {
        match self.error.or_else(|| self.out.flush().err()) {
            Some(error) => Err(unprintable(&error)),
            _ if self.total > MOST_TRACE_BYTES => {
                Err(Report::error(RUN_LIMIT, "the trace is cut at 2 GiB")
                    .with_help("run fewer --frames"))
            }
            _ => Ok(()),
        }
    }
}
