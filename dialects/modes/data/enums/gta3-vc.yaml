version: 1
enums:
  BlipColor: {Red: 0, Green: 1, LightBlue: 2, Gray: 3, Yellow: 4, Magenta: 5, Cyan: 6}
  CoronaType: {Star: 0, Normal: 1, Moon: 2, Reflect: 3, Headlight: 4, Hex: 5, Circle: 6, Ring: 7, Streak: 8}
  DayOrNight: {Night: 0, Day: 1}
  DrivingMode: {StopForCars: 0, SlowDownForCars: 1, AvoidCars: 2, PloughThrough: 3, StopForCarsIgnoreLights: 4}
  FollowRoute: {Invalid: 0, Once: 1, BackForward: 2, Loop: 3}
  HudObject: {Armor: 3, Health: 4, Radar: 8}
  KeyCode: {
    LeftButton: 1, RightButton: 2, Cancel: 3, MiddleButton: 4, CustomButton1: 5, CustomButton2: 6, Back: 8, Tab: 9,
    Clear: 12, Return: 13, Shift: 16, Ctrl: 17, Pause: 19, Capital: 20, Kana: 21, Junja: 23, Final: 24, Kanji: 25,
    Escape: 27, Convert: 28, NonConvert: 29, Accept: 30, ModeChange: 31, Space: 32, Prior: 33, Next: 34, End: 35,
    Home: 36, Left: 37, Up: 38, Right: 39, Down: 40, Select: 41, Print: 42, Execute: 43, Snapshot: 44, Insert: 45,
    Delete: 46, Help: 47, Num0: 48, Num1: 49, Num2: 50, Num3: 51, Num4: 52, Num5: 53, Num6: 54, Num7: 55, Num8: 56,
    Num9: 57, A: 65, B: 66, C: 67, D: 68, E: 69, F: 70, G: 71, H: 72, I: 73, J: 74, K: 75, L: 76, M: 77, "N": 78,
    O: 79, P: 80, Q: 81, R: 82, S: 83, T: 84, U: 85, V: 86, W: 87, X: 88, "Y": 89, Z: 90, LeftWin: 91, RightWin: 92,
    Apps: 93, Sleep: 95, NumPad0: 96, NumPad1: 97, NumPad2: 98, NumPad3: 99, NumPad4: 100, NumPad5: 101, NumPad6: 102,
    NumPad7: 103, NumPad8: 104, NumPad9: 105, Multiply: 106, Add: 107, Separator: 108, Subtract: 109, Decimal: 110,
    Divide: 111, F1: 112, F2: 113, F3: 114, F4: 115, F5: 116, F6: 117, F7: 118, F8: 119, F9: 120, F10: 121, F11: 122,
    F12: 123, F13: 124, F14: 125, F15: 126, F16: 127, F17: 128, F18: 129, F19: 130, F20: 131, F21: 132, F22: 133,
    F23: 134, F24: 135, NumLock: 144, Scroll: 145, OemFjjisho: 146, OemFjmasshou: 147, OemFjtouroku: 148,
    OemFjloya: 149, OemFjroya: 150, LeftShift: 160, RightShift: 161, LeftControl: 162, RightControl: 163,
    LeftMenu: 164, RightMenu: 165, BrowserBack: 166, BrowserForward: 167, BrowserRefresh: 168, BrowserStop: 169,
    BrowserSearch: 170, BrowserFavorites: 171, BrowserHome: 172, VolumeMute: 173, VolumeDown: 174, VolumeUp: 175,
    MediaNextTrack: 176, MediaPrevTrack: 177, MediaStop: 178, MediaPlaypause: 179, LaunchMail: 180,
    LaunchMediaselect: 181, LaunchApp1: 182, LaunchApp2: 183, Oem1: 186, OemPlus: 187, OemComma: 188, OemMinus: 189,
    OemPeriod: 190, Oem2: 191, Oem3: 192, Abntc1: 193, Abntc2: 194, Oem4: 219, Oem5: 220, Oem6: 221, Oem7: 222,
    Oem8: 223, OemAx: 225, Oem102: 226, IcoHelp: 227, Ico00: 228, Processkey: 229, Icoclear: 230, Packet: 231,
    OemReset: 233, OemJump: 234, OemPa1: 235, OemPa2: 236, OemPa3: 237, OemWsctrl: 238, OemCusel: 239, OemAttn: 240,
    OemFinish: 241, OemCopy: 242, OemAuto: 243, OemEnlw: 244, OemBackTab: 245, Attn: 246, Crsel: 247, Exsel: 248,
    Ereof: 249, Play: 250, Zoom: 251, Noname: 252, Pa1: 253, OemClear: 254}
  ParticleObject: {
    PavementSteam: 0, PavementSteamSlowmotion: 1, WallSteam: 2, WallSteamSlowmotion: 3, DarkSmoke: 4, FireHydrant: 5,
    CarWaterSplash: 6, PedWaterSplash: 7, SplashesAround: 8, SmallFire: 9, BigFire: 10, DryIce: 11,
    DryIceSlowmotion: 12, WaterFountainVert: 13, WaterFountainHoriz: 14, FireTrail: 15, SmokeTrail: 16,
    FireballAndSmoke: 17, RocketTrail: 18, ExplosionOnce: 19, CatalinasGunflash: 20, CatalinasShotgunflash: 21}
  PedType: {
    Player1: 0, Player2: 1, Player3: 2, Player4: 3, CivMale: 4, CivFemale: 5, Cop: 6, Gang1: 7, Gang2: 8, Gang3: 9,
    Gang4: 10, Gang5: 11, Gang6: 12, Gang7: 13, Gang8: 14, Gang9: 15, Emergency: 16, Fireman: 17, Criminal: 18,
    Bum: 19, Prostitute: 20, Special: 21}
  StuntType: {
    NoStunt: 0, Insane: 1, PerfectInsane: 2, DoubleInsane: 3, PerfectDoubleInsane: 4, TripleInsane: 5,
    PerfectTripleInsane: 6, QuadrupleInsane: 7, PerfectQuadrupleInsane: 8}
  TempAction: {
    None: 0, Wait: 1, Reverse: 2, HandbrakeTurnLeft: 3, HandbrakeTurnRight: 4, HandbrakeStraight: 5, TurnLeft: 6,
    TurnRight: 7, GoForward: 8, SwerveLeft: 9, SwerveRight: 10}
  WanderDirection: {North: 0, NorthEast: 1, East: 2, SouthEast: 3, South: 4, SouthWest: 5, West: 6, NorthWest: 7}
