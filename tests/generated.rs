//! Generated programs must show the same values in every syntax, on every target, with and without
//! -O. `SCMC_SEEDS=0..2000` runs other seeds.

use std::ops::Range;

use scmc::{Cleo, MemoryFiles, Options, RunOptions, Syntax, Value};
use scmc_generator::{Config, Number, Observation, Program};

const SEEDS: Range<u64> = 0..6;

const WITHOUT_INDEXING: [(&str, Option<Cleo>); 4] = [
    ("gta3", Some(Cleo::None)),
    ("gta3", Some(Cleo::V2)),
    ("vc", Some(Cleo::None)),
    ("vc", Some(Cleo::V2)),
];

const WITH_INDEXING: [(&str, Option<Cleo>); 5] = [
    ("sa", Some(Cleo::None)),
    ("sa", Some(Cleo::V4)),
    ("sa", Some(Cleo::V5)),
    ("lcs", None),
    ("vcs", None),
];

fn seeds() -> Range<u64> {
    let Ok(text) = std::env::var("SCMC_SEEDS") else {
        return SEEDS;
    };
    let (first, end) = text.split_once("..").expect("SCMC_SEEDS is FIRST..END");
    first.parse().unwrap()..end.parse().unwrap()
}

fn source(program: &Program, options: &Options) -> String {
    match options.syntax {
        Some(Syntax::Sanny) => program.sanny(),
        _ => program.gta3script(),
    }
}

fn check(program: &Program, options: &Options) -> Result<(), String> {
    let files = MemoryFiles::default().with("main.src", source(program, options));
    let (mut trace, mut frame) = (Vec::new(), 1);
    let run = scmc::run(
        "main.src",
        &files,
        options,
        &RunOptions::default(),
        |event| {
            let value = match (event.command, &event.arguments[0]) {
                ("SET_TIME_OF_DAY", &Value::Int(value)) => Number::Int(value),
                ("SET_TIME_SCALE", &Value::Float(value)) => Number::Float(value),
                _ => panic!("{event} observes nothing"),
            };
            let follows_wait = std::mem::replace(&mut frame, event.frame) != event.frame;
            trace.push(Observation {
                value,
                follows_wait,
            });
        },
    );
    let run = run.map_err(|report| report.to_string())?;
    let expected = program.trace();
    match run.has_ended && trace == expected {
        true => Ok(()),
        false => Err(format!("expected {expected:?}\n   found {trace:?}")),
    }
}

fn check_everywhere(syntax: Syntax) {
    let mut failures = Vec::new();
    for seed in seeds() {
        let mut config = Config::default();
        config.features.indexed_arrays = seed % 3 == 2;
        let program = Program::generate(seed, &config);
        let older = WITHOUT_INDEXING
            .iter()
            .filter(|_| !config.features.indexed_arrays);
        'targets: for &(game, cleo) in older.chain(&WITH_INDEXING) {
            for optimise in [false, true] {
                let mut options = Options::for_game(game);
                (options.syntax, options.cleo, options.optimise) = (Some(syntax), cleo, optimise);
                if check(&program, &options).is_err() {
                    let small = program.shrink(|it| check(it, &options).is_err());
                    let (fault, source) = (
                        check(&small, &options).unwrap_err(),
                        source(&small, &options),
                    );
                    println!(
                        "seed {seed}, {game}, CLEO {cleo:?}, -O {optimise}\n{fault}\n{source}"
                    );
                    failures.push(seed);
                    break 'targets;
                }
            }
        }
        if failures.len() == 5 {
            break;
        }
    }
    assert!(failures.is_empty(), "seeds {failures:?} fail");
}

#[test]
fn gta3script_behaves_the_same_everywhere() {
    check_everywhere(Syntax::Gta3script);
}

#[test]
fn sanny_behaves_the_same_everywhere() {
    check_everywhere(Syntax::Sanny);
}

/// Cases that rare seeds reach.
#[test]
fn an_element_can_be_its_own_operand_and_an_unused_routine_can_swap() {
    let source = "VAR_INT i list[2]\n{\ni = 1\nlist[1] = 3\nlist[i] = 10 - list[i]\n\
                  SET_TIME_OF_DAY list[1] 0\n}\nTERMINATE_THIS_SCRIPT\n\
                  {\nswap:\nLVAR_INT a b\nCALL_RETURN 0 b a\n}\n";
    let files = MemoryFiles::default().with("main.sc", source);
    for (game, cleo) in WITH_INDEXING {
        let (mut options, mut calls) = (Options::for_game(game), Vec::new());
        options.cleo = cleo;
        let note = |event: &scmc::Event<'_>| calls.push(event.call().to_string());
        scmc::run("main.sc", &files, &options, &RunOptions::default(), note).unwrap();
        assert_eq!(calls, ["SET_TIME_OF_DAY 7 0"], "{game}");
    }
}

#[test]
fn a_narrow_range_of_numbers_is_kept() {
    let mut config = Config::default();
    config.numbers.ints = -1000..=1000;
    (config.numbers.float_limit, config.numbers.float_step) = (100.0, Some(1.0 / 64.0));
    for seed in SEEDS {
        for seen in Program::generate(seed, &config).trace() {
            let fits = match seen.value {
                Number::Int(value) => value.abs() <= 1000,
                Number::Float(value) => value.abs() <= 100.0 && (value * 64.0).fract() == 0.0,
            };
            assert!(fits, "seed {seed} shows {seen:?}");
        }
    }
}
