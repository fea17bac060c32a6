//! The command that an action with an operator stands for, with the IR's own operands.

use scmc_dialects::{ArgForm, CommandId, Dialect};

use super::{Choice, Instruction, Side};
use crate::analysis::type_of;
use crate::*;

/// One instruction.
#[derive(Clone, Debug, PartialEq)]
pub struct Spelled {
    pub command: CommandId,
    pub args: Vec<Operand>,
    pub negated: bool,
}

impl Spelled {
    pub fn at(self, span: Span) -> Action {
        let Self {
            command,
            args,
            negated,
        } = self;
        Action {
            kind: ActionKind::Command { command, args },
            negated,
            span,
        }
    }
}

/// A [`Spelled`] that needs no allocation.
#[derive(Clone, Copy)]
pub struct Picked {
    pub command: CommandId,
    pub negated: bool,
    chosen: Instruction<Operand>,
}

impl Picked {
    pub fn args(&self) -> &[Operand] {
        self.chosen.args()
    }
}

/// `None` for any other action, and for one that takes more than one instruction.
pub fn operator_command(action: &Action, program: &Program, dialect: &Dialect) -> Option<Spelled> {
    pick_command(action, program, dialect).map(|it| Spelled {
        command: it.command,
        args: it.args().to_vec(),
        negated: it.negated,
    })
}

/// As [`operator_command`].
pub fn pick_command(action: &Action, program: &Program, dialect: &Dialect) -> Option<Picked> {
    let (choice, side) = (
        |ty| Choice::new(dialect, ty, action.negated),
        |it| side_of(it, program),
    );
    let chosen = match &action.kind {
        ActionKind::Assign(it) => choice(it.ty)
            .assignment(it.op, [it.target, it.value].map(side))
            .ok(),
        ActionKind::Compare(it) => choice(it.ty)
            .comparison(it.op, it.shape, [it.left, it.right].map(side))
            .ok(),
        ActionKind::Compute(it) if it.shape == ComputeShape::ThreeOperand => {
            choice(it.ty).computation(it.op, [it.target, it.left, it.right].map(side))
        }
        ActionKind::Unary(it) => choice(it.ty).unary(it.op, side(it.target)).ok(),
        _ => None,
    }?;
    Some(Picked {
        command: chosen.command,
        negated: chosen.negated,
        chosen,
    })
}

fn side_of(operand: Operand, program: &Program) -> Side<Operand> {
    let is_named = matches!(
        operand.value,
        Value::Const(_, ConstantForm::Named) | Value::Builtin(_, ConstantForm::Named)
    );
    let form = match program.resolve(operand.value) {
        Value::Var(place) if program.is_global(place.var) => ArgForm::Global,
        Value::Var(_) => ArgForm::Local,
        Value::Int(..) | Value::Builtin(..) if is_named => ArgForm::Constant,
        _ => ArgForm::Literal,
    };
    Side::new(operand, form, type_of(operand.value, program))
}
