//! Reading actions and their operands.

use scmc_dialects::{CommandId, Naming};

use super::Reader;
use super::line::{Line, Parsed, Token, fault};
use crate::text::names::split_name;
use crate::text::words::Word;
use crate::*;

const PARENTHESES: [&str; 2] = ["(", ")"];

impl<'t> Reader<'t, '_> {
    /// Takes the rest of the line.
    pub(super) fn action(&mut self, line: &mut Line<'t>) -> Parsed<Action> {
        let span = line.peek().span.to(line.span);
        let negated = line.eat("not");
        let kind = if let Some(ty) = line.eat_word() {
            self.operation(ty, line)?
        } else if line.eat("opcode") {
            ActionKind::Opcode(Box::new(Opcode {
                number: line.number()?,
                command: line.after("as", |line| self.command(line.take()))?,
                is_variadic: line.eat("variadic"),
                args: self.operands(line)?,
            }))
        } else if line.eat("call") {
            ActionKind::Call(Box::new(self.call(line)?))
        } else if line.eat("empty") {
            ActionKind::Empty
        } else {
            ActionKind::Command {
                command: self.command(line.take())?,
                args: self.operands(line)?,
            }
        };
        line.finish()?;
        Ok(Action {
            kind,
            negated,
            span,
        })
    }

    fn command(&self, token: Token) -> Parsed<CommandId> {
        let Some((Some(name), suffix)) = split_name(token.text) else {
            return token.unexpected("a statement");
        };
        let opcode = suffix
            .strip_prefix('/')
            .and_then(|it| u16::from_str_radix(it, 16).ok());
        let mut named = self.dialect.commands_named(&name, Naming::Gta3script);
        let found = match (suffix, opcode) {
            ("", _) => self.dialect.find_command(&name, Naming::Gta3script),
            (_, opcode) => named.find(|&id| Some(self.dialect.command(id).opcode) == opcode),
        };
        let title = self.dialect.title();
        let unknown = || fault(token.span, format!("{title} has no command {}", token.text));
        found.map_or_else(unknown, Ok)
    }

    /// What follows a type: an assignment, a computation or a comparison.
    fn operation(&mut self, ty: Type, line: &mut Line<'t>) -> Parsed<ActionKind> {
        if let Some(op) = line.eat_word() {
            let target = self.operand(line)?;
            return Ok(ActionKind::Unary(Box::new(Unary { op, ty, target })));
        }
        let first = self.operand(line)?;
        if let Some(op) = line.eat_word() {
            return Ok(ActionKind::Compare(Box::new(Compare {
                op,
                ty,
                left: first,
                right: self.operand(line)?,
                shape: if line.eat("unswapped") {
                    LessShape::Negated
                } else {
                    LessShape::Swapped
                },
            })));
        }
        let (op, value) = (line.word()?, self.operand(line)?);
        if op != AssignOp::Set || line.is_done() {
            let target = first;
            return Ok(ActionKind::assign(op, ty, target, value));
        }
        Ok(ActionKind::Compute(Box::new(Compute {
            op: line.word()?,
            ty,
            target: first,
            left: value,
            right: self.operand(line)?,
            shape: if line.eat("direct") {
                ComputeShape::ThreeOperand
            } else {
                ComputeShape::InPlace
            },
        })))
    }

    fn call(&mut self, line: &mut Line<'t>) -> Parsed<Call> {
        let callee = if line.eat("routine") {
            Callee::Routine(self.operand(line)?)
        } else if line.eat("import") {
            Callee::Imported {
                name: self.quoted(line)?,
                module: self.quoted(line)?,
            }
        } else if line.peek().text.starts_with('^') {
            Callee::Foreign {
                function: self.reference(line, '^')?,
                pointer: line.after("via", |line| self.operand(line))?,
            }
        } else {
            Callee::Function(self.reference(line, '&')?)
        };
        let args = line.list(|line| self.operand(line))?;
        let results = line.after("->", |line| line.list(|line| self.operand(line)))?;
        Ok(Call {
            callee,
            args,
            results: results.unwrap_or_default(),
        })
    }

    pub(super) fn operands(&mut self, line: &mut Line<'t>) -> Parsed<Vec<Operand>> {
        line.all(|line| self.operand(line))
    }

    pub(super) fn operand(&mut self, line: &mut Line<'t>) -> Parsed<Operand> {
        let token = line.take();
        let value = match (token.text, token.text.chars().next()) {
            ("loop-end", _) => Value::LoopEnd,
            ("loop-next", _) => Value::LoopNext,
            ("float", _) => Value::Float(f32::from_bits(line.between(PARENTHESES, Line::number)?)),
            ("number", _) => {
                Value::ScriptNumber(line.between(PARENTHESES, |line| self.reference(line, '%'))?)
            }
            ("named", _) => line.between(PARENTHESES, |line| {
                self.constant(line.take(), ConstantForm::Named)
            })?,
            (_, Some('$')) => Value::Var(self.place(token, line)?),
            (_, Some('@')) => Value::Label(self.label(token)?),
            (_, Some('&')) => Value::Function(self.resolve(token, '&')?),
            (_, Some('^')) => Value::Foreign(self.resolve(token, '^')?),
            (_, Some('%')) => Value::ScriptStart(self.resolve(token, '%')?),
            (_, Some('#')) => self.constant(token, ConstantForm::Number)?,
            _ => self.literal(token)?,
        };
        Ok(value.at(token.span))
    }

    fn literal(&mut self, token: Token) -> Parsed<Value> {
        let text = token.text;
        if split_name(text).is_some_and(|(_, rest)| rest.starts_with("::")) {
            return self.constant(token, ConstantForm::Number);
        }
        if let Some((prefix, quoted)) = text.find('"').map(|at| text.split_at(at)) {
            let symbol = self.intern_quoted(token, quoted)?;
            return match TextForm::from_word(prefix) {
                Some(form) => Ok(Value::Text(symbol, form)),
                None if prefix == "model" => Ok(Value::Model(symbol)),
                None => token.unexpected("an operand"),
            };
        }
        if text.starts_with("0x") {
            return Ok(Value::Int(
                token.number::<u32>()?.cast_signed(),
                Radix::Hexadecimal,
            ));
        }
        match (text.parse(), text.parse::<f32>()) {
            (Ok(number), _) => Ok(Value::int(number)),
            (_, Ok(number)) if text.contains(['.', 'e']) && number.is_finite() => {
                Ok(Value::Float(number))
            }
            _ => token.unexpected("an operand"),
        }
    }

    fn constant(&self, token: Token, form: ConstantForm) -> Parsed<Value> {
        if token.text.starts_with('#') {
            return Ok(Value::Const(self.resolve(token, '#')?, form));
        }
        let parts = split_name(token.text)
            .and_then(|(group, rest)| Some((group?, split_name(rest.strip_prefix("::")?)?)));
        let Some((group, (Some(name), ""))) = parts else {
            return token.unexpected("a constant");
        };
        let dialect = &*self.dialect;
        let found = (dialect.constants_named(&name)).find(|it| {
            dialect
                .group(it.group)
                .name
                .as_bytes()
                .eq_ignore_ascii_case(&group)
        });
        match found {
            Some(constant) => Ok(Value::Builtin(constant.id, form)),
            None => fault(
                token.span,
                format!("{} has no constant {}", dialect.title(), token.text),
            ),
        }
    }

    fn place(&self, token: Token, line: &mut Line) -> Parsed<Place> {
        let var = self.resolve(token, '$')?;
        let subscript = match line.peek().text {
            "[" => line.between(["[", "]"], |line| match line.peek().text.chars().next() {
                Some('$') => self.reference(line, '$').map(Subscript::Var),
                Some('#') => self.reference(line, '#').map(Subscript::Const),
                _ => line.number().map(Subscript::Fixed),
            })?,
            _ => Subscript::None,
        };
        Ok(Place { var, subscript })
    }
}
