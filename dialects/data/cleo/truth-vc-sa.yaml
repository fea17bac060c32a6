# The names that mods give to two tests whose answer never changes on the PC.
version: 1
extensions:
  CLEO:
    - 0485 TRUE() condition library=IS_PC_VERSION
    - 0485 RETURN_TRUE() condition
    - 059A RETURN_FALSE() condition
