# Roles and operators of every game.
version: 1
roles:
  nop: NOP
  wait: WAIT
  goto: GOTO
  goto_if_false: GOTO_IF_FALSE
  and_or: ANDOR
  gosub: GOSUB
  gosub_file: GOSUB_FILE
  return: RETURN
  script_name: SCRIPT_NAME
  start_script: START_NEW_SCRIPT
  terminate: TERMINATE_THIS_SCRIPT
  launch_subscript: LAUNCH_MISSION
  launch_mission: LOAD_AND_LAUNCH_MISSION_INTERNAL
  add_progress: PLAYER_MADE_PROGRESS
  set_progress_total: SET_PROGRESS_TOTAL
  pass_mission: REGISTER_MISSION_PASSED
  set_mission_total: SET_TOTAL_NUMBER_OF_MISSIONS
operators:
  set: SET
  convert: CSET
  add: ADD_THING_TO_THING
  subtract: SUB_THING_FROM_THING
  multiply: MULT_THING_BY_THING
  divide: DIV_THING_BY_THING
  add_timed: ADD_THING_TO_THING_TIMED
  subtract_timed: SUB_THING_FROM_THING_TIMED
  abs: ABS
  equal: IS_THING_EQUAL_TO_THING
  greater: IS_THING_GREATER_THAN_THING
  greater_or_equal: IS_THING_GREATER_OR_EQUAL_TO_THING
