version: 1
classes:
  Actor:
    methods: {
      DestroyInstantly: 0x009B, DestroyWithFade: 0x034F, PutAt: 0x00A1, RemoveReferences: 0x01C2, SetCarWeapon: 0x0114,
      StoreDeadActorPos: 0x04A5, StorePos: 0x00A0}
    conditions: {Dead: 0x0118, Driving: 0x00DF, DrivingVehicleType: 0x00DD, InCar: 0x00DB}
    properties:
      Angle: [{opcode: 0x0172, operator: "=", side: right}, {opcode: 0x0173, operator: "=", side: left}]
      Create: [{opcode: 0x009A, operator: "=", side: right, callable: true}]
      CurrentCar: [{opcode: 0x03C0, operator: "=", side: right}]
      EmulateFromPlayer: [{opcode: 0x01F5, operator: "=", side: right, callable: true}]
      Health: [{opcode: 0x0223, operator: "=", side: left}, {opcode: 0x0226, operator: "=", side: right}]
      LockInCurrentPosition: [{opcode: 0x04D7, operator: "=", side: left, callable: true}]
  Camera:
    methods: {
      OnPed: 0x0159, OnVehicle: 0x0158, PointAt: 0x0160, Restore: 0x015A, Restore_WithJumpCut: 0x02EB,
      SetAtPos: 0x03CB, SetBehindPlayer: 0x0373, SetPosition: 0x015F, Shake: 0x0003}
  Car:
    methods: {
      Destroy: 0x00A6, DriveTo: 0x00A7, PutAt: 0x00AB, RemoveReferences: 0x01C3, SetDriverBehaviour: 0x00AF,
      SetImmunities: 0x02AC, SetMaxSpeed: 0x00AD, SetToNormalDriver: 0x00A9, SetToPsychoDriver: 0x00A8,
      StorePos: 0x00AA}
    conditions: {Wrecked: 0x0119}
    properties:
      Angle: [{opcode: 0x0174, operator: "=", side: right}, {opcode: 0x0175, operator: "=", side: left}]
      Create: [{opcode: 0x00A5, operator: "=", side: right, callable: true}]
      Health: [{opcode: 0x0224, operator: "=", side: left}, {opcode: 0x0227, operator: "=", side: right}]
      Id: [{opcode: 0x0137, operator: "==", side: left}]
      ImmuneToNonPlayer: [{opcode: 0x02AA, operator: "=", side: left, callable: true}]
      LockInCurrentPosition: [{opcode: 0x0519, operator: "=", side: left, callable: true}]
      Model: [{opcode: 0x0137, operator: "==", side: left}, {opcode: 0x0441, operator: "=", side: right}]
      ToggleTaxiLight: [{opcode: 0x0216, operator: "=", side: left, callable: true}]
    bare_enums:
      SetDriverBehaviour: {argument: 1, members: {
        Nowhere: 0, FollowRoad: 1, KillThePlayer: 2, DriveToPlayer: 4, IgnoreRoadPaths: 8}}
  Marker:
    methods: {Disable: 0x0164, SetColor: 0x0165, TieToCar: 0x0161}
    properties:
      CreateAboveActor: [{opcode: 0x0187, operator: "=", side: right, callable: true}]
      CreateAboveCar: [{opcode: 0x0186, operator: "=", side: right, callable: true}]
      CreateAboveObject: [{opcode: 0x0188, operator: "=", side: right, callable: true}]
  Model:
    methods: {Destroy: 0x0249, Load: 0x0247}
    conditions: {Available: 0x0248}
  Object:
    methods: {
      Destroy: 0x0108, RemoveFromMissionCleanupList: 0x01C7, RemoveReferences: 0x01C4, StorePos: 0x01BB, Throw: 0x0381}
    properties:
      Angle: [{opcode: 0x0176, operator: "=", side: right}, {opcode: 0x0177, operator: "=", side: left}]
      CollisionDetection: [{opcode: 0x0382, operator: "=", side: left, callable: true}]
      Create: [{opcode: 0x0107, operator: "=", side: right, callable: true}]
      Init: [{opcode: 0x029B, operator: "=", side: right, callable: true}]
      KeepInMemory: [{opcode: 0x0550, operator: "=", side: left, callable: true}]
      ToggleInMovingList: [{opcode: 0x0392, operator: "=", side: left, callable: true}]
  Pickup:
    methods: {Destroy: 0x0215}
    conditions: {Picked_up: 0x0214}
    properties:
      Create: [{opcode: 0x0213, operator: "=", side: right, callable: true}]
  Player:
    methods: {ClearWantedLevel: 0x0110, MakeSafe: 0x03EF, SetMinWantedLevel: 0x010E}
    conditions: {
      Controllable: 0x03EE, Defined: 0x0256, InRemoteMode: 0x0241, InZone: 0x0583, PressingHorn: 0x0122,
      Wasted: 0x0117}
    properties:
      CanMove: [{opcode: 0x01B4, operator: "=", side: left, callable: true}]
      Create: [{opcode: 0x0053, operator: "=", side: right, callable: true}]
      InfiniteRun: [{opcode: 0x0330, operator: "=", side: left, callable: true}]
      Money: [
        {opcode: 0x0109, operator: "+=", side: left}, {opcode: 0x010A, operator: ">", side: left},
        {opcode: 0x010B, operator: "=", side: right}]
      RC_car: [{opcode: 0x0484, operator: "=", side: right}]
      WantedLevel: [
        {opcode: 0x010D, operator: "=", side: left}, {opcode: 0x01C0, operator: "=", side: right},
        {opcode: 0x010F, operator: ">", side: left}]
