//! A name that the source wrote in place of a number means the same thing in the other game.

use rustc_hash::FxHashMap;
use scmc_ir::printing::written_value;
use scmc_ir::{Program, SourceMap, Span, Value, each_stmt_mut, game_names, source_text};

use crate::{Ledger, Rules};

/// Gives each its number in the target, also where no use of it could be traced.
pub fn move_names(program: &mut Program, sources: &SourceMap, rules: &Rules, ledger: &mut Ledger) {
    if rules.from.id() == rules.to.id() {
        return;
    }
    let unquoted = |text: &[u8]| {
        let inside = text.strip_prefix(b"\"")?.strip_suffix(b"\"")?;
        Some(String::from_utf8_lossy(inside).into_owned())
    };
    let mut texts: FxHashMap<Vec<u8>, String> = FxHashMap::default();
    for constant in program.constants.as_slice() {
        if let Value::Text(text, _) = constant.value {
            let name = program.symbols[constant.name].to_ascii_lowercase();
            texts.insert(name, program.symbols.show(text).into_owned());
        }
    }
    let mut replace = |value: &mut Value, name: Option<String>, span: Span| {
        let Some(name) = name else { return };
        // A number that has been moved is no longer the source game's.
        if game_names::value(rules.from, &name, span).is_ok_and(|own| own == *value) {
            match game_names::value(rules.to, &name, span) {
                Ok(number) => *value = number,
                Err(error) => ledger.flag(error),
            }
        }
    };
    for constant in program.constants.as_mut_slice() {
        if matches!(constant.value, Value::Int(..)) {
            let name = unquoted(written_value(sources, constant.span));
            replace(&mut constant.value, name, constant.span);
        }
    }
    each_stmt_mut(program, |_, stmt| {
        stmt.each_operand_mut(|operand| {
            if let Value::Int(_, scmc_ir::Radix::Hexadecimal) = operand.value {
                let written = source_text(sources, operand.span);
                let of_constant = || texts.get(&written.to_ascii_lowercase()).cloned();
                replace(
                    &mut operand.value,
                    unquoted(written).or_else(of_constant),
                    operand.span,
                );
            }
        });
    });
}
