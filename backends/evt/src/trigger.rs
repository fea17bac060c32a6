//! Bits of a trigger's event, as the Paper Mario decompilation has them.

/// It fires in every frame.
pub const FORCE_ACTIVATE: i32 = 0x10;
pub const GAME_FLAG_SET: i32 = 0x1_0000;
pub const AREA_FLAG_SET: i32 = 0x2_0000;
pub const POINT_BOMB: i32 = 0x10_0000;
/// All that wait for the player or a bomb to do something.
pub const COLLISIONS: i32 = 0x1C_FFC0;
