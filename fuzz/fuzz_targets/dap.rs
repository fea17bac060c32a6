//! The debug adapter's messages, in a folder of scripts that the input cannot change or leave.

#![no_main]

use std::env;
use std::path::{Component, Path};

use dapts::Request;
use scmc_fuzz::Input;
use serde_json::{Value, json};

/// The only fields that may hold any text. None of them is read as a path.
const EXPRESSIONS: [&str; 3] = ["expression", "condition", "value"];
const RESUMING: [&str; 5] = ["configurationDone", "continue", "next", "stepIn", "stepOut"];
/// The adapter takes a message before each instruction, and ends the run when there are no more.
const INSTRUCTIONS_AFTER_RESUMING: usize = 40;
const FOLDER: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/debuggee");

fn stays_inside(path: &str) -> bool {
    let path = path.replace('\\', "/");
    let is_plain = |part| matches!(part, Component::Normal(_) | Component::CurDir);
    Path::new(&path).components().all(is_plain)
}

/// Empties each text that could lead out of the current folder.
fn confine(value: &mut Value) {
    match value {
        Value::String(text) if !stays_inside(text) => text.clear(),
        Value::Array(items) => items.iter_mut().for_each(confine),
        Value::Object(fields) => {
            for (name, field) in fields {
                if !(field.is_string() && EXPRESSIONS.contains(&name.as_str())) {
                    confine(field);
                }
            }
        }
        _ => {}
    }
}

/// Each line becomes a message. With headers in the input, few mutations would leave one whole.
fn framed(lines: &[u8]) -> Vec<u8> {
    let mut stream = Vec::new();
    for line in lines.split(|&byte| byte == b'\n') {
        stream.extend(format!("Content-Length: {}\r\n\r\n", line.len()).bytes());
        stream.extend(line);
    }
    stream
}

fn messages_of(stream: &[u8]) -> Vec<Result<Value, String>> {
    let idle = json!({"seq": 0, "type": "request", "command": "setExceptionBreakpoints"});
    let mut messages = Vec::new();
    for mut message in scmc::fuzzing::read_messages(stream) {
        message.iter_mut().for_each(confine);
        let resumes = |it: &Value| RESUMING.iter().any(|&command| it["command"] == command);
        let needs_time = message.as_ref().is_ok_and(resumes);
        messages.push(message);
        if needs_time {
            messages.extend(vec![Ok(idle.clone()); INSTRUCTIONS_AFTER_RESUMING]);
        }
    }
    messages
}

/// The numbers of the requests up to the first `disconnect`.
fn due_responses(messages: &[Result<Value, String>]) -> Vec<Value> {
    let mut due = Vec::new();
    for message in messages.iter().flatten() {
        if let Ok(request) = serde_json::from_value::<Request>(message.clone()) {
            due.push(request.seq.into());
            if request.command == "disconnect" {
                break;
            }
        }
    }
    due
}

libfuzzer_sys::fuzz_target!(|data: &[u8]| {
    let Some(input) = Input::new(data) else {
        return;
    };
    let messages = match input.has_bit(0) {
        true => messages_of(input.first),
        false => messages_of(&framed(input.first)),
    };
    let due = due_responses(&messages);

    // libFuzzer's own paths may be relative.
    let before = env::current_dir().unwrap();
    env::set_current_dir(FOLDER).unwrap();
    let sent = scmc::fuzzing::debug(messages);
    env::set_current_dir(before).unwrap();

    let responses = sent.iter().filter(|it| it["type"] == "response");
    let answered: Vec<Value> = responses.map(|it| it["request_seq"].clone()).collect();
    assert_eq!(answered, due);
});
