version: 1
constants:
  TIMERA: {local: 40}
  TIMERB: {local: 41}
