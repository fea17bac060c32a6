//! What a caller can choose. The comments on the fields are also the command line's help.

use std::path::PathBuf;

use clap::{Args, ValueEnum};
use scmc_ir::ProgramKind;

use crate::Report;
use crate::report::{Level, Levels};

// clap would take a plain doc comment for the description of each subcommand.
#[doc = concat!("How to compile. Only the game is needed, and a mode or a file of IR implies it.")]
#[derive(Args, Clone, Debug, Default)]
#[non_exhaustive]
pub struct Options {
    /// gta3, vc, sa, lcs or vcs, a platform variant such as vcs-ps2, paper-mario, or gran-turismo (also -v5, -v7 and -v10)
    #[arg(long)]
    pub game: Option<String>,

    /// A Sanny Builder edit mode, such as sa_sbl or vcs_ps2, or the path of a mode.xml; implies the game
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

    /// More commands and constants: scmc YAML, gta3sc XML, Sanny Builder Library JSON, or Sanny
    /// Builder's INI, keywords, classes, enums or constants; later files win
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

    /// An .fxt or .gxt file, whose text keys the script's are checked against
    #[arg(long, value_name = "FILE")]
    pub texts: Vec<PathBuf>,

    /// Paper Mario: where the script will be in memory; 0x80240000 when absent
    #[arg(long, value_name = "ADDRESS", value_parser = parse_address)]
    pub load_address: Option<u32>,

    /// Paper Mario: the addresses of natives, in lines of `Name = 0x80100000;`
    #[arg(long, value_name = "FILE")]
    pub symbols: Vec<PathBuf>,

    /// Another folder to look in for a Sanny Builder source's {$INCLUDE}, or for C's #include
    #[arg(short = 'I', long, value_name = "DIR")]
    pub include: Vec<PathBuf>,

    /// Define a name for #ifdef and {$IFDEF}
    #[arg(short = 'D', long = "define", value_name = "NAME")]
    pub defines: Vec<String>,

    /// The letter case of strings in a Sanny Builder source; as written when absent
    #[arg(long, value_name = "CASE", ignore_case = true)]
    pub string_case: Option<StringCase>,

    /// Convert strings from UTF-8 to this code page; they keep their bytes when absent
    #[arg(long, value_name = "PAGE", ignore_case = true)]
    pub code_page: Option<CodePage>,

    /// Make the code smaller, with the same behaviour
    #[arg(short = 'O', long, alias = "optimize")]
    pub optimise: bool,

    /// Reject what Rockstar's compiler or Sanny Builder would
    #[arg(long)]
    pub pedantic: bool,

    /// Fail if there are warnings
    #[arg(long)]
    pub deny_warnings: bool,

    /// Do not report the warnings of this code
    #[arg(long, value_name = "CODE", value_delimiter = ',')]
    pub allow: Vec<String>,

    /// Report the warnings of this code, though they are off or denied
    #[arg(long, value_name = "CODE", value_delimiter = ',')]
    pub warn: Vec<String>,

    /// Make the warnings of this code errors
    #[arg(long, value_name = "CODE", value_delimiter = ',')]
    pub deny: Vec<String>,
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

    /// The names in `A`, `A=1` and `A, B`. Nothing reads a value.
    pub(crate) fn defined_names(&self) -> Vec<String> {
        let entries = self.defines.iter().flat_map(|it| it.split(','));
        let names = entries.flat_map(|it| it.split('=').take(1).flat_map(str::split_whitespace));
        names.map(str::to_owned).collect()
    }

    /// Of two lists that name one code, the stricter wins.
    pub(crate) fn levels(&self) -> Result<Levels, Report> {
        let mut levels = Levels::new(self.deny_warnings);
        for (codes, level) in [
            (&self.allow, Level::Allow),
            (&self.warn, Level::Warn),
            (&self.deny, Level::Deny),
        ] {
            codes.iter().try_for_each(|code| levels.set(code, level))?;
        }
        Ok(levels)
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

/// The letters that a game's font has: those of the unmodified games, or a Windows code page.
#[derive(Clone, Copy, Debug, PartialEq, Eq, ValueEnum)]
#[non_exhaustive]
pub enum CodePage {
    Game,
    #[value(name = "874")]
    Thai,
    #[value(name = "932")]
    Japanese,
    #[value(name = "936")]
    SimplifiedChinese,
    #[value(name = "949")]
    Korean,
    #[value(name = "950")]
    TraditionalChinese,
    #[value(name = "1250")]
    CentralEuropean,
    #[value(name = "1251")]
    Cyrillic,
    #[value(name = "1252")]
    Western,
    #[value(name = "1253")]
    Greek,
    #[value(name = "1254")]
    Turkish,
    #[value(name = "1255")]
    Hebrew,
    #[value(name = "1256")]
    Arabic,
    #[value(name = "1257")]
    Baltic,
    #[value(name = "1258")]
    Vietnamese,
}

impl CodePage {
    /// The letters of the games' own fonts, from byte 0x80.
    pub(crate) const GAME_LETTERS: &str = "ÀÁÂÄÆÇÈÉÊËÌÍÎÏÒÓÔÖÙÚÛÜßàáâäæçèéêëìíîïòóôöùúûüÑñ¿";
}

// What every subcommand that reads a script takes.
#[derive(Args, Clone, Default)]
pub(crate) struct Flags {
    #[command(flatten)]
    pub options: Options,

    /// How errors and warnings are printed
    #[arg(long, value_name = "FORMAT", ignore_case = true)]
    pub message_format: Option<crate::MessageFormat>,
}
