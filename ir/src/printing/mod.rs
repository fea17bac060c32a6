//! What the printers of both syntaxes share.

mod census;
mod literals;
mod names;
mod namespace;
mod numbers;
mod writer;

use std::path::PathBuf;

pub use census::Census;
pub use literals::*;
pub use names::*;
pub use namespace::*;
pub use numbers::*;
pub use writer::*;

use crate::Diagnostic;

/// A program as source files.
#[derive(Debug, Default)]
pub struct Printed {
    /// The first is the entry.
    pub files: Vec<PrintedFile>,
    /// What the syntax cannot say.
    pub diagnostics: Vec<Diagnostic>,
}

#[derive(Debug)]
pub struct PrintedFile {
    /// Relative to the entry's folder. It never leaves that folder, whatever names the program holds.
    pub path: PathBuf,
    pub text: Vec<u8>,
}
