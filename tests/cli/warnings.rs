//! Switching warnings on and off, and keeping a flood of them readable.

use crate::scratch::Scratch;

const CHECK: &str = "check a.sc --game vc --message-format short";
const START: &str = "VAR_INT car\nSTORE_CAR_PLAYER_IS_IN 0 car\n";
const MISTAKE: &str = "SET_CHAR_HEALTH car 1";

fn with_lines(lines: &str) -> Scratch {
    Scratch::new().with("a.sc", START.to_owned() + lines)
}

#[test]
fn a_code_is_allowed_or_denied_by_a_flag() {
    let scratch = with_lines(MISTAKE);
    scratch.ok(CHECK).says("a.sc:3:17: warning");
    assert_eq!(scratch.ok(&format!("{CHECK} --allow s240")).stderr, "");
    scratch
        .exits(1, "build a.sc --game vc --deny S0121,S0240")
        .says("error[S0240]");
    assert_eq!(scratch.names_in(""), ["a.sc"]);
    scratch.ok(&format!("{CHECK} --deny-warnings --allow S0240"));
    scratch
        .exits(2, &format!("{CHECK} --allow S9999"))
        .says("there is no code `S9999`");
}

#[test]
fn an_error_cannot_be_allowed() {
    with_lines("WIAT 0 // scmc: allow S0110").exits(1, &format!("{CHECK} --allow S0110"));
}

#[test]
fn a_flag_wins_over_the_options_file() {
    let scratch = with_lines(MISTAKE).with("scmc.yaml", "deny: [S0240]\n");
    scratch.exits(1, CHECK);
    scratch.ok(&format!("{CHECK} --warn 240")).says("warning");
    assert_eq!(scratch.ok(&format!("{CHECK} --allow S0240")).stderr, "");
    scratch.write("scmc.yaml", "allow: S0240\n");
    assert_eq!(scratch.ok(CHECK).stderr, "");
    scratch.write("scmc.yaml", "allow: loops\n");
    scratch.exits(1, CHECK).says("there is no code `loops`");
}

#[test]
fn a_comment_switches_its_own_line_or_the_next() {
    let scratch = with_lines(&format!(
        "{MISTAKE} // scmc: allow S0121, S0240 on purpose\n{MISTAKE}\n\
         // scmc: allow S0240\n{MISTAKE}\n{MISTAKE} // scmc: deny S0240\n"
    ));
    let outcome = scratch.exits(1, CHECK);
    let lines = outcome.stderr.lines().filter(|it| !it.contains(": note:"));
    let lines: Vec<_> = lines.map(|it| &it[..16]).collect();
    assert_eq!(lines, ["a.sc:4:17: warni", "a.sc:7:17: error"]);

    let scratch = Scratch::new().with("a.txt", "{$CLEO}\nwait 1.5 // scmc: allow S0121\n");
    assert_eq!(scratch.ok("check a.txt --mode sa_sbl").stderr, "");
}

#[test]
fn one_kind_of_warning_does_not_hide_another() {
    let flood = format!("{MISTAKE}\n").repeat(300);
    let scratch = with_lines(&format!("{flood}VAR_FLOAT x\nx = 1.0.5\n"));
    scratch
        .ok(CHECK)
        .says("[S0202]")
        .says("201 more warnings not shown: 201 of S0240");
    let outcome = scratch
        .ok("check a.sc --game vc")
        .says("the same in 299 more places: a.sc:4:17, a.sc:5:17,");
    assert_eq!(outcome.stderr.matches("warning[").count(), 2);
}

#[test]
fn strings_are_converted_to_a_code_page() {
    let source = "{$CLEO}\nconst NAME = \"é\"\nprint_help_string \"aç\"\nprint_help_string NAME\n";
    let scratch = Scratch::new().with("a.txt", source);
    let build = |page: &str| format!("build a.txt --mode sa_sbl -o - --code-page {page}");
    let built =
        |cedilla: u8, acute: u8| [0xCA, 0xA, 0xE, 2, b'a', cedilla, 0xCA, 0xA, 0xE, 1, acute];
    assert_eq!(scratch.ok(&build("1252")).stdout, built(0xE7, 0xE9));
    assert_eq!(scratch.ok(&build("game")).stdout, built(0x9C, 0x9E));
    scratch
        .exits(1, &build("1251"))
        .says("the code page has no letter `ç`");

    // A file that is in a code page already keeps its bytes.
    scratch.write("a.txt", b"{$CLEO}\nprint_help_string \"\xE7\"\n");
    assert_eq!(scratch.ok(&build("game")).stdout, [0xCA, 0xA, 0xE, 1, 0xE7]);
}
