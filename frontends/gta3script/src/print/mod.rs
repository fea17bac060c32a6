//! IR to GTA3script.
//!
//! Passes first reduce the program to what the language has. Each operand is then written in the
//! plainest way that reads back as the same value, and with `RAW` where there is none.

mod actions;
mod commands;
mod contents;
mod declarations;
mod expressions;
mod facts;
mod files;
mod layout;
mod names;
mod operands;
mod reduce;
mod routines;
mod shapes;
mod statements;

use scmc_dialects::Dialect;
use scmc_ir::analysis::{first_uses, model_uses_in};
use scmc_ir::printing::{Fidelity, Writer};
use scmc_ir::{
    Block, ConstId, Diagnostic, IdVec, Printed, PrintedFile, Program, ScriptId, SourceMap, Span,
    Value, codes, parallel, passes,
};

use facts::{Facts, ScriptFacts};
use files::Files;
use layout::Layout;
use names::Names;
use reduce::Reduced;

/// `sources` may be empty. It gives literals their spelling and statements their file.
pub fn print(
    mut program: Program,
    sources: &SourceMap,
    dialect: &Dialect,
    entry_name: &str,
) -> Printed {
    let printed = print_in_place(&mut program, sources, dialect, entry_name, Fidelity::Bytes);
    parallel::discard(program);
    printed
}

/// As [`print()`], for a caller that frees the program itself. It is of no other use afterwards.
pub fn print_in_place(
    program: &mut Program,
    sources: &SourceMap,
    dialect: &Dialect,
    entry_name: &str,
    fidelity: Fidelity,
) -> Printed {
    let (with_tables, dialect) = (dialect, &passes::to_builtin_dialect(program, dialect));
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

    diagnostics.extend(routines::returned_text_parameters(program, dialect));

    let layout = Layout::of(program, dialect);
    // The language has no untyped variables, so the views go, and its frontend makes them again.
    let verifier = scmc_ir::StageVerifier::before("reducing to GTA3script", program, dialect)
        .without_arguments();
    let Reduced {
        contents,
        mut pins,
        models,
    } = reduce::reduce(program, sources, dialect, fidelity);
    diagnostics.extend(verifier.faults_in(program, dialect));
    let mut files = Files::plan(program, sources, dialect, entry_name, &contents);

    let survey = |_, body: &Block| {
        let launches = files.launches_in(body, program, dialect);
        (
            ScriptFacts::of(body, dialect),
            launches,
            model_uses_in(body, program),
        )
    };
    let (names, surveys) = parallel::side_by_side(
        program,
        || Names::choose(program, dialect, contents.census.has_nameless_labels),
        || parallel::map_bodies(program, survey),
    );
    let (facts, launches, model_uses): (Vec<_>, Vec<_>, Vec<_>) = surveys.into_iter().collect();
    let facts = Facts::of(&facts, program, dialect);
    files.settle_order(program, &launches);
    pins.extend(files.pins(program));
    let models_in_use = first_uses(model_uses.iter().map(Vec::as_slice));
    match &layout {
        Some(layout) => pins.extend(layout.pins(program, &models, &models_in_use, dialect)),
        None => pins.extend(layout::extension_pin(program, dialect)),
    }

    let scripts = passes::per_script::edit_scripts(program, |program, script, body| {
        // It is freed far sooner now than when it has left the processor's cache.
        let body = std::mem::take(body);
        let printer = Printer {
            program,
            sources,
            dialect,
            with_tables,
            names: &names,
            facts: &facts,
            files: &files,
            script,
            closing: None,
            declared: facts.declared_before(script),
            out: Writer::new(sources),
            line: Line::new(),
            diagnostics: Vec::new(),
        };
        printer.script(&body, &pins)
    });
    let printed = scripts
        .into_iter()
        .zip(files.paths.as_slice())
        .map(|((text, faults), path)| {
            diagnostics.extend(faults);
            PrintedFile {
                path: path.clone(),
                text,
            }
        });
    Printed {
        files: printed.collect(),
        diagnostics,
    }
}

/// What CONST_INT and CONST_FLOAT can hold.
fn is_number(value: Value) -> bool {
    match value {
        Value::Float(value) => value.is_finite(),
        _ => matches!(value, Value::Int(..) | Value::Builtin(..)),
    }
}

/// A line of code in the making. A function that appends to one and fails may leave a part behind.
type Line = Vec<u8>;

fn push(line: &mut Line, text: impl AsRef<[u8]>) {
    line.extend_from_slice(text.as_ref());
}

/// Takes back what `write` appended, if it fails.
fn attempt<T>(line: &mut Line, write: impl FnOnce(&mut Line) -> Option<T>) -> Option<T> {
    let start = line.len();
    let result = write(line);
    if result.is_none() {
        line.truncate(start);
    }
    result
}

/// Writes one script.
struct Printer<'a> {
    program: &'a Program,
    sources: &'a SourceMap,
    dialect: &'a Dialect,
    /// Knows the names of the user's own commands.
    with_tables: &'a Dialect,
    names: &'a Names,
    facts: &'a Facts,
    files: &'a Files,
    script: ScriptId,
    /// The statement of this file that is written as MISSION_END or SCRIPT_END, and that word.
    closing: Option<(&'a scmc_ir::Stmt, &'static str)>,
    /// A constant that is used before its declaration counts as one of the game's.
    declared: IdVec<ConstId, bool>,
    out: Writer<'a>,
    /// Every line is made in this one buffer.
    line: Line,
    diagnostics: Vec<Diagnostic>,
}

impl Printer<'_> {
    /// Adds the line that `write` makes, unless that is empty.
    fn code(&mut self, span: Span, write: impl FnOnce(&mut Self, &mut Line)) {
        let mut line = std::mem::take(&mut self.line);
        line.clear();
        write(self, &mut line);
        if !line.is_empty() {
            self.out.code(&line, span);
        }
        self.line = line;
    }

    fn cannot_say(&mut self, span: Span, what: &str) {
        let message = format!("GTA3script for {} cannot say {what}", self.dialect.title());
        self.out
            .comment(format!(" TODO: {message}").as_bytes(), false, Span::NONE);
        self.diagnostics
            .push(Diagnostic::error(codes::CANNOT_PRINT, span, message));
    }
}
