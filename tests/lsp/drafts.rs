//! Large projects, where an edit is answered from an excerpt before the whole is checked.

use scmc_generator::Project;
use serde_json::{Value, json};

use crate::connection::framed;
use crate::editor::Editor;
use crate::typist::{Kind, Typist};

/// Makes a project large, and is quick to read.
fn ballast() -> String {
    format!("// {}\n", "-".repeat(270_000))
}

const FIRST: &str = "MISSION_START\nVAR_INT score\nWAIT 0\nMISSION_END\n";
const SECOND: &str = "MISSION_START\n{\nLVAR_INT lap\nlap = score\n\
    WHILE IS_BUTTON_PRESSED 0 16\nENDWHILE\n}\n/// In seconds.\nVAR_INT best_time\nMISSION_END\n";
const LOOP_WARNING: &str = "main/second.sc 4:0";

fn in_first_mission() -> Editor {
    let main = "LOAD_AND_LAUNCH_MISSION first.sc\nLOAD_AND_LAUNCH_MISSION second.sc\n\
        TERMINATE_THIS_SCRIPT\n";
    let mut editor = Editor::new(&[
        ("scmc.yaml", "game: vc"),
        ("main.sc", &(ballast() + main)),
        ("main/first.sc", FIRST),
        ("main/second.sc", SECOND),
    ]);
    editor.set("main/first.sc", FIRST);
    assert_eq!(editor.problems(), [LOOP_WARNING]);
    editor
}

fn edit_first<'e>(editor: &'e mut Editor, old: &str, new: &str) -> &'e mut Editor {
    editor.set("main/first.sc", &FIRST.replace(old, new))
}

#[test]
fn an_error_hides_the_same_warnings_of_other_files_as_in_a_build() {
    let mut editor = in_first_mission();
    edit_first(&mut editor, "WAIT", "WIAT");
    assert_eq!(editor.problems(), ["main/first.sc 2:0"]);
    assert_eq!(editor.settle_project().problems(), ["main/first.sc 2:0"]);
    assert_eq!(
        editor.set("main/first.sc", FIRST).problems(),
        [LOOP_WARNING]
    );
}

#[test]
fn what_a_draft_cannot_see_follows_by_itself_and_then_stays() {
    let mut editor = in_first_mission();
    edit_first(&mut editor, "score", "score lap");
    assert_eq!(editor.problems(), [LOOP_WARNING]);
    editor.until_published("main/second.sc");
    let settled = editor.problems();
    assert_eq!(settled, ["main/second.sc 2:9", LOOP_WARNING]);
    edit_first(&mut editor, "score", "score lap\nWAIT 1");
    assert_eq!(editor.problems(), settled);
}

#[test]
fn an_edit_that_takes_a_name_from_other_files_waits_for_the_whole_check() {
    let mut editor = in_first_mission();
    edit_first(&mut editor, "score", "points");
    assert_eq!(editor.problems(), ["main/second.sc 3:6"]);
}

#[test]
fn a_draft_knows_the_declarations_of_other_missions_where_they_stand() {
    let mut editor = in_first_mission();
    edit_first(&mut editor, "WAIT 0", "WAIT best_|time");
    assert_eq!(editor.problems(), [LOOP_WARNING]);
    assert_eq!(editor.places("definition"), ["main/second.sc 8:8"]);
    let hover = editor.hover();
    assert!(
        hover.contains("In seconds.") && hover.contains("line 9"),
        "{hover}"
    );
    assert_eq!(editor.places("references").len(), 2);
}

#[test]
fn closing_a_mission_drops_its_draft() {
    let mut editor = in_first_mission();
    editor.open("main/second.sc", SECOND);
    edit_first(&mut editor, "WAIT", "WIAT").close("main/first.sc");
    assert_eq!(editor.settle_project().problems(), [LOOP_WARNING]);
}

/// `code` is that of the second of three missions, from line 10 on.
fn one_file(code: &str) -> String {
    let header = "DEFINE MISSION 0 AT @first\nDEFINE MISSION 1 AT @second\n\
        DEFINE MISSION 2 AT @third\nterminate_this_script\n";
    let first = ":first\n$only_used = 1\nint $declared\nterminate_this_script\n";
    let third =
        ":third\nwait 0\nwhile is_button_pressed 0 16\nend\n:helper\nterminate_this_script\n";
    let ballast = ballast();
    format!("{ballast}{header}{first}:second\n{code}\nterminate_this_script\n{third}")
}

fn in_one_file() -> Editor {
    let mut editor = Editor::for_game("mode: vc_sbl");
    editor.set("main.txt", &one_file("wait 0"));
    assert_eq!(editor.problems(), ["main.txt 14:6"]);
    editor
}

#[test]
fn in_one_file_the_later_missions_move_with_an_edit() {
    let mut editor = in_one_file();
    editor.set("main.txt", &one_file("wait 0\n\nwait $decl|ared"));
    assert_eq!(editor.problems(), ["main.txt 16:6"]);
    assert_eq!(editor.places("definition"), ["main.txt 7:5"]);
    editor.set("main.txt", &one_file("\nwiat 0\ngoto @hel|per"));
    // The slip, and the jump into another mission.
    assert_eq!(editor.problems(), ["main.txt 11:0", "main.txt 12:5"]);
    assert_eq!(editor.places("definition"), ["main.txt 18:1"]);
}

#[test]
fn a_draft_completes_the_globals_that_other_missions_only_use() {
    let mut editor = in_one_file();
    editor.set("main.txt", &one_file("wait $|"));
    assert_ne!(editor.completion("$only_used"), Value::Null);
}

#[test]
fn a_request_about_all_of_one_file_waits_for_the_whole_check_or_the_next_edit() {
    let mut editor = in_one_file();
    let document = json!({"uri": editor.uri("main.txt")});
    let edit = |code| {
        let params =
            json!({"textDocument": document, "contentChanges": [{"text": one_file(code)}]});
        json!({"method": "textDocument/didChange", "params": params})
    };
    let ask = |id| {
        let params = json!({ "textDocument": document });
        json!({"id": id, "method": "textDocument/foldingRange", "params": params})
    };
    let messages = [edit("wait 1"), ask(7), edit("\nwait 2"), ask(8)];
    (editor.server).write(&messages.map(|it| framed(&it.to_string())).concat());
    let content_modified = -32801;
    assert_eq!(
        editor.until(|it| it["id"] == 7)["error"]["code"],
        content_modified
    );
    assert!(editor.until(|it| it["id"] == 8)["result"].is_array());
}

/// The typist compares each settled answer with a build.
fn edit_generated_project(is_sanny: bool, kinds: [Kind; 2]) {
    let project = Project {
        missions: 3,
        is_sanny,
        ..Project::sized(1)
    };
    let size: usize = project.pieces().map(|(_, text)| text.len()).sum();
    assert!(
        size > ballast().len(),
        "{size} bytes are too few for drafts"
    );
    let mut typist = Typist::in_generated(project, 1);
    let (name, text) = project.pieces().nth(2).unwrap();
    typist.editor.open(&name, &text);
    for kind in kinds {
        let outcomes = typist.edit_and_undo(&name, 0, kind).unwrap();
        assert!(outcomes.iter().all(|it| it.was_right_at_once), "{kind:?}");
    }
}

#[test]
fn edits_of_a_gta3script_mission_give_the_messages_of_a_build() {
    edit_generated_project(false, [Kind::MisspellArgument, Kind::AddHugeNumber]);
}

#[test]
fn edits_of_a_sanny_mission_give_the_messages_of_a_build() {
    edit_generated_project(true, [Kind::DropArgument, Kind::DeleteLine]);
}
