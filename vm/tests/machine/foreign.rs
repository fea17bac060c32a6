use scmc_vm::FaultKind::*;

use crate::bench::*;

fn answering(target: &str, answer: &str) -> Bench {
    on(target).scenario(&format!("answers: [{{function: 0x500000, {answer}}}]"))
}

#[test]
fn arguments_are_matched_and_traced_in_c_s_order() {
    let ran = answering("sa", "with: [1, two], results: [7]").cleo(
        r#"CALL_FUNCTION_RETURN 0x500000 2 2 "two" 1 0@ END | SHOW 0@
           CALL_METHOD_RETURN 0x500000 0x20000 1 0 5 0@ END | STOP"#,
    );
    let expected = [
        r#"CALL_FUNCTION_RETURN 0x500000 1 "two" 7"#,
        "SET_TIME_OF_DAY 7 0",
        "CALL_METHOD_RETURN 0x500000 0x20000 5 0",
    ];
    assert_eq!(ran.calls(), expected);
}

#[test]
fn only_cleo_5_makes_the_result_a_condition() {
    let listing = format!(
        "CALL_FUNCTION_RETURN 0x500000 0 0 0@ END | {} | STOP",
        show_flag("")
    );
    for (target, expected) in [("vc", 0), ("sa/4", 0), ("sa/5", 1)] {
        assert_eq!(
            answering(target, "results: [256]").cleo(&listing).shown(),
            [expected]
        );
    }
}

#[test]
fn a_call_must_leave_the_stack_as_it_was() {
    let call = |counts: &str| format!("CALL_FUNCTION 0x500000 {counts} 1 2 END | STOP");
    answering("sa", "convention: cdecl")
        .cleo(&call("2 0"))
        .faults(UnbalancedCall, "unbalances");
    answering("sa", "convention: stdcall")
        .cleo(&call("2 2"))
        .faults(UnbalancedCall, "unbalances");
    answering("sa", "convention: thiscall")
        .cleo(&call("2 0"))
        .faults(UnbalancedCall, "no object");
    on("vc")
        .cleo(&call("2 1"))
        .faults(UnbalancedCall, "unbalances");
    on("sa")
        .cleo(&call("3 3"))
        .faults(UnbalancedCall, "announces 3");
    assert_eq!(
        answering("sa", "convention: stdcall")
            .cleo(&call("2 0"))
            .calls()
            .len(),
        1
    );
}

#[test]
fn a_float_result_waits_for_pop_float() {
    let call = "CALL_FUNCTION 0x500000 0 0 END";
    let ran = answering("sa", "results: [1.5]").cleo(&format!(
        "{call} | POP_FLOAT 0@ | SET_CAR_HEADING 1 0@ | STOP"
    ));
    assert_eq!(ran.calls()[1], "SET_CAR_HEADING 1 1.5");
    let forgetful =
        answering("sa", "results: [1.5]").cleo(&format!("again: | {call} | GOTO @again"));
    forgetful.faults(UnbalancedCall, "float stack");
    answering("sa", "results: [1]")
        .cleo(&format!("{call} | POP_FLOAT 0@"))
        .faults(UnbalancedCall, "no foreign call");
}

#[test]
fn a_function_can_act_as_a_known_one() {
    let call = r#"CALL_FUNCTION_RETURN 0x500000 1 1 "-12" 0@ END | SHOW 0@ | STOP"#;
    assert_eq!(answering("sa", "acts-as: strlen").cleo(call).shown(), [3]);
    assert_eq!(answering("sa", "acts-as: atoi").cleo(call).shown(), [-12]);

    let in_version = |version: &str| {
        answering("sa", "acts-as: set-script-version").cleo(&format!(
            "GET_THIS_SCRIPT_STRUCT 0@ | CALL_FUNCTION 0x500000 2 0 {version} 0@ END
             CLEO_CALL @f 0 END | STOP | f: | CLEO_RETURN 1 7 END"
        ))
    };
    assert_eq!(in_version("0x04040000").outcome.fault, None);
    in_version("0x05000000").faults(UnbalancedCall, "returns 1");
}

#[test]
fn stepping_a_script_record_tells_whether_its_instruction_faults() {
    for (divisor, expected) in [(1, 0), (0, 0xFF)] {
        let ran = answering("sa", "acts-as: process-one-command").cleo(&format!(
            "ALLOCATE_MEMORY 224 0@ | GET_LABEL_POINTER @code 1@ | WRITE_MEMORY_WITH_OFFSET 0@ 20 4 1@
             CALL_METHOD_RETURN 0x500000 0@ 0 0 2@ END | SHOW 2@ | STOP | code: | INT_DIV 1 {divisor} 0@"
        ));
        assert_eq!((ran.shown(), ran.outcome.scripts_left), (vec![expected], 0));
    }
}

fn run_machine_code(bytes: &str, pop: i32) -> Ran {
    on("sa").cleo(&format!(
        "GET_LABEL_POINTER @code 0@ | CALL_METHOD_RETURN 0@ 100 2 {pop} 3 4 1@ END | SHOW 1@ | STOP
         code: | .bytes {bytes}"
    ))
}

#[test]
fn machine_code_in_the_script_is_interpreted() {
    // mov eax, [esp+4]; sub eax, [esp+8]; add eax, ecx; ret 8
    assert_eq!(
        run_machine_code("8B 44 24 04 2B 44 24 08 01 C8 C2 08 00", 0).shown(),
        [101]
    );
    // push ebp; mov ebp, esp; mov edx, [ebp+8]; xor eax, eax
    // again: add eax, edx; dec edx; jnz again; pop ebp; ret
    assert_eq!(
        run_machine_code("55 89 E5 8B 55 08 31 C0 01 D0 4A 75 FB 5D C3", 2).shown(),
        [10]
    );
}

#[test]
fn bad_machine_code_is_a_fault() {
    run_machine_code("C2 08 00", 2).faults(UnbalancedCall, "removes 2");
    run_machine_code("50 C3", 2).faults(UnbalancedCall, "unbalanced");
    run_machine_code("EB FE", 2).faults(NoWait, "does not return");
}

#[test]
fn machine_code_that_scmc_cannot_follow_only_warns() {
    let outcome = run_machine_code("CD 80", 2).outcome;
    assert_eq!(outcome.fault, None);
    assert!(outcome.warnings[0].message.contains("(CD)"));
}

#[test]
fn a_variable_is_shown_as_a_float_if_it_looks_like_one() {
    let ran = answering("sa", "with: [0x40200000, 7], results: [9]").cleo(
        "SET_LVAR_FLOAT 0@ 2.5 | SET_LVAR_INT 1@ 7 | CALL_FUNCTION_RETURN 0x500000 2 2 1@ 0@ 2@ END | STOP",
    );
    assert_eq!(ran.calls(), ["CALL_FUNCTION_RETURN 0x500000 2.5 7 9"]);
}
