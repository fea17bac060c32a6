//! One line of code: an expression where that picks the same instruction, else a command.

use scmc_dialects::{Command, CommandId, Naming, Role};
use scmc_ir::passes::{is_text, operator_command};
use scmc_ir::printing::{is_identifier, source_text};
use scmc_ir::{
    Action, ActionKind, Assign, AssignOp, BinaryOp, Call, Callee, Compare, CompareOp, ConstantForm,
    LessShape, Operand, Type, UnaryOp, Value, command_of,
};
use scmc_modes::Style;

use super::Printer;
use crate::token::Keyword;

fn sign(op: BinaryOp) -> &'static str {
    ["+", "-", "*", "/", "+", "-", "%", "&", "|", "^", "<<", ">>"][op as usize]
}

fn words(parts: &[&[u8]]) -> Vec<u8> {
    parts
        .iter()
        .filter(|it| !it.is_empty())
        .copied()
        .collect::<Vec<&[u8]>>()
        .join(&b' ')
}

fn negated(text: Vec<u8>, is_negated: bool) -> Vec<u8> {
    if is_negated {
        words(&[b"not", &text])
    } else {
        text
    }
}

fn is_variable(operand: &Operand) -> bool {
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
    pub(super) fn action(&mut self, action: &Action) -> Option<Vec<u8>> {
        let text = match &action.kind {
            ActionKind::Empty => return None,
            ActionKind::Invalid => {
                self.out.commented_out(action.span);
                return None;
            }
            ActionKind::Command { command, args } => {
                Some(self.command(*command, args, action.negated))
            }
            ActionKind::Opcode(it) => {
                Some(self.by_number(it.number, it.command, &it.args, action.negated))
            }
            ActionKind::Call(call) => self.call(call).map(|text| negated(text, action.negated)),
            _ => {
                let spelled = operator_command(action, self.program, self.dialect);
                spelled.iter().for_each(|it| self.enable(it.command));
                self.expression(action)
                    .or_else(|| spelled.map(|it| self.command(it.command, &it.args, it.negated)))
            }
        };
        if text.is_none() {
            self.cannot_say(action.span, "this operation");
            self.out.commented_out(action.span);
        }
        text
    }

    fn enable(&mut self, command: CommandId) {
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
        let read = Action {
            kind: ActionKind::Compare(Box::new(read)),
            ..*action
        };
        if !is_variable(&left) && !is_variable(&right) || !self.is_same(action, &read) {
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

    pub(super) fn list(&mut self, operands: &[Operand], separator: &str) -> Vec<u8> {
        let texts: Vec<Vec<u8>> = operands.iter().map(|it| self.operand(it)).collect();
        texts.join(separator.as_bytes())
    }

    fn storing(&mut self, results: &[Operand], value: Vec<u8>) -> Vec<u8> {
        if results.is_empty() {
            value
        } else {
            words(&[&self.list(results, ", "), b"=", &value])
        }
    }

    fn command(&mut self, id: CommandId, args: &[Operand], is_negated: bool) -> Vec<u8> {
        let command = self.dialect.command(id);
        // Only a line by number may give a result nowhere to go.
        let drops_result = args
            .iter()
            .zip(command.params)
            .any(|(arg, param)| param.is_output && !param.is_variadic && !is_variable(arg));
        let Some(name) = self.keyword(&command).filter(|_| !drops_result) else {
            return self.by_number(command.opcode, Some(id), args, is_negated);
        };
        self.enable(id);
        let is_result =
            |&(arg, param): &(&Operand, &scmc_dialects::Param)| param.is_output && is_variable(arg);
        let mut results = args
            .iter()
            .zip(command.params)
            .rev()
            .take_while(is_result)
            .count();
        if is_negated || command.is_variadic() {
            results = 0;
        }
        let (inputs, results) = args.split_at(args.len() - results);
        let call = words(&[name.as_bytes(), &self.list(inputs, " ")]);
        negated(self.storing(results, call), is_negated)
    }

    /// The command's name, if that means no other command and no statement.
    fn keyword(&self, command: &Command) -> Option<String> {
        let name = self
            .dialect
            .command_name(command.id, Naming::SannyLibrary)
            .to_ascii_lowercase();
        let mut named = self
            .dialect
            .commands_named(name.as_bytes(), Naming::SannyLibrary)
            .map(|it| self.dialect.command(it));
        let is_rival = |other: Command| {
            other.opcode != command.opcode
                && (other.extension != command.extension || command.extension.is_none())
                && self.dialect.is_available(other.id)
                && (other.is_variadic() || other.params.len() == command.params.len())
        };
        let is_statement = match command.role {
            Some(Role::Return | Role::CleoReturn) => self.function_depth > 0,
            _ => Keyword::of(name.as_bytes()).is_some(),
        };
        let is_own = self.mode.style() == Style::Sbl
            && !self.own_opcodes.contains_key(&command.opcode)
            && self.dialect.is_available(command.id)
            && is_identifier(name.as_bytes())
            && !is_statement
            && self
                .mode
                .keyword(name.as_bytes())
                .is_none_or(|it| it == command.opcode)
            && named.next().is_some_and(|it| it.opcode == command.opcode)
            && !named.any(is_rival);
        is_own.then(|| name.clone())
    }

    /// The words of a line that is written by number, which the compiler passes over.
    fn filler(&self, opcode: u16, command: Option<CommandId>) -> String {
        let command = command.or_else(|| self.with_tables.commands_with_opcode(opcode).next());
        let name = command.map(|it| {
            self.with_tables
                .command_name(it, Naming::SannyLibrary)
                .to_ascii_lowercase()
        });
        let is_filler = |name: &String| {
            is_identifier(name.as_bytes())
                && (self
                    .dialect
                    .find_command(name.as_bytes(), Naming::SannyLibrary)
                    .is_some()
                    || !self.names.taken.contains(name))
                && (name == "return" || Keyword::of(name.as_bytes()).is_none())
        };
        name.filter(is_filler)
            .unwrap_or_else(|| format!("opcode_{opcode:04x}"))
    }

    fn by_number(
        &mut self,
        opcode: u16,
        command: Option<CommandId>,
        args: &[Operand],
        is_negated: bool,
    ) -> Vec<u8> {
        command.into_iter().for_each(|it| self.enable(it));
        let line = self
            .mode
            .opcode(opcode)
            .filter(|it| it.order.len() <= args.len() && !self.own_opcodes.contains_key(&opcode));
        let ordered: Vec<Operand> = (0..args.len())
            .map(|at| args[line.map_or(at, |it| it.position(at))])
            .collect();
        let (results, inputs) =
            ordered.split_at(line.map_or(0, |it| usize::from(it.results)).min(args.len()));
        let name = negated(self.filler(opcode, command).into_bytes(), is_negated);
        let text = words(&[&name, &self.list(inputs, " ")]);
        words(&[
            format!("{:04X}:", opcode | u16::from(is_negated) << 15).as_bytes(),
            &self.storing(results, text),
        ])
    }

    fn call(&mut self, call: &Call) -> Option<Vec<u8>> {
        let callee = match &call.callee {
            Callee::Function(id) => self.names.functions[*id].clone().into_bytes(),
            Callee::Foreign {
                pointer: Some(pointer),
                ..
            } => self.operand(pointer),
            Callee::Foreign { function, .. } => self.names.foreigns[*function].clone().into_bytes(),
            Callee::Imported { name, module } => self
                .names
                .imports
                .iter()
                .find(|it| it.0 == (*name, *module))?
                .1
                .clone()
                .into_bytes(),
            Callee::Routine(_) => return None,
        };
        let text = [&callee[..], b"(", &self.list(&call.args, ", "), b")"].concat();
        Some(self.storing(&call.results, text))
    }
}
