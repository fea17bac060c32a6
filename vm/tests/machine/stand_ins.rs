//! What the machine does in place of the game and of CLEO's plugins.

use scmc_vm::FaultKind::{BadAddress, DivisionByZero};
use scmc_vm::read_fxt;

use crate::bench::{Ran, on, show_flag};

const THROUGH_POINTER: &str = "ADD_VAL_TO_INT_LVAR 0@ 48 | WRITE_MEMORY 0@ 4 7 0";

#[test]
fn each_unknown_pointer_has_memory_of_its_own() {
    let ran = on("sa").cleo(
        "READ_MEMORY 0x500000 4 0 0@ | CALL_FUNCTION_RETURN 0x500010 0 0 1@ END
         WRITE_MEMORY_WITH_OFFSET 0@ 48 4 7 | WRITE_MEMORY_WITH_OFFSET 1@ 48 4 8
         READ_MEMORY 0x500000 4 0 2@ | READ_MEMORY_WITH_OFFSET 2@ 48 4 3@ | SHOW 3@ | SHOW 2@ | STOP",
    );
    assert_eq!(ran.shown(), [7, 0]);
}

#[test]
fn a_guess_is_followed_through_calls_and_memory() {
    let ran = on("sa").cleo(&format!(
        "READ_MEMORY 0x500000 4 0 5@ | CLEO_CALL @same 1 5@ 6@ END | ALLOCATE_MEMORY 4 1@
         WRITE_MEMORY 1@ 4 6@ 0 | READ_MEMORY 1@ 4 0 0@ | {THROUGH_POINTER}
         WRITE_MEMORY 5@ 4 0 0 | SHOW 1 | STOP | same: | CLEO_RETURN 1 0@ END"
    ));
    assert_eq!(ran.shown(), [1]);
}

#[test]
fn a_null_of_the_script_or_the_scenario_is_still_a_fault() {
    let guess = "READ_MEMORY 0x500000 4 0 0@";
    for start in [
        "NOP".to_owned(),
        format!("{guess} | SET_LVAR_INT 0@ 0"),
        format!("{guess} | CLEO_CALL @callee 0 END | STOP | callee:"),
        format!("WRITE_MEMORY 0x500000 4 0 0 | {guess}"),
        "GET_CHAR_TASK_POINTER_BY_ID 1 2 0@".to_owned(),
    ] {
        let ran = on("sa").cleo(&format!("{start} | {THROUGH_POINTER}"));
        ran.faults(BadAddress, "0x30 is null");
    }
    let listing = format!("{guess} | {THROUGH_POINTER} | STOP");
    let given = on("sa").scenario("memory: {0x500000: 0}").cleo(&listing);
    given.faults(BadAddress, "0x30 is null");
    let expected = on("sa").scenario("expect: {fault: bad-address}");
    assert_eq!(expected.cleo(&listing).mismatches(), [""; 0]);
}

#[test]
fn only_an_unknown_divisor_may_be_zero() {
    let divide = |operands: &str| {
        on("sa").cleo(&format!(
            "READ_MEMORY 0x500000 4 0 0@ | DIV_INT_LVAR_BY_INT_LVAR {operands} | SHOW 1@ | STOP"
        ))
    };
    assert_eq!(divide("1@ 0@").shown(), [0]);
    divide("0@ 1@").faults(DivisionByZero, "divided by 0");
}

#[test]
fn a_busy_world_fills_the_pointers_that_it_knows() {
    let listing = "READ_MEMORY 0xB74490 4 0 0@ | SHOW 0@ | GET_PED_POINTER 1 1@
        READ_MEMORY_WITH_OFFSET 1@ 0x14 4 0@ | SHOW 0@ | READ_MEMORY 0xB7CE50 4 0 0@ | SHOW 0@ | STOP";
    let busy = on("sa").scenario("world: busy").cleo(listing);
    assert_eq!(busy.shown(), [0x7000_0000, 0x7001_0000, 0]);
    assert_eq!(on("sa").cleo(listing).shown(), [0, 0, 0]);
}

#[test]
fn true_always_holds() {
    let ran = on("sa").cleo(&format!("TRUE | {} | STOP", show_flag("a")));
    assert_eq!(ran.shown(), [1]);
}

fn timer_after(game: &str, start: &str) -> Vec<i32> {
    let listing = format!("SET_VAR_INT $2 100 | {start} | WAIT 60 | SHOW $2 | WAIT 200 | SHOW $2");
    on(game).main(&format!("{listing} | STOP")).shown()
}

#[test]
fn a_timer_on_the_screen_counts() {
    assert_eq!(timer_after("gta3", "DISPLAY_ONSCREEN_TIMER $2"), [40, 0]);
    for game in ["vc", "sa", "lcs", "vcs"] {
        let down = "DISPLAY_ONSCREEN_TIMER $2 1";
        assert_eq!(timer_after(game, down), [40, 0]);
        assert_eq!(timer_after(game, "DISPLAY_ONSCREEN_TIMER $2 0"), [160, 360]);
        for stop in ["CLEAR_ONSCREEN_TIMER $2", "FREEZE_ONSCREEN_TIMER 1"] {
            assert_eq!(timer_after(game, &format!("{down} | {stop}")), [100, 100]);
        }
    }
}

fn encodings(text: &str) -> [Vec<u8>; 6] {
    let marked = format!("\u{FEFF}{text}");
    let wide =
        |text: &str, bytes: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(bytes).collect();
    [
        text.replace('\n', "\r\n").into(),
        text.replace('\n', "\r").into(),
        wide(text, u16::to_le_bytes),
        wide(&marked, u16::to_le_bytes),
        wide(&marked, u16::to_be_bytes),
        marked.into(),
    ]
}

#[test]
fn an_fxt_file_is_read_in_any_encoding() {
    for bytes in encodings("HI Olá there\n# NO comment\n\nBYE\tbye\n") {
        let entries = read_fxt(&bytes);
        let found: Vec<_> = (entries.iter().map(|it| (it.line, &*it.key, &*it.text))).collect();
        assert_eq!(
            found,
            [(1, &b"HI"[..], "Olá there".as_bytes()), (4, b"BYE", b"bye")]
        );
    }
    assert_eq!(read_fxt(b"HI Ol\xE1\x1A")[0].text, b"Ol\xE1");
}

#[test]
fn the_texts_of_cleos_folder_need_no_loading() {
    let bench = on("sa").file("cleo/CLEO_TEXT/a.fxt", "A one");
    let ran = bench.cleo("GET_TEXT_LABEL_STRING 'A' 0@ | PRINT_HELP_STRING 0@ | STOP");
    assert_eq!(ran.calls(), [r#"PRINT_HELP_STRING "one""#]);
}

const INI: &str = "[Main]\n; Key=1\n Key = 117 ; F6\nkey=2\nmask=0x10\nspeed=1.5\nname=\"a b\"\n";

fn with_ini(target: &str, bytes: Vec<u8>, listing: &str) -> Ran {
    let listing = listing.replace("MAIN", r#""cleo\\A.INI" "main""#);
    (on(target).file("a.ini", bytes)).cleo(&format!("{listing} | STOP"))
}

fn last_words(ran: &Ran) -> Vec<&str> {
    let calls = ran.calls().iter();
    calls
        .filter_map(|it| Some(it.split_once(r#""main" "#)?.1))
        .collect()
}

#[test]
fn an_ini_file_is_read_in_any_encoding() {
    let listing = r#"READ_INT_FROM_INI_FILE MAIN "KEY" 0@ | READ_INT_FROM_INI_FILE MAIN "mask" 0@
        READ_FLOAT_FROM_INI_FILE MAIN "speed" 0@
        ALLOCATE_MEMORY 8 1@ | READ_STRING_FROM_INI_FILE MAIN "name" 1@"#;
    for bytes in encodings(INI) {
        assert_eq!(
            last_words(&with_ini("sa", bytes, listing)),
            [
                r#""KEY" 117"#,
                r#""mask" 16"#,
                r#""speed" 1.5"#,
                r#""name" "a b""#
            ]
        );
    }
    let overrun = r#"ALLOCATE_MEMORY 2 1@ | READ_STRING_FROM_INI_FILE MAIN "name" 1@"#;
    with_ini("sa", INI.into(), overrun).faults(BadAddress, "not within");
}

#[test]
fn a_missing_key_does_what_each_cleo_does() {
    let listing = format!(
        r#"SET_LVAR_INT 0@ 5 | READ_INT_FROM_INI_FILE MAIN "none" 0@ | {} | SHOW 0@"#,
        show_flag("a")
    );
    assert_eq!(with_ini("sa", INI.into(), &listing).shown(), [0, 5]);
    assert_eq!(
        with_ini("sa/4", INI.into(), &listing).shown(),
        [0, i32::MIN]
    );
}

#[test]
fn what_is_written_to_an_ini_file_is_read_back() {
    let read = r#"SET_LVAR_INT 0@ 0 | READ_INT_FROM_INI_FILE MAIN "key" 0@ | SHOW 0@"#;
    let listing = format!(
        r#"WRITE_INT_TO_INI_FILE 9 MAIN "Key" | {read} | DELETE_KEY_FROM_INI_FILE MAIN "key" | {read}
        WRITE_STRING_TO_INI_FILE "3" MAIN "key" | {read} | DELETE_SECTION_FROM_INI_FILE MAIN | {read}"#
    );
    assert_eq!(with_ini("sa", INI.into(), &listing).shown(), [9, 0, 3, 0]);
}
