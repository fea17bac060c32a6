# Paper Mario on the N64. Its natives differ by build, so users declare the ones that they call.
version: 1
title: Paper Mario
include:
  - machines/neutral
features:
  machine: evt
commands:
  - 7F10 START_NEW_SCRIPT(label, any...)
roles:
  start_script: START_NEW_SCRIPT
