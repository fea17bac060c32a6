setup:
VAR_INT money
RETURN
