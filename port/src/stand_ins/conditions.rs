//! Readies the tests in which a stand-in will be called.
//!
//! A stand-in has tests of its own, which would count in an open list, and most games cannot negate
//! a call. The backend sees to both, but not where the source wrote a test as loose instructions:
//! ANDOR, the conditions, GOTO_IF_FALSE. Nor does a call leave the compare flag alone, as a command
//! that is no condition does.

use rustc_hash::FxHashSet;
use scmc_dialects::{Command, Role};
use scmc_ir::{
    Action, ActionKind, Announce, Block, If, Join, LoopTest, Program, Return, Span, Stmt, StmtKind,
    Test, Value, is_code,
};

use super::StandIn;
use crate::Rules;
use crate::signature::command_of;

/// The operand of ANDOR from which a list is joined by `or`.
const FIRST_OR: i32 = 21;

/// Makes an `if` of each loose test that needs it. Returns the places where that cannot be done.
pub(crate) fn prepare_tests(program: &mut Program, rules: &Rules) -> FxHashSet<Span> {
    let mut preparer = Preparer {
        rules,
        left: FxHashSet::default(),
    };
    if !rules.stand_ins.is_empty() {
        for script in program.scripts.as_mut_slice() {
            preparer.block(&mut script.body);
        }
    }
    preparer.left
}

struct Preparer<'r> {
    rules: &'r Rules<'r>,
    left: FxHashSet<Span>,
}

/// What an ANDOR says of the conditions after it.
struct Head {
    count: usize,
    join: Join,
}

impl Head {
    const NONE: Self = Self {
        count: 1,
        join: Join::And,
    };
}

fn action_of(stmt: &Stmt) -> Option<&Action> {
    match &stmt.kind {
        StmtKind::Do(action) => Some(action),
        _ => None,
    }
}

impl Preparer<'_> {
    fn block(&mut self, block: &mut Block) {
        let mut index = 0;
        while index < block.len() {
            self.settle_endless_loop(&mut block[index]);
            block[index].each_block_mut(|inner| self.block(inner));
            if let Some((length, gathered)) = self.gather(&block[index..]) {
                block.splice(index..index + length, gathered);
            }
            index += 1;
        }
        self.find_lost_flags(block);
    }

    /// Notes the stand-ins that run between a loose condition and the instruction that reads it.
    fn find_lost_flags(&mut self, block: &Block) {
        let mut since_test: Option<Vec<Span>> = None;
        for stmt in block.iter().filter(|it| is_code(it)) {
            match action_of(stmt) {
                _ if self.reads_flag(stmt) => {
                    self.left.extend(since_test.take().into_iter().flatten());
                }
                Some(action) if self.is_test(action) => {
                    since_test = self.only_tests(action).then(Vec::new);
                }
                Some(action) => {
                    if let (Some(calls), Some(_)) = (&mut since_test, self.stand_in(action)) {
                        calls.push(action.span);
                    }
                }
                None => since_test = None,
            }
        }
    }

    /// A return hands the flag to a caller, who may test it.
    fn reads_flag(&self, stmt: &Stmt) -> bool {
        let role = action_of(stmt)
            .and_then(command_of)
            .and_then(|(id, _)| self.rules.from.role_of(id));
        matches!(
            role,
            Some(Role::GotoIfFalse | Role::Return | Role::CleoReturn)
        ) || matches!(&stmt.kind, StmtKind::Return(it) if matches!(**it, Return::KeepingFlag(_)))
    }

    /// Unlike a call or one of CLEO's commands, which a script may run for what else they do.
    fn only_tests(&self, action: &Action) -> bool {
        let is_pure = |it: Command| {
            let has_results = it.params.iter().any(|param| param.is_output);
            it.params.is_empty() || (it.extension.is_none() && it.role.is_none() && !has_results)
        };
        matches!(action.kind, ActionKind::Compare(_))
            || command_of(action).is_some_and(|(id, _)| is_pure(self.rules.from.command(id)))
    }

    /// `WHILE TRUE` needs no function.
    fn settle_endless_loop(&self, stmt: &mut Stmt) {
        if let StmtKind::While(it) = &mut stmt.kind
            && let LoopTest::When(test) = &it.test
            && let [only] = &test.conditions[..]
            && only.negated == test.inverted
            && self.stand_in(only).is_some_and(StandIn::is_always_true)
        {
            it.test = LoopTest::True;
        }
    }

    /// How many statements the test at the start of `stmts` has, and what takes their place.
    fn gather(&mut self, stmts: &[Stmt]) -> Option<(usize, Block)> {
        let first = action_of(&stmts[0])?;
        let head = self.head(first);
        let start = usize::from(head.is_some());
        let Head { count, join } = head.unwrap_or(Head::NONE);
        let is_remark = |it: &Stmt| !is_code(it);
        let code = (start..stmts.len()).filter(|&it| !is_remark(&stmts[it]));
        let mut actions = code.map_while(|it| Some((it, action_of(&stmts[it])?)));
        let conditions: Vec<&Action> = actions.by_ref().take(count).map(|it| it.1).collect();
        let is_at_risk = |it: &&Action| self.stand_in(it).is_some() && (count > 1 || it.negated);
        if !conditions.iter().any(is_at_risk) {
            return None;
        }
        let jump = actions
            .next()
            .and_then(|(at, it)| Some((at, self.jump(it)?)));
        let Some((end, jump)) = jump.filter(|_| conditions.iter().all(|it| self.is_test(it)))
        else {
            // The list may go on after a command that is no condition.
            let rest = stmts
                .iter()
                .filter(|it| !is_remark(it))
                .map_while(action_of);
            let tests = rest.filter(|it| self.is_test(it)).take(count);
            let places: Vec<Span> = tests.map(|it| it.span).collect();
            self.left.extend(places);
            return None;
        };
        let test = Test {
            join,
            conditions: conditions.into_iter().cloned().collect(),
            inverted: true,
            announce: Announce::AsTheGame,
        };
        let branch = If {
            test,
            then: vec![jump],
            otherwise: None,
        };
        let mut gathered = vec![StmtKind::If(Box::new(branch)).at(stmts[0].span)];
        gathered.extend(stmts[..end].iter().filter(|it| is_remark(it)).cloned());
        Some((end + 1, gathered))
    }

    fn head(&self, action: &Action) -> Option<Head> {
        let Value::Int(code, _) = self.operand_in_role(action, Role::AndOr)? else {
            return None;
        };
        let uncounted = i32::from(!self.rules.from.features().andor_counts_from_one);
        let (count, join) = match code {
            FIRST_OR.. => (code - (FIRST_OR - 1) + uncounted, Join::Or),
            _ => (code + uncounted, Join::And),
        };
        let count = usize::try_from(count.max(1)).ok()?;
        Some(Head { count, join })
    }

    fn jump(&self, action: &Action) -> Option<Stmt> {
        match self.operand_in_role(action, Role::GotoIfFalse)? {
            Value::Label(label) => Some(StmtKind::Goto(label).at(action.span)),
            _ => None,
        }
    }

    fn operand_in_role(&self, action: &Action, role: Role) -> Option<Value> {
        let (id, args) = command_of(action)?;
        (self.rules.from.role_of(id) == Some(role)).then_some(args.first()?.value)
    }

    fn stand_in(&self, action: &Action) -> Option<&StandIn> {
        self.rules.stand_ins.get(&command_of(action)?.0)
    }

    fn is_test(&self, action: &Action) -> bool {
        matches!(action.kind, ActionKind::Compare(_) | ActionKind::Call(_))
            || command_of(action).is_some_and(|(id, _)| self.rules.from.command(id).is_condition)
    }
}
