version: 1
enums:
  Align: {Center: 0, Left: 1, Right: 2}
  AnimGroup: {
    Man: "man", Shuffle: "shuffle", OldMan: "oldman", Gang1: "gang1", Gang2: "gang2", OldFatman: "oldfatman",
    Fatman: "fatman", Jogger: "jogger", Drunkman: "drunkman", Blindman: "blindman", Swat: "swat", Woman: "woman",
    Shopping: "shopping", BusyWoman: "busywoman", SexyWoman: "sexywoman", Pro: "pro", OldWoman: "oldwoman",
    FatWoman: "fatwoman", JogWoman: "jogwoman", OldFatWoman: "oldfatwoman", Skate: "skate"}
  AnimGrp: {
    Default: 0, Door: 1, Bikes: 2, BikeV: 3, BikeH: 4, BikeD: 5, Wayfarer: 6, Bmx: 7, Mtb: 8, Choppa: 9, Quad: 10,
    Python: 11, PythonBad: 12, Colt45: 13, ColtCop: 14, Colt45Pro: 15, Sawnoff: 16, SawnoffPro: 17, Silenced: 18,
    Shotgun: 19, ShotgunBad: 20, Buddy: 21, BuddyBad: 22, Uzi: 23, UziBad: 24, Rifle: 25, RifleBad: 26, Sniper: 27,
    Grenade: 28, Flame: 29, Rocket: 30, SprayCan: 31, Goggles: 32, Melee1: 33, Melee2: 34, Melee3: 35, Melee4: 36,
    Bbbat1: 37, GClub1: 38, Knife1: 39, Sword1: 40, Dildo1: 41, Flowers1: 42, Csaw1: 43, KickStd: 44, PistlWhp: 45,
    Medic: 46, Beach: 47, Sunbathe: 48, PlayIdles: 49, Riot: 50, Strip: 51, Gangs: 52, Attractors: 53, Player: 54,
    Fat: 55, Muscular: 56, PlayerRocket: 57, PlayerRocketF: 58, PlayerRocketM: 59, Player2Armed: 60, Player2ArmedF: 61,
    Player2ArmedM: 62, PlayerBbbat: 63, PlayerBbbatF: 64, PlayerBbbatM: 65, PlayerCsaw: 66, PlayerCsawF: 67,
    PlayerCsawM: 68, PlayerSneak: 69, PlayerJetpack: 70, Swim: 71, Drivebys: 72, BikeDbz: 73, CopDbz: 74, QuadDbz: 75,
    FatTired: 76, HandSignal: 77, HandSignalL: 78, LHand: 79, RHand: 80, Carry: 81, Carry05: 82, Carry105: 83,
    IntHouse: 84, IntOffice: 85, IntShop: 86, StealthKn: 87, StdCarAmims: 88, LowCarAmims: 89, TrkCarAnims: 90,
    StdBikeAnims: 91, SportBikeAnims: 92, VespaBikeAnims: 93, HarleyBikeAnims: 94, DirtBikeAnims: 95,
    WayfBikeAnims: 96, BmxBikeAnims: 97, MtbBikeAnims: 98, ChoppaBikeAnims: 99, QuadBikeAnims: 100, VanCarAnims: 101,
    RustPlaneAnims: 102, CoachCarAnims: 103, BusCarAnims: 104, DozerCarAnims: 105, KartCarAnims: 106,
    ConvCarAnims: 107, MtrkCarAnims: 108, TrainCarrAnims: 109, StdTallCarAmims: 110, HoverCarAnims: 111,
    TankCarAnims: 112, BFInjCarAmims: 113, LearPlaneAnims: 114, HarrPlaneAnims: 115, StdCarUpright: 116,
    NvadaPlaneAnims: 117, Man: 118, Shuffle: 119, OldMan: 120, Gang1: 121, Gang2: 122, OldFatMan: 123, FatMan: 124,
    Jogger: 125, DrunkMan: 126, BlindMan: 127, Swat: 128, Woman: 129, Shopping: 130, BusyWoman: 131, SexyWoman: 132,
    Pro: 133, OldWoman: 134, FatWoman: 135, JogWoman: 136, OldFatWoman: 137, Skate: 138}
  AudioStreamAction: {Stop: 0, Play: 1, Pause: 2, Resume: 3}
  AudioStreamState: {Stopped: -1, Playing: 1, Paused: 2, Stop: 0, Play: 1, Pause: 2, Resume: 3}
  AudioStreamType: {None: 0, Sfx: 1, Music: 2, UserInterface: 3}
  BlendValues: {
    Zero: 0, One: 1, Srccolor: 2, Invsrccolor: 3, Srcalpha: 4, Invsrcalpha: 5, Destalpha: 6, Invdestalpha: 7,
    Destcolor: 8, Invdestcolor: 9, Srcalphasat: 10, Bothsrcalpha: 11, Bothinvsrcalpha: 12, Blendfactor: 13,
    Invblendfactor: 14, Srccolor2: 15, Invsrccolor2: 16}
  BlipColor: {
    Red: 0, Green: 1, Blue: 2, White: 3, Yellow: 4, Purple: 5, Cyan: 6, Threat: 7, Destination: 8, BlueFix: 337234175,
    PurpleFix: -939472641, CyanFix: 13172735}
  BodyPart: {
    Torso: 0, Head: 1, Legs: 2, Shoes: 3, LowerLeftArm: 4, UpperLeftArm: 5, LowerRightArm: 6, UpperRightArm: 7,
    UpperBack: 8, LeftChest: 9, RightChest: 10, Stomach: 11, LowerBack: 12, Necklace: 13, WatchOrBracelet: 14,
    Glasses: 15, Hat: 16, SpecialCostume: 17}
  BombType: {None: 0, Timed: 1, OnIgnition: 2, Remote: 3, TimedActive: 4, OnIgnitionActive: 5}
  Button: {
    LeftStickX: 0, LeftStickY: 1, RightStickX: 2, RightStickY: 3, LeftShoulder1: 4, LeftShoulder2: 5,
    RightShoulder1: 6, RightShoulder2: 7, DpadUp: 8, DpadDown: 9, DpadLeft: 10, DpadRight: 11, Start: 12, Select: 13,
    Square: 14, Triangle: 15, Cross: 16, Circle: 17, Leftshock: 18, Rightshock: 19}
  ButtonInVehicle: {
    SteerLeftOrRight: 0, RollLeftOrRight: 0, PitchUpOrDown: 1, TurretLeftOrRight: 2, TurretUpOrDown: 3,
    SecondaryFire: 4, LookLeft: 5, YawLeft: 5, Handbrake: 6, LookRight: 7, YawRight: 7, NextRadioStation: 8,
    PreviousRadioStation: 9, ConversationNo: 10, ConversationYes: 11, TripSkip: 11, ChangeCamera: 13, Reverse: 14,
    Exit: 15, Accelerate: 16, Shoot: 17, Horn: 18, SubMission: 19, TogglePlaneWheels: 19}
  ButtonOnfoot: {
    MoveLeftOrRight: 0, MoveForwardOrBackwards: 1, SpecialCtrlLeftOrRight: 2, SpecialCtrlUpOrDown: 3, Action: 4,
    PreviousWeapon: 5, Aim: 6, NextWeapon: 7, GroupCtrlBack: 8, GroupCtrlForward: 9, ConversationNo: 10,
    ConversationYes: 11, ChangeCamera: 13, JumpOrZoomIn: 14, EnterVehicle: 15, SprintOrZoomOut: 16, Attack: 17,
    Crouch: 18, LookBehind: 19}
  CameraMode: {
    None: 0, TopDown: 1, GTAClassic: 2, BehindCar: 3, FollowPed: 4, Aiming: 5, Debug: 6, Sniper: 7, RocketLauncher: 8,
    ModelView: 9, Bill: 10, Syphon: 11, Circle: 12, CheezyZoom: 13, WheelCam: 14, Fixed: 15, FirstPerson: 16,
    Flyby: 17, CamOnAString: 18, Reaction: 19, FollowPedWithBind: 20, Chris: 21, BehindBoat: 22, PlayerFallenWater: 23,
    CamOnTrainRoof: 24, CamRunningSideTrain: 25, BloodOnTheTracks: 26, ImThePassengerWooWoo: 27, SyphonCrimInFront: 28,
    PedDeadBaby: 29, PillowsPaps: 30, LookAtCars: 31, ArrestCamOne: 32, ArrestCamTwo: 33, M16FirstPerson: 34,
    SpecialFixedForSyphon: 35, FightCam: 36, TopDownPed: 37, Lighthouse: 38, SniperRunabout: 39,
    RocketLauncherRunabout: 40, FirstPersonRunabout: 41, M16FirstPersonRunabout: 42, FightCamRunabout: 43, Editor: 44,
    HelicannonFirstPerson: 45, Camera: 46, AttachCam: 47, TwoPlayer: 48, TwoPlayerInCarAndShooting: 49,
    TwoPlayerSeparateCars: 50, RocketLauncherHs: 51, RocketLauncherRunaboutHs: 52, AimWeapon: 53,
    TwoPlayerSeparateCarsTopDown: 54, AimWeaponFromCar: 55, DwHeliChase: 56, DwCamMan: 57, DwBirdy: 58,
    DwPlaneSpotter: 59, DwDogFight: 60, DwFish: 61, DwPlaneCam1: 62, DwPlaneCam2: 63, DwPlaneCam3: 64,
    AimWeaponAttached: 65}
  CarAlarm: {"Off": 0, "On": 1, Active: 2}
  CarAnimGroup: {
    StandardCar: 0, LowCar: 1, Truck: 2, StandardBike: 3, SportBike: 4, VespaBike: 5, HarleyBike: 6, DirtBike: 7,
    WayfarerBike: 8, BmxBike: 9, MtbBike: 10, ChoppaBike: 11, QuadBike: 12, Van: 13, Rustler: 14, Coach: 15, Bus: 16,
    Dozer: 17, Kart: 18, Convertible: 19, Mtruck: 20, TrainCarriage: 21, StandardHigh: 22, Hover: 23, Tank: 24,
    BfInjection: 25, Shamal: 26, Harrier: 27, StandardUpright: 28, Nevada: 29}
  CarDoorState: {Intact: 0, SwingingFree: 1, Bashed: 2, BashedAndSwingingFree: 3, Missing: 4}
  CarLights: {NoOverride: 0, ForceOff: 1, ForceOn: 2}
  CarNode: {
    Chassis: 0, WheelRF: 1, WheelRM: 2, WheelRB: 3, WheelLF: 4, WheelLM: 5, WheelLB: 6, DoorRF: 7, DoorRR: 8,
    DoorLF: 9, DoorLR: 10, BumpFront: 11, BumpRear: 12, WingRF: 13, WingLF: 14, Bonnet: 15, Boot: 16, Windscreen: 17,
    Exhaust: 18, MiscA: 19, MiscB: 20, MiscC: 21, MiscD: 22, MiscE: 23}
  CarNodeDoor: {DoorRF: 8, DoorRR: 9, DoorLF: 10, DoorLR: 11}
  CarPanel: {FrontLeft: 0, FrontRight: 1, RearLeft: 2, RearRight: 3, Windscreen: 4, FrontBumper: 5, RearBumper: 6}
  CarPlateDesign: {SanFierro: 0, LasVenturas: 1, LosSantos: 2}
  CarWeapon: {None: 0, Guns: 1, Bombs: 2, HsMissiles: 3, Missiles: 4}
  ChangeMoney: {Set: 0, Add: 1, Remove: 2}
  CharSearchFilter: {Any: -1, AnyNPC: 0, AnyAliveNPC: 1}
  Cheats: {
    Weapon1: 0, Weapon2: 1, Weapon3: 2, MoneyArmourHealth: 3, WantedLevelUp: 4, WantedLevelDown: 5, SunnyWeather: 6,
    ExtraSunnyWeather: 7, CloudyWeather: 8, RainyWeather: 9, FoggyWeather: 10, FastWeather: 11, FastTime: 12,
    SlowTime: 13, Mayhem: 14, EverybodyAttacksPlayer: 15, WeaponsForAll: 16, Tank: 17, StockCar: 18, StockCar2: 19,
    StockCar3: 20, StockCar4: 21, Hearse: 22, Lovefist: 23, Trashmaster: 24, Golfcart: 25, BlowUpCars: 26,
    OnlyRenderWheels: 27, StrongGrip: 28, Suicide: 29, TrafficLights: 30, MadDrivers: 31, PinkCars: 32, BlackCars: 33,
    BackToTheFuture: 34, FlyingFish: 35, Fat: 36, Muscle: 37, Skinny: 38, ElvisLives: 39, VillagePeople: 40,
    BeachParty: 41, Gangs: 42, GangLand: 43, Ninja: 44, LoveConquersAll: 45, AllCarsAreShit: 46, AllCarsAreGreat: 47,
    FlyingCars: 48, CJPhoneHome: 49, Flyboy: 50, Vortex: 51, VehicleOfDeath: 52, Nitro: 53, SuperPowerCar: 54,
    Midnight: 55, Dusk: 56, Storm: 57, Sandstorm: 58, Predator: 59, HighJump: 60, BulletProof: 61, Scuba: 62,
    Parachute: 63, Jetpack: 64, NotWanted: 65, Wanted: 66, SuperPunch: 67, NoFood: 68, Riot: 69, Funhouse: 70,
    Adrenaline: 71, Ammo: 72, Driveby: 73, Wasteland: 74, CountrysideInvasion: 75, RecruitMe: 76, RecruitMeAk47: 77,
    RecruitMeRocket: 78, Respect: 79, SexAppeal: 80, Stamina: 81, WeaponSkills: 82, VehicleSkills: 83, Apache: 84,
    Quad: 85, Tanker: 86, Dozer: 87, StuntPlane: 88, MonsterTruck: 89, Pimp: 90, TaxiNitro: 91, Kerala: 92}
  CheckpointType: {
    TubeArrow: 0, TubeEnd: 1, Tube: 2, Torus: 3, TorusNoFade: 4, TorusRot: 5, TorusThrough: 6, TorusUpDown: 7,
    TorusDown: 8, Num: 9}
  ComponentStates: {Disable: 0, Ok: 1, Dam: 2}
  ControllerAction: {
    PedFireWeapon: 0, PedFireWeaponAlt: 1, PedCycleWeaponRight: 2, PedCycleWeaponLeft: 3, GoForward: 4, GoBack: 5,
    GoLeft: 6, GoRight: 7, PedSniperZoomIn: 8, PedSniperZoomOut: 9, VehicleEnterExit: 10, CameraChange: 11,
    PedJump: 12, PedSprint: 13, PedLookBehind: 14, PedDuck: 15, PedAnswerPhone: 16, PedSneak: 17,
    VehicleFireWeapon: 18, VehicleFireWeaponAlt: 19, VehicleSteerLeft: 20, VehicleSteerRight: 21, VehicleSteerUp: 22,
    VehicleSteerDown: 23, VehicleAccelerate: 24, VehicleBrake: 25, VehicleRadioStationUp: 26,
    VehicleRadioStationDown: 27, Unknown28: 28, VehicleHorn: 29, ToggleSubmission: 30, VehicleHandbrake: 31,
    Ped1stPersonLookLeft: 32, Ped1stPersonLookRight: 33, VehicleLookLeft: 34, VehicleLookRight: 35,
    VehicleLookBehind: 36, VehicleMouseLook: 37, VehicleTurretLeft: 38, VehicleTurretRight: 39, VehicleTurretUp: 40,
    VehicleTurretDown: 41, PedCycleTargetLeft: 42, PedCycleTargetRight: 43, PedCenterCamera: 44, PedLockTarget: 45,
    NetworkTalk: 46, ConversationYes: 47, ConversationNo: 48, GroupControlForward: 49, GroupControlBack: 50,
    Ped1stPersonLookUp: 51, Ped1stPersonLookDown: 52, Unknown53: 53, ToggleDpad: 54, SwitchDebugCamOn: 55,
    TakeScreenShot: 56, ShowMousePointer: 57}
  ControllerAltKey: {Primary: 0, Secondary: 1, Tertiary: 2, Quaternary: 3}
  CoordAppearance: {Normal: 0, Friend: 1, Enemy: 2}
  CutsceneTrackStatus: {Stopped: 0, Loading: 1, Loaded: 2, Playing: 3, Stopping: 4}
  DataTypeSize: {Byte: 1, Bool: 1, Short: 2, Int: 4, Float: 4}
  DecisionMakerCharTemplate: {
    Gang: 65536, Cop: 65537, RandomNorm: 65538, RandomTough: 65539, RandomWeak: 65540, Fireman: 65541, Empty: 65542,
    Indoors: 65543}
  DecisionMakerGroupTemplate: {Random: 65544, Random2: 65545}
  DecisionMakerGroupType: {MissionNorm: 0}
  DecisionMakerType: {Empty: 0, Normal: 1, Tough: 2, Weak: 3, Steal: 4, Mission: 5}
  DefaultTaskAllocator: {FollowAnyMeans: 0, FollowLimited: 1, StandStill: 2, Chat: 3, SitInLeaderCar: 4, Random: 5}
  DrawEvent: {
    BeforeDrawing: 0, AfterDrawing: 1, BeforeHud: 2, AfterHud: 3, BeforeRadar: 4, AfterRadar: 5, BeforeRadarOverlay: 6,
    AfterRadarOverlay: 7, BeforeBlips: 8, AfterBlips: 9, AfterFade: 10}
  DriveByType: {
    FixedLeft: 0, FixedRight: 1, FixedStartLeft: 2, FixedStartRight: 3, AiSide: 4, FixedFront: 5, FixedBack: 6,
    AiFrontAndBack: 7, Ai: 8}
  DriveMode: {Normal: 0, Accurate: 1, Straightline: 2, Racing: 3}
  DrivingMode: {
    StopForCars: 0, SlowDownForCars: 1, AvoidCars: 2, PloughThrough: 3, StopForCarsIgnoreLights: 4,
    AvoidCarsObeyLights: 5, AvoidCarsStopForPedsObeyLights: 6}
  EaseMode: {
    Quadratic: 0, Cubic: 1, Quartic: 2, Quintic: 3, Sinusoidal: 4, Exponential: 5, Circular: 6, Elastic: 7, Back: 8,
    Bounce: 9}
  EaseWay: {In: 0, Out: 1, InOut: 2}
  EntityClasses: {
    Entity: 0, Building: 1, Treadable: 2, Dummy: 3, Dummy86C198: 4, Physical: 5, Object: 6, Hand: 7, Projectile: 8,
    CutsceneObject: 9, Ped: 10, CivilianPed: 11, CopPed: 12, EmergencyPed: 13, PlayerPed: 14, Vehicle: 15,
    Automobile: 16, Heli: 17, Mtruck: 18, Plane: 19, Quad: 20, Trailer: 21, Bike: 22, Bmx: 23, Boat: 24, Train: 25}
  EntityType: {Other: 0, Building: 1, Object: 2, Ped: 3, Vehicle: 4}
  EntityTypes: {Nothing: 0, Building: 1, Vehicle: 2, Ped: 3, Object: 4, Dummy: 5, Notinpools: 6}
  EntryexitsFlag: {
    Rubbish: 1, Oldstyle: 2, Linked: 4, Shop: 8, Shopexit: 16, CarWarp: 32, BikeWarp: 64, Mirror: 128, WarpGroup: 256,
    NoWarp: 512, RandomOpentime: 1024, DontWarpPed: 2048, Burglary: 4096, InUse: 8192, Enabled: 16384,
    Temporary: 32768}
  Event: {
    None: -1, VehicleCollision: 1, PedCollisionWithPed: 2, PedCollisionWithPlayer: 3, PlayerCollisionWithPed: 4,
    ObjectCollision: 5, BuildingCollision: 6, DraggedOutCar: 7, KnockOffBike: 8, Damage: 9, Death: 10, DeadPed: 11,
    PotentialGetRunOver: 12, PotentialWalkIntoPed: 13, VehicleHitAndRun: 14, ShotFired: 15, CopCarBeingStolen: 16,
    PedEnteredMyVehicle: 17, Revive: 18, ChatPartner: 19, SexyPed: 20, SexyVehicle: 21, PedToChase: 25, PedToFlee: 26,
    Attractor: 27, VehicleToSteal: 28, VehicleThreat: 30, GunAimedAt: 31, ScriptCommand: 32, InAir: 33,
    VehicleDied: 35, AcquaintancePedHate: 36, AcquaintancePedDislike: 37, AcquaintancePedLike: 38,
    AcquaintancePedRespect: 39, VehicleDamageWeapon: 41, Special: 42, GotKnockedOverByCar: 43,
    PotentialWalkIntoObject: 44, CarUpsideDown: 45, PotentialWalkIntoFire: 46, GroupEvent: 47, ScriptedAttractor: 48,
    ShotFiredWhizzedBy: 49, LowAngerAtPlayer: 50, HighAngerAtPlayer: 51, HealthReallyLow: 52, HealthLow: 53,
    LeaderEnteredCarAsDriver: 54, LeaderExitedCarAsDriver: 55, PotentialWalkIntoVehicle: 56,
    LeaderQuitEnteringCarAsDriver: 57, OnFire: 58, FireNearby: 59, PotentialWalkIntoBuilding: 60, SoundLoud: 61,
    SoundQuiet: 62, AcquaintancePedHateBadlyLit: 63, WaterCannon: 64, SeenPanickedPed: 65, InWater: 66, AreaCodes: 67,
    PlayerWantedLevel: 69, CreatePartnerTask: 70, PlayerCommandToGroup: 71, SeenCop: 72, VehicleDamageCollision: 73,
    OnEscalator: 74, Danger: 75, PlayerCommandToGroupGather: 76, LeaderEntryExit: 77, VehicleOnFire: 79,
    InteriorUseInfo: 81, SignalAtPed: 88, PassObject: 89, NewGangMember: 90, LeanOnVehicle: 92, StuckInAir: 93,
    DontJoinGroup: 94}
  ExplosionType: {
    Grenade: 0, Molotov: 1, Rocket: 2, WeakRocket: 3, Car: 4, QuickCar: 5, Boat: 6, Aircraft: 7, Mine: 8, Object: 9,
    TankFire: 10, Small: 11, RcVehicle: 12}
  Facing: {Forward: 0, Left: 1, Back: 2, Right: 3}
  FightMoves: {ClearAll: 0, Unknown1: 1, Unknown2: 2, Unknown3: 3, Unknown4: 4, Unknown5: 5, All: 6}
  FightStyle: {
    Default: 4, Boxeo: 5, KungFu: 6, KickBoxing: 7, Bat: 8, Knife: 9, GolfClub: 10, Katana: 11, Chainsaw: 12,
    Dildo: 13, NotCombos: 14, YesCombos: 15, Elbows: 16}
  Font: {Gothic: 0, Subtitles: 1, Menu: 2, Pricedown: 3}
  GangType: {Ballas: 0, Grove: 1, Vagos: 2, Rifa: 3, DaNangBoys: 4, Mafia: 5, Triad: 6, Aztecas: 7, Gang9: 8, Gang10: 9}
  GarageName: {
    Amumis: "amumis", Beacsv: "beacsv", Blob1: "blob1", Blob2: "blob2", Blob6: "blob6", Blob69: "blob69",
    Blob7: "blob7", BodLAwN: "bodLAwN", BrgSfse: "brgSFSE", Burbdo2: "burbdo2", Burbdoo: "burbdoo", Burg_Lk: "burg_lk",
    Carlas1: "carlas1", CEsafe1: "CEsafe1", CEspray: "CEspray", Cjsafe: "cjsafe", Cn2Gar1: "cn2gar1",
    Cn2Spry: "CN2spry", CNspray: "CNspray", Dhangar: "dhangar", Duf_Las: "duf_LAS", Fdorsfe: "fdorsfe",
    Ghostdr: "ghostdr", HbgdSfs: "hbgdSFS", Imp_La: "imp_la", Imp_Sf: "imp_sf", Imp_Lv: "imp_lv", Lasbomb: "lasbomb",
    LckSfse: "LCKSfse", Mds1Sfs: "mds1SFS", MdsSfSe: "mdsSFSe", Michdr: "michdr", ModgLas: "modgLAS",
    Mul_Lan: "mul_lan", Modlast: "modlast", Sav1Sfe: "sav1sfe", Sav1Sfw: "sav1sfw", SprLAe: "sprLAe", SpLAw2: "spLAw2",
    Sprsfse: "sprsfse", Sprsfw: "sprsfw", Svgsfs1: "svgsfs1", Tbon: "tbon", Timy1: "timy1", VEcmod: "vEcmod",
    VEsvgrg: "vEsvgrg", VgElock: "vgElock", Vgshngr: "vgshngr", Cn2Gar2: "cn2gar2"}
  GarageType: {
    None: 0, Mission: 1, BombShop1: 2, BombShop2: 3, BombShop3: 4, Respray: 5, ForScriptToOpen: 15, HideoutOne: 16,
    HideoutTwo: 17, HideoutThree: 18, ForScriptToOpenAndClose: 19, HideoutFour: 24, HideoutFive: 25, HideoutSix: 26,
    HideoutSeven: 27, HideoutEight: 28, HideoutNine: 29, HideoutTen: 30, HideoutEleven: 31, HideoutTwelve: 32,
    ImpoundLS: 33, ImpoundSF: 34, ImpoundLV: 35, LocoLowCo: 36, WheelArchAngels: 37, Transfender: 38,
    HideoutThirteen: 39, HideoutFourteen: 40, HideoutFifteen: 41, HideoutSixteen: 42, Burglary: 43, At400Hangar: 44,
    VerdantMeadowsHangar: 45}
  HoldOrientation: {PedHeading: 1, Bone: 16}
  HudColors: {
    Red: 0, Green: 1, BlueDark: 2, BlueLight: 3, White: 4, Black: 5, Orange: 6, Purple: 7, Grey: 8, RedDark: 9,
    GreenDark: 10, OrangeLight: 11, GreyDark: 12, Blue: 13, Yellow: 14}
  HudObject: {
    None: -1, Weapon: 0, Clock: 1, Score: 2, Armor: 3, Health: 4, Wanted: 5, ZoneName: 6, CarName: 7, Radar: 8,
    Blip: 9, Breath: 10, BreathBar: 10}
  ImGuiDir: {Left: 0, Right: 1, Up: 2, Down: 3}
  KeyCode: {
    Min: 1, Max: 254, None: -1, LeftButton: 1, RightButton: 2, Cancel: 3, MiddleButton: 4, CustomButton1: 5,
    CustomButton2: 6, Back: 8, Tab: 9, Clear: 12, Return: 13, Shift: 16, Ctrl: 17, Alt: 18, Pause: 19, Capital: 20,
    Kana: 21, Junja: 23, Final: 24, Kanji: 25, Escape: 27, Convert: 28, NonConvert: 29, Accept: 30, ModeChange: 31,
    Space: 32, Prior: 33, Next: 34, End: 35, Home: 36, Left: 37, Up: 38, Right: 39, Down: 40, Select: 41, Print: 42,
    Execute: 43, Snapshot: 44, Insert: 45, Delete: 46, Help: 47, Num0: 48, Num1: 49, Num2: 50, Num3: 51, Num4: 52,
    Num5: 53, Num6: 54, Num7: 55, Num8: 56, Num9: 57, A: 65, B: 66, C: 67, D: 68, E: 69, F: 70, G: 71, H: 72, I: 73,
    J: 74, K: 75, L: 76, M: 77, "N": 78, O: 79, P: 80, Q: 81, R: 82, S: 83, T: 84, U: 85, V: 86, W: 87, X: 88, "Y": 89,
    Z: 90, LeftWin: 91, RightWin: 92, Apps: 93, Sleep: 95, NumPad0: 96, NumPad1: 97, NumPad2: 98, NumPad3: 99,
    NumPad4: 100, NumPad5: 101, NumPad6: 102, NumPad7: 103, NumPad8: 104, NumPad9: 105, Multiply: 106, Add: 107,
    Separator: 108, Subtract: 109, Decimal: 110, Divide: 111, F1: 112, F2: 113, F3: 114, F4: 115, F5: 116, F6: 117,
    F7: 118, F8: 119, F9: 120, F10: 121, F11: 122, F12: 123, F13: 124, F14: 125, F15: 126, F16: 127, F17: 128,
    F18: 129, F19: 130, F20: 131, F21: 132, F22: 133, F23: 134, F24: 135, NumLock: 144, Scroll: 145, OemFjjisho: 146,
    OemFjmasshou: 147, OemFjtouroku: 148, OemFjloya: 149, OemFjroya: 150, LeftShift: 160, RightShift: 161,
    LeftControl: 162, RightControl: 163, LeftMenu: 164, RightMenu: 165, BrowserBack: 166, BrowserForward: 167,
    BrowserRefresh: 168, BrowserStop: 169, BrowserSearch: 170, BrowserFavorites: 171, BrowserHome: 172,
    VolumeMute: 173, VolumeDown: 174, VolumeUp: 175, MediaNextTrack: 176, MediaPrevTrack: 177, MediaStop: 178,
    MediaPlaypause: 179, LaunchMail: 180, LaunchMediaselect: 181, LaunchApp1: 182, LaunchApp2: 183, Oem1: 186,
    OemPlus: 187, OemComma: 188, OemMinus: 189, OemPeriod: 190, Oem2: 191, Oem3: 192, Abntc1: 193, Abntc2: 194,
    Oem4: 219, Oem5: 220, Oem6: 221, Oem7: 222, Oem8: 223, OemAx: 225, Oem102: 226, IcoHelp: 227, Ico00: 228,
    Processkey: 229, Icoclear: 230, Packet: 231, OemReset: 233, OemJump: 234, OemPa1: 235, OemPa2: 236, OemPa3: 237,
    OemWsctrl: 238, OemCusel: 239, OemAttn: 240, OemFinish: 241, OemCopy: 242, OemAuto: 243, OemEnlw: 244,
    OemBackTab: 245, Attn: 246, Crsel: 247, Exsel: 248, Ereof: 249, Play: 250, Zoom: 251, Noname: 252, Pa1: 253,
    OemClear: 254}
  Language: {English: 0, French: 1, German: 2, Italian: 3, Spanish: 4}
  Level: {Generic: 0, LosAngeles: 1, SanFrancisco: 2, LasVegas: 3}
  LightTypes: {Default: 0, Directional: 1, Dark: 2, Global: 3}
  LightTypesCar: {HeadLightLeft: 0, HeadLightRight: 1, RearLightRight: 2, RearLightLeft: 3}
  ListType: {int: 0, float: 1, string: 2}
  MissionAudioSlot: {Slot1: 1, Slot2: 2, Slot3: 3, Slot4: 4}
  ModSlot: {
    Hood: 0, Vents: 1, Spoilers: 2, SideSkirts: 3, FrontBullbars: 4, RearBullbars: 5, Lights: 6, Roof: 7, Nitro: 8,
    Hydraulics: 9, CarStereo: 10, P11: 11, Wheels: 12, Exhausts: 13, FrontBumper: 14, RearBumper: 15, P16: 16}
  ModelInfoType: {Atomic: 1, Time: 3, Weapon: 4, Clump: 5, Vehicle: 6, Ped: 7, Lod: 8}
  MoveState: {None: 0, Still: 1, TurnLeft: 2, TurnRight: 3, Walk: 4, Jog: 5, Run: 6, Sprint: 7}
  ParamTypes: {Int: 0, Float: 1}
  PedBone: {
    Pelvis1: 1, Pelvis: 2, Spine1: 3, UpperTorso: 4, Neck: 5, Head2: 6, Head1: 7, Head: 8, RightUpperTorso: 21,
    RightShoulder: 22, RightElbow: 23, RightWrist: 24, RightHand: 25, RightThumb: 26, LeftUpperTorso: 31,
    LeftShoulder: 32, LeftElbow: 33, LeftWrist: 34, LeftHand: 35, LeftThumb: 36, LeftHip: 41, LeftKnee: 42,
    LeftAnkle: 43, LeftFoot: 44, RightHip: 51, RightKnee: 52, RightAnkle: 53, RightFoot: 54}
  PedBoneId: {
    "Null": 0, Torso: 1, Head: 2, UpperArmL: 3, UpperArmR: 4, HandL: 5, HandR: 6, UpperLegL: 7, UpperLegR: 8, FootL: 9,
    FootR: 10, KneeR: 11, KneeL: 12, LowerArmL: 13, LowerArmR: 14, UpperClavicleL: 15, UpperClavicleR: 16, Neck: 17,
    Jaw: 18}
  PedStat: {
    Player: 0, Cop: 1, Medic: 2, Fireman: 3, Gang1: 4, Gang2: 5, Gang3: 6, Gang4: 7, Gang5: 8, Gang6: 9, Gang7: 10,
    Gang8: 11, Gang9: 12, Gang10: 13, StreetGuy: 14, SuitGuy: 15, SensibleGuy: 16, GeekGuy: 17, OldGuy: 18,
    ToughGuy: 19, StreetGirl: 20, SuitGirl: 21, SensibleGirl: 22, GeekGirl: 23, OldGirl: 24, ToughGirl: 25,
    TrampMale: 26, TrampFemale: 27, Tourist: 28, Prostitute: 29, Criminal: 30, Busker: 31, Taxidriver: 32, Psycho: 33,
    Steward: 34, Sportsfan: 35, Shopper: 36, Oldshopper: 37, BeachGuy: 38, BeachGirl: 39, Skater: 40, StdMission: 41,
    Coward: 42}
  PedState: {
    None: 0, Idle: 1, LookEntity: 2, LookHeading: 3, WanderRange: 4, WanderPath: 5, SeekPosition: 6, SeekEntity: 7,
    FleePosition: 8, FleeEntity: 9, Pursue: 10, FollowPath: 11, SniperMode: 12, RocketlauncherMode: 13, Dummy: 14,
    Pause: 15, Attack: 16, Fight: 17, FacePhone: 18, MakePhonecall: 19, Chat: 20, Mug: 21, Aimgun: 22, AiControl: 23,
    SeekCar: 24, SeekBoatPosition: 25, FollowRoute: 26, Cpr: 27, Solicit: 28, BuyIceCream: 29, InvestigateEvent: 30,
    EvadeStep: 31, OnFire: 32, Sunbathe: 33, Flash: 34, Jog: 35, AnswerMobile: 36, HangOut: 37, StatesNoAi: 38,
    AbseilFromHeli: 39, Sit: 40, Jump: 41, Fall: 42, Getup: 43, Stagger: 44, EvadeDive: 45, StatesCanShoot: 46,
    EnterTrain: 47, ExitTrain: 48, ArrestPlayer: 49, Driving: 50, Passenger: 51, TaxiPassenger: 52, OpenDoor: 53,
    Die: 54, Dead: 55, DieByStealth: 56, Carjack: 57, DraggedFromCar: 58, EnterCar: 59, StealCar: 60, ExitCar: 61,
    HandsUp: 62, Arrested: 63, DeployStinger: 64}
  PedType: {
    Player1: 0, Player2: 1, PlayerNetwork: 2, PlayerUnused: 3, CivMale: 4, CivFemale: 5, Cop: 6, Gang1: 7, Gang2: 8,
    Gang3: 9, Gang4: 10, Gang5: 11, Gang6: 12, Gang7: 13, Gang8: 14, Gang9: 15, Gang10: 16, Dealer: 17, Emergency: 18,
    Fireman: 19, Criminal: 20, Bum: 21, Prostitute: 22, Special: 23, Mission1: 24, Mission2: 25, Mission3: 26,
    Mission4: 27, Mission5: 28, Mission6: 29, Mission7: 30, Mission8: 31}
  PickupType: {
    None: 0, InShop: 1, OnStreet: 2, Once: 3, OnceTimeout: 4, OnceTimeoutSlow: 5, Collectable1: 6, InShopOutOfStock: 7,
    Money: 8, MineInactive: 9, MineArmed: 10, NauticalMineInactive: 11, NauticalMineArmed: 12, FloatingPackage: 13,
    FloatingPackageFloating: 14, OnStreetSlow: 15, AssetRevenue: 16, PropertyLocked: 17, PropertyForSale: 18,
    MoneyDoesntdisappear: 19, Snapshot: 20, SecondPlayer: 21, OnceForMission: 22, "2P": 21}
  Platform: {None: 0, Android: 1, PSP: 2, IOS: 3, FOS: 4, XBox: 5, PS2: 6, PS3: 7, Mac: 8, Windows: 9}
  PlayerMood: {Calm: 0, PissedOff: 1, Angry: 2, Wisecracking: 3}
  PositionTypes: {Local: 0, Global: 1, World: 2}
  ProjectileTypes: {Grenade: 0, Teargas: 1, Molotov: 2, Rocket: 3, RocketHs: 4, FreefallBomb: 5, RocketFlare: 6}
  RaceSet: {
    Other: 0, Black: 1, White: 2, BlackWhite: 3, Oriental: 4, BlackOriental: 5, OrientalWhite: 6,
    BlackOrientalWhite: 7, Hispanic: 8, BlackHispanic: 9, HispanicWhite: 10, BlackHispanicWhite: 11,
    HispanicOriental: 12, BlackHispanicOriental: 13, HispanicOrientalWhite: 14, BlackHispanicOrientalWhite: 15}
  RadarSprite: {
    None: 0, White: 1, Centre: 2, MapHere: 3, North: 4, Airyard: 5, Ammugun: 6, Barbers: 7, BigSmoke: 8, BoatYard: 9,
    BurgerShot: 10, Bulldozer: 11, CatalinaPink: 12, CesarViapando: 13, Chicken: 14, CJ: 15, Crash1: 16, Diner: 17,
    EmmetGun: 18, EnemyAttack: 19, Fire: 20, Girlfriend: 21, Hospital: 22, LogoSyndicate: 23, MadDog: 24,
    MafiaCasino: 25, McStrap: 26, ModGarage: 27, OgLoc: 28, Pizza: 29, Police: 30, PropertyG: 31, PropertyR: 32,
    Race: 33, Ryder: 34, SaveGame: 35, School: 36, Qmark: 37, Sweet: 38, Tattoo: 39, TheTruth: 40, Waypoint: 41,
    TorenoRanch: 42, Triads: 43, TriadsCasino: 44, Tshirt: 45, Woozie: 46, Zero: 47, DateDisco: 48, DateDrink: 49,
    DateFood: 50, Truck: 51, Cash: 52, Flag: 53, Gym: 54, Impound: 55, Light: 56, Runway: 57, GangB: 58, GangP: 59,
    GangY: 60, GangN: 61, GangG: 62, Spray: 63}
  RadioChannel: {
    NoRadio: -1, PlaybackFM: 0, KRose: 1, KDST: 2, BounceFM: 3, SFUR: 4, RadioLosSantos: 5, RadioX: 6, CSR: 7,
    KJahWest: 8, MasterSounds: 9, WCTR: 10, UserTracks: 11, "Off": 12, None: 12}
  RelationshipType: {Respect: 0, Like: 1, Neutral: 2, Dislike: 3, Hate: 4}
  RouteMode: {Once: 0, Return: 1, BackForward: 2, Loop: 3}
  RwCombine: {Replace: 0, PreConcat: 1, PostConcat: 2}
  SampBitStreamDataType: {
    Byte: 0, Bool: 1, Short: 2, Int: 3, Float: 4, Array: 5, Bitstream: 6, int8: 0, int16: 2, int32: 3}
  SampBodyPart: {Torso: 3, Groin: 4, LeftArm: 5, RightArm: 6, LeftLeg: 7, RightLeg: 8, Head: 9}
  SampChatDisplayMode: {Hidden: 0, NoShadow: 1, Standard: 2}
  SampCursorMode: {Disabled: 0, LockkeysNocursor: 1, LockCamAndControl: 2, LockCam: 3, LockCamNoCursor: 4}
  SampD3DPrimitiveType: {PointList: 1, LineList: 2, LineStrip: 3, TriangleList: 4, TriangleStrip: 5, TriangleFan: 6}
  SampDialogButton: {Right: 0, LeftOrCenter: 1}
  SampDialogStyle: {Msgbox: 0, Input: 1, List: 2, Password: 3, Tablist: 4, TablistHeaders: 5}
  SampDisconnectReason: {TimeoutOrCrashed: 0, Quit: 1, KickedOrBanned: 2}
  SampEditObjectResponse: {Cancel: 0, Final: 1, Update: 2}
  SampGameState: {None: 0, WaitConnect: 1, AwaitJoin: 2, Connected: 3, Restarting: 4, Disconnected: 5}
  SampPacket: {
    InternalPing: 6, Ping: 7, PingOpenConnections: 8, ConnectedPong: 9, RequestStaticData: 10, ConnectionRequest: 11,
    AuthKey: 12, BroadcastPings: 14, SecuredConnectionResponse: 15, SecuredConnectionConfirmation: 16, RpcMapping: 17,
    SetRandomNumberSeed: 19, Rpc: 20, RpcReply: 21, DetectLostConnections: 23, OpenConnectionRequest: 24,
    OpenConnectionReply: 25, ConnectionCookie: 26, RsaPublicKeyMismatch: 28, ConnectionAttemptFailed: 29,
    NewIncomingConnection: 30, NoFreeIncomingConnections1: 31, NoFreeIncomingConnections2: 32, ConnectionLost: 33,
    ConnectionRequestAccepted: 34, InitializeEncryption: 35, ConnectionBanned: 36, InvalidPassword: 37,
    ModifiedPacket: 38, Pong: 39, Timestamp: 40, ReceivedStaticData: 41, RemoteDisconnectionNotification: 42,
    RemoteConnectionLost: 43, RemoteNewIncomingConnection: 44, RemoteExistingConnection: 45, RemoteStaticData: 46,
    AdvertiseSystem: 56, DriverSync: 200, RconCommand: 201, RconResponse: 202, AimSync: 203, WeaponsUpdate: 204,
    StatsUpdate: 205, BulletSync: 206, OnFootSync: 207, MarkerSync: 208, UnoccupiedCarSync: 209, TrailerSync: 210,
    PassengerSync: 211, SpectatorSync: 212}
  SampPriority: {System: 0, High: 1, Medium: 2, Low: 3}
  SampRakNetHookParam: {Bitstream: 0, PacketId: 1, Priority: 2, Reliability: 3, Orderingchannel: 4, Shifttimestamp: 5}
  SampReliability: {Unreliable: 6, UnreliableSequenced: 7, Reliable: 8, ReliableOrdered: 9, ReliableSequenced: 10}
  SampRpc: {
    ScrSetPlayerName: 11, ScrSetPlayerPos: 12, ScrSetPlayerPosFindZ: 13, ScrSetPlayerHealth: 14,
    ScrTogglePlayerControllable: 15, ScrPlaySound: 16, ScrSetPlayerWorldBounds: 17, ScrGivePlayerMoney: 18,
    ScrSetPlayerFacingAngle: 19, ScrResetPlayerMoney: 20, ScrResetPlayerWeapons: 21, ScrGivePlayerWeapon: 22,
    ClickPlayer: 23, ScrSetCarParamsEx: 24, ClientJoin: 25, EnterCar: 26, EnterEditObject: 27, ScrCancelEdit: 28,
    ScrSetPlayerTime: 29, ScrToggleClock: 30, ScriptCash: 31, ScrWorldPlayerAdd: 32, ScrSetPlayerShopName: 33,
    ScrSetPlayerSkillLevel: 34, ScrSetPlayerDrunkLevel: 35, ScrCreate3DTextLabel: 36, ScrDisableCheckpoint: 37,
    ScrSetRaceCheckpoint: 38, ScrDisableRaceCheckpoint: 39, ScrGameModeRestart: 40, ScrPlayAudioStream: 41,
    ScrStopAudioStream: 42, ScrRemoveBuildingForPlayer: 43, ScrCreateObject: 44, ScrSetObjectPos: 45,
    ScrSetObjectRot: 46, ScrDestroyObject: 47, ServerCommand: 50, Spawn: 52, Death: 53, NpcJoin: 54,
    ScrDeathMessage: 55, ScrSetPlayerMapIcon: 56, ScrRemoveCarComponent: 57, ScrUpdate3DTextLabel: 58,
    ScrChatBubble: 59, ScrSomeUpdate: 60, ScrShowDialog: 61, DialogResponse: 62, ScrDestroyPickup: 63,
    ScrLinkCarToInterior: 65, ScrSetPlayerArmour: 66, ScrSetPlayerArmedWeapon: 67, ScrSetSpawnInfo: 68,
    ScrSetPlayerTeam: 69, ScrPutPlayerInCar: 70, ScrRemovePlayerFromCar: 71, ScrSetPlayerColor: 72,
    ScrDisplayGameText: 73, ScrForceClassSelection: 74, ScrAttachObjectToPlayer: 75, ScrInitMenu: 76, ScrShowMenu: 77,
    ScrHideMenu: 78, ScrCreateExplosion: 79, ScrShowPlayerNametagForPlayer: 80, ScrAttachCameraToObject: 81,
    ScrInterpolateCamera: 82, ClickTextDraw: 83, ScrSetObjectMaterial: 84, ScrGangZoneStopFlash: 85,
    ScrApplyAnimation: 86, ScrClearAnimations: 87, ScrSetPlayerSpecialAction: 88, ScrSetPlayerFightingStyle: 89,
    ScrSetPlayerVelocity: 90, ScrSetCarVelocity: 91, ScrClientMessage: 93, ScrSetWorldTime: 94, ScrCreatePickup: 95,
    ScmEvent: 96, WeaponPickupDestroy: 97, ScrMoveObject: 99, Chat: 101, SrvNetStats: 102, ClientCheck: 103,
    ScrEnableStuntBonusForPlayer: 104, ScrTextDrawSetString: 105, DamageCar: 106, ScrSetCheckpoint: 107,
    ScrGangZoneCreate: 108, ScrPlayCrimeReport: 112, ScrSetPlayerAttachedObject: 113, GiveTakeDamage: 115,
    EditAttachedObject: 116, EditObject: 117, RequestInteriorChange: 118, MapMarker: 119, ScrGangZoneDestroy: 120,
    ScrGangZoneFlash: 121, ScrStopObject: 122, ScrSetNumberPlate: 123, ScrTogglePlayerSpectating: 124,
    ScrPlayerSpectatePlayer: 126, ScrPlayerSpectateCar: 127, RequestClass: 128, RequestSpawn: 129, PickedUpPickup: 131,
    MenuSelect: 132, ScrSetPlayerWantedLevel: 133, ScrShowTextDraw: 134, ScrTextDrawHideForPlayer: 135,
    CarDestroyed: 136, ScrServerJoin: 137, ScrServerQuit: 138, ScrInitGame: 139, MenuQuit: 140,
    ScrRemovePlayerMapIcon: 144, ScrSetPlayerAmmo: 145, ScrSetGravity: 146, ScrSetCarHealth: 147,
    ScrAttachTrailerToCar: 148, ScrDetachTrailerFromCar: 149, ScrSetWeather: 152, ScrSetPlayerSkin: 153, ExitCar: 154,
    UpdateScoresPingsIps: 155, ScrSetPlayerInterior: 156, ScrSetPlayerCameraPos: 157, ScrSetPlayerCameraLookAt: 158,
    ScrSetCarPos: 159, ScrSetCarZAngle: 160, ScrSetCarParamsForPlayer: 161, ScrSetCameraBehindPlayer: 162,
    ScrWorldPlayerRemove: 163, ScrWorldCarAdd: 164, ScrWorldCarRemove: 165, ScrWorldPlayerDeath: 166}
  SampScmEvent: {Paintjob: 1, Upgrade: 2, Color: 3, ModShopEnterExit: 4}
  SampSendRateType: {Onfoot: 1, Incar: 2, Aims: 3}
  SampSpecialAction: {
    None: 0, Duck: 1, UseJetPack: 2, EnterVehicle: 3, ExitVehicle: 4, Dance1: 5, Dance2: 6, Dance3: 7, Dance4: 8,
    HandsUp: 10, UseCellphone: 11, Sitting: 12, StopUseCellphone: 13, DrinkBeer: 20, SmokeCiggy: 21, DrinkWine: 22,
    DrinkSprunk: 23, Cuffed: 24, Carry: 25, Urinate: 68}
  SampTextDrawAlignment: {Left: 0, Center: 1, Right: 2}
  SampTextStyle: {FcrNone: 0, FcrBold: 1, FcrItalics: 2, FcrBorder: 4, FcrShadow: 8, FcrUnderline: 16, FcrStrikeout: 32}
  SampWeaponDamage: {
    Melee_UZI_Tec9: 1087583028, Chainsaw: 1104706274, Flowers: 1083430667, Pistol_Mp5: 1090781184,
    Silencer: 1095971636, DesertEagle_Minigun: 1111018701, Shotgun_3meters: 1111883777, SawnOff_3meters: 1110153626,
    SPAZ_3meters: 1109288551, AK47_M4_CarRam: 1092511335, Rifle: 1103495169, Sniper: 1109721088,
    SprayPaint_FireExtinguisher: 1051260355, Burning: 1054582246}
  ScriptBrainAttachType: {Ped: 0, Object: 1}
  ScriptSound: {
    SoundDisableHeliAudio: 1000, SoundEnableHeliAudio: 1001, SoundCeilingVentLand: 1002,
    SoundWarehouseDoorSlideStart: 1003, SoundWarehouseDoorSlideStop: 1004, SoundClaxonStart: 1005,
    SoundClaxonStop: 1006, SoundBlastDoorSlideStart: 1007, SoundBlastDoorSlideStop: 1008, SoundBonnetDent: 1009,
    SoundBasketballBounce: 1010, SoundBasketballHitHoop: 1011, SoundBasketballScore: 1012, SoundPoolBreak: 1013,
    SoundPoolHitWhite: 1014, SoundPoolBallHitBall: 1015, SoundPoolHitCushion: 1016, SoundPoolBallPot: 1017,
    SoundPoolChalkCue: 1018, SoundCraneEnter: 1019, SoundCraneMoveStart: 1020, SoundCraneMoveStop: 1021,
    SoundCraneExit: 1022, SoundCraneSmashPortacabin: 1023, SoundContainerCollision: 1024, SoundVideoPokerPayout: 1025,
    SoundVideoPokerButton: 1026, SoundWheelOfFortuneClacker: 1027, SoundKeypadBeep: 1028, SoundKeypadPass: 1029,
    SoundKeypadFail: 1030, SoundShootingRangeTargetShatter: 1031, SoundShootingRangeTargetDrop: 1032,
    SoundShootingRangeTargetMoveStart: 1033, SoundShootingRangeTargetMoveStop: 1034, SoundShutterDoorStart: 1035,
    SoundShutterDoorStop: 1036, SoundFreefallStart: 1037, SoundFreefallStop: 1038, SoundParachuteOpen: 1039,
    SoundParachuteCollapse: 1040, SoundDualShoot: 1041, SoundDualThrust: 1042, SoundDualExplosionShort: 1043,
    SoundDualExplosionLong: 1044, SoundDualMenuSelect: 1045, SoundDualMenuDeselect: 1046, SoundDualGameOver: 1047,
    SoundDualPickupLight: 1048, SoundDualPickupDark: 1049, SoundDualTouchDark: 1050, SoundDualTouchLight: 1051,
    SoundAmmunationBuyWeapon: 1052, SoundAmmunationBuyWeaponDenied: 1053, SoundShopBuy: 1054, SoundShopBuyDenied: 1055,
    SoundRace321: 1056, SoundRaceGo: 1057, SoundPartMissionComplete: 1058, SoundGogoPlayerFire: 1059,
    SoundGogoEnemyFire: 1060, SoundGogoExplosion: 1061, SoundGogoTrackStart: 1062, SoundGogoTrackStop: 1063,
    SoundGogoSelect: 1064, SoundGogoAccept: 1065, SoundGogoDecline: 1066, SoundGogoGameOver: 1067,
    SoundDualTrackStart: 1068, SoundDualTrackStop: 1069, SoundBeeZap: 1070, SoundBeePickup: 1071, SoundBeeDrop: 1072,
    SoundBeeSelect: 1073, SoundBeeAccept: 1074, SoundBeeDecline: 1075, SoundBeeTrackStart: 1076,
    SoundBeeTrackStop: 1077, SoundBeeGameOver: 1078, SoundFreezerOpen: 1079, SoundFreezerClose: 1080,
    SoundMeatTrackStart: 1081, SoundMeatTrackStop: 1082, SoundRouletteAddCash: 1083, SoundRouletteRemoveCash: 1084,
    SoundRouletteNoCash: 1085, SoundRouletteSpin: 1086, SoundBanditInsertCoin: 1087, SoundBanditWheelStop: 1088,
    SoundBanditWheelStart: 1089, SoundBanditPayout: 1090, SoundOfficeFireAlarmStart: 1091,
    SoundOfficeFireAlarmStop: 1092, SoundOfficeFireCoughingStart: 1093, SoundOfficeFireCoughingStop: 1094,
    SoundBikePackerClunk: 1095, SoundBikeGangWheelSpin: 1096, SoundAwardTrackStart: 1097, SoundAwardTrackStop: 1098,
    SoundMolotov: 1099, SoundMeshGateOpenStart: 1100, SoundMeshGateOpenStop: 1101, SoundOglocDoorbell: 1102,
    SoundOglocWindowRattleBang: 1103, SoundStingerReload: 1104, SoundHeavyDoorStart: 1105, SoundHeavyDoorStop: 1106,
    SoundShootControls: 1107, SoundCargoPlaneDoorStart: 1108, SoundCargoPlaneDoorStop: 1109,
    SoundDaNangContainerOpen: 1110, SoundDaNangHeavyDoorOpen: 1111, SoundDaNangMuffledRefugees: 1112,
    SoundGymBikeStart: 1113, SoundGymBikeStop: 1114, SoundGymBoxingBell: 1115, SoundGymIncreaseDifficulty: 1116,
    SoundGymRestWeights: 1117, SoundGymRunningMachineStart: 1118, SoundGymRunningMachineStop: 1119,
    SoundOtbBetZero: 1120, SoundOtbIncreaseBet: 1121, SoundOtbLose: 1122, SoundOtbPlaceBet: 1123, SoundOtbWin: 1124,
    SoundStingerFire: 1125, SoundHeavyGateStart: 1126, SoundHeavyGateStop: 1127, SoundVerticalBirdLiftStart: 1128,
    SoundVerticalBirdLiftStop: 1129, SoundPunchPed: 1130, SoundAmmunationGunCollision: 1131, SoundCameraShot: 1132,
    SoundBuyCarMod: 1133, SoundBuyCarRespray: 1134, SoundBaseballBatHitPed: 1135, SoundStampPed: 1136,
    SoundCheckpointAmber: 1137, SoundCheckpointGreen: 1138, SoundCheckpointRed: 1139, SoundCarSmashCar: 1140,
    SoundCarSmashGate: 1141, SoundOtbTrackStart: 1142, SoundOtbTrackStop: 1143, SoundPedHitWaterSplash: 1144,
    SoundRestaurantTrayCollision: 1145, SoundPickupCrate: 1146, SoundSweetsHorn: 1147,
    SoundMagnetVehicleCollision: 1148, SoundPropertyPurchased: 1149, SoundPickupStandard: 1150,
    SoundMechanicSlideOut: 1151, SoundMechanicAttachCarBomb: 1152, SoundGarageDoorStart: 1153,
    SoundGarageDoorStop: 1154, SoundCat2SecurityAlarm: 1155, SoundCat2WoodenDoorBreach: 1156, SoundMinitankFire: 1157,
    SoundOtbNoCash: 1158, SoundExplosion: 1159, SoundRouletteBallBouncing: 1160, SoundVerticalBirdAlarmStart: 1161,
    SoundVerticalBirdAlarmStop: 1162, SoundPedCollapse: 1163, SoundAirHorn: 1164, SoundShutterDoorSlowStart: 1165,
    SoundShutterDoorSlowStop: 1166, SoundBeeBuzz: 1167, SoundRestaurantCjEat: 1168, SoundRestaurantCjPuke: 1169,
    SoundTempestPlayerShoot: 1170, SoundTempestEnemyShoot: 1171, SoundTempestExplosion: 1172,
    SoundTempestPickup1: 1173, SoundTempestPickup2: 1174, SoundTempestPickup3: 1175, SoundTempestWarp: 1176,
    SoundTempestShieldGlow: 1177, SoundTempestGameOver: 1178, SoundTempestHighlight: 1179, SoundTempestSelect: 1180,
    SoundTempestTrackStart: 1181, SoundTempestTrackStop: 1182, SoundDrivingAwardTrackStart: 1183,
    SoundDrivingAwardTrackStop: 1184, SoundBikeAwardTrackStart: 1185, SoundBikeAwardTrackStop: 1186,
    SoundPilotAwardTrackStart: 1187, SoundPilotAwardTrackStop: 1188, SoundPedDeathCrunch: 1189,
    SoundBankVideoPoker: 1190}
  SeatId: {
    FrontRight: 0, RearLeft: 1, RearRight: 2, Passenger4: 3, Passenger5: 4, Passenger6: 5, Passenger7: 6,
    Passenger8: 7, BikeRear: 0}
  SeekOrigin: {Begin: 0, Current: 1, End: 2}
  SetPieceType: {
    None: 0, TwoCopCarsInAlley: 1, CarBlockingPlayerFromSide: 2, CarRammingPlayerFromSide: 3, CreateCopperOnFoot: 4,
    CreateTwoCoppersOnFoot: 5, TwoCarsBlockingPlayerFromSide: 6, TwoCarsRammingPlayerFromSide: 7}
  SfDownloadState: {InProgress: -1, Complete: 0, OutOfMemory: -2147024882, DownloadFailure: -2146697208}
  ShadowTextureType: {None: 0, Car: 1, Ped: 2, Explosion: 3, Heli: 4, Headlights: 5, Blood: 6}
  ShadowTextures: {
    Car: 0, Ped: 1, Explosion: 2, Heli: 3, Headlight: 4, Bloodpool: 5, Headlight1: 6, Bike: 7, Rcbaron: 8, Lamp: 9}
  ShadowTypes: {Shadow: 0, Light: 1}
  SpeechId: {
    Unknown: -1, NoSpeech: 0, AbuseGangBallas: 1, AbuseGangLsv: 2, AbuseGangVla: 3, AbuseGangFamilies: 4,
    AbuseTriad: 5, AbuseMafia: 6, AbuseRifa: 7, AbuseDaNang: 8, AcceptDateCall: 9, AcceptDateRequest: 10, AfterSex: 11,
    Apology: 12, Arrest: 13, ArrestCrim: 14, Arrested: 15, AttackByPlayerLike: 16, AttackGangBallas: 17,
    AttackGangLsv: 18, AttackGangVla: 19, AttackPlayer: 20, BarChat: 21, Blocked: 22, BoozeReceive: 23,
    BoozeRequest: 24, BumBackOff: 25, BumBackOff2: 26, BumLatch: 27, Bump: 28, CarCrash: 29, CarDrivebyBurnRubber: 30,
    CarDrivebyTooFast: 31, CarFast: 32, CarFire: 33, CarFlipped: 34, CarGetIn: 35, CarHitPed: 36, CarJump: 37,
    CarPolicePursuit: 38, CarSlow: 39, CarWaitForMe: 40, CarSingalong: 41, CbChat: 42, ChaseFoot: 43, Chased: 44,
    Chat: 45, CoffeeAccept: 46, CoffeeDecline: 47, ConvDislCar: 48, ConvDislClothes: 49, ConvDislHair: 50,
    ConvDislPhys: 51, ConvDislShoes: 52, ConvDislSmell: 53, ConvDislTattoo: 54, ConvDislWeather: 55, ConvIgnored: 56,
    ConvLikeCar: 57, ConvLikeClothes: 58, ConvLikeHair: 59, ConvLikePhys: 60, ConvLikeShoes: 61, ConvLikeSmell: 62,
    ConvLikeTattoo: 63, ConvLikeWeather: 64, CoverMe: 65, CrashBike: 66, CrashCar: 67, CrashGeneric: 68,
    CriminalPlead: 69, DanceImprHigh: 70, DanceImprLow: 71, DanceImprMed: 72, DanceImprNot: 73, Dodge: 74,
    DrugAggressiveHigh: 75, DrugAggressiveLow: 76, DrugDealerDislike: 77, DrugDealerHate: 78, DrugReasonableHigh: 79,
    DrugReasonableLow: 80, DruggedChat: 81, DruggedIgnore: 82, DrugsBuy: 83, DrugsSell: 84, Duck: 85, EyeingPed: 86,
    EyeingPedThreat: 87, EyeingPlayer: 88, Fight: 89, FollowArrive: 90, FollowConstant: 91, FollowReply: 92,
    GambBjHit: 93, GambBjLose: 94, GambBjStay: 95, GambBjWin: 96, GambBjStick: 97, GambBjDouble: 98, GambBjSplit: 99,
    GambCasinoWin: 100, GambCasinoLose: 101, GambCongrats: 102, GambRoulChat: 103, GambSlotWin: 104, GangFull: 105,
    GangbangNo: 106, GangbangYes: 107, GenericHiMale: 108, GenericHiFemale: 109, GenericInsultMale: 110,
    GenericInsultFemale: 111, GivingHead: 112, GoodCitizen: 113, GunCool: 114, GunRun: 115, HavingSex: 116,
    HavingSexMuffled: 117, JackedCar: 118, JackedGeneric: 119, JackedOnStreet: 120, JackingBike: 121,
    JackingCarFem: 122, JackingCarMale: 123, JackingGeneric: 124, JoinGangNo: 125, JoinGangYes: 126, JoinMeAsk: 127,
    JoinMeRejected: 128, LikeCarReply: 129, LikeClothesReply: 130, LikeDismissFemale: 131, LikeDismissMale: 132,
    LikeDismissReply: 133, LikeHairReply: 134, LikeNegativeFemale: 135, LikeNegativeMale: 136, LikePhysReply: 137,
    LikeShoesReply: 138, LikeSmellReply: 139, LikeTattooReply: 140, MeetGfriendAgainMaybe: 141,
    MeetGfriendAgainNo: 142, MeetGfriendAgainYes: 143, MoveIn: 144, Mugged: 145, Mugging: 146, OrderAttackMany: 147,
    OrderAttackSingle: 148, OrderDisbandMany: 149, OrderDisbandOne: 150, OrderFollowFarMany: 151,
    OrderFollowFarOne: 152, OrderFollowNearMany: 153, OrderFollowNearOne: 154, OrderFollowVnearMany: 155,
    OrderFollowVnearOne: 156, OrderKeepUpMany: 157, OrderKeepUpOne: 158, OrderWaitMany: 159, OrderWaitOne: 160,
    PconvAgreeBad: 161, PconvAgreeGood: 162, PconvAnsNo: 163, PconvDismiss: 164, PconvGreetFem: 165,
    PconvGreetMale: 166, PconvPartFem: 167, PconvPartMale: 168, PconvQuestion: 169, PconvStateBad: 170,
    PconvStateGood: 171, PickupCash: 172, PoliceBoat: 173, PoliceHelicopter: 174, PoliceOverboard: 175, PullGun: 176,
    Rope: 177, RunFromFight: 178, Saved: 179, Search: 180, Shocked: 181, Shoot: 182, ShootBallas: 183,
    ShootGeneric: 184, ShootLsv: 185, ShootVla: 186, ShootFamilies: 187, ShopBrowse: 188, ShopBuy: 189, ShopSell: 190,
    ShopLeave: 191, Solicit: 192, SolicitGenNo: 193, SolicitGenYes: 194, SolicitProNo: 195, SolicitProYes: 196,
    SolicitThanks: 197, SolicitUnreasonable: 198, Solo: 199, SpliffReceive: 200, SpliffRequest: 201,
    StealthAlertSound: 202, StealthAlertSight: 203, StealthAlertGeneric: 204, StealthDefSighting: 205,
    StealthNothingThere: 206, Surrounded: 207, TakeTurfLasColinas: 208, TakeTurfLosFlores: 209, TakeTurfEastBeach: 210,
    TakeTurfEastLs: 211, TakeTurfJefferson: 212, TakeTurfGlenPark: 213, TakeTurfIdlewood: 214, TakeTurfGanton: 215,
    TakeTurfLittleMexico: 216, TakeTurfWillowfield: 217, TakeTurfPlayaDelSeville: 218, TakeTurfTemple: 219,
    Target: 220, TaxiBail: 221, TaxiHail: 222, TaxiHitPed: 223, TaxiStart: 224, TaxiSuccess: 225, TaxiTip: 226,
    Trapped: 227, ValetBad: 228, ValetGood: 229, ValetParkCar: 230, Van: 231, Victim: 232, WeatherDislReply: 233,
    WeatherLikeReply: 234, WhereYouFromNeg: 235, WhereYouFromPos: 236, Spanked: 237, Spanking: 238,
    SpankingMuffled: 239, GreetingGfriend: 240, PartingGfriend: 241, UhHuh: 242, ClearAttachedPeds: 243,
    AgreeToDoDriveby: 244, AgreeToLetDrive: 245, MichelleTakeCar: 246, AcceptSex: 247, DeclineSex: 248,
    GiveNumberYes: 249, GiveNumberNo: 250, WhereYouFrom: 251, Gangbang: 252, WhereYouFromPosReply: 253,
    DriveThroughTaunt: 254, AttackCar: 255, TipCar: 256, ChaseCar: 257, EnemyGangWasted: 258, PlayerWasted: 259,
    Chase: 260, GfriendReqDateDesperate: 261, GfriendReqDateNormal: 262, GfriendReqMealDesperate: 263,
    GfriendReqMealNormal: 264, GfriendReqDriveDesperate: 265, GfriendReqDriveNormal: 266,
    GfriendReqDanceDesperate: 267, GfriendReqDanceNormal: 268, GfriendReqSexDesperate: 269, GfriendReqSexNormal: 270,
    GfriendBored1: 271, GfriendBored2: 272, GfriendStory: 273, GfriendLikeMealDest: 274, GfriendLikeClubDest: 275,
    GfriendOfferDance: 276, GfriendEnjoyedMealHigh: 277, GfriendEnjoyedEventLow: 278, GfriendEnjoyedClubHigh: 279,
    GfriendTakeHomeHappy: 280, GfriendTakeHomeAngry: 281, GfriendCoffee: 282, GfriendMoan: 283,
    GfriendMoanMuffled: 284, GfriendHead: 285, GfriendClimaxHigh: 286, GfriendClimaxHighMuffled: 287,
    GfriendClimaxLow: 288, GfriendSexGood: 289, GfriendSexGoodMuffled: 290, GfriendSexBad: 291, GfriendMeetAgain: 292,
    GfriendJealous: 293, GfriendJealousReply: 294, GfriendGoodbyeHappy: 295, GfriendGoodbyeAngry: 296,
    GfriendLeftBehind: 297, GfriendHello: 298, GfriendGoodbye: 299, GfriendPickupLocation: 300, GfriendParkUp: 301,
    GfriendParkLocationHate: 302, GfriendGiftLike: 303, GfriendChangeRadioFave: 304, GfriendChangeRadioBack: 305,
    GfriendDoADriveby: 306, GfriendStartAFight: 307, GfriendRejectDate: 308, GfriendRequestToDriveCar: 309,
    GfriendDropPlayerDriveAway: 310, GfriendDislikeCurrentZone: 311, GfriendLikeCurrentZone: 312,
    GfriendHitByPlayerWarning: 313, GfriendDumpPlayerLive: 314, GfriendDumpPlayerPhone: 315,
    GfriendSexAppealTooLow: 316, GfriendPhysiqueCritique: 317, GfriendIntro: 318, GfriendNegResponse: 319,
    GfriendPosResponse: 320, BoxingCheer: 321, BoughtEnough: 322, GiveProduct: 323, NoMoney: 324, PlayerSick: 325,
    RemoveTattoo: 326, ShopClosed: 327, ShowChangingroom: 328, ShopChat: 329, TakeASeat: 330, ThanksForCustom: 331,
    WelcomeToShop: 332, WhatWant: 333, PhotoCarl: 334, PhotoCheese: 335, Singing: 336, StomachRumble: 337,
    Breathing: 338, PainStart: 339, PainCough: 340, PainDeathDrown: 341, PainDeathHigh: 342, PainDeathLow: 343,
    PainHigh: 344, PainLow: 345, PainOnFire: 346, PainPanic: 347, PainSprayed: 348, PainCjBoxing: 349,
    PainCjGrunt: 350, PainCjPantIn: 351, PainCjPantOut: 352, PainCjPuke: 353, PainCjStrain: 354,
    PainCjStrainExhale: 355, PainCjSwimGasp: 356, PainCjDrowning: 357, PainCjHighFall: 358, PainCough335: 335,
    PainEnd: 354, End: 355}
  StatId: {
    ProgressMade: 0, TotalProgress: 1, LongestBasketball: 2, DistFoot: 3, DistCar: 4, DistBike: 5, DistBoat: 6,
    DistGolfCart: 7, DistHelicopter: 8, DistPlane: 9, LongestWheelieDist: 10, LongestStoppieDist: 11,
    Longest2WheelDist: 12, WeaponBudget: 13, FashionBudget: 14, PropertyBudget: 15, SprayingBudget: 16,
    LongestWheelieTime: 17, LongestStoppieTime: 18, Longest2WheelTime: 19, FoodBudget: 20, Fat: 21, Stamina: 22,
    BodyMuscle: 23, MaxHealth: 24, SexAppeal: 25, DistSwimming: 26, DistCycle: 27, DistTreadmill: 28,
    DistExerciseBike: 29, TattooBudget: 30, HairdressingBudget: 31, NotUsedFloat6: 32, NotUsedFloat1: 33,
    NotUsedFloat2: 34, MoneySpentGambling: 35, MoneyMadePimping: 36, MoneyWonGambling: 37, BiggestGamblingWin: 38,
    BiggestGamblingLoss: 39, LargestBurglarySwag: 40, MoneyMadeBurglary: 41, NotUsedFloat3: 42, NotUsedFloat4: 43,
    LongestTreadmillTime: 44, LongestExerciseBikeTime: 45, HeaviestWeightBenchPress: 46, HeaviestWeightDumbells: 47,
    BestTimeHotring: 48, BestTimeBmx: 49, NotUsedInt11: 50, LongestChaseTime: 51, LastChaseTime: 52, WageBill: 53,
    StripClubBudget: 54, CarModBudget: 55, TimeSpentShopping: 56, NotUsedInt1: 57, NotUsedInt3: 58, NotUsedInt4: 59,
    NotUsedInt19: 60, NotUsedInt5: 61, TotalShoppingBudget: 62, TimeSpentUnderwater: 63, RespectTotal: 64,
    RespectGirlfriend: 65, RespectClothes: 66, RespectFitness: 67, Respect: 68, WeapontypePistolSkill: 69,
    WeapontypePistolSilencedSkill: 70, WeapontypeDesertEagleSkill: 71, WeapontypeShotgunSkill: 72,
    WeapontypeSawnoffShotgunSkill: 73, WeapontypeSpas12ShotgunSkill: 74, WeapontypeMicroUziSkill: 75,
    WeapontypeMp5Skill: 76, WeapontypeAk47Skill: 77, WeapontypeM4Skill: 78, WeapontypeSniperrifleSkill: 79,
    SexAppealClothes: 80, Gambling: 81, PeopleKilledByOthers: 120, PeopleKilledByPlayer: 121, CarsDestroyed: 122,
    BoatsDestroyed: 123, HelicoptersDestroyed: 124, PropertyDestroyed: 125, RoundsFired: 126, ExplosivesUsed: 127,
    BulletsHit: 128, TyresPopped: 129, HeadsPopped: 130, WantedStarsAttained: 131, WantedStarsEvaded: 132,
    TimesArrested: 133, DaysPassed: 134, TimesDied: 135, TimesSaved: 136, TimesCheated: 137, Sprayings: 138,
    MaxJumpDistance: 139, MaxJumpHeight: 140, MaxJumpFlips: 141, MaxJumpSpins: 142, BestStunt: 143,
    UniqueJumpsFound: 144, UniqueJumpsDone: 145, MissionsAttempted: 146, MissionsPassed: 147, TotalMissions: 148,
    TaxiMoneyMade: 149, PassengersDeliveredInTaxi: 150, LivesSaved: 151, CriminalsCaught: 152, FiresExtinguished: 153,
    PizzasDelivered: 154, Assassinations: 155, LatestDanceScore: 156, VigilanteLevel: 157, AmbulanceLevel: 158,
    FirefighterLevel: 159, DrivingSkill: 160, TruckMissionsPassed: 161, TruckMoneyMade: 162,
    RecruitedGangMembersKilled: 163, Armour: 164, Energy: 165, PhotosTaken: 166, KillFrenziesAttempted: 167,
    KillFrenziesPassed: 168, FlightTime: 169, TimesDrowned: 170, NumGirlsPimped: 171, BestPositionHotring: 172,
    FlightTimeJetpack: 173, ShootingRangeScore: 174, ValetCarsParked: 175, KillsSinceLastCheckpoint: 176,
    TotalLegitimateKills: 177, BloodringKills: 178, BloodringTime: 179, NoMoreHurricanes: 180, CitiesPassed: 181,
    PoliceBribes: 182, CarsStolen: 183, CurrentGirlfriends: 184, BadDates: 185, GirlsDated: 186,
    TimesScoredWithGirl: 187, Dates: 188, GirlsDumped: 189, NotUsedInt9: 190, HousesBurgled: 191, SafesCracked: 192,
    NotUsedInt2: 193, StolenItemsSold: 194, EightBallsInPool: 195, WinsInPool: 196, LossesInPool: 197,
    VisitsToGym: 198, NotUsedInt6: 199, MealsEaten: 200, QuarryMoneyMade: 201, QuarryCompletionTime: 202,
    NotUsedInt7: 203, NotUsedInt8: 204, HighestPedKillsOnSpree: 205, HighestPoliceKillsOnSpree: 206,
    HighestCivVehiclesDestroyedOnSpree: 207, HighestCopVehiclesDestroyedOnSpree: 208,
    HighestTanksDestroyedOnSpree: 209, PimpingLevel: 210, KickstartBestScore: 211, BestLapTimeHotring: 212,
    VehiclesExported: 213, VehiclesImported: 214, HighestScoreInBasketballChallenge: 215, FiresStarted: 216,
    DrugsSold: 217, DrugsBought: 218, BestLapTimeDirttrack: 219, BestTimeDirttrack: 220, BestPositionDirttrack: 221,
    BestTimeNrg: 222, FlyingSkill: 223, RespectMission: 224, UnderwaterBreathStamina: 225, GoreRatingLevel: 226,
    SexRatingLevel: 227, RespectMissionTotal: 228, BikeSkill: 229, CycleSkill: 230, SnapshotsTaken: 231,
    TotalSnapshots: 232, Luck: 233, TerritoriesTakenOver: 234, TerritoriesLost: 235, NumberTerritoriesHeld: 236,
    HighestNumberTerritoriesHeld: 237, NumberGangMembersRecruited: 238, NumberEnemyGangMembersKilled: 239,
    NumberFriendlyGangMembersKilled: 240, HorseshoesCollected: 241, TotalHorseshoes: 242, OystersCollected: 243,
    TotalOysters: 244, Calories: 245, P2RampageBestTime: 246, P2CarsRampageBestTime: 247, P2PedsRampageBestTime: 248,
    P2HeliRampageBestTime: 249, P2BikeRampageBestTime: 250, KeepieUppyBestTime: 251, GirlfriendDenise: 252,
    GirlfriendMichelle: 253, GirlfriendHelena: 254, GirlfriendBarbara: 255, GirlfriendKatie: 256,
    GirlfriendMillie: 257, Racetour0BestPosition: 258, Racetour0BestTime: 259, Racetour1BestPosition: 260,
    Racetour1BestTime: 261, Racetour2BestPosition: 262, Racetour2BestTime: 263, Racetour3BestPosition: 264,
    Racetour3BestTime: 265, Racetour4BestPosition: 266, Racetour4BestTime: 267, Racetour5BestPosition: 268,
    Racetour5BestTime: 269, Racetour6BestPosition: 270, Racetour6BestTime: 271, Racetour7BestPosition: 272,
    Racetour7BestTime: 273, Racetour8BestPosition: 274, Racetour8BestTime: 275, Racetour9BestPosition: 276,
    Racetour9BestTime: 277, Racetour10BestPosition: 278, Racetour10BestTime: 279, Racetour11BestPosition: 280,
    Racetour11BestTime: 281, Racetour12BestPosition: 282, Racetour12BestTime: 283, Racetour13BestPosition: 284,
    Racetour13BestTime: 285, Racetour14BestPosition: 286, Racetour14BestTime: 287, Racetour15BestPosition: 288,
    Racetour15BestTime: 289, Racetour16BestPosition: 290, Racetour16BestTime: 291, Racetour17BestPosition: 292,
    Racetour17BestTime: 293, Racetour18BestPosition: 294, Racetour18BestTime: 295, Racetour19BestTime: 296,
    Racetour20BestTime: 297, Racetour21BestTime: 298, Racetour22BestTime: 299, Racetour23BestTime: 300,
    Racetour24BestTime: 301, PassedSweet2: 302, PassedStrap3: 303, PassedZero1: 304, PassedSyndicateAndWoozie: 305,
    PassedCasino7: 306, PassedHeist8: 307, PassedMansion2: 308, StartedRiot1: 309, PassedRyder2: 310,
    PassedFarlie3: 311, PassedHeist1: 312, PassedSyndicate2: 313, PassedLafin1: 314, PassedCat2: 315,
    PassedSyndicate1: 316, PassedCasino4: 317, PassedCat1: 318, PassedBcrash1: 319, PassedDesert1: 320,
    PassedGarage1: 321, PassedBcesar4: 322, PassedLafin2: 323, PassedGarage2: 324, PassedDesert4: 325,
    PassedDesert12: 326, PassedCasino3: 327, PassedCasino6: 328, PassedCasino10: 329, PassedDesert3: 330,
    PassedDesert5: 331, PassedDesert8: 332, PassedDesert10: 333, PassedMansion3: 334, PassedRiot1: 335,
    PassedScrash1: 336, PassedStrap4: 337, PassedTruth2: 338, PassedVcrash2: 339, StartedBadlands: 340,
    StartedCat2: 341, StartedCrash1: 342}
  StringFind: {First: 0, Last: 1}
  SurfaceType: {
    Default: 0, Tarmac: 1, TarmacFucked: 2, TarmacReallyfucked: 3, Pavement: 4, PavementFucked: 5, Gravel: 6,
    FuckedConcrete: 7, PaintedGround: 8, GrassShortLush: 9, GrassMediumLush: 10, GrassLongLush: 11, GrassShortDry: 12,
    GrassMediumDry: 13, GrassLongDry: 14, GolfgrassRough: 15, GolfgrassSmooth: 16, SteepSlidygrass: 17, SteepCliff: 18,
    Flowerbed: 19, Meadow: 20, Wasteground: 21, Woodlandground: 22, Vegetation: 23, MudWet: 24, MudDry: 25, Dirt: 26,
    Dirttrack: 27, SandDeep: 28, SandMedium: 29, SandCompact: 30, SandArid: 31, SandMore: 32, SandBeach: 33,
    ConcreteBeach: 34, RockDry: 35, RockWet: 36, RockCliff: 37, WaterRiverbed: 38, WaterShallow: 39, Cornfield: 40,
    Hedge: 41, WoodCrates: 42, WoodSolid: 43, WoodThin: 44, Glass: 45, GlassWindowsLarge: 46, GlassWindowsSmall: 47,
    Empty1: 48, Empty2: 49, GarageDoor: 50, ThickMetalPlate: 51, ScaffoldPole: 52, LampPost: 53, MetalGate: 54,
    MetalChainFence: 55, Girder: 56, SurfaceFireHydrant: 57, Container: 58, NewsVendor: 59, Wheelbase: 60,
    Cardboardbox: 61, Ped: 62, Car: 63, CarPanel: 64, CarMovingcomponent: 65, TransparentCloth: 66, Rubber: 67,
    Plastic: 68, TransparentStone: 69, WoodBench: 70, Carpet: 71, Floorboard: 72, Stairswood: 73, PSand: 74,
    PSandDense: 75, PSandArid: 76, PSandCompact: 77, PSandRocky: 78, PSandbeach: 79, PGrassShort: 80, PGrassMeadow: 81,
    PGrassDry: 82, PWoodland: 83, PWooddense: 84, PRoadside: 85, PRoadsidedes: 86, PFlowerbed: 87, PWasteground: 88,
    PConcrete: 89, POfficedesk: 90, P711Shelf1: 91, P711Shelf2: 92, P711Shelf3: 93, PRestuaranttable: 94,
    PBartable: 95, PUnderwaterlush: 96, PUnderwaterbarren: 97, PUnderwatercoral: 98, PUnderwaterdeep: 99,
    PRiverbed: 100, PRubble: 101, PBedroomfloor: 102, PKirchenfloor: 103, PLivingrmfloor: 104, PCorridorfloor: 105,
    P711Floor: 106, PFastfoodfloor: 107, PSkankyfloor: 108, PMountain: 109, PMarsh: 110, PBushy: 111, PBushymix: 112,
    PBushydry: 113, PBushymid: 114, PGrassweeflowers: 115, PGrassdrytall: 116, PGrasslushtall: 117, PGrassgrnmix: 118,
    PGrassbrnmix: 119, PGrasslow: 120, PGrassrocky: 121, PGrasssmalltrees: 122, PDirtrocky: 123, PDirtweeds: 124,
    PGrassweeds: 125, PRiveredge: 126, PPoolside: 127, PForeststumps: 128, PForeststicks: 129, PForrestleaves: 130,
    PDesertrocks: 131, PForrestdry: 132, PSparseflowers: 133, PBuildingsite: 134, PDocklands: 135, PIndustrial: 136,
    PIndustjetty: 137, PConcretelitter: 138, PAlleyrubish: 139, PJunkyardpiles: 140, PJunkyardgrnd: 141, PDump: 142,
    PCactusdense: 143, PAirportgrnd: 144, PCornfield: 145, PGrasslight: 146, PGrasslighter: 147, PGrasslighter2: 148,
    PGrassmid1: 149, PGrassmid2: 150, PGrassdark: 151, PGrassdark2: 152, PGrassdirtmix: 153, PRiverbedstone: 154,
    PRiverbedshallow: 155, PRiverbedweeds: 156, PSeaweed: 157, Door: 158, Plasticbarrier: 159, Parkgrass: 160,
    Stairsstone: 161, Stairsmetal: 162, Stairscarpet: 163, Floormetal: 164, Floorconcrete: 165, BinBag: 166,
    ThinMetalSheet: 167, MetalBarrel: 168, PlasticCone: 169, PlasticDumpster: 170, MetalDumpster: 171,
    WoodPicketFence: 172, WoodSlattedFence: 173, WoodRanchFence: 174, UnbreakableGlass: 175, HayBale: 176, Gore: 177,
    Railtrack: 178}
  SwimState: {Idle: 0, Breast: 1, Crawl: 2, Dive: 3, Underwater: 4, Jump: 5, JustEnteredWater: 6}
  TaskCommand: {
    TaskToggleDuck: 1259, TaskPause: 1465, TaskStandStill: 1466, TaskFallAndGetUp: 1467, TaskJump: 1468,
    TaskTired: 1469, TaskDie: 1470, TaskLookAtCharObserver: 1471, TaskLookAtVehicle: 1472, TaskSay: 1473,
    TaskShakeFist: 1474, TaskCower: 1475, TaskHandsUp: 1476, TaskDuck: 1477, TaskUseAtm: 1479, TaskScratchHead: 1480,
    TaskLookAbout: 1481, TaskEnterCarAsPassenger: 1482, TaskEnterCarAsDriver: 1483, TaskLeaveCar: 1485,
    TaskLeaveCarAndFlee: 1487, TaskCarDriveToCoordDriver: 1489, TaskCarDriveWander: 1490, TaskGoStraightToCoord: 1491,
    TaskAchieveHeading: 1492, TaskFollowPointRoute: 1496, TaskGotoCharWalking: 1497, TaskFleePoint: 1498,
    TaskFleeChar: 1499, TaskSmartFleePoint: 1500, TaskSmartFleeChar: 1501, TaskWanderStandard: 1502,
    TaskKillCharOnFootKiller: 1506, TaskFollowPathNodesToCoord: 1525, TaskGoToCoordAnyMeans: 1539, TaskPlayAnim: 1541,
    PerformSequenceTask: 1560, TaskLeaveCarImmediately: 1570, TaskLeaveAnyCar: 1587,
    TaskKillCharOnFootWhileDucking: 1588, TaskAimGunAtChar: 1589, TaskGoToCoordWhileShooting: 1591,
    TaskStayInSamePlace: 1592, TaskTurnCharToFaceChar: 1593, TaskLookAtObject: 1621, TaskAimGunAtCoord: 1639,
    TaskShootAtCoord: 1640, TaskDestroyCar: 1650, TaskDiveAndGetUp: 1651, TaskShuffleToNextCarSeat: 1654,
    TaskChatWithChar: 1655, TaskTogglePedThreatScanner: 1672, TaskEveryoneLeaveCar: 1675,
    TaskDiveFromAttachmentAndGetUp: 1701, TaskGotoCharOffset: 1704, TaskLookAtCoord: 1705, TaskSitDown: 1712,
    TaskTurnCharToFaceCoord: 1722, TaskDrivePointRoute: 1723, TaskGoToCoordWhileAiming: 1730, TaskCarTempAction: 1735,
    TaskCarMission: 1761, TaskGoToObject: 1762, TaskWeaponRoll: 1763, TaskCharArrestChar: 1764, TaskPickUpObject: 1802,
    TaskDriveBy: 1811, TaskUseMobilePhone: 1833, TaskWarpCharIntoCarAsDriver: 1834,
    TaskWarpCharIntoCarAsPassenger: 1835, TaskUseAttractor: 1868, TaskShootAtChar: 1869, TaskFleeCharAnyMeans: 1873,
    TaskDead: 1890, TaskGotoCar: 1906, TaskClimb: 1935, PerformSequenceTaskFromProgress: 1952,
    TaskGotoCharAiming: 1955, TaskKillCharOnFootTimed: 1957, TaskJetpack: 1959, TaskSetCharDecisionMaker: 1980,
    TaskComplexPickupObject: 1993, TaskCharSlideToCoord: 1997, TaskSwimToCoord: 2017,
    TaskDrivePointRouteAdvanced: 2023, TaskCharSlideToCoordAndPlayAnim: 2052, TaskPlayAnimNonInterruptable: 2066,
    TaskFollowPatrolRoute: 2071, TaskGreetPartner: 2083, TaskDieNamedAnim: 2089, TaskFollowFootsteps: 2128,
    TaskWalkAlongsideChar: 2137, TaskKindaStayInSamePlace: 2139, TaskPlayAnimWithFlags: 2186,
    TaskUseClosestMapAttractor: 2208, TaskSetIgnoreWeaponRangeFlag: 2463, TaskPickUpSecondObject: 2464,
    TaskPlayAnimSecondary: 2586, TaskHandGesture: 2589, TaskFollowPathNodesToCoordWithRadius: 2606}
  TaskId: {
    SimplePlayerOnFoot: 0, SimplePlayerInCar: 1, ComplexMedicTreatInjuredPed: 100, ComplexTreatAccident: 101,
    SimpleGiveCpr: 102, ComplexCopArrestPed: 103, ComplexCopHasslePed: 104, ComplexHassledByCop: 105,
    ComplexPresentIdToCop: 106, ComplexDriveFireTruck: 107, ComplexUseSwatRope: 108, ComplexUseWaterCannon: 109,
    ComplexExtinguishFireOnFoot: 110, None: 200, SimpleUninterruptable: 201, SimplePause: 202, SimpleStandStill: 203,
    SimpleSetStayInSamePlace: 204, SimpleGetUp: 205, ComplexGetUpAndStandStill: 206, SimpleFall: 207,
    ComplexFallAndGetUp: 208, ComplexFallAndStayDown: 209, SimpleJump: 210, ComplexJump: 211, SimpleDie: 212,
    SimpleDrown: 213, SimpleDieInCar: 214, ComplexDieInCar: 215, SimpleDrownInCar: 216, ComplexDie: 217,
    SimpleDead: 218, SimpleTired: 219, SimpleSitDown: 220, SimpleSitIdle: 221, SimpleStandUp: 222,
    ComplexSitDownThenIdleThenStandUp: 223, ComplexObserveTrafficLights: 224,
    ComplexObserveTrafficLightsAndAchieveHeading: 225, NotUsed: 226, ComplexCrossRoadLookAndAchieveHeading: 227,
    SimpleTurn180: 228, SimpleHailTaxi: 229, ComplexHitResponse: 230, ComplexHitByGunResponse: 231, UnusedSlot: 232,
    ComplexUseEffect: 233, ComplexWaitAtAttractor: 234, ComplexUseAttractor: 235, ComplexWaitForDryWeather: 236,
    ComplexWaitForBus: 237, SimpleWaitForBus: 238, SimpleWaitForPizza: 239, ComplexInAirAndLand: 240, SimpleInAir: 241,
    SimpleLand: 242, ComplexBeInGroup: 243, ComplexSequence: 244, SimpleCallForBackup: 245,
    ComplexUsePairedAttractor: 246, ComplexUseAttractorPartner: 247, ComplexAttractorPartnerWait: 248,
    ComplexUseScriptedAttractor: 249, ComplexOnFire: 250, SimpleBeDamaged: 251, SimpleTriggerEvent: 252,
    SimpleRagdoll: 253, SimpleClimb: 254, SimplePlayerOnFire: 255, ComplexPartner: 256, ComplexStareAtPed: 257,
    ComplexUseClosestFreeScriptedAttractor: 258, ComplexUseEffectRunning: 259, ComplexUseEffectSprinting: 260,
    ComplexUseClosestFreeScriptedAttractorRun: 261, ComplexUseClosestFreeScriptedAttractorSprint: 262,
    SimpleChoking: 263, SimpleIkChain: 264, SimpleIkManager: 265, SimpleIkLookAt: 266, ComplexClimb: 267,
    ComplexInWater: 268, SimpleTriggerLookAt: 269, SimpleClearLookAt: 270, SimpleSetCharDecisionMaker: 271,
    SimpleIkPointRArm: 272, SimpleIkPointLArm: 273, ComplexBeStill: 274, ComplexUseSequence: 275,
    SimpleSetKindaStayInSamePlace: 276, ComplexFallToDeath: 277, WaitForMatchingLeaderAreaCodes: 278,
    SimpleLookAtEntityOrCoord: 300, SimpleSay: 301, SimpleShakeFist: 302, SimpleFacial: 303, ComplexChainedFacial: 304,
    ComplexFacial: 305, SimpleAffectSecondaryBehaviour: 306, SimpleHoldEntity: 307, SimplePickupEntity: 308,
    SimplePutdownEntity: 309, ComplexGoPickupEntity: 310, SimpleDuckWhileShotsWhizzing: 311, SimpleAnim: 400,
    SimpleNamedAnim: 401, SimpleTimedAnim: 402, SimpleHitBack: 403, SimpleHitFront: 404, SimpleHitLeft: 405,
    SimpleHitRight: 406, SimpleHitByGunBack: 407, SimpleHitByGunFront: 408, SimpleHitByGunLeft: 409,
    SimpleHitByGunRight: 410, SimpleHitWall: 411, SimpleCower: 412, SimpleHandsUp: 413, SimpleHitBehind: 414,
    SimpleDuck: 415, SimpleChat: 416, ComplexSunbathe: 417, SimpleSunbathe: 418, SimpleDetonate: 419,
    SimpleUseAtm: 420, SimpleScratchHead: 421, SimpleLookAbout: 422, SimpleAbseil: 423, SimpleAnimLoopedMiddle: 424,
    SimpleHandsignalAnim: 425, ComplexHandsignalAnim: 426, SimpleDuckForever: 427, SimpleStartSunbathing: 428,
    SimpleIdleSunbathing: 429, SimpleStopSunbathing: 430, SimpleHitHead: 500, SimpleEvasiveStep: 501,
    ComplexEvasiveStep: 502, SimpleEvasiveDive: 503, ComplexEvasiveDiveAndGetUp: 504, ComplexHitPedWithCar: 505,
    SimpleKillPedWithCar: 506, SimpleHurtPedWithCar: 507, ComplexWalkRoundCar: 508,
    ComplexWalkRoundBuildingAttempt: 509, ComplexWalkRoundObject: 510, ComplexMoveBackAndJump: 511,
    ComplexEvasiveCower: 512, ComplexDiveFromAttachedEntityAndGetUp: 513, ComplexWalkRoundFire: 514,
    ComplexStuckInAir: 515, ComplexInvestigateDeadPed: 600, ComplexReactToGunAimedAt: 601, ComplexWaitForBackup: 602,
    ComplexGetOutOfWayOfCar: 603, ComplexExtinguishFires: 604, ComplexEnterCarAsPassenger: 700,
    ComplexEnterCarAsDriver: 701, ComplexStealCar: 702, ComplexDragPedFromCar: 703, ComplexLeaveCar: 704,
    ComplexLeaveCarAndDie: 705, ComplexLeaveCarAndFlee: 706, ComplexLeaveCarAndWander: 707,
    ComplexScreamInCarThenLeave: 708, SimpleCarDrive: 709, ComplexCarDriveToPoint: 710, ComplexCarDriveWander: 711,
    ComplexEnterCarAsPassengerTimed: 712, ComplexEnterCarAsDriverTimed: 713, ComplexLeaveAnyCar: 714,
    ComplexEnterBoatAsDriver: 715, ComplexLeaveBoat: 716, ComplexEnterAnyCarAsDriver: 717,
    ComplexEnterCarAsPassengerWait: 718, SimpleCarDriveTimed: 719, ComplexShuffleSeats: 720,
    ComplexCarDrivePointRoute: 721, ComplexCarOpenDriverDoor: 722, SimpleCarSetTempAction: 723,
    ComplexCarDriveMission: 724, ComplexCarDrive: 725, ComplexCarDriveMissionFleeScene: 726,
    ComplexEnterLeaderCarAsPassenger: 727, ComplexCarOpenPassengerDoor: 728, ComplexCarDriveMissionKillPed: 729,
    ComplexLeaveCarAsPassengerWait: 730, ComplexGoToCarDoorAndStandStill: 800, SimpleCarAlign: 801,
    SimpleCarOpenDoorFromOutside: 802, SimpleCarOpenLockedDoorFromOutside: 803, SimpleBikePickUp: 804,
    SimpleCarCloseDoorFromInside: 805, SimpleCarCloseDoorFromOutside: 806, SimpleCarGetIn: 807, SimpleCarShuffle: 808,
    SimpleCarWaitToSlowDown: 809, SimpleCarWaitForDoorNotToBeInUse: 810, SimpleCarSetPedInAsPassenger: 811,
    SimpleCarSetPedInAsDriver: 812, SimpleCarGetOut: 813, SimpleCarJumpOut: 814, SimpleCarForcePedOut: 815,
    SimpleCarSetPedOut: 816, SimpleCarQuickDragPedOut: 817, SimpleCarQuickBeDraggedOut: 818,
    SimpleCarSetPedQuickDraggedOut: 819, SimpleCarSlowDragPedOut: 820, SimpleCarSlowBeDraggedOut: 821,
    SimpleCarSetPedSlowDraggedOut: 822, ComplexCarSlowBeDraggedOut: 823, ComplexCarSlowBeDraggedOutAndStandUp: 824,
    ComplexCarQuickBeDraggedOut: 825, SimpleBikeJacked: 826, SimpleSetPedAsAutoDriver: 827,
    SimpleGoToPointNearCarDoorUntilDoorNotInUse: 828, SimpleWaitUntilPedOutCar: 829, ComplexGoToBoatSteeringWheel: 830,
    ComplexGetOnBoatSeat: 831, SimpleCreateCarAndGetIn: 832, SimpleWaitUntilPedInCar: 833, SimpleCarFallOut: 834,
    SimpleGoToPoint: 900, ComplexGoToPointShooting: 901, SimpleAchieveHeading: 902, ComplexGoToPointAndStandStill: 903,
    ComplexGoToPointAndStandStillAndAchieveHeading: 904, ComplexFollowPointRoute: 905, ComplexFollowNodeRoute: 906,
    ComplexSeekEntity: 907, ComplexFleePoint: 908, ComplexFleeEntity: 909, ComplexSmartFleePoint: 910,
    ComplexSmartFleeEntity: 911, ComplexWander: 912, ComplexFollowLeaderInFormation: 913, ComplexFollowSexyPed: 914,
    ComplexGoToAttractor: 915, ComplexLeaveAttractor: 916, ComplexAvoidOtherPedWhileWandering: 917,
    ComplexGoToPointAnyMeans: 918, ComplexWalkRoundShop: 919, ComplexTurnToFaceEntity: 920, ComplexAvoidBuilding: 921,
    ComplexSeekEntityAnyMeans: 922, ComplexFollowLeaderAnyMeans: 923, ComplexGoToPointAiming: 924,
    ComplexTrackEntity: 925, SimpleGoToPointFine: 926, ComplexFleeAnyMeans: 927, ComplexFleeShooting: 928,
    ComplexSeekEntityShooting: 929, Unused1: 930, ComplexFollowPatrolRoute: 931, ComplexGotoDoorAndOpen: 932,
    ComplexSeekEntityAiming: 933, SimpleSlideToCoord: 934, ComplexInvestigateDisturbance: 935,
    ComplexFollowPedFootsteps: 936, ComplexFollowNodeRouteShooting: 937, ComplexUseEntryexit: 938,
    ComplexAvoidEntity: 939, SmartFleeEntityWalking: 940, ComplexKillPedOnFoot: 1000, ComplexKillPedOnFootMelee: 1001,
    ComplexKillPedOnFootArmed: 1002, ComplexDestroyCar: 1003, ComplexDestroyCarMelee: 1004,
    ComplexDestroyCarArmed: 1005, ComplexReactToAttack: 1006, SimpleBeKickedOnGround: 1007, SimpleBeHit: 1008,
    SimpleBeHitWhileMoving: 1009, ComplexSideStepAndShoot: 1010, SimpleDrivebyShoot: 1011,
    SimpleDrivebyWatchForTarget: 1012, ComplexDoDriveby: 1013, KillAllThreats: 1014, KillPedGroupOnFoot: 1015,
    SimpleFight: 1016, SimpleUseGun: 1017, SimpleThrow: 1018, SimpleFightCtrl: 1019, SimpleGunCtrl: 1020,
    SimpleThrowCtrl: 1021, SimpleGangDriveby: 1022, ComplexKillPedOnFootTimed: 1023,
    ComplexKillPedOnFootStandStill: 1024, Unused2: 1025, KillPedOnFootWhileDucking: 1026, SimpleStealthKill: 1027,
    ComplexKillPedOnFootStealth: 1028, ComplexKillPedOnFootKindaStandStill: 1029, ComplexKillPedAndReenterCar: 1030,
    ComplexRoadRage: 1031, KillPedFromBoat: 1032, SimpleSetCharIgnoreWeaponRangeFlag: 1033,
    SeekCoverUntilTargetDead: 1034, SimpleArrestPed: 1100, ComplexArrestPed: 1101, SimpleBeArrested: 1102,
    ComplexPolicePursuit: 1103, ComplexBeCop: 1104, ComplexKillCriminal: 1105, ComplexCopInCar: 1106,
    SimpleInformGroup: 1200, ComplexGangLeader: 1201, ComplexPartnerDeal: 1202, ComplexPartnerGreet: 1203,
    ComplexPartnerChat: 1204, ComplexGangHassleVehicle: 1205, ComplexWalkWithPed: 1206, ComplexGangFollower: 1207,
    ComplexWalkAlongsidePed: 1208, ComplexPartnerShove: 1209, ComplexSignalAtPed: 1210, ComplexPassObject: 1211,
    ComplexGangHasslePed: 1212, ComplexWaitForPed: 1213, SimpleDoHandSignal: 1214, ComplexBeInCouple: 1215,
    ComplexGotoVehicleAndLean: 1216, ComplexLeanOnVehicle: 1217, ComplexChat: 1218, ComplexGangJoinRespond: 1219,
    ZoneResponse: 1300, SimpleTogglePedThreatScanner: 1301, Finished: 1302, SimpleJetpack: 1303, SimpleSwim: 1304,
    ComplexSwimAndClimbOut: 1305, SimpleDuckToggle: 1306, WaitForMatchingAreaCodes: 1307, SimpleOnEscalator: 1308,
    ComplexProstituteSolicit: 1309, InteriorUseInfo: 1400, InteriorGotoInfo: 1401, InteriorBeInHouse: 1402,
    InteriorBeInOffice: 1403, InteriorBeInShop: 1404, InteriorShopkeeper: 1405, InteriorLieInBed: 1406,
    InteriorSitOnChair: 1407, InteriorSitAtDesk: 1408, InteriorLeave: 1409, InteriorSitInRestaurant: 1410,
    InteriorReserved2: 1411, InteriorReserved3: 1412, InteriorReserved4: 1413, InteriorReserved5: 1414,
    InteriorReserved6: 1415, InteriorReserved7: 1416, InteriorReserved8: 1417, GroupFollowLeaderAnyMeans: 1500,
    GroupFollowLeaderWithLimits: 1501, GroupKillThreatsBasic: 1502, GroupKillPlayerBasic: 1503, GroupStareAtPed: 1504,
    GroupFleeThreat: 1505, GroupPartnerDeal: 1506, GroupPartnerGreet: 1507, GroupHassleSexyPed: 1508,
    GroupHassleThreat: 1509, GroupUseMemberDecision: 1510, GroupExitCar: 1511, GroupEnterCar: 1512,
    GroupEnterCarAndPerformSequence: 1513, GroupRespondToLeaderCommand: 1514, GroupHandSignal: 1515,
    GroupDriveby: 1516, GroupHassleThreatPassive: 1517, ComplexUseMobilePhone: 1600, SimplePhoneTalk: 1601,
    SimplePhoneIn: 1602, SimplePhoneOut: 1603, ComplexUseGoggles: 1604, SimpleGogglesOn: 1605, SimpleGogglesOff: 1606,
    SimpleInformRespectedFriends: 1700, ComplexUseScriptedBrain: 1800, SimpleFinishBrain: 1801,
    SimplePlayerInCar2: 1802}
  TaskStatus: {
    WaitingToStartTask: 0, PerformingTask: 1, DormantTask: 2, VacantStage: 3, GroupTaskStage: 4,
    AttractorScriptTaskStage: 5, SecondaryTaskStage: 6, FinishedTask: 7}
  TextStyle: {
    Middle: 1, BottomRight: 2, WhiteMiddle: 3, MiddleSmaller: 4, MiddleSmallerHigher: 5, WhiteMiddleSmaller: 6,
    LightBlueTop: 7}
  TimerDirection: {Up: 0, Down: 1}
  Town: {LS: 0, SF: 1, LV: 2}
  TrafficLightColors: {Green: 0, Yellow: 1, Red: 2}
  VehicleClass: {
    Ignore: -1, Normal: 0, PoorFamily: 1, RichFamily: 2, Executive: 3, Worker: 4, Big: 5, Taxi: 6, Moped: 7,
    Motorbike: 8, LeisureBoat: 9, WorkerBoat: 10, Bicycle: 11}
  VehicleClasses: {
    Automobile: 0, Mtruck: 1, Quad: 2, Heli: 3, Plane: 4, Boat: 5, Train: 6, Fheli: 7, Fplane: 8, Bike: 9, Bmx: 10,
    Trailer: 11}
  VehicleDoors: {Rf: 0, Rr: 1, Lf: 2, Lr: 3}
  VehicleDummy: {
    Headlight: 0, Taillight: 1, Headlights2: 2, Taillights2: 3, PedFrontseat: 4, PedBackseat: 5, Exhaust: 6, Engine: 7,
    Petrolcap: 8, AileronPos: 9, PedArm: 10, RudderPos: 11, WingtipPos: 12, MiscposA: 13, MiscposB: 14}
  VehicleSubclass: {
    Automobile: 0, Mtruck: 1, Quad: 2, Heli: 3, Plane: 4, Boat: 5, Train: 6, Fheli: 7, Fplane: 8, Bike: 9, Bmx: 10,
    Trailer: 11}
  WeaponFire: {Melee: 0, InstantHit: 1, Projectile: 2, AreaEffect: 3, Camera: 4, Use: 5}
  WeaponSkill: {Poor: 0, Std: 1, Pro: 2, Cop: 3}
  WeaponState: {Ready: 0, Firing: 1, Reloading: 2, OutOfAmmo: 3, MeleeMadeContact: 4}
  WeaponType: {
    Unarmed: 0, BrassKnuckles: 1, GolfClub: 2, NightStick: 3, Knife: 4, BaseballBat: 5, Shovel: 6, PoolCue: 7,
    Katana: 8, Chainsaw: 9, Dildo1: 10, Dildo2: 11, Vibe1: 12, Vibe2: 13, Flowers: 14, Cane: 15, Grenade: 16,
    Teargas: 17, Molotov: 18, Rocket: 19, RocketHs: 20, FreefallBomb: 21, Pistol: 22, PistolSilenced: 23,
    DesertEagle: 24, Shotgun: 25, Sawnoff: 26, Spas12: 27, MicroUzi: 28, Mp5: 29, Ak47: 30, M4: 31, Tec9: 32,
    Rifle: 33, Sniper: 34, RocketLauncher: 35, RocketLauncherHs: 36, Flamethrower: 37, Minigun: 38, Satchel: 39,
    Detonator: 40, SprayCan: 41, Extinguisher: 42, Camera: 43, NightVision: 44, Infrared: 45, Parachute: 46,
    Health: 47, Armour: 48, Rammedbycar: 49, Runoverbycar: 50, Explosion: 51, UziDriveby: 52, Drowning: 53, Fall: 54,
    Unidentified: 55, AnyMelee: 56, AnyWeapon: 57}
  WeatherType: {
    ExtraSunnyLa: 0, SunnyLa: 1, ExtraSunnySmogLa: 2, SunnySmogLa: 3, CloudyLa: 4, SunnySf: 5, ExtraSunnySf: 6,
    CloudySf: 7, RainySf: 8, FoggySf: 9, SunnyVegas: 10, ExtraSunnyVegas: 11, CloudyVegas: 12,
    ExtraSunnyCountryside: 13, SunnyCountryside: 14, CloudyCountryside: 15, RainyCountryside: 16, ExtraSunnyDesert: 17,
    SunnyDesert: 18, SandstormDesert: 19, Underwater: 20, ExtraColours1: 21, ExtraColours2: 22}
  WheelId: {FrontLeft: 0, RearLeft: 1, FrontRight: 2, RearRight: 3, Any: 4, BikeFront: 0, BikeRear: 1}
  ZoneType: {
    Business: 0, Desert: 1, Entertainment: 2, Countryside: 3, ResidentialRich: 4, ResidentialAverage: 5,
    ResidentialPoor: 6, Gangland: 7, Beach: 8, Shopping: 9, Park: 10, Industry: 11, EntertainmentBusy: 12,
    ShoppingBusy: 13, ShoppingPosh: 14, ResidentialRichSecluded: 15, Airport: 16, GolfClub: 17, OutOfTownFactory: 18,
    AirportRunway: 19}
