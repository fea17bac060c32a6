//! Sanny Builder 4 source to IR.
//!
//! `lex` makes tokens and `parse` a syntax tree, both run by `read`. `lower` makes the IR, with
//! `names` to say what each name stands for. This crate knows no byte encoding and no other syntax,
//! and does no I/O.

pub mod codes;
mod edit_modes;
mod evidence;
mod flow;
pub mod forms;
mod lex;
mod lower;
mod names;
mod outline;
mod parse;
mod print;
mod read;
mod syntax;
mod token;

use std::path::{Path, PathBuf};

pub use evidence::{AndroidSign, android_sign};
pub use flow::place_temporaries;
pub use lex::{DIRECTIVES, included_paths};
pub use outline::outline;
pub use print::{print, print_in_place};
use scmc_dialects::{Dialect, Features};
use scmc_ir::index::Index;
use scmc_ir::{Files, Lowered, ProgramKind};
use scmc_modes::Mode;

#[derive(Clone, Debug, Default)]
pub struct Options {
    /// `None` leaves it to `{$CLEO}` and `{$EXTERNAL}`.
    pub kind: Option<ProgramKind>,
    /// The edit mode. With `None`, a `// scmc: mode ID` comment or the source's text decides.
    pub mode: Option<String>,
    /// Files in the form of CustomVariables.ini.
    pub globals: Vec<(PathBuf, Vec<u8>)>,
    /// Command tables, of which Sanny Builder's own files and the classes of Library JSON matter here.
    pub tables: Vec<(PathBuf, Vec<u8>)>,
    /// What `{$CLEO}` enables beyond the mode's own plugins.
    pub plugins: Vec<String>,
    /// Where an included file may be, after the folders of the sources.
    pub include_folders: Vec<PathBuf>,
    /// The names that `{$IFDEF}` finds, beyond the dialect's.
    pub defines: Vec<String>,
    pub string_case: StringCase,
    /// Rejects what Sanny Builder would.
    pub pedantic: bool,
    pub keep_comments: bool,
    /// Keeps the words of the lines that `{$IFDEF}` hides. Only an index has a use for them.
    pub keep_hidden_code: bool,
    /// What a port's target has. Its free cells differ, so the port calls [`place_temporaries`].
    pub ported_to: Option<Features>,
}

/// What happens to the ASCII letters in a string.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum StringCase {
    #[default]
    AsWritten,
    Upper,
    Lower,
}

/// Reads `entry` and what it includes. `{$OPCODE}` and INI files add commands to `dialect`.
pub fn lower(entry: &Path, files: &dyn Files, dialect: &mut Dialect, options: &Options) -> Lowered {
    read_and_lower(entry, files, dialect, options, false).lowered
}

/// A program, with what its names stand for.
pub struct Indexed {
    pub lowered: Lowered,
    pub index: Index,
    /// The edit modes that the source may be in, the likeliest first.
    pub modes: Vec<Mode>,
}

/// [`lower`], which also writes an index.
pub fn index(entry: &Path, files: &dyn Files, dialect: &mut Dialect, options: &Options) -> Indexed {
    let options = Options {
        keep_hidden_code: true,
        ..options.clone()
    };
    read_and_lower(entry, files, dialect, &options, true)
}

/// Unless `is_indexing`, the index is empty.
fn read_and_lower(
    entry: &Path,
    files: &dyn Files,
    dialect: &mut Dialect,
    options: &Options,
    is_indexing: bool,
) -> Indexed {
    let mut source = read::read(entry, files, dialect, options, is_indexing);
    let pins = std::mem::take(&mut source.lexed.settings);
    let mut read = lower::lower(&mut source, files, dialect, options);
    source.discard();
    let lowered = &mut read.lowered;
    flow::settle_functions(lowered, dialect);
    if options.ported_to.is_none() {
        let homeless = place_temporaries(&mut lowered.program, dialect);
        lowered.diagnostics.extend(homeless);
    }
    let faults = scmc_ir::pins::apply(&mut lowered.program, dialect, &pins);
    lowered.diagnostics.extend(faults);
    lowered
        .diagnostics
        .sort_by_key(|diagnostic| diagnostic.span);
    lowered.diagnostics.dedup();
    read
}

/// `entry`, and the files that it includes as source.
pub fn source_paths(entry: &Path, files: &dyn Files, options: &Options) -> Vec<PathBuf> {
    let mut lexer = lex::Lexer::open(entry, files, options, &[]);
    let sources = lexer.next_batch(usize::MAX).sources;
    sources
        .as_slice()
        .iter()
        .map(|it| it.path.clone())
        .collect()
}

/// The edit mode that a `// scmc: mode ID` comment names before the source's first line of code.
pub fn declared_mode(source: &[u8]) -> Option<&str> {
    let source = source.strip_prefix(b"\xEF\xBB\xBF").unwrap_or(source);
    lex::declared_mode(source).map(|(id, _)| id)
}
