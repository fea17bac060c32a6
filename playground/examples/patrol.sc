// Written for GTA III. San Andreas has other models and commands.
// The Port tab shows what scmc could move, and what is left for you.
VAR_INT patrol_car guard

SCRIPT_NAME patrol
REQUEST_MODEL CAR_POLICE
REQUEST_MODEL PED_COP
LOAD_ALL_MODELS_NOW

CREATE_CAR CAR_POLICE 1140.0 -670.0 15.0 patrol_car
CREATE_CHAR PEDTYPE_CIVMALE PED_COP 1143.0 -670.0 15.0 guard
GIVE_WEAPON_TO_CHAR guard WEAPONTYPE_UZI 120
SET_CHAR_THREAT_SEARCH guard THREAT_GUN
SWITCH_CAR_SIREN patrol_car ON

idle:
    WAIT 1000
GOTO idle
