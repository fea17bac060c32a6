//! The commands and operators that the compiler itself has to know.

use serde::Deserialize;

/// What a command means to the compiler. A game that lacks the behaviour has no command in the role.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Role {
    Nop,
    Wait,
    Goto,
    GotoIfTrue,
    GotoIfFalse,
    AndOr,
    Gosub,
    GosubFile,
    Return,
    /// Sets the flag and returns. In III and SA the command of this name does not return.
    ReturnTrue,
    ReturnFalse,
    Call,
    CallNot,
    SwitchStart,
    SwitchContinued,
    ScriptName,
    StartScript,
    Terminate,
    LaunchSubscript,
    /// Takes the mission's number.
    LaunchMission,
    RegisterStreamedScript,
    StartStreamedScript,
    /// Takes the label of the matching [`Role::SkipCutsceneEnd`].
    SkipCutsceneStart,
    SkipCutsceneEnd,

    AddProgress,
    SetProgressTotal,
    PassMission,
    PassOddJob,
    SetMissionTotal,
    CreateCollectable,
    SetCollectableTotal,
    AddRespect,
    SetRespectTotal,

    TerminateCustom,
    CleoCall,
    CleoReturn,
    CleoReturnWith,
    CleoReturnFail,
    GosubIfFalse,
    ReturnIfFalse,
    CallFunction,
    CallMethod,
    CallFunctionReturn,
    CallMethodReturn,
    PopFloat,
    /// Compares text through pointers.
    IsTextEqual,
}

/// An operation whose command depends on the classes of its operands.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Operator {
    // Operands: target, value.
    Set,
    Convert,
    Add,
    Subtract,
    Multiply,
    Divide,
    AddTimed,
    SubtractTimed,
    Remainder,
    BitAnd,
    BitOr,
    BitXor,
    ShiftLeft,
    ShiftRight,

    // Operand: target.
    Abs,
    BitNot,

    // Operands: left, right.
    Equal,
    Greater,
    GreaterOrEqual,

    // Operands: left, right, target. These are CLEO's.
    AddInto,
    SubtractInto,
    MultiplyInto,
    DivideInto,
    RemainderInto,
    BitAndInto,
    BitOrInto,
    BitXorInto,
    ShiftLeftInto,
    ShiftRightInto,

    // Operands: value, target.
    BitNotInto,
}
