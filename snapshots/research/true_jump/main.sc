// scmc: vc | vc --commands true_jump.yaml
VAR_INT lives
IFNOT lives = 0
    WAIT 100
ENDIF
