//! Users' own rules, and what a port does to a whole project.

use scmc::{MemoryFiles, Options, Port, PortOptions, Report};

fn port(files: &MemoryFiles, from: &str, to: &str) -> Result<Port, Report> {
    let mut options = Options::for_game(from);
    if scmc::Files::read(files, "rules.yaml".as_ref()).is_ok() {
        options.commands.push("rules.yaml".into());
    }
    let mut target = PortOptions::default();
    target.to = Some(to.into());
    scmc::port("main.sc", files, &options, &target)
}

fn with_rules(source: &str, rules: &str) -> Result<Port, Report> {
    let rules = format!("version: 1\nporting:\n  - from: [gta3]\n    to: [vc]\n{rules}");
    port(
        &MemoryFiles::default()
            .with("main.sc", source)
            .with("rules.yaml", rules),
        "gta3",
        "vc",
    )
}

fn text(port: &Port) -> String {
    let texts = port.files().map(|(_, text)| String::from_utf8_lossy(text));
    texts.collect::<String>().replace("\r\n", "\n")
}

#[test]
fn a_users_rules_add_to_the_built_in_ones_and_win_over_them() {
    let source = "ADD_PAGER_MESSAGE CALL 140 2 0\nREQUEST_MODEL CAR_KURUMA\nREQUEST_MODEL statue\nPLAY_MISSION_AUDIO\n";
    let rules = "    commands:
      ADD_PAGER_MESSAGE key _ _ _: CLEAR_HELP; PRINT_HELP key
      PLAY_MISSION_AUDIO: PLAY_MISSION_AUDIO 2
    constants: {KURUMA: ADMIRAL, statue: barrel4}";
    let port = with_rules(source, rules).unwrap();
    assert_eq!(
        text(&port).trim().to_uppercase(),
        "CLEAR_HELP\nPRINT_HELP CALL\nREQUEST_MODEL ADMIRAL\nREQUEST_MODEL BARREL4\nPLAY_MISSION_AUDIO 2"
    );
    assert_eq!(
        (port.summary().rewritten, port.summary().left_to_do),
        (4, 0)
    );
}

#[test]
fn a_faulty_rule_is_an_error_at_its_line() {
    for (rule, message) in [
        (
            "commands: {WAIT: CLEAR_HELPP}",
            "no game has a command or constant CLEAR_HELPP",
        ),
        (
            "commands: {WAIT a b: WAIT a}",
            "WAIT takes 1 arguments in GTA III, not 2",
        ),
        ("commands: {WAIT a: WAIT b}", "`b` is not on the left side"),
        (
            "commands: {WAIT a: SET_TIME_SCALE a}",
            "argument 1 of SET_TIME_SCALE is of another type",
        ),
        (
            "commands: {WAIT a: WAIT 1.5}",
            "1.5 does not suit its parameter",
        ),
        (
            "commands: {WAIT a: ''}",
            "a rule needs a command on each side",
        ),
        (
            "constants: {KURUMA: ADMIRALL}",
            "no game has a command or constant ADMIRALL",
        ),
        ("comands: {}", "unknown field `comands`"),
    ] {
        let report = with_rules("WAIT 0\n", &format!("    {rule}")).unwrap_err();
        let found = report.messages().next().unwrap();
        assert!(found.message.contains(message), "{rule}: {}", found.message);
        assert_eq!(found.location.map(|it| it.line), Some(5), "{rule}");
    }
}

#[test]
fn a_file_of_gosub_file_stays_in_a_game_without_it() {
    let files = MemoryFiles::default()
        .with(
            "main.sc",
            "GOSUB_FILE setup setup.sc\nTERMINATE_THIS_SCRIPT\n",
        )
        .with("main/setup.sc", "setup:\nSET_TIME_OF_DAY 9 0\nRETURN\n");
    let port = port(&files, "gta3", "vc").unwrap();
    assert!(port.report().is_empty(), "{}", port.report());
    assert_eq!(port.files().len(), 2);
    assert!(text(&port).starts_with("GOSUB setup\n"));
}

#[test]
fn the_stories_games_keep_every_global_that_outlasts_a_mission() {
    let mission =
        "MISSION_START\nVAR_INT attempts step\nstep = 0\nattempts += 1\nWAIT step\nMISSION_END\n";
    let files = MemoryFiles::default()
        .with(
            "main.sc",
            "VAR_INT score\nscore = 0\nLOAD_AND_LAUNCH_MISSION job.sc\n",
        )
        .with("main/job.sc", mission);
    let text = text(&port(&files, "vc", "lcs").unwrap());
    for line in [
        "SAVE_VAR_INT score",
        "SAVE_VAR_INT attempts",
        "VAR_INT step",
    ] {
        assert!(text.lines().any(|it| it == line), "no `{line}` in:\n{text}");
    }
}

#[test]
fn a_subscript_works_even_past_the_last_local() {
    let source = "{\nLVAR_INT index padding[20] cells[2]\ncells[index] = 1\n}\n";
    let port = port(&MemoryFiles::default().with("main.sc", source), "sa", "vc").unwrap();
    assert!(!port.report().has_errors(), "{}", port.report());
    assert!(text(&port).contains("GET_VAR_POINTER cells[0] address"));
}

#[test]
fn locals_that_find_no_place_are_an_error_with_the_cause() {
    let source = "guard:\n{\nLVAR_INT cells[20]\nWAIT cells[19]\nSTART_NEW_SCRIPT guard\n}\n";
    let port = port(&MemoryFiles::default().with("main.sc", source), "sa", "vc").unwrap();
    let report = port.report().to_string();
    assert!(
        report.contains("do not fit in the 16 of Vice City: each run"),
        "{report}"
    );
    assert!(text(&port).contains("WAIT cells[19]"));
}
