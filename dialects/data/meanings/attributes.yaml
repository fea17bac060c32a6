# What the commands of every game do, beyond their signatures. A game need not have all that are named.
version: 1
include: [meanings/lints]
attributes:
  ends_flow: [RETURN_SCRIPT_EVENT]
  may_return: [RETURN_IF_TRUE, RETURN_TRUE_IF_TRUE, RETURN_TIMES, RETURN_SCRIPT_EVENT]
  # Patterns, so that they also hold for the plugins that a user's table adds.
  reaches_locals: ["*SCRIPT_STRUCT*", "*SCRIPT_VAR*", "*THREAD*"]
  takes_any_model: ["*CAR*", "*CHAR*"]
  optional_operands: [BREAKPOINT]
  names_assets: ["*CUTSCENE*"]
  takes_text_keys: ["PRINT*", "DISPLAY_*", CLEAR_THIS_PRINT, CLEAR_THIS_BIG_PRINT, "*PHONE_MESSAGE*", "ADD_PAGER_MESSAGE*", "CREATE_MENU*", "SET_MENU_*",
    "*PROPERTY_PICKUP", "START_KILL_FRENZY*", "GET_STRING_WIDTH*", "SET_UP_CONVERSATION_*", DRAW_WINDOW, SET_AREA_NAME,
    REGISTER_MISSION_PASSED, IS_THIS_HELP_MESSAGE_BEING_DISPLAYED, GET_TEXT_LABEL_STRING]
  off_the_map: ["*VELOCITY*", "*ROTAT*", "*FORCE*", "*QUATERNION*", "*VECTOR_2D*", "*TEXT*", "*RECT*", "*DRAW_SPRITE*"]
  keeps_global: ["*ONSCREEN_TIMER*", "*ONSCREEN_COUNTER*", "DECLARE_*"]
  passes_numbers: [STREAM_CUSTOM_SCRIPT, STREAM_CUSTOM_SCRIPT_FROM_LABEL, LOAD_AND_LAUNCH_CUSTOM_MISSION]
