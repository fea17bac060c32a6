// scmc: vc sa lcs
CONST_INT LAPS 4
CONST_INT LAST_LAP 3
VAR_INT times[LAPS] lap
times[LAST_LAP] = 9
times[lap] = 1
