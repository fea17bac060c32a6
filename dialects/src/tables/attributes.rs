//! Attributes go by name, so a command that a later table defines again keeps them.

use super::Tables;
use super::commands::{ATTRIBUTES, NAME};
use crate::{Attribute, CommandId};

// A rule's row starts with the span of its pattern.
const PATTERN: usize = 0;
const BIT: usize = 2;
const IS_GIVEN: usize = 3;
pub const COLUMNS: usize = 4;

impl Tables {
    #[inline]
    pub fn has_attribute(&self, id: CommandId, attribute: Attribute) -> bool {
        self.commands.word(id.0, ATTRIBUTES) & attribute.bit() != 0
    }

    /// `entry` is a pattern, or `not` and a pattern. Later rules win.
    pub(super) fn add_attribute_rule(
        &mut self,
        attribute: Attribute,
        entry: &str,
    ) -> Result<(), String> {
        let (pattern, is_given) = match entry.strip_prefix("not ") {
            Some(pattern) => (pattern.trim(), false),
            None => (entry, true),
        };
        let mut pattern = pattern.to_ascii_uppercase();
        let name = pattern.trim_matches('*');
        if name.contains('*') {
            return Err(format!("`*` can only start or end a name: {pattern}"));
        }
        // One built-in file serves all games, so it names commands that some of them lack.
        if name == pattern && self.layer > 0 {
            let id = self.best_named(name);
            let id = id.ok_or_else(|| format!("there is no command {}", name.escape_debug()))?;
            pattern = self.command_text(id, NAME).to_owned();
        }
        super::small_id(self.attribute_rules.len(), "entries in attributes")?;
        let span = self.pools.add_text(&pattern);
        let row = [span.start, span.len, attribute.bit(), is_given.into()];
        let rule = self.attribute_rules.push(row);
        (0..self.commands.len()).for_each(|row| self.apply_rule(rule, CommandId(row)));
        Ok(())
    }

    pub(super) fn mark_attributes(&mut self, id: CommandId) {
        (0..self.attribute_rules.len()).for_each(|rule| self.apply_rule(rule, id));
    }

    fn apply_rule(&mut self, rule: u32, id: CommandId) {
        let pattern = self.pools.text(self.attribute_rules.span(rule, PATTERN));
        if !fits(self.command_text(id, NAME), pattern) {
            return;
        }
        let bit = self.attribute_rules.word(rule, BIT);
        let others = self.commands.word(id.0, ATTRIBUTES) & !bit;
        let is_given = self.attribute_rules.word(rule, IS_GIVEN) != 0;
        let bits = if is_given { others | bit } else { others };
        self.commands.set(id.0, ATTRIBUTES, bits);
    }
}

fn fits(name: &str, pattern: &str) -> bool {
    let part = pattern.trim_matches('*');
    match (pattern.starts_with('*'), pattern.ends_with('*')) {
        (true, true) => name.contains(part),
        (true, false) => name.ends_with(part),
        (false, true) => name.starts_with(part),
        (false, false) => name == part,
    }
}
