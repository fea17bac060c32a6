//! What the frontends tell the language server and the formatter about a source.
//!
//! An [`outline`] is the shape of one file. An [`Index`] says what each name of a project stands
//! for. A frontend writes it with a [`Recorder`] while it lowers, and only when it is asked to.

mod calls;
mod names;
pub mod outline;
mod recorder;

pub use calls::{Argument, CallForm, CallSite, Called};
pub use names::{Declaration, Declared, Index, Reference, Target};
pub use recorder::Recorder;
