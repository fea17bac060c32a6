//! IR to Sanny Builder 4 source.
//!
//! Passes first reduce the program to what the language has. The printer then follows the types
//! that its own declarations give the cells, and names the command wherever an operator would pick
//! another.

mod actions;
mod cell_table;
mod cells;
mod commands;
mod contents;
mod declarations;
mod files;
mod functions;
mod globals;
mod header;
mod mentions;
mod names;
mod operands;
mod scripts;
mod shapes;
mod statements;

use std::collections::BTreeSet;
use std::sync::OnceLock;

use rustc_hash::{FxHashMap, FxHashSet};
use scmc_dialects::Dialect;
use scmc_ir::printing::{Fidelity, Writer};
use scmc_ir::{
    Diagnostic, IdVec, Printed, Program, ScopeId, SourceMap, Span, VarId, analysis, codes,
    parallel, passes,
};
use scmc_modes::{Mode, modes_of_dialect};

use cell_table::{Home, Types};
use declarations::Plan;
use names::Names;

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
    let mission_locals = analysis::mission_locals(program, dialect);
    // What was indented for its braces has none here.
    let follows_indentation =
        program.scopes.len() == program.scripts.len() + program.functions.len();
    let (with_tables, dialect) = (dialect, &passes::to_builtin_dialect(program, dialect));
    let verifier = scmc_ir::StageVerifier::before("reducing to Sanny's syntax", program, dialect);
    let leaves_slots =
        fidelity == Fidelity::Behaviour && globals::can_take_any_slot(program, dialect, &mode);
    if fidelity == Fidelity::Behaviour {
        passes::lift_invalid_conditions(program);
        passes::adopt_idiom(program, dialect, passes::Idiom::SannyBuilder);
    }
    let space = passes::fix_slots(program, dialect);
    passes::recall_names(program, sources, |value| {
        !matches!(value, scmc_ir::Value::Var(_))
    });
    passes::join_declarations(program, sources);
    let shapes::Reshaped {
        shapes,
        mentions,
        starts,
        renumbering,
        has_nameless_labels,
    } = shapes::reshape(program, dialect);
    let (plan, names, homes) = renumbering.apply_beside(program, |program| {
        let plan = Plan::of(program, dialect, &mentions);
        let names = Names::choose(
            program,
            dialect,
            &mode,
            &plan,
            &mentions,
            has_nameless_labels,
        );
        let homes = cell_table::homes(program, dialect, &plan, &names);
        (plan, names, homes)
    });

    let printer = Printer {
        mission_locals,
        follows_indentation,
        leaves_slots,
        keywords: &vec![OnceLock::new(); dialect.command_count()],
        line: Vec::new(),
        program,
        sources,
        dialect,
        with_tables,
        mode,
        names: &names,
        plan: &plan,
        space,
        shapes: &shapes,
        starts: &starts,
        homes: &homes,
        is_following: false,
        types: Types::default(),
        aliases: FxHashSet::default(),
        alias_order: Vec::new(),
        declared: FxHashSet::default(),
        opened: FxHashSet::default(),
        own_opcodes: FxHashMap::default(),
        plugins: BTreeSet::new(),
        function_depth: 0,
        out: Writer::new(sources),
        diagnostics: verifier.faults_in(program, dialect),
    };
    printer.files(entry_name)
}

#[derive(Clone)]
struct Printer<'a> {
    /// Those of the program as it came.
    mission_locals: u32,
    follows_indentation: bool,
    /// Sanny Builder picks the slots of the globals.
    leaves_slots: bool,
    program: &'a Program,
    sources: &'a SourceMap,
    dialect: &'a Dialect,
    /// Knows the names of the user's own commands.
    with_tables: &'a Dialect,
    mode: Mode,
    names: &'a Names,
    plan: &'a Plan,
    space: analysis::GlobalSpace,
    shapes: &'a shapes::Shapes,
    starts: &'a header::Starts,
    homes: &'a IdVec<VarId, Home>,
    /// Another thread writes this script, so only its declarations matter.
    is_following: bool,
    /// The latest declaration of each cell.
    types: Types,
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
    /// By command: its name, if it can have one.
    keywords: &'a [OnceLock<Option<String>>],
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
