//! Listings, symbol files, and what holds for any bytes.

mod c_files;

use std::path::Path;

use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};
use scmc_evt::word::{Bank, FLOAT_LITERALS, Operand};
use scmc_evt::{LoadAddress, Op, Options, assemble, disassemble, words_of};

const BASE: i32 = 0x8024_0000_u32 as i32;

fn assembled(text: &str, options: &Options) -> Result<Vec<i32>, Vec<String>> {
    let (bytes, sources, diagnostics) = assemble(Path::new("a.c"), text.into(), options);
    let line = |span: scmc_ir::Span| {
        sources
            .get(span.file)
            .map_or(0, |it| it.position(span.start).0)
    };
    let messages = diagnostics
        .iter()
        .map(|it| format!("{}: {}", line(it.span), it.message));
    bytes
        .map(|it| words_of(&it).unwrap())
        .ok_or(messages.collect())
}

fn words(text: &str) -> Vec<i32> {
    assembled(text, &Options::default()).unwrap()
}

fn bytes(words: &[i32]) -> Vec<u8> {
    words.iter().flat_map(|it| it.to_be_bytes()).collect()
}

fn listed(words: &[i32]) -> String {
    disassemble(&bytes(words), &Options::default()).unwrap().0
}

#[test]
fn an_instruction_is_its_opcode_its_count_and_its_operands() {
    let set = words("EvtScript A = { Set(LVar0, 17) IfTrue(GameFlag(5)) EVT_CMD(EVT_OP_92, 7), };");
    assert_eq!(
        set,
        [
            0x24,
            2,
            -30_000_000,
            17,
            0x0B,
            2,
            -129_999_995,
            0,
            0x5C,
            1,
            7
        ]
    );
}

#[test]
fn a_listing_may_be_saved_in_any_way() {
    let text = "s32\u{A0}A[] = { // é\r1,\r\n};";
    let wide: Vec<u8> = text.encode_utf16().flat_map(u16::to_le_bytes).collect();
    for saved in [text.into(), wide] {
        let (image, ..) = assemble(Path::new("a"), saved, &Options::default());
        assert_eq!(image, Some(bytes(&[1])));
    }
}

#[test]
fn operands_are_expressions_of_c() {
    let text = "#include \"common.h\"\n#define HALF (1 << 4) /* sixteen */\nenum { MV_A = MapVar(2), MV_B };\n\
        s32 N(Table)[10] = { HALF | 3 * 2, MV_B, Float(0.1), Float(-0.1), Float(1 / 2.0f), ~0, 010, \
        Ref(N(Table)) + 4, (s32) &Later };\ns32 Later[] = { true };";
    let floats = [-229_999_897, -230_000_102, -229_999_488];
    let rest = [-1, 8, BASE + 4, BASE + 40, 0, 1];
    assert_eq!(
        words(text),
        [&[22, -49_999_997], &floats[..], &rest].concat()
    );
}

#[test]
fn every_instruction_is_listed_and_read_back() {
    let mut all = Vec::new();
    for op in Op::all().skip(1).chain([Op::End]) {
        all.extend([op as i32, op.operands() as i32]);
        all.extend((0..op.operands() as i32).map(|it| Bank::MapFlag.word(it)));
    }
    let listing = listed(&all);
    assert_eq!(listing.lines().count(), 94 + 4);
    assert_eq!(listing.matches("EVT_CMD").count(), 4, "{listing}");
    assert_eq!(words(&listing), all);
}

#[test]
fn scripts_data_and_symbols_are_named_and_nested() {
    let listing = "#pragma scmc .version 1 .game paper-mario .address 0x80250000

EvtScript Main = {
    Switch(AreaByte(3))
        CaseOrEq(1)
        CaseOrEq(2)
            Call(Shake, GF_Met, Float(0.1), -30000001)
        EndCaseGroup
    EndSwitch
At_8025004C:
    UseBuf(Ref(Data_80250080))
    ExecWait(Ref(Script_8025006C))
    End
};

EvtScript Script_8025006C = {
    Goto(Ref(At_8025004C))
    End
};

s32 Data_80250080[] = {
    500, 0x80001234,
};
";
    let mut options = Options::default();
    let symbols = b"Shake = 0x80100000; // type:func\r\nGF_Met = -129999990;\n80100020 T Other\n";
    options.symbols.load(symbols).unwrap();
    let image = assembled(listing, &options).unwrap();
    options.load_address = Some("0x80250000".parse().unwrap());
    assert_eq!(
        disassemble(&bytes(&image), &options).unwrap(),
        (listing.into(), vec![])
    );

    options.load_address = Some(LoadAddress::default());
    assert!(
        assembled(listing, &options)
            .unwrap()
            .contains(&(BASE + 0x80))
    );
}

#[test]
fn an_unbalanced_or_unended_script_only_warns() {
    for (text, warning) in [
        (
            "EvtScript A = { IfEq(1, 1) Return End };",
            "A has 1 If and 0 EndIf",
        ),
        ("EvtScript A = { Wait(1) Return };", "A has no End"),
    ] {
        let (image, _, diagnostics) = assemble(Path::new("a"), text.into(), &Options::default());
        assert_eq!(diagnostics[0].message, warning);
        let (listing, faults) = disassemble(&image.unwrap(), &Options::default()).unwrap();
        assert!(faults.is_empty() && listing.contains("Return"));
    }
}

#[test]
fn each_faulty_line_of_a_listing_is_reported() {
    let text = "#define 1\nEvtScript A = {\nWiat(1)\nSet(LVar0)\nCall(Nobody)\nWait(1 / 0)\n\
        SetF(LVar0, Float(9766))\nWait(0x100000000)\nWait(LocalVar(20000000))\nA:\nEnd\n";
    assert_eq!(
        assembled(text, &Options::default()).unwrap_err(),
        [
            "1: expected a name after this",
            "3: there is no instruction Wiat",
            "4: Set takes 2 operands, not 1",
            "5: nothing is called Nobody",
            "6: this operation has no value",
            "7: a Float is above -19531.25 and at most 9765.625",
            "8: this does not fit in 32 bits",
            "9: with this index it would be another kind of operand",
            "10: the name A is taken",
            "2: A has no closing `};`",
        ]
    );
}

#[test]
fn a_listing_cannot_outgrow_its_limits() {
    let refusal = |text: &str| assembled(text, &Options::default()).unwrap_err();
    assert_eq!(
        refusal("s32 A[0x7FFFFFFF] = {};"),
        ["1: an image holds at most 8 MiB"]
    );
    let deep = format!("s32 A[] = {{\n{}1\n}};", "(-".repeat(50_000));
    assert_eq!(refusal(&deep), ["2: the expression is nested too deeply"]);
    assert_eq!(refusal(&"?\n".repeat(5000)).len(), 100);
    assert_eq!(
        refusal("#pragma scmc .version 2"),
        ["1: this scmc reads version 1"]
    );
    assert_eq!(
        refusal("s32 A[B] = {1};\ns32 B[] = {1};")[0],
        "1: nothing is called B"
    );
}

#[test]
fn a_faulty_image_gives_its_offset() {
    let first_fault = |bytes: &[u8]| {
        let fault =
            disassemble(bytes, &Options::default()).map_or_else(|it| it, |it| it.1[0].clone());
        format!("{}: {}", fault.offset, fault.message)
    };
    assert_eq!(first_fault(&[]), "0: the file is empty");
    assert_eq!(
        first_fault(&[0; 6]),
        "4: the file ends inside a 4-byte word"
    );
    assert_eq!(
        first_fault(&bytes(&[8, 1, 1, 0x5F, 0])),
        "12: 0x5F is not an EVT opcode"
    );
    assert_eq!(
        first_fault(&bytes(&[8, -1])),
        "0: an instruction cannot have -1 operands"
    );
    let cut_second = [1, 0, 8, 1, 5, 8, 1, 5, 8, 1, 5, 0x24, 2, 7];
    assert_eq!(
        first_fault(&bytes(&cut_second)),
        "44: the file ends inside an instruction"
    );
}

#[test]
fn an_odd_line_of_a_symbol_file_is_left_out() {
    let mut symbols = Options::default().symbols;
    let odd_lines = symbols.load(b"A = 1;\n\nA + 4 = 5;\nB = 2;").unwrap();
    assert_eq!(odd_lines, [2]);
    assert_eq!(symbols.iter().collect::<Vec<_>>(), [("A", 1), ("B", 2)]);
}

#[test]
fn each_range_of_words_ends_where_the_game_has_it() {
    assert_eq!(Operand::of(-19_999_999), Operand::Int(-19_999_999));
    assert_eq!(
        Operand::of(-20_000_000),
        Operand::Variable(Bank::LocalVar, 10_000_000)
    );
    assert_eq!(
        Operand::of(-40_000_000),
        Operand::Variable(Bank::MapVar, 10_000_000)
    );
    assert_eq!(
        Operand::of(-219_999_999),
        Operand::Variable(Bank::ArrayFlag, -9_999_999)
    );
    assert_eq!(Operand::of(-220_000_000), Operand::Float(9765.625));
    assert_eq!(Operand::of(-250_000_000), Operand::Int(-250_000_000));
}

fn any_word() -> impl Strategy<Value = i32> {
    prop_oneof![
        6 => 0..4,
        4 => 1..96,
        1 => any::<i32>(),
        1 => FLOAT_LITERALS,
        1 => (1..13, -2..20).prop_map(|(bank, index)| -10_000_000 - 20_000_000 * bank + index),
        1 => (0..200).prop_map(|offset| BASE + offset),
    ]
}

proptest! {
    #![proptest_config(Config {
        cases: 200,
        rng_seed: RngSeed::Fixed(7),
        failure_persistence: None,
        ..Config::default()
    })]

    #[test]
    fn any_words_are_listed_and_read_back(image in prop::collection::vec(any_word(), 1..60)) {
        prop_assert_eq!(words(&listed(&image)), image);
    }

    #[test]
    fn a_damaged_listing_gives_bytes_or_an_error(
        image in prop::collection::vec(any_word(), 1..30),
        edits in prop::collection::vec(any::<(prop::sample::Index, u8)>(), 1..4),
    ) {
        let mut text = listed(&image).into_bytes();
        for (index, byte) in edits {
            *index.get_mut(&mut text) = byte;
        }
        let (image, _, diagnostics) = assemble(Path::new("a"), text, &Options::default());
        prop_assert_eq!(image.is_none(), diagnostics.iter().any(|it| it.is_error()));
    }
}
