//! The families of CLEO, which share a name and little else.

use serde::Deserialize;

/// Which program runs a game's custom scripts.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Deserialize)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum CleoKind {
    /// CLEO 2, 4 and 5.
    #[default]
    Pc,
    /// CLEO for Android, the PSP and the PS2. It runs the jumps, GOSUB and RETURN of a custom script
    /// itself, and leaves the rest to the game, which does not know where the script lies.
    Portable,
}

impl CleoKind {
    /// Of the scripts that it starts by itself, without the dot.
    pub fn script_extension(self) -> &'static str {
        match self {
            Self::Pc => "cs",
            Self::Portable => "csa",
        }
    }

    /// Whether a file with this extension is for the other family only.
    pub fn never_loads(self, extension: &str) -> bool {
        let others: &[&str] = match self {
            Self::Pc => &["csa", "csi"],
            Self::Portable => &["cs", "cs3", "cs4", "cs5", "cm", "s"],
        };
        others.iter().any(|it| it.eq_ignore_ascii_case(extension))
    }
}
