//! One run of the compiler's pipeline on one project.

use std::collections::HashMap;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::path::{Path, PathBuf};
use std::sync::{Arc, Mutex, OnceLock};

use scmc_dialects::Dialect;
use scmc_ir::{Files, Program, SourceFile, parallel, text};
use scmc_scm::Image;

use super::draft::Layout;
use super::settings::Settings;
use super::{Findings, Store, Texts, entry};
use crate::lsp::analysis::{Analysis, Descriptions, Reading};
use crate::lsp::position::Unit;
use crate::lsp::uri::Key;
use crate::pipeline::{Frontend, Pipeline};
use crate::project::stamps::lock;
use crate::project::target::Target;
use crate::{Options, Report, Syntax};

const NO_GAME_HELP: &str = "add a line such as `game: sa` to a file scmc.yaml beside the main \
    source, or set `scmc.game` in the editor";

pub(in crate::lsp) struct Check {
    pub entry: PathBuf,
    pub findings: Findings,
    /// `None` if there are errors.
    pub image: Option<Image>,
    /// Of a project that is large enough for drafts.
    pub layout: Option<Arc<Layout>>,
    /// That of the whole project, if this is a check of an excerpt.
    pub excerpt_of: Option<Arc<Layout>>,
    /// `None` if the compiler did not get as far as the source.
    reading: Option<Reading>,
    analysis: OnceLock<Option<Analysis>>,
}

impl Check {
    pub fn has_read_source(&self) -> bool {
        self.reading.is_some()
    }

    pub fn holds(&self, file: &Key) -> bool {
        self.findings.texts.find(file).is_some()
    }

    pub fn dialect(&self) -> Option<&Dialect> {
        Some(&self.reading.as_ref()?.dialect)
    }

    pub fn syntax(&self) -> Option<Syntax> {
        Some(match self.reading.as_ref()?.frontend {
            Frontend::Gta3script(_) => Syntax::Gta3script,
            Frontend::Sanny(_) => Syntax::Sanny,
            Frontend::Ir => Syntax::Ir,
        })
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
pub(super) type TableCache = Arc<Mutex<HashMap<String, Arc<Tables>>>>;

/// Has the documents as they were when it was made, so that it can work on another thread.
#[derive(Clone)]
pub(super) struct Checker {
    pub store: Store,
    pub settings: Settings,
    pub tables: TableCache,
    pub unit: Unit,
}

impl Checker {
    pub fn check(&self, entry: &Path) -> Check {
        let (mut check, program) = self.run(entry, &self.store);
        let sources = &check.findings.texts.sources;
        let layout = (check.dialect()).and_then(|it| Layout::of(&program, it, sources));
        check.layout = layout.map(Arc::new);
        parallel::discard(program);
        check
    }

    pub fn run(&self, entry: &Path, files: &dyn Files) -> (Check, Program) {
        let fault = |_| {
            let message = "internal error: scmc failed on this source";
            Err(Report::error(text::codes::INTERNAL, message))
        };
        let outcome = catch_unwind(AssertUnwindSafe(|| self.compile(entry, files)));
        (outcome.unwrap_or_else(fault))
            .unwrap_or_else(|report| (self.reporting(entry, report), Program::default()))
    }

    fn reporting(&self, entry: &Path, report: Report) -> Check {
        let (sources, diagnostics) = report.into_parts();
        Check {
            entry: entry.to_owned(),
            findings: Findings {
                texts: Arc::new(Texts::new(sources, &self.store, self.unit)),
                diagnostics: Arc::new(diagnostics),
                flow_warnings: None,
            },
            image: None,
            layout: None,
            excerpt_of: None,
            reading: None,
            analysis: OnceLock::new(),
        }
    }

    fn compile(&self, entry: &Path, files: &dyn Files) -> Result<(Check, Program), Report> {
        let options = self.options(entry, files)?;
        let mut tables = None;
        let pipeline = Pipeline::with_target(entry, files, &options, |options, game| {
            let loaded = self.tables(options, game)?;
            let target = loaded.target.clone();
            tables.get_or_insert(loaded);
            Ok(target)
        })?;
        let frontend = pipeline.frontend.clone();
        let (built, report) = pipeline.attempt(files);
        let mut check = self.reporting(entry, report);
        check.findings.flow_warnings = built.flow_warnings;
        check.image = built.image;
        check.reading = tables.map(|tables| Reading {
            frontend,
            dialect: built.dialect,
            tables,
        });
        Ok((check, built.program))
    }

    fn options(&self, entry: &Path, files: &dyn Files) -> Result<Options, Report> {
        let mut options = match entry::options_file(&self.store, entry) {
            Some((_, project)) => project?.options(),
            None => Options::default(),
        };
        let buffer = self.store.buffers.get(&Key::of(entry));
        options.syntax = options.syntax.or(buffer.and_then(|it| it.syntax));
        let source_names_game = || {
            let bytes = files.read(entry).unwrap_or_default();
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
        if let Some(known) = lock(&self.tables).get(&key) {
            return Ok(known.clone());
        }
        let tables = Arc::new(Tables {
            target: Target::load(&self.store, options, implied_game)?,
            descriptions: OnceLock::new(),
        });
        lock(&self.tables).insert(key, tables.clone());
        Ok(tables)
    }
}
