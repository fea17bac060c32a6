//! The one pipeline: options, frontend, verifier, optimiser, backend.

mod android;
pub(crate) mod backend;
pub(crate) mod binary_input;
mod code_page;
mod compilation;
pub(crate) mod fit;
pub(crate) mod graph;
mod language;
mod linter;
mod notes;
mod text_keys;

use std::path::Path;
use std::sync::Arc;

use scmc_dialects::Dialect;
use scmc_ir::passes::{self, Reuse};
use scmc_ir::{
    Code, Diagnostic, Files, Lowered, Program, ProgramKind, Severity, SourceFile, SourceMap, Span,
    StageVerifier, parallel, text,
};
use scmc_sanny::AndroidSign;
use scmc_scm::Image;

use crate::project::disk::{WithEntry, read_named, respell};
use crate::project::syntax;
use crate::project::target::{Target, for_android};
use crate::project::text_keys::TextKeys;
use crate::report::Levels;
use crate::{CodePage, Kind, Options, Report, StringCase, Syntax, codes};
use backend::Backend;
pub use compilation::Compilation;
pub use language::syntax_of_source;
pub(crate) use language::{choose_syntax, is_binary};
pub(crate) use linter::FlowWarnings;

/// What a run has made, with errors or without.
pub(crate) struct Attempt {
    pub dialect: Dialect,
    pub program: Program,
    pub image: Option<Image>,
    /// `None` if those lints did not run.
    pub flow_warnings: Option<FlowWarnings>,
    machine: Box<dyn Backend>,
    reuse: Option<Reuse>,
}

#[derive(Clone)]
pub(crate) enum Frontend {
    Gta3script(scmc_gta3script::Options),
    Sanny(scmc_sanny::Options),
    Ir,
}

/// A run that is ready to start. The command line adjusts what [`Options`] cannot say.
pub(crate) struct Pipeline {
    entry: SourceFile,
    pub dialect: Dialect,
    /// The game on phones, if the source may be for it.
    android: Option<(Dialect, AndroidSign)>,
    /// Those that the user's edit mode names.
    missing_files: Vec<String>,
    machine: Box<dyn Backend>,
    pub frontend: Frontend,
    pub backend: scmc_scm::Options,
    /// The kind to build if neither the options nor the source say.
    pub kind_hint: Option<Kind>,
    /// Of the output file, if the user named one.
    pub output_extension: Option<String>,
    /// The frontend's errors of this code are only warnings.
    pub tolerated: Option<&'static Code>,
    pub levels: Levels,
    /// Whether to look for mistakes in a source that builds.
    pub lints: bool,
    /// Whether to make up for the locals, subscripts and text variables that the game lacks.
    pub fits_variables: bool,
    code_page: Option<CodePage>,
    text_keys: Option<Arc<TextKeys>>,
}

impl Pipeline {
    pub fn new(entry: &Path, files: &dyn Files, options: &Options) -> Result<Self, Report> {
        Self::with_target(entry, files, options, |options, game| {
            Target::load(files, options, game)
        })
    }

    /// `target` gets the game that the source names, if it names one.
    pub fn with_target(
        entry: &Path,
        files: &dyn Files,
        options: &Options,
        mut target: impl FnMut(&Options, Option<&str>) -> Result<Target, Report>,
    ) -> Result<Self, Report> {
        let (entry, bytes) = read_named(files, entry)?;
        let source = SourceFile::new(entry, bytes);
        let syntax = choose_syntax(&source, options)?;
        let implied_game = match syntax {
            Syntax::Gta3script => None,
            Syntax::Sanny => {
                scmc_sanny::declared_mode(source.text()).and_then(scmc_modes::dialect_of_mode)
            }
            Syntax::Ir => text::game_of(source.text()),
        };
        let implied_game = scmc_ir::pins::declared_game(source.text()).or(implied_game);
        let Target {
            dialect,
            setup,
            tables,
            text_keys,
        } = target(options, implied_game)?;
        let is_open = syntax == Syntax::Sanny && implied_game.is_none();
        let sign = is_open
            .then(|| scmc_sanny::android_sign(source.text()))
            .flatten();
        let android = sign.and_then(|_| for_android(options));
        let android = android.and_then(|it| target(&it, None).ok());
        let options = &setup.options;
        let kind = options.kind.map(Kind::in_ir);
        let frontend = match syntax {
            Syntax::Gta3script => Frontend::Gta3script(scmc_gta3script::Options {
                kind,
                defines: options.defined_names(),
                pedantic: options.pedantic,
                ..Default::default()
            }),
            Syntax::Sanny => Frontend::Sanny(scmc_sanny::Options {
                kind,
                mode: options.mode.as_deref().map(str::to_ascii_lowercase),
                globals: (options.globals.iter())
                    .map(|path| read_named(files, path))
                    .collect::<Result<_, _>>()?,
                tables,
                plugins: setup.plugins.clone(),
                include_folders: (options.include.iter().chain(&options.data_dir))
                    .map(|it| respell(files, it).unwrap_or(it.clone()))
                    .collect(),
                defines: options.defined_names(),
                string_case: match options.string_case {
                    None | Some(StringCase::AsWritten) => scmc_sanny::StringCase::AsWritten,
                    Some(StringCase::Upper) => scmc_sanny::StringCase::Upper,
                    Some(StringCase::Lower) => scmc_sanny::StringCase::Lower,
                },
                pedantic: options.pedantic,
                ..Default::default()
            }),
            Syntax::Ir => Frontend::Ir,
        };
        Ok(Self {
            machine: backend::load(&dialect, files, options)?,
            entry: source,
            dialect,
            android: android.map(|it| it.dialect).zip(sign),
            missing_files: setup.missing.clone(),
            frontend,
            backend: scmc_scm::Options {
                optimise: options.optimise,
                ..Default::default()
            },
            kind_hint: None,
            output_extension: None,
            tolerated: None,
            levels: options.levels()?,
            lints: syntax != Syntax::Ir,
            fits_variables: !options.pedantic,
            code_page: options.code_page,
            text_keys,
        })
    }

    pub fn run(self, files: &dyn Files) -> Result<Compilation, Report> {
        let (built, report) = self.attempt(files);
        match built.image {
            Some(image) if !report.has_errors() => Ok(Compilation {
                dialect: built.dialect,
                program: built.program,
                image,
                machine: built.machine,
                reuse: built.reuse,
                warnings: report,
            }),
            _ => Err(report),
        }
    }

    pub fn attempt(mut self, files: &dyn Files) -> (Attempt, Report) {
        let Lowered {
            mut program,
            mut sources,
            mut diagnostics,
        } = self.lower(files);
        diagnostics.extend(self.machine.option_warnings(&mut sources));
        for diagnostic in &mut diagnostics {
            if Some(diagnostic.code) == self.tolerated {
                diagnostic.severity = Severity::Warning;
            }
        }
        if self.entry.text().trim_ascii().is_empty() {
            let message = format!("{} is empty", self.entry.path.display());
            diagnostics.push(Diagnostic::warning(
                codes::EMPTY_SOURCE,
                Span::NONE,
                message,
            ));
        }
        self.explain_syntax(&mut diagnostics);
        let mut flow_warnings = None;
        let image = self.build(&mut program, &sources, &mut diagnostics, &mut flow_warnings);
        let report = Report::new(sources, diagnostics).with_levels(&self.levels);
        let reuse = self.reuse();
        let dialect = self.dialect;
        (
            Attempt {
                dialect,
                program,
                image,
                flow_warnings,
                machine: self.machine,
                reuse,
            },
            report,
        )
    }

    /// The first error says so, if the file's name promises the other syntax.
    fn explain_syntax(&self, diagnostics: &mut [Diagnostic]) {
        let errors = diagnostics.iter_mut().filter(|it| it.is_error());
        if matches!(self.frontend, Frontend::Sanny(_))
            && syntax::from_name(&self.entry.path) == Some(Syntax::Gta3script)
            && let Some(first) = errors.min_by_key(|it| it.span)
        {
            let note = "this .sc file was read as Sanny Builder source, and --syntax changes that";
            let help: Vec<&str> = first.help.as_deref().into_iter().chain([note]).collect();
            first.help = Some(help.join("; "));
        }
    }

    /// Takes the program from the frontend to its bytes.
    fn build(
        &mut self,
        program: &mut Program,
        sources: &SourceMap,
        diagnostics: &mut Vec<Diagnostic>,
        flow_warnings: &mut Option<FlowWarnings>,
    ) -> Option<Image> {
        let wants_lints = self.lints && !program.scripts.is_empty();
        self.backend.keeps_to_one_thread = wants_lints;
        let mut linter = wants_lints.then(|| self.linter(diagnostics));
        let mut lint = |program: &Program, dialect: &Dialect| {
            let mistakes = linter
                .take()
                .map(|it| it.run(program, dialect, sources, flow_warnings));
            mistakes.unwrap_or_default()
        };
        // The passes reckon with GTA's floats and slots.
        let optimises = self.backend.optimise && self.dialect.is_gta();
        // The lints want the program unchanged. Where it stays so, they run beside the backend.
        if optimises || self.code_page.is_some() {
            diagnostics.extend(lint(program, &self.dialect));
        }
        if let Some(page) = self.code_page {
            diagnostics.extend(code_page::convert_strings(program, &self.dialect, page));
        }
        let chosen = self.output_extension.as_deref();
        diagnostics.extend(scmc_scm::check_extension(program, &self.dialect, chosen));
        if !self.is_fit_for_backend(program, diagnostics) {
            return None;
        }
        if optimises {
            self.view_reused_cells(program);
            let verifier = StageVerifier::before("-O", program, &self.dialect);
            passes::optimise(program, &self.dialect);
            diagnostics.extend(verifier.faults_in(program, &self.dialect));
        }
        let (mistakes, (image, more)) = parallel::side_by_side(
            program,
            || lint(program, &self.dialect),
            || self.machine.build(program, &self.dialect, &self.backend),
        );
        diagnostics.extend(mistakes.into_iter().chain(more));
        if !self.may_fit(program, diagnostics) {
            return image;
        }
        self.view_reused_cells(program);
        self.build_fitted(program, sources, diagnostics).or(image)
    }

    fn reuse(&self) -> Option<Reuse> {
        match self.frontend {
            Frontend::Gta3script(_) => Some(Reuse::InArguments),
            Frontend::Sanny(_) => Some(Reuse::Anywhere),
            Frontend::Ir => None,
        }
    }

    /// The passes and the IR's text need the views, and the backend does not. The lints must not
    /// see them, as they warn of the very uses that a view makes lawful.
    fn view_reused_cells(&self, program: &mut Program) {
        if let Some(reuse) = self.reuse() {
            passes::view_reused_cells(program, &self.dialect, reuse);
        }
    }

    /// A frontend's program is well formed even with errors; a file of IR need not be.
    fn is_fit_for_backend(&self, program: &Program, diagnostics: &mut Vec<Diagnostic>) -> bool {
        let has_errors = diagnostics.iter().any(Diagnostic::is_error);
        if matches!(self.frontend, Frontend::Ir) {
            return !has_errors;
        }
        if has_errors {
            return !program.scripts.is_empty();
        }
        if !cfg!(debug_assertions) {
            return true;
        }
        let mut viewed = program.clone();
        self.view_reused_cells(&mut viewed);
        let faults = StageVerifier::of_maker("lowering").faults_in(&viewed, &self.dialect);
        let is_sound = faults.is_empty();
        diagnostics.extend(faults);
        is_sound
    }

    pub fn lower(&mut self, files: &dyn Files) -> Lowered {
        let mut lowered = self.lower_for_platform(files);
        lowered
            .diagnostics
            .extend(self.missing_files.iter().map(|path| {
                let message = format!("the edit mode names {path}, which is not there");
                Diagnostic::warning(codes::UNREADABLE, Span::NONE, message)
            }));
        lowered
    }

    fn lower_for_dialect(&mut self, files: &dyn Files) -> Lowered {
        let (entry, dialect) = (&self.entry.path, &mut self.dialect);
        let known = &WithEntry {
            entry: &self.entry,
            files,
        };
        let lowered = match &self.frontend {
            Frontend::Gta3script(options) => scmc_gta3script::lower(entry, known, dialect, options),
            Frontend::Sanny(options) => scmc_sanny::lower(entry, known, dialect, options),
            Frontend::Ir => read_ir(&self.entry, dialect),
        };
        let kind = match &mut self.frontend {
            Frontend::Gta3script(options) => &mut options.kind,
            Frontend::Sanny(options) => &mut options.kind,
            Frontend::Ir => return lowered,
        };
        match self.kind_hint {
            Some(hint) if kind.is_none() && is_main_by_default(&lowered.program) => {
                *kind = Some(hint.in_ir());
                self.lower_for_dialect(files)
            }
            _ => lowered,
        }
    }
}

fn read_ir(source: &SourceFile, dialect: &mut Dialect) -> Lowered {
    let mut lowered = text::read(&source.path, source.text().to_vec(), dialect);
    let warnings = scmc_ir::verify_types(&lowered.program, dialect);
    lowered.diagnostics.extend(warnings);
    lowered
}

/// A main script with nothing in it that only a main script can have.
fn is_main_by_default(program: &Program) -> bool {
    let pins = &program.pins;
    program.kind == ProgramKind::Main
        && program.scripts.len() == 1
        && pins.models.is_empty()
        && pins.signature.is_none()
}
