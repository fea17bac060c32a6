//! The traps of the machine, and what it cannot do.

use scmc::{DecompileOptions, Options, PortOptions};

use crate::{assert_has, project, shown};

fn sanny(source: &str) -> String {
    shown("a.txt", source, "")
}

fn gta3script(source: &str) -> String {
    shown("a.sc", source, "")
}

#[test]
fn remainders_and_shifts_of_negative_numbers_are_those_of_cleo() {
    let source = "int a = -7, b = -1, n = 31, r
        r = a % 4\nshow r\nr = a % b\nshow r\nr = b % 4\nshow r
        r = a >> 1\nshow r\nr = a >> n\nshow r\nr = b << n\nshow r\nr = a ^ 5\nshow r\nr = ~a\nshow r";
    assert_eq!(sanny(source), "-3 0 -1 -4 -1 -2147483648 -4 6");
}

#[test]
fn floats_compare_exactly_however_near_or_far() {
    for (left, right) in [("1.25", "1.75"), ("-0.5", "0.25"), ("-9000.0", "9000.0")] {
        let source = format!(
            "VAR_FLOAT a b\na = {left}\nb = {right}\nIF a < b\nSHOW 1\nENDIF\nIF a >= b\nOR a = b\nSHOW 2\nENDIF\n"
        );
        assert_eq!(gta3script(&source), "1", "{left} {right}");
    }
}

#[test]
fn an_integer_that_looks_like_a_variable_is_still_itself() {
    let source = "VAR_INT a\na = -30000000\na += -50000000\nSHOW a -30000000 -70000000\n";
    assert_eq!(gta3script(source), "-80000000 -30000000 -70000000");
}

#[test]
fn labels_and_nesting_have_no_limit() {
    let jumps: String = (0..40)
        .map(|it| format!("GOTO l{it}\nSHOW 0\nl{it}:\n"))
        .collect();
    let (open, close) = (
        "WHILE n < 20\nSWITCH z\nCASE 0\n",
        "BREAK\nENDSWITCH\nENDWHILE\n",
    );
    let nest = format!(
        "again:\n{}n ++\nGOTO again\n{}",
        open.repeat(12),
        close.repeat(12)
    );
    assert_eq!(
        gta3script(&format!("VAR_INT n z\n{jumps}{nest}SHOW n\n")),
        "20"
    );
}

#[test]
fn a_call_takes_no_frame_and_may_recurse() {
    let source = "int kept = 7, r = sum(90)\nshow r kept\nterminate_this_script
        function sum(n: int): int\nif n == 0\nthen return 0\nend
        int less = n - 1\nint rest = sum(less)\nrest += n\nreturn rest\nend";
    assert_eq!(sanny(source), "4095 7");
    let endless = sanny("spin()\nfunction spin()\nspin()\nend");
    assert_has(&endless, &["a.txt:1", "filled the script's stack"]);
}

#[test]
fn a_subroutine_shares_its_callers_locals_even_in_a_routine() {
    let source = "{\nLVAR_INT a\na = 1\nGOSUB double\nCALL routine 0 20\nSHOW a\nTERMINATE_THIS_SCRIPT
        double:\na *= 2\nRETURN\n}\n{\nroutine:\nLVAR_INT b\nGOSUB double\nSHOW b\nCALL_RETURN 0\n}\n";
    assert_eq!(gta3script(source), "40 2");
    assert_has(
        &gta3script("NOP\nRETURN\n"),
        &["a.sc:2", "nothing to return to"],
    );
}

#[test]
fn a_subroutine_is_as_true_as_its_last_test() {
    let source = "VAR_INT a\nIF GOSUB test\nSHOW 1\nENDIF\na = 5\nIF GOSUB test\nSHOW 2\nENDIF
        TERMINATE_THIS_SCRIPT\ntest:\nIF a > 3\nENDIF\nRETURN\n";
    assert_eq!(gta3script(source), "2");
    assert_eq!(sanny("jump @past\nshow 1\n:past\nshow 2"), "2");
}

#[test]
fn waits_are_rounded_up_to_frames() {
    let source = "VAR_INT t\nWAIT 0\nSHOW 1\nWAIT 1000\nSHOW 2\nt = 134\nWAIT t\nSHOW 3\nt = -5\nWAIT t\nSHOW 4\n";
    assert_eq!(gta3script(source), "@2 1 @32 2 @37 3 @38 4");
}

#[test]
fn each_started_script_has_its_own_locals_and_stacks_are_reused() {
    let source = "START_NEW_SCRIPT child 1 0.5\nSTART_NEW_SCRIPT child 2 1.5\nTERMINATE_THIS_SCRIPT
        {\nchild:\nLVAR_INT n\nLVAR_FLOAT f\nLVAR_INT list[12]\nlist[n] += n\nWAIT 0
        SHOW list[1] list[2]\nSHOW_FLOAT f\nTERMINATE_THIS_SCRIPT\n}\n";
    assert_eq!(gta3script(source), "@3 1 0 0.5 0 2 1.5");
    // Sixty stacks with room for this recursion would pass the heap of a run.
    let many = "VAR_INT i\nREPEAT 60 i\nSTART_NEW_SCRIPT child\nWAIT 0\nENDREPEAT\nSHOW i\nTERMINATE_THIS_SCRIPT
        child:\nTERMINATE_THIS_SCRIPT\n{\ndeep:\nLVAR_INT big[300]\nCALL deep 0\nCALL_RETURN 0\n}\n";
    let (files, options) = project("a.sc", many);
    let run = scmc::run("a.sc", &files, &options, &Default::default(), |_| {});
    assert!(run.unwrap().has_ended);
}

#[test]
fn an_untyped_variable_is_copied_whatever_it_holds() {
    let source = "0@ = 1.5\n2@ = 123456\nhand_on(0@, 2@)\nterminate_this_script
        function hand_on(f: float, n: int)\nshow_float f\nshow n\nend";
    assert_eq!(sanny(source), "1.5 123456");
    let source =
        "START_NEW_SCRIPT @child 0@ 1@\nterminate_this_script\n:child\nshow_float 0@\nshow 1@";
    assert_eq!(
        sanny(&format!("0@ = -2.25\n1@ = 70000\n{source}")),
        "@2 -2.25 70000"
    );
}

#[test]
fn a_native_reads_and_writes_variables_wherever_they_live() {
    let source =
        "VAR_FLOAT xs[3] y\nVAR_INT i\n{\nLVAR_INT rooms[2]\ni = 1\nGET_PLAYER_POS xs[i] y rooms[i]
        SHOW_FLOAT xs[1] y\nSHOW rooms[i] i\nSAY \"Hi there\"\n}\n";
    let scenario = "answers: [{command: GetPlayerPos, results: [1.5, 2, 9]}]\nexpect: {variables: {'xs[1]': 1.5}}";
    assert_eq!(
        shown("a.sc", source, scenario),
        "1.5 2.0 9 1.5 2.0 9 1 \"Hi there\""
    );
}

#[test]
fn a_label_that_a_native_gets_is_a_script_of_its_own() {
    let (files, options) = project(
        "a.sc",
        "ON_TOUCH hit\nTERMINATE_THIS_SCRIPT\nhit:\nSHOW 1\n",
    );
    let listing = scmc::compile("a.sc", &files, &options)
        .unwrap()
        .listing()
        .unwrap();
    assert_has(
        &listing,
        &["Call(OnTouch, Ref(Script_", "\nEvtScript Script_"],
    );
}

#[test]
fn a_result_that_a_variable_cannot_hold_warns_in_a_run() {
    let source = "VAR_INT a\nVAR_FLOAT f\na = -115000000\na *= 2\nf = 5000.0\nf += f\n";
    assert_has(
        &gta3script(source),
        &["a.sc:4", "read back as a float", "a.sc:6", "10000.0 is out"],
    );
}

#[test]
fn what_the_machine_cannot_do_is_an_error_at_its_line() {
    for (line, cause) in [
        (
            "set_time_of_day 1 2",
            "is a GTA command, and this source is built for Paper Mario",
        ),
        ("00C0: 1 2", "has no opcode 00C0"),
        ("unlisted", "UNLISTED has no address"),
        ("f = 9766.0", "out of the range of floats"),
        ("f = 0.0001", "becomes 0"),
        ("n = -230000000", "would take the integer"),
        ("n = timera", "no timers"),
        ("f +=@ 1.0", "no time step"),
        ("n = @start", "address of code"),
        ("goto n", "no jump to a number"),
        ("hex\n00 00\nend", "no raw GTA bytes"),
        ("longstring s", "no text variables"),
        ("if show 1\nthen n = 1\nend", "no true or false"),
    ] {
        let source = format!("int n\nfloat f\n:start\n{line}\n");
        assert_has(&sanny(&source), &["a.txt:4:", cause]);
    }
    assert_has(
        &gta3script("NOP\nSET_TIME_OF_DAY 1 2\n"),
        &["a.sc:2:", "is a GTA command"],
    );
}

#[test]
fn what_is_for_one_machine_is_refused_for_the_other() {
    let (files, options) = project("a.sc", "WAIT 0\n");
    let port = scmc::port("a.sc", &files, &options, &PortOptions::default());
    assert_has(
        &port.unwrap_err().to_string(),
        &["`scmc port` is for the GTA games"],
    );
    let source = scmc::decompile("a.sc", &files, &options, &DecompileOptions::default());
    assert_has(
        &source.unwrap_err().to_string(),
        &["`scmc decompile` is for the GTA games"],
    );

    let mut gta = Options::for_game("vc");
    gta.load_address = Some(0x8024_0000);
    let refusal = scmc::compile("a.sc", &files, &gta).unwrap_err();
    assert_has(&refusal.to_string(), &["are for Paper Mario"]);

    let files = files.with("evt.yaml", "version: 1\nfeatures: {machine: evt}\n");
    (gta.load_address, gta.commands) = (None, vec!["evt.yaml".into()]);
    let refusal = scmc::compile("a.sc", &files, &gta).unwrap_err();
    assert_has(&refusal.to_string(), &["a table cannot change it"]);
}
