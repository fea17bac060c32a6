// scmc: sa
VAR_INT a b
a = b + 1 + 2
a = 1,5
PRINT_STRING_NOW “hello” 100
IF a == 1
ELSE IF a = 2
ENDIF
IF a = 1 AND b = 2
ENDIF
FOR a = 1 TO 3
WHILE a = 0
    IF b = 0
ENDWHILE
#define X
