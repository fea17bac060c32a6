//! Gives each use of a cell a variable of the type and length that it is used at.

use rustc_hash::FxHashMap;
use scmc_dialects::{Dialect, ParamKind};

use super::edit::label_scopes;
use super::{edit_where, has_routine_scope, is_text, size_of, slot_of, width_of};
use crate::*;

/// Afterwards only arrays have subscripts, fixed ones are in range and variable ones are plain
/// integers. A cell of no fixed type takes that of its first use. Functions have to be routines.
pub fn retype_uses(program: &mut Program, dialect: &Dialect) {
    let mut typer = Typer {
        dialect,
        label_scopes: if has_routine_scope(program) {
            label_scopes(program)
        } else {
            IdVec::default()
        },
        input_types: FxHashMap::default(),
        aliases: FxHashMap::default(),
        merged: program.vars.ids().map(|_| None).collect(),
    };
    for var in program.vars.as_slice().iter().rev() {
        if let (Storage::Local { scope, .. }, Some(slot)) = (var.storage, slot_of(var))
            && var.typing.refinement != Refinement::Untyped
            && let ScopeKind::Routine { inputs, .. } = program.scopes[scope].kind
        {
            let cells = slot..slot.saturating_add(size_of(var, dialect)).min(inputs);
            typer
                .input_types
                .extend(cells.map(|cell| ((scope, cell), var.typing.ty)));
        }
    }
    let mut types = Vec::new();
    let is_untyped = |var: &Var| var.typing.refinement == Refinement::Untyped;
    if program.vars.as_slice().iter().any(is_untyped) {
        let is_unsettled =
            |program: &Program, stmt: &Stmt| has_var(stmt, |id| is_untyped(&program.vars[id]));
        edit_where(program, is_unsettled, |program, scope, stmt| {
            typer.wanted_types(program, scope, stmt, &mut types);
            each_place(program, stmt, &types, |program, place, wanted| {
                let var = &mut program.vars[place.var];
                if let Some(ty) = wanted.filter(|_| is_untyped(var)) {
                    var.typing = ty.into();
                }
            });
        });
    }
    let has_place = |_: &Program, stmt: &Stmt| has_var(stmt, |_| true);
    edit_where(program, has_place, |program, scope, stmt| {
        typer.wanted_types(program, scope, stmt, &mut types);
        each_place(program, stmt, &types, |program, place, wanted| {
            *place = typer.place(program, *place, wanted);
        });
    });
}

fn has_var(stmt: &Stmt, is_wanted: impl Fn(VarId) -> bool) -> bool {
    let mut found = false;
    stmt.each_operand(|it| found |= matches!(it.value, Value::Var(place) if is_wanted(place.var)));
    found
}

/// Visits the statement's variables, each with the type of number that it is wanted at.
fn each_place(
    program: &mut Program,
    stmt: &mut Stmt,
    types: &[Option<Type>],
    mut visit: impl FnMut(&mut Program, &mut Place, Option<Type>),
) {
    let mut types = types.iter().copied();
    stmt.each_operand_mut(|operand| {
        let wanted = types.next().flatten();
        if let Value::Var(place) = &mut operand.value {
            let own = program.vars[place.var].typing.ty;
            visit(
                program,
                place,
                wanted.filter(|&it| !is_text(it) && !is_text(own)),
            );
        }
    });
}

/// A variable's space and first byte, if it has any.
fn address_of(var: &Var) -> Option<(Option<ScopeId>, i64)> {
    match var.storage {
        Storage::Address(offset) => Some((None, offset.into())),
        Storage::Local { scope, .. } => Some((Some(scope), 4 * i64::from(slot_of(var)?))),
        _ => Some((None, 4 * i64::from(slot_of(var)?))),
    }
}

type AliasKey = ((Option<ScopeId>, i64), Type, Option<u32>, Option<Symbol>);

struct Typer<'d> {
    dialect: &'d Dialect,
    /// Empty if there are no routines.
    label_scopes: IdVec<LabelId, Option<ScopeId>>,
    input_types: FxHashMap<(ScopeId, u32), Type>,
    aliases: FxHashMap<AliasKey, VarId>,
    /// What each variable that is used as it was declared has been merged with.
    merged: IdVec<VarId, Option<VarId>>,
}

impl Typer<'_> {
    /// In the order of the statement's operands.
    fn wanted_types(
        &self,
        program: &Program,
        scope: ScopeId,
        stmt: &Stmt,
        types: &mut Vec<Option<Type>>,
    ) {
        types.clear();
        stmt.each_action(|action| {
            let mut count = types.len();
            action.each_operand(|_| count += 1);
            self.action_types(program, action, types);
            types.resize(count, None);
        });
        match (&stmt.kind, &program.scopes[scope].kind) {
            (StmtKind::Repeat(_), _) => types.push(Some(Type::Int)),
            (StmtKind::Switch(it), _) => types.push(Some(it.ty)),
            (StmtKind::Return(_), ScopeKind::Routine { outputs, .. }) => {
                types.extend(outputs.iter().copied().map(Some))
            }
            _ => {}
        }
    }

    fn action_types(&self, program: &Program, action: &Action, types: &mut Vec<Option<Type>>) {
        match &action.kind {
            ActionKind::Command { command, .. } => {
                types.extend(self.dialect.params_of(*command).iter().map(
                    |param| match param.kind {
                        ParamKind::Any => None,
                        ParamKind::Float => Some(Type::Float),
                        _ => Some(Type::Int),
                    },
                ));
            }
            ActionKind::Assign(it) if it.op == AssignOp::Convert => {
                types.extend(
                    [
                        it.ty,
                        if it.ty == Type::Float {
                            Type::Int
                        } else {
                            Type::Float
                        },
                    ]
                    .map(Some),
                );
            }
            ActionKind::Assign(it) => types.extend([Some(it.ty); 2]),
            ActionKind::Compare(it) => types.extend([Some(it.ty); 2]),
            ActionKind::Compute(it) => types.extend([Some(it.ty); 3]),
            ActionKind::Unary(it) => types.push(Some(it.ty)),
            ActionKind::Call(call) => {
                if let Callee::Routine(Operand {
                    value: Value::Label(label),
                    ..
                }) = call.callee
                    && let Some(&Some(scope)) = self.label_scopes.get(label)
                    && let ScopeKind::Routine { outputs, .. } = &program.scopes[scope].kind
                {
                    let input = |cell| self.input_types.get(&(scope, cell)).copied();
                    types.push(None);
                    types.extend((0..call.args.len() as u32).map(input));
                    types.extend(outputs.iter().copied().map(Some));
                }
            }
            _ => {}
        }
    }

    fn place(
        &mut self,
        program: &mut Program,
        Place { var, subscript }: Place,
        wanted: Option<Type>,
    ) -> Place {
        let Var { typing, length, .. } = program.vars[var];
        let ty = wanted.unwrap_or(typing.ty);
        let constant = |id: ConstId| program.constants[id].value;
        let index = match subscript {
            Subscript::None => Some(0),
            Subscript::Fixed(index) => Some(index),
            Subscript::Const(id) => program.int_value(constant(id), self.dialect),
            Subscript::Var(_) => None,
        };
        let index_var = match subscript {
            Subscript::Var(index) => Some(index),
            Subscript::Const(id) => match constant(id) {
                Value::Var(place) => Some(place.var),
                _ => None,
            },
            _ => None,
        };
        let (var, subscript) = match (index, index_var) {
            (_, Some(index)) => (
                self.alias(program, var, 0, ty, length.or(Some(1))),
                Subscript::Var(self.alias(program, index, 0, Type::Int, None)),
            ),
            (Some(index), _) if length.is_some_and(|it| index >= 0 && (index as u32) < it) => (
                self.alias(program, var, 0, ty, length),
                if subscript == Subscript::None {
                    Subscript::Fixed(0)
                } else {
                    subscript
                },
            ),
            _ => (
                self.alias(program, var, index.unwrap_or(0), ty, None),
                Subscript::None,
            ),
        };
        Place { var, subscript }
    }

    /// The variable that starts at an element of `id`. Those without a name are merged.
    #[inline]
    fn alias(
        &mut self,
        program: &mut Program,
        id: VarId,
        element: i32,
        ty: Type,
        length: Option<u32>,
    ) -> VarId {
        let var = &program.vars[id];
        let is_itself = (element, ty, length) == (0, var.typing.ty, var.length);
        if let Some(merged) = self.merged[id].filter(|_| is_itself) {
            return merged;
        }
        let alias = self.find_alias(program, id, element, ty, length);
        if is_itself {
            self.merged[id] = Some(alias);
        }
        alias
    }

    fn find_alias(
        &mut self,
        program: &mut Program,
        id: VarId,
        element: i32,
        ty: Type,
        length: Option<u32>,
    ) -> VarId {
        let var = &program.vars[id];
        let is_itself = (element, ty, length) == (0, var.typing.ty, var.length);
        let Some((space, start)) = address_of(var).filter(|_| !is_itself || var.name.is_none())
        else {
            return id;
        };
        let start = (start
            + 4 * i64::from(element) * i64::from(width_of(var.typing.ty, self.dialect)))
        .max(0);
        let key = ((space, start), ty, length, var.name);
        *self.aliases.entry(key).or_insert_with(|| {
            if is_itself {
                return id;
            }
            let Var {
                name,
                storage,
                span,
                ..
            } = program.vars[id];
            let slot = Slot::Fixed((start / 4) as u32);
            let storage = match storage {
                Storage::Local { scope, .. } => Storage::Local { scope, slot },
                Storage::Global { .. } => Storage::Global {
                    slot,
                    saved: false,
                    mission: None,
                },
                _ => Storage::Address(start as u32),
            };
            let suffix = match (element, ty) {
                (1.., _) => format!("_{element}"),
                (0, Type::Float) => "_float".to_owned(),
                (0, Type::Int) => "_int".to_owned(),
                _ => "_cell".to_owned(),
            };
            let name = name.map(|name| {
                program
                    .symbols
                    .intern([&program.symbols[name], suffix.as_bytes()].concat())
            });
            program.vars.push(Var {
                name,
                typing: ty.into(),
                length,
                storage,
                span,
            })
        })
    }
}
