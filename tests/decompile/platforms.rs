//! Scripts for phones, and operands that only hand-written code has.

use crate::scratch::Scratch;
use crate::{SYNTAXES, build, round_trip};

#[test]
fn a_script_for_phones_is_detected_and_builds_again_without_options() {
    let source =
        "SCRIPT_START\n{\nLVAR_INT a\nWAIT 0\nOPCODE 0x0DD5 a\nOPCODE 0x0DDC 4 1\nSCRIPT_END\n}";
    for game in ["gta3", "vc", "sa"] {
        let built = build(&format!("{game}-mobile"), &[("a.sc", source)]);
        for entry in ["b.sc", "b.txt"] {
            let scratch = Scratch::new().with("a.cs", built.bytecode());
            (scratch.ok(&format!("decompile a.cs --game {game} -o {entry}")))
                .says(&format!("--game {game}-mobile"));
            let again = scratch.ok(&format!("build {entry} -o -"));
            assert_eq!(again.stdout, built.bytecode(), "{game} {entry}");
            scratch.ok("decompile a.cs").says("(mobile)");
        }
    }
}

#[test]
fn the_extension_settles_the_platform_of_a_script_that_fits_both() {
    let built = build(
        "sa",
        &[("a.sc", "MISSION_START\nSCRIPT_NAME both\nMISSION_END")],
    );
    let scratch = (Scratch::new().with("a.csa", built.bytecode())).with("a.cs", built.bytecode());
    scratch.ok("decompile a.csa").says("San Andreas (mobile)");
    assert!(!scratch.ok("decompile a.cs").stderr.contains("mobile"));
}

#[test]
fn a_main_script_for_phones_is_detected() {
    let built = build(
        "sa-mobile",
        &[("main.sc", "AUTO_SAVE\nTERMINATE_THIS_SCRIPT")],
    );
    let scratch = Scratch::new().with("main.scm", built.bytecode());
    scratch
        .ok("decompile main.scm -o src/main.sc")
        .says("sa-mobile");
    assert_eq!(
        scratch.ok("build src/main.sc -o -").stdout,
        built.bytecode()
    );
}

#[test]
fn an_array_may_start_at_a_timer() {
    let source = "{$CLEO}\nnop\n0006: 33@(1@,5i) 7\n0007: 32@(1@,3f) 0.5\nTIMERB = 2\n0A93:\n";
    let built = build("sa", &[("a.txt", source)]);
    for syntax in SYNTAXES {
        round_trip("sa", &built, syntax);
    }
}

#[test]
fn an_array_keeps_its_type_where_a_command_wants_another() {
    let source = "{$CLEO}\nnop\n0007: 2@(1@,4i) 0.5\n015D: 2@(1@,4i)\n0001: 8@(1@,2f)\n0A93:\n";
    let built = build("sa", &[("a.txt", source)]);
    for syntax in SYNTAXES {
        round_trip("sa", &built, syntax);
    }
}
