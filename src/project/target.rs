//! From options to the dialect that a run works with.

use std::path::PathBuf;

use scmc_dialects::{Dialect, IdeKind};
use scmc_ir::Files;

use crate::project::disk::read_named;
use crate::project::models::{DataFolder, load_ide};
use crate::{Options, Report, codes};

#[derive(Clone)]
pub(crate) struct Target {
    pub dialect: Dialect,
    /// The files of `--commands`, of which the Sanny frontend reads more than the dialect does.
    pub tables: Vec<(PathBuf, Vec<u8>)>,
}

impl Target {
    /// `implied_game` is the one that the input names, for when the options name none.
    pub fn load(
        files: &dyn Files,
        options: &Options,
        implied_game: Option<&str>,
    ) -> Result<Self, Report> {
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
            if !scmc_modes::is_ini(&name, &bytes)
                && let Err(error) = dialect.load_table(&name, &bytes)
            {
                return Err(Report::in_table(codes::BAD_TABLE, path, bytes, error));
            }
            tables.push((path, bytes));
        }
        Ok(Self { dialect, tables })
    }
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
            Err(Report::usage(format!("there is no edit mode `{mode}`"))
                .with_help(format!("the modes are {}", known.join(", "))))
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
