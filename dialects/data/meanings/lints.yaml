# What the lints need to know of commands. A game need not have all that are named.
version: 1
attributes:
  deletes_handle: [
    DELETE_CAR, DELETE_CHAR, DELETE_OBJECT, DELETE_CHECKPOINT, DELETE_SEARCHLIGHT, DELETE_MISSION_TRAIN, REMOVE_BLIP,
    REMOVE_PICKUP, REMOVE_AUDIO_STREAM, "KILL_FX_SYSTEM*", CLOSE_FILE, FIND_CLOSE, "*FREE_DYNAMIC_LIBRARY",
    ]
  takes_stale_handle: [
    "*_EXIST", IS_CHAR_DEAD, IS_CAR_DEAD, IS_CHAR_IN_WATER, IS_CAR_IN_WATER, HAS_PICKUP_BEEN_COLLECTED, "*_NO_LONGER_NEEDED",
    "DELETE_*", "*_ELEGANTLY", REMOVE_BLIP, REMOVE_PICKUP, "*_CAR_CHECK", "KILL_FX_SYSTEM*", REMOVE_AUDIO_STREAM,
    GET_PICKUP_POINTER,
    ]
  requests_model: ["REQUEST_*", HAS_MODEL_LOADED, LOAD_SPECIAL_MODEL]
  needs_model: [CREATE_CAR, "CREATE_CHAR*"]
  takes_vehicle_model: ["CREATE_CAR*", IS_CAR_MODEL, "*_IN_MODEL", "*CAR_OF_TYPE*", SPAWN_VEHICLE_BY_CHEATING]
  takes_person_model: ["CREATE_CHAR*", IS_CHAR_MODEL, SET_PLAYER_MODEL, SET_GANG_PED_MODELS]
  takes_format: [
    "*_FORMATTED*", STRING_FORMAT, TRACE, LOG_TO_FILE, SAMP_ADD_MESSAGE_TO_CHAT, SAMP_SEND_CHAT_MESSAGE,
    SF_LOG_TO_CONSOLE,
    ]
  scans_format: [SCAN_STRING, SCAN_FILE]
  takes_utf8: ["IMGUI_*"]
  takes_address: [GET_VAR_POINTER, READ_FROM_FILE, "SET_SCRIPT_EVENT*"]
  loosely_typed: [
    "*MEMORY*", "*STRUCT*", "*_VAR", "*_TO_FILE", "*_FROM_FILE", "LIST_*", "*_LIST_*", "IMGUI_COLOR*",
    SET_CURRENT_DIRECTORY, "*_PROCEDURE", SET_ANIM_GROUP_FOR_CHAR,
    ]
  may_set_flag: [
    "IS_*", "HAS_*", "SAMP_*", "SF_*", "IMGUI_*", "*FILE*", "*CUSTOM_SCRIPT*", "CALL_*", "*AUDIO_STREAM*",
    GET_MODEL_DOESNT_EXIST_IN_RANGE, "*CLIPBOARD*",
    ]
  waits: ["LOAD_ALL_*", "LOAD_SCENE*", "LOAD_COLLISION*"]
  steady: [
    "IS_*", "HAS_*", "HAVE_*", "LOCATE_*", "DOES_*", "CAN_*", "GET_*", TEST_CHEAT, "TRUE", RETURN_TRUE, "SAMP_IS_*",
    "not *RANDOM*", "not *RECURSIVE*", "not *FILE*", "not *DIRECTORY*", "not *MEMORY*", "not *_VAR", "not *POINTER*",
    "not *STRING*", "not *TEXT_*", "not *LIST*", "not *STRUCT*", "not *STREAM*", "not *_VALUE", not HAS_PICKUP_BEEN_COLLECTED,
    ]
