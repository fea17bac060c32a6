//! Commands by name or by number, and calls.

use scmc_dialects::{Command, CommandId, Naming, Role};
use scmc_ir::{Call, Callee, Operand, is_identifier};
use scmc_modes::Style;

use super::Printer;
use super::actions::{is_variable, negated, words};
use crate::token::Keyword;

impl Printer<'_> {
    pub(super) fn list(&mut self, operands: &[Operand], separator: &str) -> Vec<u8> {
        let mut text = Vec::new();
        self.push_list(&mut text, operands, separator);
        text
    }

    fn push_list(&mut self, line: &mut Vec<u8>, operands: &[Operand], separator: &str) {
        for (index, operand) in operands.iter().enumerate() {
            if index > 0 {
                line.extend(separator.as_bytes());
            }
            self.push_operand(line, operand);
        }
    }

    fn storing(&mut self, results: &[Operand], value: Vec<u8>) -> Vec<u8> {
        if results.is_empty() {
            value
        } else {
            words(&[&self.list(results, ", "), b"=", &value])
        }
    }

    pub(super) fn command(
        &mut self,
        line: &mut Vec<u8>,
        id: CommandId,
        args: &[Operand],
        is_negated: bool,
    ) {
        let command = self.dialect.command(id);
        // Only a line by number may give a result nowhere to go.
        let drops_result = args
            .iter()
            .zip(command.params)
            .any(|(arg, param)| param.is_output && !param.is_variadic && !is_variable(arg));
        let keywords = self.keywords;
        let keyword = keywords[id.0 as usize].get_or_init(|| self.keyword(&command));
        let is_statement = self.function_depth > 0
            && matches!(command.role, Some(Role::Return | Role::CleoReturn));
        if drops_result
            || is_statement
            || keyword.is_none()
            || self.own_opcodes.contains_key(&command.opcode)
        {
            return line.extend(self.by_number(command.opcode, Some(id), args, is_negated));
        }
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
        if is_negated {
            line.extend(b"not ");
        } else if !results.is_empty() {
            self.push_list(line, results, ", ");
            line.extend(b" = ");
        }
        line.extend(keyword.as_deref().unwrap_or_default().as_bytes());
        for input in inputs {
            line.push(b' ');
            self.push_operand(line, input);
        }
    }

    /// The command's name, if that means no other command and, outside functions, no statement.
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
        let is_statement = !matches!(command.role, Some(Role::Return | Role::CleoReturn))
            && Keyword::of(name.as_bytes()).is_some();
        let is_own = self.mode.style() == Style::Sbl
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
    pub(super) fn filler(&self, opcode: u16, command: Option<CommandId>) -> String {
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

    pub(super) fn by_number(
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

    pub(super) fn call(&mut self, call: &Call) -> Option<Vec<u8>> {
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
