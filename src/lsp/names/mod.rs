//! What the words of a compiled project stand for. Each table is built when it is first needed.
//!
//! The IR decides wherever it has the word. It has no place for an array's length, an alias, code
//! that `#ifdef` hides or a line with an error, so those go by the tokens and the scope around them.

mod calls;
mod declarations;
mod library;
mod resolve;
mod scopes;
mod signatures;
mod tokens;

use std::path::PathBuf;
use std::sync::{Arc, OnceLock};

use scmc_dialects::{Dialect, Naming};
use scmc_ir::{Diagnostic, FileId, IdVec, Operand, Program, Span};
use scmc_modes::Mode;
use scmc_scm::Image;

use super::project::{Check, Tables, Texts};
use crate::pipeline::Attempt;
pub(super) use calls::Call;
use declarations::Declarations;
pub(super) use declarations::{Declaration, Kind};
pub(super) use library::Descriptions;
use scopes::Scopes;
pub(super) use signatures::Signature;
pub(super) use tokens::{Scan, Token, TokenKind};

pub(super) struct Analysis {
    pub entry: PathBuf,
    pub texts: Arc<Texts>,
    pub diagnostics: Arc<Vec<Diagnostic>>,
    pub dialect: Dialect,
    pub program: Program,
    /// `None` if there are errors.
    pub image: Option<Image>,
    /// `None` for GTA3script.
    sanny: Option<scmc_sanny::Options>,
    tables: Arc<Tables>,
    scans: IdVec<FileId, OnceLock<Scan>>,
    modes: OnceLock<Vec<Mode>>,
    scopes: OnceLock<Scopes>,
    declarations: OnceLock<Declarations>,
    operands: OnceLock<Vec<Operand>>,
}

impl Analysis {
    pub fn new(
        check: &Check,
        built: Attempt,
        sanny: Option<scmc_sanny::Options>,
        tables: Arc<Tables>,
    ) -> Self {
        Self {
            entry: check.entry.clone(),
            texts: check.texts.clone(),
            diagnostics: check.diagnostics.clone(),
            dialect: built.dialect,
            program: built.program,
            image: built.image,
            sanny,
            tables,
            scans: check.texts.keys().map(|_| OnceLock::new()).collect(),
            modes: OnceLock::new(),
            scopes: OnceLock::new(),
            declarations: OnceLock::new(),
            operands: OnceLock::new(),
        }
    }

    pub fn is_sanny(&self) -> bool {
        self.sanny.is_some()
    }

    pub fn naming(&self) -> Naming {
        match self.is_sanny() {
            true => Naming::SannyLibrary,
            false => Naming::Gta3script,
        }
    }

    pub fn text(&self, file: FileId) -> &[u8] {
        self.texts.sources[file].text()
    }

    pub fn scan(&self, file: FileId) -> &Scan {
        self.scans[file].get_or_init(|| Scan::of(self.text(file), self.is_sanny()))
    }

    /// The tokens of the line that holds `offset`.
    pub fn line(&self, file: FileId, offset: u32) -> &[Token] {
        let Span { start, end, .. } = self.texts.line_around(file, offset);
        self.scan(file).within(start, end)
    }

    /// The tokens of its line before and after a token.
    pub fn around(&self, file: FileId, token: Token) -> (&[Token], &[Token]) {
        let line = self.line(file, token.start);
        let (before, rest) = line.split_at(line.partition_point(|it| it.start < token.start));
        (before, rest.get(1..).unwrap_or_default())
    }

    /// The edit modes that the source may be in: none for GTA3script.
    pub fn modes(&self) -> &[Mode] {
        self.modes.get_or_init(|| {
            let Some(options) = &self.sanny else {
                return Vec::new();
            };
            let entry = self.texts.sources.as_slice().first();
            let declared = entry.and_then(|it| scmc_sanny::declared_mode(it.text()));
            let mut modes: Vec<Mode> = match options.mode.as_deref().or(declared) {
                Some(id) => Mode::builtin(&id.to_ascii_lowercase())
                    .into_iter()
                    .collect(),
                None => (scmc_modes::modes_of_dialect(self.dialect.id()))
                    .filter_map(Mode::builtin)
                    .collect(),
            };
            // The compiler has reported the faults in these files.
            for mode in &mut modes {
                for (path, bytes) in &options.tables {
                    let _ = mode.load_table(&path.to_string_lossy(), bytes);
                }
                for (_, bytes) in &options.globals {
                    let _ = mode.load_globals(bytes);
                }
            }
            modes
        })
    }
}
