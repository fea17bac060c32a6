//! What the printers of both syntaxes share.

mod census;
mod literals;
mod names;
mod namespace;
mod numbers;
mod writer;

use std::path::PathBuf;

pub use census::Census;
pub use literals::{data_lines, escaped, is_control, unescaped, written_value};
pub use names::{Wanted, entry_file_name, file_stem, subfolder};
pub use namespace::Namespace;
pub use numbers::{float_text, int_text, push_decimal, push_float, push_int};
pub use writer::Writer;

use crate::Diagnostic;
pub use crate::model::fidelity::Fidelity;
pub use crate::released::in_printing::*;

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
