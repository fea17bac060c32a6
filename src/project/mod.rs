//! What a run works on: its options, scmc.yaml, the files on the disk, and the game with its tables.

mod backslashes;
pub(crate) mod disk;
pub(crate) mod file;
pub(crate) mod models;
pub(crate) mod options;
pub(crate) mod owner;
pub(crate) mod setup;
pub(crate) mod stamps;
pub(crate) mod syntax;
pub(crate) mod target;
pub(crate) mod text_keys;
pub(crate) mod wildcards;
