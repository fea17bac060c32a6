//! `scmc size`

use std::fmt::Write;
use std::path::PathBuf;

use clap::Args;
use scmc_scm::usage::{Usage, measure};

use super::Flags;
use super::console::{Status, print};
use crate::pipeline::Pipeline;
use crate::pipeline::binary_input::CompiledFile;
use crate::project::disk::{extension_of, read_named};
use crate::report::printable;
use crate::{Kind, Report, codes};

const BAR_WIDTH: u64 = 30;

#[derive(Args)]
#[command(after_help = "Examples:\n  scmc size main.sc --game vc\n  scmc size main.scm")]
pub(super) struct Arguments {
    /// A project's main file, or a compiled script
    #[arg(value_name = "SOURCE|BINARY")]
    input: PathBuf,

    #[command(flatten)]
    flags: Flags,
}

pub(super) fn run(arguments: &Arguments) -> Status {
    (arguments.flags).run_beside(&arguments.input, |options, inputs, console| {
        let (path, bytes) = read_named(inputs, &arguments.input)?;
        let is_compiled =
            ["scm", "cs", "cm", "s", "csa", "csi"].contains(&extension_of(&path).as_str());
        let (rows, dialect) = if is_compiled
            || crate::pipeline::is_binary(&scmc_ir::SourceFile::new(path.clone(), bytes))
        {
            let input = CompiledFile::open(&path, inputs, options)?;
            crate::pipeline::backend::require_gta(&input.dialect, "scmc size")?;
            input.note.iter().for_each(|note| console.say(note));
            let is_mission = options
                .kind
                .map_or(extension_of(&path) == "cm", |it| it == Kind::Mission);
            let rows = measure(
                &input.main,
                input.script_img.as_deref(),
                &input.dialect,
                is_mission,
                &[],
            );
            (rows.map_err(|fault| input.failure(fault))?, input.dialect)
        } else {
            let mut pipeline = Pipeline::new(&path, inputs, options)?;
            crate::pipeline::backend::require_gta(&pipeline.dialect, "scmc size")?;
            // A project that has outgrown the game is the one that most needs measuring.
            let dialect = pipeline.dialect.clone();
            let limits = pipeline.dialect.limits_mut();
            (
                limits.main_size,
                limits.mission_size,
                limits.missions,
                limits.models,
            ) = (None, None, None, None);
            let built = pipeline.run(inputs)?;
            console.report(built.warnings());
            let (program, mut extended) = (&built.program, built.dialect.clone());
            *extended.limits_mut() = *dialect.limits();
            let missions = program
                .scripts
                .as_slice()
                .iter()
                .filter_map(|it| match it.kind {
                    scmc_ir::ScriptKind::Mission { number, .. } => {
                        Some((number, program.symbols.show(it.name).into_owned()))
                    }
                    _ => None,
                });
            let is_mission = program.kind == scmc_ir::ProgramKind::CleoMission;
            let rows = measure(
                built.bytecode(),
                built.script_img(),
                &extended,
                is_mission,
                &missions.collect::<Vec<_>>(),
            );
            (
                rows.map_err(|error| Report::error(codes::BAD_BINARY, error.to_string()))?,
                dialect,
            )
        };
        print(table(&rows, dialect.title()))
    })
}

fn table(rows: &[Usage], title: &str) -> String {
    let names: Vec<String> = rows.iter().map(|it| printable(&it.name)).collect();
    let width = names.iter().map(|it| it.chars().count()).max().unwrap_or(0);
    let mut text = format!("{title}\n");
    for (row, name) in rows.iter().zip(names) {
        let (used, unit) = (u64::from(row.used), row.unit);
        _ = match row.limit.map(u64::from).filter(|&it| it > 0) {
            Some(limit) => {
                let filled = (used * BAR_WIDTH).div_ceil(limit).min(BAR_WIDTH);
                let bar = "█".repeat(filled as usize) + &"░".repeat((BAR_WIDTH - filled) as usize);
                let excess = if used > limit {
                    format!(", {} too many", used - limit)
                } else {
                    String::new()
                };
                writeln!(
                    text,
                    "{name:width$}  {bar} {:3}%  {used:7} of {limit} {unit}{excess}",
                    used * 100 / limit
                )
            }
            None => writeln!(
                text,
                "{name:width$}  {:1$}  {used:7} {unit}",
                "",
                BAR_WIDTH as usize + 5
            ),
        };
    }
    text
}
