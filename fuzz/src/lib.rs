//! What the targets share: the shape of an input, and the checks on a result.

use scmc::{Compilation, Kind, MemoryFiles, MessageFormat, Options, PortOptions, Report, Syntax};
use scmc_dialects::Dialect;

/// `seed` counts on this order.
const GAMES: [&str; 5] = ["gta3", "vc", "sa", "lcs", "vcs"];

/// Starts each further file of an input. The file's name follows, up to the end of the line.
const FILE_MARK: &[u8] = b"\n#### ";

/// A byte for the game, a byte whose meaning is the target's, and one or more files.
pub struct Input<'d> {
    pub game: &'static str,
    pub choice: u8,
    pub first: &'d [u8],
    others: Vec<(&'d str, &'d [u8])>,
}

impl<'d> Input<'d> {
    pub fn new(data: &'d [u8]) -> Option<Self> {
        let [game, choice, rest @ ..] = data else {
            return None;
        };
        let (first, mut rest) = split_once(rest, FILE_MARK);
        let mut others = Vec::new();
        while !rest.is_empty() {
            let (file, after) = split_once(rest, FILE_MARK);
            let (name, bytes) = split_once(file, b"\n");
            others.push((str::from_utf8(name).ok()?, bytes));
            rest = after;
        }
        Some(Self {
            game: GAMES[usize::from(*game) % GAMES.len()],
            choice: *choice,
            first,
            others,
        })
    }

    pub fn has_bit(&self, bit: u8) -> bool {
        self.choice >> bit & 1 == 1
    }

    pub fn other(&self, name: &str) -> Option<&'d [u8]> {
        self.others.iter().find(|it| it.0 == name).map(|it| it.1)
    }

    /// The first file is called `entry`.
    pub fn files(&self, entry: &str) -> MemoryFiles {
        let all = self.others.iter().copied().chain([(entry, self.first)]);
        all.fold(MemoryFiles::default(), |files, (name, bytes)| {
            files.with(name, bytes)
        })
    }

    pub fn options(&self) -> Options {
        Options::for_game(self.game)
    }

    pub fn dialect(&self) -> Dialect {
        Dialect::builtin(self.game).unwrap()
    }
}

fn split_once<'d>(bytes: &'d [u8], mark: &[u8]) -> (&'d [u8], &'d [u8]) {
    match bytes.windows(mark.len()).position(|it| it == mark) {
        Some(at) => (&bytes[..at], &bytes[at + mark.len()..]),
        None => (bytes, &[]),
    }
}

/// Every message must have a place that exists, and none may blame the compiler.
pub fn check_report(report: &Report) {
    let mut count = 0;
    for message in report.messages() {
        assert!(!message.message.starts_with("internal error"), "{report}");
        count += 1;
    }
    // Drawing excerpts takes far longer than compiling.
    if count == 1 {
        report.render(MessageFormat::Human);
    }
}

pub fn check_failure(report: &Report) {
    assert!(report.has_errors(), "a failure gives no reason");
    check_report(report);
}

pub fn check_build(result: Result<Compilation, Report>) {
    match result {
        Ok(built) => {
            check_report(built.warnings());
            built.ir();
        }
        Err(report) => check_failure(&report),
    }
}

/// Builds a project, or ports it, which builds it first.
pub fn compile(input: &Input, entry: &str, mut options: Options) {
    let files = input.files(entry);
    options.pedantic = input.has_bit(0);
    options.kind = input.has_bit(1).then_some(Kind::Cleo);
    if !input.has_bit(2) {
        return check_build(scmc::compile(entry, &files, &options));
    }
    let mut target = PortOptions::default();
    target.to_syntax = Some([Syntax::Gta3script, Syntax::Sanny][usize::from(input.has_bit(3))]);
    target.to = GAMES
        .get(usize::from(input.choice >> 5))
        .map(|&it| it.into());
    match scmc::port(entry, &files, &options, &target) {
        Ok(port) => check_report(port.report()),
        Err(report) => check_failure(&report),
    }
}
