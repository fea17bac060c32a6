//! What the word under the cursor is.

use gen_lsp_types::{Hover, MarkupContent, MarkupKind};
use scmc_dialects::{CommandId, Dialect, Naming, Role, Support};
use scmc_ir::Span;
use scmc_ir::index::outline::{BlockKind, Token, TokenKind};
use scmc_ir::index::{Called, Declared, Target};

use super::signature_help::signatures_of;
use super::{Cursor, addresses};
use crate::lsp::analysis::Signature;
use crate::lsp::project::code_page;
use crate::project::text_keys::is_text_key;

pub(super) struct Card {
    /// What it is about.
    pub span: Span,
    pub code: String,
    pub paragraphs: Vec<String>,
}

pub(in crate::lsp) fn hover(at: Cursor) -> Option<Hover> {
    let kinds = [
        declared,
        text_key,
        addresses::card,
        command,
        built_in,
        word_after_opcode,
        return_from_subroutine,
        of_other_game,
    ];
    let Card {
        span,
        code,
        paragraphs,
    } = kinds.iter().find_map(|card| card(at))?;
    let (kind, parts): (_, Vec<String>) = match at.client.markdown {
        true => {
            let escaped = paragraphs.iter().map(|it| as_text(it));
            (
                MarkupKind::Markdown,
                [as_code(&code)].into_iter().chain(escaped).collect(),
            )
        }
        false => (
            MarkupKind::PlainText,
            [code].into_iter().chain(paragraphs).collect(),
        ),
    };
    Some(Hover {
        contents: MarkupContent::new(kind, parts.join("\n\n")).into(),
        range: Some(at.analysis.texts.range(span)),
    })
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
    let line = analysis.texts.line_of(declaration.span) + 1;
    let is_file = matches!(declaration.kind, Declared::File(_));
    let paragraphs = [
        analysis.documentation(declaration),
        analysis.whereabouts(declaration),
        (!is_file).then(|| format!("{name}, line {line}")),
    ];
    Some(Card {
        span: at.reference()?.whole,
        code: analysis.summary(declaration),
        paragraphs: paragraphs.into_iter().flatten().collect(),
    })
}

fn text_key(at: Cursor) -> Option<Card> {
    let analysis = at.analysis;
    let keys = analysis.tables.target.text_keys.as_ref()?;
    let span = at.span_of(at.token()?);
    let argument = analysis
        .index
        .arguments_in(span)
        .iter()
        .find(|it| it.span == span)?;
    let Called::Command(command) = argument.called else {
        return None;
    };
    let written = analysis.texts.show(span);
    let key = written.trim_matches(['"', '\'', '&']);
    let text = keys.find(key.as_bytes())?;
    is_text_key(&analysis.dialect, command, argument.position).then(|| Card {
        span,
        code: code_page::show(&text.read()).into_owned(),
        paragraphs: vec![format!("{key} in {}", text.file_name())],
    })
}

fn command(at: Cursor) -> Option<Card> {
    let analysis = at.analysis;
    let mut calls = analysis.index.calls_in(at.line()).iter();
    let call = calls.rfind(|it| (it.name.start..=it.name.end).contains(&at.offset))?;
    command_card(at, call.name, &signatures_of(analysis, call))
}

/// Sanny syntax has a keyword for this command.
fn return_from_subroutine(at: Cursor) -> Option<Card> {
    let is_return = |it: &&Token| it.kind == TokenKind::Keyword && at.is_any(it, &["return"]);
    let token = at.token().filter(is_return)?;
    if at.is_in_block(BlockKind::Function) {
        return None;
    }
    let called = Called::Command(at.analysis.dialect.role(Role::Return)?);
    command_card(at, at.span_of(token), &[at.analysis.signature_of(called)])
}

fn command_card(at: Cursor, span: Span, signatures: &[Signature]) -> Option<Card> {
    let analysis = at.analysis;
    let id = signatures.first()?.command?;
    let labels: Vec<String> = signatures.iter().map(Signature::label).collect();
    let name = analysis.dialect.command(id).name;
    let paragraphs = [
        analysis.description(id).map(str::to_owned),
        Some(facts(&analysis.dialect, id)),
        games_with(name.as_bytes(), Naming::Gta3script),
    ];
    Some(Card {
        span,
        code: labels.join("\n"),
        paragraphs: paragraphs.into_iter().flatten().collect(),
    })
}

/// The words after an opcode say what it does.
fn word_after_opcode(at: Cursor) -> Option<Card> {
    let is_word = |it: &&Token| matches!(it.kind, TokenKind::Name | TokenKind::Keyword);
    let token = at
        .token()
        .filter(is_word)
        .filter(|_| at.reference().is_none())?;
    let opcode = Cursor {
        offset: at.call()?.name.start,
        ..at
    };
    opcode.token().filter(|it| it.kind == TokenKind::Opcode)?;
    Some(Card {
        span: at.span_of(token),
        ..command(opcode)?
    })
}

fn of_other_game(at: Cursor) -> Option<Card> {
    let (analysis, dialect) = (at.analysis, &at.analysis.dialect);
    let token = at
        .token()
        .filter(|it| it.kind == TokenKind::Name && at.reference().is_none())?;
    let (span, name) = (at.span_of(token), at.text_of(token));
    if dialect.find_command(name, analysis.naming()).is_some() {
        return None;
    }
    let absent = format!("{} does not have this command.", dialect.title());
    Some(Card {
        span,
        code: analysis.texts.show(span).into_owned(),
        paragraphs: vec![absent, games_with(name, analysis.naming())?],
    })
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
fn built_in(at: Cursor) -> Option<Card> {
    let (analysis, reference) = (at.analysis, at.reference()?);
    let shown = analysis.texts.show(reference.whole);
    let code = match reference.target {
        Target::Constant(id) => {
            let constant = analysis.dialect.constant(id);
            let group = analysis.dialect.group(constant.group).name;
            format!("{shown}: {group} = {}", constant.value)
        }
        Target::Number(value) => {
            let owner = analysis
                .index
                .reference_at(at.file, reference.whole.start.saturating_sub(1));
            let owner = owner.filter(|_| shown.starts_with('.'));
            let whole = owner.map_or(reference.whole, |it| it.whole.to(reference.whole));
            format!("{} = {value}", analysis.texts.show(whole))
        }
        Target::LevelModel => format!("{shown}: level model"),
        Target::Timer => format!("{shown}: int, which counts milliseconds"),
        Target::Class => format!("class {shown}"),
        Target::Enum => format!("enum {shown}"),
        _ => return None,
    };
    Some(Card {
        span: reference.whole,
        code,
        paragraphs: Vec::new(),
    })
}
