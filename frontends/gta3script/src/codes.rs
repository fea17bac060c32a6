//! The problems that only GTA3script has.

scmc_ir::codes! {
    PREPROCESSOR = "S0200", "The preprocessor has #ifdef NAME, #ifndef NAME, #else and #endif. Names are defined with -D.";
    BAD_DUMP = "S0201", "Between DUMP and ENDDUMP stand pairs of hexadecimal digits and quoted strings.";
    ODD_SPELLING = "S0202", "Rockstar's compiler reads as much of a number or a subscript as makes sense and ignores the rest, and so does scmc. It is usually a typing slip.";
    CROSSED_BLOCKS = "S0203", "An IF and a loop or SWITCH overlap, instead of one lying inside the other. Rockstar's compiler allows it and the jumps are compiled as written, but an ENDIF is probably misplaced.";
    INVENTED_FORM = "S0204", "Older documents guessed at DO-WHILE, FOR and CASE-WHEN. The language has WHILE, REPEAT and SWITCH.";
    SWITCHED_OFF = "S0205", "`scmc gta3sc` follows gta3sc's language switches, and this feature's is off for the chosen game.";
    SCRIPT_FILE = "S0210", "A script file ends in .sc, lies in the folder named after the main file, and has one role: extension, subscript, mission, streamed script or required file.";
    SCRIPT_MARKS = "S0211", "A mission or subscript opens with MISSION_START and has one MISSION_END; a CLEO or streamed script has SCRIPT_START and SCRIPT_END.";
    NOT_IN_CLEO = "S0212", "A CLEO script is loaded on its own. It has no globals and cannot start scripts by label or file, and a .cs ends with TERMINATE_THIS_CUSTOM_SCRIPT.";
    DUPLICATE_SCRIPT_NAME = "S0213", "Scripts are found by name, as in TERMINATE_ALL_SCRIPTS_WITH_THIS_NAME, so each should have its own.";
    SCOPE = "S0220", "Locals are declared between { and }, and such scopes do not nest.";
    BAD_NAME = "S0221", "A name starts with a letter, or since San Andreas with an underscore.";
    NAME_AS_TEXT = "S0222", "Where a command takes text, a bare name is that text. A text variable is written with $ before it.";
    UNEXPECTED_SLOT = "S0223", "CLEO scripts reach some of the main script's globals by number, so those must keep the slots that the game's own script gives them.";
    BAD_EXPRESSION = "S0230", "A line is one assignment, one operation or one comparison, and a condition cannot assign. `a = b + c` is compiled as `a = b`, then `a += c`.";
    COUNTED_TOTAL = "S0231", "Write 0 for a total, and the compiler counts the commands that add to it.";
    ROUTINE_CALL = "S0241", "The arguments of a new script or a call become the first locals of the scope at the label. A call is written `CLEO_CALL label 0 inputs outputs`, and its scope returns with `CLEO_RETURN 0 values`; the compiler fills in each 0.";
}
