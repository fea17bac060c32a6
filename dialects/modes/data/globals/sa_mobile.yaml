version: 1
globals:
  - {from: 2, names: [PLAYER_CHAR, PLAYER_ACTOR]}
  - {from: 11, names: [PLAYER_GROUP]}
  - {from: 154, names: [SECOND_PLAYER]}
  - {from: 408, names: [ONMISSION]}
