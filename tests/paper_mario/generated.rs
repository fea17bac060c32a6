//! A generated program must give the trace that it gives on the GTA games, from the same source.
//! `SCMC_SEEDS=0..2000` runs other seeds.

use scmc::{Options, RunOptions, Value};
use scmc_generator::{Config, Program};

use crate::project;

const NATIVES: &str =
    "version: 1\ncommands: ['0001 SET_TIME_OF_DAY(int, int)', '0002 SET_TIME_SCALE(float)']";
const SYMBOLS: &str = "SetTimeOfDay = 0x80100000;\nSetTimeScale = 0x80100010;";

fn config(seed: u64, is_sanny: bool) -> Config {
    let mut config = Config::default();
    // No step of an operator takes these to the integers that stand for floats.
    config.numbers.ints = -(1 << 27)..=(1 << 27) - 1;
    config.numbers.float_limit = 9765.0;
    config.numbers.float_step = Some(1.0 / 1024.0);
    config.features.timed = false;
    // GTA3script has no such operators, and the generator's stand-ins overflow on purpose.
    config.features.bits = is_sanny;
    config.features.indexed_arrays = seed % 2 == 1;
    config
}

/// Each call's values, and whether time has passed since the one before.
fn trace(name: &str, source: &str, game: &str) -> Result<Vec<(Vec<Value>, bool)>, String> {
    let (files, own) = project(name, source);
    let files = files
        .with("natives.yaml", NATIVES)
        .with("symbols.txt", SYMBOLS);
    let options = if game == "paper-mario" {
        own
    } else {
        Options::for_game(game)
    };
    let (mut calls, mut frame) = (Vec::new(), 1);
    let run = scmc::run(name, &files, &options, &RunOptions::default(), |event| {
        let has_waited = std::mem::replace(&mut frame, event.frame) != event.frame;
        // As numbers, since fixed point has only one zero.
        calls.push((event.arguments.to_vec(), has_waited));
    });
    match run.map_err(|report| report.to_string())?.has_ended {
        true => Ok(calls),
        false => Err("it does not end".into()),
    }
}

fn check(name: &str, print: fn(&Program) -> String) {
    let range = std::env::var("SCMC_SEEDS").unwrap_or("0..6".into());
    let (first, end) = range.split_once("..").expect("SCMC_SEEDS is FIRST..END");
    for seed in first.parse().unwrap()..end.parse().unwrap() {
        let program = Program::generate(seed, &config(seed, name.ends_with(".txt")));
        let game = ["vc", "sa", "gta3", "lcs", "sa", "vcs"][seed as usize % 6];
        let traces = |it: &Program| ["paper-mario", game].map(|on| trace(name, &print(it), on));
        let [here, there] = traces(&program);
        assert_eq!(
            there.as_ref().map(Vec::len),
            Ok(program.trace().len()),
            "seed {seed}"
        );
        if here != there {
            let small = program.shrink(|it| matches!(traces(it), [a, b] if a != b));
            panic!(
                "seed {seed}, {game}\n{:?}\n{}",
                traces(&small),
                print(&small)
            );
        }
    }
}

#[test]
fn gta3script_behaves_as_on_the_gta_games() {
    check("main.sc", Program::gta3script);
}

#[test]
fn sanny_behaves_as_on_the_gta_games() {
    check("main.txt", Program::sanny);
}
