//! Hover and signature help.

use scmc_dialects::{CommandId, Dialect, Naming, Support};
use scmc_ir::Value as IrValue;
use scmc_modes::EnumValue;
use serde_json::{Value, json};

use super::Cursor;
use crate::lsp::names::{Analysis, Kind, Signature, Token, TokenKind};

/// Lines of code, and paragraphs about them.
type Card = (String, Vec<String>);

pub(in crate::lsp) fn hover(at: Cursor) -> Option<Value> {
    let token = at.token()?;
    let (code, paragraphs) = (declared(at))
        .or_else(|| super::addresses::card(at, token))
        .or_else(|| command(at, token))
        .or_else(|| Some((built_in(at, token)?, Vec::new())))?;
    let (kind, parts): (_, Vec<String>) = match at.client.markdown {
        true => {
            let escaped = paragraphs.iter().map(|it| as_text(it));
            (
                "markdown",
                [as_code(&code)].into_iter().chain(escaped).collect(),
            )
        }
        false => ("plaintext", [code].into_iter().chain(paragraphs).collect()),
    };
    Some(json!({
        "contents": {"kind": kind, "value": parts.join("\n\n")},
        "range": at.analysis.texts.range(token.span(at.file)),
    }))
}

/// The fence is longer than any in the user's text.
fn as_code(code: &str) -> String {
    let fence = "`".repeat(3 + code.matches('`').count());
    format!("{fence}\n{code}\n{fence}")
}

fn as_text(text: &str) -> String {
    let mut out = String::new();
    for character in text.chars() {
        out.extend("\\`*_[]<>#!|~&$".contains(character).then_some('\\'));
        out.push(character);
    }
    out
}

fn declared(at: Cursor) -> Option<Card> {
    let (analysis, declaration) = (at.analysis, at.declaration()?);
    let source = &analysis.texts.sources[declaration.span.file];
    let name = source.path.file_name().unwrap_or_default().display();
    let line = source.line_of(declaration.span.start) + 1;
    let place =
        (!matches!(declaration.kind, Kind::File(_))).then(|| format!("{name}, line {line}"));
    Some((analysis.summary(declaration), place.into_iter().collect()))
}

fn command(at: Cursor, token: Token) -> Option<Card> {
    let analysis = at.analysis;
    // A text key or a constant may be spelled like a command.
    let is_whole = |it: &scmc_ir::Operand| it.span == token.span(at.file) && !analysis.is_sanny();
    if analysis.operands_over(at.file, token).any(is_whole) {
        return None;
    }
    let signatures = analysis.signatures(at.file, token);
    let Some(id) = signatures.first().and_then(|it| it.command) else {
        let name = token.name(analysis.text(at.file));
        let games =
            games_with(name, analysis.naming()).filter(|_| token.kind == TokenKind::Word)?;
        let absent = format!("{} does not have this command.", analysis.dialect.title());
        return Some((
            String::from_utf8_lossy(name).into_owned(),
            vec![absent, games],
        ));
    };
    let labels: Vec<String> = signatures.iter().map(Signature::label).collect();
    let name = analysis.dialect.command(id).name;
    let paragraphs = [
        analysis.description(id).map(str::to_owned),
        Some(facts(&analysis.dialect, id)),
        games_with(name.as_bytes(), Naming::Gta3script),
    ];
    Some((
        labels.join("\n"),
        paragraphs.into_iter().flatten().collect(),
    ))
}

fn facts(dialect: &Dialect, id: CommandId) -> String {
    let command = dialect.command(id);
    let mut facts = format!("Opcode {:04X}.", command.opcode);
    if command.is_condition {
        facts += " A condition.";
    }
    match (command.extension, command.since_cleo) {
        (Some("CLEO"), Some(version)) => facts += &format!(" Needs CLEO {version}."),
        (Some(plugin), _) => facts += &format!(" Needs {plugin}."),
        _ => {}
    }
    match command.support {
        Support::Ignored => facts += " The game does nothing for it.",
        Support::Missing => facts += &format!(" {} cannot run it.", dialect.title()),
        Support::Implemented => {}
    }
    facts
}

fn games_with(name: &[u8], naming: Naming) -> Option<String> {
    let games = Dialect::games().filter_map(|game| {
        let id = game
            .commands_named(name, naming)
            .find(|&it| game.is_available(it))?;
        Some(format!(
            "{} ({:04X})",
            game.title(),
            game.command(id).opcode
        ))
    });
    let games: Vec<String> = games.collect();
    (!games.is_empty()).then(|| format!("In {}.", games.join(", ")))
}

/// A name that the game or the edit mode defines.
fn built_in(at: Cursor, token: Token) -> Option<String> {
    let (analysis, dialect) = (at.analysis, &at.analysis.dialect);
    let name = token.name(analysis.text(at.file));
    let shown = analysis.texts.show(token.span(at.file));
    let mut modes = analysis.modes().iter();
    let constant = |id| {
        let constant = dialect.constant(id);
        let group = dialect.group(constant.group).name;
        format!("{shown}: {group} = {}", constant.value)
    };
    match (token.kind, analysis.operands_over(at.file, token).next()) {
        (TokenKind::Variable, _) => Some(format!(
            "{shown} = ${}",
            modes.find_map(|it| it.global(name))?
        )),
        (TokenKind::Member, _) => {
            let owner = analysis.around(at.file, token).0.last()?;
            let owner = owner.name(analysis.text(at.file));
            let found = modes.find_map(|it| it.enumeration(owner))?;
            Some(match found.member(name)? {
                EnumValue::Int(value) => format!("{}{shown} = {value}", found.name()),
                EnumValue::Text(value) => format!("{}{shown} = \"{value}\"", found.name()),
            })
        }
        (TokenKind::Word | TokenKind::Model, operand) => match operand.map(|it| it.value) {
            Some(IrValue::Builtin(id, _)) => Some(constant(id)),
            Some(IrValue::Model(_)) => Some(format!("{shown}: level model")),
            Some(IrValue::Text(..)) => None,
            _ if analysis.is_sanny() && token.kind == TokenKind::Word => {
                Some(format!("class {}", analysis.class_named(name)?.name()))
            }
            _ => Some(constant(dialect.constants_named(name).next()?.id)),
        },
        _ => None,
    }
}

pub(in crate::lsp) fn signature_help(at: Cursor) -> Option<Value> {
    let call = at.analysis.call_at(at.file, at.offset)?;
    let has_room = |it: &Signature| it.active(call.argument) < it.parameters.len();
    let active = call.signatures.iter().position(has_room).unwrap_or(0);
    let signatures = call.signatures.iter();
    let signatures = signatures.map(|it| describe(at.analysis, it, at.client.label_offsets));
    (!at.is_in_comment()).then(|| {
        json!({
            "signatures": signatures.collect::<Value>(),
            "activeSignature": active,
            "activeParameter": call.signatures[active].active(call.argument),
        })
    })
}

fn describe(analysis: &Analysis, signature: &Signature, with_offsets: bool) -> Value {
    let width = |text: &str| text.encode_utf16().count();
    let mut start = width(&signature.name) + "(".len();
    let parameters = signature.parameters.iter().map(|parameter| {
        let offsets = [start, start + width(&parameter.label)];
        start = offsets[1] + ", ".len();
        match with_offsets {
            true => json!({ "label": offsets }),
            false => json!({ "label": parameter.label }),
        }
    });
    let mut described =
        json!({"label": signature.label(), "parameters": parameters.collect::<Value>()});
    if let Some(text) = signature.command.and_then(|it| analysis.description(it)) {
        described["documentation"] = text.into();
    }
    described
}
