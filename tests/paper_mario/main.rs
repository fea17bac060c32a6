//! Paper Mario through the library: what built scripts do, and the interpreter itself.

mod building;
mod built_ins;
mod c_files;
mod interpreter;

use scmc::{MemoryFiles, MessageFormat, Options, RunOptions};

const NATIVES: &str = "version: 1
commands:
  - 0001 SHOW(int... values)
  - 0002 SHOW_FLOAT(float... values)
  - 0003 GET_PLAYER_POS(out float x, out float y, out int room)
  - 0004 SAY(keep_case string text)
  - 0005 ON_TOUCH(label script)
  - 0006 UNLISTED()
";
const SYMBOLS: &str = "Show = 0x80100000;\nShowFloat = 0x80100010;\nGetPlayerPos = 0x80100020;
Say = 0x80100030;\nOnTouch = 0x80100040;\n";

fn project(name: &str, contents: impl Into<Vec<u8>>) -> (MemoryFiles, Options) {
    let files = MemoryFiles::default().with(name, contents.into());
    let mut options = Options::for_game("paper-mario");
    options.commands.push("natives.yaml".into());
    options.symbols.push("symbols.txt".into());
    let files = files
        .with("natives.yaml", NATIVES)
        .with("symbols.txt", SYMBOLS);
    (files, options)
}

/// Each call's values, with `@FRAME` where the frame changes; then the warnings and the fault.
fn shown(name: &str, contents: impl Into<Vec<u8>>, scenario: &str) -> String {
    let (files, options) = project(name, contents);
    let files = files.with("test.yaml", format!("steps: 20000\n{scenario}"));
    let mut run = RunOptions::default();
    (run.frames, run.scenario) = (Some(100), Some("test.yaml".into()));
    let (mut parts, mut frame) = (Vec::new(), 1);
    let outcome = scmc::run(name, &files, &options, &run, |event| {
        if std::mem::replace(&mut frame, event.frame) != event.frame {
            parts.push(format!("@{frame}"));
        }
        parts.extend(event.arguments.iter().map(ToString::to_string));
    });
    let report = outcome.map_or_else(|report| report, |run| run.warnings);
    parts.push(report.render(MessageFormat::Short));
    parts.join(" ").trim().to_owned()
}

#[test]
fn an_odd_line_of_a_symbol_file_is_a_warning() {
    let (files, options) = project("a.sc", "SHOW 1");
    let files = files.with("symbols.txt", "Show + 4 = 0x80100004;\nShow = 0x80100000;");
    let built = scmc::compile("a.sc", &files, &options).unwrap();
    let warnings = built.warnings().render(MessageFormat::Short);
    assert_has(&warnings, &["symbols.txt:1:1: warning", "S0911"]);
}

#[track_caller]
fn assert_has(text: &str, parts: &[&str]) {
    for part in parts {
        assert!(text.contains(part), "no `{part}` in:\n{text}");
    }
}
