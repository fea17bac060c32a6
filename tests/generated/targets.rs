//! The targets, and the limits that excuse each from a program.

use std::fmt;

use scmc::{Cleo, MemoryFiles, Options};
use scmc_generator::{Config, Frames};

const NATIVES: &str =
    "version: 1\ncommands: ['0001 SET_TIME_OF_DAY(int, int)', '0002 SET_TIME_SCALE(float)']";
const SYMBOLS: &str = "SetTimeOfDay = 0x80100000;\nSetTimeScale = 0x80100010;";

#[derive(Clone, Copy, PartialEq)]
pub struct Target {
    pub game: &'static str,
    pub cleo: Option<Cleo>,
}

const fn target(game: &'static str, cleo: Option<Cleo>) -> Target {
    Target { game, cleo }
}

pub const GTA: [Target; 9] = [
    target("gta3", Some(Cleo::None)),
    target("gta3", Some(Cleo::V2)),
    target("vc", Some(Cleo::None)),
    target("vc", Some(Cleo::V2)),
    target("sa", Some(Cleo::None)),
    target("sa", Some(Cleo::V4)),
    target("sa", Some(Cleo::V5)),
    target("lcs", None),
    target("vcs", None),
];

/// They have no `port`, `decompile` or `-O`.
pub const OTHERS: [Target; 5] = [
    target("paper-mario", None),
    target("gran-turismo", None),
    target("gran-turismo-v5", None),
    target("gran-turismo-v7", None),
    target("gran-turismo-v10", None),
];

/// The only errors that a program may get: a GTA script has 16 to 96 local cells.
pub const OUT_OF_LOCALS: [&str; 5] = ["S0329", "S0404", "S0414", "S0433", "S0714"];

impl Target {
    pub fn is_gta(self) -> bool {
        GTA.iter().any(|it| it.game == self.game)
    }

    /// Takes out what the target's machine does not have.
    pub fn narrow(self, config: &mut Config) {
        let (features, numbers) = (&mut config.features, &mut config.numbers);
        let has_cleo = self.cleo.is_some_and(|it| it != Cleo::None);
        features.text_variables &= matches!(self.game, "sa" | "vcs");
        features.text_arguments &= has_cleo || self.game == "vcs";
        // One cell holds a text of any length there.
        features.long_text &= self.game != "vcs";
        features.timed &= self.is_gta();
        features.missions &= self.is_gta();
        let has_scripts = !self.game.starts_with("gran-turismo");
        features.scripts &= has_scripts;
        features.started_functions &= has_scripts;
        if self.game == "paper-mario" {
            // No step of an operator takes these to the integers that stand for floats.
            numbers.ints = -(1 << 27)..=(1 << 27) - 1;
            (numbers.float_limit, numbers.float_step) = (9765.0, Some(1.0 / 1024.0));
        }
    }

    /// Whether the game's own commands can be given the address of a text.
    pub fn reads_text_by_address(self) -> bool {
        !matches!(self.game, "gta3" | "vc")
    }

    pub fn frames(self) -> Frames {
        match (self.game, self.cleo) {
            // CLEO 4 clears nothing for a main script, and CLEO 5 nothing for a mission.
            ("lcs" | "vcs", _) | (_, Some(Cleo::V4 | Cleo::V5)) => Frames::Used,
            _ => Frames::Cleared,
        }
    }

    pub fn options(self) -> Options {
        let mut options = Options::for_game(self.game);
        options.cleo = self.cleo;
        if !self.is_gta() {
            options.commands.push("natives.yaml".into());
        }
        if self.game == "paper-mario" {
            options.symbols.push("symbols.txt".into());
        }
        options
    }
}

/// The files that the options name.
pub fn tables() -> MemoryFiles {
    MemoryFiles::default()
        .with("natives.yaml", NATIVES)
        .with("symbols.txt", SYMBOLS)
}

impl fmt::Display for Target {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(self.game)?;
        (self.cleo.iter()).try_for_each(|cleo| write!(formatter, " with CLEO {cleo:?}"))
    }
}
