version: 1
extends: paper-mario
commands:
  - 0001 GET_PLAYER_POS(out float x, out float y, out float z)
  - 0002 SET_PLAYER_POS(float x, float y, float z)
