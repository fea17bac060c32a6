//! The keys of a rule set that state something about the games, and replace nothing by themselves.

use super::Rules;
use super::schema::{RuleSet, lists, upper_words};
use crate::libraries::{Library, key_of};

pub(super) struct ParameterGroup {
    /// `None` for every command.
    command: Option<String>,
    group: String,
}

impl Rules<'_> {
    /// Those that `both_ways` also applies in reverse.
    pub(super) fn add_symmetric_facts(&mut self, set: &RuleSet) {
        self.objects.extend(upper_words(&set.objects));
        self.compared.extend(upper_words(&set.compared));
        for (names, difference) in &set.unlike {
            (self.unlike).extend(upper_words(names).map(|name| (name, difference.clone())));
        }
        for (names, note) in &set.notes {
            for name in upper_words(names) {
                self.notes.entry(name).or_default().push(note.clone());
            }
        }
        for (names, group) in &set.parameters {
            for name in names.split_whitespace() {
                let (command, name) = match name.split_once('.') {
                    Some((command, name)) => (Some(command.to_ascii_uppercase()), name),
                    None => (None, name),
                };
                let group = group.to_ascii_uppercase();
                let known = self.parameters.entry(name.to_owned()).or_default();
                known.push(ParameterGroup { command, group });
            }
        }
    }

    /// The group that the rules give to a parameter of the source's command, or without a command to
    /// a name in its address book.
    pub(crate) fn group_of_parameter(
        &self,
        command: Option<&str>,
        parameter: &str,
    ) -> Option<&str> {
        let mut known = self.parameters.get(parameter)?.iter().rev();
        let found = known.find(|it| it.command.is_none() || it.command.as_deref() == command)?;
        Some(&found.group)
    }

    pub(super) fn add_facts(&mut self, set: &RuleSet) {
        let families = |lines: &[String]| -> Vec<Vec<String>> {
            lines
                .iter()
                .map(|line| upper_words(line).collect())
                .collect()
        };
        self.alike.extend(families(&set.alike));
        self.globals.extend(families(&set.globals));
        self.address_names.extend(families(&set.address_names));
        for name in set.same_libraries.split_whitespace() {
            self.libraries.insert(key_of(name), Library::Same);
        }
        for (names, other) in &set.libraries {
            for name in names.split_whitespace() {
                self.libraries
                    .insert(key_of(name), Library::Other(other.clone()));
            }
        }
        for (own, other) in &set.offered_groups {
            (self.offered_groups).insert(own.to_ascii_uppercase(), other.to_ascii_uppercase());
        }
        self.uses_address.extend(upper_words(&set.uses_address));
        self.gives_own_address
            .extend(upper_words(&set.gives_own_address));
        let classes = set.gives_pointer_to.iter();
        self.gives_pointer_to
            .extend(classes.map(|(name, class)| (name.to_ascii_uppercase(), class.clone())));
        self.player_was_char |= lists(&set.player_is_char, self.from);
        self.player_is_char |= lists(&set.player_is_char, self.to);
    }
}
