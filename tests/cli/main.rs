//! The `scmc` program, run as its users run it.

mod addresses;
mod batches;
mod benchmarks;
mod engines;
mod examples;
mod fmt;
mod fmt_layout;
mod gta3sc;
mod inputs;
mod manual;
mod messages;
mod mods;
mod outputs;
mod projects;
mod run;
mod sanny_setup;
mod scratch;
mod summaries;
mod testing;
mod warnings;
mod windows;
