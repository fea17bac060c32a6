//! `scmc fmt`

use std::collections::BTreeSet;
use std::path::{Path, PathBuf};

use clap::Args;
use scmc_ir::{Diagnostic, Files, SourceFile, SourceMap, Span};

use super::Flags;
use super::batch::{self, Destination, Job, MAX_FOLDER_DEPTH};
use super::console::{Console, Status};
use super::inputs::Inputs;
use super::output::{is_stdout, write_file};
use crate::pipeline::choose_syntax;
use crate::project::disk::{extension_of, identity, on_disk, read_named};
use crate::project::wildcards;
use crate::{DiskFiles, FormatOptions, Indent, Options, Report, Syntax, codes};

const EXAMPLES: &str = "\
Examples:
  scmc fmt mod.txt           tidy one file, in place
  scmc fmt mymod             every script in a folder, with the files that it includes
  scmc fmt --check           fail if a file of the project in this folder is not tidy
  scmc fmt main.sc -o -      print the result, and leave the file alone";

/// The files that lie beside a mod's sources. Their text can pass for a script, and other blanks
/// would break them.
const OTHER_EXTENSIONS: [&str; 11] = [
    "yaml", "yml", "ini", "fxt", "cfg", "dat", "ide", "ipl", "json", "xml", "md",
];

#[derive(Args)]
#[command(after_help = EXAMPLES)]
pub(super) struct Arguments {
    /// Files, or folders of scripts; the project of scmc.yaml when absent
    #[arg(value_name = "SOURCE")]
    sources: Vec<PathBuf>,

    /// Write nothing, and fail if a file would change
    #[arg(long, conflicts_with = "output")]
    check: bool,

    /// A file, a folder, or - for standard output; the source itself when absent
    #[arg(short, long, value_name = "OUT")]
    output: Option<PathBuf>,

    /// One step of indentation: a number of spaces, or tab
    #[arg(long, value_name = "2..8|tab", default_value = "4")]
    indent: Indent,

    #[command(flatten)]
    flags: Flags,
}

struct Source {
    path: PathBuf,
    /// Its path below a folder of outputs.
    relative: PathBuf,
    options: Options,
    console: Console,
}

pub(super) fn run(arguments: &Arguments) -> Status {
    let console = Console::new(arguments.flags.message_format);
    let sources = match find_sources(arguments) {
        Ok(sources) => sources,
        Err(report) => return console.conclude(Err(report)),
    };
    let is_several = sources.len() > 1;
    if is_several && arguments.output.as_deref().is_some_and(is_stdout) {
        let message = format!("{} files cannot share standard output", sources.len());
        return console.conclude(Err(
            Report::usage(message).with_help("name a folder with -o")
        ));
    }
    let destination = (arguments.output.clone()).map(|path| Destination::new(path, is_several));
    // A file may replace itself, but not another source or an earlier output.
    let protected = Inputs::default();
    sources.iter().for_each(|it| protected.note(&it.path));

    let (mut status, mut changed, mut failed) = (Status::Done, 0, 0);
    for source in &sources {
        let output = match &destination {
            Some(Destination::File(path)) => path.clone(),
            Some(Destination::Folder(folder)) => folder.join(&source.relative),
            None => source.path.clone(),
        };
        let outcome = tidy(source, &output, arguments, &protected);
        changed += usize::from(matches!(outcome, Ok(true)));
        failed += usize::from(outcome.is_err());
        status = status.max(source.console.conclude(outcome.map(drop)));
    }
    if is_several {
        let count = sources.len();
        console.say(&match (arguments.check, failed) {
            (true, 0) => format!("all {count} files are tidy"),
            (true, _) => format!("{failed} of {count} files are not tidy"),
            (false, 0) => format!("{changed} of {count} files changed"),
            (false, _) => format!("{changed} of {count} files changed, {failed} failed"),
        });
    }
    status
}

/// Whether the text has changed.
fn tidy(
    source: &Source,
    output: &Path,
    arguments: &Arguments,
    protected: &Inputs,
) -> Result<bool, Report> {
    let (path, saved) = read_named(&DiskFiles, &source.path)?;
    let style = FormatOptions {
        indent: arguments.indent,
    };
    let tidy = crate::format(&path, &saved, &source.options, &style)?;
    let has_changed = tidy != saved;
    if arguments.check && has_changed {
        return Err(untidy(path, saved, tidy));
    }
    if is_stdout(output) || identity(output) != identity(&path) {
        write_file(output, &tidy, protected)?;
        protected.note(output);
    } else if has_changed {
        write_file(output, &tidy, &Inputs::default())?;
    }
    Ok(has_changed)
}

/// Points at the first line that would change.
fn untidy(path: PathBuf, saved: Vec<u8>, tidy: Vec<u8>) -> Report {
    let tidy = SourceFile::new(path.clone(), tidy);
    let source = SourceFile::new(path, saved);
    let text_of = |file: &SourceFile, line| file.text()[file.line_range(line)].to_vec();
    let lines = 0..=source.line_of(source.text().len() as u32);
    let changed: Vec<usize> = lines
        .filter(|&line| text_of(&source, line) != text_of(&tidy, line))
        .collect();
    let message = match changed.len() {
        0 | 1 => "the blanks of this line are not tidy".to_owned(),
        count => format!("the blanks of {count} lines are not tidy, from this one on"),
    };
    let range = source.line_range(changed.first().copied().unwrap_or_default());
    let mut sources = SourceMap::default();
    let span = Span::new(sources.push(source), range);
    let error = Diagnostic::error(codes::NOT_TIDY, span, message);
    Report::new(sources, vec![error.with_help("`scmc fmt` tidies the file")])
}

/// A named file stands for itself, and a folder for its scripts and those of their parts that lie
/// inside it.
fn find_sources(arguments: &Arguments) -> Result<Vec<Source>, Report> {
    let mut named = wildcards::expand(&DiskFiles, &arguments.sources)?;
    let jobs = batch::plan(&named, &arguments.flags, &Inputs::default())?;
    let is_other = |job: &&Job| OTHER_EXTENSIONS.contains(&extension_of(&job.source).as_str());
    if arguments.flags.options.syntax.is_none()
        && let Some(other) = jobs.iter().find(is_other)
    {
        let message = format!("{} is not a script", other.source.display());
        return Err(Report::usage(message).with_help(
            "name its folder, and scmc finds the scripts; or add --syntax if it is one",
        ));
    }
    if named.is_empty() {
        named.push(PathBuf::from("."));
    }
    let folders = named.iter().filter(|it| it.is_dir());
    let folders: Vec<PathBuf> = folders.map(|it| identity(it)).collect();
    let below_a_folder = |path: &Path| {
        let path = identity(path);
        let below = folders.iter().find_map(|it| path.strip_prefix(it).ok());
        below.map(Path::to_owned)
    };

    let mut seen = BTreeSet::new();
    let mut sources = Vec::new();
    for job in jobs {
        let mut add = |path: PathBuf, relative: PathBuf, syntax: Option<Syntax>| {
            if seen.insert(identity(&path)) {
                let mut options = job.options.clone();
                options.syntax = syntax;
                sources.push(Source {
                    path,
                    relative,
                    options,
                    console: Console::new(job.format),
                });
            }
        };
        let Some(relative) = below_a_folder(&job.source) else {
            add(job.source.clone(), job.relative.clone(), job.options.syntax);
            continue;
        };
        let syntax = syntax_of(&job);
        add(job.source.clone(), relative, syntax);
        for part in parts_of(&job, syntax) {
            if let Some(relative) = below_a_folder(&part) {
                add(part, relative, syntax);
            }
        }
    }
    Ok(sources)
}

/// If there is none, formatting the file will say why.
fn syntax_of(job: &Job) -> Option<Syntax> {
    let (path, saved) = read_named(&DiskFiles, &job.source).ok()?;
    choose_syntax(&SourceFile::new(path, saved), &job.options).ok()
}

fn parts_of(job: &Job, syntax: Option<Syntax>) -> Vec<PathBuf> {
    match syntax {
        Some(Syntax::Gta3script) => scripts_below(&on_disk(&job.source.with_extension("")), 0),
        Some(Syntax::Sanny) => {
            let options = scmc_sanny::Options {
                include_folders: job.options.include.clone(),
                defines: job.options.defined_names(),
                ..Default::default()
            };
            scmc_sanny::source_paths(&job.source, &DiskFiles, &options)
        }
        _ => Vec::new(),
    }
}

fn scripts_below(folder: &Path, depth: usize) -> Vec<PathBuf> {
    let mut scripts = Vec::new();
    for entry in DiskFiles.list(folder).unwrap_or_default() {
        if entry.is_folder && depth < MAX_FOLDER_DEPTH {
            scripts.extend(scripts_below(&entry.path, depth + 1));
        } else if !entry.is_folder && extension_of(&entry.path) == "sc" {
            scripts.push(entry.path);
        }
    }
    scripts
}
