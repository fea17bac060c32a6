//! `scmc port`: its files, its report and its exit status.

use crate::scratch::{NAP, NAP_BYTES, Scratch};

const TASKS: &str = "VAR_INT guard\nTASK_HANDS_UP guard 2000\nWAIT 0\nTASK_HANDS_UP guard 10\n";

#[test]
fn the_other_syntax_builds_the_same_bytes() {
    let scratch = Scratch::new().with("nap.sc", NAP);
    scratch
        .ok("port nap.sc --game sa -o out/nap.txt")
        .says("0 left to do");
    scratch.ok("port out/nap.txt --game sa --to-syntax gta3script -o back/nap.sc");
    for source in ["out/nap.txt", "back/nap.sc"] {
        assert_eq!(
            scratch.ok(&format!("build {source} --game sa -o -")).stdout,
            NAP_BYTES
        );
    }
}

#[test]
fn open_lines_are_reported_and_marked_and_the_source_is_still_written() {
    let scratch = Scratch::new().with("a.sc", TASKS);
    scratch
        .exits(1, "port a.sc --game sa --to vc -o b.sc")
        .says("Vice City has no command TASK_HANDS_UP\n    a.sc:2, 4\n")
        .says("3 statements: 1 carried over, 0 rewritten, 2 left to do");
    let text = String::from_utf8(scratch.read("b.sc")).unwrap();
    assert_eq!(
        text.matches("// TODO(port): Vice City has no command")
            .count(),
        2
    );
    scratch.ok("check b.sc --game vc");
}

#[test]
fn json_has_every_finding_and_ends_with_the_summary() {
    let source = format!("VAR_INT guard\n{}", "TASK_HANDS_UP guard 1\n".repeat(150));
    let scratch = Scratch::new().with("a.sc", source);
    let outcome = scratch.exits(1, "port a.sc --game sa --to vc -o - --message-format json");
    let lines: Vec<serde_json::Value> = outcome
        .stderr
        .lines()
        .map(|it| serde_json::from_str(it).unwrap())
        .collect();
    assert_eq!(lines.len(), 151);
    assert_eq!(
        (&lines[149]["code"], &lines[149]["location"]["line"]),
        (&"S0700".into(), &151.into())
    );
    let summary = serde_json::json!({
        "version": 1, "type": "port-summary", "from": "sa", "to": "vc", "syntax": "gta3script",
        "statements": 150, "carried_over": 0, "rewritten": 0, "left_to_do": 150, "noted": 0, "questions": 1, "answerable": 1,
    });
    assert_eq!(lines[150], summary);
}

#[test]
fn no_input_is_overwritten_even_by_force() {
    let scratch = Scratch::new()
        .with("main.sc", "LAUNCH_MISSION job.sc\n")
        .with("main/job.sc", "MISSION_START\nMISSION_END\n");
    for output in [
        "main.sc",
        "MAIN.SC",
        "main/job.sc",
        "main.sc.txt/../main.sc",
    ] {
        scratch.write("main.sc.txt/keep", "");
        let line = format!("port main.sc --game gta3 --to vc --force -o {output}");
        scratch.exits(1, &line).says("would replace the input");
    }
    assert_eq!(scratch.read("main.sc"), b"LAUNCH_MISSION job.sc\n");
    assert_eq!(scratch.names_in("main"), ["job.sc"]);
}

#[test]
fn other_source_is_only_overwritten_by_force() {
    let scratch = Scratch::new()
        .with("main.sc", "LAUNCH_MISSION job.sc\n")
        .with("main/job.sc", "MISSION_START\nMISSION_END\n")
        .with("vc/main/job.sc", "// my work");
    let line = "port main.sc --game gta3 --to vc -o vc/main.sc";
    scratch
        .exits(1, line)
        .says("already exists")
        .says("--force");
    assert_eq!(scratch.names_in("vc"), ["main"]);
    assert_eq!(scratch.read("vc/main/job.sc"), b"// my work");
    scratch.ok(&format!("{line} --force"));
    // Nothing is lost by writing the same text again.
    scratch.ok(line);
    scratch.ok("check vc/main.sc --game vc");
    scratch
        .exits(2, "port main.sc --game gta3 --to vc -o -")
        .says("2 files cannot share");
}

#[test]
fn wrong_usage_and_a_faulty_source_write_nothing() {
    let scratch = Scratch::new()
        .with("nap.sc", NAP)
        .with("bad.sc", "WIAT 0\n");
    scratch
        .exits(2, "port nap.sc --game sa --to gta4 -o out.sc")
        .says("there is no game `gta4`");
    scratch.exits(2, "port nap.sc --game sa --to-syntax ir -o out.sc");
    scratch
        .exits(2, "port nap.sc --game sa --to vc -o .")
        .says("is a folder");
    scratch
        .exits(1, "port bad.sc --game sa --to vc -o out.sc")
        .says("did you mean WAIT?");
    assert_eq!(scratch.names_in(""), ["bad.sc", "nap.sc"]);
}

#[test]
fn a_port_within_one_game_says_where_its_bytes_first_differ() {
    let source = "wait 0\njump @on\n:on\nint n = twice(4)\nterminate_this_script\n\
                  function twice(x: int): int\n  x *= 2\n  return x\nend\n";
    let scratch = Scratch::new().with("a.txt", source);
    scratch
        .ok("port a.txt --game vc --cleo none -o a.sc")
        .says("other bytes than the source, first at this line\n    a.txt:8\n");
    scratch.exits(
        1,
        "port a.txt --game vc --cleo none -o a.sc --deny-warnings",
    );
    scratch
        .ok("port a.txt --game vc --cleo none -o b.txt --message-format json")
        .says("\"same_bytes\":true");
}

#[test]
fn an_answered_port_replaces_its_own_files_but_not_an_edited_one() {
    let scratch = Scratch::new().with("a.sc", TASKS);
    let line = "port a.sc --game sa --to vc -o out/b.sc";
    scratch.exits(1, line).says("1 question\n  1 to answer in");
    let asked = String::from_utf8(scratch.read("out/b.rules.yaml")).unwrap();
    scratch.write("out/b.rules.yaml", format!("{} skip\n", asked.trim_end()));
    scratch.ok(line).says("0 left to do");

    scratch.write("out/b.sc", "WAIT 1\n");
    scratch.exits(1, line).says("already exists");
    assert_eq!(scratch.read("out/b.sc"), b"WAIT 1\n");
}
