# Vice City on Android and iOS.
version: 1
extends: vc
title: Vice City (mobile)
cleo: [2]
drop_extensions: true
include: [cleo/portable]
commands:
  - 05A9 IS_MISSION_SKIP(var int level)
  - 05AA SET_IN_AMMUNATION(int)
  - 05AB DO_SAVE_GAME(int)
  - 05AC IS_RETRY(var int)
  - 05AD DUMMY()
  - 05AE MARK_CUTSCENE_START()
  - 05AF MARK_CUTSCENE_END()
  - 05B0 CUTSCENE_SCROLL()
attributes:
  restored: [not *]
