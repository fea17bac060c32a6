//! Which operands hold an address of the source's executable, and which one that the script made
//! itself, and so is good in any executable.

use scmc_dialects::address_book::LOWEST_ADDRESS;
use scmc_dialects::{Attribute, Command};
use scmc_ir::{ActionKind, AssignOp, Operand, Program, Refinement, Span, Value, VarId};

use crate::classes::{Classes, copies, each_action, var_of};
use crate::pass::Pass;
use crate::signature::{Class, class_of, command_of};
use crate::{Question, Rules};

/// The group whose `values` replace the addresses that the books cannot move.
pub const ADDRESS: &str = "ADDRESS";
/// What the tables call an integer parameter that takes an address.
const ADDRESS_NAMES: [&str; 5] = ["address", "struct", "buffer", "pointer", "script"];
/// Where the PC executables start. A variable may hold a smaller number for many other reasons.
pub const IMAGE_BASE: i32 = 0x40_0000;

pub struct Addresses {
    classes: Classes,
    is_own: Vec<bool>,
    is_foreign: Vec<bool>,
    /// For each class, the places at which it is given an address of the executable.
    stores: Vec<Vec<Span>>,
}

impl Addresses {
    pub fn find(program: &Program, rules: &Rules) -> Self {
        // Adding an offset keeps an address in its block, so a sum counts as a copy.
        let mut sources = copies(program, rules.from);
        let mut results: Vec<(VarId, bool)> = Vec::new();
        each_action(program, |action| {
            let mut derive = |target: &Operand, values: &[Operand]| {
                if let Some(target) = var_of(program, target) {
                    sources.extend(values.iter().map(|&value| (target, value)));
                }
            };
            match (&action.kind, command_of(action)) {
                (ActionKind::Compute(it), _) => derive(&it.target, &[it.left, it.right]),
                (ActionKind::Assign(it), _) if it.op != AssignOp::Set => {
                    derive(&it.target, &[it.value])
                }
                (_, Some((id, args))) => {
                    let command = rules.from.command(id);
                    let is_own = rules.gives_own_address.contains(command.name);
                    let outputs = command
                        .params
                        .iter()
                        .zip(args)
                        .filter(|(param, _)| param.is_output);
                    results.extend(
                        outputs.filter_map(|(_, arg)| Some((var_of(program, arg)?, is_own))),
                    );
                }
                _ => {}
            }
        });
        let classes = Classes::new(program, &sources);
        let (mut is_own, mut is_foreign) = (
            vec![false; program.vars.len()],
            vec![false; program.vars.len()],
        );
        for (var, own) in results {
            let known = if own { &mut is_own } else { &mut is_foreign };
            known[classes.of(var)] = true;
        }
        // A `string` parameter or result is the address of one of the script's texts.
        for (id, var) in program.vars.iter() {
            is_own[classes.of(program.owner_of(id))] |=
                var.typing.refinement == Refinement::TextPointer;
        }
        let mut stores = vec![Vec::new(); program.vars.len()];
        for (target, value) in sources {
            if let Value::Int(number, _) = program.resolve(value.value) {
                is_foreign[classes.of(target)] |= number.unsigned_abs() >= LOWEST_ADDRESS;
                stores[classes.of(target)].extend((number >= IMAGE_BASE).then_some(value.span));
            }
        }
        Self {
            classes,
            is_own,
            is_foreign,
            stores,
        }
    }

    pub fn is_portable(&self, program: &Program, address: &Operand) -> bool {
        let class = var_of(program, address).map(|var| self.classes.of(var));
        class.is_some_and(|class| self.is_own[class] && !self.is_foreign[class])
    }
}

impl Pass<'_> {
    /// Reports the addresses that are given as text or as a buffer, which no book can move.
    pub(crate) fn report_stray_addresses(&mut self, command: &Command, args: &[Operand]) {
        if self.addresses.is_none() || self.rules.uses_address.contains(command.name) {
            return;
        }
        let from = self.rules.from;
        let prints_text = from.has_attribute(command.id, Attribute::TakesFormat)
            && args.iter().any(|it| self.has_text_specifier(it));
        for (index, arg) in args.iter().enumerate() {
            let Some(param) = command.param(index) else {
                break;
            };
            let name = from.param_name(command.id, index).unwrap_or_default();
            let takes_address = class_of(param) == Class::Text
                || (param.is_variadic && prints_text)
                || (!param.is_output && ADDRESS_NAMES.contains(&name));
            if takes_address && self.is_stray_address(arg) {
                let lack = self.foreign_address(&format!("the address given to {}", command.name));
                let address = self.program.int_value(arg.value, from);
                self.lack(
                    lack.asking(address.map(|it| Question::Address(it as u32))),
                    arg.span,
                );
            }
        }
    }

    fn has_text_specifier(&self, format: &Operand) -> bool {
        matches!(self.program.resolve(format.value), Value::Text(text, _)
            if self.program.symbols[text].windows(2).any(|it| it.eq_ignore_ascii_case(b"%s")))
    }

    /// A number that a rule replaces is none.
    fn is_stray_address(&mut self, arg: &Operand) -> bool {
        if let Value::Int(number, _) = self.program.resolve(arg.value) {
            let is_replaced = self.rules.change_of(ADDRESS, number).flatten().is_some();
            if is_replaced {
                self.meanings.numbers.insert(arg.span, ADDRESS);
            }
            return !is_replaced && number.unsigned_abs() >= LOWEST_ADDRESS;
        }
        let (Some(addresses), Some(var)) = (&self.addresses, var_of(self.program, arg)) else {
            return false;
        };
        // The other readers of an address that was moved have a report of their own.
        let stores = &addresses.stores[addresses.classes.of(var)];
        stores.iter().any(|it| !self.moves.changed.contains(it))
    }
}
