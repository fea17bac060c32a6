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
  - models/sa
  - commands/gta3-vc-sa
  - commands/gta3-sa
  - commands/vc-sa
  - commands/sa
  - cleo/gta3-vc-sa
  - cleo/sa
  - cleo/imgui
  - cleo/cleo-plus
  - cleo/newopcodes
  - cleo/sampfuncs
  - meanings/gta3-vc-sa-lcs
  - meanings/gta3-vc-sa
  - meanings/sa
  - meanings/all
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
