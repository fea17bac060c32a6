//! What the rules say about the values and commands of a running script.

use scmc_dialects::Command;
use scmc_ir::{Program, Span};

use crate::constants::Constants;
use crate::executable::GroupedOperands;
use crate::meanings::meaning_of;
use crate::player::GET_PLAYER_CHAR;
use crate::rules::Rule;
use crate::{Ledger, Rules};

pub struct Glossary<'r> {
    rules: &'r Rules<'r>,
    constants: Constants<'r>,
    grouped: GroupedOperands,
    /// Only takes the names of map objects.
    program: Program,
}

impl<'r> Glossary<'r> {
    pub fn new(rules: &'r Rules<'r>, program: &Program, ledger: &Ledger) -> Self {
        Self {
            rules,
            constants: Constants::new(rules),
            grouped: ledger.grouped.clone(),
            program: Program {
                kind: program.kind,
                ..Program::default()
            },
        }
    }

    /// For an operand of a command of the source game. `None` if the number has no counterpart.
    pub fn number(&mut self, command: &Command, index: usize, number: i32) -> Option<i32> {
        let Some(group) = meaning_of(self.rules, command, index) else {
            return Some(number);
        };
        self.in_group(group, number)
    }

    /// What the number would be as each model or constant that the statement gets from the game's
    /// memory, or else gives to its memory or code.
    pub fn numbers_in_game(
        &mut self,
        statement: Span,
        is_result: bool,
        number: i32,
    ) -> Vec<Option<i32>> {
        let operands = self.grouped.get(&statement).cloned().unwrap_or_default();
        let operands = operands.iter().filter(|it| it.is_result == is_result);
        operands
            .map(|it| self.in_group(&it.group, number))
            .collect()
    }

    fn in_group(&mut self, group: &str, number: i32) -> Option<i32> {
        match self.constants.numbered(number, group, &mut self.program) {
            Ok(None) => Some(number),
            Ok(Some(value)) => self.program.int_value(value, self.rules.to),
            Err(_) => None,
        }
    }

    /// Whether the command gives the player's character, which in the target is the player itself.
    pub fn gives_the_player(&self, command: &Command) -> bool {
        command.name == GET_PLAYER_CHAR && self.rules.player_is_char && !self.rules.player_was_char
    }

    /// Whether the user has answered that the port can do without the command.
    pub fn is_left_out(&self, command: &Command) -> bool {
        let last = self
            .rules
            .commands
            .get(command.name)
            .and_then(|it| it.last());
        matches!(last, Some(Rule::Skip | Rule::Settled(_)))
    }

    /// The numbers of the models or constants that such an operand takes, if it takes any.
    pub fn members(&self, command: &Command, index: usize) -> Vec<i32> {
        let group = meaning_of(self.rules, command, index);
        let members = group.map_or(&[][..], |it| self.constants.members(it));
        members.iter().map(|it| it.value).collect()
    }
}
