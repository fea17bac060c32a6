// scmc: lcs

SAVE_VAR_INT jobs_done
VAR_INT crate
CREATE_OBJECT wood_crate 0.0 0.0 5.0 crate
IF jobs_done = 0
    LOAD_AND_LAUNCH_MISSION delivery.sc
ENDIF
TERMINATE_THIS_SCRIPT
