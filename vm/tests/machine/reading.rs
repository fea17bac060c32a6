//! Operands that a game or its CLEO cannot read, and what each CLEO leaves undone.

use scmc_vm::FaultKind::*;

use crate::bench::{on, show_flag};

#[test]
fn a_key_is_eight_bytes_before_san_andreas() {
    for game in ["gta3", "vc"] {
        for key in ["\"KEY\"", "0@"] {
            let ran = on(game).main(&format!("PRINT_HELP {key} | STOP"));
            ran.faults(BadArgument, "up to 7 characters");
        }
        let ran = on(game).main("PRINT_HELP 'KEY' | STOP");
        assert_eq!(ran.calls().len(), 1);
    }
}

#[test]
fn only_cleo_5_lets_the_game_read_text_through_an_address() {
    let listing = "ALLOCATE_MEMORY 8 0@ | STRING_FORMAT 0@ \"KEY\" END | PRINT_HELP 0@ | STOP";
    assert_eq!(on("sa/5").main(listing).calls(), ["PRINT_HELP \"KEY\""]);
    on("sa/4").main(listing).faults(BadArgument, "address");
}

#[test]
fn text_is_no_value_for_a_new_script() {
    for game in ["vc", "sa"] {
        let ran = on(game).main("START_NEW_SCRIPT @a \"AB\" END | a: | STOP");
        ran.faults(BadArgument, "reads a number");
    }
}

#[test]
fn an_onscreen_timer_takes_only_a_global() {
    for game in ["gta3", "vc", "sa", "lcs", "vcs"] {
        let ran = on(game).main("CLEAR_ONSCREEN_TIMER 1@ | STOP");
        ran.faults(BadArgument, "global");
        let ran = on(game).main("CLEAR_ONSCREEN_TIMER $3 | STOP");
        assert_eq!(ran.calls().len(), 1);
    }
}

#[test]
fn cleo_2_reads_a_scripts_name_as_eight_bytes_and_says_whether_it_found_it() {
    let find = |name: &str| {
        let flag = show_flag("");
        on("vc").main(&format!(
            "SCRIPT_NAME 'ME' | GET_SCRIPT_STRUCT_NAMED {name} 0@ | {flag} | STOP"
        ))
    };
    assert_eq!(find("'ME'").shown(), [1]);
    assert_eq!(find("'YOU'").shown(), [0]);
    find("\"ME\"").faults(BadArgument, "up to 7 characters");
}

#[test]
fn a_function_finds_its_callers_locals_where_cleo_does_not_clear_them() {
    let listing =
        "SET_LVAR_INT 0@ 7 | CLEO_CALL @f 0 END | STOP | f: | SHOW 0@ | CLEO_RETURN 0 END";
    for (target, extension, found) in [
        ("vc", "cs", 0),
        ("sa/4", "cs", 0),
        ("sa/5", "cs", 0),
        ("sa/4", "cm", 7),
        ("sa/5", "cm", 7),
        ("sa/5", "cs3", 7),
    ] {
        let ran = on(target).extension(extension).cleo(listing);
        assert_eq!(ran.shown(), [found], "{target} {extension}");
    }
    for (target, found) in [("vc", 0), ("sa/4", 7), ("sa/5", 0)] {
        assert_eq!(on(target).main(listing).shown(), [found], "{target}");
    }
}

#[test]
fn cleo_4_knows_fewer_forms_of_text() {
    for listing in [
        "CLEO_CALL @f 0 0@:s END | STOP | f: | CLEO_RETURN 1 \"HI\" END",
        "GET_VAR_POINTER 4@ 9@ | CLEO_CALL @f 1 9@ 0@:s END | STOP | f: | CLEO_RETURN 1 0@ END",
        "CLEO_CALL @f 1 0@[9@,2,s]:s END | STOP | f: | CLEO_RETURN 0 END",
        "CALL_FUNCTION 0x401000 1 1 0@[9@,2,s]:s END | STOP",
        "CALL_FUNCTION_RETURN 0x401000 0 0 0@:s END | STOP",
    ] {
        on("sa/4")
            .main(listing)
            .faults(BadArgument, "before CLEO 5");
        assert_eq!(on("sa/5").main(listing).outcome.fault, None, "{listing}");
    }
}

#[test]
fn a_foreign_call_copies_five_texts() {
    let call = |count: usize| {
        let texts = "\"a\" ".repeat(count);
        format!("CALL_FUNCTION 0x401000 {count} {count} {texts} END | STOP")
    };
    for target in ["sa/4", "sa/5"] {
        assert_eq!(on(target).main(&call(5)).calls().len(), 1);
        on(target).main(&call(6)).faults(BadArgument, "5 texts");
    }
    assert_eq!(on("vc").main(&call(6)).calls().len(), 1);
}

#[test]
fn a_call_returns_32_values() {
    let call = |count: usize| {
        let targets = "0@ ".repeat(count);
        format!("CALL 0:raw {count}:raw 1:raw @f {targets} | SHOW 1 | STOP | f: | RETURN")
    };
    assert_eq!(on("lcs").main(&call(32)).shown(), [1]);
    on("lcs").main(&call(33)).faults(BadInstruction, "32");
}

#[test]
fn the_portable_cleo_takes_the_older_games_label_in_stories_too() {
    let bench = on("lcs");
    let mut image = bench.assemble(".main | NOP | GOTO @a | SHOW 1 | a: | SHOW 2 | STOP");
    assert_eq!(image.main[2..5], [2, 0, 6]);
    image.main[4] = 1;
    assert_eq!(bench.try_run(&image).unwrap().shown(), [2]);
}

#[test]
fn the_portable_cleo_translates_only_plain_jumps() {
    for game in ["vc-mobile", "sa-mobile", "lcs", "vcs"] {
        on(game).cleo("GOTO 0@").faults(BadJump, "plain label");
    }
    let table = format!("SWITCH_START 0@ 1 0 @a {} | a: | STOP", "0 @a ".repeat(7));
    on("sa-mobile").cleo(&table).faults(BadJump, "switch");
    assert_eq!(on("sa-mobile").main(&table).outcome.fault, None);

    let listing = "GOSUB @a | STOP | a: | RETURN_TRUE";
    assert_eq!(on("lcs").cleo(listing).outcome.warnings.len(), 1);
    assert_eq!(on("lcs").main(listing).outcome.warnings, []);
}

#[test]
fn the_stories_games_need_their_missions_in_order() {
    let listing = |order: [u8; 3]| {
        let missions = order.map(|it| format!(".mission {it} | SHOW {it} | STOP"));
        let start = "LOAD_AND_LAUNCH_MISSION_INTERNAL 0 | STOP";
        format!("{start} | {}", missions.join(" | "))
    };
    assert_eq!(on("lcs").main(&listing([0, 1, 2])).shown(), [0]);
    assert_eq!(on("vc").main(&listing([0, 2, 1])).shown(), [0]);
    let ran = on("lcs").main(&listing([0, 2, 1]));
    ran.faults(BadScript, "has room for");
}

#[test]
fn death_inside_a_function_goes_wrong_on_every_cleo() {
    let listing = "GOSUB @body | STOP | body: | CLEO_CALL @f 0 END | RETURN | f: | WAIT 5000 | CLEO_RETURN 0 END";
    let run = |target: &str| {
        let bench = on(target).scenario("events: [{frame: 5, death-or-arrest: true}]");
        bench.extension("cm").cleo(listing)
    };
    let warnings = run("sa/4").outcome.warnings;
    assert!(warnings[0].message.contains("function's locals"));
    run("sa/5").faults(StackUnderflow, "no GOSUB");
}
