//! Reduces the program to the constructs that Sanny Builder lowers to the same code.

use scmc_dialects::{Dialect, Naming};
use scmc_ir::passes::per_script::{gather, map_scripts};
use scmc_ir::passes::{self, Exits, announced, is_text, type_of};
use scmc_ir::printing::is_control;
use scmc_ir::{
    ActionKind, Block, Call, Callee, ConstantForm, ContinueAt, For, LoopTest, Operand, Program,
    Refinement, StmtKind, Switch, SwitchShape, Test, Value, walk,
};

/// What scmc has to be told about the printed source.
pub struct Shapes {
    pub functions_are_routines: bool,
    /// An `if` with one condition has no ANDOR.
    pub has_bare_ifs: bool,
    /// Some text cannot be written without `\xHH`.
    pub has_escapes: bool,
}

pub fn reshape(program: &mut Program, dialect: &Dialect) -> Shapes {
    let functions_are_routines =
        program.functions.is_empty() && passes::routines_to_functions(program, dialect);
    passes::plain_returns(program, dialect);

    passes::foreign_calls_to_commands(program, dialect, is_plain_foreign_call);
    passes::split_computations(program, dialect, |_| true);

    let needs_escape = |value: Value| match program.resolve(value) {
        Value::Text(text, _) => {
            program.symbols[text].ends_with(b"\\")
                || program.symbols[text].iter().copied().any(is_control)
        }
        _ => false,
    };
    let scripts = map_scripts(program, |script| {
        let (mut balance, mut has_escapes) = (0_isize, false);
        walk(&script.body, &mut |stmt| {
            if let StmtKind::If(it) = &stmt.kind
                && it.test.conditions.len() == 1
            {
                balance += if announced(&it.test, dialect).is_none() {
                    1
                } else {
                    -1
                };
            }
            stmt.each_operand(|operand| {
                has_escapes |= matches!(
                    operand.value,
                    Value::Text(..) | Value::Const(..) | Value::Foreign(_)
                ) && needs_escape(operand.value)
            });
        });
        (balance, has_escapes)
    });
    let balance: isize = scripts.iter().map(|it| it.0).sum();
    let has_escapes = scripts.iter().any(|it| it.1)
        || program
            .constants
            .as_slice()
            .iter()
            .any(|it| needs_escape(it.value));
    let has_bare_ifs =
        balance > 0 || balance == 0 && !dialect.features().andor_before_one_condition;

    passes::flatten_switches(program, dialect, |program, it| {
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
    passes::flatten_loops(program, dialect, exits, |program, kind| match kind {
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
    passes::flatten_tests(program, dialect, |test| {
        is_plain_test(test)
            && !needs_jumps(test)
            && (has_bare_ifs || announced(test, dialect).is_some())
    });

    passes::calls_to_commands(program, dialect, Naming::Gta3script);

    let mut bare_ifs = gather(program, |stmt, found| {
        if matches!(&stmt.kind, StmtKind::If(it) if announced(&it.test, dialect).is_none()) {
            found.push(());
        }
    });
    let has_bare_ifs = bare_ifs.next().is_some();
    Shapes {
        functions_are_routines,
        has_bare_ifs,
        has_escapes,
    }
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
