//! The run that compares a port with its source.

use scmc::{MemoryFiles, MessageFormat, Options, Port, PortOptions};

fn port_with(body: &str, from: &str, to: &str, change: fn(&mut PortOptions)) -> Port {
    let source = format!(
        "SCRIPT_START\n{{\nLVAR_INT hero n\nLVAR_FLOAT x\nGET_PLAYER_CHAR 0 hero\n{body}\n}}\nSCRIPT_END\n"
    );
    let files = MemoryFiles::default()
        .with("mod.sc", source)
        .with("wrong.yaml", WRONG_ANSWER);
    let mut target = PortOptions::default();
    target.to = Some(to.into());
    change(&mut target);
    scmc::port("mod.sc", &files, &Options::for_game(from), &target).unwrap()
}

fn port(body: &str, from: &str, to: &str) -> Port {
    port_with(body, from, to, |_| {})
}

fn agrees_everywhere(body: &str, from: &str, to: &str) {
    let port = port(body, from, to);
    let report = port.render(MessageFormat::Short);
    assert!(!port.report().has_errors(), "{report}");
    let summary = port.summary();
    assert_eq!(summary.self_checked, Some(summary.statements), "{report}");
}

/// With it, having no weapon is no longer 0.
const WRONG_ANSWER: &str =
    "{version: 1, from: gta3, to: vc, answers: {constant WEAPONTYPE_UNARMED: WEAPONTYPE_PISTOL}}";

const ARMED: &str = "GET_CURRENT_CHAR_WEAPON hero n
IF n > 0
SET_TIME_OF_DAY 1 0
ELSE
SET_TIME_OF_DAY 2 0
ENDIF";

#[test]
fn a_port_that_takes_another_branch_is_not_done() {
    let port = port_with(ARMED, "gta3", "vc", |it| {
        it.rules = Some("wrong.yaml".into())
    });
    let errors = port.report().messages().filter(|it| it.severity == "error");
    let errors: Vec<_> = errors.collect();
    assert_eq!(errors.len(), 1, "{errors:?}");
    assert_eq!(errors[0].code, "S0721");
    let message = &errors[0].message;
    assert!(message.contains("`SET_TIME_OF_DAY 1 0`") && message.contains("`SET_TIME_OF_DAY 2 0`"));
    assert_eq!(
        (port.summary().left_to_do, port.summary().questions),
        (1, 1)
    );
}

#[test]
fn the_check_can_be_left_out() {
    let port = port_with(ARMED, "gta3", "vc", |it| {
        it.rules = Some("wrong.yaml".into());
        it.no_self_check = true;
    });
    assert!(!port.report().has_errors());
    assert_eq!(port.summary().self_checked, None);
}

#[test]
fn an_answer_is_given_in_the_other_games_numbers() {
    agrees_everywhere(
        &ARMED.replace("n > 0", "n = WEAPONTYPE_PISTOL"),
        "gta3",
        "vc",
    );
    let shown = "GET_CURRENT_CHAR_WEAPON hero n\nPRINT_WITH_NUMBER_NOW NUMBER n 100 1";
    agrees_everywhere(shown, "gta3", "vc");
}

#[test]
fn renamed_commands_converted_units_and_stand_ins_are_allowed_for() {
    let body = "GET_CHAR_WEAPON_IN_SLOT hero 3 n n n
IF NOT IS_CHAR_IN_ANY_TRAIN hero
AND IS_CHAR_IN_ANY_CAR hero
GET_CAR_CHAR_IS_USING hero n
FIX_CAR n
SET_CAR_HEALTH n 900
ENDIF";
    agrees_everywhere(body, "sa", "vc");
}

#[test]
fn a_mission_that_starts_at_another_time_is_only_a_note() {
    let main = "LOAD_AND_LAUNCH_MISSION job.sc\nSET_TIME_OF_DAY 1 0\nTERMINATE_THIS_SCRIPT\n";
    let job = "MISSION_START\nSET_TIME_OF_DAY 2 0\nMISSION_END\n";
    let files = MemoryFiles::default()
        .with("main.sc", main)
        .with("main/job.sc", job);
    for (from, to, when) in [
        ("lcs", "gta3", "in the next frame"),
        ("sa", "vcs", "at once"),
    ] {
        let mut target = PortOptions::default();
        target.to = Some(to.into());
        let port = scmc::port("main.sc", &files, &Options::for_game(from), &target).unwrap();
        let (report, summary) = (port.render(MessageFormat::Short), port.summary());
        assert!(
            !port.report().has_errors() && report.contains(when),
            "{report}"
        );
        assert_eq!(summary.self_checked, Some(summary.statements), "{report}");
    }
}

#[test]
fn the_floats_of_gta_3_are_no_difference() {
    let body = "GET_CHAR_HEADING hero x\nx *= 0.3\nSET_CHAR_HEADING hero x";
    agrees_everywhere(body, "vc", "gta3");
    agrees_everywhere(body, "gta3", "vc");
    let report = port(body, "gta3", "vc").render(MessageFormat::Short);
    assert!(
        report.contains("takes them as they are written"),
        "{report}"
    );
}

#[test]
fn code_that_never_ran_is_not_counted() {
    let port = port("IF n = 5\nSET_TIME_OF_DAY 1 0\nENDIF", "sa", "vc");
    let summary = port.summary();
    assert_eq!(summary.self_checked, Some(summary.statements - 1));
    assert!((port.render(MessageFormat::Human)).contains("the self-check covered 3 (75%)"));
}

#[test]
fn a_restored_command_is_checked_like_any_other() {
    let body = "GET_CHAR_HEALTH hero n\nSET_SWAT_REQUIRED n\nSET_TIME_OF_DAY n 0";
    let port = port_with(body, "gta3", "vc", |it| {
        it.to_plugins.push("restoration".into())
    });
    let summary = port.summary();
    assert_eq!(
        summary.self_checked,
        Some(summary.statements),
        "{}",
        port.report()
    );
}
