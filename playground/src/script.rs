//! The text in the editor, with the choices above it.

use scmc::{MemoryFiles, Options};
use serde::{Deserialize, Serialize};

#[derive(Deserialize, Serialize)]
pub(crate) struct Script {
    pub text: String,
    pub syntax: Syntax,
    pub game: String,
    pub kind: Kind,
    pub optimise: bool,
}

#[derive(Clone, Copy, PartialEq, Deserialize, Serialize)]
#[serde(rename_all = "lowercase")]
pub(crate) enum Syntax {
    Gta3script,
    Sanny,
}

#[derive(Clone, Copy, Deserialize, Serialize)]
#[serde(rename_all = "lowercase")]
pub(crate) enum Kind {
    /// The source says.
    Auto,
    Main,
    Cleo,
    Mission,
}

impl Syntax {
    pub fn in_library(self) -> scmc::Syntax {
        match self {
            Self::Gta3script => scmc::Syntax::Gta3script,
            Self::Sanny => scmc::Syntax::Sanny,
        }
    }

    /// What messages call the text in the editor.
    pub fn file_name(self) -> &'static str {
        match self {
            Self::Gta3script => "script.sc",
            Self::Sanny => "script.txt",
        }
    }
}

impl Script {
    pub fn new(text: String, syntax: Syntax, game: String) -> Self {
        Self {
            text,
            syntax,
            game,
            kind: Kind::Auto,
            optimise: false,
        }
    }

    pub fn entry(&self) -> &'static str {
        self.syntax.file_name()
    }

    pub fn files(&self) -> MemoryFiles {
        MemoryFiles::default().with(self.entry(), self.text.as_str())
    }

    pub fn options(&self) -> Options {
        let mut options = Options::for_game(&self.game);
        options.syntax = Some(self.syntax.in_library());
        options.optimise = self.optimise;
        options.kind = match self.kind {
            Kind::Auto => None,
            Kind::Main => Some(scmc::Kind::Main),
            Kind::Cleo => Some(scmc::Kind::Cleo),
            Kind::Mission => Some(scmc::Kind::Mission),
        };
        options
    }
}
