//! A generated program must give the trace, frame for frame, that it gives on the GTA games.
//! `SCMC_SEEDS=0..2000` runs other seeds.

use scmc::{Options, RunOptions};
use scmc_generator::{Config, Program};

use crate::project;

fn trace(name: &str, source: &str, game: &str) -> Result<Vec<String>, String> {
    let (files, mut options) = project(name, source);
    if game != "gran-turismo" {
        options = Options::for_game(game);
    }
    let mut lines = Vec::new();
    let note = |event: &scmc::Event<'_>| lines.push(format!("{} {}", event.frame, event.call()));
    let run = scmc::run(name, &files, &options, &RunOptions::default(), note);
    let has_ended = run.map_err(|report| report.to_string())?.has_ended;
    has_ended.then_some(lines).ok_or("it does not end".into())
}

fn check(name: &str, print: fn(&Program) -> String) {
    let seeds = std::env::var("SCMC_SEEDS").unwrap_or("0..15".into());
    let seeds: Vec<u64> = seeds.split("..").map(|it| it.parse().unwrap()).collect();
    for seed in seeds[0]..seeds[1] {
        let game = ["gta3", "vc", "sa", "lcs", "vcs"][seed as usize % 5];
        // The numbers are those of GTA. Only the time step is missing.
        let mut config = Config::default();
        (config.features.timed, config.features.indexed_arrays) = (false, seed % 5 >= 2);
        let program = Program::generate(seed, &config);
        let here = |it: &Program| trace(name, &print(it), "gran-turismo");
        let there = |it: &Program| trace(name, &print(it), game);
        let expected = there(&program).unwrap();
        assert_eq!(expected.len(), program.trace().len(), "seed {seed}");
        if here(&program) != Ok(expected) {
            let small = program.shrink(|it| here(it) != there(it));
            assert_eq!(
                here(&small),
                there(&small),
                "seed {seed}, {game}:\n{}",
                print(&small)
            );
        }
    }
}

#[test]
fn gta3script_gives_the_trace_of_the_gta_games() {
    check("main.sc", Program::gta3script);
}

#[test]
fn sanny_gives_the_trace_of_the_gta_games() {
    check("main.txt", Program::sanny);
}
