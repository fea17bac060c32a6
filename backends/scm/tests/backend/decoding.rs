//! Bytes to operands and instructions, and telling code from data.

use proptest::prelude::*;
use scmc_dialects::Role;
use scmc_scm::binary::*;

use crate::support::*;

fn listed(game: &str, bytes: &str) -> String {
    let listing = scmc_scm::disassemble(&unhex(bytes), None, &dialect(game)).unwrap();
    listing
        .split_once(".main\n")
        .unwrap()
        .1
        .lines()
        .map(str::trim)
        .collect::<Vec<_>>()
        .join("; ")
}

#[test]
fn instructions_from_real_files() {
    for (game, bytes, expected) in [
        (
            "lcs",
            "A9 03 43 4C 52 57 4E 54 44 00",
            "03A9: SCRIPT_NAME 'CLRWNTD'",
        ),
        (
            "vcs",
            "38 02 0A 43 4C 52 57 4E 54 44 00",
            "0238: SCRIPT_NAME 'CLRWNTD'",
        ),
        (
            "lcs",
            "8B 00 0C CE 18",
            "008B: SET_LVAR_INT_TO_VAR_INT 0@ $536",
        ),
        ("vcs", "04 00 21 D0 0E", "0004: SET_VAR_INT 20@ $782"),
        (
            "lcs",
            "39 80 0C 07 02",
            "0039: NOT IS_INT_LVAR_EQUAL_TO_NUMBER 0@ 2",
        ),
        (
            "vcs",
            "05 00 11 05 80 87 C3",
            "0005: SET_VAR_FLOAT 4@ -271.0",
        ),
        (
            "vcs",
            "7B 03 01 00 0C 06 58 5D 02 00 01",
            "037B: CALL 1:raw 0:raw 12:raw 154968 0",
        ),
        (
            "sa",
            "4F 00 01 AD 3F 01 00 00",
            "004F: START_NEW_SCRIPT 81837 END",
        ),
        (
            "sa",
            "01 00 07 60 0B 5C 0B 20 80",
            "0001: WAIT $728[$727,32]",
        ),
        (
            "sa",
            "D1 06 10 24 13 0E 03 4E 49 4C",
            "06D1: SET_VAR_TEXT_LABEL16 $1225:v \"NIL\"",
        ),
        ("sa", "B2 0A 00", "0AB2: CLEO_RETURN END"),
        (
            "vc",
            "A4 03 41 00 CC CC CC CC CC CC",
            r"03A4: SCRIPT_NAME 'A\x00\xCC\xCC\xCC\xCC\xCC\xCC'",
        ),
        (
            "gta3",
            "07 00 03 10 00 06 BE 32",
            "0007: SET_LVAR_FLOAT TIMERA 811.875",
        ),
    ] {
        assert_eq!(listed(game, bytes), expected);
    }
}

#[test]
fn the_faults_of_old_psp_scripts_are_read() {
    let bytes = "00 00 00 00 00 00 00 00 01 00 01 01 00 01 02 00 01 FD FF FF FF";
    assert_eq!(
        listed("lcs", bytes),
        "0001: WAIT 0; main_3:; 0001: WAIT 0; 0002: GOTO @main_3:old"
    );
}

#[test]
fn dead_code_is_code_and_what_is_only_pointed_to_is_data() {
    let source = "{$CLEO}\nint p = get_label_pointer @buffer\nterminate_this_custom_script\nwait 1\nreturn\n\
        :buffer\nhex\n01 00 04 07\nend";
    let built = sanny("sa", source);
    let map = discover(&built.binary(), &built.dialect);
    let pieces: Vec<_> = map.units[0]
        .pieces
        .iter()
        .map(|it| (it.offsets.clone(), it.is_code))
        .collect();
    assert_eq!(pieces, [(0..18, true), (18..22, false)]);
    assert_eq!(map.units[0].targets, [18]);
}

#[test]
fn a_trailer_is_split_off_and_read() {
    let mut file = unhex("93 0A");
    Trailer::append(
        b"VAR\0\x01\0\0\0cash\0\x09\0\0\0SRC\0\x03\0\0\0nop",
        &mut file,
    );
    let (content, trailer) = Trailer::split(&file);
    let trailer = trailer.unwrap();
    assert_eq!((content, trailer.source), (&file[..2], Some(&b"nop"[..])));
    assert_eq!(trailer.globals, [(&b"cash"[..], 9)]);
}

#[test]
fn bad_input_gives_its_offset_and_likely_cause() {
    let error = |bytes: &[u8], game| {
        scmc_scm::disassemble(bytes, None, &dialect(game))
            .unwrap_err()
            .to_string()
    };
    assert_eq!(
        error(&unhex("01 00 04 00 FF 7E"), "vc"),
        "at offset 4 (0x4): Vice City has no opcode 7EFF; it may be a plugin's, whose table --commands can load"
    );
    let built = project(dialect("sa"), "SCRIPT_NAME main", &["WAIT 0"]);
    let file = &built.image().main;
    assert!(error(&file[..file.len() - 8], "sa").ends_with("it is cut short"));
    for other in ["vc", "lcs"] {
        assert!(error(file, other).ends_with("try --game sa"), "{other}");
    }
}

#[test]
fn an_archive_of_another_script_is_refused() {
    let listing = ".listing 1\n.header\n.stream 'SHOP' size 4\n.main\n";
    let main = scmc_scm::assemble("a".as_ref(), listing.into(), &dialect("sa"))
        .0
        .unwrap()
        .main;
    let error = Binary::read(&main, Some(&write_archive(Vec::new())), &dialect("sa")).unwrap_err();
    assert_eq!(
        error.message,
        "script.img does not hold the 4 bytes of the script SHOP"
    );
}

fn any_operand(encoding: Encoding) -> impl Strategy<Value = Operand<'static>> {
    let cell = || {
        prop_oneof![
            (0..6400_u16).prop_map(|it| Cell::Global(it * 4)),
            (0..16_u16).prop_map(Cell::Local)
        ]
    };
    let element = (0..16_u16, any::<u8>()).prop_map(|(slot, length)| Element {
        subscript: Cell::Local(slot),
        length,
        type_code: 0,
    });
    prop_oneof![
        (any::<i32>(), 0..32).prop_map(move |(value, shift)| encoding.int(value >> shift)),
        any::<i16>().prop_map(move |sixteenths| encoding.float(f32::from(sixteenths) / 16.0)),
        (0..2_u8).prop_map(|timer| Operand::Var(Cell::Timer(timer).into())),
        (cell(), prop::option::of(element)).prop_map(|(cell, element)| Operand::Var(Variable {
            element,
            ..cell.into()
        })),
    ]
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn what_is_encoded_is_decoded(
        (game, operands) in prop::sample::select(&GAMES[..]).prop_flat_map(|game| {
            (Just(game), prop::collection::vec(any_operand(Encoding::of(&dialect(game))), 1..12))
        })
    ) {
        let dialect = dialect(game);
        let mut code = dialect.command(dialect.role(Role::StartScript).unwrap()).opcode.to_le_bytes().to_vec();
        for &operand in &operands {
            Encoding::of(&dialect).write(operand, &mut code).unwrap();
        }
        code.push(0);
        let instruction = Decoder::new(&dialect).decode(&code, 0).unwrap();
        prop_assert_eq!((instruction.operands, instruction.end as usize), (operands, code.len()));
    }
}
