//! Which operands a game and its CLEO can read. An instruction has no length field, so a handler
//! that meets another kind of operand than it expects runs the rest of it as code.

use crate::{
    Attribute, Command, CommandId, Dialect, Param, ParamKind, Role, Support, TextLiterals,
    TextVariables,
};

/// How an operand is stored, as far as that decides who can read it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum OperandForm {
    /// An integer, a float or a label.
    Number,
    /// A variable of one cell, or an element of an array of them.
    Global,
    /// The same among the locals, or a timer.
    Local,
    /// Text in 8 bytes.
    Text8,
    /// Text in 16 bytes.
    Text16,
    /// Text of any length.
    LongText,
    /// A variable that holds its characters.
    TextVariable,
    /// An element of an array of those, picked by a variable.
    TextElement,
}

impl OperandForm {
    fn is_text(self) -> bool {
        !matches!(self, Self::Number | Self::Global | Self::Local)
    }
}

/// Why a handler cannot read an operand.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Misreading {
    /// It takes the next 8 bytes as they are.
    NeedsBareText,
    /// It takes text, but not the address of one.
    NeedsText,
    NeedsNumber,
    NeedsVariable,
    /// It keeps the variable's offset among the globals.
    NeedsGlobal,
    /// A CLEO call or return that knows only some forms of text before CLEO 5.
    NeedsCleo5,
}

impl Misreading {
    /// Follows the command's name in a message.
    pub fn cause(self) -> &'static str {
        match self {
            Self::NeedsBareText => "only reads a text of up to 7 characters, written in place",
            Self::NeedsText => "reads a text, and before CLEO 5 not the address of one",
            Self::NeedsNumber => "reads a number, and no text",
            Self::NeedsVariable => "stores a result, which takes a variable",
            Self::NeedsGlobal => "keeps the place of a global variable, and takes nothing else",
            Self::NeedsCleo5 => "cannot read this form of text before CLEO 5",
        }
    }
}

impl Dialect {
    /// What goes wrong when the command gets such an operand at `index`. Nothing is known of how
    /// plugins, or the commands of a user's table, read theirs.
    pub fn misreading(&self, id: CommandId, index: usize, form: OperandForm) -> Option<Misreading> {
        let command = self.command(id);
        let param = command.param(index)?;
        if index == 0 && self.has_attribute(id, Attribute::ReadsBareText) {
            return (form != OperandForm::Text8).then_some(Misreading::NeedsBareText);
        } else if !self.is_gta()
            || !self.tables.is_builtin(id)
            || command.support == Support::Missing
        {
            return None;
        }
        match command.extension {
            None => self.misreading_by_game(&command, param, form),
            Some("CLEO") => self.misreading_by_cleo(&command, param, form),
            Some(_) => None,
        }
    }

    fn misreading_by_game(
        &self,
        command: &Command<'_>,
        param: &Param,
        form: OperandForm,
    ) -> Option<Misreading> {
        use ParamKind::{Buffer, String, TextLabel, TextLabel16};
        let features = self.features();
        if matches!(param.kind, TextLabel | TextLabel16 | String) {
            return match features.text_literals {
                TextLiterals::Bare if form != OperandForm::Text8 => Some(Misreading::NeedsBareText),
                // CLEO 5 replaces the game's reader of text with its own.
                TextLiterals::Tagged
                    if param.takes_literal && !form.is_text() && self.cleo() < Some(5) =>
                {
                    Some(Misreading::NeedsText)
                }
                _ => None,
            };
        }
        let keeps_global = || {
            !param.takes_literal
                && !param.takes_local
                && self.has_attribute(command.id, Attribute::KeepsGlobal)
        };
        // A variable is found by its address, whatever it holds.
        let is_address = !param.takes_literal
            && matches!(form, OperandForm::TextVariable | OperandForm::TextElement);
        match form {
            _ if param.kind == Buffer || param.takes_text => None,
            _ if form != OperandForm::Global && keeps_global() => Some(Misreading::NeedsGlobal),
            OperandForm::Number if param.is_output => Some(Misreading::NeedsVariable),
            _ if form.is_text() && !is_address && !self.reads_text_as_number(command) => {
                Some(Misreading::NeedsNumber)
            }
            _ => None,
        }
    }

    /// VCS gives the offset of the text. CLEO for III and VC gives its address, but START_NEW_SCRIPT
    /// has a reader of its own, which CLEO does not replace.
    fn reads_text_as_number(&self, command: &Command<'_>) -> bool {
        match self.features().text_variables {
            TextVariables::Offset => true,
            TextVariables::Inline => false,
            TextVariables::None => {
                self.role(Role::CleoCall).is_some() && command.role != Some(Role::StartScript)
            }
        }
    }

    fn misreading_by_cleo(
        &self,
        command: &Command<'_>,
        param: &Param,
        form: OperandForm,
    ) -> Option<Misreading> {
        use OperandForm::{Text16, TextElement};
        if !form.is_text() || self.features().text_variables != TextVariables::Inline {
            return None;
        } else if param.is_variadic && self.has_attribute(command.id, Attribute::PassesNumbers) {
            return Some(Misreading::NeedsNumber);
        }
        let is_unread = match command.role? {
            Role::CleoCall => form == TextElement,
            Role::CleoReturn => true,
            Role::CallFunction
            | Role::CallMethod
            | Role::CallFunctionReturn
            | Role::CallMethodReturn => matches!(form, Text16 | TextElement),
            _ => false,
        };
        (is_unread && !self.cleo_returns_text()).then_some(Misreading::NeedsCleo5)
    }

    /// Whether CLEO's calls can store a result in a text variable, and its returns can give one.
    pub fn cleo_returns_text(&self) -> bool {
        self.cleo() >= Some(5)
    }

    /// Whether CLEO's call zeroes the locals that get no argument. It zeroes the script's own cells,
    /// which a San Andreas mission does not use, and CLEO 4 does even that for custom scripts only.
    pub fn cleo_call_clears_locals(&self, is_custom: bool, is_mission: bool) -> bool {
        let has_other_cells = is_mission && self.limits().first_mission_local > 0;
        !has_other_cells && (is_custom || self.cleo() != Some(4))
    }

    /// Whether the command is one of the returns that go through the game's code for CALL. That tests
    /// a bit of the return address, which in a custom script depends on where the script was loaded.
    pub fn returns_through_game(&self, id: CommandId) -> bool {
        let returns = matches!(self.role_of(id), Some(Role::ReturnTrue | Role::ReturnFalse))
            || self.has_attribute(id, Attribute::MayReturn);
        returns && self.role(Role::Call).is_some()
    }

    /// The most texts that a foreign call can copy. `None` where CLEO passes them in place.
    pub fn foreign_texts(&self) -> Option<usize> {
        (self.cleo() >= Some(4)).then_some(5)
    }

    /// The most results of one call: the game and CLEO carry them in an array of this size.
    pub fn call_results(&self) -> usize {
        32
    }
}
