// scmc: sa
VAR_INT n
IF n = 0
    WHILE n < 3
        n ++
ENDIF
    ENDWHILE
