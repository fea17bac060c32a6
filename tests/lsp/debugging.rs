//! The debug adapter, which shares the language server's framing.

use serde_json::{Value, json};

use crate::connection::framed;
use crate::debuggee::Debuggee;

const COUNTER: &str = "\
{$CLEO .cs}
script_name 'count'
const LIMIT = 3
int total = 0
float speed = 1.5
int counts[3]
shortstring key = 'HELLO'

// The loop.
while total < LIMIT
    total = add(total, 1)
    gosub @report
    wait 0
end
terminate_this_custom_script

:report
set_time_of_day total 0
return

function add(a: int, b: int): int
    int sum = a
    sum += b
    return sum
end
";

const STORY: &str = "\
SCRIPT_NAME main
VAR_INT stage
START_NEW_SCRIPT clock
LOAD_AND_LAUNCH_MISSION intro.sc
idle:
WAIT 100000000
GOTO idle
clock:
SCRIPT_NAME clock
WAIT 0
TERMINATE_THIS_SCRIPT
";

const INTRO: &str = "\
MISSION_START
SCRIPT_NAME first
stage = 1
WAIT 100
stage = 2
MISSION_END
";

fn counter(game: &str) -> Debuggee {
    Debuggee::with(&[("a.txt", COUNTER), ("scmc.yaml", &format!("game: {game}"))])
}

fn story() -> Debuggee {
    let project = "game: vc\nsource: main.sc";
    Debuggee::with(&[
        ("main.sc", STORY),
        ("main/intro.sc", INTRO),
        ("scmc.yaml", project),
    ])
}

#[test]
fn steps_go_over_into_and_out_of_calls() {
    let mut it = counter("sa");
    it.start(
        json!({"program": "a.txt", "stopOnEntry": true}),
        "a.txt",
        &[11],
    );
    assert_eq!(it.stop(), "entry a.txt:2");
    assert_eq!(it.go("continue"), "breakpoint a.txt:11");
    it.mark("a.txt", &[]);
    assert_eq!(it.go("stepIn"), "step a.txt:22");
    assert_eq!(it.stack(), ["add:22", "a:11"]);
    assert_eq!(it.go("next"), "step a.txt:23");
    assert_eq!(it.go("stepOut"), "step a.txt:12");
    assert_eq!(it.go("stepIn"), "step a.txt:18");
    assert_eq!(it.stack(), ["report:18", "a:12"]);
    for line in [19, 13, 10, 11, 12, 13] {
        assert_eq!(it.go("next"), format!("step a.txt:{line}"));
    }
    assert_eq!(it.finish(), 0);
    assert!(it.output.contains("count    -   SET_TIME_OF_DAY 3 0"));
}

#[test]
fn each_level_of_the_stack_has_its_own_locals() {
    let functions = COUNTER.replace("shortstring key = 'HELLO'", "");
    let in_main = (functions.replace("{$CLEO .cs}", "DEFINE MISSIONS 0")).replace("_custom", "");
    for (game, source) in [("sa", &functions), ("vc", &functions), ("lcs", &in_main)] {
        let mut it = Debuggee::with(&[("a.txt", source)]);
        it.start(json!({"program": "a.txt", "game": game}), "a.txt", &[24]);
        assert_eq!(it.stop(), "breakpoint a.txt:24");
        let locals = it.variables(0, "Locals");
        for wanted in ["a: int = 0", "b: int = 1", "sum: int = 1"] {
            assert!(locals.contains(&wanted.into()), "{game}: {locals:?}");
        }
        assert_eq!(it.evaluate(1, "speed"), Ok("1.5".into()));
        assert!(it.evaluate(0, "speed").is_err());
        it.set(1, "speed", "2").unwrap();
        it.set(0, "sum", "7").unwrap();
        it.go("stepOut");
        assert_eq!(it.evaluate(0, "speed * total"), Ok("14.0".into()));
    }
}

#[test]
fn variables_have_types_and_can_be_changed() {
    let mut it = counter("sa");
    it.start(json!({"program": "a.txt"}), "a.txt", &[10]);
    it.stop();
    assert_eq!(it.set(0, "key", "bye"), Ok("\"bye\"".into()));
    assert_eq!(it.set(0, "total", "0x2"), Ok("2".into()));
    assert_eq!(it.evaluate(0, "counts[total] = -5"), Ok("-5".into()));
    for (name, value) in [
        ("key", "'far too long'"),
        ("total", "1.5"),
        ("total", "'a'"),
        ("counts", "1"),
    ] {
        assert!(it.set(0, name, value).is_err(), "{name} = {value}");
    }
    assert_eq!(
        it.variables(0, "Locals"),
        [
            "total: int = 2",
            "speed: float = 1.5",
            "counts: int[3] = [0, 0, -5]",
            "key: text8 = \"bye\""
        ]
    );

    let array = it.ask("evaluate", json!({"expression": "counts"})).unwrap();
    let reference = &array["variablesReference"];
    let change = json!({"variablesReference": reference, "name": "[1]", "value": "4"});
    it.ask("setVariable", change).unwrap();
    let page = it.ask(
        "variables",
        json!({"variablesReference": reference, "start": 1, "count": 1}),
    );
    assert_eq!(page.unwrap()["variables"][0]["value"], "4");

    for (expression, value) in [
        ("LIMIT", "3"),
        ("0@", "2"),
        ("key == 'bye'", "1"),
        ("TIMERA", "20"),
        ("weapontype_pistol", "22"),
        ("#infernus == 411", "1"),
        ("counts[0] = total * 3", "6"),
        ("counts[0] -= -1", "7"),
        ("counts[0] == 1", "0"),
    ] {
        assert_eq!(it.evaluate(0, expression), Ok(value.into()));
    }
    for wrong in [
        "",
        "counts[3]",
        "counts[",
        "total / 0",
        "999@",
        "nobody",
        "key + 1",
        "total += 1 + 1",
        "#nothing",
        "é'",
    ] {
        assert!(it.evaluate(0, wrong).is_err(), "{wrong}");
    }
    let hover = it.ask(
        "evaluate",
        json!({"expression": "total = 9", "context": "hover"}),
    );
    assert_eq!(hover.unwrap()["result"], "0");
    it.mark("a.txt", &[]);
    it.finish();
    assert_eq!(it.output.matches("SET_TIME_OF_DAY").count(), 1);
}

#[test]
fn a_breakpoint_moves_to_the_next_line_with_code() {
    let mut it = counter("sa");
    let early = it.mark("a.txt", &[8]);
    assert_eq!(early[0]["verified"], false);
    it.launch(json!({"program": "a.txt"})).unwrap();
    let changed = &it.event("breakpoint")["breakpoint"];
    assert_eq!(
        *changed,
        json!({"id": early[0]["id"], "verified": true, "line": 10})
    );

    let late = it.mark("A.TXT", &[21, 99]);
    assert_eq!(
        [&late[0]["line"], &late[1]["verified"]],
        [&json!(22), &json!(false)]
    );
    assert_eq!(it.mark("other.txt", &[1])[0]["verified"], false);
    it.ask("configurationDone", Value::Null).unwrap();
    assert_eq!(it.stop(), "breakpoint a.txt:22");
}

#[test]
fn the_jumps_of_a_block_are_no_steps_of_their_own() {
    let source = "{$CLEO}\n$left = 2\nwhile true\nif\n$left > 0\nthen $left -= 1\nend\nwait 0\nend";
    let mut it = Debuggee::with(&[("a.txt", source)]);
    it.start(json!({"program": "a.txt", "game": "sa"}), "a.txt", &[6]);
    it.stop();
    assert_eq!(it.variables(0, "Globals"), ["$left: any = 2"]);
    assert_eq!(it.go("next"), "step a.txt:8");
    assert_eq!(it.go("next"), "step a.txt:4");
    assert_eq!(it.go("next"), "step a.txt:5");
}

#[test]
fn a_breakpoint_may_have_a_condition() {
    let mut it = counter("sa");
    it.launch(json!({"program": "a.txt"})).unwrap();
    let breakpoints =
        json!([{"line": 18, "condition": "total = 2"}, {"line": 4, "condition": "1 +"}]);
    let source = json!({"path": it.path("a.txt")});
    let set = it.ask(
        "setBreakpoints",
        json!({"source": source, "breakpoints": breakpoints}),
    );
    assert_eq!(set.unwrap()["breakpoints"][1]["verified"], false);
    it.ask("configurationDone", Value::Null).unwrap();
    assert_eq!(it.stop(), "breakpoint a.txt:18");
    assert_eq!(it.evaluate(0, "total"), Ok("2".into()));
    assert_eq!(it.finish(), 0);
}

#[test]
fn scripts_are_threads_and_a_mission_launches_its_project() {
    let mut it = story();
    it.start(json!({"program": "main/intro.sc"}), "MAIN\\Intro.sc", &[4]);
    assert_eq!(it.stop(), "breakpoint intro.sc:4");
    assert_eq!(it.threads(), ["main", "noname", "first (mission intro)"]);
    assert_eq!(it.variables(0, "Globals"), ["stage: int = 1"]);
    assert_eq!(it.go("next"), "step intro.sc:5");
    assert_eq!(it.threads(), ["main", "first (mission intro)"]);
    it.thread = 1.into();
    assert_eq!(it.stack(), ["main:6"]);
}

#[test]
fn a_breakpoint_in_an_included_file_is_hit() {
    let mut it = Debuggee::with(&[
        (
            "a.txt",
            "{$CLEO}\nnop\n{$INCLUDE parts/b.txt}\nterminate_this_custom_script\n",
        ),
        ("parts/b.txt", "wait 0\nset_time_of_day 1 2\n"),
    ]);
    it.start(
        json!({"program": "a.txt", "defaults": {"mode": "sa_sbl"}}),
        "parts/b.txt",
        &[2],
    );
    assert_eq!(it.stop(), "breakpoint b.txt:2");
    assert_eq!(it.go("next"), "step a.txt:4");
}

#[test]
fn a_script_that_never_ends_can_be_paused_and_left() {
    let mut it = story();
    it.start(json!({"program": "."}), "main/intro.sc", &[6]);
    it.stop();
    it.thread = 1.into();
    it.ask("continue", json!({"threadId": 1})).unwrap();
    it.ask("pause", json!({"threadId": 1})).unwrap();
    assert_eq!(it.event("stopped")["reason"], "pause");
    assert_eq!(it.stack(), ["main:6"]);
    it.ask("continue", json!({"threadId": 1})).unwrap();
    it.ask("disconnect", Value::Null).unwrap();
    assert!(it.connection.child.wait().unwrap().success());
}

#[test]
fn the_adapter_ends_with_its_input() {
    let mut it = story();
    it.start(json!({"program": "main.sc"}), "main.sc", &[]);
    drop(it.connection.child.stdin.take());
    assert_eq!(it.connection.child.wait().unwrap().code(), Some(1));
}

#[test]
fn a_fault_stops_the_run_with_its_variables() {
    let source = COUNTER.replace("sum += b", "b /= sum");
    let mut it = Debuggee::with(&[("a.txt", &source)]);
    it.start(json!({"program": "a.txt", "game": "sa"}), "a.txt", &[]);
    assert_eq!(it.stop(), "exception a.txt:23");
    let fault = it.ask("exceptionInfo", json!({"threadId": 1})).unwrap();
    assert_eq!(fault["exceptionId"], "S0806");
    assert_eq!(it.evaluate(0, "sum"), Ok("0".into()));
    assert_eq!(it.finish(), 1);
    assert!(it.output.contains("division by zero"));
    assert!(it.ask("stackTrace", json!({"threadId": 1})).is_err());
}

#[test]
fn a_scenario_answers_and_judges() {
    let scenario = "variables: {TIMERB: 500}\nexpect: {includes: [SET_TIME_OF_DAY 4]}";
    for arguments in [
        json!({"program": "a.txt", "scenario": "a.test.yaml", "game": "sa"}),
        json!({"program": "a.test.yaml", "game": "sa"}),
    ] {
        let mut it = Debuggee::with(&[("a.txt", COUNTER), ("a.test.yaml", scenario)]);
        it.start(arguments, "a.txt", &[2]);
        it.stop();
        assert_eq!(it.evaluate(0, "TIMERB"), Ok("520".into()));
        assert_eq!(it.finish(), 1);
        assert!(it.output.contains("expected `SET_TIME_OF_DAY 4`"));
    }
}

#[test]
fn a_run_without_debugging_does_not_stop() {
    let mut it = counter("sa");
    it.start(
        json!({"program": "a.txt", "noDebug": true, "stopOnEntry": true}),
        "a.txt",
        &[11],
    );
    assert_eq!(it.event("exited")["exitCode"], 0);
}

#[test]
fn a_launch_that_fails_says_why() {
    let mut it = Debuggee::with(&[("a.txt", "{$CLEO}\nwiat 0\n"), ("a.cs", "\u{1}\0\u{4}\0")]);
    for (arguments, words) in [
        (json!({"program": "a.txt", "game": "sa"}), "a.txt:2: "),
        (json!({"program": "a.txt"}), "no game"),
        (json!({"program": "b.txt", "game": "sa"}), "no such file"),
        (json!({"program": "a.cs", "game": "sa"}), "no lines"),
        (json!({}), "no `program`"),
        (json!({"program": 3}), "arguments of `launch`"),
    ] {
        let problem = it.launch(arguments).unwrap_err();
        assert!(problem.contains(words), "{problem}");
    }
    assert!(it.output.contains("wiat 0"));
}

#[test]
fn a_bad_message_does_not_end_the_session() {
    let mut it = counter("sa");
    it.start(json!({"program": "a.txt"}), "a.txt", &[11]);
    it.stop();
    for body in ["{", "[]", r#"{"seq": "one"}"#] {
        it.connection.write(&framed(body));
    }
    for (command, arguments) in [
        ("goto", Value::Null),
        ("next", Value::Null),
        ("next", json!({"threadId": 77})),
        ("scopes", json!({"frameId": 0})),
        ("variables", json!({"variablesReference": 77})),
        ("launch", json!({"program": it.path("a.txt")})),
    ] {
        assert!(it.ask(command, arguments).is_err(), "{command}");
    }
    assert_eq!(it.output.matches("ignores a message").count(), 3);
    assert_eq!(it.go("next"), "step a.txt:12");
    it.ask("terminate", Value::Null).unwrap();
    it.event("terminated");
}
