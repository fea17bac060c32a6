//! Warns of the text keys that none of a project's files of texts has.

use std::collections::HashSet;

use scmc_dialects::{CommandId, Dialect, Naming};
use scmc_ir::{
    ActionKind, Diagnostic, Operand, Program, SourceMap, Span, Symbol, Value, each_stmt,
    source_text,
};

use crate::codes::UNKNOWN_TEXT_KEY;
use crate::project::text_keys::{TextKeys, is_text_key};

/// Looking for a similar key reads them all.
const MOST_SUGGESTIONS: usize = 100;
/// The keys that stand for no text, as in an unused row of a menu.
const BLANK_KEYS: [&[u8]; 2] = [b"", b"DUMMY"];

pub(super) fn check(
    program: &Program,
    dialect: &Dialect,
    sources: &SourceMap,
    keys: &TextKeys,
) -> Vec<Diagnostic> {
    let adders: Vec<CommandId> = dialect
        .commands_named(b"ADD_TEXT_LABEL", Naming::SannyLibrary)
        .collect();
    let upper = |key: Symbol| program.symbols[key].to_ascii_uppercase();
    let mut added: HashSet<Vec<u8>> = BLANK_KEYS.map(Vec::from).into();
    let mut unknown: Vec<(Symbol, Span)> = Vec::new();
    each_command(program, |command, args| {
        for (position, arg) in args.iter().enumerate() {
            let Value::Text(key, _) = program.resolve(arg.value) else {
                continue;
            };
            if position == 0 && adders.contains(&command) {
                added.insert(upper(key));
            } else if is_text_key(dialect, command, position)
                && keys.find(&program.symbols[key]).is_none()
            {
                unknown.push((key, arg.span));
            }
        }
    });
    unknown.retain(|&(key, _)| !added.contains(&upper(key)));
    let warning = |(count, (key, span)): (usize, (Symbol, Span))| {
        let key = program.symbols.show(key);
        let warning = Diagnostic::warning(
            UNKNOWN_TEXT_KEY,
            span,
            format!("there is no text with the key {key}"),
        )
        .with_help("add it to an .fxt file, or name the game's .gxt file with --texts too");
        let written = source_text(sources, span);
        let quote = u32::from(matches!(written, [b'\'' | b'"' | b'&', ..]));
        // A constant may stand for the key.
        let is_spelled_out = written
            .get(quote as usize..quote as usize + key.len())
            .is_some_and(|it| it.eq_ignore_ascii_case(key.as_bytes()));
        match is_spelled_out && count < MOST_SUGGESTIONS {
            true => {
                warning.suggesting_at(span.start + quote, &key, keys.named().map(|(name, _)| name))
            }
            false => warning,
        }
    };
    unknown.into_iter().enumerate().map(warning).collect()
}

fn each_command(program: &Program, mut visit: impl FnMut(CommandId, &[Operand])) {
    each_stmt(program, |stmt| {
        stmt.each_action(|action| match &action.kind {
            ActionKind::Command { command, args } => visit(*command, args),
            ActionKind::Opcode(it) => it.command.into_iter().for_each(|id| visit(id, &it.args)),
            _ => {}
        });
    });
}
