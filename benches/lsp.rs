//! The time from an edit to its diagnostics in `scmc lsp`, beside that of a full `scmc build`.
//!
//! `cargo bench --bench lsp -- FOLDER GAME [ROUNDS]`, where FOLDER holds main.sc.

#[path = "../tests/lsp/connection.rs"]
mod connection;

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::time::{Duration, Instant};

use connection::{Connection, uri_of};
use serde_json::{Value, json};

const MISTAKE: &str = "WIAT 0\n";
/// A typist's pause. The server frees its previous result in it.
const PAUSE: Duration = Duration::from_millis(100);

fn main() {
    let words: Vec<String> = std::env::args()
        .skip(1)
        .filter(|it| it != "--bench")
        .collect();
    let [folder, game, rest @ ..] = &words[..] else {
        return println!("usage: cargo bench --bench lsp -- FOLDER GAME [ROUNDS]");
    };
    let rounds: u32 = rest
        .first()
        .map_or(20, |it| it.parse().expect("ROUNDS is a number"));
    let entry = std::path::absolute(folder)
        .expect("FOLDER is a path")
        .join("main.sc");
    let edited = largest_script(&entry.with_extension("")).map_or(entry.clone(), |it| it.1);
    let text = fs::read(&edited).expect("FOLDER holds main.sc");
    let uri = uri_of(&edited);

    let mut server = Connection::start();
    server.send(
        Some(1),
        "initialize",
        json!({"initializationOptions": {"game": game}}),
    );
    let text = String::from_utf8_lossy(&text);
    let document = json!({"uri": uri, "languageId": "gta3script", "version": 0, "text": text});
    server.send(
        None,
        "textDocument/didOpen",
        json!({ "textDocument": document }),
    );
    diagnostics(&server, 0);

    let (mut edits, mut builds) = (Vec::new(), Vec::new());
    for version in 1..=rounds.max(1) {
        std::thread::sleep(PAUSE);
        builds.push(build(&entry, game));
        // Odd rounds type a mistake and even ones delete it.
        let is_typed = version % 2 == 1;
        let at = |line: u32| json!({"line": line, "character": 0});
        let range = json!({"start": at(0), "end": at(u32::from(!is_typed))});
        let change = json!({"range": range, "text": if is_typed { MISTAKE } else { "" }});
        let params =
            json!({"textDocument": {"uri": uri, "version": version}, "contentChanges": [change]});
        let started = Instant::now();
        server.send(None, "textDocument/didChange", params);
        let found = diagnostics(&server, version);
        edits.push(started.elapsed());
        assert_eq!(found.to_string().contains("WIAT"), is_typed, "{found}");
    }
    println!("{rounds} edits to {}", edited.display());
    let (edit, build) = (
        report("edit to diagnostics", edits),
        report("full build", builds),
    );
    println!("an edit takes {:.2} of a build", edit / build);
}

fn largest_script(folder: &Path) -> Option<(u64, PathBuf)> {
    let sized = fs::read_dir(folder).ok()?.flatten().filter_map(|entry| {
        let path = entry.path();
        match path.extension() {
            Some(it) if it.eq_ignore_ascii_case("sc") => Some((entry.metadata().ok()?.len(), path)),
            _ => largest_script(&path),
        }
    });
    sized.max()
}

fn diagnostics(server: &Connection, version: u32) -> Value {
    loop {
        let mut message = server.receive();
        if message["params"]["version"] == version {
            return message["params"]["diagnostics"].take();
        }
    }
}

fn build(entry: &Path, game: &str) -> Duration {
    let scratch = tempfile::tempdir().expect("a temporary folder");
    let mut command = Command::new(env!("CARGO_BIN_EXE_scmc"));
    command
        .arg("build")
        .arg(entry)
        .args(["--game", game, "--message-format", "short", "-o"]);
    let started = Instant::now();
    let output = command
        .arg(scratch.path().join("main.scm"))
        .output()
        .expect("scmc runs");
    assert!(
        output.status.success(),
        "{}",
        String::from_utf8_lossy(&output.stderr)
    );
    started.elapsed()
}

/// Returns the median.
fn report(name: &str, mut times: Vec<Duration>) -> f64 {
    times.sort();
    let [least, median, most] =
        [0, times.len() / 2, times.len() - 1].map(|at| times[at].as_secs_f64() * 1e3);
    println!("{name:20} median {median:7.1} ms   least {least:7.1}   most {most:7.1}");
    median
}
