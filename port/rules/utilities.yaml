# Small commands of plugins and of San Andreas whose job takes a line or two in the other games.
# Those that take more are functions, in ../stand-ins.
version: 1
porting:
  - parameters: {pedType: PEDTYPE}
    uses_address: READ_STRUCT_PARAM WRITE_STRUCT_PARAM

  - from: [sa]
    to: [gta3, vc, lcs, vcs]
    commands:
      GET_CURRENT_HOUR hour: GET_TIME_OF_DAY hour minute
      GET_CURRENT_MINUTE minute: GET_TIME_OF_DAY hour minute
      CHANGE_PLAYER_MONEY player 1 amount: ADD_SCORE player amount
      IS_ON_SCRIPTED_CUTSCENE: IS_CAMERA_IN_WIDESCREEN_MODE
      IS_CHAR_IN_ANY_TRAIN char: IS_CHAR_IN_MODEL char TRAIN

  # READ_MEMORY and WRITE_MEMORY do something else with any other size.
  - from: [sa]
    to: [gta3, vc]
    commands:
      READ_STRUCT_OFFSET base offset 1 value: INT_ADD base offset address; READ_MEMORY address 1 FALSE value
      READ_STRUCT_OFFSET base offset 2 value: INT_ADD base offset address; READ_MEMORY address 2 FALSE value
      READ_STRUCT_OFFSET base offset 4 value: INT_ADD base offset address; READ_MEMORY address 4 FALSE value
      READ_MEMORY_WITH_OFFSET base offset 1 value: INT_ADD base offset address; READ_MEMORY address 1 FALSE value
      READ_MEMORY_WITH_OFFSET base offset 2 value: INT_ADD base offset address; READ_MEMORY address 2 FALSE value
      READ_MEMORY_WITH_OFFSET base offset 4 value: INT_ADD base offset address; READ_MEMORY address 4 FALSE value
      WRITE_STRUCT_OFFSET base offset 1 value: INT_ADD base offset address; WRITE_MEMORY address 1 value FALSE
      WRITE_STRUCT_OFFSET base offset 2 value: INT_ADD base offset address; WRITE_MEMORY address 2 value FALSE
      WRITE_STRUCT_OFFSET base offset 4 value: INT_ADD base offset address; WRITE_MEMORY address 4 value FALSE
      WRITE_MEMORY_WITH_OFFSET base offset 1 value: INT_ADD base offset address; WRITE_MEMORY address 1 value FALSE
      WRITE_MEMORY_WITH_OFFSET base offset 2 value: INT_ADD base offset address; WRITE_MEMORY address 2 value FALSE
      WRITE_MEMORY_WITH_OFFSET base offset 4 value: INT_ADD base offset address; WRITE_MEMORY address 4 value FALSE
      READ_STRUCT_PARAM base index value: INT_MUL index 4 address; INT_ADD base address address; READ_MEMORY address 4 FALSE value
      WRITE_STRUCT_PARAM base index value: INT_MUL index 4 address; INT_ADD base address address; WRITE_MEMORY address 4 value FALSE
