//! A rule for a command, such as `LOAD_MISSION_AUDIO name: LOAD_MISSION_AUDIO 1 name`.

use scmc_dialects::{Command, CommandId, Dialect, Param};
use scmc_ir::{ConstantForm, Type, Value};

use super::Formula;
use crate::signature::{Class, available, class_of, is_compatible, working};

const ASSIGNMENT: &str = "=";
const IGNORED: &str = "_";

/// One side of a rule, or one statement of its right side.
#[derive(Clone)]
pub struct Phrase<'t> {
    is_negated: bool,
    pub name: &'t str,
    words: Vec<&'t str>,
}

pub enum Unusable {
    /// One of the two games lacks this command or constant, so the rule is for another pair.
    Lacks(String),
    Wrong(String),
}

#[derive(Debug)]
pub struct Rewrite {
    /// For each argument, the value that it must have.
    pub pattern: Vec<Option<Value>>,
    pub steps: Vec<Step>,
    pub note: Option<String>,
}

#[derive(Debug)]
pub struct Step {
    /// `None` assigns the second argument to the first.
    pub command: Option<CommandId>,
    pub flips: bool,
    pub args: Vec<Argument>,
}

#[derive(Debug)]
pub enum Argument {
    From(usize),
    Fixed(Value),
    /// A new variable that one statement of the rule sets for the next.
    Temporary(String, Type),
    Computed(Formula, Type),
}

fn is_placeholder(word: &str) -> bool {
    word.starts_with(|first: char| first.is_ascii_lowercase())
}

impl<'t> Phrase<'t> {
    pub fn parse(text: &'t str) -> Result<Self, String> {
        let words: Vec<&str> = text.split_whitespace().collect();
        let (is_negated, name, words) = match words[..] {
            [target, ASSIGNMENT, value] => (false, ASSIGNMENT, vec![target, value]),
            ["NOT", name, ref rest @ ..] => (true, name, rest.to_vec()),
            [name, ref rest @ ..] => (false, name, rest.to_vec()),
            [] => return Err("a rule needs a command on each side".to_owned()),
        };
        Ok(Self {
            is_negated,
            name,
            words,
        })
    }

    fn is_command(&self) -> bool {
        self.name != ASSIGNMENT
    }

    pub fn can_be_left(&self) -> bool {
        self.is_command() && !self.words.iter().any(|it| Formula::is_written_as(it))
    }

    fn position_of(&self, word: &str) -> Result<usize, String> {
        let position = self.words.iter().position(|it| *it == word);
        position.ok_or_else(|| format!("`{word}` is not on the left side"))
    }

    pub fn ignores_nothing(&self) -> bool {
        !self.words.contains(&IGNORED)
    }
}

fn literal(word: &str, param: &Param, dialect: &Dialect) -> Result<Value, Unusable> {
    let (value, class) = if let Ok(value) = word.parse() {
        (Value::int(value), Class::Int)
    } else if let Some(value) = word.parse().ok().filter(|it: &f32| it.is_finite()) {
        (Value::Float(value), Class::Float)
    } else {
        let named = dialect.constants_named(word.as_bytes());
        let best = named.min_by_key(|it| Some(it.group) != param.group);
        let constant = best.ok_or_else(|| Unusable::Lacks(word.to_owned()))?;
        (
            Value::Builtin(constant.id, ConstantForm::Number),
            Class::Int,
        )
    };
    if param.takes_literal && [class, Class::Any].contains(&class_of(param)) {
        Ok(value)
    } else {
        Err(Unusable::Wrong(format!(
            "{word} does not suit its parameter in {}",
            dialect.title()
        )))
    }
}

/// Whether a temporary can stand here: it is a number, and is written before it is read.
fn can_hold(word: &str, param: &Param, written: &[(&str, Class)]) -> bool {
    let is_name = word
        .bytes()
        .all(|byte| byte.is_ascii_alphanumeric() || byte == b'_');
    match written.iter().find(|(name, _)| *name == word) {
        Some((_, class)) => *class == class_of(param),
        None => is_name && param.is_output && [Class::Int, Class::Float].contains(&class_of(param)),
    }
}

/// `param` is the one that takes the result.
fn computed(
    word: &str,
    param: &Param,
    left: &Phrase,
    source: &Command,
) -> Result<Argument, String> {
    let class = class_of(param);
    let ty = match class {
        Class::Int => Type::Int,
        Class::Float => Type::Float,
        _ => return Err(format!("`{word}` stands where no number goes")),
    };
    let lookup = |name: &str| {
        let index = left.position_of(name)?;
        let is_alike = class_of(&source.params[index]) == class;
        let fault = || format!("`{name}` is of another type than the result of `{word}`");
        is_alike.then_some(index).ok_or_else(fault)
    };
    Ok(Argument::Computed(Formula::parse(word, ty, &lookup)?, ty))
}

fn check_count(command: &Command, count: usize, dialect: &Dialect) -> Result<(), Unusable> {
    if count == command.params.len() {
        return Ok(());
    }
    let (name, own, title) = (command.name, command.params.len(), dialect.title());
    Err(Unusable::Wrong(format!(
        "{name} takes {own} arguments in {title}, not {count}"
    )))
}

impl Rewrite {
    pub fn new(
        left: &Phrase,
        right: &[Phrase],
        from: &Dialect,
        to: &Dialect,
    ) -> Result<Self, Unusable> {
        let lacks = |phrase: &Phrase| Unusable::Lacks(phrase.name.to_owned());
        let source = *available(from, left.name)
            .first()
            .ok_or_else(|| lacks(left))?;
        let mut targets = Vec::new();
        for phrase in right {
            let target = phrase
                .is_command()
                .then(|| working(to, phrase.name).ok_or_else(|| lacks(phrase)));
            targets.push(target.transpose()?);
        }
        if !left.can_be_left() {
            let message = "a formula can only stand on the right side of a rule";
            return Err(Unusable::Wrong(message.to_owned()));
        }
        // Two bare names pass every argument on.
        let is_renaming = left.words.is_empty() && matches!(right, [only] if only.words.is_empty());
        let mut pattern = vec![None; source.params.len()];
        if !is_renaming {
            check_count(&source, left.words.len(), from)?;
            for (index, &word) in left.words.iter().enumerate() {
                if !is_placeholder(word) && word != IGNORED {
                    pattern[index] = Some(literal(word, &source.params[index], from)?);
                }
            }
        }
        let (mut steps, mut temporaries) = (Vec::new(), Vec::new());
        for (phrase, target) in right.iter().zip(targets) {
            let count = if is_renaming {
                source.params.len()
            } else {
                phrase.words.len()
            };
            if let Some(target) = &target {
                check_count(target, count, to)?;
            }
            let mut args = Vec::new();
            for index in 0..count {
                let param = target.map(|it| &it.params[index]);
                let origin = match (phrase.words.get(index), param) {
                    (None, _) => index,
                    (Some(word), _) if Formula::is_written_as(word) => {
                        let receiver = match (param, &args[..]) {
                            (Some(param), _) if !param.is_output => param,
                            (None, &[Argument::From(assigned)]) => &source.params[assigned],
                            _ => {
                                let message = format!("`{word}` cannot take a result");
                                return Err(Unusable::Wrong(message));
                            }
                        };
                        let formula = computed(word, receiver, left, &source);
                        args.push(formula.map_err(Unusable::Wrong)?);
                        continue;
                    }
                    (Some(word), Some(param)) if !is_placeholder(word) => {
                        args.push(Argument::Fixed(literal(word, param, to)?));
                        continue;
                    }
                    (Some(&word), Some(param))
                        if !left.words.contains(&word) && can_hold(word, param, &temporaries) =>
                    {
                        let ty = if class_of(param) == Class::Float {
                            Type::Float
                        } else {
                            Type::Int
                        };
                        temporaries.push((word, class_of(param)));
                        args.push(Argument::Temporary(word.to_owned(), ty));
                        continue;
                    }
                    (Some(word), _) => left.position_of(word).map_err(Unusable::Wrong)?,
                };
                // A later statement may read what an earlier one has stored.
                let suits = |param: &Param| {
                    let own = source.params[origin];
                    is_compatible(
                        &Param {
                            is_output: own.is_output && param.is_output,
                            ..own
                        },
                        param,
                    )
                };
                if !param.is_none_or(suits) {
                    let (number, name, title) = (index + 1, phrase.name, to.title());
                    return Err(Unusable::Wrong(format!(
                        "argument {number} of {name} is of another type in {title}"
                    )));
                }
                args.push(Argument::From(origin));
            }
            let flips = phrase.is_negated != left.is_negated;
            steps.push(Step {
                command: target.map(|it| it.id),
                flips,
                args,
            });
        }
        Ok(Self {
            pattern,
            steps,
            note: None,
        })
    }
}
