//! The examples, the templates of `scmc new`, and the commands that the manual shows.

use std::path::Path;

use crate::scratch::Scratch;

const ROOT: &str = env!("CARGO_MANIFEST_DIR");
const GAMES: [&str; 5] = ["gta3", "vc", "sa", "lcs", "vcs"];

fn with_examples() -> Scratch {
    let scratch = Scratch::new();
    scratch.copy_in(&Path::new(ROOT).join("examples"), "examples");
    scratch
}

#[test]
fn the_game_has_its_mission() {
    let scratch = with_examples();
    scratch.ok("build examples/courier --deny-warnings");
    let listing = scratch.ok("disasm examples/courier/main.scm").text();
    assert!(
        listing.contains("LOAD_AND_LAUNCH_MISSION_INTERNAL 0"),
        "{listing}"
    );
    assert!(
        listing.contains("SET_TOTAL_NUMBER_OF_MISSIONS 1"),
        "{listing}"
    );
}

#[test]
fn the_cleo_script_calls_into_the_game() {
    let scratch = with_examples();
    scratch.ok("build examples/altimeter --deny-warnings");
    let call = [0xA7, 0x0A, 0x01, 0x60, 0x96, 0x56, 0x00];
    let bytes = scratch.read("examples/altimeter/altimeter.cs");
    let is_call = |it: &[u8]| it[1..] == call[1..] && [0xA5, 0xA7].contains(&it[0]);
    assert!(bytes.windows(call.len()).any(is_call));
}

#[test]
fn one_source_builds_for_every_game_and_survives_its_listing() {
    let scratch = with_examples();
    for game in GAMES {
        scratch.ok(&format!(
            "build examples/daylight --game {game} --deny-warnings -o {game}/main.scm"
        ));
        scratch.ok(&format!(
            "disasm {game}/main.scm --game {game} -o {game}.asm"
        ));
        scratch.ok(&format!(
            "asm {game}.asm --game {game} -o again/{game}/main.scm"
        ));
        assert_eq!(
            scratch.names_in(game),
            scratch.names_in(&format!("again/{game}"))
        );
        for name in scratch.names_in(game) {
            let path = format!("{game}/{name}");
            assert_eq!(scratch.read(&path), scratch.read(&format!("again/{path}")));
        }
    }
}

#[test]
fn every_new_project_builds_at_once() {
    let scratch = Scratch::new();
    for game in GAMES {
        for syntax in ["gta3script", "sanny"] {
            let kinds: &[_] = match game {
                "lcs" | "vcs" => &[("main", "main.scm"), ("cleo", "mod.csa")],
                _ => &[
                    ("main", "main.scm"),
                    ("cleo", "mod.cs"),
                    ("mission", "mod.cm"),
                ],
            };
            for (kind, output) in kinds {
                let folder = format!("{game}/{syntax}/{kind}/mod");
                scratch.ok(&format!(
                    "new {folder} --game {game} --syntax {syntax} --kind {kind}"
                ));
                scratch.ok(&format!("build {folder} --deny-warnings"));
                scratch.ok(&format!("test {folder}")).says("1 passed");
                assert!(!scratch.read(&format!("{folder}/{output}")).is_empty());
            }
        }
    }
}

#[test]
fn new_leaves_an_existing_project_alone() {
    let scratch = Scratch::new().with("mod/scmc.yaml", "mine");
    scratch
        .exits(1, "new mod --game sa")
        .says("is there already");
    assert_eq!(scratch.names_in("mod"), ["scmc.yaml"]);
}
