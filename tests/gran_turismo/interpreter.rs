//! Scripts that no source builds to.

use std::path::Path;

use proptest::prelude::*;
use proptest::test_runner::RngSeed;
use scmc_generator::{Config, Program};

use crate::{assert_contains, printed, project};

/// The lines of a listing are parted by `;`.
fn run(version: u8, lines: &str, scenario: &str) -> String {
    let listing =
        format!(".adhoc-listing 1;.version {version};.source t;{lines}").replace(';', "\n");
    let (bytes, _, faults) = scmc_adhoc::assemble(Path::new("t.asm"), listing.into());
    printed(
        "t.adc",
        bytes.unwrap_or_else(|| panic!("{faults:?}")),
        scenario,
    )
}

#[test]
fn an_old_version_has_its_own_order_slots_and_returns() {
    let lines = ".sizes stack 3 locals 3;FUNCTION_DEFINE double {;.source t;.parameter n;.sizes stack 2 locals 2;\
                 VARIABLE_PUSH [n] 0;EVAL;INT_CONST 2;BINARY_OPERATOR \"*\";POP_OLD;SET_STATE_OLD RETURN;};\
                 VARIABLE_PUSH [x] 1;VARIABLE_PUSH [double double] 2;EVAL;INT_CONST 21;CALL 1;EVAL;ASSIGN_OLD;\
                 PRINT 1;SET_STATE_OLD EXIT";
    assert_eq!(run(5, lines, ""), "42");
}

#[test]
fn a_frame_is_held_to_its_sizes_and_to_the_subset() {
    for (lines, cause) in [
        (
            "INT_CONST 1;INT_CONST 2;INT_CONST 3",
            "declares a stack of 2",
        ),
        ("VARIABLE_EVAL [x] 1", "local slot 1 is not among"),
        ("VARIABLE_EVAL [g g] 1", "static slot 1 is not among"),
        (
            "VARIABLE_EVAL [\"\\x1B\" \"\\x1B\"] 0",
            "\"\\x1B\" is not defined",
        ),
        ("POP", "more than the stack holds"),
        ("JUMP 9", "no instruction 9"),
        ("NOP", "past the frame's last instruction"),
        ("MAP_CONST", "does not have MAP_CONST"),
        (
            "INT_CONST 1;FLOAT_CONST 1.0;BINARY_OPERATOR __add__",
            "an integer and a float",
        ),
        ("again:;JUMP again", "with no WAIT"),
        (
            "FUNCTION_DEFINE f {;.source t;.sizes stack 1 locals 1 statics 1;VARIABLE_EVAL [f f] 0;CALL 0;};\
             VARIABLE_EVAL [f f] 0;CALL 0",
            "calls nest more than",
        ),
    ] {
        let lines = format!(".sizes stack 2 locals 1 statics 1;{lines}");
        assert_contains(&run(12, &lines, "steps: 5000"), cause);
    }
    assert_contains(
        &run(12, ".sizes stack 0 locals 2000000000 statics 0", ""),
        "locals",
    );
}

#[test]
fn garbage_is_collected_and_live_arrays_are_limited() {
    // Each definition makes an array of 2,000 defaults.
    let function = format!(
        "FUNCTION_DEFINE f {{;.source t;{}.sizes stack 0 locals 0;}}",
        ".parameter p;".repeat(2000)
    );
    let script = |keep| format!(".sizes stack 0 locals 1;again:;{function};{keep};JUMP again");
    assert_contains(&run(5, &script("NOP"), "steps: 600000"), "with no WAIT");
    assert_contains(
        &run(5, &script("VARIABLE_EVAL [f f] 0"), "steps: 600000"),
        "arrays hold more than",
    );
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 12, rng_seed: RngSeed::Fixed(12), failure_persistence: None, ..ProptestConfig::default() })]

    #[test]
    fn a_damaged_script_runs_or_is_reported(seed in 0..4_u64, edits in prop::collection::vec((any::<usize>(), 0..70_u8), 20)) {
        let mut config = Config::default();
        config.features.timed = false;
        let (files, options) = project("main.txt", Program::generate(seed, &config).sanny());
        let built = scmc::compile("main.txt", &files, &options).unwrap();
        for (at, byte) in edits {
            let mut bytes = built.bytecode().to_vec();
            bytes[at % built.bytecode().len()] = byte;
            let report = printed("t.adc", bytes, "steps: 2000");
            prop_assert!(!report.contains("internal error") && !report.contains('\x1B'), "{report}");
        }
    }
}
