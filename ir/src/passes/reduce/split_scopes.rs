//! Puts every local in a scope that is entered once and left before the next.

use rustc_hash::{FxHashMap, FxHashSet};

use crate::passes::driver::per_script::edit_scripts;
use crate::*;

/// The code between two changes of scope.
#[derive(Default)]
pub struct Stretch {
    /// `None` for the script's own.
    entered: Option<ScopeId>,
    locals: Vec<VarId>,
    has_return: bool,
}

pub fn stretches_in(body: &mut Block, program: &Program) -> Vec<Stretch> {
    let (mut stretches, mut last) = (Vec::new(), Stretch::default());
    let mut seen = FxHashSet::default();
    walk_mut(body, &mut |stmt| {
        if is_scope_mark(stmt) {
            stretches.push(std::mem::take(&mut last));
            seen = FxHashSet::default();
        }
        match stmt.kind {
            StmtKind::EnterScope(scope) => last.entered = Some(scope),
            StmtKind::Return(_) => last.has_return = true,
            _ => {}
        }
        each_var_mut(stmt, |&mut id| {
            if matches!(program.vars[id].storage, Storage::Local { .. }) && seen.insert(id) {
                last.locals.push(id);
            }
        });
    });
    stretches.push(last);
    stretches
}

/// [`split_scopes`], for a caller that has the [`stretches_in`] each script. Returns the
/// variable that each new one is a copy of.
pub fn split_into(program: &mut Program, scripts: Vec<Vec<Stretch>>) -> Vec<VarId> {
    let mut splitter = Splitter {
        entered: program.scripts.iter().map(|(_, it)| it.scope).collect(),
        is_claimed: program.vars.ids().map(|_| false).collect(),
        copied: Vec::new(),
    };
    let settle = |(script, stretches): (ScriptId, Vec<Stretch>)| -> Vec<Settled> {
        let stretches = stretches.iter();
        stretches
            .map(|it| splitter.settle(program, script, it))
            .collect()
    };
    let scripts: IdVec<ScriptId, _> = (0..).map(ScriptId).zip(scripts).map(settle).collect();
    edit_scripts(program, |_, script, body| {
        use_copies(body, &scripts[script]);
        *body = with_marks(std::mem::take(body), &scripts[script]);
    });
    splitter.copied
}

/// A stretch with a scope to itself.
struct Settled {
    scope: ScopeId,
    is_needed: bool,
    /// For the locals that an earlier stretch has claimed.
    copies: FxHashMap<VarId, VarId>,
}

struct Splitter {
    entered: FxHashSet<ScopeId>,
    is_claimed: IdVec<VarId, bool>,
    copied: Vec<VarId>,
}

impl Splitter {
    fn settle(&mut self, program: &mut Program, script: ScriptId, stretch: &Stretch) -> Settled {
        let mut scope = stretch.entered.unwrap_or(program.scripts[script].scope);
        let is_first = self.entered.insert(scope);
        if !is_first {
            let kind = program.scopes[scope].kind.clone();
            scope = program.scopes.push(Scope { kind, script });
        }
        program.scopes[scope].script = script;
        let mut copies = FxHashMap::default();
        for &id in &stretch.locals {
            let mut own = id;
            if std::mem::replace(&mut self.is_claimed[id], true) {
                own = program.vars.push(program.vars[id].clone());
                copies.insert(id, own);
                self.copied.push(id);
            }
            if let Storage::Local { scope: home, .. } = &mut program.vars[own].storage {
                *home = scope;
            }
        }
        Settled {
            scope,
            is_needed: is_first || stretch.has_return || !stretch.locals.is_empty(),
            copies,
        }
    }
}

fn use_copies(body: &mut Block, stretches: &[Settled]) {
    if stretches.iter().all(|it| it.copies.is_empty()) {
        return;
    }
    let mut index = 0;
    walk_mut(body, &mut |stmt| {
        index += usize::from(is_scope_mark(stmt));
        let copies = &stretches[index].copies;
        each_var_mut(stmt, |id| *id = copies.get(id).copied().unwrap_or(*id));
    });
}

fn with_marks(mut body: Block, stretches: &[Settled]) -> Block {
    let outermost = body.iter().filter(|it| is_scope_mark(it)).count();
    let mut marks = Marks {
        are_nested: stretches.len() > outermost + 1,
        stretches: stretches.iter(),
        is_open: false,
    };
    let mut marked = Vec::with_capacity(body.len() + 2);
    // The comments that open a file stay before its scope.
    let header = body.iter().take_while(|it| {
        matches!(
            it.kind,
            StmtKind::Note(Note::Comment { .. } | Note::BlankLine | Note::Const(_))
        )
    });
    marked.extend(body.drain(..header.count()));
    marks.advance(Span::NONE, &mut marked);
    marks.copy(body, &mut marked);
    marks.advance(Span::NONE, &mut marked);
    marked
}

struct Marks<'s> {
    /// Some stand in inner blocks.
    are_nested: bool,
    stretches: std::slice::Iter<'s, Settled>,
    is_open: bool,
}

impl Marks<'_> {
    fn advance(&mut self, span: Span, block: &mut Block) {
        if self.is_open {
            // The comments before a function are about the function.
            let is_loose = |it: &&Stmt| {
                span == Span::NONE
                    && matches!(
                        it.kind,
                        StmtKind::Note(
                            Note::BlankLine
                                | Note::Comment {
                                    is_trailing: false,
                                    ..
                                }
                        )
                    )
            };
            let end = block.len() - block.iter().rev().take_while(is_loose).count();
            block.insert(end, StmtKind::LeaveScope.at(span));
        }
        let next = self.stretches.next().filter(|it| it.is_needed);
        block.extend(next.map(|it| StmtKind::EnterScope(it.scope).at(span)));
        self.is_open = next.is_some();
    }

    fn copy(&mut self, from: Block, to: &mut Block) {
        for mut stmt in from {
            if is_scope_mark(&stmt) {
                self.advance(stmt.span, to);
            } else {
                if self.are_nested {
                    stmt.each_block_mut(|inner| self.copy(std::mem::take(inner), inner));
                }
                to.push(stmt);
            }
        }
    }
}
