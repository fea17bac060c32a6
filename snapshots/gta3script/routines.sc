// scmc: vc sa
SCRIPT_START
{
    LVAR_INT total
    CLEO_CALL double 0 21 total
}
SCRIPT_END
{
    double:
    LVAR_INT value
    value *= 2
    CLEO_RETURN 0 value
}
