//! Opcodes that the edit mode has no line for. Sanny Builder lets them through, and a plugin may
//! well provide them.

use scmc_dialects::{Dialect, Support};
use scmc_ir::{ActionKind, Diagnostic, Opcode, Operand, Span, codes, hints};
use scmc_modes::{Mode, Style};

use super::readings::Candidate;
use super::{Lowerer, Topic};

/// From here on, the plugins of each platform hand out numbers of their own.
const FIRST_PLUGIN_OPCODE: u16 = 0x0B20;

impl Lowerer<'_> {
    /// Whether nothing says how many operands the opcode has. The table's count for a command that
    /// the game lacks does not bind the plugin that reuses its number.
    pub(super) fn is_unlisted(&self, candidates: &[Candidate], operand_count: usize) -> bool {
        candidates.iter().all(|it| {
            let mode = &self.modes.active[it.mode];
            let command = it.command.map(|id| self.dialect.command(id));
            let is_reused = command.is_some_and(|command| {
                command.support == Support::Missing
                    && !command.is_variadic()
                    && command.required_args() != operand_count
            });
            is_reused && mode.opcode(it.opcode).is_none()
        })
    }

    pub(super) fn unlisted_opcode(
        &mut self,
        opcode: u16,
        mut args: Vec<Operand>,
        span: Span,
    ) -> Option<ActionKind> {
        let message = format!("{} has no opcode {opcode:04X}", self.dialect.title());
        let mut diagnostic = Diagnostic::error(codes::UNKNOWN_COMMAND, span, message).with_help(
            format!("describe it with {{$OPCODE {opcode:04X}=count,text}}, or load its table with --commands"),
        );
        if !self.dialect.is_gta() {
            return self.report(diagnostic);
        }
        let sibling = mode_of_another_platform(self.dialect, opcode);
        let line = sibling.as_ref().and_then(|mode| mode.opcode(opcode));
        if let Some(line) = line.filter(|line| line.order.len() <= args.len()) {
            let reordered = (0..args.len()).map(|position| args[line.text_index(position)]);
            args = reordered.collect();
        }
        if !self.warned_of.contains_key(&Topic::UnlistedOpcode(opcode)) {
            diagnostic.message += &match &sibling {
                Some(mode) => format!(", so it is compiled as in mode {}", mode.id()),
                None => ", so its operands are compiled as they stand".to_owned(),
            };
            diagnostic.label = hints::games_with(|game| {
                let mut commands = game.commands_with_opcode(opcode);
                commands.any(|id| game.is_available(id))
            });
            self.warn_once(Topic::UnlistedOpcode(opcode), diagnostic);
        }
        Some(ActionKind::Opcode(Box::new(Opcode {
            number: opcode,
            command: None,
            args,
            is_variadic: line.is_some_and(|line| line.operands.is_none()),
        })))
    }
}

/// Newer CLEOs for Android take the opcodes of the PC's CLEO too.
fn mode_of_another_platform(dialect: &Dialect, opcode: u16) -> Option<Mode> {
    if opcode >= FIRST_PLUGIN_OPCODE {
        return None;
    }
    let mut modes = scmc_modes::mode_ids().filter_map(Mode::builtin);
    modes.find(|mode| {
        mode.style() == Style::Ini
            && mode.opcode(opcode).is_some()
            && Dialect::builtin(mode.dialect()).is_some_and(|it| it.game() == dialect.game())
    })
}
