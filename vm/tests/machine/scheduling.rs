use scmc_vm::FaultKind::*;

use crate::bench::*;

#[test]
fn wait_yields_even_for_zero_and_wakes_at_its_time() {
    for game in GAMES {
        let ran = on(game).main("SHOW 1 | WAIT 0 | SHOW 2 | WAIT 50 | SHOW 3 | STOP");
        assert_eq!(ran.frames, [1, 2, 5]);
        assert_eq!((ran.outcome.frames, ran.outcome.scripts_left), (5, 0));
    }
}

#[test]
fn a_new_script_gets_its_arguments_and_runs_next_frame_ahead_of_its_parent() {
    for game in GAMES {
        let ran = on(game).main(
            "START_NEW_SCRIPT @child 7 8 END | SHOW 1 | WAIT 0 | SHOW 2 | STOP
             child: | SHOW 1@ | SHOW 2@ | STOP",
        );
        assert_eq!(
            (ran.shown(), ran.frames),
            (vec![1, 8, 0, 2], vec![1, 2, 2, 2])
        );
    }
}

#[test]
fn timers_grow_during_sleep_and_can_be_assigned() {
    for game in GAMES {
        let ran = on(game)
            .scenario("frame-time: 30")
            .main("SET_VAR_INT TIMERA 5 | WAIT 90 | SHOW TIMERA | SHOW TIMERB | STOP");
        assert_eq!(ran.shown(), [95, 120]);
    }
}

#[test]
fn a_mission_runs_at_once_only_in_the_stories() {
    for game in GAMES {
        let ran = on(game).main(
            "LOAD_AND_LAUNCH_MISSION_INTERNAL 0 | SHOW 1 | STOP
             .mission 0 | NOP | GOTO @on | SHOW 9 | on: | SHOW 2 | STOP",
        );
        let expected = if game.ends_with("cs") { [2, 1] } else { [1, 2] };
        assert_eq!(ran.shown(), expected, "{game}");
    }
}

#[test]
fn a_launch_clears_the_mission_s_variables() {
    let twice =
        "LOAD_AND_LAUNCH_MISSION_INTERNAL 0 | WAIT 0 | LOAD_AND_LAUNCH_MISSION_INTERNAL 0 | STOP";
    let ran = on("sa").main(&format!(
        "{twice} | .mission 0 | ADD_VAL_TO_INT_LVAR 1000@ 1 | SHOW 1000@ | STOP"
    ));
    assert_eq!(ran.shown(), [1, 1]);
    let ran = on("lcs").run(&format!(
        ".header | .globals 8 | .permanent_globals 1 | .mission_globals 1 | .main | {twice}
         .mission 0 | ADD_VAL_TO_INT_VAR $2 1 | ADD_VAL_TO_INT_VAR $3 1 | SHOW $2 | SHOW $3 | STOP"
    ));
    assert_eq!(ran.shown(), [1, 1, 2, 1]);
    on("sa")
        .main("SHOW 1000@ | STOP")
        .faults(IndexOutOfRange, "32 locals");
}

const TWO_MISSIONS: &str =
    "LOAD_AND_LAUNCH_MISSION_INTERNAL 0 | LOAD_AND_LAUNCH_MISSION_INTERNAL 1 | STOP
    .mission 0 | WAIT 100 | SHOW 0 | STOP | .mission 1 | SHOW 1 | STOP";

#[test]
fn a_second_mission_replaces_the_first_with_a_warning() {
    let ran = on("vc").main(TWO_MISSIONS);
    assert_eq!(ran.shown(), [1]);
    assert!(ran.outcome.warnings[0].message.contains("has not ended"));
}

#[test]
fn a_busy_world_queues_the_missions_that_chance_has_started() {
    let chance = "again: | IS_BUTTON_PRESSED 0 1 | GOTO_IF_FALSE @again";
    let ran = on("vc")
        .scenario("world: busy")
        .main(&format!("{chance} | {TWO_MISSIONS}"));
    assert_eq!((ran.shown(), ran.outcome.warnings.len()), (vec![0, 1], 0));
}

#[test]
fn death_resumes_a_mission_after_its_outermost_gosub() {
    let listing = |flag: i32| {
        format!(
            "DECLARE_MISSION_FLAG $3 | SET_VAR_INT $3 {flag} | LOAD_AND_LAUNCH_MISSION_INTERNAL 0 | STOP
             .mission 0 | NOP | GOSUB @a | HAS_DEATHARREST_BEEN_EXECUTED | {} | SHOW $3 | STOP
             a: | GOSUB @b | SHOW 9 | RETURN | b: | WAIT 1000 | RETURN",
            show_flag("")
        )
    };
    for game in GAMES {
        let bench = on(game).scenario("events: [{frame: 5, death-or-arrest: true}]");
        let ran = bench.main(&listing(1));
        assert_eq!((ran.shown(), ran.frames), (vec![1, 0], vec![5, 5]));
        assert_eq!(bench.main(&listing(0)).shown(), [9, 0, 0]);
    }
}

#[test]
fn failing_the_current_mission_leaves_its_gosub() {
    let ran = on("vc").main(
        "LOAD_AND_LAUNCH_MISSION_INTERNAL 0 | WAIT 100 | FAIL_CURRENT_MISSION | STOP
         .mission 0 | NOP | GOSUB @a | SHOW 1 | STOP | a: | WAIT 0 | GOTO @a",
    );
    assert_eq!((ran.shown(), ran.frames), (vec![1], vec![7]));
}

#[test]
fn a_streamed_script_has_its_own_labels_and_is_counted() {
    let ran = on("sa").run(
        ".header | .globals 8 | .stream 'SHOP' | .archive | .main
         START_NEW_STREAMED_SCRIPT 0 5 END | GET_NUMBER_OF_INSTANCES_OF_STREAMED_SCRIPT 0 $2 | SHOW $2
         WAIT 0 | START_NEW_STREAMED_SCRIPT 1 END
         .streamed 0 | NOP | GOTO @on | SHOW 9 | on: | SHOW 0@ | STOP",
    );
    assert_eq!(ran.calls, ["SET_TIME_OF_DAY 1 0", "SET_TIME_OF_DAY 5 0"]);
    ran.faults(BadScript, "no streamed script 1");
}

#[test]
fn scripts_are_ended_by_name() {
    let ran = on("gta3").main(
        "START_NEW_SCRIPT @child END | WAIT 40 | TERMINATE_ALL_SCRIPTS_WITH_THIS_NAME 'KID' | STOP
         child: | SCRIPT_NAME 'kid' | again: | SHOW 1 | WAIT 0 | GOTO @again",
    );
    assert_eq!((ran.frames, ran.outcome.scripts_left), (vec![2, 3], 0));
}

#[test]
fn a_custom_script_is_started_from_the_scenario_s_files() {
    let child = on("sa")
        .assemble(".main | NOP | SHOW 0@ | TERMINATE_THIS_CUSTOM_SCRIPT")
        .main;
    let ran = on("sa").file("child.s", child).cleo(&format!(
        r#"STREAM_CUSTOM_SCRIPT "mod\\CHILD.s" 7 END | STREAM_CUSTOM_SCRIPT "grandchild.s" END | {} | STOP"#,
        show_flag("")
    ));
    assert_eq!(ran.shown(), [0, 7]);
}

#[test]
fn the_pool_of_scripts_is_finite() {
    let listing = "again: | START_NEW_SCRIPT @again END | GOTO @again";
    on("vc").main(listing).faults(BadScript, "at most 128");
    on("sa").main(listing).faults(BadScript, "at most 96");
}

#[test]
fn a_loop_with_no_wait_is_blamed_and_not_what_it_calls() {
    for steps in 1000..1008 {
        let ran = on("vc")
            .scenario(&format!("steps: {steps}"))
            .cleo("again: | GOSUB @work | GOTO @again | work: | NOP | NOP | RETURN");
        ran.faults(NoWait, "no WAIT");
        assert_eq!(ran.outcome.fault.unwrap().place.location.offset, 9);
    }
}

#[test]
fn a_run_that_is_busy_in_every_frame_is_bounded_too() {
    let spin = "NOP | ".repeat(900);
    let start = "START_NEW_SCRIPT @work END | ".repeat(40);
    let ran = on("vc")
        .scenario("{steps: 10000, frames: 100}")
        .main(&format!(
            "{start} STOP | work: | {spin} WAIT 0 | GOTO @work"
        ));
    ran.faults(Limit, "all its");
}

#[test]
fn leaving_the_code_is_a_fault() {
    for game in GAMES {
        on(game).main("WAIT 0").faults(RanOffTheEnd, "off the end");
        on(game)
            .main("LOAD_AND_LAUNCH_MISSION_INTERNAL 3")
            .faults(BadScript, "no mission 3");
    }
    on("sa").cleo("GOTO 0:4").faults(BadJump, "main.scm");
    on("sa").cleo("GOTO -999:4").faults(BadJump, "past the end");
    on("vc")
        .main("START_NEW_SCRIPT -5:4 END")
        .faults(BadJump, "main script");
    on("vc")
        .main(".bytes FF 7F")
        .faults(BadInstruction, "no opcode 7FFF");
}

#[test]
fn a_command_needs_its_cleo() {
    on("sa/none")
        .main("INT_ADD 1 2 $2")
        .faults(BadInstruction, "without CLEO");
    on("sa/4")
        .cleo("CLEO_RETURN_FAIL END")
        .faults(BadInstruction, "with CLEO 4");
    // The plugin that restores it needs CLEO.
    on("vc/none")
        .main("IS_NASTY_GAME")
        .faults(BadInstruction, "cannot run IS_NASTY_GAME");
}

#[test]
fn a_scenario_starts_a_mission_in_place_of_the_running_one() {
    let ran = on("vc").scenario("events: [{frame: 3, mission: 1}]").main(
        "LOAD_AND_LAUNCH_MISSION_INTERNAL 0 | STOP
         .mission 0 | WAIT 100 | SHOW 0 | STOP | .mission 1 | SHOW 1 | STOP",
    );
    assert_eq!((ran.shown(), ran.frames), (vec![1], vec![3]));
}

#[test]
fn a_busy_world_kills_the_player_in_a_mission_that_is_stuck() {
    let mission =
        "GOSUB @play | SHOW 1 | STOP | play: | IS_BUTTON_PRESSED 0 1 | WAIT 0 | GOTO @play";
    let in_world = |world: &str| {
        let bench = on("sa").extension("cm");
        bench
            .scenario(&format!("{{world: {world}, frames: 700}}"))
            .cleo(mission)
    };
    assert_eq!(in_world("quiet").outcome.scripts_left, 1);
    assert_eq!(in_world("busy").outcome.frames, 602);
}
