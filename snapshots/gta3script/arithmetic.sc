// scmc: all
VAR_INT lives
VAR_FLOAT speed
{
    LVAR_INT bonus
    lives = 3
    bonus = lives * 2
    lives = bonus + lives
    lives = 10 - lives
    bonus ++
    speed =# bonus
    speed +=@ 0.5
    ABS speed
    SUB_THING_FROM_THING lives 1
}
