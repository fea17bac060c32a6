//! IR to Sanny Builder 4 source.
//!
//! Passes first reduce the program to what the language has. The printer then follows the types
//! that its own declarations give the cells, and names the command wherever an operator would pick
//! another.

mod actions;
mod cells;
mod commands;
mod declarations;
mod files;
mod header;
mod names;
mod operands;
mod shapes;
mod statements;

use std::collections::BTreeSet;

use rustc_hash::{FxHashMap, FxHashSet};
use scmc_dialects::{CommandId, Dialect};
use scmc_ir::printing::Writer;
use scmc_ir::{Diagnostic, Printed, Program, ScopeId, SourceMap, Span, VarId, codes, passes};
use scmc_modes::{Mode, modes_of_dialect};

use cells::{Cell, Shape};
use declarations::Plan;
use names::Names;

/// `sources` may be empty. It gives literals their spelling and statements their file.
pub fn print(
    mut program: Program,
    sources: &SourceMap,
    dialect: &Dialect,
    entry_name: &str,
) -> Printed {
    let Some(mode) = modes_of_dialect(dialect.id())
        .chain(modes_of_dialect(dialect.game()))
        .find_map(Mode::builtin)
    else {
        let message = format!("Sanny Builder has no edit mode for {}", dialect.title());
        return Printed {
            files: Vec::new(),
            diagnostics: vec![Diagnostic::error(codes::CANNOT_PRINT, Span::NONE, message)],
        };
    };
    let mission_locals = passes::mission_locals(&program, dialect);
    // What was indented for its braces has none here.
    let follows_indentation =
        program.scopes.len() == program.scripts.len() + program.functions.len();
    let (with_tables, dialect) = (dialect, &passes::to_builtin_dialect(&mut program, dialect));
    let space = passes::fix_slots(&mut program, dialect);
    passes::lift_invalid_conditions(&mut program);
    passes::recall_names(&mut program, sources, |value| {
        !matches!(value, scmc_ir::Value::Var(_))
    });
    passes::name_opcodes(&mut program, dialect);
    passes::join_declarations(&mut program, sources);
    let shapes = shapes::reshape(&mut program, dialect);
    let starts = header::label_starts(&mut program);
    let plan = Plan::of(&program, dialect);
    let names = Names::choose(&program, dialect, &mode, &plan);

    let printer = Printer {
        mission_locals,
        follows_indentation,
        keywords: FxHashMap::default(),
        line: Vec::new(),
        program: &program,
        sources,
        dialect,
        with_tables,
        mode,
        names: &names,
        plan: &plan,
        space,
        shapes,
        starts,
        types: FxHashMap::default(),
        aliases: FxHashSet::default(),
        alias_order: Vec::new(),
        declared: FxHashSet::default(),
        opened: FxHashSet::default(),
        own_opcodes: FxHashMap::default(),
        plugins: BTreeSet::new(),
        function_depth: 0,
        out: Writer::new(sources),
        diagnostics: Vec::new(),
    };
    let printed = printer.files(entry_name);
    passes::per_script::discard(program);
    printed
}

struct Printer<'a> {
    /// Those of the program as it came.
    mission_locals: u32,
    follows_indentation: bool,
    program: &'a Program,
    sources: &'a SourceMap,
    dialect: &'a Dialect,
    /// Knows the names of the user's own commands.
    with_tables: &'a Dialect,
    mode: Mode,
    names: &'a Names,
    plan: &'a Plan,
    space: passes::GlobalSpace,
    shapes: shapes::Shapes,
    starts: header::Starts,
    /// The latest declaration of each cell.
    types: FxHashMap<Cell, Shape>,
    /// The constants that name a cell and are visible here.
    aliases: FxHashSet<&'a str>,
    alias_order: Vec<&'a str>,
    declared: FxHashSet<VarId>,
    /// The scopes whose hoisted locals have been declared.
    opened: FxHashSet<ScopeId>,
    /// The operand count that `{$OPCODE}` last gave each opcode. A list has none.
    own_opcodes: FxHashMap<u16, Option<usize>>,
    /// The extensions that `{$USE}` has to enable.
    plugins: BTreeSet<&'a str>,
    function_depth: usize,
    /// The name of each command so far, if it can have one.
    keywords: FxHashMap<CommandId, Option<String>>,
    out: Writer<'a>,
    /// Each action is written in this one buffer.
    line: Vec<u8>,
    diagnostics: Vec<Diagnostic>,
}

impl Printer<'_> {
    fn cannot_say(&mut self, span: Span, what: &str) {
        let message = format!(
            "Sanny Builder source for {} cannot say {what}",
            self.dialect.title()
        );
        self.out
            .comment(format!(" TODO: {message}").as_bytes(), false, Span::NONE);
        self.diagnostics
            .push(Diagnostic::error(codes::CANNOT_PRINT, span, message));
    }
}
