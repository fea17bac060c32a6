# The edit modes. README.md describes the schema and credits the sources.
version: 1
modes:
  gta3:
    dialect: gta3
    style: ini
    cleo_extensions: [CLEO]
    tables: [
      keywords/gta3-earlier,
      opcodes/gta3-vc-sa, opcodes/gta3-vc, opcodes/gta3-vc-cleo, opcodes/gta3, keywords/common, keywords/ini,
      keywords/gta3-vc-sa, keywords/gta3, enums/gta3-vc-sa, enums/gta3-vc, enums/gta3-common, constants/common,
      constants/gta3-vc, globals/gta3-common, globals/gta3]
  gta3_sbl:
    dialect: gta3
    style: sbl
    cleo_extensions: [CLEO]
    tables: [
      keywords/gta3-earlier, classes/gta3-earlier,
      keywords/common, classes/sbl, classes/gta3-vc_sbl, classes/gta3_sbl, enums/gta3-vc-sa, enums/gta3-vc,
      enums/gta3-common, constants/common, constants/gta3-vc, globals/gta3-common, globals/gta3_sbl]
  vc:
    dialect: vc
    style: ini
    cleo_extensions: [CLEO]
    tables: [
      keywords/vc-earlier,
      opcodes/gta3-vc-sa, opcodes/vc-sa, opcodes/gta3-vc, opcodes/vc-common, opcodes/gta3-vc-cleo, opcodes/vc,
      keywords/common, keywords/ini, keywords/gta3-vc-sa, keywords/vc, classes/ini, classes/vc, enums/gta3-vc-sa,
      enums/gta3-vc, enums/vc-common, constants/common, constants/gta3-vc, globals/vc, level_models/vc]
  vc_sbl:
    dialect: vc
    style: sbl
    cleo_extensions: [CLEO]
    tables: [
      keywords/vc-earlier, classes/vc-earlier,
      keywords/common, classes/sbl, classes/gta3-vc_sbl, classes/vc-sa_sbl, classes/vc_sbl, enums/gta3-vc-sa,
      enums/gta3-vc, enums/vc-common, constants/common, constants/gta3-vc, globals/vc_sbl, level_models/vc]
  vc_mobile:
    dialect: vc-mobile
    style: ini
    cleo_extensions: [CLEO]
    tables: [
      opcodes/cleo-android, opcodes/gta3-vc-sa, opcodes/vc-sa, opcodes/gta3-vc, opcodes/vc-common, opcodes/vc_mobile,
      keywords/common, keywords/ini, keywords/vc_mobile, classes/ini, classes/vc, enums/gta3-vc-sa, enums/gta3-vc,
      enums/vc-common, constants/common, constants/gta3-vc, globals/vc_mobile, models/vc_mobile]
  sa:
    dialect: sa
    style: ini
    cleo_extensions: [CLEO]
    tables: [
      keywords/sa-earlier, sampfuncs,
      opcodes/gta3-vc-sa, opcodes/vc-sa, opcodes/sa-common, opcodes/sa, keywords/common, keywords/ini,
      keywords/gta3-vc-sa, keywords/sa, classes/ini, classes/sa, enums/gta3-vc-sa, enums/sa-common, enums/sa,
      constants/common, constants/sa, globals/sa, arrays/sa, models/sa, level_models/sa]
  sa_v2:
    extends: sa
  sa_ps2:
    dialect: sa
    style: ini
    cleo_extensions: [CLEO]
    tables: [
      opcodes/gta3-vc-sa, opcodes/vc-sa, opcodes/sa-common, opcodes/sa_ps2, keywords/common, keywords/ini,
      keywords/gta3-vc-sa, keywords/sa, classes/ini, classes/sa, enums/gta3-vc-sa, enums/sa-common, enums/sa,
      constants/common, constants/sa, globals/sa, arrays/sa, models/sa, level_models/sa]
  sa_mobile:
    dialect: sa-mobile
    style: ini
    cleo_extensions: [CLEO]
    tables: [
      opcodes/cleo-android, opcodes/gta3-vc-sa, opcodes/vc-sa, opcodes/sa-common, opcodes/sa_mobile, keywords/common,
      keywords/ini, keywords/sa_mobile, classes/sa-earlier, classes/sbl, classes/vc-sa_sbl, classes/sa_sbl,
      classes/cleo-android, classes/ini, classes/sa, enums/gta3-vc-sa, enums/sa-common, enums/sa, constants/common,
      constants/sa_mobile, globals/sa_mobile, models/sa, level_models/sa]
  sa_sbl:
    dialect: sa
    style: sbl
    cleo_extensions: [CLEO, audio, bitwise, debug, file, ini, math, memory, text]
    tables: [
      keywords/sa-earlier, classes/sa-earlier,
      keywords/common, classes/sbl, classes/vc-sa_sbl, classes/sa_sbl, enums/gta3-vc-sa, enums/sa-common, enums/sa_sbl,
      constants/common, constants/sa, globals/sa_sbl, arrays/sa_sbl, models/sa, level_models/sa]
  sa_sbl_sf:
    extends: sa_sbl
    cleo_extensions: [CLEO, SAMPFUNCS]
  lcs:
    dialect: lcs
    style: ini
    cleo_extensions: [CLEO]
    tables: [
      opcodes/cleo-android, opcodes/lcs, keywords/common, keywords/lcs, enums/lcs, constants/common, constants/stories,
      globals/lcs]
  vcs_psp:
    dialect: vcs
    style: ini
    cleo_extensions: [CLEO]
    tables: [
      opcodes/cleo-android, opcodes/vcs, keywords/vcs, enums/vcs, constants/common, constants/stories, globals/vcs_psp,
      arrays/vcs]
  vcs_ps2:
    dialect: vcs-ps2
    style: ini
    cleo_extensions: [CLEO]
    tables: [
      opcodes/cleo-android, opcodes/vcs, keywords/vcs, enums/vcs, constants/common, constants/stories, globals/vcs_ps2,
      arrays/vcs]
  # Sanny Builder has no mode for the games of other machines. These add nothing to the dialect.
  paper_mario:
    dialect: paper-mario
    style: sbl
    tables: [constants/common]
  gran_turismo:
    dialect: gran-turismo
    style: sbl
    tables: [constants/common]
# The modes to consider when a build names none, the likeliest first.
defaults:
  gta3: [gta3_sbl, gta3]
  vc: [vc_sbl, vc]
  sa: [sa_sbl, sa]
  lcs: [lcs]
  vcs: [vcs_psp]
  vcs-ps2: [vcs_ps2]
  vc-mobile: [vc_mobile]
  sa-mobile: [sa_mobile]
  paper-mario: [paper_mario]
  gran-turismo: [gran_turismo]
  gran-turismo-v5: [gran_turismo]
  gran-turismo-v7: [gran_turismo]
  gran-turismo-v10: [gran_turismo]
