use proptest::test_runner::{Config, RngSeed};
use scmc_dialects::Dialect;
use scmc_ir::{Diagnostic, Lowered, MemoryFiles};
use scmc_scm::binary::Binary;
use scmc_scm::{Image, Options};

pub const GAMES: [&str; 5] = ["gta3", "vc", "sa", "lcs", "vcs"];

pub fn seeded(cases: u32) -> Config {
    Config {
        cases,
        rng_seed: RngSeed::Fixed(7),
        failure_persistence: None,
        ..Config::default()
    }
}

/// `sa`, or with a CLEO version: `sa 4`, `sa none`.
pub fn dialect(target: &str) -> Dialect {
    let (game, cleo) = target.split_once(' ').unwrap_or((target, ""));
    let mut dialect = Dialect::builtin(game).unwrap();
    if !cleo.is_empty() {
        dialect.set_cleo(cleo.parse().ok()).unwrap();
    }
    dialect
}

pub struct Built {
    pub dialect: Dialect,
    pub lowered: Lowered,
    pub image: Option<Image>,
    /// The backend's own.
    pub diagnostics: Vec<Diagnostic>,
}

fn build(lowered: Lowered, dialect: Dialect) -> Built {
    assert_eq!(lowered.diagnostics.iter().find(|it| it.is_error()), None);
    let options = Options {
        source_map: true,
        ..Options::default()
    };
    let (image, diagnostics) = scmc_scm::build(&lowered.program, &dialect, &options);
    Built {
        dialect,
        lowered,
        image,
        diagnostics,
    }
}

pub fn sanny(target: &str, source: &str) -> Built {
    let (mut dialect, files) = (
        dialect(target),
        MemoryFiles::default().with("a.txt", source),
    );
    let lowered = scmc_sanny::lower("a.txt".as_ref(), &files, &mut dialect, &Default::default());
    build(lowered, dialect)
}

pub fn gta3script(target: &str, source: &str) -> Built {
    project(dialect(target), source, &[])
}

/// `missions` are the bodies of m0.sc, m1.sc and so on, which main code launches at its end.
pub fn project(dialect: Dialect, main: &str, missions: &[&str]) -> Built {
    let (mut main, mut files) = (main.to_owned(), MemoryFiles::default());
    for (number, body) in missions.iter().enumerate() {
        main += &format!("\nLOAD_AND_LAUNCH_MISSION m{number}.sc");
        files = files.with(
            format!("main/m{number}.sc"),
            format!("MISSION_START\n{body}\nMISSION_END\n"),
        );
    }
    project_of(dialect, files.with("main.sc", main))
}

pub fn project_of(dialect: Dialect, files: MemoryFiles) -> Built {
    let lowered = scmc_gta3script::lower("main.sc".as_ref(), &files, &dialect, &Default::default());
    build(lowered, dialect)
}

impl Built {
    pub fn image(&self) -> &Image {
        self.image
            .as_ref()
            .unwrap_or_else(|| panic!("{:#?}", self.diagnostics))
    }

    pub fn binary(&self) -> Binary<'_> {
        Binary::read(
            &self.image().main,
            self.image().script_img.as_deref(),
            &self.dialect,
        )
        .unwrap()
    }

    /// Main code without its header.
    pub fn code(&self) -> String {
        let main = self.binary().units[0];
        hex(&main.bytes[main.entry as usize..])
    }

    /// The lines of its listing from `.main` on, without opcodes and with no label numbered.
    pub fn steps(&self) -> String {
        let listing = scmc_scm::disassemble(&self.image().main, None, &self.dialect).unwrap();
        let lines = listing
            .lines()
            .skip_while(|&line| line != ".main")
            .filter_map(|line| {
                let words = line.split_once(": ")?.1.split(' ');
                Some(
                    words
                        .map(|it| if it.starts_with('@') { "@" } else { it })
                        .collect::<Vec<_>>()
                        .join(" "),
                )
            });
        lines.collect::<Vec<_>>().join("; ")
    }

    /// The only diagnostic, as `code message`, and the source text at its span.
    #[track_caller]
    pub fn problem(&self) -> (String, String) {
        let [only] = &self.diagnostics[..] else {
            panic!("{:#?}", self.diagnostics)
        };
        assert_eq!(self.image.is_none(), only.is_error());
        let text = &self.lowered.sources[only.span.file].text()[only.span.range()];
        (
            format!("{} {}", only.code.id, only.message),
            String::from_utf8_lossy(text).into_owned(),
        )
    }
}

pub fn hex(bytes: &[u8]) -> String {
    bytes
        .iter()
        .map(|byte| format!("{byte:02X}"))
        .collect::<Vec<_>>()
        .join(" ")
}

pub fn unhex(text: &str) -> Vec<u8> {
    text.split_whitespace()
        .map(|byte| u8::from_str_radix(byte, 16).unwrap())
        .collect()
}

/// `count` pieces of text, each made from its number.
pub fn each(count: usize, piece: impl Fn(usize) -> String) -> String {
    (0..count).map(piece).collect()
}
