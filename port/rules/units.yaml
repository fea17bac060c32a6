# Commands that two games share by name, but whose arguments they read differently. The facts are
# those of the handlers in re3, reVC, reLCS, reVCS and gta-reversed, and of the code that they call.
# For San Andreas, littlemyx's fork of gta-reversed has most of the handlers that the original lacks.
version: 1
porting:
  # The screen. A rectangle is a centre on a screen of 640 by 448 in San Andreas, and a corner in
  # the player's own pixels before it.
  - from: [sa]
    to: [gta3, vc, lcs]
    both_ways: true
    unlike:
      DRAW_RECT DRAW_SPRITE:
        San Andreas takes the centre on a screen of 640 by 448, and the other game the top left corner in pixels
    notes:
      LOAD_TEXTURE_DICTIONARY: San Andreas reads a texture dictionary from models/txd, and the other game from models
  - from: [gta3, vc, sa]
    to: [lcs, vcs]
    both_ways: true
    manual:
      ? DISPLAY_TEXT DISPLAY_TEXT_WITH_NUMBER DISPLAY_TEXT_WITH_2_NUMBERS SET_TEXT_SCALE SET_TEXT_WRAPX
        SET_TEXT_CENTRE_SIZE
      : the PC games place text on a screen of 640 by 448, and scmc does not know the screen of the Stories games
  - from: [vc, sa]
    to: [gta3]
    notes:
      DISPLAY_TEXT DISPLAY_TEXT_WITH_NUMBER DISPLAY_TEXT_WITH_2_NUMBERS DISPLAY_TEXT_STRING DISPLAY_TEXT_FORMATTED:
        GTA III has room for only 2 texts in a frame, and re3 measures their position from the bottom right corner
  - from: [gta3]
    to: [vc, sa]
    notes:
      DISPLAY_TEXT DISPLAY_TEXT_WITH_NUMBER DISPLAY_TEXT_WITH_2_NUMBERS DISPLAY_TEXT_STRING DISPLAY_TEXT_FORMATTED:
        re3 measures the position of a text from the bottom right corner, and the later games from the top left
  - from: [sa]
    to: [vc]
    notes:
      DISPLAY_TEXT DISPLAY_TEXT_WITH_NUMBER DISPLAY_TEXT_WITH_2_NUMBERS:
        Vice City has room for 48 texts in a frame, and wraps them at 182.0 unless SET_TEXT_WRAPX says otherwise
  - from: [sa]
    to: [gta3, vc, lcs, vcs]
    parameters: {spriteSlot: SPRITE_SLOT}
    same_numbers: SPRITE_SLOT
    values:
      SPRITE_SLOT: {17..128: null}
  - from: [sa, lcs, vcs]
    to: [gta3, vc]
    parameters:
      ? PRINT_BIG.style PRINT_BIG_Q.style PRINT_WITH_NUMBER_BIG.style PRINT_WITH_2_NUMBERS_BIG.style
        PRINT_BIG_STRING.style PRINT_BIG_FORMATTED.style
      : BIG_TEXT_STYLE
    same_numbers: BIG_TEXT_STYLE
    values:
      BIG_TEXT_STYLE: {7..8: null}

  # The font of subtitles is the first in GTA III, whose second is that of the pager.
  - from: [gta3]
    to: [vc, sa, lcs]
    constants: {FONT_BANK: FONT_STANDARD, FONT_STANDARD: null}
  - from: [vc, sa, lcs]
    to: [gta3]
    constants: {FONT_STANDARD: FONT_BANK, FONT_BANK: null}

  # A blip's colour above the named ones is red, green, blue and alpha in every game. San Andreas
  # draws purple as red and cyan as blue, and has two colours more.
  - from: [gta3, vc, lcs]
    to: [sa]
    same_numbers: BLIPCOLOUR
    constants: {PURPLE: null, CYAN: null}
  - from: [sa]
    to: [gta3, vc, lcs]
    same_numbers: BLIPCOLOUR
    constants: {PURPLE: RED, CYAN: BLUE}
    values:
      BLIPCOLOUR: {7: null, 8: YELLOW}

  # San Andreas shares only its first nine car colours.
  - from: [sa]
    to: [gta3, vc, lcs, vcs]
    both_ways: true
    values:
      CARCOLOUR: {}

  # Area 0 is the open air in every game.
  - among: [gta3, vc, sa, lcs, vcs]
    values:
      VIS: {0: 0}

  # Weapon slots count from 1. San Andreas has four slots for what the others keep in their last.
  - from: [sa]
    to: [vc, lcs]
    both_ways: true
    parameters: {GET_CHAR_WEAPON_IN_SLOT.slot: WEAPON_SLOT}
    values:
      WEAPON_SLOT: {1: 1, 2: 2, 3: 4, 4: 5, 5: 6, 6: 7, 7: 9, 8: 8, 9: 3}
  - from: [vc, sa, lcs]
    to: [vcs]
    both_ways: true
    parameters: {GET_CHAR_WEAPON_IN_SLOT.slot: WEAPON_SLOT}

  # Special characters: GTA III has 4, San Andreas 10, and the others 21.
  - from: [vc, sa, lcs, vcs]
    to: [gta3, sa]
    parameters:
      LOAD_SPECIAL_CHARACTER.slotId HAS_SPECIAL_CHARACTER_LOADED.slotId UNLOAD_SPECIAL_CHARACTER.slotId: CHARACTER_SLOT
    same_numbers: CHARACTER_SLOT
  - from: [vc, sa, lcs, vcs]
    to: [gta3]
    values:
      CHARACTER_SLOT: {5..21: null}
  - from: [vc, lcs, vcs]
    to: [sa]
    values:
      CHARACTER_SLOT: {11..21: null}

  # Slots for speech. Vice City has two, and Vice City Stories counts from 0.
  - among: [vc, sa, lcs, vcs]
    parameters:
      ? LOAD_MISSION_AUDIO.slotId HAS_MISSION_AUDIO_LOADED.slotId PLAY_MISSION_AUDIO.slotId
        HAS_MISSION_AUDIO_FINISHED.slotId SET_MISSION_AUDIO_POSITION.slotId CLEAR_MISSION_AUDIO.slotId
      : AUDIO_SLOT
  - among: [vc, sa, lcs]
    same_numbers: AUDIO_SLOT
  - from: [sa, lcs]
    to: [vc]
    values:
      AUDIO_SLOT: {3..5: null}
  - from: [vc, sa, lcs]
    to: [vcs]
    both_ways: true
    values:
      AUDIO_SLOT: {1: 0, 2: 1}

  # Numbers that pick an entry of one game's own list.
  - among: [gta3, vc, sa, lcs, vcs]
    parameters:
      REGISTER_BEST_POSITION.id REGISTER_FASTEST_TIME.id REGISTER_HIGHEST_SCORE.statId: STAT
      CREATE_CLOTHES_PICKUP.type: OUTFIT
      SET_EXTRA_COLOURS.color: EXTRA_COLOUR
      SET_TONIGHTS_EVENT.scrollbarMessage: STADIUM_EVENT
      INITIALISE_OBJECT_PATH.pathId: OBJECT_PATH
      PLAY_ANIMATION.animId: ANIMATION
    notes:
      SET_CAR_MODEL_COMPONENTS: each model numbers its own extra parts
      GET_CONTROLLER_MODE: each game has its own controller layouts
      HAS_IMPORT_GARAGE_SLOT_BEEN_FILLED: each game has its own list of cars for an import garage

  # The Stories games raise a character's accuracy by a quarter, to at most 100.
  - from: [gta3, vc, sa]
    to: [lcs, vcs]
    commands:
      SET_CHAR_ACCURACY char accuracy: SET_CHAR_ACCURACY char accuracy*4/5
  - from: [lcs, vcs]
    to: [gta3, vc, sa]
    note: the Stories games treat an accuracy above 80 as 80, and the port does not
    commands:
      SET_CHAR_ACCURACY char accuracy: SET_CHAR_ACCURACY char accuracy*5/4

  # An object turns about its own axes in San Andreas, and about those of the world in Vice City.
  - from: [sa]
    to: [vc]
    both_ways: true
    manual:
      SET_OBJECT_ROTATION_VELOCITY ADD_TO_OBJECT_ROTATION_VELOCITY GET_OBJECT_ROTATION_VELOCITY:
        San Andreas turns an object about its own axes, and Vice City about those of the world
    unlike:
      GET_ANGLE_BETWEEN_2D_VECTORS: Vice City computes it in radians, and never stores the result

  # In San Andreas the handle -1 stands for anyone. A rule's argument is never that handle.
  - from: [sa]
    to: [vc, lcs, vcs]
    manual:
      HAS_CAR_BEEN_DAMAGED_BY_CAR HAS_CAR_BEEN_DAMAGED_BY_CHAR: only San Andreas takes -1 for any character or car
    commands:
      HAS_CAR_BEEN_DAMAGED_BY_CAR car other: HAS_CAR_BEEN_DAMAGED_BY_CAR car other
      HAS_CAR_BEEN_DAMAGED_BY_CHAR car char: HAS_CAR_BEEN_DAMAGED_BY_CHAR car char

  # Only San Andreas has a second tune.
  - from: [sa]
    to: [gta3, vc, lcs, vcs]
    parameters: {PLAY_MISSION_PASSED_TUNE.soundId: TUNE}
    same_numbers: TUNE
    values:
      TUNE: {2: null}

  # The same arguments, but not quite the same effect.
  - from: [gta3, vc, sa]
    to: [lcs, vcs]
    both_ways: true
    notes:
      DRAW_CORONA DRAW_WEAPONSHOP_CORONA: the Stories games negate the size of a corona before they draw it
      GENERATE_RANDOM_INT GENERATE_RANDOM_FLOAT:
        the PC games draw 15 random bits and the consoles 16; GENERATE_RANDOM_INT_IN_RANGE is the same everywhere
      IS_CAR_ARMED_WITH_BOMB: the Stories games accept any kind of bomb in IS_CAR_ARMED_WITH_BOMB
  - from: [gta3, vc, sa]
    to: [lcs, vcs]
    note: the PSP has no right stick, no second pair of shoulder buttons and no buttons under its stick
    commands:
      IS_BUTTON_PRESSED pad RIGHTSTICKX: IS_BUTTON_PRESSED pad RIGHTSTICKX
      IS_BUTTON_PRESSED pad RIGHTSTICKY: IS_BUTTON_PRESSED pad RIGHTSTICKY
      IS_BUTTON_PRESSED pad LEFTSHOULDER2: IS_BUTTON_PRESSED pad LEFTSHOULDER2
      IS_BUTTON_PRESSED pad RIGHTSHOULDER2: IS_BUTTON_PRESSED pad RIGHTSHOULDER2
      IS_BUTTON_PRESSED pad LEFTSHOCK: IS_BUTTON_PRESSED pad LEFTSHOCK
      IS_BUTTON_PRESSED pad RIGHTSHOCK: IS_BUTTON_PRESSED pad RIGHTSHOCK
    notes:
      GET_POSITION_OF_ANALOGUE_STICKS: the PSP has no right stick
  - from: [gta3, vc]
    to: [sa]
    both_ways: true
    note: the keys for moving press the D-pad in GTA III and Vice City, and move the left stick in San Andreas
    commands:
      IS_BUTTON_PRESSED pad LEFTSTICKX: IS_BUTTON_PRESSED pad LEFTSTICKX
      IS_BUTTON_PRESSED pad LEFTSTICKY: IS_BUTTON_PRESSED pad LEFTSTICKY
      IS_BUTTON_PRESSED pad DPADUP: IS_BUTTON_PRESSED pad DPADUP
      IS_BUTTON_PRESSED pad DPADDOWN: IS_BUTTON_PRESSED pad DPADDOWN
      IS_BUTTON_PRESSED pad DPADLEFT: IS_BUTTON_PRESSED pad DPADLEFT
      IS_BUTTON_PRESSED pad DPADRIGHT: IS_BUTTON_PRESSED pad DPADRIGHT
    notes:
      GET_PAD_STATE GET_POSITION_OF_ANALOGUE_STICKS:
        the keys for moving press the D-pad in GTA III and Vice City, and move the left stick in San Andreas
  - from: [gta3]
    to: [vc, sa, lcs, vcs]
    both_ways: true
    notes:
      GET_CAR_HEADING GET_CHAR_HEADING GET_PLAYER_HEADING GET_OBJECT_HEADING:
        re3 gives a heading from -180 to 180, and the later games from 0 to 360
      SET_INTERPOLATION_PARAMETERS:
        the camera's first number is a share of 50 in GTA III, and of 100 in the later games
      SET_CHAR_SUFFERS_CRITICAL_HITS: GTA III ignores the flag of SET_CHAR_SUFFERS_CRITICAL_HITS
      SET_CAR_HEAVY: SET_CAR_HEAVY does not change a car's mass in GTA III, and triples it in Vice City
  - from: [gta3]
    to: [vc, sa, lcs]
    notes:
      SET_PLAYER_HEALTH: the later games give the player no more than the maximum health
  - from: [gta3, vc, lcs, vcs]
    to: [sa]
    notes:
      SET_CHAR_HEALTH: San Andreas gives the player no more than the maximum health
      CAN_CHAR_SEE_DEAD_CHAR: San Andreas ignores the type in CAN_CHAR_SEE_DEAD_CHAR
  - from: [gta3, vc, lcs, vcs]
    to: [sa]
    both_ways: true
    notes:
      IS_CAR_UPSIDEDOWN: a car on its side is upside down in San Andreas, and in the other games only one flat on its roof
  - from: [gta3, sa]
    to: [vc]
    notes:
      DRAW_SHADOW: CLEO for Vice City ignores the angle of a shadow
  - from: [vc, lcs]
    to: [sa, vcs]
    notes:
      IS_PLAYER_IN_ANY_PLANE: IS_PLAYER_IN_ANY_PLANE tests for a helicopter in reVC and reLCS, and the port for a plane
  - from: [gta3, vc, sa, lcs]
    to: [vcs]
    notes:
      IS_CHAR_IN_FLYING_VEHICLE: Vice City Stories can only test the player for a flying vehicle
      UNDRESS_CHAR: UNDRESS_CHAR also loads the new model and dresses the character in Vice City Stories

  # Liberty City Stories reads the arguments of these and does nothing.
  - from: [gta3, vc]
    to: [lcs]
    manual:
      GET_CLOSEST_OBJECT_OF_TYPE: it finds nothing in Liberty City Stories
    notes:
      ? ADD_MONEY_SPENT_ON_CLOTHES ADD_MONEY_SPENT_ON_PROPERTY ADD_NUMBER_OF_ASSASSINATIONS ADD_STORES_KNOCKED_OFF
        DECLARE_MISSION_FLAG_FOR_CONTACT LOAD_END_OF_GAME_TUNE REMOVE_EVERYTHING_FOR_HUGE_CUTSCENE
      : Liberty City Stories ignores some commands for statistics, contacts and the last cutscene
