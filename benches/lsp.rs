//! The time from an edit in a mission to its diagnostics in `scmc lsp`, in turn with `scmc build`.
//!
//! `cargo bench --bench lsp -- [MAIN_FILE GAME [EDITS]]`. It edits a copy of the main file's folder,
//! or else generated projects of the size of San Andreas.

// The tests use more of these.
#![allow(dead_code)]

mod common;
#[path = "../tests/lsp/connection.rs"]
mod connection;
#[path = "../tests/lsp/editor.rs"]
mod editor;
#[path = "../tests/lsp/typist.rs"]
mod typist;

use std::collections::BTreeMap;
use std::fs;
use std::path::Path;

use common::{arguments, median_ms};
use editor::Editor;
use scmc_generator::{Project, Random};
use typist::{KINDS, Kind, Outcome, Typist};

const EDITS: usize = 30;
const SEED: u64 = 1;

fn main() {
    match &arguments()[..] {
        [] => {
            for (title, is_sanny) in [("GTA3script", false), ("Sanny", true)] {
                let project = Project {
                    is_sanny,
                    ..Project::sized(3)
                };
                measure(title, Typist::in_generated(project, SEED), EDITS);
            }
        }
        [entry, game, rest @ ..] => {
            let edits = rest
                .first()
                .map(|it| it.parse().expect("EDITS is a number"));
            measure(entry, in_copy_of(entry, game), edits.unwrap_or(EDITS));
        }
        _ => println!("usage: cargo bench --bench lsp -- [MAIN_FILE GAME [EDITS]]"),
    }
}

fn in_copy_of(entry: &str, game: &str) -> Typist {
    let entry = std::path::absolute(entry).expect("MAIN_FILE is a path");
    let folder = entry.parent().expect("MAIN_FILE is in a folder");
    let editor = Editor::for_game(&format!("game: {game}"));
    for name in files_below(folder) {
        editor.write(
            &name,
            fs::read(folder.join(&name)).expect("a file is readable"),
        );
    }
    let name = entry.file_name().expect("MAIN_FILE is a file");
    Typist {
        editor,
        entry: name.to_string_lossy().into_owned(),
        random: Random(SEED),
    }
}

/// By their paths from the folder.
fn files_below(folder: &Path) -> Vec<String> {
    let mut names = Vec::new();
    for entry in fs::read_dir(folder)
        .expect("a folder is readable")
        .flatten()
    {
        let name = entry.file_name().to_string_lossy().into_owned();
        if entry.path().is_dir() {
            let below = files_below(&entry.path()).into_iter();
            names.extend(below.map(|it| format!("{name}/{it}")));
        } else {
            names.push(name);
        }
    }
    names.sort();
    names
}

/// A file, and the line in it where a script gets its name.
struct Mission {
    file: String,
    line: usize,
}

fn text_of(typist: &Typist, file: &str) -> String {
    let bytes = fs::read(typist.editor.folder.path().join(file)).expect("a file is readable");
    String::from_utf8_lossy(&bytes).into_owned()
}

/// Those of the main file count only if it is the only one.
fn missions(typist: &Typist) -> Vec<Mission> {
    let extension = Path::new(&typist.entry).extension();
    let mut found = Vec::new();
    for file in files_below(typist.editor.folder.path()) {
        if Path::new(&file).extension() != extension {
            continue;
        }
        for (line, text) in text_of(typist, &file).to_lowercase().lines().enumerate() {
            if text.trim_start().starts_with("script_name") {
                let file = file.clone();
                found.push(Mission { file, line });
            }
        }
    }
    if found.iter().any(|it| it.file != typist.entry) {
        found.retain(|it| it.file != typist.entry);
    }
    found
}

fn measure(title: &str, mut typist: Typist, edits: usize) {
    let missions = missions(&typist);
    let mut outcomes: BTreeMap<Kind, Vec<Outcome>> = BTreeMap::new();
    for kind in KINDS.into_iter().cycle().take(edits) {
        let Mission { file, line } = &missions[typist.random.below(missions.len())];
        let text = text_of(&typist, file);
        typist.editor.open(file, &text).settle_project();
        // A file that the project does not name has only a note, without a code.
        let shown = &typist.editor.diagnostics[&typist.editor.uri(file)];
        if shown.iter().all(|it| it["code"].is_string()) {
            let pair = typist.edit_and_undo(file, *line, kind);
            outcomes
                .entry(kind)
                .or_default()
                .extend(pair.into_iter().flatten());
        }
        typist.editor.close(file);
    }
    outcomes.retain(|_, it| !it.is_empty());
    let all: Vec<&Outcome> = outcomes.values().flatten().collect();
    let build = median_ms(all.iter().filter_map(|it| it.build).collect());
    println!("{title}: a build takes {build:.1} ms. Medians, with each edit and its undoing:");
    println!("edit                  count  right at once  diagnostics  of a build  completion");
    for (kind, outcomes) in &outcomes {
        report(&format!("{kind:?}"), &Vec::from_iter(outcomes), build);
    }
    report("all", &all, build);
}

fn report(name: &str, outcomes: &[&Outcome], build: f64) {
    let count = outcomes.len();
    let right = outcomes.iter().filter(|it| it.was_right_at_once).count();
    let diagnostics = median_ms(outcomes.iter().map(|it| it.to_diagnostics).collect());
    let completion = median_ms(outcomes.iter().map(|it| it.to_completion).collect());
    let share = diagnostics / build;
    println!(
        "{name:20} {count:6} {right:14} {diagnostics:9.1} ms {share:11.2} {completion:8.1} ms"
    );
}
