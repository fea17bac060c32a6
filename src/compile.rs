//! From source to a compiled script.

use std::path::Path;

use scmc_ir::Files;

use crate::pipeline::Pipeline;
use crate::{Compilation, Options, Report};

/// Compiles the project whose main file is `entry`.
///
/// # Errors
///
/// The report holds every error and warning of the run.
///
/// ```
/// use scmc::{MemoryFiles, Options};
///
/// let files = MemoryFiles::default().with("main.sc", "WIAT 0\n");
/// let report = scmc::compile("main.sc", &files, &Options::for_game("vc")).unwrap_err();
/// let message = report.messages().next().unwrap();
/// assert_eq!(message.help.as_deref(), Some("did you mean WAIT?"));
/// ```
pub fn compile(
    entry: impl AsRef<Path>,
    files: &dyn Files,
    options: &Options,
) -> Result<Compilation, Report> {
    Pipeline::new(entry.as_ref(), files, options)?.run(files)
}
