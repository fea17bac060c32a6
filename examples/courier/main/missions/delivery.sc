// The game returns from the first GOSUB by itself when the player dies or is arrested.
MISSION_START
GOSUB delivery_start
GOSUB delivery_cleanup
MISSION_END

{
    LVAR_INT van goal_blip

delivery_start:
    SCRIPT_NAME deliver
    REGISTER_MISSION_GIVEN

    REQUEST_MODEL PONY
    WHILE NOT HAS_MODEL_LOADED PONY
        WAIT 0
    ENDWHILE
    CREATE_CAR PONY 870.0 -312.0 8.5 van
    ADD_BLIP_FOR_COORD 905.0 -425.0 14.5 goal_blip

    TIMERA = 0
    WHILE TIMERA < 90000
        WAIT 0
        IF IS_CAR_DEAD van
            GOTO delivery_failed
        ENDIF
        IF LOCATE_STOPPED_CAR_3D van 905.0 -425.0 14.5 4.0 4.0 4.0 TRUE
            GOTO delivery_passed
        ENDIF
    ENDWHILE

delivery_failed:
    PRINT_BIG M_FAIL 5000 1
    RETURN

delivery_passed:
    PRINT_WITH_NUMBER_BIG M_PASS 500 5000 1
    ADD_SCORE player 500
    IF deliveries = 0
        REGISTER_MISSION_PASSED DELIVER
    ENDIF
    deliveries += 1
    RETURN

delivery_cleanup:
    REMOVE_BLIP goal_blip
    MARK_MODEL_AS_NO_LONGER_NEEDED PONY
    on_mission = 0
    MISSION_HAS_FINISHED
    RETURN
}
