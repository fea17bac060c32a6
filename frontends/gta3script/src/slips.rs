//! Habits from other languages, which would otherwise get errors that do not name the cause.

use scmc_ir::{Diagnostic, SourceMap, Span, codes};

/// A run prints no more errors than this.
const MOST_EXPLAINED: usize = 100;
/// Of a line, on each side of an error.
const MOST_CONTEXT: usize = 200;
const OPENERS: [&str; 8] = [
    "IF", "IFNOT", "ELSEIF", "WHILE", "WHILENOT", "AND", "OR", "NOT",
];
/// The keywords that other languages write as two words.
const JOINED_KEYWORDS: [&str; 5] = ["ELSEIF", "ENDIF", "ENDWHILE", "ENDREPEAT", "ENDSWITCH"];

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
        let (line, code) = code_around(error.span, sources);
        if let Some(Slip { message, corrected }) = slip_in(&code) {
            *error = Diagnostic::error(codes::SYNTAX, error.span, message);
            if let Some(corrected) = corrected {
                *error = error.clone().with_fix(line, corrected);
            }
        }
    }
}

struct Slip {
    message: String,
    /// The line as it should be, where that is certain.
    corrected: Option<String>,
}

/// The line of the span, up to any comment or string and without the blanks around it.
fn code_around(span: Span, sources: &SourceMap) -> (Span, String) {
    let text = sources[span.file].text();
    let (before, after) = text.split_at(span.start as usize);
    let is_in_line = |byte: &&u8| !matches!(byte, b'\n' | b'\r');
    let back = before
        .iter()
        .rev()
        .take(MOST_CONTEXT)
        .take_while(is_in_line);
    let ahead = after.iter().take(MOST_CONTEXT).take_while(is_in_line);
    let end = before.len() + ahead.count();
    let line = text[before.len() - back.count()..end].trim_ascii_start();
    let start = end - line.len();
    let ends_code = |at: &usize| matches!(line[*at..], [b'/', b'/' | b'*', ..] | [b'"', ..]);
    let code = line[..(0..line.len()).find(ends_code).unwrap_or(line.len())].trim_ascii_end();
    let shown = String::from_utf8_lossy(code).into_owned();
    (Span::new(span.file, start..start + code.len()), shown)
}

fn slip_in(line: &str) -> Option<Slip> {
    let is = |word: &str, wanted: &str| word.eq_ignore_ascii_case(wanted);
    let without_brackets = line.replace(['(', ')'], " ");
    let words: Vec<&str> = without_brackets.split_whitespace().collect();
    let is_label = |word: &str| word.ends_with(':');
    let is_opener = |word: &&&str| is_label(word) || OPENERS.iter().any(|it| is(word, it));
    let (openers, rest) = words.split_at(words.iter().take_while(is_opener).count());
    let test = rest.join(" ");
    let slip = |advice: &str, corrected: Option<String>| {
        Some(Slip {
            message: format!("GTA3script has no {advice}"),
            corrected: corrected.map(|it| after_openers(openers, it.trim())),
        })
    };
    if let [first, second, condition @ ..] = rest
        && let joined = format!("{first}{second}").to_ascii_uppercase()
        && JOINED_KEYWORDS.contains(&joined.as_str())
    {
        let corrected = format!("{joined} {}", condition.join(" "));
        return slip(
            &format!("`{first} {second}`: write {joined}"),
            Some(corrected),
        );
    }
    // A negation in front of a bracket holds for all that is in it.
    let negates_list = line.contains('(') && words.iter().any(|it| is(it, "NOT") || *it == "!");
    let mixes_joins = test.contains("&&") && test.contains("||");
    for (sign, join) in [("&&", "AND"), ("||", "OR")] {
        if test.contains(sign) {
            let advice =
                format!("`{sign}`: put each further condition on its own line, after {join}");
            let conditions: Vec<&str> = test.split(sign).map(str::trim).collect();
            let corrected = conditions.join(&format!("\n{join} "));
            return slip(
                &advice,
                (!negates_list && !mixes_joins).then_some(corrected),
            );
        }
    }
    for (sign, not) in [("!=", "NOT "), ("<>", "NOT "), ("==", "")] {
        if let Some((left, right)) = test.split_once(sign) {
            let corrected = format!("{not}{} = {}", left.trim(), right.trim());
            return slip(&format!("`{sign}`: write `{corrected}`"), Some(corrected));
        }
    }
    match rest {
        [first, ..] if first.starts_with('!') && !openers.is_empty() => {
            slip("`!`: write NOT", Some(format!("NOT {}", test[1..].trim())))
        }
        [before @ .., last] if is(last, "THEN") => slip(
            "THEN: the body starts on the next line",
            Some(before.join(" ")),
        ),
        [.., last] if last.ends_with(';') => slip(
            "`;`: a statement ends with its line",
            Some(test.trim_end_matches(';').to_owned()),
        ),
        [only] if is(only, "END") => {
            slip("END: write ENDIF, ENDWHILE, ENDREPEAT or ENDSWITCH", None)
        }
        [first, condition @ ..] if is(first, "ELIF") || is(first, "ELSIF") => slip(
            "such word: write ELSEIF",
            Some(format!("ELSEIF {}", condition.join(" "))),
        ),
        _ => None,
    }
}

/// Two NOTs in a row are an error, so they cancel out.
fn after_openers(openers: &[&str], test: &str) -> String {
    let words = match (openers, test.strip_prefix("NOT ")) {
        ([earlier @ .., last], Some(plain)) if last.eq_ignore_ascii_case("NOT") => {
            [earlier, &[plain]].concat()
        }
        _ => [openers, &[test]].concat(),
    };
    words.join(" ")
}
