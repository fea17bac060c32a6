//! The extension of the compiled file, by which CLEO decides whether to load it.

use scmc_dialects::{CleoKind, Dialect};
use scmc_ir::{Diagnostic, Program, ProgramKind, Span, pins};

use crate::codes;

/// The one that the source asks for. It must not be able to name another folder.
fn asked(program: &Program) -> Option<&str> {
    let name = &program.symbols[program.pins.extension?];
    str::from_utf8(name)
        .ok()
        .filter(|_| pins::is_extension(name))
}

/// `.cs` is how most sources say "a CLEO script", so it gives way to what the game's CLEO loads.
fn gives_way(name: &str, dialect: &Dialect) -> bool {
    name.eq_ignore_ascii_case("cs") && dialect.cleo_kind().never_loads(name)
}

/// Without the dot.
pub fn extension<'p>(program: &'p Program, dialect: &Dialect) -> &'p str {
    let asked = asked(program).filter(|name| !gives_way(name, dialect));
    asked.unwrap_or(match program.kind {
        ProgramKind::Main => "scm",
        ProgramKind::Cleo => dialect.cleo_kind().script_extension(),
        ProgramKind::CleoMission => "cm",
    })
}

/// Warns of a script that the game's CLEO will pass over. `chosen` is the extension of an output that
/// the user named. Android's scripts are often built for the PC game, so that gets no warning.
pub fn check_extension(
    program: &Program,
    dialect: &Dialect,
    chosen: Option<&str>,
) -> Option<Diagnostic> {
    let kind = dialect.cleo_kind();
    let name = chosen.or(asked(program));
    let name = name.unwrap_or_else(|| extension(program, dialect));
    if kind != CleoKind::Portable || !kind.never_loads(name) {
        return None;
    }
    let mut message = format!("CLEO for {} never loads a .{name} file", dialect.title());
    if chosen.is_none() && gives_way(name, dialect) {
        message += ", so this script is a .csa";
    }
    let warning = Diagnostic::warning(codes::NEVER_LOADED, Span::NONE, message);
    Some(warning.with_help("it starts a .csa by itself, and a .csi from its menu"))
}
