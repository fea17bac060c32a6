//! The formatter, which must keep a source's tokens and bytecode, and leave its own result alone.

#![no_main]

use scmc::{FormatOptions, Indent, Syntax};
use scmc_fuzz::{Input, check_failure};
use scmc_ir::SourceFile;
use scmc_ir::index::outline::{Token, TokenKind};

const INDENTS: [Indent; 4] = [
    Indent::Spaces(4),
    Indent::Spaces(2),
    Indent::Spaces(8),
    Indent::Tab,
];

#[derive(Debug, PartialEq)]
struct Word {
    line: usize,
    kind: TokenKind,
    text: Vec<u8>,
}

fn words(entry: &str, saved: &[u8]) -> Vec<Word> {
    let source = SourceFile::new(entry.into(), saved.to_vec());
    let outline = match entry {
        "main.sc" => scmc_gta3script::outline(&source),
        _ => scmc_sanny::outline(&source),
    };
    let word = |token: Token| Word {
        line: source.line_of(token.range.start as u32),
        kind: token.kind,
        text: source.text()[token.range].trim_ascii_end().to_vec(),
    };
    outline.tokens.into_iter().map(word).collect()
}

libfuzzer_sys::fuzz_target!(|data: &[u8]| {
    let Some(input) = Input::new(data) else {
        return;
    };
    let (entry, syntax) = match input.has_bit(0) {
        true => ("main.txt", Syntax::Sanny),
        false => ("main.sc", Syntax::Gta3script),
    };
    let mut options = input.options();
    options.syntax = Some(syntax);
    let mut style = FormatOptions::default();
    style.indent = INDENTS[usize::from(input.choice >> 6)];
    let format = |saved: &[u8]| scmc::format(entry, saved, &options, &style);

    let tidy = match format(input.first) {
        Ok(tidy) => tidy,
        Err(report) => return check_failure(&report),
    };
    assert_eq!(words(entry, &tidy), words(entry, input.first));
    let again = format(&tidy).expect("the result can be formatted");
    assert_eq!(
        again.escape_ascii().to_string(),
        tidy.escape_ascii().to_string()
    );
    if input.has_bit(1) {
        let bytecode = |saved: &[u8]| {
            let files = input.files(entry).with(entry, saved);
            let built = scmc::compile(entry, &files, &options).ok()?;
            Some(built.bytecode().to_vec())
        };
        assert_eq!(bytecode(&tidy), bytecode(input.first));
    }
});
