use scmc_vm::FaultKind::*;

use crate::bench::*;

const STORIES: [&str; 2] = ["lcs", "vcs"];
const CLEOS: [&str; 4] = ["gta3", "vc", "sa/4", "sa/5"];

#[test]
fn the_gosub_stack_has_each_game_s_depth() {
    for (game, depth) in GAMES.into_iter().zip([6, 6, 8, 16, 16]) {
        let ran = on(game).main("again: | GOSUB @again");
        ran.faults(StackOverflow, "return addresses");
        assert_eq!(ran.outcome.fault.unwrap().callers.len(), depth);
        on(game).main("RETURN").faults(StackUnderflow, "no GOSUB");
    }
}

#[test]
fn return_true_returns_only_in_the_stories() {
    let listing = "GOSUB @a | STOP | a: | RETURN_TRUE | SHOW 1 | RETURN";
    for (game, shown) in [("gta3", 1), ("sa", 1), ("lcs", 0), ("vcs", 0)] {
        assert_eq!(on(game).main(listing).shown().len(), shown);
    }
}

#[test]
fn a_call_shifts_the_frame_and_does_not_clear_it() {
    for game in STORIES {
        let ran = on(game).main(
            "SET_VAR_INT 0@ 5 | SET_VAR_INT 4@ 9 | CALL 1:raw 1:raw 2:raw @f 0@ 1@ | SHOW 0@ | SHOW 1@ | STOP
             f: | SHOW 2@ | SET_VAR_INT_TO_VAR_INT 1@ 0@ | ADD_VAL_TO_INT_VAR 1@ 1 | SET_VAR_INT 0@ 0 | RETURN",
        );
        assert_eq!(ran.shown(), [9, 5, 6]);
    }
}

#[test]
fn only_callnot_negates_a_call() {
    for (call, expected) in [("CALL", 1), ("NOT CALL", 1), ("CALLNOT", 0)] {
        for game in STORIES {
            let listing = format!(
                "{call} 0:raw 0:raw 0:raw @f | {} | STOP | f: | RETURN_TRUE",
                show_flag("")
            );
            assert_eq!(on(game).main(&listing).shown(), [expected]);
        }
    }
}

#[test]
fn a_call_shares_the_caller_s_list() {
    let flag = show_flag("");
    for game in STORIES {
        // The callee's own test uses up the list, so the false condition is forgotten.
        let ran = on(game).main(&format!(
            "ANDOR 2 | {FALSE} | CALL 0:raw 0:raw 0:raw @f | {flag} | STOP | f: | {TRUE} | RETURN_TRUE"
        ));
        assert_eq!(ran.shown(), [1]);
        // CALLNOT inverts the whole list.
        let ran = on(game).main(&format!(
            "ANDOR 2 | {FALSE} | CALLNOT 0:raw 0:raw 0:raw @f | {flag} | STOP | f: | RETURN_TRUE"
        ));
        assert_eq!(ran.shown(), [1]);
    }
}

#[test]
fn a_call_has_limits() {
    let deep = "CALL 0:raw 0:raw 90:raw @f | f: | SHOW 13@ | SHOW 14@";
    on("lcs").main(deep).faults(StackOverflow, "104 cells");
    let long = format!(
        "CALL 51:raw 0:raw 0:raw @f {} | f: | RETURN",
        "100000 ".repeat(51)
    );
    on("vcs").main(&long).faults(BadInstruction, "255 bytes");
    on("lcs")
        .cleo("CALL 0:raw 0:raw 0:raw @f | f: | RETURN")
        .faults(BadInstruction, "CLEO script");
}

#[test]
fn a_cleo_call_has_fresh_locals_and_shared_timers() {
    for target in CLEOS {
        let ran = on(target).cleo(
            "SET_LVAR_INT 0@ 3 | SET_LVAR_INT 1@ 4 | CLEO_CALL @f 1 1@ 2@ END | SHOW 0@ | SHOW 2@ | SHOW TIMERA | STOP
             f: | SHOW 1@ | SET_LVAR_INT TIMERA 8 | ADD_VAL_TO_INT_LVAR 0@ 1 | CLEO_RETURN 1 0@ END",
        );
        assert_eq!(ran.shown(), [0, 3, 5, 8]);
        on(target)
            .cleo("f: | CLEO_CALL @f 0 END")
            .faults(StackOverflow, "1024 calls");
        on(target)
            .cleo("CLEO_RETURN 0 END")
            .faults(StackUnderflow, "no call");
    }
}

#[test]
fn cleo_2_shares_the_condition_and_ignores_not() {
    let flag = show_flag("");
    let callee = format!("f: | ANDOR 0 | {TRUE} | CLEO_RETURN 0 END");
    for (target, expected) in CLEOS.into_iter().zip([1, 1, 0, 0]) {
        let in_list = format!("ANDOR 1 | {FALSE} | CLEO_CALL @f 0 END | {flag} | STOP | {callee}");
        assert_eq!(on(target).cleo(&in_list).shown(), [expected], "{target}");
        let negated = format!("NOT CLEO_CALL @f 0 END | {flag} | STOP | {callee}");
        assert_eq!(on(target).cleo(&negated).shown(), [expected], "{target}");
    }
}

#[test]
fn only_cleo_5_gives_a_call_its_own_gosub_stack() {
    // The function returns from inside a GOSUB. Where the stack is shared, that entry stays on it.
    let listing = "GOSUB @a | SHOW 1 | STOP | a: | CLEO_CALL @f 0 END | RETURN
                   f: | GOSUB @b | SHOW 2 | STOP | b: | CLEO_RETURN 0 END";
    for (target, expected) in CLEOS.into_iter().zip([2, 2, 2, 1]) {
        assert_eq!(on(target).cleo(listing).shown(), [expected], "{target}");
    }
}

#[test]
fn each_cleo_has_its_own_tolerance_of_a_wrong_count() {
    let too_few = "CLEO_CALL @f 0 0@ END | STOP | f: | CLEO_RETURN 0 END";
    let too_many = "CLEO_CALL @f 0 END | STOP | f: | CLEO_RETURN 1 7 END";
    for (bench, tolerated) in [
        (on("vc"), [false, false]),
        (on("sa/4"), [true, false]),
        (on("sa/5"), [false, false]),
        (on("sa/5").extension("cs4"), [true, true]),
    ] {
        let faults = [too_few, too_many].map(|it| bench.cleo(it).outcome.fault.map(|it| it.kind));
        assert_eq!(faults, tolerated.map(|it| (!it).then_some(UnbalancedCall)));
    }
}

#[test]
fn cleo_5_s_returns_set_the_condition_and_may_skip_the_results() {
    for (exit, expected) in [
        ("CLEO_RETURN_WITH 1 7 END", [1, 7]),
        ("CLEO_RETURN_WITH 0 7 END", [0, 7]),
        ("CLEO_RETURN_FAIL END", [0, 3]),
        ("RETURN", [0, 3]),
        ("CLEO_RETURN 1 7 END", [1, 7]),
    ] {
        let listing = format!(
            "SET_LVAR_INT 0@ 3 | CLEO_CALL @f 0 0@ END | {} | SHOW 0@ | STOP | f: | {TRUE} | {exit}",
            show_flag("")
        );
        assert_eq!(on("sa").cleo(&listing).shown(), expected, "{exit}");
    }
    let legacy = on("sa")
        .extension("cs4")
        .cleo("CLEO_CALL @f 0 END | f: | RETURN");
    legacy.faults(StackUnderflow, "no GOSUB");
}

#[test]
fn gosub_and_return_if_false_follow_the_flag() {
    let ran = on("sa").cleo(&format!(
        "{TRUE} | GOSUB_IF_FALSE @a | {FALSE} | GOSUB_IF_FALSE @a | STOP
         a: | {TRUE} | RETURN_IF_FALSE | SHOW 1 | {FALSE} | RETURN_IF_FALSE | SHOW 2 | RETURN"
    ));
    assert_eq!(ran.shown(), [1]);
}

#[test]
fn text_is_passed_as_a_pointer_and_returned_as_a_copy() {
    let ran = on("sa").cleo(
        r#"CLEO_CALL @f 2 "hello" 5 0@:v END | PRINT_HELP_STRING 0@:v | STOP
           f: | GET_CLEO_ARG_COUNT 2@ | SHOW 2@ | CLEO_RETURN 1 0@ END"#,
    );
    assert_eq!(
        ran.calls(),
        ["SET_TIME_OF_DAY 2 0", r#"PRINT_HELP_STRING "hello""#]
    );
    let ran = on("vc")
        .cleo("CLEO_CALL @f 1 'HI' END | STOP | f: | PRINT_HELP_STRING 0@ | CLEO_RETURN 0 END");
    assert_eq!(ran.calls()[0], r#"PRINT_HELP_STRING "HI""#);
}

#[test]
fn a_module_s_labels_count_from_the_module() {
    let module = ".export 'double' @f 01 -> 01 | .main | f: | GOTO @on | on: | INT_MUL 0@ 2 0@ | CLEO_RETURN 1 0@ END";
    let bench = on("sa").file("lib.s", on("sa").assemble(module).main);
    let call = |name: &str| {
        bench.cleo(&format!(
            r#"CLEO_CALL "{name}" 1 4 0@ END | GOTO @on | on: | SHOW 0@ | STOP"#
        ))
    };
    assert_eq!(call("Double@./lib.s").shown(), [8]);
    call("half@lib.s").faults(BadScript, "does not export");
    call("double@other.s").faults(BadScript, "not part of this run");
}

#[test]
fn the_call_stack_mixes_gosubs_and_functions_in_order() {
    for target in CLEOS {
        let ran = on(target)
            .cleo("GOSUB @a | a: | CLEO_CALL @f 0 END | f: | GOSUB @b | b: | INT_DIV 1 0 0@");
        let callers = ran.outcome.fault.unwrap().callers;
        assert_eq!(
            callers
                .iter()
                .map(|it| it.location.offset)
                .collect::<Vec<_>>(),
            [19, 9, 2]
        );
    }
}
