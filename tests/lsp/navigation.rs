//! Definition, references, rename and the outline.

use serde_json::json;

use crate::assistance::offers;
use crate::editor::Editor;

const MAIN: &str = "\
CONST_INT LAPS 3
CONST_INT MORE LAPS
VAR_INT times[LAPS] wide[9] race spare
race:
wide[LAPS] = race // LAPS
PRINT_HELP race
LOAD_AND_LAUNCH_MISSION job.sc
#ifdef DEBUG
race = LAPS
#endif
GOTO race
";
const JOB: &str = "\
MISSION_START
{
LVAR_INT n
wide[n] = laps
}
{
LVAR_INT n
n = race
}
MISSION_END
";
const SANNY: &str = "\
{$CLEO}
{$INCLUDE lib\\maths.txt}
const SIZE = 2, COPY = SIZE, old = 20@
int list[SIZE], n
int car = Car.Create(#TAXI, 0.0, 0.0, 0.0)
:top
n = twice(list[n])
old = Gear.Low
Car.SetHealth(car, old)
jump @top
";
const MATHS: &str = "\
enum Gear
    Low
end
function twice(n: int): int
    n *= 2
    return n
end
";

fn game() -> Editor {
    Editor::new(&[
        ("scmc.yaml", "game: sa"),
        ("main.sc", MAIN),
        ("main/job.sc", JOB),
    ])
}

fn cleo() -> Editor {
    Editor::new(&[
        ("scmc.yaml", "mode: sa_sbl"),
        ("a.txt", SANNY),
        ("lib/maths.txt", MATHS),
    ])
}

/// Puts the cursor at the start of the first `word`.
fn at(text: &str, word: &str) -> String {
    text.replacen(word, &format!("|{word}"), 1)
}

fn references(editor: &mut Editor, name: &str, marked: &str) -> String {
    editor.set(name, marked).places("references").join(", ")
}

#[test]
fn a_constant_is_found_in_lengths_subscripts_constants_and_hidden_code() {
    assert_eq!(
        references(&mut game(), "main/job.sc", &at(JOB, "laps")),
        "main.sc 0:10, main.sc 1:15, main.sc 2:14, main.sc 4:5, main.sc 8:7, main/job.sc 3:10"
    );
}

#[test]
fn a_variable_a_label_and_a_text_key_may_share_a_name() {
    let editor = &mut game();
    let variable = references(editor, "main.sc", &at(MAIN, "race spare"));
    assert_eq!(
        variable,
        "main.sc 2:28, main.sc 4:13, main.sc 8:0, main/job.sc 7:4"
    );
    assert_eq!(
        references(editor, "main.sc", &at(MAIN, "race:")),
        "main.sc 3:0, main.sc 10:5"
    );
    assert_eq!(references(editor, "main.sc", &at(MAIN, "race\nLOAD")), "");
}

#[test]
fn a_local_belongs_to_its_scope_even_on_a_faulty_line() {
    let editor = &mut game();
    let found = references(editor, "main/job.sc", &at(JOB, "n]"));
    assert_eq!(found, "main/job.sc 2:9, main/job.sc 3:5");
    editor.set("main/job.sc", &JOB.replace("n = race", "WAIT |n n n"));
    assert_eq!(editor.places("definition"), ["main/job.sc 6:9"]);
}

#[test]
fn sanny_names_are_found_across_includes() {
    let editor = &mut cleo();
    for (word, expected) in [
        ("SIZE", "a.txt 2:6, a.txt 2:23, a.txt 3:9"),
        ("n\nint car", "a.txt 3:16, a.txt 6:0, a.txt 6:15"),
        ("car", "a.txt 4:4, a.txt 8:14"),
        ("old", "a.txt 2:29, a.txt 7:0, a.txt 8:19"),
        ("top", "a.txt 5:1, a.txt 9:6"),
        ("twice", "a.txt 6:4, lib/maths.txt 3:9"),
        ("Gear", "a.txt 7:6, lib/maths.txt 0:5"),
        ("Low", "a.txt 7:11, lib/maths.txt 1:4"),
    ] {
        assert_eq!(
            references(editor, "a.txt", &at(SANNY, word)),
            expected,
            "{word}"
        );
        assert_eq!(
            editor.rename("fresh").map(|it| it.len()),
            Ok(expected.split(',').count()),
            "{word}"
        );
    }
}

#[test]
fn a_global_is_renamed_behind_its_sigil() {
    let editor = &mut Editor::for_game("mode: sa_sbl");
    editor.set(
        "a.txt",
        "$mine| = 1\n$other = 2\nwait $MINE\nterminate_this_script\n",
    );
    assert_eq!(editor.ask("prepareRename")["placeholder"], "mine");
    assert_eq!(
        editor.rename("$ours").unwrap(),
        ["a.txt 0:1 ours", "a.txt 2:6 ours"]
    );
    assert!(
        editor
            .rename("other")
            .unwrap_err()
            .contains("already means")
    );
    assert!(
        editor
            .rename("onmission")
            .unwrap_err()
            .contains("something else")
    );
}

#[test]
fn a_script_file_is_followed_and_renamed() {
    let mut editor = game();
    editor.set("main.sc", &at(MAIN, "job.sc"));
    assert_eq!(editor.places("definition"), ["main/job.sc 0:0"]);
    assert_eq!(
        editor.rename("work").unwrap(),
        ["main.sc 6:24 work.sc", "move to work.sc"]
    );

    let mut editor = cleo();
    editor.set("a.txt", &at(SANNY, "lib"));
    assert_eq!(editor.places("definition"), ["lib/maths.txt 0:0"]);
    assert_eq!(
        editor.rename("sums.txt").unwrap(),
        ["a.txt 1:14 sums.txt", "move to sums.txt"]
    );
}

#[test]
fn rename_refuses_what_would_change_the_script() {
    let mut editor = game();
    editor.set("main.sc", &at(MAIN, "race spare"));
    for name in ["spare", "n", "LAPS", "9lives", "two words", "TIMERA", ""] {
        assert!(editor.rename(name).is_err(), "{name}");
    }
    assert_eq!(editor.rename("lap").unwrap().len(), 4);
    editor.set("main.sc", &at(MAIN, "PRINT_HELP"));
    assert!(editor.rename("SAY").unwrap_err().contains("declares"));

    let mut editor = cleo();
    editor.set(
        "lib/maths.txt",
        &MATHS.replace("function ", "export function |"),
    );
    assert!(editor.rename("double").unwrap_err().contains("exported"));
}

#[test]
fn rename_works_beside_an_error_but_not_through_one() {
    let mut editor = game();
    editor.set("main.sc", &(at(MAIN, "race spare") + "WIAT 0\n"));
    assert_eq!(editor.rename("lap").unwrap().len(), 4);
    assert!(editor.rename("LAPS").is_err());
    editor.set("main.sc", &(at(MAIN, "race spare") + "WIAT race\n"));
    assert!(
        editor
            .rename("lap")
            .unwrap_err()
            .contains("line 12 of main.sc")
    );
}

#[test]
fn rename_refuses_a_name_that_another_script_shares() {
    let mut editor = cleo();
    editor.write(
        "b.txt",
        "{$CLEO}\n{$I lib/maths.txt}\n0@ = twice(1)\nterminate_this_script\n",
    );
    editor.set("a.txt", &at(SANNY, "twice"));
    assert!(editor.rename("double").unwrap_err().contains("b.txt"));
    editor.set("a.txt", &at(SANNY, "Gear"));
    assert_eq!(editor.rename("Speed").unwrap().len(), 2);
}

#[test]
fn a_plain_client_gets_plain_edits_and_no_file_rename() {
    let files = [("scmc.yaml", "game: sa"), ("main/job.sc", JOB)];
    let mut editor = Editor::with(&files, json!({}));
    editor.set("main.sc", &at(MAIN, "job.sc"));
    assert!(
        editor
            .rename("work")
            .unwrap_err()
            .contains("cannot rename files")
    );
    let uri = editor.uri("main.sc");
    let position = json!({"line": 1, "character": 10});
    let params = json!({"textDocument": {"uri": uri}, "position": position, "newName": "X"});
    let edit = editor.request("textDocument/rename", params);
    assert_eq!(
        edit["result"]["changes"][&uri][0]["range"]["start"],
        position
    );
    assert_eq!(editor.ask("documentSymbol")[0]["location"]["uri"], *uri);
}

#[test]
fn the_outline_nests_a_functions_names() {
    let outline = cleo().set("lib/maths.txt", MATHS).ask("documentSymbol");
    let names: Vec<_> = outline
        .as_array()
        .unwrap()
        .iter()
        .map(|it| &it["name"])
        .collect();
    assert_eq!(names, ["Gear", "Gear.Low", "twice"]);
    assert_eq!(outline[2]["children"][0]["name"], "n");
    assert_eq!(
        outline[2]["range"]["end"],
        json!({"line": 6, "character": 3})
    );
}

#[test]
fn a_variable_that_looks_like_an_opcode_is_a_name() {
    let source = "{$CLEO}\nvar\n    Face: int\nend\nwait |Face\n";
    let found = references(&mut Editor::for_game("mode: sa_sbl"), "a.txt", source);
    assert_eq!(found, "a.txt 2:4, a.txt 4:5");
}

#[test]
fn a_function_ends_at_its_own_end_however_that_is_indented() {
    let source =
        "{$CLEO}\nint outer\nfunction f(inner: int)\nwhile true\nwait 0\nend\n|\n        end\n";
    let editor = &mut Editor::for_game("mode: sa_sbl");
    offers(editor.set("a.txt", source), "inner", "outer");
    assert_eq!(editor.ask("documentSymbol")[1]["range"]["end"]["line"], 7);
    offers(
        editor.set("a.txt", &(source.replace('|', "") + "|\n")),
        "outer",
        "inner",
    );
}

#[test]
fn sanny_names_are_found_in_hidden_code_and_on_faulty_lines() {
    let source = "{$CLEO}\nint |n\n{$IFDEF DEBUG}\nwait n\n{$ENDIF}\nwait list[n\nwiat n ]\n";
    let found = references(&mut Editor::for_game("mode: sa_sbl"), "a.txt", source);
    assert_eq!(found, "a.txt 1:4, a.txt 3:5, a.txt 5:10, a.txt 6:5");
}

#[test]
fn an_unused_constant_may_name_a_later_one() {
    let source = "{$CLEO}\nconst first = later\nconst |later = 0@\n";
    let found = references(&mut Editor::for_game("mode: sa_sbl"), "a.txt", source);
    assert_eq!(found, "a.txt 1:14, a.txt 2:6");
}

#[test]
fn a_numbered_local_is_a_name_of_its_own_frame() {
    let source = "{$CLEO}\nif\n    2@ == 0\nthen\n    f(|2@)\nend\nterminate_this_script\n\
        function f(n: int)\n    2@ = n\nend\n";
    let editor = &mut Editor::for_game("mode: sa_sbl");
    assert_eq!(references(editor, "a.txt", source), "a.txt 2:4, a.txt 4:6");
    assert_eq!(editor.places("definition"), ["a.txt 2:4"]);
    assert_eq!(
        editor.rename("laps").unwrap(),
        [
            "a.txt 1:0 const laps = 2@\n",
            "a.txt 2:4 laps",
            "a.txt 4:6 laps"
        ]
    );
    assert!(editor.rename("f").is_err());
}

#[test]
fn highlights_tell_reads_from_writes() {
    let editor = &mut Editor::for_game("game: sa");
    for (name, source) in [
        ("a.sc", "VAR_INT n\nGET_GAME_TIMER n\nWAIT |n\nn += 1\n"),
        (
            "a.txt",
            "int n\nn = f()\nwait |n\nn += 1\nfunction f(): int\nreturn 1\nend\n",
        ),
    ] {
        let found = editor.set(name, source).ask("documentHighlight");
        let kinds: Vec<_> = found
            .as_array()
            .unwrap()
            .iter()
            .map(|it| &it["kind"])
            .collect();
        assert_eq!(kinds, [1, 3, 2, 3], "{name}");
    }
}

#[test]
fn symbols_are_searched_in_all_open_projects() {
    let mut editor = cleo();
    editor
        .set("a.txt", SANNY)
        .set("b.sc", "VAR_INT tow_ice\n{\nLVAR_INT twin\n}\n");
    let found = editor.request("workspace/symbol", json!({"query": "twI"}));
    let found = found["result"].as_array().unwrap().iter();
    let found: Vec<_> = found
        .map(|it| editor.place(&it["location"]["uri"], &it["location"]["range"]))
        .collect();
    assert_eq!(found, ["lib/maths.txt 3:0", "b.sc 0:8"]);
}
