# GTA III on the PS2, in its early builds.
version: 1
extends: gta3
title: GTA III (PS2)
cleo: []
drop_extensions: true
limits:
  gosub_depth: 4
attributes:
  restored: [not *]
missing: [0453-0482]
commands:
  - 0116 IS_PLAYER_STILL_ALIVE(PLAYER self) condition
  - 014A CREATE_GANG_CAR(int<MODEL> modelId, float x, float y, float z, out CAR handle)
  - 02BD SET_FBI_REQUIRED(int state)
  - 02BE SET_ARMY_REQUIRED(int state)
