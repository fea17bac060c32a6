//! Numbers as the constants, models and scripts that they stand for.

use std::sync::OnceLock;

use rustc_hash::FxHashMap;
use scmc_dialects::{
    ArgClass, ArgForm, Attribute, CommandId, ConstantId, Dialect, GroupId, GroupKind, Operator,
    ParamKind, Role,
};

use super::flat::{command_in, int_in};
use crate::*;

/// No executable is loaded below this, so a plugin's number from here up is likely an address.
const FIRST_ADDRESS: i32 = 0x40_0000;

/// The variables that are given to a parameter with a group of constants.
pub(crate) fn group_uses_in(body: &Block, dialect: &Dialect) -> Vec<(VarId, GroupId)> {
    let mut found = Vec::new();
    walk(body, &mut |stmt| {
        let Some((command, args)) = command_in(stmt) else {
            return;
        };
        for (arg, param) in args.iter().zip(dialect.params_of(command)) {
            if let (Some(group), Value::Var(place)) = (param.group, arg.value) {
                found.push((place.var, group));
            }
        }
    });
    found
}

/// [`name_constants`], for one script at a time.
pub(crate) struct Namer<'d> {
    dialect: &'d Dialect,
    /// Each with whether its name can be relied on, once that has been asked.
    constants: FxHashMap<(Option<GroupId>, i32), (ConstantId, OnceLock<bool>)>,
    /// By entry of the header, with whether the game is known to have the model.
    models: FxHashMap<i32, (Symbol, bool)>,
    missions: FxHashMap<i32, ScriptId>,
    streams: FxHashMap<i32, ScriptId>,
    /// `None` where the uses disagree.
    groups: FxHashMap<VarId, Option<GroupId>>,
    has_commands_for_constants: bool,
}

impl<'d> Namer<'d> {
    pub fn new(
        program: &mut Program,
        dialect: &'d Dialect,
        uses: impl Iterator<Item = (VarId, GroupId)>,
    ) -> Self {
        let set = |form| {
            dialect.pick(
                dialect.operator(Operator::Set)?,
                &[ArgForm::Global, form].map(|form| ArgClass {
                    ty: Type::Int,
                    form,
                }),
            )
        };
        let mut namer = Self {
            dialect,
            constants: FxHashMap::default(),
            models: level_models(program, dialect),
            missions: FxHashMap::default(),
            streams: FxHashMap::default(),
            groups: FxHashMap::default(),
            has_commands_for_constants: set(ArgForm::Constant) != set(ArgForm::Literal),
        };
        for constant in dialect.constants() {
            let key = (namer.key_of(constant.group), constant.value);
            namer
                .constants
                .entry(key)
                .or_insert((constant.id, OnceLock::new()));
        }
        for (id, script) in program.scripts.iter() {
            match script.kind {
                ScriptKind::Mission {
                    number,
                    exclusive: true,
                } => namer.missions.insert(0xFFFF - number as i32, id),
                ScriptKind::Mission { number, .. } => namer.missions.insert(number as i32, id),
                ScriptKind::Streamed { number } => namer.streams.insert(number as i32, id),
                _ => None,
            };
        }
        for (var, group) in uses {
            let known = namer.groups.get(&var).copied().unwrap_or(Some(group));
            let agreed = known.filter(|&it| it == group || namer.key_of(it) == namer.key_of(group));
            namer.groups.insert(var, agreed);
        }
        namer
    }

    pub fn name_in(&self, body: &mut Block) {
        walk_mut(body, &mut |stmt| {
            let StmtKind::Do(Action {
                kind: ActionKind::Command { command, args },
                ..
            }) = &mut stmt.kind
            else {
                return;
            };
            for index in 0..args.len() {
                if let Some(number) = int_in(&args[index])
                    && let Some(name) = self.name(*command, args, index, number)
                {
                    args[index].value = name;
                }
            }
        });
    }

    /// All models share one key.
    fn key_of(&self, group: GroupId) -> Option<GroupId> {
        let is_models = matches!(
            self.dialect.group(group).kind,
            GroupKind::Models | GroupKind::DefaultModels
        );
        (!is_models).then_some(group)
    }

    fn constant(&self, group: GroupId, number: i32) -> Option<Value> {
        let (id, is_clear) = self.constants.get(&(self.key_of(group), number))?;
        // A name that several groups give different values could be read as another's.
        let is_clear = is_clear.get_or_init(|| {
            let name = self.dialect.constant(*id).name.as_bytes();
            self.dialect
                .constants_named(name)
                .all(|it| it.value == number)
        });
        is_clear.then_some(Value::Builtin(*id, ConstantForm::Number))
    }

    fn name(
        &self,
        command: CommandId,
        args: &[Operand],
        index: usize,
        number: i32,
    ) -> Option<Value> {
        let param = (self.dialect.params_of(command).get(index))
            .or_else(|| self.dialect.command(command).param(index))?;
        let script =
            |table: &FxHashMap<i32, ScriptId>| table.get(&number).copied().map(Value::ScriptNumber);
        let kind = param.group.map(|it| self.dialect.group(it).kind);
        match (self.dialect.role_of(command), param.group) {
            (Some(Role::LaunchMission), _) => script(&self.missions),
            (Some(Role::RegisterStreamedScript), _) => script(&self.streams),
            _ if kind == Some(GroupKind::StreamedScripts) => script(&self.streams),
            _ if kind == Some(GroupKind::Models) && number < 0 => {
                let is_any = number == -1
                    && self
                        .dialect
                        .has_attribute(command, Attribute::TakesAnyModel);
                self.models
                    .get(&number)
                    .filter(|_| !is_any)
                    .map(|it| Value::Model(it.0))
            }
            (_, Some(group)) => self.constant(group, number),
            _ if index == 1
                && matches!(
                    self.dialect.operator_of(command),
                    Some(Operator::Set | Operator::Equal)
                ) =>
            {
                self.beside_variable(&args[0], param.kind, number)
            }
            _ => (number >= FIRST_ADDRESS && self.dialect.is_extension(command))
                .then_some(Value::Int(number, Radix::Hexadecimal)),
        }
    }

    fn group_of(&self, operand: &Operand) -> Option<GroupId> {
        match operand.value {
            Value::Var(place) => *self.groups.get(&place.var)?,
            _ => None,
        }
    }

    fn beside_variable(&self, variable: &Operand, kind: ParamKind, number: i32) -> Option<Value> {
        let group = self.group_of(variable);
        let is_model = group.is_some_and(|it| self.key_of(it).is_none());
        let truth = || {
            let name = [&b"FALSE"[..], b"TRUE"]
                .get(usize::try_from(number).ok()?)
                .copied()?;
            let constant = self
                .dialect
                .constants_named(name)
                .find(|it| it.value == number)?;
            Some(Value::Builtin(constant.id, ConstantForm::Number))
        };
        match kind {
            ParamKind::Constant => group
                .and_then(|it| self.constant(it, number))
                .or_else(truth),
            // 0 and -1 more often mean that there is none.
            _ if kind != ParamKind::Int || (-1..=0).contains(&number) => None,
            _ if is_model && number < 0 => self
                .models
                .get(&number)
                .filter(|it| it.1)
                .map(|it| Value::Model(it.0)),
            _ if self.has_commands_for_constants => None,
            _ => self.constant(group?, number),
        }
    }
}

/// Only those whose name, in a source, would lead back to the same entry.
fn level_models(program: &mut Program, dialect: &Dialect) -> FxHashMap<i32, (Symbol, bool)> {
    let mut entries: FxHashMap<Symbol, i32> = FxHashMap::default();
    for (&model, entry) in program.pins.models.iter().zip(1..) {
        let name = program.symbols[model].to_ascii_uppercase();
        let is_word = name.iter().all(|&it| is_word_byte(it))
            && name.first().is_some_and(u8::is_ascii_alphabetic);
        if is_word && dialect.constants_named(&name).next().is_none() {
            entries
                .entry(program.symbols.intern(name))
                .or_insert(-entry);
        }
    }
    let by_entry = |(name, entry): (Symbol, i32)| {
        (
            entry,
            (name, dialect.is_level_model(&program.symbols[name])),
        )
    };
    entries.into_iter().map(by_entry).collect()
}
