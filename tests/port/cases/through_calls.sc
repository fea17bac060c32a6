// port: vc sa
SCRIPT_START
{
LVAR_INT model
NOP
CLEO_CALL load 0 156
CLEO_CALL favourite 0 model
REQUEST_MODEL model
}
SCRIPT_END

{
load:
LVAR_INT wanted
REQUEST_MODEL wanted
CLEO_RETURN 0
}

{
favourite:
CLEO_RETURN 0 150
}
