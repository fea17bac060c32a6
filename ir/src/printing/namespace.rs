//! Names that are unique in any letter case.

use std::ops::Range;

use hashbrown::HashTable;

use super::{Wanted, push_decimal};
use crate::parallel::gather;
use crate::{IdVec, Label, LabelId, Program, StmtKind};

/// A set of names that differ in more than letter case.
#[derive(Clone, Default)]
pub struct Namespace {
    /// All the names, one after another.
    text: String,
    taken: HashTable<Taken>,
}

#[derive(Clone)]
struct Taken {
    hash: u64,
    name: Range<usize>,
    /// The last one that was tried on the name.
    suffix: u32,
}

fn hash_of(name: &str) -> u64 {
    let mix =
        |hash: u64, byte: u8| (hash ^ u64::from(byte | 0x20)).wrapping_mul(0x9E37_79B9_7F4A_7C15);
    let hash = name.bytes().fold(0, mix);
    hash ^ hash >> 32
}

impl Namespace {
    pub fn contains(&self, name: &str) -> bool {
        if self.taken.is_empty() {
            return false;
        }
        let hash = hash_of(name);
        let is_same =
            |it: &Taken| it.hash == hash && self.text[it.name.clone()].eq_ignore_ascii_case(name);
        self.taken.find(hash, is_same).is_some()
    }

    pub fn insert(&mut self, name: &str) {
        self.take(name);
    }

    /// The name's last suffix, and whether the name was free.
    fn take(&mut self, name: &str) -> (&mut u32, bool) {
        let (hash, start) = (hash_of(name), self.text.len());
        let is_same =
            |it: &Taken| it.hash == hash && self.text[it.name.clone()].eq_ignore_ascii_case(name);
        let mut is_free = false;
        let entry = self
            .taken
            .entry(hash, is_same, |it| it.hash)
            .or_insert_with(|| {
                is_free = true;
                self.text.push_str(name);
                Taken {
                    hash,
                    name: start..self.text.len(),
                    suffix: 1,
                }
            });
        let taken = entry.into_mut();
        (&mut taken.suffix, is_free)
    }

    /// `wanted`, or else `wanted_2`, `wanted_3` and so on.
    pub fn claim(&mut self, wanted: &str, is_reserved: impl Fn(&str) -> bool) -> String {
        let (suffix, was_free) = self.take(wanted);
        let mut suffix = *suffix;
        if was_free && !is_reserved(wanted) {
            return wanted.to_owned();
        }
        loop {
            suffix += 1;
            let mut name = Vec::with_capacity(wanted.len() + 8);
            name.extend_from_slice(wanted.as_bytes());
            name.push(b'_');
            push_decimal(&mut name, suffix.into());
            let name = String::from_utf8(name).unwrap_or_default();
            if !is_reserved(&name) && self.take(&name).1 {
                *self.take(wanted).0 = suffix;
                return name;
            }
        }
    }

    /// One name for each. Those that can stay as they are have the first pick.
    pub fn claim_all(
        &mut self,
        wanted: &[Wanted],
        is_reserved: impl Fn(&str) -> bool,
    ) -> Vec<String> {
        self.taken.reserve(wanted.len(), |it| it.hash);
        let mut keep = |it: &Wanted| {
            let can_stay = it.is_own && !is_reserved(&it.name) && self.take(&it.name).1;
            can_stay.then(|| it.name.clone())
        };
        let kept: Vec<Option<String>> = wanted.iter().map(&mut keep).collect();
        let names = kept.into_iter().zip(wanted);
        names
            .map(|(kept, it)| kept.unwrap_or_else(|| self.claim(&it.name, &is_reserved)))
            .collect()
    }

    /// One name for each label that can be printed.
    pub fn claim_labels(
        self,
        program: &Program,
        is_valid: impl Fn(&[u8]) -> bool,
    ) -> IdVec<LabelId, String> {
        let mut nameless = gather(program, |stmt, found| {
            if let StmtKind::Label(id) = stmt.kind
                && program.labels[id].name.is_none()
            {
                found.push(id);
            }
        });
        self.claim_some_labels(program, nameless.next().is_some(), is_valid)
    }

    /// Recovered blocks leave many nameless labels behind, which stand nowhere. They get names only
    /// with `names_all`, for which see [`super::Census::has_nameless_labels`].
    pub fn claim_some_labels(
        mut self,
        program: &Program,
        names_all: bool,
        is_valid: impl Fn(&[u8]) -> bool,
    ) -> IdVec<LabelId, String> {
        let named = program.labels.iter().filter(|(_, it)| it.name.is_some());
        self.taken.reserve(named.count(), |it| it.hash);
        // As `claim_all` does, but with one string for each of the many labels.
        let mut later = Vec::new();
        let keep = |(id, label): (LabelId, &Label)| {
            let wanted = match label.name {
                Some(name) => Wanted::of(&program.symbols[name], &is_valid),
                None if names_all => Wanted::made("label".to_owned()),
                None => return String::new(),
            };
            if !(wanted.is_own && self.take(&wanted.name).1) {
                later.push(id);
            }
            wanted.name
        };
        let mut names: IdVec<LabelId, String> = program.labels.iter().map(keep).collect();
        for id in later {
            names[id] = self.claim(&names[id], |_| false);
        }
        names
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::is_identifier;

    #[test]
    fn a_valid_name_keeps_its_place_before_a_repaired_one() {
        let wanted = ["a&b", "a_b", "A_B", "end", "2nd"];
        let wanted = wanted.map(|it| Wanted::of(it.as_bytes(), is_identifier));
        let names = Namespace::default().claim_all(&wanted, |name| name == "end");
        assert_eq!(names, ["a_b_2", "a_b", "A_B_3", "end_2", "n2nd"]);
    }
}
