# What SAMPFUNCS adds to the mode `sa`. Only the lines that reorder their operands are listed.
version: 1
opcodes:
  0x0AFF: {operands: 2, order: [2, 1]}
  0x0B24: {operands: 2, order: [2, 1]}
  0x0B25: {operands: 2, order: [2, 1]}
  0x0B26: {operands: 2, order: [2, 1]}
  0x0B2A: {operands: 2, order: [2, 1]}
  0x0B2B: {operands: 2, order: [2, 1]}
  0x0B2C: {operands: 2, order: [2, 1]}
  0x0B2E: {operands: 3, order: [3, 1, 2], results: 1}
  0x0B36: {operands: 2, order: [2, 1]}
  0x0B37: {operands: 2, order: [2, 1]}
  0x0B44: {operands: 10, order: [10, 1, 2, 3, 4, 5, 6, 7, 8, 9]}
  0x0B50: {operands: 2, order: [2, 1]}
  0x0B51: {operands: 2, order: [2, 1]}
  0x0B52: {operands: 2, order: [2, 1]}
  0x0B53: {operands: 2, order: [2, 1]}
  0x0B57: {operands: 2, order: [2, 1]}
  0x0B58: {operands: 3, order: [2, 3, 1]}
  0x0B59: {operands: 3, order: [3, 1, 2]}
  0x0B62: {operands: 2, order: [2, 1]}
  0x0B65: {operands: 2, order: [2, 1]}
  0x0B6B: {operands: 3, order: [3, 1, 2]}
  0x0B6C: {operands: 2, order: [2, 1]}
  0x0B6D: {operands: 4, order: [4, 1, 2, 3]}
  0x0B71: {operands: 2, order: [2, 1]}
  0x0B7C: {operands: 2, order: [2, 1]}
  0x0B7D: {operands: 2, order: [2, 1]}
  0x0B7E: {operands: 2, order: [2, 1]}
  0x0B80: {operands: 2, order: [2, 1]}
  0x0BE5: {operands: 2, order: [2, 1]}
  0x0BE7: {operands: 3, order: [3, 1, 2]}
  0x0BEE: {operands: 2, order: [2, 1]}
  0x0BEF: {operands: 2, order: [2, 1]}
  0x0BF0: {operands: 2, order: [2, 1]}
  0x0BF1: {operands: 2, order: [2, 1]}
  0x0BF2: {operands: 2, order: [2, 1]}
  0x0BF3: {operands: 2, order: [2, 1]}
  0x0BF8: {operands: 2, order: [2, 1]}
  0x0BF9: {operands: 2, order: [2, 1]}
  0x0BFD: {operands: 2, order: [2, 1], results: 1}
  0x0C00: {operands: 2, order: [2, 1]}
  0x0C01: {operands: 2, order: [2, 1]}
  0x0C02: {operands: 2, order: [2, 1]}
  0x0C03: {operands: 2, order: [2, 1]}
  0x0C04: {operands: 2, order: [2, 1]}
  0x0C05: {operands: 2, order: [2, 1]}
  0x0C06: {operands: 2, order: [2, 1]}
  0x0C07: {operands: 2, order: [2, 1]}
  0x0C08: {operands: 2, order: [2, 1]}
  0x0C09: {operands: 3, order: [3, 1, 2]}
  0x0C0A: {operands: 2, order: [2, 1]}
  0x0C0B: {operands: 2, order: [2, 1]}
  0x0C0C: {operands: 4, order: [4, 1, 2, 3], results: 1}
  0x0C0E: {operands: 3, order: [3, 1, 2], results: 1}
  0x0C16: {operands: 3, order: [3, 1, 2], results: 1}
  0x0C17: {operands: 2, order: [2, 1], results: 1}
  0x0C18: {operands: 3, order: [3, 1, 2], results: 1}
  0x0C19: {operands: 3, order: [3, 1, 2], results: 1}
  0x0C1A: {operands: 2, order: [2, 1], results: 1}
  0x0C1B: {operands: 2, order: [2, 1], results: 1}
  0x0C1C: {operands: 3, order: [3, 1, 2], results: 1}
  0x0C1D: {operands: 4, order: [4, 1, 2, 3], results: 1}
  0x0C1F: {operands: 4, order: [4, 1, 2, 3], results: 1}
  0x0C29: {operands: 3, order: [3, 1, 2], results: 1}
  0x0C2A: {operands: 3, order: [3, 1, 2], results: 1}
  0x0C2B: {operands: 3, order: [3, 1, 2], results: 1}
  0x0C2C: {operands: 3, order: [3, 1, 2], results: 1}
  0x0C2E: {operands: 3, order: [3, 1, 2], results: 1}
  0x0C2F: {operands: 4, order: [4, 1, 2, 3], results: 1}
  0x0C41: {operands: 2, order: [2, 1]}
  0x0C42: {operands: 2, order: [2, 1]}
  0x0C54: {operands: 2, order: [2, 1]}
  0x0C55: {operands: 2, order: [2, 1]}
  0x0C56: {operands: 2, order: [2, 1]}
  0x0C65: {operands: 3, order: [3, 1, 2], results: 1}
  0x0C66: {operands: 2, order: [2, 1], results: 1}
  0x0C6A: {operands: any, order: [2, 1], results: 1}
  0x0C6B: {operands: any, order: [2, 1], results: 1}
  0x0C6D: {operands: 3, order: [3, 1, 2], results: 1}
  0x0C70: {operands: 2, order: [2, 1], results: 1}
  0x0C71: {operands: 3, order: [3, 1, 2], results: 1}
  0x0C74: {operands: 3, order: [3, 1, 2], results: 1}
  0x0C7A: {operands: 2, order: [2, 1], results: 1}
  0x0C7B: {operands: 2, order: [2, 1], results: 1}
  0x0C7C: {operands: 2, order: [2, 1], results: 1}
  0x0C8A: {operands: 2, order: [2, 1]}
  0x0C8B: {operands: 2, order: [2, 1]}
  0x0C8C: {operands: 3, order: [3, 1, 2]}
keywords: {
  run: 0x0A92, gf: 0x0AA0, rf: 0x0AA1, key_down: 0x0AB0, call: 0x0AB1, ret: 0x0AB2, alloc: 0x0AC8, free: 0x0AC9,
  printf: 0x0AD1, format: 0x0AD3, cmdret: 0x0B43, chatmsg: 0x0AF8, say: 0x0AF9}
classes:
  SAMP:
    methods: {
      ApplySpecialAction: 0x0AFD, CloseDialog: 0x0B47, CmdRet: 0x0B43, ConnectToServer: 0x0B38,
      Convert3DCoordsToScreen: 0x0B55, Destroy3DText: 0x0B45, Disconnect: 0x0B28, GetAnimationNameByID: 0x0B58,
      GetChatInputText: 0x0B77, GetChatString: 0x0B75, GetCurrentServerAddress: 0x0B39, GetListboxItemText: 0x0B5B,
      GetScreenResolution: 0x0B5A, GetStreamedOutPlayerPos: 0x0B2F, ReadSAMPMemory: 0x0B2E, RequestClass: 0x0AFB,
      SendDamageVehicle: 0x0B33, SendDeath: 0x0AFE, SendEnterVehicle: 0x0B30, SendExitVehicle: 0x0B31,
      SendSCMEvent: 0x0AFC, SendSpawn: 0x0B32, SetChatInputEnabled: 0x0B79, SetChatInputText: 0x0B76,
      SetChatString: 0x0B74, SetCursorMode: 0x0B8D, SetDialogInputBoxText: 0x0B4B, SetDialogListItem: 0x0B49,
      SetGameKeyState: 0x0B56, SetLocalNickname: 0x0B29, ShowDialog: 0x0B3B, Spawn: 0x0AF6, ToggleCursor: 0x0B5D,
      UnregisterClientCommand: 0x0B63, WriteSAMPMemory: 0x0B2D}
    conditions: {
      3DTextDefined: 0x0B46, Available: 0x0AFA, ChatInputOpened: 0x0B21, DialogRespond: 0x0B3C, IsCommandTyped: 0x0B35,
      IsCursorActive: 0x0B8C, IsDialogActive: 0x0B4C, IsLocalPlayerSpawned: 0x0B61, IsPlayerConnected: 0x0B23,
      IsPlayerNPC: 0x0B64, IsPlayerPaused: 0x0B5C}
    properties:
      AnimationIDByName: [{opcode: 0x0B59, operator: "=", side: right}]
      Base: [{opcode: 0x0AF7, operator: "=", side: right}]
      Create3DText: [{opcode: 0x0B44, operator: "=", side: right}]
      GetActorHandleByPlayerID: [{opcode: 0x0B20, operator: "=", side: right}]
      GetCurrentServerName: [{opcode: 0x0B3A, operator: "=", side: right}]
      GetCursorMode: [{opcode: 0x0B8E, operator: "=", side: right}]
      GetDialogID: [{opcode: 0x0B4E, operator: "=", side: right}]
      GetDialogInputBoxText: [{opcode: 0x0B4A, operator: "=", side: right}]
      GetDialogSelectedListItem: [{opcode: 0x0B48, operator: "=", side: right}]
      GetDialogType: [{opcode: 0x0B4D, operator: "=", side: right}]
      GetGamestate: [{opcode: 0x0B4F, operator: "=", side: right}]
      GetPlayerArmorByActorHandle: [{opcode: 0x0B26, operator: "=", side: right}]
      GetPlayerColor: [{opcode: 0x0B37, operator: "=", side: right}]
      GetPlayerHealthByActorHandle: [{opcode: 0x0B25, operator: "=", side: right}]
      GetPlayerNickname: [{opcode: 0x0B36, operator: "=", side: right}]
      GetPlayerPing: [{opcode: 0x0B2A, operator: "=", side: right}]
      GetPlayerScore: [{opcode: 0x0B65, operator: "=", side: right}]
      GetPlayerSpecialAction: [{opcode: 0x0B62, operator: "=", side: right}]
      GetPlayerStruct: [{opcode: 0x0B24, operator: "=", side: right}]
      GetSAMPPlayerIDByActorHandle: [{opcode: 0x0B2B, operator: "=", side: right}]
      GetSAMPVehicleIDByCarHandle: [{opcode: 0x0B2C, operator: "=", side: right}]
      GetVehicleHandleBySAMPVehicleID: [{opcode: 0x0AFF, operator: "=", side: right}]
      ListboxItemsCount: [{opcode: 0x0B54, operator: "=", side: right}]
      ObjectHandleByID: [{opcode: 0x0B50, operator: "=", side: right}]
      ObjectIDByHandle: [{opcode: 0x0B52, operator: "=", side: right}]
      PickupHandleByID: [{opcode: 0x0B51, operator: "=", side: right}]
      PickupIDByHandle: [{opcode: 0x0B53, operator: "=", side: right}]
      PlayerAnimationID: [{opcode: 0x0B57, operator: "=", side: right}]
      RegisterClientCommand: [{opcode: 0x0B35, operator: "=", side: right}]
      SetGameState: [{opcode: 0x0B27, operator: "=", side: left, callable: true}]
      SetSendrate: [{opcode: 0x0B22, operator: "=", side: left, callable: true}]
  Math:
    properties:
      Abs: [{opcode: 0x0C00, operator: "=", side: right}]
      AngleToRad: [{opcode: 0x0C02, operator: "=", side: right}]
      Arccosine: [{opcode: 0x0C06, operator: "=", side: right}]
      Arcsine: [{opcode: 0x0C04, operator: "=", side: right}]
      Arctangent: [{opcode: 0x0C08, operator: "=", side: right}]
      Ceil: [{opcode: 0x0C0A, operator: "=", side: right}]
      Cosine: [{opcode: 0x0C05, operator: "=", side: right}]
      Floor: [{opcode: 0x0C0B, operator: "=", side: right}]
      Power: [{opcode: 0x0C09, operator: "=", side: right}]
      RadToAngle: [{opcode: 0x0C01, operator: "=", side: right}]
      Sine: [{opcode: 0x0C03, operator: "=", side: right}]
      Tangent: [{opcode: 0x0C07, operator: "=", side: right}]
  BitStream:
    methods: {
      DecodeString: 0x0BF4, Delete: 0x0B3E, EncodeString: 0x0BF5, IgnoreBits: 0x0BEB, ReadArray: 0x0BE8, Reset: 0x0B3F,
      ResetReadPointer: 0x0BE9, ResetWritePointer: 0x0BEA, SetReadOffset: 0x0BED, SetWriteOffset: 0x0BEC, Write: 0x0B40}
    properties:
      GetDataPtr: [{opcode: 0x0BF3, operator: "=", side: right}]
      GetNumberOfBitsUsed: [{opcode: 0x0BEE, operator: "=", side: right}]
      GetNumberOfBytesUsed: [{opcode: 0x0BEF, operator: "=", side: right}]
      GetNumberOfUnreadBits: [{opcode: 0x0BF0, operator: "=", side: right}]
      GetReadOffset: [{opcode: 0x0BF2, operator: "=", side: right}]
      GetWriteOffset: [{opcode: 0x0BF1, operator: "=", side: right}]
      New: [{opcode: 0x0B3D, operator: "=", side: right}]
      Read: [{opcode: 0x0BE7, operator: "=", side: right}]
  RakNet:
    methods: {
      DeleteBitStream: 0x0B3E, LiteRPC: 0x0B8A, LiteSend: 0x0B8B, RPC: 0x0B41, ResetBitStream: 0x0B3F, Send: 0x0B42,
      Write: 0x0B40}
    properties:
      NewBitStream: [{opcode: 0x0B3D, operator: "=", side: right}]
  Dialog:
    methods: {
      AddButton: 0x0B82, AddCheckBox: 0x0B83, AddEditBox: 0x0B88, AddListBox: 0x0B99, AddSlider: 0x0B96,
      AddStatic: 0x0B91, Create: 0x0B80, EnableCaption: 0x0B9F, Free: 0x0BA4, FreeControl: 0x0BA3,
      GetControlPos: 0x0BA9, GetControlSize: 0x0BA7, GetControlText: 0x0B89, GetRECT: 0x0B85, IsControlVisible: 0x0B95,
      ListBoxDeleteElement: 0x0B9C, ListBoxGetSelectedAndCount: 0x0B9B, ListBoxGetTextAndData: 0x0B9D,
      ListBoxInsertElement: 0x0B9A, SetBackgroundColor: 0x0B93, SetCheckBoxChecked: 0x0B9E, SetCheckBoxColor: 0x0BAA,
      SetControlFocus: 0x0BA5, SetControlPos: 0x0BA8, SetControlSize: 0x0BA6, SetControlText: 0x0B94,
      SetControlVisible: 0x0B90, SetMinimized: 0x0BA1, SetRECT: 0x0B84, SetVisible: 0x0B86, SliderGetValue: 0x0B97,
      SliderSetValue: 0x0B98}
    conditions: {
      CheckBoxIsChecked: 0x0B92, IsCaptionEnabled: 0x0BA0, IsExists: 0x0BAB, IsMinimized: 0x0BA2, IsVisible: 0x0B87,
      PopEvent: 0x0B81}
  Render:
    methods: {
      Begin: 0x0C3B, BindTexture: 0x0C40, Color: 0x0C3D, DrawBorderedBox: 0x0B6A, DrawBox: 0x0B69, DrawLine: 0x0B68,
      DrawPolygon: 0x0B70, DrawText: 0x0B6F, DrawTexture: 0x0B73, End: 0x0C3C, GetTextureSize: 0x0C43,
      ReleaseFont: 0x0B6E, ReleaseTexture: 0x0B72, SetRenderState: 0x0C44, SetTexCoord: 0x0C3F, Vertex: 0x0C3E}
    properties:
      CreateFont: [{opcode: 0x0B6D, operator: "=", side: right}]
      FontDrawHeight: [{opcode: 0x0B6C, operator: "=", side: right}]
      FontDrawLength: [{opcode: 0x0B6B, operator: "=", side: right}]
      GetTextureSprite: []
      GetTextureStruct: []
      LoadTexture: []
