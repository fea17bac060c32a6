//! One line of code: an expression where that picks the same instruction, else a command.

use scmc_dialects::CommandId;
use scmc_ir::passes::{is_text, operator_command};
use scmc_ir::printing::source_text;
use scmc_ir::{
    Action, ActionKind, Assign, AssignOp, BinaryOp, Compare, CompareOp, ConstantForm, LessShape,
    Operand, Type, UnaryOp, Value, command_of,
};
use scmc_modes::Style;

use super::Printer;

fn sign(op: BinaryOp) -> &'static str {
    ["+", "-", "*", "/", "+", "-", "%", "&", "|", "^", "<<", ">>"][op as usize]
}

pub fn words(parts: &[&[u8]]) -> Vec<u8> {
    let mut text = Vec::with_capacity(parts.iter().map(|it| it.len() + 1).sum());
    for part in parts.iter().filter(|it| !it.is_empty()) {
        if !text.is_empty() {
            text.push(b' ');
        }
        text.extend_from_slice(part);
    }
    text
}

pub fn negated(text: Vec<u8>, is_negated: bool) -> Vec<u8> {
    if is_negated {
        words(&[b"not", &text])
    } else {
        text
    }
}

pub fn is_variable(operand: &Operand) -> bool {
    matches!(operand.value, Value::Var(_))
}

/// The language has no commands for named constants.
fn as_read(mut operand: Operand) -> Operand {
    if let Value::Const(_, form) | Value::Builtin(_, form) = &mut operand.value {
        *form = ConstantForm::Number;
    }
    operand
}

impl<'a> Printer<'a> {
    /// Writes the declarations and directives that have to come before the action's statement.
    pub(super) fn prepare_action(&mut self, action: &Action) {
        let mut has_literal = false;
        action.each_operand(|operand| has_literal |= !is_variable(operand));
        let ty = match &action.kind {
            ActionKind::Assign(it) if it.op == AssignOp::Convert => {
                self.prepare(&it.target, Some((it.ty, false)));
                return self.prepare(&it.value, None);
            }
            ActionKind::Assign(it) => Some(it.ty),
            ActionKind::Compare(it) => Some(it.ty),
            ActionKind::Compute(it) => {
                has_literal = true;
                Some(it.ty)
            }
            _ => None,
        };
        action.each_operand(|operand| self.prepare(operand, ty.map(|ty| (ty, has_literal))));

        let (opcode, count) = match &action.kind {
            ActionKind::Opcode(it) => (it.number, (!it.is_variadic).then_some(it.args.len())),
            ActionKind::Command { command, args } => {
                let command = self.dialect.command(*command);
                (
                    command.opcode,
                    (!command.is_variadic()).then_some(args.len()),
                )
            }
            _ => return,
        };
        let is_known = match (self.own_opcodes.get(&opcode), self.mode.style()) {
            (Some(&own), _) => own == count,
            (None, Style::Ini) => self
                .mode
                .opcode(opcode)
                .is_some_and(|it| it.operands.map(usize::from) == count),
            (None, Style::Sbl) => command_of(action)
                .map(|it| self.dialect.command(it))
                .is_some_and(|it| {
                    it.opcode == opcode && (!it.is_variadic()).then_some(it.params.len()) == count
                }),
        };
        if !is_known {
            self.own_opcodes.insert(opcode, count);
            let placeholders: String = (1..=count.unwrap_or(0))
                .map(|at| format!(" %{at}d%"))
                .collect();
            let count = count.map_or(-1, |it| it as i64);
            self.out.line(format!(
                "{{$OPCODE {opcode:04X}={count},{}{placeholders}}}",
                self.filler(opcode, command_of(action))
            ));
        }
    }

    /// `None` for an action with no code. One that cannot be written leaves a comment.
    pub(super) fn action(&mut self, line: &mut Vec<u8>, action: &Action) -> Option<()> {
        let text = match &action.kind {
            ActionKind::Empty => return None,
            ActionKind::Invalid => {
                self.out.commented_out(action.span);
                return None;
            }
            ActionKind::Command { command, args } => {
                self.command(line, *command, args, action.negated);
                return Some(());
            }
            ActionKind::Opcode(it) => {
                Some(self.by_number(it.number, it.command, &it.args, action.negated))
            }
            ActionKind::Call(call) => self.call(call).map(|text| negated(text, action.negated)),
            _ => {
                let spelled = operator_command(action, self.program, self.dialect);
                spelled.iter().for_each(|it| self.enable(it.command));
                let text = self.expression(action);
                if let (None, Some(it)) = (&text, spelled) {
                    self.command(line, it.command, &it.args, it.negated);
                    return Some(());
                }
                text
            }
        };
        if text.is_none() {
            self.cannot_say(action.span, "this operation");
            self.out.commented_out(action.span);
        }
        text.map(|it| line.extend(it))
    }

    pub(super) fn enable(&mut self, command: CommandId) {
        self.plugins.extend(self.dialect.command(command).extension);
    }

    fn expression(&mut self, action: &Action) -> Option<Vec<u8>> {
        let text = match &action.kind {
            ActionKind::Compare(it) => return self.comparison(action, it),
            ActionKind::Assign(it) => self.assignment(action, it)?,
            ActionKind::Compute(it) => {
                let [target, left, right] =
                    [it.target, it.left, it.right].map(|it| self.typed_operand(&it));
                let are_integers = [&target, &left, &right]
                    .iter()
                    .all(|it| it.1.is_none_or(|ty| ty == Type::Int));
                are_integers
                    .then(|| words(&[&target.0, b"=", &left.0, sign(it.op).as_bytes(), &right.0]))?
            }
            ActionKind::Unary(it) if it.op == UnaryOp::Complement => {
                [b"~", &self.operand(&it.target)[..]].concat()
            }
            _ => return None,
        };
        Some(negated(text, action.negated))
    }

    /// Both operands, if they pick an operation at `ty`. A literal decides, or else the left one.
    fn operands(&mut self, left: &Operand, right: &Operand, ty: Type) -> Option<[Vec<u8>; 2]> {
        let ((left_text, left_ty), (right_text, right_ty)) =
            (self.typed_operand(left), self.typed_operand(right));
        let fits = if is_text(ty) {
            let own = if is_variable(left) { left_ty } else { right_ty };
            own == Some(ty) && [left_ty, right_ty].iter().all(|it| it.is_some_and(is_text))
        } else {
            let deciding = if is_variable(right) {
                left_ty
            } else {
                right_ty
            };
            deciding == Some(ty)
                && [left_ty, right_ty]
                    .iter()
                    .all(|it| it.is_none_or(|own| own == ty))
        };
        fits.then_some([left_text, right_text])
    }

    fn is_same(&self, action: &Action, read: &Action) -> bool {
        let key = |action| {
            operator_command(action, self.program, self.dialect)
                .map(|it| (it.command, it.negated, as_read(it.args[0]).value))
        };
        action == read || key(action) == key(read)
    }

    fn assignment(&mut self, action: &Action, it: &Assign) -> Option<Vec<u8>> {
        let kind = ActionKind::Assign(Box::new(Assign {
            value: as_read(it.value),
            ..*it
        }));
        if !self.is_same(action, &Action { kind, ..*action }) {
            return None;
        }
        // Sanny Builder's tables have the timed commands for a global and a local the other way round.
        let is_global = |operand: &Operand| matches!(operand.value, Value::Var(it) if self.program.is_global(it.var));
        let is_timed = matches!(
            it.op,
            AssignOp::Update(BinaryOp::AddTimed | BinaryOp::SubtractTimed)
        );
        if is_timed && is_variable(&it.value) && is_global(&it.target) != is_global(&it.value) {
            return None;
        }
        if it.op == AssignOp::Convert {
            let ((target, ty), value) = (self.typed_operand(&it.target), self.operand(&it.value));
            return (ty == Some(it.ty)).then(|| words(&[&target, b"=#", &value]));
        }
        let [target, value] = self.operands(&it.target, &it.value, it.ty)?;
        let written = source_text(self.sources, action.span);
        Some(match it.op {
            AssignOp::Update(op @ (BinaryOp::Add | BinaryOp::Subtract))
                if value == b"1"
                    && written
                        .windows(2)
                        .any(|it| it == sign(op).repeat(2).as_bytes()) =>
            {
                [target, sign(op).repeat(2).into_bytes()].concat()
            }
            AssignOp::Update(op) => {
                let timed = if matches!(op, BinaryOp::AddTimed | BinaryOp::SubtractTimed) {
                    "@"
                } else {
                    ""
                };
                words(&[&target, format!("{}={timed}", sign(op)).as_bytes(), &value])
            }
            AssignOp::Complement => [&target, &b" = ~"[..], &value].concat(),
            _ => words(&[&target, b"=", &value]),
        })
    }

    fn comparison(&mut self, action: &Action, it: &Compare) -> Option<Vec<u8>> {
        let (op, left, right) = match (it.op, it.shape) {
            (CompareOp::Less, LessShape::Swapped) => (CompareOp::Greater, it.right, it.left),
            (CompareOp::LessOrEqual, LessShape::Swapped) => {
                (CompareOp::GreaterOrEqual, it.right, it.left)
            }
            (op, _) => (op, it.left, it.right),
        };
        let read = Compare {
            op,
            ty: it.ty,
            left: as_read(left),
            right: as_read(right),
            shape: LessShape::Negated,
        };
        // Against a literal, the shape only decides what stands for "less".
        let is_alike =
            (op, read.left, read.right) == (it.op, it.left, it.right) && !is_variable(&right);
        let read = || Action {
            kind: ActionKind::Compare(Box::new(read)),
            ..*action
        };
        if !is_variable(&left) && !is_variable(&right)
            || !is_alike && !self.is_same(action, &read())
        {
            return None;
        }
        let [left, right] = self.operands(&left, &right, it.ty)?;
        let (sign, is_negated) = match (op, action.negated) {
            (CompareOp::Equal, true) => ("<>", false),
            (op, is_negated) => (["==", "<>", "<", "<=", ">", ">="][op as usize], is_negated),
        };
        Some(negated(
            words(&[&left, sign.as_bytes(), &right]),
            is_negated,
        ))
    }
}
