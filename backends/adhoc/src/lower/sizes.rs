//! The depth that a frame's operand stack reaches.

use super::older::Version;
use crate::binary::{Instruction, Op, state};

/// How the depth changes where control goes on. It knows only what lowering emits.
fn change(instruction: &Instruction, version: Version) -> i32 {
    use Op::*;
    match instruction.op {
        IntConst | FloatConst | BoolConst | NilConst | VoidConst | StringConst | ArrayConst
        | VariablePush | VariableEval => 1,
        SetState if version.is_older() => 0,
        Pop | PopOld | Assign | AssignOld | BinaryOperator | BinaryAssignOperator | ArrayPush
        | ElementPush | ElementEval | JumpIfTrue | JumpIfFalse | LogicalAnd | LogicalOr
        | SetState => -1,
        AssignPop => -2,
        Call => -instruction.number(),
        Print | StringPush | ArrayConstOld => 1 - instruction.number(),
        FunctionDefine if version.has_parameter_defaults() => -instruction
            .frame()
            .map_or(0, |it| it.parameters.len() as i32),
        _ => 0,
    }
}

pub fn stack_size(code: &[Instruction], version: Version) -> i32 {
    let (mut is_seen, mut waiting, mut most) = (vec![false; code.len()], vec![(0, 0)], 0);
    while let Some((index, depth)) = waiting.pop() {
        most = depth.max(most);
        if is_seen
            .get_mut(index)
            .is_none_or(|it| std::mem::replace(it, true))
        {
            continue;
        }
        let instruction = &code[index];
        let (after, number) = (depth + change(instruction, version), instruction.number());
        match instruction.op {
            Op::LogicalAnd | Op::LogicalOr => waiting.push((number as usize, depth)),
            op if op.is_jump() => waiting.push((number as usize, after)),
            _ => {}
        }
        let goes_on = match instruction.op {
            Op::Jump => false,
            Op::SetState | Op::SetStateOld => number == state::YIELD,
            _ => true,
        };
        if goes_on {
            waiting.push((index + 1, after));
        }
    }
    most
}
