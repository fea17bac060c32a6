//! A compiler folds a constant subscript into a plain variable. This makes it an element again.

use scmc_dialects::Dialect;

use crate::analysis::{size_of, slot_of, width_of};
use crate::*;

/// The variables whose slots can meet.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Space {
    Globals(Option<ScriptId>),
    Locals(ScopeId),
    Other,
}

fn space_of(var: &Var) -> Space {
    match var.storage {
        Storage::Global { mission, .. } => Space::Globals(mission),
        Storage::Local { scope, .. } => Space::Locals(scope),
        _ => Space::Other,
    }
}

fn is_saved(var: &Var) -> bool {
    matches!(var.storage, Storage::Global { saved: true, .. })
}

pub(crate) fn subscripts_in(body: &Block) -> Vec<VarId> {
    let mut found = Vec::new();
    walk(body, &mut |stmt| {
        stmt.each_operand(|operand| {
            if let Value::Var(Place {
                subscript: Subscript::Var(index),
                ..
            }) = operand.value
            {
                found.push(index);
            }
        });
    });
    found
}

/// By old variable: the new one, and the element if it has become one.
pub(crate) struct Elements(IdVec<VarId, (VarId, Option<i32>)>);

impl Elements {
    /// Replaces the program's variables. Its code is wrong until [`Self::apply_to`] has seen it.
    pub fn find(
        program: &mut Program,
        dialect: &Dialect,
        subscripts: impl Iterator<Item = VarId>,
    ) -> Self {
        let mut stays_plain: IdVec<VarId, bool> = program.vars.ids().map(|_| false).collect();
        subscripts.for_each(|index| stays_plain[index] = true);
        for function in program.functions.as_slice() {
            function
                .params
                .iter()
                .for_each(|&param| stays_plain[param] = true);
        }

        let old = std::mem::take(&mut program.vars);
        let order = by_slot(&old);
        let mut homes: IdVec<VarId, (VarId, Option<i32>)> =
            old.ids().map(|id| (id, None)).collect();
        let mut array: Option<VarId> = None;
        for (position, &id) in order.iter().enumerate() {
            let var = &old[id];
            let within =
                array.and_then(|array| Some((array, cell_in(&program.vars[array], var, dialect)?)));
            if let Some((array, cell)) = within.filter(|_| var.length.is_none() && !stays_plain[id])
            {
                let whole = &mut program.vars[array];
                let width = width_of(whole.typing.ty, dialect);
                if suits(whole, var, dialect)
                    && cell % width == 0
                    && is_saved(var) == is_saved(whole)
                {
                    whole.name = whole.name.or(var.name.filter(|_| cell == 0));
                    homes[id] = (array, Some((cell / width) as i32));
                    continue;
                }
            }
            let mut var = var.clone();
            let is_new_array = within.is_none() && var.length > Some(1);
            // The header lists each saved cell, so an array is only saved if it takes them all over.
            let is_all_saved = is_new_array && {
                let inside = order[position + 1..]
                    .iter()
                    .take_while(|&&it| cell_in(&var, &old[it], dialect).is_some());
                let taken = inside.filter(|&&it| {
                    is_saved(&old[it]) && !stays_plain[it] && suits(&var, &old[it], dialect)
                });
                taken.count() == size_of(&var, dialect) as usize
            };
            if let Storage::Global { saved, .. } = &mut var.storage {
                *saved |= is_all_saved;
            }
            homes[id] = (program.vars.push(var), None);
            if is_new_array {
                array = Some(homes[id].0);
            }
        }

        for function in program.functions.as_mut_slice() {
            function
                .params
                .iter_mut()
                .for_each(|param| *param = homes[*param].0);
        }
        Self(homes)
    }

    pub fn holder(&self, old: VarId) -> VarId {
        self.0[old].0
    }

    pub fn apply_to(&self, body: &mut Block) {
        let homes = &self.0;
        walk_mut(body, &mut |stmt| {
            if let StmtKind::Note(Note::Vars(vars)) = &mut stmt.kind {
                vars.iter_mut().for_each(|id| *id = homes[*id].0);
            }
            stmt.each_operand_mut(|operand| {
                if let Value::Var(Place { var, subscript }) = &mut operand.value {
                    let element;
                    (*var, element) = homes[*var];
                    match (element, &mut *subscript) {
                        (Some(index), _) => *subscript = Subscript::Fixed(index),
                        (_, Subscript::Var(index)) => *index = homes[*index].0,
                        _ => {}
                    }
                }
            });
        });
    }
}

/// An array comes before the variables that start where it does.
fn by_slot(vars: &IdVec<VarId, Var>) -> Vec<VarId> {
    let mut order: Vec<VarId> = vars.ids().collect();
    // As one number, which is far quicker to compare.
    order.sort_by_cached_key(|&id| {
        let var = &vars[id];
        let (rank, owner) = match space_of(var) {
            Space::Globals(None) => (0, 0),
            Space::Globals(Some(mission)) => (1, mission.0),
            Space::Locals(scope) => (2, scope.0),
            Space::Other => (3, 0),
        };
        let parts = [
            rank,
            owner,
            slot_of(var).unwrap_or(u32::MAX),
            !var.length.unwrap_or(0),
        ];
        (parts.into_iter()).fold(0, |key, part| key << 32 | u128::from(part))
    });
    order
}

/// How far into `array` the variable starts, if it does.
fn cell_in(array: &Var, var: &Var, dialect: &Dialect) -> Option<u32> {
    let cell = slot_of(var)?.checked_sub(slot_of(array)?)?;
    (space_of(array) == space_of(var) && cell < size_of(array, dialect)).then_some(cell)
}

fn suits(array: &Var, var: &Var, dialect: &Dialect) -> bool {
    var.typing.ty == array.typing.ty
        || var.typing.refinement == Refinement::Untyped && width_of(array.typing.ty, dialect) == 1
}

/// Makes the code and the functions' parameters follow a reordering of the variables.
pub fn renumber_vars(program: &mut Program, new_id: impl Fn(VarId) -> VarId) {
    for function in program.functions.as_mut_slice() {
        function.params.iter_mut().for_each(|id| *id = new_id(*id));
    }
    each_stmt_mut(program, |_, stmt| {
        each_var_mut(stmt, |id| *id = new_id(*id))
    });
}
