SCRIPT_START
{
    LVAR_INT stock
    WAIT stock
}
SCRIPT_END
