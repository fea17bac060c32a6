//! What generated programs do not reach: GOSUB, recursion, natives, shared cells and refusals.

use crate::{assert_contains, printed, printed_everywhere};

fn gta3script(source: &str) -> String {
    printed_everywhere("main.sc", source, "")
}

fn sanny(source: &str) -> String {
    printed_everywhere("main.txt", source, "")
}

#[test]
fn gosubs_nest_recurse_and_share_their_locals() {
    let source = "{\nLVAR_INT n\nGOSUB down\nGOSUB show\nTERMINATE_THIS_SCRIPT\n\
                  down:\n++n\nIF n < 3\nGOSUB down\nENDIF\nGOSUB show\nn *= 2\nRETURN\n\
                  show:\nPRINT n\nRETURN\n}\n";
    assert_eq!(gta3script(source), "3 6 12 24");
}

#[test]
fn a_gosub_is_a_condition_and_every_one_of_a_list_runs() {
    let source = "VAR_INT n\nIF GOSUB no\nAND GOSUB yes\nPRINT 8\nENDIF\n\
                  IF GOSUB yes\nOR GOSUB no\nPRINT 9\nENDIF\nTERMINATE_THIS_SCRIPT\n\
                  no:\nPRINT 0\nIS_THING_EQUAL_TO_THING n 1\nRETURN\n\
                  yes:\nPRINT 1\nIF n = 0\nENDIF\nRETURN\n";
    assert_eq!(gta3script(source), "0 1 1 0 9");
}

#[test]
fn a_subroutine_serves_the_top_level_and_a_routine() {
    let source = "VAR_INT n\nGOSUB count\nCALL twice 0\nTERMINATE_THIS_SCRIPT\n\
                  count:\n++n\nPRINT n\nRETURN\n\
                  {\ntwice:\nGOSUB count\nGOSUB count\nCALL_RETURN 0\n}\n";
    assert_eq!(gta3script(source), "1 2 3");
}

#[test]
fn a_bare_return_leaves_a_gosub_before_its_function() {
    let source = "f()\nprint 3\nterminate_this_script\nfunction f()\ngosub @sub\nprint 2\nreturn\n\
                  :sub\nprint 1\nreturn\nend\n";
    assert_eq!(sanny(source), "1 2 3");
}

#[test]
fn a_function_with_a_result_has_a_gosub() {
    let source = "int sum = plus_two(5)\nprint sum\nterminate_this_script\n\
                  function plus_two(n: int): int\ngosub @step\ngosub @step\nreturn n\n\
                  :step\nn += 1\nreturn\nend\n";
    assert_eq!(sanny(source), "7");
}

#[test]
fn a_subscript_is_read_after_the_call_that_changes_it() {
    let source = "int $at, $list[2]\n$list[$at] = advance()\nprint $list[0] $list[1]\n\
                  terminate_this_script\nfunction advance(): int\n$at = 1\nreturn 9\nend\n";
    assert_eq!(sanny(source), "0 9");
}

#[test]
fn a_function_ends_the_script_while_its_result_is_awaited() {
    let source = "int n = outer()\nprint 3\nterminate_this_script\n\
                  function outer(): int\nint m = inner()\nprint 2\nreturn m\nend\n\
                  function inner(): int\nprint 1\nterminate_this_script\nend\n";
    assert_eq!(sanny(source), "1");
}

#[test]
fn functions_recurse_and_take_arrays() {
    let source = "int list[2], r\nlist[0] = 2\nlist[1] = 3\nr = sum(...list)\nr = factorial(r)\nprint r\n\
                  terminate_this_script\n\
                  function sum(pair: int[2]): int\nint s\ns = pair[0] + pair[1]\nreturn s\nend\n\
                  function factorial(n: int): int\nif n <= 1\nthen\nreturn 1\nend\n\
                  int m\nm = n - 1\nm = factorial(m)\nm *= n\nreturn m\nend\n";
    assert_eq!(sanny(source), "120");
}

#[test]
fn a_function_can_end_the_script() {
    let source = "outer()\nprint 3\nterminate_this_script\nfunction outer()\ninner()\nprint 2\nend\n\
                  function inner()\nprint 1\nterminate_this_script\nend\n";
    assert_eq!(
        printed_everywhere("main.txt", source, "expect: {ends: true}"),
        "1"
    );
}

#[test]
fn wait_takes_milliseconds() {
    let source = "VAR_INT t\nWAIT 0\nPRINT 1\nWAIT 100\nPRINT 2\nt = 41\nWAIT t\nPRINT 3\n";
    assert_eq!(printed("main.sc", source, ""), "@2 1 @7 2 @10 3");
}

#[test]
fn natives_give_results_and_conditions() {
    let source = "VAR_INT lap\nVAR_FLOAT time\nGET_LAP lap\nPRINT lap\n\
                  IF GET_SPLIT 7 time lap\nAND NOT IS_RACE_OVER\nPRINT time lap \"Done\"\nENDIF\n";
    let answers = "answers:\n- {command: GET_LAP, results: [2]}\n\
                   - {command: GET_SPLIT, with: [7], results: [1.5, 3]}\n";
    assert_eq!(
        printed_everywhere("main.sc", source, answers),
        "2 1.5 3 \"Done\""
    );
}

#[test]
fn scopes_share_cells_as_in_gta() {
    let source = "{\nLVAR_INT a b\na = 4\nb = 5\n}\n{\nLVAR_INT pair[2]\nPRINT pair[0] pair[1]\n}\n\
                  {\nLVAR_FLOAT x\nx = 0.5\nPRINT x\n}\n";
    assert_eq!(gta3script(source), "4 5 0.5");
}

#[test]
fn a_name_hides_no_other() {
    let source = "$Thread = 1\n$SET_TIME_SCALE = 2\nwait 20\nset_time_scale 1.0\nprint $Thread $SET_TIME_SCALE\n";
    assert_eq!(printed("main.txt", source, ""), "@2 1 2");
}

#[test]
fn what_the_machine_cannot_do_is_an_error_at_its_line() {
    for (name, source, place, cause) in [
        (
            "main.sc",
            "NOP\nSET_CAR_HEADING 0 1.0\n",
            ":2:",
            "is a GTA command",
        ),
        (
            "main.txt",
            "nop\nset_car_heading 0 1.0\n",
            ":2:",
            "is a GTA command",
        ),
        ("main.sc", "VAR_FLOAT x\nx +=@ 1.0\n", ":2:", "time step"),
        ("main.sc", "{\nTIMERA = 0\n}\n", ":2:", "timers"),
        ("main.sc", "NOP\nRETURN\n", ":2:", "no GOSUB"),
        (
            "main.sc",
            "CALL f 0\n{\nf:\nCALL_RETURN 0\n}\n",
            ":4:",
            "no call",
        ),
        (
            "main.sc",
            "{\nLVAR_INT a\na = 1\n}\n{\nLVAR_FLOAT x\nx += 1.0\n}\n",
            ":7:",
            "may hold an integer",
        ),
        ("main.txt", "$a = 1.5\n$a += 1\n", ":2:", "may hold a float"),
        ("main.txt", "0@ = 1.5\nwait 0@\n", ":2:", "may hold a float"),
        ("main.txt", ":here\n0@ = @here\n", ":2:", "addresses"),
        ("main.txt", "nop\nhex\n00\nend\n", ":2:", "raw bytes"),
        ("main.txt", "nop\n0@ = &4\n", ":2:", "addresses"),
    ] {
        let report = printed(name, source, "");
        assert_contains(&report, &format!("{name}{place}"));
        assert_contains(&report, cause);
    }
}

#[test]
fn a_fault_is_shown_at_its_line() {
    let report = gta3script("VAR_INT i list[2]\ni = 2\nPRINT list[i]\n");
    assert_contains(&report, "main.sc:3:");
    assert_contains(&report, "index 2 is outside an array of 2");
    let report = sanny("f(0)\nfunction f(n: int)\nn /= n\nend\n");
    assert_contains(&report, "main.txt:3:");
    assert_contains(&report, "division by zero");
}

#[test]
fn a_scenario_sets_and_checks_globals() {
    let source = "VAR_INT go laps[2]\nWHILE go = 0\nWAIT 0\nENDWHILE\nlaps[1] = go\n";
    let scenario = |wanted| {
        format!(
            "events: [{{frame: 5, variables: {{go: 7}}}}]\nexpect:\n  variables: {{'laps[1]': {wanted}}}"
        )
    };
    assert_eq!(printed("main.sc", source, &scenario(7)), "");
    assert_contains(&printed("main.sc", source, &scenario(8)), "but it is 7");
    assert_contains(
        &printed("main.sc", source, "variables: {go: 1}"),
        "an event of a later frame",
    );
}
