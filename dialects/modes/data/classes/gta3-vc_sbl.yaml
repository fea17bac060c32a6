version: 1
classes:
  Audio:
    methods: {
      LoadEndOfGameTune: 0x0451, PlayEndOfGameTune: 0x043F, PoliceRadioMessage: 0x03AA, StopEndOfGameTune: 0x0440}
  Blip:
    methods: {AddForCharOld: 0x0162, AddForContactPoint: 0x0189, Dim: 0x0166}
  Camera:
    methods: {PointAtPlayer: 0x0157, SetGenerateCarsAround: 0x03EA}
    conditions: {IsInWidescreenMode: 0x0603}
  Car:
    methods: {
      SetAllOccupantsLeave: 0x045F, SetChangeLane: 0x0466, SetEngineOn: 0x0ABF, SetOnPathToPlayer: 0x0450,
      SetRamCar: 0x032C}
    conditions: {IsIcecreamJingleOn: 0x0383, IsLightsOn: 0x0ABD}
  Char:
    methods: {
      ClearThreatSearch: 0x01ED, Dress: 0x0353, FollowChar: 0x01DE, FollowPath: 0x009E, FollowPlayer: 0x01DF,
      LeaveGroup: 0x01E0, LookAtCharAlways: 0x022C, LookAtPlayerAlways: 0x022D, PlayAnimation: 0x0673,
      SetEnterCarRangeMultiplier: 0x0481, SetHeedThreats: 0x0291, SetIdle: 0x009F, SetObjDestroyCar: 0x01D9,
      SetObjEnterCarAsDriver: 0x01D5, SetObjEnterCarAsPassenger: 0x01D4, SetObjFleeCar: 0x046B,
      SetObjFleeCharOnFootAlways: 0x01CF, SetObjFleeOnFootTillSafe: 0x0193, SetObjFleePlayerOnFootAlways: 0x01D0,
      SetObjFleePlayerOnFootTillSafe: 0x01CE, SetObjFollowRoute: 0x01E1, SetObjGotoCharOnFoot: 0x01D1,
      SetObjGotoCoordOnFoot: 0x0211, SetObjGotoPlayerOnFoot: 0x01D2, SetObjGuardSpot: 0x0194, SetObjHailTaxi: 0x0365,
      SetObjKillCharAnyMeans: 0x01CB, SetObjKillCharOnFoot: 0x01C9, SetObjKillPlayerAnyMeans: 0x01CC,
      SetObjKillPlayerOnFoot: 0x01CA, SetObjLeaveCar: 0x01D3, SetObjNoObj: 0x011C, SetObjRunToCoord: 0x0239,
      SetObjStealAnyCar: 0x0377, SetObjWaitOnFoot: 0x0192, SetPersonality: 0x0243, SetRunning: 0x0319,
      SetThreatReactionRangeMultiplier: 0x0482, SetThreatSearch: 0x011A, SetUsePednodeSeek: 0x0411,
      SetWaitState: 0x0372, StopLooking: 0x022F, TurnToFaceChar: 0x020E, TurnToFaceCoord: 0x01BE,
      TurnToFacePlayer: 0x020F, Undress: 0x0352, WanderDir: 0x009C}
    conditions: {HasSpottedPlayer: 0x0123, IsInCharsGroup: 0x031F, IsInPlayersGroup: 0x0320, IsObjectivePassed: 0x0126}
  Clipboard:
    methods: {ReadData: 0x0B20, WriteData: 0x0B21}
  CutsceneObject:
    extends: Object
    methods: {Create: 0x02E5, SetAnim: 0x02E6}
  Fx:
    methods: {AddMovingParticleEffect: 0x039D, CreateSingleParticle: 0x0437}
  Game:
    methods: {
      ClearThreatForPedType: 0x03F2, CreateCollectable: 0x02EC, GetCollectablesCollected: 0x03E1, GetVersion: 0x05E5,
      SetCharsChatting: 0x03F9, SetThreatForPedType: 0x03F1}
    conditions: {IsFrench: 0x040B}
  Gang:
    methods: {SetCarModel: 0x0236}
  Garage:
    methods: {Create: 0x0219, NoSpecialCameraForThisGarage: 0x03DA, SetRotatingDoor: 0x03BB}
    conditions: {HasResprayHappened: 0x0329, HasSlotBeenFilled: 0x03D4, IsCarInMission: 0x021C}
  Hud:
    methods: {DisplayCounter: 0x0150, LoadSplash: 0x044D}
  Math:
    methods: {Log: [0x0AEF, 0x05F4], Pow: [0x0AEE, 0x05F3]}
  Memory:
    methods: {
      CallFunction: [0x0AA5, 0x05E1], CallFunctionReturn: [0x0AA7, 0x05E2], CallMethod: [0x0AA6, 0x05E3],
      CallMethodReturn: [0x0AA8, 0x05E4], GetLabelPointer: [0x0AC6, 0x05F7], GetObjectPointer: [0x0A98, 0x05E8],
      GetObjectRef: [0x0AEC, 0x05EB], GetPedPointer: [0x0A96, 0x05E6], GetPedRef: [0x0AEA, 0x05E9],
      GetScriptStructNamed: [0x0AAA, 0x05ED], GetThisScriptStruct: [0x0A9F, 0x05EC], GetVarPointer: [0x0AC7, 0x05F8],
      GetVehiclePointer: [0x0A97, 0x05E7], GetVehicleRef: [0x0AEB, 0x05EA], PopFloat: [0x0AE9, 0x05F2],
      Read: [0x0A8D, 0x05E0], SetOffset: 0x0606, Write: [0x0A8C, 0x05DF]}
  MemoryLibrary:
    methods: {Free: 0x0BA3}
    conditions: {GetProcedure: 0x0BA4, Load: 0x0BA2}
  Pad:
    methods: {EmulateButtonPressWithSensitivity: 0x0602}
    conditions: {IsButtonPressedWithSensitivity: 0x0601, IsKeyPressed: [0x0AB0, 0x05EE]}
  Path:
    methods: {AddRoutePoint: 0x01E2, RemoveRoute: 0x03AC}
  Phone:
    methods: {Grab: 0x024A, TurnOff: 0x024E, TurnOn: 0x0405}
  Player:
    methods: {
      AddArmour: 0x035E, ExplodeHead: 0x0322, GetAmmoInWeapon: 0x0419, GetCoordinates: 0x0054,
      GetCurrentWeapon: 0x046F, GetHeading: 0x0170, GetHealth: 0x0225, GiveWeapon: 0x01B1, LookAtCharAlways: 0x022E,
      RemoveAllWeapons: 0x03B8, SetAmmo: 0x017A, SetCoordinates: 0x0055, SetCurrentWeapon: 0x01B8, SetHeading: 0x0171,
      SetHealth: 0x0222, SetHooker: 0x043E, SetVisible: 0x0336, StopLooking: 0x0230, StoreCarIsIn: 0x00DA,
      StoreCarIsInNoSave: 0x03C1, TurnToFaceChar: 0x0210, WarpFromCarToCoord: 0x012A, WarpIntoCar: 0x0369}
    conditions: {
      IsCurrentWeapon: 0x02D7, IsHealthGreater: 0x0183, IsInAngledArea2D: 0x02AD, IsInAngledArea3D: 0x02B3,
      IsInAngledAreaInCar2D: 0x02AF, IsInAngledAreaInCar3D: 0x02B5, IsInAngledAreaOnFoot2D: 0x02AE,
      IsInAngledAreaOnFoot3D: 0x02B4, IsInAnyBoat: 0x04A8, IsInAnyCar: 0x00E0, IsInAnyHeli: 0x04AA, IsInArea2D: 0x0056,
      IsInArea3D: 0x0057, IsInAreaInCar2D: 0x0198, IsInAreaInCar3D: 0x019D, IsInAreaOnFoot2D: 0x0197,
      IsInAreaOnFoot3D: 0x019C, IsInCar: 0x00DC, IsInFlyingVehicle: 0x04C9, IsInModel: 0x00DE, IsInTaxi: 0x02DE,
      IsInZone: 0x0121, IsOnAnyBike: 0x047E, IsOnFoot: 0x044A, IsShooting: 0x02DF, IsShootingInArea: 0x02D5,
      IsSittingInAnyCar: 0x0443, IsSittingInCar: 0x0442, IsStopped: 0x029F, IsStoppedInAngledArea2D: 0x02B0,
      IsStoppedInAngledArea3D: 0x02B6, IsStoppedInAngledAreaInCar2D: 0x02B2, IsStoppedInAngledAreaInCar3D: 0x02B8,
      IsStoppedInAngledAreaOnFoot2D: 0x02B1, IsStoppedInAngledAreaOnFoot3D: 0x02B7, IsStoppedInArea2D: 0x0199,
      IsStoppedInArea3D: 0x019E, IsStoppedInAreaInCar2D: 0x019B, IsStoppedInAreaInCar3D: 0x01A0,
      IsStoppedInAreaOnFoot2D: 0x019A, IsStoppedInAreaOnFoot3D: 0x019F, LocateAnyMeans2D: 0x00E3,
      LocateAnyMeans3D: 0x00F5, LocateAnyMeansCar2D: 0x01FC, LocateAnyMeansCar3D: 0x01FF, LocateAnyMeansChar2D: 0x00E9,
      LocateAnyMeansChar3D: 0x00FB, LocateInCar2D: 0x00E5, LocateInCar3D: 0x00F7, LocateInCarCar2D: 0x01FE,
      LocateInCarCar3D: 0x0201, LocateInCarChar2D: 0x00EB, LocateInCarChar3D: 0x00FD, LocateOnFoot2D: 0x00E4,
      LocateOnFoot3D: 0x00F6, LocateOnFootCar2D: 0x01FD, LocateOnFootCar3D: 0x0200, LocateOnFootChar2D: 0x00EA,
      LocateOnFootChar3D: 0x00FC, LocateStoppedAnyMeans2D: 0x00E6, LocateStoppedAnyMeans3D: 0x00F8,
      LocateStoppedInCar2D: 0x00E8, LocateStoppedInCar3D: 0x00FA, LocateStoppedOnFoot2D: 0x00E7,
      LocateStoppedOnFoot3D: 0x00F9}
  Rc:
    methods: {BlowUpBuggy: 0x0409, GiveCarToPlayer: 0x010C}
  ScriptFire:
    methods: {Create: 0x02CF}
  Sound:
    methods: {AddContinuous: 0x018D}
  Stat:
    methods: {
      RegisterAmbulanceLevel: 0x0403, RegisterCriminalCaught: 0x0402, RegisterFireExtinguished: 0x0404,
      RegisterHighestScore: 0x042F, RegisterJumpDistance: 0x030E, RegisterJumpFlips: 0x0310,
      RegisterJumpHeight: 0x030F, RegisterJumpSpins: 0x0311, RegisterJumpStunt: 0x0312, RegisterLifeSaved: 0x0401,
      RegisterMoneyMadeTaxi: 0x0316, RegisterPassengerDroppedOffTaxi: 0x0315, RegisterUniqueJumpFound: 0x0313,
      SetTotalNumberOfKillFrenzies: 0x0408, SetUniqueJumpsTotal: 0x0314}
  Streaming:
    methods: {LoadSpecialModel: 0x02F3}
  Text:
    methods: {DisplayFormatted: 0x0609, DisplayString: 0x0608}
  Weapon:
    methods: {GetModel: 0x0604, GetTypeForModel: 0x0605}
  Weather:
    methods: {GetCurrent: 0x0607}
  World:
    methods: {
      ForceRandomPedType: 0x03DF, GetRandomCopInArea: 0x0469, RemoveParticleEffectsInArea: 0x03AE,
      SwitchRubbish: 0x03AD}
    conditions: {
      GetRandomCarInSphereNoSaveRecursive: [0x0AE2, 0x05F0], GetRandomCharInSphereNoSaveRecursive: [0x0AE1, 0x05EF],
      GetRandomObjectInSphereNoSaveRecursive: [0x0AE3, 0x05F1], IsSniperBulletInArea: 0x037E}
  Zone:
    methods: {SetCarInfo: 0x0152, SetGroup: 0x0324, SetPedInfo: 0x015C}
