//! The problems that a run reports.

use scmc_ir::Code;
use scmc_vm::FaultKind;

scmc_ir::codes! {
    BAD_SCENARIO = "S0800", "The scenario has a key, a value, a command or a variable that is not known. Its keys are version, frames, frame-time, steps, world, seed, answers, variables, memory, texts, files, events and expect.";
    UNMET = "S0801", "The run did not show what the scenario expects. --trace prints what the script did.";
    NO_WAIT = "S0802", "Nothing interrupts a script, so a loop with no WAIT freezes the game. Put WAIT 0 in the loop. If the work is long but does end, raise `steps` in a scenario.";
    STACK_OVERFLOW = "S0803", "The game has fixed room for the calls that have not returned. Every GOSUB needs its RETURN, and a recursion needs an end.";
    STACK_UNDERFLOW = "S0804", "A return was reached with nothing to return to. Usually the code above a subroutine or a function runs on into it: end that code with a jump or a terminating command.";
    INDEX_OUT_OF_RANGE = "S0805", "The subscript is negative, or not below the array's length. The game would read or overwrite another variable.";
    DIVISION_BY_ZERO = "S0806", "Dividing an integer by zero crashes the game. Test the divisor first. If it comes from the game, a scenario can give it a real value.";
    UNBALANCED_CALL = "S0807", "The caller and the function disagree on how many values pass between them, or on who removes them from the stack. Check the counts and the calling convention.";
    RAN_OFF_THE_END = "S0808", "The game would run whatever follows the script in memory. End every path with a terminating command or a jump.";
    BAD_INSTRUCTION = "S0809", "The bytes are not a command that the chosen game and CLEO can run. Check --game, --cleo and --commands, and jump over data.";
    BAD_ARGUMENT = "S0810", "An operand has a value that the command cannot take. The game would crash, or CLEO would suspend the script.";
    BAD_JUMP = "S0811", "The label leads outside the script's code. A CLEO script cannot jump to its own first byte, and new scripts start only in the main script.";
    BAD_ADDRESS = "S0812", "The pointer is null, already freed, or past the end of its block. A zero that only stands for an unknown pointer of the game is no fault, so this one comes from the script or the scenario.";
    BAD_SCRIPT = "S0813", "A script, mission or module cannot be started or ended in this way. The message says why.";
    RUN_LIMIT = "S0814", "The run has passed a limit of scmc, not of the game, on its steps, memory or output. Run fewer frames, or raise `steps` in a scenario.";
}

pub(crate) fn of_fault(kind: FaultKind) -> &'static Code {
    match kind {
        FaultKind::NoWait => NO_WAIT,
        FaultKind::StackOverflow => STACK_OVERFLOW,
        FaultKind::StackUnderflow => STACK_UNDERFLOW,
        FaultKind::IndexOutOfRange => INDEX_OUT_OF_RANGE,
        FaultKind::DivisionByZero => DIVISION_BY_ZERO,
        FaultKind::UnbalancedCall => UNBALANCED_CALL,
        FaultKind::RanOffTheEnd => RAN_OFF_THE_END,
        FaultKind::BadInstruction => BAD_INSTRUCTION,
        FaultKind::BadArgument => BAD_ARGUMENT,
        FaultKind::BadJump => BAD_JUMP,
        FaultKind::BadAddress => BAD_ADDRESS,
        FaultKind::BadScript => BAD_SCRIPT,
        FaultKind::Limit => RUN_LIMIT,
    }
}
