//! The values that pass into a new script or a routine, and out of a routine.

use indexmap::IndexMap;
use scmc_dialects::{Dialect, Role};
use scmc_ir::analysis::{is_text, slot_of};
use scmc_ir::lints::HandleStep;
use scmc_ir::{
    Action, ActionKind, Block, Call, Callee, Diagnostic, Operand, Program, Return, ScopeId,
    ScopeKind, Severity, Span, Stmt, StmtKind, Type, Value, VarId, walk,
};

use super::Checker;
use crate::codes::ROUTINE_CALL;
use crate::lower::describe;
use crate::names::Names;

/// A routine has no declaration. Its first call and its first return set its signature.
#[derive(Default)]
struct Routine {
    inputs: Option<(usize, Span)>,
    outputs: Vec<Operand>,
}

pub struct Routines(IndexMap<ScopeId, Routine>);

fn type_of(operand: &Operand, program: &Program) -> Type {
    match program.resolve(operand.value) {
        Value::Float(_) => Type::Float,
        Value::Text(..) => Type::Text8,
        Value::Var(place) => program.vars[place.var].typing.ty,
        _ => Type::Int,
    }
}

fn var_of(operand: &Operand) -> Option<VarId> {
    match operand.value {
        Value::Var(place) => Some(place.var),
        _ => None,
    }
}

/// Text is only returned where one cell holds it, whatever its length. That cell is an address, which
/// an integer can hold too.
fn is_same_result(found: Type, wanted: Type, dialect: &Dialect) -> bool {
    let is_one_cell = dialect.features().text_variables == scmc_dialects::TextVariables::Offset;
    let holds_text = |ty: Type| is_text(ty) || is_one_cell && ty == Type::Int;
    found == wanted || holds_text(found) && holds_text(wanted)
}

/// The values of a return that gives a routine its signature.
pub fn returned<'s>(stmt: &'s Stmt, dialect: &Dialect) -> Option<&'s [Operand]> {
    match &stmt.kind {
        StmtKind::Return(exit) => match &**exit {
            Return::KeepingFlag(values) => Some(values),
            _ => None,
        },
        StmtKind::Do(Action {
            kind: ActionKind::Command { command, args },
            ..
        }) if dialect.role_of(*command) == Some(Role::CleoReturnWith) => args.get(1..),
        _ => None,
    }
}

/// Each local once for each of its elements.
fn elements(locals: impl Iterator<Item = VarId>, program: &Program) -> impl Iterator<Item = VarId> {
    locals.flat_map(|var| std::iter::repeat_n(var, program.vars[var].length.unwrap_or(1) as usize))
}

/// Those of a scope's locals in which the argument at `index` arrives. With AT, there may be several.
pub fn receivers(locals: &[VarId], index: usize, program: &Program) -> impl Iterator<Item = VarId> {
    let is_plain = |&var: &VarId| slot_of(&program.vars[var]).is_none();
    let is_put_there = move |&var: &VarId| {
        let var = &program.vars[var];
        let offset = slot_of(var).and_then(|first| (index as u32).checked_sub(first));
        offset.is_some_and(|it| it < var.length.unwrap_or(1))
    };
    let plain = elements(locals.iter().copied().filter(is_plain), program).nth(index);
    plain
        .into_iter()
        .chain(locals.iter().copied().filter(is_put_there))
}

/// CLEO passes text as its address. A text that is one cell can be passed as it is.
pub fn can_receive(local: Type, argument: Type, passes_addresses: bool, dialect: &Dialect) -> bool {
    match (is_text(argument), is_text(local)) {
        (true, true) => dialect.features().text_variables == scmc_dialects::TextVariables::Offset,
        (true, false) => local == Type::Int && passes_addresses,
        _ => argument == local,
    }
}

impl Routines {
    pub fn find(bodies: &[Block], names: &Names, program: &Program, dialect: &Dialect) -> Self {
        let mut routines = IndexMap::new();
        let returning = names
            .scopes
            .iter()
            .filter(|(_, facts)| facts.returned_values.is_some());
        let mut scripts: Vec<usize> = returning
            .map(|(scope, _)| program.scopes[scope].script.0 as usize)
            .collect();
        scripts.dedup();
        for script in scripts {
            let mut scope = None;
            walk(&bodies[script], &mut |stmt| match (&stmt.kind, scope) {
                (StmtKind::EnterScope(entered), _) => scope = Some(*entered),
                (_, Some(scope)) => {
                    let count = names.scopes[scope].returned_values;
                    if let Some(values) =
                        returned(stmt, dialect).filter(|it| Some(it.len()) == count)
                    {
                        routines.entry(scope).or_insert_with(|| Routine {
                            inputs: None,
                            outputs: values.to_vec(),
                        });
                    }
                }
                _ => {}
            });
        }
        Self(routines)
    }

    pub fn mark_scopes(self, program: &mut Program) {
        for (scope, Routine { inputs, outputs }) in self.0 {
            let outputs = outputs
                .iter()
                .map(|output| type_of(output, program))
                .collect();
            program.scopes[scope].kind = ScopeKind::Routine {
                inputs: inputs.map_or(0, |(count, _)| count as u32),
                outputs,
            };
        }
    }
}

impl Checker<'_> {
    fn track(&mut self, var: VarId, step: HandleStep, other: Option<VarId>, span: Span) {
        if let Some(handles) = &mut self.handles {
            handles.like(var, step, other, span);
        }
    }

    fn refuse(&mut self, span: Span, message: String, earlier: Span) -> bool {
        let mut error = Diagnostic::error(ROUTINE_CALL, span, message);
        if earlier != Span::NONE {
            error = error.with_related(earlier, "as here");
        }
        self.diagnostics.push(error);
        false
    }

    pub(super) fn check_call(&mut self, call: &Call, span: Span) -> bool {
        let Callee::Routine(Operand {
            value: Value::Label(label),
            ..
        }) = call.callee
        else {
            return true;
        };
        let Some(scope) = self.names.label_scopes[label] else {
            return false;
        };
        let routine = self.routines.0.entry(scope).or_default();
        let outputs = routine.outputs.clone();
        if call.results.len() < outputs.len() {
            let message = format!(
                "the routine returns {} values, and this call has variables for {}",
                outputs.len(),
                call.results.len()
            );
            return self.refuse(span, message, outputs[0].span);
        }
        if call.results.len() > outputs.len() {
            // The routine's first return was in error.
            return false;
        }
        let (inputs, first_call) = *routine.inputs.get_or_insert((call.args.len(), span));
        if call.args.len() != inputs {
            return self.refuse(
                span,
                format!(
                    "this call passes {} inputs to a routine that takes {inputs}",
                    call.args.len()
                ),
                first_call,
            );
        }
        let mut is_sound = self.pass_inputs(&call.args, scope, Severity::Error, true);
        for (result, output) in call.results.iter().zip(&outputs) {
            let wanted = type_of(output, self.program);
            let fits = is_same_result(type_of(result, self.program), wanted, self.dialect);
            match var_of(result).filter(|_| fits) {
                Some(var) => self.track(var, HandleStep::Passed, var_of(output), result.span),
                None => {
                    is_sound = self.refuse(
                        result.span,
                        format!("this has to be a variable that holds {}", describe(wanted)),
                        output.span,
                    )
                }
            }
        }
        is_sound
    }

    pub(super) fn check_return(&mut self, exit: &Return, span: Span) -> bool {
        let (Return::KeepingFlag(values), Some(routine)) = (
            exit,
            self.scope.and_then(|scope| self.routines.0.get(&scope)),
        ) else {
            return true;
        };
        let outputs = routine.outputs.clone();
        if values.len() != outputs.len() {
            let message = format!(
                "this returns {} values from a routine that returns {}",
                values.len(),
                outputs.len()
            );
            return self.refuse(
                span,
                message,
                outputs.first().map_or(Span::NONE, |first| first.span),
            );
        }
        let mut is_sound = true;
        for (value, output) in values.iter().zip(&outputs) {
            let wanted = type_of(output, self.program);
            if !is_same_result(type_of(value, self.program), wanted, self.dialect) {
                is_sound = self.refuse(
                    value.span,
                    format!("this has to be {}", describe(wanted)),
                    output.span,
                );
            } else if let (Some(var), Some(first)) = (var_of(value), var_of(output)) {
                self.track(var, HandleStep::Used, Some(first), value.span);
            }
        }
        is_sound
    }

    /// Checks that the arguments suit the first locals of `scope`, and hands on their entities.
    pub(super) fn pass_inputs(
        &mut self,
        args: &[Operand],
        scope: ScopeId,
        severity: Severity,
        is_call: bool,
    ) -> bool {
        let (program, dialect) = (self.program, self.dialect);
        let locals = &self.names.scopes[scope].locals;
        let passes_addresses = is_call && !self.options.is_strict();
        let mut in_written_order = elements(locals.iter().copied(), program);
        let mut is_sound = true;
        for (index, arg) in args.iter().enumerate() {
            let found = type_of(arg, program);
            let type_of_local = |local: VarId| program.vars[local].typing.ty;
            let fits =
                |&it: &VarId| can_receive(type_of_local(it), found, passes_addresses, dialect);
            // Such a source has always built, though AT has put the local elsewhere.
            let is_tolerated = in_written_order.next().is_some_and(|it| fits(&it));
            if let Some(local) = receivers(locals, index, program).find(fits) {
                if let Some(var) = var_of(arg) {
                    self.track(local, HandleStep::Passed, Some(var), arg.span);
                }
                continue;
            }
            is_sound &= is_tolerated;
            let severity = if is_tolerated {
                Severity::Warning
            } else {
                severity
            };
            let Some(local) = receivers(locals, index, program).next() else {
                self.diagnostics.push(Diagnostic::new(
                    severity,
                    ROUTINE_CALL,
                    arg.span,
                    "the scope at the label has no local left for this argument",
                ));
                if is_tolerated {
                    continue;
                }
                return false;
            };
            let message = format!(
                "this is {}, and cannot be passed into a local that holds {}",
                describe(found),
                describe(type_of_local(local))
            );
            self.diagnostics.push(
                Diagnostic::new(severity, ROUTINE_CALL, arg.span, message)
                    .with_related(program.vars[local].span, "this one"),
            );
        }
        is_sound
    }
}
