// scmc: sa
SCRIPT_START
{
    LVAR_INT n
    VAR_INT global
    CLEO_CALL half 0 1.0 n
    CLEO_CALL half 0 1 2 n
    START_NEW_SCRIPT half
}
SCRIPT_END
{
    half:
    LVAR_INT value
    CLEO_RETURN 0 value
    CLEO_RETURN 0
}
