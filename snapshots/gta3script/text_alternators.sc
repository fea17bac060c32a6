// scmc: sa
VAR_TEXT_LABEL16 anim
VAR_INT flags
anim = walk_player
STRING_CAT anim $anim anim
IF IS_EMPTY anim
OR IS_BIT_SET flags 3
    SET_BIT flags flags
ENDIF
SAVE_STRING_TO_DEBUG_FILE "a // b"
