// scmc: sa
VAR_INT n list[2]
SET_TIME_OF_DAY 08 0500
SET_TIME_SCALE 1.5.2
n = 4294967295
n = n -1
REQUEST_COLLISION 1.0-2.0
WAIT list
/* a comment
// that ends here */
WHILE NOT
OR n = 1
ENDWHILE
