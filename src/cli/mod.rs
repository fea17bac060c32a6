//! The command line. A subcommand is a module with an `Arguments` and a `run`.
//!
//! This is public only for the tests.

mod asm;
mod batch;
mod build;
mod check;
mod completions;
mod console;
mod decompile;
mod devices;
mod disasm;
mod explain;
mod first_use;
mod fmt;
mod gta3sc;
mod inputs;
mod lookup;
mod new;
mod output;
mod port;
mod run;
mod servers;
mod size;
mod sources;
mod test;
mod watch;

use std::ffi::OsString;
use std::path::Path;
use std::process::ExitCode;

use clap::{Parser, Subcommand};

use crate::project::disk::{folder_of, on_disk};
use crate::project::file::Project;
use crate::project::options::Flags;
use crate::{Options, Report};
use console::{Console, Status};
use inputs::Inputs;
pub(crate) use servers::Servers;

const EXAMPLES: &str = "\
Examples:
  scmc new hello --game sa          start a CLEO script in the folder hello
  scmc build hello                  build it, with the options in its scmc.yaml
  scmc build main.sc --game vc      build main.scm for Vice City
  scmc build mod.txt --mode sa_sbl  build a Sanny Builder script
  scmc decompile mod.cs -o mod.txt  turn a compiled script into source

Exit status: 0 done, 1 the input has errors, 2 wrong usage.";

#[derive(Parser)]
#[command(name = "scmc", version, about, after_help = EXAMPLES)]
struct CommandLine {
    #[command(subcommand)]
    command: Command,
}

// Setting up every subcommand's options would take longer than building a small script.
#[derive(Subcommand)]
#[command(defer = true)]
enum Command {
    /// Compile scripts
    Build(build::Arguments),
    /// Report errors and warnings, and write nothing
    Check(check::Arguments),
    /// Tidy the indentation and other blanks of sources
    Fmt(fmt::Arguments),
    /// Run a script without the game, or test it against a scenario
    Run(run::Arguments),
    /// Run a project's *.test.yaml scenarios
    Test(test::Arguments),
    /// Rewrite a project for another game or in the other syntax
    Port(port::Arguments),
    /// Find a command, a constant or another name, in every game
    Lookup(lookup::Arguments),
    /// Turn a compiled script into source
    Decompile(decompile::Arguments),
    /// Show how much of the game's limits a script takes
    Size(size::Arguments),
    /// List a compiled script
    Disasm(disasm::Arguments),
    /// Turn a listing back into a compiled script
    Asm(asm::Arguments),
    /// Start a project
    New(new::Arguments),
    /// Explain the code of an error or warning
    Explain(explain::Arguments),
    /// Serve an editor as its language server
    Lsp(servers::Arguments),
    /// Serve an editor as its debugger
    Dap(servers::Arguments),
    /// Print a shell's completion script
    Completions(completions::Arguments),
    /// Take gta3sc's command line
    Gta3sc(gta3sc::Arguments),
}

impl Flags {
    /// Works on one file, with these flags laid over the scmc.yaml beside it.
    fn run_beside(
        &self,
        file: &Path,
        work: impl FnOnce(&Options, &Inputs, Console) -> Result<(), Report>,
    ) -> Status {
        let inputs = Inputs::default();
        let flags = match Project::in_folder(&inputs, folder_of(&on_disk(file))) {
            Ok(project) => project.under(self),
            Err(report) => return Console::new(self.message_format).conclude(Err(report)),
        };
        let console = Console::new(flags.message_format);
        console.conclude(work(&flags.options, &inputs, console))
    }
}

pub(crate) fn main(servers: Servers) -> ExitCode {
    let run = move || run(servers);
    // The main thread has only 1 MiB of stack on Windows. Elsewhere it has 8, and a thread would
    // only cost time.
    let status = if cfg!(windows) {
        let worker = std::thread::Builder::new().stack_size(16 << 20).spawn(run);
        match worker.map(std::thread::JoinHandle::join) {
            Ok(Ok(status)) => status,
            Ok(Err(panic)) => std::panic::resume_unwind(panic),
            Err(_) => run(),
        }
    } else {
        run()
    };
    ExitCode::from(status as u8)
}

fn run(servers: Servers) -> Status {
    // Left alone, it gives no colour where Windows has no console for ANSI codes. anstream decides.
    yansi::enable();
    let mut words: Vec<OsString> = std::env::args_os().collect();
    // That is how the programs of Windows are asked for help.
    if let [_, .., last] = words.as_mut_slice()
        && last == "/?"
    {
        *last = "--help".into();
    }
    let is_gta3sc = |word: &OsString| {
        (Path::new(word).file_stem()).is_some_and(|name| name.eq_ignore_ascii_case("gta3sc"))
    };
    // gta3sc's options are not of a shape that clap can parse.
    match words.as_slice() {
        [program, rest @ ..] if is_gta3sc(program) => return gta3sc::run(rest),
        [_, command, rest @ ..] if command == "gta3sc" => return gta3sc::run(rest),
        _ => {}
    }
    let command = match CommandLine::try_parse_from(&words) {
        Ok(parsed) => parsed.command,
        Err(error) => return first_use::explain(&error, words.get(1..).unwrap_or_default()),
    };
    match command {
        Command::Build(arguments) => build::run(&arguments),
        Command::Check(arguments) => check::run(&arguments),
        Command::Fmt(arguments) => fmt::run(&arguments),
        Command::Run(arguments) => run::run(&arguments),
        Command::Test(arguments) => test::run(&arguments),
        Command::Port(arguments) => port::run(&arguments),
        Command::Lookup(arguments) => lookup::run(&arguments),
        Command::Decompile(arguments) => decompile::run(&arguments),
        Command::Size(arguments) => size::run(&arguments),
        Command::Disasm(arguments) => disasm::run(&arguments),
        Command::Asm(arguments) => asm::run(&arguments),
        Command::New(arguments) => Console::default().conclude(new::run(&arguments)),
        Command::Explain(arguments) => Console::default().conclude(explain::run(&arguments)),
        Command::Lsp(_) => servers::run(servers.language),
        Command::Dap(_) => servers::run(servers.debug),
        Command::Completions(arguments) => {
            Console::default().conclude(completions::run(&arguments))
        }
        Command::Gta3sc(arguments) => gta3sc::run(&arguments.words),
    }
}

/// Reads options as `scmc build` does, for the first line of a snapshot case.
///
/// # Errors
///
/// clap's message, if the words are not options.
pub fn parse_options(words: &[&str]) -> Result<Options, String> {
    #[derive(Parser)]
    #[command(no_binary_name = true)]
    struct OnlyOptions {
        #[command(flatten)]
        flattened: Options,
    }
    let parsed = OnlyOptions::try_parse_from(words).map_err(|error| error.to_string())?;
    Ok(parsed.flattened)
}

#[cfg(test)]
mod tests {
    use clap::CommandFactory;

    #[test]
    fn no_two_options_clash() {
        super::CommandLine::command().debug_assert();
    }

    #[test]
    fn deferred_options_leave_each_description_alone() {
        let descriptions = |command: &clap::Command| -> Vec<_> {
            let own = command
                .get_subcommands()
                .filter(|it| it.get_name() != "help");
            own.map(|it| it.get_about().cloned()).collect()
        };
        let mut command = super::CommandLine::command();
        let declared = descriptions(&command);
        command.build();
        assert_eq!(descriptions(&command), declared);
    }
}
