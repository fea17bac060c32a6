//! Alternators, and the operators that they stand for.

use super::commands::OPERATOR;
use super::index::hash_name;
use super::{Tables, set_slot, small_id};
use crate::{AlternatorId, CommandId, Operator};

const NAME: usize = 0;
const ALTERNATIVES: usize = 2;

impl Tables {
    #[inline]
    pub fn find_alternator(&self, name: &[u8]) -> Option<AlternatorId> {
        let mut found = self
            .alternator_names
            .get(hash_name(name))
            .map(|row| AlternatorId(row as u16));
        found.find(|&id| {
            self.alternator_name(id)
                .as_bytes()
                .eq_ignore_ascii_case(name)
        })
    }

    pub fn alternator_name(&self, id: AlternatorId) -> &str {
        self.pools.text(self.alternators.span(id.0.into(), NAME))
    }

    #[inline]
    pub fn alternatives(&self, id: AlternatorId) -> &[CommandId] {
        let span = self.alternators.span(id.0.into(), ALTERNATIVES);
        &self.alternatives[span.start as usize..][..span.len as usize]
    }

    #[inline]
    pub fn operator_of(&self, command: CommandId) -> Option<Operator> {
        let slot = self.commands.word(command.0, OPERATOR).checked_sub(1)?;
        self.operators[slot as usize].map(|(operator, _)| operator)
    }

    /// Adds to the alternator of this name, or makes one.
    pub fn extend_alternator(&mut self, name: &str, commands: &[CommandId]) -> Result<(), String> {
        const MOST_ALTERNATIVES: usize = 256;
        let id = match self.find_alternator(name.as_bytes()) {
            Some(id) => id,
            None => {
                let id = small_id(self.alternators.len(), "alternators")?;
                let text = self.pools.add_text(&name.to_ascii_uppercase());
                self.alternators.push([text.start, text.len, 0, 0]);
                self.alternator_names
                    .insert(hash_name(name.as_bytes()), id.into());
                AlternatorId(id)
            }
        };
        let mut all = self.alternatives(id).to_vec();
        for command in commands {
            if !all.contains(command) {
                all.push(*command);
            }
            if all.len() > MOST_ALTERNATIVES {
                return Err(format!(
                    "an alternator holds at most {MOST_ALTERNATIVES} commands"
                ));
            }
        }
        self.alternators
            .set(id.0.into(), ALTERNATIVES, self.alternatives.len() as u32);
        self.alternators
            .set(id.0.into(), ALTERNATIVES + 1, all.len() as u32);
        self.alternatives.to_mut().extend(all);
        Ok(())
    }

    pub(super) fn assign_operator(&mut self, operator: Operator, alternator: AlternatorId) {
        set_slot(
            &mut self.operators,
            operator as usize,
            Some((operator, alternator)),
        );
    }

    pub(super) fn mark_operators(&mut self) {
        (0..self.commands.len()).for_each(|row| self.commands.set(row, OPERATOR, 0));
        for &(operator, alternator) in self.operators.clone().iter().flatten() {
            let commands = self
                .alternatives(alternator)
                .iter()
                .flat_map(|&id| self.with_twins(id));
            for id in commands.collect::<Vec<CommandId>>() {
                self.commands.set(id.0, OPERATOR, operator as u32 + 1);
            }
        }
    }
}
