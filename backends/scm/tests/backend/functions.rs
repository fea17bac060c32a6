//! The instructions that calls and returns become on each target.

use crate::support::*;

const OPTIONAL: &str = "int r\nr = f(7)\nterminate_this_script\n\
    function f(n: int): optional int\nn > 0\njf @none\nreturn n\n:none\nreturn\nend";

#[test]
fn cleo_5_returns_as_sanny_builder_does() {
    assert_eq!(
        sanny("sa", OPTIONAL).steps(),
        "CLEO_CALL @ 1 7 0@ END; TERMINATE_THIS_SCRIPT; IS_INT_LVAR_GREATER_THAN_NUMBER 0@ 0; GOTO_IF_FALSE @; \
        CLEO_RETURN_WITH 1 0@ END; RETURN; CLEO_RETURN 0 END"
    );
}

#[test]
fn older_cleo_keeps_a_failed_result_from_the_caller() {
    for target in ["sa 4", "vc", "gta3"] {
        assert_eq!(
            sanny(target, OPTIONAL).steps(),
            "CLEO_CALL @ 1 7 1@ END; GOTO_IF_FALSE @; SET_LVAR_INT_TO_LVAR_INT 0@ 1@; TERMINATE_THIS_SCRIPT; \
            IS_INT_LVAR_GREATER_THAN_NUMBER 0@ 0; GOTO_IF_FALSE @; \
            IS_INT_LVAR_EQUAL_TO_INT_LVAR 0@ 0@; CLEO_RETURN 1 0@ END; \
            NOT IS_INT_LVAR_EQUAL_TO_INT_LVAR 0@ 0@; CLEO_RETURN 1 0 END; CLEO_RETURN 0 END"
        );
    }
}

#[test]
fn a_portable_function_is_the_same_bytes_under_every_cleo() {
    let source = "{$CLEO}\nint r = f(2)\nterminate_this_custom_script\nfunction f(n: int): int\ncleo_return 1 n\nend";
    for target in ["sa", "sa 4", "vc", "gta3"] {
        let code = sanny(target, source).code();
        assert!(
            code.starts_with("B1 0A 01 EF FF FF FF 04 01 04 02 03 00 00 00"),
            "{code}"
        );
        assert!(
            code.ends_with("B2 0A 04 01 03 00 00 00 B2 0A 04 00 00"),
            "{code}"
        );
    }
}

#[test]
fn a_bare_return_in_a_subroutine_stays_a_return() {
    let source = "f()\nterminate_this_script\nfunction f()\ngosub @inner\nreturn\n:inner\nwait 1\nreturn\nend";
    assert!(
        sanny("vc", source)
            .steps()
            .ends_with("CLEO_RETURN 0 END; WAIT 1; RETURN; CLEO_RETURN 0 END")
    );
}

#[test]
fn only_cleo_5_can_leave_a_function_from_a_subroutine() {
    let source = "int r = f()\nterminate_this_script\nfunction f(): int\ngosub @inner\nreturn 0\n:inner\nreturn 1\nend";
    assert_eq!(sanny("sa", source).diagnostics, []);
    for (target, builds) in [("sa 4", true), ("sa none", false), ("lcs", false)] {
        let built = sanny(target, source);
        assert_eq!(
            (&*built.problem().1, built.image.is_some()),
            ("return 1", builds)
        );
    }
}

#[test]
fn call_has_three_bare_counts_and_no_terminator() {
    let locals = each(12, |n| format!("int v{n}\n"));
    let source = format!(
        "{locals}f(0)\nnot f(0)\nterminate_this_script\nfunction f(n: int): logical\nreturn true\nend"
    );
    let expected = |call, not, end| {
        format!("{call} 01 00 0C 06 5C 00 00 00 01 {not} 01 00 0C 06 5C 00 00 00 01 {end}")
    };
    let pinned = |game| {
        let built = sanny(game, &source);
        let entry = built.binary().units[0].entry;
        built
            .code()
            .replace(&hex(&(entry + 24).to_le_bytes()), "5C 00 00 00")
    };
    assert_eq!(
        pinned("vcs"),
        expected("7B 03", "7A 03", "23 00 5E 00 26 00")
    );
    assert_eq!(
        pinned("lcs"),
        expected("AE 05", "AF 05", "4E 00 C5 00 51 00")
    );
}

#[test]
fn a_stories_cleo_script_does_not_use_call() {
    let source = "{$CLEO}\nf(3)\nterminate_this_script\nfunction f(n: int)\nwait n\nend";
    assert_eq!(
        sanny("lcs", source).steps(),
        "SET_LVAR_INT 0@ 3; GOSUB @; TERMINATE_THIS_SCRIPT; WAIT 0@; RETURN"
    );
}

#[test]
fn a_routine_counts_its_locals_from_zero_in_a_mission() {
    let mission = "{\nLVAR_INT r\nCLEO_CALL twice 0 4 r\nTERMINATE_THIS_SCRIPT\n}\n{\ntwice:\nLVAR_INT n\nCLEO_RETURN 0 n\n}";
    let steps = project(dialect("sa"), "", &[mission]).steps();
    assert!(
        steps.contains("CLEO_CALL @ 1 4 34@ END; TERMINATE_THIS_SCRIPT; CLEO_RETURN 1 0@ END"),
        "{steps}"
    );
}

#[test]
fn foreign_calls_push_backwards_and_pop_for_cdecl() {
    let source = "{$CLEO}\nfunction A<cdecl,16>(int, int): int\nfunction B<thiscall,32>(int, int, int): float\n\
        int n = A(1, 2)\nfloat f = B(n, 3, 4)\nB(n, 3, 4)";
    assert_eq!(
        sanny("sa", source).steps(),
        "CALL_FUNCTION_RETURN 16 2 2 2 1 0@ END; CALL_METHOD 32 0@ 2 0 4 3 END; POP_FLOAT 1@; \
        CALL_METHOD 32 0@ 2 0 4 3 END; POP_FLOAT 2@"
    );
}

#[test]
fn a_foreign_condition_is_tested_where_cleo_does_not() {
    let source = "{$CLEO}\nfunction A<stdcall,16>(): int\nint n\nif n = A()\nthen\nend";
    let call = "ANDOR 0; CALL_FUNCTION_RETURN 16 0 0 0@ END;";
    assert_eq!(
        sanny("sa", source).steps(),
        format!("{call} GOTO_IF_FALSE @")
    );
    assert_eq!(
        sanny("vc", source).steps(),
        format!("{call} NOT IS_INT_LVAR_EQUAL_TO_NUMBER 0@ 0; GOTO_IF_FALSE @")
    );
}

#[test]
fn a_target_without_foreign_calls_says_what_is_needed() {
    let problem = |target| sanny(target, "function A<cdecl,16>()\nA()").problem().0;
    assert_eq!(
        problem("vc none"),
        "S0430 a call of a foreign function needs CLEO 2 or later in Vice City"
    );
    assert!(problem("lcs").ends_with("a CLEO command that Liberty City Stories does not have"));
}

#[test]
fn a_module_lists_its_exports_by_name() {
    let source =
        "{$CLEO .s}\nexport function b(x: float): int\nreturn 1\nend\nexport function a()\nend";
    let built = sanny("sa", source);
    assert_eq!(
        hex(&built.image().main[..48]),
        "02 00 01 D0 FF FF FF FF 7F FE 00 00 45 58 50 54 1C 00 00 00 \
        61 00 C4 FF FF FF 00 00 04 00 00 00 00 62 00 D0 FF FF FF 01 02 01 01 04 00 00 00 00"
    );
    assert_eq!(built.binary().exports.len(), 2);
    let caller = sanny("sa", "{$CLEO}\nimport b from \"m.s\"\nint r = b(1.0)");
    assert_eq!(caller.steps(), "CLEO_CALL \"b@m.s\" 1 1.0 0@ END");
}

/// `f0` calls `f1` and so on. Each has `locals` cells.
fn chain(length: usize, locals: usize) -> String {
    let function = |n: usize| {
        let call = if n + 1 < length {
            format!("f{}()", n + 1)
        } else {
            String::new()
        };
        format!("function f{n}()\nint cells[{locals}]\n{call}\nend\n")
    };
    format!("f0()\nterminate_this_script\n{}", each(length, function))
}

#[test]
fn a_chain_that_the_game_cannot_hold_is_shown() {
    assert!(sanny("vc none", &chain(6, 2)).diagnostics.is_empty());
    let (message, place) = sanny("vc none", &chain(7, 2)).problem();
    assert_eq!(
        message,
        "S0432 calls nest 7 deep, and the GOSUB stack of Vice City holds 6: a -> f0 -> f1 -> f2 -> f3 -> f4 -> f5 -> f6"
    );
    assert_eq!(place, "f6()");
    assert!(sanny("vc none", &chain(2, 8)).diagnostics.is_empty());
    assert_eq!(
        sanny("vc none", &chain(2, 9)).problem().0,
        "S0433 the locals along a chain of calls take 18 cells, and Vice City has 16: a -> f0 -> f1"
    );
    assert!(
        sanny("lcs", &chain(3, 35))
            .problem()
            .0
            .contains("take 105 cells, and Liberty City Stories has 104")
    );
}

#[test]
fn only_fixed_frames_refuse_recursion() {
    let source = "f()\nterminate_this_script\nfunction f()\ngosub @on\nend\n:on\ng()\nreturn\nfunction g()\nf()\nend";
    assert!(
        sanny("sa none", source)
            .problem()
            .0
            .ends_with("locals: f -> on -> g -> f")
    );
    for target in ["sa", "sa 4", "vc", "lcs", "vcs"] {
        assert_eq!(sanny(target, source).diagnostics, []);
    }
}

#[test]
fn text_is_passed_only_where_the_call_can() {
    let source = "f('abc')\nterminate_this_script\nfunction f(s: string)\nend";
    assert!(
        sanny("vcs", source)
            .steps()
            .starts_with("CALL 1:raw 0:raw 0:raw @ 'abc'")
    );
    for target in ["lcs", "sa none"] {
        assert!(sanny(target, source).problem().0.starts_with("S0434"));
    }
}
