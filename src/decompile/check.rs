//! Builds a printed source again, to see that it gives the input's bytes.

use std::io;
use std::path::{Path, PathBuf};

use rustc_hash::FxHashMap;
use scmc_ir::{Files, FolderEntry, MAX_FILE_SIZE, MemoryFiles, PrintedFile, Program};
use scmc_scm::Expected;

use crate::pipeline::Pipeline;
use crate::{Compilation, Options, Report};

pub(super) struct Check<'c> {
    /// Those that the options name.
    pub files: &'c dyn Files,
    pub options: &'c Options,
    /// Gets the program of a build that passes.
    pub discard: fn(Program),
}

/// An error says how the source falls short.
impl Check<'_> {
    pub fn builds(&self, printed: &[PrintedFile]) -> Result<(), String> {
        (self.discard)(self.build(printed)?.program);
        Ok(())
    }

    pub fn builds_to(&self, printed: &[PrintedFile], expected: &Expected) -> Result<(), String> {
        let built = self.build(printed)?;
        if let Some(it) = expected.first_difference(&built.image, &built.dialect) {
            return Err(format!(
                "the source builds to other bytes, from byte {} of {}",
                it.offset, it.message
            ));
        }
        (self.discard)(built.program);
        Ok(())
    }

    fn build(&self, printed: &[PrintedFile]) -> Result<Compilation, String> {
        let overlay = Overlay::new(printed, self.files);
        let entry = printed.first().map_or_else(PathBuf::new, Overlay::path_of);
        let built = Pipeline::new(&entry, &overlay, self.options).and_then(|mut pipeline| {
            pipeline.lints = false;
            pipeline.run(&overlay)
        });
        built.map_err(|report| format!("the source does not build: {}", first_error(&report)))
    }
}

fn first_error(report: &Report) -> String {
    let text = report.to_string();
    let line = text
        .lines()
        .find(|line| line.contains("error"))
        .unwrap_or_default();
    line.replacen(Overlay::FOLDER, "", 1)
        .trim_start_matches(['/', '\\'])
        .replacen("error: ", "", 1)
}

/// The printed sources, beside the files that the options name.
struct Overlay<'f> {
    texts: FxHashMap<PathBuf, &'f [u8]>,
    /// The same files with nothing in them, as a game's source is too large to copy for a listing.
    folders: MemoryFiles,
    rest: &'f dyn Files,
}

impl<'f> Overlay<'f> {
    /// Windows allows no such name, so it hides no folder.
    const FOLDER: &'static str = "<decompiled>";

    fn new(printed: &'f [PrintedFile], rest: &'f dyn Files) -> Self {
        let (mut texts, mut folders) = (FxHashMap::default(), MemoryFiles::default());
        for file in printed {
            texts.insert(Self::path_of(file), file.text.as_slice());
            folders = folders.with(Self::path_of(file), []);
        }
        Self {
            texts,
            folders,
            rest,
        }
    }

    fn path_of(file: &PrintedFile) -> PathBuf {
        Path::new(Self::FOLDER).join(&file.path)
    }

    fn holder_of(&self, path: &Path) -> &dyn Files {
        if path.starts_with(Self::FOLDER) {
            &self.folders
        } else {
            self.rest
        }
    }
}

impl Files for Overlay<'_> {
    fn read(&self, path: &Path) -> io::Result<Vec<u8>> {
        match self.texts.get(path) {
            Some(text) if text.len() > MAX_FILE_SIZE => Err(io::ErrorKind::FileTooLarge.into()),
            Some(text) => Ok(text.to_vec()),
            None => self.holder_of(path).read(path),
        }
    }

    fn list(&self, folder: &Path) -> io::Result<Vec<FolderEntry>> {
        self.holder_of(folder).list(folder)
    }
}
