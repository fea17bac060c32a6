version: 1
constants:
  TIMERA: {local: 32}
  TIMERB: {local: 33}
