//! The machine's own instructions, with its defects.

use std::path::Path;

use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};
use scmc_evt::Op;

use crate::{SYMBOLS, assert_has, shown};

/// `|` ends the first script and starts one called Other.
fn run_with(body: &str, scenario: &str) -> String {
    let body = body.replace('|', "Return End }; EvtScript Other = {");
    let text = format!("EvtScript Main = {{ {body} Return End }};");
    let mut options = scmc_evt::Options::default();
    options.symbols.load(SYMBOLS.as_bytes()).unwrap();
    let (bytes, _, faults) = scmc_evt::assemble(Path::new("a"), text.into(), &options);
    shown(
        "a.bin",
        bytes.unwrap_or_else(|| panic!("{faults:?}")),
        scenario,
    )
}

fn run(body: &str) -> String {
    run_with(body, "")
}

#[test]
fn each_kind_of_variable_keeps_what_it_can() {
    let body = "Set(GameByte(3), 200) Set(AreaFlag(33), 9) SetF(MapVar(1), Float(-2.75))
        MallocArray(2, LVar0) Set(ArrayVar(1), 0) Add(LVar0, 4) EVT_CMD(EVT_OP_USE_FLAGS, LVar0),
        Set(ArrayFlag(4), 1) Call(Show, GameByte(3), AreaFlag(33), AreaFlag(32), MapVar(1), ArrayVar(1))";
    assert_eq!(run(body), "-56 1 0 -2 16");
    assert_has(&run("SetF(GameByte(0), 1)"), &["wrong memory"]);
    assert_has(&run("Set(LocalVar(16), 1)"), &["there is no LocalVar(16)"]);
    assert_has(
        &run("MallocArray(2, LVar0) Set(ArrayVar(2), 1)"),
        &["offset 16", "neither in the image"],
    );
}

#[test]
fn arithmetic_has_the_games_roundings() {
    let body = "Set(LVar0, -9) Mod(LVar0, 5) SetF(LVar1, 1) DivF(LVar1, -3) Call(Show, LVar0) Call(ShowFloat, LVar1)";
    assert_eq!(run(body), "-3 -0.3330078");
    assert_has(&run("Mod(LVar0, -1)"), &["crashes the game"]);
}

#[test]
fn buffers_are_read_raw_or_as_operands() {
    let body = "UseBuf(Ref(Words)) BufRead1(LVar0) FBufRead2(LVar1, LVar2) FBufPeek(LVar3, 0)
        Call(ShowFloat, LVar0, LVar1, LVar2, LVar3) Return Words: 6, Float(0.5), LVar0, 8,";
    assert_eq!(run(body), "6.0 0.5 6.0 8.0");
}

#[test]
fn a_switch_takes_its_first_match_and_overlooks_a_later_flag_case() {
    let cases = "CaseRange(1, 2) Call(Show, 1) CaseOrEq(3) CaseOrEq(4) Call(Show, 2) EndCaseGroup
        CaseAndEq(5) CaseAndEq(6) Call(Show, 3) EndCaseGroup CaseFlag(4) Call(Show, 4)
        CaseGt(5) Call(Show, 5) BreakSwitch Call(Show, 0) CaseDefault Call(Show, 6)";
    let body = format!("Loop(6) Add(LVar0, 1) Switch(LVar0) {cases} EndSwitch EndLoop");
    assert_eq!(run(&body), "1 1 2 2 6 5");
}

#[test]
fn what_hangs_the_game_is_a_fault() {
    let labels: String = (0..16).map(|it| format!("Label({it}) ")).collect();
    for (body, cause) in [
        (&*labels, "over 15 labels"),
        ("Goto(200) Label(200)", "no label 200"),
        ("Label(1) Loop(2) Goto(1) EndLoop", "ninth open loop"),
        ("Label(1) Switch(2) Goto(1) EndSwitch", "ninth open switch"),
        ("IfEq(1, 2)", "no EndIf follows"),
        ("BreakLoop", "no loop is open"),
        ("Loop(0) EndLoop", "without a wait"),
        (
            "Loop(0) Exec(Ref(Other)) EndLoop |",
            "more than 128 scripts",
        ),
        ("Exec(0x80001000)", "no code at 0x80001000"),
        ("EVT_CMD(0x70),", "0x70 is not an EVT opcode"),
    ] {
        assert_has(&run(body), &[cause]);
    }
}

#[test]
fn each_way_to_start_a_script_has_its_own_frame_and_ties() {
    let other = "| Call(Show, LVar0) Set(LVar0, 9)";
    assert_eq!(
        run(&format!(
            "Set(LVar0, 4) ExecWait(Ref(Other)) Call(Show, LVar0) {other}"
        )),
        "4 @2 9"
    );
    assert_eq!(
        run(&format!(
            "Set(LVar0, 4) Exec(Ref(Other)) Call(Show, 1) {other}"
        )),
        "1 @2 4"
    );
    assert_eq!(
        run(&format!(
            "Set(LVar0, 4) Jump(Ref(Other)) Call(Show, 1) {other}"
        )),
        "4"
    );
    let blocks = "ChildThread Wait(3) Call(Show, 1) EndChildThread Thread Wait(3) Call(Show, 2) EndThread Wait(1)";
    assert_eq!(run(blocks), "@4 2");
}

#[test]
fn scripts_are_paused_killed_sped_up_and_ordered() {
    let counter = "| Loop(0) Add(MapVar(0), 1) Wait(1) EndLoop";
    let body = "ExecGetTID(Ref(Other), LVar0) Wait(3) SuspendThread(LVar0) Wait(5) Call(Show, MapVar(0))
        ResumeOthers(1) Wait(2) KillThread(LVar0) IsThreadRunning(LVar0, LVar1) Call(Show, MapVar(0), LVar1)";
    assert_eq!(run(&format!("{body} {counter}")), "@9 2 @11 4 0");
    assert_eq!(run("SetTimescale(4) Wait(8) Call(Show, 1)"), "@3 1");
    assert_eq!(
        run("Thread Wait(1) Call(Show, 1) EndThread SetPriority(5) Wait(1) Call(Show, 2)"),
        "@2 1 2"
    );
}

#[test]
fn a_scenario_sets_and_checks_the_games_variables() {
    let body = "Wait(2) Call(Show, GameFlag(7)) Set(MapVar(2), 5)";
    let scenario =
        "events: [{frame: 2, variables: {GameFlag(7): 1}}]\nexpect: {variables: {MapVar(2): 6}}";
    assert_has(
        &run_with(body, scenario),
        &["@3 1", "expected MapVar(2) to be 6, but it is 5"],
    );
    assert_has(
        &run_with(body, "texts: {A: b}"),
        &["test.yaml:2", "`texts` is for the GTA games"],
    );
}

fn any_instruction() -> impl Strategy<Value = Vec<i32>> {
    let operand = prop_oneof![
        3 => -2..6,
        1 => any::<i32>(),
        3 => (1..12, 0..3).prop_map(|(bank, index)| -10_000_000 - 20_000_000 * bank + index),
        2 => (0..20).prop_map(|word| 0x8024_0000_u32 as i32 + 4 * word),
    ];
    let op = prop::sample::select(Op::all().collect::<Vec<Op>>());
    (op, prop::collection::vec(operand, 6)).prop_map(|(op, operands)| {
        [
            &[op as i32, op.operands() as i32],
            &operands[..op.operands()],
        ]
        .concat()
    })
}

proptest! {
    #![proptest_config(Config {
        cases: 200,
        rng_seed: RngSeed::Fixed(7),
        failure_persistence: None,
        ..Config::default()
    })]

    #[test]
    fn any_code_ends_and_runs_the_same_twice(code in prop::collection::vec(any_instruction(), 1..12)) {
        let bytes: Vec<u8> = code.concat().iter().flat_map(|it| it.to_be_bytes()).collect();
        prop_assert_eq!(shown("a.bin", bytes.clone(), ""), shown("a.bin", bytes, ""));
    }
}

#[test]
fn resuming_a_script_suspends_its_child_threads() {
    let other = "| ChildThread Loop(0) Add(MapVar(0), 1) Wait(1) EndLoop EndChildThread Wait(20)";
    let count_after = |resume: &str| {
        run(&format!(
            "ExecGetTID(Ref(Other), LVar0) Wait(3) Set(MapVar(0), 0) {resume} Wait(3)
            Call(Show, MapVar(0)) {other}"
        ))
    };
    assert_eq!(count_after("ResumeThread(LVar0)"), "@7 0");
    // This comes to the child after its parent, and resumes it again.
    assert_eq!(count_after("ResumeGroup(1)"), "@7 3");
}
