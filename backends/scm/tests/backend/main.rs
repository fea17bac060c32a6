//! The frontends only serve to write the IR briefly here.

mod behaviour;
mod bytes;
mod decoding;
mod functions;
mod halves;
mod limits;
mod listings;
mod machine;
mod support;
