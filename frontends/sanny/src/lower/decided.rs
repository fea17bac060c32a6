//! Comparisons of constants, which are decided at build time.

use std::cmp::Ordering;

use scmc_ir::{
    Action, ActionKind, Block, CompareOp, Operand, Span, StmtKind, Type, Value, codes, reaches_end,
};

use super::Lowerer;
use super::operations::compare;

impl Lowerer<'_> {
    /// The result is `0 == 0` or its negation, which [`decided`] reads.
    pub(super) fn constant_comparison(
        &mut self,
        op: CompareOp,
        [left, right]: [Operand; 2],
        span: Span,
    ) -> Option<Action> {
        let is_equality = matches!(op, CompareOp::Equal | CompareOp::NotEqual);
        let number = |value| match value {
            Value::Int(whole, _) => Some(f64::from(whole)),
            Value::Float(float) => Some(f64::from(float)),
            _ => None,
        };
        let symbols = &self.program.symbols;
        let order = match (self.literal(left.value), self.literal(right.value)) {
            (Value::Text(a, _), Value::Text(b, _)) | (Value::Model(a), Value::Model(b))
                if is_equality =>
            {
                Some(symbols[a].cmp(&symbols[b]))
            }
            (a, b) => number(a)
                .zip(number(b))
                .and_then(|(a, b)| a.partial_cmp(&b)),
        };
        let Some(order) = order else {
            let message = "these cannot be compared at build time, so one has to be a variable";
            return self.fail(codes::NEEDS_VARIABLE, span, message);
        };
        self.extension(span, "a comparison of two constants");
        let holds = match op {
            CompareOp::Equal => order == Ordering::Equal,
            CompareOp::NotEqual => order != Ordering::Equal,
            CompareOp::Less => order.is_lt(),
            CompareOp::LessOrEqual => order.is_le(),
            CompareOp::Greater => order.is_gt(),
            CompareOp::GreaterOrEqual => order.is_ge(),
        };
        let any = Value::int(0).at(span);
        Some(Action {
            kind: compare(CompareOp::Equal, Type::Int, any, any),
            negated: !holds,
            span,
        })
    }

    /// The games only compare variables, so where the flag itself is wanted, one stands in.
    pub(super) fn with_variable(&mut self, mut action: Action) -> Action {
        if decided(&action).is_some() {
            let any = Value::var(self.temporary(Type::Int, action.span));
            action.each_operand_mut(|operand| operand.value = any);
        }
        action
    }

    /// The branch that is not taken is jumped over. It may hold labels, and a port should keep it.
    pub(super) fn decided_if(&mut self, holds: bool, then: Block, otherwise: Block, span: Span) {
        let skips_otherwise = !otherwise.is_empty() && reaches_end(&then, holds, self.dialect);
        let to_otherwise = (!holds && !then.is_empty()).then(|| self.nameless_label(span));
        let to_end = skips_otherwise.then(|| self.nameless_label(span));
        let goto = |label| StmtKind::Goto(label).at(span);
        let place = |label| StmtKind::Label(label).at(span);
        self.prelude.extend(to_otherwise.map(goto));
        self.prelude.extend(then);
        self.prelude.extend(to_end.map(goto));
        self.prelude.extend(to_otherwise.map(place));
        self.prelude.extend(otherwise);
        self.prelude.extend(to_end.map(place));
    }
}

/// The truth of a comparison of constants.
pub(super) fn decided(action: &Action) -> Option<bool> {
    let is_constant = |operand: Operand| matches!(operand.value, Value::Int(..));
    matches!(&action.kind, ActionKind::Compare(it) if is_constant(it.left) && is_constant(it.right))
        .then_some(!action.negated)
}
