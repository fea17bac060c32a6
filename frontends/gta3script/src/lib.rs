//! The GTA3script frontend of scmc.
