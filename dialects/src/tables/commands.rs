//! The rows of commands, and which of several a name or an opcode finds first.

use std::cmp::Reverse;

use super::index::hash_name;
use super::{Index, Tables};
use crate::{Command, CommandId, Naming, Param, Role, Support};

// The first six columns are spans, of two words each.
pub const NAME: usize = 0;
pub const PARAMS: usize = 2;
pub const EXTENSION: usize = 4;
pub const LIBRARY_NAME: usize = 6;
/// Separated by spaces, as are the parameter names.
pub const ALIASES: usize = 8;
pub const PARAM_NAMES: usize = 10;
pub const OPCODE: usize = 12;
pub const FLAGS: usize = 13;
/// 0 for none, as in the next two, which hold a slot number plus one.
pub const SINCE_CLEO: usize = 14;
pub const ROLE: usize = 15;
pub const OPERATOR: usize = 16;
pub const LAYER: usize = 17;
/// A bit for each.
pub const ATTRIBUTES: usize = 18;
pub const COLUMNS: usize = 19;

pub const CONDITION: u32 = 1;
pub const IGNORED: u32 = 2;
pub const MISSING: u32 = 4;
pub const TWIN: u32 = 8;
pub const REPLACED: u32 = 16;

pub const NAMINGS: [Naming; 2] = [Naming::Gta3script, Naming::SannyLibrary];

impl Tables {
    /// Inlined so that a caller who wants one field does not pay for the rest.
    #[inline(always)]
    pub fn command(&self, id: CommandId) -> Command<'_> {
        let word = self.commands.row(id.0);
        let span = |column| super::storage::Span {
            start: word(column),
            len: word(column + 1),
        };
        let flags = word(FLAGS);
        Command {
            id,
            name: self.pools.text(span(NAME)),
            opcode: word(OPCODE) as u16,
            params: self.pools.params(span(PARAMS)),
            role: self.role_in(word(ROLE)),
            is_condition: flags & CONDITION != 0,
            support: match flags & (MISSING | IGNORED) {
                0 => Support::Implemented,
                IGNORED => Support::Ignored,
                _ => Support::Missing,
            },
            extension: (span(EXTENSION).len > 0).then(|| self.pools.text(span(EXTENSION))),
            since_cleo: Some(word(SINCE_CLEO) as u8).filter(|&version| version != 0),
        }
    }

    #[inline]
    pub fn role_of(&self, id: CommandId) -> Option<Role> {
        self.role_in(self.commands.word(id.0, ROLE))
    }

    #[inline]
    pub fn is_extension(&self, id: CommandId) -> bool {
        self.commands.word(id.0, EXTENSION + 1) > 0
    }

    pub fn is_builtin(&self, id: CommandId) -> bool {
        self.commands.word(id.0, LAYER) == 0
    }

    #[inline]
    fn role_in(&self, word: u32) -> Option<Role> {
        let slot = self.roles.get(word.checked_sub(1)? as usize)?;
        slot.map(|(role, _)| role)
    }

    #[inline]
    pub fn params(&self, id: CommandId) -> &[Param] {
        self.pools.params(self.commands.span(id.0, PARAMS))
    }

    #[inline]
    pub(super) fn command_text(&self, id: CommandId, column: usize) -> &str {
        self.pools.text(self.commands.span(id.0, column))
    }

    #[inline]
    pub(super) fn has_flag(&self, id: CommandId, flags: u32) -> bool {
        self.commands.word(id.0, FLAGS) & flags != 0
    }

    pub(super) fn add_flag(&mut self, id: CommandId, flag: u32) {
        self.commands
            .set(id.0, FLAGS, self.commands.word(id.0, FLAGS) | flag);
    }

    #[inline]
    pub fn is_available(&self, id: CommandId, cleo: Option<u8>) -> bool {
        !self.has_flag(id, MISSING | REPLACED)
            && self.commands.word(id.0, SINCE_CLEO) <= u32::from(cleo.unwrap_or(0))
    }

    pub fn is_built_in(&self, id: CommandId) -> bool {
        self.commands.word(id.0, LAYER) == 0
    }

    pub fn command_ids(&self) -> impl Iterator<Item = CommandId> {
        (0..self.commands.len())
            .map(CommandId)
            .filter(|&id| !self.has_flag(id, REPLACED))
    }

    pub fn command_name(&self, id: CommandId, naming: Naming) -> &str {
        match naming {
            Naming::Gta3script => self.command_text(id, NAME),
            Naming::SannyLibrary => self.command_text(id, LIBRARY_NAME),
        }
    }

    pub fn param_name(&self, id: CommandId, index: usize) -> Option<&str> {
        let command = self.command(id);
        let index = index.min(command.required_args());
        let name = self.command_text(id, PARAM_NAMES).split(' ').nth(index);
        name.filter(|name| !name.is_empty())
    }

    /// Each of a command's names, once.
    fn names(&self, id: CommandId) -> impl Iterator<Item = &str> {
        let (name, library_name) = (
            self.command_text(id, NAME),
            self.command_text(id, LIBRARY_NAME),
        );
        let aliases = self.command_text(id, ALIASES).split_terminator(' ');
        [name]
            .into_iter()
            .chain((library_name != name).then_some(library_name))
            .chain(aliases)
    }

    #[inline]
    pub fn commands_named(&self, name: &[u8], naming: Naming) -> impl Iterator<Item = CommandId> {
        let is_name = move |text: &str| text.as_bytes().eq_ignore_ascii_case(name);
        let found = self.command_names[naming as usize]
            .get(hash_name(name))
            .map(CommandId);
        found.filter(move |&id| is_name(self.command_text(id, NAME)) || self.names(id).any(is_name))
    }

    pub fn commands_with_opcode(&self, opcode: u16) -> impl Iterator<Item = CommandId> {
        self.opcodes.get(opcode.into()).map(CommandId)
    }

    /// For use while a table is going in, when the hash chains are not yet in order.
    pub fn best_named(&self, name: &str) -> Option<CommandId> {
        let named = self.current_named(name);
        named.min_by_key(|&id| {
            self.rank(id, !self.command_text(id, NAME).eq_ignore_ascii_case(name))
        })
    }

    pub(super) fn current_named(&self, name: &str) -> impl Iterator<Item = CommandId> {
        let named = self.commands_named(name.as_bytes(), Naming::Gta3script);
        named.filter(|&id| !self.has_flag(id, REPLACED))
    }

    /// The command and its other numbers.
    pub(super) fn with_twins(&self, id: CommandId) -> Vec<CommandId> {
        let named = self.current_named(self.command_text(id, NAME));
        named
            .filter(|&other| other == id || self.has_flag(other, TWIN))
            .collect()
    }

    /// Lower is better.
    fn rank(&self, id: CommandId, is_second_name: bool) -> impl Ord + use<> {
        let origin = match self.command_text(id, EXTENSION) {
            "" => 0,
            "CLEO" => 1,
            _ => 2,
        };
        let layer = Reverse(self.commands.word(id.0, LAYER));
        (
            layer,
            self.has_flag(id, MISSING),
            self.has_flag(id, TWIN),
            is_second_name,
            origin,
            id,
        )
    }

    /// Makes the command the first that its names and its opcode find.
    pub(super) fn index_command(&mut self, id: CommandId) {
        let hashes: Vec<u32> = self
            .names(id)
            .map(|name| hash_name(name.as_bytes()))
            .collect();
        for index in &mut self.command_names {
            hashes.iter().for_each(|&hash| index.insert(hash, id.0));
        }
        self.opcodes.insert(self.commands.word(id.0, OPCODE), id.0);
    }

    pub(super) fn rank_commands(&mut self) {
        self.command_names = NAMINGS.map(|naming| {
            let mut entries = Vec::new();
            for id in self.command_ids() {
                let own_name = self.command_name(id, naming);
                let entry = |name: &str| {
                    (
                        self.rank(id, name != own_name),
                        hash_name(name.as_bytes()),
                        id,
                    )
                };
                entries.extend(self.names(id).map(entry));
            }
            best_first(entries)
        });
        let entry = |id: CommandId| (self.rank(id, false), self.commands.word(id.0, OPCODE), id);
        self.opcodes = best_first(self.command_ids().map(entry).collect());
    }
}

fn best_first(mut entries: Vec<(impl Ord, u32, CommandId)>) -> Index {
    entries.sort();
    let mut index = Index::default();
    entries
        .iter()
        .rev()
        .for_each(|(_, hash, id)| index.insert(*hash, id.0));
    index
}
