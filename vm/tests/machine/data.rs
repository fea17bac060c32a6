use scmc_vm::FaultKind::*;

use crate::bench::*;

#[test]
fn integers_truncate_and_wrap() {
    for game in GAMES {
        let ran = on(game).main(
            "SET_VAR_INT $2 -7 | DIV_INT_VAR_BY_VAL $2 2 | SHOW $2 | ABS_VAR_INT $2 | SHOW $2
             ADD_VAL_TO_INT_VAR $2 2147483647 | SHOW $2
             SET_VAR_FLOAT $3 -2.75 | CSET_VAR_INT_TO_VAR_FLOAT $2 $3 | SHOW $2 | STOP",
        );
        assert_eq!(ran.shown(), [-3, 3, i32::MIN + 2, -2]);
        on(game)
            .main("DIV_INT_VAR_BY_VAL $2 0")
            .faults(DivisionByZero, "zero");
    }
    on("sa").cleo("MOD 1 0 0@").faults(DivisionByZero, "zero");
}

#[test]
fn a_cell_has_no_type() {
    let ran = on("vc").main("SET_VAR_FLOAT $2 1 | SHOW $2 | SET_VAR_INT $2 1.0 | SHOW $2 | STOP");
    assert_eq!(ran.shown(), [1, 0x3F80_0000]);
}

#[test]
fn gta_iii_s_literals_are_sixteenths_and_its_variables_are_not() {
    let ran = on("gta3").main(
        ".bytes 05 00 02 08 00 06 01 00 | SET_CAR_HEADING 1 $2
         DIV_FLOAT_VAR_BY_VAL $2 4.0 | SET_CAR_HEADING 1 $2 | STOP",
    );
    assert_eq!(
        ran.calls(),
        ["SET_CAR_HEADING 1 0.0625", "SET_CAR_HEADING 1 0.015625"]
    );
}

#[test]
fn a_timed_step_is_a_fiftieth_of_a_second_and_at_most_three() {
    for (time, sum) in [(20, "2.0"), (40, "4.0"), (500, "6.0")] {
        let ran = on("vcs")
            .scenario(&format!("frame-time: {time}"))
            .main("ADD_TIMED_VAL_TO_FLOAT_VAR $2 2.0 | SET_CAR_HEADING 1 $2 | STOP");
        assert_eq!(ran.calls(), [format!("SET_CAR_HEADING 1 {sum}")]);
    }
}

#[test]
fn each_game_counts_its_lists_in_its_own_way() {
    for game in GAMES {
        let two = if game.ends_with("cs") { 2 } else { 1 };
        for (code, conditions, expected) in [
            (two, format!("{FALSE} | {TRUE}"), 0),
            (two, format!("NOT {FALSE} | {TRUE}"), 1),
            (two + 20, format!("{TRUE} | {FALSE}"), 1),
            // The third is past the list, and replaces the flag.
            (two, format!("{FALSE} | {FALSE} | {TRUE}"), 1),
        ] {
            let ran = on(game).main(&format!(
                "ANDOR {code} | {conditions} | {} | STOP",
                show_flag("")
            ));
            assert_eq!(ran.shown(), [expected], "{game} {code} {conditions}");
        }
        on(game).main("ANDOR 9").faults(BadArgument, "ANDOR 9");
    }
}

#[test]
fn a_list_of_nine_is_ignored_with_a_warning() {
    let ran = on("sa").main(&format!("ANDOR 28 | {TRUE} | {} | STOP", show_flag("")));
    assert_eq!((ran.shown(), ran.outcome.warnings.len()), (vec![0], 1));
}

#[test]
fn a_list_has_no_short_circuit() {
    let ran = on("vc").main(&format!("ANDOR 1 | {FALSE} | IS_CHAR_DEAD 4 | STOP"));
    assert_eq!(ran.calls(), ["IS_CHAR_DEAD 4"]);
}

#[test]
fn a_switch_goes_on_in_the_next_instruction() {
    let spare = "-1 @other ".repeat(8);
    let listing = |value: i32, last: i32| {
        format!(
            "SET_VAR_INT $2 {value} | SWITCH_START $2 8 1 @other 1 @one 2 @one 3 @one 4 @one 5 @one 6 @one 7 @one
             SWITCH_CONTINUED {last} @two {spare}
             one: | SHOW 1 | STOP | two: | SHOW 2 | STOP | other: | SHOW 3 | STOP"
        )
    };
    for (value, expected) in [(4, 1), (20, 2), (9, 3)] {
        assert_eq!(on("sa").main(&listing(value, 20)).shown(), [expected]);
    }
    on("sa").main(&listing(1, 0)).faults(BadArgument, "ascend");
}

#[test]
fn a_subscript_is_checked_against_the_length() {
    for game in ["sa", "lcs", "vcs"] {
        let listing = |index: i32| {
            format!("SET_VAR_INT 0@ {index} | SET_VAR_INT $4[0@,3] 7 | SHOW $6 | STOP")
        };
        assert_eq!(on(game).main(&listing(2)).shown(), [7]);
        on(game)
            .main(&listing(3))
            .faults(IndexOutOfRange, "index 3");
        on(game)
            .main(&listing(-1))
            .faults(IndexOutOfRange, "index -1");
    }
    let idiom = on("sa").main("SET_VAR_INT $9 5 | SET_LVAR_INT 0@ 9 | SHOW $0[0@,1] | STOP");
    assert_eq!(idiom.shown(), [5]);
}

#[test]
fn text_variables_hold_their_characters_in_san_andreas() {
    let ran = on("sa").main(&format!(
        "SET_LVAR_INT 0@ 1 | SET_VAR_TEXT_LABEL $4[0@,2,s]:s 'ABCDEFG' | SHOW $7
         STRING_CAT16 $6:s 'HI' 4@:v | PRINT_HELP_STRING 4@:v
         IS_VAR_TEXT_LABEL_EQUAL_TO_TEXT_LABEL $6:s 'ABCDEFG' | {} | STOP",
        show_flag("")
    ));
    assert_eq!(ran.shown(), [0x47_4645, 1]);
    assert_eq!(ran.calls[1], r#"PRINT_HELP_STRING "ABCDEFGHI""#);
}

#[test]
fn text_variables_hold_an_offset_in_vice_city_stories() {
    let ran = on("vcs").main(&format!(
        "SET_VAR_TEXT_LABEL $2 'HELLO' | SET_VAR_TEXT_LABEL_TO_VAR_TEXT_LABEL 0@ $2 | PRINT_HELP 0@
         IS_VAR_TEXT_LABEL_EQUAL_TO_TEXT_LABEL 0@ 'HELLO' | {} | SHOW 0@ | STOP",
        show_flag("")
    ));
    assert_eq!(ran.calls[0], r#"PRINT_HELP "HELLO""#);
    // The header, then the opcode, the global and the type byte.
    assert_eq!(ran.shown(), [1, 164 + 5]);
}

#[test]
fn bits_and_mathematics() {
    let ran = on("sa").cleo(
        "SET_LOCAL_VAR_BIT_CONST 0@ 7 | TOGGLE_BIT 0@ 0 1 | SHOW 0@ | SIGN_EXTEND 0@ 1 | SHOW 0@
         BIT_SHR 0@ 1 0@ | SHOW 0@ | BIT_NOT 0@ 1@ | SHOW 1@
         POW 2.0 5.0 2@ | SET_CAR_HEADING 1 2@ | SIN 30.0 2@ | SET_CAR_HEADING 1 2@
         GET_DISTANCE_BETWEEN_COORDS_2D 1.0 1.0 4.0 5.0 2@ | SET_CAR_HEADING 1 2@ | STOP",
    );
    assert_eq!(ran.shown(), [129, -127, -64, 63]);
    assert_eq!(
        ran.calls[4..],
        ["32.0", "0.5", "5.0"].map(|it| format!("SET_CAR_HEADING 1 {it}"))
    );
    on("sa")
        .cleo("2701: SET_BIT 0@ 32")
        .faults(BadArgument, "no bit 32");
}

#[test]
fn cleo_2_s_second_numbers_do_the_same() {
    assert_eq!(
        on("vc")
            .cleo("05F9: BIT_AND 6 3 0@ | SHOW 0@ | 05DC: TERMINATE_THIS_CUSTOM_SCRIPT")
            .shown(),
        [2]
    );
}
