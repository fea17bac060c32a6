//! Functions as scopes that a call enters at a label.

use scmc_dialects::{Dialect, Naming, Role};

use super::calls_to_commands::return_command;
use super::clear_locals::zeros;
use super::guard_results::guard_results;
use super::plain_returns::make_returns_plain;
use crate::analysis::{CellSet, Graph, Mark, Outcomes, Placement, locals_read_first, signature};
use crate::model::build::{goto, in_role, new_label, place};
use crate::model::fidelity::Fidelity;
use crate::passes::driver::rewrite::rewrite;
use crate::passes::readable::tested_functions;
use crate::plan::zeroed_by_calls;
use crate::*;

/// What a function has beyond the statements of its body.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Trimmings {
    /// The jump over it, zeros in its locals, and a closing return.
    Kept,
    /// Only the closing return, and that only if it can be reached.
    Dropped,
}

/// In III and VC the calls get GTA3script's opcodes.
pub fn functions_to_routines(program: &mut Program, dialect: &Dialect, trimmings: Trimmings) {
    convert(program, dialect, trimmings, Fidelity::Bytes);
}

/// Also leaves only the return that keeps the compare flag.
pub fn functions_to_plain_routines(program: &mut Program, dialect: &Dialect, fidelity: Fidelity) {
    convert(program, dialect, Trimmings::Kept, fidelity);
    make_returns_plain(program, dialect, fidelity);
}

fn convert(program: &mut Program, dialect: &Dialect, trimmings: Trimmings, fidelity: Fidelity) {
    if program.functions.is_empty() {
        return;
    }
    let outcomes = Outcomes::of(&Graph::of(program, dialect));
    guard_results(program, dialect, &outcomes);
    let graph = Graph::of(program, dialect);
    let outcomes = Outcomes::of(&graph);
    let read_first = locals_read_first(&graph, &outcomes, &Placement::of(program, dialect));
    let read_first = program
        .functions
        .ids()
        .map(|id| read_first[Mark::function(program, id)])
        .collect();
    let finds_zeros = zeroed_by_calls(&graph);
    let is_tested = match fidelity {
        Fidelity::Behaviour => tested_functions(program, dialect),
        _ => program.functions.ids().map(|_| true).collect(),
    };
    let functions = program.functions.as_slice().iter();
    let labels: Vec<Label> = functions
        .map(|it| Label {
            name: Some(it.name),
            span: it.span,
        })
        .collect();
    let mut converter = Converter {
        dialect,
        trimmings,
        fidelity,
        is_tested,
        outcomes,
        read_first,
        finds_zeros,
        entries: labels
            .into_iter()
            .map(|it| program.labels.push(it))
            .collect(),
        locals: program.scopes.ids().map(|_| Vec::new()).collect(),
    };
    for (id, var) in program.vars.iter() {
        if let Storage::Local { scope, .. } = var.storage {
            converter.locals[scope].push(id);
        }
    }
    rewrite(program, |program, scope, stmt, block| match stmt.kind {
        StmtKind::Function(it) => converter.definition(program, scope, *it, stmt.span, block),
        _ => block.push(stmt),
    });
    let address = |value: &mut Value| {
        if let Value::Function(function) = *value {
            *value = Value::Label(converter.entries[function]);
        }
    };
    program
        .constants
        .as_mut_slice()
        .iter_mut()
        .for_each(|it| address(&mut it.value));
    each_stmt_mut(program, |_, stmt| {
        stmt.each_operand_mut(|operand| address(&mut operand.value));
        stmt.each_action_mut(|action| {
            if let ActionKind::Call(call) = &mut action.kind
                && let Callee::Function(function) = call.callee
            {
                call.callee =
                    Callee::Routine(Value::Label(converter.entries[function]).at(Span::NONE));
            }
        });
    });
    program.functions = IdVec::default();
}

pub fn has_routine_scope(program: &Program) -> bool {
    let mut scopes = program.scopes.iter();
    scopes.any(|(_, it)| matches!(it.kind, ScopeKind::Routine { .. }))
}

/// Whether any scope is a routine, or is called as one.
pub fn has_routines(program: &Program) -> bool {
    let mut found = has_routine_scope(program);
    each_stmt(program, |stmt| {
        stmt.each_action(|action| {
            found |= matches!(&action.kind, ActionKind::Call(call) if matches!(call.callee, Callee::Routine(_)));
        });
    });
    found
}

struct Converter<'d> {
    dialect: &'d Dialect,
    trimmings: Trimmings,
    fidelity: Fidelity,
    /// The others need not set the compare flag.
    is_tested: IdVec<FunctionId, bool>,
    outcomes: Outcomes,
    read_first: IdVec<FunctionId, CellSet>,
    finds_zeros: IdVec<ScopeId, bool>,
    entries: IdVec<FunctionId, LabelId>,
    locals: IdVec<ScopeId, Vec<VarId>>,
}

impl Converter<'_> {
    fn definition(
        &mut self,
        program: &mut Program,
        outer: ScopeId,
        it: Definition,
        span: Span,
        block: &mut Block,
    ) {
        let Definition {
            function: id,
            mut body,
            is_jumped_over,
        } = it;
        let Function {
            scope,
            params,
            results,
            ..
        } = program.functions[id].clone();
        let (dialect, is_whole) = (self.dialect, self.trimmings == Trimmings::Kept);
        let outputs: Vec<Type> = results.values().iter().map(|it| it.ty).collect();
        let (inputs, _) = signature(program, dialect, scope);

        self.settle_bare_returns(&mut body);
        if !self.is_tested[id] && !self.has_outcomes() {
            keep_flag_in_returns(&mut body);
        }
        let is_open = self.outcomes.reaches_end(id);
        let is_closed_by_failing = self.outcomes.fails_at_end(id) && !self.has_outcomes();
        if is_closed_by_failing {
            body.push(StmtKind::Return(Box::new(Return::Nothing)).at(Span::NONE));
        }
        let zeroed = if is_whole && !self.finds_zeros[scope] {
            let read_first = self.read_first[id];
            zeros(program, dialect, scope, &self.locals[scope], read_first)
        } else {
            Vec::new()
        };
        let has_dead_return =
            is_whole && self.fidelity == Fidelity::Bytes && dialect.role(Role::CleoCall).is_some();
        if !is_closed_by_failing && (is_open || has_dead_return) {
            body.push(self.closing_return(&outputs));
        }
        program.scopes[scope].kind = ScopeKind::Routine { inputs, outputs };

        let past = (is_jumped_over && is_whole).then(|| new_label(program, "skip"));
        block.extend(past.map(goto));
        block.extend([
            StmtKind::EnterScope(scope).at(Span::NONE),
            StmtKind::Label(self.entries[id]).at(span),
        ]);
        block.extend(
            (!params.is_empty()).then(|| StmtKind::Note(Note::Vars(params)).at(Span::NONE)),
        );
        block.extend(zeroed.into_iter().chain(body));
        block.push(StmtKind::LeaveScope.at(Span::NONE));
        if program.scripts[program.scopes[outer].script].scope != outer {
            block.push(StmtKind::EnterScope(outer).at(Span::NONE));
        }
        block.extend(past.map(place));
    }

    fn has_outcomes(&self) -> bool {
        self.dialect.role(Role::CleoReturnWith).is_some()
    }

    fn closing_return(&self, outputs: &[Type]) -> Stmt {
        if outputs.is_empty() {
            return StmtKind::Return(Box::new(Return::KeepingFlag(Vec::new()))).at(Span::NONE);
        }
        let command = return_command(&[], Naming::Gta3script, self.dialect);
        command
            .unwrap_or_else(|| in_role(self.dialect, Role::Return, Vec::new()))
            .at(Span::NONE)
            .into()
    }

    /// A bare return in a subroutine leaves only that.
    fn settle_bare_returns(&self, body: &mut Block) {
        walk_mut(body, &mut |stmt| {
            if matches!(&stmt.kind, StmtKind::Return(it) if **it == Return::Nothing && self.outcomes.is_in_subroutine(it))
            {
                *stmt = in_role(self.dialect, Role::Return, Vec::new())
                    .at(stmt.span)
                    .into();
            }
        });
    }
}

/// It leaves a body with nested functions alone, as their returns may be tested.
fn keep_flag_in_returns(body: &mut Block) {
    let is_nested = |it: &Stmt| is_scope_mark(it) || matches!(it.kind, StmtKind::Function(_));
    if has_stmt(body, &is_nested) {
        return;
    }
    walk_mut(body, &mut |stmt| {
        if let StmtKind::Return(exit) = &mut stmt.kind
            && let Return::Values(values) = &mut **exit
        {
            **exit = Return::KeepingFlag(std::mem::take(values));
        }
    });
}
