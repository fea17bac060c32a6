//! The float literals that GTA III would cut too much. A variable holds any float, so a custom
//! script computes them.

use scmc_ir::{ActionKind, AssignOp, BinaryOp, Operand, ProgramKind, Span, Type, Value};

use crate::pass::Pass;

/// The share of a number that may be cut off with only a note.
const TOLERATED_LOSS: f32 = 0.01;
/// GTA III has a literal for every whole number below this.
const LITERALS_END: f64 = 2048.0;
/// The largest power of ten among them.
const MOST_DECIMALS_AT_ONCE: u32 = 3;
const MOST_DECIMALS: u32 = 9;

/// `digits` divided by ten to the power of `decimals`.
struct Decimal {
    digits: f32,
    decimals: u32,
}

/// With as few digits as give the number, or else as many as a literal holds.
fn decimal(number: f32) -> Option<Decimal> {
    let mut best = None;
    for decimals in 1..=MOST_DECIMALS {
        let power = f64::from(10u32.pow(decimals));
        let digits = (f64::from(number) * power).round();
        if digits.abs() >= LITERALS_END {
            break;
        }
        let nearest = (digits / power) as f32;
        let digits = digits as f32;
        best = is_near(nearest, number).then_some(Decimal { digits, decimals });
        if nearest == number {
            break;
        }
    }
    best
}

fn is_near(other: f32, number: f32) -> bool {
    (other - number).abs() <= number.abs() * TOLERATED_LOSS
}

impl Pass<'_> {
    /// The operand, or a variable that is given its value before the statement.
    pub(crate) fn exact_float(&mut self, operand: Operand) -> Operand {
        let (from, to) = (self.rules.from.features(), self.rules.to.features());
        let Value::Float(number) = self.program.resolve(operand.value) else {
            return operand;
        };
        // A main script would need a global for each of its many numbers.
        let is_wanted = to.fixed_point_floats
            && !from.fixed_point_floats
            && self.program.kind != ProgramKind::Main
            && !is_near(self.rules.to.stored_float(number), number);
        let Some(Decimal {
            digits,
            mut decimals,
        }) = decimal(number).filter(|_| is_wanted)
        else {
            return operand;
        };
        // Each number has a variable of its own, so the test of a loop still finds it there.
        let fraction = self.temporary("fraction", Type::Float, Some(Value::Float(number)));
        let unwritten = Span {
            end: self.current.start,
            ..self.current
        };
        let target = Value::var(fraction).at(unwritten);
        let mut assign = |op, number| {
            let kind =
                ActionKind::assign(op, Type::Float, target, Value::Float(number).at(unwritten));
            self.prelude.push(kind.at(self.current).into());
        };
        assign(AssignOp::Set, digits);
        while decimals > 0 {
            let step = decimals.min(MOST_DECIMALS_AT_ONCE);
            assign(AssignOp::Update(BinaryOp::Divide), 10u32.pow(step) as f32);
            decimals -= step;
        }
        self.is_rewritten = true;
        Value::var(fraction).at(operand.span)
    }
}
