// scmc: sa
VAR_INT laps[4] best last
laps[best] = 100 - laps[last]
