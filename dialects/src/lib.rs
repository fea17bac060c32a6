//! What each game is: its commands, constants, models, features and limits.
//!
//! This crate knows no syntax and no IR, and does no I/O.

pub mod address_book;
mod attribute;
mod builtin;
mod cleo;
mod command;
mod constant;
mod dialect;
mod error;
mod features;
mod habits;
mod load;
mod model_kind;
mod pick;
mod plugins;
mod predefined;
mod readers;
mod reading;
mod role;
mod schema;
mod tables;
mod text;
pub mod yaml;

pub use attribute::Attribute;
pub use cleo::CleoKind;
pub use command::*;
pub use constant::*;
pub use dialect::Dialect;
pub use error::DialectError;
pub use features::*;
pub use model_kind::ModelKind;
pub use readers::ide::{IdeKind, ide_paths};
pub use reading::{Misreading, OperandForm};
pub use role::*;
pub use text::{decode_text, name_readings, normalized_text};
