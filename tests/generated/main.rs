//! Generated programs must show the values that the generator works out for them: on every target,
//! with `-O`, after a port and after a decompilation. `SCMC_SEEDS=0..2000` runs other seeds.

mod project;
mod targets;
mod trials;

use std::collections::BTreeMap;
use std::ops::Range;

use scmc::{MemoryFiles, RunOptions};
use scmc_generator::{Config, Program, Value};

use project::Failure;
use trials::Trial;

const SEEDS: Range<u64> = 0..20;
const MOST_REFUSED_PERCENT: usize = 3;
/// Of each kind. Reducing a program takes hundreds of builds.
const MOST_REDUCED: usize = 2;

fn seeds() -> Range<u64> {
    let Ok(text) = std::env::var("SCMC_SEEDS") else {
        return SEEDS;
    };
    let (first, end) = text.split_once("..").expect("SCMC_SEEDS is FIRST..END");
    first.parse().unwrap()..end.parse().unwrap()
}

fn print_reduced(trial: &Trial, program: &Program, failure: &Failure) {
    let small = program.shrink(|it| trial.check(it).is_err_and(|it| it.kind == failure.kind));
    let details = trial.check(&small).unwrap_err().details;
    println!("{}{details}", trial.source(&small));
}

#[test]
fn programs_show_their_values_on_every_route() {
    let (mut refusals, mut faults) = (BTreeMap::new(), BTreeMap::new());
    let share: usize = std::env::var("SCMC_SHARE").map_or(1, |it| it.parse().unwrap());
    let mut trials = 0;
    for seed in seeds() {
        let mut made: Vec<(Config, Program)> = Vec::new();
        // The share starts at another target for each seed.
        let first = seed as usize / 3 % share;
        for trial in Trial::all_of(seed).skip(first).step_by(share) {
            let known = made.iter().position(|it| it.0 == trial.config);
            let index = known.unwrap_or_else(|| {
                let program = Program::generate(seed, &trial.config);
                made.push((trial.config.clone(), program));
                made.len() - 1
            });
            let program = &made[index].1;
            trials += 1;
            match trial.check(program) {
                Ok(()) => {}
                Err(failure) if failure.is_limit => *refusals.entry(failure.kind).or_insert(0) += 1,
                Err(failure) => {
                    println!("seed {seed}, {trial}: {}", failure.kind);
                    let count = faults.entry(failure.kind.clone()).or_insert(0);
                    *count += 1;
                    if *count <= MOST_REDUCED {
                        print_reduced(&trial, program, &failure);
                    }
                }
            }
        }
    }
    let refused: usize = refusals.values().sum();
    println!("{trials} trials, {refused} refused for lack of locals: {refusals:?}");
    assert!(faults.is_empty(), "{faults:?}");
    // One large program may be refused by several targets.
    assert!(refused <= (trials.max(200) * MOST_REFUSED_PERCENT).div_ceil(100));
}

/// Cases that rare seeds reach.
#[test]
fn an_element_can_be_its_own_operand_and_an_unused_routine_can_swap() {
    let source = "VAR_INT i list[2]\n{\ni = 1\nlist[1] = 3\nlist[i] = 10 - list[i]\n\
                  SET_TIME_OF_DAY list[1] 0\n}\nTERMINATE_THIS_SCRIPT\n\
                  {\nswap:\nLVAR_INT a b\nCALL_RETURN 0 b a\n}\n";
    let files = MemoryFiles::default().with("main.sc", source);
    for target in &targets::GTA[4..] {
        let (options, mut calls) = (target.options(), Vec::new());
        let note = |event: &scmc::Event<'_>| calls.push(event.call().to_string());
        scmc::run("main.sc", &files, &options, &RunOptions::default(), note).unwrap();
        assert_eq!(calls, ["SET_TIME_OF_DAY 7 0"], "{target}");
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
                Value::Int(value) => value.abs() <= 1000,
                Value::Float(value) => value.abs() <= 100.0 && (value * 64.0).fract() == 0.0,
                Value::Text(_) => true,
            };
            assert!(fits, "seed {seed} shows {seen:?}");
        }
    }
}
