//! Says so in the IR where a script reads a variable at another type than its own.

use rustc_hash::FxHashMap;
use scmc_dialects::{Dialect, TextVariables};

use crate::analysis::{
    Expectations, Expected, OperandUse, index_of, is_text, type_of, walk_body_with_scopes,
};
use crate::*;

/// Where a language lets a variable stand for another type. Elsewhere that stays a fault.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Reuse {
    /// In commands and calls.
    InArguments,
    /// Also as a subscript, and what takes one cell as any other type in an operation.
    Anywhere,
}

/// One operand that needs a view.
pub(crate) struct Site {
    /// Among the script's statements, in the order of [`walk_in_code_order`].
    stmt: usize,
    operand: usize,
    place: Place,
    views_variable: bool,
    viewed_subscript: Option<VarId>,
}

/// Each such use gets an untyped view of the variable. The view keeps the variable's own type,
/// from which an operand takes its width and an array its type code.
pub fn view_reused_cells(program: &mut Program, dialect: &Dialect, reuse: Reuse) {
    if !dialect.is_gta() {
        return;
    }
    let expectations = Expectations::of(program, dialect);
    let scripts = parallel::map_bodies(program, |script, body| {
        sites_in(script, body, program, dialect, &expectations, reuse)
    });
    add_views(program, scripts);
}

/// [`view_reused_cells`], for a caller that has the [`sites_in`] each script.
pub(crate) fn add_views(program: &mut Program, scripts: Vec<Vec<Site>>) {
    let mut views = FxHashMap::default();
    for (script, sites) in program.scripts.ids().zip(scripts) {
        let mut view_of = |var| *views.entry(var).or_insert_with(|| add_view(program, var));
        let mut places = FxHashMap::default();
        for site in sites {
            let mut place = site.place;
            if site.views_variable {
                place.var = view_of(place.var);
            }
            if let Some(index) = site.viewed_subscript {
                place.subscript = Subscript::Var(view_of(index));
            }
            places.insert((site.stmt, site.operand), place);
        }
        if !places.is_empty() {
            replace(&mut program.scripts[script].body, &places, &mut 0);
        }
    }
}

pub(crate) fn sites_in(
    script: ScriptId,
    body: &Block,
    program: &Program,
    dialect: &Dialect,
    expectations: &Expectations<'_>,
    reuse: Reuse,
) -> Vec<Site> {
    let is_text_one_cell = dialect.features().text_variables == TextVariables::Offset;
    let is_allowed = |value: Value, used: OperandUse| {
        let is_number = || !is_text(type_of(value, program));
        used.is_handed_over || reuse == Reuse::Anywhere && (is_text_one_cell || is_number())
    };
    let (mut sites, mut stmts, mut room) = (Vec::new(), 0, Vec::new());
    let own = program.scripts[script].scope;
    walk_body_with_scopes(body, own, program, &mut |stmt, scope| {
        let position = stmts;
        stmts += 1;
        if !may_name_variable(stmt) {
            return;
        }
        let mut operands = 0;
        expectations.each_use(
            stmt,
            scope,
            program,
            &mut room,
            |&Operand { value, .. }, used| {
                if let Value::Var(place) = program.resolve(value) {
                    let views_variable =
                        !used.expected.admits(value, program, dialect) && is_allowed(value, used);
                    let viewed_subscript = match index_of(value, program) {
                        Some(index @ Value::Var(place))
                            if reuse == Reuse::Anywhere
                                && !Expected::Int.admits(index, program, dialect) =>
                        {
                            Some(place.var)
                        }
                        _ => None,
                    };
                    if views_variable || viewed_subscript.is_some() {
                        sites.push(Site {
                            stmt: position,
                            operand: operands,
                            place,
                            views_variable,
                            viewed_subscript,
                        });
                    }
                }
                operands += 1;
            },
        );
    });
    sites
}

#[inline]
fn may_name_variable(stmt: &Stmt) -> bool {
    let mut found = false;
    stmt.each_operand(|it| {
        found |= matches!(
            it.value,
            Value::Var(_) | Value::Const(..) | Value::Foreign(_)
        )
    });
    found
}

fn add_view(program: &mut Program, var: VarId) -> VarId {
    let mut view = program.vars[var].clone();
    view.typing.refinement = Refinement::Untyped;
    view.storage = Storage::View(program.owner_of(var));
    program.vars.push(view)
}

fn replace(block: &mut Block, places: &FxHashMap<(usize, usize), Place>, stmts: &mut usize) {
    for stmt in block {
        let tests_last = matches!(stmt.kind, StmtKind::Until(_));
        if tests_last {
            stmt.each_block_mut(|inner| replace(inner, places, stmts));
        }
        let mut operands = 0;
        stmt.each_operand_mut(|operand| {
            if let Some(&place) = places.get(&(*stmts, operands)) {
                operand.value = Value::Var(place);
            }
            operands += 1;
        });
        *stmts += 1;
        if !tests_last {
            stmt.each_block_mut(|inner| replace(inner, places, stmts));
        }
    }
}
