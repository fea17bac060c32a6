//! Reduces control flow to IF, WHILE, REPEAT and SWITCH as the compiler will lower them.

use scmc_dialects::Dialect;
use scmc_ir::passes::{self, Exits, Labeller};
use scmc_ir::plan::{andor_for, announced};
use scmc_ir::printing::Fidelity;
use scmc_ir::{
    ActionKind, Announce, BinaryOp, Block, ContinueAt, Join, LoopTest, Operand, Program, Span,
    Stmt, StmtKind, Switch, SwitchShape, Symbol, Test, Type, Value, analysis, walk_mut,
};

use super::contents::Contents;

/// Rewrites the rare shapes, and brings `contents` up to date.
pub fn normalise(program: &mut Program, dialect: &Dialect, contents: &mut Contents) {
    if contents.has_hidden_loops {
        passes::recover_loops(program);
    }
    if contents.has_compound_steps {
        passes::split_computations(program, dialect, BinaryOp::is_for_integers);
        passes::complements_to_arithmetic(program, dialect);
    }
    if contents.has_hidden_loops || contents.has_compound_steps || contents.habits.has_exact_andor {
        *contents = Contents::after(program, dialect, |_, body| {
            walk_mut(body, &mut |stmt| match &mut stmt.kind {
                StmtKind::If(it) => add_missing_conditions(&mut it.test, dialect),
                StmtKind::While(it) => (it.test.as_mut().into_iter())
                    .for_each(|it| add_missing_conditions(it, dialect)),
                _ => {}
            })
        });
    }
}

/// How the source writes its tests and switches.
#[derive(Default)]
pub struct Habits {
    /// Tests of one condition in IF and in WHILE, without ANDOR and with it.
    single_tests: [[usize; 2]; 2],
    has_exact_andor: bool,
    has_open_switch: bool,
    /// One that SWITCH does not say as it is.
    has_odd_switch: bool,
}

impl Habits {
    #[inline]
    pub fn add(&mut self, stmt: &Stmt, program: &Program, dialect: &Dialect) {
        let (kind, test) = match &stmt.kind {
            StmtKind::If(it) => (0, &it.test),
            StmtKind::While(it) => match &it.test {
                LoopTest::When(test) => (1, test),
                _ => return,
            },
            StmtKind::Switch(it) => {
                let is_open = it.shape == SwitchShape::FallThrough;
                self.has_open_switch |= is_open;
                self.has_odd_switch |= !is_open || !is_plain_switch(program, it);
                return;
            }
            _ => return,
        };
        self.has_exact_andor |= matches!(test.announce, Announce::Exactly(_));
        self.single_tests[kind][usize::from(announced(test, dialect).is_some())] +=
            usize::from(test.conditions.len() == 1);
    }

    pub fn add_all(&mut self, other: &Self) {
        let counts = self.single_tests.as_flattened_mut().iter_mut();
        for (count, more) in counts.zip(other.single_tests.as_flattened()) {
            *count += more;
        }
        self.has_exact_andor |= other.has_exact_andor;
        self.has_open_switch |= other.has_open_switch;
        self.has_odd_switch |= other.has_odd_switch;
    }
}

/// The shapes that the compiler is told to lower the printed source to.
pub struct Shapes<'d> {
    dialect: &'d Dialect,
    andor_in_if: bool,
    andor_in_while: bool,
    /// Their heads are tests like any other in most games, which changes the bytes.
    has_endless_loops: bool,
    habits: &'d Habits,
    /// Those of the header.
    models: &'d [Symbol],
}

impl<'d> Shapes<'d> {
    /// The ones that most of the program has.
    pub fn choose(
        habits: &'d Habits,
        models: &'d [Symbol],
        dialect: &'d Dialect,
        fidelity: Fidelity,
    ) -> Self {
        let [andor_in_if, andor_in_while] = habits.single_tests.map(|[without, with]| {
            if with == without {
                dialect.features().andor_before_one_condition
            } else {
                with > without
            }
        });
        Self {
            dialect,
            andor_in_if,
            andor_in_while,
            has_endless_loops: fidelity == Fidelity::Behaviour,
            habits,
            models,
        }
    }

    pub fn pins(&self, has_chain: bool) -> Vec<String> {
        let usual = self.dialect.features().andor_before_one_condition;
        let andors = [("if", self.andor_in_if), ("while", self.andor_in_while)];
        let unusual = andors.into_iter().filter(|&(_, it)| it != usual);
        let word = if usual { "never" } else { "always" };
        unusual
            .map(|(key, _)| format!("andor_in_{key} {word}"))
            .chain(has_chain.then(|| "switch chain".to_owned()))
            .collect()
    }

    /// Flattens all that has another shape. Returns whether a switch is left that is a chain.
    pub fn impose_on(&self, body: &mut Block, labeller: &mut Labeller<'_>) -> bool {
        let dialect = self.dialect;
        let has_chain = self.impose_on_switches(body, labeller);
        let exits = Exits {
            continues_at: ContinueAt::Test,
            are_operands: false,
            break_passes_switch: false,
        };
        passes::flatten_loops_in(body, labeller, dialect, exits, |program, kind| match kind {
            StmtKind::While(it) => match &it.test {
                LoopTest::When(test) => is_plain_test(test, self.andor_in_while, dialect),
                test => *test == LoopTest::True && self.has_endless_loops,
            },
            StmtKind::Repeat(it) => {
                analysis::is_int_constant(it.times.value, program)
                    && is_number_variable(program, &it.counter)
            }
            _ => false,
        });
        passes::flatten_tests_in(body, labeller, dialect, |test| {
            is_plain_test(test, self.andor_in_if, dialect)
        });
        has_chain
    }

    fn impose_on_switches(&self, body: &mut Block, labeller: &mut Labeller<'_>) -> bool {
        if !self.habits.has_odd_switch {
            return false;
        }
        passes::flatten_switches_in(body, labeller, self.dialect, self.models, |program, it| {
            is_plain_switch(program, it)
                && (it.shape == SwitchShape::FallThrough || !self.habits.has_open_switch)
        });
        let mut has_chain = false;
        walk_mut(body, &mut |stmt| {
            if let StmtKind::Switch(it) = &mut stmt.kind
                && it.shape == SwitchShape::Chain
            {
                has_chain = true;
                it.cases
                    .iter_mut()
                    .for_each(|case| case.body.push(StmtKind::BreakSwitch.at(Span::NONE)));
            }
        });
        has_chain
    }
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

fn is_number_variable(program: &Program, operand: &Operand) -> bool {
    matches!(operand.value, Value::Var(_))
        && !analysis::is_text(analysis::type_of(operand.value, program))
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
            .all(|it| analysis::is_int_constant(it.value, program) && is_new(it))
}
