//! `scmc gta3sc`: gta3sc's command line, translated onto the same pipeline.

mod arguments;
mod config;
mod messages;

use std::ffi::OsString;
use std::fmt::Write;
use std::path::Path;

use clap::Args;
use scmc_dialects::{Dialect, GroupKind, IdeKind};

use super::console::{Status, print};
use super::inputs::Inputs;
use super::output::write_image;
use crate::pipeline::{Frontend, Pipeline};
use crate::project::disk::extension_of;
use crate::project::models::{DEFAULT_LIST, DataFolder};
use crate::project::target::game_named;
use crate::{Cleo, Kind, Options, Report, Syntax};
use arguments::{Action, Settings, lacking};
use config::{Config, config_folder};

#[derive(Args)]
#[command(disable_help_flag = true)]
pub(super) struct Arguments {
    /// `scmc gta3sc --help` lists them
    #[arg(value_name = "ARGUMENTS", allow_hyphen_values = true)]
    pub words: Vec<OsString>,
}

/// Like gta3sc, exits with 1 for wrong usage too.
pub(super) fn run(words: &[OsString]) -> Status {
    let mut settings = Settings::new();
    let outcome = settings.read(words);
    let is_json = settings.json;
    match outcome.and_then(|()| perform(settings)) {
        Ok(()) => Status::Done,
        Err(report) => {
            messages::print(&report, is_json);
            Status::Errors
        }
    }
}

fn perform(mut settings: Settings) -> Result<(), Report> {
    match settings.action {
        Some(Action::Help) => return print(include_str!("help.txt")),
        Some(Action::Version) => {
            return print(concat!("gta3sc (scmc ", env!("CARGO_PKG_VERSION"), ")\n"));
        }
        Some(Action::ConfigPath) => return print(config_folder().to_string_lossy().as_bytes()),
        _ => {}
    }
    let input = (settings.input.take()).ok_or_else(|| Report::usage("no input file is named"))?;
    let config = settings.config.ok_or_else(|| {
        Report::usage("no game is chosen").with_help("add --config=gta3, gtavc or gtasa")
    })?;
    match (settings.action, extension_of(&input).as_str()) {
        (Some(Action::Models), _) => list_models(&input, config, &settings),
        (Some(Action::Compile), _) | (None, "sc") => compile(&input, config, settings),
        (Some(Action::Decompile), _) | (None, "scm" | "scc" | "cs" | "cm") => Err(lacking(
            "decompile action",
            "`scmc disasm` lists a compiled script",
        )),
        _ => Err(
            Report::usage("the input's extension does not say what to do")
                .with_help("put `compile` before the other arguments"),
        ),
    }
}

fn compile(input: &Path, config: &Config, settings: Settings) -> Result<(), Report> {
    check_guesser(&settings)?;
    let game = config.dialect_id(&settings);
    let options = Options {
        syntax: Some(Syntax::Gta3script),
        kind: Some(kind(&settings)?),
        cleo: (!settings.strictness.cleo).then_some(Cleo::None),
        commands: config.tables(&settings),
        defines: settings.defines,
        pedantic: settings.pedantic,
        deny_warnings: settings.warnings_are_errors,
        ..Options::for_game(game)
    };
    let inputs = Inputs::default();
    let mut pipeline = Pipeline::new(input, &inputs, &options)?;
    settings.machine.apply(&mut pipeline.dialect)?;
    if let Some(folder) = &settings.data_dir {
        let level_file = settings.level_file.as_deref();
        DataFolder::open(&inputs, folder)?.load(&mut pipeline.dialect, level_file)?;
    }
    if let Frontend::Gta3script(frontend) = &mut pipeline.frontend {
        frontend.strict = Some(settings.strictness);
        if settings.warns_of_expected_vars {
            frontend.expected_vars = settings.expected_vars;
        }
    }
    // Its options cannot switch a lint off, and -Werror would fail sources that gta3sc builds.
    pipeline.lints = false;
    pipeline.backend = settings.backend;
    pipeline.fits_variables = false;
    pipeline.tolerated = (!settings.pedantic_errors).then_some(scmc_ir::codes::EXTENSION);

    let built = pipeline.run(&inputs)?;
    messages::print(built.warnings(), settings.json);
    if !settings.syntax_only {
        let path = (settings.output).unwrap_or_else(|| input.with_extension(built.extension()));
        messages::print(&write_image(&path, &built.image, &inputs)?, settings.json);
    }
    // The process is about to end, and freeing a whole game's IR takes milliseconds.
    std::mem::forget(built);
    Ok(())
}

fn kind(settings: &Settings) -> Result<Kind, Report> {
    match (settings.is_custom_script, settings.is_mission) {
        (true, true) => Ok(Kind::Mission),
        (true, false) => Ok(Kind::Cleo),
        (false, false) => Ok(Kind::Main),
        (false, true) if settings.backend.headerless => Ok(Kind::Mission),
        (false, true) => Err(lacking("-fmission-script with a header", "use --cm")),
    }
}

fn check_guesser(settings: &Settings) -> Result<(), Report> {
    let strict = &settings.strictness;
    let guessed = [
        (strict.switch, "-fswitch"),
        (strict.arrays, "-farrays"),
        (strict.constants, "-fconst"),
        (strict.streamed_scripts, "-fstreamed-scripts"),
        (strict.skip_cutscene, "-fskip-cutscene"),
    ];
    match guessed
        .iter()
        .find(|(is_on, _)| *is_on && !settings.guesser)
    {
        Some((_, option)) => Err(Report::usage(format!(
            "{option} is on, and needs --guesser"
        ))),
        None => Ok(()),
    }
}

/// `query-models default|level|all`, from which the editor extension completes model names.
fn list_models(which: &Path, config: &Config, settings: &Settings) -> Result<(), Report> {
    fn models(dialect: &Dialect) -> std::collections::BTreeMap<String, i32> {
        (dialect.constants())
            .filter(|it| dialect.group(it.group).kind == GroupKind::DefaultModels)
            .map(|it| (it.name.to_owned(), it.value))
            .collect()
    }
    let (inputs, mut dialect) = (Inputs::default(), game_named(config.game)?);
    let folder = settings
        .data_dir
        .as_ref()
        .map(|it| DataFolder::open(&inputs, it));
    let folder = folder.transpose()?;
    if let Some(folder) = &folder {
        folder.load_list(&mut dialect, DEFAULT_LIST, IdeKind::Default)?;
    }
    let default = models(&dialect);
    // A level model keeps its number only when it is loaded as a default one.
    let list = (settings.level_file.clone()).or(dialect.level_file().map(str::to_owned));
    if let (Some(folder), Some(list)) = (&folder, list) {
        folder.load_list(&mut dialect, &list, IdeKind::Default)?;
    }
    let mut level = models(&dialect);
    level.retain(|name, _| !default.contains_key(name));

    let mut out = String::new();
    for (section, models) in [("default", default), ("level", level)] {
        if which == Path::new(section) || which == Path::new("all") {
            let _ = writeln!(out, "={}", section.to_ascii_uppercase());
            for (name, number) in models {
                let _ = writeln!(out, "{} {number}", crate::report::printable(&name));
            }
        }
    }
    print(out)
}
