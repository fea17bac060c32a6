// Skips the night. It builds for all five games: choose one with --game.
VAR_INT hours minutes nights_skipped

SCRIPT_NAME main

main_loop:
    WAIT 1000
    GET_TIME_OF_DAY hours minutes
    IF hours >= 21
    OR hours < 6
        SET_TIME_OF_DAY 6 0
        nights_skipped += 1
    ENDIF
GOTO main_loop
