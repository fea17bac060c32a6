//! The game's variables, scripts with ids, groups and triggers, from a source.

use std::process::Command;

use crate::{assert_has, project, shown};

/// Without what the trace has of `BindTrigger` and `BindPadlock`.
fn after_frame_one(source: &str, scenario: &str) -> String {
    let text = shown("a.sc", source, scenario);
    text[text.find('@').unwrap_or(text.len())..].to_owned()
}

#[test]
fn the_games_variables_are_read_and_written_in_both_syntaxes() {
    let scenario = "variables: {GameFlag(2047): 1, GameByte(3): -4}
expect: {variables: {AreaFlag(7): 1, MapFlag(95): 1, AreaByte(15): -4, MapVar(2): 1.5}}";
    let gta3script = "VAR_INT n\nVAR_FLOAT x\nIF IS_GAME_FLAG_SET 2047\nAND NOT IS_AREA_FLAG_SET 7
        GET_GAME_BYTE 3 n\nSET_AREA_BYTE 15 n\nSET_AREA_FLAG 7 TRUE\nSET_MAP_FLAG 95 n\nENDIF
        SET_MAP_VAR 2 1.5\nGET_MAP_VAR 2 x\nGET_MAP_FLAG 95 n\nSHOW n\nSHOW_FLOAT x\n";
    assert_eq!(shown("a.sc", gta3script, scenario), "1 1.5");
    let sanny =
        "const MET = 2047\nint n\nif and\nis_game_flag_set MET\nnot is_area_flag_set 7\nthen
        n = get_game_byte 3\nset_area_byte 15 n\nset_area_flag 7 true\nset_map_flag 95 n\nend
        set_map_var 2 1.5\nfloat x = get_map_var 2\nn = get_map_flag 95\nshow n\nshow_float x\n";
    assert_eq!(shown("a.txt", sanny, scenario), "1 1.5");
}

#[test]
fn an_index_is_a_constant_within_its_bank() {
    let source = "VAR_INT n\nSET_GAME_FLAG 2048 1\nGET_MAP_VAR n n\n";
    let errors = [
        "a.sc:2:",
        "from 0 to 2047",
        "a.sc:3:",
        "a number or a constant",
    ];
    assert_has(&shown("a.sc", source, ""), &errors);
}

#[test]
fn a_script_is_suspended_resumed_and_killed_by_its_id() {
    let source = "int id = exec_get_tid @count 10\nwait_frames 3\nsuspend_thread id\nwait_frames 2
        resume_thread id\nwait_frames 2\nif is_thread_running id\nthen\nkill_thread id\nend
        if not is_thread_running id\nthen\nshow 0\nend\nterminate_this_script
        function count(n: int)\nwhile true\nshow n\nn++\nwait_frames 1\nend\nend\n";
    assert_eq!(shown("a.txt", source, ""), "@2 10 @3 11 @6 12 @7 13 @8 0");
}

#[test]
fn the_stack_of_a_killed_script_is_used_again() {
    // 1,200 such stacks are more than the heap of a run.
    let source = "VAR_INT frame round first second\nREPEAT 4 frame\nWAIT_FRAMES 1\nREPEAT 150 round
        EXEC_GET_TID first work 1\nEXEC_GET_TID second work 2\nKILL_THREAD first\nKILL_THREAD second
        ENDREPEAT\nENDREPEAT\nEXEC_GET_TID first work 3\nEXEC_GET_TID second work 4\nWAIT_FRAMES 3
        EXEC_GET_TID first work 5\nSTART_NEW_SCRIPT work 6\nTERMINATE_THIS_SCRIPT
        {\nwork:\nLVAR_INT n big[1000]\nbig[n] = n\nWAIT_FRAMES 1\nSHOW big[n]\nTERMINATE_THIS_SCRIPT\n}\n";
    assert_eq!(shown("a.sc", source, ""), "@7 3 4 @10 5 6");
}

#[test]
fn priorities_order_scripts_and_groups_pause_them() {
    let source = "START_NEW_SCRIPT other\nSET_PRIORITY 9\nWAIT_FRAMES 2\nSHOW 1
        SUSPEND_OTHERS EVT_GROUP_FLAG_MENUS\nWAIT_FRAMES 2\nRESUME_GROUP EVT_GROUP_FLAG_MENUS
        TERMINATE_THIS_SCRIPT\nother:\nSET_PRIORITY 0\nSET_GROUP EVT_GROUP_PASSIVE_NPC
        WAIT_FRAMES 1\nSHOW 2\nSET_TIMESCALE 2.0\nWAIT_FRAMES 4\nSHOW 3\n";
    assert_eq!(shown("a.sc", source, ""), "@3 2 1 @7 3");
}

#[test]
fn a_scenario_fires_a_trigger_until_it_is_unbound() {
    let source = "VAR_INT made visits\nBIND_TRIGGER sign TRIGGER_WALL_PRESS_A 12 TRUE made
        TERMINATE_THIS_SCRIPT\nsign:\n++visits\nSHOW visits\nWAIT_FRAMES 3\nIF visits = 2\nUNBIND\nENDIF\n";
    let scenario = "events:
        - {frame: 3, trigger: {collider: 12, event: TRIGGER_FLOOR_TOUCH}}
        - {frame: 5, trigger: {collider: 12, event: TRIGGER_WALL_PRESS_A}}
        - {frame: 6, trigger: {collider: 12}}
        - {frame: 20, trigger: {collider: 12}}
        - {frame: 30, trigger: {collider: 12}}";
    let text = after_frame_one(source, scenario);
    assert!(text.starts_with("@5 1 @20 2 @23 a.sc"), "{text}");
    assert_has(&text, &["no trigger waits for this event at collider 12"]);
}

#[test]
fn a_flag_fires_its_trigger_and_a_padlock_lists_its_items() {
    let source = "VAR_INT made\nBIND_TRIGGER opened TRIGGER_AREA_FLAG_SET 9 FALSE made
        BIND_PADLOCK unlock TRIGGER_WALL_PRESS_A 4 0 TRUE 16 17\nTERMINATE_THIS_SCRIPT
        unlock:\nSET_AREA_FLAG 9 TRUE\nTERMINATE_THIS_SCRIPT\nopened:\nSHOW 7\nUNBIND\n";
    let scenario = "events: [{frame: 4, trigger: {collider: 4}}]\nexpect: {ends: true}";
    assert_eq!(after_frame_one(source, scenario), "@5 7");
    let (files, options) = project("a.sc", source);
    let compilation = scmc::compile("a.sc", &files, &options).unwrap();
    assert_has(
        &compilation.listing().unwrap(),
        &["AreaFlag(9), 0", "16, 17, 0"],
    );
}

#[test]
fn a_users_own_names_win() {
    let source = "const TRIGGER_WALL_PUSH = 3\nset_group(TRIGGER_WALL_PUSH)\nterminate_this_script
        function set_group(n: int)\nshow n\nend\n";
    assert_eq!(shown("a.txt", source, ""), "3");
    let source =
        "CONST_INT TRIGGER_WALL_PUSH 3\nVAR_INT unbind\nunbind = TRIGGER_WALL_PUSH\nSHOW unbind\n";
    assert_eq!(shown("a.sc", source, ""), "3");

    let (files, mut options) = project("a.sc", "SET_GROUP 1 2\n");
    let files = files
        .with(
            "own.yaml",
            "version: 1\ncommands: ['0009 SET_GROUP(int, int)']",
        )
        .with("own.txt", "SetGroup = 0x80100050;");
    options.commands.push("own.yaml".into());
    options.symbols.push("own.txt".into());
    let compilation = scmc::compile("a.sc", &files, &options).unwrap();
    assert_has(&compilation.listing().unwrap(), &["Call(SetGroup, 1, 2)"]);
}

#[test]
fn sanny_syntax_has_the_names_of_events_and_groups() {
    let source = "int event = TRIGGER_WALL_PUSH\nshow event evt_group_exit_map\n";
    assert_eq!(shown("a.txt", source, ""), "64 27");
}

#[test]
fn a_bombs_trigger_takes_no_collider() {
    let bound_to = |place: &str| {
        let source = format!("VAR_INT n\nBIND_TRIGGER hit TRIGGER_POINT_BOMB {place} 0 n\nhit:\n");
        let (files, options) = project("a.sc", source);
        scmc::compile("a.sc", &files, &options).is_ok()
    };
    assert!(!bound_to("5"));
    assert!(bound_to("-2145124352") && bound_to("n"));
}

#[test]
fn lookup_describes_the_games_own_commands() {
    let lookup = |words: &str| {
        let mut scmc = Command::new(env!("CARGO_BIN_EXE_scmc"));
        let output = scmc
            .args(["lookup", words, "--game", "paper-mario"])
            .output();
        String::from_utf8(output.unwrap().stdout).unwrap()
    };
    assert_has(
        &lookup("kill_thread"),
        &["Ends the script", "paper-mario  7F32  (int id)"],
    );
    assert_has(&lookup("save file"), &["SET_GAME_FLAG"]);
    assert_has(&lookup("TRIGGER_WALL_PUSH"), &["64 (TRIGGER)"]);
}
