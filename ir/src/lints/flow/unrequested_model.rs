//! A vehicle or a person that is created from a model which nothing in the program requests.

use rustc_hash::FxHashSet;
use scmc_dialects::{Attribute, ModelKind};

use crate::lints::codes::UNREQUESTED_MODEL;
use crate::lints::types::constant_group::takes_models;
use crate::lints::{CommandCall, Context, Visit};
use crate::*;

#[derive(Default)]
pub(in crate::lints) struct Survey {
    needed: Vec<(i32, Operand)>,
    requested: Vec<i32>,
    /// Some request takes a variable.
    has_loader: bool,
}

impl Survey {
    #[inline]
    pub fn note(&mut self, context: Context, call: CommandCall) {
        let is_request = context.has(call, Attribute::RequestsModel);
        if !is_request && !context.has(call, Attribute::NeedsModel) {
            return;
        }
        for arg in models_in(context, call) {
            match context.program.int_value(arg.value, context.dialect) {
                Some(number) if is_request => self.requested.push(number),
                Some(number) => self.needed.extend((number > 0).then_some((number, *arg))),
                None => {
                    self.has_loader |=
                        is_request && matches!(context.program.resolve(arg.value), Value::Var(_))
                }
            }
        }
    }
}

fn models_in<'p>(context: Context<'p>, call: CommandCall<'p>) -> impl Iterator<Item = &'p Operand> {
    let pairs = call.command.params.iter().zip(call.args);
    let models = pairs.filter(move |it| {
        it.0.group
            .is_some_and(|it| takes_models(context.dialect.group(it)))
    });
    models.map(|(_, arg)| arg)
}

pub(super) fn check(context: Context, visits: &[Visit]) -> Vec<Diagnostic> {
    let surveys = || visits.iter().map(|it| &it.models);
    let mut settled: FxHashSet<i32> = surveys()
        .flat_map(|it| it.requested.iter().copied())
        .collect();
    let mut missing: Vec<&(i32, Operand)> = (surveys().flat_map(|it| &it.needed))
        .filter(|it| !context.dialect.is_model_of_kind(it.0, ModelKind::Resident))
        .filter(|it| settled.insert(it.0))
        .collect();
    if !missing.is_empty() {
        let has_loader = surveys().any(|it| it.has_loader);
        let loose = loose_numbers(
            context,
            has_loader,
            &missing.iter().map(|it| it.0).collect(),
        );
        missing.retain(|it| !loose.contains(&it.0));
    }
    let warning = |(_, model): &(i32, Operand)| {
        let name = context.quote(model);
        let written = String::from_utf8_lossy(source_text(context.sources, model.span));
        let request = format!("REQUEST_MODEL {written}\nLOAD_ALL_MODELS_NOW");
        Diagnostic::warning(
            UNREQUESTED_MODEL,
            model.span,
            format!("nothing requests the model {name}"),
        )
        .with_help(
            "put REQUEST_MODEL and LOAD_ALL_MODELS_NOW before this, or wait for HAS_MODEL_LOADED",
        )
        .with_fix_of(FixKind::AddAbove, model.span, request)
    };
    missing.into_iter().map(warning).collect()
}

/// Those of `wanted` that may get to a request by way of a variable or a call.
fn loose_numbers(context: Context, has_loader: bool, wanted: &FxHashSet<i32>) -> FxHashSet<i32> {
    let numbers = parallel::gather(context.program, |stmt, found| {
        let mut note = |operand: &Operand| {
            let number = context.program.int_value(operand.value, context.dialect);
            found.extend(number.filter(|it| wanted.contains(it)));
        };
        let mut is_action = false;
        stmt.each_action(|action| {
            is_action = true;
            let may_request = match (&action.kind, context.command_in(action)) {
                (_, Some(call)) => {
                    call.command.is_variadic()
                        || has_loader && context.dialect.operator_of(call.command.id).is_some()
                }
                (ActionKind::Call(call), _) => {
                    has_loader || !matches!(call.callee, Callee::Function(_))
                }
                (ActionKind::Compare(_), _) => false,
                _ => has_loader,
            };
            if may_request {
                action.each_operand(&mut note);
            }
        });
        if has_loader && !is_action {
            stmt.each_operand(note);
        }
    });
    numbers.collect()
}
