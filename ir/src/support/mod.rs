//! Sources, files and diagnostics: what every stage needs beside the program.

pub mod blanks;
pub mod codes;
pub(crate) mod diagnostic;
pub(crate) mod files;
pub(crate) mod fix;
pub mod game_names;
pub mod hints;
pub(crate) mod marked;
pub(crate) mod pin_keys;
pub(crate) mod source;
pub(crate) mod words;
