//! Which variables hold an address that the script made itself, and so is good in any executable.

use scmc_dialects::address_book::LOWEST_ADDRESS;
use scmc_ir::{ActionKind, AssignOp, Operand, Program, Refinement, Value, VarId};

use crate::Rules;
use crate::classes::{Classes, copies, each_action, var_of};
use crate::signature::command_of;

pub struct Addresses {
    classes: Classes,
    is_own: Vec<bool>,
    is_foreign: Vec<bool>,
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
        for (target, value) in sources {
            if matches!(program.resolve(value.value), Value::Int(number, _) if number.unsigned_abs() >= LOWEST_ADDRESS)
            {
                is_foreign[classes.of(target)] = true;
            }
        }
        Self {
            classes,
            is_own,
            is_foreign,
        }
    }

    pub fn is_portable(&self, program: &Program, address: &Operand) -> bool {
        let class = var_of(program, address).map(|var| self.classes.of(var));
        class.is_some_and(|class| self.is_own[class] && !self.is_foreign[class])
    }
}
