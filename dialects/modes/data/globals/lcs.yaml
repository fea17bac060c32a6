version: 1
globals:
  - {from: 533, names: [PLAYER_SKIN]}
  - {from: 536, names: [PLAYER_CHAR]}
  - {from: 540, names: [PLAYER_ACTOR]}
  - {from: 560, names: [ONMISSION]}
