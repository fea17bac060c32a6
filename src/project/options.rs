//! What a caller can choose. The comments on the fields are also the command line's help.

use std::path::PathBuf;

use clap::{Args, ValueEnum};
use scmc_ir::ProgramKind;

/// How to compile. Only the game is needed, and a mode or a file of IR implies it.
#[derive(Args, Clone, Debug, Default)]
#[command(about = None, long_about = None)]
#[non_exhaustive]
pub struct Options {
    /// gta3, vc, sa, lcs or vcs, a platform variant such as vcs-ps2, paper-mario or gran-turismo
    #[arg(long)]
    pub game: Option<String>,

    /// A Sanny Builder edit mode, such as sa_sbl or vcs_ps2; implies the game
    #[arg(long, value_name = "ID")]
    pub mode: Option<String>,

    /// The source's language; inferred from the file when absent
    #[arg(long, ignore_case = true)]
    pub syntax: Option<Syntax>,

    /// What to build; inferred from the source when absent
    #[arg(long, ignore_case = true)]
    pub kind: Option<Kind>,

    /// The CLEO that the script may rely on; the game's newest when absent
    #[arg(long, ignore_case = true)]
    pub cleo: Option<Cleo>,

    /// More commands and constants: scmc YAML, gta3sc XML, Sanny Builder Library JSON or a Sanny
    /// Builder INI; later files win
    #[arg(long, value_name = "FILE")]
    pub commands: Vec<PathBuf>,

    /// The game's data folder, for models other than the built-in ones
    #[arg(long, value_name = "DIR")]
    pub data_dir: Option<PathBuf>,

    /// A file of model definitions, whose names then stand for their numbers
    #[arg(long, value_name = "FILE")]
    pub ide: Vec<PathBuf>,

    /// Slots of named globals, as in CustomVariables.ini
    #[arg(long, value_name = "FILE")]
    pub globals: Vec<PathBuf>,

    /// Paper Mario: where the script will be in memory; 0x80240000 when absent
    #[arg(long, value_name = "ADDRESS", value_parser = parse_address)]
    pub load_address: Option<u32>,

    /// Paper Mario: the addresses of natives, in lines of `Name = 0x80100000;`
    #[arg(long, value_name = "FILE")]
    pub symbols: Vec<PathBuf>,

    /// Define a name for GTA3script's #ifdef
    #[arg(short = 'D', long = "define", value_name = "NAME")]
    pub defines: Vec<String>,

    /// The letter case of strings in a Sanny Builder source; as written when absent
    #[arg(long, value_name = "CASE", ignore_case = true)]
    pub string_case: Option<StringCase>,

    /// Make the code smaller, with the same behaviour
    #[arg(short = 'O', long, alias = "optimize")]
    pub optimise: bool,

    /// Reject what Rockstar's compiler or Sanny Builder would
    #[arg(long)]
    pub pedantic: bool,

    /// Fail if there are warnings
    #[arg(long)]
    pub deny_warnings: bool,
}

pub(crate) fn parse_address(text: &str) -> Result<u32, String> {
    let address: scmc_evt::LoadAddress = text.parse()?;
    Ok(address.of_word(0) as u32)
}

impl Options {
    pub fn for_game(game: impl Into<String>) -> Self {
        Self {
            game: Some(game.into()),
            ..Self::default()
        }
    }
}

/// The language of a source.
#[derive(Clone, Copy, Debug, PartialEq, Eq, ValueEnum)]
#[non_exhaustive]
pub enum Syntax {
    Gta3script,
    Sanny,
    Ir,
}

/// A main.scm, a CLEO script or a CLEO mission.
#[derive(Clone, Copy, Debug, PartialEq, Eq, ValueEnum)]
#[non_exhaustive]
pub enum Kind {
    Main,
    Cleo,
    Mission,
}

impl Kind {
    pub(crate) fn in_ir(self) -> ProgramKind {
        match self {
            Self::Main => ProgramKind::Main,
            Self::Cleo => ProgramKind::Cleo,
            Self::Mission => ProgramKind::CleoMission,
        }
    }
}

/// A version of CLEO: 4 or 5 for San Andreas on the PC, and 2 for the rest.
#[derive(Clone, Copy, Debug, PartialEq, Eq, ValueEnum)]
#[non_exhaustive]
pub enum Cleo {
    None,
    #[value(name = "2")]
    V2,
    #[value(name = "4")]
    V4,
    #[value(name = "5")]
    V5,
}

impl Cleo {
    pub(crate) fn version(self) -> Option<u8> {
        match self {
            Self::None => None,
            Self::V2 => Some(2),
            Self::V4 => Some(4),
            Self::V5 => Some(5),
        }
    }
}

/// Sanny Builder's "case converting" setting.
#[derive(Clone, Copy, Debug, PartialEq, Eq, ValueEnum)]
#[non_exhaustive]
pub enum StringCase {
    AsWritten,
    Upper,
    Lower,
}

/// What every subcommand that reads a script takes.
#[derive(Args, Clone, Default)]
#[command(about = None, long_about = None)]
pub(crate) struct Flags {
    #[command(flatten)]
    pub options: Options,

    /// How errors and warnings are printed
    #[arg(long, value_name = "FORMAT", ignore_case = true)]
    pub message_format: Option<crate::MessageFormat>,
}
