//! What a successful build gives.

use std::fmt;

use scmc_dialects::Dialect;
use scmc_ir::passes::{Reuse, view_reused_cells};
use scmc_ir::{Marked, Program, text};
use scmc_scm::Image;
use scmc_scm::binary::Location;

use super::backend::Backend;
use crate::{Report, codes};

/// A project that compiled.
pub struct Compilation {
    pub(crate) dialect: Dialect,
    pub(crate) program: Program,
    pub(crate) image: Image,
    pub(crate) machine: Box<dyn Backend>,
    pub(crate) warnings: Report,
    /// Where the source's language lets a variable stand for another type.
    pub(super) reuse: Option<Reuse>,
}

impl Compilation {
    /// The bytes of the main.scm or the CLEO script.
    pub fn bytecode(&self) -> &[u8] {
        &self.image.main
    }

    /// The archive of streamed scripts that goes beside a San Andreas main.scm.
    pub fn script_img(&self) -> Option<&[u8]> {
        self.image.script_img.as_deref()
    }

    /// The extension that the bytecode's file should have, without its dot.
    pub fn extension(&self) -> &str {
        self.machine.extension(&self.program, &self.dialect)
    }

    pub fn warnings(&self) -> &Report {
        &self.warnings
    }

    /// Sentences on the plugins that the script needs, and on names that could mean two commands.
    pub fn notes(&self) -> Vec<String> {
        super::notes::of(&self.program, &self.dialect)
    }

    /// The text form of the IR, which compiles to the same bytes with the same options.
    pub fn ir(&self) -> String {
        text::print(&self.well_typed(), &self.dialect)
    }

    /// The program with the views that a plain build does without.
    pub(crate) fn well_typed(&self) -> Program {
        let mut program = self.program.clone();
        if let Some(reuse) = self.reuse {
            view_reused_cells(&mut program, &self.dialect, reuse);
        }
        program
    }

    /// The disassembly of the bytecode. What is not a known instruction is listed as data.
    ///
    /// # Errors
    ///
    /// If raw bytes in the source have made the file's layout unreadable.
    pub fn listing(&self) -> Result<String, Report> {
        self.marked_listing().map(|listing| listing.text)
    }

    pub(crate) fn marked_listing(&self) -> Result<Marked<Location>, Report> {
        let (bytes, archive) = (self.bytecode(), self.script_img());
        self.machine
            .disassemble(bytes, archive, &self.dialect)
            .map(|(listing, _)| listing)
            .map_err(|error| Report::error(codes::BAD_BINARY, error.to_string()))
    }
}

impl fmt::Debug for Compilation {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter
            .debug_struct("Compilation")
            .field("game", &self.dialect.id())
            .field("bytes", &self.bytecode().len())
            .finish_non_exhaustive()
    }
}
