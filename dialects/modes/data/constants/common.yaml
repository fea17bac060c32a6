version: 1
constants:
  "false": 0
  "true": 1
