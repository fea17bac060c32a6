VAR_INT round counts[4]
VAR_FLOAT speed
VAR_TEXT_LABEL key
key = HELLO
START_NEW_SCRIPT helper 2

top:
GOSUB count
WAIT 0
GOTO top

count:
counts[round] += 1
speed += 0.5
round += 1
RETURN

{
helper:
LVAR_INT naps
WHILE naps > 0
    naps -= 1
    WAIT 0
ENDWHILE
TERMINATE_THIS_SCRIPT
}
