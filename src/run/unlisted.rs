//! Opcodes that a source writes by number, and that no table has. A plugin may provide them.

use std::collections::BTreeMap;

use scmc_dialects::Dialect;
use scmc_ir::{ActionKind, Opcode, each_stmt};

use super::Scripts;

/// Lets the machine read and trace each one that always has the same number of operands. The
/// compiler has warned of them.
pub(super) fn add_unlisted_opcodes(dialect: &mut Dialect, scripts: &Scripts) {
    let mut operand_counts: BTreeMap<u16, Vec<usize>> = BTreeMap::new();
    let mut note = |opcode: &Opcode| {
        if !opcode.is_variadic && dialect.commands_with_opcode(opcode.number).count() == 0 {
            let counts = operand_counts.entry(opcode.number).or_default();
            counts.push(opcode.args.len());
        }
    };
    for (_, source) in scripts.compiled() {
        each_stmt(&source.program, |stmt| {
            stmt.each_action(|action| {
                if let ActionKind::Opcode(opcode) = &action.kind {
                    note(opcode);
                }
            });
        });
    }
    for (number, mut counts) in operand_counts {
        counts.dedup();
        if let [count] = counts[..]
            && let Ok(count) = u8::try_from(count)
        {
            dialect.add_untyped_command(&format!("OPCODE_{number:04X}"), number, Some(count));
        }
    }
}
