# CLEO for Android, the PSP and the PS2. Its commands take their outputs first.
version: 1
cleo_kind: portable
extensions:
  CLEO:
    - 0DD0 STORE_LABEL_POINTER(out int address, label target)
    - 0DD1 FIND_MEMORY_BY_SYMBOL(out int address, int symbolName)
    - 0DD2 CONTEXT_CALL_FUNCTION(int address)
    - 0DD3 SET_REGISTER_VALUE(int register, any value)
    - 0DD4 GET_REGISTER_VALUE(out any value, int register)
    - 0DD5 GET_PLATFORM(out int platform)
    - 0DD6 GET_GAME_VERSION(out int version)
    - 0DD7 GET_IMAGE_BASE(out int address)
    - 0DD8 READ_MEMORY(out any value, int address, int size, int addImageBase)
    - 0DD9 WRITE_MEMORY(int address, any value, int size, int addImageBase, int unprotect)
    - 0DDA FIND_MEMORY_PATTERN(out int address, int pattern, int index)
    - 0DDB GET_GAME_VERSION_EX(out int id, out int version, out int versionCode)
    - 0DDC SET_CLEO_SHARED_VAR(int index, any value)
    - 0DDD GET_CLEO_SHARED_VAR(out any value, int index)
    - 0DDE CALL_FUNCTION(int address, int addImageBase, or_text keep_case any... args)
    - 0DE0 GET_TOUCH_POINT_STATE(out int state, int point, int minTime)
    - 0DE1 GET_TOUCH_SLIDE_STATE(out int state, int from, int to, int minTime, int maxTime)
    - 0DE2 GET_MENU_BUTTON_STATE(out int state)
    - 0DE3 GET_MENU_BUTTON_PRESSED(out int state, int minTime)
    - 0DE4 GET_PSP_CONTROL_STATE(out int state, int control)
    - 0DE5 GET_PSP_CONTROL_PRESSED(out int state, int control, int minTime)
    - 0DEE GET_INVOKABLE_SCRIPT_STATS(out int count, out int pageCount)
    - 0DEF START_INVOKABLE_SCRIPT(out int result, int index)
    - 0DF0 SHOW_MENU_OPEN_ARROW()
    - 0DF1 HIDE_MENU_OPEN_ARROW()
    - 0DF2 CREATE_CLEO_MENU(int description, int itemCount) library=CREATE_MENU
    - 0DF3 DELETE_CLEO_MENU() library=DELETE_MENU
    - 0DF4 GET_MENU_TOUCHED_ITEM_INDEX(out int index, int maxTime)
    - 0DF5 SET_MENU_ACTIVE_ITEM_INDEX(int index)
    - 0DF6 GET_MENU_ACTIVE_ITEM_INDEX(out int index)
    - 1000 CALL_OPCODE_FUNCTION(or_text keep_case any... args)
