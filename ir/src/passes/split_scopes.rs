//! Puts every local in a scope that is entered once and left before the next.

use rustc_hash::FxHashSet;

use crate::*;

/// The code between two changes of scope.
struct Stretch {
    scope: ScopeId,
    is_needed: bool,
}

/// A local that several stretches of code use gets a copy in each. Functions have to be routines,
/// and no loop may have its test after its body.
pub fn split_scopes(program: &mut Program) {
    let mut splitter = Splitter {
        entered: program.scripts.iter().map(|(_, it)| it.scope).collect(),
        claimed: program.vars.ids().map(|_| None).collect(),
        stretches: Vec::new(),
    };
    for script in program.scripts.ids() {
        let mut body = std::mem::take(&mut program.scripts[script].body);
        let own = program.scripts[script].scope;
        splitter.stretches.clear();
        splitter.open(program, script, own, false);
        walk_mut(&mut body, &mut |stmt| match stmt.kind {
            StmtKind::EnterScope(scope) => splitter.open(program, script, scope, true),
            StmtKind::LeaveScope => splitter.open(program, script, own, false),
            _ => splitter.claim_locals(program, stmt),
        });
        let outermost = body.iter().filter(|it| is_mark(it)).count();
        let mut marks = Marks {
            are_nested: splitter.stretches.len() > outermost + 1,
            stretches: splitter.stretches.iter(),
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
        program.scripts[script].body = marked;
    }
}

struct Splitter {
    entered: FxHashSet<ScopeId>,
    /// The last scope that each local was used in, and the variable that stands for it there.
    claimed: IdVec<VarId, Option<(ScopeId, VarId)>>,
    stretches: Vec<Stretch>,
}

impl Splitter {
    fn open(
        &mut self,
        program: &mut Program,
        script: ScriptId,
        mut scope: ScopeId,
        is_written: bool,
    ) {
        let is_first = self.entered.insert(scope);
        if !is_first {
            let kind = program.scopes[scope].kind.clone();
            scope = program.scopes.push(Scope { kind, script });
        }
        program.scopes[scope].script = script;
        self.stretches.push(Stretch {
            scope,
            is_needed: is_written && is_first,
        });
    }

    fn claim_locals(&mut self, program: &mut Program, stmt: &mut Stmt) {
        let Some(stretch) = self.stretches.last_mut() else {
            return;
        };
        stretch.is_needed |= matches!(stmt.kind, StmtKind::Return(_));
        let mut claim = |id: &mut VarId| {
            let Storage::Local { slot, .. } = program.vars[*id].storage else {
                return;
            };
            stretch.is_needed = true;
            let own = match self.claimed[*id] {
                Some((scope, own)) if scope == stretch.scope => return *id = own,
                Some(_) => program.vars.push(program.vars[*id].clone()),
                None => *id,
            };
            let scope = stretch.scope;
            program.vars[own].storage = Storage::Local { scope, slot };
            self.claimed[*id] = Some((scope, own));
            *id = own;
        };
        if let StmtKind::Note(Note::Vars(vars)) = &mut stmt.kind {
            vars.iter_mut().for_each(&mut claim);
        }
        stmt.each_operand_mut(|operand| {
            if let Value::Var(Place { var, subscript }) = &mut operand.value {
                claim(var);
                if let Subscript::Var(index) = subscript {
                    claim(index);
                }
            }
        });
    }
}

fn is_mark(stmt: &Stmt) -> bool {
    matches!(stmt.kind, StmtKind::EnterScope(_) | StmtKind::LeaveScope)
}

struct Marks<'s> {
    /// Some stand in inner blocks.
    are_nested: bool,
    stretches: std::slice::Iter<'s, Stretch>,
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
            if is_mark(&stmt) {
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
