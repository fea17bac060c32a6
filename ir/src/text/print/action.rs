//! Printing actions and their operands.

use scmc_dialects::{CommandId, Naming};

use super::{Printer, flag, list, spaced};
use crate::text::names::spell;
use crate::text::words::Word;
use crate::*;

impl Printer<'_> {
    pub(super) fn action(&self, action: &Action) -> String {
        let show = |operand: &Operand| self.value(operand.value);
        let text = match &action.kind {
            ActionKind::Command { command, args } => self.command(*command) + &self.operands(args),
            ActionKind::Opcode(it) => {
                let meaning = spaced(it.command.map(|id| format!("as {}", self.command(id))));
                let (variadic, args) = (flag(it.is_variadic, "variadic"), self.operands(&it.args));
                format!("opcode 0x{:04X}{meaning}{variadic}{args}", it.number)
            }
            ActionKind::Assign(it) => {
                let (target, value) = (show(&it.target), show(&it.value));
                format!("{} {target} {} {value}", it.ty.word(), it.op.word())
            }
            ActionKind::Compute(it) => {
                let [target, left, right] = [&it.target, &it.left, &it.right].map(show);
                let shape = flag(it.shape == ComputeShape::ThreeOperand, "direct");
                format!(
                    "{} {target} = {left} {} {right}{shape}",
                    it.ty.word(),
                    it.op.word()
                )
            }
            ActionKind::Compare(it) => {
                let shape = flag(it.shape == LessShape::Negated, "unswapped");
                let (left, right) = (show(&it.left), show(&it.right));
                format!("{} {left} {} {right}{shape}", it.ty.word(), it.op.word())
            }
            ActionKind::Unary(it) => {
                format!("{} {} {}", it.ty.word(), it.op.word(), show(&it.target))
            }
            ActionKind::Call(call) => self.call(call),
            ActionKind::Empty => "empty".into(),
            ActionKind::Invalid => "invalid".into(),
        };
        if action.negated {
            format!("not {text}")
        } else {
            text
        }
    }

    /// With its opcode where the name alone would find another command.
    fn command(&self, id: CommandId) -> String {
        let command = self.dialect.command(id);
        let found = self
            .dialect
            .find_command(command.name.as_bytes(), Naming::Gta3script);
        let name = spell(command.name.to_ascii_uppercase().as_bytes());
        if found.is_some_and(|it| self.dialect.command(it).opcode == command.opcode) {
            name
        } else {
            format!("{name}/{:04X}", command.opcode)
        }
    }

    fn call(&self, call: &Call) -> String {
        let callee = match &call.callee {
            Callee::Function(function) => self.functions[*function].clone(),
            Callee::Routine(target) => format!("routine {}", self.value(target.value)),
            Callee::Foreign { function, pointer } => {
                let pointer = spaced(pointer.map(|it| format!("via {}", self.value(it.value))));
                format!("{}{pointer}", self.foreigns[*function])
            }
            Callee::Imported { name, module } => {
                format!("import {} {}", self.quoted(*name), self.quoted(*module))
            }
        };
        let values = |operands: &[Operand]| list(operands.iter().map(|it| self.value(it.value)));
        let results = flag(
            !call.results.is_empty(),
            &format!("-> {}", values(&call.results)),
        );
        format!("call {callee} {}{results}", values(&call.args))
    }

    pub(super) fn operands(&self, operands: &[Operand]) -> String {
        spaced(operands.iter().map(|it| self.value(it.value)))
    }

    pub(super) fn value(&self, value: Value) -> String {
        let in_form = |name: String, form| match form {
            ConstantForm::Number => name,
            ConstantForm::Named => format!("named({name})"),
        };
        match value {
            Value::Int(number, Radix::Decimal) => number.to_string(),
            Value::Int(number, Radix::Hexadecimal) => format!("0x{number:X}"),
            Value::Float(number) if number.is_finite() => format!("{number:?}"),
            Value::Float(number) => format!("float(0x{:08X})", number.to_bits()),
            Value::Text(text, form) => format!("{}{}", form.word(), self.quoted(text)),
            Value::Var(Place { var, subscript }) => {
                let var = &self.vars[var];
                match subscript {
                    Subscript::None => var.clone(),
                    Subscript::Fixed(index) => format!("{var}[{index}]"),
                    Subscript::Const(index) => format!("{var}[{}]", self.constants[index]),
                    Subscript::Var(index) => format!("{var}[{}]", self.vars[index]),
                }
            }
            Value::Const(constant, form) => in_form(self.constants[constant].clone(), form),
            Value::Builtin(id, form) => {
                let constant = self.dialect.constant(id);
                let group = spell(self.dialect.group(constant.group).name.as_bytes());
                in_form(
                    format!("{group}::{}", spell(constant.name.as_bytes())),
                    form,
                )
            }
            Value::Model(name) => format!("model{}", self.quoted(name)),
            Value::Label(label) => self.labels[label].clone(),
            Value::Function(function) => self.functions[function].clone(),
            Value::Foreign(foreign) => self.foreigns[foreign].clone(),
            Value::ScriptStart(script) => self.scripts[script].clone(),
            Value::ScriptNumber(script) => format!("number({})", self.scripts[script]),
            Value::LoopEnd => "loop-end".into(),
            Value::LoopNext => "loop-next".into(),
        }
    }
}
