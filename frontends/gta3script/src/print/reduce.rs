//! Runs the passes that reduce a program to what the language has. They share the visits of each
//! script where they can, since the visits take longer than most passes.

use scmc_dialects::Dialect;
use scmc_ir::passes::per_script::edit_scripts;
use scmc_ir::passes::{self, Demands, Retyping};
use scmc_ir::printing::Fidelity;
use scmc_ir::{IdVec, Program, SourceMap, Symbol, VarId};

use super::contents::Contents;
use super::files::ScriptNumbers;
use super::shapes::{self, Shapes};
use super::{declarations, is_number, routines};

pub struct Reduced {
    pub contents: Contents,
    pub pins: Vec<String>,
    /// The header's, for the program as it came.
    pub models: Vec<Symbol>,
}

pub fn reduce(
    program: &mut Program,
    sources: &SourceMap,
    dialect: &Dialect,
    fidelity: Fidelity,
) -> Reduced {
    if fidelity == Fidelity::Behaviour {
        passes::lift_invalid_conditions(program);
        passes::adopt_idiom(program, dialect, passes::Idiom::Rockstar);
    }
    passes::name_members(program, sources, dialect);
    let space = passes::fix_slots(program, dialect);
    passes::recall_names(program, sources, is_number);
    passes::join_declarations(program, sources);
    let numbers = ScriptNumbers::of(program);
    let mut contents = Contents::after(program, dialect, |program, body| {
        passes::name_opcodes_in(body, program, dialect);
        numbers.name_scripts_in(body, dialect);
    });
    let models = contents.census.model_table(program);

    if contents.census.has_faulty_lines {
        passes::lift_invalid_conditions(program);
    }
    let is_changed = contents.census.has_faulty_lines || routines::has_callees(program);
    let mut pins = routines::make_routines(program, dialect, contents.census.has_calls, fidelity);
    if is_changed {
        contents = Contents::of(program, dialect);
    }
    shapes::normalise(program, dialect, &mut contents);
    let shapes = Shapes::choose(&contents.habits, &models, dialect, fidelity);
    let (has_chain, is_used) = reshape_and_split(program, sources, dialect, &shapes);
    pins.extend(shapes.pins(has_chain));

    let signatures = routines::settle_returns(program, dialect, &contents);
    declarations::declare(program, dialect, space, &is_used, &contents);
    if contents.census.has_calls {
        routines::settle_calls(program, dialect, &signatures);
    }
    Reduced {
        contents,
        pins,
        models,
    }
}

/// Imposes the shapes, splits scripts by file, retypes uses and splits scopes.
/// Returns whether a switch is a chain, and which variables the code uses.
fn reshape_and_split(
    program: &mut Program,
    sources: &SourceMap,
    dialect: &Dialect,
    shapes: &Shapes<'_>,
) -> (bool, IdVec<VarId, bool>) {
    let demands = Demands::of(program, dialect);
    let (scripts, mut renumbering) =
        passes::edit_with_labels(program, |program, script, body, labeller| {
            let has_chain = shapes.impose_on(body, labeller);
            (has_chain, demands.uses_in(body, script, program))
        });
    let (has_chains, mut uses): (Vec<bool>, Vec<_>) = scripts.into_iter().unzip();
    if !sources.is_empty() {
        renumbering.apply(program);
        passes::split_by_file(program, sources);
        uses = edit_scripts(program, |program, script, body| {
            demands.uses_in(body, script, program)
        });
    }
    let retyping = Retyping::plan(program, demands, &uses);
    let stretches = edit_scripts(program, |program, script, body| {
        renumbering.apply_to(script, body);
        retyping.apply_to(script, body, program);
        passes::stretches_in(body, program)
    });
    let mut is_used = retyping.into_used();
    for original in passes::split_into(program, stretches) {
        is_used.push(is_used[original]);
    }
    (has_chains.contains(&true), is_used)
}
