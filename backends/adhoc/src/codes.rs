//! The problems that this backend reports.

scmc_ir::codes! {
    UNSUPPORTED = "S0950", "Gran Turismo's machine has numbers, arrays and functions, but no addresses, timers, time step, raw opcodes or further scripts. Write the same with what it has, or declare a native with --commands.";
    READS_BITS = "S0951", "A GTA variable is 32 bits that any command may read as an integer or as a float. A value in Gran Turismo keeps its type. Declare the variable with one type, and convert with `=#`.";
    STRAY_RETURN = "S0952", "Control reaches a return that has nothing to go back to, or runs off the end of the script inside a call. End the code before it with a jump, a return or TERMINATE_THIS_SCRIPT.";
    TOO_LARGE = "S0953", "The script passes one of scmc's own limits for Gran Turismo, which its manual page lists. Use fewer or shorter arrays, or split the script.";
    BAD_LISTING = "S0954", "The line is not in the form that `scmc disasm --game gran-turismo` writes, or the listing's version of Adhoc cannot encode it.";
}
