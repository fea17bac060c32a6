//! The state of lowering, and the order in which scripts and functions are lowered.

use std::collections::VecDeque;

use rustc_hash::FxHashMap;
use scmc_dialects::Dialect;
use scmc_ir::analysis::{label_scopes, next_slots, slot_of};
use scmc_ir::{Definition, Diagnostic, IdVec, LabelId, Program, ScopeId, ScriptKind, Span, VarId};

use super::older::Version;
use super::steps::{Code, Mark, Step};
use crate::binary::{Op, Operand};
use crate::codes;

pub struct Emitter<'p> {
    pub program: &'p Program,
    pub dialect: &'p Dialect,
    pub version: Version,
    pub code: Code,
    pub diagnostics: Vec<Diagnostic>,
    /// The first cell of each variable that owns cells.
    pub slots: IdVec<VarId, u32>,
    pub label_scopes: IdVec<LabelId, Option<ScopeId>>,
    /// The index of each called label among the callees.
    pub routines: FxHashMap<LabelId, usize>,
    pub waiting_functions: VecDeque<&'p Definition>,
    pub span: Span,
    pub scope: ScopeId,
    /// Where no scope has been entered.
    pub outer_scope: ScopeId,
    /// Where `continue` and `break` go.
    pub loops: Vec<(Mark, Mark)>,
    pub switch_ends: Vec<Mark>,
    pub switches_made: usize,
}

impl<'p> Emitter<'p> {
    pub fn lower(program: &'p Program, dialect: &'p Dialect) -> (Code, Vec<Diagnostic>) {
        let fixed = program
            .vars
            .iter()
            .map(|(_, var)| slot_of(var).unwrap_or(0));
        let mut emitter = Self {
            program,
            dialect,
            version: Version::of(dialect),
            code: Code {
                marks: vec![None; program.labels.len()],
                ..Code::default()
            },
            diagnostics: Vec::new(),
            slots: fixed.collect(),
            label_scopes: label_scopes(program),
            routines: FxHashMap::default(),
            waiting_functions: VecDeque::new(),
            span: Span::NONE,
            scope: ScopeId(0),
            outer_scope: ScopeId(0),
            loops: Vec::new(),
            switch_ends: Vec::new(),
            switches_made: 0,
        };
        for (var, slot) in next_slots(program, dialect).0 {
            emitter.slots[var] = slot;
        }
        emitter.declare_functions();
        for script in program.scripts.as_slice() {
            emitter.span = script.span;
            if !matches!(script.kind, ScriptKind::Main | ScriptKind::Continuation) {
                emitter.lacks(
                    script.span,
                    "missions or further scripts",
                    "build each script on its own",
                );
                emitter.push(Step::End);
            }
            (emitter.scope, emitter.outer_scope) = (script.scope, script.scope);
            emitter.block(&script.body);
        }
        emitter.push(Step::End);
        while let Some(definition) = emitter.waiting_functions.pop_front() {
            emitter.function(definition);
        }
        emitter.code.is_faulty |= !emitter.diagnostics.is_empty();
        (emitter.code, emitter.diagnostics)
    }

    pub fn push(&mut self, step: Step) {
        self.code.steps.push((step, self.span));
    }

    pub fn op(&mut self, op: Op) {
        self.push(Step::Plain(op, Vec::new()));
    }

    pub fn with_number(&mut self, op: Op, number: i32) {
        self.push(Step::Plain(op, vec![Operand::int(number)]));
    }

    pub fn with_symbol(&mut self, op: Op, text: impl AsRef<[u8]>) {
        let symbol = self.code.symbols.intern(text);
        self.push(Step::Plain(op, vec![Operand::Symbol(symbol)]));
    }

    pub fn fresh(&mut self) -> Mark {
        self.code.marks.push(None);
        Mark(self.code.marks.len() - 1)
    }

    pub fn place(&mut self, mark: Mark) {
        self.code.marks[mark.0] = Some(self.code.steps.len());
        self.push(Step::Mark(mark));
    }

    pub fn jump(&mut self, op: Op, mark: Mark) {
        self.push(Step::Jump(op, mark));
    }

    pub fn error(&mut self, span: Span, message: String, help: &str) {
        let error = Diagnostic::error(codes::UNSUPPORTED, span, message);
        self.diagnostics.push(error.with_help(help));
    }

    pub fn lacks(&mut self, span: Span, what: &str, help: &str) {
        self.error(
            span,
            format!("{} has no {what}", self.dialect.title()),
            help,
        );
    }
}

impl From<LabelId> for Mark {
    fn from(label: LabelId) -> Self {
        Self(label.0 as usize)
    }
}
