version: 1
extends: vc
commands:
  - 004C GOTO_IF_TRUE(label target)
roles:
  goto_if_true: GOTO_IF_TRUE
