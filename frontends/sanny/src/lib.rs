//! The Sanny Builder frontend of scmc.
