MISSION_START
VAR_INT stage score spare
score = jobs_done * 2
MISSION_END
