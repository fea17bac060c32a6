//! Assignments, computations and comparisons, written with operators.

use scmc_dialects::{CommandId, Operator, Param, ParamKind};
use scmc_ir::analysis::{is_text, type_of};
use scmc_ir::plan::operator_command;
use scmc_ir::{
    Action, ActionKind, Assign, AssignOp, BinaryOp, Compare, CompareOp, Compute, LessShape,
    Operand, ScriptKind, Type, UnaryOp, Value, source_text,
};

use super::actions::push_negation;
use super::{Line, Printer, attempt, push};
use crate::lower::ANY;

fn sign(op: BinaryOp) -> (&'static str, &'static str) {
    match op {
        BinaryOp::Add => ("+", "+="),
        BinaryOp::Subtract => ("-", "-="),
        BinaryOp::Multiply => ("*", "*="),
        BinaryOp::Divide => ("/", "/="),
        BinaryOp::AddTimed => ("+@", "+=@"),
        BinaryOp::SubtractTimed => ("-@", "-=@"),
        BinaryOp::Remainder => ("%", "%="),
        BinaryOp::BitAnd => ("&", "&="),
        BinaryOp::BitOr => ("|", "|="),
        BinaryOp::BitXor => ("^", "^="),
        BinaryOp::ShiftLeft => ("<<", "<<="),
        BinaryOp::ShiftRight => (">>", ">>="),
    }
}

fn push_sign(line: &mut Line, sign: &str) {
    line.push(b' ');
    push(line, sign);
    line.push(b' ');
}

impl Printer<'_> {
    pub(super) fn expression(
        &self,
        line: &mut Line,
        action: &Action,
        is_condition: bool,
    ) -> Option<()> {
        match &action.kind {
            ActionKind::Compare(it) => self.comparison(line, action, it, is_condition),
            _ if is_condition || action.negated => None,
            ActionKind::Assign(it) => self.assignment(line, action, it),
            ActionKind::Compute(it) => self.computation(line, action, it),
            ActionKind::Unary(it) if it.op == UnaryOp::Abs => {
                push(line, "ABS ");
                self.typed(line, &it.target, it.ty, true).map(drop)
            }
            _ => None,
        }
    }

    /// Appends an operand that has to be of type `ty`, and returns what it will be read as.
    fn typed(
        &self,
        line: &mut Line,
        operand: &Operand,
        ty: Type,
        is_left: bool,
    ) -> Option<Operand> {
        if is_text(ty) && !is_left {
            let kind = if ty == Type::Text8 {
                ParamKind::TextLabel
            } else {
                ParamKind::TextLabel16
            };
            self.argument(line, operand, &Param { kind, ..ANY });
            return Some(*operand);
        }
        let value = self.term(line, operand, is_left)?;
        (type_of(operand.value, self.program) == ty).then(|| value.at(operand.span))
    }

    fn is_same(&self, action: &Action, read: &Action) -> bool {
        let key = |action| {
            let it = operator_command(action, self.program, self.dialect)?;
            let is_first_a_variable = matches!(it.args[0].value, Value::Var(_));
            Some((
                it.command,
                it.negated,
                is_first_a_variable.then_some(it.args[0].value),
            ))
        };
        key(action) == key(read)
    }

    fn is_streamed(&self) -> bool {
        matches!(
            self.program.scripts[self.program.head_of(self.script)].kind,
            ScriptKind::Streamed { .. }
        )
    }

    /// In a streamed script, `=` takes a level model for a named constant.
    pub(super) fn with_model(
        &self,
        line: &mut Line,
        command: CommandId,
        args: &[Operand],
        is_condition: bool,
    ) -> Option<()> {
        let [
            left,
            right @ Operand {
                value: Value::Model(_),
                ..
            },
        ] = args
        else {
            return None;
        };
        let operator = if is_condition {
            Operator::Equal
        } else {
            Operator::Set
        };
        let [variable, constant] = self.dialect.command(command).params else {
            return None;
        };
        let is_global = matches!(left.value, Value::Var(it) if self.program.is_global(it.var));
        let fits = self.is_streamed()
            && self.dialect.operator_of(command) == Some(operator)
            && constant.kind == ParamKind::Constant
            && variable.takes_global == is_global;
        self.typed(line, left, Type::Int, true).filter(|_| fits)?;
        push_sign(line, "=");
        self.typed(line, right, Type::Int, false).map(drop)
    }

    fn assignment(&self, line: &mut Line, action: &Action, it: &Assign) -> Option<()> {
        let (sign, from) = match (it.op, it.ty) {
            (AssignOp::Set, _)
                if self.is_streamed() && matches!(it.value.value, Value::Model(_)) =>
            {
                return None;
            }
            (AssignOp::Set, ty) => ("=", ty),
            (AssignOp::Convert, Type::Int) => ("=#", Type::Float),
            (AssignOp::Convert, _) => ("=#", Type::Int),
            // gta3sc has the commands, but not these operators.
            (AssignOp::Update(op), _)
                if op.is_for_integers()
                    && operator_command(action, self.program, self.dialect).is_some() =>
            {
                return None;
            }
            (AssignOp::Update(op), ty) => (sign(op).1, ty),
            (AssignOp::Complement, _) => return None,
        };
        let target = self.typed(line, &it.target, it.ty, true)?;
        let target_end = line.len();
        push_sign(line, sign);
        let value = self.typed(line, &it.value, from, false)?;
        if let ([step @ (b'+' | b'-'), b'='], true) =
            (sign.as_bytes(), value.value == Value::int(1))
            && source_text(self.sources, action.span)
                .windows(2)
                .any(|it| it == [*step; 2])
        {
            line.truncate(target_end);
            line.extend([*step; 2]);
        }
        let read = Assign {
            target,
            value,
            ..*it
        };
        (read == *it || self.is_same(action, &ActionKind::Assign(Box::new(read)).at(action.span)))
            .then_some(())
    }

    fn computation(&self, line: &mut Line, action: &Action, it: &Compute) -> Option<()> {
        if operator_command(action, self.program, self.dialect).is_some() {
            return None;
        }
        let mut left = it.left;
        if self.as_read(left.value) != left.value
            && let Some(number) = self.number(left.value)
        {
            left.value = Value::int(number);
        }
        self.typed(line, &it.target, it.ty, true)?;
        push_sign(line, "=");
        self.typed(line, &left, it.ty, false)?;
        push_sign(line, sign(it.op).0);
        self.typed(line, &it.right, it.ty, false).map(drop)
    }

    fn comparison(
        &self,
        line: &mut Line,
        action: &Action,
        it: &Compare,
        is_condition: bool,
    ) -> Option<()> {
        let (op, flips) = match (it.op, it.shape) {
            (CompareOp::NotEqual, _) => (CompareOp::Equal, true),
            (CompareOp::Less, LessShape::Negated) => (CompareOp::GreaterOrEqual, true),
            (CompareOp::LessOrEqual, LessShape::Negated) => (CompareOp::Greater, true),
            (op, _) => (op, false),
        };
        let is_variable = |operand: &Operand| matches!(operand.value, Value::Var(_));
        let has_model =
            matches!(it.right.value, Value::Model(_)) || matches!(it.left.value, Value::Model(_));
        if !is_variable(&it.left) && !is_variable(&it.right)
            || op == CompareOp::Equal && has_model && self.is_streamed()
        {
            return None;
        }
        let (opening, between) = match op {
            CompareOp::Less => ("", " < "),
            CompareOp::LessOrEqual => ("", " <= "),
            CompareOp::Greater => ("", " > "),
            CompareOp::GreaterOrEqual => ("", " >= "),
            _ if is_condition => ("", " = "),
            // Outside a condition, `=` would assign.
            _ => ("IS_THING_EQUAL_TO_THING ", " "),
        };
        let negated = action.negated != flips;
        push_negation(line, negated);
        push(line, opening);
        let in_order = |line: &mut Line, left: &Operand, right: &Operand| {
            let left = self.typed(line, left, it.ty, true)?;
            push(line, between);
            let right = self.typed(line, right, it.ty, false)?;
            let read = Compare {
                op,
                ty: it.ty,
                left,
                right,
                shape: LessShape::Swapped,
            };
            if read == *it {
                return Some(());
            }
            let (kind, span) = (ActionKind::Compare(Box::new(read)), action.span);
            self.is_same(
                action,
                &Action {
                    kind,
                    negated,
                    span,
                },
            )
            .then_some(())
        };
        match attempt(line, |line| in_order(line, &it.left, &it.right)) {
            None if op == CompareOp::Equal => in_order(line, &it.right, &it.left),
            written => written,
        }
    }
}
