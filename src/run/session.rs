//! A run that is ready to start: its scripts are compiled, and its scenario is read.

use std::path::{Path, PathBuf};

use scmc_dialects::{Dialect, DialectError};
use scmc_ir::{Files, find_path};
use scmc_vm::scm::{Place, Refusal, Setup, Watcher};
use scmc_vm::{Observer, Outcome, Scenario};

use super::diagnosis::Diagnosis;
use super::loaded::Loaded;
use super::unlisted::add_unlisted_opcodes;
use super::{Run, RunOptions, Scripts, codes};
use crate::pipeline::backend::{self, Backend, Job};
use crate::project::disk::{extension_of, folder_of, read_named};
use crate::report::Levels;
use crate::{Options, Report};

const DEFAULT_FRAMES: u32 = 10_000;
/// A file of the scenario with one of these is compiled, unless the script asks for it by that name.
const SOURCE_EXTENSIONS: [&str; 3] = ["sc", "txt", "ir"];

/// A scenario as it is on the disk. The default stands for none.
#[derive(Default)]
pub(super) struct ScenarioFile {
    pub path: PathBuf,
    pub bytes: Vec<u8>,
}

impl ScenarioFile {
    pub fn read(files: &dyn Files, path: &Path) -> Result<(Self, Scenario), Report> {
        let (path, bytes) = read_named(files, path)?;
        let file = Self { path, bytes };
        let scenario = Scenario::read(&file.bytes).map_err(|error| file.refuse(error))?;
        Ok((file, scenario))
    }

    /// A path that the scenario gives.
    pub fn beside(&self, files: &dyn Files, written: &str) -> PathBuf {
        let folder = folder_of(&self.path);
        find_path(files, folder, written).unwrap_or_else(|| folder.join(written))
    }

    fn refuse(&self, error: DialectError) -> Report {
        Report::in_table(
            codes::BAD_SCENARIO,
            self.path.clone(),
            self.bytes.clone(),
            error,
        )
    }
}

pub(crate) struct Session {
    pub scripts: Scripts,
    dialect: Dialect,
    machine: Box<dyn Backend>,
    scenario: Scenario,
    scenario_file: ScenarioFile,
    frames: Option<u32>,
    levels: Levels,
}

impl Session {
    pub fn load(
        entry: &Path,
        files: &dyn Files,
        options: &Options,
        run_options: &RunOptions,
    ) -> Result<Self, Report> {
        let (scenario_file, mut scenario) = match &run_options.scenario {
            Some(path) => ScenarioFile::read(files, path)?,
            None => Default::default(),
        };
        scenario.seed = run_options.seed.unwrap_or(scenario.seed);

        let mut main = Loaded::entry(entry, files, options)?;
        let others = load_others(
            &scenario,
            &scenario_file,
            files,
            &main.options_for_others(options),
        )?;
        let mut dialect = main.dialect(files, options)?;
        (scenario.resolve_names(&dialect))
            .and_then(|()| scenario.resolve_missions(&|name| main.mission_named(name)))
            .map_err(|error| scenario_file.refuse(error))?;
        let machine = match main.machine.take() {
            Some(machine) => machine,
            None => backend::load(&dialect, files, options)?,
        };
        let scripts = Scripts::new(main, others);
        add_unlisted_opcodes(&mut dialect, &scripts);
        Ok(Self {
            scripts,
            frames: run_options.frames.or(scenario.frames()),
            levels: options.levels()?,
            dialect,
            machine,
            scenario,
            scenario_file,
        })
    }

    pub fn run(&self, observer: Observer<'_>) -> Result<Run, Report> {
        self.start(|job| self.machine.run(job, &mut |event| observer(event)))
    }

    /// `what` is the option or the command that needs it, for the machines that have no watcher.
    pub fn watch(&self, what: &str, watcher: &mut dyn Watcher) -> Result<Run, Report> {
        self.require_gta(what)?;
        self.start(|job| scmc_vm::scm::watch(job.setup, job.scenario, job.frames, watcher))
    }

    pub fn require_gta(&self, what: &str) -> Result<(), Report> {
        backend::require_gta(&self.dialect, what)
    }

    fn start(
        &self,
        run: impl FnOnce(Job<'_>) -> Result<Outcome<Place>, Refusal>,
    ) -> Result<Run, Report> {
        let main = self.scripts.main();
        let named: Vec<(&str, &[u8])> = (self.scenario.files.keys().zip(self.scripts.others()))
            .map(|(name, file)| (name.as_str(), file.bytes.as_slice()))
            .collect();
        let setup = Setup {
            dialect: &self.dialect,
            bytecode: &main.bytes,
            script_img: main.script_img.as_deref(),
            extension: &main.extension,
            files: &named,
            variable_named: &|name| main.variable_named(name),
        };
        let job = Job {
            setup,
            scenario: &self.scenario,
            frames: self.frames.unwrap_or(DEFAULT_FRAMES),
        };
        match run(job) {
            Ok(outcome) => self.conclude(&outcome),
            Err(Refusal::Binary(error)) => Err(main.undecodable(error)),
            Err(Refusal::Scenario(error)) => Err(self.scenario_file.refuse(error)),
        }
    }

    fn conclude(&self, outcome: &Outcome<Place>) -> Result<Run, Report> {
        let report = Diagnosis::new(&self.scripts, &self.scenario_file).report(outcome);
        let report = report.with_levels(&self.levels);
        if report.has_errors() {
            return Err(report);
        }
        let has_ended = outcome.scripts_left == 0;
        let has_used_default = self.frames.is_none() && outcome.frames == DEFAULT_FRAMES;
        Ok(Run {
            frames: outcome.frames,
            has_ended,
            instructions: outcome.instructions,
            code_run: outcome.code_run,
            code_size: outcome.code_size,
            warnings: report,
            is_cut_by_default: !has_ended && has_used_default,
        })
    }
}

/// The files that the scenario lets the script load, in the order of their names.
fn load_others(
    scenario: &Scenario,
    scenario_file: &ScenarioFile,
    files: &dyn Files,
    options: &Options,
) -> Result<Vec<Loaded>, Report> {
    let load = |(name, written): (&String, &String)| {
        if written.is_empty() {
            let scenario = scenario_file.path.display();
            let message = format!("{scenario}: `files` has no path after `{name}:`");
            return Err(Report::error(codes::BAD_SCENARIO, message));
        }
        let (path, bytes) = read_named(files, &scenario_file.beside(files, written))?;
        let extension = extension_of(&path);
        if SOURCE_EXTENSIONS.contains(&extension.as_str())
            && extension != extension_of(Path::new(name))
        {
            Loaded::compiled(path, bytes, files, options, Some(crate::Kind::Cleo))
        } else {
            Ok(Loaded::binary(path, bytes))
        }
    };
    scenario.files.iter().map(load).collect()
}
