//! Reduces the program to the constructs that Sanny Builder lowers to the same code.

use scmc_dialects::{Dialect, Naming};
use scmc_ir::analysis::{is_text, type_of};
use scmc_ir::passes::{self, Exits, Labeller, Renumbering};
use scmc_ir::plan::announced;
use scmc_ir::printing::is_control;
use scmc_ir::{
    ActionKind, Block, Call, Callee, ConstantForm, ContinueAt, For, LoopTest, Operand, Program,
    Refinement, StmtKind, Switch, SwitchShape, Symbol, Test, Value, walk,
};

use super::contents::Contents;
use super::header::{Starts, label_starts};
use super::mentions::{Mention, mentions_in};

/// What scmc has to be told about the printed source.
pub struct Shapes {
    pub functions_are_routines: bool,
    /// The functions that end in a rest parameter.
    pub with_rest: rustc_hash::FxHashSet<scmc_ir::FunctionId>,
    /// An `if` with one condition has no ANDOR.
    pub has_bare_ifs: bool,
    /// Some text cannot be written without `\xHH`.
    pub has_escapes: bool,
}

pub struct Reshaped {
    pub shapes: Shapes,
    pub mentions: Vec<Mention>,
    pub starts: Starts,
    /// For the labels that the passes have made.
    pub renumbering: Renumbering,
    pub has_nameless_labels: bool,
}

/// The passes share the visits of each script where they can, since the visits take longer than
/// most passes.
pub fn reshape(program: &mut Program, dialect: &Dialect) -> Reshaped {
    let mut contents = Contents::after(program, dialect, |program, body| {
        passes::name_opcodes_in(body, program, dialect);
        passes::split_simple_computations_in(body, program, dialect);
    });
    let models = contents.census.model_table(program);
    let mut functions_are_routines = false;
    if contents.census.has_faulty_lines
        || contents.has_computations
        || passes::has_routine_scope(program)
        || !program.foreigns.is_empty()
    {
        passes::lift_invalid_conditions(program);
        functions_are_routines =
            program.functions.is_empty() && passes::routines_to_functions(program, dialect);
        passes::plain_returns(program, dialect);
        passes::foreign_calls_to_commands(program, dialect, is_plain_foreign_call);
        passes::split_computations(program, dialect, |_| true);
        contents = Contents::of(program, dialect);
    }

    let starts = label_starts(program, &contents.census.script_starts, models);
    let keeps_bare_ifs = match contents.excess_of_bare_ifs {
        0 => !dialect.features().andor_before_one_condition,
        excess => excess > 0,
    };
    let (scripts, renumbering) = passes::edit_with_labels(program, |_, _, body, labeller| {
        flatten(body, labeller, dialect, &starts.models, keeps_bare_ifs);
        (has_bare_if(body, dialect), mentions_in(body))
    });
    if contents.census.has_calls || contents.has_returns {
        passes::calls_to_commands(program, dialect, Naming::Gta3script);
    }
    let shapes = Shapes {
        functions_are_routines,
        with_rest: contents.with_rest,
        has_bare_ifs: scripts.iter().any(|it| it.0),
        has_escapes: needs_escapes(program, &contents.census.texts),
    };
    Reshaped {
        shapes,
        mentions: scripts.into_iter().flat_map(|it| it.1).collect(),
        starts,
        renumbering,
        has_nameless_labels: contents.census.has_nameless_labels,
    }
}

fn flatten(
    body: &mut Block,
    labeller: &mut Labeller<'_>,
    dialect: &Dialect,
    models: &[Symbol],
    keeps_bare_ifs: bool,
) {
    passes::flatten_switches_in(body, labeller, dialect, models, |program, it| {
        is_plain_switch(program, dialect, it)
    });
    let exits = Exits {
        continues_at: ContinueAt::ClosingJump,
        are_operands: true,
        break_passes_switch: true,
    };
    let is_plain_loop_test = |test: &LoopTest| match test {
        LoopTest::When(test) => is_plain_test(test) && announced(test, dialect).is_none(),
        _ => true,
    };
    passes::flatten_loops_in(body, labeller, dialect, exits, |program, kind| match kind {
        StmtKind::While(it) => is_plain_loop_test(&it.test),
        StmtKind::Until(it) => is_plain_loop_test(&it.test),
        StmtKind::For(it) => is_plain_for(program, it),
        _ => false,
    });
    // As a plain command, a call would not get the jumps that keep it out of a list.
    let is_routine_call = |it: &scmc_ir::Action| matches!(&it.kind, ActionKind::Call(call) if matches!(call.callee, Callee::Routine(_)));
    let needs_jumps = |test: &Test| {
        !dialect.features().cleo_call_saves_state
            && test
                .conditions
                .iter()
                .any(|it| is_routine_call(it) && (it.negated || test.conditions.len() > 1))
    };
    passes::flatten_tests_in(body, labeller, dialect, |test| {
        is_plain_test(test)
            && !needs_jumps(test)
            && (keeps_bare_ifs || announced(test, dialect).is_some())
    });
}

/// `texts` are those of the operands.
fn needs_escapes(program: &Program, texts: &[Symbol]) -> bool {
    let declared = program
        .constants
        .as_slice()
        .iter()
        .filter_map(|it| match it.value {
            Value::Text(text, _) => Some(text),
            _ => None,
        });
    let mut texts = declared
        .chain(texts.iter().copied())
        .map(|it| &program.symbols[it]);
    texts.any(|it| it.ends_with(b"\\") || it.iter().copied().any(is_control))
}

fn has_bare_if(body: &Block, dialect: &Dialect) -> bool {
    let mut found = false;
    walk(
        body,
        &mut |stmt| {
            found |=
                matches!(&stmt.kind, StmtKind::If(it) if announced(&it.test, dialect).is_none())
        },
    );
    found
}

fn is_plain_test(test: &Test) -> bool {
    !test.inverted
        && test
            .conditions
            .iter()
            .any(|it| it.kind != ActionKind::Empty)
}

fn is_plain_foreign_call(program: &Program, call: &Call) -> bool {
    match call.callee {
        Callee::Foreign {
            function,
            pointer: Some(pointer),
        } => matches!(pointer.value,
            Value::Var(place) if program.vars[place.var].typing.refinement == Refinement::FunctionPointer(function)),
        _ => true,
    }
}

/// Whether the operand can be taken at `ty` in a loop or a switch.
fn fits(program: &Program, operand: &Operand, ty: scmc_ir::Type) -> bool {
    let own = type_of(operand.value, program);
    match operand.value {
        Value::Const(_, ConstantForm::Named) | Value::Builtin(_, ConstantForm::Named) => false,
        Value::Var(place) if program.vars[place.var].typing.refinement == Refinement::Untyped => {
            !is_text(ty)
        }
        _ => own == ty || is_text(own) && is_text(ty),
    }
}

fn is_plain_for(program: &Program, it: &For) -> bool {
    let has_variable_bound = [it.first, it.last]
        .iter()
        .any(|it| matches!(it.value, Value::Var(_)));
    it.tests_on_entry == has_variable_bound
        && [it.counter, it.first, it.last, it.step]
            .iter()
            .all(|operand| fits(program, operand, it.ty))
}

fn is_plain_switch(program: &Program, dialect: &Dialect, it: &Switch) -> bool {
    let is_plain = |(index, case): (usize, &scmc_ir::Case)| {
        case.values.is_empty() == case.is_default
            && (!case.is_default || index + 1 == it.cases.len())
            && case.values.len() <= dialect.limits().conditions as usize
            && case.values.iter().all(|value| fits(program, value, it.ty))
            && !leaves_switch(&case.body)
    };
    it.shape == SwitchShape::Chain
        && matches!(it.subject.value, Value::Var(_))
        && fits(program, &it.subject, it.ty)
        && it.cases.iter().enumerate().all(is_plain)
}

fn leaves_switch(block: &Block) -> bool {
    block.iter().any(|stmt| {
        let mut found = stmt.kind == StmtKind::BreakSwitch;
        if !matches!(stmt.kind, StmtKind::Switch(_)) {
            stmt.each_block(|inner| found |= leaves_switch(inner));
        }
        found
    })
}
