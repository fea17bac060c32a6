// scmc: gta3
VAR_INT guard
VAR_FLOAT guard
	TASK_HANDS_UP guard 2000
WIAT 0
WAIT
