version: 1
enums:
  BlipDisplay: {Neither: 0, MarkerOnly: 1, BlipOnly: 2, Both: 3}
  CarDoor: {Hood: 0, Trunk: 1, LeftFrontDoor: 2, RightFrontDoor: 3, LeftRearDoor: 4, RightRearDoor: 5}
  CarDrivingStyle: {StopForCars: 0, SlowDownForCars: 1, AvoidCars: 2, PloughThrough: 3, StopForCarsIgnoreLights: 4}
  CarLock: {
    NotUsed: 0, Unlocked: 1, Locked: 2, LockoutPlayerOnly: 3, LockedPlayerInside: 4, LockedInitially: 5,
    ForceShutDoors: 6, SkipShutDoors: 7}
  CounterDisplay: {Number: 0, Bar: 1}
  EntityStatus: {
    Player: 0, PlayerPlaybackFromBuffer: 1, Simple: 2, Physics: 3, Abandoned: 4, Wrecked: 5, TrainMoving: 6,
    TrainNotMoving: 7, Heli: 8, Plane: 9, PlayerRemote: 10, PlayerDisabled: 11}
  Fade: {Out: 0, In: 1, None: 2}
  FileMode: {ReadText: "rt", WriteText: "wt", AppendText: "at", ReadBinary: "rb", WriteBinary: "wb", AppendBinary: "ab"}
  FlareType: {None: 0, Sun: 1, Headlights: 2}
  ImGuiCol: {
    Text: 0, TextDisabled: 1, WindowBg: 2, ChildBg: 3, PopupBg: 4, Border: 5, BorderShadow: 6, FrameBg: 7,
    FrameBgHovered: 8, FrameBgActive: 9, TitleBg: 10, TitleBgActive: 11, TitleBgCollapsed: 12, MenuBarBg: 13,
    ScrollbarBg: 14, ScrollbarGrab: 15, ScrollbarGrabHovered: 16, ScrollbarGrabActive: 17, CheckMark: 18,
    SliderGrab: 19, SliderGrabActive: 20, Button: 21, ButtonHovered: 22, ButtonActive: 23, Header: 24,
    HeaderHovered: 25, HeaderActive: 26, Separator: 27, SeparatorHovered: 28, SeparatorActive: 29, ResizeGrip: 30,
    ResizeGripHovered: 31, ResizeGripActive: 32, Tab: 33, TabHovered: 34, TabActive: 35, TabUnfocused: 36,
    TabUnfocusedActive: 37, PlotLines: 38, PlotLinesHovered: 39, PlotHistogram: 40, PlotHistogramHovered: 41,
    TableHeaderBg: 42, TableBorderStrong: 43, TableBorderLight: 44, TableRowBg: 45, TableRowBgAlt: 46,
    TextSelectedBg: 47, DragDropTarget: 48, NavHighlight: 49, NavWindowingHighlight: 50, NavWindowingDimBg: 51,
    ModalWindowDimBg: 52}
  ImGuiCond: {None: 0, Always: 1, Once: 2, FirstUseEver: 4, Appearing: 8}
  ImGuiStyleVar: {
    Alpha: 0, DisabledAlpha: 1, WindowPadding: 2, WindowRounding: 3, WindowBorderSize: 4, WindowMinSize: 5,
    WindowTitleAlign: 6, ChildRounding: 7, ChildBorderSize: 8, PopupRounding: 9, PopupBorderSize: 10, FramePadding: 11,
    FrameRounding: 12, FrameBorderSize: 13, ItemSpacing: 14, ItemInnerSpacing: 15, IndentSpacing: 16, CellPadding: 17,
    ScrollbarSize: 18, ScrollbarRounding: 19, GrabMinSize: 20, GrabRounding: 21, TabRounding: 22, ButtonTextAlign: 23,
    SelectableTextAlign: 24}
  PadId: {Pad1: 0, Pad2: 1}
  SwitchType: {None: 0, Interpolation: 1, JumpCut: 2}
