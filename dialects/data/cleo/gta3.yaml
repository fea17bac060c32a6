# CLEO and its plugins on III.
version: 1
extensions:
  CLEO:
    - 0485 IS_PC_VERSION() condition
    - 0485 TRUE() condition library=IS_PC_VERSION
    - 04A8 IS_PLAYER_IN_ANY_BOAT(PLAYER self) condition
    - 04AA IS_PLAYER_IN_ANY_HELI(PLAYER self) condition
    - 04C2 GET_OFFSET_FROM_OBJECT_IN_WORLD_COORDS(OBJECT self, float xOffset, float yOffset, float zOffset, out float x, out float y, out float z)
    - 04C3 GET_OFFSET_FROM_CAR_IN_WORLD_COORDS(CAR self, float xOffset, float yOffset, float zOffset, out float x, out float y, out float z)
    - 04C4 GET_OFFSET_FROM_CHAR_IN_WORLD_COORDS(CHAR self, float xOffset, float yOffset, float zOffset, out float x, out float y, out float z)
    - 04C9 IS_PLAYER_IN_FLYING_VEHICLE(PLAYER self) condition
    - 04DD GET_CHAR_ARMOUR(CHAR self, out int armour)
    - 059A IS_AUSTRALIAN_GAME() condition
