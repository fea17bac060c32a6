//! What the tables say of a name or an opcode. A source asks about the same few on most lines, so
//! each answer is kept.

use std::cell::RefCell;
use std::hash::Hash;
use std::sync::Arc;

use rustc_hash::FxHashMap;
use scmc_dialects::Naming;
use scmc_modes::{Constant, Mode, Style};

use super::Lowerer;
use super::readings::{Candidate, Layout, Usage};
use crate::token::Name;

/// They hold until `{$OPCODE}` changes the tables.
#[derive(Default)]
pub struct Lookups {
    is_command: Memo<Name, bool>,
    is_class: Memo<Name, bool>,
    is_enum: Memo<Name, bool>,
    constants: Memo<Name, Option<i32>>,
    by_name: Memo<Name, Named>,
    by_number: Memo<u16, Arc<[Candidate]>>,
    is_reordered_by_ini: Memo<u16, bool>,
    pub(super) layouts: Memo<Usage, Layout>,
}

/// What a command's name can mean.
#[derive(Clone)]
pub(super) struct Named {
    pub candidates: Arc<[Candidate]>,
    /// It is a keyword of an INI mode, and of no other.
    pub is_ini_keyword: bool,
}

pub(super) struct Memo<K, V>(RefCell<FxHashMap<K, V>>);

impl<K, V> Default for Memo<K, V> {
    fn default() -> Self {
        Self(RefCell::default())
    }
}

impl<K: Hash + Eq, V: Clone> Memo<K, V> {
    #[inline]
    pub fn get(&self, key: K, find: impl FnOnce() -> V) -> V {
        if let Some(known) = self.0.borrow().get(&key) {
            return known.clone();
        }
        self.add(key, find)
    }

    #[cold]
    fn add(&self, key: K, find: impl FnOnce() -> V) -> V {
        let value = find();
        self.0.borrow_mut().insert(key, value.clone());
        value
    }
}

impl Lowerer<'_> {
    fn any_mode(&self, test: impl Fn(&Mode) -> bool) -> bool {
        self.modes.active.iter().any(test)
    }

    pub(super) fn is_listed_command(&self, name: Name) -> bool {
        self.lookups.is_command.get(name, || {
            let name = self.name(name);
            self.dialect
                .find_command(name, Naming::SannyLibrary)
                .is_some()
                || self.any_mode(|mode| mode.keyword(name).is_some())
        })
    }

    pub(super) fn is_listed_class(&self, name: Name) -> bool {
        let find = || self.any_mode(|mode| mode.class(self.name(name)).is_some());
        self.lookups.is_class.get(name, find)
    }

    pub(super) fn is_listed_enum(&self, name: Name) -> bool {
        let find = || self.any_mode(|mode| mode.enumeration(self.name(name)).is_some());
        self.lookups.is_enum.get(name, find)
    }

    pub(super) fn mode_constant(&self, name: Name) -> Option<i32> {
        let number_in = |mode: &Mode| match mode.constant(self.name(name))? {
            Constant::Int(value) => Some(value),
            Constant::Local(_) => None,
        };
        let find = || self.modes.active.iter().find_map(number_in);
        self.lookups.constants.get(name, find)
    }

    pub(super) fn is_reordered_by_ini(&self, opcode: u16) -> bool {
        self.lookups.is_reordered_by_ini.get(opcode, || {
            let line = self.modes.ini.as_ref().and_then(|ini| ini.opcode(opcode));
            line.is_some_and(|line| line.reorders())
        })
    }

    pub(super) fn numbered_candidates(&self, opcode: u16) -> Arc<[Candidate]> {
        self.lookups.by_number.get(opcode, || {
            let mut candidates = Vec::new();
            for mode in 0..self.modes.active.len() {
                self.add_candidates(mode, opcode, &mut candidates);
            }
            candidates.into()
        })
    }

    pub(super) fn named_candidates(&self, name: Name) -> Named {
        self.lookups
            .by_name
            .get(name, || self.find_named(self.name(name)))
    }

    fn find_named(&self, name: &[u8]) -> Named {
        let mut candidates = Vec::new();
        let (mut is_ini_keyword, mut is_sbl_keyword) = (false, false);
        for (index, mode) in self.modes.active.iter().enumerate() {
            let named = self.dialect.commands_named(name, Naming::SannyLibrary);
            let named = named.map(|id| Candidate {
                mode: index,
                opcode: self.dialect.command(id).opcode,
                command: Some(id),
            });
            match mode.keyword(name) {
                Some(opcode) => {
                    is_ini_keyword |= mode.style() == Style::Ini;
                    is_sbl_keyword |= mode.style() == Style::Sbl;
                    self.add_candidates(index, opcode, &mut candidates);
                }
                None => candidates.extend(named),
            }
        }
        Named {
            candidates: candidates.into(),
            is_ini_keyword: is_ini_keyword && !is_sbl_keyword,
        }
    }
}
