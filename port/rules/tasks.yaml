# San Andreas has tasks where the other games have objectives.
version: 1
porting:
  - from: [gta3, vc, lcs, vcs]
    to: [sa]
    both_ways: true
    note: objectives and tasks of the same name stand for each other, but the characters carry them out in their own game's way
    commands:
      SET_CHAR_OBJ_KILL_CHAR_ON_FOOT: TASK_KILL_CHAR_ON_FOOT
      SET_CHAR_OBJ_DESTROY_CAR: TASK_DESTROY_CAR
      SET_CHAR_OBJ_LEAVE_CAR: TASK_LEAVE_CAR
      SET_CHAR_OBJ_LEAVE_ANY_CAR: TASK_LEAVE_ANY_CAR
      SET_CHAR_OBJ_NO_OBJ: CLEAR_CHAR_TASKS
      TURN_CHAR_TO_FACE_CHAR: TASK_TURN_CHAR_TO_FACE_CHAR
      TURN_CHAR_TO_FACE_COORD: TASK_TURN_CHAR_TO_FACE_COORD
      STOP_CHAR_LOOKING: CLEAR_LOOK_AT
      LEAVE_GROUP: REMOVE_CHAR_FROM_GROUP
  - from: [gta3, vc, lcs, vcs]
    to: [sa]
    note: objectives and tasks of the same name stand for each other, but the characters carry them out in their own game's way
    commands:
      SET_CHAR_OBJ_KILL_PLAYER_ON_FOOT: TASK_KILL_CHAR_ON_FOOT
      TURN_CHAR_TO_FACE_PLAYER: TASK_TURN_CHAR_TO_FACE_CHAR
      TURN_PLAYER_TO_FACE_CHAR: TASK_TURN_CHAR_TO_FACE_CHAR
      TURN_PLAYER_TO_FACE_COORD: TASK_TURN_CHAR_TO_FACE_COORD
      STOP_PLAYER_LOOKING: CLEAR_LOOK_AT
      SET_CHAR_CROUCH char FALSE _: TASK_TOGGLE_DUCK char FALSE
      SET_CHAR_CROUCH char TRUE time: TASK_DUCK char time
      SET_CHAR_WAIT_STATE char WAITSTATE_PLAYANIM_DUCK time: TASK_DUCK char time
      SET_CHAR_WAIT_STATE char WAITSTATE_PLAYANIM_HANDSUP time: TASK_HANDS_UP char time
      SET_PLAYER_AS_LEADER char player: GET_PLAYER_GROUP player player_group; SET_GROUP_MEMBER player_group char
      CHAR_WANDER_DIR char -1: TASK_WANDER_STANDARD char

  # An objective has no time limit. The game's own script writes -2 where it gives a task none.
  - from: [gta3, vc, lcs, vcs]
    to: [sa]
    both_ways: true
    note: a task with the time -2, as the San Andreas script writes for no set time, stands for an objective
    commands:
      SET_CHAR_OBJ_ENTER_CAR_AS_DRIVER char car: TASK_ENTER_CAR_AS_DRIVER char car -2
      SET_CHAR_OBJ_ENTER_CAR_AS_PASSENGER char car: TASK_ENTER_CAR_AS_PASSENGER char car -2 -1
      CHAR_LOOK_AT_CHAR_ALWAYS char target: TASK_LOOK_AT_CHAR char target -2
  - from: [gta3, vc, lcs, vcs]
    to: [sa]
    note: a task with the time -2, as the San Andreas script writes for no set time, stands for an objective
    commands:
      CHAR_LOOK_AT_PLAYER_ALWAYS char player: TASK_LOOK_AT_CHAR char player -2
      PLAYER_LOOK_AT_CHAR_ALWAYS player char: TASK_LOOK_AT_CHAR player char -2
      SET_CHAR_OBJ_WAIT_ON_FOOT char: TASK_STAND_STILL char -2
      CHAR_SET_IDLE char: TASK_STAND_STILL char -2
      # These objectives look for the ground from a height of 1000.
      SET_CHAR_OBJ_GOTO_COORD_ON_FOOT char x y:
        GET_GROUND_Z_FOR_3D_COORD x y 1000.0 ground_z; TASK_GO_STRAIGHT_TO_COORD char x y ground_z PEDMOVE_WALK -2
      SET_CHAR_OBJ_RUN_TO_COORD char x y:
        GET_GROUND_Z_FOR_3D_COORD x y 1000.0 ground_z; TASK_GO_STRAIGHT_TO_COORD char x y ground_z PEDMOVE_RUN -2
      SET_CHAR_OBJ_SPRINT_TO_COORD char x y:
        GET_GROUND_Z_FOR_3D_COORD x y 1000.0 ground_z; TASK_GO_STRAIGHT_TO_COORD char x y ground_z PEDMOVE_SPRINT -2
  - from: [vc, lcs, vcs]
    to: [sa]
    both_ways: true
    note: a task with the time -2, as the San Andreas script writes for no set time, stands for an objective
    commands:
      CHAR_FOLLOW_PATH char x y z radius 0: TASK_FOLLOW_PATH_NODES_TO_COORD_WITH_RADIUS char x y z PEDMOVE_WALK -2 radius
      CHAR_FOLLOW_PATH char x y z radius 1: TASK_FOLLOW_PATH_NODES_TO_COORD_WITH_RADIUS char x y z PEDMOVE_RUN -2 radius

  - from: [gta3, vc, lcs, vcs]
    to: [sa]
    if_missing: true
    manual:
      SET_CHAR_OBJ_KILL_CHAR_ANY_MEANS SET_CHAR_OBJ_KILL_PLAYER_ANY_MEANS:
        use TASK_KILL_CHAR_ON_FOOT, and TASK_CAR_MISSION for a chase
      SET_CHAR_THREAT_SEARCH CLEAR_CHAR_THREAT_SEARCH SET_THREAT_FOR_PED_TYPE CLEAR_THREAT_FOR_PED_TYPE:
        enemies are set with SET_CHAR_RELATIONSHIP and SET_RELATIONSHIP
      SET_CHAR_PERSONALITY SET_CHAR_HEED_THREATS: reactions are set with SET_CHAR_DECISION_MAKER
      SET_CHAR_WAIT_STATE CLEAR_CHAR_WAIT_STATE: each wait state is a task, such as TASK_COWER, TASK_USE_ATM or TASK_PLAY_ANIM
      SET_CHAR_AS_LEADER IS_CHAR_IN_PLAYERS_GROUP IS_CHAR_IN_CHARS_GROUP:
        groups have handles; see GET_PLAYER_GROUP, SET_GROUP_MEMBER and IS_GROUP_MEMBER
      IS_CHAR_OBJECTIVE_PASSED IS_CHAR_OBJ_NO_OBJ: ask GET_SCRIPT_TASK_STATUS about the task
      SET_CHAR_RUNNING SET_CHAR_USE_PEDNODE_SEEK: the task that moves the character sets its pace and its route
      ADD_ROUTE_POINT REMOVE_ROUTE SET_CHAR_OBJ_FOLLOW_ROUTE: see FLUSH_ROUTE, EXTEND_ROUTE and TASK_FOLLOW_POINT_ROUTE
  - from: [sa]
    to: [gta3, vc, lcs, vcs]
    if_missing: true
    manual:
      OPEN_SEQUENCE_TASK CLOSE_SEQUENCE_TASK PERFORM_SEQUENCE_TASK CLEAR_SEQUENCE_TASK:
        set one objective at a time, and wait for IS_CHAR_OBJECTIVE_PASSED
      SET_CHAR_DECISION_MAKER: reactions are set with SET_CHAR_PERSONALITY and SET_CHAR_THREAT_SEARCH
      TASK_HANDS_UP: SET_CHAR_WAIT_STATE with WAITSTATE_PLAYANIM_HANDSUP plays the same pose
  - from: [sa]
    to: [gta3, vc, lcs, vcs]
    note: objectives and tasks of the same name stand for each other, but the characters carry them out in their own game's way
    commands:
      TASK_STAY_IN_SAME_PLACE: SET_CHAR_STAY_IN_SAME_PLACE
      CLEAR_CHAR_TASKS_IMMEDIATELY: SET_CHAR_OBJ_NO_OBJ
      TASK_GO_STRAIGHT_TO_COORD char x y _ PEDMOVE_WALK -2: SET_CHAR_OBJ_GOTO_COORD_ON_FOOT char x y
      TASK_GO_STRAIGHT_TO_COORD char x y _ PEDMOVE_RUN -2: SET_CHAR_OBJ_RUN_TO_COORD char x y
      TASK_GO_STRAIGHT_TO_COORD char x y _ PEDMOVE_SPRINT -2: SET_CHAR_OBJ_SPRINT_TO_COORD char x y
