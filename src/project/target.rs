//! From options to the dialect that a run works with.

use std::path::PathBuf;
use std::sync::Arc;

use scmc_dialects::{Dialect, IdeKind};
use scmc_ir::Files;
use scmc_modes::{FileKind, Mode, ModeError, Style};

use crate::project::disk::read_named;
use crate::project::models::{DataFolder, load_ide};
use crate::project::setup::{Setup, mode_error};
use crate::project::text_keys::TextKeys;
use crate::{Options, Report, codes};

/// The first command of CLEO for Android.
const ANDROID_OPCODE: u16 = 0x0DD0;

#[derive(Clone)]
pub(crate) struct Target {
    pub dialect: Dialect,
    pub setup: Setup,
    /// The files of `--commands`, of which the Sanny frontend reads more than the dialect does.
    pub tables: Vec<(PathBuf, Vec<u8>)>,
    /// `None` if the options name no file of texts.
    pub text_keys: Option<Arc<TextKeys>>,
}

impl Target {
    /// `implied_game` is the one that the input names, for when the options name none.
    pub fn load(
        files: &dyn Files,
        options: &Options,
        implied_game: Option<&str>,
    ) -> Result<Self, Report> {
        let setup = Setup::load(files, options)?;
        let options = &setup.options;
        let mut dialect = choose_game(options, implied_game)?;
        if let Some(cleo) = options.cleo {
            let chosen = dialect.set_cleo(cleo.version());
            chosen.map_err(|error| Report::usage(error.message))?;
        }
        if let Some(folder) = &options.data_dir {
            DataFolder::open(files, folder)?.load(&mut dialect, None)?;
        }
        for path in &options.ide {
            load_ide(&mut dialect, files, path, IdeKind::Default)?;
        }
        let mut tables = Vec::new();
        for path in &options.commands {
            let (path, bytes) = read_named(files, path)?;
            let name = path.file_name().unwrap_or_default().to_string_lossy();
            match FileKind::of(&name, &bytes) {
                Some(FileKind::Opcodes) => {
                    if let Err(error) = load_ini(&mut dialect, &bytes) {
                        return Err(mode_error(path, bytes, error));
                    }
                }
                Some(_) => {}
                None => {
                    if let Err(error) = dialect.load_table(&name, &bytes) {
                        return Err(Report::in_table(codes::BAD_TABLE, path, bytes, error));
                    }
                }
            }
            tables.push((path, bytes));
        }
        let text_keys = (!options.texts.is_empty()).then(|| TextKeys::load(files, &options.texts));
        Ok(Self {
            text_keys: text_keys.transpose()?.map(Arc::new),
            dialect,
            setup,
            tables,
        })
    }
}

/// Only Sanny source has a use for an INI's operand orders, but every command needs its counts.
fn load_ini(dialect: &mut Dialect, bytes: &[u8]) -> Result<(), ModeError> {
    let modes = scmc_modes::modes_of_dialect(dialect.id()).filter_map(Mode::builtin);
    if let Some(mut mode) = modes.min_by_key(|it| it.style() != Style::Ini) {
        let opcodes = mode.load_ini(bytes)?;
        mode.add_missing_commands(&opcodes, dialect);
        mode.add_recounted_commands(&opcodes, dialect);
    }
    Ok(())
}

/// The options with the game's variant for phones, if they leave that open.
pub(crate) fn for_android(options: &Options) -> Option<Options> {
    let game = choose_game(options, None).ok()?;
    let mobile = format!("{}-mobile", game.id());
    // Whoever names a mode for the PC, though the game has one for phones, has chosen.
    let has_mobile_mode = scmc_modes::modes_of_dialect(&mobile)
        .any(|id| scmc_modes::dialect_of_mode(id) == Some(&mobile));
    let is_open = options.cleo.is_none() && (options.mode.is_none() || !has_mobile_mode);
    // CLEO for the Stories games has the same opcodes on every platform.
    let has_pc_cleo = game.commands_with_opcode(ANDROID_OPCODE).next().is_none();
    (is_open && has_pc_cleo && Dialect::builtin(&mobile).is_some()).then(|| Options {
        game: Some(mobile),
        ..options.clone()
    })
}

pub(crate) fn game_named(id: &str) -> Result<Dialect, Report> {
    Dialect::builtin(&id.to_ascii_lowercase()).ok_or_else(|| {
        let known: Vec<&str> = Dialect::builtin_ids().collect();
        Report::usage(format!("there is no game `{id}`"))
            .with_help(format!("the games are {}", known.join(", ")))
    })
}

pub(crate) fn game_of_mode(mode: &str) -> Result<Dialect, Report> {
    match scmc_modes::dialect_of_mode(&mode.to_ascii_lowercase()) {
        Some(id) => game_named(id),
        None => {
            let known: Vec<&str> = scmc_modes::mode_ids().collect();
            Err(
                Report::usage(format!("there is no edit mode `{mode}`")).with_help(format!(
                    "give the path of a mode.xml, or one of {}",
                    known.join(", ")
                )),
            )
        }
    }
}

fn choose_game(options: &Options, implied_game: Option<&str>) -> Result<Dialect, Report> {
    let named = options.game.as_deref().map(game_named).transpose()?;
    let of_mode = options.mode.as_deref().map(game_of_mode).transpose()?;
    match (named, of_mode) {
        (Some(named), Some(of_mode)) if named.game() != of_mode.game() => {
            let (mode, game) = (of_mode.title(), named.title());
            Err(Report::usage(format!(
                "the edit mode is for {mode}, but the game is {game}"
            )))
        }
        // Whichever of the two names a platform is the more exact.
        (Some(named), Some(of_mode)) if named.id() == named.game() => Ok(of_mode),
        (Some(dialect), _) | (None, Some(dialect)) => Ok(dialect),
        (None, None) => match implied_game {
            Some(id) => game_named(id),
            None => Err(Report::usage("no game is chosen").with_help(
                "add --game gta3, vc, sa, lcs or vcs, or a line such as `game: sa` to scmc.yaml",
            )),
        },
    }
}
