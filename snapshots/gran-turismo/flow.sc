// run scmc: gran-turismo
VAR_INT lap best
WHILE lap < 3
    WAIT 0
    IF lap > 0
    AND NOT best = lap
        best += lap
    ELSE
        WAIT 500
    ENDIF
    SWITCH lap
        CASE 2
            PRINT "Final lap"
            BREAK
    ENDSWITCH
    lap += 1
ENDWHILE
