//! GTA3script as modders write it: against CLEO+'s table, and with habits from other languages.

use crate::scratch::{Outcome, Scratch};

fn script(body: &str) -> Scratch {
    let text = format!("SCRIPT_START\n{{\nLVAR_INT a b\nWAIT 0\n{body}\n}}\nSCRIPT_END\n");
    Scratch::new().with("a.sc", text)
}

/// The bytes of the body alone.
#[track_caller]
fn build(body: &str, flags: &str) -> (Vec<u8>, Outcome) {
    let outcome = script(body).ok(&format!("build a.sc {flags} -o -"));
    let code = outcome.stdout[4..outcome.stdout.len() - 2].to_vec();
    (code, outcome)
}

#[track_caller]
fn code(body: &str, flags: &str) -> Vec<u8> {
    build(body, flags).0
}

#[test]
fn the_truth_commands_are_the_games_own_or_else_tests_of_the_platform() {
    let body = "TRUE\nRETURN_TRUE\nRETURN_FALSE";
    for game in ["--game sa", "--game vc"] {
        assert_eq!(code(body, game), [0x85, 4, 0x85, 4, 0x9A, 5]);
    }
    assert_eq!(code(body, "--game gta3"), [0x85, 4, 0xC5, 0, 0xC6, 0]);
}

#[test]
fn while_true_needs_no_command_where_the_platform_test_would_fail() {
    let body = "WHILE TRUE\nSET_TIME_OF_DAY 7 0\nWAIT 0\nENDWHILE";
    for game in ["sa", "sa-mobile", "vc-mobile", "lcs", "vcs"] {
        let run = script(body).ok(&format!("run a.sc --game {game} --frames 4 --trace"));
        assert!(run.text().matches("SET_TIME_OF_DAY").count() > 1, "{game}");
    }
    let on_phones = code(body, "--game sa-mobile");
    assert!(!on_phones.windows(2).any(|it| it == [0x85, 4]));
}

#[test]
fn a_plugins_constant_is_a_number_and_gives_way_to_the_scripts_names() {
    let same = |named: &str, plain: &str| {
        assert_eq!(code(named, "--game sa"), code(plain, "--game sa"));
    };
    same("a = PEDSTAT_COP", "a = 1");
    same("CREATE_LIST DATATYPE_FLOAT a", "CREATE_LIST 1 a");
    same("CONST_INT TOP 5\nLIST_ADD a TOP", "LIST_ADD a 5");
    same(
        "LVAR_INT pedstat_cop\nWAIT pedstat_cop",
        "LVAR_INT other\nWAIT other",
    );
    let own = script("CONST_INT FONT_MENU 9\nWAIT FONT_MENU");
    let built = own.ok("gta3sc a.sc --config=gtasa --cs --guesser -o -");
    assert_eq!(built.stdout[4..8], [1, 0, 4, 9]);
}

#[test]
fn a_file_mode_is_text_or_a_number() {
    let text = code("OPEN_FILE \"f\" \"rb\" a", "--game sa");
    assert_eq!(text[5..9], [0x0E, 2, b'r', b'b']);
    assert_eq!(code("OPEN_FILE \"f\" 0x72 a", "--game sa")[5..7], [4, 0x72]);
}

#[test]
fn a_number_for_a_plugins_variable_builds_with_a_warning() {
    let (code, outcome) = build("CLEAR_ONSCREEN_TIMER_LOCAL 0", "--game sa");
    assert_eq!(code, [0x54, 0x0E, 4, 0]);
    outcome.says("the plugin expects a variable");
}

#[test]
fn a_plugins_command_beats_the_games_stub_of_that_name() {
    assert_eq!(code("GET_CAR_VALUE a b", "--game sa")[..2], [0xFC, 0x0E]);
    assert_eq!(code("GET_CAR_VALUE", "--game sa"), [0xFE, 0x06]);
}

#[test]
fn cleo_decides_a_shared_name_and_a_note_says_how() {
    let (newest, outcome) = build("COPY_MEMORY a b 4", "--game sa");
    assert_eq!(newest[..2], [0x00, 0x24]);
    let outcome = outcome.says("built as 2400 of CLEO 5; --cleo 4 gives 0D27 of CLEO+");
    assert!(!outcome.stderr.contains("players need"));
    let (older, outcome) = build("COPY_MEMORY a b 4", "--game sa --cleo 4");
    assert_eq!(older[..2], [0x27, 0x0D]);
    outcome
        .says("built as 0D27 of CLEO+; --cleo 5 gives 2400")
        .says("players need the CLEO+ plugin, for COPY_MEMORY");
}

#[test]
fn a_build_names_the_plugins_of_a_sanny_script_but_not_the_parts_of_cleo() {
    let with = |line: &str| {
        let text = format!("{{$CLEO}}\nnop\n{line}\nterminate_this_custom_script\n");
        (Scratch::new().with("a.txt", text)).ok("build a.txt --mode sa_sbl")
    };
    with("0E73: 0@").says("players need the CLEO+ plugin, for DELETE_LIST");
    assert!(!with("0B10: 1 2 0@").stderr.contains("players need"));
}

#[test]
fn a_restored_command_builds_with_a_warning_on_the_pc_only() {
    let body = "IF IS_TAXI a\nWAIT 1\nENDIF";
    let (code, outcome) = build(body, "--game vc");
    assert_eq!(code[4..6], [0x95, 0x02]);
    outcome
        .says("only runs IS_TAXI with")
        .says("players need the Opcodes Restoration Project plugin");
    for flags in ["--game vc-mobile", "--game vc --cleo none"] {
        script(body).exits(1, &format!("check a.sc {flags}"));
    }
}

#[test]
fn a_restored_command_runs_in_the_machine() {
    let source = "{$CLEO}
0295: 1
if
00C6:
then
    force_weather 1
end
if
00C5:
then
    set_time_of_day 1 0
end
terminate_this_custom_script";
    let scratch = Scratch::new().with("a.txt", source);
    let trace = scratch.ok("run a.txt --mode vc_sbl --trace").text();
    let commands: Vec<&str> = trace.lines().map(|it| &it[19..]).collect();
    assert_eq!(commands, ["IS_TAXI 1", "SET_TIME_OF_DAY 1 0"]);
}

#[test]
fn a_text_is_placed_by_floats_and_integers_only_warn() {
    for game in ["--game gta3", "--game vc"] {
        let (_, outcome) = build("DISPLAY_TEXT_STRING 50.0 60.0 \"Hi\"", game);
        assert!(!outcome.stderr.contains("S0121"), "{}", outcome.stderr);
        let (code, outcome) = build("DISPLAY_TEXT_FORMATTED 50 a \"Hi\"", game);
        assert_eq!(code[..4], [0x09, 0x06, 4, 50]);
        outcome.says("warning[S0121]");
    }
}

#[test]
fn gta3_has_no_camera_mode_for_the_lighthouse() {
    let point = |mode, game| code(&format!("POINT_CAMERA_AT_PLAYER 0 {mode} JUMP_CUT"), game)[5];
    assert_eq!(point("SNIPER_RUNABOUT", "--game gta3"), 38);
    assert_eq!(point("SNIPER_RUNABOUT", "--game vc"), 39);
    assert_eq!(point("LIGHTHOUSE", "--game gta3"), 38);
}

#[test]
fn another_platforms_command_builds_with_a_warning() {
    let (code, outcome) = build("ARM_CAR_WITH_BOMB a 1", "--game sa");
    assert_eq!(code[..2], [0x42, 0x02]);
    outcome.says("crashes if it reaches").says("sa-mobile");
}

#[test]
fn a_jump_into_another_mission_builds_with_a_warning() {
    let mission = |line: &str| format!("MISSION_START\nWAIT 0\n{line}\nMISSION_END\n");
    let main =
        "LOAD_AND_LAUNCH_MISSION a.sc\nLOAD_AND_LAUNCH_MISSION b.sc\nTERMINATE_THIS_SCRIPT\n";
    let scratch = (Scratch::new().with("main.sc", main))
        .with("main/a.sc", mission("there:"))
        .with("main/b.sc", mission("GOTO there"));
    let built = scratch.ok("build main.sc --game vc -o -");
    let jump = [2, 0, 1, 0xFC, 0xFF, 0xFF, 0xFF, 0x4E, 0];
    assert!(built.says("warning[S0421]").stdout.ends_with(&jump));
}

#[test]
fn gta3sc_takes_constants_before_the_opening_mark_and_nothing_else() {
    let line = "gta3sc a.sc --config=gtasa --cs --guesser -o -";
    let with =
        |first: &str| Scratch::new().with("a.sc", format!("{first}\nSCRIPT_START\nSCRIPT_END\n"));
    assert_eq!(with("CONST_FLOAT HALF 0.5").ok(line).stdout, [0x93, 0x0A]);
    with("WAIT 0").exits(1, line).says("first statement");
}

#[test]
fn the_game_and_cleo_are_predefined() {
    let body = "#ifdef __VC__\nWAIT 1\n#endif\n#ifdef __CLEO4__\nWAIT 2\n#endif";
    assert_eq!(code(body, "--game vc"), [1, 0, 4, 1]);
    assert_eq!(code(body, "--game sa --cleo 4"), [1, 0, 4, 2]);
    assert_eq!(code(body, "--game sa"), [0_u8; 0]);
}

#[test]
fn elseif_is_an_if_inside_the_else() {
    let chain = "IF a = 1\nWAIT 1\nELSEIF a = 2\nOR b = 2\nIF b = 3\nENDIF\nELSEIF NOT a = 3\nWAIT 3\nELSE\nWAIT 4\nENDIF";
    let nested = chain.replace("ELSEIF", "ELSE\nIF") + "\nENDIF\nENDIF";
    assert_eq!(code(chain, "--game sa"), code(&nested, "--game sa"));
    (script(chain).exits(1, "check a.sc --game sa --pedantic")).says("does not have ELSEIF");
    let errors = |body: &str| {
        let outcome = script(body).exits(1, "check a.sc --game sa --message-format short");
        outcome.stderr.matches(": error").count()
    };
    assert_eq!(errors("IF a = 1\nELSEIF a = 2\nELSEIF a = 3"), 1);
    assert_eq!(errors("IF a = 1\nELSE\nELSEIF a = 2\nENDIF"), 1);
    assert_eq!(errors("ELSEIF a = 2\nENDIF"), 1);
}

#[test]
fn a_later_block_may_declare_a_name_again() {
    let blocks =
        |second: &str| format!("IF a = 0\nLVAR_INT n\nn = 1\nELSE\n{second}\nENDIF\nn = 3");
    for (again, plain) in [
        ("LVAR_INT n\nn = 2", "n = 2"),
        ("LVAR_FLOAT n\nn = 2.0", "LVAR_FLOAT m\nm = 2.0"),
    ] {
        let (again, plain) = (blocks(again), blocks(plain));
        assert_eq!(code(&again, "--game sa"), code(&plain, "--game sa"));
        (script(&again).exits(1, "check a.sc --game sa --pedantic")).says("declared twice");
        let scratch = script(&again);
        scratch.ok("port a.sc --game sa --to-syntax sanny -o b.txt");
        let bytes = |name| scratch.ok(&format!("build {name} --game sa -o -")).stdout;
        assert_eq!(bytes("b.txt"), bytes("a.sc"));
    }
    let inside = script("IF a = 0\nLVAR_INT a\nENDIF");
    inside
        .exits(1, "check a.sc --game sa")
        .says("already a variable");
}

#[test]
fn a_habit_from_another_language_gets_its_own_hint() {
    for (test, hint) in [
        ("a != b", "write `NOT a = b`"),
        ("(a<>2)", "write `NOT a = 2`"),
        ("a == 2", "write `a = 2`"),
        ("a = 1 && b = 2", "on its own line, after AND"),
        ("!IS_CHAR_DEAD a", "write NOT"),
        ("a = 1 THEN", "has no THEN"),
        ("a = b;", "has no `;`"),
    ] {
        let scratch = script(&format!("IF {test}\nENDIF"));
        scratch.exits(1, "check a.sc --game sa").says(hint);
    }
}

#[test]
fn a_routine_takes_a_constant_except_under_gta3scs_rules() {
    let scratch = script("CONST_INT TOP 5\nCLEO_CALL f 0 TOP\n}\n{\nf:\nLVAR_INT n\nCLEO_RETURN 0");
    (scratch.exits(1, "gta3sc a.sc --config=gtasa --cs --guesser")).says("this is text");
    let built = scratch.ok("build a.sc --game sa -o -").stdout;
    assert!(built.windows(5).any(|it| it == [4, 1, 4, 5, 0]));
}

#[test]
fn printed_source_keeps_a_plugins_constant_apart_from_a_variable_of_its_name() {
    let scratch = script("LVAR_INT font_menu\nfont_menu = 1\nSET_TEXT_FONT 2");
    let ir = scratch.ok("build a.sc --game sa --emit ir").text();
    let constant = script("SET_TEXT_FONT FONT_MENU").ok("build a.sc --game sa --emit ir");
    let constant = constant.text();
    let line = constant.lines().find(|it| it.contains("SET_TEXT_FONT"));
    scratch.write("a.ir", ir.replace("SET_TEXT_FONT 2", line.unwrap().trim()));
    scratch.ok("port a.ir --to-syntax gta3script -o b.sc");
    let bytes = |name| scratch.ok(&format!("build {name} --game sa -o -")).stdout;
    assert_eq!(bytes("b.sc"), bytes("a.sc"));
}

#[test]
fn a_variable_may_be_named_elseif() {
    let body = "LVAR_INT v\nv = 1\nIF v = 1\nv ++\nELSEIF NOT v = 2\nv = 3\nENDIF";
    let renamed = body.replace('v', "elseif");
    assert_eq!(code(&renamed, "--game sa"), code(body, "--game sa"));
}
