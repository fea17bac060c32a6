//! `scmc build`

use std::collections::BTreeSet;
use std::path::{Path, PathBuf};

use clap::{Args, ValueEnum};

use super::Flags;
use super::batch::{self, Destination, Job, Remarks};
use super::console::{Console, Status};
use super::inputs::Inputs;
use super::output::{SCRIPT_IMG, is_file, is_stdout, write_file, write_image};
use super::watch::watch;
use crate::pipeline::Pipeline;
use crate::project::disk::extension_of;
use crate::project::target::for_android;
use crate::{Compilation, Kind, Options, Report, codes};

const EXAMPLES: &str = "\
Examples:
  scmc build                              the project in this folder's scmc.yaml
  scmc build main.sc --game vc            writes main.scm
  scmc build mod.txt --game sa --watch    builds again on every save
  scmc build scripts --game sa -o cleo    every script in a folder
  scmc build main.sc --game vc --emit ir  prints the IR";

#[derive(Args)]
#[command(after_help = EXAMPLES)]
pub(super) struct Arguments {
    /// Main files, patterns such as *.sc, or folders of scripts; those of scmc.yaml when absent
    #[arg(value_name = "SOURCE")]
    sources: Vec<PathBuf>,

    /// The output: a file, a folder for several scripts, or - for standard output
    #[arg(short, long, value_name = "OUT")]
    output: Option<PathBuf>,

    /// What to write; text goes to standard output unless -o says otherwise
    #[arg(long, default_value = "bytecode", ignore_case = true)]
    emit: Emit,

    /// With --emit dot: draw the control flow of the script or subroutine of this name
    #[arg(long, value_name = "NAME")]
    flow: Option<String>,

    /// Build again whenever an input changes
    #[arg(long)]
    watch: bool,

    #[command(flatten)]
    flags: Flags,
}

#[derive(Clone, Copy, PartialEq, Eq, ValueEnum)]
enum Emit {
    Bytecode,
    Ir,
    Asm,
    Dot,
}

pub(super) fn run(arguments: &Arguments) -> Status {
    let console = Console::new(arguments.flags.message_format);
    if arguments.watch {
        watch(console, |inputs| build_all(arguments, inputs, console))
    } else {
        build_all(arguments, &Inputs::default(), console)
    }
}

fn build_all(arguments: &Arguments, inputs: &Inputs, console: Console) -> Status {
    let jobs = match batch::plan(&arguments.sources, &arguments.flags, inputs) {
        Ok(jobs) => jobs,
        Err(report) => return console.conclude(Err(report)),
    };
    let is_batch = jobs.len() > 1;
    if is_batch && arguments.output.as_deref().is_some_and(is_stdout) {
        let message = "several scripts cannot share standard output";
        return console.conclude(Err(Report::usage(message)));
    }
    let mut builder = Builder {
        arguments,
        inputs,
        is_batch,
        written: BTreeSet::new(),
    };
    batch::run_all(&jobs, |job| builder.build(job))
}

struct Builder<'a> {
    arguments: &'a Arguments,
    inputs: &'a Inputs,
    is_batch: bool,
    /// In lower case, as the game's file system ignores it.
    written: BTreeSet<String>,
}

impl Builder<'_> {
    fn build(&mut self, job: &Job) -> Result<Remarks, Report> {
        let emit = if self.arguments.flow.is_some() {
            Emit::Dot
        } else {
            self.arguments.emit
        };
        let destination = match &self.arguments.output {
            Some(path) if is_stdout(path) => Some(Destination::File(path.clone())),
            Some(path) => Some(Destination::new(path.clone(), self.is_batch)),
            None if emit == Emit::Bytecode => job.output.clone(),
            None => (!self.is_batch).then(|| Destination::File("-".into())),
        };
        let mut built = compile(job, destination.as_ref(), self.inputs)?;
        let extension = match emit {
            Emit::Bytecode => built.extension(),
            Emit::Ir => "ir",
            Emit::Asm => "asm",
            Emit::Dot => "dot",
        };
        let path = match destination {
            Some(Destination::File(path)) => path,
            Some(Destination::Folder(folder)) => {
                folder.join(job.relative.with_extension(extension))
            }
            None => job.source.with_extension(extension),
        };
        let mut written = Vec::new();
        if is_file(&path) {
            written.push(path.clone());
            if emit == Emit::Bytecode && built.script_img().is_some() {
                written.push(path.with_file_name(SCRIPT_IMG));
            }
        }
        written.iter().try_for_each(|path| self.claim(path))?;

        let mut warnings = vec![std::mem::take(&mut built.warnings)];
        match emit {
            Emit::Bytecode => warnings.push(write_image(&path, &built.image, self.inputs)?),
            Emit::Dot => {
                let dot = crate::pipeline::graph::of_build(&built, self.arguments.flow.as_deref())?;
                write_file(&path, dot.as_bytes(), self.inputs)?;
            }
            Emit::Ir => write_file(&path, built.ir().as_bytes(), self.inputs)?,
            Emit::Asm => write_file(&path, built.listing()?.as_bytes(), self.inputs)?,
        }
        let notes = built.notes();
        if !self.is_batch && !self.arguments.watch {
            // The process is about to end, and freeing a whole game's IR takes milliseconds.
            std::mem::forget(built);
        }
        Ok(Remarks {
            warnings,
            notes,
            written,
        })
    }

    fn claim(&mut self, path: &Path) -> Result<(), Report> {
        if self.written.insert(path.to_string_lossy().to_lowercase()) {
            return Ok(());
        }
        let message = format!("two outputs would both be {}", path.display());
        Err(Report::error(codes::OVERWRITES_INPUT, message))
    }
}

pub(super) fn compile(
    job: &Job,
    destination: Option<&Destination>,
    inputs: &Inputs,
) -> Result<Compilation, Report> {
    let extension = match destination {
        Some(Destination::File(path)) => Some(extension_of(path)),
        _ => None,
    };
    let build = |options: &Options| {
        let mut pipeline = Pipeline::new(&job.source, inputs, options)?;
        pipeline.kind_hint = match extension.as_deref() {
            Some("cs" | "csa" | "csi") => Some(Kind::Cleo),
            Some("cm") => Some(Kind::Mission),
            _ => None,
        };
        pipeline.output_extension.clone_from(&extension);
        pipeline.run(inputs)
    };
    build(&job.options).or_else(|report| {
        let is_for_phones = matches!(extension.as_deref(), Some("csa" | "csi"));
        let android = is_for_phones.then(|| for_android(&job.options)).flatten();
        android.and_then(|it| build(&it).ok()).ok_or(report)
    })
}
