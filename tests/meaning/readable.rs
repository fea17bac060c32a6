//! A port to another game, and `decompile --readable`, give the source that a person would write.

use scmc::DecompileOptions;

use super::*;

fn text_of<'a>(files: impl Iterator<Item = (&'a std::path::Path, &'a [u8])>) -> String {
    files
        .map(|(_, text)| String::from_utf8_lossy(text))
        .collect()
}

/// Its trace has to be the source's.
#[track_caller]
fn ported(text: &str, from: (Target, Syntax), to: (Target, Syntax)) -> String {
    let (files, options) = project(text, from.1, from.0);
    let mut target = PortOptions::default();
    (target.to, target.to_syntax) = (Some(to.0.0.into()), Some(to.1));
    let port = scmc::port("main.src", &files, &options, &target).unwrap();
    let written = text_of(port.files());
    assert!(!port.report().has_errors(), "{written}{}", port.report());
    let (new_files, new_options) = project(&*written, to.1, to.0);
    assert_eq!(
        trace(&new_files, &new_options),
        trace(&files, &options),
        "{written}"
    );
    written
}

/// Its trace has to be the source's.
#[track_caller]
fn decompiled(text: &str, from: Syntax, target: Target, to: Syntax) -> String {
    let (files, options) = project(text, from, target);
    let built = scmc::compile("main.src", &files, &options).unwrap();
    let binary = MemoryFiles::default().with("main.scm", built.bytecode());
    let (mut wanted, mut reading) = (DecompileOptions::default(), options.clone());
    (wanted.readable, reading.syntax) = (true, Some(to));
    let source = scmc::decompile("main.scm", &binary, &reading, &wanted).unwrap();
    assert!(source.warnings().is_empty(), "{}", source.warnings());
    let written = text_of(source.files());
    let (new_files, new_options) = project(&*written, to, target);
    assert_eq!(
        trace(&new_files, &new_options),
        trace(&files, &options),
        "{written}"
    );
    written
}

#[track_caller]
fn has_no_jumps(text: &str) {
    assert!(!text.to_lowercase().contains("goto"), "{text}");
}

const ROCKSTARS: &str = "VAR_INT days hours\n\
    WHILE days < 2\n days ++\nENDWHILE\n\
    WHILE hours < 3 // the first\nAND NOT hours = days // the second\n hours ++\nENDWHILE\n\
    REPEAT 3 days\n\
    SWITCH days\nCASE 0\nCASE 2\n SET_TIME_OF_DAY hours 0\n BREAK\nDEFAULT\n SET_TIME_OF_DAY 9 0\n BREAK\nENDSWITCH\n\
    ENDREPEAT\nTERMINATE_THIS_SCRIPT\n";

#[test]
fn rockstars_loops_stay_loops_in_sanny_builders_syntax() {
    let text = ported(
        ROCKSTARS,
        (VC, Syntax::Gta3script),
        (SA_CLEO5, Syntax::Sanny),
    );
    has_no_jumps(&text);
    for line in [
        "while $days < 2",
        "3 // the first",
        "for $days = 0 to 2",
        "case 0, 2",
    ] {
        assert!(text.contains(line), "{line}:\n{text}");
    }
    assert_eq!(text.matches("int $days").count(), 1, "{text}");
    assert!(!text.contains("Alloc"), "{text}");
}

#[test]
fn sanny_builders_loops_stay_loops_in_gta3script() {
    let text = source(
        "int i; while true; i++; if i > 2; then break; end; end; repeat; i--; until i == 1; \
         for i = 2 to 4; switch i; case 3; show 7; default; show i; end; end; for i = 0 to 1; show i; end",
    );
    let text = ported(
        &text,
        (SA_CLEO5, Syntax::Sanny),
        (VC_CLEO, Syntax::Gta3script),
    );
    has_no_jumps(&text);
    for line in ["BREAK", "WHILE i <= 4", "SWITCH i", "REPEAT 2 i"] {
        assert!(text.contains(line), "{line}:\n{text}");
    }
    assert!(!text.contains("#pin"), "{text}");
}

#[test]
fn a_case_that_runs_on_still_does() {
    let text = "VAR_INT n\nREPEAT 4 n\nSWITCH n\nDEFAULT\n SET_TIME_OF_DAY 9 0\nCASE 1\n SET_TIME_OF_DAY 1 0\n\
        IF n = 1\n BREAK\nENDIF\nCASE 2\n SET_TIME_OF_DAY 2 0\n BREAK\nENDSWITCH\nENDREPEAT\nTERMINATE_THIS_SCRIPT\n";
    let text = ported(text, (SA, Syntax::Gta3script), (VC_CLEO, Syntax::Sanny));
    assert!(text.contains("switch $n"), "{text}");
}

#[test]
fn a_comment_stays_on_its_condition() {
    let text = source("wait 0; if; $n == 0 // at first; then; show 1; end");
    for syntax in [Syntax::Sanny, Syntax::Gta3script] {
        let text = ported(&text, (SA_CLEO5, Syntax::Sanny), (VC_CLEO, syntax));
        assert!(text.contains("= 0 // at first"), "{text}");
    }
}

#[test]
fn a_member_of_an_enum_keeps_a_name() {
    let text = format!(
        "// scmc: mode sa_sbl\n{}",
        source("$n = KeyCode.F5; wait $n")
    );
    let text = ported(
        &text,
        (SA_CLEO5, Syntax::Sanny),
        (SA_CLEO5, Syntax::Gta3script),
    );
    assert!(text.contains("CONST_INT KEYCODE_F5 VK_F5"), "{text}");
    assert!(text.contains("n = KEYCODE_F5"), "{text}");
}

#[test]
fn a_readable_decompilation_has_rockstars_loops_and_switches() {
    for target in [VC, SA, LCS] {
        for syntax in [Syntax::Sanny, Syntax::Gta3script] {
            has_no_jumps(&decompiled(ROCKSTARS, Syntax::Gta3script, target, syntax));
        }
    }
}

#[test]
fn hand_written_jumps_become_loops_and_branches() {
    let text = source(
        "wait 0; :top; $n++; if $n > 1; jf @top; if $n == 3; jf @other; show 3; goto @top; \
         :other; if $n < 5; jf @done; show $n; if $n == 4; jf @top; show 44; goto @top; :done; show 9",
    );
    for syntax in [Syntax::Sanny, Syntax::Gta3script] {
        has_no_jumps(&decompiled(&text, Syntax::Sanny, VC, syntax));
    }
}

#[test]
fn a_test_that_reads_an_earlier_flag_still_does() {
    // Without CLEO, a bit operation is a loop with such a test.
    let text = source("int a = 6; a &= 3; show a");
    for syntax in [Syntax::Sanny, Syntax::Gta3script] {
        decompiled(&text, Syntax::Sanny, SA, syntax);
    }
}

#[test]
fn a_subroutine_that_is_tested_keeps_the_result_of_its_last_test() {
    let text = source(
        "if gosub @count; then show 1; else show 2; end -- \
         :count; $n++; if or; $n > 2; $n < 0; jf @count; return",
    );
    for syntax in [Syntax::Sanny, Syntax::Gta3script] {
        decompiled(&text, Syntax::Sanny, VC, syntax);
    }
}

#[test]
fn a_list_that_lacks_a_condition_is_not_finished_by_a_later_loop() {
    let text = source(
        "int a; if and; a = 5; a == 4; then; show 1; end; \
         :again; a += 1; if; a > 7; jf @again; show a",
    );
    for syntax in [Syntax::Sanny, Syntax::Gta3script] {
        decompiled(&text, Syntax::Sanny, SA_CLEO5, syntax);
    }
}

#[test]
fn a_function_with_no_result_still_answers_with_its_last_test() {
    let text = source(
        "if check(); then; show 1; else; show 2; end \
         -- function check(); if; $n == 0; jf @past; show 3; :past; end",
    );
    ported(&text, (SA_CLEO4, Syntax::Sanny), (VC_CLEO, Syntax::Sanny));
}

#[test]
fn functions_return_in_gta3script_as_a_person_writes_it() {
    let text = source(
        "int v; if is_big(3); then; show 1; end; if v = half(1); then; show v; end; \
         v = bump(); show v -- function is_big(v: int): logical; return v <> 2; end",
    );
    for to in [GTA3_CLEO, VC_CLEO] {
        let text = ported(&text, (SA_CLEO5, Syntax::Sanny), (to, Syntax::Gta3script));
        assert!(!text.contains("THING") && !text.contains("RAW"), "{text}");
        let counts =
            ["RETURN_TRUE", "RETURN_FALSE", "CLEO_RETURN"].map(|it| text.matches(it).count());
        assert_eq!(counts, [2, 2, 5], "{text}");
    }
}

#[test]
fn added_locals_are_declared_after_the_parameters() {
    let text = "VAR_FLOAT list[2]\nSTART_NEW_SCRIPT worker 1\nTERMINATE_THIS_SCRIPT\n\
        {\nworker:\nLVAR_INT index\nSET_TIME_SCALE list[index]\nTERMINATE_THIS_SCRIPT\n}\n";
    let text = ported(
        text,
        (SA, Syntax::Gta3script),
        (VC_CLEO, Syntax::Gta3script),
    );
    assert!(
        text.contains("worker:\nLVAR_INT index\nLVAR_INT address"),
        "{text}"
    );
}

#[test]
fn an_argument_is_checked_against_the_local_in_its_slot() {
    let report = |argument: &str| {
        let text = format!(
            "START_NEW_SCRIPT worker {argument}\nTERMINATE_THIS_SCRIPT\n\
             {{\nworker:\nLVAR_FLOAT x AT 3\nLVAR_INT n\nSET_TIME_OF_DAY n 0\nTERMINATE_THIS_SCRIPT\n}}\n"
        );
        let (files, options) = project(text, Syntax::Gta3script, VC);
        let built = scmc::compile("main.src", &files, &options).unwrap();
        built.warnings().render(MessageFormat::Short)
    };
    assert!(!report("1").contains("S0241"));
    assert!(report("1.0").contains("S0241"));
}
