//! The note on the commands that keep their name, though no one has compared their two handlers.

use rustc_hash::FxHashSet;
use scmc_dialects::{Command, Param};
use scmc_ir::{Diagnostic, Program, Span};

use crate::classes::each_action;
use crate::meanings::meaning_of;
use crate::signature::{Class, class_of, command_of};
use crate::{Rules, codes};

/// Handles, labels and texts have no units, and constants are translated by their names.
fn takes_a_number(rules: &Rules, command: &Command) -> bool {
    let is_number = |(index, param): (usize, &Param)| {
        !matches!(class_of(param), Class::Label | Class::Text)
            && param.entity.is_none()
            && meaning_of(rules, command, index).is_none()
    };
    command.params.iter().enumerate().any(is_number)
}

/// `program` is still the source game's.
pub fn note_others(program: &Program, rules: &Rules) -> Option<Diagnostic> {
    if rules.is_same_game() {
        return None;
    }
    let is_open = |command: &Command| {
        !rules.compared.contains(command.name)
            && command.role.is_none()
            && rules.from.operator_of(command.id).is_none()
            && takes_a_number(rules, command)
            && !rules.commands.contains_key(command.name)
            && !rules.stand_ins.contains_key(&command.id)
            && rules.namesake(command, program.kind).is_some()
    };
    let mut used = FxHashSet::default();
    each_action(program, |it| used.extend(command_of(it).map(|(id, _)| id)));
    let commands = used.into_iter().map(|id| rules.from.command(id));
    let mut names: Vec<&str> = commands.filter(is_open).map(|it| it.name).collect();
    if names.is_empty() {
        return None;
    }
    names.sort_unstable();
    names.dedup();
    let (title, names) = (rules.to.title(), names.join(", "));
    let message = format!(
        "scmc does not know that {title} reads the numbers of these commands in the same way: {names}"
    );
    Some(Diagnostic::warning(
        codes::NOT_COMPARED,
        Span::NONE,
        message,
    ))
}
