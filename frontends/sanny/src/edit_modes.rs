//! The edit modes that a source may be written in.

use std::path::{Path, PathBuf};

use scmc_dialects::Dialect;
use scmc_ir::{Diagnostic, FileId, FixKind, SourceFile, SourceMap, Span};
use scmc_modes::{FileKind, Mode, ModeError, Style};

use crate::Options;
use crate::codes::{AMBIGUOUS_MODE, BAD_MODE, BAD_TABLE};
use crate::evidence::Verdict;

#[derive(Clone)]
pub struct EditModes {
    /// The chosen mode alone, or all that the game has, the default first.
    pub active: Vec<Mode>,
    /// The source as a whole is in the first of them, so that decides where a line could be in either.
    pub is_settled: bool,
    /// The game's mode with INI operand orders, chosen or not.
    pub ini: Option<Mode>,
    /// What a bare `{$OPCODE}` restores.
    pub stock: Vec<Mode>,
}

impl EditModes {
    pub fn choose(
        options: &Options,
        verdict: Option<Verdict>,
        dialect: &mut Dialect,
        sources: &mut SourceMap,
        diagnostics: &mut Vec<Diagnostic>,
    ) -> Self {
        let mut active: Vec<Mode> = scmc_modes::modes_of_dialect(dialect.id())
            .filter_map(Mode::builtin)
            .collect();
        if active.is_empty() {
            active.extend(scmc_modes::modes_of_dialect(dialect.game()).filter_map(Mode::builtin));
        }
        let ini = active
            .iter()
            .find(|mode| mode.style() == Style::Ini)
            .cloned();
        let declared = sources
            .get(FileId(0))
            .and_then(|entry| crate::lex::declared_mode(entry.text()));
        let named = match (&options.mode, declared) {
            (Some(id), _) => Some((id.as_str(), Span::NONE)),
            (None, Some((id, at))) => Some((id, Span::new(FileId(0), at..at + id.len()))),
            (None, None) => None,
        };
        if let Some((id, span)) = named {
            match mode_for(id, dialect) {
                Ok(mode) => active = vec![mode],
                Err(message) => {
                    let ids: Vec<&str> = active.iter().map(Mode::id).collect();
                    let help = format!(
                        "{} has the edit modes {}",
                        dialect.title(),
                        ids.join(" and ")
                    );
                    diagnostics.push(Diagnostic::error(BAD_MODE, span, message).with_help(help));
                }
            }
        }
        if let Some(verdict) = verdict {
            active.swap(0, verdict.mode);
        }
        let mut modes = Self {
            active,
            is_settled: verdict.is_some_and(|it| it.is_firm),
            ini,
            stock: Vec::new(),
        };
        for (path, bytes) in &options.tables {
            let name = path.to_string_lossy();
            // The Library's classes would leave nothing to tell the two modes apart.
            let is_for_sbl = modes.active.len() > 1 && FileKind::of(&name, bytes).is_none();
            let loaded = modes.load_opcodes(dialect, |mode| match mode.style() {
                Style::Ini if is_for_sbl => Ok(Vec::new()),
                _ => mode.load_table(&name, bytes),
            });
            diagnostics.extend(
                loaded
                    .err()
                    .map(|error| table_error(path, bytes, error, sources)),
            );
        }
        for (path, bytes) in &options.globals {
            let loaded = modes
                .active
                .iter_mut()
                .try_for_each(|mode| mode.load_globals(bytes));
            diagnostics.extend(
                loaded
                    .err()
                    .map(|error| table_error(path, bytes, error, sources)),
            );
        }
        modes.stock = modes.active.clone();
        modes
    }

    /// Loads INI lines into every mode, and gives the dialect the commands that it lacks.
    pub fn load_opcodes(
        &mut self,
        dialect: &mut Dialect,
        load: impl Fn(&mut Mode) -> Result<Vec<u16>, ModeError>,
    ) -> Result<Vec<u16>, ModeError> {
        let mut opcodes = Vec::new();
        for mode in &mut self.active {
            opcodes = load(mode)?;
            mode.add_missing_commands(&opcodes, dialect);
        }
        Ok(opcodes)
    }

    /// What the modes that know the thing say, or the first two answers if they differ.
    pub fn agreed<'m, T: PartialEq>(
        &'m self,
        ask: impl Fn(&'m Mode) -> Option<T>,
    ) -> Result<Option<T>, [(&'static str, T); 2]> {
        let mut answers = self
            .active
            .iter()
            .filter_map(|mode| Some((mode.id(), ask(mode)?)));
        let Some(first) = answers.next() else {
            return Ok(None);
        };
        match answers.find(|other| other.1 != first.1) {
            Some(other) if !self.is_settled => Err([first, other]),
            _ => Ok(Some(first.1)),
        }
    }
}

pub fn ambiguity(span: Span, message: String, [first, second]: [&str; 2]) -> Diagnostic {
    let error = Diagnostic::error(
        AMBIGUOUS_MODE,
        span,
        format!("{message}, so --mode is needed"),
    )
    .with_help(format!(
        "pass --mode {first} or --mode {second}, or start the file with `// scmc: mode {first}`"
    ));
    let top = Span::new(FileId(0), 0..0);
    [first, second].iter().fold(error, |error, mode| {
        error.with_fix_of(FixKind::AddAbove, top, format!("// scmc: mode {mode}"))
    })
}

fn mode_for(id: &str, dialect: &Dialect) -> Result<Mode, String> {
    let mode = Mode::builtin(&id.to_ascii_lowercase())
        .ok_or_else(|| format!("there is no edit mode `{id}`"))?;
    match Dialect::builtin(mode.dialect()) {
        Some(other) if other.game() != dialect.game() => {
            Err(format!("the edit mode `{id}` is for {}", other.title()))
        }
        _ => Ok(mode),
    }
}

pub fn table_error(
    path: &Path,
    bytes: &[u8],
    error: ModeError,
    sources: &mut SourceMap,
) -> Diagnostic {
    let file = SourceFile::new(PathBuf::from(path), bytes.to_vec());
    let line = file.line_range(error.line.unwrap_or(1).saturating_sub(1) as usize);
    Diagnostic::error(
        BAD_TABLE,
        Span::new(sources.push(file), line),
        error.message,
    )
}
