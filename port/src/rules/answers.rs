//! Makes rules of a user's answers.

use scmc_dialects::Naming;

use super::numbering::number;
use super::schema::{Replacement, RuleSet};
use super::{Rule, Rules, has_constant};
use crate::Question;
use crate::addresses::ADDRESS;
use crate::constants::{group_of, modes, object_number};
use crate::libraries::{Library, key_of};
use crate::meanings::MODEL;

impl Rules<'_> {
    /// The answer wins over every rule.
    ///
    /// # Errors
    ///
    /// With the reason, if the answer does not suit the question or the target.
    pub fn answer(&mut self, question: &Question, answer: &str) -> Result<(), String> {
        let answer = answer.trim();
        match question {
            Question::Model(name) => self.answer_name(name, answer, true),
            Question::Constant(name) => self.answer_name(name, answer, false),
            Question::Number { group, number } => {
                let replacement = self.replacement(answer, group == MODEL)?;
                self.replace_number(group, *number, replacement);
                Ok(())
            }
            Question::Command(phrase) => self.answer_command(phrase, answer),
            &Question::Address(address) => {
                let other = number(answer).or_else(|| self.address_named(answer));
                let title = self.to.title();
                let other = other.ok_or(format!("`{answer}` is no address of {title}"))?;
                self.replace_number(ADDRESS, address as i32, Replacement::Number(other));
                Ok(())
            }
            &Question::Global(slot) => {
                let name = answer.trim_start_matches('$');
                let named = || modes(self.to).find_map(|it| it.global(name.as_bytes()));
                let other = name.parse::<u16>().ok().map(u32::from).or_else(named);
                let title = self.to.title();
                let other = other.ok_or(format!("{title} has no variable `{answer}`"))?;
                self.answered_globals.insert(slot, other);
                Ok(())
            }
            Question::Library(name) => {
                let library = match answer.eq_ignore_ascii_case("same") {
                    true => Library::Same,
                    false => Library::Other(answer.to_owned()),
                };
                self.libraries.insert(key_of(name), library);
                Ok(())
            }
        }
    }

    /// The address that a rule or an answer puts in the place of this one.
    pub(crate) fn answered_address(&self, address: u32) -> Option<u32> {
        match self.change_of(ADDRESS, address as i32)?? {
            Replacement::Number(other) => Some(*other as u32),
            Replacement::Name(_) => None,
        }
    }

    fn address_named(&self, name: &str) -> Option<i32> {
        match self.to.address_book().named(name)[..] {
            [only] => Some(only.number as i32),
            _ => None,
        }
    }

    fn replacement(&self, answer: &str, is_model: bool) -> Result<Replacement, String> {
        if let Some(number) = number(answer) {
            return Ok(Replacement::Number(number));
        }
        // Sanny Builder's syntax writes a model as #NAME.
        let name = answer.trim_start_matches('#').to_ascii_uppercase();
        let (to, title) = (self.to, self.to.title());
        let is_object = || {
            to.is_level_model(name.as_bytes())
                || object_number(to, &name).is_some()
                || self.objects.contains(&name)
        };
        match is_model {
            true if to.default_model(name.as_bytes()).is_none() && !is_object() => Err(format!(
                "{title} is not known to have the model `{answer}`; give its number, or --to-data-dir"
            )),
            false if !has_constant(to, &name) => Err(format!("{title} has no constant `{answer}`")),
            _ => Ok(Replacement::Name(name)),
        }
    }

    fn answer_name(&mut self, name: &str, answer: &str, is_model: bool) -> Result<(), String> {
        let (from, replacement) = (self.from, self.replacement(answer, is_model)?);
        for constant in from.constants_named(name.as_bytes()) {
            let group = group_of(from, &constant);
            // A rule for its number would otherwise win.
            if self.change_of(group, constant.value).is_some() {
                self.replace_number(group, constant.value, replacement.clone());
            }
        }
        self.constants.insert(name.to_owned(), Some(replacement));
        Ok(())
    }

    fn answer_command(&mut self, phrase: &str, answer: &str) -> Result<(), String> {
        let (from, to) = (self.from, self.to);
        let name = phrase.split(' ').next().unwrap_or_default();
        let id = from.find_command(name.as_bytes(), Naming::Gta3script);
        let command = from.command(id.ok_or(format!("{} has no command {name}", from.title()))?);
        let rule = match answer.to_ascii_lowercase().as_str() {
            "skip" if command.is_condition => {
                return Err(format!("{name} is a condition: answer `true` or `false`"));
            }
            "skip" => Rule::Skip,
            "true" | "false" if !command.is_condition => {
                return Err(format!(
                    "{name} is no condition: answer `skip` to leave it out"
                ));
            }
            "true" => Rule::Settled(true),
            "false" => Rule::Settled(false),
            _ => {
                let set = RuleSet {
                    commands: [(phrase.to_owned(), answer.to_owned())].into(),
                    ..RuleSet::default()
                };
                let (mut faults, mut absent) = (Vec::new(), Vec::new());
                self.add_commands(&set, false, &mut faults, &mut absent);
                return match (faults.pop(), absent.pop()) {
                    (Some((message, _)), _) => Err(message),
                    (_, Some(name)) => {
                        Err(format!("{} has no command or constant {name}", to.title()))
                    }
                    _ => Ok(()),
                };
            }
        };
        let rules = self.commands.entry(command.name.to_owned()).or_default();
        rules.push(rule);
        Ok(())
    }
}
