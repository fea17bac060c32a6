// scmc: vc sa lcs
VAR_INT gear
SWITCH gear
    CASE 3
    CASE 1
        WAIT 10
        BREAK
    CASE 2
        WAIT 20
    DEFAULT
        WAIT 30
        BREAK
ENDSWITCH
