//! Hints for punctuation that a word processor or a locale put into a file. The readers of tables,
//! options, IR and listings only see a value that they do not know.

use scmc_ir::{Code, Diagnostic, SourceMap};

use crate::codes;

/// The scripts' own frontends name these causes themselves.
const DATA_FILE_CODES: [&Code; 7] = [
    codes::UNREADABLE,
    codes::BAD_PROJECT,
    codes::BAD_TABLE,
    crate::report::run_codes::BAD_SCENARIO,
    scmc_sanny::codes::BAD_TABLE,
    scmc_scm::codes::BAD_LISTING,
    scmc_ir::text::codes::BAD_TEXT,
];

pub(super) fn hint(diagnostic: &Diagnostic, sources: &SourceMap) -> Option<String> {
    if !DATA_FILE_CODES.contains(&diagnostic.code) {
        return None;
    }
    let span = diagnostic.span;
    let line = sources.get(span.file).map_or(&[][..], |file| {
        &file.text()[file.line_range(file.line_of(span.start))]
    });
    let line = scmc_dialects::decode_text(line);
    let is_curly = |it: char| matches!(it, '\u{2018}'..='\u{201F}' | '«' | '»');
    let is_decimal_comma = |it: &[u8]| matches!(it, [b'0'..=b'9', b',', b'0'..=b'9']);
    // Two commas in a word make it a list, and so do brackets.
    let has_decimal_comma = |word: &str| {
        word.matches([',', '[']).count() == 1 && word.as_bytes().windows(3).any(is_decimal_comma)
    };
    let hint = if line.contains(is_curly) || diagnostic.message.contains(is_curly) {
        "a curly quote does not count as a quote: type a straight \" or ' in its place"
    } else if line
        .split([' ', '\t'])
        .any(|it| has_decimal_comma(it.trim_end_matches(',')))
    {
        "a number is written with a decimal point, not a comma"
    } else {
        return None;
    };
    Some(hint.to_owned())
}
