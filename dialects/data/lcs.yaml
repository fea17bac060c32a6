# Liberty City Stories on the PSP.
version: 1
title: Liberty City Stories
cleo: [2]
include:
  - constants/all
  - constants/gta3-vc-sa-lcs
  - constants/gta3-vc-lcs
  - constants/vc-sa-lcs
  - constants/gta3-lcs
  - constants/vc-lcs
  - constants/lcs
  - models/lcs
  - commands/lcs
  - cleo/portable
  - meanings/gta3-vc-sa-lcs
  - meanings/lcs
  - meanings/all
  - meanings/attributes
features:
  machine: scm
  header: prefixed
  header_marker: 0x6D
  operands: packed
  text_literals: bare
  text_variables: none
  fixed_point_floats: false
  indexed_arrays: true
  andor_counts_from_one: true
  andor_before_one_condition: false
  label_precedes_scope: false
  saved_globals: true
  shared_mission_globals: true
  cleo_call_saves_state: false
limits:
  main_size: null
  mission_size: null
  missions: 150
  exclusive_missions: 0
  streamed_scripts: 0
  models: 305
  running_scripts: 128
  counts_are_estimates: false
  global_cells: 6654
  locals: 96
  first_mission_local: 0
  mission_locals_end: 96
  frame_cells: 104
  gosub_depth: 16
  conditions: 8
  switch_cases: null
  array_length: 255
  script_arguments: 95
