//! Commands and their signatures.

use crate::{GroupId, Role};

/// A command of one dialect. Across games, a command's identity is its name.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct CommandId(pub u32);

/// A name that stands for several commands, of which the operands pick one.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct AlternatorId(pub u16);

/// A kind of handle, such as CAR or CHAR.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct EntityId(pub u16);

#[derive(Clone, Copy, Debug)]
pub struct Command<'d> {
    pub id: CommandId,
    /// In upper case, as GTA3script spells it.
    pub name: &'d str,
    pub opcode: u16,
    /// In the order of the compiled operands.
    pub params: &'d [Param],
    pub role: Option<Role>,
    pub is_condition: bool,
    pub support: Support,
    /// `None` for the game's own commands; otherwise `CLEO` or the name of a plugin.
    pub extension: Option<&'d str>,
    /// The oldest CLEO version that has the command.
    pub since_cleo: Option<u8>,
}

/// What the game does with a command's opcode.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Support {
    Implemented,
    /// The game reads the operands and does nothing.
    Ignored,
    /// The game has no handler, so it would run the operands as code.
    Missing,
}

/// Whose name for a command wins where the two communities give one name to different opcodes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Naming {
    Gta3script,
    SannyLibrary,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Param {
    pub kind: ParamKind,
    pub takes_literal: bool,
    pub takes_global: bool,
    pub takes_local: bool,
    /// The command writes the variable.
    pub is_output: bool,
    /// Stands for zero or more operands. The compiled list ends in a terminator.
    pub is_variadic: bool,
    /// A text parameter that also takes an integer holding an address.
    pub takes_pointer: bool,
    /// A [`ParamKind::Any`] parameter that also takes text.
    pub takes_text: bool,
    /// GTA3script does not turn a quoted string to upper case here.
    pub keeps_case: bool,
    pub entity: Option<EntityId>,
    /// The constants meant for this parameter.
    pub group: Option<GroupId>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum ParamKind {
    Int,
    Float,
    Label,
    /// An integer written as a named constant of any group.
    Constant,
    /// Up to 7 characters.
    TextLabel,
    /// Up to 15 characters.
    TextLabel16,
    /// Text of any length.
    String,
    /// A fixed buffer of 128 bytes.
    Buffer,
    Any,
}

/// The type of a variable or a value.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Type {
    Int,
    Float,
    /// Text of up to 7 characters.
    Text8,
    /// Text of up to 15 characters.
    Text16,
}

/// What an alternator looks at in an operand.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct ArgClass {
    pub ty: Type,
    pub form: ArgForm,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum ArgForm {
    Literal,
    /// A named constant, for which some games have commands of their own.
    Constant,
    Global,
    Local,
}

impl<'d> Command<'d> {
    /// The parameter for an operand. A variadic one covers every later index.
    pub fn param(&self, index: usize) -> Option<&'d Param> {
        let variadic = || self.params.last().filter(|param| param.is_variadic);
        self.params.get(index).or_else(variadic)
    }

    pub fn is_variadic(&self) -> bool {
        self.params.last().is_some_and(|param| param.is_variadic)
    }

    pub fn required_args(&self) -> usize {
        self.params.len() - usize::from(self.is_variadic())
    }
}

impl Param {
    /// An input that takes literals and, unless it is a label or a constant, variables.
    pub(crate) fn of_kind(kind: ParamKind) -> Param {
        let takes_variables = !matches!(kind, ParamKind::Label | ParamKind::Constant);
        Param {
            kind,
            takes_literal: true,
            takes_global: takes_variables,
            takes_local: takes_variables,
            is_output: false,
            is_variadic: false,
            takes_pointer: false,
            takes_text: false,
            keeps_case: false,
            entity: None,
            group: None,
        }
    }
}
