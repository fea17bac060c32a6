//! The problems that more than one frontend or backend reports.
//!
//! Ranges: 00 files and options, 01 here, 02 GTA3script, 03 Sanny Builder, 04 the scm backend,
//! 05 the IR's text and verifier, 06 running, 07 porting, 08 decompiling, 09 other backends,
//! 10 lints.

crate::codes! {
    SYNTAX = "S0100", "The line does not have the form of any statement. The message says what could stand at that place.";
    STRAY_CHARACTER = "S0101", "The line holds a character that the language does not use, often a curly quote or a dash pasted from a web page. Type it again as plain ASCII.";
    BAD_NUMBER = "S0102", "The number is misspelled, or does not fit in 32 bits. A float is written with a point, never a comma.";
    UNBALANCED_BLOCK = "S0103", "A block, comment or string is opened and never closed, or closed without having been opened.";
    TOO_DEEP = "S0104", "Blocks or included files are nested deeper than any real script needs. Look for a missing end, or move the inner part into a subroutine.";
    FILE_NOT_FOUND = "S0105", "The source names a file that is not there or cannot be read. Letter case and the kind of slash do not matter.";
    UNKNOWN_COMMAND = "S0110", "The chosen game has no command of this name. Check the spelling and --game, and load a plugin's commands with --commands.";
    UNAVAILABLE_COMMAND = "S0111", "The command has a number, but the game does not implement it, or it needs a newer CLEO than --cleo allows. Running it would crash the game.";
    UNKNOWN_NAME = "S0112", "No variable, constant or function of this name is visible here.";
    UNKNOWN_LABEL = "S0113", "No label of this name exists in the project.";
    DUPLICATE_NAME = "S0114", "The name is already taken. Names ignore letter case.";
    UNKNOWN_GAME_NAME = "S0117", "A name in quotes stands for the address of one of the game's functions or variables, or for the offset of a field. The address book of this game does not have the name, or has several functions of it. `scmc lookup WORDS` searches the book, and a table given with --commands adds to it.";
    OTHER_SIGNATURE = "S0118", "The declaration names one of the game's functions, which takes or returns something else in this game. A call would corrupt the stack. `scmc lookup NAME` prints the declaration for each game.";
    RUNS_ELSEWHERE = "S0119", "This build of the game has no handler for the command, but a plugin or another platform has. The game crashes if it reaches the command without one. Ask players to install the plugin, or test for the platform first.";
    ARGUMENT_COUNT = "S0120", "The command or function takes another number of arguments. The game reads operands by count, so a wrong count would crash it.";
    TYPE_MISMATCH = "S0121", "The value is not of the type that is needed here. The game never converts between integers and floats by itself: write 1.0 for a float, or convert with =#.";
    NEEDS_VARIABLE = "S0122", "The command stores into this argument, or needs its address, so it has to be a variable of the right kind.";
    BAD_SUBSCRIPT = "S0123", "A subscript is an integer variable, or a constant from 0 to the array's length minus one. Only arrays take one.";
    TEXT_TOO_LONG = "S0124", "The text does not fit its operand: 7 characters in a text label, 15 in a long one, 127 in a debug buffer, 255 in a string.";
    MISPLACED = "S0130", "The statement only has a meaning inside another construct, such as a loop, a switch or a function.";
    BAD_SWITCH = "S0131", "Each case of a switch needs a constant value of its own, and there can be one default.";
    EXTENSION = "S0140", "The original compiler does not have this feature, and --pedantic asks for a source that it accepts.";
    BAD_PIN = "S0141", "A `#pin` line or a `// scmc:` comment fixes something about the compiled file, and this one has an unknown key or wrong values. `scmc port` and `scmc decompile` write them; deleting one keeps the script's behaviour but may change its bytes.";
    CANNOT_PRINT = "S0142", "The other syntax has no way to write this. With an error, the place is marked in the printed source and has to be rewritten by hand. With a warning, the printed source behaves the same but builds to other bytes.";
    FITTED = "S0143", "The game has too few locals for this script, or no variable subscripts, or no text variables. scmc built it all the same: locals take turns in one cell, or move to globals or into the script's own code. That makes the script longer and slower, and may need CLEO. `--deny S0143` makes this an error, and `--allow S0143` silences it.";
}
