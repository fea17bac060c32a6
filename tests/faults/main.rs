//! Files as people really have them, limits, and output that cannot be written.

mod input;
mod limits;
mod names;
#[allow(dead_code, reason = "other test programs use the rest")]
#[path = "../cli/scratch.rs"]
mod scratch;
mod writing;
