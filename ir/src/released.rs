//! What is kept only because an earlier release had it: the old paths of items that have moved, and
//! passes over the whole program that scmc now runs script by script. Nothing in scmc uses these.

pub(crate) mod in_pins {
    pub use crate::analysis::{
        first_uses, model_symbol, model_table, model_table_for, model_uses, model_uses_in,
        models_in_use,
    };
}

pub(crate) mod in_printing {
    pub use crate::{is_identifier, is_word_byte, source_text};
}

pub(crate) mod in_per_script {
    pub use crate::parallel::{discard, gather, map_bodies, map_scripts, on_threads, side_by_side};
    use crate::passes::per_script::edit_bodies;
    use crate::{Program, Stmt, walk_mut};

    /// Visits every statement, each before the ones inside it.
    #[deprecated = "use `edit_bodies` and `walk_mut`"]
    pub fn edit_stmts(program: &mut Program, edit: impl Fn(&Program, &mut Stmt) + Sync) {
        edit_bodies(program, |program, body| {
            walk_mut(body, &mut |stmt| edit(program, stmt));
        });
    }
}

pub(crate) mod in_passes {
    use scmc_dialects::Dialect;

    pub use crate::analysis::{
        FIRST_GLOBAL, GlobalSpace, first_local, is_text, label_scopes, locals_end, mission_locals,
        next_slots, sharing_mission, size_of, slot_of, type_of, width_of,
    };
    use crate::parallel::{map_bodies, map_scripts};
    use crate::passes::per_script::{edit_bodies, edit_scripts};
    use crate::passes::recover::control_flow::{ControlFlow, LabelUses};
    use crate::passes::recover::infer_arrays::{Elements, subscripts_in};
    use crate::passes::recover::infer_types::{TypeTally, TypeVotes};
    use crate::passes::recover::name_constants::{Namer, group_uses_in};
    use crate::passes::recover::name_handles::{handle_uses_in, name_handles_after};
    use crate::passes::recover::name_labels::{Landmarks, name_labels_after};
    use crate::passes::recover::operators::{recover_expressions_in, recover_operators_in};
    use crate::passes::{
        Demands, Exits, Labeller, Retyping, edit_with_labels, flatten_loops_in,
        flatten_switches_in, flatten_tests_in, name_opcodes_in, split_into, stretches_in,
    };
    pub use crate::plan::{Picked, Spelled, andor_for, announced, operator_command, pick_command};
    use crate::{Block, Program, StmtKind, Switch, Test, analysis};
    pub use crate::{each_stmt, each_stmt_mut, is_code, is_loop, is_scope_mark};

    /// Flattens each loop that `can_say` refuses, and makes jumps of the exits that the syntax lacks.
    #[deprecated = "use `flatten_loops_in`"]
    pub fn flatten_loops(
        program: &mut Program,
        dialect: &Dialect,
        exits: Exits,
        can_say: impl Fn(&Program, &StmtKind) -> bool + Sync,
    ) {
        with_labels(program, |labeller, body| {
            flatten_loops_in(body, labeller, dialect, exits, &can_say)
        });
    }

    /// Replaces each switch that `can_say` refuses, also once it is a chain.
    #[deprecated = "use `flatten_switches_in`"]
    pub fn flatten_switches(
        program: &mut Program,
        dialect: &Dialect,
        can_say: impl Fn(&Program, &Switch) -> bool + Sync,
    ) {
        let models = analysis::model_table(program);
        with_labels(program, |labeller, body| {
            flatten_switches_in(body, labeller, dialect, &models, &can_say)
        });
    }

    /// Flattens each `if` whose test `can_say` refuses.
    #[deprecated = "use `flatten_tests_in`"]
    pub fn flatten_tests(
        program: &mut Program,
        dialect: &Dialect,
        can_say: impl Fn(&Test) -> bool + Sync,
    ) {
        with_labels(program, |labeller, body| {
            flatten_tests_in(body, labeller, dialect, &can_say)
        });
    }

    /// Needs fixed slots and no views. Afterwards the variables are in the order of their slots.
    #[deprecated = "use `recover_source`"]
    pub fn infer_arrays(program: &mut Program, dialect: &Dialect) {
        let subscripts = map_bodies(program, |_, body| subscripts_in(body));
        let elements = Elements::find(program, dialect, subscripts.into_iter().flatten());
        edit_bodies(program, |_, body| elements.apply_to(body));
    }

    /// A variable takes the type of most of its uses. It stays [`Refinement::Untyped`] if they disagree
    /// or say nothing. Operations have to be commands still.
    #[deprecated = "use `recover_source`"]
    pub fn infer_types(program: &mut Program, dialect: &Dialect) {
        let votes = map_scripts(program, |script| TypeVotes::of(script, program, dialect));
        TypeTally::of(program, votes).settle(program, dialect);
    }

    /// [`Pins::models`] has to hold the whole table, and operations have to be commands still. A
    /// variable lends the constants of the parameters that take it to its assignments and comparisons.
    #[deprecated = "use `recover_source`"]
    pub fn name_constants(program: &mut Program, dialect: &Dialect) {
        let uses = map_bodies(program, |_, body| group_uses_in(body, dialect));
        let namer = Namer::new(program, dialect, uses.into_iter().flatten());
        edit_bodies(program, |_, body| namer.name_in(body));
    }

    /// An unnamed variable that commands only ever take as a car becomes `car_12`, after its slot, or
    /// `local_car_12`.
    #[deprecated = "use `recover_source`"]
    pub fn name_handles(program: &mut Program, dialect: &Dialect) {
        let uses = map_bodies(program, |_, body| handle_uses_in(body, dialect));
        name_handles_after(program, dialect, uses.into_iter().flatten());
    }

    /// A thread starts at `name_start`, a called label is `name_sub_1`, and any other is `name_1`. A
    /// streamed script keeps its name, which the header holds. Printers make the names unique.
    #[deprecated = "use `recover_source`"]
    pub fn name_labels(program: &mut Program, dialect: &Dialect) {
        let scripts = map_bodies(program, |_, body| Landmarks::of(body, dialect));
        name_labels_after(program, &scripts);
    }

    /// Numbers become commands, and commands become operators and jumps.
    #[deprecated = "use `name_opcodes_in`"]
    pub fn name_opcodes(program: &mut Program, dialect: &Dialect) {
        edit_bodies(program, |program, body| {
            name_opcodes_in(body, program, dialect)
        });
    }

    /// Operators have to be recovered first. A block never crosses a change of scope.
    #[deprecated = "use `recover_source`"]
    pub fn recover_control_flow(program: &mut Program, dialect: &Dialect) {
        let uses = map_bodies(program, |_, body| LabelUses::of(body, dialect));
        let flow = ControlFlow::new(program, dialect, uses);
        edit_bodies(program, |_, body| flow.recover_in(body));
    }

    #[deprecated = "use `recover_source`"]
    pub fn recover_operators(program: &mut Program, dialect: &Dialect) {
        edit_bodies(program, |program, body| {
            recover_operators_in(body, program, dialect)
        });
    }

    /// `5 > a` becomes `a < 5`, and `a = b` with `a += c` after it becomes `a = b + c`. Loops have to
    /// be recovered first, since they are found by these steps.
    #[deprecated = "use `recover_source`"]
    pub fn recover_expressions(program: &mut Program) {
        edit_bodies(program, |program, body| {
            recover_expressions_in(body, program)
        });
    }

    /// Afterwards only arrays have subscripts, fixed ones are in range and variable ones are plain
    /// integers. A cell of no fixed type takes that of its first use. Functions have to be routines.
    #[deprecated = "use `Retyping`"]
    pub fn retype_uses(program: &mut Program, dialect: &Dialect) {
        let demands = Demands::of(program, dialect);
        let uses = edit_scripts(program, |program, script, body| {
            demands.uses_in(body, script, program)
        });
        let retyping = Retyping::plan(program, demands, &uses);
        edit_scripts(program, |program, script, body| {
            retyping.apply_to(script, body, program)
        });
    }

    /// A local that several stretches of code use gets a copy in each. Functions have to be routines,
    /// and no loop may have its test after its body.
    #[deprecated = "use `stretches_in` and `split_into`"]
    pub fn split_scopes(program: &mut Program) {
        let scripts = edit_bodies(program, |program, body| stretches_in(body, program));
        split_into(program, scripts);
    }

    /// One pass by itself.
    fn with_labels(program: &mut Program, pass: impl Fn(&mut Labeller<'_>, &mut Block) + Sync) {
        let (_, mut renumbering) =
            edit_with_labels(program, |_, _, body, labeller| pass(labeller, body));
        renumbering.apply(program);
    }
}
