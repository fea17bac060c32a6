//! Runs the cases in `snapshots/`, whose README says how to add one.

mod printing;

use std::path::{Path, PathBuf};
use std::{env, fs, panic};

use indexmap::IndexMap;
use scmc::{Compilation, DiskFiles, Files, MemoryFiles, MessageFormat, Options, Syntax};
use scmc_dialects::Dialect;

const GAMES: [&str; 5] = ["gta3", "vc", "sa", "lcs", "vcs"];

fn entries(folder: &Path) -> impl Iterator<Item = PathBuf> + use<> {
    DiskFiles
        .list(folder)
        .unwrap()
        .into_iter()
        .map(|it| it.path)
}

/// Paths are relative and have one kind of slash, so that messages are the same on every machine.
fn load(path: &Path, name: &str, files: MemoryFiles) -> MemoryFiles {
    if path.is_file() {
        return files.with(name, fs::read(path).unwrap());
    }
    entries(path).fold(files, |files, inner| {
        let name = format!("{name}/{}", inner.file_name().unwrap().to_string_lossy());
        load(&inner, name.trim_start_matches('/'), files)
    })
}

/// The runs that a first line such as `// run scmc: vc sa | sa --cleo 4` asks for.
fn runs(first_line: &str) -> Vec<String> {
    let (_, asked) = first_line
        .split_once("scmc:")
        .expect("the first line has no `scmc:`");
    let mut runs = Vec::new();
    for group in asked
        .replace(" all", &format!(" {}", GAMES.join(" ")))
        .split('|')
    {
        let (games, flags) = group.split_at(group.find(" -").unwrap_or(group.len()));
        let flags = flags.trim_end();
        runs.extend(
            games
                .split_whitespace()
                .map(|game| format!("--game {game}{flags}")),
        );
        if games.trim().is_empty() {
            runs.push(flags.trim().to_owned());
        }
    }
    runs
}

fn check_round_trips(built: &Compilation, files: &MemoryFiles, options: &Options) {
    let mut options = options.clone();
    options.syntax = Some(Syntax::Ir);
    let ir = built.ir();
    let files = files.clone().with("printed.ir", ir.clone());
    let again = scmc::compile("printed.ir", &files, &options).expect("the IR does not read back");
    assert_eq!(again.ir(), ir, "the IR prints differently once read");
    assert_eq!(
        again.bytecode(),
        built.bytecode(),
        "the IR builds other bytes"
    );
    assert_eq!(
        again.script_img(),
        built.script_img(),
        "the IR builds another script.img"
    );
}

fn snapshot_of(case: &Path) -> String {
    let file_name = |path: &Path| path.file_name().unwrap().to_string_lossy().into_owned();
    let (entry, files) = if case.is_dir() {
        let main = entries(case).find(|it| it.is_file() && it.file_stem().unwrap() == "main");
        (
            file_name(&main.expect("the folder has no main file")),
            load(case, "", MemoryFiles::default()),
        )
    } else {
        (
            file_name(case),
            load(case, &file_name(case), MemoryFiles::default()),
        )
    };
    let source = files.read(Path::new(&entry)).unwrap();
    let source = String::from_utf8_lossy(&source);

    // Runs that give the same text share a section.
    let mut sections: IndexMap<(u8, &str, String), Vec<String>> = IndexMap::new();
    for run in runs(source.lines().next().unwrap_or_default()) {
        let words: Vec<&str> = run.split_whitespace().collect();
        let options = scmc::cli::parse_options(&words).unwrap();
        let mut add = |order, title, text: String| {
            if !text.is_empty() {
                let name = run.trim_start_matches("--game ").to_owned();
                sections.entry((order, title, text)).or_default().push(name);
            }
        };
        match scmc::compile(&entry, &files, &options) {
            Ok(built) => {
                check_round_trips(&built, &files, &options);
                let game = options.game.as_deref().and_then(Dialect::builtin);
                let is_gta = game.is_none_or(|it| it.is_gta());
                let project = printing::Project {
                    entry: entry.clone(),
                    files: files.clone(),
                    options,
                };
                // Only a GTA game's sources can be ported, and printed source is rebuilt for the
                // stock game, which a research case changes.
                if is_gta && !case.parent().unwrap().ends_with("research") {
                    let printed = project.check_printing();
                    printed.unwrap_or_else(|fault| panic!("{run}: {fault}"));
                }
                if case.parent().unwrap().ends_with("printing") {
                    for (title, syntax) in ["GTA3script", "Sanny Builder"]
                        .into_iter()
                        .zip(printing::SYNTAXES)
                    {
                        add(1, title, project.print(syntax).unwrap().1);
                    }
                    continue;
                }
                let ir = built.ir();
                add(0, "warnings", built.warnings().render(MessageFormat::Human));
                add(1, "IR", ir.splitn(3, '\n').last().unwrap().to_owned());
                add(2, "listing", built.listing().unwrap());
            }
            Err(report) => {
                let text = report.render(MessageFormat::Human);
                assert!(!text.contains("internal error"), "{text}");
                add(0, "errors", text);
            }
        }
    }
    sections.sort_by(|a, _, b, _| a.0.cmp(&b.0));
    let section = |((_, title, text), runs): ((u8, &str, String), Vec<String>)| {
        format!("==== {title}: {}\n{}\n\n", runs.join(", "), text.trim_end())
    };
    sections.into_iter().map(section).collect()
}

#[test]
fn every_case_matches_its_snapshot() {
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).join("snapshots");
    let wanted = env::var("CASE").unwrap_or_default();
    let (mut ran, mut failed) = (0, Vec::new());
    for area in entries(&root).filter(|it| it.is_dir()) {
        for case in entries(&area) {
            let id = case
                .strip_prefix(&root)
                .unwrap()
                .to_string_lossy()
                .replace('\\', "/");
            let name = case.file_stem().unwrap().to_string_lossy().into_owned();
            if id.ends_with(".snap") {
                let has_case =
                    entries(&area).any(|it| it != case && it.file_stem() == case.file_stem());
                assert!(has_case, "{id} has no case");
            }
            if id.contains(".snap") || !id.contains(&wanted) {
                continue;
            }
            let outcome = panic::catch_unwind(|| {
                let text = snapshot_of(&case);
                insta::with_settings!({
                    snapshot_path => &area,
                    prepend_module_to_snapshot => false,
                    omit_expression => true,
                }, { insta::assert_snapshot!(name, text) });
            });
            ran += 1;
            if outcome.is_err() {
                eprintln!("^^^ that was {id}\n");
                failed.push(id);
            }
        }
    }
    assert!(ran > 0, "no case matches `{wanted}`");
    assert!(failed.is_empty(), "these cases failed: {failed:#?}");
}
