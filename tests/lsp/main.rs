//! The language server and the debug adapter, over their standard input and output.

mod assistance;
mod connection;
mod debuggee;
mod debugging;
mod drafts;
mod editor;
mod fixes;
mod navigation;
mod projects;
mod protocol;
mod reading;
mod text_keys;
mod typist;
mod writing;
