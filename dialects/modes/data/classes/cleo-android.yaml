version: 1
classes:
  Game:
    methods: {GetPlatform: 0x0DD5, GetVersion: 0x0DD6, GetVersionEx: 0x0DDB}
  Hid:
    methods: {
      CreateMenu: 0x0DF2, DeleteMenu: 0x0DF3, GetMenuButtonPressed: 0x0DE3, GetMenuButtonState: 0x0DE2,
      GetTouchPointState: 0x0DE0, GetTouchSlideState: 0x0DE1}
    conditions: {IsButtonPressed: 0x00E1}
  Memory:
    methods: {
      CallFunction: [0x0DD2, 0x0DDE], FindPattern: 0x0DDA, GetImageBase: 0x0DD7, GetRegisterValue: 0x0DD4,
      Read: 0x0DD8, SetRegisterValue: 0x0DD3, StoreLabelPointer: 0x0DD0, Write: 0x0DD9}
