version: 1
classes:
  Audio:
    methods: {PlayAnnouncement: 0x057D}
  Camera:
    methods: {SwitchLift: 0x0507, SwitchSecurity: 0x04C7}
  Car:
    methods: {DisarmBomb: 0x059B, PopBootUsingPhysics: 0x050B}
  Char:
    methods: {
      ClearAllAnims: 0x0579, ClearFollowPath: 0x0549, ClearIceCreamPurchase: 0x0584, ClearWaitState: 0x053D,
      SetAnsweringMobile: 0x052B, SetAsPlayerFriend: 0x04F5, SetCanBeDamagedByMembersOfGang: 0x0514,
      SetCeaseAttackTimer: 0x0483, SetCrouch: 0x04EB, SetCrouchWhenThreatened: 0x056B,
      SetFrightenedInJackedCar: 0x0593, SetIgnoreThreatsBehindObjects: 0x0562, SetInPlayersGroupCanFight: 0x053C,
      SetObjAimGunAtChar: 0x04C6, SetObjBuyIceCream: 0x0580, SetObjDestroyObject: 0x01D8, SetObjLeaveAnyCar: 0x03E2,
      SetObjSprintToCoord: 0x0502, SetObjWalkToChar: 0x04C2, SetShuffleIntoDriversSeat: 0x04F3,
      SetStopShootDontSeekEntity: 0x0573}
    conditions: {
      HasAttemptedAttractor: 0x0586, HasBoughtIceCream: 0x058B, IsDrowningInWater: 0x0521,
      IsLeavingVehicleToDie: 0x050D, IsObjNoObj: 0x04FF, IsStuck: 0x0571, IsWanderPathClear: 0x0510}
  Cutscene:
    methods: {
      CreateDustEffectForHeli: 0x0598, DisableShadows: 0x0522, LoadUncompressedAnim: 0x0569, SetAnimToLoop: 0x04BC}
  CutsceneObject:
    methods: {AttachToBone: 0x0524, AttachToComponent: 0x0525, AttachToVehicle: 0x054B}
  Game:
    methods: {SetRiotIntensity: 0x0552}
  Gang:
    methods: {SetAttackPlayerWithCops: 0x0592, SetPedModels: 0x0235}
  Garage:
    methods: {SetMaximumNumberOfCars: 0x057A}
  Hud:
    conditions: {AreWantedStarsFlashing: 0x057B}
  ObjectPath:
    methods: {Clear: 0x04A1, Initialise: 0x049C, SetPosition: 0x049F, SetSpeed: 0x049E, Start: 0x049D}
  Pad:
    conditions: {IsInCarFireButtonPressed: 0x0585}
  Pickup:
    methods: {CreateClothes: 0x055B}
  Player:
    methods: {
      GetBusFaresCollected: 0x057F, GetHavoc: 0x04BF, ResetHavoc: 0x04BE, SetAutoAim: 0x0540,
      SetHasMetDebbieHarry: 0x0551, ShutUp: 0x04E2}
    conditions: {HasGotWeapon: 0x0490, IsInAnyPlane: 0x04AC, IsInShortcutTaxi: 0x0596, IsTouchingVehicle: 0x0546}
  Shortcut:
    methods: {ClearTaxi: 0x0557, SetDropoffPointForMission: 0x058E, SetPickupPoint: 0x058D, SetUpTaxi: 0x0556}
  Stat:
    methods: {
      AddBloodRingKills: 0x0543, AddIceCreamsSold: 0x0536, AddMoneySpentOnClothes: 0x04CF,
      AddMoneySpentOnProperty: 0x0529, AddMoneySpentOnWeapons: 0x0528, AddNumberOfAssassinations: 0x0533,
      AddPizzasDelivered: 0x0534, AddStoresKnockedOff: 0x0531, RegisterFireLevel: 0x0599,
      RegisterVigilanteLevel: 0x0578, SetLongestTimeInBloodRing: 0x0544, SetPropertyAsOwned: 0x0542}
  Tank:
    extends: Car
    methods: {SetDetonateCars: 0x0493}
  Weather:
    methods: {SetAllowHurricanes: 0x057C}
  World:
    methods: {
      AddPornLeafletToRubbish: 0x055A, CreateSwatRope: 0x0503, GetRandomIceCreamCustomerInArea: 0x058F,
      RemoveEverythingForHugeCutscene: 0x0545, SetTonightsEvent: 0x054D, UnlockAllCarDoorsInArea: 0x0591}
    conditions: {CheckForPedModelAroundPlayer: 0x0548, HasGlassBeenShatteredNearby: 0x0523}
  Zone:
    methods: {SetCivilianCarInfo: 0x04EC}
