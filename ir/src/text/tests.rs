use std::path::Path;

use scmc_dialects::Dialect;

use super::{print, read};
use crate::*;

const EVERY_FORM: &str = include_str!("every_form.ir");

fn read_for_sa(text: &str) -> (Lowered, Dialect) {
    let mut dialect = Dialect::builtin("sa").unwrap();
    (read(Path::new("a.ir"), text.into(), &mut dialect), dialect)
}

/// The errors after one edit, each with the text that it points at.
fn errors_after(old: &str, new: &str) -> Vec<String> {
    assert!(EVERY_FORM.contains(old), "{old}");
    let text = EVERY_FORM.replacen(old, new, 1);
    let diagnostics = read_for_sa(&text).0.diagnostics.into_iter();
    diagnostics
        .map(|it| format!("{}: {}", &text[it.span.range()], it.message))
        .collect()
}

#[test]
fn every_form_prints_as_it_was_read() {
    for text in [
        EVERY_FORM.into(),
        EVERY_FORM.replace('\n', " // remark\r\n"),
    ] {
        let (lowered, dialect) = read_for_sa(&text);
        assert_eq!(lowered.diagnostics, []);
        assert_eq!(print(&lowered.program, &dialect), EVERY_FORM);
    }
}

#[test]
fn one_fault_gives_one_error_at_its_place() {
    for (old, new, expected) in [
        (
            "scmc-ir 1",
            "scmc-ir 2",
            "2: this scmc reads version 1 of the IR",
        ),
        ("game sa", "game vc", "vc: the IR is not for San Andreas"),
        (
            "WAIT -1",
            "WIAT -1",
            "WIAT: San Andreas has no command WIAT",
        ),
        ("WAIT -1", "WAIT $none", "$none: `$none` is not declared"),
        (
            "WAIT -1",
            "WAIT 9999999999",
            "9999999999: expected an operand, found `9999999999`",
        ),
        (
            "repeat $count #LAST",
            "repeat $count",
            ": expected an operand, but the line ends",
        ),
        (
            "  or empty",
            "  and empty",
            "and empty: a list cannot mix `and` with `or`",
        ),
    ] {
        assert_eq!(errors_after(old, new), [expected]);
    }
}

#[test]
fn the_verifier_names_each_broken_rule() {
    for (old, new, expected) in [
        (
            "WAIT -1",
            "WAIT",
            "WAIT: arguments: 0, where there should be 1",
        ),
        (
            "WAIT -1",
            "WAIT \"a\"",
            "\"a\": WAIT cannot take this as argument 1",
        ),
        (
            "WAIT -1",
            "WAIT $n",
            "$n: the local belongs to another scope",
        ),
        (
            "WAIT -1",
            "int 1 = 2",
            "1: only a variable can be stored into",
        ),
        ("WAIT -1", "@top:", "@top:: this is defined twice"),
        (
            "WAIT -1",
            "goto @none",
            "goto @none: the label is never defined",
        ),
        ("WAIT -1", "break", "break: this is outside any loop"),
        (
            "WAIT -1",
            "break-switch",
            "break-switch: this is outside any switch",
        ),
        (
            "WAIT -1",
            "return",
            "return: this is outside any function or routine",
        ),
        (
            "WAIT -1",
            "call &half (1)",
            "call &half (1): results: 0, where there should be 1",
        ),
        (
            "values $n",
            "values",
            "return values: returned values: 0, where there should be 1",
        ),
        (
            "view $.1",
            "view $alias",
            "var $alias float view $alias: a view has to be of an earlier variable",
        ),
    ] {
        assert_eq!(errors_after(old, new), [expected]);
    }
    assert!(errors_after("at 0x500000", "at ^draw")[0].ends_with("defined by itself"));
}

#[test]
fn the_verifier_finds_an_id_past_its_table() {
    let (mut lowered, dialect) = read_for_sa(EVERY_FORM);
    let stray = StmtKind::Goto(LabelId(99)).at(Span::NONE);
    lowered.program.scripts[ScriptId(0)].body.push(stray);
    let faults = verify(&lowered.program, &dialect);
    assert_eq!(faults[0].message, "an id is past the end of its table");
}

#[test]
fn endless_nesting_is_refused() {
    let errors = errors_after("WAIT -1", &"while true\n".repeat(100_000));
    assert_eq!(errors[0], "while true: blocks nest over 128 deep");
}

#[test]
fn a_text_cut_anywhere_is_refused_or_still_verifies() {
    for length in 0..EVERY_FORM.len() {
        let (lowered, _) = read_for_sa(&EVERY_FORM[..length]);
        assert_eq!(
            lowered.diagnostics.is_empty(),
            !lowered.program.scripts.is_empty()
        );
    }
}
