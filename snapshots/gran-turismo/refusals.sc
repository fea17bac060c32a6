// run scmc: gran-turismo
VAR_FLOAT speed
speed +=@ 1.0
SET_TIME_OF_DAY 9 0
