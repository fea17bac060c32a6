// scmc: paper-mario
VAR_INT time
VAR_FLOAT far
SET_TIME_OF_DAY 9 0
far = 10000.0
time = TIMERA
