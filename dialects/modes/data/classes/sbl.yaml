version: 1
classes:
  Audio:
    methods: {
      ClearMissionAudio: 0x040D, LoadMissionAudio: 0x03CF, PlayMissionAudio: 0x03D1, PlayMissionPassedTune: 0x0394,
      SetMissionAudioPosition: 0x03D7, SetMusicDoesFade: 0x043C, SetRadioChannel: 0x041E}
    conditions: {HasMissionAudioFinished: 0x03D2, HasMissionAudioLoaded: 0x03D0}
  Blip:
    methods: {
      AddForCar: 0x0186, AddForCarOld: 0x0161, AddForChar: 0x0187, AddForCoord: 0x018A, AddForCoordOld: 0x0167,
      AddForObject: 0x0188, AddForPickup: 0x03DC, AddSpriteForContactPoint: 0x02A7, AddSpriteForCoord: 0x02A8,
      ChangeColor: 0x0165, ChangeDisplay: 0x018B, ChangeScale: 0x0168, Remove: 0x0164}
  Boat:
    extends: Car
    methods: {Anchor: 0x0323, Goto: 0x02D3, SetCruiseSpeed: 0x02DB, Stop: 0x02D4}
  Camera:
    methods: {
      DoFade: 0x016A, GetDebugCoordinates: 0x0454, GetDebugPointAt: 0x0463, PointAtCar: 0x0158, PointAtChar: 0x0159,
      PointAtPoint: 0x0160, Restore: 0x015A, RestoreJumpcut: 0x02EB, SetBehindPlayer: 0x0373, SetFadingColor: 0x0169,
      SetFixedPosition: 0x015F, SetInFrontOfPlayer: 0x03C8, SetInterpolationParameters: 0x0460, SetNearClip: 0x041D,
      SetZoom: 0x032A, Shake: 0x0003}
    conditions: {GetFadingStatus: 0x016B, IsPointOnScreen: 0x00C2}
  Car:
    methods: {
      AddUpsidedownCheck: 0x0190, ChangeColor: 0x0229, ClearLastWeaponDamage: 0x0468, Create: 0x00A5, Delete: 0x00A6,
      Explode: 0x020B, GetColors: 0x03F3, GetCoordinates: 0x00AA, GetCurrentGear: 0x0AB8, GetDriver: 0x046C,
      GetForwardX: 0x02F8, GetForwardY: 0x02F9, GetHeading: 0x0174, GetHealth: 0x0227,
      GetMaximumNumberOfPassengers: 0x01EA, GetModel: 0x0441, GetNumberOfGears: 0x0AB7, GetNumberOfPassengers: 0x01E9,
      GetSpeed: 0x02E3, GotoCoordinates: 0x00A7, GotoCoordinatesAccurate: 0x02C2, LockDoors: 0x020A,
      MarkAsNoLongerNeeded: 0x01C3, RemoveUpsidedownCheck: 0x0191, SetAvoidLevelTransitions: 0x0428,
      SetCanBeDamaged: 0x03F5, SetCanRespray: 0x0294, SetCoordinates: 0x00AB, SetCruiseSpeed: 0x00AD,
      SetDrivingStyle: 0x00AE, SetHeading: 0x0175, SetHealth: 0x0224, SetHeavy: 0x01EC, SetIdle: 0x00A9,
      SetMission: 0x00AF, SetOnlyDamagedByPlayer: 0x02AA, SetProofs: 0x02AC, SetStatus: 0x03A2, SetStrong: 0x03AB,
      SetTaxiLights: 0x0216, SetTraction: 0x0423, SetUpsidedownNotDamaged: 0x03ED, SetWatertight: 0x039C,
      SwitchSiren: 0x0397, TurnToFaceCoord: 0x039F, WanderRandomly: 0x00A8}
    conditions: {
      HasBeenDamagedByWeapon: 0x031E, IsDead: 0x0119, IsEngineOn: 0x0ABE, IsHealthGreater: 0x0185,
      IsInAirProper: 0x01F3, IsInArea2D: 0x00B0, IsInArea3D: 0x00B1, IsInWater: 0x02BF, IsModel: 0x0137,
      IsOnScreen: 0x02CA, IsPassengerSeatFree: 0x0431, IsStopped: 0x01C1, IsStoppedInArea2D: 0x01AB,
      IsStoppedInArea3D: 0x01AC, IsStuckOnRoof: 0x018F, IsUpright: 0x020D, IsUpsidedown: 0x01F4, Locate2D: 0x01AD,
      Locate3D: 0x01AF, LocateStopped2D: 0x01AE, LocateStopped3D: 0x01B0}
  CarGenerator:
    methods: {Create: 0x014B, Switch: 0x014C}
  Char:
    methods: {
      AddAmmo: 0x0114, AddArmor: 0x035F, AttachToCar: 0x0464, ClearLastWeaponDamage: 0x0467, Create: 0x009A,
      CreateAsPassenger: 0x01C8, CreateInsideCar: 0x0129, CreateRandom: 0x0376, Delete: 0x009B, DetachFromCar: 0x0465,
      DontRemove: 0x01C5, ExplodeHead: 0x0321, GetCoordinates: 0x00A0, GetCurrentWeapon: 0x0470, GetHeading: 0x0172,
      GetHealth: 0x0226, GetNumberOfFollowers: 0x046D, GetOffsetInWorldCoords: 0x04C4, GiveWeapon: 0x01B2,
      MarkAsNoLongerNeeded: 0x01C2, RemoveElegantly: 0x034F, SetAccuracy: 0x02E2, SetAnimGroup: 0x0245,
      SetBleeding: 0x0332, SetCantBeDraggedOut: 0x039E, SetCoordinates: 0x00A1, SetCurrentWeapon: 0x01B9,
      SetHeading: 0x0173, SetHealth: 0x0223, SetIsChrisCriminal: 0x0433, SetOnlyDamagedByPlayer: 0x02A9,
      SetProofs: 0x02AB, SetStayInSamePlace: 0x0350, SetSuffersCriticalHits: 0x0446, SetVisible: 0x0337,
      StoreCarIsIn: 0x00D9, StoreCarIsInNoSave: 0x03C0, WarpFromCarToCoord: 0x0362, WarpIntoCar: 0x036A}
    conditions: {
      CanSeeDeadChar: 0x0480, HasBeenDamagedByWeapon: 0x031D, IsCurrentWeapon: 0x02D8, IsDead: 0x0118,
      IsHealthGreater: 0x0184, IsInAnyCar: 0x00DF, IsInArea2D: 0x00A3, IsInArea3D: 0x00A4, IsInAreaInCar2D: 0x01A2,
      IsInAreaInCar3D: 0x01A7, IsInAreaOnFoot2D: 0x01A1, IsInAreaOnFoot3D: 0x01A6, IsInCar: 0x00DB, IsInModel: 0x00DD,
      IsInZone: 0x0154, IsMale: 0x03A3, IsModel: 0x02F2, IsOnAnyBike: 0x047A, IsOnFoot: 0x044B, IsOnScreen: 0x02CB,
      IsShooting: 0x02E0, IsSittingInAnyCar: 0x0449, IsSittingInCar: 0x0448, IsStoppedInArea2D: 0x01A3,
      IsStoppedInArea3D: 0x01A8, IsStoppedInAreaInCar2D: 0x01A5, IsStoppedInAreaInCar3D: 0x01AA,
      IsStoppedInAreaOnFoot2D: 0x01A4, IsStoppedInAreaOnFoot3D: 0x01A9, LocateAnyMeans2D: 0x00EC,
      LocateAnyMeans3D: 0x00FE, LocateAnyMeansCar2D: 0x0202, LocateAnyMeansCar3D: 0x0205, LocateAnyMeansChar2D: 0x00F2,
      LocateAnyMeansChar3D: 0x0104, LocateAnyMeansObject2D: 0x0471, LocateAnyMeansObject3D: 0x0474,
      LocateInCar2D: 0x00EE, LocateInCar3D: 0x0100, LocateInCarCar2D: 0x0204, LocateInCarCar3D: 0x0207,
      LocateInCarChar2D: 0x00F4, LocateInCarChar3D: 0x0106, LocateInCarObject2D: 0x0473, LocateInCarObject3D: 0x0476,
      LocateOnFoot2D: 0x00ED, LocateOnFoot3D: 0x00FF, LocateOnFootCar2D: 0x0203, LocateOnFootCar3D: 0x0206,
      LocateOnFootChar2D: 0x00F3, LocateOnFootChar3D: 0x0105, LocateOnFootObject2D: 0x0472,
      LocateOnFootObject3D: 0x0475, LocateStoppedAnyMeans2D: 0x00EF, LocateStoppedAnyMeans3D: 0x0101,
      LocateStoppedInCar2D: 0x00F1, LocateStoppedInCar3D: 0x0103, LocateStoppedOnFoot2D: 0x00F0,
      LocateStoppedOnFoot3D: 0x0102}
  Clipboard: {}
  Clock:
    methods: {
      GetGameTimer: 0x01BD, GetMinutesToTimeOfDay: 0x00C1, GetTimeOfDay: 0x00BF, Restore: 0x0254, SetTimeOfDay: 0x00C0,
      SetTimeScale: 0x015D, Store: 0x0253}
  Credits:
    methods: {Start: 0x0434, Stop: 0x0435}
    conditions: {AreFinished: 0x0436}
  Cutscene:
    methods: {Clear: 0x02EA, GetTime: 0x02E8, Load: 0x02E4, SetOffset: 0x0244, Start: 0x02E7}
    conditions: {HasFinished: 0x02E9}
  Debugger:
    methods: {Disable: 0x00C4, Enable: 0x00C3, Line: 0x0052}
  DynamicLibrary:
    methods: {Free: 0x0AA3}
    conditions: {GetProcedure: 0x0AA4, Load: 0x0AA2}
  File:
    methods: {Close: 0x0A9B, GetSize: 0x0A9C, Read: 0x0A9D, Write: 0x0A9E, WriteFormattedString: 0x0AD9}
    conditions: {
      IsEndReached: 0x0AD6, Open: 0x0A9A, ReadString: 0x0AD7, Scan: 0x0ADA, Seek: 0x0AD5, WriteString: 0x0AD8}
  Fs:
    methods: {SetCurrentDirectory: 0x0A99}
    conditions: {
      CopyDirectory: 0x0B05, CopyFile: 0x0B04, CreateDirectory: 0x0AE5, DeleteDirectory: 0x0B01, DeleteFile: 0x0B00,
      DoesDirectoryExist: 0x0AE4, DoesFileExist: 0x0AAB, MoveDirectory: 0x0B03, MoveFile: 0x0B02}
  Fx:
    methods: {AddExplosion: 0x020C, DrawCorona: 0x024F, DrawShadow: 0x016F}
  Game:
    methods: {
      ActivateSaveMenu: 0x03D8, GetFramerate: 0x2244, SetAllCarsCanBeDamaged: 0x03F4, SetCollectableTotal: 0x02ED,
      SetEveryoneIgnorePlayer: 0x03BF, SetFreeResprays: 0x0335, SetMaxWantedLevel: 0x01F0,
      SetPoliceIgnorePlayer: 0x01F7, SetWantedMultiplier: 0x03C7}
    conditions: {
      AreAnyCarCheatsActivated: 0x0445, AreMeasurementsInMeters: 0x0424, HasSaveGameFinished: 0x03D9,
      IsAustralian: 0x059A, IsGerman: 0x040C, IsPcVersion: 0x0485, IsVersionOriginal: 0x0AA9}
  Gang:
    methods: {SetWeapons: 0x0237}
  Garage:
    methods: {ChangeType: 0x02FA, Close: 0x0361, Open: 0x0360, SetTargetCarForMission: 0x021B}
    conditions: {IsClosed: 0x03B1, IsOpen: 0x03B0}
  Hud:
    methods: {
      ClearCounter: 0x0151, ClearTimer: 0x014F, DisplayCounterWithString: 0x03C4, DisplayTimer: 0x014E,
      DisplayTimerWithString: 0x03C3, DrawRect: 0x038E, DrawSprite: 0x038D, FlashObject: 0x03E7, FreezeTimer: 0x0396,
      SetSpritesDrawBeforeFade: 0x03E3, SwitchWidescreen: 0x02A3}
  ImGui:
    methods: {
      AddLine: 0x2243, AddText: 0x2242, Begin: 0x2202, BeginChild: 0x2206, BeginChildEx: 0x2252, BeginDisabled: 0x2253,
      BeginFrame: 0x2200, BeginMainMenuBar: 0x2204, Bullet: 0x2214, CalcTextSize: 0x224B, Checkbox: 0x2215,
      ColorPicker: 0x2223, Columns: 0x2229, ComboBox: 0x2216, Dummy: 0x2226, End: 0x2203, EndChild: 0x2207,
      EndDisabled: 0x2254, EndFrame: 0x2201, EndMainMenuBar: 0x2205, EndMenu: 0x2256, FreeImage: 0x2239,
      GetBackgroundDrawList: 0x2240, GetDisplaySize: 0x224E, GetForegroundDrawList: 0x223F, GetFrameHeight: 0x2248,
      GetPluginVersion: 0x2246, GetScalingSize: 0x224D, GetVersion: 0x2245, GetWindowContentRegionWidth: 0x224C,
      GetWindowDrawlist: 0x2241, GetWindowPos: 0x2249, GetWindowSize: 0x224A, InputFloat: 0x2220, InputInt: 0x221F,
      InputText: 0x2221, LoadImage: 0x2238, NewLine: 0x2228, NextColumn: 0x222A, PopItemWidth: 0x222E,
      PopStyleColor: 0x223E, PopStyleVar: 0x223D, PushItemWidth: 0x222D, PushStyleColor: 0x223C, PushStyleVar: 0x223A,
      PushStyleVar2: 0x223B, RadioButton: 0x2222, SameLine: 0x2227, Separator: 0x222C, SetColumnWidth: 0x2251,
      SetCursorVisible: 0x2247, SetImageBgColor: 0x2236, SetImageTintColor: 0x2237, SetItemValueFloat: 0x2234,
      SetItemValueInt: 0x2233, SetItemValueText: 0x2235, SetMessage: 0x2250, SetNextWindowPos: 0x220C,
      SetNextWindowSize: 0x220D, SetNextWindowTransparency: 0x224F, SetTooltip: 0x2217, SetWindowPos: 0x220A,
      SetWindowSize: 0x220B, SliderFloat: 0x221E, SliderInt: 0x221D, Spacing: 0x222B, Tabs: 0x2208, Text: 0x220E,
      TextCentered: 0x220F, TextColored: 0x2212, TextDisabled: 0x2210, TextWithBullet: 0x2213, TextWrapped: 0x2211}
    conditions: {
      BeginMenu: 0x2255, Button: 0x2218, ButtonArrow: 0x221C, ButtonColored: 0x221B, ButtonImage: 0x2219,
      ButtonInvisible: 0x221A, CollapsingHeader: 0x2209, IsItemActive: 0x222F, IsItemClicked: 0x2230,
      IsItemFocused: 0x2231, IsItemHovered: 0x2232, MenuItem: 0x2224, Selectable: 0x2225}
  IniFile:
    conditions: {
      ReadFloat: 0x0AF2, ReadInt: 0x0AF0, ReadString: 0x0AF4, WriteFloat: 0x0AF3, WriteInt: 0x0AF1,
      WriteString: 0x0AF5}
  KillFrenzy:
    methods: {ReadStatus: 0x01FA, Start: 0x01F9}
  Math:
    methods: {
      Abs: [0x0097, 0x0096, 0x0095, 0x0094], ConvertMetersToFeet: [0x042D, 0x0425], Cos: 0x02F7,
      Random: [0x0099, 0x0098], RandomFloatInRange: 0x0208, RandomIntInRange: 0x0209, Sin: 0x02F6, Sqrt: 0x01FB}
  Memory:
    methods: {Free: 0x0AC9}
    conditions: {Allocate: 0x0AC8}
  Mission:
    methods: {Fail: 0x045C, Finish: 0x00D8, LoadAndLaunchInternal: 0x0417}
  Object:
    methods: {
      AddToVelocity: 0x038C, Create: 0x0107, CreateNoOffset: 0x029B, Delete: 0x0108, DontRemove: 0x01C7,
      GetCoordinates: 0x01BB, GetHeading: 0x0176, MakeTargetable: 0x035D, MarkAsNoLongerNeeded: 0x01C4,
      PlaceRelativeToCar: 0x035C, SetCollision: 0x0382, SetCoordinates: 0x01BC, SetDrawLast: 0x0418,
      SetDynamic: 0x0392, SetHeading: 0x0177, SetRotation: 0x0453, SetVelocity: 0x0381}
    conditions: {DoesExist: 0x03CA, HasBeenDamaged: 0x0366, IsOnScreen: 0x02CC, Rotate: 0x034D, Slide: 0x034E}
  Pad:
    methods: {GetControllerMode: 0x0293}
    conditions: {IsButtonPressed: 0x00E1, TestCheat: 0x0ADC}
  Path:
    methods: {
      GetClosestCarNode: 0x02C1, GetClosestCarNodeWithHeading: 0x03D3, GetClosestCharNode: 0x02C0,
      SwitchPedRoadsOff: 0x022B, SwitchPedRoadsOn: 0x022A, SwitchRoadsOff: 0x01E8, SwitchRoadsOn: 0x01E7}
  Pickup:
    methods: {Create: 0x0213, CreateMoney: 0x02E1, CreateWithAmmo: 0x032B, Remove: 0x0215}
    conditions: {HasBeenCollected: 0x0214}
  Player:
    methods: {
      AddScore: 0x0109, AlterWantedLevel: 0x010D, AlterWantedLevelNoDrop: 0x010E, ApplyBrakesToCar: 0x0221,
      ClearWantedLevel: 0x0110, Create: 0x0053, GetChar: 0x01F5, GetNumOfModelsKilled: 0x0298,
      MakeSafeForCutscene: 0x03EF, ResetNumOfModelsKilled: 0x0297, SetControl: 0x01B4, SetFastReload: 0x0331,
      SetFreeHealthCare: 0x0414, SetNeverGetsTired: 0x0330, StoreScore: 0x010B, StoreWantedLevel: 0x01C0}
    conditions: {
      CanStartMission: 0x03EE, IsDead: 0x0117, IsInRemoteMode: 0x0241, IsPlaying: 0x0256, IsPressingHorn: 0x0122,
      IsScoreGreater: 0x010A, IsTargetingChar: 0x0457, IsWantedLevelGreater: 0x010F}
  Rc:
    methods: {GiveModelToPlayer: 0x046E}
  Restart:
    methods: {AddHospital: 0x016C, AddPolice: 0x016D, CancelOverride: 0x01F6, OverrideNext: 0x016E}
  ScriptFire:
    methods: {CreateCarFire: 0x0325, CreateCharFire: 0x0326, Remove: 0x02D1}
    conditions: {IsExtinguished: 0x02D0}
  Sound:
    methods: {AddOneOffSound: 0x018C, Remove: 0x018E}
  Sphere:
    methods: {Create: 0x03BC, Draw: 0x03A1, Remove: 0x03BD}
  Stat:
    methods: {
      PlayerMadeProgress: 0x030C, RegisterFastestTime: 0x042E, RegisterMissionGiven: 0x0317,
      RegisterMissionPassed: 0x0318, SetProgressTotal: 0x030D, SetTotalNumberOfMissions: 0x042C}
  Streaming:
    methods: {
      GetNameOfVehicleModel: 0x0ADB, LoadAllModelsNow: 0x038B, LoadScene: 0x03CB, LoadSpecialCharacter: 0x023C,
      MarkModelAsNoLongerNeeded: 0x0249, RequestModel: 0x0247, Switch: 0x03AF, UnloadSpecialCharacter: 0x0296}
    conditions: {HasModelLoaded: 0x0248, HasSpecialCharacterLoaded: 0x023D}
  StuckCarCheck:
    methods: {Add: 0x03CC, Remove: 0x03CD}
    conditions: {IsCarStuck: 0x03CE}
  Text:
    methods: {
      AddLabel: 0x0ADF, ClearHelp: 0x03E6, ClearPrints: 0x00BE, ClearSmallPrints: 0x03EB, ClearThisBigPrint: 0x03D6,
      ClearThisPrint: 0x03D5, Display: 0x033E, DisplayWith2Numbers: 0x045B, DisplayWithNumber: 0x045A,
      GetLabelString: 0x0ADE, Print: 0x00BB, PrintBig: 0x00BA, PrintBigFormatted: 0x0ACF, PrintBigQ: 0x0217,
      PrintBigString: 0x0ACB, PrintFormatted: 0x0AD0, PrintFormattedNow: 0x0AD1, PrintHelp: 0x03E5,
      PrintHelpFormatted: 0x0ACE, PrintHelpString: 0x0ACA, PrintNow: 0x00BC, PrintString: 0x0ACC,
      PrintStringInStringNow: 0x0384, PrintStringNow: 0x0ACD, PrintWith2NumbersBig: 0x036D,
      PrintWith2NumbersNow: 0x02FD, PrintWith3Numbers: 0x02FF, PrintWith4Numbers: 0x0302, PrintWith6Numbers: 0x0308,
      PrintWithNumber: 0x01E4, PrintWithNumberBig: 0x01E3, PrintWithNumberNow: 0x01E5, RemoveLabel: 0x0AE0,
      SetBackground: 0x0345, SetCenter: 0x0342, SetColor: 0x0340, SetFont: 0x0349, SetJustify: 0x0341,
      SetProportional: 0x0348, SetRightJustify: 0x03E4, SetScale: 0x033F, SetWrapX: 0x0343, StringFormat: 0x0AD3,
      UseCommands: 0x03F0}
    conditions: {ScanString: 0x0AD4}
  Txd:
    methods: {LoadDictionary: 0x0390, LoadSprite: 0x038F, Remove: 0x0391}
  Weapon: {}
  Weather:
    methods: {Force: 0x01B5, ForceNow: 0x01B6, Release: 0x01B7}
  World:
    methods: {
      ClearArea: 0x0395, ClearAreaOfCars: 0x03BA, ClearAreaOfChars: 0x042B, CreateRandomCarForCarPark: 0x03C5,
      GetGroundZFor3DCoord: 0x02CE, GetRandomCarOfTypeInArea: 0x0327, RemoveAllScriptFires: 0x031A,
      SetCarDensityMultiplier: 0x01EB, SetPedDensityMultiplier: 0x03DE, SetVisibilityOfClosestObjectOfType: 0x0363,
      SpawnVehicleByCheating: 0x0ADD, SwapNearestBuildingModel: 0x03B6, SwitchProcessing: 0x03B7}
    conditions: {IsAreaOccupied: 0x0339, IsPointObscuredByAMissionEntity: 0x038A}
  Zone:
    methods: {GetRandomChar: 0x02DD}
