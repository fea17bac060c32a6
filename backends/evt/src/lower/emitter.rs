//! The words so far, the marks in them, and the state that is known at the current point.

use std::collections::BTreeMap;
use std::ops::Range;

use rustc_hash::FxHashMap;
use scmc_dialects::Dialect;
use scmc_ir::{Code, Diagnostic, FunctionId, LabelId, Program, Refinement, ScopeId, Span, Symbol};

use super::needs::Needs;
use super::storage::{FRAME, Home, Layout, STACK_TOP};
use super::{Built, Global, Trap};
use crate::image::{MOST_BYTES, bytes_of};
use crate::word::Bank;
use crate::{LoadAddress, Op, codes};

/// A place in the image. The labels come first, then the functions.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Mark(usize);

#[derive(Clone, Copy, Default)]
struct MarkState {
    at: Option<usize>,
    is_used: bool,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Word {
    Plain(i32),
    Address(Mark),
}

impl From<i32> for Word {
    fn from(word: i32) -> Self {
        Self::Plain(word)
    }
}

impl From<Mark> for Word {
    fn from(mark: Mark) -> Self {
        Self::Address(mark)
    }
}

/// What `ArrayVar` can be pointed at. Only one is within reach at a time.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Area {
    Globals,
    Frame,
    AboveFrame,
}

/// Code that is shared by its users, and comes after the program's own.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Stub {
    Call { to: Mark, inputs: u32 },
    Exit,
    Start { to: Mark, inputs: u32, stack: Stack },
}

/// Where a script gets its stack.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Stack {
    /// From the list of unused ones.
    Unused,
    /// From its starter, which knows its id and so can tell when it is gone.
    Lent,
}

impl Stub {
    /// For a script that the game starts.
    pub fn start(to: Mark) -> Self {
        Self::Start {
            to,
            inputs: 0,
            stack: Stack::Unused,
        }
    }
}

#[derive(Clone, Copy, Default)]
pub struct Exits {
    pub loop_next: Option<Mark>,
    pub loop_end: Option<Mark>,
    pub switch_end: Option<Mark>,
}

macro_rules! emit {
    ($emitter:expr, $op:ident $(, $word:expr)*) => {
        $emitter.emit($crate::Op::$op, &[$($word.into()),*])
    };
}
pub(super) use emit;

pub struct Emitter<'p> {
    pub program: &'p Program,
    pub dialect: &'p Dialect,
    pub natives: &'p FxHashMap<String, Option<i32>>,
    /// What the code is made for, and what it has turned out to need.
    pub needs: &'p Needs,
    pub found: Needs,
    pub layout: Layout,
    pub diagnostics: Vec<Diagnostic>,
    pub span: Span,
    pub scope: ScopeId,
    pub script_scope: ScopeId,
    pub exits: Exits,
    pub is_live: bool,
    pub last_op: Option<Op>,
    /// Where the array base points, if that is known.
    pub base: Option<Area>,
    pub data: Mark,
    pub stubs: BTreeMap<Stub, (Mark, Span)>,
    pub texts: BTreeMap<Symbol, Mark>,
    /// What each padlock accepts.
    pub item_lists: Vec<(Mark, Vec<i32>)>,
    /// Of labels and functions.
    pub scopes: BTreeMap<Mark, ScopeId>,
    pub jumps: Vec<(ScopeId, Mark)>,
    pub calls: Vec<(ScopeId, Mark)>,
    pub functions: Vec<(FunctionId, Range<u32>)>,
    words: Vec<i32>,
    marks: Vec<MarkState>,
    references: Vec<(usize, Mark)>,
    origins: Vec<(u32, Span)>,
}

impl<'p> Emitter<'p> {
    pub fn new(
        program: &'p Program,
        dialect: &'p Dialect,
        natives: &'p FxHashMap<String, Option<i32>>,
        needs: &'p Needs,
    ) -> Self {
        let mut diagnostics = Vec::new();
        let named = program.labels.len() + program.functions.len();
        Self {
            program,
            dialect,
            natives,
            needs,
            found: needs.clone(),
            layout: Layout::new(program, needs, &mut diagnostics),
            diagnostics,
            span: Span::NONE,
            scope: ScopeId(0),
            script_scope: ScopeId(0),
            exits: Exits::default(),
            is_live: true,
            last_op: None,
            base: None,
            data: Mark(named),
            stubs: BTreeMap::new(),
            texts: BTreeMap::new(),
            item_lists: Vec::new(),
            scopes: BTreeMap::new(),
            jumps: Vec::new(),
            calls: Vec::new(),
            functions: Vec::new(),
            words: Vec::new(),
            marks: vec![MarkState::default(); named + 1],
            references: Vec::new(),
            origins: Vec::new(),
        }
    }

    pub fn error(&mut self, code: &'static Code, span: Span, message: String) -> &mut Diagnostic {
        let index = self.diagnostics.len();
        self.diagnostics
            .push(Diagnostic::error(code, span, message));
        &mut self.diagnostics[index]
    }

    /// `what` follows "Paper Mario has no".
    pub fn lacks(&mut self, span: Span, what: &str, help: &str) {
        let message = format!("{} has no {what}", self.dialect.title());
        self.error(codes::UNSUPPORTED, span, message).help =
            (!help.is_empty()).then(|| help.into());
    }

    pub fn offset(&self) -> u32 {
        4 * self.words.len() as u32
    }

    pub fn emit(&mut self, op: Op, operands: &[Word]) {
        // It is an error by now, and must not go on to take all memory.
        if self.words.len() > MOST_BYTES / 4 {
            return;
        }
        if self.origins.last().is_none_or(|it| it.1 != self.span) {
            self.origins.push((self.offset(), self.span));
        }
        self.last_op = Some(op);
        self.words.extend([op as i32, operands.len() as i32]);
        for &operand in operands {
            match operand {
                Word::Plain(word) => self.words.push(word),
                Word::Address(mark) => {
                    self.references.push((self.words.len(), mark));
                    self.marks[mark.0].is_used = true;
                    self.words.push(0);
                }
            }
        }
    }

    pub fn label(label: LabelId) -> Mark {
        Mark(label.0 as usize)
    }

    pub fn entry_of(&self, function: FunctionId) -> Mark {
        Mark(self.program.labels.len() + function.0 as usize)
    }

    pub fn fresh(&mut self) -> Mark {
        self.marks.push(MarkState::default());
        Mark(self.marks.len() - 1)
    }

    /// For a mark that is only reached from above.
    pub fn place(&mut self, mark: Mark) {
        if self.marks[mark.0].is_used {
            self.place_entry(mark);
        }
    }

    pub fn place_entry(&mut self, mark: Mark) {
        self.marks[mark.0].at = Some(self.words.len());
        (self.is_live, self.base) = (true, None);
    }

    pub fn goto(&mut self, to: impl Into<Word>) {
        if std::mem::take(&mut self.is_live) {
            emit!(self, Goto, to);
        }
    }

    /// Jumps if the `If` that was just emitted holds.
    pub fn then_goto(&mut self, to: impl Into<Word>) {
        emit!(self, Goto, to);
        emit!(self, EndIf);
    }

    pub fn then_trap(&mut self, trap: Trap) {
        self.then_goto(trap as i32);
    }

    pub fn stub(&mut self, stub: Stub) -> Mark {
        if let Some(&(mark, _)) = self.stubs.get(&stub) {
            return mark;
        }
        let mark = self.fresh();
        self.stubs.insert(stub, (mark, self.span));
        mark
    }

    pub fn start_of(&mut self, area: Area) -> Word {
        self.found.stack |= area != Area::Globals;
        match area {
            Area::Globals => self.data.into(),
            Area::Frame => FRAME.into(),
            Area::AboveFrame => STACK_TOP.into(),
        }
    }

    /// Brings an area within reach, and gives the word for one of its cells.
    pub fn cell(&mut self, area: Area, index: u32) -> i32 {
        let is_fixed = area == Area::Globals && !self.needs.moving_base;
        if self.base != Some(area) && !is_fixed {
            let start = self.start_of(area);
            self.point_at(start);
            self.base = Some(area);
        }
        Bank::ArrayVar.word(index as i32)
    }

    pub fn point_at(&mut self, address: impl Into<Word>) {
        emit!(self, UseArray, address);
        (self.found.moving_base, self.base) = (true, None);
    }

    /// Adds the texts, the item lists and the globals, and fills in the addresses.
    pub fn link(mut self, base: LoadAddress) -> (Option<Built>, Vec<Diagnostic>) {
        for (text, mark) in std::mem::take(&mut self.texts) {
            self.place_entry(mark);
            let mut bytes = self.program.symbols[text].to_vec();
            bytes.resize((bytes.len() + 1).next_multiple_of(4), 0);
            let words = bytes.as_chunks().0.iter();
            self.words.extend(words.map(|&it| i32::from_be_bytes(it)));
        }
        for (mark, items) in std::mem::take(&mut self.item_lists) {
            self.place_entry(mark);
            self.words.extend(items.into_iter().chain([0]));
        }
        self.place_entry(self.data);
        let data = self.words.len();
        self.words.resize(data + self.data_words() as usize, 0);
        if self.words.len() > MOST_BYTES / 4 {
            let message = "the script is larger than the N64's 8 MiB".into();
            self.error(codes::TOO_LARGE, Span::NONE, message);
        }
        for (at, mark) in std::mem::take(&mut self.references) {
            match self.marks[mark.0].at {
                Some(target) => self.words[at] = base.of_word(target),
                // Only a program with errors refers to what it does not have.
                None => return (None, self.into_diagnostics()),
            }
        }
        let program = self.program;
        let globals = program.vars.iter().filter_map(|(id, var)| {
            let Home::Global(cell) = self.layout.homes[id] else {
                return None;
            };
            Some(Global {
                name: program.symbols.show(var.name?).into_owned(),
                address: base.of_word(data + cell as usize),
                length: var.length.unwrap_or(1),
                ty: (var.typing.refinement != Refinement::Untyped).then_some(var.typing.ty),
            })
        });
        let built = Built {
            globals: globals.collect(),
            bytes: bytes_of(&self.words),
            origins: std::mem::take(&mut self.origins),
            functions: std::mem::take(&mut self.functions),
        };
        let diagnostics = self.into_diagnostics();
        let is_sound = !diagnostics.iter().any(Diagnostic::is_error);
        (is_sound.then_some(built), diagnostics)
    }

    /// Some actions are emitted twice.
    fn into_diagnostics(mut self) -> Vec<Diagnostic> {
        (self.diagnostics).sort_by(|a, b| (a.span, &a.message).cmp(&(b.span, &b.message)));
        self.diagnostics.dedup();
        self.diagnostics
    }

    /// After the globals come the results of the latest call, then the list of unused stacks.
    pub fn free_stacks(&self) -> u32 {
        self.layout.globals + self.needs.results
    }

    pub fn lent_stacks(&self) -> u32 {
        self.free_stacks() + u32::from(self.needs.stack)
    }

    fn data_words(&self) -> u32 {
        self.lent_stacks() + u32::from(self.needs.lent_stacks)
    }
}
