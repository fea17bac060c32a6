// scmc: all
VAR_INT score
IF score < 10
AND NOT score = 3
    WAIT 1
ELSE
    WAIT 2
ENDIF
IFNOT score >= 5
OR 7 <= score
    WAIT 3
ENDIF
IF score = 0 GOTO done
done:
TERMINATE_THIS_SCRIPT
