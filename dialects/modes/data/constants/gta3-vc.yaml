version: 1
constants:
  TIMERA: {local: 16}
  TIMERB: {local: 17}
