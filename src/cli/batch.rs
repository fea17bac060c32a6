//! From the sources on the command line to a list of jobs, and running them.

use std::path::{Path, PathBuf};
use std::time::{Duration, Instant};

use indicatif::{ProgressBar, ProgressDrawTarget};
use scmc_ir::{Files, FolderEntry, SourceFile};

use super::Flags;
use super::console::{Console, Status};
use super::devices::is_null;
use super::inputs::Inputs;
use crate::project::disk::{extension_of, folder_of, unreadable};
use crate::project::file::{FILE_NAME, Project};
use crate::project::wildcards;
use crate::{MessageFormat, Options, Report};

/// Deeper than any mod pack. It ends a walk through a cycle of links.
pub(super) const MAX_FOLDER_DEPTH: usize = 16;
const PROGRESS_DELAY: Duration = Duration::from_millis(500);

pub(super) struct Job {
    pub source: PathBuf,
    /// The source's path below the folder that the user named; else just its name.
    pub relative: PathBuf,
    /// What scmc.yaml gives as the output.
    pub output: Option<Destination>,
    pub options: Options,
    pub format: Option<MessageFormat>,
}

#[derive(Clone)]
pub(super) enum Destination {
    File(PathBuf),
    Folder(PathBuf),
}

impl Destination {
    pub fn new(path: PathBuf, is_for_several: bool) -> Self {
        let ends_in_slash = path.to_string_lossy().ends_with(['/', '\\']);
        if !is_null(&path) && (is_for_several || ends_in_slash || path.is_dir()) {
            Self::Folder(path)
        } else {
            Self::File(path)
        }
    }
}

impl Job {
    fn new(source: PathBuf, root: &Path, project: &Project, flags: &Flags) -> Self {
        let Flags {
            options,
            message_format,
        } = project.under(flags);
        // The file's output is for its own sources, and not for another that lies beside them.
        let listed = project.sources();
        let is_listed =
            (listed.iter()).any(|it| it.is_dir() || it.file_name() == source.file_name());
        let is_for_several = listed.len() != 1 || listed[0].is_dir();
        let output = (project.output())
            .filter(|_| is_listed || listed.is_empty())
            .map(|path| Destination::new(path, is_for_several && !listed.is_empty()));
        let name = source.file_name().map(Path::new);
        let below = source.strip_prefix(root).ok();
        let below = below.filter(|it| it.is_relative() && !it.starts_with(".."));
        Self {
            relative: below.or(name).unwrap_or(&source).to_owned(),
            source,
            output,
            options,
            format: message_format,
        }
    }
}

pub(super) fn plan(named: &[PathBuf], flags: &Flags, inputs: &Inputs) -> Result<Vec<Job>, Report> {
    let mut planner = Planner {
        flags,
        inputs,
        jobs: Vec::new(),
    };
    if named.is_empty() {
        let project = Project::in_folder(inputs, Path::new(""))?;
        if project.sources().is_empty() {
            return Err(Report::usage("no source is named").with_help(format!(
                "name a file or a folder, or add a line such as `source: main.sc` to {FILE_NAME}"
            )));
        }
        planner.add_project(Path::new(""), Path::new(""), &project, 0)?;
    }
    for path in wildcards::expand(inputs, named)? {
        if path.is_dir() {
            let before = planner.jobs.len();
            let project = Project::in_folder(inputs, &path)?;
            planner.add_project(&path, &path, &project, 0)?;
            if planner.jobs.len() == before {
                return Err(Report::usage(format!("{} holds no script", path.display()))
                    .with_help("a script is a .sc file, or a .txt file with {$CLEO}"));
            }
        } else {
            let folder = folder_of(&path).to_owned();
            let project = Project::in_folder(inputs, &folder)?;
            planner.add(path, &folder, &project);
        }
    }
    Ok(planner.jobs)
}

struct Planner<'a> {
    flags: &'a Flags,
    inputs: &'a Inputs,
    jobs: Vec<Job>,
}

impl Planner<'_> {
    fn add(&mut self, source: PathBuf, root: &Path, project: &Project) {
        if self.jobs.iter().all(|job| job.source != source) {
            // Noted now, so that an earlier job's output cannot replace it.
            self.inputs.note(&source);
            self.jobs.push(Job::new(source, root, project, self.flags));
        }
    }

    fn add_project(
        &mut self,
        folder: &Path,
        root: &Path,
        project: &Project,
        depth: usize,
    ) -> Result<(), Report> {
        let sources = project.sources();
        if sources.is_empty() {
            return self.search(folder, root, project, depth);
        }
        for source in sources {
            if source.is_dir() {
                self.search(&source, &source, project, depth)?;
            } else {
                self.add(source, root, project);
            }
        }
        Ok(())
    }

    fn search(
        &mut self,
        folder: &Path,
        root: &Path,
        project: &Project,
        depth: usize,
    ) -> Result<(), Report> {
        let entries = (self.inputs.list(folder)).map_err(|error| unreadable(folder, &error))?;
        for FolderEntry { path, is_folder } in &entries {
            let name = path.file_name().unwrap_or_default();
            // GTA3script keeps the parts of main.sc in the folder `main`.
            let is_owner = |it: &FolderEntry| {
                extension_of(&it.path) == "sc"
                    && (it.path.file_stem()).is_some_and(|stem| stem.eq_ignore_ascii_case(name))
            };
            if name.as_encoded_bytes().starts_with(b".") {
                continue;
            } else if !is_folder {
                if self.is_script(path) {
                    self.add(path.clone(), root, project);
                }
            } else if depth < MAX_FOLDER_DEPTH && !entries.iter().any(is_owner) {
                if path.join(FILE_NAME).exists() {
                    let own = Project::in_folder(self.inputs, path)?;
                    self.add_project(path, root, &own, depth + 1)?;
                } else {
                    self.search(path, root, project, depth + 1)?;
                }
            }
        }
        Ok(())
    }

    /// Most .txt files in a mod are read-me files and includes.
    fn is_script(&self, path: &Path) -> bool {
        match extension_of(path).as_str() {
            "sc" => true,
            "txt" => self.inputs.read(path).is_ok_and(|bytes| {
                let file = SourceFile::new(path.to_owned(), bytes);
                file.text()
                    .split(|byte| b"\r\n".contains(byte))
                    .any(|line| {
                        let start = line.trim_ascii_start().get(..6);
                        start.is_some_and(|it| it.eq_ignore_ascii_case(b"{$CLEO"))
                    })
            }),
            _ => false,
        }
    }
}

/// Does every job, whatever the earlier ones gave. `work` returns the warnings of one that succeeds.
pub(super) fn run_all(
    jobs: &[Job],
    mut work: impl FnMut(&Job) -> Result<Remarks, Report>,
) -> Status {
    let started = Instant::now();
    let bar = ProgressBar::with_draw_target(Some(jobs.len() as u64), ProgressDrawTarget::hidden());
    let (mut status, mut failed) = (Status::Done, 0);
    for job in jobs {
        let is_human = job.format.unwrap_or_default() == MessageFormat::Human;
        if is_human && bar.is_hidden() && started.elapsed() > PROGRESS_DELAY {
            bar.set_draw_target(ProgressDrawTarget::stderr());
        }
        let (console, outcome) = (Console::new(job.format), work(job));
        let outcome = bar.suspend(|| {
            console.conclude(outcome.map(
                |Remarks {
                     warnings,
                     notes,
                     written,
                 }| {
                    warnings.iter().for_each(|it| console.report(it));
                    let place = format!("{}: ", job.source.display());
                    let place = if jobs.len() > 1 { &place } else { "" };
                    (notes.iter()).for_each(|note| console.say(&format!("note: {place}{note}")));
                    written.iter().for_each(|path| console.confirm(path));
                },
            ))
        });
        bar.inc(1);
        failed += usize::from(outcome != Status::Done);
        status = status.max(outcome);
    }
    bar.finish_and_clear();
    if let [first, _, ..] = jobs {
        Console::new(first.format).say(&match failed {
            0 => format!("{} scripts, no errors", jobs.len()),
            _ => format!("{failed} of {} scripts failed", jobs.len()),
        });
    }
    status
}

/// What a job that succeeded has to say.
pub(super) struct Remarks {
    pub warnings: Vec<Report>,
    pub notes: Vec<String>,
    pub written: Vec<PathBuf>,
}
