//! From the editor's launch configuration to a run that is ready to start.

use std::path::{Path, PathBuf};

use scmc_ir::SourceMap;
use serde::Deserialize;

use crate::project::disk::{extension_of, folder_of, identity, on_disk};
use crate::project::file::FILE_NAME;
use crate::project::options::Flags;
use crate::project::owner::owner_of;
use crate::run::{LineStarts, Session, line_starts, project_around, script_of_scenario};
use crate::{DiskFiles, Options, Report, RunOptions};

/// Clients add keys of their own.
#[derive(Default, Deserialize)]
#[serde(default, rename_all = "camelCase")]
pub(super) struct LaunchArguments {
    /// Any source of a project, its folder, or one of its scenarios.
    program: String,
    scenario: String,
    /// Where relative paths start.
    cwd: String,
    stop_on_entry: bool,
    no_debug: bool,
    frames: Option<u32>,
    seed: Option<u64>,
    #[serde(flatten)]
    target: Target,
    /// The editor's settings, for a script that names no game.
    defaults: Target,
}

#[derive(Default, Deserialize)]
#[serde(default)]
struct Target {
    game: String,
    mode: String,
    commands: Vec<String>,
}

pub(super) struct Launch {
    pub session: Session,
    pub line_starts: LineStarts,
    /// The [`identity`] of each source.
    pub identities: Vec<PathBuf>,
    pub stops_on_entry: bool,
    /// Nothing stops the run.
    pub is_plain_run: bool,
}

impl Launch {
    pub fn new(arguments: LaunchArguments) -> Result<Self, Report> {
        let session = arguments.load()?;
        session.require_gta("scmc dap")?;
        if !session.scripts.compiled().any(|(file, _)| file.is_none()) {
            return Err(Report::usage("a compiled script has no lines to debug")
                .with_help("launch its source; `scmc decompile` makes one"));
        }
        let sources = session.scripts.sources.iter();
        Ok(Self {
            identities: sources.map(|(_, file)| identity(&file.path)).collect(),
            line_starts: line_starts(&session.scripts),
            stops_on_entry: arguments.stop_on_entry,
            is_plain_run: arguments.no_debug,
            session,
        })
    }
}

fn given(text: &str) -> Option<&str> {
    Some(text).filter(|it| !it.is_empty())
}

impl LaunchArguments {
    /// Absolute, since a client finds a stack frame's file by it.
    fn path(&self, written: &str) -> Option<PathBuf> {
        let path = Path::new(&self.cwd).join(given(written)?.replace('\\', "/"));
        Some(on_disk(&std::path::absolute(&path).unwrap_or(path)))
    }

    fn load(&self) -> Result<Session, Report> {
        let is_scenario = |path: &Path| matches!(extension_of(path).as_str(), "yaml" | "yml");
        let (program, scenario) = match (self.path(&self.program), self.path(&self.scenario)) {
            (Some(file), scenario) if file.ends_with(FILE_NAME) => {
                (Some(folder_of(&file).to_owned()), scenario)
            }
            (Some(scenario), None) if is_scenario(&scenario) => (None, Some(scenario)),
            named => named,
        };
        let run_options = RunOptions {
            // As in the game, only the user ends a script that has no scenario.
            frames: self.frames.or(scenario.is_none().then_some(u32::MAX)),
            seed: self.seed,
            scenario,
        };
        let program = match (program, &run_options.scenario) {
            (Some(folder), None) if folder.is_dir() => only_source(&folder)?,
            (Some(file), _) if !file.is_dir() => file,
            (_, Some(scenario)) => script_of_scenario(&DiskFiles, scenario)?,
            (_, None) => return Err(Report::usage("the configuration names no `program`")),
        };
        self.load_project_of(&program, &run_options)
    }

    /// The user may press F5 in a mission or an included file, which do not build alone.
    fn load_project_of(&self, file: &Path, run_options: &RunOptions) -> Result<Session, Report> {
        let wanted = identity(file);
        let holds_it =
            |sources: &SourceMap| sources.iter().any(|(_, it)| identity(&it.path) == wanted);
        let mut mains = project_around(&DiskFiles, folder_of(file))?.sources();
        if mains.iter().any(|it| identity(it) == wanted) {
            return self.load_main(file, run_options);
        }
        mains.retain(|it| it.is_file());
        let folders = file.ancestors().skip(1);
        mains.extend(folders.filter_map(|it| owner_of(&DiskFiles, it)));
        for main in mains {
            match self.load_main(&main, run_options) {
                Ok(session) if holds_it(&session.scripts.sources) => return Ok(session),
                Err(report) if holds_it(report.sources()) => return Err(report),
                _ => {}
            }
        }
        self.load_main(file, run_options)
    }

    fn load_main(&self, main: &Path, run_options: &RunOptions) -> Result<Session, Report> {
        let project = project_around(&DiskFiles, folder_of(main))?;
        let load = |target: &Target| {
            let options = project.under(&self.flags_of(target)).options;
            Session::load(main, &DiskFiles, &options, run_options)
        };
        let Options { game, mode, .. } = project.under(&self.flags_of(&self.target)).options;
        match load(&self.target) {
            // Only the compiler can tell whether the source names its game.
            Err(report) if report.is_usage() && game.is_none() && mode.is_none() => {
                load(&self.defaults)
            }
            outcome => outcome,
        }
    }

    fn flags_of(&self, target: &Target) -> Flags {
        let options = Options {
            game: given(&target.game).map(str::to_owned),
            mode: given(&target.mode).map(str::to_owned),
            commands: target
                .commands
                .iter()
                .filter_map(|it| self.path(it))
                .collect(),
            ..Options::default()
        };
        Flags {
            options,
            ..Flags::default()
        }
    }
}

fn only_source(folder: &Path) -> Result<PathBuf, Report> {
    match &project_around(&DiskFiles, folder)?.sources()[..] {
        [source] if !source.is_dir() => Ok(source.clone()),
        _ => Err(Report::usage(format!(
            "{} has no scmc.yaml with one source; name the script as `program`",
            folder.display()
        ))),
    }
}
