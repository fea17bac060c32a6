//! Each file in `cases/` is ported as its first line says: `// port: GAME TARGET...`, where a target
//! is a game, with `:sanny` or `:gta3script` for another syntax.

use std::fs;
use std::path::Path;

use scmc::{MemoryFiles, MessageFormat, Options, PortOptions, Syntax};

fn snapshot_of(name: &str, source: &str) -> String {
    let (first_line, source) = source.split_once('\n').unwrap();
    let mut games = first_line.trim_start_matches("// port:").split_whitespace();
    let options = Options::for_game(games.next().unwrap());
    let files = MemoryFiles::default().with(name, source);
    let mut out = String::new();
    for word in games {
        let (game, syntax) = word.split_once(':').unwrap_or((word, ""));
        let mut target = PortOptions::default();
        target.to = Some(game.into());
        target.to_syntax = match syntax {
            "sanny" => Some(Syntax::Sanny),
            "gta3script" => Some(Syntax::Gta3script),
            _ => None,
        };
        let port = scmc::port(name, &files, &options, &target).unwrap();
        let (path, text) = port.files().next().unwrap();
        // With its open lines as comments, even an unfinished port has to build.
        let ported = MemoryFiles::default().with(path, text);
        let text = String::from_utf8_lossy(text).replace("\r\n", "\n");
        if let Err(report) = scmc::compile(path, &ported, &Options::for_game(game)) {
            panic!("{name} does not build for {word}:\n{report}\n{text}");
        }
        out += &format!(
            "==== {word}\n{text}\n---- report\n{}\n",
            port.render(MessageFormat::Human)
        );
    }
    out
}

#[test]
fn every_case_matches_its_snapshot() {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/port/cases");
    let mut cases: Vec<_> = fs::read_dir(&folder)
        .unwrap()
        .map(|it| it.unwrap().path())
        .collect();
    cases.retain(|it| it.extension().is_some_and(|it| it == "sc" || it == "txt"));
    cases.sort();
    assert!(!cases.is_empty());
    for case in cases {
        let name = case.file_name().unwrap().to_string_lossy();
        let text = snapshot_of(&name, &fs::read_to_string(&case).unwrap());
        insta::with_settings!({
            snapshot_path => &folder,
            prepend_module_to_snapshot => false,
            omit_expression => true,
        }, { insta::assert_snapshot!(case.file_stem().unwrap().to_string_lossy().into_owned(), text) });
    }
}
