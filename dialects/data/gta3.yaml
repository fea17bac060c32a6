# GTA III on the PC.
version: 1
title: GTA III
cleo: [2]
level_file: gta3.dat
include:
  - constants/all
  - constants/gta3-vc-sa-lcs
  - constants/gta3-vc-sa
  - constants/gta3-vc-lcs
  - constants/gta3-vc
  - constants/gta3-lcs
  - constants/gta3
  - models/gta3
  - commands/gta3-vc-sa
  - commands/gta3-vc
  - commands/gta3-sa
  - commands/gta3
  - cleo/gta3-vc-sa
  - cleo/gta3-vc
  - cleo/gta3
  - cleo/imgui
  - cleo/restoration-gta3
  - meanings/gta3-vc-sa-lcs
  - meanings/gta3-vc-sa
  - meanings/gta3
  - meanings/all
  - meanings/attributes
features:
  machine: scm
  header: basic
  header_marker: 0x00
  operands: tagged
  text_literals: bare
  text_variables: none
  fixed_point_floats: true
  indexed_arrays: false
  andor_counts_from_one: false
  andor_before_one_condition: true
  label_precedes_scope: true
  saved_globals: false
  shared_mission_globals: false
  cleo_call_saves_state: false
limits:
  main_size: 131072
  mission_size: 32768
  missions: 120
  exclusive_missions: 0
  streamed_scripts: 0
  models: 200
  running_scripts: 128
  counts_are_estimates: false
  global_cells: 16382
  locals: 16
  first_mission_local: 0
  mission_locals_end: 16
  frame_cells: null
  gosub_depth: 6
  conditions: 8
  switch_cases: null
  array_length: 16382
  script_arguments: 16
# Rockstar's source gives variables these names too, so they have to be known without the game's data.
level_models: [
  playersdoor, deadman1, backdoor, helix_barrier, airportdoor1, airportdoor2, plysav_lftdr_lft, plysav_lftdr_rght,
  newtowerdoor1,
  ]
