// port: gta3 vc sa:sanny
VAR_INT lives
again:
WAIT 0
IF lives > 0 GOTO again
IF NOT IS_GERMAN_GAME GOTO again
TERMINATE_THIS_SCRIPT
