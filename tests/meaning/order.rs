use crate::{ALL, GTA, SA_CLEO5, WITH_INDEXING, codes, runs, shows};

#[test]
fn operands_are_read_from_left_to_right() {
    shows(
        ALL,
        "$n = 1; int a = $n - bump(); show a; $n = $n * bump(); show $n",
        "-1 6",
    );
    shows(ALL, "show ($n + ($n + bump()) * 10 + $n * 100)", "110");
    shows(
        ALL,
        "if $n < bump(); then show 1; end; if bump() == $n; then show 2; end",
        "1 2",
    );
    shows(ALL, "show (-$n - bump()); show (~$n + bump())", "-1 0");
}

#[test]
fn arguments_are_read_from_left_to_right() {
    shows(
        ALL,
        "$n = 1; show digits($n, bump()); show digits(bump(), $n)",
        "12 33",
    );
    shows(
        ALL,
        "$n = 1; show digits($n, digits($n + 1, bump()) - 20)",
        "12",
    );
    shows(
        ALL,
        "$n = 4; set_time_of_day $n bump(); set_time_of_day($n, bump())",
        "4 5",
    );
    let both = "function both(): int, int; return $n bump(); end";
    shows(
        ALL,
        &format!("int a, b; a, b = both(); show a; show b -- {both}"),
        "0 1",
    );
}

#[test]
fn an_element_is_read_in_its_turn() {
    let list = "int a[3]; a[0] = 4; a[1] = 5; a[2] = 6";
    shows(
        WITH_INDEXING,
        &format!("{list}; show digits(a[$n], bump())"),
        "41",
    );
    shows(
        WITH_INDEXING,
        &format!("{list}; show digits(a[$n + 1], a[bump()])"),
        "55",
    );
    let spoil = "function spoil(): int; $g[0] = 9; return 1; end";
    shows(
        WITH_INDEXING,
        &format!("int $g[2], i; $g[0] = 3; show ($g[i] + spoil()) -- {spoil}"),
        "4",
    );
    let first = "function first(a: int, b: int, c: int): int; return a; end";
    shows(
        ALL,
        &format!("int $g[2]; $g[0] = 3; show first(...$g, spoil()) -- {spoil}; {first}"),
        "3",
    );
}

#[test]
fn a_command_that_stores_into_a_local_comes_after_its_earlier_use() {
    runs(GTA, "int h = 7; show (h + (get_time_of_day h) * 0)", "12 7");
}

#[test]
fn a_variable_that_a_command_changes_is_not_copied() {
    runs(
        GTA,
        "int $sum; $sum = 5; Inc($sum, bump()); add_val_to_int_var $sum 1; show $sum",
        "7",
    );
    runs(
        &[SA_CLEO5],
        "string $t; string_format $t \"%d\" bump(); print_help $t",
        "\"1\"",
    );
}

#[test]
fn a_subscript_is_read_after_the_right_side() {
    let all = "show $a[0]; show $a[1]; show $a[2]; show $a[3]";
    let stores = |line: &str, expected| {
        shows(
            WITH_INDEXING,
            &format!("int $a[4], i; {line}; {all}"),
            expected,
        )
    };
    stores("$a[$n] = bump()", "0 1 0 0");
    stores("$a[$n + 1] = bump()", "0 0 1 0");
    stores("$a[$n + 1] = bump() * 7", "0 0 7 0");
    stores("$a[$n + 1] += bump()", "0 0 1 0");
    stores("$a[bump()] = bump()", "0 0 1 0");
    stores("$n = 1; $a[bump()] = $n", "0 0 1 0");
    stores("$n = 1; $a[bump()] = $n + $n", "0 0 2 0");
    stores("$a[1] = 3; $a[$a[$n]] = bump()", "0 3 0 1");
    stores("i, $a[i + 1] = pair(2)", "0 0 0 9");
    stores("$n, $a[$n] = pair(2)", "0 0 9 0");
    stores(
        "if $a[i + 1] = half(1); then $a[3] = 1; end; if $a[i + 2] = half(8); then $a[0] = 1; end",
        "1 0 4 0",
    );
}

#[test]
fn the_conditions_of_a_list_are_tested_in_order() {
    let verdict = "then show 1; else show 0; end; show $n";
    shows(
        ALL,
        &format!("if and; $n == 0; bump() > 0; $n == 1; {verdict}"),
        "1 1",
    );
    shows(
        ALL,
        &format!("if or; $n == 1; bump() > 5; bump() > 5; {verdict}"),
        "0 2",
    );
    shows(
        ALL,
        &format!("if and; $n == 5; bump() > 0; {verdict}"),
        "0 1",
    );
    shows(
        ALL,
        &format!("int a; if and; a = half(8); (a + 1) * (a + 2) == 30; {verdict}"),
        "1 0",
    );
    shows(
        ALL,
        &format!("if $n == 3; then show 5; else if and; $n == 0; bump() == 1; {verdict}"),
        "1 1",
    );
}

#[test]
fn a_loop_test_reads_in_order_on_every_round() {
    shows(ALL, "while $n + bump() < 6; show $n; end", "1 2 3");
    shows(ALL, "repeat; show $n; until $n * bump() > 5", "0 1 2");
}

#[test]
fn a_switch_reads_its_subject_first() {
    shows(
        ALL,
        "switch $n; case 5; show ($n + 7); case (bump() - 1); show 1; default; show 2; end",
        "1",
    );
    shows(
        ALL,
        "int a = 2; switch a + 1; case 0; show 0; case a + 2; show 4; case a * 2 - 1; show 3; end",
        "3",
    );
}

#[test]
fn a_bound_is_read_on_every_round() {
    shows(
        ALL,
        "int i, m = 4; for i = 0 to m - 1; show i; m--; end",
        "0 1",
    );
    shows(ALL, "int i; for i = 0 to 4 - i; show i; end", "0 1 2");
    shows(
        ALL,
        "int i; for i = 4 downto bump(); show i; end; show $n",
        "4 3 3",
    );
    shows(ALL, "int i; for i = 3 to $n + 1; show i; end; show i", "3");
    shows(
        ALL,
        "int i; for i = 1 to 9 step i * 1; show i; end",
        "1 2 4 8",
    );
    shows(
        ALL,
        "int i, m = 3; for i = 0 to m + 1; if i == 1; then continue; end; if i == 3; then break; end; show i; end",
        "0 2",
    );
    shows(
        ALL,
        "int i, j; for i = 1 to $n + 2; for j = i + 1 to i * 2; show j; end; end",
        "2 3 4",
    );
    shows(
        ALL,
        "float f, top = 1.0; for f = 0.0 to top * 2.0; show 1; top -= 0.5; end",
        "1 1",
    );
    shows(
        WITH_INDEXING,
        "int i, a[2]; for a[i + 1] = 1 to 2; show (a[1] * 5); end",
        "5 10",
    );
}

#[test]
fn a_sign_before_an_argument_counts() {
    shows(
        ALL,
        "int x = 3; show ~x; show ~ x; show - x; show -~x; show ~-x; show ~(x + 1)",
        "-4 -4 -3 4 2 -5",
    );
    shows(
        ALL,
        "const K = 2; show ~K; show -K; show ~bump(); show -bump()",
        "-3 -2 -2 -2",
    );
    shows(
        ALL,
        "int x = 1; show digits(-x ~x); show digits(~x, -x)",
        "-12 -21",
    );
}

#[test]
fn a_sign_that_cannot_count_is_reported() {
    assert_eq!(codes("set_time_of_day $n - $n"), ["S0327"]);
    assert_eq!(codes("0001: wait -$n"), ["S0327"]);
    assert_eq!(codes("0001: wait ~$n"), ["S0327"]);
    assert_eq!(codes("0B1A: ~$n"), [""; 0]);
    // The lints see the result too: a float is negated as an integer.
    assert_eq!(codes("0@ = 1.5; set_time_scale -0@"), ["S0121", "S0321"]);
}

#[test]
fn a_numbered_local_in_parentheses_is_negated_and_no_timer() {
    runs(ALL, "int 1@; 1@ = 4; show (-(1@))", "-4");
}

#[test]
fn a_condition_is_tested_before_a_later_one_stores() {
    let text = "int a; if and; a == 0; a = half(half(8)); then show a; end";
    runs(ALL, text, "2");
}
