//! The one-line summaries of commands.

use std::collections::HashSet;
use std::fs;

use scmc::command_summary;
use scmc_dialects::{Dialect, Naming};

/// Their sources are not public.
const UNSUMMARISED_PLUGINS: [&str; 2] = ["NewOpcodes", "SAMPFUNCS"];

fn games() -> impl Iterator<Item = Dialect> {
    let all = Dialect::builtin_ids().filter_map(Dialect::builtin);
    all.filter(Dialect::is_gta)
}

fn summary(game: &str, name: &str) -> &'static str {
    let game = Dialect::builtin(game).unwrap();
    let id = game.find_command(name.as_bytes(), Naming::Gta3script);
    command_summary(&game, &game.command(id.unwrap())).unwrap()
}

#[test]
fn every_command_of_cleo_has_one() {
    for game in games() {
        let lacking: Vec<&str> = game
            .commands()
            .filter(|it| {
                it.extension
                    .is_some_and(|it| !UNSUMMARISED_PLUGINS.contains(&it))
            })
            .filter(|it| command_summary(&game, it).is_none())
            .map(|it| it.name)
            .collect();
        assert_eq!(lacking, [""; 0], "{}", game.id());
    }
}

#[test]
fn each_names_a_real_command_and_is_given_to_one() {
    let (mut names, mut given) = (HashSet::new(), HashSet::new());
    for game in games() {
        for command in game.commands() {
            names.insert(command.name.to_owned());
            given.extend(command_summary(&game, &command));
        }
    }
    for file in ["script", "characters", "world", "cleo", "plugins"] {
        let path = format!("{}/src/summaries/{file}.txt", env!("CARGO_MANIFEST_DIR"));
        let text = fs::read_to_string(path).unwrap();
        let mut lines = text.lines();
        assert_eq!(lines.next(), Some("version 1"));
        for line in lines.filter(|it| !it.is_empty() && !it.starts_with(['#', '['])) {
            let (keys, summary) = line.split_once(": ").unwrap();
            assert!(given.contains(summary), "{line}");
            assert!(summary.ends_with('.') && summary.len() <= 160, "{line}");
            for key in keys.split(' ').filter(|it| !it.contains(['*', '?'])) {
                assert!(names.contains(key), "{key}");
            }
        }
    }
}

#[test]
fn one_name_can_have_several_meanings_and_a_family_one() {
    assert!(summary("vc", "LOAD_SPECIAL_MODEL").contains("cutscene"));
    assert!(summary("sa", "READ_MEMORY") != summary("sa-mobile", "READ_MEMORY"));
    assert!(summary("sa", "LOCATE_CHAR_ON_FOOT_3D").contains("near a point"));
    assert!(summary("sa", "LOCATE_STOPPED_CHAR_ON_FOOT_2D").contains("stands still"));
}
