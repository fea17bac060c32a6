use scmc_vm::FaultKind::*;

use crate::bench::*;

#[test]
fn pointers_reach_variables_and_data() {
    for target in ["vc", "sa"] {
        let ran = on(target).cleo(
            "GET_VAR_POINTER 1@ 0@ | WRITE_MEMORY 0@ 2 0x12345678 0 | SHOW 1@
             WRITE_MEMORY 0@ 5 0x0102 0 | SHOW 1@ | SHOW 2@
             GET_LABEL_POINTER @data 0@ | READ_MEMORY 0@ 1 0 1@ | SHOW 1@ | STOP | data: | .bytes FE FF",
        );
        assert_eq!(ran.shown(), [0x5678, 0x0202_0202, 2, 254]);
        assert_eq!(ran.calls.len(), 4, "the script's own memory is not traced");
    }
}

#[test]
fn the_portable_cleo_takes_its_outputs_first() {
    let ran = on("lcs").cleo(
        "STORE_LABEL_POINTER 0@ @data | READ_MEMORY 1@ 0@ 1 0 | SET_CLEO_SHARED_VAR 30000 1@
         GET_CLEO_SHARED_VAR 2@ 30000 | SHOW 2@ | STOP | data: | .bytes 07",
    );
    assert_eq!(ran.shown(), [7]);
}

#[test]
fn a_script_can_patch_an_instruction_that_has_run() {
    let ran = on("sa").cleo(
        "GOSUB @a | GET_LABEL_POINTER @a 0@ | WRITE_MEMORY_WITH_OFFSET 0@ 3 1 9 | GOSUB @a | STOP
         a: | SHOW 1 | RETURN",
    );
    assert_eq!(ran.shown(), [1, 9]);
}

#[test]
fn the_game_s_memory_is_simulated_and_traced() {
    let ran = on("sa")
        .scenario("{memory: {0xB7CE50: 500}, expect: {memory: {0xB7CE54: [244, 1]}}}")
        .cleo("READ_MEMORY 0xB7CE50 4 0 0@ | WRITE_MEMORY 0xB7CE54 2 0@ 0 | READ_MEMORY 0x500000 4 0 0@ | STOP");
    let expected = [
        "READ_MEMORY 0xB7CE50 4 500",
        "WRITE_MEMORY 0xB7CE54 2 500",
        "READ_MEMORY 0x500000 4 0",
    ];
    assert_eq!(ran.calls(), expected);
    assert_eq!(ran.outcome.mismatches, []);
}

#[test]
fn misusing_memory_is_a_fault() {
    let after_allocating = |rest: &str| on("sa").cleo(&format!("ALLOCATE_MEMORY 4 0@ | {rest}"));
    after_allocating("READ_MEMORY_WITH_OFFSET 0@ 1 4 1@").faults(BadAddress, "not within");
    after_allocating("FREE_MEMORY 0@ | READ_MEMORY 0@ 1 0 1@").faults(BadAddress, "not within");
    after_allocating("FREE_MEMORY 0@ | FREE_MEMORY 0@").faults(BadAddress, "already freed");
    after_allocating("READ_MEMORY 20 4 0 1@").faults(BadAddress, "null");
    after_allocating("WRITE_MEMORY 0x500000 2000000000 0 0").faults(BadAddress, "not within");
    after_allocating("COPY_MEMORY 0@ 0@ -1").faults(BadArgument, "not a size");
}

#[test]
fn an_allocation_past_the_limit_fails() {
    let ran = on("sa").cleo(&format!(
        "ALLOCATE_MEMORY 2000000000 0@ | {} | SHOW 0@ | STOP",
        show_flag("")
    ));
    assert_eq!(ran.shown(), [0, 0]);
}

#[test]
fn formatting_is_cut_to_a_variable_and_not_to_a_buffer() {
    let ran = on("sa").cleo(
        r#"STRING_FORMAT 0@:s "%s-%03d" "abcde" 7 END | PRINT_HELP_STRING 0@:s | SHOW 2@
           ALLOCATE_MEMORY 20 3@ | STRING_FORMAT 3@ "%s-%03d" "abcde" 7 END
           PRINT_FORMATTED_NOW "%s %.1f" 100 3@ 2.5 END | STOP"#,
    );
    let expected = [
        r#"PRINT_HELP_STRING "abcde-00""#,
        "SET_TIME_OF_DAY 0 0",
        r#"PRINT_FORMATTED_NOW "abcde-007 2.5" 100"#,
    ];
    assert_eq!(ran.calls(), expected);
    on("sa")
        .cleo(r#"STRING_FORMAT 0@:s "%d" END"#)
        .faults(BadArgument, "more arguments");
}

#[test]
fn a_scan_overruns_a_variable_before_cleo_5() {
    let listing =
        r#"SCAN_STRING "12 abcdefghA" "%d %s" 0@ 1@ 2@:s END | SHOW 0@ | SHOW 1@ | SHOW 4@ | STOP"#;
    assert_eq!(on("sa/5").cleo(listing).shown(), [2, 12, 0]);
    assert_eq!(on("sa/4").cleo(listing).shown(), [2, 12, 65]);
}

#[test]
fn texts_are_compared() {
    for (test, expected) in [
        (r#"IS_TEXT_EQUAL "Ab" "aB" 0"#, 0),
        (r#"IS_TEXT_EQUAL "Ab" "aB" 1"#, 1),
        (r#"IS_TEXT_IN_TEXT "abc" "b" 0"#, 1),
        (r#"IS_TEXT_PREFIX "abc" "b" 0"#, 0),
        (r#"IS_TEXT_SUFFIX "abc" "bc" 0"#, 1),
        ("IS_TEXT_EMPTY 0@:v", 1),
    ] {
        let ran = on("sa").cleo(&format!("{test} | {} | STOP", show_flag("")));
        assert_eq!(ran.shown(), [expected], "{test}");
    }
}

#[test]
fn labels_come_from_the_scenario_the_script_and_fxt_files() {
    let show = |key: &str| format!("GET_TEXT_LABEL_STRING '{key}' 0@ | PRINT_HELP_STRING 0@");
    let (a, b, c) = (show("a"), show("B"), show("C"));
    let ran = on("sa").scenario("texts: {A: one}").file("my.fxt", "# B no\r\nC  three four\r\n").cleo(&format!(
        r#"ADD_TEXT_LABEL 'B' "two" | LOAD_FXT "cleo\\my.fxt" | {a} | {b} | {c} | UNLOAD_FXT "my.fxt" | {c} | STOP"#
    ));
    assert_eq!(
        ran.calls(),
        ["one", "two", "three four", ""].map(|it| format!("PRINT_HELP_STRING {it:?}"))
    );
}

#[test]
fn file_commands_are_only_traced() {
    let ran = on("sa").scenario("world: busy").cleo(&format!(
        r#"OPEN_FILE "Cargo.toml" 114 0@ | {} | STOP"#,
        show_flag("")
    ));
    assert_eq!(
        ran.calls(),
        [r#"OPEN_FILE "Cargo.toml" 114 0"#, "SET_TIME_OF_DAY 0 0"]
    );
}
