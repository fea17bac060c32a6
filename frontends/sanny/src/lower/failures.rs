//! A call of an optional function inside a larger statement. If it fails, the rest does not run.
//!
//! Such a call waits in the prelude as a *guard*, an `if` with nothing in it yet. Whoever finishes
//! the statement says what a failure does.

use scmc_ir::{
    Action, ActionKind, AssignOp, Callee, CompareOp, Label, LabelId, Results, Span, Stmt, StmtKind,
    Type, Value, command_of,
};

use super::Lowerer;
use super::conditions::{unless, when};
use super::operations::compare;
use crate::codes::UNTESTED_FAILURE;

pub(super) fn guard(call: Action) -> Stmt {
    let unfinished = ActionKind::Empty.at(call.span).into();
    when(call, vec![unfinished])
}

fn guarded_call(stmt: &Stmt) -> Option<&Action> {
    match &stmt.kind {
        StmtKind::If(it) => match &it.then[..] {
            [only] if only.kind == StmtKind::Do(ActionKind::Empty.at(only.span)) => {
                it.test.conditions.first()
            }
            _ => None,
        },
        _ => None,
    }
}

pub(super) fn has_guard(code: &[Stmt]) -> bool {
    code.iter().any(|stmt| guarded_call(stmt).is_some())
}

/// Makes each failure in `code` take a way out.
pub(super) fn leave_on_failure(code: &mut [Stmt], way_out: &StmtKind) {
    for stmt in code {
        if let Some(call) = guarded_call(stmt) {
            *stmt = unless(call.clone(), way_out.clone().at(stmt.span));
        }
    }
}

impl Lowerer<'_> {
    pub(super) fn can_fail(&self, kind: &ActionKind) -> bool {
        matches!(kind, ActionKind::Call(call) if matches!(call.callee, Callee::Function(id)
            if matches!(self.program.functions[id].results, Results::Optional(_))))
    }

    /// Runs a call or a command whose results the statement needs.
    pub(super) fn run_ahead(&mut self, action: Action) {
        self.prelude.push(match self.can_fail(&action.kind) {
            true => guard(action),
            false => action.into(),
        });
    }

    /// Ends the prelude with the statement that it was for.
    pub(super) fn finish_statement(&mut self, stmt: Option<Stmt>) {
        if !has_guard(&self.prelude) {
            return self.prelude.extend(stmt);
        }
        let calls = self.prelude.iter().filter_map(guarded_call);
        for span in calls.map(|call| call.span).collect::<Vec<_>>() {
            self.warn(
                UNTESTED_FAILURE,
                span,
                "this call can fail, and then the whole line is skipped",
                "test it first: `if value = f() then … end`",
            );
        }
        self.skip_on_failure(0, stmt);
    }

    /// The same for a condition whose prelude starts at `start`: a failure makes it false.
    pub(super) fn false_on_failure(&mut self, start: usize, action: Action) -> Action {
        if !has_guard(&self.prelude[start..]) {
            return action;
        }
        let span = action.span;
        let verdict = Value::var(self.unused_temporary(Type::Int.into(), span)).at(span);
        let truth = |value: bool| Value::int(value.into()).at(span);
        let set = |value| {
            Stmt::from(ActionKind::assign(AssignOp::Set, Type::Int, verdict, truth(value)).at(span))
        };
        self.prelude.insert(start, set(false));
        let last = match self.sets_flag(&action) {
            true => when(action, vec![set(true)]),
            false => {
                self.prelude.push(action.into());
                set(true)
            }
        };
        self.skip_on_failure(start, Some(last));
        compare(CompareOp::Equal, Type::Int, verdict, truth(true)).at(span)
    }

    pub(super) fn sets_flag(&self, action: &Action) -> bool {
        match action.kind {
            ActionKind::Assign(_) | ActionKind::Compute(_) | ActionKind::Unary(_) => false,
            _ => command_of(action).is_none_or(|id| self.dialect.command(id).is_condition),
        }
    }

    /// Only the last guard encloses what follows it, so that blocks nest no deeper with more calls.
    fn skip_on_failure(&mut self, start: usize, last: Option<Stmt>) {
        let mut code = self.take_code(start);
        let holds_source = matches!(
            last.as_ref().map(|it| &it.kind),
            Some(StmtKind::For(_) | StmtKind::While(_) | StmtKind::Switch(_))
        );
        code.extend(last);
        if !holds_source
            && let Some(at) = code.iter().rposition(|it| guarded_call(it).is_some())
            && let rest = code.split_off(at + 1)
            && let StmtKind::If(it) = &mut code[at].kind
        {
            it.then = rest;
        }
        if has_guard(&code) {
            let span = code[0].span;
            let past = self.nameless_label(span);
            leave_on_failure(&mut code, &StmtKind::Goto(past));
            code.push(StmtKind::Label(past).at(span));
        }
        self.prelude.append(&mut code);
    }

    pub(super) fn nameless_label(&mut self, span: Span) -> LabelId {
        self.program.labels.push(Label { name: None, span })
    }
}
