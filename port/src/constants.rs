//! The other game's constant or model of the same meaning.

use rustc_hash::FxHashMap;
use scmc_dialects::{Constant, Dialect, GroupKind};
use scmc_ir::{ConstantForm, Program, ProgramKind, Value};
use scmc_modes::{Mode, modes_of_dialect};

use crate::lack::Lack;
use crate::meanings::MODEL;
use crate::rules::Replacement;
use crate::{Question, Rules, codes, similar};

const MOST_CANDIDATES: usize = 4;

type Groups<'r> = FxHashMap<&'r str, Vec<Constant<'r>>>;

pub struct Constants<'r> {
    rules: &'r Rules<'r>,
    own: Groups<'r>,
    other: Groups<'r>,
    known: FxHashMap<(&'r str, &'r str), Result<Value, Lack>>,
}

pub fn group_of<'d>(dialect: &'d Dialect, constant: &Constant) -> &'d str {
    let group = dialect.group(constant.group);
    if group.kind == GroupKind::DefaultModels {
        MODEL
    } else {
        group.name
    }
}

fn builtin(constant: Constant) -> Value {
    Value::Builtin(constant.id, ConstantForm::Number)
}

fn groups(dialect: &Dialect) -> Groups<'_> {
    let mut groups = Groups::default();
    for constant in dialect.constants() {
        groups
            .entry(group_of(dialect, &constant))
            .or_default()
            .push(constant);
    }
    groups
}

pub fn modes(dialect: &Dialect) -> impl Iterator<Item = Mode> {
    let ids = modes_of_dialect(dialect.id()).chain(modes_of_dialect(dialect.game()));
    ids.filter_map(Mode::builtin)
}

pub fn object_number(dialect: &Dialect, name: &str) -> Option<i32> {
    modes(dialect).find_map(|mode| mode.level_model(name.as_bytes()))
}

impl<'r> Constants<'r> {
    pub fn new(rules: &'r Rules<'r>) -> Self {
        Self {
            rules,
            own: groups(rules.from),
            other: groups(rules.to),
            known: FxHashMap::default(),
        }
    }

    pub fn members(&self, group: &str) -> &[Constant<'r>] {
        self.own.get(group).map_or(&[], Vec::as_slice)
    }

    fn in_target(&self, name: &str, group: &str) -> Option<Constant<'r>> {
        let to = self.rules.to;
        to.constants_named(name.as_bytes())
            .find(|it| group_of(to, it) == group)
    }

    /// Whether each of the group's numbers means the same in the target.
    pub fn is_numbered_alike(&self, group: &str) -> bool {
        let is_kept = |it: &Constant| {
            !self.rules.constants.contains_key(it.name)
                && self
                    .in_target(it.name, group)
                    .is_some_and(|other| other.value == it.value)
        };
        let members = self.members(group);
        let is_alike = match self.rules.numberings.get(group) {
            Some(numbering) => numbering.keeps_the_rest && !numbering.has_changes(),
            None => !members.is_empty(),
        };
        self.rules.is_same_game() || (is_alike && members.iter().all(is_kept))
    }

    pub fn named(&mut self, constant: Constant<'r>, program: &mut Program) -> Result<Value, Lack> {
        let group = group_of(self.rules.from, &constant);
        if let Some(known) = self.known.get(&(group, constant.name)) {
            return known.clone();
        }
        let found = self.search(constant, group, program);
        self.known.insert((group, constant.name), found.clone());
        found
    }

    fn search(
        &self,
        constant: Constant<'r>,
        group: &str,
        program: &mut Program,
    ) -> Result<Value, Lack> {
        // GTA III has two names for most models, and the other games only have the second.
        let aliases = self
            .members(group)
            .iter()
            .filter(|it| it.value == constant.value);
        let names: Vec<&str> = [constant.name]
            .into_iter()
            .chain(aliases.map(|it| it.name))
            .collect();
        let by_name = names.iter().find_map(|&it| self.rules.constants.get(it));
        let by_number = self.rules.change_of(group, constant.value);
        let found = match by_number.or(by_name.map(Option::as_ref)) {
            Some(replacement) => replacement.and_then(|it| self.replace(it, group, program)),
            None => {
                let namesake = names.iter().find_map(|it| self.in_target(it, group));
                let number = Value::int(constant.value);
                (namesake.map(builtin)).or(self.rules.keeps_numbers(group).then_some(number))
            }
        };
        let question = || Question::about_name(constant.name, group);
        found.ok_or_else(|| self.lack(&names, group).asking(question()))
    }

    fn replace(&self, with: &Replacement, group: &str, program: &mut Program) -> Option<Value> {
        let name = match with {
            Replacement::Number(number) => return Some(Value::int(*number)),
            Replacement::Name(name) => name,
        };
        let constant = (self.in_target(name, group))
            .or_else(|| self.rules.to.constants_named(name.as_bytes()).next());
        let mut object = || self.object_in_target(&name.to_ascii_uppercase(), program);
        constant.map(builtin).or_else(|| object().ok())
    }

    /// The constants of another group that a rule offers, as buttons for a key.
    fn offer_in_place_of(&self, group: &str) -> Option<String> {
        let other = self.rules.offered_groups.get(group)?;
        let names: Vec<&str> = self.other.get(&**other)?.iter().map(|it| it.name).collect();
        similar::offer(&names)
    }

    fn lack(&self, names: &[&str], group: &str) -> Lack {
        let (title, name) = (self.rules.to.title(), names[0]);
        if let help @ Some(_) = self.offer_in_place_of(group) {
            let message = format!("{title} has no constant {name}");
            return Lack::new(codes::NO_CONSTANT, message).with_help(help);
        }
        let Some(others) = self.other.get(group) else {
            let message =
                format!("scmc knows no {group} constants of {title}, so it has none for {name}");
            let help = Some("a table given with --to-commands can add them".to_owned());
            return Lack::new(codes::NO_CONSTANT, message).with_help(help);
        };
        let families = self.rules.alike.iter().rev();
        let families =
            families.filter(|family| family.iter().any(|it| names.contains(&it.as_str())));
        let mut candidates: Vec<&str> = (families.flatten().map(String::as_str))
            .filter(|it| !names.contains(it) && self.in_target(it, group).is_some())
            .take(MOST_CANDIDATES)
            .collect();
        if candidates.is_empty() {
            let others = others
                .iter()
                .map(|it| it.name)
                .filter(|it| !names.contains(it));
            candidates =
                similar::spelled_like(names[names.len() - 1], others.collect(), MOST_CANDIDATES);
        }
        let (code, what) = if group == MODEL {
            (codes::NO_MODEL, "model")
        } else {
            (codes::NO_CONSTANT, "constant")
        };
        let message = match self.in_target(name, group) {
            Some(_) => format!("the {what} {name} is something else in {title}"),
            None => format!("{title} has no {what} {name}"),
        };
        Lack::new(code, message).with_help(similar::offer(&candidates))
    }

    /// `None` if the number can stay.
    pub fn numbered(
        &mut self,
        number: i32,
        group: &str,
        program: &mut Program,
    ) -> Result<Option<Value>, Lack> {
        let value = match self.rules.change_of(group, number) {
            Some(replacement) => replacement.and_then(|it| self.replace(it, group, program)),
            // A negative number means "any" or "none".
            None if number < 0 || self.rules.is_same_game() => return Ok(None),
            None => self.counterpart(number, group, program)?,
        };
        let value = value.ok_or_else(|| self.unknown_number(number, group))?;
        Ok((program.int_value(value, self.rules.to) != Some(number)).then_some(value))
    }

    fn counterpart(
        &mut self,
        number: i32,
        group: &str,
        program: &mut Program,
    ) -> Result<Option<Value>, Lack> {
        let rules = self.rules;
        if let Some(&constant) = self.members(group).iter().find(|it| it.value == number) {
            return self.named(constant, program).map(Some);
        }
        let is_it = |name: &&String| object_number(rules.from, name) == Some(number);
        if let Some(name) = rules.objects.iter().filter(|_| group == MODEL).find(is_it) {
            return self.object(name, program).map(Some);
        }
        let stays = rules.keeps_numbers(group) || (group != MODEL && self.is_numbered_alike(group));
        Ok(stays.then_some(Value::int(number)))
    }

    fn unknown_number(&self, number: i32, group: &str) -> Lack {
        let (code, what) = match group {
            MODEL => (codes::NO_MODEL, "model"),
            _ => (codes::NO_CONSTANT, group),
        };
        let (from, to) = (self.rules.from.title(), self.rules.to.title());
        let message = format!("scmc does not know what {what} {number} of {from} is in {to}");
        let (help, group) = (self.offer_in_place_of(group), group.to_owned());
        let lack = Lack::new(code, message).with_help(help);
        lack.asking(Question::Number { group, number })
    }

    /// A map object, by its name in upper case.
    pub fn object(&self, name: &str, program: &mut Program) -> Result<Value, Lack> {
        let to = self.rules.to;
        let is_known = || {
            self.rules.is_same_game()
                || self.rules.objects.iter().any(|it| it == name)
                || to.is_level_model(name.as_bytes())
                || object_number(to, name).is_some()
        };
        match self.rules.constants.get(name) {
            Some(Some(Replacement::Number(number))) => Ok(Value::int(*number)),
            Some(Some(Replacement::Name(other))) => {
                self.object_in_target(&other.to_ascii_uppercase(), program)
            }
            None if is_known() || to.default_model(name.as_bytes()).is_some() => {
                self.object_in_target(name, program)
            }
            _ => {
                let objects = self.rules.objects.iter().map(String::as_str).collect();
                let nearest =
                    similar::offer(&similar::spelled_like(name, objects, MOST_CANDIDATES));
                let message = format!("{} is not known to have the map object {name}", to.title());
                let lack = Lack::new(codes::NO_MODEL, message).with_help(nearest);
                Err(lack.asking(Question::about_name(name, MODEL)))
            }
        }
    }

    fn object_in_target(&self, name: &str, program: &mut Program) -> Result<Value, Lack> {
        let to = self.rules.to;
        if let Some(model) = to.default_model(name.as_bytes()) {
            Ok(Value::Builtin(model, ConstantForm::Number))
        } else if program.kind == ProgramKind::Main {
            Ok(Value::Model(program.symbols.intern(name)))
        } else {
            // A CLEO script has no table in which the game would look the name up.
            object_number(to, name).map(Value::int).ok_or_else(|| {
                let message = format!("scmc does not know the number of {name} in {}", to.title());
                Lack::new(codes::NO_MODEL, message).asking(Question::about_name(name, MODEL))
            })
        }
    }
}
