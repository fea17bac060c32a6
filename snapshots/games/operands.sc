// scmc: all
VAR_INT count
VAR_FLOAT height
count = 70000
height = 1.5
PRINT_HELP hello
