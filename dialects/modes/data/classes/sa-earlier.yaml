# Members that the Library has since renamed or moved.
version: 1
classes:
  Car:
    methods: {
      CustomPlateDesignForNextCar: 0x0771, PausePlaybackRecorded: 0x05ED, SkipInPlaybackRecorded: 0x0706,
      SkipToEndAndStopPlaybackRecorded: 0x06C5, StartPlaybackRecorded: 0x05EB, StartPlaybackRecordedLooped: 0x085E,
      StartPlaybackRecordedUsingAi: 0x0705, StopPlaybackRecorded: 0x05EC, UnpausePlaybackRecorded: 0x05EE}
  ImGui:
    methods: {
      SetWidgetValueText: 0x0C50}
  Player:
    conditions: {
      IsTargettingAnything: 0x068C, IsTargettingChar: 0x0457, IsTargettingObject: 0x0458}
  Samp:
    methods: {
      ForceAimSync: 0x0C84, ForceDrivingSync: 0x0C81, ForceOnfootSync: 0x0C83, ForcePassengerSync: 0x0C86,
      ForceStatsSync: 0x0C87, ForceTrailerSync: 0x0C85, ForceUnnocupiedSync: 0x0C82, ForceWeaponsSync: 0x0C88,
      GetGamestate: 0x0B4F, GetPlayerCount: 0x0C8B, ReadSampMemoryWithOffset: 0x0B2E, SendPktAimData: 0x0BC3,
      SendPktBulletData: 0x0BC4, SendPktDrivingData: 0x0BC1, SendPktOnFootData: 0x0BC0, SendPktPassengerData: 0x0BC2,
      SendPktSpectatorData: 0x0BC7, SendPktTrailerData: 0x0BC5, SendPktUnoccupiedCarData: 0x0BC6, SendRpcChat: 0x0AF9,
      SendRpcMenuSelectRow: 0x0BD2, SetScoreboardVisibility: 0x0BD6, WriteSampMemoryWithOffset: 0x0B2D}
    conditions: {
      HasDialogResponded: 0x0B3C, IsAvailable: 0x0AFA, IsCursorActive: 0x0B8C, IsDialogActive: 0x0B4C,
      IsDialogClientSide: 0x0BDA, IsScoreboardVisible: 0x0BD5, MaxPlayerId: 0x0C8A}
  Sf:
    methods: {
      SetScoreboardVisibility: 0x0BD6}
  Txd:
    methods: {
      GetFromSprite: 0x0E3C}
  Weapon:
    methods: {
      GetWeaponInfoAnimGroup: 0x0E87, GetWeaponInfoFlags: 0x0E86, GetWeaponInfoModels: 0x0E85,
      GetWeaponInfoSlot: 0x0E8A, GetWeaponInfoTotalClip: 0x0E88, GetWeaponinfoFireType: 0x0E89}
