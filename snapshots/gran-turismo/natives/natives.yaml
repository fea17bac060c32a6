version: 1
commands:
  - 0001 GET_SPLIT(int car, out float time, out int lap) condition
  - 0002 SHOW_TIME(float time)
