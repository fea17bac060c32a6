//! Completion: what can stand at the cursor. The client narrows it to what has been typed.

mod callables;
mod context;
mod list;
mod values;

use gen_lsp_types::{CompletionItemKind, CompletionResponse};
use scmc_dialects::ParamKind;
use scmc_ir::index::outline::{BlockKind, Token, TokenKind};
use scmc_ir::index::{Declared, Target};
use scmc_ir::{Span, Type, is_word_byte};

use super::{Cursor, addresses};
use context::{
    Wanted, is_condition, statement, tokens_before, typed_in_quotes, typed_word, wanted,
};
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
const FILE_COMMANDS: &[&str] = &[
    "LAUNCH_MISSION",
    "LOAD_AND_LAUNCH_MISSION",
    "LOAD_AND_LAUNCH_MISSION_EXCLUSIVE",
    "REGISTER_STREAMED_SCRIPT",
    "REQUIRE",
];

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
        _ if at.is_in_block(BlockKind::Data) => return None,
        (_, [b'0'..=b'9', .., b'@']) => list.declared(|it| it.is_numbered && it.scope.is_some()),
        (_, [first @ b'0'..=b'9', ..]) if is_sanny && statement.is_empty() => {
            list.declared(|it| it.is_numbered && it.scope.is_some());
            list.opcodes(*first == b'8');
        }
        // A closing quote asks for completions like an opening one.
        (Some(b'"' | b'\''), _) | (_, [b'0'..=b'9' | b'.', ..]) => return None,
        _ if statement.is_empty() && at.is_in_block(BlockKind::Declarations) => {
            list.keywords("end")
        }
        _ if statement.is_empty() => list.statement_start(is_condition(at, before)),
        _ => list.in_statement(statement),
    }
    Some(list.finish())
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
