//! An assignment, a calculation or a comparison whose sides are declared with different types.

use super::value::mismatch;
use crate::analysis::is_text;
use crate::lints::Context;
use crate::lints::uses::Content;
use crate::*;

#[inline]
pub(in crate::lints) fn check(context: Context, action: &Action, found: &mut Vec<Diagnostic>) {
    let mut operation = Operation {
        context,
        span: action.span,
        found,
    };
    match &action.kind {
        ActionKind::Assign(it) => match it.op {
            AssignOp::Convert => operation.conversion(it),
            AssignOp::Set => operation.pair(it.ty, &it.target, &it.value, true),
            AssignOp::Update(op) if has_both_types(op) => {
                operation.pair(it.ty, &it.target, &it.value, false)
            }
            _ => operation.of_one_type(it.ty, &[&it.target, &it.value]),
        },
        ActionKind::Compute(it) => operation.of_one_type(it.ty, &[&it.left, &it.right, &it.target]),
        ActionKind::Compare(it) => {
            let is_equality = matches!(it.op, CompareOp::Equal | CompareOp::NotEqual);
            // A float and an integer with the same bits lie on the same side of zero.
            let is_sign_test = context.program.resolve(it.right.value) == Value::int(0);
            let is_reused = context.content_of(it.left.value).is_none()
                && !operation.is_variable(&it.right)
                && !is_text(it.ty);
            if !is_reused {
                operation.pair(it.ty, &it.left, &it.right, is_equality || is_sign_test)
            }
        }
        _ => {}
    }
}

fn has_both_types(op: BinaryOp) -> bool {
    use BinaryOp::*;
    matches!(op, Add | Subtract | Multiply | Divide)
}

struct Operation<'a> {
    context: Context<'a>,
    span: Span,
    found: &'a mut Vec<Diagnostic>,
}

impl Operation<'_> {
    /// `None` for a variable that has no type.
    fn type_of(&self, operand: &Operand) -> Option<Type> {
        let program = self.context.program;
        let is_untyped = matches!(program.resolve(operand.value), Value::Var(place)
            if program.vars[place.var].typing.refinement == Refinement::Untyped);
        (!is_untyped).then(|| analysis::type_of(operand.value, program))
    }

    fn is_variable(&self, operand: &Operand) -> bool {
        matches!(self.context.program.resolve(operand.value), Value::Var(_))
    }

    fn is_timer(&self, operand: &Operand) -> bool {
        let program = self.context.program;
        matches!(program.resolve(operand.value), Value::Var(place)
            if matches!(program.vars[program.owner_of(place.var)].storage, Storage::Timer(_)))
    }

    fn warn(&mut self, span: Span, message: &str, help: &str) {
        let warning = Diagnostic::warning(codes::TYPE_MISMATCH, span, message);
        self.found.push(warning.with_help(help));
    }

    /// Converting in place is the usual way to do without a second variable.
    fn conversion(&mut self, it: &Assign) {
        let from = self.type_of(&it.value);
        if from.is_some() && from == self.type_of(&it.target) && it.target.value != it.value.value {
            let message = "=# converts, but both sides have the same type";
            let warning = Diagnostic::warning(codes::TYPE_MISMATCH, self.span, message);
            let sign = it.target.span.gap_to(it.value.span);
            (self.found).push(
                warning
                    .with_help("write = to copy the value")
                    .with_fix(sign, " = "),
            );
        }
    }

    fn pair(&mut self, ty: Type, left: &Operand, right: &Operand, moves_bits: bool) {
        let (variable, other) = match self.is_variable(left) {
            true => (left, right),
            false => (right, left),
        };
        let (Some(own), Some(others)) = (self.type_of(variable), self.type_of(other)) else {
            return;
        };
        if is_text(ty) {
            if own == Type::Int
                && self.context.content_of(variable.value) != Some(Content::TextOrAddress)
            {
                let help = "declare it as string or longstring: text fills the next variables too";
                self.warn(
                    variable.span,
                    "this integer is used as a string variable",
                    help,
                );
            }
            return;
        }
        match self.context.program.resolve(other.value) {
            _ if own == others => {}
            // Both zeros have the same bits, and in hexadecimal an integer is meant as a float's.
            Value::Int(0, _) | Value::Int(_, Radix::Hexadecimal) | Value::Float(0.0)
                if moves_bits => {}
            // The literal picks the command, and what a numbered local holds is found from its stores.
            Value::Int(..) | Value::Float(_)
                if self.context.content_of(variable.value).is_none()
                    && (moves_bits || others == ty && !self.is_timer(variable)) => {}
            Value::Var(_) => {
                let message =
                    "one side is an integer and the other a float, and neither is converted";
                let mut warning = Diagnostic::warning(codes::TYPE_MISMATCH, self.span, message)
                    .with_help("convert with =#");
                let sign = left.span.gap_to(right.span);
                if source_text(self.context.sources, sign).trim_ascii() == b"=" {
                    warning = warning.with_fix(sign, " =# ");
                }
                self.found.push(warning);
            }
            _ => {
                let [own, others] = [own, others].map(Content::of_type);
                let subject = self.context.quote(variable);
                self.found
                    .push(mismatch(self.context, other, others, own, &subject));
            }
        }
    }

    fn of_one_type(&mut self, ty: Type, operands: &[&Operand]) {
        let wrong = |it: &&Operand| Some((**it, self.type_of(it).filter(|&own| own != ty)?));
        if let Some((operand, own)) = operands.iter().find_map(wrong) {
            let [own, wanted] = [own, ty].map(Content::of_type);
            let subject = "this operation's operand";
            self.found
                .push(mismatch(self.context, &operand, own, wanted, subject));
        }
    }
}
