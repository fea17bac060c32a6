//! What a game has no command for must still do what the source says.

use proptest::prelude::*;

use crate::machine::waits;
use crate::support::*;

const STOCK: [&str; 5] = ["gta3 none", "vc none", "sa none", "lcs none", "vcs none"];

#[track_caller]
fn assert_waits(targets: &[&str], source: &str, expected: &[i32]) {
    for target in targets {
        let built = gta3script(target, &format!("{source}\nTERMINATE_THIS_SCRIPT"));
        assert_eq!(waits(&built), expected, "{target}");
    }
}

/// On the Stories games it is a CLEO script, as only those use GOSUB for functions.
#[track_caller]
fn assert_function_waits(main: &str, functions: &str, expected: &[i32]) {
    for target in STOCK {
        let kind = if target.contains("cs ") {
            "{$EXTERNAL}\nwait 0\n"
        } else {
            "wait 0\n"
        };
        let built = sanny(
            target,
            &format!("{kind}{main}\nterminate_this_script\n{functions}"),
        );
        assert_eq!(&waits(&built)[1..], expected, "{target}");
    }
}

fn any_int() -> impl Strategy<Value = i32> {
    prop_oneof![any::<i32>(), -40..40, Just(i32::MIN + 1), Just(i32::MAX)]
}

proptest! {
    #![proptest_config(seeded(24))]

    #[test]
    fn bit_operations_work_without_cleo(a in any_int(), b in any_int(), game in 0..4_usize) {
        let b = if b == 0 { 5 } else { b };
        let shift = b as u32;
        let results = [a & b, a | b, a ^ b, a % b, a.wrapping_shl(shift), a.wrapping_shr(shift)];
        let mut source = format!("int a = {a}\nint b = {b}\nint r\nr = ~a\nwait r\n");
        let mut expected = vec![!a];
        for (op, result) in ["&", "|", "^", "%", "<<", ">>"].into_iter().zip(results) {
            source += &format!("r = a {op} b\nwait r\nr = a\nr {op}= {b}\nwait r\nr = b\nr = a {op} r\nwait r\n");
            expected.extend([result; 3]);
        }
        prop_assert_eq!(waits(&sanny(STOCK[game], &(source + "terminate_this_script"))), expected);
    }

    #[test]
    fn a_list_with_calls_evaluates_every_condition(
        conditions in prop::collection::vec(any::<[bool; 3]>(), 1..6),
        is_or: bool,
    ) {
        let (mut list, mut expected, mut holds) = (String::new(), Vec::new(), !is_or);
        for (tag, [is_call, value, is_negated]) in (1..).zip(conditions.iter().copied()) {
            let (not, number) = (if is_negated { "not " } else { "" }, i32::from(value));
            list += &if is_call { format!("{not}f({tag}, {number})\n") } else { format!("{not}one == {number}\n") };
            expected.extend(is_call.then_some(tag));
            holds = if is_or { holds || value != is_negated } else { holds && value != is_negated };
        }
        expected.push(if holds { 100 } else { 200 });
        let join = if conditions.len() == 1 { "" } else if is_or { "or" } else { "and" };
        assert_function_waits(
            &format!("int one = 1\nif {join}\n{list}then\nwait 100\nelse\nwait 200\nend"),
            "function f(tag: int, v: int): logical\nwait tag\nif and\nv > 0\nv < 2\nthen\nreturn true\nend\nreturn false\nend",
            &expected,
        );
    }
}

#[test]
fn the_target_may_be_the_right_operand() {
    let source = "VAR_INT a b\na = 4\nb = 20\na = b - a\nWAIT a\na = 4\na = b / a\nWAIT a";
    assert_waits(&STOCK, source, &[16, 5]);
}

#[test]
fn a_scratch_local_spares_the_locals_of_a_caller() {
    let source = "VAR_INT a\n{\nLVAR_INT kept\nkept = 7\nGOSUB halve\nWAIT kept\nWAIT a\nTERMINATE_THIS_SCRIPT\n}\n\
        halve:\na = 4\na = 8 / a\nRETURN";
    assert_waits(&STOCK, source, &[7, 2]);
}

#[test]
fn a_global_stands_in_when_no_local_is_free() {
    let locals = each(16, |n| format!("LVAR_INT v{n}\nv{n} = {}\n", n + 1));
    let source = format!("{{\n{locals}v1 = 10 / v1\nWAIT v1\nWAIT v15\n}}");
    assert_waits(&["gta3 none", "vc none"], &source, &[5, 16]);
}

#[test]
fn a_global_subscript_goes_through_a_local() {
    let source = "VAR_INT list[3] i j\ni = 1\nj = 2\nlist[j] = 9\nlist[i] = list[j]\nWAIT list[1]";
    assert_waits(&STOCK[2..], source, &[9]);
}

#[test]
fn a_negated_gosub_is_negated() {
    let source = "VAR_INT a\nIF NOT GOSUB yes\nWAIT 1\nELSE\nWAIT 2\nENDIF\n\
        IF a = 5\nOR NOT GOSUB yes\nWAIT 3\nENDIF\nIFNOT NOT GOSUB yes\nWAIT 4\nENDIF\n\
        TERMINATE_THIS_SCRIPT\nyes:\nIF a = 0\nENDIF\nRETURN";
    assert_waits(&STOCK, source, &[2, 4]);
}

#[test]
fn a_chain_falls_through_as_a_table_would() {
    let many = each(10, |n| format!("CASE {}\n", n + 10));
    let source = format!(
        "VAR_INT i\nREPEAT 21 i\nSWITCH i\nCASE 0\nWAIT 1\nDEFAULT\nIF i < 3\nWAIT 2\nELSE\nBREAK\nENDIF\n\
        CASE 2\nWAIT 3\nBREAK\n{many}WAIT i\nENDSWITCH\nENDREPEAT"
    );
    let expected: Vec<i32> = [1, 2, 3, 2, 3, 3].into_iter().chain(10..20).collect();
    assert_waits(
        &["gta3 none", "vc none", "lcs none", "vcs none"],
        &source,
        &expected,
    );
}

#[test]
fn results_may_trade_places_with_parameters() {
    assert_function_waits(
        "int a, b, c\na, b, c = turn(1, 2, 3)\nwait a\nwait b\nwait c",
        "function turn(x: int, y: int, z: int): int, int, int\nreturn y z x\nend",
        &[2, 3, 1],
    );
}

#[test]
fn locals_start_at_zero_on_every_call() {
    assert_function_waits(
        "count(1)\ncount(0)",
        "function count(sets: int)\nint sum, other\nif sets == 1\nthen\nother = 4\nend\nsum += 1\nwait sum\nwait other\nend",
        &[1, 4, 1, 0],
    );
}

#[test]
fn a_failed_call_stores_nothing_and_callees_spare_their_callers() {
    assert_function_waits(
        "int r = 5\nr = outer(0)\nwait r\nr = outer(3)\nwait r",
        "function outer(n: int): optional int\nif n > 0\nthen\nint m = inner(10)\nm += n\nreturn m\nend\nend\n\
        function inner(n: int): int\nn *= 2\nreturn n\nend",
        &[5, 23],
    );
}
