//! A file for each script, and the lines that make the compiler read them in the same order.

use std::path::{Path, PathBuf};

use rustc_hash::{FxHashMap, FxHashSet};
use scmc_dialects::{Dialect, GroupKind, Role};
use scmc_ir::printing::{Namespace, Wanted, entry_file_name, escaped, file_stem, subfolder};
use scmc_ir::{
    Action, ActionKind, Block, IdVec, LabelId, Note, Program, ProgramKind, ScriptId, ScriptKind,
    SourceMap, Span, StmtKind, Value, each_stmt, each_stmt_mut, parallel, passes, walk, walk_mut,
};

use super::contents::Contents;

pub struct Files {
    pub paths: IdVec<ScriptId, PathBuf>,
    /// With `.sc`.
    pub names: IdVec<ScriptId, String>,
    /// The missions and streamed scripts are listed at the top, as their launches give another order.
    pub are_declared: bool,
    /// The extension that holds each label.
    extensions: FxHashMap<LabelId, ScriptId>,
}

impl Files {
    pub fn plan(
        program: &mut Program,
        sources: &SourceMap,
        dialect: &Dialect,
        entry_name: &str,
        contents: &Contents,
    ) -> Self {
        let mut files = Self::named(program, sources, entry_name);
        for (id, script) in program
            .scripts
            .iter()
            .filter(|(_, it)| it.kind == ScriptKind::Extension)
        {
            walk(&script.body, &mut |stmt| {
                if let StmtKind::Label(label) = stmt.kind {
                    files.extensions.insert(label, id);
                }
            });
        }
        require_continuations(program);
        let is_main_code = |kind| matches!(kind, ScriptKind::Extension | ScriptKind::Subscript);
        let launches =
            || parallel::map_bodies(program, |_, body| files.launches_in(body, program, dialect));
        let has_main_code = program.scripts.iter().any(|(_, it)| is_main_code(it.kind));
        if has_main_code && !are_read_in_order(program, &launches(), is_main_code) {
            files.extensions.clear();
            for script in program
                .scripts
                .as_mut_slice()
                .iter_mut()
                .filter(|it| is_main_code(it.kind))
            {
                script.kind = ScriptKind::Continuation;
            }
            passes::rewrite(program, |_, _, stmt, block| {
                block.extend(
                    (!matches!(stmt.kind, StmtKind::Note(Note::Require(_)))).then_some(stmt),
                );
            });
            require_continuations(program);
        }
        if !contents.census.script_starts.is_empty() {
            label_script_starts(program, dialect);
        }
        files
    }

    /// `launches` has the [`Self::launches_in`] each script.
    pub fn settle_order(&mut self, program: &Program, launches: &[Vec<ScriptId>]) {
        let is_numbered = |kind| {
            matches!(
                kind,
                ScriptKind::Mission { .. } | ScriptKind::Streamed { .. }
            )
        };
        self.are_declared = !are_read_in_order(program, launches, is_numbered);
    }

    /// A streamed script is named after its file, so those have the first pick.
    fn named(program: &Program, sources: &SourceMap, entry_name: &str) -> Self {
        let entry = Path::new(entry_file_name(entry_name, "main.sc"));
        let folder = Path::new(entry.extension().and(entry.file_stem()).unwrap_or_default());
        let folder = if folder.to_string_lossy().trim_matches(['.', ' ']).is_empty() {
            Path::new("")
        } else {
            folder
        };
        let mut order: Vec<ScriptId> = program.scripts.ids().skip(1).collect();
        order.sort_by_key(|&id| !matches!(program.scripts[id].kind, ScriptKind::Streamed { .. }));
        let wanted: Vec<Wanted> = order
            .iter()
            .map(|&id| file_stem(&program.symbols[program.scripts[id].name]))
            .collect();
        let is_entry = |stem: &str| {
            folder.as_os_str().is_empty()
                && entry.as_os_str().eq_ignore_ascii_case(format!("{stem}.sc"))
        };
        let mut files = Self {
            paths: program.scripts.ids().map(|_| entry.to_owned()).collect(),
            names: program.scripts.ids().map(|_| String::new()).collect(),
            are_declared: false,
            extensions: FxHashMap::default(),
        };
        for (&id, stem) in order
            .iter()
            .zip(Namespace::default().claim_all(&wanted, is_entry))
        {
            let file = program.scripts[id].body.iter().map(|it| it.span.file).min();
            let below = file
                .filter(|_| !folder.as_os_str().is_empty())
                .map(|it| subfolder(sources, it));
            files.names[id] = stem + ".sc";
            files.paths[id] = folder
                .join(below.unwrap_or_default())
                .join(&files.names[id]);
        }
        files
    }

    pub fn pins(&self, program: &Program) -> Vec<String> {
        let (mut pins, mut exclusive) = (Vec::new(), 0);
        for (id, script) in program.scripts.iter() {
            let name = &program.symbols[script.name];
            match script.kind {
                ScriptKind::Streamed { number }
                    if !self.names[id]
                        .as_bytes()
                        .eq_ignore_ascii_case(&[name, b".sc"].concat()) =>
                {
                    pins.push(format!("stream_name {number} {}", escaped(name)));
                }
                ScriptKind::Mission {
                    exclusive: true, ..
                } if self.are_declared => exclusive += 1,
                _ => {}
            }
        }
        pins.extend((exclusive > 0).then(|| format!("exclusive_missions {exclusive}")));
        pins
    }

    /// The script that the action names by its file.
    #[inline]
    pub fn launched(
        &self,
        action: &Action,
        program: &Program,
        dialect: &Dialect,
    ) -> Option<ScriptId> {
        let ActionKind::Command { command, args } = &action.kind else {
            return None;
        };
        let kind = |id: ScriptId| program.scripts[id].kind;
        match (dialect.role_of(*command)?, args.first()?.value) {
            (Role::GosubFile, Value::Label(label))
                if args.iter().all(|it| it.value == args[0].value) =>
            {
                self.extensions.get(&label).copied()
            }
            (Role::LaunchSubscript, Value::ScriptStart(id))
                if kind(id) == ScriptKind::Subscript =>
            {
                Some(id)
            }
            (Role::LaunchMission, Value::ScriptNumber(id))
                if matches!(kind(id), ScriptKind::Mission { .. }) =>
            {
                Some(id)
            }
            (Role::RegisterStreamedScript, Value::ScriptNumber(id))
                if matches!(kind(id), ScriptKind::Streamed { .. }) =>
            {
                Some(id)
            }
            _ => None,
        }
    }

    /// The scripts whose files this one names, in order.
    pub fn launches_in(&self, body: &Block, program: &Program, dialect: &Dialect) -> Vec<ScriptId> {
        let mut named = Vec::new();
        walk(body, &mut |stmt| {
            if let StmtKind::Note(Note::Require(id)) = stmt.kind {
                named.push(id);
            }
            stmt.each_action(|action| named.extend(self.launched(action, program, dialect)));
        });
        named
    }
}

/// Goes through the files as the compiler will: in waves, each in the order of their kinds.
fn are_read_in_order(
    program: &Program,
    launches: &[Vec<ScriptId>],
    counts: impl Fn(ScriptKind) -> bool,
) -> bool {
    let rank = |id: &ScriptId| match program.scripts[*id].kind {
        ScriptKind::Main => 0,
        ScriptKind::Extension => 1,
        ScriptKind::Subscript => 2,
        ScriptKind::Mission { exclusive, .. } => 4 - u8::from(exclusive),
        ScriptKind::Streamed { .. } => 5,
        ScriptKind::Continuation => 6,
    };
    let (mut found, mut seen, mut scanned) = (vec![ScriptId(0)], FxHashSet::default(), 0);
    while scanned < found.len() {
        let mut wave = found[scanned..].to_vec();
        scanned = found.len();
        wave.sort_by_key(rank);
        for id in wave {
            found.extend(
                launches[id.0 as usize]
                    .iter()
                    .filter(|&&it| seen.insert(it)),
            );
        }
    }
    let counts = |id: &ScriptId| counts(program.scripts[*id].kind);
    found.retain(counts);
    found.sort_by_key(rank);
    found.into_iter().eq(program.scripts.ids().filter(counts))
}

/// The missions and streamed scripts, by whether they are streamed and by their number.
pub struct ScriptNumbers(FxHashMap<(bool, i32), ScriptId>);

impl ScriptNumbers {
    pub fn of(program: &Program) -> Self {
        let key = |(id, script): (ScriptId, &scmc_ir::Script)| match script.kind {
            _ if program.kind != ProgramKind::Main => None,
            ScriptKind::Mission { .. } => Some(((false, program.script_number(id)), id)),
            ScriptKind::Streamed { number } => Some(((true, number as i32), id)),
            _ => None,
        };
        Self(program.scripts.iter().filter_map(key).collect())
    }

    /// Sanny Builder sources launch their missions by number.
    pub fn name_scripts_in(&self, body: &mut Block, dialect: &Dialect) {
        let name_script = |action: &mut Action| {
            if let ActionKind::Command { command, args } = &mut action.kind
                && let Some(first) = args.first_mut()
                && let Value::Int(number, _) = first.value
            {
                let role = dialect.role_of(*command);
                let group = dialect.params_of(*command).first().and_then(|it| it.group);
                let is_stream = role == Some(Role::RegisterStreamedScript)
                    || group.is_some_and(|it| dialect.group(it).kind == GroupKind::StreamedScripts);
                if (is_stream || role == Some(Role::LaunchMission))
                    && let Some(&id) = self.0.get(&(is_stream, number))
                {
                    first.value = Value::ScriptNumber(id);
                }
            }
        };
        if !self.0.is_empty() {
            walk_mut(body, &mut |stmt| stmt.each_action_mut(name_script));
        }
    }
}

fn require_continuations(program: &mut Program) {
    if program
        .scripts
        .iter()
        .all(|(_, it)| it.kind != ScriptKind::Continuation)
    {
        return;
    }
    let mut required = FxHashSet::default();
    each_stmt(program, |stmt| {
        if let StmtKind::Note(Note::Require(id)) = stmt.kind {
            required.insert(id);
        }
    });
    let mut head = ScriptId(0);
    for id in program.scripts.ids() {
        if program.scripts[id].kind != ScriptKind::Continuation {
            head = id;
        } else if !required.contains(&id) {
            program.scripts[head]
                .body
                .push(StmtKind::Note(Note::Require(id)).at(Span::NONE));
        }
    }
}

/// Only LAUNCH_MISSION can name the start of a file.
fn label_script_starts(program: &mut Program, dialect: &Dialect) {
    let mut labels: FxHashMap<ScriptId, LabelId> = FxHashMap::default();
    each_stmt_mut(program, |program, stmt| {
        let mut is_launch = false;
        stmt.each_action(|action| {
            is_launch |= scmc_ir::role_of(action, dialect) == Some(Role::LaunchSubscript)
        });
        stmt.each_operand_mut(|operand| {
            if let Value::ScriptStart(id) = operand.value
                && !(is_launch && program.scripts[id].kind == ScriptKind::Subscript)
            {
                let label = scmc_ir::Label {
                    name: Some(program.scripts[id].name),
                    span: Span::NONE,
                };
                operand.value = Value::Label(
                    *labels
                        .entry(id)
                        .or_insert_with(|| program.labels.push(label)),
                );
            }
        });
    });
    for (id, label) in labels {
        program.scripts[id]
            .body
            .insert(0, StmtKind::Label(label).at(Span::NONE));
    }
}
