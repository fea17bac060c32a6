//! Reduces control flow to IF, WHILE, REPEAT and SWITCH as the compiler will lower them.

use scmc_dialects::Dialect;
use scmc_ir::passes::{self, Exits, andor_for, announced};
use scmc_ir::{
    ActionKind, Announce, BinaryOp, ContinueAt, Join, LoopTest, Operand, Program, Span, Stmt,
    StmtKind, Switch, SwitchShape, Test, Type, Value, walk_mut,
};

use super::contents::Contents;

/// Returns the pins that the shapes need.
pub fn reshape(program: &mut Program, dialect: &Dialect, contents: Contents) -> Vec<String> {
    passes::recover_loops(program);
    if contents.has_compound_steps {
        passes::split_computations(program, dialect, BinaryOp::is_for_integers);
        passes::complements_to_arithmetic(program, dialect);
    }
    let scripts = passes::per_script::edit_bodies(program, |program, body| {
        let mut habits = Habits::default();
        walk_mut(body, &mut |stmt| habits.add(stmt, program, dialect));
        habits
    });
    let mut pins = Vec::new();
    let usual = dialect.features().andor_before_one_condition;
    let [in_if, in_while] = [0, 1].map(|kind| {
        let count = |has_andor: usize| -> usize {
            scripts
                .iter()
                .map(|it| it.single_tests[kind][has_andor])
                .sum()
        };
        let (without, with) = (count(0), count(1));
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

    if scripts.iter().any(|it| it.has_odd_switch) {
        let has_open_switch = scripts.iter().any(|it| it.has_open_switch);
        pins.extend(reshape_switches(program, dialect, has_open_switch));
    }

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

/// How a script writes its tests and switches.
#[derive(Default)]
struct Habits {
    /// Tests of one condition in IF and in WHILE, without ANDOR and with it.
    single_tests: [[usize; 2]; 2],
    has_open_switch: bool,
    /// One that SWITCH does not say as it is.
    has_odd_switch: bool,
}

impl Habits {
    /// Also completes the statement's list of conditions.
    #[inline]
    fn add(&mut self, stmt: &mut Stmt, program: &Program, dialect: &Dialect) {
        let (kind, test) = match &mut stmt.kind {
            StmtKind::If(it) => (0, Some(&mut it.test)),
            StmtKind::While(it) => (1, it.test.as_mut()),
            StmtKind::Switch(it) => {
                let is_open = it.shape == SwitchShape::FallThrough;
                self.has_open_switch |= is_open;
                self.has_odd_switch |= !is_open || !is_plain_switch(program, it);
                return;
            }
            _ => return,
        };
        if let Some(test) = test {
            add_missing_conditions(test, dialect);
            self.single_tests[kind][usize::from(announced(test, dialect).is_some())] +=
                usize::from(test.conditions.len() == 1);
        }
    }
}

/// Returns the pin, if any, for their shape.
fn reshape_switches(
    program: &mut Program,
    dialect: &Dialect,
    has_open_switch: bool,
) -> Option<String> {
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
    has_chain.then(|| "switch chain".to_owned())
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
