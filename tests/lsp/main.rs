//! The language server and the debug adapter, over their standard input and output.

mod assistance;
mod connection;
mod debuggee;
mod debugging;
mod editor;
mod navigation;
mod projects;
mod protocol;
