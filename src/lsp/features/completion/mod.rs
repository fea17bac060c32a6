//! Completion: what can stand at the cursor. The client narrows it to what has been typed.

mod callables;
mod list;
mod values;

use gen_lsp_types::{CompletionItemKind, CompletionResponse};
use scmc_dialects::{Param, ParamKind};
use scmc_ir::index::outline::{Token, TokenKind};
use scmc_ir::index::{Declared, Target};
use scmc_ir::{Span, Type, is_word_byte};

use super::{Cursor, addresses};
use crate::project::text_keys::is_text_key;
use list::List;

const GTA3SCRIPT_KEYWORDS: &str = "IF IFNOT AND OR NOT ELSE ELSEIF ENDIF WHILE WHILENOT ENDWHILE REPEAT \
    ENDREPEAT SWITCH CASE DEFAULT ENDSWITCH BREAK CONTINUE MISSION_START MISSION_END SCRIPT_START \
    SCRIPT_END VAR_INT VAR_FLOAT VAR_TEXT_LABEL VAR_TEXT_LABEL16 LVAR_INT LVAR_FLOAT \
    LVAR_TEXT_LABEL LVAR_TEXT_LABEL16 SAVE_VAR_INT SAVE_VAR_FLOAT SAVE_VAR_TEXT_LABEL CONST_INT \
    CONST_FLOAT REQUIRE DUMP ENDDUMP";
const SANNY_KEYWORDS: &str = "if and or not then else end while repeat until for switch case \
    default break continue return function export import const var enum hex int float string \
    longstring";
const GTA3SCRIPT_DIRECTIVES: [&str; 5] = ["ifdef", "ifndef", "else", "endif", "pin"];
/// The words after which a new statement or condition starts.
const PREFIXES: &[&str] = &[
    "if", "ifnot", "elseif", "while", "whilenot", "until", "and", "or", "not", "then", "else",
];
const FILE_COMMANDS: &[&str] = &[
    "LAUNCH_MISSION",
    "LOAD_AND_LAUNCH_MISSION",
    "LOAD_AND_LAUNCH_MISSION_EXCLUSIVE",
    "REGISTER_STREAMED_SCRIPT",
    "REQUIRE",
];

/// The parameter that the cursor's argument is for.
#[derive(Clone, Copy)]
struct Wanted {
    param: Param,
    is_text_key: bool,
}

pub(in crate::lsp) fn completion(at: Cursor) -> Option<CompletionResponse> {
    if at.inside(TokenKind::Comment).is_some() {
        return None;
    }
    if let Some(directive) = at.inside(TokenKind::Directive) {
        return in_directive(at, directive);
    }
    if let Some(typed) = typed_in_quotes(at) {
        let wanted = wanted(at);
        if !wanted.is_some_and(|it| it.is_text_key) {
            let param = wanted.map(|it| it.param);
            return addresses::completion(at, typed, tokens_before(at, typed), param)
                .map(Into::into);
        }
        let mut list = List::new(at, typed);
        list.text_keys("");
        return Some(list.finish());
    }
    let typed = typed_word(at);
    let mut list = List::new(at, typed);
    let before = tokens_before(at, typed);
    let (statement, is_sanny) = (statement(at, before), at.analysis.is_sanny());
    let earlier = at.analysis.text(at.file)[..typed.start as usize].last();
    match (earlier, at.analysis.texts.bytes(typed)) {
        (Some(b'.'), _) if is_sanny => list.members(statement),
        // The name of a new label.
        (Some(b':'), _)
            if is_sanny && before.len() == 1 && at.text_of(&before[0]).starts_with(b":") =>
        {
            return None;
        }
        (_, [b'#', ..]) => list.models(),
        (_, [b'$', ..]) => list.after_dollar(),
        (_, [b'@', ..]) => list.declared(|it| matches!(it.kind, Declared::Label(_))),
        (_, [b'0'..=b'9', .., b'@']) => list.declared(|it| it.is_numbered && it.scope.is_some()),
        (_, [first @ b'0'..=b'9', ..]) if is_sanny && statement.is_empty() => {
            list.declared(|it| it.is_numbered && it.scope.is_some());
            list.opcodes(*first == b'8');
        }
        (_, [b'0'..=b'9' | b'.', ..]) => return None,
        _ if statement.is_empty() => {
            let is_condition = before
                .last()
                .is_some_and(|it| !at.is_any(it, &["then", "else"]) && at.is_any(it, PREFIXES));
            list.statement_start(is_condition);
        }
        _ => list.in_statement(statement),
    }
    Some(list.finish())
}

/// The start of a word up to the cursor, with its sigil.
fn typed_word(at: Cursor) -> Span {
    let before = at.analysis.texts.bytes(Span {
        end: at.offset,
        ..at.line()
    });
    let is_sanny = at.analysis.is_sanny();
    // In GTA3script a dot is part of a file's name. In Sanny Builder's syntax `2@` ends in its sigil.
    let is_numbered = is_sanny && matches!(before, [.., b'0'..=b'9', b'@']);
    let is_inner = |byte: &&u8| is_word_byte(**byte) || **byte == b'.' && !is_sanny;
    let mut length = usize::from(is_numbered);
    length += before
        .iter()
        .rev()
        .skip(length)
        .take_while(is_inner)
        .count();
    length += usize::from(matches!(
        before[..before.len() - length],
        [.., b'$' | b'@' | b'#']
    ));
    Span::new(at.file, at.offset as usize - length..at.offset as usize)
}

/// What lies between an opening quote and the cursor. A lexer makes no string of an unclosed one.
fn typed_in_quotes(at: Cursor) -> Option<Span> {
    let start = match at
        .inside(TokenKind::String)
        .or(at.inside(TokenKind::Invalid))
    {
        Some(token) => token.range.start,
        None => {
            let line = Span {
                end: at.offset,
                ..at.line()
            };
            let last = at.analysis.tokens_in(line).last();
            let unread = last.map_or(line.range().start, |it| it.range.end.min(line.range().end));
            let rest = &at.analysis.text(at.file)[unread..line.range().end];
            line.range().end - rest.trim_ascii_start().len()
        }
    };
    let typed = &at.analysis.text(at.file)[start..at.offset as usize];
    matches!(typed, [b'"' | b'\'', ..]).then(|| Span::new(at.file, start + 1..at.offset as usize))
}

/// Those of its line.
fn tokens_before<'a>(at: Cursor<'a>, typed: Span) -> &'a [Token] {
    at.analysis.tokens_in(Span {
        end: typed.start,
        ..at.line()
    })
}

/// Without the labels, comments and keywords that lead up to it.
fn statement<'t>(at: Cursor, mut tokens: &'t [Token]) -> &'t [Token] {
    if let Some(then) = tokens
        .iter()
        .rposition(|it| at.analysis.is_sanny() && at.is_any(it, &["then"]))
    {
        tokens = &tokens[then..];
    }
    let leads_up = |it: &&Token| {
        matches!(it.kind, TokenKind::LabelDefinition | TokenKind::Comment)
            || at.is_any(it, PREFIXES)
    };
    &tokens[tokens.iter().take_while(leads_up).count()..]
}

/// `None` outside a command, and where an alternator leaves it open.
fn wanted(at: Cursor) -> Option<Wanted> {
    let call = at.call()?;
    let argument = call.argument_at(at.offset);
    let mut of_each = call.forms.iter().filter_map(|form| {
        let signature = at.analysis.signature(form);
        let written = signature.active(argument);
        let param = signature.parameters.get(written)?.param?;
        let position = form.order.as_ref().map_or(written, |it| it[written]);
        let is_text_key = is_text_key(&at.analysis.dialect, signature.command?, position);
        Some(Wanted { param, is_text_key })
    });
    let first = of_each.next()?;
    of_each
        .all(|it| it.param.kind == first.param.kind)
        .then_some(first)
}

fn in_directive(at: Cursor, directive: &Token) -> Option<CompletionResponse> {
    let so_far = Span::new(at.file, directive.range.start..at.offset as usize);
    let so_far = at.analysis.texts.show(so_far).to_ascii_uppercase();
    let length = so_far
        .bytes()
        .rev()
        .take_while(|&it| is_word_byte(it) || it == b'+')
        .count();
    let mut list = List::new(
        at,
        Span::new(at.file, at.offset as usize - length..at.offset as usize),
    );
    match so_far[..so_far.len() - length].trim_end() {
        "#" => list.words(GTA3SCRIPT_DIRECTIVES, CompletionItemKind::Keyword),
        "{$" => list.words(scmc_sanny::DIRECTIVES, CompletionItemKind::Keyword),
        "{$CLEO ." => list.words(["cs", "cm", "s", "csa", "csi"], CompletionItemKind::File),
        start if start.starts_with("{$USE") => {
            let plugins = at.analysis.dialect.commands().filter_map(|it| it.extension);
            list.words(plugins, CompletionItemKind::Module);
        }
        _ => return None,
    }
    Some(list.finish())
}

impl List<'_> {
    fn statement_start(&mut self, is_condition: bool) {
        self.keywords(match self.analysis.is_sanny() {
            true => SANNY_KEYWORDS,
            false => GTA3SCRIPT_KEYWORDS,
        });
        self.declared(|it| matches!(it.kind, Declared::Variable(_) | Declared::Alias(_)));
        self.callables(is_condition, false);
    }

    fn in_statement(&mut self, statement: &[Token]) {
        let (at, is_sanny) = (self.at, self.analysis.is_sanny());
        let count = |sign| statement.iter().filter(|it| at.is_any(it, &[sign])).count();
        let (first, last) = (&statement[0], &statement[statement.len() - 1]);
        let argument = at.call().map(|it| it.argument_at(at.offset));
        let names_file = at.is_any(first, FILE_COMMANDS)
            || at.is_any(first, &["GOSUB_FILE"]) && statement.len() == 2;
        if count("[") > count("]") || self.is_in_open_subscript(last) {
            self.values(Some(Type::Int), |_| true);
        } else if names_file && !is_sanny {
            self.declared(|it| matches!(it.kind, Declared::File(_)));
        } else if is_sanny && at.is_any(last, &[":"]) {
            self.keywords("int float string longstring");
            self.types();
        } else if let Some(wanted) = wanted(at) {
            self.argument(wanted);
        } else if !self.names_something_new(statement) {
            self.expression(argument.is_none());
        }
    }

    /// GTA3script's lexer makes one token of a `[` that is not closed and what follows it.
    fn is_in_open_subscript(&self, last: &Token) -> bool {
        last.range.end >= self.typed.start as usize && self.at.text_of(last).starts_with(b"[")
    }

    fn names_something_new(&self, statement: &[Token]) -> bool {
        let first = self.at.text_of(&statement[0]).to_ascii_uppercase();
        let has_value = statement.iter().any(|it| it.kind == TokenKind::Relation);
        let is_type = (self
            .analysis
            .index
            .reference_at(self.at.file, statement[0].range.start as u32))
        .is_some_and(|it| it.target == Target::Class && statement.len() == 1);
        match (self.analysis.is_sanny(), &first[..]) {
            (
                true,
                b"INT" | b"FLOAT" | b"STRING" | b"LONGSTRING" | b"CONST" | b"VAR" | b"FUNCTION",
            ) => !has_value,
            (true, _) => is_type,
            (false, b"CONST_INT" | b"CONST_FLOAT") => statement.len() == 1,
            (false, _) => [&b"VAR_"[..], b"LVAR_", b"SAVE_VAR_"]
                .iter()
                .any(|it| first.starts_with(it)),
        }
    }

    fn expression(&mut self, may_be_call: bool) {
        self.values(None, |_| true);
        if !self.analysis.is_sanny() {
            self.constants(|_| true);
        } else if may_be_call {
            self.callables(false, true);
        } else {
            self.types();
        }
    }

    fn argument(&mut self, Wanted { param, is_text_key }: Wanted) {
        if is_text_key {
            self.text_keys(if self.analysis.is_sanny() { "'" } else { "" });
        }
        match param.kind {
            ParamKind::Label => self.declared(|it| matches!(it.kind, Declared::Label(_))),
            _ => self.values_for(param),
        }
    }
}
