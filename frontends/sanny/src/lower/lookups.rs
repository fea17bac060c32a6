//! What the tables say of a name or an opcode. A source asks about the same few on most lines, so
//! each answer is kept.

use std::cell::RefCell;
use std::hash::Hash;
use std::sync::Arc;

use rustc_hash::FxHashMap;
use scmc_dialects::Naming;
use scmc_ir::Symbol;
use scmc_modes::{Constant, Member, MemberKind, Mode, Style};

use super::Lowerer;
use super::readings::{Candidate, Layout, Usage};
use crate::forms::named_command;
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
    members: Memo<(ClassName, Name), Arc<[MemberForm]>>,
    reordering_lines: Memo<u16, Option<LineText>>,
    pub(super) layouts: Memo<Usage, Layout>,
}

/// What a command's name can mean.
#[derive(Clone)]
pub(super) struct Named {
    pub candidates: Arc<[Candidate]>,
    /// It is a keyword of an INI mode, and of no other.
    pub is_ini_keyword: bool,
}

/// How a source has named a class.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) enum ClassName {
    Written(Name),
    /// In the type of a variable.
    Declared(Symbol),
    /// By a `#NAME`.
    Model,
}

/// One form of a class's member in one mode.
pub(super) struct MemberForm {
    pub kind: MemberKind,
    pub candidates: Vec<Candidate>,
}

/// How the text of an INI line starts.
#[derive(Clone, Copy)]
pub(super) struct LineText {
    pub opens_with_operand: bool,
    pub has_results: bool,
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
        self.lookups.constants.get(name, || {
            let listed = self.modes.active.iter().find_map(number_in);
            listed.or_else(|| self.machine_constant(name))
        })
    }

    /// Sanny Builder has no mode for another machine, so the dialect names its events and groups.
    /// Only those that give way to a source's own names count: `on` and `off` stay filler.
    fn machine_constant(&self, name: Name) -> Option<i32> {
        if self.dialect.is_gta() {
            return None;
        }
        let mut named = self.dialect.constants_named(self.name(name));
        let constant = named.find(|it| self.dialect.is_plugin_constant(it.id))?;
        Some(constant.value)
    }

    /// `None` unless the game's INI mode reorders the opcode's operands.
    pub(super) fn reordering_line(&self, opcode: u16) -> Option<LineText> {
        self.lookups.reordering_lines.get(opcode, || {
            let line = self.modes.ini.as_ref()?.opcode(opcode)?;
            line.reorders().then_some(LineText {
                opens_with_operand: line.opens_with_operand,
                has_results: line.results > 0,
            })
        })
    }

    pub(super) fn class_text(&self, class: ClassName) -> &[u8] {
        match class {
            ClassName::Written(name) => self.name(name),
            ClassName::Declared(symbol) => &self.program.symbols[symbol],
            ClassName::Model => b"Model",
        }
    }

    /// Each with the index of its mode. This is not kept.
    pub(super) fn members(
        &self,
        class: ClassName,
        name: Name,
    ) -> impl Iterator<Item = (usize, Member<'_>)> {
        self.modes
            .active
            .iter()
            .enumerate()
            .flat_map(move |(index, mode)| {
                let class = mode.class(self.class_text(class)).into_iter();
                let members = class.flat_map(move |class| class.members_named(self.name(name)));
                members.map(move |member| (index, member))
            })
    }

    pub(super) fn member_forms_of(&self, class: ClassName, name: Name) -> Arc<[MemberForm]> {
        let form = |(mode, member): (usize, Member)| {
            let (opcode, mut candidates) = (member.opcode, Vec::new());
            match named_command(self.dialect, member) {
                None => self.add_candidates(mode, opcode, &mut candidates),
                command => candidates.push(Candidate {
                    mode,
                    opcode,
                    command,
                }),
            }
            MemberForm {
                kind: member.kind,
                candidates,
            }
        };
        let find = || self.members(class, name).map(form).collect();
        self.lookups.members.get((class, name), find)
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
