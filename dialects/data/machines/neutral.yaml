# What the two syntaxes need of a game that is not a GTA game. Its backend builds all of this from
# the machine's own instructions, so the numbers are never written, and only tell commands apart.
version: 1
global_constants:
  BOOL: FALSE TRUE
  ONOFF: OFF ON
commands:
  - 7F00 NOP()
  - 7F01 WAIT(int time)
  - 7F02 GOTO(label) alias=JUMP
  - 7F03 GOSUB(label)
  - 7F04 RETURN()
  - 7F05 TERMINATE_THIS_SCRIPT() alias=TERMINATE_THIS_CUSTOM_SCRIPT
  # An alternator needs a member. A frontend turns its use into an operation of the IR.
  - 7F20 SET_VAR_INT(var any, any) missing
  - 7F21 CSET_VAR_INT_TO_VAR_FLOAT(var any, var any) missing
  - 7F22 ADD_VAL_TO_INT_VAR(var any, any) missing
  - 7F23 SUB_VAL_FROM_INT_VAR(var any, any) missing
  - 7F24 MULT_INT_VAR_BY_VAL(var any, any) missing
  - 7F25 DIV_INT_VAR_BY_VAL(var any, any) missing
  - 7F26 ABS_VAR_INT(var any) missing
  - 7F27 IS_INT_VAR_EQUAL_TO_NUMBER(any, any) condition missing
  - 7F28 IS_INT_VAR_GREATER_THAN_NUMBER(any, any) condition missing
  - 7F29 IS_INT_VAR_GREATER_OR_EQUAL_TO_NUMBER(any, any) condition missing
roles:
  nop: NOP
  wait: WAIT
  goto: GOTO
  gosub: GOSUB
  return: RETURN
  terminate: TERMINATE_THIS_SCRIPT
alternators:
  SET: [SET_VAR_INT]
  CSET: [CSET_VAR_INT_TO_VAR_FLOAT]
  ADD_THING_TO_THING: [ADD_VAL_TO_INT_VAR]
  SUB_THING_FROM_THING: [SUB_VAL_FROM_INT_VAR]
  MULT_THING_BY_THING: [MULT_INT_VAR_BY_VAL]
  DIV_THING_BY_THING: [DIV_INT_VAR_BY_VAL]
  ABS: [ABS_VAR_INT]
  IS_THING_EQUAL_TO_THING: [IS_INT_VAR_EQUAL_TO_NUMBER]
  IS_THING_GREATER_THAN_THING: [IS_INT_VAR_GREATER_THAN_NUMBER]
  IS_THING_GREATER_OR_EQUAL_TO_THING: [IS_INT_VAR_GREATER_OR_EQUAL_TO_NUMBER]
operators:
  set: SET
  convert: CSET
  add: ADD_THING_TO_THING
  subtract: SUB_THING_FROM_THING
  multiply: MULT_THING_BY_THING
  divide: DIV_THING_BY_THING
  abs: ABS
  equal: IS_THING_EQUAL_TO_THING
  greater: IS_THING_GREATER_THAN_THING
  greater_or_equal: IS_THING_GREATER_OR_EQUAL_TO_THING
# These let the frontends accept all that they can. The backend reports its machine's own limits.
features:
  header: basic
  header_marker: 0
  operands: tagged
  text_literals: tagged
  text_variables: none
  fixed_point_floats: false
  indexed_arrays: true
  andor_counts_from_one: false
  andor_before_one_condition: false
  label_precedes_scope: true
  saved_globals: false
  shared_mission_globals: false
  cleo_call_saves_state: true
limits:
  main_size: null
  mission_size: null
  missions: null
  exclusive_missions: 0
  streamed_scripts: 0
  models: null
  running_scripts: null
  counts_are_estimates: false
  global_cells: 16382
  locals: 1024
  first_mission_local: 0
  mission_locals_end: 1024
  frame_cells: null
  gosub_depth: 8
  conditions: 8
  switch_cases: null
  array_length: 16382
  script_arguments: 16
