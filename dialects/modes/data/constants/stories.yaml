version: 1
constants:
  TIMERA: {local: -2}
  TIMERB: {local: -1}
