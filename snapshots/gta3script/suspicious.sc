// scmc: vc | vc --pedantic
VAR_INT ride
SCRIPT_NAME twin
SCRIPT_NAME twin
CREATE_CAR TAXI 0.0 0.0 0.0 ride
SET_CHAR_HEALTH ride 0x64
