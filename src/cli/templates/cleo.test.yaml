# `scmc test` runs the script without the game, and checks what it does.
version: 1
frames: 100
answers:
  - {command: GET_TIME_OF_DAY, results: [18, 30]} # The game says that it is 18:30.
expect:
  includes: [SET_TIME_OF_DAY 12 30]
