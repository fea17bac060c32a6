//! A compiled script as an input: its bytes, its script.img and its game.

use std::path::{Path, PathBuf};

use scmc_dialects::Dialect;
use scmc_ir::{Diagnostic, Files, Severity, Span, find_path};
use scmc_scm::DecodeError;
use scmc_scm::binary::Header;

use crate::project::disk::{extension_of, folder_of, read_named};
use crate::project::target::Target;
use crate::{Options, Report, codes};

pub(crate) struct CompiledFile {
    pub path: PathBuf,
    pub main: Vec<u8>,
    pub script_img: Option<Vec<u8>>,
    pub dialect: Dialect,
    /// Which game was chosen, if the options name none.
    pub note: Option<String>,
}

/// The games that a compiled script may be for, the likeliest first.
pub(crate) fn games_of(path: &Path, bytes: &[u8]) -> Vec<Dialect> {
    if !bytes.starts_with(scmc_adhoc::binary::MAGIC) {
        return scmc_scm::detect_games(bytes, matches!(extension_of(path).as_str(), "csa" | "csi"));
    }
    let version = scmc_adhoc::binary::version_of(bytes).ok();
    let all = Dialect::builtin_ids().filter_map(Dialect::builtin);
    // Any of them reads every version, so the game itself serves where no variant fits.
    let fitting = (all.filter(|it| it.adhoc_version().is_some()))
        .min_by_key(|it| it.adhoc_version() != version);
    fitting.into_iter().collect()
}

impl CompiledFile {
    pub fn open(path: &Path, files: &dyn Files, options: &Options) -> Result<Self, Report> {
        let (path, main) = read_named(files, path)?;
        let is_chosen = options.game.is_some() || options.mode.is_some();
        let games = if is_chosen {
            Vec::new()
        } else {
            games_of(&path, &main)
        };
        if !is_chosen && games.is_empty() {
            let message = format!(
                "{} does not read as a compiled script of any game",
                path.display()
            );
            let help = match super::syntax_of_source(&path, &main) {
                Some(_) => "it is a source already: open it in an editor",
                None => "with --game, the message says where it fails",
            };
            return Err(Report::error(codes::BAD_BINARY, message).with_help(help));
        }
        let dialect = Target::load(files, options, games.first().map(Dialect::id))?.dialect;
        let note = games.split_first().map(|(game, others)| {
            let others: Vec<&str> = others.iter().map(Dialect::title).collect();
            let ties = if others.is_empty() {
                String::new()
            } else {
                format!(", though it fits {} as well", others.join(" and "))
            };
            format!(
                "note: read as a script of {}{ties}; --game chooses another",
                game.title()
            )
        });
        let has_streams = dialect.limits().streamed_scripts > 0
            && Header::is_in(&main, dialect.features().header);
        let archive = has_streams
            .then(|| find_path(files, folder_of(&path), "script.img"))
            .flatten();
        let script_img = archive
            .map(|path| read_named(files, &path))
            .transpose()?
            .map(|(_, bytes)| bytes);
        Ok(Self {
            path,
            main,
            script_img,
            dialect,
            note,
        })
    }

    /// The same file as a script of the game's variant for phones.
    pub fn on_phones(&self, files: &dyn Files, options: &Options) -> Option<Self> {
        let options = Options {
            game: Some(scmc_scm::mobile_variant(&self.dialect)?.id().to_owned()),
            ..options.clone()
        };
        Self::open(&self.path, files, &options).ok()
    }

    pub fn diagnostics(&self, faults: Vec<DecodeError>, severity: Severity) -> Vec<Diagnostic> {
        let diagnostic = |fault: DecodeError| {
            let message = format!(
                "{}, byte {}: {}",
                self.path.display(),
                fault.offset,
                fault.message
            );
            Diagnostic {
                help: fault.help,
                ..Diagnostic::new(severity, codes::BAD_BINARY, Span::NONE, message)
            }
        };
        faults.into_iter().map(diagnostic).collect()
    }

    pub fn failure(&self, fault: DecodeError) -> Report {
        Report::new(
            Default::default(),
            self.diagnostics(vec![fault], Severity::Error),
        )
    }
}
