//! Assignment, comparison and mathematics.

use scmc_dialects::{Operator, ParamKind, TextVariables};

use super::code::Instruction;
use super::machine::Machine;
use super::operation::Math;
use crate::FaultKind::{BadArgument, DivisionByZero};
use crate::outcome::Step;

impl<'a> Machine<'a> {
    pub fn operate(&mut self, operator: Operator, instruction: &Instruction<'a>) -> Step {
        let kind = instruction
            .command
            .params
            .first()
            .map_or(ParamKind::Int, |it| it.kind);
        let is_float = kind == ParamKind::Float;
        if matches!(
            kind,
            ParamKind::TextLabel | ParamKind::TextLabel16 | ParamKind::String
        ) {
            return self.operate_on_text(operator, kind, instruction);
        }
        let left = self.int(instruction, 0)?;
        let right = match operator {
            Operator::Abs | Operator::BitNot | Operator::BitNotInto => 0,
            _ => self.int(instruction, 1)?,
        };
        let (left_float, right_float) = (f32::from_bits(left as u32), f32::from_bits(right as u32));
        let right_guess = (instruction.arguments.get(1)).and_then(|&it| self.guess_in(it));
        let result = match operator {
            Operator::Equal | Operator::Greater | Operator::GreaterOrEqual => {
                let order = match is_float {
                    true => left_float.partial_cmp(&right_float),
                    false => Some(left.cmp(&right)),
                };
                let holds = order.is_some_and(|order| match operator {
                    Operator::Equal => order.is_eq(),
                    Operator::Greater => order.is_gt(),
                    _ => order.is_ge(),
                });
                self.conclude(instruction, holds);
                return Ok(());
            }
            Operator::Set => right as u32,
            Operator::Convert if is_float => (right as f32).to_bits(),
            Operator::Convert => truncate(right_float) as u32,
            _ if is_float => self
                .float_result(operator, left_float, right_float)
                .to_bits(),
            _ => match int_result(operator, left, right) {
                Err(cause) if right_guess.is_some() && self.excuses(cause.kind) => 0,
                result => result? as u32,
            },
        };
        let guess = match operator {
            Operator::Set | Operator::Convert => right_guess,
            _ => self.guess_in(instruction.argument(0)?).or(right_guess),
        };
        let has_own_target = instruction
            .command
            .params
            .last()
            .is_some_and(|it| it.is_output);
        let target = if has_own_target {
            instruction.arguments.len() - 1
        } else {
            0
        };
        self.store_guess(instruction.argument(target)?, result, guess)
    }

    fn float_result(&self, operator: Operator, left: f32, right: f32) -> f32 {
        // In fiftieths of a second.
        let time_step = || (self.scenario.frame_time() as f32 / 20.0).min(3.0);
        let result = match operator {
            Operator::Add | Operator::AddInto => left + right,
            Operator::Subtract | Operator::SubtractInto => left - right,
            Operator::Multiply | Operator::MultiplyInto => left * right,
            Operator::Divide | Operator::DivideInto => left / right,
            Operator::AddTimed => left + right * time_step(),
            Operator::SubtractTimed => left - right * time_step(),
            Operator::Abs => left.abs(),
            _ => left % right,
        };
        same_everywhere(result)
    }

    fn operate_on_text(
        &mut self,
        operator: Operator,
        kind: ParamKind,
        instruction: &Instruction<'a>,
    ) -> Step {
        let (left, right) = (instruction.argument(0)?, instruction.argument(1)?);
        let size = match kind {
            ParamKind::TextLabel => 8,
            _ if self.features.text_variables == TextVariables::Offset => usize::MAX,
            _ => 16,
        };
        if operator != Operator::Set {
            let (left, right) = (self.text(left)?, self.text(right)?);
            self.conclude(
                instruction,
                left.iter().take(size).eq(right.iter().take(size)),
            );
            Ok(())
        } else if self.features.text_variables == TextVariables::Offset {
            let offset = self.number(right)?;
            self.store(left, offset)
        } else {
            let (text, address) = (self.text(right)?, self.address(left)?);
            self.write_padded(address, &text, size)
        }
    }

    pub fn calculate(&mut self, math: Math, instruction: &Instruction<'a>) -> Step {
        let first = instruction.argument(0)?;
        if math == Math::IsTruthy && first.is_text() {
            let is_empty = self.text(first)?.is_empty();
            self.conclude(instruction, !is_empty);
            return Ok(());
        }
        let bits = self.number(first)?;
        let float = f32::from_bits(bits);
        // In double precision, where the systems' libraries agree on every bit that is kept.
        let wide = f64::from(float);
        let result = match math {
            Math::Sqrt => float.sqrt(),
            Math::Sin => wide.to_radians().sin() as f32,
            Math::Cos => wide.to_radians().cos() as f32,
            Math::Pow => wide.powf(self.float(instruction, 1)?.into()) as f32,
            Math::Log => wide.log(self.float(instruction, 1)?.into()) as f32,
            // The game subtracts while the angle is over 360, so a full turn stays.
            Math::LimitAngle if float > 0.0 && float % 360.0 == 0.0 => 360.0,
            Math::LimitAngle => float.rem_euclid(360.0),
            Math::Float(operator) => {
                let right = self.float(instruction, 1)?;
                self.float_result(operator, float, right)
            }
            Math::Distance => {
                let (axes, mut sum) = (instruction.arguments.len() / 2, 0.0);
                for axis in 0..axes {
                    let gap =
                        self.float(instruction, axis)? - self.float(instruction, axes + axis)?;
                    sum += gap * gap;
                }
                sum.sqrt()
            }
            _ => return self.work_on_bits(math, bits, instruction),
        };
        let target = instruction.argument(instruction.arguments.len() - 1)?;
        self.store(target, same_everywhere(result).to_bits())
    }

    fn work_on_bits(&mut self, math: Math, bits: u32, instruction: &Instruction<'a>) -> Step {
        let operand = if math == Math::IsTruthy {
            -1
        } else {
            self.int(instruction, 1)?
        };
        let bit = || match operand {
            0..32 => Ok(1 << operand),
            // The game's own commands shift as the processor does.
            _ if instruction.command.extension.is_none() => Ok(1_u32.wrapping_shl(operand as u32)),
            _ => Err(BadArgument.because(format!("there is no bit {operand}"))),
        };
        let result = match math {
            Math::PutBit(state) => {
                match state.map_or_else(|| self.int(instruction, 2), |it| Ok(it.into()))? {
                    0 => bits & !bit()?,
                    _ => bits | bit()?,
                }
            }
            Math::SignExtend if !(1..=4).contains(&operand) => {
                return Err(
                    BadArgument.because(format!("a number has 1 to 4 bytes, not {operand}"))
                );
            }
            Math::SignExtend => {
                let upper = u32::MAX << (8 * operand - 1);
                if bits & 1 << (8 * operand - 1) == 0 {
                    bits
                } else {
                    bits | upper
                }
            }
            _ => {
                let mask = if math == Math::IsBitSet {
                    bit()?
                } else {
                    operand as u32
                };
                self.conclude(instruction, bits & mask != 0);
                return Ok(());
            }
        };
        self.store(instruction.argument(0)?, result)
    }
}

fn int_result(operator: Operator, left: i32, right: i32) -> Step<i32> {
    use Operator::*;
    Ok(match operator {
        Add | AddInto => left.wrapping_add(right),
        Subtract | SubtractInto => left.wrapping_sub(right),
        Multiply | MultiplyInto => left.wrapping_mul(right),
        Divide | DivideInto | Remainder | RemainderInto if right == 0 => {
            return Err(DivisionByZero.because(format!("division by zero: {left} is divided by 0")));
        }
        Divide | DivideInto => left.wrapping_div(right),
        Remainder | RemainderInto => left.wrapping_rem(right),
        BitAnd | BitAndInto => left & right,
        BitOr | BitOrInto => left | right,
        BitXor | BitXorInto => left ^ right,
        ShiftLeft | ShiftLeftInto => left.wrapping_shl(right as u32),
        ShiftRight | ShiftRightInto => left.wrapping_shr(right as u32),
        Abs => left.wrapping_abs(),
        BitNot | BitNotInto => !left,
        _ => return Err(BadArgument.because("the operation is not one on integers")),
    })
}

/// Toward zero. What does not fit gives the lowest integer, as on a PC.
pub(crate) fn truncate(value: f32) -> i32 {
    if value.abs() < 2_147_483_648.0 {
        value as i32
    } else {
        i32::MIN
    }
}

/// Processors differ in the bits of a NaN, and a script can look at them.
pub(crate) fn same_everywhere(value: f32) -> f32 {
    if value.is_nan() {
        f32::from_bits(0xFFC0_0000)
    } else {
        value
    }
}
