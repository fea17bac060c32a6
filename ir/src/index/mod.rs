//! What the frontends tell the language server and the formatter about a source.

pub mod outline;
