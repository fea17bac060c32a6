//! What CLEO adds to the machine: functions, pointers, text and calls of machine code.

mod files;
mod foreign;
mod functions;
mod ini;
mod pointers;
mod printf;
mod scanf;
mod text;
mod x86;

use rustc_hash::{FxHashMap, FxHashSet};

use super::machine::Machine;
pub(super) use ini::IniCommand;

/// What all scripts share.
#[derive(Default)]
pub(super) struct Cleo {
    pub lasting_texts: FxHashMap<Vec<u8>, u32>,
    /// What ALLOCATE_MEMORY gave, which is all that a script may free.
    blocks: FxHashSet<u32>,
    shared_variables: FxHashMap<u32, u32>,
    /// The address of each text, by its key in upper case.
    labels: FxHashMap<Vec<u8>, u32>,
    /// By their index in the scenario, once the script has used them.
    ini_files: FxHashMap<usize, ini::IniFile>,
    /// The x87 stack, where a foreign function leaves a float.
    floats: Vec<f32>,
    /// Nothing is known of the last foreign function, so it may have left one.
    may_have_float: bool,
    is_stepping: bool,
}

impl Machine<'_> {
    pub fn is_cleo_5(&self) -> bool {
        self.dialect.cleo() >= Some(5)
    }

    /// CLEO 5's own rules hold, and not those that it keeps for older scripts.
    pub fn is_strict(&self) -> bool {
        self.is_cleo_5() && !self.script().is_legacy
    }
}
