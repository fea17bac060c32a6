version: 1
globals:
  - {from: 677, names: [PLAYER_CHAR]}
  - {from: 684, names: [ONMISSION]}
