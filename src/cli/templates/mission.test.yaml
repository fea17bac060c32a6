# `scmc test` runs the script without the game, and checks what it does.
version: 1
frames: 200
expect:
  includes: [SET_TIME_OF_DAY 20 0, MISSION_HAS_FINISHED]
