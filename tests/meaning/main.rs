//! A program means the same on every target, with and without -O, and after a port.

mod constants;
mod failures;
mod fitting;
mod functions;
mod order;
mod readable;
mod spare_cells;
mod texts;

use scmc::{Cleo, MemoryFiles, MessageFormat, Options, PortOptions, RunOptions, Syntax};

type Target = (&'static str, Option<Cleo>);

const GTA3: Target = ("gta3", Some(Cleo::None));
const GTA3_CLEO: Target = ("gta3", Some(Cleo::V2));
const VC: Target = ("vc", Some(Cleo::None));
const VC_CLEO: Target = ("vc", Some(Cleo::V2));
const SA: Target = ("sa", Some(Cleo::None));
const SA_CLEO4: Target = ("sa", Some(Cleo::V4));
const SA_CLEO5: Target = ("sa", Some(Cleo::V5));
const LCS: Target = ("lcs", None);
const VCS: Target = ("vcs", None);
const MARIO: Target = ("paper-mario", None);
const TURISMO: Target = ("gran-turismo", None);
const TURISMO_4: Target = ("gran-turismo-v5", None);

const ALL: &[Target] = &[
    GTA3, GTA3_CLEO, VC, VC_CLEO, SA, SA_CLEO4, SA_CLEO5, LCS, VCS, MARIO, TURISMO, TURISMO_4,
];
const GTA: &[Target] = ALL.split_at(9).0;
const WITH_INDEXING: &[Target] = ALL.split_at(4).1;

const NATIVES: &str = "version: 1\ncommands:\n  - 0001 SET_TIME_OF_DAY(int, int)\n";

/// A source gets those of these that it calls.
const FUNCTIONS: [(&str, &str); 4] = [
    ("bump(", "function bump(): int; $n++; return $n; end"),
    (
        "half(",
        "function half(v: int): optional int; if v < 2; then return; end; return v / 2; end",
    ),
    (
        "pair(",
        "function pair(v: int): optional int, int; if v == 0; then return; end; return v 9; end",
    ),
    (
        "digits(",
        "function digits(l: int, r: int): int; return l * 10 + r; end",
    ),
];

/// Semicolons stand for line ends, and `show x` puts a value in the trace. `--` ends the script,
/// and its functions follow.
fn source(text: &str) -> String {
    let (script, own) = text.split_once(" -- ").unwrap_or((text, ""));
    let called = FUNCTIONS.iter().filter(|(call, _)| text.contains(call));
    let functions: Vec<&str> = called.map(|(_, function)| *function).collect();
    let whole = format!(
        "int $n; {script}; terminate_this_script; {own}; {}",
        functions.join(";")
    );
    let line = |line: &str| match line.split_once("show ") {
        Some((before, value)) => format!("{before}set_time_of_day {value} 0\n"),
        None => format!("{line}\n"),
    };
    whole.split([';', '\n']).map(str::trim).map(line).collect()
}

fn is_gta(target: Target) -> bool {
    GTA.contains(&target)
}

fn project(text: impl Into<Vec<u8>>, syntax: Syntax, target: Target) -> (MemoryFiles, Options) {
    let mut options = Options::for_game(target.0);
    (options.syntax, options.cleo) = (Some(syntax), target.1);
    if !is_gta(target) {
        options.commands.push("natives.yaml".into());
    }
    if target == MARIO {
        options.symbols.push("symbols.txt".into());
    }
    let files = MemoryFiles::default()
        .with("main.src", text.into())
        .with("natives.yaml", NATIVES)
        .with("symbols.txt", "SetTimeOfDay = 0x80100000;");
    (files, options)
}

fn trace(files: &MemoryFiles, options: &Options) -> String {
    let mut shown = Vec::new();
    let run = scmc::run(
        "main.src",
        files,
        options,
        &RunOptions::default(),
        |event| {
            shown.extend(event.arguments.first().map(ToString::to_string));
        },
    );
    shown.extend(run.err().map(|it| it.render(MessageFormat::Short)));
    shown.join(" ")
}

#[track_caller]
fn runs(targets: &[Target], text: &str, expected: &str) {
    let text = source(text);
    for &target in targets {
        let (files, mut options) = project(&*text, Syntax::Sanny, target);
        for optimise in [false, true] {
            options.optimise = optimise;
            let found = trace(&files, &options);
            assert_eq!(found, expected, "{target:?}, -O {optimise}:\n{text}");
        }
    }
}

#[track_caller]
fn ports(from: Target, to: Target, syntax: Syntax, text: &str, expected: &str) {
    let (files, options) = project(source(text), Syntax::Sanny, from);
    let mut target = PortOptions::default();
    (target.to, target.to_cleo) = (Some(to.0.into()), to.1.filter(|_| from != to));
    target.to_syntax = Some(syntax);
    let port = scmc::port("main.src", &files, &options, &target).unwrap();
    let ported = port.files().next().unwrap().1;
    let (mut files, options) = project(ported, syntax, to);
    for (path, text) in port.files().skip(1) {
        files = files.with(path, text);
    }
    let (ported, report) = (String::from_utf8_lossy(ported), port.report());
    assert_eq!(
        trace(&files, &options),
        expected,
        "{from:?} to {to:?}:\n{ported}\n{report}"
    );
}

/// On the targets, and ported from CLEO 5 to itself and to LCS in each syntax.
#[track_caller]
fn shows(targets: &[Target], text: &str, expected: &str) {
    runs(targets, text, expected);
    for to in [SA_CLEO5, LCS] {
        for syntax in [Syntax::Sanny, Syntax::Gta3script] {
            ports(SA_CLEO5, to, syntax, text, expected);
        }
    }
}

/// The codes of the messages about a source for CLEO 5.
fn codes(text: &str) -> Vec<String> {
    let (files, options) = project(source(text), Syntax::Sanny, SA_CLEO5);
    let report = match scmc::compile("main.src", &files, &options) {
        Ok(compilation) => compilation.warnings().messages().collect::<Vec<_>>(),
        Err(report) => report.messages().collect(),
    };
    report.iter().map(|it| it.code.to_string()).collect()
}
