//! The tokens and blocks of one file, for editors and the formatter.

use scmc_ir::SourceFile;
use scmc_ir::index::outline::{Outline, Recorder, TokenKind as Class};

use crate::lex;
use crate::parse;
use crate::token::{Atom, Keyword, Sign, Token, TokenKind};

/// Reads `source` alone: its includes are not followed.
pub fn outline(source: &SourceFile) -> Outline {
    Outline::of_soundest(|branches| {
        let (batch, mut lexed) = lex::lex_alone(source, Recorder::new(branches));
        let andor = batch.lines_of_tokens().find_map(opcode_of_if);
        for line in batch.lines_of_tokens() {
            record_line(line, source.text(), &mut lexed.recorder);
        }
        let parsed = parse::parse(&mut std::iter::once(batch), andor, &mut lexed.recorder);
        lexed.diagnostics.extend(parsed.diagnostics);
        lexed.recorder.finish(lexed.diagnostics)
    })
}

/// The game is not known, but a line such as `00D6: if and` tells which opcode `if` has in it.
fn opcode_of_if(line: &[Token]) -> Option<u16> {
    let ([first, second] | [first, second, _]) = line else {
        return None;
    };
    match (first.kind, second.keyword()) {
        (TokenKind::Opcode(number), Some(Keyword::If)) => Some(number),
        _ => None,
    }
}

fn record_line(line: &[Token], text: &[u8], recorder: &mut Recorder) {
    use Keyword::*;
    let first = line.first().and_then(Token::keyword);
    let is_signature = matches!(first, Some(Function | Export | Define));
    let has_small_keywords = is_signature || matches!(first, Some(For | Import | Var | Enum));
    let mut follows_opcode = false;
    for (index, token) in line.iter().enumerate() {
        let is_keyword = match token.keyword() {
            Some(True | False | Then) => true,
            // The words after an opcode are filler.
            Some(_) if follows_opcode => opcode_of_if(line).is_some(),
            Some(keyword) => keyword.is_reserved() || has_small_keywords,
            None => index == 0 && parse::is_elseif(line, text),
        };
        let class = match class_of(token.kind) {
            _ if is_keyword => Class::Keyword,
            // The brackets of `function f<cdecl>`.
            Class::Relation if is_signature => Class::Punctuation,
            class => class,
        };
        follows_opcode |= class == Class::Opcode;
        recorder.token(class, token.span.range());
    }
}

pub(crate) fn class_of(kind: TokenKind) -> Class {
    match kind {
        TokenKind::Atom(Atom::Word(..) | Atom::Digits) => Class::Name,
        TokenKind::Atom(Atom::Int(..) | Atom::Float(_)) => Class::Number,
        TokenKind::Atom(Atom::ShortText(_) | Atom::LongText(_)) => Class::String,
        TokenKind::Atom(Atom::Cell(..)) => Class::Variable,
        TokenKind::Atom(Atom::Label(_)) => Class::Label,
        TokenKind::Atom(Atom::Model(_)) => Class::Model,
        TokenKind::Atom(Atom::Invalid) => Class::Invalid,
        TokenKind::Opcode(_) => Class::Opcode,
        TokenKind::LabelDefinition(_) => Class::LabelDefinition,
        TokenKind::Member(_) => Class::Member,
        TokenKind::Sign(Sign::Assign(_) | Sign::Compare(_)) => Class::Relation,
        TokenKind::Sign(Sign::Binary(_) | Sign::Increment | Sign::Decrement | Sign::Tilde) => {
            Class::Operator
        }
        TokenKind::Sign(_)
        | TokenKind::Open { .. }
        | TokenKind::Close
        | TokenKind::OpenBracket
        | TokenKind::CloseBracket => Class::Punctuation,
    }
}
