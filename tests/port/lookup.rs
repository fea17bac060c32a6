//! `scmc lookup`

use crate::scratch::Scratch;

fn lookup(words: &str) -> String {
    Scratch::new().ok(&format!("lookup {words}")).text()
}

#[test]
fn a_name_shows_each_game_and_what_a_port_would_use() {
    let manual =
        std::fs::read_to_string(concat!(env!("CARGO_MANIFEST_DIR"), "/docs/guide/lookup.md"))
            .unwrap();
    let text = lookup("get_player_health");
    assert!(
        text.contains("  sa    -     ports to GET_CHAR_HEALTH\n"),
        "{text}"
    );
    assert!(
        manual.replace("\r\n", "\n").contains(&text),
        "the manual lacks:\n{text}"
    );
}

#[test]
fn a_stand_in_is_named_only_for_the_games_that_can_run_it() {
    let text = lookup("fix_car");
    assert!(text.contains("  vc    -     ports to a stand-in"), "{text}");
    assert!(!text.contains("  lcs   -     ports to"), "{text}");
}

#[test]
fn an_opcode_shows_what_it_is_in_the_chosen_game_or_in_all() {
    let names = |text: String| -> Vec<String> {
        text.lines()
            .filter(|it| it.starts_with(char::is_uppercase))
            .map(String::from)
            .collect()
    };
    assert_eq!(
        names(lookup("00a5")),
        ["CREATE_CAR", "HAS_PLAYER_BEEN_ARRESTED"]
    );
    assert_eq!(names(lookup("0038"))[0], "IS_INT_VAR_EQUAL_TO_NUMBER");
    assert_eq!(
        names(lookup("80A5: --game vcs")),
        ["HAS_PLAYER_BEEN_ARRESTED"]
    );
}

#[test]
fn parts_of_a_name_list_the_numbers_side_by_side() {
    let rows = [
        "gta3  vc    sa    lcs   vcs   command",
        "0397  0397  0397  039C  022E  SWITCH_CAR_SIREN: Switches",
        "-     -     0ABD  -     0424  IS_CAR_SIREN_ON: True",
    ];
    let text = lookup("siren car");
    for (line, row) in text.lines().zip(rows) {
        assert!(line.starts_with(row), "{text}");
    }
}

#[test]
fn the_command_for_a_purpose_is_among_the_first() {
    for (words, command) in [
        ("teleport", "SET_CHAR_COORDINATES:"),
        ("spawning vehicles", "CREATE_CAR:"),
        ("give cash", "ADD_SCORE:"),
        ("make the ped invincible", "SET_CHAR_PROOFS"),
        ("get car position", "GET_CAR_COORDINATES:"),
        ("random number", "GENERATE_RANDOM_INT_IN_RANGE:"),
        ("explode my lovely car", "EXPLODE_CAR:"),
    ] {
        let text = lookup(&format!("{words} --game sa"));
        assert!(
            text.lines().take(5).any(|it| it.contains(command)),
            "{text}"
        );
    }
}

#[test]
fn every_kind_of_name_is_found() {
    for (words, expected) in [
        ("weather --game vc", "WEATHER_RAINY (WEATHER)"),
        ("vk_ --game sa", "VK_F12 (WIN32_VK)"),
        ("WEAPONTYPE 22 --game sa", "WEAPONTYPE_PISTOL"),
        ("#cheet", "CHEETAH"),
        ("415 --game sa", "CHEETAH"),
        ("keycode", "KeyCode.Space"),
        ("KeyCode.Space", "  sa    32 (KeyCode)"),
        ("Car --mode sa_sbl", "Car.Explode is EXPLODE_CAR"),
        ("car.create", "CREATE_CAR\n"),
        ("Char.SetHea", "Char.SetHeading is"),
        ("end_thread --game sa", "TERMINATE_THIS_SCRIPT\n"),
        ("$onmission", "  sa    $409 (global)"),
        ("lvar_int", "Declares local variables"),
        ("{$use}", "plugin"),
        ("read_memory", "  In lcs, vcs: "),
    ] {
        let text = lookup(words);
        assert!(text.contains(expected), "{words}:\n{text}");
    }
}

#[test]
fn a_long_list_is_cut_unless_all_is_asked_for() {
    assert!(lookup("char").contains("more, which --all lists"));
    assert!(!lookup("char --all").contains("more, which"));
}

#[test]
fn a_users_enums_are_found() {
    let scratch = Scratch::new().with("enums.txt", "enum Neon\nPink=7\nend\n");
    let outcome = scratch.ok("lookup neon --game sa --commands enums.txt");
    assert!(outcome.text().contains("7     -     -     Neon.Pink"));
}

#[test]
fn constants_and_a_users_commands_are_found_too() {
    assert!(lookup("police").starts_with("POLICE\n  gta3  116 (DEFAULTMODEL)\n  vc    156"));
    let scratch = Scratch::new().with(
        "neon.yaml",
        "version: 1\ncommands:\n  - 0F00 SET_NEON(CAR car)\n",
    );
    let text = scratch
        .ok("lookup SET_NEON --game vc --commands neon.yaml")
        .text();
    assert!(text.contains("  vc    0F00  (CAR car)\n"), "{text}");
}

#[test]
fn no_match_is_an_error_with_a_suggestion() {
    Scratch::new()
        .exits(1, "lookup creat_carr")
        .says("did you mean CREATE_CAR?");
}
