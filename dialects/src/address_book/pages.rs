//! The entries of one file. They stay text until they are asked for.

use std::borrow::Cow;
use std::sync::{LazyLock, OnceLock};

use rustc_hash::FxHashMap;

use super::entry::{Entry, Kind, split_number};
use crate::DialectError;
use crate::schema::AddressLists;

/// In the order of [`Kind`].
const SECTIONS: [(Kind, &str); 4] = [
    (Kind::Function, "functions"),
    (Kind::Variable, "variables"),
    (Kind::Field, "fields"),
    (Kind::Class, "classes"),
];

static BUILTIN: [(&str, LazyLock<Pages>); 3] = [
    (
        "gta3",
        LazyLock::new(|| Pages::builtin(include_str!("../../addresses/gta3.yaml"))),
    ),
    (
        "vc",
        LazyLock::new(|| Pages::builtin(include_str!("../../addresses/vc.yaml"))),
    ),
    (
        "sa",
        LazyLock::new(|| Pages::builtin(include_str!("../../addresses/sa.yaml"))),
    ),
];

pub(super) fn builtin(id: &str) -> Option<&'static LazyLock<Pages>> {
    BUILTIN.iter().find(|it| it.0 == id).map(|it| &it.1)
}

type Line = (u32, Cow<'static, str>);

#[derive(Default)]
pub(super) struct Pages {
    /// By kind. Functions and variables are in order of address.
    sections: [Vec<Line>; 4],
    /// In lower case.
    names: OnceLock<FxHashMap<String, Vec<(Kind, usize)>>>,
}

impl Pages {
    /// A YAML parser would take longer over these files than a build does.
    fn builtin(text: &'static str) -> Self {
        let (mut pages, mut section) = (Self::default(), 0);
        for line in text.lines().map(str::trim_ascii_start) {
            if let Some(entry) = line.strip_prefix("- ") {
                let line = split_number(entry).map(|(number, rest)| (number, rest.into()));
                pages.sections[section].extend(line);
            } else if let Some(key) = line.strip_suffix(':') {
                section = SECTIONS.iter().position(|it| it.1 == key).unwrap_or(0);
            }
        }
        pages
    }

    /// `text` is the whole file, in which an error is placed.
    pub fn read(lists: &AddressLists, text: &str) -> Result<Self, DialectError> {
        let mut pages = Self::default();
        let lists = [
            &lists.functions,
            &lists.variables,
            &lists.fields,
            &lists.classes,
        ];
        for ((kind, key), list) in SECTIONS.into_iter().zip(lists) {
            let section = &mut pages.sections[kind as usize];
            for line in list {
                let checked = split_number(line.trim())
                    .and_then(|(number, rest)| Entry::parse(kind, number, rest));
                let entry = checked.map_err(|it| DialectError::new(it).at_word(text, key, line))?;
                section.push((entry.number, entry.to_string().into()));
            }
            section.sort_by_key(|it| it.0);
        }
        Ok(pages)
    }

    fn entry(&self, kind: Kind, index: usize) -> Option<Entry<'_>> {
        let (number, text) = self.sections[kind as usize].get(index)?;
        Entry::parse(kind, *number, text).ok()
    }

    pub fn entries(&self, kind: Kind) -> impl Iterator<Item = Entry<'_>> {
        (0..self.sections[kind as usize].len()).filter_map(move |index| self.entry(kind, index))
    }

    /// The fields that the class itself declares.
    pub fn fields_of<'p>(&'p self, class: &str) -> impl Iterator<Item = Entry<'p>> {
        let start = format!(" {class}::");
        let lines = self.sections[Kind::Field as usize].iter().enumerate();
        lines
            .filter(move |(_, line)| line.1.contains(&start))
            .filter_map(|(index, _)| self.entry(Kind::Field, index))
    }

    /// The last function or variable that starts at the address or before it, and whether one follows.
    pub fn before(&self, kind: Kind, address: u32) -> Option<(Entry<'_>, bool)> {
        let lines = &self.sections[kind as usize];
        let after = lines.partition_point(|it| it.0 <= address);
        Some((
            self.entry(kind, after.checked_sub(1)?)?,
            after < lines.len(),
        ))
    }

    pub fn class(&self, name: &str) -> Option<Entry<'_>> {
        let is_it = |line: &Line| line.1.split(' ').next() == Some(name);
        let index = self.sections[Kind::Class as usize]
            .iter()
            .rposition(is_it)?;
        self.entry(Kind::Class, index)
    }

    pub fn named(&self, name: &str) -> Vec<Entry<'_>> {
        let names = self.names.get_or_init(|| {
            let mut names: FxHashMap<_, Vec<_>> = FxHashMap::default();
            for kind in Kind::NAMED {
                for index in 0..self.sections[kind as usize].len() {
                    if let Some(entry) = self.entry(kind, index) {
                        let key = entry.name.to_ascii_lowercase();
                        names.entry(key).or_default().push((kind, index));
                    }
                }
            }
            names
        });
        let found = names.get(&name.to_ascii_lowercase()).into_iter().flatten();
        (found.filter_map(|&(kind, index)| self.entry(kind, index))).collect()
    }
}
