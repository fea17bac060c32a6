//! The uses of a command's operands, by its parameters and attributes.

use scmc_dialects::{Attribute, Operator, Param, ParamKind, Role};

use super::{Content, Effect, Party, Source, Use, Uses};
use crate::analysis::Mark;
use crate::lints::{CommandCall, Context};
use crate::*;

impl<'p, Visit: FnMut(Use<'p>)> Uses<'p, '_, Visit> {
    pub(super) fn command(&mut self, call: CommandCall<'p>) {
        let CommandCall { command, args, .. } = call;
        let context = self.context;
        let operator = context.dialect.operator_of(command.id);
        match (operator, args) {
            // These only move bits, and old sources use the opcodes of either type for both.
            (Some(Operator::Set), [target, value]) => return self.copy(target, value),
            (
                Some(Operator::Equal),
                [
                    _,
                    Operand {
                        value: Value::Var(_),
                        ..
                    },
                ],
            ) => return,
            (Some(Operator::Convert), [target, _]) => {
                let content = content_for(&command.params[0], false);
                return self.gets(target, content.map_or(Source::Unknown, Source::Known));
            }
            _ => {}
        }
        let is_extension = command.extension.is_some();
        let is_loose = context.has(call, Attribute::LooselyTyped);
        let content = |param: &Param| match content_for(param, is_extension) {
            Some(Content::Int | Content::TextOrAddress) if is_loose => None,
            content => content,
        };
        let escapes = |param: &Param| {
            context.has(call, Attribute::TakesAddress)
                && (param.kind == ParamKind::Any
                    || command
                        .params
                        .last()
                        .is_some_and(|it| std::ptr::eq(it, param)))
        };
        self.party = [Party::Game, Party::Extension][usize::from(is_extension)];
        let fixed = || {
            command
                .params
                .iter()
                .zip(args)
                .filter(|it| !it.0.is_variadic)
        };
        for (param, arg) in fixed().filter(|it| !it.0.is_output && !escapes(it.0)) {
            content(param)
                .into_iter()
                .for_each(|it| self.needs(arg, it));
        }
        for (param, arg) in fixed() {
            if param.is_output {
                self.gets_result(arg, content(param));
            } else if escapes(param) {
                self.add(arg, Effect::Escapes);
            } else if operator.is_some() {
                if !command.is_condition && std::ptr::eq(arg, &args[0]) && !param.takes_literal {
                    self.gets(arg, content(param).map_or(Source::Unknown, Source::Known));
                    if param.kind == ParamKind::Int {
                        self.may_get_address(arg);
                    }
                }
            } else if param.kind == ParamKind::Any || !param.takes_literal {
                // A table that says no more may be hiding an output.
                self.gets(arg, Source::Unknown);
            }
        }
        if command.is_variadic() {
            self.list(
                call,
                args.get(command.required_args()..).unwrap_or_default(),
            );
        }
    }

    fn list(&mut self, call: CommandCall<'p>, list: &'p [Operand]) {
        let Context {
            program, dialect, ..
        } = self.context;
        if self.context.has(call, Attribute::TakesFormat) {
            self.party = Party::Format;
            let wanted = lints::types::format::wanted_by(self.context, call);
            for (arg, wanted) in list.iter().zip(wanted.unwrap_or_default()) {
                wanted
                    .content
                    .into_iter()
                    .for_each(|it| self.needs(arg, it));
            }
            return;
        }
        let entry = call.args[..call.args.len() - list.len()].iter();
        let entry = entry
            .into_iter()
            .find_map(|it| match program.resolve(it.value) {
                Value::ScriptNumber(script) => Some(Mark::script(program, script)),
                value => Mark::of(program, value),
            });
        let inputs = match call.command.role {
            Some(
                Role::StartScript
                | Role::StartStreamedScript
                | Role::CleoReturn
                | Role::CleoReturnWith,
            ) => Some(list.len()),
            Some(Role::CleoCall) => (call.args.get(1))
                .and_then(|it| usize::try_from(program.int_value(it.value, dialect)?).ok()),
            _ => None,
        };
        if let Some(entry) = entry {
            self.pass(&list[..inputs.unwrap_or(list.len()).min(list.len())], entry);
        }
        let outputs = list.get(inputs.unwrap_or(0)..).unwrap_or_default();
        outputs.iter().for_each(|it| self.gets(it, Source::Unknown));
    }
}

/// CLEO and its plugins read text wherever they take an address, and the other way round.
fn content_for(param: &Param, is_extension: bool) -> Option<Content> {
    Some(match param.kind {
        ParamKind::Int | ParamKind::Constant => param.entity.map_or(Content::Int, Content::Handle),
        ParamKind::Label => Content::Int,
        ParamKind::Float => Content::Float,
        ParamKind::Any => return None,
        _ if is_extension || param.takes_pointer => Content::TextOrAddress,
        _ => Content::Text,
    })
}
