// port: vc sa vcs
SCRIPT_START
{
    LVAR_INT health
    NOP
top:
    WAIT 0
    IF IS_PLAYER_IN_ANY_CAR 0
        GET_PLAYER_HEALTH 0 health
    ENDIF
    GOTO top
}
SCRIPT_END
