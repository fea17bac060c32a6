//! Seeded edits to a mission, each compared with `scmc build`. The benchmark uses this too.

// Only the benchmark needs the times, and every kind of edit.
#![allow(dead_code)]

use std::ops::Range;
use std::process::Command;
use std::time::{Duration, Instant};

use scmc_generator::{Project, Random};
use serde_json::{Value, json};

use crate::editor::Editor;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Kind {
    CopyLine,
    DeleteLine,
    MisspellCommand,
    MisspellArgument,
    DropArgument,
    AddHugeNumber,
    AddLoopWithoutWait,
    AddUnrequestedModel,
    AddLabel,
    AddUnclosedIf,
}

pub const KINDS: [Kind; 10] = [
    Kind::CopyLine,
    Kind::DeleteLine,
    Kind::MisspellCommand,
    Kind::MisspellArgument,
    Kind::DropArgument,
    Kind::AddHugeNumber,
    Kind::AddLoopWithoutWait,
    Kind::AddUnrequestedModel,
    Kind::AddLabel,
    Kind::AddUnclosedIf,
];

/// How the commands start that stand for a mission's ordinary lines.
const VERBS: [&str; 6] = ["set_", "create_", "delete_", "print_", "request_", "wait "];

impl Kind {
    /// What takes the place of a line.
    fn applied_to(self, line: &str, is_sanny: bool) -> String {
        let code = line.split("//").next().unwrap_or_default().trim();
        let without_last = code.rsplit_once([' ', '\t']).map_or(code, |it| it.0);
        let added =
            |gta3script, sanny| format!("{}\n{line}", if is_sanny { sanny } else { gta3script });
        match self {
            Self::CopyLine => line.repeat(2),
            Self::DeleteLine => String::new(),
            Self::MisspellCommand => format!("x{code}\n"),
            Self::MisspellArgument => format!("{without_last} misspelt\n"),
            Self::DropArgument => format!("{without_last}\n"),
            Self::AddHugeNumber => added("WAIT 99999999999", "wait 99999999999"),
            Self::AddLoopWithoutWait => added(
                "WHILE IS_BUTTON_PRESSED 0 16\nENDWHILE",
                "while is_button_pressed 0 16\nend",
            ),
            Self::AddUnrequestedModel => added(
                "CREATE_CAR RCBARON 0.0 0.0 0.0 TIMERA",
                "create_car #RCBARON 0.0 0.0 0.0 TIMERA",
            ),
            Self::AddLabel => added("typed_label:", ":typed_label"),
            Self::AddUnclosedIf => added("IF TIMERA > 0", "if TIMERA > 0\nthen"),
        }
    }
}

pub struct Typist {
    pub editor: Editor,
    pub entry: String,
    pub random: Random,
}

pub struct Outcome {
    pub to_diagnostics: Duration,
    /// Is asked for right after those.
    pub to_completion: Duration,
    /// Whether the first messages were those that the server settled on.
    pub was_right_at_once: bool,
    /// `None` if it failed, and so had less to do.
    pub build: Option<Duration>,
}

impl Typist {
    pub fn in_generated(project: Project, seed: u64) -> Self {
        // It is never run, so its loops need not wait and its handles need not be set.
        let options = "game: vc\ncommands: [limits.yaml]\nallow: [S1010, S1011, S1013]";
        let editor = Editor::new(&[("scmc.yaml", options), ("limits.yaml", Project::NO_LIMITS)]);
        for (name, text) in project.files() {
            editor.write(&name, text);
        }
        Self {
            editor,
            entry: project.entry().to_owned(),
            random: Random(seed),
        }
    }

    /// Edits one of the lines of the open document from `first` on, and undoes that. `None` if none
    /// is a command.
    pub fn edit_and_undo(&mut self, name: &str, first: usize, kind: Kind) -> Option<[Outcome; 2]> {
        let original = self.editor.text().to_owned();
        let lines: Vec<&str> = original.split_inclusive('\n').collect();
        let is_command = |&number: &usize| {
            let line = lines[number].trim_start().to_ascii_lowercase();
            line.ends_with('\n') && VERBS.iter().any(|it| line.starts_with(it))
        };
        let commands: Vec<usize> = (first..lines.len()).filter(is_command).take(200).collect();
        let number = (!commands.is_empty()).then(|| self.random.pick(&commands))?;
        let new = kind.applied_to(lines[number], !self.entry.ends_with(".sc"));
        let edited = [&lines[..number], &[&new], &lines[number + 1..]].concat();
        let new_lines = number..number + new.lines().count();
        Some([
            self.replace(name, number..number + 1, &new, &edited.concat()),
            self.replace(name, new_lines, lines[number], &original),
        ])
    }

    /// Panics unless the server settles on the messages of a build.
    fn replace(&mut self, name: &str, lines: Range<usize>, new: &str, result: &str) -> Outcome {
        let at = |line| json!({"line": line, "character": 0});
        let range = json!({"start": at(lines.start), "end": at(lines.end)});
        let started = Instant::now();
        (self.editor).change(name, json!([{"range": range, "text": new}]));
        let to_diagnostics = started.elapsed();
        let mut first = self.editor.diagnostics.clone();

        let started = Instant::now();
        (self.editor).ask_with("completion", json!({"position": at(lines.start)}));
        let to_completion = started.elapsed();

        self.editor.settle_project();
        self.editor.write(name, result);
        let build = self.compare_with_build();
        first.retain(|_, list| !list.is_empty());
        (self.editor.diagnostics).retain(|_, list| !list.is_empty());
        Outcome {
            to_diagnostics,
            to_completion,
            was_right_at_once: first == self.editor.diagnostics,
            build,
        }
    }

    fn compare_with_build(&self) -> Option<Duration> {
        let scratch = tempfile::tempdir().unwrap();
        let mut command = Command::new(env!("CARGO_BIN_EXE_scmc"));
        command.current_dir(self.editor.folder.path());
        command.args(["build", &self.entry, "--message-format", "json", "-o"]);
        let started = Instant::now();
        let output = command
            .arg(scratch.path().join("main.scm"))
            .output()
            .unwrap();
        let time = started.elapsed();

        let printed = String::from_utf8_lossy(&output.stderr);
        let printed: Vec<Value> = (printed.lines())
            .map(|it| serde_json::from_str(it).unwrap())
            .collect();
        // A build prints only some of a flood.
        if !printed.iter().any(|it| it["type"] == "omitted") {
            let messages = printed.iter().filter(|it| it["code"].is_string());
            let mut built: Vec<String> = messages.map(|it| self.describe_built(it)).collect();
            built.sort();
            assert_eq!(self.shown(), built);
        }
        output.status.success().then_some(time)
    }

    fn describe_built(&self, message: &Value) -> String {
        let file = message["location"]["file"].as_str().unwrap_or(&self.entry);
        let line = message["location"]["line"].as_u64().unwrap_or(1) - 1;
        let text = message["message"].as_str().unwrap();
        format!(
            "{} {line} {} {text}",
            self.editor.uri(file),
            message["code"]
        )
    }

    fn shown(&self) -> Vec<String> {
        let mut shown = Vec::new();
        for (uri, list) in &self.editor.diagnostics {
            for it in list {
                let text = it["message"].as_str().unwrap().lines().next().unwrap();
                let line = &it["range"]["start"]["line"];
                shown.push(format!("{uri} {line} {} {text}", it["code"]));
            }
        }
        shown.sort();
        shown
    }
}
