version: 1
classes:
  Blip:
    methods: {
      AddForObjectOld: 0x0163, AddForPickupOld: 0x03DB, AddSpriteForCar: 0x02A4, AddSpriteForChar: 0x02A5,
      AddSpriteForObject: 0x02A6, AddSpriteForPickup: 0x03DD}
  Camera:
    methods: {EnablePlayerControl: 0x0452, GetDebugFrontVector: 0x0455, SetMotionBlur: 0x0374, ShakeWithPoint: 0x0136}
  Car:
    methods: {
      ArmWithBomb: 0x0242, ChangeLock: 0x0135, DontRemove: 0x01C6, Flash: 0x023E, GetCharInPassengerSeat: 0x0432,
      GetNumberOfSeatsInModel: 0x047D, GetOffsetInWorldCoords: 0x04C3, MakeABitStronger: 0x044F, SetBigWheels: 0x0334,
      SetBlockCar: 0x032D, SetComedyControls: 0x02D2, SetFunnySuspension: 0x0333, SetHandbrakeStop: 0x0479,
      SetHandbrakeTurnLeft: 0x0477, SetHandbrakeTurnRight: 0x0478, SetIgnoreLevelTransitions: 0x044E,
      SetStaysInCurrentLevel: 0x03FB, SetVisible: 0x0338, SwitchWeapons: 0x0412}
    conditions: {
      IsArmedWithAnyBomb: 0x0220, IsArmedWithBomb: 0x0228, IsBoat: 0x029C, IsCrushed: 0x0149, IsDeadInArea2D: 0x013B,
      IsDeadInArea3D: 0x013C, IsDoorClosed: 0x0415, IsFirstColor: 0x031B, IsInAir: 0x015E, IsSecondColor: 0x031C,
      IsStillAlive: 0x00AC, IsTaxi: 0x0295, IsVisiblyDamaged: 0x03C9}
  CatalinaHeli:
    methods: {FlyAway: 0x03BE, Grab: 0x03B9, Remove: 0x03B4, Start: 0x03B2, TakeOff: 0x03B3}
    conditions: {HasBeenShotDown: 0x03B5}
  Char:
    methods: {
      Flash: 0x023F, GetAmmoInWeapon: 0x041A, GetArmour: 0x04DD, SetAmmo: 0x017B, SetAnimSpeed: 0x0393,
      SetIgnoreLevelTransitions: 0x0438, SetObjCatchTrain: 0x032E, SetObjFleeCharOnFootTillSafe: 0x01CD,
      SetObjFollowCharInFormation: 0x030B, SetObjGotoAreaAnyMeans: 0x029D, SetObjGotoAreaOnFoot: 0x01DA,
      SetObjGuardArea: 0x0195, SetObjRunToArea: 0x0238, SetObjWaitInCar: 0x0196, SetSay: 0x041C,
      SetStaysInCurrentLevel: 0x03FC}
    conditions: {
      HasSpottedChar: 0x0364, IsInControl: 0x03E9, IsLyingDown: 0x047F, IsShootingInArea: 0x02D6, IsStillAlive: 0x00A2,
      IsStopped: 0x02A0, IsTouchingObject: 0x0179, IsTouchingObjectOnFoot: 0x023B}
  ChaseScene:
    methods: {GetChaseCar: 0x0439, RemoveCarFromChase: 0x040A, Start: 0x0354, Stop: 0x0355}
  Crane:
    methods: {Activate: 0x01EE, ActivateCrusher: 0x02FB, ActivateMilitary: 0x0368, Deactivate: 0x01EF}
    conditions: {HasMilitaryCollectedAllCars: 0x03EC, IsLiftingCar: 0x03A0}
  CutsceneHead:
    methods: {Create: 0x02F4, SetAnim: 0x02F5}
  DrugDropOff:
    methods: {FindPlaneCoordinates: 0x035A, Start: 0x0358}
    conditions: {HasPlaneBeenShotDown: 0x0359}
  DrugRun:
    methods: {FindPlaneCoordinates: 0x03A6, Start: 0x033A}
    conditions: {HasBeenCompleted: 0x033B, HasPlaneBeenShotDown: 0x033C}
  FindFile:
    methods: {Close: 0x0AE8}
    conditions: {First: 0x0AE6, Next: 0x0AE7}
  Fx:
    methods: {
      AddParticleEffect: 0x02A2, DrawLight: 0x0250, StartBoatFoamAnimation: 0x043A, UpdateBoatFoamAnimation: 0x043B}
  Game:
    methods: {
      SetAllTaxiLights: 0x021F, SetFreeBombs: 0x021D, SetIntroIsPlaying: 0x043D, SetSwatRequired: 0x02BC,
      SwitchHelicopter: 0x0231, SwitchTaxiTimer: 0x029A}
    conditions: {IsNasty: 0x0351, IsThreatForPedType: 0x042A}
  Gang:
    methods: {SetPedModelPreference: 0x0410}
  Garage:
    methods: {
      Activate: 0x0299, ChangeTypeWithCarModel: 0x03A5, CreateWithCarModel: 0x021A, Deactivate: 0x02B9,
      GetNumberOfCarsCollected: 0x02BA}
    conditions: {DoesContainCar: 0x0422, HasCarBeenTaken: 0x02BB}
  KillFrenzy:
    methods: {StartHeadshot: 0x0367}
  Object:
    methods: {Flash: 0x0240, GetBodyCastHealth: 0x03F8, GetOffsetInWorldCoords: 0x04C2, PlaceRelativeToObject: 0x045E}
  Pacman:
    methods: {
      AddPowerPill: 0x02DA, Clear: 0x02C6, ClearNumberOfPowerPillsCarried: 0x02C9,
      ClearNumberOfPowerPillsEaten: 0x02D9, GetNumberOfPowerPillsCarried: 0x02C8, GetNumberOfPowerPillsEaten: 0x02C5,
      StartRace: 0x02C3, StartRecord: 0x02C4, StartScramble: 0x02C7}
  Pad:
    methods: {GetState: 0x00E2, Shake: 0x015B}
  Pager:
    methods: {AddMessage: 0x014D, AddMessageWithNumber: 0x01F8}
  Path:
    methods: {
      GetClosestCarNodeWithHeadingAwayPoint: 0x0462, GetClosestCarNodeWithHeadingTowardsPoint: 0x0461,
      MarkPedRoadsBetweenLevels: 0x0427, MarkRoadsBetweenLevels: 0x0426, SwitchPedRoadsOffAngled: 0x0399,
      SwitchPedRoadsOnAngled: 0x0398, SwitchRoadsOffAngled: 0x039B, SwitchRoadsOnAngled: 0x039A}
  Phone:
    methods: {
      Set2Messages: 0x0379, Set2RepeatedMessages: 0x0378, Set3Messages: 0x037B, Set3RepeatedMessages: 0x037A,
      Set4Messages: 0x037D, Set4RepeatedMessages: 0x037C, Set5Messages: 0x0387, Set5RepeatedMessages: 0x0386,
      Set6Messages: 0x0389, Set6RepeatedMessages: 0x0388, SetMessage: 0x024C, SetRepeatedMessage: 0x024B}
    conditions: {HasDisplayedMessage: 0x024D, IsDisplayingMessage: 0x03C2}
  Pickup:
    methods: {CreateFloatingPackage: 0x035B, DropMine: 0x02F0, DropNauticalMine: 0x02F1}
  Player:
    methods: {
      AddAmmo: 0x0113, GiveDetonator: 0x037F, SaveFromFires: 0x033D, SetAnimGroup: 0x0246, SetGetOutOfJailFree: 0x0413,
      SetHeedThreats: 0x0292, TurnToFaceCoord: 0x01BF}
    conditions: {
      HasBeenArrested: 0x0130, IsLiftingAPhone: 0x0447, IsTargetingObject: 0x0458, IsTargettingAnyChar: 0x0456,
      IsTouchingObject: 0x0178, IsTouchingObjectOnFoot: 0x023A}
  Restart:
    methods: {
      CriticalMission: 0x0255, OverrideHospital: 0x041F, OverridePolice: 0x0420, SetFadeInAfterNextArrest: 0x040E,
      SetFadeInAfterNextDeath: 0x040F}
  ScriptFire:
    methods: {SetAudio: 0x0444}
  Stat:
    methods: {
      Register4X4MayhemTime: 0x0400, Register4X4OneTime: 0x03FD, Register4X4ThreeTime: 0x03FF,
      Register4X4TwoTime: 0x03FE, RegisterDefuseBombTime: 0x0407, RegisterElBurroTime: 0x03E2,
      RegisterKillFrenzyPassed: 0x041B, RegisterLongestDodoFlight: 0x0406, SetCommercialPassed: 0x034B,
      SetIndustrialPassed: 0x034A, SetSuburbanPassed: 0x034C}
  Streaming:
    methods: {LoadCollision: 0x03F7, LoadCollisionWithScreen: 0x044C}
    conditions: {IsCollisionInMemory: 0x03C6}
  Text:
    methods: {
      PrintSoon: 0x00BD, PrintStringInString: 0x0375, PrintWith2Numbers: 0x02FC, PrintWith2NumbersSoon: 0x02FE,
      PrintWith3NumbersBig: 0x036E, PrintWith3NumbersNow: 0x0300, PrintWith4NumbersBig: 0x036F,
      PrintWith4NumbersNow: 0x0303, PrintWith5Numbers: 0x0305, PrintWith5NumbersBig: 0x0370,
      PrintWith5NumbersNow: 0x0306, PrintWith6NumbersBig: 0x0371, PrintWith6NumbersNow: 0x0309,
      PrintWithNumberBigQ: 0x0218, SetBackgroundColor: 0x0346, SetBackgroundOnlyText: 0x0347, SetCenterSize: 0x0344,
      SetDrawBeforeFade: 0x03E0}
  Weather:
    methods: {ForceRain: 0x0421, Restore: 0x0252, Store: 0x0251}
  World:
    methods: {GetClosestObjectOfType: 0x045D, GetRandomCarOfTypeInZone: 0x0328, GetRandomCharInArea: 0x02DC}
    conditions: {
      DestroyProjectilesInArea: 0x02EF, IsExplosionInArea: 0x0356, IsExplosionInZone: 0x0357,
      IsProjectileInArea: 0x02EE, LocateSniperBullet2D: 0x047B, LocateSniperBullet3D: 0x047C}
  Zone:
    methods: {GetRandomCop: 0x046A, SetCarDensity: 0x0155, SetPedDensity: 0x0156}
