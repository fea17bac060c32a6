//! Quick fixes. In a table, a line with a slip is followed by what its first fix makes of it.

use crate::editor::Editor;

const ROCKSTAR: &str = "VAR_INT car laps list[2]\nVAR_FLOAT speed pace\nVAR_TEXT_LABEL title\ntop:\nHERE\nTERMINATE_THIS_SCRIPT\n";
const SANNY: &str = "{$CLEO}\nint laps\nfloat speed\nCar taxi = 1\n:top\nHERE\nterminate_this_script\nfunction rest(time: int)\nend\n";

/// The fixed text has to be free of problems.
#[track_caller]
fn assert_fixes(editor: &mut Editor, name: &str, frame: &str, cases: &[(&str, &str)]) {
    for (slip, corrected) in cases {
        let fixes = editor.set(name, &frame.replace("HERE", slip)).fixes();
        let corrected = frame.replace("HERE", corrected);
        let first = fixes.first().map(|(_, text)| text);
        assert_eq!(first, Some(&corrected), "{slip}: {:?}", editor.diagnostics);
        assert_eq!(
            editor.set(name, &corrected).problems(),
            [""; 0],
            "{slip}: {:?}",
            editor.diagnostics
        );
    }
}

#[test]
fn gta3script_slips_are_corrected() {
    let cases = [
        ("WIAT 0", "WAIT 0"),
        ("WAIT lapz", "WAIT laps"),
        ("WAIT list[lapz]", "WAIT list[laps]"),
        ("PRINT_HELP $titel", "PRINT_HELP $title"),
        ("PRINT_HELP title", "PRINT_HELP $title"),
        ("WAIT 0\nGOTO tpo", "WAIT 0\nGOTO top"),
        ("speed = 5", "speed = 5.0"),
        ("speed = 1,5", "speed = 1.5"),
        ("SET_TIME_SCALE 1", "SET_TIME_SCALE 1.0"),
        ("SET_TIME_SCALE 0,5", "SET_TIME_SCALE 0.5"),
        ("speed = laps", "speed =# laps"),
        (
            "IF car = 1\nAND fuel = 2\nENDIF",
            "VAR_INT fuel\nIF car = 1\nAND fuel = 2\nENDIF",
        ),
        ("speed++", "speed += 1.0"),
        ("speed =# pace", "speed = pace"),
        ("LVAR_INT spare", "VAR_INT spare"),
        (
            "IF laps != 1 // why\nENDIF",
            "IF NOT laps = 1 // why\nENDIF",
        ),
        ("IF laps = 1 THEN\nENDIF", "IF laps = 1\nENDIF"),
        (
            "  IF laps = 1 && car = 2\nENDIF",
            "  IF laps = 1\n  AND car = 2\nENDIF",
        ),
        ("WAIT 0;", "WAIT 0"),
        ("IF NOT laps != 1\nENDIF", "IF laps = 1\nENDIF"),
        ("lap: IF laps != 1\nENDIF", "lap: IF NOT laps = 1\nENDIF"),
        ("IF laps = 1\nEND IF", "IF laps = 1\nENDIF"),
        (
            "IF laps = 1\nELSE IF laps = 2\nENDIF",
            "IF laps = 1\nELSEIF laps = 2\nENDIF",
        ),
        (
            "PRINT_HELP_STRING “It's on”",
            "PRINT_HELP_STRING \"It's on\"",
        ),
        ("SET_TIME_SCALE fuel", "VAR_FLOAT fuel\nSET_TIME_SCALE fuel"),
        (
            "lap: CREATE_CAR TAXI 0.0 0.0 0.0 car",
            "lap: REQUEST_MODEL TAXI\nLOAD_ALL_MODELS_NOW\nCREATE_CAR TAXI 0.0 0.0 0.0 car",
        ),
        (
            "WRITE_MEMORY \"CTimer::ms_fTimeScal\" 4 1.0 0",
            "WRITE_MEMORY \"CTimer::ms_fTimeScale\" 4 1.0 0",
        ),
        (
            "WHILE laps = 0\nAND car = 0\nENDWHILE",
            "WHILE laps = 0\nAND car = 0\n    WAIT 0\nENDWHILE",
        ),
        ("laps++\nGOTO top", "laps++\nWAIT 0\nGOTO top"),
        (
            "  CREATE_CAR TAXI 0.0 0.0 0.0 car",
            "  REQUEST_MODEL TAXI\n  LOAD_ALL_MODELS_NOW\n  CREATE_CAR TAXI 0.0 0.0 0.0 car",
        ),
    ];
    assert_fixes(&mut Editor::for_game("game: sa"), "a.sc", ROCKSTAR, &cases);
}

#[test]
fn sanny_slips_are_corrected() {
    let cases = [
        ("wiat 0", "wait 0"),
        ("wait lapz", "wait laps"),
        ("wait 0\njump top", "wait 0\njump @top"),
        ("wait 0\njump @tpo", "wait 0\njump @top"),
        ("taxi.SetHelth(5)", "taxi.SetHealth(5)"),
        ("laps = WeaponType.Pistoll", "laps = WeaponType.Pistol"),
        ("request_model #INFERNOS", "request_model #INFERNUS"),
        ("laps = B7CE50", "laps = 0xB7CE50"),
        ("speed = 1,5", "speed = 1.5"),
        ("speed = laps", "speed =# laps"),
        ("laps = $PLAYER_ACTOR", "laps = $scplayer"),
        ("fuel = 2", "int fuel\nfuel = 2"),
        (
            "switch laps\ncase 1\nbreak\nend",
            "switch laps\ncase 1\n\nend",
        ),
        ("{$I a.txt}", "{$INCLUDE_ONCE a.txt}"),
        (
            "print_help_formatted \"at %d\" speed",
            "print_help_formatted \"at %f\" speed",
        ),
        (
            "call_function 0x400000 2 1 laps",
            "call_function 0x400000 1 1 laps",
        ),
        ("rest 5", "rest(5)"),
        ("speed = 5", "speed = 5.0"),
        ("set_time_scale -2", "set_time_scale -2.0"),
        ("wait 250.0", "wait 250"),
        (
            "print_help_string „on“ // “so”",
            "print_help_string \"on\" // “so”",
        ),
        ("if laps = 1\nthen\nend", "if laps == 1\nthen\nend"),
        (
            "if laps > 1 && laps < 5\nthen\nend",
            "if and\nlaps > 1\nlaps < 5\nthen\nend",
        ),
        (
            " if laps < 1 or laps > 5 then\nend",
            " if or\n laps < 1\n laps > 5 then\nend",
        ),
        (
            "if laps > 1\nthen\nelse taxi = create_car #TAXI 0.0 0.0 0.0\nend",
            "if laps > 1\nthen\nelse REQUEST_MODEL #TAXI\nLOAD_ALL_MODELS_NOW\n\
             taxi = create_car #TAXI 0.0 0.0 0.0\nend",
        ),
        ("if laps != 1\nthen\nend", "if laps <> 1\nthen\nend"),
        (
            "if\nlaps > 1\nlaps < 5\nthen\nend",
            "if and\nlaps > 1\nlaps < 5\nthen\nend",
        ),
        ("  8@ += 9@", "  int 8@\n  8@ += 9@"),
        ("wait 0@", "wait laps"),
        ("{$NOSORCE}", "{$NOSOURCE}"),
        ("{$100 each}", "{ $100 each}"),
        (
            "print_help_string 'more than fifteen letters'",
            "print_help_string \"more than fifteen letters\"",
        ),
        (
            "while true\n\tlaps += 1\nend",
            "while true\n\tWAIT 0\n\tlaps += 1\nend",
        ),
    ];
    assert_fixes(
        &mut Editor::for_game("mode: sa_sbl"),
        "a.txt",
        SANNY,
        &cases,
    );
}

#[test]
fn no_fix_is_offered_that_would_change_the_meaning() {
    let editor = &mut Editor::for_game("game: sa");
    for (name, frame, slip) in [
        ("a.sc", ROCKSTAR, "IF NOT (laps = 1 && car = 2)\nENDIF"),
        ("a.txt", SANNY, "if and laps > 1 and laps < 5\nthen\nend"),
        ("a.txt", SANNY, "wait 2.5"),
        ("a.txt", SANNY, "const FAST = 5\nset_time_scale FAST"),
    ] {
        editor.set(name, &frame.replace("HERE", slip));
        assert_ne!(editor.problems(), [""; 0], "{slip}");
        assert_eq!(editor.fixes(), [], "{slip}");
    }
}

#[test]
fn a_value_in_the_place_of_a_count_is_kept() {
    let source = "SCRIPT_START\n{\nLVAR_INT laps\nlaps = 1\nCLEO_CALL rest laps\n}\nSCRIPT_END\n\
        {\nrest:\nLVAR_INT time\nCLEO_RETURN 0\n}\n";
    let fixes = Editor::for_game("game: sa").set("a.sc", source).fixes();
    let corrected = source.replace("rest laps", "rest 0 laps");
    assert_eq!(fixes, [("Add `0`".to_owned(), corrected)]);
}

#[test]
fn a_choice_is_offered_with_the_files_own_line_ends() {
    let editor = &mut Editor::for_game("mode: sa_sbl");
    let fixes = editor
        .set("a.txt", "{$CLEO}\r\n8@ += 9@\r\nterminate_this_script\r\n")
        .fixes();
    let titles: Vec<&str> = fixes.iter().map(|(title, _)| title.as_str()).collect();
    assert_eq!(titles, ["Add `int 8@`", "Add `float 8@`"]);
    assert!(fixes[1].1.starts_with("{$CLEO}\r\nfloat 8@\r\n8@"));
}

#[test]
fn a_fix_is_not_shown_as_a_related_place() {
    let editor = &mut Editor::for_game("game: vc");
    let fixes = editor
        .set("a.sc", "WIAT 0\nTERMINATE_THIS_SCRIPT\n")
        .fixes();
    assert_eq!(fixes[0].0, "Change `WIAT` to `WAIT`");
    assert_eq!(
        editor.diagnostics[&editor.uri("a.sc")][0].get("relatedInformation"),
        None
    );
}
