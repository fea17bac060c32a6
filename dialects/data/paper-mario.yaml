# Paper Mario on the N64. Its natives differ by build, so users declare the ones that they call.
version: 1
title: Paper Mario
include:
  - machines/neutral
features:
  machine: evt
commands:
  - 7F10 START_NEW_SCRIPT(label, any...)
  # The machine's own instructions, under the names that its reference gives them.
  - 7F30 WAIT_FRAMES(int frames)
  # The id comes first, so that Sanny's `id = exec_get_tid @script 1 2` finds it.
  - 7F31 EXEC_GET_TID(out int id, label script, any... values)
  - 7F32 KILL_THREAD(int id)
  - 7F33 SUSPEND_THREAD(int id)
  - 7F34 RESUME_THREAD(int id)
  - 7F35 IS_THREAD_RUNNING(int id) condition
  - 7F36 SET_PRIORITY(int priority)
  - 7F37 SET_TIMESCALE(float turns)
  - 7F38 SET_GROUP(int<EVT_GROUP> groups)
  - 7F39 SUSPEND_GROUP(int<EVT_GROUP> groups)
  - 7F3A RESUME_GROUP(int<EVT_GROUP> groups)
  - 7F3B SUSPEND_OTHERS(int<EVT_GROUP> groups)
  - 7F3C RESUME_OTHERS(int<EVT_GROUP> groups)
  - 7F3D BIND_TRIGGER(label script, int<TRIGGER> event, int collider, int has_prompt, out int trigger)
  - 7F3E BIND_PADLOCK(label script, int<TRIGGER> event, int collider, int tattle, int has_prompt, int... items)
  - 7F3F UNBIND()
  # The game's variables.
  - 7F40 GET_GAME_FLAG(int index, out int value)
  - 7F41 SET_GAME_FLAG(int index, int value)
  - 7F42 IS_GAME_FLAG_SET(int index) condition
  - 7F43 GET_AREA_FLAG(int index, out int value)
  - 7F44 SET_AREA_FLAG(int index, int value)
  - 7F45 IS_AREA_FLAG_SET(int index) condition
  - 7F46 GET_MAP_FLAG(int index, out int value)
  - 7F47 SET_MAP_FLAG(int index, int value)
  - 7F48 IS_MAP_FLAG_SET(int index) condition
  - 7F49 GET_GAME_BYTE(int index, out int value)
  - 7F4A SET_GAME_BYTE(int index, int value)
  - 7F4B GET_AREA_BYTE(int index, out int value)
  - 7F4C SET_AREA_BYTE(int index, int value)
  - 7F4D GET_MAP_VAR(int index, out any value)
  - 7F4E SET_MAP_VAR(int index, any value)
roles:
  start_script: START_NEW_SCRIPT
attributes:
  waits: [WAIT_FRAMES]
# A source that declares one of these names keeps its own.
plugin_constants: true
# The names and values are those of the decompilation, pmret/papermario.
global_constants:
  TRIGGER: >-
    TRIGGER_FORCE_ACTIVATE=0x10 TRIGGER_WALL_PUSH=0x40 TRIGGER_FLOOR_TOUCH=0x80 TRIGGER_WALL_PRESS_A=0x100
    TRIGGER_FLOOR_JUMP=0x200 TRIGGER_WALL_TOUCH=0x400 TRIGGER_FLOOR_PRESS_A=0x800 TRIGGER_WALL_HAMMER=0x1000
    TRIGGER_GAME_FLAG_SET=0x10000 TRIGGER_AREA_FLAG_SET=0x20000 TRIGGER_CEILING_TOUCH=0x40000
    TRIGGER_FLOOR_ABOVE=0x80000 TRIGGER_POINT_BOMB=0x100000
  EVT_GROUP: >-
    EVT_GROUP_FLAG_INTERACT=0x01 EVT_GROUP_FLAG_MENUS=0x02 EVT_GROUP_FLAG_CAM=0x04 EVT_GROUP_FLAG_BATTLE=0x10
    EVT_GROUP_NEVER_PAUSE=0 EVT_GROUP_PASSIVE_NPC=0x0A EVT_GROUP_HOSTILE_NPC=0x0B EVT_GROUP_EXIT_MAP=0x1B
    EVT_GROUP_NOT_BATTLE=0xEF
