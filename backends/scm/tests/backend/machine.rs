//! Just enough of a stock game to run lowered integer code.

use std::collections::HashMap;

use scmc_dialects::{Operator, Role};
use scmc_scm::binary::{Cell, Decoder, Operand};

use crate::support::Built;

fn cell_of(operand: Operand, cells: &HashMap<Cell, i32>) -> Option<Cell> {
    let Operand::Var(variable) = operand else {
        return None;
    };
    let index = variable.element.map_or(0, |it| cells[&it.subscript] as u16);
    Some(match variable.cell {
        Cell::Global(offset) => Cell::Global(offset + 4 * index),
        Cell::Local(slot) => Cell::Local(slot + index),
        timer => timer,
    })
}

/// The operand of each WAIT, until the script ends.
pub fn waits(built: &Built) -> Vec<i32> {
    let (main, decoder) = (built.binary().units[0], Decoder::new(&built.dialect));
    let (mut cells, mut stack, mut waits) = (HashMap::new(), Vec::new(), Vec::new());
    let (mut at, mut flag, mut list) = (main.entry, false, (0, false));
    for _ in 0..100_000 {
        let instruction = decoder.decode(main.bytes, at).unwrap();
        at = instruction.end;
        let read = |operand: &Operand| {
            operand
                .int()
                .unwrap_or_else(|| *cells.get(&cell_of(*operand, &cells).unwrap()).unwrap_or(&0))
        };
        let values: Vec<i32> = instruction.operands.iter().map(read).collect();
        let (a, b) = (*values.first().unwrap_or(&0), *values.get(1).unwrap_or(&0));
        let (mut stored, mut result) = (None, None);
        match (
            instruction.role,
            built.dialect.operator_of(instruction.command),
        ) {
            (Some(Role::Terminate), _) => return waits,
            (Some(Role::Nop), _) => {}
            (Some(Role::Wait), _) => waits.push(a),
            (Some(Role::Goto), _) => at = a.unsigned_abs(),
            (Some(role @ (Role::GotoIfTrue | Role::GotoIfFalse)), _) => {
                at = if flag == (role == Role::GotoIfTrue) {
                    a.unsigned_abs()
                } else {
                    at
                };
            }
            (Some(Role::Gosub), _) => stack.push(std::mem::replace(&mut at, a.unsigned_abs())),
            (Some(Role::Return), _) => at = stack.pop().unwrap(),
            (Some(Role::AndOr), _) => {
                list = (
                    a % 20 + i32::from(!built.dialect.features().andor_counts_from_one),
                    a > 20,
                );
                flag = !list.1;
            }
            (_, Some(Operator::Set)) => stored = Some(b),
            (_, Some(Operator::Add)) => stored = Some(a.wrapping_add(b)),
            (_, Some(Operator::Subtract)) => stored = Some(a.wrapping_sub(b)),
            (_, Some(Operator::Multiply)) => stored = Some(a.wrapping_mul(b)),
            (_, Some(Operator::Divide)) => stored = Some(a / b),
            (_, Some(Operator::Equal)) => result = Some(a == b),
            (_, Some(Operator::Greater)) => result = Some(a > b),
            (_, Some(Operator::GreaterOrEqual)) => result = Some(a >= b),
            _ => panic!("a stock game would not run {instruction:?}"),
        }
        if let Some(value) = stored {
            cells.insert(cell_of(instruction.operands[0], &cells).unwrap(), value);
        }
        if let Some(result) = result.map(|it| it != instruction.is_negated) {
            flag = match list {
                (..=0, _) => result,
                (_, true) => flag || result,
                (_, false) => flag && result,
            };
            list.0 -= 1;
        }
    }
    panic!("the script does not end");
}
