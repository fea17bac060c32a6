# CLEO and its plugins on III and VC.
version: 1
extensions:
  CLEO:
    - 05DC TERMINATE_THIS_CUSTOM_SCRIPT() twin
    - 05DD TERMINATE_ALL_CUSTOM_SCRIPTS_WITH_THIS_NAME(or_pointer text8 name) condition twin
    - 05DE START_CUSTOM_SCRIPT(or_pointer keep_case string scriptFileName, or_text keep_case any...) condition
    - 05DF WRITE_MEMORY(int address, int size, any value, int vp) twin
    - 05E0 READ_MEMORY(int address, int size, int vp, out any result) twin
    - 05E1 CALL_FUNCTION(int address, int numArgs, int pop, or_text keep_case any... args) twin
    - 05E2 CALL_FUNCTION_RETURN(int address, int numArgs, int pop, or_text keep_case any... args) twin
    - 05E3 CALL_METHOD(int address, int struct, int numArgs, int pop, or_text keep_case any... args) twin
    - 05E4 CALL_METHOD_RETURN(int address, int struct, int numArgs, int pop, or_text keep_case any... args) twin
    - 05E5 GET_GAME_VERSION(out int versionId)
    - 05E6 GET_PED_POINTER(CHAR char, out int address) twin
    - 05E7 GET_VEHICLE_POINTER(CAR handle, out int address) twin
    - 05E8 GET_OBJECT_POINTER(OBJECT object, out int address) twin
    - 05E9 GET_PED_REF(int address, out CHAR handle) twin
    - 05EA GET_VEHICLE_REF(int address, out CAR handle) twin
    - 05EB GET_OBJECT_REF(int address, out OBJECT handle) twin
    - 05EC GET_THIS_SCRIPT_STRUCT(out int address) twin
    - 05ED GET_SCRIPT_STRUCT_NAMED(or_pointer text8 scriptName, out int address) condition twin
    - 05EE IS_KEY_PRESSED(int<WIN32_VK> keyCode) condition twin
    - 05EF GET_RANDOM_CHAR_IN_SPHERE_NO_SAVE_RECURSIVE(float x, float y, float z, float radius, int findNext, int filter, out CHAR handle) condition twin
    - 05F0 GET_RANDOM_CAR_IN_SPHERE_NO_SAVE_RECURSIVE(float x, float y, float z, float radius, int findNext, int skipWrecked, out CAR handle) condition twin
    - 05F1 GET_RANDOM_OBJECT_IN_SPHERE_NO_SAVE_RECURSIVE(float x, float y, float z, float radius, int findNext, out OBJECT handle) condition twin
    - 05F2 POP_FLOAT(out float number) twin
    - 05F3 POW(float number, float power, out float result) twin
    - 05F4 LOG(float number, float base, out float result) twin
    - 05F5 CLEO_CALL(label, int numArgs, or_text keep_case any... args) condition twin
    - 05F6 CLEO_RETURN(int numRet, or_text keep_case any... retParams) twin
    - 05F7 GET_LABEL_POINTER(label, out int address) twin
    - 05F8 GET_VAR_POINTER(or_text any, out int address) twin
    - 05F9 BIT_AND(int, int, out int) twin
    - 05FA BIT_OR(int, int, out int) twin
    - 05FB BIT_XOR(int, int, out int) twin
    - 05FC BIT_NOT(int, out int) twin
    - 05FD MOD(int, int, out int) twin library=BIT_MOD
    - 05FE BIT_SHR(int value, int n, out int) twin
    - 05FF BIT_SHL(int value, int n, out int) twin
    - 0600 STREAM_CUSTOM_SCRIPT(or_pointer keep_case string scriptFileName, any... args) condition twin
    - 0601 IS_BUTTON_PRESSED_WITH_SENSITIVITY(int<BUTTON> buttonId, int sensitivity) condition
    - 0602 EMULATE_BUTTON_PRESS_WITH_SENSITIVITY(int<BUTTON> buttonId, int sensitivity)
    - 0603 IS_CAMERA_IN_WIDESCREEN_MODE() condition
    - 0604 GET_WEAPONTYPE_MODEL(int<WEAPONTYPE> weaponType, out int modelId)
    - 0605 GET_MODEL_FROM_WEAPONTYPE(int<DEFAULTMODEL> modelId, out int weaponType) library=GET_WEAPONTYPE_FOR_MODEL
    - 0606 SET_MEMORY_OFFSET(int address1, int address2, int vp)
    - 0607 GET_CURRENT_WEATHER(out int type)
    - 0608 DISPLAY_TEXT_STRING(float screenX, float screenY, or_pointer keep_case string text)
    - 0609 DISPLAY_TEXT_FORMATTED(float screenX, float screenY, or_pointer keep_case string text, or_text keep_case any...)
    - 0673 PLAY_ANIMATION(CHAR self, int<ANIM> groupId, int animId, float blend)
    - 0A9D READ_FROM_FILE(FILE self, int size, int address)
    - 0A9E WRITE_TO_FILE(FILE self, int size, or_text keep_case any address)
    - 0AB3 SET_CLEO_SHARED_VAR(int index, or_text keep_case any value)
    - 0AB4 GET_CLEO_SHARED_VAR(int index, out or_text keep_case any result)
    - 0ABA TERMINATE_ALL_CUSTOM_SCRIPTS_WITH_THIS_NAME(or_pointer text8 name) condition
    - 0ABD IS_CAR_LIGHTS_ON(CAR self) condition
    - 0ABF SET_CAR_ENGINE_ON(CAR self, int state)
    - 0AE6 FIND_FIRST_FILE(or_pointer keep_case string searchMask, out FILE_FIND handle, out or_pointer keep_case string fileName) condition
    - 0AE7 FIND_NEXT_FILE(FILE_FIND self, out or_pointer keep_case string fileName) condition
    - 0AED STRING_FLOAT_FORMAT(float number, or_pointer keep_case string format, out or_pointer string text) missing
    - 0AF8 SET_CLEO_ARRAY(int index, any value)
    - 0AF9 GET_CLEO_ARRAY(int index, out any value)
    - 0AFA GET_CLEO_ARRAY_OFFSET(int index, out int address)
    - 0AFB GET_CLEO_ARRAY_SCRIPT(int script, int index, out int address)
    - 0DD5 GET_PLATFORM(out int platform)
  audio:
    - 0AAC PLAY_AUDIO_STREAM_1CHANNEL(or_pointer keep_case string filename, int loop, float volume)
    - 0AAD STOP_AUDIO_STREAM_1CHANNEL()
    - 7AAA PLAY_MOD_MUSIC(or_pointer keep_case string filename)
    - 7AAB STOP_MOD_MUSIC()
    - 7AAC PLAY_AUDIO_STREAM_2CHANNEL(or_pointer keep_case string filename, int loop, float volume)
    - 7ABB SET_MOD_POSITION(int order, int row)
    - 7ABC SET_AUDIO_STREAM_1CHANNEL_PLAYING_MODE(int mode)
  memory:
    - 0BA2 MEMORY_LOAD_DYNAMIC_LIBRARY(or_pointer keep_case string address, out MEMORY_DYNAMIC_LIBRARY handle) condition
    - 0BA3 MEMORY_FREE_DYNAMIC_LIBRARY(MEMORY_DYNAMIC_LIBRARY self)
    - 0BA4 MEMORY_GET_DYNAMIC_LIBRARY_PROCEDURE(or_pointer keep_case string procName, MEMORY_DYNAMIC_LIBRARY self, out int address) condition
attributes:
  tolerates_integers: [DISPLAY_TEXT_STRING, DISPLAY_TEXT_FORMATTED]
  reads_bare_text: [START_CUSTOM_SCRIPT, TERMINATE_ALL_CUSTOM_SCRIPTS_WITH_THIS_NAME, GET_SCRIPT_STRUCT_NAMED]
