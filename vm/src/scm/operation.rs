//! What each command does in the machine. A command that is not listed here belongs to the game.

use scmc_dialects::{CleoKind, Command, Dialect, Naming, Operator, Role, Support};

use super::world::Habit;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Operation {
    Flow(Role),
    Operator(Operator),
    Control(Control),
    Math(Math),
    Memory(Access),
    Text(Text),
    Foreign {
        has_this: bool,
        has_result: bool,
    },
    /// Traced, and answered by the scenario or the world.
    Game(Habit),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Control {
    SetFlag(bool),
    ReturnIfTrue,
    ReturnTrueIfTrue,
    DeclareMissionFlag,
    SetDeathArrestState,
    HasDeathArrestRun,
    FailMission,
    IsMission,
    TerminateNamed { is_custom: bool },
    StartCustom { is_mission: bool },
    CountStreamed,
    CountArguments,
    ThisScript,
    NewestScript,
    ScriptNamed,
    IsScriptRunning,
    TerminateScript,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Math {
    Sqrt,
    Sin,
    Cos,
    Pow,
    Log,
    Distance,
    LimitAngle,
    Float(Operator),
    IsBitSet,
    IsAnyBitSet,
    PutBit(Option<bool>),
    SignExtend,
    IsTruthy,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Access {
    Read,
    Write,
    ReadWithOffset,
    WriteWithOffset,
    /// CLEO for the PSP, PS2 and Android has another order of operands.
    PortableRead,
    PortableWrite,
    Copy,
    IsEqual,
    Allocate,
    Free,
    Forget,
    LabelPointer,
    VariablePointer,
    GetShared,
    SetShared,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Text {
    Format,
    FormatFloat,
    Scan,
    Join,
    Length,
    IsEmpty,
    IsEqual,
    Contains,
    HasPrefix,
    HasSuffix,
    GetLabel,
    AddLabel,
    AddFormattedLabel,
    RemoveLabel,
    LoadFxt,
    UnloadFxt,
}

/// Other plugins reuse some of the names below for commands with other operands.
const KNOWN_EXTENSIONS: [&str; 5] = ["CLEO", "bitwise", "math", "memory", "text"];

impl Operation {
    pub fn of(command: &Command<'_>, role: Option<Role>, dialect: &Dialect) -> Self {
        let is_known = (command.extension).is_none_or(|it| KNOWN_EXTENSIONS.contains(&it));
        let by_name = || {
            let is_portable = dialect.cleo_kind() == CleoKind::Portable;
            let has_handler =
                command.support == Support::Implemented || dialect.is_restored(command.id);
            Self::named(command.name, is_portable).filter(|_| is_known && has_handler)
        };
        (role.and_then(Self::in_role))
            .or_else(|| operator_of(command, dialect).map(Self::Operator))
            .or_else(by_name)
            .unwrap_or_else(|| Self::Game(Habit::of(command)))
    }

    fn in_role(role: Role) -> Option<Self> {
        let foreign = |has_this, has_result| Self::Foreign {
            has_this,
            has_result,
        };
        Some(match role {
            Role::CallFunction => foreign(false, false),
            Role::CallMethod => foreign(true, false),
            Role::CallFunctionReturn => foreign(false, true),
            Role::CallMethodReturn => foreign(true, true),
            Role::IsTextEqual => Self::Text(Text::IsEqual),
            Role::AddProgress
            | Role::SetProgressTotal
            | Role::PassMission
            | Role::PassOddJob
            | Role::SetMissionTotal
            | Role::CreateCollectable
            | Role::SetCollectableTotal
            | Role::AddRespect
            | Role::SetRespectTotal => return None,
            _ => Self::Flow(role),
        })
    }

    fn named(name: &str, is_portable: bool) -> Option<Self> {
        (control_named(name).map(Self::Control))
            .or_else(|| math_named(name).map(Self::Math))
            .or_else(|| access_named(name, is_portable).map(Self::Memory))
            .or_else(|| text_named(name).map(Self::Text))
    }
}

/// Also of the second numbers that CLEO 2 gives its commands.
fn operator_of(command: &Command<'_>, dialect: &Dialect) -> Option<Operator> {
    dialect.operator_of(command.id).or_else(|| {
        command.extension?;
        (dialect.commands_named(command.name.as_bytes(), Naming::Gta3script))
            .filter(|&twin| dialect.command(twin).params == command.params)
            .find_map(|twin| dialect.operator_of(twin))
    })
}

fn control_named(name: &str) -> Option<Control> {
    use Control::*;
    Some(match name {
        // Where these also return, they have a role.
        "RETURN_TRUE" => SetFlag(true),
        "RETURN_FALSE" => SetFlag(false),
        "RETURN_IF_TRUE" => ReturnIfTrue,
        "RETURN_TRUE_IF_TRUE" => ReturnTrueIfTrue,
        "DECLARE_MISSION_FLAG" => DeclareMissionFlag,
        "SET_DEATHARREST_STATE" => SetDeathArrestState,
        "HAS_DEATHARREST_BEEN_EXECUTED" => HasDeathArrestRun,
        "FAIL_CURRENT_MISSION" => FailMission,
        "IS_THIS_SCRIPT_A_MISSION" => IsMission,
        "TERMINATE_ALL_SCRIPTS_WITH_THIS_NAME" => TerminateNamed { is_custom: false },
        "TERMINATE_ALL_CUSTOM_SCRIPTS_WITH_THIS_NAME" => TerminateNamed { is_custom: true },
        "STREAM_CUSTOM_SCRIPT" | "START_CUSTOM_SCRIPT" => StartCustom { is_mission: false },
        "LOAD_AND_LAUNCH_CUSTOM_MISSION" => StartCustom { is_mission: true },
        "GET_NUMBER_OF_INSTANCES_OF_STREAMED_SCRIPT" => CountStreamed,
        "GET_CLEO_ARG_COUNT" => CountArguments,
        "GET_THIS_SCRIPT_STRUCT" => ThisScript,
        "GET_SCRIPT_STRUCT_JUST_CREATED" => NewestScript,
        "GET_SCRIPT_STRUCT_NAMED" => ScriptNamed,
        "IS_SCRIPT_RUNNING" => IsScriptRunning,
        "TERMINATE_SCRIPT" => TerminateScript,
        _ => return None,
    })
}

fn math_named(name: &str) -> Option<Math> {
    use Math::*;
    Some(match name {
        "SQRT" => Sqrt,
        "SIN" => Sin,
        "COS" => Cos,
        "POW" => Pow,
        "LOG" => Log,
        "GET_DISTANCE_BETWEEN_COORDS_2D" | "GET_DISTANCE_BETWEEN_COORDS_3D" => Distance,
        "GET_DISTANCE_BETWEEN_2D_POINTS" | "GET_DISTANCE_BETWEEN_3D_POINTS" => Distance,
        "LIMIT_ANGLE" => LimitAngle,
        "FLOAT_ADD" => Float(Operator::Add),
        "FLOAT_SUB" => Float(Operator::Subtract),
        "FLOAT_MUL" => Float(Operator::Multiply),
        "FLOAT_DIV" => Float(Operator::Divide),
        "IS_BIT_SET" => IsBitSet,
        "IS_ANY_BIT_SET" => IsAnyBitSet,
        "SET_BIT" => PutBit(Some(true)),
        "CLEAR_BIT" => PutBit(Some(false)),
        "TOGGLE_BIT" => PutBit(None),
        "SIGN_EXTEND" => SignExtend,
        "IS_TRUTHY" => IsTruthy,
        _ => match name.split_once("_VAR_BIT_")?.0 {
            "IS_GLOBAL" | "IS_LOCAL" => IsBitSet,
            "SET_GLOBAL" | "SET_LOCAL" => PutBit(Some(true)),
            "CLEAR_GLOBAL" | "CLEAR_LOCAL" => PutBit(Some(false)),
            _ => return None,
        },
    })
}

fn access_named(name: &str, is_portable: bool) -> Option<Access> {
    use Access::*;
    Some(match name {
        "READ_MEMORY" if is_portable => PortableRead,
        "WRITE_MEMORY" if is_portable => PortableWrite,
        "READ_MEMORY" => Read,
        "WRITE_MEMORY" => Write,
        "READ_MEMORY_WITH_OFFSET" => ReadWithOffset,
        "WRITE_MEMORY_WITH_OFFSET" => WriteWithOffset,
        "COPY_MEMORY" => Copy,
        "IS_MEMORY_EQUAL" => IsEqual,
        "ALLOCATE_MEMORY" => Allocate,
        "FREE_MEMORY" => Free,
        "FORGET_MEMORY" => Forget,
        "GET_LABEL_POINTER" | "STORE_LABEL_POINTER" => LabelPointer,
        "GET_VAR_POINTER" => VariablePointer,
        "GET_CLEO_SHARED_VAR" => GetShared,
        "SET_CLEO_SHARED_VAR" => SetShared,
        _ => return None,
    })
}

fn text_named(name: &str) -> Option<Text> {
    use Text::*;
    Some(match name {
        "STRING_FORMAT" => Format,
        "STRING_FLOAT_FORMAT" => FormatFloat,
        "SCAN_STRING" => Scan,
        "STRING_CAT8" | "STRING_CAT16" => Join,
        "GET_TEXT_LENGTH" => Length,
        "IS_TEXT_EMPTY" | "IS_VAR_TEXT_LABEL_EMPTY" | "IS_LVAR_TEXT_LABEL_EMPTY" => IsEmpty,
        "IS_VAR_TEXT_LABEL16_EMPTY" | "IS_LVAR_TEXT_LABEL16_EMPTY" => IsEmpty,
        "IS_TEXT_IN_TEXT" => Contains,
        "IS_TEXT_PREFIX" => HasPrefix,
        "IS_TEXT_SUFFIX" => HasSuffix,
        "GET_TEXT_LABEL_STRING" => GetLabel,
        "ADD_TEXT_LABEL" => AddLabel,
        "ADD_TEXT_LABEL_FORMATTED" => AddFormattedLabel,
        "REMOVE_TEXT_LABEL" => RemoveLabel,
        "LOAD_FXT" => LoadFxt,
        "UNLOAD_FXT" => UnloadFxt,
        _ => return None,
    })
}
