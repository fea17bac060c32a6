//! Loading the game's model definitions.

use std::path::{Path, PathBuf};

use scmc_dialects::{Dialect, IdeKind, ide_paths};
use scmc_ir::{Files, find_path};

use crate::project::disk::{read_named, respell, unreadable};
use crate::{Report, codes};

pub(crate) fn load_ide(
    dialect: &mut Dialect,
    files: &dyn Files,
    path: &Path,
    kind: IdeKind,
) -> Result<(), Report> {
    let (path, bytes) = read_named(files, path)?;
    let loaded = dialect.load_ide(&bytes, kind);
    loaded.map_err(|error| Report::in_table(codes::BAD_TABLE, path, bytes, error))
}

/// The game's `data` folder.
pub(crate) struct DataFolder<'f> {
    files: &'f dyn Files,
    path: PathBuf,
}

pub(crate) const DEFAULT_LIST: &str = "default.dat";

impl<'f> DataFolder<'f> {
    /// Takes the game's own folder too.
    pub fn open(files: &'f dyn Files, named: &Path) -> Result<Self, Report> {
        let path = match files.list(named) {
            Ok(_) => named.to_owned(),
            Err(error) => respell(files, named).ok_or_else(|| unreadable(named, &error))?,
        };
        let inner = match find_path(files, &path, DEFAULT_LIST) {
            Some(_) => None,
            None => find_path(files, &path, "data"),
        };
        let path = inner.unwrap_or(path);
        Ok(Self { files, path })
    }

    /// Loads the default models, and the level models of `level_list` or else of the game's list.
    pub fn load(&self, dialect: &mut Dialect, level_list: Option<&str>) -> Result<(), Report> {
        self.load_list(dialect, DEFAULT_LIST, IdeKind::Default)?;
        match level_list.or(dialect.level_file()).map(str::to_owned) {
            Some(list) => self.load_list(dialect, &list, IdeKind::Level),
            None => Ok(()),
        }
    }

    /// Loads every .ide file that a .dat file names.
    pub fn load_list(
        &self,
        dialect: &mut Dialect,
        list: &str,
        kind: IdeKind,
    ) -> Result<(), Report> {
        let Some(path) = find_path(self.files, &self.path, list) else {
            let message = format!("{} has no {list}", self.path.display());
            let help = format!("name the data folder of {}", dialect.title());
            return Err(Report::error(codes::UNREADABLE, message).with_help(help));
        };
        let (path, bytes) = read_named(self.files, &path)?;
        let names = ide_paths(&bytes)
            .map_err(|error| Report::in_table(codes::BAD_TABLE, path.clone(), bytes, error))?;
        for name in names {
            let Some(ide) = self.find(&name) else {
                let message = format!("{} lists {name}, which is not there", path.display());
                return Err(Report::error(codes::UNREADABLE, message));
            };
            load_ide(dialect, self.files, &ide, kind)?;
        }
        Ok(())
    }

    /// A list's paths start at the game's folder, but a copy of `data` may have any name.
    fn find(&self, written: &str) -> Option<PathBuf> {
        let inside = written
            .split_once(['/', '\\'])
            .filter(|(first, _)| first.eq_ignore_ascii_case("data"))
            .and_then(|(_, rest)| find_path(self.files, &self.path, rest));
        inside.or_else(|| find_path(self.files, &self.path, &format!("../{written}")))
    }
}
