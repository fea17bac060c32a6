//! A compiler for the mission scripts of GTA III, Vice City, San Andreas and the Stories games.
//!
//! ```
//! use scmc::{MemoryFiles, Options};
//!
//! let files = MemoryFiles::default().with("nap.sc", "SCRIPT_START\nWAIT 40\nSCRIPT_END\n");
//! let built = scmc::compile("nap.sc", &files, &Options::for_game("sa"))?;
//! assert_eq!(built.extension(), "cs");
//! assert_eq!(built.bytecode(), [0x01, 0x00, 0x04, 40, 0x93, 0x0A]);
//! # Ok::<(), scmc::Report>(())
//! ```
//!
//! This is the only crate that touches the disk, and it reads through [`Files`] alone.
//!
//! Imports run one way: `report`, `project`, `pipeline`, the API in this folder, and on top `cli`,
//! `lsp` and `dap`, which do not know each other.

// What only the command line and its servers call is unused in a browser.
#![cfg_attr(target_family = "wasm", allow(dead_code, unused_imports))]

#[cfg(not(target_family = "wasm"))]
#[doc(hidden)]
pub mod cli;
mod compile;
#[cfg(not(target_family = "wasm"))]
mod dap;
mod decompile;
mod format;
#[cfg(feature = "fuzzing")]
#[doc(hidden)]
pub mod fuzzing;
mod inspect;
#[cfg(not(target_family = "wasm"))]
mod lsp;
mod pipeline;
mod port;
mod project;
mod report;
mod run;
mod summaries;
#[cfg(not(target_family = "wasm"))]
mod transport;

pub use compile::compile;
pub use decompile::{Decompilation, DecompileOptions, decompile};
pub use format::{FormatOptions, Indent, format};
pub use inspect::{Inspection, LinkedLine, inspect};
pub use pipeline::{Compilation, syntax_of_source};
pub use port::{Port, PortOptions, PortSummary, port};
pub use project::disk::DiskFiles;
pub use project::options::{Cleo, CodePage, Kind, Options, StringCase, Syntax};
use report::codes;
pub use report::{Location, Message, MessageFormat, Related, Report};
pub use run::{Run, RunOptions, run};
pub use scmc_ir::{Files, FolderEntry, MemoryFiles};
pub use scmc_vm::{Event, Value};
pub use summaries::command_summary;

/// The whole of the `scmc` program.
#[cfg(not(target_family = "wasm"))]
#[doc(hidden)]
pub fn run_command_line() -> std::process::ExitCode {
    cli::main(cli::Servers {
        language: lsp::serve,
        debug: dap::serve,
    })
}
