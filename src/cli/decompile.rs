//! `scmc decompile`

use std::path::{Path, PathBuf};

use clap::{Args, ValueEnum};
use scmc_scm::binary::Trailer;

use super::Flags;
use super::console::{Console, Status};
use super::inputs::Inputs;
use super::output::{is_stdout, write_file};
use super::sources::{entry_name, write_sources};
use crate::decompile::decompile_file;
use crate::pipeline::binary_input::CompiledFile;
use crate::pipeline::graph;
use crate::project::disk::read_named;
use crate::{DecompileOptions, Options, Report, codes};

const EXAMPLES: &str = "\
Examples:
  scmc decompile mod.cs                             print it in Sanny Builder's syntax
  scmc decompile main.scm --game vc -o src/main.sc  GTA3script, with a file for each mission
  scmc decompile mod.cs --emit embedded             the source that Sanny Builder left in it
  scmc decompile main.scm --emit dot -o main.dot    which script starts and calls which";

#[derive(Args)]
#[command(after_help = EXAMPLES)]
pub(super) struct Arguments {
    /// A main.scm, with any script.img beside it, or a CLEO script
    binary: PathBuf,

    /// The main file to write, with any others beside it; - is standard output
    #[arg(short, long, value_name = "ENTRY", default_value = "-")]
    output: PathBuf,

    /// What to write
    #[arg(long, default_value = "source", ignore_case = true)]
    emit: Emit,

    /// With --emit dot: draw the control flow of the script or subroutine of this name
    #[arg(long, value_name = "NAME")]
    flow: Option<String>,

    /// Replace files that exist, other than the input
    #[arg(long)]
    force: bool,

    /// Changes nothing: the source is always built and compared with the input
    #[arg(long, hide = true)]
    verify: bool,

    /// Write every loop and switch as a person would: the same behaviour, in other bytes
    #[arg(long)]
    readable: bool,

    /// Keep code that cannot be read as data, with a warning
    #[arg(long)]
    keep_going: bool,

    #[command(flatten)]
    flags: Flags,
}

#[derive(Clone, Copy, PartialEq, Eq, ValueEnum)]
enum Emit {
    Source,
    /// The author's own text, if Sanny Builder appended it
    Embedded,
    /// A graph for Graphviz
    Dot,
}

pub(super) fn run(arguments: &Arguments) -> Status {
    (arguments.flags).run_beside(
        &arguments.binary,
        |options, inputs, console| match arguments.emit {
            Emit::Embedded => extract(arguments, inputs),
            Emit::Source | Emit::Dot => {
                let input = CompiledFile::open(&arguments.binary, inputs, options)?;
                crate::pipeline::backend::require_gta(&input.dialect, "scmc decompile")?;
                input.note.iter().for_each(|note| console.say(note));
                if arguments.emit == Emit::Source && arguments.flow.is_none() {
                    return decompile(arguments, &input, options, inputs, console);
                }
                let dot = graph::of_binary(&input, arguments.flow.as_deref())?;
                write_file(&arguments.output, dot.as_bytes(), inputs)
            }
        },
    )
}

fn decompile(
    arguments: &Arguments,
    input: &CompiledFile,
    options: &Options,
    inputs: &Inputs,
    console: Console,
) -> Result<(), Report> {
    let wanted = DecompileOptions {
        entry_name: entry_name(&arguments.output)?,
        keep_going: arguments.keep_going,
        verify: arguments.verify,
        readable: arguments.readable,
    };
    // The process is about to end, and freeing a large program takes a tenth of the whole run.
    let mut source = decompile_file(input, inputs, options, &wanted, std::mem::forget)?;
    let warnings = std::mem::take(&mut source.warnings).with_levels(&options.levels()?);
    if warnings.has_errors() {
        return Err(warnings);
    }
    let files: Vec<(&Path, &[u8])> = source.files().collect();
    write_sources(&arguments.output, &files, |_| arguments.force, inputs)?;
    console.report(&warnings);
    if source.game() != input.dialect.id() {
        let game = source.game();
        console.say(&format!(
            "note: it has the commands of the game for phones, --game {game}"
        ));
    }
    if !is_stdout(&arguments.output)
        && Trailer::split(&input.main)
            .1
            .is_some_and(|it| it.source.is_some())
    {
        console.say("note: the file also holds its author's source; --emit embedded extracts it");
    }
    Ok(())
}

fn extract(arguments: &Arguments, inputs: &Inputs) -> Result<(), Report> {
    let (path, bytes) = read_named(inputs, &arguments.binary)?;
    let Some(text) = Trailer::split(&bytes).1.and_then(|it| it.source) else {
        let message = format!("{} holds no source", path.display());
        return Err(Report::error(codes::NO_EMBEDDED_SOURCE, message)
            .with_help("leave out --emit to decompile it"));
    };
    let name = entry_name(&arguments.output)?.unwrap_or_default();
    write_sources(
        &arguments.output,
        &[(Path::new(&name), text)],
        |_| arguments.force,
        inputs,
    )
}
