//! Readers for the files of other tools and of the games.

pub mod gta3sc_xml;
pub mod ide;
pub mod library_json;
pub mod rockstar_constants;
