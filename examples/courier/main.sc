// A very small game for GTA III: walk to the marker, then deliver a van against the clock.
// The other files are in the folder `main`.

VAR_INT player scplayer
VAR_INT on_mission deliveries job_blip
VAR_FLOAT job_x job_y job_z

SCRIPT_NAME main
SET_TOTAL_NUMBER_OF_MISSIONS 0 // The compiler fills in the count.
DECLARE_MISSION_FLAG on_mission

GOSUB_FILE world_setup world.sc
LAUNCH_MISSION dispatcher.sc

main_loop:
    WAIT 1000
GOTO main_loop
