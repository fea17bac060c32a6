//! From a compiled script to source, which is built again to see that it gives the same bytes.

mod check;

use std::fmt;
use std::path::Path;

use scmc_dialects::Dialect;
use scmc_ir::printing::Fidelity;
use scmc_ir::{
    Diagnostic, Files, Printed, PrintedFile, Program, Severity, SourceMap, Span, StageVerifier,
    parallel, text,
};
use scmc_scm::{DecodeError, Detail, RaiseOptions};

use crate::pipeline::binary_input::CompiledFile;
use crate::project::disk::extension_of;
use crate::project::syntax;
use crate::{Kind, Options, Report, Syntax, codes};
use check::Check;

/// What [`decompile`] takes beside the [`Options`] that say which game and syntax.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct DecompileOptions {
    /// The name of the main file, after which the folder of any others is named.
    pub entry_name: Option<String>,
    /// Keep code that cannot be read as data, with a warning.
    pub keep_going: bool,
    /// Changes nothing: the source is always built again.
    pub verify: bool,
    /// Write loops and switches as a person would. The source does the same, in other bytes.
    pub readable: bool,
}

/// Decompiles a CLEO script, or a main.scm with the script.img beside it.
///
/// Without a game in `options`, the bytes decide. Without a syntax, the entry's name does, and
/// otherwise it is Sanny Builder's.
///
/// # Errors
///
/// If the file is not a script of the game. The message has the offset and the likely cause.
///
/// ```
/// use scmc::{DecompileOptions, MemoryFiles, Options, Syntax};
///
/// let files = MemoryFiles::default().with("nap.cs", [0x01, 0x00, 0x04, 40, 0x93, 0x0A]);
/// let mut options = Options::for_game("sa");
/// options.syntax = Some(Syntax::Gta3script);
/// let source = scmc::decompile("nap.cs", &files, &options, &DecompileOptions::default())?;
/// let (_, text) = source.files().next().unwrap();
/// assert!(String::from_utf8_lossy(text).contains("WAIT 40"));
/// assert_eq!(source.is_exact(), Some(true));
/// # Ok::<(), scmc::Report>(())
/// ```
pub fn decompile(
    binary: impl AsRef<Path>,
    files: &dyn Files,
    options: &Options,
    wanted: &DecompileOptions,
) -> Result<Decompilation, Report> {
    let input = CompiledFile::open(binary.as_ref(), files, options)?;
    crate::pipeline::backend::require_gta(&input.dialect, "scmc decompile")?;
    decompile_file(&input, files, options, wanted, parallel::discard)
}

/// The source of a compiled script.
pub struct Decompilation {
    game: String,
    files: Vec<PrintedFile>,
    is_exact: Option<bool>,
    pub(crate) warnings: Report,
}

impl Decompilation {
    /// Each file's path and text. The main file comes first, and no path leaves its folder.
    pub fn files(&self) -> impl Iterator<Item = (&Path, &[u8])> {
        self.files
            .iter()
            .map(|it| (it.path.as_path(), it.text.as_slice()))
    }

    /// The game that the script was read as.
    pub fn game(&self) -> &str {
        &self.game
    }

    /// Whether building the source gave the input again, but for the padding of text, Sanny
    /// Builder's trailer and the faults of old scripts for the PSP. If not, a warning says where.
    /// `None` for a [readable](DecompileOptions::readable) source.
    pub fn is_exact(&self) -> Option<bool> {
        self.is_exact
    }

    pub fn warnings(&self) -> &Report {
        &self.warnings
    }
}

impl fmt::Debug for Decompilation {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter
            .debug_struct("Decompilation")
            .field("game", &self.game)
            .field("is_exact", &self.is_exact)
            .finish_non_exhaustive()
    }
}

/// `discard` gets the program of each build that passes the check.
pub(crate) fn decompile_file(
    input: &CompiledFile,
    files: &dyn Files,
    options: &Options,
    wanted: &DecompileOptions,
    discard: fn(Program),
) -> Result<Decompilation, Report> {
    // Only its code tells a main.scm for phones apart, and most inputs need no second reading.
    decompile_as_it_is(input, files, options, wanted, discard).or_else(|report| {
        (input.on_phones(files, options))
            .and_then(|input| decompile_as_it_is(&input, files, options, wanted, discard).ok())
            .filter(|source| source.is_exact != Some(false) && source.warnings.is_empty())
            .ok_or(report)
    })
}

fn decompile_as_it_is(
    input: &CompiledFile,
    files: &dyn Files,
    options: &Options,
    wanted: &DecompileOptions,
    discard: fn(Program),
) -> Result<Decompilation, Report> {
    if input.main.is_empty() {
        return Err(input.failure(DecodeError::new(0, "the file is empty")));
    }
    let named = wanted.entry_name.as_deref();
    let syntax = (options.syntax)
        .or_else(|| syntax::from_name(Path::new(named?)))
        .unwrap_or(Syntax::Sanny);
    let mut options = crate::project::setup::Setup::load(files, options)?.options;
    (options.game, options.syntax) = (Some(input.dialect.id().to_owned()), Some(syntax));
    // The source has to say all of this by itself.
    (
        options.mode,
        options.string_case,
        options.pedantic,
        options.deny_warnings,
    ) = (None, None, false, false);
    (options.code_page, options.deny) = (None, Vec::new());
    options.optimise = false;
    let is_mission = options
        .kind
        .take()
        .map_or(extension_of(&input.path) == "cm", |it| it == Kind::Mission);

    let check = Check {
        files,
        options: &options,
        discard,
    };
    let finish = |files, is_exact, warnings| Decompilation {
        game: input.dialect.id().to_owned(),
        files,
        is_exact,
        warnings: Report::new(SourceMap::default(), warnings),
    };
    let mut richest = None;
    // Should the richest source not give the same bytes, a plainer one may.
    for detail in [Detail::Functions, Detail::Blocks, Detail::Jumps] {
        let raised = scmc_scm::raise_with(
            &input.main,
            input.script_img.as_deref(),
            &input.dialect,
            RaiseOptions { detail, is_mission },
            syntax == Syntax::Gta3script,
        );
        let mut raised = raised.map_err(|fault| input.failure(fault))?;
        let verifier = StageVerifier::of_maker("decompiling");
        let internal = verifier.faults_in(&raised.program, &input.dialect);
        if !internal.is_empty() {
            return Err(Report::new(SourceMap::default(), internal));
        }
        let severity = if wanted.keep_going {
            Severity::Warning
        } else {
            Severity::Error
        };
        let mut faults = input.diagnostics(std::mem::take(&mut raised.faults), severity);
        if !wanted.keep_going && !faults.is_empty() {
            return Err(Report::new(SourceMap::default(), faults));
        }
        faults.extend(input.diagnostics(std::mem::take(&mut raised.slips), Severity::Warning));
        keep_extension(&mut raised.program, &input.path);
        let as_raised = wanted.readable.then(|| raised.program.clone());
        let source_of = |mut program: Program, fidelity| {
            let printed = print(&mut program, &input.dialect, syntax, named, fidelity);
            parallel::discard(program);
            printed.files
        };
        let printed = source_of(raised.program, Fidelity::Bytes);
        if let Err(flaw) = check.builds_to(&printed, &raised.expected) {
            faults.push(
                Diagnostic::warning(codes::INEXACT, Span::NONE, flaw)
                    .with_help("`scmc disasm` and `scmc asm` keep every byte"),
            );
            richest.get_or_insert((printed, faults));
            continue;
        }
        // Only what is known to say the same as the input is worth reshaping.
        if let Some(mut program) = as_raised {
            scmc_ir::passes::structure_jumps(&mut program, &input.dialect);
            let readable = source_of(program, Fidelity::Behaviour);
            let Err(problem) = check.builds(&readable) else {
                return Ok(finish(readable, None, faults));
            };
            let message =
                format!("this is the exact source, because in its readable form {problem}");
            faults.push(Diagnostic::warning(
                codes::NOT_READABLE,
                Span::NONE,
                message,
            ));
        }
        return Ok(finish(printed, Some(true), faults));
    }
    let (printed, faults) = richest.unwrap_or_default();
    Ok(finish(printed, Some(false), faults))
}

/// So that a build without --game is for the same platform.
fn record_variant(text: &mut Vec<u8>, dialect: &Dialect, syntax: Syntax) {
    let id = dialect.id();
    if id == dialect.game() || Dialect::builtin(id).is_none() {
        return;
    }
    let of_mode = || scmc_sanny::declared_mode(text).and_then(scmc_modes::dialect_of_mode);
    let mark = match syntax {
        Syntax::Gta3script => "#pin",
        Syntax::Sanny if of_mode() != Some(id) => "// scmc:",
        Syntax::Sanny | Syntax::Ir => return,
    };
    let mut lines = text.split(|&byte| byte == b'\n');
    let has_returns = lines.next().is_some_and(|it| it.ends_with(b"\r"));
    let end = if has_returns { "\r\n" } else { "\n" };
    text.splice(0..0, format!("{mark} game {id}{end}").into_bytes());
}

/// So that a build writes the same kind of file.
fn keep_extension(program: &mut Program, path: &Path) {
    let extension = extension_of(path);
    if program.kind == scmc_ir::ProgramKind::Cleo
        && matches!(extension.as_str(), "s" | "csa" | "csi" | "cs3" | "cs4")
    {
        program.pins.extension = Some(program.symbols.intern(extension));
    }
}

fn print(
    program: &mut Program,
    dialect: &Dialect,
    syntax: Syntax,
    entry_name: Option<&str>,
    fidelity: Fidelity,
) -> Printed {
    let sources = SourceMap::default();
    // A game's own script has no addresses, and is too large to search for them.
    if program.kind != scmc_ir::ProgramKind::Main || !program.foreigns.is_empty() {
        let declares_functions = syntax != Syntax::Gta3script;
        scmc_ir::passes::comment_addresses(program, dialect, declares_functions, |_| true);
    }
    let mut printed = match syntax {
        Syntax::Gta3script => scmc_gta3script::print_in_place(
            program,
            &sources,
            dialect,
            entry_name.unwrap_or("main.sc"),
            fidelity,
        ),
        Syntax::Sanny => scmc_sanny::print_in_place(
            program,
            &sources,
            dialect,
            entry_name.unwrap_or("main.txt"),
            fidelity,
        ),
        Syntax::Ir => {
            let path =
                scmc_ir::printing::entry_file_name(entry_name.unwrap_or_default(), "main.ir")
                    .into();
            let text = text::print(program, dialect).into_bytes();
            Printed {
                files: vec![PrintedFile { path, text }],
                diagnostics: Vec::new(),
            }
        }
    };
    if let Some(entry) = printed.files.first_mut() {
        record_variant(&mut entry.text, dialect, syntax);
    }
    printed
}
