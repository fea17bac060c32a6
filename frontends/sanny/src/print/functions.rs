//! Functions, their returns, and the declarations of foreign ones.

use scmc_ir::{Convention, Definition, ForeignId, Refinement, Results, Return, Span, Typing};

use super::Printer;
use super::cells::brackets;

impl<'a> Printer<'a> {
    /// In a signature, a string is the address of its text.
    fn passed_type(&self, typing: Typing) -> &'a str {
        if typing.refinement == Refinement::TextPointer {
            "string"
        } else {
            self.type_name(typing)
        }
    }

    pub(super) fn function(&mut self, it: &'a Definition, span: Span) {
        let function = &self.program.functions[it.function];
        let name = &self.names.functions[it.function];
        let params: Vec<String> = function
            .params
            .iter()
            .map(|&id| {
                let var = &self.program.vars[id];
                let is_rest = function.params.last() == Some(&id)
                    && self.shapes.with_rest.contains(&it.function);
                format!(
                    "{}{}: {}{}",
                    if is_rest { "..." } else { "" },
                    self.names.vars[id],
                    self.passed_type(var.typing),
                    brackets(var.length)
                )
            })
            .collect();
        let types: Vec<&str> = function
            .results
            .values()
            .iter()
            .map(|&it| self.passed_type(it))
            .collect();
        let results = match function.results {
            Results::Logical => ": logical".to_owned(),
            _ if types.is_empty() => String::new(),
            Results::Optional(_) => format!(": optional {}", types.join(", ")),
            Results::Plain(_) => format!(": {}", types.join(", ")),
        };
        if self.sources.is_empty() {
            self.out.separate();
        }
        let export = if function.is_exported { "export " } else { "" };
        self.out.code(
            format!("{export}function {name}({}){results}", params.join(", ")),
            span,
        );
        self.out.depth += 1;
        self.function_depth += 1;
        let outer = self.alias_order.len();
        self.open_scope(function.scope);
        self.block(&it.body);
        for alias in self.alias_order.drain(outer..) {
            self.aliases.remove(alias);
        }
        self.function_depth -= 1;
        self.out.depth -= 1;
        self.close();
    }

    pub(super) fn return_statement(&mut self, it: &Return, span: Span) {
        let (word, values, separator) = match it {
            _ if self.function_depth == 0 => {
                return self.cannot_say(span, "a return from a routine that is no function");
            }
            Return::Condition(action) => return self.line("return ", action, span),
            Return::Nothing => ("return".to_owned(), &[][..], ""),
            Return::Bool(value) => (format!("return {value}"), &[][..], ""),
            Return::Values(values) if values.is_empty() => ("return true".to_owned(), &[][..], ""),
            Return::Values(values) => ("return".to_owned(), &values[..], ", "),
            Return::KeepingFlag(values) => {
                (format!("cleo_return {}", values.len()), &values[..], " ")
            }
        };
        values.iter().for_each(|value| self.prepare(value, None));
        let line = [word.as_bytes(), b" ", &self.list(values, separator)].concat();
        self.out.code(line.trim_ascii_end(), span);
    }

    pub(super) fn foreign(&mut self, id: ForeignId, span: Span) {
        let foreign = &self.program.foreigns[id];
        let convention = match foreign.convention {
            Convention::Cdecl => "cdecl",
            Convention::Stdcall => "stdcall",
            Convention::Thiscall => "thiscall",
        };
        let address = foreign
            .address
            .and_then(|it| self.program.int_value(it, self.dialect));
        let address = address.map(|it| format!(", 0x{it:X}")).unwrap_or_default();
        let params: Vec<String> = foreign
            .params
            .iter()
            .map(|param| {
                let name = param
                    .name
                    .map(|it| &self.program.symbols[it])
                    .filter(|it| scmc_ir::printing::is_identifier(it));
                let name = name
                    .map(|it| format!("{}: ", String::from_utf8_lossy(it)))
                    .unwrap_or_default();
                format!(
                    "{name}{}{}",
                    self.passed_type(param.typing),
                    brackets(param.length)
                )
            })
            .collect();
        let result = foreign
            .result
            .map(|it| format!(": {}", self.passed_type(it)))
            .unwrap_or_default();
        self.out.code(
            format!(
                "function {}<{convention}{address}>({}){result}",
                self.names.foreigns[id],
                params.join(", ")
            ),
            span,
        );
    }
}
