// scmc: gta3
VAR_INT backdoor gate
CREATE_OBJECT backdoor 1.0 2.0 3.0 backdoor
CREATE_OBJECT iron_gate 1.0 2.0 3.0 gate
REQUEST_MODEL gate
