# CLEO and its plugins on VC.
version: 1
extensions:
  CLEO:
    - 004C GOTO_IF_TRUE(label)
    - 016F DRAW_SHADOW(int<SHADOW> textureType, float x, float y, float z, float angle, float size, int intensity, int r, int g, int b)
    - 0349 SET_TEXT_FONT(int<FONT> font)
