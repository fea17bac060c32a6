//! `--code-page`: strings from UTF-8 to the bytes that the game's font expects.

use encoding_rs::Encoding;
use scmc_dialects::Dialect;
use scmc_ir::{Diagnostic, Program, Span, Symbols, Value, each_stmt_mut};

use crate::{CodePage, codes};

/// A string that is not UTF-8 comes from a file in a code page, and keeps its bytes.
pub(super) fn convert_strings(
    program: &mut Program,
    dialect: &Dialect,
    page: CodePage,
) -> Vec<Diagnostic> {
    let mut errors = Vec::new();
    let mut convert = |value: &mut Value, span: Span, symbols: &mut Symbols| {
        let Value::Text(symbol, _) = value else {
            return;
        };
        let text = str::from_utf8(&symbols[*symbol]).ok();
        match text.filter(|it| !it.is_ascii()).map(|it| encode(it, page)) {
            Some(Ok(bytes)) => *symbol = symbols.intern(bytes),
            Some(Err(letter)) => errors.push(missing(letter, span)),
            None => {}
        }
    };
    for constant in program.constants.as_mut_slice() {
        convert(&mut constant.value, constant.span, &mut program.symbols);
    }
    each_stmt_mut(program, |program, stmt| {
        if !scmc_ir::lints::takes_utf8(stmt, dialect) {
            stmt.each_operand_mut(|it| convert(&mut it.value, it.span, &mut program.symbols));
        }
    });
    errors
}

fn missing(letter: char, span: Span) -> Diagnostic {
    let message = format!("the code page has no letter `{letter}`");
    Diagnostic::error(codes::NOT_IN_CODE_PAGE, span, message)
        .with_help("use another letter, or choose another --code-page")
}

/// The error is the first letter that the code page lacks.
fn encode(text: &str, page: CodePage) -> Result<Vec<u8>, char> {
    let mut bytes = Vec::with_capacity(text.len());
    for letter in text.chars() {
        match encoding(page) {
            _ if letter.is_ascii() => bytes.push(letter as u8),
            Some(encoding) => match encoding.encode(letter.encode_utf8(&mut [0; 4])) {
                (encoded, _, false) => bytes.extend(&*encoded),
                _ => return Err(letter),
            },
            None => {
                let index = CodePage::GAME_LETTERS.chars().position(|it| it == letter);
                bytes.push(0x80 + index.ok_or(letter)? as u8);
            }
        }
    }
    Ok(bytes)
}

fn encoding(page: CodePage) -> Option<&'static Encoding> {
    Some(match page {
        CodePage::Game => return None,
        CodePage::Thai => encoding_rs::WINDOWS_874,
        CodePage::Japanese => encoding_rs::SHIFT_JIS,
        CodePage::SimplifiedChinese => encoding_rs::GBK,
        CodePage::Korean => encoding_rs::EUC_KR,
        CodePage::TraditionalChinese => encoding_rs::BIG5,
        CodePage::CentralEuropean => encoding_rs::WINDOWS_1250,
        CodePage::Cyrillic => encoding_rs::WINDOWS_1251,
        CodePage::Western => encoding_rs::WINDOWS_1252,
        CodePage::Greek => encoding_rs::WINDOWS_1253,
        CodePage::Turkish => encoding_rs::WINDOWS_1254,
        CodePage::Hebrew => encoding_rs::WINDOWS_1255,
        CodePage::Arabic => encoding_rs::WINDOWS_1256,
        CodePage::Baltic => encoding_rs::WINDOWS_1257,
        CodePage::Vietnamese => encoding_rs::WINDOWS_1258,
    })
}
