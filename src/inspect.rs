//! A build whose IR and listing say which place in the source each line comes from.

use std::path::Path;

use scmc_ir::{Files, Marked, Span, text};

use crate::pipeline::Pipeline;
use crate::{Compilation, Location, Options, Report};

/// What [`inspect`] gives.
#[derive(Debug)]
#[non_exhaustive]
pub struct Inspection {
    pub compilation: Compilation,
}

/// A line of the IR or of a listing.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct LinkedLine {
    pub text: String,
    /// `None` for a line that no statement made, such as a header.
    pub source: Option<Location>,
}

/// Compiles as [`compile`](crate::compile) does, and keeps the source of each instruction.
///
/// # Errors
///
/// The report holds every error and warning of the run.
///
/// ```
/// use scmc::{MemoryFiles, Options};
///
/// let files = MemoryFiles::default().with("nap.sc", "SCRIPT_START\nWAIT 40\nSCRIPT_END\n");
/// let listing = scmc::inspect("nap.sc", &files, &Options::for_game("sa"))?.listing()?;
/// let wait = listing.iter().find(|line| line.text.contains("WAIT 40")).unwrap();
/// assert_eq!(wait.source.as_ref().unwrap().line, 2);
/// # Ok::<(), scmc::Report>(())
/// ```
pub fn inspect(
    entry: impl AsRef<Path>,
    files: &dyn Files,
    options: &Options,
) -> Result<Inspection, Report> {
    let mut pipeline = Pipeline::new(entry.as_ref(), files, options)?;
    pipeline.backend.source_map = true;
    let compilation = pipeline.run(files)?;
    Ok(Inspection { compilation })
}

impl Inspection {
    /// The lines of [`Compilation::ir`].
    pub fn ir(&self) -> Vec<LinkedLine> {
        let built = &self.compilation;
        self.link(
            &text::print_marked(&built.well_typed(), &built.dialect),
            Some,
        )
    }

    /// The lines of [`Compilation::listing`].
    ///
    /// # Errors
    ///
    /// If raw bytes in the source have made the file's layout unreadable.
    pub fn listing(&self) -> Result<Vec<LinkedLine>, Report> {
        let debug_info = self.compilation.image.debug_info.as_ref();
        let span_of = |place| Some(debug_info?.origin_of(place)?.span);
        Ok(self.link(&self.compilation.marked_listing()?, span_of))
    }

    fn link<Place: Copy>(
        &self,
        printed: &Marked<Place>,
        span_of: impl Fn(Place) -> Option<Span>,
    ) -> Vec<LinkedLine> {
        let locate = |span| self.compilation.warnings.locate(span);
        let lines = printed.lines().map(|(text, place)| LinkedLine {
            text: text.to_owned(),
            source: place.and_then(&span_of).and_then(locate),
        });
        lines.collect()
    }
}
