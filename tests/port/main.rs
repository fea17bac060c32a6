//! Porting, through the library and through the program.

mod command_line;
mod executable;
mod lookup;
mod questions;
mod rules;
#[allow(dead_code)]
#[path = "../cli/scratch.rs"]
mod scratch;
mod self_check;
mod snapshots;
mod stand_ins;
mod units;
