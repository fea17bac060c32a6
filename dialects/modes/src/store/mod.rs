//! How tables are stored. `build.rs` shares `facts`, `layout` and `pack`.

pub mod builtin;
pub mod facts;
pub mod layout;
pub mod pack;
pub mod table;
