# Commands of III and SA.
version: 1
commands:
  - 00E2 GET_PAD_STATE(int<PAD> pad, int<BUTTON> buttonId, out int state)
  - 015B SHAKE_PAD(int<PAD> pad, int time, int intensity)
  - 016F DRAW_SHADOW(int<SHADOW> textureType, float x, float y, float z, float angle, float length, int intensity, int r, int g, int b)
  - 0179 IS_CHAR_TOUCHING_OBJECT(CHAR self, OBJECT object) condition
  - 017B SET_CHAR_AMMO(CHAR self, int<WEAPONTYPE> weaponType, int ammo)
  - 023B IS_CHAR_TOUCHING_OBJECT_ON_FOOT(CHAR self, OBJECT object) condition
  - 02A0 IS_CHAR_STOPPED(CHAR self) condition
  - 02EE IS_PROJECTILE_IN_AREA(float leftBottomX, float leftBottomY, float leftBottomZ, float rightTopX, float rightTopY, float rightTopZ) condition
  - 0303 PRINT_WITH_4_NUMBERS_NOW(text8 key, int num1, int num2, int num3, int num4, int duration, int style)
  - 0338 SET_CAR_VISIBLE(CAR self, int state)
  - 0344 SET_TEXT_CENTRE_SIZE(float width)
  - 0349 SET_TEXT_FONT(int<FONT> font)
  - 0356 IS_EXPLOSION_IN_AREA(int<EXPLOSION> explosionType, float leftBottomX, float leftBottomY, float leftBottomZ, float rightTopX, float rightTopY, float rightTopZ) condition
  - 0364 HAS_CHAR_SPOTTED_CHAR(CHAR self, CHAR target) condition
  - 03C9 IS_CAR_VISIBLY_DAMAGED(CAR self) condition
  - 03E0 SET_TEXT_DRAW_BEFORE_FADE(int state)
  - 041A GET_AMMO_IN_CHAR_WEAPON(CHAR self, int<WEAPONTYPE> weaponType, out int ammo)
  - 0432 GET_CHAR_IN_CAR_PASSENGER_SEAT(CAR self, int seat, out CHAR handle)
  - 0458 IS_PLAYER_TARGETTING_OBJECT(PLAYER self, OBJECT handle) condition
