//! Gives an enum's member a constant, for a syntax that has no enums.

use rustc_hash::FxHashMap;
use scmc_dialects::Dialect;

use crate::*;

/// Not where a command's parameter has a constant of its own for the number.
pub fn name_members(program: &mut Program, sources: &SourceMap, dialect: &Dialect) {
    if sources.is_empty() {
        return;
    }
    let mut constants: FxHashMap<(Vec<u8>, i32), ConstId> = FxHashMap::default();
    each_stmt_mut(program, |program, stmt| {
        let mut has_member = false;
        stmt.each_operand(|it| has_member |= member_in(it, sources).is_some());
        if !has_member {
            return;
        }
        let mut named_by_game = Vec::new();
        stmt.each_action(|action| named_by_game.extend(with_own_constant(action, dialect)));
        stmt.each_operand_mut(|operand| {
            let Some((name, number)) = member_in(operand, sources) else {
                return;
            };
            if !named_by_game.contains(&operand.span) {
                let constant = constants
                    .entry((name, number))
                    .or_insert_with_key(|(name, _)| {
                        let value = games_own(name, number, dialect);
                        let name = program.symbols.intern(name);
                        let (value, span) = (value.unwrap_or(operand.value), Span::NONE);
                        program.constants.push(Const { name, value, span })
                    });
                operand.value = Value::Const(*constant, ConstantForm::Number);
            }
        });
    });
}

/// The name and the number of the member that the source has there.
fn member_in(operand: &Operand, sources: &SourceMap) -> Option<(Vec<u8>, i32)> {
    let Value::Int(number, _) = operand.value else {
        return None;
    };
    Some((member_name(source_text(sources, operand.span))?, number))
}

/// `KeyCode.F5` gives `KEYCODE_F5`.
fn member_name(written: &[u8]) -> Option<Vec<u8>> {
    let dot = written.iter().position(|&it| it == b'.')?;
    let (owner, member) = (&written[..dot], &written[dot + 1..]);
    let is_member =
        is_identifier(owner) && !member.is_empty() && member.iter().all(|&it| is_word_byte(it));
    is_member.then(|| [owner, member].join(&b'_').to_ascii_uppercase())
}

/// The game's constant of this number whose name ends as the member's does: `VK_F5`.
fn games_own(name: &[u8], number: i32, dialect: &Dialect) -> Option<Value> {
    let member = name.rsplit(|&it| it == b'_').next()?;
    let is_namesake = |name: &str| {
        name.rsplit('_')
            .next()
            .is_some_and(|it| it.as_bytes() == member)
    };
    let own = dialect
        .constants()
        .find(|it| it.value == number && is_namesake(it.name))?;
    Some(Value::Builtin(own.id, ConstantForm::Number))
}

fn with_own_constant(action: &Action, dialect: &Dialect) -> Vec<Span> {
    let ActionKind::Command { command, args } = &action.kind else {
        return Vec::new();
    };
    let command = dialect.command(*command);
    let has_constant = |&(index, arg): &(usize, &Operand)| {
        let group = command.param(index).and_then(|it| it.group);
        let is_it = |value| matches!(arg.value, Value::Int(number, _) if number == value);
        group.is_some_and(|group| dialect.constants_in(group).any(|it| is_it(it.value)))
    };
    args.iter()
        .enumerate()
        .filter(has_constant)
        .map(|it| it.1.span)
        .collect()
}
