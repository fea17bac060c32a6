//! The opposite of a test.

use scmc_dialects::{Dialect, Role};

use super::branches::has_unfinished_list;
use crate::*;

/// By De Morgan's law, which keeps the order and the effects of the conditions.
pub(crate) fn opposite(mut test: Test) -> Test {
    if !std::mem::take(&mut test.inverted) {
        test.join = match test.join {
            Join::And if test.conditions.len() > 1 => Join::Or,
            _ => Join::And,
        };
        (test.conditions.iter_mut()).for_each(|it| it.negated = !it.negated);
    }
    test.announce = Announce::AsTheGame;
    test
}

fn reads_flag(action: &Action, dialect: &Dialect) -> bool {
    use Role::*;
    matches!(
        role_of(action, dialect),
        Some(GotoIfFalse | GotoIfTrue | GosubIfFalse | ReturnIfFalse)
    )
}

/// The functions whose compare flag a caller may read.
pub(crate) fn tested_functions(program: &Program, dialect: &Dialect) -> IdVec<FunctionId, bool> {
    let bodies = || program.scripts.as_slice().iter().map(|it| &it.body[..]);
    let negator = bodies().fold(Negator::of(program, dialect), Negator::within);
    let is_unsure = negator.is_flag_read_later || negator.has_unfinished_list;
    let functions = program.functions.iter();
    let mut is_tested: IdVec<FunctionId, bool> = functions
        .map(|(_, it)| is_unsure || it.is_exported)
        .collect();
    // The calls in the current run of plain statements.
    let mut pending = Vec::new();
    each_stmt(program, |stmt| {
        stmt.each_operand(|operand| {
            if let Value::Function(id) = program.resolve(operand.value) {
                is_tested[id] = true;
            }
        });
        let is_read = match &stmt.kind {
            StmtKind::Do(action) => reads_flag(action, dialect),
            StmtKind::Note(_) => return,
            _ => {
                pending.clear();
                true
            }
        };
        stmt.each_action(|action| {
            if let ActionKind::Call(call) = &action.kind
                && let Callee::Function(id) = call.callee
            {
                pending.push(id);
            }
        });
        if is_read {
            pending.drain(..).for_each(|id| is_tested[id] = true);
        }
    });
    is_tested
}

/// The opposite test leaves the opposite compare flag, so this knows when nothing can tell.
#[derive(Clone, Copy)]
pub(super) struct Negator<'d> {
    pub dialect: &'d Dialect,
    /// So it is where a subroutine is tested, which answers with the flag of its last test.
    is_flag_read_later: bool,
    /// A list lacks a condition, so the game adds the next test to it unless that has an ANDOR.
    has_unfinished_list: bool,
}

impl<'d> Negator<'d> {
    pub fn of(program: &Program, dialect: &'d Dialect) -> Self {
        use Role::*;
        let mut keeps_flag = false;
        let (mut tests_function, mut tests_label) = (false, false);
        let mut note_tested = |action: &Action| match &action.kind {
            ActionKind::Call(call) => match call.callee {
                Callee::Function(id) => {
                    tests_function = true;
                    // With no result, it answers with the flag of its last test too.
                    tests_label |= program.functions[id].results == Results::Plain(Vec::new());
                }
                Callee::Routine(_) => tests_label = true,
                _ => {}
            },
            _ => {
                tests_label |= matches!(
                    role_of(action, dialect),
                    Some(Gosub | CleoCall | Call | CallNot)
                )
            }
        };
        for script in program.scripts.as_slice() {
            let mut earlier: Option<Action> = None;
            walk(&script.body, &mut |stmt| match &stmt.kind {
                StmtKind::Do(action) => {
                    let role = role_of(action, dialect);
                    keeps_flag |= role == Some(CleoReturn);
                    if reads_flag(action, dialect) {
                        earlier.iter().for_each(&mut note_tested);
                    }
                    // Only a call is worth keeping, and the list around it may be long.
                    if role.is_some() || matches!(action.kind, ActionKind::Call(_)) {
                        earlier = Some(action.clone());
                    }
                }
                kind => {
                    keeps_flag |= matches!(kind, StmtKind::Return(it) if matches!(**it, crate::Return::KeepingFlag(_)));
                    stmt.each_action(|action| {
                        note_tested(action);
                        // A test that sets no flag reads the one that it finds.
                        if !analysis::is_condition(action, dialect) {
                            earlier.iter().for_each(&mut note_tested);
                        }
                    });
                }
            });
        }
        let is_module = program.functions.iter().any(|(_, it)| it.is_exported);
        Self {
            dialect,
            is_flag_read_later: tests_label || keeps_flag && (tests_function || is_module),
            has_unfinished_list: false,
        }
    }

    /// For one script, in which a test may read the flag that an earlier test left.
    pub fn within(mut self, block: &[Stmt]) -> Self {
        let dialect = self.dialect;
        let sets_flag =
            |it: &Action| analysis::is_condition(it, dialect) || it.kind == ActionKind::Empty;
        self.has_unfinished_list |= has_unfinished_list(block, dialect);
        let mut follows_condition = false;
        walk(block, &mut |stmt| match &stmt.kind {
            StmtKind::Note(_) => {}
            StmtKind::Do(action) => {
                self.is_flag_read_later |= reads_flag(action, dialect) && !follows_condition;
                follows_condition = sets_flag(action);
            }
            _ => {
                stmt.each_action(|it| self.is_flag_read_later |= !sets_flag(it));
                follows_condition = false;
            }
        });
        self
    }

    /// Whether it has only conditions, and an ANDOR counts just those. ANDOR clears the flag, so no
    /// other test can gain or lose one.
    pub fn is_regular(self, test: &Test) -> bool {
        let usual = plan::andor_for(test.join, test.conditions.len(), self.dialect);
        !self.has_unfinished_list
            && !matches!(test.announce, Announce::Exactly(operand) if operand != usual)
            && test
                .conditions
                .iter()
                .all(|it| analysis::is_condition(it, self.dialect))
    }

    pub fn can_negate(self, test: &Test) -> bool {
        let is_plain = |it: &Action| match command_of(it) {
            Some(id) => {
                self.dialect.command(id).is_condition && role_of(it, self.dialect).is_none()
            }
            None => matches!(it.kind, ActionKind::Compare(_) | ActionKind::Call(_)),
        };
        self.is_regular(test)
            && (test.inverted || !self.is_flag_read_later && test.conditions.iter().all(is_plain))
    }

    /// The same test, without an IFNOT.
    pub fn upright(self, test: &Test) -> Option<Test> {
        let plain = Test {
            inverted: false,
            ..test.clone()
        };
        (test.inverted && self.can_negate(&plain)).then(|| opposite(plain))
    }

    /// Runs `then` unless the test holds.
    pub fn unless(self, test: Test, then: Block, span: Span) -> Stmt {
        let branch = match self.can_negate(&test) {
            true => If {
                test: opposite(test),
                then,
                otherwise: None,
            },
            false => If {
                test,
                then: Vec::new(),
                otherwise: Some(then),
            },
        };
        StmtKind::If(Box::new(branch)).at(span)
    }
}
