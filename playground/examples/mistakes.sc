// This builds, but it would freeze the game.
// Read the warnings below, and then press Run.
SCRIPT_START
{
    SCRIPT_NAME oops
    LVAR_INT cab

    CREATE_CAR TAXI 2495.0 -1670.0 13.0 cab
    DELETE_CAR cab
    SET_CAR_HEALTH cab 1000

    main_loop:
        SET_TIME_OF_DAY 12 0
    GOTO main_loop
}
SCRIPT_END
