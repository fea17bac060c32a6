version: 1
enums:
  CarMission: {
    None: 0, Cruise: 1, RamPlayerFaraway: 2, RamPlayerClose: 3, BlockPlayerFaraway: 4, BlockPlayerClose: 5,
    BlockPlayerHandbrakeStop: 6, WaitForDeletion: 7, GotoCoords: 8, GotoCoordsStraight: 9, EmergencyVehicleStop: 10,
    StopForever: 11, GotoCoordsAccurate: 12, GotoCoordsStraightAccurate: 13, GotoCoordsAsTheCrowSwims: 14,
    RamCarFaraway: 15, RamCarClose: 16, BlockCarFaraway: 17, BlockCarClose: 18, BlockCarHandbrakeStop: 19,
    HeliFlyToCoors: 20, BoatAttackPlayer: 21, PlaneFlyToCoors: 22, HeliAttackPlayer: 23, SlowlyDriveTowardsPlayer1: 24,
    SlowlyDriveTowardsPlayer2: 25, BlockPlayerForwardAndBack: 26, ProtectionRear: 27, ProtectionFront: 28,
    EscortLeft: 29, EscortRight: 30, EscortRear: 31, EscortFront: 32, GoToCoordsRacing: 33, FollowRecordedPath: 34,
    PlaneAttackPlayer: 35, PlaneFlyInDirection: 36, PlaneFollowEntity: 37, HeliFlyInDirection: 38,
    HeliFollowEntity: 39, HeliPoliceBehaviour: 40, HeliNewsBehaviour: 41, HeliFlyAwayFromPlayer: 42,
    ApproachPlayerFaraway: 43, ApproachPlayerClose: 44, ParkPerpendicular: 45, ParkParallel: 46, HeliLand: 23,
    HeliLandTouchingDown: 48, ParkPerpendicular2: 49, ParkParallel2: 50, HeliKeepEntityInView: 51,
    FollowCarFaraway: 52, FollowCarClose: 53, KillPedFaraway: 54, KillPedClose: 55, HeliAttackPlayerFlyAway: 56,
    PlaneCrashAndBurn: 57, HeliCrashAndBurn: 58, PlaneAttackPlayerPolice: 59, DoDrivebyClose: 60, DoDrivebyFaraway: 61,
    PlaneDogFightEntity: 62, PlaneDogFightPlayer: 63, BoatCirclePlayer: 64, EscortLeftFaraway: 65,
    EscortRightFaraway: 66, EscortRearFaraway: 67, EscortFrontFaraway: 68, Mission45: 69, Mission46: 70, Mission47: 71,
    Mission48: 72, Mission49: 73, Mission4A: 74, Mission4B: 75, Mission4C: 76, Mission4D: 77, Mission4E: 78,
    Mission4F: 79, Mission50: 80, AttackPlayer: 21, Mission1B: 27, Mission1C: 28, Mission1D: 29, Mission1E: 30,
    Mission1F: 31, Mission20: 32, Racing: 33, FollowPreRecordedPath: 34, Mission26: 38, CopHeliAttack: 40,
    Mission29: 41, Mission2A: 42, PoliceBike: 43, Mission2C: 44, Parking2D: 45, Parking2E: 46, Mission2F: 47,
    Mission30: 48, Parking31: 49, Parking32: 50, Mission34: 52, Mission35: 53, Mission36: 54, Mission37: 55,
    Mission38: 56, Mission39: 57, HeliCrashLand: 58, PlaneHsMissileAttackCar: 59, Mission3C: 60, Mission3D: 61,
    Mission3E: 62, PlaneHsMissileAttackPlayer: 63, PoliceWaitForPlayer: 64, Mission41: 65, Mission42: 66,
    Mission43: 67, Mission44: 68}
  CoronaType: {Normal: 1, Star: 0, Moon: 2, Reflect: 3, Headlight: 4, None: 5, Ring: 7, Hex: 5, Circle: 6, Streak: 8}
  TempAction: {
    None: 0, Wait: 1, Reverse: 2, HandbrakeTurnLeft: 3, HandbrakeTurnRight: 4, HandbrakeStraight: 5, TurnLeft: 6,
    TurnRight: 7, GoForward: 8, SwerveLeft: 9, SwerveRight: 10, StuckInTraffic: 12, ReverseLeft: 13, ReverseRight: 14,
    PlaneFlyUp: 15, PlaneFlyStraight: 16, PlaneSharpLeft: 17, PlaneSharpRight: 18, HeadOnCollision: 19,
    SwerveLeftStop: 20, SwerveRightStop: 21, ReverseStraight: 22, BoostUseSteeringAngle: 23}
  WeaponSlot: {
    Unarmed: 0, Melee: 2, Handgun: 2, Shotgun: 3, Smg: 5, Rifle: 5, Sniper: 6, Heavy: 8, Thrown: 9, Special: 12,
    Gift: 11, Parachute: 11, Detonator: 13, Slot1: 1, Pistols: 3, Shotguns: 4, Assault: 6, Rifles: 7, Slot10: 10}
