//! A project's index and outlines, as its frontend wrote them, and their contents put into words.

mod library;
mod signatures;
mod summaries;

use std::collections::HashSet;
use std::path::PathBuf;
use std::sync::{Arc, OnceLock};

use scmc_dialects::{Dialect, Naming};
use scmc_ir::analysis::{Access, Graph, Outcomes, Placement};
use scmc_ir::index::outline::{Outline, Token};
use scmc_ir::index::{Declaration, Declared, Index};
use scmc_ir::{Diagnostic, FileId, Files, IdVec, Program, SourceFile, Span};
use scmc_modes::Mode;

use super::project::{Check, Layout, Tables, Texts};
use crate::Syntax;
use crate::pipeline::Frontend;
pub(super) use library::Descriptions;
pub(super) use signatures::{Parameter, Signature};

/// What a compilation read its source with.
pub(super) struct Reading {
    pub frontend: Frontend,
    pub dialect: Dialect,
    pub tables: Arc<Tables>,
}

pub(super) struct Analysis {
    pub entry: PathBuf,
    pub texts: Arc<Texts>,
    pub diagnostics: Arc<Vec<Diagnostic>>,
    pub syntax: Syntax,
    pub dialect: Dialect,
    pub program: Program,
    pub index: Index,
    /// Those that the source may be in, the likeliest first. GTA3script has none.
    pub modes: Vec<Mode>,
    pub tables: Arc<Tables>,
    /// That of the whole project, if this has only an excerpt.
    pub excerpt_of: Option<Arc<Layout>>,
    outlines: IdVec<FileId, OnceLock<Outline>>,
    placement: OnceLock<Placement>,
    /// The start of each operand that is written to.
    stores: OnceLock<HashSet<Span>>,
}

impl Analysis {
    /// Runs the frontend again, so that an edit's diagnostics need not wait for an index. `None` if
    /// the files are no longer those that were checked.
    pub fn new(check: &Check, reading: &Reading, files: &dyn Files) -> Option<Self> {
        let checked = check.findings.texts.sources.as_slice();
        let (entry, mut dialect) = (&checked.first()?.path, reading.dialect.clone());
        let (syntax, lowered, index, modes) = match &reading.frontend {
            Frontend::Gta3script(options) => {
                let (lowered, index) = scmc_gta3script::index(entry, files, &dialect, options);
                (Syntax::Gta3script, lowered, index, Vec::new())
            }
            Frontend::Sanny(options) => {
                let read = scmc_sanny::index(entry, files, &mut dialect, options);
                (Syntax::Sanny, read.lowered, read.index, read.modes)
            }
            Frontend::Ir => return None,
        };
        let indexed = lowered.sources.as_slice().iter().map(SourceFile::text);
        let is_same = indexed.eq(checked.iter().map(SourceFile::text));
        is_same.then(|| Self {
            entry: check.entry.clone(),
            texts: check.findings.texts.clone(),
            diagnostics: check.findings.diagnostics.clone(),
            syntax,
            dialect,
            program: lowered.program,
            index,
            modes,
            tables: reading.tables.clone(),
            excerpt_of: check.excerpt_of.clone(),
            outlines: checked.iter().map(|_| OnceLock::new()).collect(),
            placement: OnceLock::new(),
            stores: OnceLock::new(),
        })
    }

    pub fn is_sanny(&self) -> bool {
        self.syntax == Syntax::Sanny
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

    pub fn whole(&self, file: FileId) -> Span {
        Span::new(file, 0..self.text(file).len())
    }

    pub fn outline(&self, file: FileId) -> &Outline {
        self.outlines[file].get_or_init(|| match self.is_sanny() {
            true => scmc_sanny::outline(&self.texts.sources[file]),
            false => scmc_gta3script::outline(&self.texts.sources[file]),
        })
    }

    /// Those that have a byte in a span.
    pub fn tokens_in(&self, span: Span) -> &[Token] {
        let tokens = &self.outline(span.file).tokens;
        let rest = &tokens[tokens.partition_point(|it| it.range.end <= span.range().start)..];
        &rest[..rest.partition_point(|it| it.range.start < span.range().end)]
    }

    /// Whether the code writes to the variable that it names here.
    pub fn is_stored_into(&self, name: Span) -> bool {
        let stores = self.stores.get_or_init(|| {
            let graph = Graph::of(&self.program, &self.dialect);
            let (outcomes, mut stores) = (Outcomes::of(&graph), HashSet::new());
            for step in graph.marks().flat_map(|it| graph.steps(it)) {
                step.each_access(
                    &self.program,
                    &self.dialect,
                    &outcomes,
                    |_, span, access| {
                        stores.extend((access != Access::Read).then_some(span.before()));
                    },
                );
            }
            stores
        });
        stores.contains(&name.before())
    }

    /// What stands before the name where it is used.
    pub fn sigil(&self, declaration: &Declaration) -> &'static str {
        match declaration.kind {
            _ if !self.is_sanny() || declaration.name.starts_with('&') => "",
            Declared::Variable(var) if self.program.is_global(var) => "$",
            Declared::Label(_) => "@",
            _ => "",
        }
    }

    /// As it is written where it is used.
    pub fn full_name(&self, declaration: &Declaration) -> String {
        match &declaration.owner {
            Some(owner) => format!("{owner}.{}", declaration.name),
            None => format!("{}{}", self.sigil(declaration), declaration.name),
        }
    }
}
