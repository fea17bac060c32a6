//! The problems that this backend reports.

scmc_ir::codes! {
    CODE_TOO_LARGE = "S0400", "The game loads main code and each mission into a buffer of fixed size. Move code from main into a mission, split the mission, or build with -O.";
    TOO_MANY_SCRIPTS = "S0401", "The game has a table of fixed size for missions, and one for streamed scripts. Merge some of them.";
    TOO_MANY_MODELS = "S0402", "Each level model that the project names takes an entry in a table of fixed size. Use fewer, or write the model's number instead of its name.";
    TOO_MANY_GLOBALS = "S0403", "An operand cannot address a global this far into the variable space. Use fewer or shorter arrays, or make some variables local.";
    TOO_MANY_LOCALS = "S0404", "A script has a fixed number of local cells. An array takes one per element, and text takes two or four. Reuse a variable, or make it global.";
    TOO_MANY_CONDITIONS = "S0405", "The game joins at most eight conditions. Nest one test inside another.";
    TOO_MANY_CASES = "S0406", "The game reads a switch into a table of fixed size. Move some cases into a second switch under the default.";
    TOO_MANY_ARGUMENTS = "S0407", "The arguments do not fit in the locals that receive them, or in the instruction. A call gives at most 32 results, and a foreign call in San Andreas takes at most five texts. Pass some through globals.";
    NAME_TOO_LONG = "S0408", "The header has room for 23 characters of a model's name and 19 of a streamed script's.";
    FLOAT_OUT_OF_RANGE = "S0410", "GTA III stores a float literal in 16 bits, from -2048 to 2047.9375. Variables hold any float, so compute the value in one.";
    FLOAT_BECOMES_ZERO = "S0411", "GTA III stores a float literal in sixteenths, so one below 0.0625 becomes 0. Variables hold any float, so divide in one.";
    UNSUPPORTED_OPERAND = "S0412", "The game's instructions have no way to say this operand: a variable subscript, a text variable, a long text or an address out of reach.";
    UNSUPPORTED_OPERATION = "S0413", "The game has no command for this operation on these operands, and none from which it can be built.";
    NO_SCRATCH_LOCAL = "S0414", "The game has no single command for this, and the sequence that replaces it needs a local that nothing else uses. Free one, or write the steps out.";
    LABEL_AT_START = "S0420", "A mission, streamed script or CLEO script stores a label as minus its offset, and -0 means the start of main.scm. Put an instruction such as NOP or SCRIPT_NAME first.";
    LABEL_OUT_OF_REACH = "S0421", "A mission or streamed script is only in memory while it runs, so only its own code can use its labels, and not to start a script or for GOSUB_FILE. Move shared code into main.";
    MODEL_NEEDS_HEADER = "S0422", "A level model is looked up through a table in the header of main.scm, which this script does not have. Write the model's number.";
    NOT_OPTIMISED = "S0423", "-O moves instructions, which would break code that counts on their offsets: a jump to a number or through a variable, raw bytes that run, or a pointer into code. Such a script is built as written. Use labels, and keep data where control cannot reach it.";
    NEEDS_CLEO = "S0430", "The game alone cannot call machine code or load a module. The message names the CLEO version that can; choose it with --cleo.";
    RECURSION = "S0431", "Without CLEO's call or the game's own, each function has one fixed place for its locals, so it cannot be entered twice. Write a loop, or build with CLEO.";
    CALLS_TOO_DEEP = "S0432", "The game keeps return addresses on a stack of fixed depth and does not check it. Shorten the chain of calls and GOSUBs.";
    FRAMES_TOO_LARGE = "S0433", "The locals of a script and of all the functions it is inside share one set of cells. Use fewer locals along the chain, or make some global.";
    UNSUPPORTED_CALL = "S0434", "The way that functions are called on this target cannot keep the meaning of this call or return. The message says what to write instead.";
    BAD_LISTING = "S0440", "The line is not in the form that `scmc disasm` writes, or the game cannot encode it.";
    NEVER_LOADED = "S0450", "CLEO for Android, the PSP and the PS2 loads only two kinds of file: a .csa starts with the game, and a .csi starts from CLEO's menu. It has no custom missions and no modules. Write `{$CLEO .csa}` or `{$CLEO .csi}`, and give the output that extension.";
    MISREAD_OPERAND = "S0451", "An instruction does not say how long it is. A command that meets another kind of operand than it expects loses its place, and the game runs the rest as code, which usually crashes it. III, Vice City and LCS read a text key as 8 bytes, so a variable cannot hold one: `print_now key 1000 1` is wrong, and `print_now 'HELLO' 1000 1` is right. A new script takes only numbers. An on-screen timer or counter and the mission flag have to be globals.";
    UNCONFIRMED_COMMAND = "S0452", "The command has a name and a number, but the public tables and the reimplementation of the game disagree on whether the game runs it. If it does not, the game runs the operands as code. Try the line in the game. If it works, silence this warning with `--allow S0452`.";
    NOT_FOR_CLEO_SCRIPTS = "S0453", "CLEO for Android, the PSP and the PS2 runs a script's jumps, GOSUB and RETURN itself, and only with a plain label. All else goes to the game, which does not know where the script lies. So a switch table, CALL, RETURN_TRUE and RETURN_FALSE end up in a wrong place. A `switch`, a SWITCH and a declared function are safe: scmc builds them from plain jumps.";
    WAIT_IN_FUNCTION = "S0454", "When the player dies or is arrested on a mission, the game resumes the mission after its outermost GOSUB. It knows nothing of CLEO's calls. If the mission is waiting inside a function, CLEO 2 and 4 leave the function's locals in place of the mission's, and under CLEO 5 the game finds no GOSUB to return from. Keep the WAIT outside: write `while not is_ready()`, `wait 0`, `end` in the mission, and let `is_ready` only test. A mission that handles death itself can use SET_DEATHARREST_STATE 0.";
    LOCAL_NOT_CLEARED = "S0455", "CLEO_CALL does not clear a routine's locals in a San Andreas mission, in a .cs3 script, or in main.scm under CLEO 4. They start with whatever the caller had in those cells. Set each one before you read it: `count = 0`, then `count += 1`. A function in Sanny Builder's syntax does this by itself.";
    TEXT_THROUGH_INTEGER = "S0456", "When a function returns text into an integer variable, CLEO 5 takes the integer for the address of a buffer and copies the text there. `int name = title()` therefore writes to address 0. Write `longstring name = title()`, or give the variable an address from ALLOCATE_MEMORY first.";
}
