//! What users' INI lines mean for the dialect's own table of commands.

use scmc_dialects::{Dialect, Naming};

use crate::{Mode, OpcodeLine};

impl Mode {
    /// Gives the dialect a command for each of these opcodes that it has none for.
    pub fn add_missing_commands(&self, opcodes: &[u16], dialect: &mut Dialect) {
        for line in opcodes.iter().filter_map(|&opcode| self.opcode(opcode)) {
            if dialect.commands_with_opcode(line.opcode).next().is_none() {
                add_command(line, dialect);
            }
        }
    }

    /// Gives the dialect a command for each of these opcodes whose operand count the user has
    /// changed, so that compiled code is read as it was written. A line that only repeats the
    /// stock mode's says nothing new.
    pub fn add_recounted_commands(&self, opcodes: &[u16], dialect: &mut Dialect) {
        let stock = Mode::builtin(self.id());
        for line in opcodes.iter().filter_map(|&opcode| self.opcode(opcode)) {
            let stock_line = stock.as_ref().and_then(|mode| mode.opcode(line.opcode));
            let is_known = dialect.commands_with_opcode(line.opcode).any(|id| {
                let command = dialect.command(id);
                let count = (!command.is_variadic()).then(|| command.required_args());
                command.role.is_some() || count == line.operands.map(usize::from)
            });
            if !is_known && stock_line.is_none_or(|it| it.operands != line.operands) {
                add_command(line, dialect);
            }
        }
    }
}

fn add_command(line: OpcodeLine, dialect: &mut Dialect) {
    let namesake = dialect.find_command(line.name.as_bytes(), Naming::SannyLibrary);
    let name = match line.name.is_empty() || namesake.is_some() {
        true => format!("OPCODE_{:04X}", line.opcode),
        false => line.name.to_ascii_uppercase(),
    };
    dialect.add_untyped_command(&name, line.opcode, line.operands);
}
