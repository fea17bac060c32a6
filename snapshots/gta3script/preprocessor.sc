// scmc: vc | vc -D FAST
#ifdef FAST
WAIT 1
#else
WAIT 1000 /* slow /* and nested */ */
#endif
DUMP
    0100 04 00 "ok"
ENDDUMP
