//! The `scmc` program, run as its users run it.

mod batches;
mod examples;
mod gta3sc;
mod inputs;
mod messages;
mod outputs;
mod projects;
mod run;
mod scratch;
