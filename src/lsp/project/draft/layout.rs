//! Which script each stretch of a large project's text belongs to, as its program tells.

use std::collections::BTreeMap;
use std::ops::Range;

use scmc_dialects::{Dialect, Role};
use scmc_ir::{
    ActionKind, FileId, Note, Operand, Program, Refinement, ScriptId, ScriptKind, SourceMap, Span,
    Stmt, StmtKind, Value, Var, VarId, parallel, walk,
};

/// With fewer bytes of source, a whole check is over before the next key.
const LARGE: usize = 256 << 10;

pub(super) const MAIN: ScriptId = ScriptId(0);

pub(in crate::lsp) struct Layout {
    /// In the order of the source. A file that has no code has none.
    pub(super) stretches: Vec<Stretch>,
    /// A place in each statement that other scripts depend on, in the order of the source.
    shared: Vec<Span>,
    /// The globals that exist by being used, so that an excerpt has only some of them.
    pub undeclared_globals: Vec<String>,
}

/// Whole lines of one file.
#[derive(Clone, PartialEq)]
pub(super) struct Stretch {
    pub file: FileId,
    pub range: Range<usize>,
    /// A mission, a streamed script, or [`MAIN`] for all other code.
    pub owner: ScriptId,
}

/// What one script gives.
#[derive(Default)]
struct Survey {
    /// Its first statement in each file.
    starts: BTreeMap<FileId, u32>,
    shared: Vec<Span>,
}

impl Layout {
    /// `None` if drafts would save too little.
    pub fn of(program: &Program, dialect: &Dialect, sources: &SourceMap) -> Option<Self> {
        let size: usize = sources.as_slice().iter().map(|it| it.text().len()).sum();
        if size < LARGE || program.scripts.ids().all(|it| owner(program, it) == MAIN) {
            return None;
        }
        let surveys = parallel::map_bodies(program, |_, body| survey(body, program, dialect));
        let mut starts: BTreeMap<FileId, Vec<Start>> = BTreeMap::new();
        let mut shared = Vec::new();
        for ((id, script), survey) in program.scripts.iter().zip(surveys) {
            // In GTA3script, the line that names a file brings it into the project.
            shared.extend(survey.shared.into_iter().chain([script.span]));
            for (file, offset) in survey.starts {
                let source = &sources[file];
                starts.entry(file).or_default().push(Start {
                    offset: source.line_range(source.line_of(offset)).start,
                    owner: owner(program, id),
                });
            }
        }
        shared.sort_unstable();
        let divide = |(file, starts)| stretches(file, starts, sources[file].text().len());
        let undeclared = (program.vars.iter())
            .filter(|&(id, var)| program.is_global(id) && !is_declared(var))
            .filter_map(|(_, var)| Some(program.symbols.show(var.name?).into_owned()));
        Some(Self {
            stretches: starts.into_iter().flat_map(divide).collect(),
            shared,
            undeclared_globals: undeclared.collect(),
        })
    }

    /// The places of its shared statements, from its own start.
    pub(super) fn shared_in(&self, stretch: &Stretch) -> Vec<usize> {
        let first_from = |offset: usize| {
            let place = Span::new(stretch.file, offset..offset);
            self.shared.partition_point(|it| *it < place)
        };
        let inside = &self.shared[first_from(stretch.range.start)..first_from(stretch.range.end)];
        let from_start = |it: &Span| it.range().start - stretch.range.start;
        inside.iter().map(from_start).collect()
    }
}

pub(super) fn is_declared(var: &Var) -> bool {
    var.typing.refinement != Refinement::Untyped
}

fn owner(program: &Program, script: ScriptId) -> ScriptId {
    let head = program.head_of(script);
    match program.scripts[head].kind {
        ScriptKind::Mission { .. } | ScriptKind::Streamed { .. } => head,
        _ => MAIN,
    }
}

fn survey(body: &[Stmt], program: &Program, dialect: &Dialect) -> Survey {
    let mut survey = Survey::default();
    walk(body, &mut |stmt| {
        if stmt.span == Span::NONE {
            return;
        }
        let first = (survey.starts.entry(stmt.span.file)).or_insert(stmt.span.start);
        *first = stmt.span.start.min(*first);
        if is_shared(stmt, program, dialect) {
            survey.shared.push(stmt.span);
        }
    });
    survey
}

fn is_shared(stmt: &Stmt, program: &Program, dialect: &Dialect) -> bool {
    // In Sanny Builder's syntax, a cell such as `0@` keeps its type from one script to the next.
    let outlasts = |&var: &VarId| program.is_global(var) || program.vars[var].name.is_none();
    let names_script = |command, args: &[Operand]| {
        matches!(args, [name] if matches!(name.value, Value::Text(..)))
            && dialect.command(command).role == Some(Role::ScriptName)
    };
    match &stmt.kind {
        StmtKind::Note(Note::Vars(vars)) => vars.iter().any(outlasts),
        StmtKind::Note(Note::Comment { .. } | Note::BlankLine) => false,
        StmtKind::Note(_) => true,
        StmtKind::Do(action) => match &action.kind {
            ActionKind::Command { command, args } => names_script(*command, args),
            _ => false,
        },
        _ => false,
    }
}

#[derive(Clone, Copy)]
struct Start {
    offset: usize,
    owner: ScriptId,
}

fn stretches(file: FileId, mut starts: Vec<Start>, length: usize) -> Vec<Stretch> {
    starts.sort_by_key(|it| it.offset);
    // A file that several scripts include cannot be divided between them.
    if starts.windows(2).any(|it| it[0].offset == it[1].offset) {
        starts.truncate(1);
        starts[0].owner = MAIN;
    }
    starts[0].offset = 0;
    let ends = starts.iter().skip(1).map(|it| it.offset).chain([length]);
    let stretch = |(start, end): (&Start, usize)| Stretch {
        file,
        range: start.offset..end,
        owner: start.owner,
    };
    starts.iter().zip(ends).map(stretch).collect()
}
