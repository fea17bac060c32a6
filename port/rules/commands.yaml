# Commands that were renamed, or that gained or lost an argument. An added argument has the value
# that the older game behaves as if it had.
version: 1
porting:
  # GTA III has one slot for speech, and timers that only count down.
  - from: [gta3]
    to: [vc, sa, lcs, vcs]
    both_ways: true
    commands:
      HAS_MISSION_AUDIO_LOADED: HAS_MISSION_AUDIO_LOADED 1
      HAS_MISSION_AUDIO_FINISHED: HAS_MISSION_AUDIO_FINISHED 1
      CLEAR_MISSION_AUDIO: CLEAR_MISSION_AUDIO 1
      SET_MISSION_AUDIO_POSITION x y z: SET_MISSION_AUDIO_POSITION 1 x y z
      DISPLAY_ONSCREEN_TIMER timer: DISPLAY_ONSCREEN_TIMER timer TIMER_DOWN
      DISPLAY_ONSCREEN_TIMER_WITH_STRING timer key: DISPLAY_ONSCREEN_TIMER_WITH_STRING timer TIMER_DOWN key
      GET_RANDOM_CHAR_IN_ZONE zone char: GET_RANDOM_CHAR_IN_ZONE zone TRUE TRUE TRUE char
  - from: [gta3]
    to: [vc, sa, lcs]
    both_ways: true
    commands:
      PLAY_MISSION_AUDIO: PLAY_MISSION_AUDIO 1
  - from: [gta3]
    to: [vc, lcs, vcs]
    both_ways: true
    commands:
      LOAD_MISSION_AUDIO name: LOAD_MISSION_AUDIO 1 name
      GET_RANDOM_COP_IN_AREA x1 y1 x2 y2 char: GET_RANDOM_COP_IN_AREA x1 y1 x2 y2 TRUE TRUE TRUE TRUE TRUE char
  - from: [gta3, vc, lcs, vcs]
    to: [sa]
    both_ways: true
    manual:
      LOAD_MISSION_AUDIO: San Andreas numbers its sounds, and the other games name a file; choose one of the game's own
      OPEN_GARAGE CLOSE_GARAGE IS_GARAGE_OPEN IS_GARAGE_CLOSED CHANGE_GARAGE_TYPE SET_TARGET_CAR_FOR_MISSION_GARAGE:
        San Andreas names the garages of its map, and the other games make them with SET_GARAGE

  # A zone has a column for each gang. GTA III and Liberty City Stories have the same gangs.
  - from: [vc]
    to: [lcs, vcs]
    both_ways: true
    commands:
      SET_ZONE_PED_INFO zone time density 0 0 0 0 0 0 0 0 0 cops: SET_ZONE_PED_INFO zone time density 0 0 0 0 0 0 0 0 0 cops
      SET_ZONE_CAR_INFO zone time density 0 0 0 0 0 0 0 0 0 cops: SET_ZONE_CAR_INFO zone time density 0 0 0 0 0 0 0 0 0 cops
    manual:
      SET_ZONE_PED_INFO SET_ZONE_CAR_INFO: the nine numbers before the last are for each game's own gangs
  - from: [lcs]
    to: [vcs]
    both_ways: true
    commands:
      SET_ZONE_PED_INFO zone time density 0 0 0 0 0 0 0 0 0 cops: SET_ZONE_PED_INFO zone time density 0 0 0 0 0 0 0 0 0 cops
      SET_ZONE_CAR_INFO zone time density 0 0 0 0 0 0 0 0 0 cops: SET_ZONE_CAR_INFO zone time density 0 0 0 0 0 0 0 0 0 cops
    manual:
      SET_ZONE_PED_INFO SET_ZONE_CAR_INFO: the nine numbers before the last are for each game's own gangs
  - from: [gta3]
    to: [vc, vcs]
    both_ways: true
    commands:
      SETUP_ZONE_PED_INFO zone time density 0 0 0 0 0 0 0 cops: SET_ZONE_PED_INFO zone time density 0 0 0 0 0 0 0 0 0 cops
  - from: [gta3]
    to: [lcs]
    both_ways: true
    commands:
      SETUP_ZONE_PED_INFO zone time density a b c d e f g cops: SET_ZONE_PED_INFO zone time density a b c d e f g 0 0 cops
      INDUSTRIAL_PASSED: INDUSTRIAL_PASSED TRUE
      COMMERCIAL_PASSED: COMMERCIAL_PASSED TRUE
      SUBURBAN_PASSED: SUBURBAN_PASSED TRUE

  - from: [gta3, vc, lcs, vcs]
    if_missing: true
    commands:
      GOSUB_FILE start _: GOSUB start
      CHANGE_CAR_LOCK: LOCK_CAR_DOORS
      IS_CAR_STILL_ALIVE car: NOT IS_CAR_DEAD car
      IS_CHAR_STILL_ALIVE char: NOT IS_CHAR_DEAD char
      DRAW_LIGHT x y z red green blue: DRAW_LIGHT_WITH_RANGE x y z red green blue 12.0
      ADD_BLIP_FOR_CHAR_OLD char colour display blip:
        ADD_BLIP_FOR_CHAR char blip; CHANGE_BLIP_COLOUR blip colour; CHANGE_BLIP_DISPLAY blip display
      ADD_BLIP_FOR_CAR_OLD car colour display blip:
        ADD_BLIP_FOR_CAR car blip; CHANGE_BLIP_COLOUR blip colour; CHANGE_BLIP_DISPLAY blip display
    manual:
      CREATE_CUTSCENE_HEAD SET_CUTSCENE_HEAD_ANIM: from Vice City on, a cutscene's characters have their own faces; remove the line
      CREATE_CUTSCENE_OBJECT SET_CUTSCENE_ANIM: here a cutscene loads its own objects; remove the line
      LOAD_MISSION_TEXT: GTA III keeps all its text in one table; remove the line

  - from: [gta3, vc, lcs, vcs]
    to: [sa]
    both_ways: true
    commands:
      MAKE_OBJECT_TARGETTABLE object: MAKE_OBJECT_TARGETTABLE object TRUE
      CREATE_MONEY_PICKUP x y z amount pickup: CREATE_MONEY_PICKUP x y z amount FALSE pickup
      ADD_HOSPITAL_RESTART x y z heading: ADD_HOSPITAL_RESTART x y z heading 0
      ADD_POLICE_RESTART x y z heading: ADD_POLICE_RESTART x y z heading 0
      # A fire that does not spread, of the smallest size.
      START_SCRIPT_FIRE x y z fire: START_SCRIPT_FIRE x y z 0 1 fire
      SET_RADIO_CHANNEL station -1: SET_RADIO_CHANNEL station
  - from: [gta3, vc, lcs]
    to: [sa]
    both_ways: true
    commands:
      GET_NUM_OF_MODELS_KILLED_BY_PLAYER model count: GET_NUM_OF_MODELS_KILLED_BY_PLAYER 0 model count
      RESET_NUM_OF_MODELS_KILLED_BY_PLAYER: RESET_NUM_OF_MODELS_KILLED_BY_PLAYER 0

  - from: [vc, sa]
    to: [lcs, vcs]
    both_ways: true
    commands:
      IS_ANY_PICKUP_AT_COORDS x y z: IS_ANY_PICKUP_AT_COORDS x y z 0.5

  # One handler under two names.
  - if_missing: true
    both_ways: true
    commands:
      SET_HELI_BLADES_FULL_SPEED: SET_HELI_ROTOR_BLADES_FULLSPEED
  - from: [lcs, vcs]
    if_missing: true
    commands:
      PRINT_HELP_ALWAYS: PRINT_HELP
      PRINT_HELP_NO_BRIEF: PRINT_HELP
      PRINT_HELP_ALWAYS_NO_BRIEF: PRINT_HELP
      PRINT_HELP_FOREVER_ALWAYS: PRINT_HELP_FOREVER
      PRINT_HELP_FOREVER_NO_BRIEF: PRINT_HELP_FOREVER
      PRINT_HELP_FOREVER_ALWAYS_NO_BRIEF: PRINT_HELP_FOREVER
      PRINT_NOW_OVERRIDE_FADE: PRINT_NOW

  # One flag, which the later name sets the other way round.
  - if_missing: true
    commands:
      SET_CAR_CHANGE_LANE car state: SET_CAR_STAY_IN_FAST_LANE car 1-state
      SET_CAR_STAY_IN_FAST_LANE car state: SET_CAR_CHANGE_LANE car 1-state

  # Vice City has one command for what GTA III has several.
  - from: [gta3]
    if_missing: true
    both_ways: true
    commands:
      SET_CAR_HANDBRAKE_TURN_LEFT car time: SET_CAR_TEMP_ACTION car TEMPACT_HANDBRAKETURNLEFT time
      SET_CAR_HANDBRAKE_TURN_RIGHT car time: SET_CAR_TEMP_ACTION car TEMPACT_HANDBRAKETURNRIGHT time
      SET_CAR_HANDBRAKE_STOP car time: SET_CAR_TEMP_ACTION car TEMPACT_HANDBRAKESTRAIGHT time

  - from: [gta3, vc]
    to: [lcs, vcs]
    commands:
      GIVE_REMOTE_CONTROLLED_CAR_TO_PLAYER player x y z heading:
        GIVE_REMOTE_CONTROLLED_CAR_TO_PLAYER player x y z heading remote_car
  # A roadblock of the police, and not of a gang.
  - from: [vc, lcs]
    to: [sa]
    both_ways: true
    commands:
      CREATE_SCRIPT_ROADBLOCK x1 y1 z1 x2 y2 z2: CREATE_SCRIPT_ROADBLOCK x1 y1 z1 x2 y2 z2 0
