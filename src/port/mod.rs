//! Printing a project as source for another game, in the other syntax, or both.

mod rebuild;
mod report;
mod rules_file;
mod self_check;
mod stand_ins;
mod translation;

use std::path::{Path, PathBuf};

use clap::Args;
use scmc_dialects::Dialect;
use scmc_ir::printing::Fidelity;
use scmc_ir::{Code, Diagnostic, Files, Program, SourceMap, StageVerifier};
use scmc_port::Ledger;

use crate::pipeline::{Frontend, Pipeline};
use crate::project::target::{Target, game_named};
use crate::{Cleo, Options, Report, Syntax};
use rebuild::Rebuilt;
pub use report::PortSummary;
use rules_file::RulesFile;
pub(crate) use stand_ins::has_stand_in;
use translation::Translation;

/// The backend's errors about a whole project. They point at the line that crosses the limit, which
/// is no more at fault than any other.
const LIMITS: [&Code; 5] = [
    scmc_scm::codes::CODE_TOO_LARGE,
    scmc_scm::codes::TOO_MANY_SCRIPTS,
    scmc_scm::codes::TOO_MANY_MODELS,
    scmc_scm::codes::TOO_MANY_GLOBALS,
    scmc_scm::codes::TOO_MANY_LOCALS,
];

// clap would take a plain doc comment for the description of the subcommand.
#[doc = concat!("What to port to. [`Options`] describes the source.")]
#[derive(Args, Clone, Debug, Default)]
#[non_exhaustive]
pub struct PortOptions {
    /// The game to port to; the source's own when absent
    #[arg(long, value_name = "GAME")]
    pub to: Option<String>,

    /// The language to write; when absent, that of the output's extension, or else the source's
    #[arg(long, value_name = "SYNTAX", ignore_case = true)]
    pub to_syntax: Option<Syntax>,

    /// As --cleo, for the game to port to
    #[arg(long, value_name = "CLEO", ignore_case = true)]
    pub to_cleo: Option<Cleo>,

    /// As --commands, for the game to port to; porting rules can be in either
    #[arg(long, value_name = "FILE")]
    pub to_commands: Vec<PathBuf>,

    /// A plugin of the game to port to, whose commands the port may use
    #[arg(long = "to-plugin", value_name = "NAME")]
    pub to_plugins: Vec<String>,

    /// The data folder of the game to port to, which tells what map objects it has
    #[arg(long, value_name = "DIR")]
    pub to_data_dir: Option<PathBuf>,

    /// The file that gets the port's questions, and has your answers; when absent, one beside the output
    #[arg(long, value_name = "FILE")]
    pub rules: Option<PathBuf>,

    /// Do not run the source and the port to compare what they do
    #[arg(long)]
    pub no_self_check: bool,

    /// The name of the main file to write. Without it, the source's with the syntax's extension.
    #[arg(skip)]
    pub entry_name: Option<String>,
}

/// A ported project, and what is left to do in it.
#[derive(Debug)]
pub struct Port {
    files: Vec<(PathBuf, Vec<u8>)>,
    report: Report,
    summary: PortSummary,
    /// As it was before this port, and as it should be now.
    rules_file: Option<RulesFile>,
    rules_text: Option<String>,
}

impl Port {
    /// Each file's path from the main file's folder, and its text. The main file is the first.
    pub fn files(&self) -> impl ExactSizeIterator<Item = (&Path, &[u8])> {
        self.files
            .iter()
            .map(|(path, text)| (path.as_path(), text.as_slice()))
    }

    /// An error is something left to do, and a warning is a note.
    pub fn report(&self) -> &Report {
        &self.report
    }

    pub fn summary(&self) -> &PortSummary {
        &self.summary
    }

    /// The new text of [`PortOptions::rules`]: the old one, and the questions that it lacked.
    /// `None` if there is nothing to write.
    pub fn rules(&self) -> Option<&str> {
        self.rules_text.as_deref()
    }

    /// Whether a file with these bytes is an earlier port's, with no change by hand.
    pub(crate) fn is_unedited(&self, bytes: &[u8]) -> bool {
        (self.rules_file.as_ref()).is_some_and(|it| it.has_written(bytes))
    }
}

/// Ports the project whose main file is `entry`. What cannot be ported is in [`Port::report`].
///
/// # Errors
///
/// If the options are wrong, or the source has errors in its own game.
///
/// ```
/// use scmc::{MemoryFiles, Options, PortOptions};
///
/// let files = MemoryFiles::default().with("main.sc", "REQUEST_MODEL CAR_POLICE\n");
/// let mut target = PortOptions::default();
/// target.to = Some("sa".into());
/// let port = scmc::port("main.sc", &files, &Options::for_game("gta3"), &target)?;
/// let (_, text) = port.files().next().unwrap();
/// assert_eq!(text.trim_ascii(), b"REQUEST_MODEL COPCARLA");
/// assert_eq!(port.summary().rewritten, 1);
/// # Ok::<(), scmc::Report>(())
/// ```
pub fn port(
    entry: impl AsRef<Path>,
    files: &dyn Files,
    options: &Options,
    target: &PortOptions,
) -> Result<Port, Report> {
    let mut pipeline = Pipeline::new(entry.as_ref(), files, options)?;
    let syntax = choose_syntax(&pipeline, target)?;
    let other = other_dialect(files, options, target, &pipeline.dialect)?;
    for dialect in other.iter().chain([&pipeline.dialect]) {
        crate::pipeline::backend::require_gta(dialect, "scmc port")?;
    }
    let (mut program, mut sources) = read_source(&mut pipeline, files, other.as_ref())?;

    let (from, to) = (
        &pipeline.dialect,
        other.as_ref().unwrap_or(&pipeline.dialect),
    );
    let rules_path = target.rules.as_deref().filter(|_| other.is_some());
    let rules_file = (rules_path.map(|it| RulesFile::open(files, it, from, to))).transpose()?;
    let verifier = StageVerifier::before("porting", &program, from);
    let (mut ledger, original) = if other.is_some() {
        let translation = Translation {
            files,
            options,
            target,
            answers: rules_file.as_ref(),
            from,
            to,
            syntax,
        };
        translation.run(&mut program, &sources)?
    } else {
        (Ledger::unchanged(&program), None)
    };

    // The printers write numbers, which the older compilers can read too.
    scmc_ir::passes::comment_addresses(&mut program, to, syntax == Syntax::Sanny, |operand| {
        ledger.has_moved(operand.span)
            || scmc_ir::source_text(&sources, operand.span).starts_with(b"\"")
    });
    let faults = verifier.faults_in(&program, to);
    if !faults.is_empty() {
        return Err(Report::new(sources, faults));
    }

    let entry_name =
        (target.entry_name.clone()).unwrap_or_else(|| own_name(entry.as_ref(), syntax));
    let fidelity = match from.id() == to.id() {
        true => Fidelity::Bytes,
        false => Fidelity::Behaviour,
    };
    let print = match syntax {
        Syntax::Sanny => scmc_sanny::print_in_place,
        _ => scmc_gta3script::print_in_place,
    };
    // Printing uses the program up, and only a port with nothing left to do needs it again.
    let kept = (!ledger.has_errors()).then(|| program.clone());
    let mut printed = print(&mut program, &sources, to, &entry_name, fidelity);
    scmc_ir::parallel::discard(program);
    (printed.diagnostics.drain(..)).for_each(|it| ledger.flag(it));
    let (mut same_bytes, mut self_checked) = (None, None);
    if let Some(program) = kept.filter(|_| !ledger.has_errors()) {
        match Rebuilt::of(&printed, program.kind, syntax, to, &mut sources) {
            Err(errors) => errors.into_iter().for_each(|it| ledger.flag(it)),
            Ok(rebuilt) => {
                if other.is_none() {
                    same_bytes = rebuilt.compare_with(&program, from, &mut ledger);
                }
                if same_bytes != Some(true) && !target.no_self_check {
                    self_checked =
                        self_check::check(original, &sources, &program, to, &rebuilt, &mut ledger);
                }
            }
        }
    }
    let closed = ledger.close();
    let summary = PortSummary {
        same_bytes,
        self_checked,
        ..PortSummary::new(from, to, syntax, &closed)
    };
    let texts = printed.files.iter().map(|it| it.text.as_slice());
    let rules_text = (rules_file.as_ref())
        .filter(|it| it.exists || !closed.questions.is_empty())
        .and_then(|it| it.updated(&closed.questions, &sources, texts));
    let report = Report::new(sources, closed.diagnostics).with_levels(&options.levels()?);
    Ok(Port {
        rules_file,
        rules_text,
        files: printed
            .files
            .into_iter()
            .map(|it| (it.path, it.text))
            .collect(),
        summary,
        report,
    })
}

/// `other` is the game to port to, unless that is the source's own.
fn read_source(
    pipeline: &mut Pipeline,
    files: &dyn Files,
    other: Option<&Dialect>,
) -> Result<(Program, SourceMap), Report> {
    match &mut pipeline.frontend {
        Frontend::Gta3script(options) => options.keep_comments = true,
        Frontend::Sanny(options) => {
            options.keep_comments = true;
            options.ported_to = other.map(|it| *it.features());
        }
        Frontend::Ir => {}
    }
    let mut lowered = pipeline.lower(files);
    if other.is_none() {
        pipeline.make_room(&mut lowered);
    }
    match lowered.diagnostics.iter().any(Diagnostic::is_error) {
        true => Err(Report::new(lowered.sources, lowered.diagnostics)),
        false => Ok((lowered.program, lowered.sources)),
    }
}

/// The source's name, with the extension of the syntax.
fn own_name(entry: &Path, syntax: Syntax) -> String {
    let extension = if syntax == Syntax::Sanny { "txt" } else { "sc" };
    let path = entry.with_extension(extension);
    path.file_name()
        .unwrap_or_default()
        .to_string_lossy()
        .into_owned()
}

fn choose_syntax(pipeline: &Pipeline, target: &PortOptions) -> Result<Syntax, Report> {
    let by_name = target
        .entry_name
        .as_ref()
        .and_then(|name| crate::project::syntax::from_name(Path::new(name)));
    match (target.to_syntax.or(by_name), &pipeline.frontend) {
        (Some(Syntax::Ir), _) => Err(Report::usage("a port is written as gta3script or sanny")
            .with_help("`scmc build --emit ir` prints the IR")),
        (Some(syntax), _) => Ok(syntax),
        (None, Frontend::Sanny(_)) => Ok(Syntax::Sanny),
        (None, _) => Ok(Syntax::Gta3script),
    }
}

/// `None` if the target is the source's own dialect.
fn other_dialect(
    files: &dyn Files,
    options: &Options,
    target: &PortOptions,
    own: &Dialect,
) -> Result<Option<Dialect>, Report> {
    let named = target.to.as_deref().map(game_named).transpose()?;
    let is_own = named.as_ref().is_none_or(|it| it.id() == own.id());
    if is_own
        && target.to_cleo.is_none()
        && target.to_commands.is_empty()
        && target.to_data_dir.is_none()
    {
        return Ok(None);
    }
    // A plugin's commands and a game's models do not follow a script into another game.
    let base = match &named {
        Some(named) if !is_own => Options::for_game(named.id()),
        _ => options.clone(),
    };
    let options = Options {
        cleo: target.to_cleo.or(base.cleo),
        commands: [base.commands.clone(), target.to_commands.clone()].concat(),
        data_dir: target.to_data_dir.clone().or(base.data_dir.clone()),
        ..base
    };
    Ok(Some(Target::load(files, &options, Some(own.id()))?.dialect))
}
