//! `scmc test`, and what helps to see why a test has failed.

use crate::scratch::{Scratch, expect};

const KEYS: &str = "\
{$CLEO}
nop
if is_key_pressed 65
then
    set_time_of_day 12 0
else
    force_weather 1
end
terminate_this_custom_script

function unused()
    wait 0
end
hex
    00 00
end
";

const PRESSED: &str = "answers: [{command: IS_KEY_PRESSED}]\n";

fn project(scenario: &str) -> Scratch {
    Scratch::new()
        .with("mod/scmc.yaml", "mode: sa_sbl\nsource: keys.txt")
        .with("mod/keys.txt", KEYS)
        .with("mod/a.test.yaml", scenario)
}

#[test]
fn every_scenario_runs_and_one_failure_fails_the_command() {
    let scratch = project("expect: {ends: false}").with("mod/tests/B.Test.yaml", PRESSED);
    let outcome = scratch.exits(1, "test").says("1 passed, 1 failed");
    outcome.says("a.test.yaml:1:10").says("B.Test.yaml");
    scratch.ok("test mod/tests").says("1 passed, 0 failed");
    scratch.ok("test mod/tests/b.test.yaml");
    scratch.exits(1, "test missing").says("no such file");
    Scratch::new().exits(2, "test").says("holds no *.test.yaml");
}

#[test]
fn coverage_adds_up_the_runs_and_leaves_out_what_is_not_code() {
    let scratch = project(PRESSED).with("mod/b.test.yaml", PRESSED);
    scratch
        .ok("test mod --coverage lcov.info")
        .says("4 of 6 lines ran (66%)");
    let lcov = String::from_utf8(scratch.read("lcov.info")).unwrap();
    assert_eq!(
        lcov.replace('\\', "/").replace('\n', " "),
        "TN: SF:mod/keys.txt DA:2,2 DA:3,2 DA:5,2 DA:7,0 DA:9,2 DA:12,0 LF:6 LH:4 end_of_record "
    );
    scratch.exits(1, "test mod --coverage mod/keys.txt");
    scratch.write("mod/keys.txt", "{$CLEO}\nwiat 0");
    let outcome = scratch.exits(1, "test mod --coverage lcov.info");
    assert_eq!(outcome.stderr.matches("wiat 0").count(), 1);
    assert_eq!(scratch.read("lcov.info"), lcov.as_bytes());
}

#[test]
fn among_several_scripts_a_scenario_finds_its_own() {
    let script =
        |hour| format!("{{$CLEO}}\nset_time_of_day {hour} 0\nterminate_this_custom_script");
    let scratch = Scratch::new()
        .with("one.txt", script(1))
        .with("two.txt", script(2))
        .with(
            "one.early.test.yaml",
            "expect: {includes: [SET_TIME_OF_DAY 1]}",
        )
        .with(
            "x.test.yaml",
            "script: two.txt\nexpect: {includes: [SET_TIME_OF_DAY 2]}",
        );
    scratch.ok("test --game sa").says("2 passed");
    scratch.write("y.test.yaml", "");
    scratch.exits(1, "test --game sa").says("which script");
}

#[test]
fn a_failed_expectation_shows_the_nearest_line() {
    let fails = |lines: &str| {
        project(&format!("{PRESSED}expect: {{includes: [{lines}]}}")).exits(1, "test")
    };
    fails("SET_TIME_OF_DAY 13")
        .says("the nearest is `SET_TIME_OF_DAY 12 0` in frame 1")
        .says("set_time_of_day 12 0");
    fails("SET_TIME_OF_DAY, IS_KEY_PRESSED").says("but before the line above it");
    fails("FORCE_WEATHER")
        .says("force_weather 1")
        .says("this line never ran")
        .says("the nearest line that ran");
}

#[test]
fn a_trace_can_show_source_lines() {
    let scratch = project(PRESSED);
    let outcome = scratch.ok("run mod --scenario mod/a.test.yaml --trace-lines");
    let text = outcome.text();
    let last = text.lines().last().unwrap();
    assert!(
        last.contains("keys.txt:5 ") && last.ends_with("SET_TIME_OF_DAY 12 0"),
        "{text}"
    );
}

#[test]
fn a_scenario_starts_a_mission_by_its_name() {
    for syntax in ["gta3script", "sanny"] {
        let scratch = Scratch::new();
        scratch.ok(&format!("new m --game vc --kind main --syntax {syntax}"));
        let starting = |name| format!("events: [{{frame: 300, mission: {name}}}]\nframes: 500\n");
        let expect = "expect: {includes: [400.. MISSION_HAS_FINISHED]}";
        scratch.write("m/again.test.yaml", starting("Intro") + expect);
        scratch.ok("test m").says("2 passed");
        scratch.write("m/again.test.yaml", starting("intor"));
        scratch.exits(1, "test m").says("did you mean");
    }
}

#[test]
fn the_project_is_found_from_any_folder_below_it() {
    let scratch = project("").with("mod/tests/keys/down/b.test.yaml", PRESSED);
    for folder in ["mod/tests", "mod/tests/keys/down"] {
        let mut command = scratch.command(env!("CARGO_BIN_EXE_scmc"), "test");
        expect(0, command.current_dir(scratch.path(folder))).says("1 passed");
    }
}

#[test]
fn a_file_counts_once_however_its_path_is_spelled() {
    let scratch = project(PRESSED).with("mod/b.test.yaml", PRESSED);
    scratch
        .ok("test ./mod/a.test.yaml mod --coverage lcov.info")
        .says("2 passed")
        .says("4 of 6 lines ran");
}

#[test]
fn a_script_is_not_read_as_a_scenario() {
    project("")
        .exits(2, "test mod/keys.txt")
        .says("is a script, not a scenario");
}

#[test]
fn an_opcode_that_no_table_has_runs_if_the_source_tells_its_operands() {
    let script = |lines| {
        let text = format!("{{$CLEO}}\nnop\n{lines}\nterminate_this_custom_script");
        Scratch::new().with("a.txt", text)
    };
    let run = "run a.txt --mode sa_sbl --trace";
    let outcome = script("7E00: 1 2.5\nif\nFE00: 3 4.5\nthen\nwait 0\nend").ok(run);
    let trace = outcome.says("has no opcode 7E00").text();
    assert!(trace.contains("OPCODE_7E00 1 2.5") && trace.contains("OPCODE_7E00 3 4.5"));
    script("7E00: 1\n7E00: 1 2").exits(1, run).says("S0809");
}

#[test]
fn a_file_of_a_scenario_needs_a_path() {
    project("files:\n  mod.ini:\n")
        .exits(1, "test")
        .says("no path after `mod.ini:`");
}
