// scmc: paper-mario --commands natives.yaml --symbols symbols.txt --load-address 0x80250000
{
LVAR_FLOAT x y z
GET_PLAYER_POS x y z
y += 20.0
SET_PLAYER_POS x y z
}
