// scmc: paper-mario
VAR_INT count
VAR_FLOAT height
WHILE count < 10
    count ++
    IF height < 1.5
        height += 0.25
    ELSE
        WAIT 100
    ENDIF
ENDWHILE
