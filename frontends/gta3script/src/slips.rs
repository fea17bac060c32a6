//! Habits from other languages, which would otherwise get errors that do not name the cause.

use scmc_ir::{Diagnostic, SourceMap, Span, codes};

/// A run prints no more errors than this.
const MOST_EXPLAINED: usize = 100;
/// Of a line, on each side of an error.
const MOST_CONTEXT: usize = 200;
const OPENERS: [&str; 8] = [
    "IF", "IFNOT", "ELSEIF", "WHILE", "WHILENOT", "AND", "OR", "NOT",
];

/// Rewords the errors on lines that have such a slip.
pub fn explain(diagnostics: &mut [Diagnostic], sources: &SourceMap) {
    let vague = [
        codes::SYNTAX,
        codes::UNKNOWN_COMMAND,
        codes::UNKNOWN_NAME,
        codes::ARGUMENT_COUNT,
    ];
    let errors = (diagnostics.iter_mut())
        .filter(|it| it.is_error() && it.span != Span::NONE && vague.contains(&it.code));
    for error in errors.take(MOST_EXPLAINED) {
        if let Some(message) = slip_in(&code_around(error.span, sources)) {
            *error = Diagnostic::error(codes::SYNTAX, error.span, message);
        }
    }
}

/// The line of the span, up to any comment or string.
fn code_around(span: Span, sources: &SourceMap) -> String {
    let (before, after) = sources[span.file].text().split_at(span.start as usize);
    let is_in_line = |byte: &&u8| !matches!(byte, b'\n' | b'\r');
    let back = before
        .iter()
        .rev()
        .take(MOST_CONTEXT)
        .take_while(is_in_line);
    let ahead = after.iter().take(MOST_CONTEXT).take_while(is_in_line);
    let line = [
        &before[before.len() - back.count()..],
        &after[..ahead.count()],
    ]
    .concat();
    let line = String::from_utf8_lossy(&line);
    let ends = ["//", "/*", "\""]
        .into_iter()
        .filter_map(|it| line.find(it));
    line[..ends.min().unwrap_or(line.len())].replace(['(', ')'], " ")
}

fn slip_in(line: &str) -> Option<String> {
    let is = |word: &str, wanted: &str| word.eq_ignore_ascii_case(wanted);
    let words: Vec<&str> = line.split_whitespace().collect();
    let is_opener = |word: &&&str| OPENERS.iter().any(|it| is(word, it));
    let (openers, rest) = words.split_at(words.iter().take_while(is_opener).count());
    let test = rest.join(" ");
    for (sign, join) in [("&&", "AND"), ("||", "OR")] {
        if test.contains(sign) {
            return Some(format!(
                "GTA3script has no `{sign}`: put each further condition on its own line, after {join}"
            ));
        }
    }
    for (sign, not) in [("!=", "NOT "), ("<>", "NOT "), ("==", "")] {
        if let Some((left, right)) = test.split_once(sign) {
            let (left, right) = (left.trim(), right.trim());
            return Some(format!(
                "GTA3script has no `{sign}`: write `{not}{left} = {right}`"
            ));
        }
    }
    let advice = match rest {
        [first, ..] if first.starts_with('!') && !openers.is_empty() => "`!`: write NOT",
        [.., last] if is(last, "THEN") => "THEN: the body starts on the next line",
        [.., last] if last.ends_with(';') => "`;`: a statement ends with its line",
        [only] if is(only, "END") => "END: write ENDIF, ENDWHILE, ENDREPEAT or ENDSWITCH",
        [first, ..] if is(first, "ELIF") || is(first, "ELSIF") => "such word: write ELSEIF",
        _ => return None,
    };
    Some(format!("GTA3script has no {advice}"))
}
