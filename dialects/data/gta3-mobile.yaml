# GTA III on Android and iOS.
version: 1
extends: gta3
title: GTA III (mobile)
cleo: [2]
drop_extensions: true
include: [cleo/portable]
missing: [0482]
attributes:
  restored: [not *]
