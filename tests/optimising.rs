//! The passes of -O that work on instructions. Each case gives a source, and another that compiles
//! without -O to the bytes that it must give.

use scmc::{Compilation, MemoryFiles, Options, RunOptions, Syntax};

const END: &str = "terminate_this_script";
const TANGLES: u64 = 50;

fn options(game: &str, optimise: bool) -> Options {
    let mut options = Options::for_game(game);
    (options.syntax, options.optimise) = (Some(Syntax::Sanny), optimise);
    options
}

/// Semicolons stand for line ends.
fn files(source: &str) -> MemoryFiles {
    MemoryFiles::default().with("a.txt", source.replace(';', "\n"))
}

#[track_caller]
fn build(game: &str, source: &str, optimise: bool) -> Compilation {
    scmc::compile("a.txt", &files(source), &options(game, optimise))
        .unwrap_or_else(|it| panic!("{it}"))
}

#[track_caller]
fn becomes(game: &str, source: &str, expected: &str) {
    let listing = |source, optimise| build(game, source, optimise).listing().unwrap();
    assert_eq!(listing(source, true), listing(expected, false));
}

#[track_caller]
fn stays(game: &str, source: &str) {
    becomes(game, source, source);
}

#[test]
fn jumps_go_straight_to_their_end_and_dead_code_goes() {
    becomes(
        "vc",
        "wait 0; :top; 0@ > 1; jf @a; wait 1; goto @a; wait 2; :a; goto @b; wait 3; :b; goto @top",
        "wait 0; :top; 0@ > 1; jf @top; wait 1; goto @top",
    );
    becomes(
        "sa",
        &format!("wait 0; {END}; function unused(); wait 1; end"),
        &format!("wait 0; {END}"),
    );
    becomes(
        "vc",
        "wait 0; :a; goto @b; :b; goto @a",
        "wait 0; :a; goto @a",
    );
}

#[test]
fn a_jump_to_a_return_becomes_one() {
    becomes(
        "vc",
        &format!("gosub @s; {END}; :s; if 0@ > 1; then wait 1; else wait 2; end; return"),
        &format!("gosub @s; {END}; :s; 0@ > 1; jf @e; wait 1; return; :e; wait 2; return"),
    );
}

#[test]
fn a_test_that_only_guards_a_jump_is_inverted() {
    becomes(
        "vc",
        &format!(":top; wait 0; if and; 0@ > 1; not 1@ > 2; then goto @top; end; {END}"),
        &format!(":top; wait 0; if or; not 0@ > 1; 1@ > 2; jf @top; {END}"),
    );
    stays(
        "vc",
        &format!(
            "wait 0; :top; jf @out; wait 1; 0@ > 1; jf @on; goto @top; :on; wait 2; :out; {END}"
        ),
    );
}

#[test]
fn andor_stays_where_it_closes_a_list_or_clears_the_flag() {
    let tail = format!("0@ > 1; jf @out; wait 1; :out; {END}");
    becomes(
        "vc",
        &format!("wait 0; if; {tail}"),
        &format!("wait 0; {tail}"),
    );
    becomes(
        "lcs",
        &format!("wait 0; if; {tail}"),
        &format!("wait 0; {tail}"),
    );
    stays(
        "vc",
        &format!("wait 0; 00D6: 2; 1@ > 1; 2@ > 1; jf @out; if; {tail}"),
    );
    stays(
        "vc",
        &format!("gosub @s; if; {tail}; :s; 00D6: 1; 1@ > 1; return"),
    );
    stays(
        "sa",
        &format!("wait 0; if; gosub @s; jf @out; wait 1; :out; {END}; :s; wait 2; return"),
    );
}

#[test]
fn a_comparison_stays_while_a_caller_reads_its_result() {
    stays(
        "sa",
        &format!("gosub @s; jf @out; wait 1; :out; {END}; :s; 0@ > 1; return"),
    );
    becomes(
        "sa",
        &format!("gosub @s; {END}; :s; 0@ > 1; return"),
        &format!("gosub @s; {END}; :s; return"),
    );
}

#[test]
fn zero_is_shortened_for_the_games_own_commands() {
    becomes("sa", "015D: 0.0", "015D: 0");
    stays("sa", "015D: -0.0");
    stays("sa", "{$CLEO}; nop; write_memory 1 4 0.0 0");
}

#[test]
fn no_label_moves_to_offset_0() {
    becomes(
        "sa",
        "{$CLEO}; goto @top; wait 1; :top; wait 0; goto @top",
        "{$CLEO}; goto @top; :top; wait 0; goto @top",
    );
    stays("sa", "{$CLEO}; 0@ += 0; :top; wait 0; goto @top");
}

#[test]
fn data_and_what_it_names_are_kept() {
    let rest =
        "get_label_pointer @data 0@; terminate_this_custom_script; :data; hex; 00 4E 00; end";
    becomes(
        "sa",
        &format!("{{$CLEO}}; nop; goto @on; :on; {rest}"),
        &format!("{{$CLEO}}; nop; {rest}"),
    );
}

#[test]
fn a_script_that_counts_on_offsets_is_left_alone_with_a_warning() {
    for reliance in [
        "get_label_pointer @on 0@",
        "hex; 00 00; end",
        "gosub 0@",
        "gosub -2",
    ] {
        let source = format!(
            "{{$CLEO}}; nop; {reliance}; goto @on; :on; 1@ = 2 + 3; terminate_this_custom_script"
        );
        stays("sa", &source);
        assert!(
            build("sa", &source, true)
                .warnings()
                .to_string()
                .contains("S0423"),
            "{reliance}"
        );
    }
}

#[test]
fn shared_slots_let_a_script_fit() {
    let steps: Vec<String> = (0..20)
        .map(|it| format!("int v{it} = {it}; set_time_of_day v{it} 0"))
        .collect();
    let source = format!("{}; {END}", steps.join(";"));
    let needs_more_code = |optimise| {
        let built = scmc::compile("a.txt", &files(&source), &options("vc", optimise)).unwrap();
        built.warnings().messages().any(|it| it.code == "S0143")
    };
    assert!(needs_more_code(false) && !needs_more_code(true));
    let expected: Vec<String> = (0..20)
        .map(|it| format!("SET_TIME_OF_DAY {it} 0"))
        .collect();
    assert_eq!(trace("vc", &source, true), expected);
}

#[test]
fn a_fault_is_still_reported_at_its_line() {
    let source = files(&format!(
        "goto @on; wait 1; :on; if 0@ == 0; then 1@ /= 0; end; {END}"
    ));
    let report = scmc::run(
        "a.txt",
        &source,
        &options("vc", true),
        &RunOptions::default(),
        |_| {},
    )
    .unwrap_err();
    assert!(report.to_string().contains("a.txt:5:"), "{report}");
}

fn trace(game: &str, source: &str, optimise: bool) -> Vec<String> {
    let mut calls = Vec::new();
    let run = scmc::run(
        "a.txt",
        &files(source),
        &options(game, optimise),
        &RunOptions::default(),
        |event| {
            calls.push(event.call().to_string());
        },
    );
    run.unwrap_or_else(|it| panic!("{it}\n{source}"));
    calls
}

#[test]
fn tangled_code_takes_the_same_path() {
    let count = std::env::var("SCMC_TANGLES").map_or(TANGLES, |it| it.parse().unwrap());
    for seed in 0..count {
        let (game, source) = (
            ["gta3", "vc", "sa"][seed as usize % 3],
            scmc_generator::tangle(seed),
        );
        assert_eq!(
            trace(game, &source, true),
            trace(game, &source, false),
            "seed {seed}, {game}\n{source}"
        );
    }
}
