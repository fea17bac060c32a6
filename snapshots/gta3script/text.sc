// scmc: sa vcs vc
VAR_TEXT_LABEL hint
$hint = &intro
hint = outro
IF $hint = intro
    PRINT_HELP $hint
ENDIF
PRINT_HELP (hint)
