// scmc: sa | sa --pedantic
#pin build_word 0
#pin andor_in_while never
#pin model 1 "UNUSED GATE"
DECLARE_MISSION_FLAG flag
VAR_INT flag AT 409
VAR_FLOAT inside AT_BYTE 49
{
    LVAR_INT count
    LVAR_FLOAT bits AT 0
    again:
    WHILE count < 3
        SET_TIME_SCALE RAW(count)
        SET_TIME_SCALE RAW_FLOAT(0x3F800001)
    ENDWHILE
    PRINT_HELP RAW_TEXT8("key")
    PRINT_HELP RAW("say \x22hi\x22")
    SET_LVAR_INT count RAW_LABEL(again)
    REQUEST_MODEL RAW_MODEL("TWO WORDS")
    OPCODE 0x0001 bits
    OPCODE_LIST 0x0AA5 0x500000 1 1 inside
}
DUMP
    02 00 01 @again
ENDDUMP
