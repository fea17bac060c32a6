//! Files that are odd, damaged or for another game.

use std::path::Component;

use proptest::prelude::*;
use scmc::{DecompileOptions, MemoryFiles, Options, Syntax};

use crate::round_trips::check;
use crate::{GAMES, SYNTAXES, build, decompile_bytes, text_of};

fn input(bytes: &[u8]) -> MemoryFiles {
    MemoryFiles::default().with("input", bytes)
}

#[track_caller]
fn exact(game: &str, bytes: &[u8]) -> String {
    let sources = SYNTAXES.map(|syntax| decompile_bytes(game, &input(bytes), syntax).unwrap());
    for source in &sources {
        assert!(
            source.is_exact() == Some(true),
            "{}\n{}",
            source.warnings(),
            text_of(source)
        );
    }
    text_of(&sources[1]) + &sources[1].warnings().to_string()
}

#[track_caller]
fn failure(game: &str, bytes: &[u8]) -> String {
    decompile_bytes(game, &input(bytes), Syntax::Sanny)
        .unwrap_err()
        .to_string()
}

const PROJECT: [(&str, &str); 2] = [
    (
        "main.sc",
        "VAR_INT n\nVAR_FLOAT x\nSCRIPT_NAME main\nWHILE n < 3\nx += 1.5\nIF x > 2.0\nLOAD_AND_LAUNCH_MISSION one.sc\nENDIF\nENDWHILE\nTERMINATE_THIS_SCRIPT\n",
    ),
    (
        "main/one.sc",
        "MISSION_START\nSCRIPT_NAME abcdefg\nREPEAT 3 n\nWAIT 1000\nENDREPEAT\nMISSION_END\n",
    ),
];

#[test]
fn a_fault_has_its_offset_and_likely_cause() {
    assert!(
        failure("sa", &[1, 0, 4, 0, 0xFF, 0x7E]).contains("byte 4: San Andreas has no opcode 7EFF")
    );
    assert!(failure("sa", &[]).contains("empty"));
    let main = build("vc", &PROJECT).bytecode().to_vec();
    assert!(failure("vc", &main[..100]).contains("cut short"));
    assert!(failure("sa", &main).contains("try --game vc"));
}

#[test]
fn the_bytes_tell_the_game() {
    for game in GAMES {
        let files = input(build(game, &PROJECT).bytecode());
        let source = scmc::decompile(
            "input",
            &files,
            &Options::default(),
            &DecompileOptions::default(),
        );
        assert_eq!(source.unwrap().game(), game);
    }
}

#[test]
fn old_scripts_for_the_psp_are_mended() {
    let old = [
        [0; 8].as_slice(),
        &[1, 0, 1, 1, 0, 7, 9, 2, 0, 1, 0xFD, 0xFF, 0xFF, 0xFF],
    ]
    .concat();
    assert!(exact("lcs", &old).contains("while true"));
}

#[test]
fn a_jump_into_an_instruction_keeps_its_number() {
    let text = exact(
        "sa",
        &[
            1, 0, 5, 0xFF, 0x7E, 0x50, 0, 1, 0xFD, 0xFF, 0xFF, 0xFF, 0x93, 0x0A,
        ],
    );
    assert!(
        text.contains("-3") && text.contains("middle of an instruction"),
        "{text}"
    );
}

#[test]
fn a_command_with_no_handler_may_lack_its_operands() {
    let code = [
        0x4D, 0, 1, 0xF2, 0xFF, 0xFF, 0xFF, 0x24, 1, 0x38, 0, 4, 0, 0, 0x4E, 0,
    ];
    assert!(exact("vc", &code).contains("no handler"));
}

#[test]
fn a_number_wider_than_it_needs_is_kept_as_data() {
    assert!(exact("sa", &[1, 0, 1, 7, 0, 0, 0, 0x93, 0x0A]).contains("hex"));
}

#[test]
fn what_no_source_can_say_is_not_called_exact() {
    let mut main = build("vc", &PROJECT).bytecode().to_vec();
    main[9] = 1;
    let source = decompile_bytes("vc", &input(&main), Syntax::Sanny).unwrap();
    assert_eq!(source.is_exact(), Some(false));
    assert!(
        source
            .warnings()
            .to_string()
            .contains("from byte 9 of the file")
    );
}

#[test]
fn a_name_in_the_binary_stays_in_its_folder_and_its_quotes() {
    let main = build("vc", &PROJECT).bytecode().to_vec();
    let at = main.windows(7).position(|it| it == b"ABCDEFG").unwrap();
    for name in [
        b"../../x",
        b"C:\\x\\yz",
        b"'\"\nNOP\n",
        b"*/ }//{",
        b"nul\0\0\0\0",
    ] {
        let mut named = main.clone();
        named[at..at + 7].copy_from_slice(name);
        exact("vc", &named);
        let source = decompile_bytes("vc", &input(&named), Syntax::Gta3script).unwrap();
        assert_eq!(source.files().count(), 2);
        assert!(source.files().all(|(path, _)| {
            path.components()
                .all(|it| matches!(it, Component::Normal(_)))
        }));
    }
}

#[test]
fn damaged_files_give_a_message_or_source_that_is_as_exact_as_it_says() {
    let originals = GAMES.map(|game| (game, build(game, &PROJECT).bytecode().to_vec()));
    let edits = prop::collection::vec(
        (
            any::<prop::sample::Index>(),
            prop_oneof![0..20u8, any::<u8>()],
        ),
        1..3,
    );
    check(
        200,
        (0..GAMES.len(), edits, 0..SYNTAXES.len()),
        |(game, edits, syntax)| {
            let (game, mut bytes) = originals[game].clone();
            for (at, byte) in edits {
                *at.get_mut(&mut bytes) = byte;
            }
            match decompile_bytes(game, &input(&bytes), SYNTAXES[syntax]) {
                Ok(source) => assert_eq!(
                    source.is_exact(),
                    Some(!source.warnings().to_string().contains("S0850"))
                ),
                Err(report) => assert!(report.to_string().contains("byte "), "{report}"),
            }
        },
    );
}
