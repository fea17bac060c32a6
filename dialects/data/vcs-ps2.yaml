# Vice City Stories on the PS2.
version: 1
extends: vcs
title: Vice City Stories (PS2)
commands:
  - 055B REGISTER_RUSH_DAMAGE_VALUE(or_text any)
  - 055C REGISTER_AIRRACE2_TIME(or_text any)
  - 055D REGISTER_DOCK_PCJPLAY_TIME(or_text any)
  - 055E REGISTER_PARK_PCJPLAY_TIME(or_text any)
  - 055F REGISTER_MVRACE2_TIME(or_text any)
  - 0560 REGISTER_GTRIAL_BEST_LAP(or_text any)
  - 0561 REGISTER_GTRIAL_FURTHEST_HOOP(or_text any)
  - 0562 REGISTER_GTRIAL_TIME(or_text any)
  - 0563 COMMAND_0563(or_text any, or_text any)
  - 0564 ALLOW_PAUSE_IN_WIDESCREEN(int state)
