//! The session itself, and input that a client should not send.

use serde_json::{Value, json};

use crate::connection::{Connection, framed};
use crate::editor::Editor;

#[test]
fn the_exit_status_says_whether_shutdown_came_first() {
    for (shuts_down, status) in [(true, 0), (false, 1)] {
        let mut editor = Editor::new(&[]);
        if shuts_down {
            assert_eq!(
                editor.request("shutdown", Value::Null).get("result"),
                Some(&Value::Null)
            );
        }
        editor.notify("exit", Value::Null);
        assert_eq!(editor.server.child.wait().unwrap().code(), Some(status));
    }
}

#[test]
fn the_server_ends_with_its_input() {
    let mut server = Connection::start();
    server.send(Some(1), "textDocument/hover", json!({}));
    assert_eq!(server.receive()["error"]["code"], -32002);
    drop(server.child.stdin.take());
    assert_eq!(server.child.wait().unwrap().code(), Some(1));
}

#[test]
fn malformed_messages_are_answered_and_survived() {
    let mut editor = Editor::for_game("game: vc");
    for (text, code) in [
        (framed("{oops"), -32700),
        (framed("[1]"), -32600),
        ("Content-Length: 99999999999999\r\n\r\n{}".into(), -32700),
        (framed(r#"{"id": 2, "method": "no/such"}"#), -32601),
        ("Content-Length: 3\r\n\r\n{\"id\": 3}".into(), -32700),
        (
            framed(r#"{"id": 4, "method": "textDocument/hover", "params": 5}"#),
            -32602,
        ),
    ] {
        editor.server.write(&text);
        assert_eq!(editor.server.receive()["error"]["code"], code, "{text}");
    }
    editor.notify("textDocument/didChange", json!({"textDocument": 1}));
    assert_eq!(editor.server.receive()["method"], "window/logMessage");
    assert_eq!(editor.set("a.sc", "WIAT 0").problems(), ["a.sc 0:0"]);
}

#[test]
fn half_a_surrogate_pair_does_not_lose_the_edit() {
    let mut editor = Editor::for_game("game: vc");
    editor.set("a.sc", "WAIT 0");
    let params = json!({"textDocument": {"uri": editor.uri("a.sc")}, "contentChanges": [{"text": "/*HALF*/WIAT 0"}]});
    let message = json!({"method": "textDocument/didChange", "params": params}).to_string();
    editor
        .server
        .write(&framed(&message.replace("HALF", r"\ud83d")));
    editor.until_published("a.sc");
    assert_eq!(editor.problems(), ["a.sc 0:5"]);
}

#[test]
fn a_burst_of_edits_is_not_compiled_one_by_one() {
    const EDITS: u32 = 200;
    let mut editor = Editor::for_game("game: vc");
    editor.set("a.sc", &"WAIT 0\n".repeat(5000));
    let start = json!({"line": 0, "character": 0});
    let edit = |version: u32| {
        let change = json!({"range": {"start": start, "end": start}, "text": "\n"});
        let document = json!({"uri": editor.uri("a.sc"), "version": version});
        let params = json!({"textDocument": document, "contentChanges": [change]});
        framed(&json!({"method": "textDocument/didChange", "params": params}).to_string())
    };
    let burst: String = (2..=EDITS).map(edit).collect();
    editor.server.write(&burst);
    let versions = std::iter::repeat_with(|| editor.server.receive()["params"]["version"].take());
    assert!(versions.take_while(|it| *it != EDITS).count() < EDITS as usize / 2);
}

#[test]
fn every_request_is_answered_at_every_place_of_a_broken_text() {
    let texts = [
        (
            "a.sc",
            "VAR_INT é a[\nx: IF $ = a[ GOTO\n{ LVAR_INT \"\nSET ( . - .sc\n#if\n/* /*",
        ),
        (
            "a.txt",
            "{$I\nfunction f(a: \n0AB1: @ $ s$ #\n:\nCar.( ).x[ ].\nconst\nz = \"\\\n= . 1@é{",
        ),
    ];
    let methods = [
        "completion",
        "signatureHelp",
        "hover",
        "references",
        "documentHighlight",
    ];
    let mut editor = Editor::for_game("game: gta3");
    for (name, text) in texts {
        assert!(!editor.set(name, text).problems().is_empty());
        for method in [
            "documentSymbol",
            "foldingRange",
            "semanticTokens/full",
            "inlayHint",
            "codeAction",
        ] {
            assert!(!editor.ask(method).is_null(), "{name} {method}");
        }
        for (line, content) in text.lines().chain(["", ""]).enumerate() {
            for (character, method) in
                (0..content.len() + 2).flat_map(|at| methods.map(|it| (at, it)))
            {
                let position = json!({"line": line, "character": character});
                let params =
                    json!({"textDocument": {"uri": editor.uri(name)}, "position": position});
                let response = editor.request(&format!("textDocument/{method}"), params);
                assert_eq!(response["error"], Value::Null, "{name} {position} {method}");
            }
        }
    }
}
