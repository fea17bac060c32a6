version: 1
globals:
  - {from: 11, names: [player_actor]}
  - {from: 132, names: [player_char]}
