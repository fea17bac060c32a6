# San Andreas on Android and iOS.
version: 1
extends: sa
title: San Andreas (mobile)
cleo: [2]
drop_extensions: true
include: [cleo/portable]
limits:
  main_size: 270000
  locals: 40
  first_mission_local: 42
  script_arguments: 40
constants:
  # The port adds NEWBLUE, which moves the later colours up by one.
  HUD_COLOUR:
    HUD_COLOUR_RED HUD_COLOUR_GREEN HUD_COLOUR_DARKBLUE HUD_COLOUR_LIGHTBLUE HUD_COLOUR_NEWBLUE HUD_COLOUR_WHITE
    HUD_COLOUR_BLACK HUD_COLOUR_YELLOW HUD_COLOUR_PURPLE HUD_COLOUR_GREY HUD_COLOUR_DARKRED HUD_COLOUR_DARKGREEN
    HUD_COLOUR_LIGHTYELLOW HUD_COLOUR_DARKBLUE_FRONTEND HUD_COLOUR_DARKBLUE_RADAR HUD_COLOUR_ENTRYEXIT_YELLOW
commands:
  - 0242 ARM_CAR_WITH_BOMB(CAR self, int<CARBOMB> bombType)
  - 0A4F FINISHED_WITH_XBOX_PLAYER2()
  - 0A50 DO_DEBUG_STUFF()
  - 0A51 IS_WIDGET_PRESSED(int widgetId) condition
  - 0A52 IS_WIDGET_RELEASED(int widgetId) condition
  - 0A53 IS_WIDGET_DOUBLETAPPED(int widgetId) condition
  - 0A54 IS_WIDGET_SWIPED(int widgetId) condition
  - 0A55 IS_WIDGET_SWIPED_LEFT(int widgetId) condition
  - 0A56 IS_WIDGET_SWIPED_RIGHT(int widgetId) condition
  - 0A57 DO_MISSION_SKIP(out int missionPage, out int missionNum) condition
  - 0A58 GET_MISSION_NUM(out int missionNum) condition
  - 0A59 GET_MISSION_PAGE(out int missionPage) condition
  - 0A5A GET_WIDGET_VALUE(int widgetId, out float)
  - 0A5B GET_WIDGET_VALUE2(int widgetId, out float, out float)
  - 0A5C DISPLAY_TEXT_WIDGET(float offsetLeft, float offsetTop, text8 key)
  - 0A5D GET_WIDGET_POSITION(int widgetId, out float screenX, out float screenY, out float scaleX, out float scaleY)
  - 0A5E SET_WIDGET_VALUE(int widgetId, float)
  - 0A5F SET_SLIDER_RANGE(int widgetId, float rangeX, float rangeY)
  - 0A60 ADD_WIDGET_FLAG(int widgetId, int widgetFlag)
  - 0A61 REMOVE_WIDGET_FLAG(int widgetId, int widgetFlag)
  - 0A62 ADD_BUTTON_FLAG(int widgetId, int flag)
  - 0A63 REMOVE_BUTTON_FLAG(int widgetId, int flag)
  - 0A64 IS_TOUCH_ENABLED() condition
  - 0A65 IS_FINALBUILD() condition
  - 0A66 WRITE_LOG(literal buffer)
  - 0A67 WRITE_LOG_INT(int, int, int, literal buffer)
  - 0A68 WRITE_LOG_FLOAT(float, float, float, literal buffer)
  - 0A69 CREATE_SHOP_WIDGET(text8 menuName)
  - 0A6A ADD_SHOP_ITEM(text8 itemName, int price)
  - 0A6B DELETE_WIDGET(int widgetId)
  - 0A6C SET_EQUIPPED_ITEM(int widgetId, int)
  - 0A6D PRINT_HELP_FOREVER_CONDITIONAL(text8 key, int type)
  - 0A6E SET_WIDGET_TEXTURE(int widgetId, literal buffer textureName)
  - 0A6F CHECKPOINT_SAVE(int)
  - 0A70 DISPLAY_TEXT_CLAMPED(float offsetLeft, float offsetTop, text8 key, float scale)
  - 0A71 DISPLAY_TEXT_WITH_NUMBER_CLAMPED(float offsetLeft, float offsetTop, text8 key, int number, float scale)
  - 0A72 AUTO_SAVE()
  - 0A73 SET_WIDGET_VALUE3(int widgetId, float x, float y, float z)
  - 0A74 IS_CHECKPOINT_RESUMING(int) condition
  - 0A75 SET_ACTIVE_MENU_ITEM_CAR_MODS(int self, int carcolor) condition
  - 0A76 HID_IMPLEMENTS(int hidId) condition
  - 0A77 CHECKPOINT_SAVE_ODDJOB(int)
  - 0A78 PRINT_HELP_FOREVER_CONDITIONAL_TOUCH(text8 key, int type)
  - 0A79 PRINT_HELP_FOREVER_CONDITIONAL_HID(text8 key, int type)
  - 0A7A PRINT_HELP_FOREVER_CONDITIONAL_TOUCH_CLASSIC(text8 key, int type)
  - 0A7B PRINT_HELP_FOREVER_CONDITIONAL_TOUCH_ADAPTED(text8 key, int type)
  - 0A7C PRINT_HELP_FOREVER_CONDITIONAL_HID_JOYPAD(text8 key, int type)
  - 0A7D PRINT_HELP_FOREVER_CONDITIONAL_HID_KEYBOARD(text8 key, int type)
  - 0A7E PRINT_HELP_FOREVER_CONDITIONAL_TOUCH_ANALOG(text8 key, int type)
  - 0A7F PRINT_HELP_FOREVER_CONDITIONAL_TOUCH_DIGITAL(text8 key, int type)
  - 0A80 PRINT_HELP_FOREVER_CONDITIONAL_TOUCH_FLICK(text8 key, int type)
  - 0A81 PRINT_HELP_CONDITIONAL(text8 key, int type)
  - 0A82 PRINT_HELP_CONDITIONAL_TOUCH(text8 key, int type)
  - 0A83 PRINT_HELP_CONDITIONAL_HID(text8 key, int type)
  - 0A84 PRINT_HELP_CONDITIONAL_TOUCH_CLASSIC(text8 key, int type)
  - 0A85 PRINT_HELP_CONDITIONAL_TOUCH_ADAPTED(text8 key, int type)
  - 0A86 PRINT_HELP_CONDITIONAL_HID_JOYPAD(text8 key, int type)
  - 0A87 PRINT_HELP_CONDITIONAL_HID_KEYBOARD(text8 key, int type)
  - 0A88 PRINT_HELP_CONDITIONAL_TOUCH_ANALOG(text8 key, int type)
  - 0A89 SET_WIDGET_VALUE2(int widgetId, float, float)
  - 0A8A SET_WIDGET_INFO(int widgetId, int bTitle, int bPercentage, int bTime, int bNumber, int color, float value, text8 key)
  - 0A8B SET_WIDGET_INFO2(int widgetId, int, int, int, int, int, text8 key)
  - 0A8C LOAD_ALL_STREAMING_MODELS()
  - 0A8D IS_HID_RELEASED(int hidId) condition
  - 0A8E UNLOCK_ACHIEVEMENT(int)
  - 0A8F RELEASE_WEAPON_LOCK()
  - 0A90 IS_HID_PRESSED(int hidId) condition
