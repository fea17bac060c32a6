//! Finding a file's project and its game, and where diagnostics appear.

use serde_json::json;

use crate::editor::Editor;

const NONE: [&str; 0] = [];
const MAIN: &str = "VAR_INT score\nLOAD_AND_LAUNCH_MISSION job.sc\nTERMINATE_THIS_SCRIPT\n";
const JOB: &str = "MISSION_START\nscore = 1\nMISSION_END\n";

fn game() -> Editor {
    Editor::new(&[
        ("scmc.yaml", "game: vc"),
        ("main.sc", MAIN),
        ("Main/jobs/JOB.SC", JOB),
    ])
}

#[test]
fn a_mission_is_checked_as_part_of_its_game() {
    let mut editor = game();
    assert_eq!(editor.set("Main/jobs/JOB.SC", JOB).problems(), NONE);
    editor.set("Main/jobs/JOB.SC", "MISSION_START\n  WIAT 0\nMISSION_END\n");
    assert_eq!(editor.problems(), ["Main/jobs/JOB.SC 1:2"]);
    assert!(
        editor
            .message("Main/jobs/JOB.SC")
            .contains("did you mean WAIT?")
    );
}

#[test]
fn an_unsaved_edit_sets_and_clears_errors_in_a_closed_file() {
    let mut editor = game();
    editor.set("main.sc", &MAIN.replace("score", "points"));
    assert_eq!(editor.problems(), ["Main/jobs/JOB.SC 1:0"]);
    assert_eq!(editor.set("main.sc", MAIN).problems(), NONE);
    editor.set("main.sc", &MAIN.replace("score", "points"));
    let document = json!({"textDocument": {"uri": editor.uri("main.sc")}});
    editor.notify("textDocument/didClose", document);
    editor.until_published("Main/jobs/JOB.SC");
    assert_eq!(editor.problems(), NONE);
}

#[test]
fn a_change_on_the_disk_is_noticed_without_being_reported() {
    let mut editor = game();
    editor.set("main.sc", MAIN);
    editor.write("saving", "MISSION_START\nWIAT 100\nMISSION_END\n");
    let path = |name| editor.folder.path().join(name);
    std::fs::rename(path("saving"), path("Main/jobs/JOB.SC")).unwrap();
    editor.until_published("Main/jobs/JOB.SC");
    assert_eq!(editor.problems(), ["Main/jobs/JOB.SC 1:0"]);
}

#[test]
fn a_new_file_joins_the_project_when_it_is_named() {
    let mut editor = game();
    editor.set("Main/extra.sc", JOB);
    assert!(editor.message("Main/extra.sc").contains("does not name it"));
    editor.set("main.sc", &format!("LAUNCH_MISSION extra.sc\n{MAIN}"));
    assert_eq!(editor.problems(), NONE);
    editor.set("main.sc", MAIN);
    assert_eq!(editor.problems(), ["Main/extra.sc 0:0"]);
}

#[test]
fn an_included_file_finds_the_source_that_names_the_game() {
    let mut editor = Editor::new(&[
        (
            "mod.txt",
            "// scmc: mode sa_sbl\n{$CLEO}\nconst PAUSE = 5\n{$I a\\First.txt}\nterminate_this_script\n",
        ),
        ("a/first.txt", "{$INCLUDE ../b/second.txt}\n"),
        ("b/second.txt", ""),
    ]);
    assert_eq!(editor.set("b/second.txt", "wait PAU|SE\n").problems(), NONE);
    assert_eq!(editor.places("definition"), ["mod.txt 2:6"]);
}

#[test]
fn the_settings_give_the_game_when_nothing_else_does() {
    let source = "VAR_INT ped\nTASK_HANDS_UP 1 2000\nTERMINATE_THIS_SCRIPT\n";
    let mut editor = Editor::new(&[("own/scmc.yaml", "game: sa")]);
    editor.set("untitled:Untitled-1", source);
    assert!(editor.message("untitled:Untitled-1").contains("scmc.game"));
    let settings = json!({"settings": {"scmc": {"game": "gta3", "mode": ""}}});
    editor.notify("workspace/didChangeConfiguration", settings);
    editor.set("own/a.sc", source);
    assert_eq!(editor.problems(), ["untitled:Untitled-1 1:0"]);

    let mut editor = Editor::with(&[], json!({"initializationOptions": {"game": "sa"}}));
    assert_eq!(editor.set("a.sc", source).problems(), NONE);
}

#[test]
fn a_fault_in_the_options_shows_there_and_in_the_script() {
    let mut editor = Editor::for_game("version: 1\ngame: gta9");
    assert_eq!(
        editor.set("a.sc", "WAIT 0").problems(),
        ["a.sc 0:0", "scmc.yaml 1:6"]
    );
}

#[test]
fn diagnostics_go_to_the_uri_as_the_client_spells_it() {
    let mut editor = game();
    let spelled = editor.uri("Main/jobs/JOB.SC").replace("JOB", "%4aOB");
    editor.set(&spelled, "MISSION_START\nscore = 1.5\nMISSION_END\n");
    assert_eq!(editor.diagnostics.keys().collect::<Vec<_>>(), [&spelled]);
    assert!(editor.problems()[0].contains(" 1:"));
}

#[test]
fn a_closed_file_is_named_as_the_client_names_its_folder() {
    let mut editor = game();
    let spelled = |uri: String| uri.replace("%20mod", "%20%6dod");
    editor.set(
        &spelled(editor.uri("main.sc")),
        &MAIN.replace("job", "|job"),
    );
    assert_eq!(
        editor.ask("definition")[0]["uri"],
        spelled(editor.uri("Main/jobs/JOB.SC"))
    );
}

#[test]
fn columns_are_right_in_every_encoding() {
    let job = |comment: &str| format!("MISSION_START\n/*{comment}*/WIAT 0\nMISSION_END\n");
    let in_code_page =
        |bytes: &[u8]| [b"MISSION_START\n/*", bytes, b"*/WIAT 0\nMISSION_END\n"].concat();
    let utf16 = format!("\u{FEFF}{}", job("я😀"));
    let cases = [
        (job("я😀").into_bytes(), [7, 10, 6]),
        (
            utf16.encode_utf16().flat_map(u16::to_le_bytes).collect(),
            [7, 10, 6],
        ),
        // "При№" in Windows-1251, and "¹é€" in Windows-1252.
        (in_code_page(b"\xCF\xF0\xE8\xB9"), [8, 13, 8]),
        (in_code_page(b"\xB9\xE9\x80"), [7, 11, 7]),
    ];
    for (bytes, columns) in cases {
        for (unit, column) in ["utf-16", "utf-8", "utf-32"].into_iter().zip(columns) {
            let params = json!({"capabilities": {"general": {"positionEncodings": [unit]}}});
            let mut editor = Editor::with(&[("scmc.yaml", "game: vc")], params);
            assert_eq!(editor.capabilities["positionEncoding"], unit);
            editor.write("main/job.sc", &bytes);
            assert_eq!(
                editor.set("main.sc", MAIN).problems(),
                [format!("main/job.sc 1:{column}")]
            );
        }
    }
}

#[test]
fn an_open_file_keeps_its_code_page_for_the_length_of_strings() {
    let source = "{$CLEO}\nint n\nscript_name 'Приветствие'\n{ё} wait |n\nterminate_this_script\n";
    let mut editor = Editor::for_game("mode: sa_sbl");
    editor.write("old.txt", b"// \xCF\xF0\xE8");
    assert_eq!(editor.set("old.txt", source).problems(), NONE);
    assert_eq!(editor.places("references"), ["old.txt 1:4", "old.txt 3:9"]);
    assert_eq!(
        editor.set("unicode.txt", source).problems(),
        ["unicode.txt 2:12"]
    );
}

#[test]
fn edits_count_columns_as_agreed() {
    for (unit, column) in [("utf-16", 7), ("utf-8", 10)] {
        let params = json!({"capabilities": {"general": {"positionEncodings": [unit]}}});
        let mut editor = Editor::with(&[("scmc.yaml", "game: vc")], params);
        editor.set("a.sc", "WAIT 0\r\n/*я😀*/WIAT 0\r\nTERMINATE_THIS_SCRIPT");
        let at = |column| json!({"line": 1, "character": column});
        let range = json!({"start": at(column), "end": at(column + 4)});
        assert_eq!(editor.diagnostics[&editor.uri("a.sc")][0]["range"], range);
        editor.change("a.sc", json!([{"range": range, "text": "WAIT"}]));
        assert_eq!(editor.problems(), NONE);
    }
}
