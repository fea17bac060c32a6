//! The typed intermediate representation of scmc.
