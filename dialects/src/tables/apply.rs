//! Puts a YAML table into the tables.

use serde::Serialize;
use serde::de::DeserializeOwned;
use serde_json::Value;

use super::commands::{MISSING, REPLACED};
use super::{Replace, Settings, Tables};
use crate::schema::{CommandSpec, Overrides, TableFile, check_name};
use crate::{CommandId, DialectError};

/// What a table file refers to.
pub struct Context<'a> {
    pub file: &'a TableFile,
    /// The file's text, for the place of an error.
    pub text: &'a str,
    /// The dialects that `signatures_from` names.
    pub lenders: &'a [&'a Tables],
}

impl Context<'_> {
    pub fn error(&self, section: &str, word: &str, message: impl Into<String>) -> DialectError {
        DialectError::new(message).at_word(self.text, section, word)
    }

    fn name<'n>(&self, section: &str, name: &'n str) -> Result<&'n str, DialectError> {
        check_name(name).map_err(|message| self.error(section, name, message))
    }

    fn overlay<T: Serialize + DeserializeOwned>(
        &self,
        section: &str,
        target: &mut T,
        overrides: &Overrides,
    ) -> Result<(), DialectError> {
        for (key, value) in overrides {
            let changed = serde_json::to_value(&*target).and_then(|mut fields: Value| {
                fields[key] = value.clone();
                serde_json::from_value(fields)
            });
            *target = changed
                .map_err(|cause| self.error(section, key, format!("{section}.{key}: {cause}")))?;
        }
        Ok(())
    }
}

impl Settings {
    pub fn apply(&mut self, context: &Context<'_>) -> Result<(), DialectError> {
        let machine = self.features.machine;
        context.overlay("features", &mut self.features, &context.file.features)?;
        if self.features.machine != machine {
            let message = "features.machine: a table cannot change it; choose another --game";
            return Err(context.error("features", "machine", message));
        }
        context.overlay("limits", &mut self.limits, &context.file.limits)?;
        // The encodings give these counts 16 bits, and the compiler sizes its work by them.
        let is_count = |key: &str| !matches!(key, "main_size" | "mission_size");
        let mut counts = context.file.limits.iter().filter(|(key, _)| is_count(key));
        match counts.find(|(_, value)| value.as_u64() > Some(0xFFFF)) {
            Some((key, _)) => {
                Err(context.error("limits", key, format!("limits.{key}: the most is 65535")))
            }
            None => Ok(()),
        }
    }
}

impl Tables {
    /// The part of a file that comes before the files it includes.
    pub fn apply_heading(&mut self, context: &Context<'_>) -> Result<(), DialectError> {
        let file = context.file;
        if let Some(id) = &file.id {
            self.id = context.name("id", id)?.to_owned().into();
        }
        if let Some(title) = &file.title {
            self.title = title.replace(char::is_control, " ").into();
        }
        if let Some(level_file) = &file.level_file {
            self.level_file = Some(context.name("level_file", level_file)?.to_owned().into());
        }
        if let Some(versions) = &file.cleo {
            if versions.contains(&0) || !versions.is_sorted() {
                return Err(context.error(
                    "cleo",
                    "cleo",
                    "cleo: list versions from 1 up, oldest first",
                ));
            }
            self.cleo_versions = versions.clone().into();
        }
        if let Some(version) = file.adhoc_version {
            if ![5, 7, 10, 12].contains(&version) {
                let message = "adhoc_version: scmc builds for 5, 7, 10 and 12";
                return Err(context.error("adhoc_version", "adhoc_version", message));
            }
            self.adhoc_version = Some(version);
        }
        self.cleo_kind = file.cleo_kind.unwrap_or(self.cleo_kind);
        for id in self.command_ids().collect::<Vec<CommandId>>() {
            let command = self.command(id);
            if command.extension.is_some() {
                if file.drop_extensions {
                    self.add_flag(id, REPLACED);
                }
            } else if file
                .missing
                .iter()
                .any(|range| range.0.contains(&command.opcode))
            {
                self.add_flag(id, MISSING);
            }
        }
        Ok(())
    }

    pub fn apply_body(&mut self, context: &Context<'_>) -> Result<(), DialectError> {
        self.apply_constants(context)?;
        self.apply_model_kinds(context);
        // The built-in files give some names two opcodes on purpose.
        let replace = if self.layer == 0 {
            Replace::SameOpcode
        } else {
            Replace::SameName
        };
        for spec in &context.file.commands {
            self.apply_command(context, spec, None, replace)?;
        }
        for (extension, specs) in &context.file.extensions {
            let extension = context.name("extensions", extension)?;
            for spec in specs {
                self.apply_command(context, spec, Some(extension), Replace::SameOpcode)?;
            }
        }
        self.apply_meanings(context)
    }

    fn apply_constants(&mut self, context: &Context<'_>) -> Result<(), DialectError> {
        let (file, first) = (context.file, self.constants.len());
        for (section, groups, is_global) in [
            ("constants", &file.constants, false),
            ("global_constants", &file.global_constants, true),
        ] {
            for (name, list) in groups {
                let group = self.group_for_members(context.name(section, name)?, is_global);
                let group = group.map_err(|message| context.error(section, name, message))?;
                list.0
                    .iter()
                    .for_each(|(name, value)| self.define_constant(group, name, *value));
            }
        }
        if file.plugin_constants {
            self.mark_plugin_constants(first);
        }
        file.level_models
            .iter()
            .for_each(|name| self.define_level_model(name));
        Ok(())
    }

    fn apply_command(
        &mut self,
        context: &Context<'_>,
        spec: &CommandSpec,
        extension: Option<&str>,
        replace: Replace,
    ) -> Result<(), DialectError> {
        let section = if extension.is_some() {
            "extensions"
        } else {
            "commands"
        };
        let error = |message: String| context.error(section, &spec.name, message);
        let mut spec = spec.clone();
        if spec.params.is_none() {
            let mut lenders = context.lenders.iter().copied().chain([&*self]);
            let (lender, id) = lenders.find_map(|lender| Some((lender, lender.lendable(&spec.name)?))).ok_or_else(|| {
                let name = &spec.name;
                error(format!("{name} has no parameter list and none to borrow: write `{name}()` if it takes nothing"))
            })?;
            spec.params = Some(lender.param_specs(id));
            spec.is_condition
                .get_or_insert(lender.command(id).is_condition);
        }
        self.define_command(&spec, extension, replace)
            .map_err(error)?;
        Ok(())
    }

    /// The signature of a missing command is often unknown, so it is not lent.
    fn lendable(&self, name: &str) -> Option<CommandId> {
        self.best_named(name)
            .filter(|&id| !self.has_flag(id, MISSING))
    }

    /// Roles, attributes, alternators and operators.
    fn apply_meanings(&mut self, context: &Context<'_>) -> Result<(), DialectError> {
        let command = |tables: &Tables, section: &str, name: &str| {
            let message = || format!("{section}: there is no command {name}");
            tables
                .best_named(name)
                .ok_or_else(|| context.error(section, name, message()))
        };
        for (&role, name) in &context.file.roles {
            let id = name
                .as_deref()
                .map(|name| command(self, "roles", name))
                .transpose()?;
            self.assign_role(role, id);
        }
        for (&attribute, entries) in &context.file.attributes {
            for entry in entries {
                self.add_attribute_rule(attribute, entry).map_err(|cause| {
                    context.error("attributes", entry, format!("attributes: {cause}"))
                })?;
            }
        }
        for (name, members) in &context.file.alternators {
            let ids = members
                .iter()
                .map(|member| command(self, "alternators", member));
            let ids: Vec<CommandId> = ids.collect::<Result<_, _>>()?;
            let extended = self.extend_alternator(context.name("alternators", name)?, &ids);
            extended.map_err(|message| context.error("alternators", name, message))?;
        }
        for (&operator, name) in &context.file.operators {
            let message = || format!("operators: there is no alternator {name}");
            let id = self.find_alternator(name.as_bytes());
            self.assign_operator(
                operator,
                id.ok_or_else(|| context.error("operators", name, message()))?,
            );
        }
        Ok(())
    }
}
