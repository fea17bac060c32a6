//! The problems that this backend reports.

scmc_ir::codes! {
    BAD_LISTING = "S0900", "The text is not C with EVT macros, as `scmc disasm` writes it, or a value does not fit its word.";
    ODD_SCRIPT = "S0901", "The script assembles, and the game has a few like it, but it hangs if a scan finds no EndIf or End, or if it has more than 15 labels.";
    NO_ADDRESS = "S0902", "A script calls a native by its address, which differs between builds of the game. Give --symbols a file with a line such as `GetPlayerPos = 0x80100000;`.";
    NUMBER_OUT_OF_RANGE = "S0903", "EVT keeps floats in 1024ths, from just above -19531.25 to 9765.625, and stores them as the integers from -269999999 to -220000000, which a variable therefore cannot hold. The game also has a fixed number of each kind of flag and variable.";
    FLOAT_BECOMES_ZERO = "S0904", "EVT keeps floats in 1024ths, so a smaller one becomes 0. Scale the values up.";
    UNSUPPORTED = "S0905", "Paper Mario's script machine has nothing that means the same. The message says what to write instead, where there is a way.";
    TOO_LARGE = "S0906", "The script's code, globals or locals need more memory than the N64 can give it. Use shorter arrays, or split the script.";
    NO_HEADER = "S0910", "An #include names a file that is neither beside the one that has the line, nor in a folder of -I. scmc goes on without it, so its names are missing and an #if takes them for 0.";
    ODD_SYMBOL = "S0911", "A line of a file for --symbols is neither `Name = 0x80100000;` nor `80100000 T Name`. It is left out.";
}
