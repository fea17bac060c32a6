use scmc::Syntax;

use crate::{ALL, GTA, LCS, VC, VC_CLEO, WITH_INDEXING, codes, ports, runs, shows};

const VERDICT: &str = "then show 1; else show 0; end";

#[test]
fn a_statement_with_a_failed_call_does_nothing() {
    shows(
        ALL,
        "int a = 3; a += half(1); show a; a = half(1) * 2; show a; a = half(8) + 1; show a",
        "3 3 5",
    );
    shows(
        ALL,
        "show half(1); show half(6); show digits(half(4), half(0)); show digits(half(4), half(6))",
        "3 23",
    );
    shows(
        ALL,
        "int a = 7; a = half(half(2)); show a; a = half(half(8)); show a",
        "7 2",
    );
    shows(ALL, "show (bump() + half(0) + bump()); show $n", "1");
    shows(ALL, "int a = half(1) + 4, b = 6; show a; show b", "0 6");
    shows(
        WITH_INDEXING,
        "int a[2]; a[half(1)] = 5; a[half(2)] = 6; show a[0]; show a[1]",
        "0 6",
    );
}

#[test]
fn a_block_whose_first_line_fails_is_skipped() {
    shows(
        ALL,
        "switch half(1); case 0; show 1; default; show 2; end; switch half(2); case 1; show 3; end",
        "3",
    );
    shows(ALL, "int i; for i = half(1) to 2; show i; end; show 9", "9");
    shows(
        ALL,
        "int i, m = 4; for i = 0 to half(m) + 5; show i; m--; end",
        "0 1 2",
    );
}

#[test]
fn a_condition_with_a_failed_call_is_false() {
    shows(
        ALL,
        &format!(
            "if half(1) < 5; {VERDICT}; if half(1) <> 5; {VERDICT}; if half(4) == 2; {VERDICT}"
        ),
        "0 0 1",
    );
    shows(
        ALL,
        &format!("if not half(1) < 5; {VERDICT}; if not half(4) < 5; {VERDICT}"),
        "1 0",
    );
    shows(
        ALL,
        &format!("int a; if a = half(1) + 1; {VERDICT}; if a = half(4) + 1; {VERDICT}; show a"),
        "0 1 3",
    );
    shows(
        ALL,
        &format!(
            "if or; half(1) < 5; bump() == 1; {VERDICT}; if and; half(1) < 5; bump() > 0; {VERDICT}; show $n"
        ),
        "1 0 2",
    );
    shows(
        ALL,
        &format!("if and; half(4) == 2; half(6) + half(2) == 4; {VERDICT}"),
        "1",
    );
    shows(
        ALL,
        &format!("if half(1) >= 0; then show 5; else if half(half(1)); {VERDICT}"),
        "0",
    );
    shows(
        ALL,
        "int a = 8; while half(a) >= 0; a /= 2; show a; end",
        "4 2 1",
    );
    shows(ALL, "repeat; show $n; until half(bump()) < 9", "0 1");
}

#[test]
fn a_low_level_if_sees_the_failure() {
    runs(
        GTA,
        "if; half(1) < 5; jf @a; show 1; :a; if; not half(1) < 5; jf @b; show 2; :b",
        "2",
    );
}

#[test]
fn return_hands_on_all_results_or_the_failure() {
    let outer = "function outer(v: int): optional int, int; return pair(v); end";
    let both = format!(
        "int a = 1, b = 2; if a, b = outer(0); {VERDICT}; show a; if a, b = outer(5); {VERDICT}; show a; show b"
    );
    shows(ALL, &format!("{both} -- {outer}"), "0 1 1 5 9");
    let more = "function more(v: int): optional int; if v < 9; then return half(v) + 1; end; return 99; end";
    shows(
        ALL,
        &format!("int a = 7; a = more(1); show a; a = more(4); show a -- {more}"),
        "7 3",
    );
    let is_big = "function is_big(v: int): logical; return half(v) <> 1; end";
    shows(
        ALL,
        &format!("if is_big(0); {VERDICT}; if is_big(8); {VERDICT} -- {is_big}"),
        "0 1",
    );
    shows(
        ALL,
        "a() -- function a(); return b(); show 2; end; function b(); show 1; end",
        "1",
    );
}

#[test]
fn return_hands_on_the_results_of_a_command() {
    let now = "function now(): int, int; return get_time_of_day; end";
    assert_eq!(codes(&format!("int h, m; h, m = now() -- {now}")), [""; 0]);
    assert_eq!(
        codes("f() -- function f(): int, int, int; return pair(1); end"),
        ["S0120"]
    );
    assert_eq!(codes("f() -- function f(); return pair(1); end"), ["S0332"]);
}

#[test]
fn a_failure_that_nothing_tests_gets_a_warning() {
    assert_eq!(codes("$n += half(1)"), ["S0360"]);
    assert_eq!(codes("show half(1)"), ["S0360"]);
    assert_eq!(
        codes("$n = half(1); if half(1) > 0; then wait 0; end"),
        [""; 0]
    );
    assert_eq!(
        codes("$n = f() -- function f(): optional int; return half(1); end"),
        [""; 0]
    );
    assert_eq!(
        codes("$n = f() -- function f(): int; return half(1); end"),
        ["S0331"]
    );
}

#[test]
fn a_failed_call_keeps_what_it_wrote_itself() {
    let f = "function f(): optional int; $n += 2; return; end";
    let cases = [
        "$n = f()",
        "if not $n = f(); then wait 0; end",
        "if or; $n = f(); $n == 9; then wait 0; end",
        "while $n = f(); wait 0; end",
        "repeat; wait 0; until not $n = f()",
        "if g(); then wait 0; end",
    ];
    for case in cases {
        let g = "function g(): logical; return $n = f(); end";
        let text = format!("{case}; show $n -- {f}; {g}");
        for target in [VC, VC_CLEO, LCS] {
            ports(target, target, Syntax::Gta3script, &text, "2");
        }
    }
}

#[test]
fn an_optional_result_can_follow_a_float_in_a_spare_cell() {
    let text = "float f = 1.5; if f + 1.0 > 2.0; then show (half(6) + 1); end";
    runs(ALL, text, "4");
}
