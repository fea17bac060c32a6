//! What each step does with the variables that it names.

use scmc_dialects::Dialect;

use super::{Outcomes, Step};
use crate::*;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Access {
    Read,
    /// The old value is gone afterwards.
    Write,
    /// It may be written, but the old value still counts: `a += 1`, or a call that can fail.
    Update,
}

impl Step<'_> {
    /// Visits the operands that are variables: first those that are only read, then the others.
    pub fn each_access(
        self,
        program: &Program,
        dialect: &Dialect,
        outcomes: &Outcomes,
        mut visit: impl FnMut(Place, Span, Access),
    ) {
        for wants_reads in [true, false] {
            self.each_operand(program, dialect, outcomes, &mut |operand, access| {
                if (access == Access::Read) == wants_reads
                    && let Value::Var(place) = program.resolve(operand.value)
                {
                    visit(place, operand.span, access);
                }
            });
        }
    }

    /// As [`Self::each_access`], in half the time.
    pub(super) fn each_access_in_any_order(
        self,
        program: &Program,
        dialect: &Dialect,
        outcomes: &Outcomes,
        mut visit: impl FnMut(Place, Access),
    ) {
        self.each_operand(program, dialect, outcomes, &mut |operand, access| {
            if let Value::Var(place) = program.resolve(operand.value) {
                visit(place, access);
            }
        });
    }

    /// Visits every variable that it names, subscripts too.
    pub fn each_variable(self, program: &Program, mut visit: impl FnMut(Place)) {
        let mut name = |operand: &Operand| {
            if let Value::Var(place) = program.resolve(operand.value) {
                visit(place);
                subscript_of(place, program)
                    .into_iter()
                    .for_each(&mut visit);
            }
        };
        match self {
            Self::Action(action) => action.each_operand(name),
            Self::StartCounting(stmt) | Self::Count(stmt) => stmt.each_operand(name),
            _ => self.each_input(&mut name),
        }
    }

    fn each_operand(
        self,
        program: &Program,
        dialect: &Dialect,
        outcomes: &Outcomes,
        visit: &mut impl FnMut(&Operand, Access),
    ) {
        let (stmt, access) = match self {
            Self::Action(action) => {
                let always_stores = |function| outcomes.always_stores(function);
                return each_operand_of(action, program, dialect, &always_stores, visit);
            }
            Self::StartCounting(stmt) => (stmt, Access::Write),
            Self::Count(stmt) => (stmt, Access::Update),
            _ => return self.each_input(&mut |operand| visit(operand, Access::Read)),
        };
        let is_start = access == Access::Write;
        let (counter, inputs) = match &stmt.kind {
            StmtKind::Repeat(it) => (&it.counter, [None, (!is_start).then_some(&it.times)]),
            StmtKind::For(it) if is_start => {
                let bound = it.tests_on_entry.then_some(&it.last);
                (&it.counter, [Some(&it.first), bound])
            }
            StmtKind::For(it) => (&it.counter, [Some(&it.step), Some(&it.last)]),
            _ => return,
        };
        (inputs.into_iter().flatten()).for_each(|it| visit(it, Access::Read));
        visit(counter, access);
    }

    /// The operands of the steps that write nothing.
    fn each_input(self, visit: &mut impl FnMut(&Operand)) {
        match self {
            Self::Select(it) => {
                visit(&it.subject);
                it.cases
                    .iter()
                    .flat_map(|case| &case.values)
                    .for_each(visit);
            }
            Self::Return(Return::Values(values) | Return::KeepingFlag(values)) => {
                values.iter().for_each(visit);
            }
            Self::Data(data) => {
                for datum in data {
                    if let Datum::Bare(operand) = datum {
                        visit(operand);
                    }
                }
            }
            _ => {}
        }
    }
}

/// The variable that picks the element, if one does.
pub fn subscript_of(place: Place, program: &Program) -> Option<Place> {
    let index = match place.subscript {
        Subscript::Var(index) => Value::var(index),
        Subscript::Const(constant) => program.resolve(program.constants[constant].value),
        _ => return None,
    };
    match index {
        Value::Var(index) => Some(index),
        _ => None,
    }
}

/// `always_stores` says whether a function gives its results on every way out.
pub(crate) fn each_operand_of(
    action: &Action,
    program: &Program,
    dialect: &Dialect,
    always_stores: &impl Fn(FunctionId) -> bool,
    visit: &mut impl FnMut(&Operand, Access),
) {
    let write_if = |is_sure: bool| {
        if is_sure {
            Access::Write
        } else {
            Access::Update
        }
    };
    match &action.kind {
        ActionKind::Assign(it) => {
            visit(&it.value, Access::Read);
            visit(&it.target, write_if(!matches!(it.op, AssignOp::Update(_))));
        }
        ActionKind::Compute(it) => {
            visit(&it.left, Access::Read);
            visit(&it.right, Access::Read);
            visit(&it.target, Access::Write);
        }
        ActionKind::Unary(it) => visit(&it.target, Access::Update),
        ActionKind::Call(call) => {
            let always_stores = match call.callee {
                Callee::Function(function) => always_stores(function),
                Callee::Foreign { .. } => true,
                _ => false,
            };
            if let Callee::Routine(target)
            | Callee::Foreign {
                pointer: Some(target),
                ..
            } = &call.callee
            {
                visit(target, Access::Read);
            }
            call.args.iter().for_each(|it| visit(it, Access::Read));
            (call.results.iter()).for_each(|it| visit(it, write_if(always_stores)));
        }
        ActionKind::Compare(_) => action.each_operand(|it| visit(it, Access::Read)),
        _ => {
            let command = command_of(action).map(|id| dialect.command(id));
            // A command that can fail may leave its outputs as they were.
            let always_stores = command.is_some_and(|it| {
                !it.is_condition && it.role.is_none() && dialect.operator_of(it.id).is_none()
            });
            let is_integer = |it: &Operand| super::type_of(it.value, program) == Type::Int;
            let mut index = 0;
            action.each_operand(|operand| {
                let access = match command.and_then(|it| it.param(index)) {
                    // Text is written to where an integer points.
                    Some(param)
                        if param.takes_pointer && param.is_output && is_integer(operand) =>
                    {
                        Access::Update
                    }
                    Some(param) if param.is_output => write_if(always_stores),
                    Some(param) if param.takes_literal && !param.is_variadic => Access::Read,
                    _ => Access::Update,
                };
                index += 1;
                visit(operand, access);
            });
        }
    }
}
