//! What helps to read a source: colours, parameter names and folds.

use serde_json::Value;

use crate::editor::Editor;

fn number(value: &Value) -> usize {
    value.as_u64().unwrap() as usize
}

/// `word=class` for each token, in the order of the source.
fn colours(editor: &mut Editor) -> String {
    let data = editor.ask("semanticTokens/full")["data"].take();
    let classes = &editor.capabilities["semanticTokensProvider"]["legend"]["tokenTypes"];
    let lines: Vec<&str> = editor.text().lines().collect();
    let (mut line, mut column, mut found) = (0, 0, Vec::new());
    for token in data.as_array().unwrap().chunks(5) {
        line += number(&token[0]);
        column = number(&token[1]) + if token[0] == 0 { column } else { 0 };
        let word = &lines[line][column..column + number(&token[2])];
        found.push(format!(
            "{word}={}",
            classes[number(&token[3])].as_str().unwrap()
        ));
    }
    found.join(" ")
}

/// The text with its hints in place.
fn hinted(editor: &mut Editor) -> String {
    let hints = editor.ask("inlayHint");
    let edits = hints.as_array().unwrap().iter().map(|hint| {
        let (at, label) = (&hint["position"], hint["label"].as_str().unwrap());
        serde_json::json!({"range": {"start": at, "end": at}, "newText": label})
    });
    editor.edited(&edits.collect())
}

fn folds(editor: &mut Editor) -> Vec<(usize, usize)> {
    let found = editor.ask("foldingRange");
    let found = found.as_array().unwrap().iter();
    found
        .map(|it| (number(&it["startLine"]), number(&it["endLine"])))
        .collect()
}

#[test]
fn one_word_has_the_colour_of_what_it_stands_for() {
    let editor = &mut Editor::for_game("game: sa");
    editor.set(
        "a.sc",
        "VAR_INT wait\nwait:\nWAIT wait /* a\nb */\nPRINT_HELP wait\nwait = TAXI\nGOTO wait\n",
    );
    assert_eq!(
        colours(editor),
        "VAR_INT=keyword wait=variable wait=label WAIT=function wait=variable /* a=comment b */=comment \
        PRINT_HELP=function wait=string wait=variable ==operator TAXI=enumMember GOTO=function wait=label"
    );
    editor.set(
        "a.txt",
        "{$CLEO}\nfunction f(n: int)\nCar car = Car.Create(#TAXI, n)\n0001: wait n ms\nend\n",
    );
    assert_eq!(
        colours(editor),
        "{$CLEO}=macro function=keyword f=function n=parameter int=keyword Car=class car=variable ==operator \
        Car=class .Create=method #TAXI=enumMember n=parameter 0001:=function n=parameter end=keyword"
    );
}

#[test]
fn arguments_get_the_names_that_the_line_does_not_have() {
    let editor = &mut Editor::for_game("game: sa\nmode: sa_sbl");
    editor.set(
        "a.sc",
        "VAR_INT minutes\nWAIT 0\nSET_TIME_OF_DAY 9 0\nSET_TIME_OF_DAY 9 minutes\n",
    );
    assert_eq!(
        hinted(editor),
        "VAR_INT minutes\nWAIT 0\nSET_TIME_OF_DAY hours:9 minutes:0\nSET_TIME_OF_DAY hours:9 minutes\n"
    );
    let expected = "{$CLEO}\nCar c = Car.Create(modelId:#TAXI, {x} 0.0, y:1.0, z:2.0)\nc.SetHealth(health:5)\n\
        f(a:1, b:2 + 3)\nfunction f(a: int, b: int)\nend\n";
    let labels = ["modelId:", "y:", "z:", "health:"];
    let plain = labels
        .iter()
        .fold(expected.replace("a:1, b:", "1, "), |text, it| {
            text.replace(it, "")
        });
    assert_eq!(hinted(editor.set("a.txt", &plain)), expected);
}

#[test]
fn the_names_follow_the_edit_modes_order() {
    let editor = &mut Editor::for_game("mode: sa");
    editor.set(
        "a.txt",
        "{$CLEO}\n00A5: 0@ = create_car #TAXI at 1.0 2.0 3.0\n",
    );
    assert_eq!(
        hinted(editor),
        "{$CLEO}\n00A5: handle:0@ = create_car #TAXI at 1.0 y:2.0 z:3.0\n"
    );
}

#[test]
fn blocks_branches_and_comments_fold() {
    let editor = &mut Editor::for_game("game: sa");
    editor.set(
        "a.sc",
        "// a\n// b\n{\nIF x = 1\nAND x = 2\nWAIT 0\nELSE\nWAIT 1\nENDIF\n}\n",
    );
    assert_eq!(folds(editor), [(0, 1), (2, 8), (3, 5), (6, 7)]);
    editor.set(
        "a.txt",
        "function f()\nswitch 0@\ncase 1\nwait 0\ndefault\nwait 1\nend\nend\nhex\n00\nend\n",
    );
    assert_eq!(folds(editor), [(0, 6), (1, 5), (2, 3), (4, 5), (8, 9)]);
}

#[test]
fn a_return_is_the_games_command_only_outside_a_function() {
    let editor = &mut Editor::for_game("mode: sa_sbl");
    let hover = editor
        .set("a.txt", "{$CLEO}\ngosub @rest\n:rest\nret|urn\n")
        .hover();
    assert!(hover.contains("Opcode 0051"), "{hover}");
    editor.set("a.txt", "{$CLEO}\nfunction rest()\nret|urn\nend\n");
    assert!(editor.ask("hover").is_null());
}
