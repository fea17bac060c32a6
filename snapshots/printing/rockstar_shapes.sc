// scmc: sa

VAR_INT flag_n&v weapon
VAR_FLOAT heights[3]
CONST_INT mask 0x00FF

mission2.1:
{
    LVAR_INT wait round

    weapon = WEAPONTYPE_PISTOL // a named constant has its own command
    WHILE flag_n&v < mask
    AND NOT wait = 2 // the second condition
        wait++
        IF wait > 1
            BREAK
        ENDIF
    ENDWHILE

    REPEAT 3 round
        heights[round] = 1.50
    ENDREPEAT

    SWITCH weapon
        CASE WEAPONTYPE_PISTOL
            CLEO_CALL twice 0 round wait
            BREAK
        DEFAULT
            wait = round + 1
    ENDSWITCH
    TERMINATE_THIS_SCRIPT
}

{
    // Doubles its input.
    twice:
    LVAR_INT value
    value *= 2
    CLEO_RETURN 0 value
}
