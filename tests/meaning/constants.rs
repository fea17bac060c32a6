use crate::{ALL, GTA, codes, runs, shows};

const VERDICT: &str = "then show 1; else show 0; end";

#[test]
fn constants_decide_an_if() {
    let tests = [
        "K > 2",
        "K < 2",
        "not K == 3",
        "2.5 <= K",
        "K <> 3",
        "\"a\" == NAME",
        "K * 2 > 5",
    ];
    let ifs = tests.map(|it| format!("if {it}; {VERDICT}")).join(";");
    shows(
        ALL,
        &format!("const K = 3; const NAME = \"a\"; {ifs}"),
        "1 0 0 1 0 1 1",
    );
    shows(
        ALL,
        &format!("if 1 > 2; then show 5; else if 2 > 1; {VERDICT}"),
        "1",
    );
    shows(
        ALL,
        "const K = 2; switch K; case 1; show 1; case 2; show 2; end",
        "2",
    );
}

#[test]
fn the_rest_of_a_decided_list_still_runs() {
    shows(
        ALL,
        &format!(
            "if and; 1 > 2; bump() > 0; {VERDICT}; if or; not half(bump()); 2 > 1; {VERDICT}; show $n"
        ),
        "0 1 2",
    );
    shows(
        ALL,
        &format!("if and; 2 > 1; $n == 1; {VERDICT}; if or; 1 > 2; $n == 0; 1 > 3; {VERDICT}"),
        "0 1",
    );
}

#[test]
fn a_branch_that_is_not_taken_keeps_its_labels() {
    runs(
        GTA,
        "if 1 > 2; then; :inside; show 1; $n = 1; else show 2; end; if $n == 0; then goto @inside; end",
        "2 1",
    );
}

#[test]
fn constants_decide_loops_and_returns() {
    shows(
        ALL,
        "while 1 > 2; show 1; end; while 2 > 1; show 2; break; end; repeat; show 3; until 1 == 1",
        "2 3",
    );
    shows(
        ALL,
        &format!("if f(); {VERDICT} -- function f(): logical; return 1 >= 2; end"),
        "0",
    );
    let both_ways = "function f(): int; if 2 > 1; then return 1; else return 2; end; end";
    assert_eq!(codes(&format!("$n = f() -- {both_ways}")), [""; 0]);
}

#[test]
fn constants_can_stand_in_a_low_level_list() {
    runs(
        GTA,
        "if and; 2 > 1; $n == 0; jf @a; show 1; :a; if; 1 > 2; jf @b; show 2; :b",
        "1",
    );
}

#[test]
fn text_and_a_number_are_not_compared() {
    assert_eq!(codes("if 'a' == 1; then wait 0; end"), ["S0122"]);
}
