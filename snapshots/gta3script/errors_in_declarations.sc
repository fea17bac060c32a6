// scmc: sa
VAR_INT twice twice empty[0]
LVAR_INT outside
again:
again:
{
    LVAR_INT twice
    {
    }
}
LAUNCH_MISSION missing.sc
