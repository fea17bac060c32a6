//! What a line depends on elsewhere in the program.

use std::sync::OnceLock;

use rustc_hash::FxHashSet;
use scmc_dialects::{Command, Dialect, Role};
use scmc_ir::{
    Block, ConstId, IdVec, LabelId, Note, Program, ScriptId, StmtKind, Value, role_of, walk,
};

use crate::syntax::Keyword;

pub struct Facts {
    /// The labels that SKIP_CUTSCENE_START and SKIP_CUTSCENE_END stand for.
    pub cutscene_ends: FxHashSet<LabelId>,
    /// The compiler would replace a total of 0.
    pub counts_totals: bool,
    declared_in: IdVec<ConstId, Option<ScriptId>>,
    /// Whether each command can be written by name, with arguments and without.
    own_names: Vec<[OnceLock<bool>; 2]>,
}

impl Facts {
    pub fn of(scripts: &[ScriptFacts], program: &Program, dialect: &Dialect) -> Self {
        let mut cutscene_ends: FxHashSet<LabelId> = scripts
            .iter()
            .flat_map(|it| &it.cutscene_ends)
            .copied()
            .collect();
        for label in scripts.iter().flat_map(|it| &it.other_labels) {
            cutscene_ends.remove(label);
        }
        let mut declared_in: IdVec<ConstId, _> = program.constants.ids().map(|_| None).collect();
        for (script, facts) in program.scripts.ids().zip(scripts) {
            for &id in &facts.constants {
                declared_in[id].get_or_insert(script);
            }
        }
        Self {
            cutscene_ends,
            counts_totals: scripts.iter().any(|it| it.counts_totals),
            declared_in,
            own_names: (0..dialect.command_count())
                .map(|_| Default::default())
                .collect(),
        }
    }

    /// Whether an earlier script declares each constant.
    pub fn declared_before(&self, script: ScriptId) -> IdVec<ConstId, bool> {
        let scripts = self.declared_in.as_slice().iter();
        scripts.map(|it| it.is_some_and(|it| it < script)).collect()
    }

    pub fn has_own_name(&self, command: &Command, has_no_args: bool, dialect: &Dialect) -> bool {
        let find = || reads_back(command, has_no_args, dialect);
        let known = self.own_names.get(command.id.0 as usize);
        known.map_or_else(find, |it| *it[usize::from(has_no_args)].get_or_init(find))
    }
}

fn reads_back(command: &Command, has_no_args: bool, dialect: &Dialect) -> bool {
    let name = command.name.as_bytes();
    let is_word = |keyword: &Keyword| {
        keyword.text() == command.name && (has_no_args || !keyword.is_command())
    };
    dialect.is_available(command.id)
        && crate::names::command_named(dialect, name, !has_no_args).is_some_and(|it| {
            dialect.command(it).opcode == command.opcode
                && dialect.command(it).params == command.params
        })
        && dialect.find_alternator(name).is_none()
        && !Keyword::ALL.iter().any(is_word)
}

#[derive(Default)]
pub struct ScriptFacts {
    cutscene_ends: Vec<LabelId>,
    /// Those that anything but the start of a cutscene names.
    other_labels: Vec<LabelId>,
    counts_totals: bool,
    constants: Vec<ConstId>,
}

impl ScriptFacts {
    pub fn of(body: &Block, dialect: &Dialect) -> Self {
        let mut facts = Self::default();
        let (mut open, mut placed, mut is_paired) = (None, None, true);
        walk(body, &mut |stmt| {
            let before = std::mem::take(&mut placed);
            let role = match &stmt.kind {
                StmtKind::Do(action) => role_of(action, dialect),
                StmtKind::Label(label) => return placed = Some(*label),
                StmtKind::Goto(label) => return facts.other_labels.push(*label),
                StmtKind::Note(Note::Const(id)) => return facts.constants.push(*id),
                _ => None,
            };
            stmt.each_operand(|operand| match (operand.value, role) {
                (Value::Label(label), Some(Role::SkipCutsceneStart)) => {
                    is_paired &= open.replace(label).is_none()
                }
                (Value::Label(label), _) => facts.other_labels.push(label),
                _ => {}
            });
            if role == Some(Role::SkipCutsceneEnd)
                && let Some(label) = open.take()
            {
                is_paired &= before == Some(label);
                facts.cutscene_ends.push(label);
            }
            facts.counts_totals |= matches!(
                role,
                Some(
                    Role::AddProgress
                        | Role::AddRespect
                        | Role::PassMission
                        | Role::PassOddJob
                        | Role::CreateCollectable
                )
            );
        });

        if !is_paired || open.is_some() {
            facts.cutscene_ends.clear();
        }
        facts
    }
}
