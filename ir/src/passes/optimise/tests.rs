use std::path::Path;

use scmc_dialects::Dialect;

use super::{Reliance, fixed_layouts, optimise};
use crate::{Program, ScriptId, text, verify};

const GLOBALS: &str = "var $a int global; var $b int global; var $f float global";

/// Semicolons stand for line ends.
fn read(game: &str, declarations: &str, body: &str) -> (Program, Dialect) {
    let source = format!(
        "scmc-ir 1;game {game};kind main;scope ~0 in %main;{declarations};\
         script %main main ~0;{body};end;"
    );
    let mut dialect = Dialect::builtin(game).unwrap();
    let lowered = text::read(
        Path::new("a.ir"),
        source.replace(';', "\n").into_bytes(),
        &mut dialect,
    );
    assert!(
        lowered.diagnostics.is_empty(),
        "{source}: {:?}",
        lowered.diagnostics
    );
    (lowered.program, dialect)
}

fn optimised(game: &str, declarations: &str, body: &str) -> String {
    let (mut program, dialect) = read(game, declarations, body);
    optimise(&mut program, &dialect);
    assert!(verify(&program, &dialect).is_empty());
    text::print(&program, &dialect)
}

#[track_caller]
fn becomes(game: &str, before: &str, after: &str) {
    let (expected, dialect) = read(game, GLOBALS, after);
    assert_eq!(
        optimised(game, GLOBALS, before),
        text::print(&expected, &dialect)
    );
}

#[track_caller]
fn stays(game: &str, body: &str) {
    becomes(game, body, body);
}

#[test]
fn operations_on_literals_are_worked_out_and_joined() {
    becomes(
        "vc",
        "int $a = 6 * 7; int $a -= 2; int $a /= 3",
        "int $a = 13",
    );
    becomes(
        "vc",
        "int $a -= 5; int $a += 2; int $b *= 2; int $b *= 3",
        "int $a -= 3; int $b *= 6",
    );
    becomes(
        "vc",
        "float $f = 1.5 / 0.5; int $a =# -2.5",
        "float $f = 3.0; int $a = -2",
    );
    becomes(
        "vc",
        "WAIT 0; int $a += 0; int $b = $b * 1; int $a = $b + 0",
        "WAIT 0; int $a = $b",
    );
}

#[test]
fn what_differs_between_machines_is_not_worked_out() {
    stays("vc", "int $a = 1 / 0; int $b = 2147483647 + 1");
    stays(
        "vc",
        "float $f = 1.0 / 3.0; WAIT 0; float $f += 0.0; float $f += 1.0",
    );
    stays("vc", "float $f = 1.0; float $f +=@ 1.0");
}

#[test]
fn fixed_point_literals_keep_the_steps_that_get_round_them() {
    for body in [
        "float $f = 1.0 / 32.0",
        "float $f = 2000.0 * 2.0",
        "float $f = 0.1 * 2.0",
    ] {
        stays("gta3", body);
    }
    becomes("vc", "float $f = 1.0 / 32.0", "float $f = 0.03125");
}

#[test]
fn steps_are_not_joined_across_a_label_and_the_first_is_kept() {
    stays(
        "vc",
        "int $a += 0; WAIT 0; int $a = 1; @top:; int $a += 1; goto @top",
    );
}

/// Whether `$y` takes the slot of `$x` in a function with this body.
fn shares(more_declarations: &str, body: &str) -> bool {
    let declarations = format!(
        "scope ~1 in %main of &f; var $p int local ~1; var $x int local ~1; var $y int local ~1;\
         var $own int local ~0; {more_declarations}; function &f ~1 ($p) -> ()"
    );
    let body = format!("@outside:; WAIT $own; TERMINATE_THIS_SCRIPT; define &f; {body}; end");
    optimised("sa", &declarations, &body).contains("var $y int view $x")
}

const APART: &str = "int $x = $p; WAIT $x; int $y = $p; WAIT $y";

#[test]
fn locals_that_are_never_needed_together_share_a_slot() {
    assert!(shares("", APART));
    assert!(shares(
        "",
        "if int $p > 0; int $x = $p; WAIT $x; else; int $y = $p; WAIT $y; end"
    ));
    assert!(shares("", &format!("while true; {APART}; end")));
}

#[test]
fn a_local_keeps_its_slot_while_its_value_may_be_read() {
    assert!(!shares("", "int $x = $p; int $y = $p; WAIT $x; WAIT $y"));
    assert!(!shares("", "int $x = $p; WAIT $x; int $y += 1; WAIT $y"));
    assert!(!shares(
        "",
        "int $x = $p; WAIT $x; if int $p > 0; int $y = $p; end; WAIT $y"
    ));
    assert!(!shares(
        "",
        "int $x = $p; while true; WAIT $x; int $y = $p; WAIT $y; end"
    ));
    assert!(!shares(
        "",
        "int $x = $p; @top:; WAIT $x; int $y = $p; WAIT $y; goto @top"
    ));
    assert!(!shares(
        "",
        "int $x = $p; GOSUB @sub; WAIT $x; return; @sub:; int $y = $p; WAIT $y; RETURN"
    ));
}

#[test]
fn slots_stay_where_they_may_be_reached_by_number() {
    assert!(!shares("var $.1 int local ~1 at 2", APART));
    assert!(!shares(
        "var $q int local ~1",
        &format!("{APART}; GET_VAR_POINTER $p $q")
    ));
    assert!(!shares(
        "var $list int[2] local ~1",
        &format!("{APART}; WAIT $list[$p]")
    ));
    assert!(!shares(
        "var $g int global",
        &format!("{APART}; GET_THIS_SCRIPT_STRUCT $g")
    ));
    assert!(!shares("", &format!("{APART}; GOSUB @outside")));
}

#[test]
fn a_script_shares_slots_only_to_fit_and_keeps_those_of_its_arguments() {
    let views = |count: usize, start: &str| {
        let declarations: Vec<String> = (0..count)
            .map(|it| format!("var $v{it} int local ~0"))
            .collect();
        let uses: Vec<String> = (0..count)
            .map(|it| format!("int $v{it} = 1; WAIT $v{it}"))
            .collect();
        let body = format!("{start}; @top:; {}", uses.join(";"));
        optimised("vc", &declarations.join(";"), &body)
            .matches(" view ")
            .count()
    };
    assert_eq!(views(16, "WAIT 0"), 0);
    assert_eq!(views(17, "WAIT 0"), 16);
    assert_eq!(views(17, "START_NEW_SCRIPT @top 1 2 3"), 13);
}

#[test]
fn code_whose_place_may_matter_is_found() {
    let reliance = |body: &str| {
        let (program, dialect) = read("sa", "var $a int global; var $raw int address 900", body);
        fixed_layouts(&program, &dialect)[ScriptId(0)].map(|it| it.0)
    };
    assert_eq!(
        reliance("GET_LABEL_POINTER @it $a; TERMINATE_THIS_SCRIPT; @it:; data hex:00"),
        None
    );
    assert_eq!(
        reliance("GET_LABEL_POINTER @it $a; @it:; WAIT 0"),
        Some(Reliance::AddressOfCode)
    );
    assert_eq!(reliance("WAIT 0; data hex:0000"), Some(Reliance::RunsData));
    assert_eq!(
        reliance("goto @it; @it:; data hex:0000"),
        Some(Reliance::RunsData)
    );
    assert_eq!(reliance("GOSUB $a"), Some(Reliance::ComputedJump));
    assert_eq!(reliance("GOSUB 120"), Some(Reliance::ComputedJump));
    assert_eq!(reliance("int $raw = 0"), Some(Reliance::OffsetIntoMain));
    stays("sa", "WAIT 0; int $a += 0; GOSUB 120");
}
