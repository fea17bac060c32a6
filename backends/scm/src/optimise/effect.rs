//! What an instruction does to the flow of control and to the compare flag.

use scmc_dialects::{Attribute, Dialect, Operator, Role, Support};
use scmc_ir::ProgramKind;

use crate::binary::Instruction;

/// For a list of which nobody can tell how many conditions it still awaits.
pub const UNKNOWN_COUNT: u8 = u8::MAX;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Effect {
    /// It may give the flag a result, though the tables do not say so.
    Plain,
    /// A plugin's command, which may also read the flag.
    ReadsFlag,
    Condition(Condition),
    /// ANDOR, which presets the flag and folds this many results into it.
    OpenList(u8),
    Wait,
    Goto,
    GotoIfFalse,
    GotoIfTrue,
    Switch,
    /// A GOSUB, or a call whose callee shares the flag and the open list.
    Gosub {
        is_conditional: bool,
    },
    /// A call that the game takes as one condition.
    IsolatedCall,
    Start {
        is_launch: bool,
    },
    /// Its label is jumped to whenever the player skips the cutscene.
    SkipCutscene,
    Return {
        sets_flag: bool,
    },
    CleoReturn,
    /// It may read the flag, and may return.
    MayReturn,
    Terminate,
    Data,
    /// Closes a unit, and has no bytes.
    End,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Condition {
    /// It does nothing else.
    Comparison,
    OfTheGame,
    OfAPlugin,
}

impl Effect {
    pub fn of(instruction: &Instruction<'_>, dialect: &Dialect, kind: ProgramKind) -> Self {
        let command = dialect.command(instruction.command);
        let operator = dialect.operator_of(command.id);
        match instruction.role {
            Some(Role::Wait) => Self::Wait,
            Some(Role::Goto) => Self::Goto,
            Some(Role::GotoIfFalse) => Self::GotoIfFalse,
            Some(Role::GotoIfTrue) => Self::GotoIfTrue,
            Some(Role::AndOr) => {
                let operand = instruction.operands.first().and_then(|it| it.int());
                Self::OpenList(operand.map_or(UNKNOWN_COUNT, |it| count_of(it, dialect)))
            }
            Some(Role::SwitchStart | Role::SwitchContinued) => Self::Switch,
            Some(Role::CleoCall) if dialect.features().cleo_call_saves_state => Self::IsolatedCall,
            Some(
                role @ (Role::Gosub
                | Role::GosubFile
                | Role::GosubIfFalse
                | Role::Call
                | Role::CallNot
                | Role::CleoCall),
            ) => Self::Gosub {
                is_conditional: role == Role::GosubIfFalse,
            },
            Some(Role::StartScript) => Self::Start { is_launch: false },
            Some(Role::LaunchSubscript) => Self::Start { is_launch: true },
            Some(Role::SkipCutsceneStart) => Self::SkipCutscene,
            Some(Role::Return) => Self::Return { sets_flag: false },
            Some(Role::ReturnTrue | Role::ReturnFalse) => Self::Return { sets_flag: true },
            Some(Role::CleoReturn | Role::CleoReturnWith | Role::CleoReturnFail) => {
                Self::CleoReturn
            }
            Some(Role::ReturnIfFalse) => Self::MayReturn,
            Some(Role::Terminate) => Self::Terminate,
            // CLEO ignores it in any other script.
            Some(Role::TerminateCustom) if kind == ProgramKind::Cleo => Self::Terminate,
            // A foreign call is a condition in some versions of CLEO only.
            Some(_) => Self::Plain,
            None if command.support != Support::Implemented => Self::Plain,
            None if command.is_condition => Self::Condition(match (operator, command.extension) {
                (Some(Operator::Equal | Operator::Greater | Operator::GreaterOrEqual), None) => {
                    Condition::Comparison
                }
                (_, None) => Condition::OfTheGame,
                _ => Condition::OfAPlugin,
            }),
            None if dialect.has_attribute(command.id, Attribute::MayReturn) => Self::MayReturn,
            None if command.extension.is_some() && operator.is_none() => Self::ReadsFlag,
            None => Self::Plain,
        }
    }

    /// The next instruction may run after it, at once or on a return.
    pub fn goes_on(self) -> bool {
        !matches!(self, Self::Goto | Self::End) && !self.is_exit()
    }

    pub fn is_exit(self) -> bool {
        matches!(
            self,
            Self::Return { .. } | Self::CleoReturn | Self::Terminate
        )
    }

    /// Its labels are places where the same routine goes on.
    pub fn is_jump(self) -> bool {
        matches!(
            self,
            Self::Goto | Self::GotoIfFalse | Self::GotoIfTrue | Self::Switch
        )
    }
}

fn count_of(operand: i32, dialect: &Dialect) -> u8 {
    let more = i32::from(!dialect.features().andor_counts_from_one);
    match (operand, operand.saturating_add(more)) {
        (0, _) => 0,
        (_, count @ 1..=8) => count as u8,
        (21.., count @ 21..=28) => count as u8 - 20,
        _ => UNKNOWN_COUNT,
    }
}
