//! What players have to install beside CLEO.

use crate::{Attribute, CommandId, ConstantId, Dialect, Support};

/// The extensions that come in CLEO's own download.
const PARTS_OF_CLEO: [&str; 10] = [
    "CLEO", "audio", "bitwise", "debug", "file", "ini", "input", "math", "memory", "text",
];

const RESTORATION_PROJECT: &str = "Opcodes Restoration Project";

impl Dialect {
    /// The plugin that runs the command, unless the game or CLEO itself does.
    pub fn plugin_of(&self, id: CommandId) -> Option<&str> {
        if self.is_restored(id) {
            return Some(RESTORATION_PROJECT);
        }
        let extension = self.command(id).extension;
        extension.filter(|it| !PARTS_OF_CLEO.contains(it))
    }

    /// The command is not available, but the Opcodes Restoration Project can run it here.
    pub fn is_restored(&self, id: CommandId) -> bool {
        self.command(id).support == Support::Missing
            && self.cleo().is_some()
            && self.has_attribute(id, Attribute::Restored)
    }

    /// A plugin's constant never stands in the way of a name that a script declares.
    pub fn is_plugin_constant(&self, id: ConstantId) -> bool {
        self.tables.is_plugin_constant(id)
    }
}
