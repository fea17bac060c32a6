//! What rules say about the numbers of a group: the keys `values` and `same_numbers`.

use std::ops::RangeInclusive;

use super::schema::{Replacement, RuleSet, upper_words};
use super::{Fault, Rules};

/// A group has one of these if the games do not number it alike.
#[derive(Default)]
pub(crate) struct Numbering {
    /// Whether a number that no rule covers means the same in the target.
    pub keeps_the_rest: bool,
    /// The last that fits wins.
    changes: Vec<Change>,
}

struct Change {
    numbers: RangeInclusive<i32>,
    replacement: Option<Replacement>,
}

impl Numbering {
    /// `Some(None)` if the number is known to have no counterpart.
    pub fn change_of(&self, number: i32) -> Option<Option<&Replacement>> {
        let mut changes = self.changes.iter().rev();
        let change = changes.find(|it| it.numbers.contains(&number))?;
        Some(change.replacement.as_ref())
    }

    pub fn has_changes(&self) -> bool {
        !self.changes.is_empty()
    }
}

/// An address may be too large for a positive `i32`.
pub(crate) fn number(text: &str) -> Option<i32> {
    let text = text.trim();
    match text.strip_prefix("0x").or(text.strip_prefix("0X")) {
        Some(digits) => u32::from_str_radix(digits, 16).ok().map(|it| it as i32),
        None => (text.parse().ok()).or_else(|| text.parse::<u32>().ok().map(|it| it as i32)),
    }
}

fn range(text: &str) -> Option<RangeInclusive<i32>> {
    let (first, last) = text.split_once("..").unwrap_or((text, text));
    Some(number(first)?..=number(last)?)
}

impl Rules<'_> {
    /// `names` gets the constants that the rules name.
    pub(super) fn add_numberings(
        &mut self,
        set: &RuleSet,
        is_reversed: bool,
        faults: &mut Vec<Fault>,
        names: &mut Vec<String>,
    ) {
        for group in upper_words(&set.same_numbers) {
            let numbering = Numbering {
                keeps_the_rest: true,
                changes: Vec::new(),
            };
            self.numberings.insert(group, numbering);
        }
        for (group, values) in &set.values {
            let numbering = (self.numberings.entry(group.to_ascii_uppercase())).or_default();
            for (text, replacement) in values.iter().rev() {
                let Some(numbers) = range(text) else {
                    let message = format!("`{text}` is no number, and no range such as 17..128");
                    faults.push((message, text.clone()));
                    continue;
                };
                let change = match replacement {
                    _ if !is_reversed => Change {
                        numbers,
                        replacement: replacement.clone(),
                    },
                    &Some(Replacement::Number(other)) if numbers.start() == numbers.end() => {
                        Change {
                            numbers: other..=other,
                            replacement: Some(Replacement::Number(*numbers.start())),
                        }
                    }
                    _ => continue,
                };
                if let Some(Replacement::Name(name)) = &change.replacement
                    && !group.eq_ignore_ascii_case(crate::meanings::MODEL)
                {
                    names.push(name.clone());
                }
                numbering.changes.push(change);
            }
        }
    }

    pub(super) fn replace_number(&mut self, group: &str, number: i32, with: Replacement) {
        let numbering = self.numberings.entry(group.to_owned()).or_default();
        numbering.changes.push(Change {
            numbers: number..=number,
            replacement: Some(with),
        });
    }

    /// As [`Numbering::change_of`].
    pub(crate) fn change_of(&self, group: &str, number: i32) -> Option<Option<&Replacement>> {
        self.numberings.get(group)?.change_of(number)
    }

    pub(crate) fn keeps_numbers(&self, group: &str) -> bool {
        (self.numberings.get(group)).is_some_and(|it| it.keeps_the_rest)
    }
}
