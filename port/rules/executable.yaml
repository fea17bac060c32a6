# What the address books cannot say about the games' memory and code, and the libraries that scripts load.
# The facts are those of re3, reVC, gta-reversed and plugin-sdk.
version: 1
porting:
  - address_names:
      - Pads CPad::Pads
      - CPad::bHasPlayerCheated CCheat::m_bHasPlayerCheated
      - CHud::m_HelpMessageQuick CHud::m_bHelpMessageQuick
      - CHud::m_HelpMessageTimer CHud::m_nHelpMessageTimer
      - CHud::m_HelpMessageFadeTimer CHud::m_nHelpMessageFadeTimer
      - MAX_WAKE_LENGTH CBoat::MAX_WAKE_LENGTH
      - MIN_WAKE_INTERVAL CBoat::MIN_WAKE_INTERVAL
      - WAKE_LIFETIME CBoat::WAKE_LIFETIME
    # Fields, variables and parameters of functions that hold a member of one game's own list.
    parameters:
      CEntity::m_nModelIndex CPed::m_nWepModelID modelIndex modelindex modelID modelid dwModelId vehicleModelIndex: MODEL
      CEntity::m_nAreaCode: VIS
      CPed::m_ePedState CPed::m_eLastPedState: PED_STATE
      CPed::m_eMoveState CPed::m_eStoredMoveState: MOVE_STATE
      CPed::m_nPedType: PEDTYPE
      CWeapon::m_eWeaponType weapontype: WEAPONTYPE
      CCam::m_nCamMode: CAMMODE
      CVehicle::m_nVehicleClass: VEHICLE_CLASS
      CVehicle::m_nPrimaryColor CVehicle::m_nSecondaryColor: CARCOLOUR
      CVehicle::m_nRadioStation: RADIO
      CVehicle::m_eDoorLock: CARLOCK
      CWeather::OldWeatherType CWeather::NewWeatherType CWeather::ForcedWeatherType: WEATHER

  - from: [gta3]
    to: [vc]
    both_ways: true
    same_numbers: VEHICLE_CLASS
    values:
      PED_STATE: {
        0: 0, 1: 1, 2: 2, 3: 3, 4: 4, 5: 5, 6: 6, 7: 7, 8: 8, 9: 9, 10: 10, 11: 11, 12: 12, 13: 13, 14: 14, 15: 15,
        16: 16, 17: 17, 18: 18, 19: 19, 20: 20, 21: 21, 22: 22, 23: 23, 24: 24, 25: 25, 26: 26, 27: 27, 28: 28,
        29: 29, 30: 30, 31: 31, 32: 32, 33: 37, 34: 38, 35: 41, 36: 42, 37: 43, 38: 44, 39: 45, 40: 46, 41: 47,
        42: 48, 43: 49, 44: 50, 45: 51, 46: 52, 47: 53, 48: 54, 49: 55, 50: 56, 51: 57, 52: 58, 53: 59, 54: 60,
        55: 61, 56: 62}

  # San Andreas has tasks for most of what a character does, and sets few states: driving, dying,
  # dead and arrested.
  - from: [gta3]
    to: [sa]
    both_ways: true
    values:
      PED_STATE: {44: 50, 48: 54, 49: 55, 56: 63}
  - from: [vc]
    to: [sa]
    both_ways: true
    values:
      PED_STATE: {50: 50, 54: 54, 55: 55, 62: 63}
  - from: [gta3, vc]
    to: [sa]
    both_ways: true
    values:
      # Cars, boats, trains and bikes.
      VEHICLE_CLASS: {0: 0, 1: 5, 2: 6, 5: 9}
    unlike:
      CControllerState::DPadUp CControllerState::DPadDown CControllerState::DPadLeft CControllerState::DPadRight:
        the D-pad moves the player in GTA III and Vice City, and only the left stick does in San Andreas
  - from: [sa]
    to: [gta3, vc]
    unlike:
      CControllerState::LeftStickX CControllerState::LeftStickY:
        the keys for moving set the left stick in San Andreas, and the D-pad in GTA III and Vice City

  # Those of Windows itself.
  - same_libraries:
      advapi32 comctl32 comdlg32 gdi32 kernel32 msvcrt ntdll ole32 psapi shell32 shlwapi urlmon user32 wininet winmm
      ws2_32 xinput1_3 xinput1_4 xinput9_1_0
  # ThirteenAG's Widescreen Fix exports the same functions in each game.
  - from: [vc, sa]
    to: [gta3]
    libraries: {GTAVC.WidescreenFix.asi GTASA.WidescreenFix.asi: GTA3.WidescreenFix.asi}
  - from: [gta3, sa]
    to: [vc]
    libraries: {GTA3.WidescreenFix.asi GTASA.WidescreenFix.asi: GTAVC.WidescreenFix.asi}
  - from: [gta3, vc]
    to: [sa]
    libraries: {GTA3.WidescreenFix.asi GTAVC.WidescreenFix.asi: GTASA.WidescreenFix.asi}
