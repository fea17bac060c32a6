# Constants of III, VC, SA, LCS and VCS.
version: 1
global_constants:
  BOOL: FALSE TRUE
  DAYNIGHT: NIGHT DAY
  ONOFF: OFF ON
constants:
  FADE: FADE_OUT FADE_IN
  PAD: PAD1 PAD2
