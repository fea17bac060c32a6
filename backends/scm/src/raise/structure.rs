//! Runs the passes that find blocks, expressions and names, with one visit of each script.

use scmc_dialects::{Dialect, EntityId};
use scmc_ir::passes::per_script::{edit_bodies, map_bodies};
use scmc_ir::passes::{self, ConstantNamer, ControlFlow, Landmarks};
use scmc_ir::{Block, Program, Symbol, VarId, pins};

use super::Detail;

/// Returns the level models in order of first use.
pub fn recover(
    program: &mut Program,
    dialect: &Dialect,
    detail: Detail,
    names_handles: bool,
) -> Vec<Symbol> {
    let survey = |body: &Block, program: &Program| Survey {
        has_foreign_calls: passes::has_foreign_calls(body, dialect),
        landmarks: Landmarks::of(body, dialect),
        models: pins::model_uses_in(body, program),
        handles: names_handles.then(|| passes::handle_uses_in(body, dialect)),
    };
    let survey_all = |program: &Program| map_bodies(program, |_, body| survey(body, program));
    let mut scripts = if detail == Detail::Jumps {
        passes::drop_unused_labels(program);
        survey_all(program)
    } else {
        let namer = ConstantNamer::new(program, dialect);
        let flow = ControlFlow::of(program, dialect);
        edit_bodies(program, |program, body| {
            namer.name_in(body);
            passes::recover_operators_in(body, program, dialect);
            flow.recover_in(body);
            passes::recover_expressions_in(body, program);
            survey(body, program)
        })
    };
    if detail == Detail::Functions && scripts.iter().any(|it| it.has_foreign_calls) {
        passes::recover_foreign_calls(program, dialect);
        scripts = survey_all(program);
    }
    let models = pins::first_uses(scripts.iter().map(|it| &it.models[..]));
    let handles = scripts.iter().flat_map(|it| it.handles.iter().flatten());
    passes::name_handles_after(program, dialect, handles.copied());
    let landmarks: Vec<Landmarks> = scripts.into_iter().map(|it| it.landmarks).collect();
    passes::name_labels_after(program, &landmarks);
    models
}

/// What the later steps need to know of one script.
struct Survey {
    has_foreign_calls: bool,
    landmarks: Landmarks,
    models: Vec<Symbol>,
    handles: Option<Vec<(VarId, EntityId)>>,
}
