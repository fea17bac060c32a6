version: 1
classes:
  Blip:
    methods: {AddShortRangeSpriteForContactPoint: 0x0570, AddShortRangeSpriteForCoord: 0x04CE}
  Car:
    methods: {
      BurstTire: 0x04FE, CloseAllDoors: 0x0508, FreezePosition: 0x0519, FreezePositionAndDontLoadCollision: 0x0574,
      GetOffsetInWorldCoords: 0x0407, MarkAsConvoyCar: 0x04BD, PopBoot: 0x04E1, SetCanBurstTires: 0x053F,
      SetForwardSpeed: 0x04BA, SetLoadCollisionFlag: 0x0587, SetModelComponents: 0x0506, SetRandomRouteSeed: 0x048B,
      SetStraightLineDistance: 0x04E0, SetTempAction: 0x0477, SetToFadeIn: 0x0594}
    conditions: {IsOnFire: 0x0495, IsTireBurst: 0x0496, IsWaitingForWorldCollision: 0x04F1}
  CardDecks:
    methods: {FetchNextCard: 0x059E, Shuffle: 0x059D}
  Char:
    methods: {
      AttachToObject: 0x04F4, ClearLastDamageEntity: 0x054E, CreateRandomAsDriver: 0x0560,
      CreateRandomAsPassenger: 0x0561, FreezePosition: 0x04D7, GetArmor: 0x04DD, GetWeaponInSlot: 0x04B8,
      RemoveAllWeapons: 0x048F, SetCanBeShotInVehicle: 0x054A, SetDrownsInWater: 0x04D8, SetLoadCollisionFlag: 0x0588,
      SetMoney: 0x03FE, SetNeverTargeted: 0x0568, SetStayInCarWhenJacked: 0x0526, ShutUp: 0x0489}
    conditions: {
      DoesExist: 0x056D, HasBeenDamagedByChar: 0x051A, HasBeenPhotographed: 0x04C5, IsDucking: 0x0597,
      IsInAnyPoliceVehicle: 0x056C, IsInWater: 0x04AD, IsWaitingForWorldCollision: 0x04F0}
  Cutscene:
    conditions: {WasSkipped: 0x056A}
  Fx:
    methods: {AddBigGunFlash: 0x058A, AddExplosionNoSound: 0x0565, DrawWeaponshopCorona: 0x04D5}
  Game:
    methods: {SetAllTaxisHaveNitro: 0x0572, SetIsInStadium: 0x057E}
  Heli:
    extends: Car
    methods: {
      ClearOrientation: 0x04D1, FireHunterGun: 0x0541, GotoCoords: 0x04A2, MakeComeCrashingDown: 0x0564,
      SetOrientation: 0x04D0, SetStabiliser: 0x04DF}
  Hud:
    methods: {DisplayNthCounterWithString: 0x04F7, DisplayRadar: 0x0581}
  Math:
    methods: {GetDistanceBetweenCoords2D: 0x0509, GetDistanceBetweenCoords3D: 0x050A}
  Object:
    methods: {
      FreezePosition: 0x0550, GetOffsetInWorldCoords: 0x0400, SetAreaVisible: 0x0566, SetRecordsCollisions: 0x04D9,
      SortOutCollisionWithCar: 0x050E}
    conditions: {
      HasCollidedWithAnything: 0x04DA, IsInArea2D: 0x04E9, IsInArea3D: 0x04EA, IsInWater: 0x04E7, Locate2D: 0x04E5,
      Locate3D: 0x04E6}
  Pad:
    methods: {GetPositionOfAnalogueSticks: 0x0494, SetDrunkInputDelay: 0x03FD}
  Path:
    methods: {GetClosestStraightRoad: 0x04B9, GetNthClosestCarNode: 0x04D3}
  Pickup:
    methods: {CreateForSaleProperty: 0x0518, CreateLockedProperty: 0x0517, CreateProtection: 0x04A6}
  Plane:
    extends: Car
    methods: {GotoCoords: 0x04D2}
  Player:
    methods: {
      EnsureHasDriveByWeapon: 0x0563, GetWheelieStats: 0x04FC, IncreaseMaxArmor: 0x055F, IncreaseMaxHealth: 0x055E,
      MakeFireProof: 0x055D, SetCanDoDriveBy: 0x0501, SetDrunkenness: 0x052C, SetMood: 0x04E3}
    conditions: {IsInInfoZone: 0x0583, IsWearing: 0x0500}
  Rc:
    methods: {GetCar: 0x0484, RemoveBuggy: 0x04DB, SetEnableDetonate: 0x048A, SetEnableDetonateOnContact: 0x04D6}
  Stat:
    methods: {GetProgressPercentage: 0x058C, RegisterBestPosition: 0x0582, RegisterOddjobMissionPassed: 0x0595}
  Streaming:
    methods: {RemoveAnimation: 0x04EF, RequestAnimation: 0x04ED, RequestCollision: 0x04E4, SetAreaVisible: 0x04BB}
    conditions: {HasAnimationLoaded: 0x04EE, IsModelAvailable: 0x0488}
  Text:
    methods: {LoadMissionText: 0x054C, PrintHelpForever: 0x0512}
  World:
    methods: {
      AddSetPiece: 0x04F8, ClearAllScriptRoadblocks: 0x04C1, ClearExtraColors: 0x04FA, CreateScriptRoadblock: 0x04C0,
      GetDeadCharPickupCoords: 0x04A5, GetRandomCarOfTypeInAreaNoSave: 0x053E, SetExtraColors: 0x04F9}
    conditions: {IsAnyPickupAtCoords: 0x048C}
