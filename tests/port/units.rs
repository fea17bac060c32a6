//! Rules that compute an argument or map numbers, and the answers that users give through them.

use scmc::{MemoryFiles, MessageFormat, Options, PortOptions};

/// The port's text, and then its report.
fn port(from: &str, to: &str, lines: &str, rules: &str) -> String {
    let source = format!("SCRIPT_START\n{{\nLVAR_INT n\nLVAR_FLOAT f g\n{lines}\n}}\nSCRIPT_END\n");
    let files = MemoryFiles::default().with("main.sc", source).with(
        "rules.yaml",
        format!("version: 1\nporting:\n  - {{{rules}}}\n"),
    );
    let mut options = Options::for_game(from);
    options.commands.push("rules.yaml".into());
    let mut target = PortOptions::default();
    target.to = Some(to.into());
    match scmc::port("main.sc", &files, &options, &target) {
        Ok(port) => {
            let text = String::from_utf8_lossy(port.files().next().unwrap().1);
            text.replace("\r\n", "\n") + &port.render(MessageFormat::Short)
        }
        Err(report) => report.to_string(),
    }
}

#[track_caller]
fn assert_done_with(output: &str, wanted: &str) {
    assert!(
        output.contains(wanted) && !output.contains("error"),
        "{output}"
    );
}

#[test]
fn a_formula_is_folded_for_numbers_and_computed_for_variables() {
    let rules = "commands: {SET_TEXT_SCALE a b: SET_TEXT_SCALE (a+1)*2 a-b/2}";
    let numbers = port("sa", "vc", "SET_TEXT_SCALE 1.5 2.0", rules);
    assert_done_with(&numbers, "SET_TEXT_SCALE 5.0 0.5");
    let variables = port("sa", "vc", "SET_TEXT_SCALE 1.5 g", rules);
    assert_done_with(
        &variables,
        "part = g\npart /= 2.0\nheightScale = 1.5\nheightScale -= part\nSET_TEXT_SCALE 5.0 heightScale",
    );
}

#[test]
fn a_result_is_converted_after_its_command() {
    let rules = "commands: {GET_CAR_SPEED car speed: GET_CAR_SPEED car speed; speed = speed*2}";
    let output = port("sa", "vc", "GET_CAR_SPEED n f", rules);
    assert_done_with(
        &output,
        "GET_CAR_SPEED n f\nconverted = f\nconverted *= 2.0\nf = converted",
    );
}

#[test]
fn a_test_converts_a_number_and_reports_a_variable() {
    let rules = "commands: {IS_SCORE_GREATER p money: IS_SCORE_GREATER p money*10}";
    let with = |money: &str| {
        let lines = format!("NOP\nWHILE IS_SCORE_GREATER 0 {money}\nWAIT 0\nENDWHILE");
        port("sa", "vc", &lines, rules)
    };
    assert_done_with(&with("7"), "WHILE IS_SCORE_GREATER 0 70");
    assert!(with("n").contains("a test cannot convert a variable"));
}

#[test]
fn a_faulty_formula_or_number_is_explained() {
    for (rules, message) in [
        ("commands: {WAIT a: WAIT a*0.5}", "a whole number at `0.5`"),
        ("commands: {WAIT a: WAIT (a+1}", "lacks a `)`"),
        (
            "commands: {WAIT a: WAIT a+b}",
            "`b` is not on the left side",
        ),
        (
            "commands: {WAIT a+1: WAIT 1}",
            "only stand on the right side",
        ),
        ("values: {CARCOLOUR: {red: 1}}", "`red` is no number"),
        (
            "values: {CARCOLOUR: {20: REDD}}",
            "no game has a command or constant REDD",
        ),
    ] {
        let output = port("sa", "vc", "WAIT 0", rules);
        assert!(output.contains(message), "{rules}: {output}");
    }
}

#[test]
fn values_answer_for_numbers_that_have_no_name() {
    let lines = "CHANGE_CAR_COLOUR n 20 126";
    assert!(port("sa", "vc", lines, "").contains("what CARCOLOUR 126 of San Andreas is"));
    let rules = "values: {CARCOLOUR: {20: 50, 120..126: CARCOLOUR_RED1}}";
    assert_done_with(&port("sa", "vc", lines, rules), "n 50 CARCOLOUR_RED1");
    assert_done_with(&port("sa", "vc", lines, "same_numbers: CARCOLOUR"), lines);
}

#[test]
fn a_key_becomes_the_button_that_the_user_chooses() {
    let lines = "n = 117\nIF IS_KEY_PRESSED 116\nOR IS_KEY_PRESSED n\nWAIT 0\nENDIF";
    let open = port("sa", "vcs", lines, "");
    assert!(
        open.contains("no constant VK_F5") && open.contains("no constant VK_F6"),
        "{open}"
    );
    let output = port(
        "sa",
        "vcs",
        lines,
        "constants: {VK_F5: CROSS, VK_F6: CIRCLE}",
    );
    assert_done_with(
        &output,
        "CIRCLE\nIF IS_BUTTON_PRESSED PAD1 CROSS\nOR IS_BUTTON_PRESSED PAD1 n",
    );
}

#[test]
fn a_rule_replaces_an_address_that_stands_for_a_buffer() {
    let lines = "WRITE_CLIPBOARD_DATA 0xC1B100 8";
    assert!(port("sa", "vc", lines, "").contains("belongs to the executable"));
    let output = port("sa", "vc", lines, "values: {ADDRESS: {0xC1B100: 0x703000}}");
    assert_done_with(&output, "WRITE_CLIPBOARD_DATA 7352320 8");
}

#[test]
fn one_note_names_the_commands_that_were_not_compared() {
    let lines = "SET_RADAR_ZOOM n\nDISPLAY_HUD n\nSET_RADAR_ZOOM 1\nSHAKE_CAM 10";
    assert_done_with(
        &port("sa", "vcs", lines, ""),
        "same way: DISPLAY_HUD, SET_RADAR_ZOOM",
    );
    let known = port("sa", "vcs", lines, "compared: SET_RADAR_ZOOM DISPLAY_HUD");
    assert!(!known.contains("same way"), "{known}");
}
