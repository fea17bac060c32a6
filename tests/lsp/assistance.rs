//! Completion, signature help and hover, mostly on a line that is half typed.

use serde_json::json;

use crate::editor::Editor;

const ROCKSTAR: &str = "VAR_INT car ped\nVAR_FLOAT speed\nCONST_INT LAPS 3\ntop:\n{\nLVAR_INT hidden\n}\n{\nLVAR_INT mine\nHERE\n}\n";
const SANNY: &str = "{$CLEO}\nconst LAPS = 3, old = 9@\nCar taxi\nfloat speed\nvar 8@: Char\n:top\nHERE\nterminate_this_script\n\
    function twice(value: int, by: float): int\n    return value\nend\n";

pub fn rockstar<'e>(editor: &'e mut Editor, line: &str) -> &'e mut Editor {
    editor.set("a.sc", &ROCKSTAR.replace("HERE", line))
}

pub fn sanny<'e>(editor: &'e mut Editor, line: &str) -> &'e mut Editor {
    editor.set("a.txt", &SANNY.replace("HERE", line))
}

#[track_caller]
pub fn offers(editor: &mut Editor, present: &str, absent: &str) {
    let items = editor.ask("completion");
    let has = |label: &&str| {
        items
            .as_array()
            .unwrap()
            .iter()
            .any(|it| it["label"] == *label)
    };
    let missing: Vec<_> = present.split(' ').filter(|it| !has(it)).collect();
    let unwanted: Vec<_> = absent.split(' ').filter(has).collect();
    assert_eq!((missing, unwanted), (vec![], vec![]));
}

/// The callee and its active parameter.
fn active(editor: &mut Editor) -> String {
    let help = editor.ask("signatureHelp");
    let signature = &help["signatures"][0];
    let parameter = &signature["parameters"][help["activeParameter"].as_u64().unwrap() as usize];
    let name = signature["label"]
        .as_str()
        .unwrap()
        .split('(')
        .next()
        .unwrap();
    format!("{name} {}", parameter["label"].as_str().unwrap())
}

#[test]
fn gta3script_completes_what_fits() {
    let editor = &mut Editor::for_game("game: vc");
    offers(
        rockstar(editor, "CREATE_C|"),
        "CREATE_CAR WHILE mine speed",
        "TASK_HANDS_UP hidden top",
    );
    offers(rockstar(editor, "IF NOT |"), "IS_CAR_DEAD", "top");
    offers(
        rockstar(editor, "CREATE_CAR |"),
        "TAXI LAPS mine",
        "speed WEAPONTYPE_UZI WAIT",
    );
    offers(
        rockstar(editor, "CREATE_CAR TAXI s|"),
        "speed",
        "TAXI car LAPS",
    );
    offers(
        rockstar(editor, "CREATE_CAR TAXI 1.0 -2.0, 3.0 |"),
        "car mine",
        "LAPS speed",
    );
    offers(
        rockstar(editor, "GIVE_WEAPON_TO_CHAR ped WEA|"),
        "WEAPONTYPE_UZI",
        "TAXI",
    );
    offers(rockstar(editor, "IF car = 1 GOTO |"), "top", "car");
    offers(rockstar(editor, "car = |"), "LAPS ped TAXI", "WAIT hidden");
    assert!(
        rockstar(editor, "WAIT 0 // CRE|")
            .ask("completion")
            .is_null()
    );
}

#[test]
fn sanny_completes_what_fits() {
    let editor = &mut Editor::for_game("mode: sa_sbl");
    offers(
        sanny(editor, "cre|"),
        "create_car twice Car taxi old while",
        "value",
    );
    offers(sanny(editor, "Car.|"), "Create SetHealth", "create_car");
    offers(sanny(editor, "taxi.SetH|"), "SetHealth", "wait");
    offers(sanny(editor, "8@.|"), "GiveWeapon", "SetCruiseSpeed");
    offers(sanny(editor, "wait WeaponType.|"), "Pistol", "wait");
    offers(
        sanny(editor, "give_weapon_to_char 8@ |"),
        "WeaponType.Pistol LAPS",
        "speed",
    );
    offers(sanny(editor, "taxi = create_car |"), "#TAXI", "speed");
    offers(sanny(editor, "taxi = Car.Create(#TAXI, |"), "speed", "LAPS");
    offers(sanny(editor, "jump @|"), "@top", "taxi");
    offers(sanny(editor, "wait $onm|"), "$onmission", "$onm taxi");
    let in_function = SANNY
        .replace("HERE", "")
        .replace("    return", "    wait |\n    return");
    offers(editor.set("a.txt", &in_function), "value LAPS", "taxi by");
}

#[test]
fn a_completion_replaces_the_sigil_that_was_typed() {
    let items = sanny(&mut Editor::for_game("mode: sa_sbl"), "jump @t|").ask("completion");
    let range = json!({"start": {"line": 6, "character": 5}, "end": {"line": 6, "character": 7}});
    assert_eq!(
        items[0]["textEdit"],
        json!({"range": range, "newText": "@top"})
    );
}

#[test]
fn signature_help_follows_the_arguments() {
    let editor = &mut Editor::for_game("game: sa\nmode: sa_sbl");
    assert_eq!(
        active(rockstar(editor, "CREATE_CAR TAXI 1.0 |")),
        "CREATE_CAR y: float"
    );
    assert_eq!(
        active(rockstar(editor, "IF NOT CREATE_CAR TAXI a[1|")),
        "CREATE_CAR x: float"
    );
    assert_eq!(
        active(sanny(editor, "taxi = twice(LAPS + 1, |")),
        "twice by: float"
    );
    assert_eq!(
        active(sanny(editor, "taxi.SetHealth(|")),
        "Car.SetHealth health: int"
    );
    assert_eq!(
        active(sanny(editor, "create_car {model} #TAXI {x} |")),
        "create_car x: float"
    );
    assert_eq!(
        active(sanny(editor, "wait twice(1, 2.0)|")),
        "wait time: int"
    );
}

#[test]
fn an_opcode_has_its_parameters_in_the_order_of_the_edit_mode() {
    let editor = &mut Editor::for_game("mode: sa");
    let help = active(editor.set("a.txt", "{$CLEO}\n00A5: 0@ = create_car #TAXI at |"));
    assert_eq!(help, "create_car x: float");
}

#[test]
fn hover_tells_of_commands_and_names() {
    let editor = &mut Editor::for_game("game: vc");
    let text = rockstar(editor, "CREATE_C|AR TAXI").hover();
    for part in ["CREATE_CAR(", "Opcode 00A5", "San Andreas (00A5)"] {
        assert!(text.contains(part), "{text}");
    }
    let text = rockstar(editor, "TASK_HANDS|_UP ped").hover();
    assert!(text.contains("San Andreas (05C4)"), "{text}");
    assert_eq!(
        rockstar(editor, "CREATE_CAR LA|PS").hover(),
        "const LAPS = 3\n\na.sc, line 3"
    );
    assert!(
        rockstar(editor, "CREATE_CAR TA|XI")
            .hover()
            .ends_with("= 150")
    );
    assert!(
        rockstar(editor, "mi|ne =")
            .hover()
            .starts_with("local mine: int")
    );
    let text = sanny(editor, "tw|ice(").hover();
    assert!(
        text.starts_with("function twice(value: int, by: float): int"),
        "{text}"
    );
}

#[test]
fn a_library_gives_descriptions_which_stay_text() {
    let input = json!([{"name": "time", "type": "int"}]);
    let command =
        json!({"id": "0001", "name": "WAIT", "input": input, "short_desc": "Naps [a](b) <i>"});
    let library = json!({"extensions": [{"name": "default", "commands": [command]}]}).to_string();
    let files = [
        ("scmc.yaml", "game: sa\ncommands: sa.json"),
        ("sa.json", &library),
    ];
    let markdown = json!({"textDocument": {"hover": {"contentFormat": ["markdown"]}}});
    let editor = &mut Editor::with(&files, json!({ "capabilities": markdown }));
    let text = rockstar(editor, "WA|IT").hover();
    assert!(text.contains(r"Naps \[a\](b) \<i\>"), "{text}");
}

#[test]
fn the_games_functions_and_variables_are_known() {
    let editor = &mut Editor::for_game("game: sa");
    let text = sanny(editor, "write_memory 0xB7C|B64 4 0.5 0").hover();
    assert!(text.starts_with("float CTimer::ms_fTimeScale"), "{text}");
    assert!(text.contains("Vice City (0x97F264)"), "{text}");
    let text = rockstar(editor, "mine += \"CPed::m_fHe|alth\"").hover();
    assert!(text.contains("San Andreas (0x540)"), "{text}");

    let labels = |editor: &mut Editor| -> Vec<String> {
        let items = editor.ask("completion")["items"].as_array().cloned();
        let items = items.unwrap_or_default().into_iter();
        items
            .map(|it| it["label"].as_str().unwrap().into())
            .collect()
    };
    let declared = labels(sanny(
        editor,
        "function f<cdecl, \"CWorld::FindGroundZForC|",
    ));
    assert_eq!(declared, ["CWorld::FindGroundZForCoord"]);
    let written = labels(rockstar(editor, "WRITE_MEMORY \"ms_fTimeSca|\""));
    assert!(
        written.contains(&"CTimer::ms_fTimeScale".into()),
        "{written:?}"
    );
    assert!(labels(rockstar(editor, "PRINT_HELP_STRING \"Time|\"")).is_empty());
}

#[test]
fn hover_shows_comments_slots_and_addresses() {
    let editor = &mut Editor::for_game("game: sa");
    let source = "{$CLEO}\nint first\n// Not this.\n/// Where it stands,\n/// in metres.\nfloat spot[3]\n\
        function Ground<cdecl, 0x569660>(x: float, y: float): float /// Finds the ground.\n\
        spot[2] = Ground(spot[0], spot[1])\n9@ = $onmission\n";
    let mut hover = |word: &str| {
        editor
            .set("a.txt", &source.replace(word, &format!("|{word}")))
            .hover()
    };
    assert_eq!(
        hover("spot[2]"),
        "local spot: float[3]\n\nWhere it stands,\nin metres.\n\nSlots 1@ to 3@.\n\na.txt, line 6"
    );
    let text = hover("Ground(spot");
    for part in [
        "Finds the ground.",
        "cdecl function at 0x569660",
        "FindGroundZForCoord",
    ] {
        assert!(text.contains(part), "{text}");
    }
    assert!(hover("$onmission").contains("Slot $409."));
    assert!(hover("9@").starts_with("local 9@: any"));

    let text = editor
        .set(
            "a.sc",
            "VAR_INT first\n/// Laps so far.\nVAR_INT laps\nla|ps = 1\n",
        )
        .hover();
    assert_eq!(
        text,
        "global laps: int\n\nLaps so far.\n\nSlot $3.\n\na.sc, line 3"
    );
}

#[test]
fn hover_tells_of_opcodes_members_and_enums() {
    let editor = &mut Editor::for_game("mode: sa_sbl");
    for (line, expected) in [
        ("00|01: wait 0", "wait(time: int)"),
        ("0001: wa|it 0", "wait(time: int)"),
        ("taxi.SetHe|alth(5)", "Car.SetHealth(health: int)"),
        ("C|ar.SetHealth(taxi, 5)", "class Car"),
        ("wait WeaponType.Pis|tol", "WeaponType.Pistol = 22"),
    ] {
        let text = sanny(editor, line).hover();
        assert!(text.starts_with(expected), "{line}: {text}");
    }
}

#[test]
fn hover_and_completion_say_what_a_command_does() {
    let editor = &mut Editor::for_game("game: vc");
    let hover = rockstar(editor, "ADD_SC|ORE 0 5").ask("hover").to_string();
    assert!(hover.contains("Gives the player money"), "{hover}");
    let items = sanny(editor, "add_sc|").ask("completion").to_string();
    assert!(items.contains("Gives the player money"));
}
