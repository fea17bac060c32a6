//! The language server, over its standard input and output.

mod assistance;
mod connection;
mod editor;
mod navigation;
mod projects;
mod protocol;
