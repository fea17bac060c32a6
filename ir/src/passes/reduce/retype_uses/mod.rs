//! Gives each use of a cell a variable of the type and length that it is used at.

mod demands;

use rustc_hash::{FxHashMap, FxHashSet};
use scmc_dialects::{Dialect, OperandEncoding};

pub use self::demands::{Demands, Use};
use crate::analysis::{is_text, slot_of, width_of};
use crate::*;

/// [`retype_uses`], between its two visits of each script.
pub struct Retyping<'d> {
    demands: Demands<'d>,
    changes: IdVec<ScriptId, FxHashMap<Use, Place>>,
    is_used: IdVec<VarId, bool>,
}

impl<'d> Retyping<'d> {
    /// Changes and adds the variables, for the [`Demands::uses_in`] each script.
    pub fn plan(program: &mut Program, demands: Demands<'d>, uses: &[Vec<Use>]) -> Self {
        let recorded: FxHashSet<VarId> = (uses.iter().flatten())
            .filter(|it| matches!(it.place.subscript, Subscript::Var(_)))
            .filter(|_| records_array_types(demands.dialect))
            .map(|it| it.place.var)
            .collect();
        for &it in uses.iter().flatten() {
            if program.vars[it.place.var].typing.refinement == Refinement::Untyped
                && !recorded.contains(&it.place.var)
                && let Some(ty) = number_type(program, it)
            {
                program.vars[it.place.var].typing = ty.into();
            }
        }
        let mut typer = Typer {
            dialect: demands.dialect,
            aliases: FxHashMap::with_capacity_and_hasher(program.vars.len(), Default::default()),
        };
        let mut places = Vec::with_capacity(uses.iter().map(Vec::len).sum());
        let mut change = |&it: &Use| {
            let place = typer.place(program, it.place, number_type(program, it));
            places.push(place);
            (place != it.place).then_some((it, place))
        };
        let changes = uses
            .iter()
            .map(|uses| uses.iter().filter_map(&mut change).collect());
        let changes = changes.collect();
        let mut is_used: IdVec<VarId, bool> = program.vars.ids().map(|_| false).collect();
        for place in places {
            is_used[place.var] = true;
            if let Subscript::Var(index) = place.subscript {
                is_used[index] = true;
            }
        }
        Self {
            demands,
            changes,
            is_used,
        }
    }

    /// Whether an operand names each variable afterwards.
    pub fn into_used(self) -> IdVec<VarId, bool> {
        self.is_used
    }

    pub fn apply_to(&self, script: ScriptId, body: &mut Block, program: &Program) {
        let changes = &self.changes[script];
        if !changes.is_empty() {
            self.demands.each_use(body, script, program, |it, place| {
                *place = changes.get(&it).copied().unwrap_or(it.place);
            });
        }
    }
}

/// Whether an element with a variable subscript holds its array's type, so that another type would
/// change the bytes.
fn records_array_types(dialect: &Dialect) -> bool {
    dialect.features().operands == OperandEncoding::Tagged
}

/// The type of number that the variable is wanted at. Text stays as it is.
fn number_type(program: &Program, it: Use) -> Option<Type> {
    let own = program.vars[it.place.var].typing.ty;
    it.wanted.filter(|&ty| !is_text(ty) && !is_text(own))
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
    aliases: FxHashMap<AliasKey, VarId>,
}

impl Typer<'_> {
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
            (_, Some(index)) => {
                let is_recorded = records_array_types(self.dialect);
                let ty = if is_recorded { typing.ty } else { ty };
                (
                    self.alias(program, var, 0, ty, length.or(Some(1))),
                    Subscript::Var(self.alias(program, index, 0, Type::Int, None)),
                )
            }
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
