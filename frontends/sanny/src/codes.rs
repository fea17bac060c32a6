//! The problems that only Sanny Builder source can have.

scmc_ir::codes! {
    BAD_DIRECTIVE = "S0300", "The {$…} directive is unknown, or its argument is not of the form that it takes.";
    INCLUDE_CYCLE = "S0301", "A file includes itself, directly or through others. {$INCLUDE_ONCE} skips a file that has been read.";
    BAD_HEX = "S0302", "A hex block holds pairs of hex digits, strings, labels, globals and models. A count in parentheses repeats the byte or string before it.";
    BAD_DEFINE = "S0303", "A DEFINE line describes the header of a main script. Missions are numbered from 0 without gaps, and each starts at its own label outside any block.";
    BAD_TABLE = "S0304", "An opcode INI file, a Library file or a file of named globals cannot be read.";
    BAD_MODE = "S0310", "The edit mode does not exist, or belongs to another game.";
    AMBIGUOUS_MODE = "S0311", "The line means different things in the game's edit modes, which order operands and number globals differently. Name the mode with --mode, or with a first line such as `// scmc: mode sa_sbl`.";
    OTHER_MODE = "S0312", "The line is written for another edit mode than the chosen one, so its operands come out in the wrong order. Sanny Builder does the same without a message.";
    MISSING_USE = "S0313", "The command belongs to a plugin. Sanny Builder wants it enabled with {$USE}, and players need it installed.";
    UNKNOWN_TYPE = "S0320", "A type is int, float, string, longstring, a class, an enum or a foreign function.";
    UNTYPED = "S0321", "Integers and floats have separate commands, so an operation on two variables needs the type of one. Declare it, as in `float 0@` or `int $score`.";
    BAD_LENGTH = "S0322", "An array's length is a positive whole number, written out or as a constant. An element with a variable index has one byte for it.";
    SHARED_LOCAL = "S0323", "Named locals take the slots from 0@ upwards, whichever numbered locals the code uses. Both names then stand for one cell.";
    NEW_GLOBAL = "S0324", "A CLEO script has no globals of its own: a new $name takes a cell of the main script, and writing it corrupts the game and its saves. Use a local, or give the name its slot with Alloc or --globals.";
    UNKNOWN_MODEL = "S0325", "A script without a header has no table of model names, so it can only name models whose number is known. Give the game's .ide file with --ide, or write the number.";
    HEX_WITHOUT_PREFIX = "S0326", "A hexadecimal number starts with 0x. Without it, Sanny Builder takes the digits for a filler word or for a decimal number.";
    IGNORED_ARGUMENT = "S0327", "Something that looks like an argument is not compiled: a word that names nothing, or a value after the command's last operand.";
    SHARED_GLOBAL = "S0328", "A new $name takes the next slot above the numbered globals, even if Alloc gives that slot to a name that is first used further down. An array on a name that the edit mode knows can cover the mode's next globals in the same way.";
    NO_TEMPORARY = "S0329", "A compound expression keeps its partial results in locals that nothing else uses, and none is left. A subroutine shares its locals with every script, mission and function that calls it with GOSUB, so theirs count too.";
    FALLS_INTO_FUNCTION = "S0330", "Sanny Builder compiles a function where it stands, so the code before it runs into the body and crashes at its end. scmc jumps over the body. To build with both, put functions after the script's last command.";
    MISSING_RETURN = "S0331", "The function promises a result, but one way through it gives none. CLEO stops the script when that happens.";
    BAD_RETURN = "S0332", "A return has to match its function's signature: as many values as it declares, none for a failure of an optional function, and true, false or a condition for a logical one.";
    BAD_FUNCTION = "S0333", "The signature is not valid. A foreign function has at most one result, a thiscall function takes the object first, and one without an address is called through a variable of its type.";
    BAD_CONDITIONS = "S0334", "One condition follows `if`. Several follow `if and` or `if or`, one to a line, and end at `then` or at a conditional jump.";
    UNTESTED_FAILURE = "S0360", "An optional function is called inside a larger statement. If it fails, the statement stores nothing and runs no command, and nothing shows that it was skipped. Store the result in a condition first: `if value = f()`.";
}
