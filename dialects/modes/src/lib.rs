//! Sanny Builder's edit modes, for scmc.
