//! The problems that this backend reports.

scmc_ir::codes! {
    CODE_TOO_LARGE = "S0400", "The game loads main code and each mission into a buffer of fixed size. Move code from main into a mission, split the mission, or build with -O.";
    TOO_MANY_SCRIPTS = "S0401", "The game has a table of fixed size for missions, and one for streamed scripts. Merge some of them.";
    TOO_MANY_MODELS = "S0402", "Each level model that the project names takes an entry in a table of fixed size. Use fewer, or write the model's number instead of its name.";
    TOO_MANY_GLOBALS = "S0403", "An operand cannot address a global this far into the variable space. Use fewer or shorter arrays, or make some variables local.";
    TOO_MANY_LOCALS = "S0404", "A script has a fixed number of local cells. An array takes one per element, and text takes two or four. Reuse a variable, or make it global.";
    TOO_MANY_CONDITIONS = "S0405", "The game joins at most eight conditions. Nest one test inside another.";
    TOO_MANY_CASES = "S0406", "The game reads a switch into a table of fixed size. Move some cases into a second switch under the default.";
    TOO_MANY_ARGUMENTS = "S0407", "The arguments do not fit in the locals that receive them, or in the instruction. Pass some through globals.";
    NAME_TOO_LONG = "S0408", "The header has room for 23 characters of a model's name and 19 of a streamed script's.";
    FLOAT_OUT_OF_RANGE = "S0410", "GTA III stores a float literal in 16 bits, from -2048 to 2047.9375. Variables hold any float, so compute the value in one.";
    FLOAT_BECOMES_ZERO = "S0411", "GTA III stores a float literal in sixteenths, so one below 0.0625 becomes 0. Variables hold any float, so divide in one.";
    UNSUPPORTED_OPERAND = "S0412", "The game's instructions have no way to say this operand: a variable subscript, a text variable, a long text or an address out of reach.";
    UNSUPPORTED_OPERATION = "S0413", "The game has no command for this operation on these operands, and none from which it can be built.";
    NO_SCRATCH_LOCAL = "S0414", "The game has no single command for this, and the sequence that replaces it needs a local that nothing else uses. Free one, or write the steps out.";
    LABEL_AT_START = "S0420", "A mission, streamed script or CLEO script stores a label as minus its offset, and -0 means the start of main.scm. Put an instruction such as NOP or SCRIPT_NAME first.";
    LABEL_OUT_OF_REACH = "S0421", "A mission or streamed script is only in memory while it runs, so only its own code can use its labels. Move shared code into main.";
    MODEL_NEEDS_HEADER = "S0422", "A level model is looked up through a table in the header of main.scm, which this script does not have. Write the model's number.";
    NOT_OPTIMISED = "S0423", "-O moves instructions, which would break code that counts on their offsets: a jump to a number or through a variable, raw bytes that run, or a pointer into code. Such a script is built as written. Use labels, and keep data where control cannot reach it.";
    NEEDS_CLEO = "S0430", "The game alone cannot call machine code or load a module. The message names the CLEO version that can; choose it with --cleo.";
    RECURSION = "S0431", "Without CLEO's call or the game's own, each function has one fixed place for its locals, so it cannot be entered twice. Write a loop, or build with CLEO.";
    CALLS_TOO_DEEP = "S0432", "The game keeps return addresses on a stack of fixed depth and does not check it. Shorten the chain of calls and GOSUBs.";
    FRAMES_TOO_LARGE = "S0433", "The locals of a script and of all the functions it is inside share one set of cells. Use fewer locals along the chain, or make some global.";
    UNSUPPORTED_CALL = "S0434", "The way that functions are called on this target cannot keep the meaning of this call or return. The message says what to write instead.";
    BAD_LISTING = "S0440", "The line is not in the form that `scmc disasm` writes, or the game cannot encode it.";
}
