# CLEO and its plugins on III and SA.
version: 1
extensions:
  CLEO:
    - 0AE8 FIND_CLOSE(FILE_FIND self)
