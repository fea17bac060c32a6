//! The file of questions, and what its answers do.

use scmc::{MemoryFiles, MessageFormat, Options, Port, PortOptions, Report};

fn port(source: &str, to: &str, rules: Option<&str>) -> Result<Port, Report> {
    let mut files = MemoryFiles::default().with("mod.txt", format!("{{$CLEO .cs}}\n{source}"));
    if let Some(rules) = rules {
        files = files.with("mod.rules.yaml", rules);
    }
    let mut options = Options::default();
    options.mode = Some("sa_sbl".into());
    let mut target = PortOptions::default();
    target.to = Some(to.into());
    target.rules = Some("mod.rules.yaml".into());
    scmc::port("mod.txt", &files, &options, &target)
}

fn text(port: &Port) -> String {
    String::from_utf8_lossy(port.files().next().unwrap().1).replace("\r\n", "\n")
}

fn keys(rules: &str) -> Vec<&str> {
    let lines = rules.lines().filter_map(|it| it.strip_prefix("  "));
    lines.filter(|it| !it.starts_with('#')).collect()
}

/// Ports, gives each question the answer at its position, and ports again.
fn answered(source: &str, to: &str, answers: &[&str]) -> Result<Port, Report> {
    let first = port(source, to, None).unwrap();
    let asked = first.rules().unwrap();
    assert_eq!(keys(asked).len(), answers.len(), "{asked}");
    let filled = (keys(asked).iter().zip(answers)).fold(asked.to_owned(), |text, (key, answer)| {
        text.replace(&format!("  {key}\n"), &format!("  {key} {answer}\n"))
    });
    port(source, to, Some(&filled))
}

fn finished(source: &str, to: &str, answers: &[&str]) -> String {
    let port = answered(source, to, answers).unwrap();
    let report = port.render(MessageFormat::Short);
    assert!(!port.report().has_errors(), "{report}");
    assert_eq!(port.summary().questions, 0);
    text(&port)
}

const MOD: &str = "request_model #BULLET
request_model #BULLET
request_model 18000
task_hands_up 0@ 3
write_memory 0x8A0010 1 1 false
$2000 = 1
hex 01 00 04 00 end
terminate_this_custom_script
";

#[test]
fn each_question_is_asked_once_with_its_places() {
    let port = port(MOD, "gta3", None).unwrap();
    insta::assert_snapshot!(port.rules().unwrap());
    assert_eq!(
        (port.summary().questions, port.summary().answerable),
        (6, 5)
    );
    let report = port.render(MessageFormat::Human);
    let lead =
        "6 questions\n  5 to answer in mod.rules.yaml; then run the same port again\n  1 to mend";
    assert!(report.starts_with(lead), "{report}");
}

#[test]
fn the_answers_finish_the_port() {
    let source = MOD.replace("hex 01 00 04 00 end\n", "");
    let answers = ["'#CHEETAH'", "1337", "skip", "0x700010", "$409"];
    let text = finished(&source, "gta3", &answers);
    for wanted in [
        "#CHEETAH",
        "request_model 1337",
        "write_memory 0x700010",
        "$409 = 1",
    ] {
        assert!(text.contains(wanted), "{wanted} in {text}");
    }
    assert!(!text.contains("hands_up"), "{text}");
}

#[test]
fn an_answer_is_read_as_a_modder_types_it() {
    for answer in [":CHEETAH", ": #CHEETAH", ":#cheetah # fast", ": 0X91"] {
        let rules = format!("version: 1\nfrom: sa\nto: vc\nanswers:\n  model BULLET{answer}\n");
        let port = port("request_model #BULLET\n", "vc", Some(&rules)).unwrap();
        assert_eq!(port.summary().left_to_do, 0, "{answer}");
    }
}

#[test]
fn a_key_becomes_the_button_that_is_chosen() {
    let source =
        "if is_key_pressed 65\nthen\nwait 1\nend\nif is_key_pressed 65\nthen\nwait 2\nend\n";
    let text = finished(source, "lcs", &["CROSS"]);
    assert_eq!(text.matches("is_button_pressed").count(), 2, "{text}");
}

#[test]
fn a_command_is_answered_with_another_or_with_a_fixed_result() {
    let source = "if is_char_using_map_attractor 0@\nthen\nset_time_of_day 9 0\nend\nterminate_this_custom_script\n";
    let text = finished(source, "vc", &["NOT IS_CHAR_DEAD self"]);
    assert!(text.contains("not is_char_dead"), "{text}");
    for (answer, hours) in [("true", 1), ("false", 0)] {
        let files = MemoryFiles::default().with("port.txt", finished(source, "vc", &[answer]));
        let mut count = 0;
        let options = Options::for_game("vc");
        scmc::run("port.txt", &files, &options, &Default::default(), |_| {
            count += 1
        })
        .unwrap();
        assert_eq!(count, hours);
    }
}

#[test]
fn an_answered_function_still_asks_for_the_addresses_that_it_is_given() {
    let source = "call_function 0x401234 1 1 0x8A0010\nterminate_this_custom_script\n";
    let second = answered(source, "vc", &["0x405000"]).unwrap();
    assert_eq!(
        keys(second.rules().unwrap()),
        ["address 0x401234: 0x405000", "address 0x8A0010:"]
    );
    let rules = second
        .rules()
        .unwrap()
        .replace("0x8A0010:", "0x8A0010: 0x700010");
    let third = port(source, "vc", Some(&rules)).unwrap();
    assert!(!third.report().has_errors());
    assert!(text(&third).contains("0x405000") && text(&third).contains("0x700010"));
}

#[test]
fn the_users_text_and_line_ends_are_kept() {
    let own = "version: 1\r\nfrom: sa\r\nto: vc\r\nanswers:\r\n    # mine\r\n    model BULLET: CHEETAH\r\n";
    let port = port(
        "request_model #BULLET\nrequest_model #TURISMO\n",
        "vc",
        Some(own),
    )
    .unwrap();
    let rules = port.rules().unwrap();
    assert!(
        rules.starts_with(own) && rules.ends_with("\r\n    model TURISMO:\r\n"),
        "{rules}"
    );
}

#[test]
fn a_faulty_answer_is_an_error_at_its_line() {
    for (line, message) in [
        (
            "model BULLET: TURISMO",
            "Vice City is not known to have the model `TURISMO`",
        ),
        ("modle BULLET: CHEETAH", "`modle BULLET` is no question"),
        (
            "address 0x8A0010: soon",
            "`soon` is no address of Vice City",
        ),
        (
            "global $2000: $NOBODY",
            "Vice City has no variable `$NOBODY`",
        ),
        (
            "command IS_CHAR_USING_MAP_ATTRACTOR it: skip",
            "is a condition",
        ),
        (
            "command FIX_CAR car: TASK_JUMP car 1",
            "Vice City has no command or constant TASK_JUMP",
        ),
        (
            "command FIX_CAR car: EXPLODE_CAR other",
            "`other` is not on the left side",
        ),
    ] {
        let rules = format!("version: 1\nfrom: sa\nto: vc\nanswers:\n  {line}\n");
        let report = port("wait 0\n", "vc", Some(&rules)).unwrap_err();
        let shown = report.render(MessageFormat::Short);
        assert!(
            shown.starts_with("mod.rules.yaml:5:3") && shown.contains(message),
            "{shown}"
        );
    }
}

#[test]
fn answers_for_another_game_or_version_are_refused() {
    let rules = "version: 1\nfrom: sa\nto: vc\nanswers:\n  model BULLET: CHEETAH\n";
    for (to, rules, message) in [
        (
            "gta3",
            rules.to_owned(),
            "these answers are for a port from sa to vc",
        ),
        (
            "vc",
            rules.replace("version: 1", "version: 2"),
            "reads version 1",
        ),
    ] {
        let report = port("wait 0\n", to, Some(&rules)).unwrap_err();
        assert!(report.render(MessageFormat::Short).contains(message));
    }
}
