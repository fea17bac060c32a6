version: 1
arrays:
  PLAYER_SKIN: {slot: 2036, len: 14}
