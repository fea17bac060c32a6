//! Adding a command, which may take the place of an earlier one.

use super::commands::*;
use super::{Tables, set_slot};
use crate::schema::{CommandSpec, ParamSpec};
use crate::{CommandId, Naming, Param, Role, Support};

/// Which earlier command of the same name a new one replaces.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Replace {
    /// One with its opcode and extension, since extensions reuse each other's names.
    SameOpcode,
    /// The one that the name stood for.
    SameName,
}

impl Tables {
    pub fn define_command(
        &mut self,
        spec: &CommandSpec,
        extension: Option<&str>,
        replace: Replace,
    ) -> Result<CommandId, String> {
        // Each definition looks at all earlier ones of its name.
        const MOST_NAMESAKES: usize = 1024;
        let namesakes = self.commands_named(spec.name.as_bytes(), Naming::Gta3script);
        if namesakes.count() >= MOST_NAMESAKES {
            return Err(format!(
                "{} is defined more than {MOST_NAMESAKES} times",
                spec.name
            ));
        }
        let params = spec.params.as_deref().unwrap_or_default();
        let resolved = params.iter().map(|param| self.resolve_param(param));
        let resolved = resolved.collect::<Result<_, _>>()?;
        let old = self.replaced_by(spec, extension, replace);
        let mut spec = spec.clone();
        let mut extension = extension.map(str::to_owned);
        if extension.is_some() {
            spec.since_cleo = spec.since_cleo.or(self.cleo_versions.first().copied());
        }
        if let Some(old) = old {
            self.inherit(old, &mut spec, &mut extension);
        }
        let id = self.push_command(&spec, resolved, extension.as_deref());
        if let Some(old) = old {
            self.hand_over(old, id);
        }
        Ok(id)
    }

    fn replaced_by(
        &self,
        spec: &CommandSpec,
        extension: Option<&str>,
        replace: Replace,
    ) -> Option<CommandId> {
        let is_game_or_cleo = |id| matches!(self.command(id).extension, None | Some("CLEO"));
        let same_opcode = self
            .current_named(&spec.name)
            .filter(|&id| self.command(id).opcode == spec.opcode);
        let mut same_opcode: Vec<CommandId> = same_opcode.collect();
        same_opcode.sort_by_key(|&id| (self.has_flag(id, MISSING), id));
        match replace {
            Replace::SameOpcode => same_opcode
                .into_iter()
                .find(|&id| self.command(id).extension == extension),
            // A plugin's command stays, behind the new one, because its opcode is still its own.
            Replace::SameName => (same_opcode.first().copied()).or_else(|| {
                self.best_named(&spec.name)
                    .filter(|&id| is_game_or_cleo(id))
            }),
        }
    }

    /// Keeps what the new definition does not say.
    fn inherit(&self, old: CommandId, spec: &mut CommandSpec, extension: &mut Option<String>) {
        let command = self.command(old);
        spec.is_condition.get_or_insert(command.is_condition);
        if command.opcode != spec.opcode {
            return;
        }
        spec.is_twin |= self.has_flag(old, TWIN);
        spec.aliases.extend(
            self.command_text(old, ALIASES)
                .split_terminator(' ')
                .map(String::from),
        );
        spec.name = command.name.to_owned();
        spec.library_name
            .get_or_insert_with(|| self.command_text(old, LIBRARY_NAME).to_owned());
        if extension.is_some() {
            spec.since_cleo = spec.since_cleo.max(command.since_cleo);
        } else {
            *extension = command.extension.map(String::from);
        }
    }

    fn hand_over(&mut self, old: CommandId, new: CommandId) {
        self.add_flag(old, REPLACED);
        self.commands
            .set(new.0, ROLE, self.commands.word(old.0, ROLE));
        let holders = self.roles.to_mut().iter_mut().flatten().map(|(_, id)| id);
        for id in holders
            .chain(self.alternatives.to_mut())
            .filter(|id| **id == old)
        {
            *id = new;
        }
    }

    fn resolve_param(&mut self, spec: &ParamSpec) -> Result<Param, String> {
        let entity = spec
            .entity
            .as_deref()
            .map(|name| self.define_entity(name))
            .transpose()?;
        let group = spec
            .group
            .as_deref()
            .map(|name| self.define_group(name, false))
            .transpose()?;
        Ok(Param {
            entity,
            group,
            ..spec.param
        })
    }

    pub fn push_command(
        &mut self,
        spec: &CommandSpec,
        params: Vec<Param>,
        extension: Option<&str>,
    ) -> CommandId {
        let library_name = spec.library_name.as_ref().unwrap_or(&spec.name);
        let mut aliases: Vec<&str> = spec.aliases.iter().map(String::as_str).collect();
        aliases.retain(|alias| *alias != spec.name && alias != library_name);
        aliases.sort_unstable();
        aliases.dedup();
        let param_names: Vec<&str> = spec
            .params
            .iter()
            .flatten()
            .map(|param| &*param.name)
            .collect();

        let mut row = [0; COLUMNS];
        for (column, span) in [
            (NAME, self.pools.add_text(&spec.name)),
            (PARAMS, self.pools.add_params(params)),
            (
                EXTENSION,
                self.pools.add_text(extension.unwrap_or_default()),
            ),
            (LIBRARY_NAME, self.pools.add_text(library_name)),
            (ALIASES, self.pools.add_text(&aliases.join(" "))),
            (PARAM_NAMES, self.pools.add_text(&param_names.join(" "))),
        ] {
            (row[column], row[column + 1]) = (span.start, span.len);
        }
        let flags = [
            // A command that nothing is known about has to be allowed in an IF.
            (CONDITION, spec.is_condition.unwrap_or(true)),
            (IGNORED, spec.support == Support::Ignored),
            (MISSING, spec.support == Support::Missing),
            (TWIN, spec.is_twin),
        ];
        row[FLAGS] = flags
            .iter()
            .filter(|(_, is_set)| *is_set)
            .map(|(flag, _)| flag)
            .sum();
        row[OPCODE] = spec.opcode.into();
        row[SINCE_CLEO] = spec.since_cleo.unwrap_or(0).into();
        row[LAYER] = self.layer;
        let id = CommandId(self.commands.push(row));
        self.index_command(id);
        self.mark_attributes(id);
        id
    }

    /// The parameters of a command, in a form that another dialect can take.
    pub(super) fn param_specs(&self, id: CommandId) -> Vec<ParamSpec> {
        let spec = |(index, param): (usize, &Param)| ParamSpec {
            param: *param,
            name: self.param_name(id, index).unwrap_or_default().to_owned(),
            entity: param
                .entity
                .map(|entity| self.entity_name(entity).to_owned()),
            group: param.group.map(|group| self.group(group).name.to_owned()),
        };
        self.params(id).iter().enumerate().map(spec).collect()
    }

    pub(super) fn assign_role(&mut self, role: Role, command: Option<CommandId>) {
        let mark = role as u32 + 1;
        for row in 0..self.commands.len() {
            if self.commands.word(row, ROLE) == mark {
                self.commands.set(row, ROLE, 0);
            }
        }
        set_slot(&mut self.roles, role as usize, command.map(|id| (role, id)));
        for id in command.map(|id| self.with_twins(id)).unwrap_or_default() {
            self.commands.set(id.0, ROLE, mark);
        }
    }
}
