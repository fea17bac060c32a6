//! Decompiling, through the library and the command line.

mod command_line;
mod damage;
mod large;
mod passes;
mod platforms;
mod recovery;
mod round_trips;
#[allow(dead_code)]
#[path = "../cli/scratch.rs"]
mod scratch;

use scmc::{Compilation, Decompilation, DecompileOptions, MemoryFiles, Options, Report, Syntax};

const GAMES: [&str; 5] = ["gta3", "vc", "sa", "lcs", "vcs"];
const SYNTAXES: [Syntax; 2] = [Syntax::Gta3script, Syntax::Sanny];

/// The first file is the entry.
#[track_caller]
fn build(game: &str, sources: &[(&str, &str)]) -> Compilation {
    let files = sources
        .iter()
        .fold(MemoryFiles::default(), |all, &(name, text)| {
            all.with(name, text)
        });
    scmc::compile(sources[0].0, &files, &Options::for_game(game))
        .unwrap_or_else(|report| panic!("{game}: {report}\n{}", sources[0].1))
}

fn decompile_bytes(
    game: &str,
    files: &MemoryFiles,
    syntax: Syntax,
) -> Result<Decompilation, Report> {
    let mut options = Options::for_game(game);
    options.syntax = Some(syntax);
    scmc::decompile("input", files, &options, &DecompileOptions::default())
}

/// Builds the result again, so that the test does not rest on `is_exact`. Returns all of its text.
#[track_caller]
fn round_trip(game: &str, built: &Compilation, syntax: Syntax) -> String {
    let mut files = MemoryFiles::default().with("input", built.bytecode());
    if let Some(archive) = built.script_img() {
        files = files.with("script.img", archive);
    }
    let source = decompile_bytes(game, &files, syntax).unwrap();
    let text = text_of(&source);
    assert!(
        source.is_exact() == Some(true),
        "{game}: {}\n{text}",
        source.warnings()
    );
    let files = source
        .files()
        .fold(MemoryFiles::default(), |all, (path, text)| {
            all.with(path, text)
        });
    let again = scmc::compile(
        source.files().next().unwrap().0,
        &files,
        &Options::for_game(game),
    )
    .unwrap();
    assert_eq!(
        (again.bytecode(), again.script_img()),
        (built.bytecode(), built.script_img()),
        "{game}\n{text}"
    );
    text
}

fn text_of(source: &Decompilation) -> String {
    source
        .files()
        .map(|(path, text)| format!("// {}\n{}", path.display(), String::from_utf8_lossy(text)))
        .collect::<String>()
        .replace("\r\n", "\n")
}
