//! Routines as functions, where they have the form of one.

use rustc_hash::FxHashMap;
use scmc_dialects::{Dialect, Role};

use crate::analysis::{is_text, label_scopes, label_uses, size_of, slot_of, type_of};
use crate::model::build::new_local;
use crate::passes::reduce::functions_to_routines::has_routine_scope;
use crate::*;

/// Returns whether the bytes only stay the same with [`super::Trimmings::Dropped`].
pub fn routines_to_functions(program: &mut Program, dialect: &Dialect) -> bool {
    if !has_routine_scope(program) {
        return false;
    }
    let mut converter = Converter {
        dialect,
        uses: label_uses(program),
        routines: study(program),
        functions: FxHashMap::default(),
        has_other_bytes: false,
    };
    for script in program.scripts.ids() {
        let mut rest = std::mem::take(&mut program.scripts[script].body).into_iter();
        let mut body = Vec::with_capacity(rest.len());
        // The statements before this index are known to end in live code, or in dead code.
        let (mut checked, mut is_live) = (0, true);
        while let Some(stmt) = rest.next() {
            let StmtKind::EnterScope(scope) = stmt.kind else {
                body.push(stmt);
                continue;
            };
            let before = body.iter().rposition(is_code);
            let Some(form) =
                converter.form_of(program, scope, before.map(|at| &body[at]), rest.as_slice())
            else {
                body.push(stmt);
                continue;
            };
            let mut inner: Block = rest.by_ref().take(form.length).collect();
            rest.next();
            match (form.label_at, before) {
                (Some(at), _) => {
                    let is_declaration =
                        |it: &Stmt| matches!(it.kind, StmtKind::Note(Note::Vars(_)));
                    let (own, outer): (Block, Block) =
                        inner.drain(..=at).take(at).partition(is_declaration);
                    body.extend(outer);
                    inner.splice(..0, own);
                }
                (None, Some(at)) => drop(body.remove(at)),
                (None, None) => {}
            }
            is_live = reaches_end(&body[checked..], is_live, dialect);
            converter.has_other_bytes |= is_live;
            body.push(converter.definition(program, scope, form.entry, inner));
            (checked, is_live) = (body.len(), false);
        }
        program.scripts[script].body = body;
    }
    each_stmt_mut(program, |_, stmt| {
        stmt.each_action_mut(|action| {
            if let ActionKind::Call(call) = &mut action.kind
                && let Some(&function) = target_of(call).and_then(|it| converter.functions.get(&it))
            {
                call.callee = Callee::Function(function);
            }
        });
    });
    converter.has_other_bytes
}

fn target_of(call: &Call) -> Option<LabelId> {
    match call.callee {
        Callee::Routine(Operand {
            value: Value::Label(label),
            ..
        }) => Some(label),
        _ => None,
    }
}

#[derive(Default)]
struct Routine {
    entry: Option<LabelId>,
    calls: u32,
    times_entered: u32,
    is_irregular: bool,
    /// The inputs that some call gives text for.
    text_inputs: Vec<usize>,
    locals: Vec<VarId>,
}

fn study(program: &Program) -> IdVec<ScopeId, Routine> {
    let mut routines: IdVec<ScopeId, Routine> =
        program.scopes.ids().map(|_| Routine::default()).collect();
    for (id, var) in program.vars.iter() {
        if let Storage::Local { scope, .. } = var.storage {
            routines[scope].locals.push(id);
        }
    }
    let scopes = label_scopes(program);
    each_stmt(program, |stmt| {
        if let StmtKind::EnterScope(scope) = stmt.kind {
            routines[scope].times_entered += 1;
        }
        stmt.each_action(|action| {
            if let ActionKind::Call(call) = &action.kind
                && let Some(label) = target_of(call)
                && let Some(scope) = scopes[label]
                && let ScopeKind::Routine { inputs, outputs } = &program.scopes[scope].kind
            {
                let routine = &mut routines[scope];
                routine.calls += 1;
                routine.is_irregular |= *routine.entry.get_or_insert(label) != label
                    || (call.args.len(), call.results.len()) != (*inputs as usize, outputs.len());
                let is_text = |&at: &usize| is_text(type_of(call.args[at].value, program));
                routine
                    .text_inputs
                    .extend((0..call.args.len()).filter(is_text));
            }
        });
    });
    routines
}

struct Form {
    entry: LabelId,
    /// Among the scope's statements, unless it stands before them.
    label_at: Option<usize>,
    length: usize,
}

struct Converter<'d> {
    dialect: &'d Dialect,
    uses: IdVec<LabelId, u32>,
    routines: IdVec<ScopeId, Routine>,
    functions: FxHashMap<LabelId, FunctionId>,
    has_other_bytes: bool,
}

impl Converter<'_> {
    fn form_of(
        &self,
        program: &Program,
        scope: ScopeId,
        before: Option<&Stmt>,
        rest: &[Stmt],
    ) -> Option<Form> {
        let routine = &self.routines[scope];
        let ScopeKind::Routine { inputs, .. } = program.scopes[scope].kind else {
            return None;
        };
        let length = rest.iter().position(is_scope_mark).unwrap_or(rest.len());
        let (inner, after) = rest.split_at(length);
        let mut is_whole = after
            .first()
            .is_none_or(|it| it.kind == StmtKind::LeaveScope);
        walk(inner, &mut |stmt| is_whole &= !is_scope_mark(stmt));
        let entry_of = |stmt: &Stmt| match stmt.kind {
            StmtKind::Label(label) if routine.entry.is_none_or(|it| it == label) => Some(label),
            _ => None,
        };
        let first = inner.iter().position(is_code)?;
        let own = entry_of(&inner[first]).map(|label| (label, Some(first)));
        let (entry, label_at) = own.or_else(|| Some((entry_of(before?)?, None)))?;
        let is_regular = is_whole
            && routine.times_entered == 1
            && !routine.is_irregular
            && inputs <= self.dialect.limits().locals
            && !reaches_end(inner, true, self.dialect);
        is_regular.then_some(Form {
            entry,
            label_at,
            length,
        })
    }

    fn definition(
        &mut self,
        program: &mut Program,
        scope: ScopeId,
        entry: LabelId,
        mut body: Block,
    ) -> Stmt {
        let id = program.functions.next_id();
        let (inputs, outputs) =
            match std::mem::replace(&mut program.scopes[scope].kind, ScopeKind::Function(id)) {
                ScopeKind::Routine { inputs, outputs } => (inputs, outputs),
                _ => (0, Vec::new()),
            };
        let Label { name, span } = program.labels[entry];
        let function = Function {
            name: name.unwrap_or_else(|| program.symbols.intern("routine")),
            scope,
            params: self.params(program, scope, inputs),
            results: Results::Plain(outputs.into_iter().map(Typing::from).collect()),
            is_exported: false,
            span,
        };
        self.functions
            .insert(entry, program.functions.push(function));
        if self.uses[entry] > self.routines[scope].calls {
            body.insert(0, StmtKind::Label(entry).at(Span::NONE));
        }
        let is_closing = |&at: &usize| {
            matches!(&body[at].kind, StmtKind::Return(it) if **it == Return::KeepingFlag(Vec::new()))
                && reaches_end(&body[..at], true, self.dialect)
        };
        let closing = body
            .iter()
            .rposition(is_code)
            .filter(is_closing)
            .map(|at| body.remove(at));
        self.has_other_bytes |=
            closing.is_none() || self.dialect.role(Role::CleoReturnWith).is_none();
        StmtKind::Function(Box::new(Definition {
            function: id,
            body,
            is_jumped_over: false,
        }))
        .at(span)
    }

    /// A cell that no suitable local starts in gets a new one.
    fn params(&self, program: &mut Program, scope: ScopeId, inputs: u32) -> Vec<VarId> {
        let routine = &self.routines[scope];
        let (mut params, mut cell) = (Vec::new(), 0);
        while cell < inputs {
            let fits = |&&id: &&VarId| {
                let var = &program.vars[id];
                let size = size_of(var, self.dialect);
                slot_of(var) == Some(cell)
                    && size == var.length.unwrap_or(1)
                    && size <= inputs - cell
            };
            let found = routine.locals.iter().find(fits).copied();
            let id = found.unwrap_or_else(|| new_local(program, scope, cell, Type::Int));
            let var = &mut program.vars[id];
            if routine.text_inputs.contains(&(cell as usize))
                && (var.typing.ty, var.length) == (Type::Int, None)
            {
                var.typing.refinement = Refinement::TextPointer;
            }
            cell += var.length.unwrap_or(1);
            params.push(id);
        }
        params
    }
}
