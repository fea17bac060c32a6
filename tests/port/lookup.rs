//! `scmc lookup`

use crate::scratch::Scratch;

fn lookup(words: &str) -> String {
    Scratch::new().ok(&format!("lookup {words}")).text()
}

#[test]
fn a_name_shows_each_game_and_what_a_port_would_use() {
    let manual =
        std::fs::read_to_string(concat!(env!("CARGO_MANIFEST_DIR"), "/docs/porting.md")).unwrap();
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
    assert_eq!(
        names(lookup("80A5: --game vcs")),
        ["HAS_PLAYER_BEEN_ARRESTED"]
    );
}

#[test]
fn parts_of_a_name_list_the_numbers_side_by_side() {
    let rows = [
        "gta3  vc    sa    lcs   vcs   command",
        "-     -     0ABD  -     0424  IS_CAR_SIREN_ON",
        "0397  0397  0397  039C  022E  SWITCH_CAR_SIREN",
    ];
    assert_eq!(lookup("siren car").lines().collect::<Vec<_>>(), rows);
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
