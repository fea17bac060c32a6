// A mission that moves the clock to the evening, and ends.
MISSION_START
SCRIPT_NAME intro
WAIT 2000
SET_TIME_OF_DAY 20 0
MISSION_HAS_FINISHED
MISSION_END
