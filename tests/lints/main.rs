//! The lints, on small programs. `//! CODE` ends each line that must get that warning, and no other
//! line may get any.

mod flow;
mod text;
mod types;

use scmc::{MemoryFiles, Options};

#[track_caller]
fn check(name: &str, options: &Options, source: &str) {
    let files = MemoryFiles::default().with(name, source);
    let built = scmc::compile(name, &files, options).unwrap_or_else(|it| panic!("{it}"));
    let messages = built.warnings().messages();
    let found: Vec<_> = messages
        .map(|it| (it.location.unwrap().line, it.code))
        .collect();
    let marked = (1..).zip(source.lines());
    let expected: Vec<_> = marked
        .filter_map(|(number, line)| Some((number, line.split_once("//! ")?.1)))
        .collect();
    assert_eq!(found, expected, "\n{}", built.warnings());
}

/// A CLEO script for San Andreas.
#[track_caller]
fn sanny(body: &str) {
    sanny_for("sa_sbl", &format!("{{$CLEO}}\nnop\n{body}"));
}

#[track_caller]
fn sanny_for(mode: &str, source: &str) {
    let mut options = Options::default();
    options.mode = Some(mode.to_owned());
    check("a.txt", &options, source);
}

/// A CLEO script for San Andreas.
#[track_caller]
fn gta3script(body: &str) {
    gta3script_for("sa", &format!("SCRIPT_START\nNOP\n{body}\nSCRIPT_END"));
}

#[track_caller]
fn gta3script_for(game: &str, source: &str) {
    check("a.sc", &Options::for_game(game), source);
}
