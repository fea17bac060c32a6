//! How errors and warnings are printed.

use serde_json::{Value, json};

use crate::scratch::{SCMC, Scratch, expect};

const SHORT: &str = "check a.sc --game vc --message-format short";
const WARNING: &str = "VAR_INT car\nCREATE_CAR 130 0.0 0.0 0.0 car\nDELETE_CHAR car\n";

#[test]
fn the_short_format_has_the_place_the_hint_and_the_code() {
    let outcome = Scratch::new()
        .with("a.sc", "WAIT 0\n  WIAT 0\n")
        .exits(1, SHORT);
    let expected = "a.sc:2:3: error: Vice City has no command WIAT; did you mean WAIT? [S0110]\n";
    assert_eq!(outcome.stderr, expected);
}

#[test]
fn the_json_format_is_a_versioned_object_per_line() {
    let scratch = Scratch::new().with("a.sc", "WIAT 0\n");
    let stderr = scratch
        .exits(1, "check a.sc --game vc --message-format json")
        .stderr;
    let expected = json!({
        "version": 1, "type": "diagnostic", "severity": "error", "code": "S0110",
        "message": "Vice City has no command WIAT", "label": null, "help": "did you mean WAIT?",
        "location": {"file": "a.sc", "line": 1, "column": 1, "end_line": 1, "end_column": 5},
        "related": [],
    });
    assert_eq!(serde_json::from_str::<Value>(&stderr).unwrap(), expected);
}

#[test]
fn columns_hold_in_any_encoding_and_with_any_line_end() {
    for source in [
        &b"WAIT 0\r/*\xE9\xE8*/ WIAT 0"[..],
        "WAIT 0\r\n/*é\u{2028}*/ WIAT 0".as_bytes(),
    ] {
        let scratch = Scratch::new().with("a.sc", source);
        scratch.exits(1, SHORT).says("a.sc:2:8: error");
        let stderr = scratch
            .exits(1, "check a.sc --game vc")
            .says("a.sc:2:8")
            .stderr;
        let column_of = |word| {
            stderr
                .lines()
                .skip(3)
                .find_map(|it| Some(it[..it.find(word)?].chars().count()))
        };
        assert_eq!(column_of("WIAT"), column_of("─"), "{stderr}");
    }
}

#[test]
fn control_characters_never_reach_the_terminal() {
    let scratch = Scratch::new().with("a.sc", "WAIT \x1B[2J\u{9B}0m \u{202E}\nGOTO a\x1Bb\n");
    for format in ["human", "short", "json"] {
        let stderr = scratch
            .exits(
                1,
                &format!("check a.sc --game vc --message-format {format}"),
            )
            .stderr;
        assert!(
            !stderr.contains(['\x1B', '\u{9B}', '\u{202E}']),
            "{stderr:?}"
        );
    }
}

#[test]
fn a_flood_is_capped_and_warnings_do_not_hide_errors() {
    let scratch = Scratch::new().with("a.sc", "WAIT\n".repeat(10_000));
    let outcome = scratch
        .exits(1, SHORT)
        .says("note: 9900 more errors not shown");
    assert_eq!(outcome.stderr.lines().count(), 101);

    scratch.write(
        "a.sc",
        format!("VAR_FLOAT x\nx = 1.0\n{}WAIT\n", "x /= 0.0\n".repeat(201)),
    );
    scratch
        .exits(1, SHORT)
        .says("a.sc:204:1: error")
        .says("102 more warnings not shown");
}

#[test]
fn one_run_reports_the_frontend_s_errors_and_the_backend_s() {
    let scratch = Scratch::new().with("a.sc", "VAR_FLOAT x\nx = 5000.0\nWIAT 0\n");
    let outcome = scratch.exits(1, "check a.sc --game gta3 --message-format short");
    let lines: Vec<_> = outcome.stderr.lines().map(|it| &it[..6]).collect();
    assert_eq!(lines, ["a.sc:2", "a.sc:3"]);
}

#[test]
fn warnings_fail_a_build_only_when_denied() {
    let scratch = Scratch::new().with("a.sc", WARNING);
    scratch
        .exits(1, "build a.sc --game vc --deny-warnings")
        .says("warning[");
    assert_eq!(scratch.names_in(""), ["a.sc"]);
    scratch.ok("build a.sc --game vc").says("warning[");
}

#[test]
fn colour_is_for_terminals_and_yields_to_no_color() {
    let scratch = Scratch::new().with("a.sc", "WIAT 0\n");
    let is_coloured = |variables: &[&str]| {
        let mut command = scratch.command(SCMC, "check a.sc --game vc");
        expect(1, command.envs(variables.iter().map(|it| (it, "1"))))
            .stderr
            .contains('\x1B')
    };
    assert!(!is_coloured(&[]));
    assert!(is_coloured(&["CLICOLOR_FORCE"]));
    assert!(!is_coloured(&["CLICOLOR_FORCE", "NO_COLOR"]));
}

#[test]
fn a_code_is_explained() {
    let scratch = Scratch::new();
    assert!(
        scratch
            .ok("explain s110")
            .text()
            .starts_with("S0110: The chosen game")
    );
    scratch.exits(2, "explain S9999").says("no code");
}

#[test]
fn completions_know_the_options() {
    assert!(
        Scratch::new()
            .ok("completions powershell")
            .text()
            .contains("--data-dir")
    );
}
