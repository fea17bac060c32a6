# Vice City on the PC.
version: 1
title: Vice City
cleo: [2]
level_file: gta_vc.dat
include:
  - constants/all
  - constants/gta3-vc-sa-lcs
  - constants/gta3-vc-sa
  - constants/gta3-vc-lcs
  - constants/vc-sa-lcs
  - constants/gta3-vc
  - constants/vc-lcs
  - constants/vc-sa
  - constants/vc
  - models/vc
  - commands/gta3-vc-sa
  - commands/gta3-vc
  - commands/vc-sa
  - commands/vc
  - cleo/gta3-vc-sa
  - cleo/gta3-vc
  - cleo/vc
  - cleo/truth-vc-sa
  - cleo/imgui
  - cleo/restoration-vc
  - meanings/gta3-vc-sa-lcs
  - meanings/gta3-vc-sa
  - meanings/vc
  - meanings/all
  - meanings/attributes
# One letter from the default model PIZZABOY, and so otherwise taken for a slip.
level_models: [pizzabox]
features:
  machine: scm
  header: basic
  header_marker: 0x6D
  operands: tagged
  text_literals: bare
  text_variables: none
  fixed_point_floats: false
  indexed_arrays: false
  andor_counts_from_one: false
  andor_before_one_condition: true
  label_precedes_scope: false
  saved_globals: false
  shared_mission_globals: false
  cleo_call_saves_state: false
limits:
  main_size: 225512
  mission_size: 35000
  missions: 120
  exclusive_missions: 2
  streamed_scripts: 0
  models: 220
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
