//! The passes that follow [`super::recover_scopes`] on decoded code, with two visits of each script.

use scmc_dialects::{Dialect, EntityId};

use super::control_flow::{ControlFlow, LabelUses, drop_unused_labels};
use super::foreign_calls::{has_foreign_calls, recover_foreign_calls};
use super::infer_arrays::{Elements, subscripts_in};
use super::infer_types::{TypeTally, TypeVotes};
use super::name_constants::{Namer, group_uses_in};
use super::name_handles::{handle_uses_in, name_handles_after};
use super::name_labels::{Landmarks, name_labels_after};
use super::operators::{recover_expressions_in, recover_operators_in};
use crate::analysis::Expectations;
use crate::parallel::{map_bodies, map_scripts};
use crate::passes::driver::per_script::{edit_bodies, edit_scripts};
use crate::passes::has_routine_scope;
use crate::passes::view_reused_cells::{Reuse, Site, add_views, sites_in};
use crate::*;

/// What to recover beside types, arrays, the views of reused cells and the names of labels.
#[derive(Clone, Copy, Debug)]
pub struct Recovery {
    /// Blocks, expressions and the names of constants.
    pub blocks: bool,
    pub foreign_calls: bool,
    pub handle_names: bool,
}

/// Calls `correct_types` once the types are inferred. Returns the [`analysis::models_in_use`].
pub fn recover_source(
    program: &mut Program,
    dialect: &Dialect,
    wanted: Recovery,
    correct_types: impl FnOnce(&mut Program),
) -> Vec<Symbol> {
    let surveys = map_scripts(program, |script| {
        let body = &script.body;
        let (groups, labels) = (group_uses_in(body, dialect), LabelUses::of(body, dialect));
        (
            TypeVotes::of(script, program, dialect),
            subscripts_in(body),
            groups,
            labels,
        )
    });
    let (votes, subscripts, groups, labels): (Vec<_>, Vec<_>, Vec<_>, Vec<_>) =
        surveys.into_iter().collect();
    TypeTally::of(program, votes).settle(program, dialect);
    correct_types(program);
    let elements = Elements::find(program, dialect, subscripts.into_iter().flatten());

    let survey =
        |script, body: &Block, program: &Program, expectations: &Expectations<'_>| Survey {
            has_foreign_calls: wanted.foreign_calls && has_foreign_calls(body, dialect),
            landmarks: Landmarks::of(body, dialect),
            models: analysis::model_uses_in(body, program),
            handles: wanted.handle_names.then(|| handle_uses_in(body, dialect)),
            reused_cells: sites_in(
                script,
                body,
                program,
                dialect,
                expectations,
                Reuse::Anywhere,
            ),
        };
    let survey_all = |program: &Program| {
        let expectations = Expectations::of(program, dialect);
        map_bodies(program, |script, body| {
            survey(script, body, program, &expectations)
        })
    };
    let mut scripts = if wanted.blocks {
        let groups = groups.into_iter().flatten();
        let namer = Namer::new(
            program,
            dialect,
            groups.map(|(var, group)| (elements.holder(var), group)),
        );
        let flow = ControlFlow::new(program, dialect, labels);
        let expectations = Expectations::without_routines(dialect);
        edit_scripts(program, |program, script, body| {
            elements.apply_to(body);
            namer.name_in(body);
            recover_operators_in(body, program, dialect);
            flow.recover_in(body);
            recover_expressions_in(body, program);
            survey(script, body, program, &expectations)
        })
    } else {
        edit_bodies(program, |_, body| elements.apply_to(body));
        drop_unused_labels(program);
        survey_all(program)
    };
    let calls_the_game = scripts.iter().any(|it| it.has_foreign_calls);
    if calls_the_game {
        recover_foreign_calls(program, dialect);
    }
    // What a routine expects of its callers only shows once all scripts are edited.
    if calls_the_game || wanted.blocks && has_routine_scope(program) {
        scripts = survey_all(program);
    }

    let models = analysis::first_uses(scripts.iter().map(|it| &it.models[..]));
    let handles = scripts.iter().flat_map(|it| it.handles.iter().flatten());
    name_handles_after(program, dialect, handles.copied());
    let (landmarks, reused_cells): (Vec<Landmarks>, _) = (scripts.into_iter())
        .map(|it| (it.landmarks, it.reused_cells))
        .unzip();
    name_labels_after(program, &landmarks);
    add_views(program, reused_cells);
    models
}

/// What the last steps need to know of one script.
struct Survey {
    has_foreign_calls: bool,
    landmarks: Landmarks,
    models: Vec<Symbol>,
    handles: Option<Vec<(VarId, EntityId)>>,
    reused_cells: Vec<Site>,
}
