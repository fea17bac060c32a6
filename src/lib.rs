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

#[doc(hidden)]
pub mod cli;
mod codes;
mod compile;
mod compiled;
mod decompile;
mod disk;
mod graph;
mod lsp;
mod machine;
mod models;
mod options;
mod port;
mod report;
mod run;
mod syntax;
mod target;

pub use compile::{Compilation, compile};
pub use decompile::{Decompilation, DecompileOptions, decompile};
pub use disk::DiskFiles;
pub use options::{Cleo, Kind, Options, StringCase, Syntax};
pub use port::{Port, PortOptions, PortSummary, port};
pub use report::{Location, Message, MessageFormat, Related, Report};
pub use run::{Run, RunOptions, run};
pub use scmc_ir::{Files, FolderEntry, MemoryFiles};
pub use scmc_vm::{Event, Value};
