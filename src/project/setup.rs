//! A user's own edit mode: from `--mode path/to/mode.xml` to the options that it stands for.

use std::path::{Path, PathBuf};

use scmc_dialects::{DialectError, decode_text, ide_paths};
use scmc_ir::{Files, find_path};
use scmc_modes::{Mode, ModeFile, ModePath, Style};

use crate::project::disk::{extension_of, folder_of, read_named};
use crate::project::wildcards;
use crate::{Options, Report, codes};

const FILE_NAME: &str = "mode.xml";
/// Ends a chain of `extends` that is circular.
const MAX_ANCESTORS: usize = 8;

/// No built-in mode has a dot or a slash in its name.
pub(crate) fn is_path(mode: &str) -> bool {
    mode.contains(['.', '/', '\\'])
}

#[derive(Clone)]
pub(crate) struct Setup {
    /// Its mode is a built-in one, and the mode's files come before the user's others.
    pub options: Options,
    /// What `{$CLEO}` enables beyond the built-in mode's plugins.
    pub plugins: Vec<String>,
    /// What the mode names and is not there. Sanny Builder goes on without it.
    pub missing: Vec<String>,
}

impl Setup {
    pub fn load(files: &dyn Files, given: &Options) -> Result<Self, Report> {
        let mut setup = Self {
            options: given.clone(),
            plugins: Vec::new(),
            missing: Vec::new(),
        };
        let Some(path) = given.mode.as_deref().filter(|it| is_path(it)) else {
            return Ok(setup);
        };
        let mut path = PathBuf::from(path.replace('\\', "/"));
        if extension_of(&path) != "xml" {
            path.push(FILE_NAME);
        }
        let (path, mut mode) = read_mode(files, &path)?;
        let folders = Folders {
            files,
            own: folder_of(&path),
        };
        for _ in 0..MAX_ANCESTORS {
            let sibling = |id: &str| find_path(files, folders.own, &format!("../{id}/{FILE_NAME}"));
            match mode.extends.as_deref().and_then(sibling) {
                Some(parent) => mode.inherit(read_mode(files, &parent)?.1),
                None => break,
            }
        }
        let base = builtin_base(&mode).ok_or_else(|| {
            let message = format!("{} names no game that scmc knows", path.display());
            Report::error(codes::BAD_TABLE, message)
                .with_help("give its <mode> an attribute such as game=\"sa\"")
        })?;
        let options = &mut setup.options;
        options.mode = Some(base.to_owned());
        (options.commands, options.globals, options.ide) = Default::default();
        // An INI line describes its opcode in place of the Library.
        mode.paths.sort_by_key(|it| it.element != "library");
        for named in &mode.paths {
            setup.add(named, &folders)?;
        }
        let options = &mut setup.options;
        options.commands.extend(given.commands.iter().cloned());
        options.globals.extend(given.globals.iter().cloned());
        options.ide.extend(given.ide.iter().cloned());
        options.include.push(folders.own.to_owned());
        options.include.extend(folders.find("@sb:"));
        Ok(setup)
    }

    fn add(&mut self, named: &ModePath, folders: &Folders) -> Result<(), Report> {
        let found = folders.find_all(&named.path);
        let is_found = !found.is_empty();
        let options = &mut self.options;
        match named.element.as_str() {
            "library" | "opcodes" | "classes" | "enums" | "keywords" | "constants" => {
                let is_new = |path: &PathBuf| !options.commands.contains(path);
                let new: Vec<PathBuf> = found.into_iter().filter(is_new).collect();
                options.commands.extend(new);
            }
            "variables" => options.globals.extend(found),
            "ide" => {
                for path in found {
                    options.ide.extend(folders.ide_files(path, named)?);
                }
            }
            "cleo-default-extensions" => {
                for path in found {
                    let (_, bytes) = read_named(folders.files, &path)?;
                    let names = decode_text(&bytes);
                    (self.plugins).extend(names.split_whitespace().map(str::to_owned));
                }
            }
            // The rest is for the editor and the disassembler.
            _ => return Ok(()),
        }
        // The game's models and the stock modes are built in.
        let is_builtin = |part: &str| part == "@game:" || Mode::builtin(part).is_some();
        let is_optional = named.path.contains('*') || named.path.split(['\\', '/']).any(is_builtin);
        if !is_found && !is_optional {
            self.missing.push(named.path.clone());
        }
        Ok(())
    }
}

fn read_mode(files: &dyn Files, path: &Path) -> Result<(PathBuf, ModeFile), Report> {
    let (path, bytes) = read_named(files, path)?;
    match ModeFile::read(&bytes) {
        Ok(mode) => Ok((path, mode)),
        Err(error) => Err(mode_error(path, bytes, error)),
    }
}

pub(crate) fn mode_error(path: PathBuf, bytes: Vec<u8>, error: scmc_modes::ModeError) -> Report {
    let error = DialectError {
        message: error.message,
        line: error.line,
        column: None,
    };
    Report::in_table(codes::BAD_TABLE, path, bytes, error)
}

/// The built-in mode that the user's files are stacked on.
fn builtin_base(mode: &ModeFile) -> Option<&'static str> {
    let named = [Some(&mode.id), mode.extends.as_ref()];
    if let Some(base) = named.into_iter().find_map(|id| Mode::builtin(id?)) {
        return Some(base.id());
    }
    // A mode of either style may name a Library file and an INI file both.
    let has_ini = mode.paths.iter().any(|it| it.element == "opcodes");
    let style = match has_ini && !mode.id.contains("sbl") {
        true => Style::Ini,
        false => Style::Sbl,
    };
    let dialect = mode.game.as_ref()?.replace('_', "-");
    let modes = scmc_modes::modes_of_dialect(&dialect).filter_map(Mode::builtin);
    Some(modes.min_by_key(|it| it.style() != style)?.id())
}

struct Folders<'a> {
    files: &'a dyn Files,
    /// The one that holds mode.xml: `data/ID` in Sanny Builder's own.
    own: &'a Path,
}

impl Folders<'_> {
    fn find(&self, written: &str) -> Option<PathBuf> {
        find_path(self.files, self.own, &written.replace("@sb:", "../.."))
    }

    /// A name may hold `*`. A mode that was copied out of Sanny Builder has its files beside it.
    fn find_all(&self, written: &str) -> Vec<PathBuf> {
        let (folder, name) = written.rsplit_once(['\\', '/']).unwrap_or(("", written));
        let matching = |folder: PathBuf| -> Vec<PathBuf> {
            if name.contains('*') {
                wildcards::matching(self.files, &folder, name)
            } else {
                find_path(self.files, &folder, name).into_iter().collect()
            }
        };
        match self.find(folder) {
            Some(folder) => matching(folder),
            None if folder.starts_with("@game:") => Vec::new(),
            None => matching(self.own.to_owned()),
        }
    }

    /// An .ide file, or those that a .dat file lists.
    fn ide_files(&self, path: PathBuf, named: &ModePath) -> Result<Vec<PathBuf>, Report> {
        if extension_of(&path) != "dat" {
            return Ok(vec![path]);
        }
        let base = named.base.as_deref().and_then(|base| self.find(base));
        let base = base.unwrap_or_else(|| folder_of(&path).to_owned());
        let (path, bytes) = read_named(self.files, &path)?;
        let listed = ide_paths(&bytes)
            .map_err(|error| Report::in_table(codes::BAD_TABLE, path, bytes, error))?;
        let found = listed.iter().map(|it| find_path(self.files, &base, it));
        Ok(found.flatten().collect())
    }
}
