// run scmc: gran-turismo --commands natives.yaml
VAR_INT lap
VAR_FLOAT splits[2]
IF GET_SPLIT 0 splits[1] lap
    SHOW_TIME splits[lap]
ENDIF
