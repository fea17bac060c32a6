//! A format string against the values that follow it.

use scmc_dialects::{Attribute, ParamKind};

use super::value::{describe, fits};
use crate::lints::codes::BAD_FORMAT;
use crate::lints::uses::{Content, Party};
use crate::lints::{CommandCall, Context, counted};
use crate::*;

/// One value that a format takes.
pub(in crate::lints) struct Wanted {
    letter: u8,
    /// `None` where any cell will do.
    pub content: Option<Content>,
}

#[inline]
pub(in crate::lints) fn check(context: Context, call: CommandCall, found: &mut Vec<Diagnostic>) {
    if !context.has(call, Attribute::TakesFormat) && !context.has(call, Attribute::ScansFormat) {
        return;
    }
    let (Some(format), Some(wanted)) = (format_of(call), wanted_by(context, call)) else {
        return;
    };
    let values = call
        .args
        .get(call.command.required_args()..)
        .unwrap_or_default();
    if values.len() != wanted.len() {
        let (takes, gets) = (counted(wanted.len(), "value"), values.len());
        let (span, help) = match values.get(wanted.len()) {
            Some(surplus) => (
                surplus.span,
                "remove the value, or add a %d, %f or %s for it",
            ),
            None => (
                format.span,
                "add the missing values; a percent sign itself is written %%",
            ),
        };
        let message = format!("the format takes {takes}, but gets {gets}");
        found.push(Diagnostic::warning(BAD_FORMAT, span, message).with_help(help));
    }
    for (value, Wanted { letter, content }) in values.iter().zip(wanted) {
        let resolved = context.program.resolve(value.value);
        let (Some(own), Some(content)) = (context.content_of(resolved), content) else {
            continue;
        };
        if fits(context, resolved, own, content, Party::Game) {
            continue;
        }
        let (name, letter) = (context.quote(value), char::from(letter));
        let message = format!(
            "{name} is {}, but %{letter} takes {}",
            describe(own),
            describe(content)
        );
        let fitting = match own {
            Content::Int | Content::Handle(_) => 'd',
            Content::Float => 'f',
            Content::Text | Content::TextOrAddress => 's',
        };
        let help = format!(
            "write %{fitting} in the format, or pass {}",
            describe(content)
        );
        let warning = Diagnostic::warning(BAD_FORMAT, value.span, message).with_help(help);
        found.push(match only_place_of(context, format, letter) {
            Some(place) => warning.with_fix(place, format!("%{fitting}")),
            None => warning,
        });
    }
}

/// Where the source has `%letter`, if that is in the format once, and in no other form.
fn only_place_of(context: Context, format: &Operand, letter: char) -> Option<Span> {
    let written = str::from_utf8(source_text(context.sources, format.span)).ok()?;
    let is_plain = |part: &str| part.starts_with(|it: char| "dfs".contains(it));
    let start = format.span.range().start + written.find(&format!("%{letter}"))?;
    let parts = || written.split('%').skip(1);
    let is_certain =
        parts().all(is_plain) && parts().filter(|it| it.starts_with(letter)).count() == 1;
    is_certain.then(|| Span::new(format.span.file, start..start + "%d".len()))
}

/// It is the last text before the list.
fn format_of<'p>(call: CommandCall<'p>) -> Option<&'p Operand> {
    let params = call.command.params;
    let index = params
        .iter()
        .rposition(|it| it.kind == ParamKind::String && !it.is_variadic)?;
    call.args.get(index).filter(|_| call.command.is_variadic())
}

/// `None` unless the format is a literal in which every % is understood.
pub(in crate::lints) fn wanted_by(context: Context, call: CommandCall) -> Option<Vec<Wanted>> {
    let Value::Text(text, _) = context.program.resolve(format_of(call)?.value) else {
        return None;
    };
    read(
        &context.program.symbols[text],
        context.has(call, Attribute::ScansFormat),
    )
}

fn read(format: &[u8], is_scan: bool) -> Option<Vec<Wanted>> {
    let (mut wanted, mut bytes) = (Vec::new(), format.iter().copied());
    while bytes.any(|it| it == b'%') {
        let mut is_skipped = false;
        let letter = loop {
            match bytes.next()? {
                b'*' if is_scan => is_skipped = true,
                b'*' => wanted.push(Wanted {
                    letter: b'*',
                    content: Some(Content::Int),
                }),
                b'0'..=b'9' | b'-' | b'+' | b'#' | b'.' | b'h' | b'l' => {}
                letter => break letter,
            }
        };
        let content = match letter {
            b'%' => continue,
            b'd' | b'i' | b'u' | b'D' | b'I' | b'U' => Some(Content::Int),
            b'f' | b'e' | b'g' | b'F' | b'E' | b'G' => Some(Content::Float),
            b's' | b'S' => Some(Content::TextOrAddress),
            b'x' | b'o' | b'p' | b'c' | b'X' | b'O' | b'P' | b'C' => None,
            b'[' if is_scan => {
                bytes.next();
                bytes.find(|&it| it == b']')?;
                Some(Content::TextOrAddress)
            }
            _ => return None,
        };
        wanted.extend((!is_skipped).then_some(Wanted { letter, content }));
    }
    Some(wanted)
}
