//! What the port may use beside the target's own commands: plugins, and the library of stand-ins.

use std::path::Path;

use scmc_dialects::Dialect;
use scmc_ir::{Diagnostic, MemoryFiles, Program, ProgramKind};
use scmc_port::Rules;

use crate::Report;

pub(super) fn provide(
    rules: &mut Rules,
    plugins: &[String],
    program: &Program,
    to: &Dialect,
) -> Result<(), Report> {
    for name in plugins {
        if let Err(known) = rules.allow_plugin(name) {
            let report = Report::usage(format!("scmc knows no plugin `{name}` for {}", to.title()));
            return Err(report.with_help(match &known[..] {
                [] => "--to-commands adds a plugin's table".to_owned(),
                _ => format!("it knows {}; --to-commands adds others", known.join(", ")),
            }));
        }
    }
    rules.choose_stand_ins(program, &|text| lower(text, program.kind, to));
    Ok(())
}

/// Whether the port of a CLEO script would have one for the command.
pub(crate) fn has_stand_in(rules: Rules, command: &str, to: &Dialect) -> bool {
    rules.has_stand_in(command, &|text| lower(text, ProgramKind::Cleo, to))
}

/// The library's functions, if they build for the target.
fn lower(text: &str, kind: ProgramKind, to: &Dialect) -> Option<Program> {
    let mut dialect = to.clone();
    if kind == ProgramKind::Main {
        dialect.set_cleo(None).ok()?;
    }
    let options = scmc_sanny::Options {
        kind: Some(kind),
        keep_comments: true,
        ..Default::default()
    };
    let path = Path::new("stand-in.txt");
    let files = MemoryFiles::default().with(path, text);
    let lowered = scmc_sanny::lower(path, &files, &mut dialect, &options);
    let is_sound = |diagnostics: &[Diagnostic]| !diagnostics.iter().any(Diagnostic::is_error);
    let builds = is_sound(&lowered.diagnostics)
        && is_sound(&scmc_scm::build(&lowered.program, &dialect, &Default::default()).1);
    builds.then_some(lowered.program)
}
