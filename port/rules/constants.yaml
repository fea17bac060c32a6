# Constants and models that are the same thing under another name. A name that both games have needs
# no rule, unless it stands for different things: then its rule is null.
version: 1
porting:
  # The police, the services and the player. San Andreas has a set for each city; these are the first city's.
  - from: [gta3, vc, lcs, vcs]
    to: [sa]
    both_ways: true
    constants:
      POLICE: COPCARLA
      COP: LAPD1
      MEDIC: LAEMT1
      FIREMAN: LAFD1
      PHEONIX: PHOENIX
      WMYCW: WMYCON
      WFYPR: WFYPRO
      BFYPR: BFYPRO
      HFYPR: HFYPRO
  - from: [sa]
    to: [gta3, vc, lcs]
    constants: {COPCARSF: POLICE, COPCARVG: POLICE}
  - from: [sa]
    to: [gta3, vc, lcs, vcs]
    constants: {SFPD1: COP, LVPD1: COP, SFEMT1: MEDIC, LVEMT1: MEDIC, SFFD1: FIREMAN, LVFD1: FIREMAN}
  - from: [gta3, vc, sa]
    to: [lcs]
    both_ways: true
    constants: {"NULL": PLAYER, COLT45: GLOCK17, MP5LNG: MP5K, ROMERO: HEARSE}

  # Vice City Stories shortens names, and has a car where the others have a pimp.
  - from: [gta3, vc, sa, lcs]
    to: [vcs]
    both_ways: true
    constants:
      "NULL": PLR
      PLAYER: PLR
      POLICE: POLICEM
      COPCARLA: POLICEM
      ENFORCER: ENFORCE
      BOXVILLE: BOXVIL
      MRWHOOP: MRWHOO
      SEASPAR: SESPAROW
      FBIRANCH: FBIRAN
      WASHING: WASHIN
      SABRETUR: SABRETB
      PHOENIX: PHEONIX
      COLT45: BERETTA
      GLOCK17: BERETTA
      MP5LNG: MPLNG
      MP5K: MPLNG
      M4: M16
      WEAPONTYPE_M4: WEAPONTYPE_M16
      WEAPONTYPE_RUGER: WEAPONTYPE_AK47
      PIMP: null
      HITMAN: null

  # Weapons. GTA III calls the AK-47 a chaingun and the rocket launcher a rocket.
  - from: [gta3]
    to: [vc, sa, lcs, vcs]
    both_ways: true
    constants:
      ROCKET: ROCKETLA
      SHOTGUN: CHROMEGUN
      M16: M4
      WEAPONTYPE_ROCKET: WEAPONTYPE_ROCKETLAUNCHER
      WEAPONTYPE_M16: WEAPONTYPE_M4
      WEAPONTYPE_CHAINGUN: WEAPONTYPE_AK47
      RADAR_SPRITE_SAVE: RADAR_SPRITE_SAVEHOUSE
      RADAR_SPRITE_WEAPON: RADAR_SPRITE_GUN
      RADAR_SPRITE_ICE: null
  # The assault rifle below the M4, which is an AK-47 in every game but Vice City.
  - from: [gta3]
    to: [vc, lcs]
    both_ways: true
    constants: {WEAPONTYPE_CHAINGUN: WEAPONTYPE_RUGER}
  - from: [gta3, sa, lcs, vcs]
    to: [vc]
    both_ways: true
    constants: {AK47: RUGER}
  - from: [gta3, vc, lcs, vcs]
    to: [sa]
    both_ways: true
    constants:
      UZI: MICRO_UZI
      PYTHON: DESERT_EAGLE
      BUDDYSHOT: SAWNOFF
      WEAPONTYPE_STUBBY_SHOTGUN: WEAPONTYPE_SAWNOFF_SHOTGUN
      WEAPONTYPE_UZI: WEAPONTYPE_MICRO_UZI
      WEAPONTYPE_RUGER: WEAPONTYPE_AK47
      WEAPONTYPE_PYTHON: WEAPONTYPE_DESERT_EAGLE
      WEAPONTYPE_DETONATOR_GRENADE: WEAPONTYPE_REMOTE_SATCHEL_CHARGE
      SOUND_RACE_START_3: SOUND_RACE_321
      SOUND_RACE_START_2: SOUND_RACE_321
      SOUND_RACE_START_1: SOUND_RACE_321
      SOUND_RACE_START_GO: SOUND_RACE_GO
      # San Andreas has each weather for each region. It only rains or is foggy in some.
      WEATHER_SUNNY: WEATHER_SUNNY_LA
      WEATHER_EXTRA_SUNNY: WEATHER_EXTRASUNNY_LA
      WEATHER_CLOUDY: WEATHER_CLOUDY_LA
      WEATHER_RAINY: WEATHER_RAINY_SF
      WEATHER_FOGGY: WEATHER_FOGGY_SF
  - from: [sa]
    to: [gta3, vc, lcs, vcs]
    constants:
      WEATHER_SUNNY_SMOG_LA: WEATHER_SUNNY
      WEATHER_SUNNY_SF: WEATHER_SUNNY
      WEATHER_SUNNY_VEGAS: WEATHER_SUNNY
      WEATHER_SUNNY_COUNTRYSIDE: WEATHER_SUNNY
      WEATHER_SUNNY_DESERT: WEATHER_SUNNY
      WEATHER_EXTRASUNNY_SMOG_LA: WEATHER_EXTRA_SUNNY
      WEATHER_EXTRASUNNY_SF: WEATHER_EXTRA_SUNNY
      WEATHER_EXTRASUNNY_VEGAS: WEATHER_EXTRA_SUNNY
      WEATHER_EXTRASUNNY_COUNTRYSIDE: WEATHER_EXTRA_SUNNY
      WEATHER_EXTRASUNNY_DESERT: WEATHER_EXTRA_SUNNY
      WEATHER_CLOUDY_SF: WEATHER_CLOUDY
      WEATHER_CLOUDY_VEGAS: WEATHER_CLOUDY
      WEATHER_CLOUDY_COUNTRYSIDE: WEATHER_CLOUDY
      WEATHER_RAINY_COUNTRYSIDE: WEATHER_RAINY

  # Gangs that are in both games.
  - from: [gta3, lcs]
    to: [sa]
    both_ways: true
    constants: {GANG01: MAFFA, GANG02: MAFFB, GANG03: TRIADA, GANG04: TRIADB}
