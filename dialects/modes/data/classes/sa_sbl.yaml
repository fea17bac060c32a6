version: 1
classes:
  Attractor:
    methods: {Add: 0x061D, AddPedTypeAsUser: 0x0680, Clear: 0x061E}
  Audio:
    methods: {
      AttachMissionAudioToCar: 0x0A16, AttachMissionAudioToChar: 0x0949, AttachMissionAudioToObject: 0x097C,
      GetBeatProximity: 0x07B1, GetBeatTrackStatus: 0x0953, GetRadioChannel: 0x051E, GetRadioVolume: 0x0E22,
      GetSfxVolume: 0x0E21, PauseCurrentBeatTrack: 0x0991, PlayBeatTrack: 0x0954, PreloadBeatTrack: 0x0952,
      ReportMissionAudioEventAtCar: 0x09F7, ReportMissionAudioEventAtChar: 0x09F1,
      ReportMissionAudioEventAtObject: 0x097B, ReportMissionAudioEventAtPosition: 0x097A,
      SetRadioToPlayersFavouriteStation: 0x0A26, StopBeatTrack: 0x0955}
  AudioStream:
    methods: {
      GetDuration: 0x2501, GetInternal: 0x0E3B, GetLength: 0x0AAF, GetProgress: 0x2507, GetProgressSeconds: 0x250B,
      GetSpeed: 0x2502, GetState: 0x0AB9, GetType: 0x2509, GetVolume: 0x0ABB, Remove: 0x0AAE, SetLooped: 0x0AC0,
      SetProgress: 0x2508, SetProgressSeconds: 0x250C, SetSpeed: 0x2503, SetSpeedWithTransition: 0x2505,
      SetState: 0x0AAD, SetType: 0x250A, SetVolume: 0x0ABC, SetVolumeWithTransition: 0x2504}
    conditions: {IsPlaying: 0x2500, Load: 0x0AAC}
  AudioStream3D:
    extends: AudioStream
    methods: {
      SetPlayAtCar: 0x0AC5, SetPlayAtChar: 0x0AC4, SetPlayAtCoords: 0x0AC2, SetPlayAtObject: 0x0AC3,
      SetSourceSize: 0x2506}
    conditions: {Load: 0x0AC1}
  Bitstream:
    methods: {Create: 0x0B3D, GetBitsUsed: 0x0BEE}
    conditions: {
      DecodeCString: 0x0BF4, Delete: 0x0B3E, EmulateAsPacketIn: 0x0BF7, EmulateAsRpcIn: 0x0BF6, EncodeString: 0x0BF5,
      GetBytesUsed: 0x0BEF, GetDataPtr: 0x0BF3, GetReadOffset: 0x0BF2, GetUnreadBits: 0x0BF0, GetWriteOffset: 0x0BF1,
      Read: 0x0BE7, ReadArray: 0x0BE8, Reset: 0x0B3F, ResetReadPtr: 0x0BE9, ResetWritePtr: 0x0BEA,
      SendAsPacket: 0x0B8B, SendAsPacketWithParams: 0x0B42, SendAsRpc: 0x0B8A, SendAsRpcWithParams: 0x0B41,
      SetReadPtr: 0x0BED, SetWriteOffset: 0x0BEC, SkipBits: 0x0BEB, Write: 0x0B40}
  Blip:
    methods: {
      AddForDeadChar: 0x0888, AddForSearchlight: 0x06C4, SetAlwaysDisplayOnZoomedRadar: 0x07BF, SetAsFriendly: 0x07E0,
      SetCoordAppearance: 0x08FB, SetEntryExit: 0x08DC}
    conditions: {DoesExist: 0x075C}
  Camera:
    methods: {
      AllowFixedCollision: 0x09EC, AttachToChar: 0x067C, AttachToCharLookAtChar: 0x067E,
      AttachToCharLookAtVehicle: 0x067D, AttachToVehicle: 0x0679, AttachToVehicleLookAtChar: 0x067B,
      AttachToVehicleLookAtVehicle: 0x067A, DoBump: 0x0834, GetActiveCoordinates: 0x068D, GetActivePointAt: 0x068E,
      GetActiveRotation: 0x0F10, GetCurrentMode: 0x0E64, GetFadeAlpha: 0x0EC7, GetFov: 0x0801,
      GetOffsetFromCameraInWorldCoords: 0x0EB2, GetPlayerInCarMode: 0x0A39, GetRotationInputValues: 0x0F14,
      GetStruct: 0x0F12, GetThirdPersonTarget: 0x0F0E, PersistFov: 0x0931, PersistPos: 0x0930, PersistTrack: 0x092F,
      ResetNewScriptables: 0x0925, ResetVehicleTweak: 0x09F0, SetCameraControl: 0x0E60, SetCinema: 0x093D,
      SetDarknessEffect: 0x0924, SetFirstPersonInCarMode: 0x0822, SetInFrontOfChar: 0x0944, SetLerpFov: 0x0922,
      SetPhotoEffect: 0x0A2F, SetPlayerInCarMode: 0x09AD, SetPositionUnfixed: 0x0A25, SetRotationInputValues: 0x0F15,
      SetShakeSimulationSimple: 0x099C, SetTwoPlayerMode: 0x06E0, SetVectorMove: 0x0936, SetVectorTrack: 0x0920,
      SetVehicleTweak: 0x09EF, TakePhoto: 0x0A1E}
    conditions: {IsVectorMoveRunning: 0x0933, IsVectorTrackRunning: 0x0934, LocateDistanceToCoordinates: 0x0EBE}
  Car:
    methods: {
      AddMod: 0x06E7, AddToRotationVelocity: 0x07DA, ApplyForce: 0x07D5, AttachToCar: 0x0683, AttachToObject: 0x0939,
      CanBeTargetedByHsMissile: 0x08F2, ChangePlaybackToUseAi: 0x099B, ClearLastDamageEntity: 0x054F,
      CleoSetEngineOn: 0x0ABF, ControlDoor: 0x095E, ControlHydraulics: 0x07F5, ControlMovablePart: 0x08A4,
      CustomPlateForNextCar: 0x0674, DamageDoor: 0x073C, DamagePanel: 0x0730, Detach: 0x0684, DoesProvideCover: 0x0957,
      DontDeleteUntilTime: 0x0ECD, ExplodeInCutscene: 0x070C, ExplodeInCutsceneShakeAndBits: 0x08CB, Fix: 0x0A30,
      FixDoor: 0x068A, FixPanel: 0x0698, FixTire: 0x0699, ForceLights: 0x067F, GetAlarm: 0x0E00, GetAnimGroup: 0x0EF9,
      GetAvailableMod: 0x06E5, GetBlockingCar: 0x0987, GetCharInPassengerSeat: 0x0432, GetClass: 0x08EC,
      GetCollisionCoordinates: 0x0E66, GetCollisionLighting: 0x0E91, GetCollisionSurface: 0x0E90,
      GetCurrentMod: 0x096D, GetCurrentPaintjob: 0x0988, GetDoorAngleRatio: 0x095F, GetDoorLockStatus: 0x09B3,
      GetExtraColors: 0x0A12, GetMass: 0x06A3, GetModelValue: 0x09E1, GetMovingComponentOffset: 0x098D,
      GetNumAvailablePaintjobs: 0x06EC, GetNumColors: 0x097D, GetPedals: 0x0EFD, GetPitch: 0x077D, GetProofs: 0x0EAD,
      GetQuaternion: 0x07C5, GetRandomSeed: 0x0EC9, GetRoll: 0x06BE, GetSampId: 0x0B2C, GetSpeedVector: 0x06A2,
      GetSubclass: 0x0E12, GetTimeIsDead: 0x0ECF, GetUprightValue: 0x083F, GetValue: 0x0EFC,
      GiveNonPlayerNitro: 0x09E9, GivePaintjob: 0x06ED, GotoCoordinatesRacing: 0x0704, ImproveByCheating: 0x0A21,
      MarkAsNeeded: 0x0E09, OpenDoor: 0x0657, OpenDoorABit: 0x08A6, PausePlayback: 0x05ED, PlayHorn: 0x0E5F,
      PopDoor: 0x0689, PopPanel: 0x0697, RandomPassengerSay: 0x09AB, RemoveMod: 0x06E8, ResetHydraulics: 0x09FE,
      RestoreModState: 0x096C, SelectWeapons: 0x0841, SetAirResistanceMultiplier: 0x088B, SetAlarm: 0x0E61,
      SetAlwaysCreateSkids: 0x07EE, SetAreaVisible: 0x0840, SetAsMissionCar: 0x0763, SetCanBeTargeted: 0x084E,
      SetCanBeVisiblyDamaged: 0x0852, SetCanGoAgainstTraffic: 0x073B, SetCollision: 0x099A,
      SetCoordinatesNoOffset: 0x088C, SetCoordinatesSimple: 0x0EB4, SetDirtLevel: 0x0878, SetDoorWindowState: 0x0D33,
      SetEngineBroken: 0x081D, SetEngineOn: 0x0918, SetEscortCarFront: 0x05F4, SetEscortCarLeft: 0x05F1,
      SetEscortCarRear: 0x05F3, SetEscortCarRight: 0x05F2, SetExtraColors: 0x0A11, SetFollowCar: 0x07F8,
      SetFreebies: 0x08F3, SetHydraulics: 0x07FF, SetIsConsideredByPlayer: 0x09B0, SetLightsOn: 0x0919,
      SetModelAlpha: 0x0D0F, SetOwnedByPlayer: 0x0EF6, SetPetrolTankWeakpoint: 0x09C4, SetPlaybackSpeed: 0x06FD,
      SetQuaternion: 0x07C6, SetRoll: 0x0731, SetRotationVelocity: 0x07DB, SetStayInFastLane: 0x0466,
      SetStayInSlowLane: 0x0714, SetVisible: 0x0338, SkipInPlayback: 0x0706, SkipToEndAndStopPlayback: 0x06C5,
      StartPlayback: 0x05EB, StartPlaybackLooped: 0x085E, StartPlaybackUsingAi: 0x0705, StopPlayback: 0x05EC,
      StoreModState: 0x096B, TaskEveryoneLeave: 0x068B, UnpausePlayback: 0x05EE, WinchCanPickUp: 0x08A5}
    conditions: {
      DoesExist: 0x056E, DoesHaveHydraulics: 0x0803, DoesHavePartNode: 0x0E82, DoesHaveStuckCarCheck: 0x06FC,
      GetCollisionIntensity: 0x0E65, GetComponent: 0x0D0D, GetComponentMatrix: 0x0D0C, GetDummyCoord: 0x0E5B,
      GetExtendedCarVar: 0x0E19, GetTractor: 0x0E5A, GetTrailer: 0x0E59, GetWeaponDamageLastFrame: 0x0EB6,
      HasBeenDamagedByCar: 0x051D, HasBeenDamagedByChar: 0x051C, HasBeenResprayed: 0x0A15, InitExtendedVars: 0x0E17,
      IsAttached: 0x0686, IsBig: 0x0969, IsConvertible: 0x0EFB, IsDoorDamaged: 0x09BB, IsDoorFullyOpen: 0x08A7,
      IsEmergencyServices: 0x0975, IsLowRider: 0x096E, IsOnAllWheels: 0x09D0, IsOwnedByPlayer: 0x0EF5,
      IsPlaybackGoingOn: 0x060E, IsReallyInAir: 0x0E93, IsScriptControlled: 0x0E08, IsSirenOn: 0x0ABD,
      IsStreetRacer: 0x096F, IsTouchingCar: 0x09CB, IsTouchingObject: 0x0897, IsVisiblyDamaged: 0x03C9,
      LocateDistanceToCar: 0x0EE8, LocateDistanceToCoordinates: 0x0EEB, LocateDistanceToObject: 0x0EE7,
      SetComponentModelAlpha: 0x0D12, SetExtendedVar: 0x0E18}
  CarGenerator:
    methods: {
      CreateWithPlate: 0x09E2, DontSuppressAnyCarModels: 0x0734, DontSuppressCarModel: 0x0733, SetHasBeenOwned: 0x0A17,
      SetNoSave: 0x0E02, SuppressCarModel: 0x0732}
  Char:
    methods: {
      AttachToBike: 0x06A7, ClearAllRelationships: 0x077C, ClearLookAt: 0x0647, ClearPrimaryTasks: 0x0E96,
      ClearRelationship: 0x077B, ClearSecondaryTasks: 0x0E97, ClearTasks: 0x0687, ClearTasksImmediately: 0x0792,
      CreateAtAttractor: 0x0621, CreateRenderObjectToCharBoneFromSpecial: 0x0F02, CreateSwatRope: 0x0503,
      Damage: 0x0851, DisableSpeech: 0x094E, DontDeleteUntilTime: 0x0ECC, DropObject: 0x070B, DropSecondObject: 0x09A1,
      EnableSpeech: 0x094F, FixGroundBrightnessAndFadeIn: 0x0E24, FreezePositionAndDontLoadCollision: 0x0575,
      GetAmmoInWeapon: 0x041A, GetAnimCurrentTime: 0x0613, GetAnimTotalTime: 0x061A, GetAreaVisible: 0x09E8,
      GetBoneOffsetVector: {opcode: 0x0D31, command: GET_BONE_OFFSET_VECTOR}, GetBoneQuat: 0x0D32,
      GetCarIsUsing: 0x0811, GetCharWeaponClip: 0x0E8C, GetCollisionLighting: 0x0E8F, GetCollisionSurface: 0x0E8E,
      GetCoordinatesOfDied: 0x0889, GetFear: 0x0EFA, GetHealthPercent: 0x0E5C, GetHeightAboveGround: 0x0819,
      GetHighestPriorityEvent: 0x080E, GetMaxHealth: 0x0D39, GetModel: 0x0665, GetMoveState: 0x0ECB,
      GetNameOfEntryExitUsed: 0x094B, GetPedState: 0x0EAB, GetPedType: 0x089F, GetPositionOfEntryExitCharUsed: 0x094C,
      GetProofs: 0x0EAC, GetRandomSeed: 0x0EC8, GetSampId: 0x0B2B, GetScriptTaskStatus: 0x062E,
      GetSequenceProgress: 0x0646, GetSequenceProgressRecursive: 0x07A4, GetSpeed: 0x06AC, GetStatId: 0x0EB1,
      GetSwimState: 0x0966, GetTimeIsDead: 0x0ECE, GetVelocity: 0x083D, GetWeaponState: 0x0E8B,
      GiveMeleeAttack: 0x07FE, HideWeaponForScriptedCutscene: 0x06AB, IgnoreHeightDifferenceFollowingNodes: 0x09F4,
      ListenToPlayerGroupCommands: 0x07CB, MarkAsNeeded: 0x0E0B, PerformSequence: 0x0618,
      PerformSequenceFromProgress: 0x07A0, RemoveFromCarMaintainPosition: 0x09C9, RemoveFromGroup: 0x06C9,
      RemoveWeapon: 0x0555, SetAllowedToDuck: 0x0856, SetAmmo: 0x017B, SetAnimCurrentTime: 0x0614,
      SetAnimPlayingFlag: 0x0612, SetAnimSpeed: 0x0393, SetAreaVisible: 0x0860, SetArrested: 0x0EAA,
      SetBulletproofVest: 0x093B, SetCanBeKnockedOffBike: 0x08C6, SetCollision: 0x0619,
      SetCoordinatesDontWarpGang: 0x08C7, SetCoordinatesDontWarpGangNoOffset: 0x09BC, SetCoordinatesNoOffset: 0x0972,
      SetCoordinatesSimple: 0x0E32, SetDeathWeaponsPersist: 0x0A27, SetDecisionMaker: 0x060B,
      SetDropsWeaponsWhenDead: 0x087E, SetDruggedUp: 0x09A7, SetFollowNodeThresholdDistance: 0x0648,
      SetForceDieInCar: 0x0982, SetGetOutUpsideDownCar: 0x09F6, SetHasUsedEntryExit: 0x08AD,
      SetHeadingLimitForAttached: 0x0887, SetIgnoreDamageAnims: 0x0ED9, SetInformRespectedFriends: 0x074E,
      SetIsTargetPriority: 0x0770, SetKeepTask: 0x0961, SetKindaStayInSamePlace: 0x0816, SetMaxHealth: 0x08AF,
      SetModelAlpha: 0x0D10, SetNeverLeavesGroup: 0x087F, SetNextDesiredMoveState: 0x07A1, SetRelationship: 0x077A,
      SetRenderObjectAutoHide: 0x0E30, SetRotation: 0x083E, SetSayContext: 0x0947, SetSayContextImportant: 0x09D5,
      SetSayScript: 0x09D6, SetSecondPlayer: 0x0EA0, SetSenseRange: 0x060F, SetShootRate: 0x07DD,
      SetSignalAfterKill: 0x09B5, SetSwimSpeed: 0x0A28, SetUsesUpperbodyDamageAnimsOnly: 0x0946, SetVelocity: 0x083C,
      SetWantedByPolice: 0x09B6, SetWeaponSkill: 0x081A, ShutUpForScriptedSpeech: 0x0A09, StartFacialTalk: 0x0967,
      StopFacialTalk: 0x0968, StoreCarIsAttachedToNoSave: 0x0A33, StoreClosestEntities: 0x0AB5,
      WarpIntoCarAsPassenger: 0x0430}
    conditions: {
      GetBone: 0x0D30, GetBoneMatrix: 0x0D0B, GetClosestCop: 0x0EA5, GetCurrentWeaponinfo: 0x0E83,
      GetDamageLastFrame: 0x0EB5, GetExtendedVar: 0x0E16, GetKillTargetChar: 0x0E44, GetSimplestActiveTask: 0x0EFF,
      GetTaskPointerById: 0x0E43, HasBeenArrested: 0x0741, HasBeenDamagedByCar: 0x051B, HasGotWeapon: 0x0491,
      HasSpottedChar: 0x0364, HasSpottedCharInFront: 0x09ED, InitExtendedVars: 0x0E14, IsAtScriptedAttractor: 0x0642,
      IsAttachedToAnyCar: 0x0A32, IsDoingAnyImportantTask: 0x0E4C, IsDoingTaskId: 0x0E42, IsEnteringAnyCar: 0x0E49,
      IsExitingAnyCar: 0x0E4A, IsFallenOnGround: 0x0E48, IsFighting: 0x0E47, IsGettingInToACar: 0x09DE,
      IsGroupLeader: 0x06EF, IsGroupMember: 0x06EE, IsHeadMissing: 0x09A8, IsHoldingObject: 0x0737, IsInAir: 0x0818,
      IsInAngledArea2D: 0x05F6, IsInAngledArea3D: 0x05FC, IsInAngledAreaInCar2D: 0x05F8, IsInAngledAreaInCar3D: 0x05FE,
      IsInAngledAreaOnFoot2D: 0x05F7, IsInAngledAreaOnFoot3D: 0x05FD, IsInAnyBoat: 0x04A7, IsInAnyHeli: 0x04A9,
      IsInAnyPlane: 0x04AB, IsInAnySearchlight: 0x07A9, IsInAnyTrain: 0x09AE, IsInFlyingVehicle: 0x04C8,
      IsInTaxi: 0x0602, IsNearAnyChars: 0x06FF, IsOnFire: 0x0EA4, IsPlayingAnim: 0x0611,
      IsPlayingAnyScriptAnimation: 0x0E4B, IsReallyInAir: 0x0E92, IsRespondingToEvent: 0x074F,
      IsScriptControlled: 0x0E0A, IsShootingInArea: 0x02D6, IsStopped: 0x02A0, IsStoppedInAngledArea2D: 0x05F9,
      IsStoppedInAngledArea3D: 0x05FF, IsStoppedInAngledAreaInCar2D: 0x05FB, IsStoppedInAngledAreaInCar3D: 0x0601,
      IsStoppedInAngledAreaOnFoot2D: 0x05FA, IsStoppedInAngledAreaOnFoot3D: 0x0600, IsStuckUnderCar: 0x095D,
      IsSwimming: 0x0965, IsTalking: 0x094D, IsTouchingChar: 0x0A1B, IsTouchingObject: 0x0179,
      IsTouchingObjectOnFoot: 0x023B, IsTouchingVehicle: 0x0547, IsUsingGun: 0x0E46, IsUsingMapAttractor: 0x09C5,
      IsWeaponVisibleSet: 0x0EAF, LocateDistanceToCar: 0x0EE5, LocateDistanceToChar: 0x0EE4,
      LocateDistanceToCoordinates: 0x0EEA, LocateDistanceToObject: 0x0EE6, SetExtendedVar: 0x0E15}
  Checkpoint:
    methods: {Create: 0x06D5, Delete: 0x06D6, SetCoords: 0x07F3, SetHeading: 0x0996}
  CleoBlip:
    methods: {Add: 0x0E2A, Remove: 0x0E2B}
  Clipboard:
    methods: {
      ReadData: {opcode: 0x0B20, command: READ_CLIPBOARD_DATA},
      WriteData: {opcode: 0x0B21, command: WRITE_CLIPBOARD_DATA}}
  Clock:
    methods: {
      GetCurrentDate: 0x0835, GetCurrentDayOfWeek: 0x07D0, GetCurrentHour: 0x0E40, GetCurrentMinute: 0x0E41,
      GetLocalTime: 0x0D2D, PassTime: 0x0EBB, SetTimeOneDayForward: 0x088E}
  ColPoint:
    methods: {
      GetCoordinates: 0x0EE1, GetDepth: {opcode: 0x0D3E, command: GET_COLPOINT_DEPTH}, GetLighting: 0x0E6B,
      GetNormalVector: {opcode: 0x0D3B, command: GET_COLPOINT_NORMAL_VECTOR},
      GetSurface: {opcode: 0x0D3C, command: GET_COLPOINT_SURFACE}}
    conditions: {GetCollisionBetweenPoints: 0x0D3A}
  Component:
    methods: {
      GetChildComponent: 0x0D1F, GetModellingMatrix: 0x0D23, GetName: 0x0D21, GetNextComponent: 0x0D20,
      GetNumObjects: 0x0D75, GetParentComponent: 0x0D74, GetWorldMatrix: 0x0D22}
  Conversation:
    methods: {
      ClearForChar: 0x08ED, Enable: 0x089C, FinishSettingUp: 0x0719, FinishSettingUpNoSubtitles: 0x0A47,
      SetUpEndNodeWithScriptedSpeech: 0x0A3C, SetUpEndNodeWithSpeech: 0x09AA, SetUpNodeWithScriptedSpeech: 0x0A18,
      SetUpNodeWithSpeech: 0x09A4, StartSettingUp: 0x0717}
    conditions: {IsAtNode: 0x071A, IsPlayerInPosition: 0x089B}
  Crane:
    methods: {
      EnableControls: 0x0898, PlayerEnteredBuildingsiteCrane: 0x079E, PlayerEnteredDockCrane: 0x079D,
      PlayerEnteredLasVegasCrane: 0x07FA, PlayerEnteredQuarryCrane: 0x07F9, PlayerLeftCrane: 0x079F}
  Cutscene:
    methods: {AppendToNext: 0x08F0, GetOffset: 0x08D1}
    conditions: {HasLoaded: 0x06B9, IsOn: 0x0E25}
  Debugger:
    methods: {Breakpoint: 0x2100, LogLine: 0x2102, SaveStringToDebugFile: 0x05B6, Trace: 0x2101}
    conditions: {IsDebugCameraOn: 0x05A0}
  DecisionMaker:
    methods: {Remove: 0x065C}
    conditions: {DoesExist: 0x09F2}
  DecisionMakerChar:
    extends: DecisionMaker
    methods: {AddEventResponse: 0x0709, ClearEventResponse: 0x0708, Copy: 0x07E5, CopyShared: 0x0978, Load: 0x060A}
  DecisionMakerGroup:
    extends: DecisionMaker
    methods: {AddEventResponse: 0x074A, ClearEventResponse: 0x0749, Copy: 0x07E6, Load: 0x06AE}
  DxutDialog:
    methods: {
      AddButton: 0x0B82, AddCheckbox: 0x0B83, AddEditbox: 0x0B88, AddListbox: 0x0B99, AddSlider: 0x0B96,
      AddStaticText: 0x0B91, Create: 0x0B80, Delete: 0x0BA4, DeleteControl: 0x0BA3, GetControlCoords: 0x0BA9,
      GetControlDims: 0x0BA7, GetCoordsAndDims: 0x0B85, GetSelectedListboxElement: 0x0B9B, GetSliderValue: 0x0B97,
      SetBgColor: 0x0B93, SetCheckboxColor: 0x0BAA, SetCheckboxStatus: 0x0B9E, SetControlCoords: 0x0BA8,
      SetCoordsAndDims: 0x0B84, SetDims: 0x0BA6, SetMinimized: 0x0BA1, SetSliderValue: 0x0B98,
      SetTitleVisibility: 0x0B9F, SetVisibilityOfControl: 0x0B90, ToggleControlFocus: 0x0BA5, Visibility: 0x0B86}
    conditions: {
      DeleteListboxElement: 0x0B9C, DoesExist: 0x0BAB, GetControlText: 0x0B89, GetListboxElement: 0x0B9D,
      InsertListboxElement: 0x0B9A, IsCheckBoxChecked: 0x0B92, IsControlVisible: 0x0B95, IsMinimized: 0x0BA2,
      IsTitleVisible: 0x0BA0, IsVisible: 0x0B87, Pop: 0x0B81, SetControlText: 0x0B94}
  DynamicLibrary:
    conditions: {GetLoadedLibrary: 0x0EFE}
  Entity:
    methods: {GetCoordinates: 0x0EEE, GetHeading: 0x0EEF, GetType: 0x0E13}
    conditions: {LocateDistanceToEntity: 0x0EED}
  File:
    methods: {GetPosition: 0x2300}
    conditions: {ReadBlock: 0x2301, WriteBlock: 0x2302}
  FindFile:
    methods: {Close: 0x0AE8}
    conditions: {First: 0x0AE6, Next: 0x0AE7}
  Fs:
    methods: {ResolvePath: 0x2303}
    conditions: {GetFileWriteTime: 0x2305, GetScriptFilename: 0x2304}
  Fx:
    methods: {
      AddBlood: 0x09B8, AddExplosionVariableShake: 0x0948, AddParticle: 0x0EC0, AddSmokeParticle: 0x095C,
      AddSparks: 0x08EB, DrawLightWithRange: 0x09E5}
    conditions: {GetAddress: 0x0EBF, IsAvailableWithName: 0x0EC1}
  Game:
    methods: {
      ActivateInteriorPeds: 0x084D, ActivatePimpCheat: 0x0A3D, AllowPauseInWidescreen: 0x0A48,
      CanTriggerGangWarWhenOnAMission: 0x08A3, ClearRelationship: 0x0747, ClearSpecificZonesToTriggerGangWar: 0x090D,
      ClearWantedLevelInGarage: 0x09D4, DisableSecondPlayer: 0x0EA1, DoWeaponStuffAtStartOf2PGame: 0x09F8,
      EnableAmbientCrime: 0x09D2, EnableBurglaryHouses: 0x09E6, EnableEntryExitPlayerGroupWarping: 0x0864,
      FindMaxNumberOfGroupMembers: 0x0956, FixTwoPlayersSeparatedCars: 0x0EA2, ForceAllVehicleLightsOff: 0x0A37,
      ForceDeathRestart: 0x0970, GetCurrentLanguage: 0x09FB, GetCurrentResolution: 0x0E0E, GetCurrentSaveSlot: 0x0E2C,
      GetMaxWantedLevel: 0x050F, GetPlatform: 0x0DD5, GetRidOfPlayerProstitute: 0x0A43, HideAllFrontendBlips: 0x09AC,
      LimitTwoPlayerDistance: 0x06F1, MakeRoomInPlayerGangForMissionPeds: 0x09DD, ManageAllPopulation: 0x0A13,
      ReleaseTwoPlayerDistance: 0x06F2, ResetStuffUponResurrection: 0x0974, SetAircraftCarrierSamSite: 0x09E4,
      SetAlwaysDraw3DMarkers: 0x08A8, SetArea51SamSite: 0x07A8, SetCreateRandomCops: 0x099E,
      SetCreateRandomGangMembers: 0x08EA, SetForceRandomCarModel: 0x09BF, SetGangWarsActive: 0x0879,
      SetGangWarsTrainingMission: 0x08AC, SetGunshotSenseRangeForRiot2: 0x098A, SetInfraredVision: 0x08B2,
      SetLaRiots: 0x06C8, SetMaxFireGenerations: 0x0828, SetMinigameInProgress: 0x09BD, SetNamedEntryExitFlag: 0x098E,
      SetNightVision: 0x08B1, SetNoResprays: 0x0A14, SetOnMission: 0x0F16, SetOnlyCreateGangMembers: 0x0983,
      SetPlayerPlayerTargeting: 0x06F3, SetPlayersCanBeInSeparateCars: 0x06FA, SetRelationship: 0x0746,
      SetScriptCoopGame: 0x0A3F, SetScriptLimitToGangSize: 0x08F4, ShowBlipsOnAllLevels: 0x09A6,
      ShutAllCharsUp: 0x09F5, SwitchAmbientPlanes: 0x0923, SwitchArrestPenalties: 0x08DE, SwitchCopsOnBikes: 0x072C,
      SwitchDeathPenalties: 0x08DD, SwitchEmergencyServices: 0x06D0, SwitchObjectBrains: 0x0A46,
      SwitchPoliceHelis: 0x096A, SwitchRandomTrains: 0x06D7}
    conditions: {
      AreSubtitlesSwitchedOn: 0x09C8, FrameMod: 0x0E45, HasGameJustReturnedFromFrontend: 0x09FA,
      HasLanguageChanged: 0x0A0F, Is2PlayerGameGoingOn: 0x0800, IsCheatActive: 0x0E5D, IsFirstStart: 0x0E2D,
      IsGangWarFightingGoingOn: 0x0A03, IsGangWarGoingOn: 0x087A, IsMinigameInProgress: 0x09BE,
      IsNightVisionActive: 0x099D, IsPcUsingJoypad: 0x0A4B, IsProceduralInteriorActive: 0x0867,
      IsRelationshipSet: 0x07E8, IsSamp: 0x0E20, IsSelectMenuJustPressed: 0x0E6E, IsWidescreenOnInOptions: 0x0A2B}
  Garage:
    methods: {Activate: 0x0299, Deactivate: 0x02B9, SetResprayFree: 0x093A}
  Group:
    methods: {
      Create: 0x062F, GetMember: 0x092B, GetSize: 0x07F6, Remove: 0x0632, SetDecisionMaker: 0x06AD,
      SetDefaultTaskAllocator: 0x07B3, SetFollowStatus: 0x0940, SetLeader: 0x0630, SetMember: 0x0631,
      SetSeparationRange: 0x06F0, SetSequence: 0x087D}
    conditions: {DoesExist: 0x07FD}
  Heli:
    methods: {
      ActivateSpeedCheat: 0x07BB, AttachWinch: 0x0788, AttackPlayer: 0x0724, ChaseEntity: 0x0727, DisableAudio: 0x0A1C,
      FollowEntity: 0x0726, GrabEntityOnWinch: 0x078B, KeepEntityInView: 0x0780, LandAtCoords: 0x0743,
      ReleaseEntityFromWinch: 0x0789, SetBladesFullSpeed: 0x0825, SetReachedTargetDistance: 0x0853}
  Hud:
    methods: {
      ClearCounterLocal: 0x0E55, ClearTimerLocal: 0x0E54, Display: 0x0826, DisplayCarNames: 0x09B9,
      DisplayCounterLocal: 0x0E50, DisplayCounterWithStringLocal: 0x0E51, DisplayTimerLocal: 0x0E4E,
      DisplayTimerWithStringLocal: 0x0E4F, DisplayTwoCountersLocal: 0x0E52, DisplayTwoCountersWithStringLocal: 0x0E53,
      DisplayZoneNames: 0x09BA, DrawCrosshair: 0x09A3, DrawSpriteWithRotation: 0x074B, DrawWindow: 0x0937,
      ForceBigMessageAndCounter: 0x09EE, GetColor: 0x0904, GetFixedXyAspectRatio: 0x0E0F, SetCounterColorLocal: 0x0E58,
      SetCounterFlashWhenFirstDisplayed: 0x059C, SetCounterFlashWhenFirstDisplayedLocal: 0x0E56, SetRadarZoom: 0x075B,
      SetTimerBeepCountdownTime: 0x0890, SetTimerBeepCountdownTimeLocal: 0x0E57}
    conditions: {IsRadarVisible: 0x0EB8, IsVisible: 0x0EB9}
  IniFile:
    conditions: {DeleteKey: 0x2801, DeleteSection: 0x2800}
  KillFrenzy:
    methods: {Fail: 0x09C2}
  List:
    methods: {
      Add: 0x0E74, AddString: 0x0E7B, Create: 0x0E72, Delete: 0x0E73, GetSize: 0x0E77, GetStringValueByIndex: 0x0E7A,
      GetValueByIndex: 0x0E78, InsertStringValueByIndex: 0x0F09, InsertValueByIndex: 0x0F08, RemoveIndex: 0x0E76,
      RemoveIndexRange: 0x0E7D, RemoveStringValue: 0x0E7C, RemoveValue: 0x0E75, ReplaceStringValueByIndex: 0x0F07,
      ReplaceValueByIndex: 0x0F06, Reset: 0x0E79, Reverse: 0x0E7E}
  LocalChatCmd:
    methods: {SetDescription: 0x0C7F}
    conditions: {Hook: 0x0B34, IsHooked: 0x0C90, Unhook: 0x0B63}
  Math:
    methods: {
      ClampFloat: 0x0EF4, ClampInt: 0x0EF7, ClearBit: [0x2702, 0x08C5, 0x08C4, 0x08C3, 0x08C2, 0x08C1, 0x08C0],
      Ease: 0x0E1F, GenerateRandomFloatInRangeWithSeed: 0x0EBD, GenerateRandomIntInRangeWithSeed: 0x0EBC,
      GetAngleBetween2DVectors: 0x05A4, GetAngleFromTwoCoords: 0x0E27, GetHeadingFromVector2D: 0x0604,
      LimitAngle: 0x0656, Log: 0x0AEF, PerlinNoise: 0x0E03, PerlinNoiseFractal: 0x0E29, PerlinNoiseFractal2D: 0x0EF1,
      PerlinNoiseFractal3D: 0x0EF2, Pow: 0x0AEE, RandomPick: [0x2707, 0x2706, 0x2705],
      SetBit: [0x2701, 0x08BF, 0x08BE, 0x08BD, 0x08BC, 0x08BB, 0x08BA], SignExtend: 0x0B1E, ToggleBit: 0x2703}
    conditions: {
      Do2DRectanglesCollide: 0x05A5, Get2DLinesIntersectPoint: 0x05B0,
      IsBitSet: [0x2700, 0x08B9, 0x08B8, 0x08B7, 0x08B6, 0x08B5, 0x08B4], IsTruthy: 0x2704, RandomChance: 0x2708,
      RandomPercent: 0x0E4D}
  Matrix:
    methods: {
      Copy: 0x0D09, GetOffset: 0x0D0A, GetXAngle: 0x0D02, GetYAngle: 0x0D03, GetZAngle: 0x0D04, Multiply: 0x0D00,
      Rotate: 0x0D08, RotateOnAxis: 0x0D01, SetPosition: 0x0D05}
  Memory:
    methods: {
      CallFunction: 0x0AA5, CallFunctionReturn: 0x0AA7, CallMethod: 0x0AA6, CallMethodReturn: 0x0AA8,
      Copy: [0x2400, {opcode: 0x0D27, command: COPY_MEMORY}], Forget: 0x2403, GetLabelPointer: 0x0AC6,
      GetObjectPointer: 0x0A98, GetObjectRef: 0x0AEC, GetPedPointer: 0x0A96, GetPedRef: 0x0AEA,
      GetScriptStructJustCreated: 0x2404, GetScriptStructNamed: 0x0AAA, GetThisScriptStruct: 0x0A9F,
      GetVarPointer: 0x0AC7, GetVehiclePointer: 0x0A97, GetVehicleRef: 0x0AEB, MakeNop: 0x0E6A, PopFloat: 0x0AE9,
      Read: 0x0A8D, ReadStructOffset: {opcode: 0x0D4E, command: READ_STRUCT_OFFSET}, ReadStructOffsetMulti: 0x0EE2,
      ReadStructParam: {opcode: 0x0D38, command: READ_STRUCT_PARAM}, ReadWithOffset: 0x2401, Write: 0x0A8C,
      WriteStructOffset: 0x0E28, WriteStructOffsetMulti: 0x0EE3,
      WriteStructParam: {opcode: 0x0D37, command: WRITE_STRUCT_PARAM}, WriteWithOffset: 0x2402}
    conditions: {GetLastCreatedCustomScript: 0x0E70, IsEqual: 0x2407, IsScriptRunning: 0x2405}
  Menu:
    methods: {
      ActivateItem: 0x08D9, ChangeCarColor: 0x0A22, Create: 0x08D4, Delete: 0x08DA, GetItemAccepted: 0x08D8,
      GetItemSelected: 0x08D7, HighlightItem: 0x0A23, SetActiveItem: 0x090E, SetColumn: 0x08DB,
      SetColumnOrientation: 0x08D6, SetColumnWidth: 0x09DB, SetItemWith2Numbers: 0x08EF, SetItemWithNumber: 0x08EE}
  MenuGrid:
    extends: Menu
    methods: {Create: 0x0964}
  Mission:
    conditions: {IsOn: 0x0E1D, IsOnScriptedCutscene: 0x0EB7}
  Mouse:
    methods: {GetMovement: 0x0A4A, GetSensibility: 0x0E23}
    conditions: {IsUsingVerticalInversion: 0x0A4C, IsWheelDown: 0x0E11, IsWheelUp: 0x0E10}
  Object:
    methods: {
      AddToRotationVelocity: 0x05A1, AddVelocityRelative: 0x05A7, AttachToCar: 0x0681, AttachToChar: 0x069B,
      AttachToObject: 0x069A, Break: 0x0723, ClearLastWeaponDamage: 0x0900, ConnectLods: 0x0827, CreateNoSave: 0x0E01,
      CreateRenderObjectToObject: 0x0F03, CreateRenderObjectToObjectFromSpecial: 0x0F04, Detach: 0x0682,
      EnableDisabledAttractors: 0x0A0A, GetAnimCurrentTime: 0x0839, GetDistanceFromCenterOfMassToBaseOfModel: 0x0E71,
      GetHealth: 0x071E, GetLevelDesignCoords: 0x080A, GetMass: 0x0907, GetModel: 0x0984, GetProofs: 0x0EAE,
      GetQuaternion: 0x07C3, GetRandomSeed: 0x0ECA, GetRopeHeight: 0x0796, GetRotationVelocity: 0x05A6,
      GetSpeed: 0x05A8, GetTurnMass: 0x0909, GetVelocity: 0x059F, GrabEntityOnRope: 0x0798, LockDoor: 0x0905,
      MarkAsNeeded: 0x0E0D, PlayAnim: 0x075A, ReleaseEntityFromRope: 0x0799, RemoveElegantly: 0x09A2,
      SetAnimCurrentTime: 0x083A, SetAnimSpeed: 0x0836, SetAsStealable: 0x08E9, SetCollisionDamageEffect: 0x07F7,
      SetCoordinatesAndVelocity: 0x0815, SetHealth: 0x071F, SetMass: 0x0906, SetModelAlpha: 0x0D11,
      SetOnlyDamagedByPlayer: 0x0875, SetProofs: 0x09CA, SetQuaternion: 0x07C4, SetRenderScorched: 0x0654,
      SetRopeHeight: 0x0797, SetRotationVelocity: 0x05A2, SetScale: 0x08D2, SetTurnMass: 0x0908, SetVisible: 0x0750,
      SimulateDamage: 0x0E95, WinchCanPickUp: 0x0916}
    conditions: {
      DoesHaveThisModel: 0x09CC, GetExtendedVar: 0x0E1C, GetSampId: 0x0B52, HasBeenDamagedByWeapon: 0x08FF,
      HasBeenPhotographed: 0x0833, HasBeenUprooted: 0x095B, InitExtendedVars: 0x0E1A, IsAttached: 0x0685,
      IsInAngledArea2D: 0x08E3, IsInAngledArea3D: 0x08E4, IsIntersectingWorld: 0x09FC, IsPlayingAnim: 0x0837,
      IsReallyInAir: 0x0E94, IsScriptControlled: 0x0E0C, IsStatic: 0x05A3, IsWithinBrainActivationRange: 0x0977,
      LocateDistanceToCoordinates: 0x0EEC, LocateDistanceToObject: 0x0EE9, SetExtendedVar: 0x0E1B}
  Pad:
    methods: {
      EmulateKeyPress: 0x2083, EmulateKeyRelease: 0x2084, GetState: 0x00E2, GetTimeNotTouching: 0x0F13,
      SetControl: 0x0E68, SetMovement: 0x0E69, SetPlayerCycleWeaponButton: 0x0992,
      SetPlayerDisplayVitalStatsButton: 0x0960, SetPlayerDuckButton: 0x082A, SetPlayerEnterCarButton: 0x07CC,
      SetPlayerFireButton: 0x0881, SetPlayerJumpButton: 0x0901, Shake: 0x015B}
    conditions: {
      GetControllerKey: 0x2085, GetKeyJustPressedInRange: 0x2082, GetKeyName: 0x2086, GetKeyPressedInRange: 0x2081,
      IsAimButtonPressed: 0x0E67, IsAnyFireButtonPressed: 0x0E8D, IsButtonJustPressed: 0x0E3E,
      IsKeyJustPressed: [0x2080, 0x0E3D], IsKeyPressed: 0x0AB0, IsSkipCutsceneButtonPressed: 0x08D0}
  Particle:
    methods: {
      AttachToCharBone: 0x0883, Create: 0x064B, CreateOnCar: 0x066B, CreateOnCarWithDirection: 0x066C,
      CreateOnChar: 0x0669, CreateOnCharWithDirection: 0x066A, CreateOnObject: 0x066D,
      CreateOnObjectWithDirection: 0x066E, Kill: 0x0650, KillNow: 0x0976, Play: 0x064C, PlayAndKill: 0x064F,
      Stop: 0x064E}
  Path:
    methods: {
      ExtendPatrolRoute: 0x0755, ExtendRoute: 0x05D7, FlushPatrolRoute: 0x0754, FlushRoute: 0x05D6,
      GetNthClosestCarNodeWithHeading: 0x06F8, LoadPathNodesInArea: 0x0606, MarkRoadNodeAsDontWander: 0x0994,
      ReleaseNodes: 0x0607, SwitchPedRoadsBackToOriginal: 0x091E, SwitchRoadsBackToOriginal: 0x091D,
      UnmarkAllRoadNodesAsDontWander: 0x0995}
  Pickup:
    methods: {
      CreateHorseshoe: 0x0959, CreateOyster: 0x095A, CreateSnapshot: 0x0958, GetCoordinates: 0x065B, GetType: 0x0E39,
      UpdateMoneyPerDay: 0x094A}
    conditions: {DoesExist: 0x09D1, GetModel: 0x0E34, GetPointer: 0x0E38, GetSampId: 0x0B53}
  Plane:
    methods: {
      AttackPlayer: 0x070E, AttackPlayerUsingDogFight: 0x08A2, FlyInDirection: 0x070F, FollowEntity: 0x0710,
      GetUndercarriagePosition: 0x091F, SetThrottle: 0x0742, SetUndercarriageUp: 0x08E6, StartsInAir: 0x0745}
  Player:
    methods: {
      BuildModel: 0x070D, ChangeMoney: 0x0E5E, ClearLastBuildingModelShot: 0x0A3B, Delete: 0x06DF,
      DisableSprint: 0x06AF, ForceInteriorLighting: 0x09D7, GetCityIsIn: 0x0842, GetClothesItem: 0x08F7,
      GetGroup: 0x07AF, GetMaxArmor: 0x0945, GetTotalNumberOfPedsKilled: 0x0806, GiveClothes: 0x0784,
      GiveClothesOutsideShop: 0x087B, MakeGangDisappear: 0x08F5, MakeGangReappear: 0x08F6, RestoreClothesState: 0x0794,
      SetGroupRecruitment: 0x07B4, SetGroupToFollowAlways: 0x0A20, SetGroupToFollowNever: 0x0A31,
      SetHeadingForAttached: 0x0858, SetModel: 0x09C7, StoreClothesState: 0x0793, TakeOffGoggles: 0x09EB,
      UseDetonator: 0x09D9}
    conditions: {
      GetCharIsTargeting: 0x0AD2, IsAttachedHeadingAchieved: 0x0861, IsClimbing: 0x0A29, IsControlOn: 0x09E7,
      IsLastBuildingModelShot: 0x0A3A, IsPerformingStoppie: 0x07F2, IsPerformingWheelie: 0x07F1,
      IsTargetingAnything: 0x068C, IsTargetingObject: 0x0458, IsUsingJetpack: 0x0A0C}
  RakNet:
    methods: {Return: 0x0BE0}
    conditions: {
      GetHookParam: 0x0BE5, GetPacketName: 0x0BF9, GetRpcName: 0x0BF8, HookPacketIn: 0x0BE4, HookPacketOut: 0x0BE2,
      HookRpcIn: 0x0BE3, HookRpcOut: 0x0BE1, SetHookParam: 0x0BE6}
  Rc:
    methods: {TakeCar: 0x0715}
  RenderFont:
    methods: {Create: 0x0B6D, DrawText: 0x0B6F, GetDrawHeight: 0x0B6C, GetDrawWidth: 0x0B6B}
    conditions: {Delete: 0x0B6E}
  RenderObject:
    methods: {
      CreateToCharBone: 0x0E2E, Delete: 0x0E2F, SetDistortion: 0x0E3A, SetPosition: 0x0E35, SetRotation: 0x0E36,
      SetScale: 0x0E37, SetVisible: 0x0E31}
  RenderTexture:
    methods: {Draw: 0x0B73}
    conditions: {Load: 0x0B71, Release: 0x0B72}
  Restart:
    methods: {
      SetExtraHospitalRestartPoint: 0x08DF, SetExtraPoliceStationRestartPoint: 0x08E0,
      SetRespawnPointForDurationOfMission: 0x09FF}
  Samp:
    methods: {
      AddChatMessage: 0x0AF8, CmdRet: 0x0B43, Connect: 0x0B38, ForceSpawn: 0x0AF6, GetBaseAddress: 0x0AF7,
      GetCar: 0x0AFF, GetCarPoolPtr: 0x0BB8, GetChar: 0x0B20, GetChatDisplayMode: 0x0BDC, GetChatInfoPtr: 0x0BAF,
      GetDialogContent: 0x0BD7, GetDialogInfoPtr: 0x0BB0, GetDialogTitle: 0x0BD8, GetGangZonePoolPtr: 0x0BB5,
      GetInfoPtr: 0x0B7F, GetKillInfoPtr: 0x0BB1, GetMiscInfoPtr: 0x0BB2, GetObjectPoolPtr: 0x0BB4,
      GetPickupPoolPtr: 0x0BB9, GetPlayerArmor: 0x0B26, GetPlayerColor: 0x0B37, GetPlayerHealth: 0x0B25,
      GetPlayerName: 0x0B36, GetPlayerPing: 0x0B2A, GetPlayerPoolPtr: 0x0BB7, GetPlayerPtr: 0x0B24,
      GetPlayerStreamedOutCoords: 0x0B2F, GetPoolsPtr: 0x0BAD, GetRakClientFunc: 0x0B7C, GetRakClientInterface: 0x0B7A,
      GetRakPeer: 0x0B7B, GetServerAddress: 0x0B39, GetServerName: 0x0B3A, GetServerSettingsPtr: 0x0BAC,
      GetTextDrawPoolPtr: 0x0BB3, GetTextLabelPoolPtr: 0x0BB6, SendAimData: 0x0BC3, SendBulletData: 0x0BC4,
      SendChatMsg: 0x0AF9, SendInCarData: 0x0BC1, SendOnFootData: 0x0BC0, SendPassengerData: 0x0BC2,
      SendRpcCarDestroyed: 0x0BD4, SendRpcClickPlayer: 0x0BC8, SendRpcClickTextDraw: 0x0BCA, SendRpcDamageCar: 0x0B33,
      SendRpcDeath: 0x0AFE, SendRpcDialogResponse: 0x0BC9, SendRpcDisconnected: 0x0B28,
      SendRpcEditAttachedObject: 0x0BCE, SendRpcEditObject: 0x0BCD, SendRpcEnterCar: 0x0B30, SendRpcExitCar: 0x0B31,
      SendRpcGiveDamage: 0x0BCB, SendRpcPickedupPickup: 0x0BD1, SendRpcQuitMenu: 0x0BD3, SendRpcRconCmd: 0x0BBF,
      SendRpcRequestClass: 0x0AFB, SendRpcRequestInteriorChange: 0x0BCF, SendRpcRequestSpawn: 0x0BD0,
      SendRpcScmEvent: 0x0AFC, SendRpcSpawn: 0x0B32, SendRpcTakeDamage: 0x0BCC, SendSpectatorData: 0x0BC7,
      SendTrailerData: 0x0BC5, SendUnoccupiedCarData: 0x0BC6, SetChatDisplayMode: 0x0BDD, SetChatInputText: 0x0B76,
      SetChatInputVisibility: 0x0B79, SetCursorMode: 0x0B8D, SetCursorVisibility: 0x0B5D, SetDialogEnv: 0x0BD9,
      SetGameState: 0x0B27, SetMyName: 0x0B29, SetSendRate: 0x0B22, SetSpecialAction: 0x0AFD, ShowDialog: 0x0B3B}
    conditions: {
      Available: 0x0AFA, ChatInputVisible: 0x0B21, ChatVisible: 0x0BDB, CloseDialog: 0x0B47, CursorActive: 0x0B8C,
      DialogActive: 0x0B4C, DialogClientSide: 0x0BDA, DialogResponded: 0x0B3C, GetAnimId: 0x0B59, GetAnimName: 0x0B58,
      GetChatInputText: 0x0B77, GetChatLine: 0x0B75, GetCmdParams: 0x0B35, GetCursorMode: 0x0B8E,
      GetDialogEditboxText: 0x0B4A, GetDialogId: 0x0B4E, GetDialogItemText: 0x0B5B, GetDialogItemsCount: 0x0B54,
      GetDialogSelectedItem: 0x0B48, GetDialogStyle: 0x0B4D, GetObject: 0x0B50, GetPickup: 0x0B51,
      GetPlayerAnim: 0x0B57, GetPlayerScore: 0x0B65, GetPlayerSpecialAction: 0x0B62, GetRpcFunc: 0x0B7D,
      GetRpcNode: 0x0B7E, Npc: 0x0B64, PlayerPaused: 0x0B5C, RemotePlayerConnected: 0x0B23, SelectDialogItem: 0x0B49,
      SetChatLine: 0x0B74, SetDialogEditboxText: 0x0B4B, StoreAimData: 0x0BBE, StoreInCarData: 0x0BBB,
      StoreOnFootData: 0x0BBA, StorePassengerData: 0x0BBC, StoreTrailerData: 0x0BBD}
  SampBitstream:
    methods: {Create: 0x0B3D, GetBitsUsed: 0x0BEE}
    conditions: {
      DecodeCString: 0x0BF4, Delete: 0x0B3E, EmulateAsPacketIn: 0x0BF7, EmulateAsRpcIn: 0x0BF6, EncodeString: 0x0BF5,
      GetBytesUsed: 0x0BEF, GetDataPtr: 0x0BF3, GetReadOffset: 0x0BF2, GetUnreadBits: 0x0BF0, GetWriteOffset: 0x0BF1,
      Read: 0x0BE7, ReadArray: 0x0BE8, Reset: 0x0B3F, ResetReadPtr: 0x0BE9, ResetWritePtr: 0x0BEA,
      SendAsPacket: 0x0B8B, SendAsPacketWithParams: 0x0B42, SendAsRpc: 0x0B8A, SendAsRpcWithParams: 0x0B41,
      SetReadPtr: 0x0BED, SetWriteOffset: 0x0BEC, SkipBits: 0x0BEB, Write: 0x0B40}
  SampChat:
    methods: {AddMsg: 0x0AF8, GetDisplayMode: 0x0BDC, SetDisplayMode: 0x0BDD}
    conditions: {GetLine: 0x0B75, IsVisible: 0x0BDB, SetLine: 0x0B74}
  SampChatInput:
    methods: {Process: 0x0C8F, SetText: 0x0B76, SetVisibility: 0x0B79}
    conditions: {GetText: 0x0B77, IsVisible: {opcode: 0x0B21, command: SAMP_IS_CHAT_INPUT_VISIBLE}}
  SampClient:
    methods: {
      GetBaseAddress: 0x0AF7, GetCar: 0x0AFF, GetCarPoolPtr: 0x0BB8, GetChatInfoPtr: [0x0BAF, 0x0BAE],
      GetDialogContent: 0x0BD7, GetDialogInfoPtr: 0x0BB0, GetDialogTitle: 0x0BD8, GetGamestate: 0x0B4F,
      GetGangZonePoolPtr: 0x0BB5, GetInfoPtr: 0x0B7F, GetKillInfoPtr: 0x0BB1, GetMiscInfoPtr: 0x0BB2,
      GetObjectPoolPtr: 0x0BB4, GetPickupPoolPtr: 0x0BB9, GetPlayerCount: 0x0C8B, GetPlayerPoolPtr: 0x0BB7,
      GetPoolsPtr: 0x0BAD, GetRakClientFunc: 0x0B7C, GetRakClientInterface: 0x0B7A, GetRakPeer: 0x0B7B,
      GetServerAddress: 0x0B39, GetServerName: 0x0B3A, GetServerSettingsPtr: 0x0BAC, GetTextDrawPoolPtr: 0x0BB3,
      GetTextLabelPoolPtr: 0x0BB6, ReadMemoryWithOffset: 0x0B2E, SetCursorMode: 0x0B8D, SetCursorVisibility: 0x0B5D,
      SetDialogEnv: 0x0BD9, SetGameState: 0x0B27, SetScoreboardVisibility: 0x0BD6, SetSendRate: 0x0B22,
      SetSpecialAction: 0x0AFD, ShowDialog: 0x0B3B, WriteMemoryWithOffset: 0x0B2D}
    conditions: {
      CloseDialog: 0x0B47, GetAnimId: 0x0B59, GetAnimName: 0x0B58, GetCursorMode: 0x0B8E, GetDialogEditboxText: 0x0B4A,
      GetDialogId: 0x0B4E, GetDialogItemText: 0x0B5B, GetDialogItemsCount: 0x0B54, GetDialogSelectedItem: 0x0B48,
      GetDialogStyle: 0x0B4D, GetObject: 0x0B50, GetPickup: 0x0B51, GetRpcFunc: 0x0B7D, GetRpcNode: 0x0B7E,
      HasDialogResponded: 0x0B3C, IsAvailable: 0x0AFA, IsCursorActive: 0x0B8C, IsDialogActive: 0x0B4C,
      IsDialogClientSide: 0x0BDA, IsScoreboardVisible: 0x0BD5, MaxPlayerId: 0x0C8A, SelectDialogItem: 0x0B49,
      SetDialogEditboxText: 0x0B4B}
  SampLocalChatCmd:
    methods: {SetDescription: 0x0C7F}
    conditions: {Hook: 0x0B34, IsHooked: 0x0C90, Unhook: 0x0B63}
  SampMyPlayer:
    methods: {ForceSpawn: 0x0AF6, SetNickname: 0x0B29}
    conditions: {IsSpawned: 0x0B61}
  SampPlayer:
    methods: {
      GetArmor: 0x0B26, GetChar: {opcode: 0x0B20, command: SAMP_GET_PLAYER_CHAR_BY_ID}, GetColor: 0x0B37,
      GetHealth: 0x0B25, GetName: 0x0B36, GetPing: 0x0B2A, GetPtr: 0x0B24, GetStreamedOutCoords: 0x0B2F}
    conditions: {
      GetAnim: 0x0B57, GetScore: 0x0B65, GetSpecialAction: 0x0B62, IsNpc: 0x0B64, IsPaused: 0x0B5C,
      IsRemotelyConnected: 0x0B23, StoreAimData: 0x0BBE, StoreDrivingData: 0x0BBB, StoreOnFootData: 0x0BBA,
      StorePassengerData: 0x0BBC, StoreTrailerData: 0x0BBD}
  SampRaknet:
    methods: {
      Connect: 0x0B38, ForceAimSync: 0x0C84, ForceDrivingSync: 0x0C81, ForceOnfootSync: 0x0C83,
      ForcePassengerSync: 0x0C86, ForceStatsSync: 0x0C87, ForceTrailerSync: 0x0C85, ForceUnnocupiedSync: 0x0C82,
      ForceWeaponsSync: 0x0C88, Return: 0x0BE0, SendPktAimData: 0x0BC3, SendPktBulletData: 0x0BC4,
      SendPktDrivingData: 0x0BC1, SendPktOnFootData: 0x0BC0, SendPktPassengerData: 0x0BC2,
      SendPktSpectatorData: 0x0BC7, SendPktTrailerData: 0x0BC5, SendPktUnoccupiedCarData: 0x0BC6,
      SendRpcCarDestroyed: 0x0BD4, SendRpcChat: 0x0AF9, SendRpcClickPlayer: 0x0BC8, SendRpcClickTextDraw: 0x0BCA,
      SendRpcDamageCar: 0x0B33, SendRpcDeath: 0x0AFE, SendRpcDialogResponse: 0x0BC9, SendRpcDisconnected: 0x0B28,
      SendRpcEditAttachedObject: 0x0BCE, SendRpcEditObject: 0x0BCD, SendRpcEnterCar: 0x0B30, SendRpcExitCar: 0x0B31,
      SendRpcGiveDamage: 0x0BCB, SendRpcMenuSelectRow: 0x0BD2, SendRpcPickedupPickup: 0x0BD1, SendRpcQuitMenu: 0x0BD3,
      SendRpcRconCmd: 0x0BBF, SendRpcRequestClass: 0x0AFB, SendRpcRequestInteriorChange: 0x0BCF,
      SendRpcRequestSpawn: 0x0BD0, SendRpcScmEvent: 0x0AFC, SendRpcSpawn: 0x0B32, SendRpcTakeDamage: 0x0BCC}
    conditions: {
      GetHookParam: 0x0BE5, GetPacketName: 0x0BF9, GetRpcName: 0x0BF8, HookPacketIn: 0x0BE4, HookPacketOut: 0x0BE2,
      HookRpcIn: 0x0BE3, HookRpcOut: 0x0BE1, SetHookParam: 0x0BE6}
  SampTextDraw:
    conditions: {
      Create: 0x0C48, Delete: 0x0C5E, DoesExist: 0x0C5D, GetAlignment: 0x0C54, GetBox: 0x0C53, GetCharProps: 0x0C5C,
      GetCoords: 0x0C5B, GetModel: 0x0C59, GetOutline: 0x0C58, GetProportionality: 0x0C55, GetShadow: 0x0C57,
      GetStyle: 0x0C56, SetAlignment: 0x0C4A, SetBox: 0x0C49, SetCharProps: 0x0C52, SetCoords: 0x0C51,
      SetModel: 0x0C4F, SetOutline: 0x0C4E, SetProportionality: 0x0C4B, SetShadow: 0x0C4D, SetStyle: 0x0C4C,
      SetText: 0x0C50, StoreText: 0x0C5A}
  SampTextLabel3D:
    methods: {CreateWithId: 0x0C45}
    conditions: {Create: 0x0B44, Delete: 0x0B45, DoesExist: 0x0B46, GetParams: 0x0C46, SetText: 0x0C47}
  ScriptFire:
    methods: {GetCoords: 0x06F5, Start: 0x02CF}
    conditions: {DoesExist: 0x0973}
  Searchlight:
    methods: {
      AttachToObject: 0x06CA, Create: 0x06B1, CreateOnVehicle: 0x06C1, Delete: 0x06B2, MoveBetweenCoords: 0x06B4,
      PointAtChar: 0x06B6, PointAtCoord: 0x06B5, PointAtVehicle: 0x06BF, SetClipIfColliding: 0x0941,
      SwitchOnGround: 0x0A02}
    conditions: {DoesExist: 0x06B3, IsCharIn: 0x06B7, IsVehicleIn: 0x06C0}
  Sequence:
    methods: {Clear: 0x061B, Close: 0x0616, Open: 0x0615, SetToRepeat: 0x0643}
  Sf:
    methods: {
      ACos: 0x0C06, ASin: 0x0C04, ATan: 0x0C08, Abs: 0x0C00, ArgbToHex: 0x0B67, AtoF: 0x0C1B, AtoI: 0x0C1A,
      AxesToQuat: 0x0C32, Ceil: 0x0C0A, ClipboardWriteText: 0x0C8D, CmdRet: 0x0B43, ConsoleLog: 0x0B78, Cos: 0x0C05,
      DegToRad: 0x0C02, Floor: 0x0C0B, From2DTo3DCoords: 0x0B8F, From2Dto3D: 0x0B8F, FromGameToWinScreen: 0x0B60,
      FromGameToWindowScreenCoords: 0x0B60, FromWinToGameScreen: 0x0B5F, FromWindowToGameScreenCoords: 0x0B5F,
      GetCleoLibVer: 0x0C92, GetCursorCoord: 0x0B5E, GetElementPointerOfBufferArray: 0x0C1F, GetScreenRes: 0x0B5A,
      GetTickCount: 0x0BFE, HexToArgb: 0x0B66, ItoA: 0x0C1C, MakeScriptPrivate: 0x1337, MathCeil: 0x0C0A,
      MathCos: 0x0C05, MathDegToRad: 0x0C02, MathFloor: 0x0C0B, MathModulus: 0x0C00, MathPow: 0x0C09,
      MathQuatToMatrixVectors: 0x0C33, MathRadToDeg: 0x0C01, MathSin: 0x0C03, MathTan: 0x0C07, MathaCos: 0x0C06,
      MathaSin: 0x0C04, MathaTan: 0x0C08, MatrixToQuat: 0x0C30, PauseScript: 0x0BDE, PauseThread: 0x0BDE,
      PopLocalVars: 0x0BFB, Pow: 0x0C09, PushLocalVars: 0x0BFA, QuatToMatrix: 0x0C31, RadToDeg: 0x0C01,
      RenderDrawBorderedBox: 0x0B6A, RenderDrawBorderlessBox: 0x0B69, RenderDrawLine: 0x0B68,
      RenderDrawPolygon: 0x0B70, ResumeScript: 0x0BDF, ResumeThread: 0x0BDF, SetButton: 0x0B56,
      SetCharKeyStatus: 0x0C73, SetKeyStatus: 0x0C72, Sin: 0x0C03, StrCat: 0x0C15, StrCpy: 0x0C13, StrLen: 0x0C17,
      StrLwr: 0x0C28, StrPtr: 0x0C3A, StrRev: 0x0C2D, StrTol: 0x0C2F, StrUpr: 0x0C26, StrnCat: 0x0C27, StrnCpy: 0x0C24,
      Tan: 0x0C07, WriteStringToElementOfBufferArray: 0x0C20}
    conditions: {
      AnsiToUnicode: 0x0C69, BintoHex: 0x0C22, ClipboardReadData: 0x0C8E, From3DTo2D: 0x0B55, From3DTo2DCoords: 0x0B55,
      GetCmdParams: 0x0B35, GetCustomGlobalVar: 0x0BFD, GetModule: 0x0C70, GetModuleProc: 0x0C71, GetOsEnv: 0x0C67,
      HextoBin: 0x0C23, ImSpawned: 0x0B61, KeyJustPressed: 0x0C89, MemCpy: 0x0C10, MemEq: 0x0C12, MemFill: 0x0C11,
      ProcessLineOfSight: 0x0BFF, ReadElementOf4BytesArray: 0x0C0E, ReadElementOfSizedArray: 0x0C1D,
      ReadMemoryWithOffset: 0x0C0C, SetCustomGlobalVar: 0x0BFC, StrChr: 0x0C2A, StrCspn: 0x0C19, StrEq: 0x0C14,
      StrPBrk: 0x0C2B, StrRChr: 0x0C2C, StrSpn: 0x0C2E, StrStr: 0x0C18, StrTok: 0x0C16, StriEq: 0x0C21,
      StriStr: 0x0C29, StrnEq: 0x0C25, UnicodeToAnsi: 0x0C68, WriteElementOf4BytesArray: 0x0C0F,
      WriteElementOfSizedArray: 0x0C1E, WriteMemoryWithOffset: 0x0C0D}
  SfConsole:
    methods: {ExecCmd: 0x0C62, Log: 0x0B78, SetCmdDesc: 0x0C80}
    conditions: {IsCmdRegistered: 0x0C91, IsOpen: 0x0C7E, RegisterCmd: 0x0C63, UnregisterCmd: 0x0C64}
  SfD3D:
    methods: {DrawBorderedBox: 0x0B6A, DrawBorderlessBox: 0x0B69, DrawLine: 0x0B68, DrawPolygon: 0x0B70}
  SfD3DFont:
    methods: {Create: 0x0B6D, DrawText: 0x0B6F, GetDrawHeight: 0x0B6C, GetDrawWidth: 0x0B6B}
    conditions: {Delete: 0x0B6E}
  SfD3DTexture:
    methods: {Draw: 0x0B73}
    conditions: {Load: 0x0B71, LoadTextureFromFileMemory: 0x0C8C, Release: 0x0B72}
  SfDownload:
    methods: {File: 0x0C65}
    conditions: {GetState: 0x0C66, Release: 0x0C7D}
  SfDxutDialog:
    methods: {
      AddButton: 0x0B82, AddCheckbox: 0x0B83, AddEditbox: 0x0B88, AddListbox: 0x0B99, AddSlider: 0x0B96,
      AddStaticText: 0x0B91, Create: 0x0B80, Delete: 0x0BA4, DeleteControl: 0x0BA3, GetControlCoords: 0x0BA9,
      GetControlDims: 0x0BA7, GetCoordsAndDims: 0x0B85, GetSelectedListboxElement: 0x0B9B, GetSliderValue: 0x0B97,
      SetBgColor: 0x0B93, SetCheckboxColor: 0x0BAA, SetCheckboxStatus: 0x0B9E, SetControlCoords: 0x0BA8,
      SetCoordsAndDims: 0x0B84, SetDims: 0x0BA6, SetMinimized: 0x0BA1, SetSliderValue: 0x0B98,
      SetTitleVisibility: 0x0B9F, SetVisibilityOfControl: 0x0B90, ToggleControlFocus: 0x0BA5, Visibility: 0x0B86}
    conditions: {
      DeleteListboxElement: 0x0B9C, DoesExist: 0x0BAB, GetControlText: 0x0B89, GetListboxElement: 0x0B9D,
      InsertListboxElement: 0x0B9A, IsCheckBoxChecked: 0x0B92, IsControlVisible: 0x0B95, IsMinimized: 0x0BA2,
      IsTitleVisible: 0x0BA0, IsVisible: 0x0B87, Pop: 0x0B81, SetControlText: 0x0B94}
  SfGFunc:
    methods: {Unregister: 0x0C39}
    conditions: {Call: 0x0C35, GetOrigin: 0x0C38, IsRegistered: 0x0C37, Register: 0x0C34, Return: 0x0C36}
  SfGVar:
    conditions: {DoesExist: 0x0C5F, Get: 0x0BFD, GetScope: 0x0C61, Set: 0x0BFC, SetScope: 0x0C60}
  SfScript:
    methods: {
      GetLVar: 0x0C6D, Restart: 0x0C6F, RunFromLabel: 0x0C6A, RunFromPtr: 0x0C6B, SetLVar: 0x0C6C, Terminate: 0x0C6E}
  SfTimer:
    conditions: {
      Create: 0x0C74, Delete: 0x0C75, GetElapsedTime: 0x0C7B, GetInterval: 0x0C7A, GetTimeLeft: 0x0C7C,
      IsActive: 0x0C79, Reset: 0x0C76, SetInterval: 0x0C77, SetStatus: 0x0C78}
  Shopping:
    methods: {
      AddPriceModifier: 0x08C8, BuyItem: 0x0790, ClearLoaded: 0x087C, GetExtraInfo: 0x0783, GetItem: 0x0760,
      GetLoaded: 0x07B0, GetNameOfItem: 0x078C, GetNumberOfItems: 0x075F, GetPriceOfItem: 0x0761, Load: 0x075E,
      LoadPrices: 0x075D, RemovePriceModifier: 0x08C9}
    conditions: {HasPlayerBoughtItem: 0x0942}
  Skip:
    methods: {
      Clear: 0x0951, SetUp: 0x0950, SetUpAfterMission: 0x09AF, SetUpForSpecificVehicle: 0x09E0,
      SetUpForVehicleFinishedByScript: 0x0A35}
    conditions: {IsWaitingForScriptToFadeIn: 0x0A36}
  Sphere:
    methods: {SetColor: 0x2880}
  Sprite:
    methods: {Draw2D: 0x0D7E, Draw2DWithGradient: 0x0D7F}
  Stat:
    methods: {
      AwardPlayerMissionRespect: 0x0998, DecrementFloat: 0x0626, DecrementInt: 0x0625, FindNumberTagsTagged: 0x08E1,
      GetFloat: 0x0653, GetInt: 0x0652, GetTerritoryUnderControlPercentage: 0x08E2, IncrementFloat: 0x0624,
      IncrementFloatNoMessage: 0x0A1F, IncrementInt: 0x0623, IncrementIntNoMessage: 0x0A10, RegisterFloat: 0x0628,
      RegisterInt: 0x0627, SetFloat: 0x062A, SetInt: 0x0629, SetMissionRespectTotal: 0x0997, ShowUpdateStats: 0x08F8}
  StreamedScript:
    methods: {
      AllocateToObject: 0x0929, AllocateToRandomPed: 0x0928, GetNumberOfInstances: 0x0926,
      MarkAsNoLongerNeeded: 0x090F, RegisterAttractorScriptBrainForCodeUse: 0x0884,
      RegisterScriptBrainForCodeUse: 0x07D3, Remove: 0x0910, StartNew: 0x0913, Stream: 0x08A9}
    conditions: {HasLoaded: 0x08AB}
  Streaming:
    methods: {
      AttachAnimsToModel: 0x08E8, CustomPlateDesignForNextCar: 0x0771, GetAreaVisible: 0x077E,
      GetModelDimensions: 0x07E4, GetModelType: 0x0E7F, GetRandomCarModelInMemory: 0x09B2, GetSpecialModelData: 0x0F05,
      GetVehicleModType: 0x06E6, LoadAllPriorityModelsNow: 0x0E99, LoadSceneInDirection: 0x0A0B,
      LoadSpecialCharacterForId: 0x0E9A, MarkMissionTrainsAsNoLongerNeeded: 0x06DA,
      MarkVehicleModAsNoLongerNeeded: 0x06EB, RemoveAllUnusedModels: 0x0E9F, RemoveCarRecording: 0x0873,
      RemoveIpl: 0x0777, RemoveIplDiscreetly: 0x0778, RemoveModelIfUnused: 0x0EA3, RemoveSpecialModel: 0x0F01,
      RequestCarRecording: 0x07C0, RequestIpl: 0x0776, RequestPriorityModel: 0x0E98, RequestVehicleMod: 0x06E9,
      UnloadSpecialCharacterFromId: 0x0E9B}
    conditions: {
      GetModelByName: 0x0E9C, GetModelInfo: 0x0EF8, HasCarRecordingBeenLoaded: 0x07C1, HasVehicleModLoaded: 0x06EA,
      IsModelAvailableByName: 0x0E9D, IsModelInCdimage: 0x07DE, IsThisModelABoat: 0x081E, IsThisModelACar: 0x0A01,
      IsThisModelAHeli: 0x0820, IsThisModelAPlane: 0x081F, LoadSpecialModel: 0x0F00}
  StuckCarCheck:
    methods: {AddWithWarp: 0x072F}
  Task:
    methods: {
      AchieveHeading: 0x05D4, AimGunAtChar: 0x0635, AimGunAtCoord: 0x0667, CarDriveToCoord: 0x05D1,
      CarDriveWander: 0x05D2, CarMission: 0x06E1, CarTempAction: 0x06C7, CharArrestChar: 0x06E4,
      CharSlideToCoord: 0x07CD, CharSlideToCoordAndPlayAnim: 0x0804, ChatWithChar: 0x0677, Climb: 0x078F,
      ComplexPickupObject: 0x07C9, Cower: 0x05C3, Dead: 0x0762, DestroyCar: 0x0672, Die: 0x05BE, DieNamedAnim: 0x0829,
      DiveAndGetUp: 0x0673, DiveFromAttachmentAndGetUp: 0x06A5, DriveBy: 0x0713, DrivePointRoute: 0x06BB,
      DrivePointRouteAdvanced: 0x07E7, Duck: 0x05C5, EnterCarAsDriver: 0x05CB, EnterCarAsPassenger: 0x05CA,
      FallAndGetUp: 0x05BB, FleeChar: 0x05DB, FleeCharAnyMeans: 0x0751, FleePoint: 0x05DA, FollowFootsteps: 0x0850,
      FollowPathNodesToCoord: 0x05F5, FollowPathNodesToCoordWithRadius: 0x0A2E, FollowPatrolRoute: 0x0817,
      FollowPointRoute: 0x05D8, GoStraightToCoord: 0x05D3, GoToCoordAnyMeans: 0x0603, GoToCoordWhileAiming: 0x06C2,
      GoToCoordWhileShooting: 0x0637, GoToObject: 0x06E2, GotoCar: 0x0772, GotoChar: 0x05D9, GotoCharAiming: 0x07A3,
      GotoCharOffset: 0x06A8, GreetPartner: 0x0823, HandGesture: 0x0A1D, HandsUp: 0x05C4, Jetpack: 0x07A7,
      Jump: 0x05BC, KillCharOnFoot: 0x05E2, KillCharOnFootTimed: 0x07A5, KillCharOnFootWhileDucking: 0x0634,
      KindaStayInSamePlace: 0x085B, LeaveAnyCar: 0x0633, LeaveCar: 0x05CD, LeaveCarAndFlee: 0x05CF,
      LeaveCarImmediately: 0x0622, LookAbout: 0x05C9, LookAtChar: 0x05BF, LookAtCoord: 0x06A9, LookAtObject: 0x0655,
      LookAtVehicle: 0x05C0, Pause: 0x05B9, PickUpObject: 0x070A, PickUpSecondObject: 0x09A0, PlayAnim: 0x0605,
      PlayAnimNonInterruptable: 0x0812, PlayAnimSecondary: 0x0A1A, PlayAnimWithFlags: 0x088A, Say: 0x05C1,
      ScratchHead: 0x05C8, SetCharDecisionMaker: 0x07BC, SetIgnoreWeaponRangeFlag: 0x099F, ShakeFist: 0x05C2,
      ShootAtChar: 0x074D, ShootAtCoord: 0x0668, ShuffleToNextCarSeat: 0x0676, SitDown: 0x06B0, SmartFleeChar: 0x05DD,
      SmartFleePoint: 0x05DC, StandStill: 0x05BA, StayInSamePlace: 0x0638, SwimToCoord: 0x07E1, Tired: 0x05BD,
      ToggleDuck: 0x04EB, TogglePedThreatScanner: 0x0688, TurnCharToFaceChar: 0x0639, TurnCharToFaceCoord: 0x06BA,
      UseAtm: 0x05C7, UseAttractor: 0x074C, UseClosestMapAttractor: 0x08A0, UseMobilePhone: 0x0729,
      WalkAlongsideChar: 0x0859, WanderStandard: 0x05DE, WarpCharIntoCarAsDriver: 0x072A,
      WarpCharIntoCarAsPassenger: 0x072B, WeaponRoll: 0x06E3}
  Text:
    methods: {
      AddLabelFormatted: 0x2609, AddLabelFromatted: 0x2609, AddNextMessageToPreviousBriefs: 0x09C1,
      ClearThisPrintBigNow: 0x0A0E, CopyString: {opcode: 0x0D4D, command: COPY_STRING}, CutStringAt: 0x0EC5,
      DisplayFormatted: 0x2605, DisplayNonMinigameHelpMessages: 0x0A44, DisplayWithFloat: 0x07FC,
      DrawOddjobTitleBeforeFade: 0x0A2D, DrawString: 0x0E62, DrawStringExt: 0x0E63, DrawSubtitlesBeforeFade: 0x0A2C,
      GetHashKey: 0x09A9, GetLength: 0x2608, GetStringLength: {opcode: 0x0D4C, command: GET_STRING_LENGTH},
      GetStringWidth: 0x09FD, GetStringWidthWithNumber: 0x0A08, PrintHelpForeverWithNumber: 0x0513,
      PrintWith4NumbersNow: 0x0303, SetAreaName: 0x0A19, SetCenterSize: 0x0344, SetDrawBeforeFade: 0x03E0,
      SetDropshadow: 0x060D, SetEdge: 0x081C, SetHelpMessageBoxSize: 0x0989, SetMessageFormatting: 0x0912,
      SetStringLower: 0x0EC3, SetStringUpper: 0x0EC2, StringFloatFormat: 0x0AED}
    conditions: {
      Contains: 0x2602, EndsWith: 0x2604, IsEmpty: [0x2600, 0x0847, 0x0846, 0x0845, 0x0844], IsEqual: 0x2601,
      IsHelpMessageBeingDisplayed: 0x08FE, IsMessageBeingDisplayed: 0x076F, IsStringCharacterAt: 0x0EC6,
      IsStringComment: 0x0E81, IsStringEqual: 0x0E80, IsThisHelpMessageBeingDisplayed: 0x0A2A, LoadFxt: 0x2606,
      StartsWith: 0x2603, StringFind: 0x0EC4, UnloadFxt: 0x2607}
  TextLabel3D:
    methods: {CreateWithId: 0x0C45}
    conditions: {Create: 0x0B44, Delete: 0x0B45, DoesExist: 0x0B46, GetParams: 0x0C46, SetText: 0x0C47}
  Texture:
    methods: {CleanLoaded: 0x0D7D}
    conditions: {LoadFromBmpFile: 0x0D61, LoadFromDdsFile: 0x0D7C, LoadFromPngFile: 0x0D64}
  Trailer:
    extends: Car
    methods: {AttachToCab: 0x0893, DetachFromCab: 0x07AC}
    conditions: {IsAttachedToCab: 0x07AB}
  Train:
    methods: {
      Create: 0x06D8, Delete: 0x07BD, GetCaboose: 0x06DE, GetCarriage: 0x078A, MarkAsNoLongerNeeded: 0x07BE,
      SetCoordinates: 0x07C7, SetCruiseSpeed: 0x06DD, SetForcedToSlowDown: 0x09CF, SetSpeed: 0x06DC,
      SkipToNextAllowedStation: 0x0A07}
    conditions: {FindDirection: 0x09E3, HasDerailed: 0x0981, IsNextStationAllowed: 0x0A06}
  Txd:
    methods: {DrawTexturePlus: 0x0E1E, GetTextureFromSprite: 0x0E3C}
  User3DMarker:
    methods: {Create: 0x0A40, Remove: 0x0A41}
  Weapon:
    methods: {GetModel: 0x0781, GetSlot: 0x0782}
    conditions: {GetWeaponInfo: 0x0E84, IsFireType: 0x0E26}
  WeaponInfo:
    methods: {
      GetAnimgroup: 0x0E87, GetFireType: 0x0E89, GetFlags: 0x0E86, GetModels: 0x0E85, GetSlot: 0x0E8A,
      GetTotalClip: 0x0E88}
  Weather:
    methods: {
      GetCurrent: 0x0D59, GetDayNightBalance: 0x0E6C, GetForced: 0x0EB0, GetNext: 0x0E04, GetRainIntensity: 0x0E06,
      GetUnderwaterness: 0x0E6D, SetHeathazeEffect: 0x08FD, SetNext: 0x0E05, SetRainIntensity: 0x0E07,
      SetToAppropriateTypeNow: 0x0915}
  World:
    methods: {
      AddStuntJump: 0x0814, ClearAllScriptFireFlags: 0x0986, CreateBirds: 0x0876, CreateEmergencyServicesCar: 0x085A,
      DeleteAllTrains: 0x06DB, DeleteMissionTrains: 0x06D9, DisableAllEntryExits: 0x08E7,
      ExtinguishFireAtPoint: 0x0980, FireSingleBullet: 0x06BC, GetCityFromCoords: 0x07EF,
      GetClosestStealableObject: 0x0866, GetCoordFromAngledDistance: 0x0EF0, GetNearestTagPosition: 0x07A6,
      GetNumberOfFiresInArea: 0x0786, GetNumberOfFiresInRange: 0x06C3, GetParkingNodeInArea: 0x0810,
      GetPercentageTaggedInArea: 0x0702, GetRandomCarInSphereNoSave: 0x073E,
      GetRandomCarOfTypeInAngledAreaNoSave: 0x09C0, GetRandomCharInAreaOffsetNoSave: 0x0A3E,
      GetRandomCharInSphere: 0x073F, GetRandomCharInSphereNoBrain: 0x08E5,
      GetRandomCharInSphereOnlyDrugsBuyers: 0x089E, GetSoundLevelAtCoords: 0x0855,
      GetUserOfClosestMapAttractor: 0x091C, GetWaterHeightAtCoords: 0x092E, RemoveOilPuddlesInArea: 0x07DF,
      SetCharUsesCollisionClosestObjectOfType: 0x0985, SetClosestEntryExitFlag: 0x09B4, SetPoolTableCoords: 0x0830,
      SetRailtrackResistanceMult: 0x0A45, SetTagStatusInArea: 0x0703, SetUsesCollisionOfClosestObjectOfType: 0x088D,
      SwitchEntryExit: 0x07FB, SyncWater: 0x0971}
    conditions: {
      Convert3DToScreen2D: 0x0E3F, GetAnyCarNoSaveRecursive: 0x0EA8, GetAnyCharNoSaveRecursive: 0x0EA7,
      GetAnyObjectNoSaveRecursive: 0x0EA9, GetClosestCopNearPos: 0x0EA6, GetPickupThisCoord: 0x0E33,
      GetRandomCarInSphereNoSaveRecursive: 0x0AE2, GetRandomCharInSphereNoSaveRecursive: 0x0AE1,
      GetRandomObjectInSphereNoSaveRecursive: 0x0AE3, GetTargetCoords: 0x0AB6, HasObjectOfTypeBeenSmashed: 0x07F0,
      IsClosestObjectOfTypeSmashedOrDamaged: 0x0716, IsCopVehicleInArea3DNoSave: 0x09C3, IsExplosionInArea: 0x0356,
      IsFlameInAngledArea2D: 0x072D, IsFlameInAngledArea3D: 0x072E, IsLineOfSightClear: 0x06BD,
      IsMoneyPickupAtCoords: 0x09DA, IsProjectileInArea: 0x02EE}
  Zone:
    methods: {
      GetCurrentPopulationZoneType: 0x08D3, GetDealerStrength: 0x076B, GetGangStrength: 0x076D, GetName: 0x08F1,
      GetTextKey: 0x0843, InitPopulationSettings: 0x08CA, SetDealerStrength: 0x076A, SetDisableMilitaryZones: 0x0A24,
      SetForGangWarsTraining: 0x08B3, SetGangStrength: 0x076C, SetNoCops: 0x09B7, SetPopulationRace: 0x0874,
      SetPopulationType: 0x0767, SetTriggerGangWar: 0x090C, SwitchAudio: 0x0917}
