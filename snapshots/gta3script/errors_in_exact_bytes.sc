// scmc: sa
#pin build_wrod 0
#pin model 5 "GAP"
#pin extension "../x"
WAIT RAW_TEXT8(1)
WAIT RAW_LABEL(nowhere)
OPCODE 0x8000
DUMP
    @nowhere
ENDDUMP
