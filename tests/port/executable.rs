//! What a port does with the numbers that pass through the game's memory and code, and with libraries.

use scmc::{MemoryFiles, MessageFormat, Options, PortOptions};

/// The port's text, and then its report.
fn port(from: &str, to: &str, lines: &str, answer: &str) -> String {
    let source =
        format!("SCRIPT_START\n{{\nLVAR_INT ped place n\nLVAR_FLOAT x\n{lines}\n}}\nSCRIPT_END\n");
    let answers = format!("version: 1\nfrom: {from}\nto: {to}\nanswers:\n  {answer}\n");
    let files = MemoryFiles::default()
        .with("main.sc", source)
        .with("rules.yaml", answers);
    let mut target = PortOptions::default();
    target.to = Some(to.into());
    target.rules = Some("rules.yaml".into());
    let port = scmc::port("main.sc", &files, &Options::for_game(from), &target).unwrap();
    let text = String::from_utf8_lossy(port.files().next().unwrap().1);
    text.replace("\r\n", "\n") + &port.render(MessageFormat::Short)
}

#[track_caller]
fn assert_done_with(output: &str, wanted: &str) {
    assert!(
        output.contains(wanted) && !output.contains("error"),
        "{output}"
    );
}

#[track_caller]
fn assert_open_with(output: &str, wanted: &str) {
    assert!(
        output.contains(wanted) && output.contains("error"),
        "{output}"
    );
}

const IF_JUMPING: &str = "GET_PLAYER_CHAR 0 ped
GET_PED_POINTER ped place
place += 0x244
READ_MEMORY place 4 0 n
IF n = 41
SET_TIME_OF_DAY 1 0
ENDIF";

#[test]
fn a_state_from_memory_is_compared_with_the_targets_number() {
    assert_done_with(&port("vc", "gta3", IF_JUMPING, ""), "IF n = 35");
}

#[test]
fn a_state_that_the_target_never_sets_is_a_question() {
    assert_open_with(&port("vc", "sa", IF_JUMPING, ""), "PED_STATE 41");
    let answered = port("vc", "sa", IF_JUMPING, "number PED_STATE 41: 1");
    assert_done_with(&answered, "IF n = 1");
}

#[test]
fn a_result_that_may_reach_a_comparison_past_a_label_is_reported() {
    let lines =
        "GET_CURRENT_CHAR_WEAPON ped n\nagain:\nWAIT 0\nIF n = 22\nn += 1\nENDIF\nGOTO again";
    assert_open_with(&port("sa", "vc", lines, ""), "S0704");
}

#[test]
fn a_model_for_a_function_of_the_game_is_translated() {
    let call = r#"CALL_FUNCTION "CStreaming::RequestModel" 2 2 0 411"#;
    assert_done_with(&port("sa", "vc", call, ""), "INFERNUS");
    let stored = r#"n = 411
CALL_FUNCTION "CStreaming::RequestModel" 2 2 0 n"#;
    assert_done_with(&port("sa", "vc", stored, ""), "n INFERNUS");
}

#[test]
fn a_variable_moves_under_its_other_name_unless_it_has_another_use() {
    let cross = port("sa", "vc", "READ_MEMORY 0xB73478 2 0 n", "");
    assert_done_with(&cross, "READ_MEMORY 0x7DBCD0");
    let up = port("vc", "sa", "WRITE_MEMORY 0x7DBCC0 2 255 0", "");
    assert_open_with(&up, "CControllerState::DPadUp means something else");
}

#[test]
fn a_library_stays_changes_or_is_a_question() {
    let load = |name: &str, answer| {
        let lines = format!("IF LOAD_DYNAMIC_LIBRARY \"{name}\" n\nWAIT 0\nENDIF");
        port("sa", "vc", &lines, answer)
    };
    assert_done_with(&load("User32.dll", ""), "\"User32.dll\"");
    let fix = load("GTASA.WidescreenFix.asi", "");
    assert_done_with(&fix, "\"GTAVC.WidescreenFix.asi\"");
    assert_open_with(&load("My Mod.asi", ""), "S0722");
    let same = load("My Mod.asi", "library my mod.asi: same");
    assert_done_with(&same, "\"My Mod.asi\"");
    let other = load("My Mod.asi", "library my mod.asi: ModVC.asi");
    assert_done_with(&other, "\"ModVC.asi\"");
}

#[test]
fn a_position_in_a_variable_and_the_d_pad_get_their_notes() {
    let lines = "x = 381.5\nIF IS_BUTTON_PRESSED PAD1 DPADUP\nLOAD_SCENE x x x\nENDIF";
    let output = port("vc", "sa", lines, "");
    assert_done_with(&output, "S0710");
    assert_done_with(&output, "the keys for moving");
}
