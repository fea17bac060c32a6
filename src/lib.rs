//! A compiler for the mission scripts of five GTA games.
