//! Snippets, directives, opcode numbers, constants and formatting.

use serde_json::json;

use crate::assistance::{offers, rockstar, sanny};
use crate::editor::Editor;

/// What choosing a completion types.
fn typed(editor: &mut Editor, label: &str) -> String {
    let item = editor.completion(label);
    let texts = [
        &item["textEdit"]["newText"],
        &item["insertText"],
        &item["label"],
    ];
    texts
        .iter()
        .find_map(|it| it.as_str())
        .expect(label)
        .to_owned()
}

#[test]
fn a_call_comes_with_places_for_its_arguments() {
    let editor = &mut Editor::for_game("game: sa\nmode: sa_sbl");
    assert_eq!(
        typed(rockstar(editor, "SET_TI|"), "SET_TIME_OF_DAY"),
        "SET_TIME_OF_DAY ${1:hours} ${2:minutes}"
    );
    assert_eq!(editor.completion("SET_TIME_OF_DAY")["insertTextFormat"], 2);
    assert_eq!(
        typed(rockstar(editor, "SET_TI| 9 0"), "SET_TIME_OF_DAY"),
        "SET_TIME_OF_DAY"
    );
    for (line, label, expected) in [
        ("tw|", "twice", "twice(${1:value}, ${2:by})"),
        ("taxi.|", "SetHealth", "SetHealth(${1:health})"),
        (
            "taxi = cr|",
            "create_car",
            "create_car ${1:modelId} ${2:x} ${3:y} ${4:z}",
        ),
        (
            "taxi = Car.|",
            "Create",
            "Create(${1:modelId}, ${2:x}, ${3:y}, ${4:z})",
        ),
    ] {
        assert_eq!(typed(sanny(editor, line), label), expected);
    }
    let mut plain = Editor::with(&[("scmc.yaml", "game: sa")], json!({}));
    assert_eq!(typed(rockstar(&mut plain, "WA|"), "WAIT"), "WAIT");
}

#[test]
fn an_opcode_number_becomes_a_line_in_the_edit_modes_order() {
    let editor = &mut Editor::for_game("mode: sa");
    assert_eq!(
        typed(editor.set("a.txt", "{$CLEO}\n00A|"), "00A5: create_car"),
        "00A5: ${1:handle} = create_car ${2:modelId} ${3:x} ${4:y} ${5:z}"
    );
    editor.set("a.txt", "{$CLEO}\nif 81|");
    assert_eq!(
        typed(editor, "8119: not is_car_dead"),
        "8119: not is_car_dead ${1:handle}"
    );
    assert!(
        editor
            .set("a.txt", "{$CLEO}\nwait 10|")
            .ask("completion")
            .is_null()
    );
    offers(
        editor.set("a.txt", "{$CLEO}\n12@ = 1\nwait 1@|"),
        "12@",
        "1@ wait",
    );
}

#[test]
fn no_command_is_offered_where_none_can_stand() {
    let editor = &mut Editor::for_game("mode: sa_sbl");
    for line in ["hex\n00|\nend", ":to|", "print_help 'A'|"] {
        assert!(sanny(editor, line).ask("completion").is_null(), "{line}");
    }
    offers(sanny(editor, "const\nwa|\nend"), "end", "wait");
    offers(sanny(editor, "hex\n@|\nend"), "@top", "wait");
}

#[test]
fn directives_and_plugins_are_completed() {
    let editor = &mut Editor::for_game("game: sa");
    offers(editor.set("a.txt", "{$|"), "CLEO INCLUDE IFDEF", "wait");
    offers(editor.set("a.txt", "{$INC|}"), "INCLUDE_ONCE", "wait");
    offers(editor.set("a.txt", "{$USE ini, |}"), "CLEO+", "INCLUDE");
    offers(editor.set("a.sc", "#if|"), "ifdef endif", "WAIT");
}

#[test]
fn a_mode_without_the_enum_gets_the_number_with_its_name() {
    let editor = &mut Editor::for_game("mode: sa_sbl");
    editor.set(
        "a.txt",
        "{$CLEO}\ngive_weapon_to_char 0@ WeaponType.Pistol 1\n00E1: 0 |",
    );
    offers(editor, "Button.Cross", "WeaponType.Pistol");
    let editor = &mut Editor::for_game("mode: vc");
    editor.set("a.txt", "01B6: set_weather |");
    assert_eq!(typed(editor, "WEATHER_RAINY"), "{WEATHER_RAINY} 2");
}

#[test]
fn a_document_or_some_of_its_lines_are_formatted() {
    let editor = &mut Editor::for_game("game: sa");
    let spaces = json!({"options": {"tabSize": 2, "insertSpaces": true}});
    editor.set("a.sc", "IF x>1\r\nWAIT 0\r\n ENDIF\r\n");
    let edits = editor.ask_with("formatting", spaces.clone());
    assert_eq!(editor.edited(&edits), "IF x > 1\r\n  WAIT 0\r\nENDIF\r\n");

    editor.set("a.txt", "while true\nwait 0\nwait 1\nend\n");
    let range = json!({"start": {"line": 1, "character": 0}, "end": {"line": 2, "character": 0}});
    let tabs = json!({"range": range, "options": {"tabSize": 4, "insertSpaces": false}});
    let edits = editor.ask_with("rangeFormatting", tabs);
    assert_eq!(editor.edited(&edits), "while true\n\twait 0\nwait 1\nend\n");

    let refusal = editor
        .set("a.txt", "while true\nwait 0\n")
        .try_with("formatting", spaces);
    assert!(
        refusal["error"]["message"]
            .as_str()
            .unwrap()
            .contains("no `end`")
    );
}
