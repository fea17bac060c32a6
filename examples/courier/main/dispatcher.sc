// Runs beside the main script, and starts the mission when the player reaches the marker.
MISSION_START
SCRIPT_NAME dispatc

dispatcher_loop:
    WAIT 250
    IF IS_PLAYER_PLAYING player
    AND on_mission = 0
        IF LOCATE_PLAYER_ON_FOOT_3D player job_x job_y job_z 1.5 1.5 2.0 TRUE
            on_mission = 1
            LOAD_AND_LAUNCH_MISSION delivery.sc
        ENDIF
    ENDIF
GOTO dispatcher_loop

MISSION_END
