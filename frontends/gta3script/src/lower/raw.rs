//! What goes to the game unchecked: raw operands, instructions by number, and DUMP.

use scmc_dialects::{Command, Param, ParamKind};
use scmc_ir::{ActionKind, Datum, Diagnostic, Opcode, Operand, Span, TextForm, Value, codes};

use super::faults::Fault;
use super::operand::{ANY, is_text, list_item};
use super::{Lowering, Reported};
use crate::syntax::{Arg, Keyword, Sigil, TokenKind};

impl Lowering<'_> {
    pub(super) fn raw(&self, arg: Arg, param: &Param) -> Result<Value, Fault> {
        match arg.kind {
            TokenKind::RawInt(value, radix) => Ok(Value::Int(value, radix)),
            TokenKind::RawFloat(value) => Ok(Value::Float(value)),
            TokenKind::RawText(text, _) if param.kind == ParamKind::Buffer => {
                Ok(Value::Text(self.unit.symbol(text), TextForm::Buffer))
            }
            TokenKind::RawText(text, form) => Ok(Value::Text(self.unit.symbol(text), form)),
            TokenKind::RawModel(name) => Ok(Value::Model(self.unit.symbol(name))),
            TokenKind::Name(name, Sigil::RawLabel, _) => self
                .meaning(name)
                .label
                .map(Value::Label)
                .ok_or(Fault::UnknownLabel),
            TokenKind::Name(name, ..) => match self.var_named(name) {
                Some(var) => self.place(arg, var).map(Value::Var),
                None => Ok(self.constant(name, None, true).ok_or(Fault::UnknownName)?.0),
            },
            _ => Err(Fault::OutOfRange),
        }
    }

    /// OPCODE, or OPCODE_LIST for operands that end in a terminator.
    pub(super) fn opcode(
        &mut self,
        keyword: Keyword,
        args: &[Arg],
        span: Span,
    ) -> Result<ActionKind, Reported> {
        self.extension(keyword.text(), span);
        let [
            Arg {
                kind: TokenKind::Int(number @ 0..0x8000, _),
                ..
            },
            args @ ..,
        ] = args
        else {
            let message = format!("{} needs a number from 0 to 0x7FFF first", keyword.text());
            return Err(self.report(Diagnostic::error(codes::SYNTAX, span, message)));
        };
        let number = *number as u16;
        let mut operands = Vec::new();
        for &arg in args {
            let takes_text = arg.bare_name().is_none();
            operands.push(self.argument(arg, &list_item(takes_text)));
        }
        Ok(ActionKind::Opcode(Box::new(Opcode {
            number,
            command: self.context.dialect.commands_with_opcode(number).next(),
            args: operands.into_iter().collect::<Result<_, _>>()?,
            is_variadic: keyword == Keyword::OpcodeList,
        })))
    }

    pub(super) fn dump(&mut self, index: u32) -> Vec<Datum> {
        let dump = &self.unit.file.dumps[index as usize];
        let (mut data, mut done) = (Vec::new(), 0);
        for &(at, arg) in &dump.names {
            data.extend((at > done).then(|| Datum::Bytes(dump.bytes[done..at].to_vec())));
            data.extend(self.argument(arg, &ANY).ok().map(Datum::Bare));
            done = at;
        }
        data.push(Datum::Bytes(dump.bytes[done..].to_vec()));
        data
    }
}

/// The command, or only its number if an operand is not even of its parameter's kind. A raw one
/// can be anything, and gta3sc can put a constant where a variable is due.
pub(super) fn instruction(command: &Command, args: Vec<Operand>) -> ActionKind {
    let is_odd = |(arg, param): (&Operand, &Param)| match (arg.value, param.kind) {
        (Value::Var(_), _) => false,
        _ if !param.takes_literal => true,
        (_, ParamKind::Any) => false,
        (Value::Text(..), kind) => !is_text(kind),
        (Value::Float(_), kind) => is_text(kind) || kind == ParamKind::Label,
        _ => false,
    };
    if !args.iter().zip(command.params).any(is_odd) {
        return ActionKind::Command {
            command: command.id,
            args,
        };
    }
    ActionKind::Opcode(Box::new(Opcode {
        number: command.opcode,
        command: Some(command.id),
        args,
        is_variadic: command.is_variadic(),
    }))
}
