# Vice City on the PS2.
version: 1
extends: vc
title: Vice City (PS2)
cleo: []
drop_extensions: true
limits:
  main_size: 205512
attributes:
  restored: [not *]
missing: [059C-05A8]
