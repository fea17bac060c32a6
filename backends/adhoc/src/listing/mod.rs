//! A text form of a script that keeps every byte. The syntax is described in docs/reference/gran-turismo.md.

mod assembler;
mod printer;
mod words;

use std::path::Path;

use scmc_ir::{Diagnostic, Marked, SourceFile, SourceMap};

use crate::binary::{DecodeError, Script};

const VERSION: u32 = 1;

pub fn disassemble(bytes: &[u8]) -> Result<String, DecodeError> {
    disassemble_marked(bytes).map(|listing| listing.text)
}

/// As [`disassemble`], with the byte offset of each instruction.
pub fn disassemble_marked(bytes: &[u8]) -> Result<Marked<u32>, DecodeError> {
    Script::read(bytes).map(|script| printer::print(&script))
}

pub fn assemble(path: &Path, listing: Vec<u8>) -> (Option<Vec<u8>>, SourceMap, Vec<Diagnostic>) {
    let mut sources = SourceMap::default();
    let file = sources.push(SourceFile::new(path.to_owned(), listing));
    let (bytes, diagnostics) = assembler::assemble(file, sources[file].text());
    (bytes, sources, diagnostics)
}
