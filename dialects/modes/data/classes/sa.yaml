version: 1
classes:
  Actor:
    methods: {
      AddArmour: 0x035F, GiveWeaponAndAmmo: 0x01B2, RemoveFromMissionCleanupList: 0x01C5, SetImmunities: 0x02AB,
      SetMaxHealth: 0x08AF, SetWalkStyle: 0x0245, SetWeaponAmmo: 0x017B}
    conditions: {
      Defined: 0x056D, DrivingPlane: 0x04AB, DrivingPoliceVehicle: 0x056C, DrivingTaxiVehicle: 0x0602,
      HasWeapon: 0x0491, Stopped: 0x02A0}
    properties:
      Animation: [{opcode: 0x0611, operator: "==", side: left}]
      Armour: [{opcode: 0x035F, operator: "=", side: left}]
      Car: [{opcode: 0x00D9, operator: "=", side: right}]
      CreateAsDriver: [{opcode: 0x0129, operator: "=", side: right, callable: true}]
      CreateAsPassenger: [{opcode: 0x01C8, operator: "=", side: right, callable: true}]
      MissionCar: [{opcode: 0x00D9, operator: "=", side: right}]
      Model: [{opcode: 0x02F2, operator: "==", side: left}]
      WeaponAccuracy: [{opcode: 0x02E2, operator: "=", side: left}]
    bare_enums:
      Create: {argument: 1, members: {
        Player1: 0, Player2: 1, Player3: 2, Player4: 3, CivMale: 4, CivFemale: 5, Cop: 6, Gang1: 7, Gang2: 8, Gang3: 9,
        Gang4: 10, Gang5: 11, Gang6: 12, Gang7: 13, Gang8: 14, Gang9: 15, Gang10: 16, Dealer: 17, Medic: 18,
        Fireman: 19, Criminal: 20, Prostitute: 22, Special: 23, Mission1: 24, Mission2: 25, Mission3: 26, Mission4: 27,
        Mission5: 28, Mission6: 29, Mission7: 30, Mission8: 31}}
      CreateAsDriver: {argument: 1, members: {
        Player1: 0, Player2: 1, Player3: 2, Player4: 3, CivMale: 4, CivFemale: 5, Cop: 6, Gang1: 7, Gang2: 8, Gang3: 9,
        Gang4: 10, Gang5: 11, Gang6: 12, Gang7: 13, Gang8: 14, Gang9: 15, Gang10: 16, Dealer: 17, Medic: 18,
        Fireman: 19, Criminal: 20, Prostitute: 22, Special: 23, Mission1: 24, Mission2: 25, Mission3: 26, Mission4: 27,
        Mission5: 28, Mission6: 29, Mission7: 30, Mission8: 31}}
      CreateAsPassenger: {argument: 1, members: {
        Player1: 0, Player2: 1, Player3: 2, Player4: 3, CivMale: 4, CivFemale: 5, Cop: 6, Gang1: 7, Gang2: 8, Gang3: 9,
        Gang4: 10, Gang5: 11, Gang6: 12, Gang7: 13, Gang8: 14, Gang9: 15, Gang10: 16, Dealer: 17, Medic: 18,
        Fireman: 19, Criminal: 20, Prostitute: 22, Special: 23, Mission1: 24, Mission2: 25, Mission3: 26, Mission4: 27,
        Mission5: 28, Mission6: 29, Mission7: 30, Mission8: 31}}
      GiveWeaponAndAmmo: {argument: 1, members: {
        Unarmed: 0, BrassKnuckles: 1, GolfClub: 2, NightStick: 3, Knife: 4, BaseballBat: 5, Shovel: 6, PoolCue: 7,
        Katana: 8, Chainsaw: 9, PurpleDildo: 10, WhiteDildo: 11, LongWhiteDildo: 12, WhiteDildo2: 13, Flowers: 14,
        Cane: 15, Grenades: 16, TearGas: 17, Molotov: 18, Pistol: 22, Silenced: 23, DesertEagle: 24, Shotgun: 25,
        Sawnoff: 26, CombatShotgun: 27, MicroUzi: 28, MP5: 29, AK47: 30, M4: 31, Tec9: 32, Rifle: 33, SniperRifle: 34,
        RPG: 35, HeatSeek: 36, FlameThrower: 37, Minigun: 38, SachetCharges: 39, Detonator: 40, SprayPaint: 41,
        FireExtinguisher: 42, Camera: 43, NightvisionGoggles: 44, ThermalGoggles: 45, Parachute: 46}}
      SetWeaponAmmo: {argument: 1, members: {
        Pistol: 22, Silenced: 23, DesertEagle: 24, Shotgun: 25, Sawnoff: 26, CombatShotgun: 27, MicroUzi: 28, MP5: 29,
        Tec9: 32, AK47: 30, M4: 31, Rifle: 33, SniperRifle: 34, RPG: 35, HeatSeek: 36, FlameThrower: 37, Minigun: 38,
        Camera: 43, Grenede: 16, TearGas: 17, Molotov: 18, SachetCharges: 39}}
  Audiostream:
    methods: {
      LinkToActor: 0x0AC4, LinkToCar: 0x0AC5, LinkToObject: 0x0AC3, Loop: 0x0AC0, PerformAction: 0x0AAD,
      Release: 0x0AAE, SetPosition: 0x0AC2}
    properties:
      Length: [{opcode: 0x0AAF, operator: "=", side: right}]
      Load: [{opcode: 0x0AAC, operator: "=", side: right}]
      Load3D: [{opcode: 0x0AC1, operator: "=", side: right}]
      State: [{opcode: 0x0AB9, operator: "=", side: right}]
      Volume: [{opcode: 0x0ABB, operator: "=", side: right}, {opcode: 0x0ABC, operator: "=", side: left}]
    bare_enums:
      PerformAction: {argument: 1, members: {STOP: 0, PLAY: 1, PAUSE: 2, RESUME: 3}}
  Car:
    methods: {SetAnimation: 0x0477, SetSpeedInstantly: 0x04BA}
    conditions: {Defined: 0x056E, HasHydraulics: 0x0803}
    properties:
      DoorStatus: [{opcode: 0x020A, operator: "=", side: left, callable: true}]
      ToggleHydraulics: [{opcode: 0x07FF, operator: "=", side: left, callable: true}]
  File:
    methods: {Close: 0x0A9B, Read: 0x0A9D, ReadString: 0x0AD7, Seek: 0x0AD5, Write: 0x0A9E, WriteString: 0x0AD8}
    conditions: {EOF: 0x0AD6}
    properties:
      Open: [{opcode: 0x0A9A, operator: "=", side: right}]
      Size: [{opcode: 0x0A9C, operator: "=", side: right}]
    bare_enums:
      Seek: {argument: 2, members: {SEEK_SET: 0, SEEK_CUR: 1, SEEK_END: 2}}
  Garage:
    methods: {
      Activate: 0x0299, ChangeType: 0x02FA, Close: 0x0361, Deactivate: 0x02B9, Open: 0x0360, SetToAcceptCar: 0x021B}
    conditions: {IsClosed: 0x03B1, IsOpen: 0x03B0}
  Marker:
    methods: {SetIconSize: 0x0168}
    conditions: {Enabled: 0x075C}
    properties:
      CreateIconAndSphere: [{opcode: 0x02A7, operator: "=", side: right, callable: true}]
      CreateIconWithoutSphere: [{opcode: 0x04CE, operator: "=", side: right, callable: true}]
  Object:
    methods: {PutAt: 0x01BC, SetImmunities: 0x09CA}
    conditions: {Exists: 0x03CA}
    properties:
      Indestructibility: [{opcode: 0x07F7, operator: "=", side: left, callable: true}]
      Model: [{opcode: 0x09CC, operator: "==", side: left}, {opcode: 0x0984, operator: "=", side: right}]
  Player:
    methods: {Build: 0x070D, SetClothes: 0x087B, SetDrunkVisuals: 0x052C, SetHandlingResponsiveness: 0x03FD}
    properties:
      SprintMode: [{opcode: 0x06AF, operator: "=", side: left, callable: true}]
    bare_enums:
      SetClothes: {argument: 3, members: {Torso: 0, Head: 1, Legs: 2, Shoes: 3, Special: 17}}
