# Where the CLEOs differ. The facts are those of III.VC.CLEO, CLEO 4, CLEO 5 and CLEO for the PSP.
version: 1
porting:
  # CLEO for the PSP, the PS2 and Android takes its results first. It writes a longer value byte by
  # byte, where the others repeat one byte.
  - from: [pc-cleo]
    to: [portable-cleo]
    both_ways: true
    commands:
      GET_LABEL_POINTER label address: STORE_LABEL_POINTER address label
      GET_CLEO_SHARED_VAR index value: GET_CLEO_SHARED_VAR value index
      READ_MEMORY address size 0 value: READ_MEMORY value address size 0
      READ_MEMORY address size _ value: READ_MEMORY value address size 0
      WRITE_MEMORY address 1 value unprotect: WRITE_MEMORY address value 1 0 unprotect
      WRITE_MEMORY address 2 value unprotect: WRITE_MEMORY address value 2 0 unprotect
      WRITE_MEMORY address 4 value unprotect: WRITE_MEMORY address value 4 0 unprotect
    manual:
      READ_MEMORY WRITE_MEMORY: only a plain address, and a size of 1, 2 or 4, mean the same to both CLEOs
      GET_GAME_VERSION: each CLEO numbers the versions in its own way
      CALL_FUNCTION: the two CLEOs pass a function's arguments in different ways
  - among: [gta3, vc, lcs, vcs]
    manual:
      GET_GAME_VERSION: each game numbers its own versions

  # A key needs a button, which only the user can choose.
  - from: [pc-cleo]
    to: [lcs, vcs]
    offered_groups: {WIN32_VK: BUTTON}
    commands:
      IS_KEY_PRESSED key: IS_BUTTON_PRESSED PAD1 key

  # CLEO for Vice City also takes the game's own numbers for the keys that are no letters.
  - from: [vc]
    to: [gta3, sa]
    same_numbers: WIN32_VK
    values:
      WIN32_VK: {
        1001: VK_F1, 1002: VK_F2, 1003: VK_F3, 1004: VK_F4, 1005: VK_F5, 1006: VK_F6, 1007: VK_F7, 1008: VK_F8,
        1009: VK_F9, 1010: VK_F10, 1011: VK_F11, 1012: VK_F12, 1013: VK_INSERT, 1014: VK_DELETE, 1015: VK_HOME,
        1016: VK_END, 1017: VK_PRIOR, 1018: VK_NEXT, 1019..1099: null}

  - from: [sa]
    to: [gta3, vc]
    both_ways: true
    manual:
      READ_FROM_FILE WRITE_TO_FILE:
        CLEO for San Andreas takes the variable itself, and CLEO for III and Vice City its address
      GET_TEXT_LABEL_STRING:
        CLEO for San Andreas stores the text's address in an integer, and CLEO for III and Vice City copies the text to
        the address that the integer holds
  - from: [sa]
    to: [gta3, vc]
    commands:
      READ_FROM_FILE file size variable: GET_VAR_POINTER variable place; READ_FROM_FILE file size place
    parameters: {GET_RANDOM_CHAR_IN_SPHERE_NO_SAVE_RECURSIVE.filter: CHAR_FILTER}
    same_numbers: CHAR_FILTER
    values:
      # Only in San Andreas does it let the player through.
      CHAR_FILTER: {-1: null}
    manual:
      GOSUB_IF_FALSE: CLEO for III and Vice City saves a return address even if it does not jump; use IF and GOSUB
    notes:
      ? GET_RANDOM_CHAR_IN_SPHERE_NO_SAVE_RECURSIVE GET_RANDOM_CAR_IN_SPHERE_NO_SAVE_RECURSIVE
        GET_RANDOM_OBJECT_IN_SPHERE_NO_SAVE_RECURSIVE
      : CLEO for III and Vice City searches in the opposite order, and a radius of 1000.0 is not the whole map there
      GET_CAR_NUMBER_OF_GEARS: CLEO for III and Vice City gives the number of gears in the lowest byte of its result
  - from: [vc, sa]
    to: [gta3]
    notes:
      SPAWN_VEHICLE_BY_CHEATING: CLEO for GTA III cannot spawn a boat
