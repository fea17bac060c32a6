//! Literals, expressions and conditions.

use super::Generator;
use crate::Value;
use crate::tree::*;

/// Where an encoding changes its size.
const EDGES: [i32; 10] = [
    127,
    128,
    -128,
    -129,
    32767,
    32768,
    -32768,
    -32769,
    i32::MAX,
    -i32::MAX,
];

/// Few, so that they are often equal. Some begin alike, or differ only in their second cell.
const TEXTS: [&str; 4] = ["A", "KEY_", "KEY_ONE", "KEY_TWO"];

impl Generator<'_> {
    pub(super) fn number_type(&mut self) -> Type {
        if self.config.features.floats && self.random.one_in(3) {
            Type::Float
        } else {
            Type::Int
        }
    }

    pub(super) fn type_or_text(&mut self, may_be_text: bool) -> Type {
        if may_be_text && self.random.one_in(4) {
            Type::Text
        } else {
            self.number_type()
        }
    }

    /// Of what is shown or compared.
    pub(super) fn any_type(&mut self) -> Type {
        let features = &self.config.features;
        self.type_or_text(features.text_variables || features.text_arguments)
    }

    pub(super) fn literal(&mut self, ty: Type) -> Expr {
        let numbers = &self.config.numbers;
        if ty == Type::Text {
            return Expr::Literal(Value::Text(self.random.pick(&TEXTS)));
        }
        if ty == Type::Float {
            let most = (numbers.float_limit * 16.0).min(32767.0) as i32;
            let sixteenths = match self.random.below(8) {
                0 => 0,
                1 => self.random.within(-most..=most),
                2..5 => 16 * self.random.within(-3..=4),
                _ => self.random.within(-80..=80),
            };
            return Expr::Literal(Value::Float(sixteenths as f32 / 16.0));
        }
        let value = match self.random.below(16) {
            0 => self.random.pick(&EDGES),
            1 => self.random.within(numbers.ints.clone()),
            2..5 => self.random.within(-100..=100),
            _ => self.random.within(-2..=5),
        };
        Expr::int(value.clamp((*numbers.ints.start()).max(-i32::MAX), *numbers.ints.end()))
    }

    /// How many operators and calls the next expression may have inside one another.
    pub(super) fn depth(&mut self) -> usize {
        match self.config.features.expressions {
            true => self.random.pick(&[0, 0, 1, 1, 1, 2]),
            false => 0,
        }
    }

    pub(super) fn operand(&mut self, ty: Type) -> Expr {
        let depth = self.depth();
        self.expression(ty, depth)
    }

    pub(super) fn expression(&mut self, ty: Type, depth: usize) -> Expr {
        if self.random.one_in(3 + 3 * depth) {
            self.literal(ty)
        } else {
            self.varying(ty, depth)
        }
    }

    /// No literal, unless it is text and there is no other.
    pub(super) fn varying(&mut self, ty: Type, depth: usize) -> Expr {
        if ty == Type::Text {
            return self.text(depth, |_, _| true);
        }
        let inner = depth.saturating_sub(1);
        let has_complement = ty == Type::Int && self.config.features.bits;
        let compound = match self.random.below(12) {
            _ if depth == 0 => None,
            0 => Some(Expr::Negate(Box::new(self.varying(ty, inner)))),
            1 if has_complement => Some(Expr::Complement(Box::new(self.varying(ty, inner)))),
            2..6 => Some(self.calculation(ty, inner)),
            6..10 => self.call_as_value(ty, inner),
            _ => None,
        };
        compound.unwrap_or_else(|| Expr::Place(self.place(ty, depth)))
    }

    /// `depth` is that of its operands.
    pub(super) fn calculation(&mut self, ty: Type, depth: usize) -> Expr {
        let left = self.expression(ty, depth);
        let operator = self.operator(ty, false);
        let right = match self.right_operand(operator, ty, depth) {
            // A compiler may report what it can work out, even where it never runs.
            right if left.is_literal() && right.is_literal() && operator.can_fault() => {
                self.varying(ty, depth)
            }
            right => right,
        };
        Expr::binary(left, operator, right)
    }

    /// From 0 to `mask`, if the program has the operator for that.
    pub(super) fn masked(&mut self, mask: i32, depth: usize) -> Expr {
        let value = self.varying(Type::Int, depth);
        match self.config.features.bits {
            true => Expr::binary(value, Operator::And, Expr::int(mask)),
            false => value,
        }
    }

    pub(super) fn text(&mut self, depth: usize, suits: impl Fn(Name, Variable) -> bool) -> Expr {
        let text = match self.random.below(6) {
            0 => None,
            1..4 if depth > 0 => self.call_as_value(Type::Text, depth - 1),
            _ => self.place_where(Type::Text, depth, suits).map(Expr::Place),
        };
        text.unwrap_or_else(|| self.literal(Type::Text))
    }

    pub(super) fn operator(&mut self, ty: Type, is_in_place: bool) -> Operator {
        use Operator::*;
        let features = &self.config.features;
        let mut choices = [Add, Subtract, Multiply, Divide].repeat(2);
        if ty == Type::Float && features.timed && is_in_place {
            choices.extend([AddTimed, SubtractTimed]);
        }
        if ty == Type::Int && features.remainder {
            choices.push(Remainder);
        }
        if ty == Type::Int && features.bits {
            choices.extend([And, Or, Xor, ShiftLeft, ShiftRight]);
        }
        self.random.pick(&choices)
    }

    pub(super) fn right_operand(&mut self, operator: Operator, ty: Type, depth: usize) -> Expr {
        match operator {
            Operator::ShiftLeft | Operator::ShiftRight if self.random.one_in(2) => {
                Expr::int(self.random.pick(&[0, 1, 2, 3, 7, 16, 30, 31]))
            }
            _ => self.expression(ty, depth),
        }
    }

    pub(super) fn condition(&mut self) -> Condition {
        let call = self.random.one_in(3).then(|| self.call(true)).flatten();
        Condition {
            check: call.map_or_else(|| self.comparison(), Check::Call),
            is_negated: self.random.one_in(3),
        }
    }

    fn comparison(&mut self) -> Check {
        use Relation::*;
        let (ty, depth) = (self.any_type(), self.depth());
        let left = match self.config.features.expressions && self.random.one_in(16) {
            true => self.literal(ty),
            false => self.varying(ty, depth),
        };
        let mut sides = [left, self.operand(ty)];
        let is_passed = |side: &Expr| match side {
            Expr::Place(it) => self.variable(it.name).role == Role::Borrowed,
            _ => matches!(side, Expr::Call(..)),
        };
        let is_refused = !self.config.features.compared_arguments && sides.iter().any(is_passed);
        if ty == Type::Text && (sides[0].is_literal() || is_refused) {
            return self.comparison();
        }
        if self.random.one_in(5) {
            sides.reverse();
        }
        let relation = self.random.pick(match ty {
            Type::Text => &[Equal, NotEqual],
            _ => &[Equal, NotEqual, Less, LessOrEqual, Greater, GreaterOrEqual],
        });
        let [left, right] = sides;
        Check::Compare(left, relation, right)
    }

    pub(super) fn test(&mut self) -> Test {
        let count = self.random.pick(&[1, 1, 1, 1, 1, 1, 2, 2, 2, 3, 3, 8]);
        Test {
            conditions: (0..count).map(|_| self.condition()).collect(),
            is_or: self.random.one_in(2),
            is_inverted: self.random.one_in(6),
        }
    }
}

impl Operator {
    fn can_fault(self) -> bool {
        use Operator::*;
        matches!(self, Divide | Remainder | ShiftLeft | ShiftRight)
    }
}
