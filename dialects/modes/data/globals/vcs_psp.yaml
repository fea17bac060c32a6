version: 1
globals:
  - {from: 782, names: [PLAYER_CHAR]}
  - {from: 789, names: [ONMISSION]}
