//! Reduces control flow to IF, WHILE, REPEAT and SWITCH as the compiler will lower them.

use scmc_dialects::Dialect;
use scmc_ir::passes::{self, Exits, andor_for, announced};
use scmc_ir::{
    ActionKind, Announce, BinaryOp, ContinueAt, Join, LoopTest, Operand, Program, Span, StmtKind,
    Switch, SwitchShape, Test, Type, Value,
};

/// Returns the pins that the shapes need.
pub fn reshape(program: &mut Program, dialect: &Dialect) -> Vec<String> {
    passes::recover_loops(program);
    passes::split_computations(program, dialect, BinaryOp::is_for_integers);
    passes::complements_to_arithmetic(program, dialect);
    let mut pins = Vec::new();
    let mut has_open_switch = false;
    // Tests of one condition in IF and in WHILE, without ANDOR and with it.
    let mut counts = [[0_usize; 2]; 2];
    passes::each_stmt_mut(program, |_, stmt| {
        let (kind, test) = match &mut stmt.kind {
            StmtKind::If(it) => (0, Some(&mut it.test)),
            StmtKind::While(it) => (1, it.test.as_mut()),
            StmtKind::Switch(it) => return has_open_switch |= it.shape == SwitchShape::FallThrough,
            _ => return,
        };
        if let Some(test) = test {
            add_missing_conditions(test, dialect);
            counts[kind][usize::from(announced(test, dialect).is_some())] +=
                usize::from(test.conditions.len() == 1);
        }
    });
    let usual = dialect.features().andor_before_one_condition;
    let [in_if, in_while] = counts.map(|[without, with]| {
        if with == without {
            usual
        } else {
            with > without
        }
    });
    for (key, announces) in [("if", in_if), ("while", in_while)] {
        pins.extend((announces != usual).then(|| {
            format!(
                "andor_in_{key} {}",
                if announces { "always" } else { "never" }
            )
        }));
    }

    passes::flatten_switches(program, dialect, |program, it| {
        is_plain_switch(program, it) && (it.shape == SwitchShape::FallThrough || !has_open_switch)
    });
    let mut has_chain = false;
    passes::each_stmt_mut(program, |_, stmt| {
        if let StmtKind::Switch(it) = &mut stmt.kind
            && it.shape == SwitchShape::Chain
        {
            has_chain = true;
            it.cases
                .iter_mut()
                .for_each(|case| case.body.push(StmtKind::BreakSwitch.at(Span::NONE)));
        }
    });
    pins.extend(has_chain.then(|| "switch chain".to_owned()));

    let exits = Exits {
        continues_at: ContinueAt::Test,
        are_operands: false,
        break_passes_switch: false,
    };
    passes::flatten_loops(program, dialect, exits, |program, kind| match kind {
        StmtKind::While(it) => {
            matches!(&it.test, LoopTest::When(test) if is_plain_test(test, in_while, dialect))
        }
        StmtKind::Repeat(it) => {
            is_int_constant(program, &it.times) && is_number_variable(program, &it.counter)
        }
        _ => false,
    });
    passes::flatten_tests(program, dialect, |test| is_plain_test(test, in_if, dialect));
    pins
}

/// ANDOR may announce more conditions than follow. An empty line counts as one.
fn add_missing_conditions(test: &mut Test, dialect: &Dialect) {
    let Announce::Exactly(operand) = test.announce else {
        return;
    };
    let counts = test.conditions.len()..=dialect.limits().conditions as usize;
    let mut lists = counts.flat_map(|count| [Join::And, Join::Or].map(|join| (join, count)));
    if let Some((join, count)) =
        lists.find(|&(join, count)| andor_for(join, count, dialect) == operand)
    {
        test.join = join;
        test.conditions
            .resize(count, ActionKind::Empty.at(Span::NONE));
    }
}

fn is_plain_test(test: &Test, announces_one: bool, dialect: &Dialect) -> bool {
    let count = test.conditions.len();
    announced(test, dialect)
        == (count > 1 || announces_one).then(|| andor_for(test.join, count, dialect))
}

fn is_int_constant(program: &Program, operand: &Operand) -> bool {
    matches!(
        program.resolve(operand.value),
        Value::Int(..) | Value::Builtin(..) | Value::Model(_) | Value::ScriptNumber(_)
    )
}

fn is_number_variable(program: &Program, operand: &Operand) -> bool {
    matches!(operand.value, Value::Var(_))
        && !passes::is_text(passes::type_of(operand.value, program))
}

fn is_plain_switch(program: &Program, it: &Switch) -> bool {
    let mut values: Vec<Value> = Vec::new();
    let mut is_new = |operand: &Operand| {
        let value = match program.resolve(operand.value) {
            Value::Int(value, _) => Value::int(value),
            value => value,
        };
        // No game's table holds more, and a chain can as well be written out.
        let is_new = values.len() < 256 && !values.contains(&value);
        values.push(value);
        is_new
    };
    it.ty == Type::Int
        && is_number_variable(program, &it.subject)
        && it
            .cases
            .iter()
            .all(|case| case.is_default || !case.values.is_empty())
        && it
            .cases
            .iter()
            .flat_map(|case| &case.values)
            .all(|it| is_int_constant(program, it) && is_new(it))
}
