MISSION_START
VAR_INT stage
GOSUB pause
GOSUB own
MISSION_END
own:
stage = money
RETURN
