use scmc_vm::scm::Refusal;

use crate::bench::*;

const THREE: &str =
    "SHOW 1 | WAIT 0 | PRINT_HELP 'HI' | SHOW 2 | SET_CAR_HEADING 1 0.3 | SET_VAR_INT $2 5 | STOP";

fn mismatches(expect: &str) -> Vec<String> {
    let ran = on("vc")
        .scenario(&format!("expect: {{{expect}}}"))
        .main(THREE);
    ran.mismatches().into_iter().map(String::from).collect()
}

#[test]
fn answers_are_chosen_by_arguments_call_and_frame() {
    let ran = on("vc")
        .scenario(
            "answers:
             - {command: get_char_health, with: [8], results: [80]}
             - {command: GET_CHAR_HEALTH, call: 3, results: [3]}
             - {command: GET_CHAR_HEALTH, frame: 4..5, results: [45]}
             - {command: GET_CHAR_HEALTH, with: [_], call: 7.., results: [7]}
frames: 7",
        )
        .main("GET_CHAR_HEALTH 8 $2 | SHOW $2 | again: | GET_CHAR_HEALTH 1 $2 | SHOW $2 | WAIT 0 | GOTO @again");
    assert_eq!(ran.shown(), [80, 100, 3, 100, 45, 45, 7, 7]);
}

#[test]
fn an_answer_gives_a_condition_floats_and_text() {
    let ran = on("sa")
        .scenario(
            "answers:
             - {command: IS_CHAR_DEAD}
             - {command: GET_CHAR_COORDINATES, results: [1, 2.5]}
             - {command: GET_NAME_OF_VEHICLE_MODEL, results: [TAXI]}",
        )
        .cleo(&format!(
            "NOT IS_CHAR_DEAD 1 | {} | GET_CHAR_COORDINATES 1 0@ 1@ 2@
             GET_NAME_OF_VEHICLE_MODEL 420 4@:s | PRINT_HELP 4@:s | STOP",
            show_flag("")
        ));
    assert_eq!(ran.shown(), [0]);
    assert_eq!(ran.calls[2], "GET_CHAR_COORDINATES 1 1.0 2.5 0.0");
    assert_eq!(ran.calls[4], r#"PRINT_HELP "TAXI""#);
}

#[test]
fn a_quiet_world_loads_things_and_hands_out_handles() {
    let (loaded, pressed) = (show_flag("a"), show_flag("b"));
    let ran = on("vc").main(&format!(
        "HAS_MODEL_LOADED 1 | {loaded} | IS_BUTTON_PRESSED 0 1 | {pressed}
         CREATE_CAR 1 0.0 0.0 0.0 $2 | SHOW $2 | CREATE_CAR 1 0.0 0.0 0.0 $2 | SHOW $2
         GET_PLAYER_CHAR 0 $2 | SHOW $2 | GET_PLAYER_CHAR 0 $2 | SHOW $2
         WAIT 100 | GET_GAME_TIMER $2 | SHOW $2 | STOP"
    ));
    assert_eq!(ran.shown(), [1, 0, 1, 2, 3, 3, 120]);
}

#[test]
fn chance_depends_on_the_seed_and_not_on_where_the_code_is() {
    let run = |seed: u32, padding: &str| {
        let listing = format!(
            "{padding} again: | GENERATE_RANDOM_INT_IN_RANGE 5 8 $2 | SHOW $2
             IS_BUTTON_PRESSED 0 1 | {} | WAIT 0 | GOTO @again",
            show_flag("")
        );
        on("vc")
            .scenario(&format!("{{world: busy, seed: {seed}}}"))
            .main(&listing)
            .shown()
    };
    let mut seen = run(1, "");
    assert_eq!(seen, run(1, "NOP |"));
    assert_ne!(seen, run(2, ""));
    seen.sort_unstable();
    seen.dedup();
    assert_eq!(seen, [0, 1, 5, 6, 7]);
}

#[test]
fn variables_are_the_first_script_s_even_inside_a_function() {
    let ran = on("sa")
        .scenario(
            "variables: {0@: 4, $9: 2}
events: [{frame: 2, variables: {1@: 6}}]
frames: 4
expect: {variables: {0@: 4, 1@: 6}}",
        )
        .cleo(
            "SHOW $9 | CLEO_CALL @f 0 END | SHOW 1@ | CLEO_CALL @g 0 END
               f: | WAIT 0 | SHOW 1@ | CLEO_RETURN 0 END | g: | WAIT 1000",
        );
    assert_eq!((ran.shown(), ran.mismatches()), (vec![2, 0, 6], vec![]));
}

#[test]
fn expectations_that_hold_pass() {
    for expect in [
        "trace: [SET_TIME_OF_DAY 1 0, 2 SET_TIME_OF_DAY _ 0]",
        r#"includes: ['1..2 PRINT_HELP "H\x49"', SET_CAR_HEADING 0x1 0.300001]"#,
        "never: [SET_TIME_OF_DAY 3, 1 PRINT_HELP HI]",
        "variables: {$2: 5}, ends: true",
    ] {
        assert_eq!(mismatches(expect), [""; 0], "{expect}");
    }
}

#[test]
fn each_expectation_can_fail() {
    for (expect, words) in [
        (
            "trace: [SET_TIME_OF_DAY 2]",
            "frame 1 has `SET_TIME_OF_DAY 1 0`",
        ),
        ("trace: [SET_TIME_OF_DAY 1]", "the trace to end"),
        ("trace: []", "the trace to end"),
        ("trace: [PRINT_HELP, PRINT_HELP]", "ended without it"),
        (
            "includes: [SET_TIME_OF_DAY 2, SET_TIME_OF_DAY 1]",
            "`SET_TIME_OF_DAY 1`",
        ),
        ("includes: [SET_CAR_HEADING 1 0.31]", "ended without it"),
        ("never: [PRINT_HELP]", "expected no"),
        ("variables: {$2: 6}", "but it is 5"),
        ("memory: {0x500000: 1}", "found [00, 00, 00, 00]"),
        ("ends: false", "all have ended"),
        ("fault: no-wait", "there was none"),
    ] {
        let found = mismatches(expect);
        assert!(
            found.len() == 1 && found[0].contains(words),
            "{expect}: {found:?}"
        );
    }
}

#[test]
fn only_the_expected_fault_is_excused() {
    let fault = |kind: &str| {
        on("vc")
            .scenario(&format!("expect: {{fault: {kind}}}"))
            .main("RETURN")
            .outcome
            .fault
    };
    assert_eq!(fault("stack-underflow"), None);
    assert!(fault("no-wait").is_some());
}

#[test]
fn a_bad_scenario_is_refused_at_its_line() {
    for (yaml, words) in [
        ("version: 2", "reads only 1"),
        ("frame: 3", "unknown field"),
        ("frames: 0", "from 1 to"),
        ("answers: [{command: NO_SUCH}]", "no command NO_SUCH"),
        ("answers: [{command: WAIT}]", "not traced"),
        (
            "answers: [{command: PRINT_HELP, condition: true}]",
            "not a condition",
        ),
        (
            "answers: [{command: GET_GAME_TIMER, results: [1, 2]}]",
            "has 1, not 2",
        ),
        (
            "answers: [{command: GET_GAME_TIMER, results: [1.5]}]",
            "an integer",
        ),
        ("answers: [{command: GET_GAME_TIMER, call: 5..2}]", "range"),
        ("answers: [{results: [1]}]", "either"),
        ("variables: {$2: 99999999999}", "32 bits"),
        ("variables: {99@: 1}", "out of range"),
        ("events: [{frame: 1, mission: 4}]", "no mission 4"),
        ("memory: {0x10: 1}", "not an address"),
        ("expect: {never: ['PRINT_HELP \"HI']}", "closing quote"),
        ("expect: {trace: [NO_SUCH 1]}", "no command"),
    ] {
        let bench = on("vc").scenario(&format!("# A comment.\n{yaml}"));
        let Err(Refusal::Scenario(error)) = bench.try_run(&bench.assemble(".main | STOP")) else {
            panic!("{yaml} is accepted");
        };
        assert!(
            error.message.contains(words) && error.line == Some(2),
            "{yaml}: {error:?}"
        );
    }
}
