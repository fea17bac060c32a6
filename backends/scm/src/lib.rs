//! The scmc backend for GTA III, Vice City, San Andreas and the Stories games.
