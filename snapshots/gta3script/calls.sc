// scmc: lcs vcs
SAVE_VAR_INT total
CALL double 0 21 total
IF CALLNOT is_large 0 total
    WAIT 0
ENDIF
TERMINATE_THIS_SCRIPT
{
    double:
    LVAR_INT value
    value *= 2
    CALL_RETURN 0 value
}
{
    is_large:
    LVAR_INT value
    IF value > 40
        RETURN_TRUE
    ENDIF
    RETURN_FALSE
}
