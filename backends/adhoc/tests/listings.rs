//! Bytes and listings: the documented layouts, round trips, and limits.

use std::path::Path;

use proptest::collection::vec;
use proptest::prelude::*;
use proptest::test_runner::RngSeed;
use scmc_adhoc::binary::{Field, Frame, Instruction, Op, Operand, Script, Symbols};
use scmc_adhoc::disassemble;

/// Each error as `LINE: MESSAGE`.
fn assemble(listing: impl Into<Vec<u8>>) -> Result<Vec<u8>, Vec<String>> {
    let (bytes, sources, errors) = scmc_adhoc::assemble(Path::new("t.asm"), listing.into());
    let line = |it: &scmc_ir::Diagnostic| sources[it.span.file].position(it.span.start).0;
    bytes.ok_or_else(|| {
        errors
            .iter()
            .map(|it| format!("{}: {}", line(it), it.message))
            .collect()
    })
}

fn listing(version: u8, lines: &str) -> String {
    format!(".adhoc-listing 1;.version {version};{lines}").replace(';', "\n")
}

fn with_code(lines: &str) -> String {
    listing(
        12,
        &format!(".no-lines;.sizes stack 1 locals 1 statics 0;{lines}"),
    )
}

fn refusal(bytes: &[u8]) -> String {
    disassemble(bytes).unwrap_err().to_string()
}

#[test]
fn each_version_has_its_layout() {
    let zero = "00000000";
    for (version, header, body) in [
        (
            5,
            ".source s;.parameter p;.sizes stack 2 locals 3",
            "010073 01000000 010070 03000000 02000000 01000000 07000000 03 010070".to_owned(),
        ),
        (
            8,
            ".parameter p 1;.sizes stack 2 locals 3",
            format!(
                "0108 01000000 010070 01000000 {zero} {zero} 03000000 02000000 01000000 07000000 03 01000000 010070"
            ),
        ),
        (
            11,
            ".source s;.capture p -1;.sizes stack 2 locals 3 statics 4",
            format!(
                "02 0173 0170 010b 00 {zero} 01000000 01 ffffffff {zero} 02000000 03000000 04000000 01000000 07000000 03 01000000 01"
            ),
        ),
        (
            12,
            ".source p;.rest;.spare 9;.sizes stack 2 locals 3 statics 4",
            format!(
                "01 0170 010c 00 01 {zero} {zero} 09000000 02000000 03000000 04000000 01000000 07000000 03 01000000 00"
            ),
        ),
    ] {
        let name = if version == 5 { "p" } else { "[p]" };
        let bytes = assemble(listing(
            version,
            &format!("{header};7| ATTRIBUTE_PUSH {name}"),
        ))
        .unwrap();
        assert_eq!(bytes[..8], *format!("ADCH{version:03}\0").as_bytes());
        let hex: String = bytes[8..].iter().map(|it| format!("{it:02x}")).collect();
        assert_eq!(hex, body.replace(' ', ""), "version {version}");
    }
}

#[test]
fn symbols_stay_text_in_either_encoding() {
    for (spelled, stored) in [
        ("\"日本\"", &b"\xE6\x97\xA5\xE6\x9C\xAC"[..]),
        ("euc-jp\"日本\\x0A\"", b"\xC6\xFC\xCB\xDC\n"),
        (r#""\"\x0A.rest // \\""#, b"\"\n.rest // \\"),
        (r#""\x1B\xE2\x80\xAE\xFF""#, b"\x1B\xE2\x80\xAE\xFF"),
    ] {
        let bytes = assemble(with_code(&format!("STRING_CONST {spelled}"))).unwrap();
        assert_eq!(Script::read(&bytes).unwrap().symbols.texts(), [stored]);
        assert!(
            disassemble(&bytes)
                .unwrap()
                .ends_with(&format!("STRING_CONST {spelled}\n"))
        );
    }
}

#[test]
fn a_listing_may_be_saved_in_any_way() {
    let plain = with_code("top:;FLOAT_CONST 1.5 // a comment;JUMP top;SET_STATE EXIT");
    let other = format!(
        "\u{FEFF}{}",
        plain
            .to_lowercase()
            .replace('\n', "\r\n")
            .replace(' ', "\u{A0}\t")
    );
    assert_eq!(assemble(other), Ok(assemble(plain).unwrap()));
}

#[test]
fn every_faulty_line_is_reported() {
    let errors = assemble(with_code(
        "INT_CONTS 1;BYTE_CONST 128;FUNCTION_DEFINE [ {;.no-lines;.sizes stack 0 locals 0 statics 0;};JUMP out;STRING_CONST \"a;3| POP;POP 1",
    ));
    let expected = [
        "5: there is no such instruction; the nearest is INT_CONST",
        "6: expected an integer from -128 to 127",
        "7: expected a name or quoted text",
        "12: the text has no closing quote",
        "13: a frame with `.no-lines` has no line numbers",
        "14: expected the end of the line",
        "11: this frame has no such label",
    ];
    assert_eq!(errors.unwrap_err(), expected);
    assert_eq!(
        assemble(listing(13, "")).unwrap_err(),
        ["2: scmc writes Adhoc versions 5 to 12"]
    );
    let long = format!(".sizes stack 0 locals 0;STRING_CONST {}", "x".repeat(65536));
    assert!(assemble(listing(8, &long)).unwrap_err()[0].contains("65535 bytes"));
}

#[test]
fn a_refusal_has_its_place_and_cause() {
    assert!(refusal(b"ADCH013\0").contains("version 13 (Gran Turismo 7) is not supported"));
    assert!(refusal(b"ADCH004\0").contains("version 4 is not supported"));
    assert!(refusal(b"\x02\0\x01").contains("does not start with ADCH"));
    assert!(
        refusal(b"ADCH012\0\xEF\xFF\xFF\xFF").starts_with("at 0x8: 268435455 symbols do not fit")
    );
    assert!(refusal(b"ADCH012\0\x80\x00").contains("shortest form"));
    let mut bytes = assemble(with_code("POP")).unwrap();
    assert!(refusal(&[&bytes[..], &[0]].concat()).contains("goes on after"));
    bytes[40] = 17;
    assert_eq!(
        refusal(&bytes),
        "at 0x28: the payload of LOCAL_DEFINE is not known"
    );
}

#[test]
fn nesting_counts_and_repeated_text_are_limited() {
    let opening = "FUNCTION_CONST {;.no-lines;.sizes stack 0 locals 0 statics 0;";
    let nested = |depth| assemble(with_code(&(opening.repeat(depth) + &"};".repeat(depth))));
    assert!(nested(65).unwrap_err()[0].contains("more than 64 deep"));
    let mut script = Script::read(&nested(64).unwrap()).unwrap();
    let inner = Operand::Frame(Box::new(script.top.clone()));
    script.top.code = vec![Instruction::new(Op::FunctionConst, vec![inner])];
    assert!(refusal(&script.write()).contains("more than 64 deep"));

    let long = script.symbols.push(&[b'x'; 1 << 16]);
    script.top.code = vec![Instruction::new(
        Op::Undef,
        vec![Operand::Path(vec![long; 600])],
    )];
    assert!(refusal(&script.write()).contains("pass 32 MiB"));

    let mut bytes = assemble(with_code("")).unwrap();
    bytes.splice(
        36..,
        1_000_001_u32
            .to_le_bytes()
            .into_iter()
            .chain(vec![Op::Nop as u8; 1_000_001]),
    );
    assert!(refusal(&bytes).contains("more than 1000000 instructions"));
}

/// Any instructions with any payloads, drawn from `noise`.
fn frame(
    version: u8,
    symbols: &Symbols,
    noise: &mut impl Iterator<Item = u64>,
    depth: u32,
) -> Frame {
    let count = symbols.texts().len() as u64;
    let sym = |number: u64| scmc_adhoc::binary::Sym((number % count) as u32);
    let seed = noise.next().unwrap_or(0);
    let omits_lines = version >= 8 && seed & 1 == 1;
    let mut made = Frame {
        omits_lines,
        source: (version != 8 && !omits_lines).then(|| sym(seed)),
        has_rest: seed & 2 == 2,
        parameters: vec![(sym(seed >> 8), seed as i32); (seed >> 2 & 3) as usize],
        captures: vec![(sym(seed >> 9), -1); (seed >> 4 & 1) as usize],
        stack: (seed >> 32) as i32,
        ..Frame::default()
    };
    while let Some(choice) = noise.next().filter(|it| depth == 0 || it % 4 != 0) {
        let op = Op::ALL[(choice >> 8) as usize % Op::ALL.len()];
        let bits = noise.next().unwrap_or(0);
        let operands = op.fields(version).iter().map(|field| match field {
            Field::Symbol => Operand::Symbol(sym(bits)),
            Field::Path => Operand::Path((0..bits % 4).map(|it| sym(bits >> it)).collect()),
            Field::Frame => Operand::Frame(Box::new(frame(version, symbols, noise, depth + 1))),
            _ => Operand::Number(bits),
        });
        let instruction = Instruction::new(op, operands.collect());
        made.code.push(Instruction {
            line: choice as u32 >> (choice % 32),
            ..instruction
        });
    }
    made
}

fn any_file() -> impl Strategy<Value = Vec<u8>> {
    let text = prop_oneof![
        vec(any::<u8>(), 0..6),
        vec(0xA1..0xC0_u8, 4),
        "[ab]|\\PC{0,4}".prop_map(String::into_bytes)
    ];
    let number = prop_oneof![any::<u64>(), 0..20_u64, Just(u64::MAX)];
    (5..=12_u8, vec(text, 1..8), vec(number, 0..120)).prop_map(|(version, texts, noise)| {
        let mut symbols = Symbols::default();
        for text in texts {
            symbols.push(&text);
        }
        let top = frame(version, &symbols, &mut noise.into_iter(), 0);
        Script {
            version,
            symbols,
            top,
        }
        .write()
    })
}

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(12), failure_persistence: None, ..ProptestConfig::default() })]

    #[test]
    fn any_script_survives_its_listing(bytes in any_file()) {
        let listing = disassemble(&bytes).unwrap();
        prop_assert!(listing.chars().all(|it| it == '\n' || !it.is_control()));
        prop_assert_eq!(assemble(listing), Ok(bytes));
    }

    #[test]
    fn a_damaged_script_is_refused_or_kept(mut bytes in any_file(), at: usize, byte: u8) {
        let at = at % bytes.len();
        prop_assert!(disassemble(&bytes[..at]).is_err());
        bytes[at] = byte;
        match disassemble(&bytes) {
            Ok(listing) => prop_assert_eq!(assemble(listing), Ok(bytes)),
            Err(error) => prop_assert!(error.offset <= bytes.len()),
        }
    }

    #[test]
    fn a_damaged_listing_is_refused_or_can_be_read(bytes in any_file(), at: usize, byte in "[\\\\\"{}#:|\\[\\]\n.0a]") {
        let mut listing = disassemble(&bytes).unwrap().into_bytes();
        let at = at % listing.len();
        listing[at] = byte.as_bytes()[0];
        match assemble(listing) {
            Ok(bytes) => prop_assert!(disassemble(&bytes).is_ok()),
            Err(errors) => prop_assert!(!errors.is_empty()),
        }
    }
}
