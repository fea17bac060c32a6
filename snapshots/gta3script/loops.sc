// scmc: gta3 sa vcs
VAR_INT round
REPEAT 3 round
    IF round = 1
        CONTINUE
    ENDIF
    WAIT round
ENDREPEAT
WHILENOT round > 8
    ++ round
    BREAK
ENDWHILE
