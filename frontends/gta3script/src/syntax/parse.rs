//! Runs the grammar over a file's lines, and recovers from those that do not fit it.

use scmc_ir::index::outline::Recorder;
use scmc_ir::{Diagnostic, FileId, Span, codes};

use super::grammar::{self, Grammar};
use super::scan::{self, BROKEN, UNPARSED};
use super::token::{Keyword, Token, TokenKind};
use super::tree::{Form, Line, LineKind, ParsedFile, Step};
use super::{blocks, else_if};
use crate::Options;

pub fn parse(id: FileId, text: &[u8], options: &Options) -> (ParsedFile, Vec<Diagnostic>) {
    parse_recording(id, text, options, &mut Recorder::default())
}

/// [`parse`], which also records what leaves no tokens: comments, directives and DUMPs.
pub fn parse_recording(
    id: FileId,
    text: &[u8],
    options: &Options,
    recorder: &mut Recorder,
) -> (ParsedFile, Vec<Diagnostic>) {
    let (mut file, mut diagnostics) = scan::scan(id, text, options, recorder);
    let mut grammar = Grammar::default();
    let mut else_ifs = Vec::new();
    for (index, line) in file.lines.iter_mut().enumerate() {
        let tokens = &mut file.tokens[line.tokens.start as usize..line.tokens.end as usize];
        if else_if::settle_keyword(tokens) {
            else_ifs.push(index);
        }
        match line.kind {
            UNPARSED => diagnostics.extend(parse_line(&mut grammar, line, tokens).err().map(
                |position| {
                    recover(line, tokens);
                    syntax_error(
                        Span::new(id, line.start as usize..line.end as usize),
                        tokens,
                        position,
                        text,
                    )
                },
            )),
            BROKEN => recover(line, tokens),
            _ => {}
        }
    }
    else_if::expand(&mut file, &else_ifs, options, &mut diagnostics);
    blocks::pair_up(&mut file, options, &mut diagnostics);
    file.find_outline();
    (file, diagnostics)
}

fn parse_line(grammar: &mut Grammar, line: &mut Line, tokens: &[Token]) -> Result<(), usize> {
    let before_jump = without_jump(tokens);
    let (kind, keywords) = grammar.parse(before_jump.unwrap_or(tokens))?;
    line.tokens.start += keywords as u32;
    line.kind = match kind {
        LineKind::If { inverted, step } if before_jump.is_some() => {
            line.tokens.end -= 2;
            LineKind::IfGoto { inverted, step }
        }
        _ => kind,
    };
    Ok(())
}

/// The `IF condition` of `IF condition GOTO label`.
fn without_jump(tokens: &[Token]) -> Option<&[Token]> {
    let [first, _, .., goto, _] = tokens else {
        return None;
    };
    let is_if = matches!(first.keyword(), Some(Keyword::If | Keyword::IfNot));
    (is_if && goto.keyword() == Some(Keyword::Goto)).then(|| &tokens[..tokens.len() - 2])
}

/// A faulty line still opens or closes its block, so that it causes no second error.
fn recover(line: &mut Line, tokens: &[Token]) {
    line.tokens.end = line.tokens.start;
    let is_assignment = tokens
        .get(1)
        .is_some_and(|token| token.operator().is_some());
    line.kind = match tokens.first().and_then(Token::keyword) {
        Some(keyword) if keyword.is_prefix() => grammar::with_condition(
            keyword,
            Step {
                form: Form::Invalid,
                negated: false,
            },
        ),
        Some(keyword) if !keyword.is_command() && !is_assignment => LineKind::Keyword(keyword),
        _ => BROKEN,
    };
}

fn syntax_error(line: Span, tokens: &[Token], position: usize, text: &[u8]) -> Diagnostic {
    let first = tokens.first().and_then(Token::keyword);
    let written =
        |start: u32, end: u32| String::from_utf8_lossy(&text[start as usize..end as usize]);
    let word = tokens
        .first()
        .map(|token| written(token.start, token.end).to_ascii_uppercase());
    if let Some(error) = word.and_then(|word| crate::lower::invented_form(&word, line)) {
        return error;
    }
    let Some(found) = tokens.get(position) else {
        return Diagnostic::error(codes::SYNTAX, line, "this line ends too early")
            .with_help(grammar::usage(first));
    };
    let span = Span {
        start: found.start,
        end: found.end,
        ..line
    };
    let previous = tokens[..position].last();
    let is_int = |token: &Token| matches!(token.kind, TokenKind::Int(..));
    let message = format!("`{}` cannot stand here", written(found.start, found.end));
    let error = Diagnostic::error(codes::SYNTAX, span, message);
    match previous {
        Some(previous)
            if is_int(previous) && is_int(found) && written(previous.end, found.start) == "," =>
        {
            let comma = Span::new(line.file, previous.end as usize..found.start as usize);
            error
                .with_help("a float is written with a decimal point, not a comma")
                .with_fix(comma, ".")
        }
        _ if found
            .keyword()
            .is_some_and(|it| it == Keyword::And || it == Keyword::Or) =>
        {
            let help =
                "each further condition goes on a line of its own, which starts with AND or OR";
            error.with_help(help).with_fix(span.before(), "\n")
        }
        _ => error.with_help(grammar::usage(first)),
    }
}
