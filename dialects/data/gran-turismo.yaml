# Gran Turismo's Adhoc. Its natives differ by game, so users declare the ones that they call.
version: 1
title: Gran Turismo
adhoc_version: 12
include:
  - machines/neutral
features:
  machine: adhoc
commands:
  - 7F10 PRINT(or_text keep_case any... values)
