//! Gran Turismo through the library: what built scripts do, and the interpreter itself.

mod building;
mod interpreter;
mod versions;

use scmc::{MemoryFiles, MessageFormat, Options, RunOptions};

const NATIVES: &str = "version: 1
commands:
  - 0001 SET_TIME_OF_DAY(int, int)
  - 0002 SET_TIME_SCALE(float)
  - 0003 GET_LAP(out int lap)
  - 0004 GET_SPLIT(int car, out float time, out int lap) condition
  - 0005 IS_RACE_OVER() condition
";

const GAME: &str = "gran-turismo";
const OLDER: [&str; 3] = ["gran-turismo-v5", "gran-turismo-v7", "gran-turismo-v10"];

fn project(name: &str, contents: impl Into<Vec<u8>>) -> (MemoryFiles, Options) {
    project_for(GAME, name, contents)
}

fn project_for(game: &str, name: &str, contents: impl Into<Vec<u8>>) -> (MemoryFiles, Options) {
    let mut options = Options::for_game(game);
    options.commands.push("natives.yaml".into());
    let files = MemoryFiles::default().with("natives.yaml", NATIVES);
    (files.with(name, contents.into()), options)
}

fn printed(name: &str, contents: impl Into<Vec<u8>>, scenario: &str) -> String {
    printed_on(GAME, name, contents, scenario)
}

/// For a source that must do the same in every version.
#[track_caller]
fn printed_everywhere(name: &str, source: &str, scenario: &str) -> String {
    let text = printed(name, source, scenario);
    for game in OLDER {
        assert_eq!(printed_on(game, name, source, scenario), text, "{game}");
    }
    text
}

/// The values of each PRINT, `@FRAME` where time has passed, and then any messages.
fn printed_on(game: &str, name: &str, contents: impl Into<Vec<u8>>, scenario: &str) -> String {
    let (files, options) = project_for(game, name, contents);
    let mut run = RunOptions::default();
    run.scenario = Some("test.yaml".into());
    let files = files.with("test.yaml", format!("frames: 100\n{scenario}"));
    let (mut text, mut last_frame) = (String::new(), 1);
    let outcome = scmc::run(name, &files, &options, &run, |event| {
        if event.frame > last_frame {
            last_frame = event.frame;
            text += &format!("@{last_frame} ");
        }
        for value in event.arguments.iter().filter(|_| event.command == "PRINT") {
            text += &format!("{value} ");
        }
    });
    if let Err(report) = outcome {
        text += &report.render(MessageFormat::Short);
    }
    text.trim_end().to_owned()
}

#[track_caller]
fn assert_contains(text: &str, part: &str) {
    assert!(text.contains(part), "no `{part}` in:\n{text}");
}
