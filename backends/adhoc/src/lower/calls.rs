//! Functions and routines: how they are entered and left.

use rustc_hash::FxHashMap;
use scmc_dialects::{Dialect, Role};
use scmc_ir::{
    self as ir, ActionKind, Call, Definition, Diagnostic, LabelId, Operand, Results, Return,
    ScopeId, ScopeKind, Stmt, StmtKind, Storage, Test, Type, Value, reaches_end, role_of,
};

use super::emitter::Emitter;
use super::operands::known_type;
use super::steps::{Callee, Mark, Outcome, Step, Truth};
use crate::binary::Op;
use crate::codes;

const MOST_PARAMETERS: usize = 1024;

/// What a call enters.
struct Entry {
    /// Among the callees.
    index: usize,
    result_types: Vec<Option<Type>>,
    outcome: Outcome,
}

/// Not those of the functions inside. The command RETURN counts as a bare `return`.
fn own_returns<'p>(block: &'p [Stmt], dialect: &Dialect, found: &mut Vec<&'p Return>) {
    for stmt in block {
        match &stmt.kind {
            StmtKind::Return(it) => found.push(it),
            StmtKind::Do(action) if role_of(action, dialect) == Some(Role::Return) => {
                found.push(&Return::Nothing);
            }
            StmtKind::Function(_) => {}
            _ => stmt.each_block(|inner| own_returns(inner, dialect, found)),
        }
    }
}

fn outcome_of(results: &Results, body: &[Stmt], dialect: &Dialect) -> Outcome {
    let (count, mut returns) = (results.values().len(), Vec::new());
    own_returns(body, dialect, &mut returns);
    let reaches_end = reaches_end(body, true, dialect);
    let keeps_flag = returns
        .iter()
        .any(|it| matches!(it, Return::KeepingFlag(_)));
    let has_values = |it: &&Return| match it {
        Return::Values(values) | Return::KeepingFlag(values) => values.len() == count,
        _ => false,
    };
    let truth = match results {
        Results::Logical if !keeps_flag && !reaches_end => Truth::Returned,
        Results::Optional(_)
            if count > 0
                && returns
                    .iter()
                    .all(|it| has_values(it) || **it == Return::Nothing)
                && !keeps_flag =>
        {
            Truth::NotNil
        }
        _ => Truth::InFlag,
    };
    let may_fail =
        truth == Truth::NotNil || count > 0 && (reaches_end || !returns.iter().all(has_values));
    Outcome {
        count,
        may_fail,
        truth,
    }
}

fn routine_outcome(outputs: &[Type]) -> Outcome {
    Outcome {
        count: outputs.len(),
        may_fail: false,
        truth: Truth::InFlag,
    }
}

impl<'p> Emitter<'p> {
    pub fn declare_functions(&mut self) {
        let (program, mut outcomes) = (self.program, FxHashMap::default());
        for script in program.scripts.as_slice() {
            ir::walk(&script.body, &mut |stmt| {
                if let StmtKind::Function(it) = &stmt.kind {
                    let results = &program.functions[it.function].results;
                    outcomes.insert(it.function, outcome_of(results, &it.body, self.dialect));
                }
            });
        }
        for (id, function) in program.functions.iter() {
            let cells = function.params.iter().flat_map(|&param| {
                let var = &program.vars[param];
                std::iter::repeat_n(known_type(var.typing), var.length.unwrap_or(1) as usize)
            });
            let callee = Callee {
                name: Some(function.name),
                function: Some(id),
                entry: self.fresh(),
                parameters: cells.take(MOST_PARAMETERS + 1).collect(),
                outcome: outcomes.get(&id).copied().unwrap_or(routine_outcome(&[])),
                span: function.span,
            };
            self.add_callee(callee);
        }
    }

    fn add_callee(&mut self, callee: Callee) -> usize {
        if callee.parameters.len() > MOST_PARAMETERS {
            let message = format!("a call passes at most {MOST_PARAMETERS} numbers");
            self.diagnostics
                .push(Diagnostic::error(codes::TOO_LARGE, callee.span, message));
        }
        self.code.callees.push(callee);
        self.code.callees.len() - 1
    }

    fn routine(&mut self, label: LabelId) -> Option<usize> {
        if let Some(&index) = self.routines.get(&label) {
            return Some(index);
        }
        let scope = self.label_scopes[label]?;
        let ScopeKind::Routine { inputs, outputs } = &self.program.scopes[scope].kind else {
            return None;
        };
        let mut parameters = vec![None; (*inputs as usize).min(MOST_PARAMETERS + 1)];
        for (id, var) in self.program.vars.iter() {
            if matches!(var.storage, Storage::Local { scope: own, .. } if own == scope) {
                let cells = parameters.iter_mut().skip(self.slots[id] as usize);
                (cells.take(var.length.unwrap_or(1) as usize))
                    .for_each(|it| *it = known_type(var.typing));
            }
        }
        let index = self.add_callee(Callee {
            name: self.program.labels[label].name,
            function: None,
            entry: label.into(),
            parameters,
            outcome: routine_outcome(outputs),
            span: self.program.labels[label].span,
        });
        self.routines.insert(label, index);
        Some(index)
    }

    /// The types of the values that a scope returns, and how it does.
    fn results_of(&self, scope: ScopeId) -> Option<(Vec<Option<Type>>, Outcome)> {
        match &self.program.scopes[scope].kind {
            ScopeKind::Script => None,
            ScopeKind::Routine { outputs, .. } => Some((
                outputs.iter().copied().map(Some).collect(),
                routine_outcome(outputs),
            )),
            ScopeKind::Function(id) => {
                let types = self.program.functions[*id].results.values().iter().copied();
                Some((
                    types.map(known_type).collect(),
                    self.code.callees[id.0 as usize].outcome,
                ))
            }
        }
    }

    /// The callee's index and scope.
    fn callee(&mut self, callee: &ir::Callee) -> Option<(usize, ScopeId)> {
        let found = match callee {
            ir::Callee::Function(id) => Some((id.0 as usize, self.program.functions[*id].scope)),
            ir::Callee::Routine(target) => match self.program.resolve(target.value) {
                Value::Label(label) => self.routine(label).zip(self.label_scopes[label]),
                Value::Function(id) => Some((id.0 as usize, self.program.functions[id].scope)),
                _ => None,
            },
            _ => None,
        };
        if found.is_none() {
            let help = "call a function of this script, or a native declared with --commands";
            self.lacks(self.span, "calls to an address or into a module", help);
        }
        found
    }

    /// `None` after an error.
    fn entry_of(&mut self, it: &Call) -> Option<Entry> {
        let (index, scope) = self.callee(&it.callee)?;
        let parameters = &self.code.callees[index].parameters;
        let (result_types, outcome) = self
            .results_of(scope)
            .unwrap_or((Vec::new(), routine_outcome(&[])));
        if it.args.len() > parameters.len() || it.results.len() > outcome.count {
            let message = "the call has more values than its callee takes and gives".to_owned();
            self.error(
                self.span,
                message,
                "declare them as its parameters and results",
            );
            return None;
        }
        Some(Entry {
            index,
            result_types,
            outcome,
        })
    }

    /// Leaves what the callee returns on the stack. `is_stored` if that is an assignment's value.
    fn enter(&mut self, it: &Call, index: usize, is_stored: bool) {
        let parameters = self.code.callees[index].parameters.clone();
        self.push(Step::Callee(index));
        for (position, &ty) in parameters.iter().enumerate() {
            self.value(
                it.args
                    .get(position)
                    .unwrap_or(&Value::int(0).at(self.span)),
                ty,
            );
        }
        self.with_number(Op::Call, parameters.len() as i32);
        let stack_depth = 1 + u8::from(is_stored && self.version.is_older());
        self.push(Step::AfterCall { stack_depth });
    }

    /// For a test of nothing but an optional call, and otherwise false. One jump decides both the
    /// stores and the test, so the code that follows a success is known to find the results' types.
    pub fn test_optional_call(&mut self, test: &Test, otherwise: Mark) -> bool {
        let [only] = &test.conditions[..] else {
            return false;
        };
        let ActionKind::Call(call) = &only.kind else {
            return false;
        };
        let is_optional = matches!(call.callee, ir::Callee::Function(id)
            if self.code.callees[id.0 as usize].outcome.truth == Truth::NotNil);
        if !is_optional || call.results.is_empty() {
            return false;
        }
        let outer = std::mem::replace(&mut self.span, only.span);
        if let Some(entry) = self.entry_of(call) {
            let holds_on_success = only.negated == test.inverted;
            let failed = if holds_on_success {
                otherwise
            } else {
                self.fresh()
            };
            self.keep_results(|this| this.enter(call, entry.index, true));
            self.push(Step::SetFlag(only.negated));
            self.get_results();
            self.is_not_nil();
            self.jump(Op::JumpIfFalse, failed);
            self.push(Step::SetFlag(!only.negated));
            self.unpack(0, call.results.iter().zip(entry.result_types));
            if !holds_on_success {
                self.jump(Op::Jump, otherwise);
                self.place(failed);
            }
        }
        self.span = outer;
        true
    }

    /// Whether it leaves a truth on the stack.
    pub fn call(&mut self, it: &Call, is_tested: bool, is_negated: bool) -> bool {
        let Some(entry) = self.entry_of(it) else {
            return false;
        };
        let (outcome, needs_truth) = (entry.outcome, is_tested || is_negated);
        let is_stored = !it.results.is_empty();
        let call = |this: &mut Self| this.enter(it, entry.index, is_stored);
        let targets = it.results.iter().zip(entry.result_types.iter().copied());
        match &it.results[..] {
            [] => {
                call(self);
                match outcome.truth {
                    Truth::Returned => return true,
                    Truth::NotNil if needs_truth => self.is_not_nil(),
                    _ => self.op(Op::Pop),
                }
            }
            _ if outcome.may_fail => {
                let failed = self.fresh();
                self.keep_results(call);
                self.get_results();
                self.is_not_nil();
                self.jump(Op::JumpIfFalse, failed);
                self.unpack(0, targets);
                self.place(failed);
                if needs_truth && outcome.truth == Truth::NotNil {
                    self.get_results();
                    self.is_not_nil();
                }
            }
            [target] if outcome.count == 1 => self.store_call(target, entry.result_types[0], call),
            _ => {
                self.keep_results(call);
                self.unpack(0, targets);
            }
        }
        if needs_truth && outcome.truth == Truth::InFlag {
            self.get_flag();
        }
        needs_truth
    }

    pub fn get_flag(&mut self) {
        self.code.reads_flag = true;
        self.push(Step::GetFlag);
    }

    fn is_not_nil(&mut self) {
        self.op(Op::NilConst);
        self.with_symbol(Op::BinaryOperator, "__ne__");
    }

    pub fn function(&mut self, it: &'p Definition) {
        let function = &self.program.functions[it.function];
        (self.scope, self.outer_scope, self.span) = (function.scope, function.scope, function.span);
        self.place(self.code.callees[it.function.0 as usize].entry);
        self.block(&it.body);
        self.scope = function.scope;
        let fails = matches!(function.results, Results::Optional(_));
        self.leave(&[], fails.then_some(false));
    }

    /// The command RETURN. In a function it is a bare `return`.
    pub fn resume(&mut self) {
        match self.program.scopes[self.scope].kind {
            ScopeKind::Function(_) => self.return_statement(&Return::Nothing),
            _ => self.push(Step::Resume),
        }
    }

    pub fn return_statement(&mut self, it: &Return) {
        match it {
            Return::Nothing => {
                self.push(Step::ResumeIfAny);
                self.leave(&[], Some(false));
            }
            Return::Values(values) => self.leave(values, Some(true)),
            Return::KeepingFlag(values) => self.leave(values, None),
            Return::Bool(value) => self.leave(&[], Some(*value)),
            Return::Condition(condition) => {
                self.condition(condition);
                match self.results_of(self.scope) {
                    Some((_, outcome)) if outcome.truth == Truth::Returned => {
                        self.push(Step::Return(outcome))
                    }
                    _ => {
                        self.push(Step::KeepFlag);
                        self.op(Op::Pop);
                        self.leave(&[], None);
                    }
                }
            }
        }
    }

    /// With no `truth`, the compare flag stays as it is.
    fn leave(&mut self, values: &[Operand], truth: Option<bool>) {
        // Linking reports a return that the top level reaches.
        let (types, outcome) = self
            .results_of(self.scope)
            .unwrap_or((Vec::new(), routine_outcome(&[])));
        if values.len() != outcome.count && !values.is_empty() {
            let message = format!(
                "this returns {} values, and its callers take {}",
                values.len(),
                outcome.count
            );
            self.error(self.span, message, "give every return the same number");
        }
        if let Some(truth) = truth.filter(|_| outcome.truth != Truth::Returned) {
            self.push(Step::SetFlag(truth));
        }
        match (values, &types[..]) {
            _ if outcome.truth == Truth::Returned => {
                self.with_number(Op::BoolConst, (truth == Some(true)).into())
            }
            ([], _) => self.op(if outcome.may_fail {
                Op::NilConst
            } else {
                Op::VoidConst
            }),
            ([value], &[ty]) if !outcome.may_fail => self.value(value, ty),
            _ => {
                self.with_number(Op::ArrayConst, values.len() as i32);
                for (value, &ty) in values.iter().zip(&types) {
                    self.value(value, ty);
                    self.op(Op::ArrayPush);
                }
            }
        }
        let count = if values.is_empty() && !outcome.may_fail {
            0
        } else {
            outcome.count
        };
        self.push(Step::Return(Outcome { count, ..outcome }));
    }
}
