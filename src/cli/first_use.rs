//! For someone who double-clicks the program, or drops a script on it.

use std::env;
use std::ffi::OsString;
use std::io::{self, IsTerminal};
use std::path::Path;

use super::console::{Console, Status, quoted};
use crate::project::disk::{extension_of, folder_of};

/// Prints clap's help or error in place of running the `arguments`.
pub(super) fn explain(error: &clap::Error, arguments: &[OsString]) -> Status {
    let _ = error.print();
    if !error.use_stderr() {
        return Status::Done;
    }
    let console = Console::default();
    let file = arguments.first().map(Path::new).filter(|it| it.is_file());
    if let Some(file) = file {
        let subcommand = match extension_of(file).as_str() {
            "scm" | "cs" | "csa" | "csi" | "cm" => "decompile",
            _ => "build",
        };
        console.say("");
        console.say(&format!(
            "Did you mean `scmc {subcommand} {}`?",
            quoted(file)
        ));
    }
    if is_from_explorer(arguments) {
        console.say("");
        console.say("scmc has no window. Type its commands in Command Prompt or PowerShell.");
        console.say("Press Enter to go on.");
        let _ = io::stdin().read_line(&mut String::new());
    }
    Status::Usage
}

/// Explorer's console closes with the program, before anyone can read it. Only unsafe code could
/// ask whose console it is, so this goes by signs. A wrong guess costs one key.
fn is_from_explorer(arguments: &[OsString]) -> bool {
    let has_console = io::stdin().is_terminal() && io::stderr().is_terminal();
    let is_in_command_prompt = env::var_os("PROMPT").is_some();
    if !cfg!(windows) || !has_console || is_in_command_prompt {
        return false;
    }
    match arguments {
        [] => env::current_exe().is_ok_and(|program| {
            env::current_dir().is_ok_and(|folder| folder == folder_of(&program))
        }),
        dropped => dropped.iter().all(|it| Path::new(it).is_absolute()),
    }
}
