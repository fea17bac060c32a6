// Press F5 for full health and armour. It costs $250.
// Change a line, or choose another game above. The listing follows.
SCRIPT_START
{
    SCRIPT_NAME wind
    LVAR_INT player_char health
    CONST_INT KEY_F5 116

    main_loop:
        WAIT 100
        IF IS_PLAYER_PLAYING 0
        AND IS_KEY_PRESSED KEY_F5
            GET_PLAYER_CHAR 0 player_char
            GET_CHAR_HEALTH player_char health
            IF health < 100
            AND IS_SCORE_GREATER 0 249
                SET_CHAR_HEALTH player_char 100
                ADD_ARMOUR_TO_CHAR player_char 100
                ADD_SCORE 0 -250
            ENDIF
        ENDIF
    GOTO main_loop
}
SCRIPT_END
