//! IR to GTA3script.
//!
//! Passes first reduce the program to what the language has. Each operand is then written in the
//! plainest way that reads back as the same value, and with `RAW` where there is none.

mod actions;
mod declarations;
mod files;
mod names;
mod operands;
mod routines;
mod shapes;
mod statements;

use scmc_dialects::Dialect;
use scmc_ir::printing::{Writer, escaped};
use scmc_ir::{
    ConstId, Diagnostic, IdVec, Printed, PrintedFile, Program, ProgramKind, ScriptId, SourceMap,
    Span, Value, codes, passes, pins,
};

use files::Files;
use names::Names;

/// `sources` may be empty. It gives literals their spelling and statements their file.
pub fn print(
    program: &Program,
    sources: &SourceMap,
    dialect: &Dialect,
    entry_name: &str,
) -> Printed {
    let original = program;
    let mut program = original.clone();
    let (with_tables, dialect) = (dialect, &passes::to_builtin_dialect(&mut program, dialect));
    let mut diagnostics = Vec::new();
    for function in program
        .functions
        .as_slice()
        .iter()
        .filter(|it| it.is_exported)
    {
        let error = Diagnostic::error(
            codes::CANNOT_PRINT,
            function.span,
            "GTA3script cannot export a function from a module",
        );
        diagnostics.push(error.with_label("this becomes a plain routine"));
    }

    let space = passes::fix_slots(&mut program, dialect);
    passes::lift_invalid_conditions(&mut program);
    passes::recall_names(&mut program, sources, is_number);
    passes::name_opcodes(&mut program, dialect);
    passes::join_declarations(&mut program, sources);
    let mut pins = routines::make_routines(&mut program, dialect);
    pins.extend(shapes::reshape(&mut program, dialect));
    passes::split_by_file(&mut program, sources);
    passes::retype_uses(&mut program, dialect);
    passes::split_scopes(&mut program);
    let signatures = routines::settle_returns(&mut program, dialect);
    declarations::declare(&mut program, dialect, space);
    routines::settle_calls(&mut program, dialect, &signatures);
    let files = Files::plan(&mut program, sources, dialect, entry_name);
    pins.extend(files.pins(&program));
    pins.extend(layout_pins(original, &program, dialect));

    let mut printer = Printer {
        program: &program,
        sources,
        dialect,
        with_tables,
        names: Names::choose(&program, dialect),
        facts: actions::Facts::gather(&program, dialect),
        files: &files,
        script: ScriptId(0),
        closing: None,
        declared: program.constants.ids().map(|_| false).collect(),
        out: Writer::new(sources),
        diagnostics,
    };
    let printed = program.scripts.ids().map(|id| PrintedFile {
        path: files.paths[id].clone(),
        text: printer.script(id, &pins),
    });
    Printed {
        files: printed.collect(),
        diagnostics: printer.diagnostics,
    }
}

/// What CONST_INT and CONST_FLOAT can hold.
fn is_number(value: Value) -> bool {
    match value {
        Value::Float(value) => value.is_finite(),
        _ => matches!(value, Value::Int(..) | Value::Builtin(..)),
    }
}

/// What the printed program would otherwise get wrong about its header or its file name.
fn layout_pins(original: &Program, printed: &Program, dialect: &Dialect) -> Vec<String> {
    let text = |symbol| escaped(&original.symbols[symbol]);
    if original.kind != ProgramKind::Main {
        let usual: &[u8] = if original.kind == ProgramKind::Cleo {
            b"cs"
        } else {
            b"cm"
        };
        let is_own = |name: &[u8]| pins::is_extension(name) && !name.eq_ignore_ascii_case(usual);
        let extension = original
            .pins
            .extension
            .filter(|&it| is_own(&original.symbols[it]));
        return extension
            .map(|it| format!("extension {}", text(it)))
            .into_iter()
            .collect();
    }
    let mut lines = pins::header_pins(original);
    let [space, mut own] = [original, printed].map(|it| passes::next_slots(it, dialect).1);
    if space.shared_cells > 0 && own.shared_cells == 0 {
        lines.push(format!(
            "shared_globals {} {}",
            space.permanent_end, space.shared_cells
        ));
        own = space;
    }
    let (wanted, needed) = (
        original.pins.global_cells.unwrap_or(space.cells()),
        own.cells(),
    );
    lines.extend((wanted != needed).then(|| pins::global_cells_pin(wanted, needed)));
    let [wanted, needed] = [original, printed].map(|it| passes::mission_locals(it, dialect));
    if wanted != needed
        && original.pins.mission_locals.is_none()
        && dialect.limits().streamed_scripts > 0
    {
        lines.push(format!("mission_locals {wanted}"));
    }
    let table = pins::model_table(original);
    if table != pins::models_in_use(printed) {
        lines.extend(
            (1..)
                .zip(table)
                .map(|(entry, name)| format!("model {entry} {}", text(name))),
        );
    }
    lines
}

struct Printer<'a> {
    program: &'a Program,
    sources: &'a SourceMap,
    dialect: &'a Dialect,
    /// Knows the names of the user's own commands.
    with_tables: &'a Dialect,
    names: Names,
    facts: actions::Facts,
    files: &'a Files,
    script: ScriptId,
    /// The statement of this file that is written as MISSION_END or SCRIPT_END, and that word.
    closing: Option<(&'a scmc_ir::Stmt, &'static str)>,
    /// A constant that is used before its declaration counts as one of the game's.
    declared: IdVec<ConstId, bool>,
    out: Writer<'a>,
    diagnostics: Vec<Diagnostic>,
}

impl Printer<'_> {
    fn cannot_say(&mut self, span: Span, what: &str) {
        let message = format!("GTA3script for {} cannot say {what}", self.dialect.title());
        self.out
            .comment(format!(" TODO: {message}").as_bytes(), false, Span::NONE);
        self.diagnostics
            .push(Diagnostic::error(codes::CANNOT_PRINT, span, message));
    }
}
