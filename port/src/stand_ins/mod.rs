//! Small functions that do a missing command's job with what the target has.

mod choice;
mod conditions;
mod import;
mod library;

pub(crate) use choice::StandIn;
pub(crate) use conditions::prepare_tests;
pub(crate) use import::Imports;
pub use library::commands_with_stand_ins;
use scmc_dialects::Command;
use scmc_ir::plan::Scheme;
use scmc_ir::{Action, ActionKind, Call, Callee, Operand, ProgramKind, Value};

use crate::codes;
use crate::lack::Lack;
use crate::meanings::meaning_of;
use crate::pass::Pass;
use crate::signature::{Class, class_of, entity_of};

impl Pass<'_> {
    /// The call that takes the command's place, or nothing if it is rejected.
    /// `None` if no stand-in can do it here.
    pub(crate) fn call_stand_in(
        &mut self,
        action: &Action,
        source: &Command,
        args: &[Operand],
        is_condition: bool,
    ) -> Option<Vec<Action>> {
        let stand_in = self.rules.stand_ins.get(&source.id)?;
        if args.len() != source.params.len() || (is_condition && !source.is_condition) {
            return None;
        }
        if self.loose_tests.contains(&action.span) {
            let message = format!(
                "{} needs a stand-in in {}, which would disturb the test around it",
                source.name,
                self.rules.to.title()
            );
            let help = "write the test as an `if`, with only conditions in it".to_owned();
            self.lack(
                Lack::new(codes::NO_COMMAND, message).with_help(help),
                action.span,
            );
        }
        let ported: Vec<Operand> = (0..args.len())
            .map(|index| self.stand_in_argument(stand_in, source, index, args[index]))
            .collect();
        if self.is_rejected {
            return Some(Vec::new());
        }
        self.is_rewritten = true;
        self.note_world(source, args);
        self.note_stand_in(stand_in);
        let those = |indices: &[usize]| indices.iter().map(|&it| ported[it]).collect();
        let call = Call {
            callee: Callee::Function(self.imports.import(stand_in, self.program)),
            args: those(&stand_in.inputs),
            results: those(&stand_in.outputs),
        };
        Some(vec![Action {
            kind: ActionKind::Call(Box::new(call)),
            ..*action
        }])
    }

    fn stand_in_argument(
        &mut self,
        stand_in: &StandIn,
        source: &Command,
        index: usize,
        arg: Operand,
    ) -> Operand {
        if self.is_foreign_address(stand_in, source, index, &arg) {
            let lack = self.foreign_address(&format!("the address given to {}", source.name));
            self.lack(lack, arg.span);
        }
        let ported = self.operand(arg, meaning_of(self.rules, source, index));
        let entity = entity_of(self.rules.from, &source.params[index]);
        self.handle(ported, entity, entity).unwrap_or_else(|| {
            self.no_handle(source.name, arg);
            ported
        })
    }

    /// The library's name for a parameter ends in `address` if it is one.
    fn is_foreign_address(
        &self,
        stand_in: &StandIn,
        source: &Command,
        index: usize,
        arg: &Operand,
    ) -> bool {
        let position = stand_in.inputs.iter().position(|&it| it == index);
        let (Some(addresses), Some(position)) = (&self.addresses, position) else {
            return false;
        };
        if class_of(&source.params[index]) == Class::Text {
            return matches!(self.program.resolve(arg.value), Value::Int(..));
        }
        let library = &stand_in.library;
        let param = library.functions[stand_in.function].params[position];
        let name = library.vars[param].name;
        name.is_some_and(|it| library.symbols[it].ends_with(b"address"))
            && !addresses.is_portable(self.program, arg)
    }

    fn note_stand_in(&mut self, stand_in: &StandIn) {
        let to = self.rules.to;
        for note in &stand_in.notes {
            self.note(codes::LOOK_OVER, (*note).to_owned());
        }
        if stand_in.uses_addresses {
            let message = format!("a stand-in uses addresses of {} 1.0 for the PC", to.title());
            self.note(codes::LOOK_OVER, message);
        }
        if self.program.kind == ProgramKind::Main && Scheme::of(self.program, to).is_cleo() {
            let message =
                "a stand-in is called through CLEO, unless you port with `--to-cleo none`";
            self.note(codes::LOOK_OVER, message.to_owned());
        }
    }
}
