//! Instructions that were written by number or by command, as what they mean.

use scmc_dialects::{Dialect, Operator, ParamKind, Role};

use crate::analysis::type_of;
use crate::plan::pick_command;
use crate::*;

pub fn name_opcodes_in(body: &mut Block, program: &Program, dialect: &Dialect) {
    walk_mut(body, &mut |stmt| name_in(stmt, program, dialect));
}

fn name_in(stmt: &mut Stmt, program: &Program, dialect: &Dialect) {
    stmt.each_action_mut(|action| {
        if let ActionKind::Opcode(it) = &mut action.kind
            && let Some(command) = it.command.filter(|&id| dialect.is_available(id))
            && let signature = dialect.command(command)
            && (signature.opcode, signature.is_variadic()) == (it.number, it.is_variadic)
            && (it.args.len() == signature.required_args()
                || it.is_variadic && it.args.len() > signature.required_args())
        {
            action.kind = ActionKind::Command {
                command,
                args: std::mem::take(&mut it.args),
            };
        }
        if let Some(raised) = as_operator(action, program, dialect) {
            *action = raised;
        }
    });
    if let StmtKind::Do(Action {
        kind: ActionKind::Command { command, args },
        negated: false,
        ..
    }) = &stmt.kind
        && dialect.role(Role::Goto) == Some(*command)
        && let [
            Operand {
                value: Value::Label(label),
                ..
            },
        ] = args[..]
    {
        stmt.kind = StmtKind::Goto(label);
    }
}

/// The operator that a command is an instance of, if writing it gives that command again.
pub(crate) fn as_operator(action: &Action, program: &Program, dialect: &Dialect) -> Option<Action> {
    let ActionKind::Command { command, args } = &action.kind else {
        return None;
    };
    let operator = dialect.operator_of(*command)?;
    let (&[mut left, mut right], [first, second]) = (&args[..], dialect.command(*command).params)
    else {
        return None;
    };
    for (operand, param) in [(&mut left, first), (&mut right, second)] {
        if let Value::Const(_, form) | Value::Builtin(_, form) = &mut operand.value {
            let is_named = param.kind == ParamKind::Constant;
            *form = if is_named {
                ConstantForm::Named
            } else {
                ConstantForm::Number
            };
        }
    }
    let ty = match first.kind {
        ParamKind::Float => Type::Float,
        ParamKind::Int | ParamKind::Constant => Type::Int,
        _ => type_of(left.value, program),
    };
    let compare = |op| ActionKind::compare(op, ty, left, right);
    let assign = |op| ActionKind::assign(op, ty, left, right);
    let update = |op| assign(AssignOp::Update(op));
    let kind = match operator {
        Operator::Equal => compare(CompareOp::Equal),
        Operator::Greater => compare(CompareOp::Greater),
        Operator::GreaterOrEqual => compare(CompareOp::GreaterOrEqual),
        Operator::Set => assign(AssignOp::Set),
        Operator::Convert => assign(AssignOp::Convert),
        Operator::Add => update(BinaryOp::Add),
        Operator::Subtract => update(BinaryOp::Subtract),
        Operator::Multiply => update(BinaryOp::Multiply),
        Operator::Divide => update(BinaryOp::Divide),
        Operator::AddTimed => update(BinaryOp::AddTimed),
        Operator::SubtractTimed => update(BinaryOp::SubtractTimed),
        _ => return None,
    };
    let raised = Action { kind, ..*action };
    let picked = pick_command(&raised, program, dialect)?;
    (picked.command == *command && picked.args() == [left, right]).then_some(raised)
}
