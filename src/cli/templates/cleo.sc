// Keeps the clock at noon. Copy the built .cs file into the game's CLEO folder.
SCRIPT_START
{
    SCRIPT_NAME noon
    LVAR_INT hours minutes

    main_loop:
        WAIT 1000
        GET_TIME_OF_DAY hours minutes
        IF NOT hours = 12
            SET_TIME_OF_DAY 12 minutes
        ENDIF
    GOTO main_loop
}
SCRIPT_END
