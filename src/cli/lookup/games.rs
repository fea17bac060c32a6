//! The games that a lookup compares, with their tables and edit modes.

use scmc_dialects::Dialect;
use scmc_ir::Files;
use scmc_modes::Mode;

use crate::project::setup::mode_error;
use crate::project::target::Target;
use crate::report::printable;
use crate::{Options, Report};

#[derive(Clone)]
pub(super) struct Game {
    pub dialect: Dialect,
    pub modes: Vec<Mode>,
}

pub(super) struct Games {
    /// Each gets a column in the answer.
    pub all: Vec<Game>,
    /// The one that the options name.
    chosen: Option<Game>,
}

impl Game {
    fn load(files: &dyn Files, options: &Options) -> Result<Self, Report> {
        let target = Target::load(files, options, None)?;
        let named = target.setup.options.mode.as_deref();
        let mut modes: Vec<Mode> = match named.and_then(Mode::builtin) {
            Some(mode) => vec![mode],
            None => scmc_modes::modes_of_dialect(target.dialect.id())
                .filter_map(Mode::builtin)
                .collect(),
        };
        for (path, bytes) in target.tables {
            for mode in &mut modes {
                if let Err(error) = mode.load_table(&path.to_string_lossy(), &bytes) {
                    return Err(mode_error(path, bytes, error));
                }
            }
        }
        Ok(Self {
            dialect: target.dialect,
            modes,
        })
    }

    pub fn id(&self) -> String {
        printable(self.dialect.id())
    }
}

impl Games {
    pub fn load(files: &dyn Files, options: &Options) -> Result<Self, Report> {
        let has_game = options.game.is_some() || options.mode.is_some();
        let chosen = has_game.then(|| Game::load(files, options)).transpose()?;
        // Another machine has nothing to compare with the GTA games.
        if let Some(game) = chosen.as_ref().filter(|it| !it.dialect.is_gta()) {
            let all = vec![game.clone()];
            return Ok(Self { all, chosen });
        }
        let mut all = Vec::new();
        for stock in Dialect::games() {
            let mut own_options = Options::for_game(stock.id());
            match &chosen {
                Some(chosen) if chosen.dialect.game() == stock.id() => {
                    all.push(chosen.clone());
                    continue;
                }
                Some(_) => {}
                None => own_options.commands.clone_from(&options.commands),
            }
            all.push(Game::load(files, &own_options)?);
        }
        Ok(Self { all, chosen })
    }

    /// Those in which numbers and parts of names are looked for.
    pub fn searched(&self) -> &[Game] {
        self.chosen.as_ref().map_or(&self.all, std::slice::from_ref)
    }

    pub fn id_width(&self) -> usize {
        let widths = self.all.iter().map(|it| it.id().len());
        widths.max().unwrap_or_default()
    }

    /// The start of a row, with a cell for each game.
    pub fn columns(&self, width: usize, cell: impl Fn(&Game) -> Option<String>) -> String {
        let width = width.max(self.id_width());
        let cells = self.all.iter().map(|it| cell(it).unwrap_or("-".to_owned()));
        cells.map(|it| format!("{it:width$}  ")).collect()
    }
}
