// The outline of a main script. Its other files go in the folder `main`.
// A game also needs a player: add CREATE_PLAYER with a place on your map.
SCRIPT_NAME main
SET_TIME_OF_DAY 9 0
LOAD_AND_LAUNCH_MISSION intro.sc

main_loop:
    WAIT 1000
GOTO main_loop
