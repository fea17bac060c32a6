# CLEO and its plugins on SA.
version: 1
extensions:
  CLEO:
    - 0A94 LOAD_AND_LAUNCH_CUSTOM_MISSION(or_pointer keep_case string scriptFileName, or_text keep_case any... args) condition
    - 0A95 SAVE_THIS_CUSTOM_SCRIPT()
    - 0A9D READ_FROM_FILE(FILE self, int size, out or_text any destination)
    - 0A9E WRITE_TO_FILE(FILE self, int size, or_text keep_case any source)
    - 0AB3 SET_CLEO_SHARED_VAR(int index, any value)
    - 0AB4 GET_CLEO_SHARED_VAR(int index, out any result)
    - 0AB5 STORE_CLOSEST_ENTITIES(CHAR self, out CAR carHandle, out CHAR charHandle)
    - 0AB6 GET_TARGET_BLIP_COORDS(out float x, out float y, out float z) condition
    - 0ABA TERMINATE_ALL_CUSTOM_SCRIPTS_WITH_THIS_NAME(or_pointer text8 name)
    - 0ABD IS_CAR_SIREN_ON(CAR self) condition
    - 0ABF CLEO_SET_CAR_ENGINE_ON(CAR self, int state)
    - 0AD2 GET_CHAR_PLAYER_IS_TARGETING(PLAYER self, out CHAR handle) condition
    - 0AE6 FIND_FIRST_FILE(or_pointer keep_case string searchMask, out FILE_FIND handle, out or_pointer string fileName) condition
    - 0AE7 FIND_NEXT_FILE(FILE_FIND self, out or_pointer string fileName) condition
    - 0AED STRING_FLOAT_FORMAT(float number, or_pointer keep_case string format, out or_pointer string text)
    - 0DD5 GET_PLATFORM(out int platform) cleo=5
    - 2000 GET_CLEO_ARG_COUNT(out int count) cleo=5
    - 2002 CLEO_RETURN_WITH(int conditionResult, or_text keep_case any... retArgs) condition cleo=5
    - 2003 CLEO_RETURN_FAIL(or_text keep_case any...) condition cleo=5
    - 290B FLOAT_MUL(float, float, out float) twin cleo=5
  audio:
    - 0AAC LOAD_AUDIO_STREAM(or_pointer keep_case string audioFileName, out AUDIO_STREAM handle) condition
    - 0AAD SET_AUDIO_STREAM_STATE(AUDIO_STREAM self, int action)
    - 0AAE REMOVE_AUDIO_STREAM(AUDIO_STREAM self)
    - 0AAF GET_AUDIO_STREAM_LENGTH(AUDIO_STREAM self, out int length)
    - 0AB9 GET_AUDIO_STREAM_STATE(AUDIO_STREAM self, out int state)
    - 0ABB GET_AUDIO_STREAM_VOLUME(AUDIO_STREAM self, out float volume)
    - 0ABC SET_AUDIO_STREAM_VOLUME(AUDIO_STREAM self, float volume)
    - 0AC0 SET_AUDIO_STREAM_LOOPED(AUDIO_STREAM self, int state)
    - 0AC1 LOAD_3D_AUDIO_STREAM(or_pointer keep_case string audioFileName, out AUDIO_STREAM handle) condition
    - 0AC2 SET_PLAY_3D_AUDIO_STREAM_AT_COORDS(AUDIO_STREAM self, float x, float y, float z)
    - 0AC3 SET_PLAY_3D_AUDIO_STREAM_AT_OBJECT(AUDIO_STREAM self, OBJECT object)
    - 0AC4 SET_PLAY_3D_AUDIO_STREAM_AT_CHAR(AUDIO_STREAM self, CHAR char)
    - 0AC5 SET_PLAY_3D_AUDIO_STREAM_AT_CAR(AUDIO_STREAM self, CAR car)
    - 2500 IS_AUDIO_STREAM_PLAYING(AUDIO_STREAM self) condition cleo=5
    - 2501 GET_AUDIO_STREAM_DURATION(AUDIO_STREAM self, out float seconds) cleo=5
    - 2502 GET_AUDIO_STREAM_SPEED(AUDIO_STREAM self, out float speed) cleo=5
    - 2503 SET_AUDIO_STREAM_SPEED(AUDIO_STREAM self, float speed) cleo=5
    - 2504 SET_AUDIO_STREAM_VOLUME_WITH_TRANSITION(AUDIO_STREAM self, float volume, int timeMs) cleo=5
    - 2505 SET_AUDIO_STREAM_SPEED_WITH_TRANSITION(AUDIO_STREAM self, float speed, int timeMs) cleo=5
    - 2506 SET_AUDIO_STREAM_SOURCE_SIZE(AUDIO_STREAM self, float radius) cleo=5
    - 2507 GET_AUDIO_STREAM_PROGRESS(AUDIO_STREAM self, out float progress) cleo=5
    - 2508 SET_AUDIO_STREAM_PROGRESS(AUDIO_STREAM self, float progress) cleo=5
    - 2509 GET_AUDIO_STREAM_TYPE(AUDIO_STREAM self, out int type) cleo=5
    - 250A SET_AUDIO_STREAM_TYPE(AUDIO_STREAM self, int type) cleo=5
    - 250B GET_AUDIO_STREAM_PROGRESS_SECONDS(AUDIO_STREAM self, out float progress) cleo=5
    - 250C SET_AUDIO_STREAM_PROGRESS_SECONDS(AUDIO_STREAM self, float progress) cleo=5
  bitwise:
    - 0B1E SIGN_EXTEND(var int value, int fromSize) cleo=5
  debug:
    - 0662 WRITE_DEBUG(or_pointer keep_case string text) cleo=5
    - 0663 WRITE_DEBUG_WITH_INT(or_pointer keep_case string text, int number) cleo=5
    - 0664 WRITE_DEBUG_WITH_FLOAT(or_pointer keep_case string text, float number) cleo=5
    - 2100 BREAKPOINT(literal int blocking, or_pointer keep_case string text, or_text keep_case any... args) cleo=5
    - 2101 TRACE(or_pointer keep_case string text, or_text keep_case any... args) cleo=5
    - 2102 LOG_TO_FILE(or_pointer keep_case string filename, int timestamp, or_pointer keep_case string text, or_text keep_case any... args) cleo=5
  file:
    - 2300 GET_FILE_POSITION(FILE self, out int position) cleo=5
    - 2301 READ_BLOCK_FROM_FILE(FILE self, int size, int address) condition cleo=5
    - 2302 WRITE_BLOCK_TO_FILE(FILE self, int size, int address) condition cleo=5
    - 2303 RESOLVE_FILEPATH(or_pointer keep_case string path, out or_pointer keep_case string resolved) cleo=5
    - 2304 GET_SCRIPT_FILENAME(int address, int fullPath, out or_pointer keep_case string filenameOrPath) condition cleo=5
    - 2305 GET_FILE_WRITE_TIME(or_pointer keep_case string fileName, out int year, out int month, out int day, out int hour, out int minute, out int second, out int milisecond) condition cleo=5
  ini:
    - 2800 DELETE_SECTION_FROM_INI_FILE(or_pointer keep_case string path, or_pointer keep_case string section) condition cleo=5
    - 2801 DELETE_KEY_FROM_INI_FILE(or_pointer keep_case string path, or_pointer keep_case string section, or_pointer keep_case string key) condition cleo=5
  input:
    - 2080 IS_KEY_JUST_PRESSED(int<WIN32_VK> keyCode) condition cleo=5
    - 2081 GET_KEY_PRESSED_IN_RANGE(int<WIN32_VK> minKeyCode, int<WIN32_VK> maxKeyCode, out int<WIN32_VK> keyCode) condition cleo=5
    - 2082 GET_KEY_JUST_PRESSED_IN_RANGE(int<WIN32_VK> minKeyCode, int<WIN32_VK> maxKeyCode, out int<WIN32_VK> keyCode) condition cleo=5
    - 2083 EMULATE_KEY_PRESS(int<WIN32_VK> keyCode) cleo=5
    - 2084 EMULATE_KEY_RELEASE(int<WIN32_VK> keyCode) cleo=5
    - 2085 GET_CONTROLLER_KEY(int action, int altKey, out int<WIN32_VK> keyCode) condition cleo=5
    - 2086 GET_KEY_NAME(int<WIN32_VK> keyCode, out or_pointer keep_case string name) condition cleo=5
  math:
    - 2700 IS_BIT_SET(int number, int bitIndex) condition cleo=5
    - 2701 SET_BIT(var int number, int bitIndex) cleo=5
    - 2702 CLEAR_BIT(var int number, int bitIndex) cleo=5
    - 2703 TOGGLE_BIT(var int number, int bitIndex, int state) cleo=5
    - 2704 IS_TRUTHY(or_text keep_case any value) condition cleo=5
    - 2705 PICK_RANDOM_INT(or_text keep_case any... values) cleo=5
    - 2706 PICK_RANDOM_FLOAT(or_text keep_case any... values) cleo=5
    - 2707 PICK_RANDOM_TEXT(or_text keep_case any... values) cleo=5
    - 2708 RANDOM_CHANCE(float percent) condition cleo=5
    - 2709 FLOAT_ADD(float, float, out float) cleo=5
    - 270A FLOAT_SUB(float, float, out float) cleo=5
    - 270B FLOAT_MUL(float, float, out float) cleo=5
    - 270C FLOAT_DIV(float, float, out float) cleo=5
  memory:
    - 2400 COPY_MEMORY(int src, int dest, int size) cleo=5
    - 2401 READ_MEMORY_WITH_OFFSET(int address, int offset, int size, out int result) cleo=5
    - 2402 WRITE_MEMORY_WITH_OFFSET(int address, int offset, int size, or_text keep_case any value) cleo=5
    - 2403 FORGET_MEMORY(int address) cleo=5
    - 2404 GET_SCRIPT_STRUCT_JUST_CREATED(out int address) cleo=5
    - 2405 IS_SCRIPT_RUNNING(int address) condition cleo=5
    - 2406 GET_SCRIPT_STRUCT_FROM_FILENAME(or_pointer keep_case string fileName, out int address) condition cleo=5
    - 2407 IS_MEMORY_EQUAL(int addressA, int addressB, int size) condition cleo=5
    - 2408 TERMINATE_SCRIPT(int address) cleo=5
  text:
    - 2600 IS_TEXT_EMPTY(or_pointer keep_case string string) condition cleo=5
    - 2601 IS_TEXT_EQUAL(or_pointer keep_case string text, or_pointer keep_case string another, int ignoreCase) condition cleo=5
    - 2602 IS_TEXT_IN_TEXT(or_pointer keep_case string text, or_pointer keep_case string subText, int ignoreCase) condition cleo=5
    - 2603 IS_TEXT_PREFIX(or_pointer keep_case string text, or_pointer keep_case string prefix, int ignoreCase) condition cleo=5
    - 2604 IS_TEXT_SUFFIX(or_pointer keep_case string text, or_pointer keep_case string suffix, int ignoreCase) condition cleo=5
    - 2605 DISPLAY_TEXT_FORMATTED(float offsetLeft, float offsetTop, or_pointer keep_case string format, or_text keep_case any... args) cleo=5
    - 2606 LOAD_FXT(or_pointer keep_case string filepath) condition cleo=5
    - 2607 UNLOAD_FXT(or_pointer keep_case string filepath) condition cleo=5
    - 2608 GET_TEXT_LENGTH(or_pointer keep_case string text, out int length) cleo=5
    - 2609 ADD_TEXT_LABEL_FORMATTED(or_pointer keep_case string dynamicKey, or_pointer keep_case string format, or_text keep_case any... args) cleo=5
  Sphere:
    - 2880 SET_SPHERE_COLOR(SPHERE self, int r, int g, int b) cleo=5
