//! The machines, driven by listings, so that no lowering stands between a test and the bytes.

mod any_bytes;
mod bench;
mod calls;
mod data;
mod foreign;
mod pointers;
mod reading;
mod scenarios;
mod scheduling;
mod stand_ins;
