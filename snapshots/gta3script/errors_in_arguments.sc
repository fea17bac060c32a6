// scmc: gta3
VAR_INT counter list[2]
VAR_FLOAT speed
WIAT 0
TASK_HANDS_UP counter 2000
WAIT countr
SET_TIME_SCALE 1
SET_TIME_SCALE 0,5
speed = counter
list[2] = 0
PRINT_HELP much_too_long
GOTO nowhere
speed = 3000.0
BREAK
