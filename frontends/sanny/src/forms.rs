//! The order in which a command's arguments are written, for an editor to show.

use scmc_dialects::{CommandId, Dialect, Naming};
use scmc_ir::index::{CallForm, Called};
use scmc_modes::{Member, Mode};

/// What a line has before the name of a command.
#[derive(Clone, Copy, Default)]
pub struct Before {
    /// `handle = …`, which takes the results out of the list.
    pub has_results: bool,
    /// `handle.…`, which is the first argument.
    pub has_object: bool,
}

pub fn command_form(dialect: &Dialect, mode: &Mode, id: CommandId, before: Before) -> CallForm {
    let command = dialect.command(id);
    let is_output = |&position: &usize| command.params[position].is_output;
    let mut order: Vec<usize> = (0..command.params.len()).collect();
    if let Some(line) = mode.opcode(command.opcode) {
        order.sort_by_key(|&position| line.text_index(position));
    }
    order.retain(|it| !(before.has_results && is_output(it)));
    let first_input = order.iter().position(|it| !is_output(it));
    if let Some(object) = first_input.filter(|_| before.has_object) {
        order.remove(object);
    }
    let mut form = CallForm::new(Called::Command(id));
    form.order = Some(order);
    form
}

pub fn member_form(
    dialect: &Dialect,
    mode: &Mode,
    member: Member,
    before: Before,
) -> Option<CallForm> {
    let by_number = || dialect.commands_with_opcode(member.opcode).next();
    let command = named_command(dialect, member).or_else(by_number)?;
    let mut form = command_form(dialect, mode, command, before);
    form.title = Some(format!("{}.{}", member.class, member.name));
    Some(form)
}

/// Two plugins may use one number, so the Library's name decides.
pub(crate) fn named_command(dialect: &Dialect, member: Member) -> Option<CommandId> {
    let mut named = dialect.commands_named(member.command.as_bytes(), Naming::SannyLibrary);
    named.find(|&id| dialect.command(id).opcode == member.opcode)
}
