//! The descriptions in a Sanny Builder Library file, of which the compiler itself keeps nothing.

use std::collections::HashMap;
use std::path::PathBuf;

use scmc_dialects::{CommandId, Naming, decode_text};
use serde::Deserialize;

use super::Analysis;
use crate::command_summary;

/// By the command's name, in upper case.
pub(in crate::lsp) struct Descriptions(HashMap<String, String>);

#[derive(Deserialize)]
struct Library {
    extensions: Vec<Extension>,
}

#[derive(Deserialize)]
struct Extension {
    #[serde(default)]
    commands: Vec<Described>,
}

#[derive(Deserialize)]
struct Described {
    name: String,
    short_desc: Option<String>,
}

impl Descriptions {
    fn read(tables: &[(PathBuf, Vec<u8>)]) -> Self {
        let commands = (tables.iter())
            .filter_map(|(_, bytes)| serde_json::from_str::<Library>(&decode_text(bytes)).ok())
            .flat_map(|library| library.extensions)
            .flat_map(|extension| extension.commands);
        let described = |it: Described| Some((it.name.to_ascii_uppercase(), it.short_desc?));
        Self(commands.filter_map(described).collect())
    }
}

impl Analysis {
    /// From the user's Library file, or else scmc's own summary.
    pub fn description(&self, command: CommandId) -> Option<&str> {
        let read = || Descriptions::read(&self.tables.target.tables);
        let name = self.dialect.command_name(command, Naming::SannyLibrary);
        let found = self.tables.descriptions.get_or_init(read).0.get(name);
        let found = found.map(String::as_str).filter(|it| !it.is_empty());
        found.or_else(|| command_summary(&self.dialect, &self.dialect.command(command)))
    }
}
