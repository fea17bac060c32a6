# San Andreas on the PC.
version: 1
title: San Andreas
cleo: [4, 5]
level_file: gta.dat
include:
  - constants/all
  - constants/gta3-vc-sa-lcs
  - constants/gta3-vc-sa
  - constants/vc-sa-lcs
  - constants/vc-sa
  - constants/sa
  - constants/sa-sounds
  - constants/cleo-plus
  - models/sa
  - commands/gta3-vc-sa
  - commands/gta3-sa
  - commands/vc-sa
  - commands/sa
  - cleo/gta3-vc-sa
  - cleo/sa
  - cleo/truth-vc-sa
  - cleo/imgui
  - cleo/cleo-plus
  - cleo/newopcodes
  - cleo/sampfuncs
  - meanings/gta3-vc-sa-lcs
  - meanings/gta3-vc-sa
  - meanings/sa
  - meanings/all
  - meanings/attributes
features:
  machine: scm
  header: streamed
  header_marker: 0x73
  operands: tagged
  text_literals: tagged
  text_variables: inline
  fixed_point_floats: false
  indexed_arrays: true
  andor_counts_from_one: false
  andor_before_one_condition: true
  label_precedes_scope: false
  saved_globals: false
  shared_mission_globals: false
  cleo_call_saves_state: true
limits:
  main_size: 200000
  mission_size: 69000
  missions: 200
  exclusive_missions: 3
  streamed_scripts: 82
  models: 395
  running_scripts: 96
  counts_are_estimates: false
  global_cells: 16382
  locals: 32
  first_mission_local: 34
  mission_locals_end: 1024
  frame_cells: null
  gosub_depth: 8
  conditions: 8
  switch_cases: 75
  array_length: 255
  script_arguments: 32
# Rockstar's source uses these in expressions, so they have to be known without the game's data.
level_models: [
  bskballhub_lax01, bskball_lax, burgerhigh, burgerlow, burgermed, burger_healthy, chip_stack07, chip_stack08,
  chip_stack09, chip_stack11, chip_stack12, cj_binco_door, cj_ds_door, cj_gap_door_, cj_pro_door_01, cj_suburb_door_2,
  cj_victim_door, cluckhigh, clucklow, cluckmed, cluck_healthy, cr_ammobox, cr_guncrate, kmb_shutter, pizzahigh,
  pizzabox, pizzalow, pizzamed, pizza_healthy, sfcopdr, target_frame, target_head, target_larm, target_lleg, target_ltorso,
  target_rarm, target_rleg, target_rtorso, vgsxrefbballnet, vgsxrefbballnet2,
  ]
constants:
  # Rockstar's source has these names, but its compiler did not know them and wrote 65535.
  SOUND:
    SOUND_BANK_ALARM_LOOP=65535 SOUND_HE3_HB=65535 SOUND_HE3_HC=65535 SOUND_HE3_HD=65535 SOUND_HE3_HE=65535
    SOUND_HE3_HF=65535 SOUND_HE3_HG=65535 SOUND_HE3_HH=65535 SOUND_HE3_HJ=65535 SOUND_HE8_ZC=65535
    SOUND_IMRAN_ARM_BOMB=65535 SOUND_INT2_EB=65535 SOUND_J_NUM_21=65535 SOUND_POLICE_CELL_DOOR_CLUNK=65535
    SOUND_POLICE_CELL_DOOR_SLIDING_LOOP=65535 SOUND_RACE_START_1=65535 SOUND_RACE_START_2=65535 SOUND_RACE_START_3=65535
    SOUND_RACE_START_GO=65535 SOUND_RYD1_DA=65535 SOUND_WUZ1_=65535 SOUND_WUZ1_CF=65535 SOUND_WUZ1_JC=65535
