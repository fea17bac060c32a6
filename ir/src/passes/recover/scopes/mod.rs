//! Gives each thread and each function of flat code its own locals, and turns call instructions
//! into calls.

mod locals;
mod returns;
mod survey;

use std::ops::Range;

use rustc_hash::FxHashMap;
use scmc_dialects::{CommandId, Dialect, Naming, Role};

use self::locals::Locals;
use self::survey::{Entries, Outline, Region, Signature, flatten_where, is_closing, raw_call};
use crate::parallel::{map_bodies, map_each};
use crate::passes::recover::flat::{Flat, command_in, int_in};
use crate::passes::twin_of;
use crate::plan::andor_for;
use crate::*;

/// A label that code outside the program calls, with its numbers of inputs and of results.
pub type OuterCall = (LabelId, usize, usize);

/// Every local has to have a fixed slot. With `finds_functions`, called code becomes functions if
/// all of it closes as a function does, and otherwise routines. Returns the functions by label.
pub fn recover_scopes(
    program: &mut Program,
    dialect: &Dialect,
    outer_calls: &[OuterCall],
    finds_functions: bool,
) -> FxHashMap<LabelId, FunctionId> {
    let mut entries = Entries::default();
    for &(label, inputs, outputs) in outer_calls {
        entries.called.insert(
            label,
            Signature {
                inputs,
                outputs,
                command: None,
                is_agreed: true,
                is_always_tested: false,
            },
        );
    }
    // Most scripts have a single scope and no calls. Those stay in the program as they are.
    let empty = |_| Flat::new(Vec::new(), dialect);
    let mut flats: Vec<Flat> = program.scripts.ids().map(empty).collect();
    let outlines: IdVec<ScriptId, Outline> =
        map_bodies(program, |_, body| Outline::of(body, dialect))
            .into_iter()
            .collect();
    entries
        .threads
        .extend(outlines.iter().flat_map(|(_, it)| &it.threads));
    flatten_where(program, dialect, &mut flats, |script| {
        outlines[script].has_calls
    });
    flats.iter().for_each(|flat| entries.add_calls_from(flat));
    flatten_where(program, dialect, &mut flats, |script| {
        let outline = &outlines[script];
        !outline.has_calls && outline.labels.iter().any(|&it| entries.contains(it))
    });
    let regions = map_each(program, flats.iter().collect(), |it| entries.regions(it));

    let mut scoper = Scoper {
        locals: Locals::of(program, |script| !flats[script.index()].is_empty()),
        program,
        dialect,
        callees: FxHashMap::default(),
        cleo_call: None,
        cleo_return: None,
    };
    if finds_functions {
        scoper.declare_callees(&flats, &regions, &entries, !outer_calls.is_empty());
    }
    for ((script, flat), regions) in scoper.program.scripts.ids().zip(flats).zip(regions) {
        if !flat.is_empty() {
            scoper.program.scripts[script].body = scoper.script(script, flat, &regions);
        }
    }
    let function_of = |(label, callee): (LabelId, Called)| Some((label, callee.function?));
    scoper.callees.into_iter().filter_map(function_of).collect()
}

#[derive(Clone, Copy)]
struct Called {
    scope: ScopeId,
    function: Option<FunctionId>,
    signature: Signature,
}

struct Scoper<'a> {
    program: &'a mut Program,
    dialect: &'a Dialect,
    locals: Locals,
    callees: FxHashMap<LabelId, Called>,
    /// The commands that a call and a return are lowered to, if they are CLEO's.
    cleo_call: Option<CommandId>,
    cleo_return: Option<CommandId>,
}

impl Scoper<'_> {
    fn cell(&mut self, scope: ScopeId, slot: usize) -> VarId {
        self.locals.cell(self.program, scope, slot as u32)
    }

    fn is_native(&self) -> bool {
        self.dialect.role(Role::Call).is_some() && self.program.kind == ProgramKind::Main
    }

    fn declare_callees(
        &mut self,
        flats: &[Flat],
        regions: &[Vec<Region>],
        entries: &Entries,
        is_module: bool,
    ) {
        let dialect = self.dialect;
        let mut found = Vec::new();
        for ((script, flat), regions) in self.program.scripts.ids().zip(flats).zip(regions) {
            for region in regions {
                if let Region::Called(label, code) = region {
                    let (signature, last) = (entries.called[label], code.end - 1);
                    let closes = is_closing(flat, last)
                        && command_in(&flat.items[last]).map(|it| it.0)
                            == dialect.role(Role::CleoReturn);
                    let fits = signature.inputs + signature.outputs * usize::from(self.is_native())
                        <= dialect.limits().locals as usize;
                    found.extend(
                        (signature.is_agreed && fits)
                            .then_some((script, *label, signature, closes)),
                    );
                }
            }
        }
        let as_functions =
            !self.is_native() && (is_module || found.iter().all(|&(.., closes)| closes));
        if !self.is_native() {
            let in_role = |role| {
                dialect.role(role).map(|it| {
                    if as_functions {
                        it
                    } else {
                        twin_of(it, Naming::Gta3script, dialect)
                    }
                })
            };
            (self.cleo_call, self.cleo_return) =
                (in_role(Role::CleoCall), in_role(Role::CleoReturn));
        }
        for (script, label, signature, closes) in found {
            let has_command = self.cleo_call.is_some()
                && signature
                    .command
                    .is_none_or(|it| Some(it) == self.cleo_call);
            if (has_command || self.is_native()) && (closes || !as_functions) {
                let callee = self.declare(script, signature, as_functions);
                self.callees.insert(label, callee);
            }
        }
    }

    fn declare(&mut self, script: ScriptId, signature: Signature, is_function: bool) -> Called {
        let function = is_function.then(|| self.program.functions.next_id());
        let routine = ScopeKind::Routine {
            inputs: signature.inputs as u32,
            outputs: vec![Type::Int; signature.outputs],
        };
        let kind = function.map_or(routine, ScopeKind::Function);
        let scope = self.program.scopes.push(Scope { kind, script });
        let params = (0..signature.inputs)
            .map(|slot| self.cell(scope, slot))
            .collect();
        if let Some(id) = function {
            let name = self
                .program
                .symbols
                .intern(format!("function_{}", id.0 + 1));
            let results = Results::Plain(vec![Type::Int.into(); signature.outputs]);
            self.program.functions.push(Function {
                name,
                scope,
                params,
                results,
                is_exported: false,
                span: Span::NONE,
            });
        }
        Called {
            scope,
            function,
            signature,
        }
    }

    fn script(&mut self, script: ScriptId, mut flat: Flat, regions: &[Region]) -> Block {
        let own = self.program.scripts[script].scope;
        let mut body = Vec::with_capacity(flat.items.len() * 5 / 4);
        let (mut thread, mut at) = (own, 0);
        for region in regions {
            let (Region::Thread(start) | Region::Called(_, Range { start, .. })) = *region;
            self.stretch(&mut flat, at..start, thread, own, &mut body);
            at = start;
            let mut new_scope = || {
                self.program.scopes.push(Scope {
                    kind: ScopeKind::Script,
                    script,
                })
            };
            let Region::Called(label, code) = region else {
                thread = new_scope();
                continue;
            };
            at = code.end;
            let Some(&callee) = self.callees.get(label) else {
                let scope = new_scope();
                self.stretch(&mut flat, code.clone(), scope, own, &mut body);
                continue;
            };
            let last = code.end - usize::from(callee.function.is_some());
            let mut inner = Vec::new();
            self.copy(&mut flat, start..last, callee.scope, &mut inner);
            self.recover_returns(callee, &mut inner);
            if let Some(function) = callee.function {
                flat.place_label(last, &mut inner);
                let definition = Definition {
                    function,
                    body: inner,
                    is_jumped_over: false,
                };
                body.push(StmtKind::Function(Box::new(definition)).at(Span::NONE));
            } else {
                body.push(StmtKind::EnterScope(callee.scope).at(Span::NONE));
                body.append(&mut inner);
                body.push(StmtKind::LeaveScope.at(Span::NONE));
            }
        }
        let end = flat.items.len();
        self.stretch(&mut flat, at..end, thread, own, &mut body);
        // A branch to the very end has to stay with its label.
        let leave = body.pop_if(|it| it.kind == StmtKind::LeaveScope);
        flat.place_label(end, &mut body);
        body.extend(leave);
        body
    }

    fn stretch(
        &mut self,
        flat: &mut Flat,
        code: Range<usize>,
        scope: ScopeId,
        own: ScopeId,
        block: &mut Block,
    ) {
        let is_marked = scope != own && !code.is_empty();
        block.extend(is_marked.then(|| StmtKind::EnterScope(scope).at(Span::NONE)));
        self.copy(flat, code, scope, block);
        block.extend(is_marked.then(|| StmtKind::LeaveScope.at(Span::NONE)));
    }

    fn copy(&mut self, flat: &mut Flat, code: Range<usize>, scope: ScopeId, block: &mut Block) {
        let mut is_in_list = false;
        for at in code {
            flat.place_label(at, block);
            if let Some([count]) = flat.args(at, Role::AndOr) {
                is_in_list =
                    int_in(count).is_some_and(|it| it > andor_for(Join::And, 1, self.dialect));
            }
            is_in_list &= !flat.is_branch(at);
            if let Some(call) = flat.roles[at].and_then(|_| self.call(flat, at, is_in_list)) {
                let shift = raw_call(flat, at).and_then(|it| it.shift);
                self.declare_last_local(scope, shift.unwrap_or(0), block);
                flat.items[at] = call.into();
            }
            each_var_mut(&mut flat.items[at], |id| {
                *id = self.locals.in_scope(self.program, *id, scope)
            });
            block.push(flat.take(at));
        }
    }

    /// The shift of a CALL is the number of the caller's locals, so the last of them has to be
    /// declared even if nothing uses it.
    fn declare_last_local(&mut self, scope: ScopeId, count: u32, block: &mut Block) {
        let Some(slot) = count.checked_sub(1) else {
            return;
        };
        let last = self.cell(scope, slot as usize);
        if self.program.vars[last].name.is_none() {
            self.program.vars[last].name =
                Some(self.program.symbols.intern(format!("local_{slot}")));
            // At the start, it cannot part a test from its branch.
            let start = block
                .iter()
                .rposition(|it| it.kind == StmtKind::EnterScope(scope))
                .map_or(0, |at| at + 1);
            block.insert(start, StmtKind::Note(Note::Vars(vec![last])).at(Span::NONE));
        }
    }

    /// `None` where a call would be lowered to anything but this one instruction.
    #[inline]
    fn call(&self, flat: &Flat, at: usize, is_in_list: bool) -> Option<Action> {
        let (raw, action) = (raw_call(flat, at)?, flat.action(at)?);
        let called = *self.callees.get(&raw.target)?;
        let is_exact = match raw.shift {
            Some(_) => self.is_native() && !is_in_list && !action.negated,
            None => {
                Some(raw.command) == self.cleo_call
                    && (self.dialect.features().cleo_call_saves_state
                        || !is_in_list && !action.negated)
            }
        };
        if !is_exact {
            return None;
        }
        let routine = Callee::Routine(Value::Label(raw.target).at(Span::NONE));
        let call = Call {
            callee: called.function.map_or(routine, Callee::Function),
            args: raw.args.to_vec(),
            results: raw.results.to_vec(),
        };
        Some(Action {
            kind: ActionKind::Call(Box::new(call)),
            negated: action.negated || flat.roles[at] == Some(Role::CallNot),
            span: action.span,
        })
    }
}
