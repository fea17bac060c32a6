version: 1
enums:
  AnimGroup: {
    Man: 0, Player: 1, PlayerRocket: 2, Player1Armed: 3, Player2Armed: 4, PlayerBbbat: 5, Shuffle: 6, Oldman: 7,
    Gang1: 8, Gang2: 9, Fatman: 10, OldFatman: 11, Woman: 12, Shopping: 13, BusyWoman: 14, SexyWoman: 15, OldWoman: 16,
    FatWoman: 17, PanicChunky: 18, PlayerBack: 19, PlayerLeft: 20, PlayerRight: 21, RocketBack: 22, RocketLeft: 23,
    RocketRight: 24}
  BombType: {None: 0, Timed: 1, OnIgnition: 2, Remote: 3, TimedActive: 4, OnIgnitionActive: 5}
  Button: {
    LeftStickX: 0, LeftStickY: 1, RightStickX: 2, RightStickY: 3, LeftShoulder1: 4, LeftShoulder2: 5,
    RightShoulder1: 6, RightShoulder2: 7, DpadUp: 8, DpadDown: 9, DpadLeft: 10, DpadRight: 11, Start: 12, Select: 13,
    Square: 14, Triangle: 15, Cross: 16, Circle: 17, Leftshock: 18, Rightshock: 19}
  CameraMode: {
    None: 0, TopDown: 1, GTAClassic: 2, BehindCar: 3, FollowPed: 4, Aiming: 5, Debug: 6, Sniper: 7, RocketLauncher: 8,
    ModelView: 9, Bill: 10, Syphon: 11, Circle: 12, CheezyZoom: 13, WheelCam: 14, Fixed: 15, FirstPerson: 16,
    Flyby: 17, CamOnAString: 18, Reaction: 19, FollowPedWithBind: 20, Chris: 21, BehindBoat: 22, PlayerFallenWater: 23,
    CamOnTrainRoof: 24, CamRunningSideTrain: 25, BloodOnTheTracks: 26, ImThePassengerWooWoo: 27, SyphonCrimInFront: 28,
    PedDeadBaby: 29, PillowsPaps: 30, LookAtCars: 31, ArrestCamOne: 32, ArrestCamTwo: 33, M16FirstPerson: 34,
    SpecialFixedForSyphon: 35, FightCam: 36, TopDownPed: 37, SniperRunabout: 38, RocketLauncherRunabout: 39,
    FirstPersonRunabout: 40, M16FirstPersonRunabout: 41, FightCamRunabout: 42, Editor: 43, HelicannonFirstPerson: 44}
  CarMission: {
    None: 0, Cruise: 1, RamPlayerFaraway: 2, RamPlayerClose: 3, BlockPlayerFaraway: 4, BlockPlayerClose: 5,
    BlockPlayerHandbrakeStop: 6, WaitForDeletion: 7, GotoCoords: 8, GotoCoordsStraight: 9, EmergencyVehicleStop: 10,
    StopForever: 11, GotoCoordsAccurate: 12, GotoCoordsStraightAccurate: 13, GotoCoordsAsthecrowSwims: 14,
    RamCarFaraway: 15, RamCarClose: 16, BlockCarFaraway: 17, BlockCarClose: 18, BlockCarHandbrakeStop: 19}
  Contact: {
    Luigi: 0, Joey: 1, Toni: 2, Frankie: 3, Asuka: 4, Kenji: 5, Ray: 6, Love: 7, AsukaSuburban: 10, Eightball: 12,
    Diablo: 13, Yardie: 14, Hood: 15}
  ControllerMode: {Setup1: 0, Setup2: 1, Setup3: 2, Setup4: 3}
  ExplosionType: {
    Grenade: 0, Molotov: 1, Rocket: 2, Car: 3, CarQuick: 4, Heli: 5, Mine: 6, Barrel: 7, TankGrenade: 8, HeliBomb: 9}
  Font: {Bank: 0, Pager: 1, Heading: 2}
  FormationType: {Rear: 1, RearLeft: 2, ReadRight: 3, FrontLeft: 4, FrontRight: 5, Left: 6, Right: 7, Front: 8}
  GangModelOverride: {Any: -1, FirstOnly: 0, SecondaryOnly: 1}
  GangType: {Mafia: 0, Triad: 1, Diablo: 2, Yakuza: 3, Yardie: 4, Colombian: 5, Hood: 6, Forelli: 7, Sindacco: 8}
  GarageType: {
    None: 0, Mission: 1, BombShop1: 2, BombShop2: 3, BombShop3: 4, Respray: 5, CollectorsItems: 6,
    CollectSpecificCars: 7, CollectCars1: 8, CollectCars2: 9, CollectCars3: 10, ForCarToComeOutOf: 11, _60Seconds: 12,
    Crusher: 13, MissionKeepCar: 14, ForScriptToOpen: 15, HideoutOne: 16, HideoutTwo: 17, HideoutThree: 18,
    ForScriptToOpenAndClose: 19, KeepsOpeningForSpecificCar: 20, MissionKeepCarRemainClosed: 21, "60Seconds": 12}
  LevelName: {Industrial: 1, Commercial: 2, Suburban: 3}
  MotionBlurType: {
    None: 0, Sniper: 1, LightScene: 2, SecurityCam: 3, Cutscene: 4, Intro: 5, Intro2: 6, SniperZoom: 7, Intro3: 8,
    Intro4: 9}
  PedStat: {
    Player: 0, Cop: 1, Medic: 2, Fire: 3, Gang1: 4, Gang2: 5, Gang3: 6, Gang4: 7, Gang5: 8, Gang6: 9, Gang7: 10,
    StreetGuy: 11, SuitGuy: 12, SensibleGuy: 13, GeekGuy: 14, OldGuy: 15, ToughGuy: 16, StreetGirl: 17, SuitGirl: 18,
    SensibleGirl: 19, GeekGirl: 20, OldGirl: 21, ToughGirl: 22, TrampMale: 23, TrampFemale: 24, Tourist: 25,
    Prostitute: 26, Criminal: 27, Busker: 28, TaxiDriver: 29, Psycho: 30, Steward: 31, Sportsfan: 32, Shopper: 33,
    OldShopper: 34}
  PickupType: {
    None: 0, InShop: 1, OnStreet: 2, Once: 3, OnceTimeout: 4, Collectable1: 5, InShopOutOfStock: 6, Money: 7,
    MineInactive: 8, MineArmed: 9, NauticalMineInactive: 10, NauticalMineArmed: 11, FloatingPackage: 12,
    FloatingPackageFloating: 13, OnStreetSlow: 14}
  RadarSprite: {
    None: 0, Asuka: 1, Bomb: 2, Catalina: 3, Centre: 4, Copcar: 5, Love: 6, EightBall: 7, Diablo: 8, Hood: 9, Joey: 10,
    Kenji: 11, Yardie: 12, Luigi: 13, North: 14, Ray: 15, Salvatore: 16, Savehouse: 17, Spray: 18, Tony: 19,
    Weapon: 20}
  RadioChannel: {
    HeadRadio: 0, DoubleClef: 1, JahRadio: 2, RiseFM: 3, Lips106: 4, GameFM: 5, MsxFM: 6, Flashback: 7, Chatterbox: 8}
  ScriptSound: {
    Sound0: 0, Sound1: 1, Sound2: 2, Sound3: 3, SoundParty1LoopS: 4, SoundParty1LoopL: 5, SoundParty2LoopS: 6,
    SoundParty2LoopL: 7, SoundParty3LoopS: 8, SoundParty3LoopL: 9, SoundParty4LoopS: 10, SoundParty4LoopL: 11,
    SoundParty5LoopS: 12, SoundParty5LoopL: 13, SoundParty6LoopS: 14, SoundParty6LoopL: 15, SoundParty7LoopS: 16,
    SoundParty7LoopL: 17, SoundParty8LoopS: 18, SoundParty8LoopL: 19, SoundParty9LoopS: 20, SoundParty9LoopL: 21,
    SoundParty10LoopS: 22, SoundParty10LoopL: 23, SoundParty11LoopS: 24, SoundParty11LoopL: 25, SoundParty12LoopS: 26,
    SoundParty12LoopL: 27, SoundParty13LoopS: 28, SoundParty13LoopL: 29, SoundStripClubLoop1S: 30,
    SoundStripClubLoop1L: 31, SoundStripClubLoop2S: 32, SoundStripClubLoop2L: 33, SoundWorkShopLoopS: 34,
    SoundWorkShopLoopL: 35, SoundSawmillLoopS: 36, SoundSawmillLoopL: 37, Sound38: 38, Sound39: 39,
    SoundLaunderetteLoopS: 40, SoundLaunderetteLoopL: 41, SoundChinatownRestaurantS: 42, SoundChinatownRestaurantL: 43,
    SoundCiprianiResaurantS: 44, SoundCiprianiResaurantL: 45, Sound46S: 46, Sound47L: 47, SoundMarcoBistroS: 48,
    SoundMarcoBistroL: 49, SoundAirportLoopS: 50, SoundAirportLoopL: 51, SoundShopLoopS: 52, SoundShopLoopL: 53,
    SoundCinemaLoopS: 54, SoundCinemaLoopL: 55, SoundDocksLoopS: 56, SoundDocksLoopL: 57, SoundHomeLoopS: 58,
    SoundHomeLoopL: 59, SoundFrankiePiano: 60, SoundParty1Loop: 61, SoundPornCinema1S: 62, SoundPornCinema1L: 63,
    SoundPornCinema2S: 64, SoundPornCinema2L: 65, SoundPornCinema3S: 66, SoundPornCinema3L: 67,
    SoundBankAlarmLoopS: 68, SoundBankAlarmLoopL: 69, SoundPoliceBallLoopS: 70, SoundPoliceBallLoopL: 71,
    SoundRaveLoopIndustrialS: 72, SoundRaveLoopIndustrialL: 73, Sound74: 74, Sound75: 75,
    SoundPoliceCellBeatingLoopS: 76, SoundPoliceCellBeatingLoopL: 77, SoundInjuredPedMaleOuchS: 78,
    SoundInjuredPedMaleOuchL: 79, SoundInjuredPedFemaleOuchS: 80, SoundInjuredPedFemaleOuchL: 81,
    SoundEvidencePickup: 82, SoundUnloadGold: 83, SoundRave1LoopS: 84, SoundRave1LoopL: 85, SoundRave2LoopS: 86,
    SoundRave2LoopL: 87, SoundRave3LoopS: 88, SoundRave3LoopL: 89, SoundMistySexS: 90, SoundMistySexL: 91,
    SoundGateStartClunk: 92, SoundGateStopClunk: 93, SoundPartMissionComplete: 94, SoundChunkyRunShout: 95,
    SoundSecurityGuardAwayShout: 96, SoundRaceStart3: 97, SoundRaceStart2: 98, SoundRaceStart1: 99,
    SoundRaceStartGo: 100, SoundSwatPedShout: 101, SoundPretendFireLoop: 102, SoundAmmunationChat1: 103,
    SoundAmmunationChat2: 104, SoundAmmunationChat3: 105, SoundBulletHitGround1: 106, SoundBulletHitGround2: 107,
    SoundBulletHitGround3: 108, SoundBulletHitWater: 109, SoundTrainAnnouncement1: 110, SoundTrainAnnouncement2: 111,
    SoundPayphoneRinging: 112, Sound113: 113, SoundGlassBreakL: 114, SoundGlassBreakS: 115, SoundGlassCrack: 116,
    SoundGlassLightBreak: 117, SoundBoxDestroyed1: 118, SoundBoxDestroyed2: 119, SoundMetalCollision: 120,
    SoundTireCollision: 121, SoundGunshellDrop: 122, SoundGunshellDropSoft: 123, SoundTotal: 124, SoundInvalid: 125}
  SeatId: {
    FrontRight: 0, RearLeft: 1, RearRight: 2, Passenger4: 3, Passenger5: 4, Passenger6: 5, Passenger7: 6,
    Passenger8: 7}
  SfxMission: {
    A1_a: "a1_a", A3_a: "a3_a", A4_a: "a4_a", A4_b: "a4_b", A4_c: "a4_c", A4_d: "a4_d", A5_a: "a5_a", Ammu_a: "ammu_a",
    Ammu_b: "ammu_b", Ammu_c: "ammu_c", C_1: "c_1", Door_1: "door_1", Door_2: "door_2", Door_3: "door_3",
    Door_4: "door_4", Door_5: "door_5", Door_6: "door_6", El3_a: "el3_a", H5_a: "h5_a", H5_b: "h5_b", H5_c: "h5_c",
    J4_a: "j4_a", J4_b: "j4_b", J4_c: "j4_c", J4_d: "j4_d", J4_e: "j4_e", J4_f: "j4_f", J4t_1: "j4t_1", J4t_2: "j4t_2",
    J4t_3: "j4t_3", J4t_4: "j4t_4", J6_1: "j6_1", J6_a: "j6_a", J6_b: "j6_b", J6_c: "j6_c", J6_d: "j6_d", K1_a: "k1_a",
    K1_b: "k1_b", K3_a: "k3_a", L2_a: "l2_a", Lib_a: "lib_a", Lib_a1: "lib_a1", Lib_a2: "lib_a2", Lib_b: "lib_b",
    Lib_c: "lib_c", Lib_d: "lib_d", Lo2_a: "lo2_a", Lo6_a: "lo6_a", Mf1_a: "mf1_a", Mf2_a: "mf2_a", Mf3_a: "mf3_a",
    Mf3_b: "mf3_b", Mf3_b1: "mf3_b1", Mf3_c: "mf3_c", Mf4_a: "mf4_a", Mf4_b: "mf4_b", Mf4_c: "mf4_c", R1_a: "r1_a",
    R2_a: "r2_a", R2_b: "r2_b", R2_c: "r2_c", R2_d: "r2_d", R2_e: "r2_e", R2_f: "r2_f", R2_g: "r2_g", R2_h: "r2_h",
    R5_a: "r5_a", R6_a: "r6_a", R6_a1: "r6_a1", R6_b: "r6_b", S1_a: "s1_a", S1_a1: "s1_a1", S1_b: "s1_b", S1_c: "s1_c",
    S1_c1: "s1_c1", S1_d: "s1_d", S1_e: "s1_e", S1_f: "s1_f", S1_g: "s1_g", S1_h: "s1_h", S1_i: "s1_i", S1_j: "s1_j",
    S1_k: "s1_k", S1_l: "s1_l", S3_a: "s3_a", S3_b: "s3_b", T3_a: "t3_a", T3_b: "t3_b", T3_c: "t3_c", T4_a: "t4_a",
    Yd2_a: "yd2_a", Yd2_ass: "yd2_ass", Yd2_b: "yd2_b", Yd2_c: "yd2_c", Yd2_c1: "yd2_c1", Yd2_d: "yd2_d",
    Yd2_e: "yd2_e", Yd2_f: "yd2_f", Yd2_g: "yd2_g", Yd2_h: "yd2_h", Yd2_ok: "yd2_ok"}
  ShadowTextureType: {None: 0, Car: 1, Ped: 2, Explosion: 3, Heli: 4, Headlights: 5, Blood: 6}
  TextStyle: {
    Middle: 1, BottomRight: 2, BrownBottomRight: 3, MiddleSmaller: 4, MiddleSmallerHigher: 5, BrownMiddleSmaller: 6}
  WaitState: {
    "False": 0, TrafficLights: 1, CrossRoad: 2, CrossRoadLook: 3, LookPed: 4, LookShop: 5, LookAccident: 6,
    FaceoffGang: 7, DoubleBack: 8, HitWall: 9, Turn180: 10, Surprise: 11, Stuck: 12, LookAbout: 13, PlayAnimDuck: 14,
    PlayAnimCower: 15, PlayAnimTaxi: 16, PlayAnimHandsUp: 17, PlayAnimHandsCower: 18, PlayAnimChat: 19, FinishFle: 20}
  WeaponType: {
    Unarmed: 0, BaseballBat: 1, Pistol: 2, Uzi: 3, Shotgun: 4, Chaingun: 5, M16: 6, Sniper: 7, Rocket: 8,
    Flamethrower: 9, Molotov: 10, Grenade: 11, Detonator: 12}
  WeatherType: {Sunny: 0, Cloudy: 1, Rainy: 2, Foggy: 3}
