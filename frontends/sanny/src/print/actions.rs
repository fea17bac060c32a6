//! One line of code: an expression where that picks the same instruction, else a command.

use scmc_dialects::CommandId;
use scmc_ir::analysis::is_text;
use scmc_ir::plan::{Picked, pick_command};
use scmc_ir::{
    Action, ActionKind, Assign, AssignOp, BinaryOp, Compare, CompareOp, ConstantForm, LessShape,
    Operand, Type, UnaryOp, Value, command_of, source_text,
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
                let count = (!command.is_variadic()).then_some(args.len());
                let is_usual = count.is_none_or(|it| it == command.params.len());
                if is_usual && self.mode.style() == Style::Sbl && self.own_opcodes.is_empty() {
                    return;
                }
                (command.opcode, count)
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
                let (start, picked) =
                    (line.len(), pick_command(action, self.program, self.dialect));
                picked.iter().for_each(|it| self.enable(it.command));
                if self.expression(line, action, picked).is_some() {
                    return Some(());
                }
                line.truncate(start);
                if let Some(it) = picked {
                    self.command(line, it.command, it.args(), it.negated);
                    return Some(());
                }
                None
            }
        };
        if text.is_none() {
            self.cannot_say(action.span, "this operation");
            self.out.commented_out(action.span);
        }
        text.map(|it| line.extend(it))
    }

    #[inline]
    pub(super) fn enable(&mut self, command: CommandId) {
        if self.dialect.is_extension(command) {
            self.plugins.extend(self.dialect.command(command).extension);
        }
    }

    /// `picked` is the action's command. A failure may leave a part of the expression behind.
    fn expression(
        &mut self,
        line: &mut Vec<u8>,
        action: &Action,
        picked: Option<Picked>,
    ) -> Option<()> {
        if let ActionKind::Compare(it) = &action.kind {
            return self.comparison(line, action, it, picked);
        } else if action.negated {
            line.extend(b"not ");
        }
        match &action.kind {
            ActionKind::Assign(it) => self.assignment(line, action, it, picked),
            ActionKind::Compute(it) => {
                let target = self.push_operand(line, &it.target);
                line.extend(b" = ");
                let [left, right] = self.push_pair(line, &it.left, &[sign(it.op)], &it.right);
                let is_integer = |ty: &Option<Type>| ty.is_none_or(|it| it == Type::Int);
                [target, left, right].iter().all(is_integer).then_some(())
            }
            ActionKind::Unary(it) if it.op == UnaryOp::Complement => {
                line.push(b'~');
                self.push_operand(line, &it.target);
                Some(())
            }
            _ => None,
        }
    }

    /// With the parts of a sign between them. Returns the types that they will be read at.
    fn push_pair(
        &mut self,
        line: &mut Vec<u8>,
        left: &Operand,
        sign: &[&str],
        right: &Operand,
    ) -> [Option<Type>; 2] {
        let left = self.push_operand(line, left);
        line.push(b' ');
        sign.iter().for_each(|part| line.extend(part.as_bytes()));
        line.push(b' ');
        [left, self.push_operand(line, right)]
    }

    /// Whether the action is lowered to the same command once it is read back as `read`.
    fn is_same(&self, action: &Action, picked: Option<Picked>, read: ActionKind) -> bool {
        let read = Action {
            kind: read,
            ..*action
        };
        let key = |it: Picked| (it.command, it.negated, as_read(it.args()[0]).value);
        *action == read
            || picked.map(key) == pick_command(&read, self.program, self.dialect).map(key)
    }

    fn assignment(
        &mut self,
        line: &mut Vec<u8>,
        action: &Action,
        it: &Assign,
        picked: Option<Picked>,
    ) -> Option<()> {
        let value = as_read(it.value);
        let read = || ActionKind::Assign(Box::new(Assign { value, ..*it }));
        if value != it.value && !self.is_same(action, picked, read()) {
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
        let types = match it.op {
            AssignOp::Convert => {
                let [ty, _] = self.push_pair(line, &it.target, &["=#"], &it.value);
                return (ty == Some(it.ty)).then_some(());
            }
            AssignOp::Set => self.push_pair(line, &it.target, &["="], &it.value),
            AssignOp::Complement => {
                let target = self.push_operand(line, &it.target);
                line.extend(b" = ~");
                [target, self.push_operand(line, &it.value)]
            }
            AssignOp::Update(op) => {
                let timed = if is_timed { "@" } else { "" };
                let types = self.push_pair(line, &it.target, &[sign(op), "=", timed], &it.value);
                shorten_step(line, op, source_text(self.sources, action.span));
                types
            }
        };
        picks_type(&it.target, &it.value, types, it.ty).then_some(())
    }

    fn comparison(
        &mut self,
        line: &mut Vec<u8>,
        action: &Action,
        it: &Compare,
        picked: Option<Picked>,
    ) -> Option<()> {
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
        if !is_variable(&left) && !is_variable(&right)
            || !is_alike && !self.is_same(action, picked, ActionKind::Compare(Box::new(read)))
        {
            return None;
        }
        let (sign, is_negated) = match (op, action.negated) {
            (CompareOp::Equal, true) => ("<>", false),
            (op, is_negated) => (["==", "<>", "<", "<=", ">", ">="][op as usize], is_negated),
        };
        if is_negated {
            line.extend(b"not ");
        }
        let types = self.push_pair(line, &left, &[sign], &right);
        picks_type(&left, &right, types, it.ty).then_some(())
    }
}

/// Whether operands that are read at `types` pick an operation at `ty`. A literal decides, or else
/// the left one.
fn picks_type(left: &Operand, right: &Operand, types: [Option<Type>; 2], ty: Type) -> bool {
    if is_text(ty) {
        types[usize::from(!is_variable(left))] == Some(ty)
            && types.iter().all(|it| it.is_some_and(is_text))
    } else {
        types[usize::from(!is_variable(right))] == Some(ty)
            && types.iter().all(|it| it.is_none_or(|own| own == ty))
    }
}

/// Ends the line in `++` or `--` where the source did.
fn shorten_step(line: &mut Vec<u8>, op: BinaryOp, written: &[u8]) {
    let (long, short): (&[u8], &[u8]) = match op {
        BinaryOp::Add => (b" += 1", b"++"),
        BinaryOp::Subtract => (b" -= 1", b"--"),
        _ => return,
    };
    if line.ends_with(long) && written.windows(2).any(|it| it == short) {
        line.truncate(line.len() - long.len());
        line.extend(short);
    }
}
