//! Constants and their groups, entities, and the names of level models.

use super::index::hash_name;
use super::{Index, Rows, Tables, small_id};
use crate::{Constant, ConstantId, EntityId, Group, GroupId, GroupKind};

const NAME: usize = 0;
const VALUE: usize = 2;
const GROUP: usize = 3;
const IS_FROM_PLUGIN: usize = 4;
const KIND: usize = 2;

const KINDS: [GroupKind; 5] = [
    GroupKind::Plain,
    GroupKind::Global,
    GroupKind::DefaultModels,
    GroupKind::Models,
    GroupKind::StreamedScripts,
];

impl Tables {
    pub const DEFAULT_MODELS: &str = "DEFAULTMODEL";
    pub const MODELS: &str = "MODEL";
    pub const STREAMED_SCRIPTS: &str = "SCRIPTSTREAM";

    #[inline]
    pub fn constant(&self, id: ConstantId) -> Constant<'_> {
        Constant {
            id,
            name: self.pools.text(self.constants.span(id.0, NAME)),
            value: self.constants.word(id.0, VALUE) as i32,
            group: GroupId(self.constants.word(id.0, GROUP) as u16),
        }
    }

    #[inline]
    pub fn constants_named<'t>(&'t self, name: &[u8]) -> impl Iterator<Item = Constant<'t>> {
        let found = self
            .constant_names
            .get(hash_name(name))
            .map(|row| self.constant(ConstantId(row)));
        found.filter(move |constant| constant.name.as_bytes().eq_ignore_ascii_case(name))
    }

    pub fn has_builtin_constant(&self, group: GroupId, name: &str) -> bool {
        let is_builtin = |id: ConstantId| {
            (self.constants.span(id.0, NAME).start as usize) < self.pools.builtin_text.len()
        };
        self.constants_named(name.as_bytes())
            .any(|it| it.group == group && is_builtin(it.id) && !self.is_plugin_constant(it.id))
    }

    pub fn is_plugin_constant(&self, id: ConstantId) -> bool {
        self.constants.word(id.0, IS_FROM_PLUGIN) != 0
    }

    /// Marks the constants from row `first` on.
    pub(super) fn mark_plugin_constants(&mut self, first: u32) {
        (first..self.constants.len()).for_each(|row| self.constants.set(row, IS_FROM_PLUGIN, 1));
    }

    #[inline]
    pub fn group(&self, id: GroupId) -> Group<'_> {
        let name = self.pools.text(self.groups.span(id.0.into(), NAME));
        Group {
            id,
            name,
            kind: KINDS[self.groups.word(id.0.into(), KIND) as usize],
        }
    }

    pub fn find_group(&self, name: &str) -> Option<GroupId> {
        self.find_row(&self.groups, name).map(GroupId)
    }

    pub fn entity_name(&self, id: EntityId) -> &str {
        self.pools.text(self.entities.span(id.0.into(), NAME))
    }

    pub fn find_entity(&self, name: &str) -> Option<EntityId> {
        self.find_row(&self.entities, name).map(EntityId)
    }

    fn find_row<const N: usize>(&self, rows: &Rows<N>, name: &str) -> Option<u16> {
        let has_name = |&row: &u32| {
            self.pools
                .text(rows.span(row, NAME))
                .eq_ignore_ascii_case(name)
        };
        (0..rows.len()).find(has_name).map(|row| row as u16)
    }

    pub fn is_level_model(&self, name: &[u8]) -> bool {
        self.level_model_names.get(hash_name(name)).any(|row| {
            self.pools
                .text(self.level_models.span(row, NAME))
                .as_bytes()
                .eq_ignore_ascii_case(name)
        })
    }

    pub fn define_group(&mut self, name: &str, is_global: bool) -> Result<GroupId, String> {
        let id = match self.find_group(name) {
            Some(id) => id,
            None => {
                let id = small_id(self.groups.len(), "groups of constants")?;
                let name = name.to_ascii_uppercase();
                let kind = match name.as_str() {
                    Tables::DEFAULT_MODELS => GroupKind::DefaultModels,
                    Tables::MODELS => GroupKind::Models,
                    Tables::STREAMED_SCRIPTS => GroupKind::StreamedScripts,
                    _ => GroupKind::Plain,
                };
                let text = self.pools.add_text(&name);
                self.groups.push([text.start, text.len, kind as u32]);
                GroupId(id)
            }
        };
        if is_global && self.group(id).kind == GroupKind::Plain {
            self.groups.set(id.0.into(), KIND, GroupKind::Global as u32);
        }
        Ok(id)
    }

    /// The group to put constants in. A model with a number is a default model.
    pub fn group_for_members(&mut self, name: &str, is_global: bool) -> Result<GroupId, String> {
        let is_models = name.eq_ignore_ascii_case(Tables::MODELS);
        self.define_group(
            if is_models {
                Tables::DEFAULT_MODELS
            } else {
                name
            },
            is_global,
        )
    }

    /// A name that the group has already gets the new value.
    pub fn define_constant(&mut self, group: GroupId, name: &str, value: i32) {
        let old = self
            .constants_named(name.as_bytes())
            .find(|constant| constant.group == group);
        if let Some(id) = old.map(|constant| constant.id) {
            return self.constants.set(id.0, VALUE, value as u32);
        }
        let text = self.pools.add_text(&name.to_ascii_uppercase());
        let row = self
            .constants
            .push([text.start, text.len, value as u32, group.0.into(), 0]);
        self.constant_names.insert(hash_name(name.as_bytes()), row);
    }

    pub(super) fn define_entity(&mut self, name: &str) -> Result<EntityId, String> {
        if let Some(id) = self.find_entity(name) {
            return Ok(id);
        }
        let id = small_id(self.entities.len(), "entity types")?;
        let text = self.pools.add_text(&name.to_ascii_uppercase());
        self.entities.push([text.start, text.len]);
        Ok(EntityId(id))
    }

    pub fn define_level_model(&mut self, name: &str) {
        if !self.is_level_model(name.as_bytes()) {
            let text = self.pools.add_text(name);
            let row = self.level_models.push([text.start, text.len]);
            self.level_model_names
                .insert(hash_name(name.as_bytes()), row);
        }
    }

    /// Where groups share a name, the default model comes first and the rest follow by group name.
    pub fn rank_constants(&mut self) {
        let mut rows: Vec<u32> = (0..self.constants.len()).collect();
        rows.sort_by_cached_key(|&row| {
            let group = self.group(self.constant(ConstantId(row)).group);
            (group.kind != GroupKind::DefaultModels, group.name)
        });
        let mut index = Index::default();
        for row in rows.into_iter().rev() {
            index.insert(
                hash_name(self.constant(ConstantId(row)).name.as_bytes()),
                row,
            );
        }
        self.constant_names = index;
    }
}
