//! One run of the compiler's pipeline on one project.

use std::cell::RefCell;
use std::collections::HashMap;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::path::{Path, PathBuf};
use std::sync::{Arc, OnceLock};

use scmc_ir::{Diagnostic, Files, SourceFile, text};
use scmc_scm::Image;

use super::settings::Settings;
use super::{Store, Texts, entry};
use crate::lsp::analysis::{Analysis, Descriptions, Reading};
use crate::lsp::position::Unit;
use crate::lsp::uri::Key;
use crate::pipeline::Pipeline;
use crate::project::target::Target;
use crate::{Options, Report, Syntax};

const NO_GAME_HELP: &str = "add a line such as `game: sa` to a file scmc.yaml beside the main \
    source, or set `scmc.game` in the editor";

pub(in crate::lsp) struct Check {
    pub entry: PathBuf,
    pub texts: Arc<Texts>,
    pub diagnostics: Arc<Vec<Diagnostic>>,
    /// `None` if there are errors.
    pub image: Option<Image>,
    /// `None` if the compiler did not get as far as the source.
    reading: Option<Reading>,
    analysis: OnceLock<Option<Analysis>>,
}

impl Check {
    pub fn has_read_source(&self) -> bool {
        self.reading.is_some()
    }

    /// Is made when it is first asked for. `files` are those that were compiled.
    pub fn analysis(&self, files: &dyn Files) -> Option<&Analysis> {
        let make = || Analysis::new(self, self.reading.as_ref()?, files);
        self.analysis.get_or_init(make).as_ref()
    }
}

/// The game with the user's tables and models, which an edit to a script cannot change.
pub(in crate::lsp) struct Tables {
    pub target: Target,
    pub descriptions: OnceLock<Descriptions>,
}

/// By the options that loaded them.
pub(super) type TableCache = RefCell<HashMap<String, Arc<Tables>>>;

pub(super) struct Checker<'w> {
    pub files: &'w dyn Files,
    pub store: &'w Store,
    pub settings: &'w Settings,
    pub tables: &'w TableCache,
    pub unit: Unit,
}

impl Checker<'_> {
    pub fn check(&self, entry: &Path) -> Check {
        let fault = |_| {
            let message = "internal error: scmc failed on this source";
            Err(Report::error(text::codes::INTERNAL, message))
        };
        let outcome = catch_unwind(AssertUnwindSafe(|| self.compile(entry)));
        (outcome.unwrap_or_else(fault)).unwrap_or_else(|report| self.reporting(entry, report))
    }

    fn reporting(&self, entry: &Path, report: Report) -> Check {
        let (sources, diagnostics) = report.into_parts();
        Check {
            entry: entry.to_owned(),
            texts: Arc::new(Texts::new(sources, self.store, self.unit)),
            diagnostics: Arc::new(diagnostics),
            image: None,
            reading: None,
            analysis: OnceLock::new(),
        }
    }

    fn compile(&self, entry: &Path) -> Result<Check, Report> {
        let options = self.options(entry)?;
        let mut tables = None;
        let pipeline = Pipeline::with_target(entry, self.files, &options, |options, game| {
            let loaded = self.tables(options, game)?;
            let target = loaded.target.clone();
            tables.get_or_insert(loaded);
            Ok(target)
        })?;
        let frontend = pipeline.frontend.clone();
        let (built, report) = pipeline.attempt(self.files);
        Ok(Check {
            image: built.image,
            reading: tables.map(|tables| Reading {
                frontend,
                dialect: built.dialect,
                tables,
            }),
            ..self.reporting(entry, report)
        })
    }

    fn options(&self, entry: &Path) -> Result<Options, Report> {
        let mut options = match entry::options_file(self.store, entry) {
            Some((_, project)) => project?.options(),
            None => Options::default(),
        };
        let buffer = self.store.buffers.get(&Key::of(entry));
        options.syntax = options.syntax.or(buffer.and_then(|it| it.syntax));
        let source_names_game = || {
            let bytes = self.files.read(entry).unwrap_or_default();
            let source = SourceFile::new(entry.to_owned(), bytes);
            let is_sanny = options.syntax != Some(Syntax::Gta3script);
            text::game_of(source.text()).is_some()
                || is_sanny && scmc_sanny::declared_mode(source.text()).is_some()
        };
        if options.game.is_none() && options.mode.is_none() && !source_names_game() {
            self.settings.fill(&mut options);
            if options.game.is_none() && options.mode.is_none() {
                return Err(Report::usage("no game is chosen").with_help(NO_GAME_HELP));
            }
        }
        Ok(options)
    }

    fn tables(&self, options: &Options, implied_game: Option<&str>) -> Result<Arc<Tables>, Report> {
        let key = format!("{options:?} {implied_game:?}");
        if let Some(known) = self.tables.borrow().get(&key) {
            return Ok(known.clone());
        }
        let tables = Arc::new(Tables {
            target: Target::load(self.store, options, implied_game)?,
            descriptions: OnceLock::new(),
        });
        self.tables.borrow_mut().insert(key, tables.clone());
        Ok(tables)
    }
}
