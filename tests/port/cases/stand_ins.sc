// port: sa vc vc:sanny vcs
SCRIPT_START
{
LVAR_INT hero ride flags
NOP
GET_PLAYER_CHAR 0 hero
WHILE TRUE
    WAIT 0
    GET_CAR_CHAR_IS_USING hero ride
    IF DOES_VEHICLE_EXIST ride
    AND NOT IS_LOCAL_VAR_BIT_SET_CONST flags 3
        FIX_CAR ride // once
    ENDIF
ENDWHILE
}
SCRIPT_END
