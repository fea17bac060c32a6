//! A level model whose name is nearly that of a default model.

use rustc_hash::FxHashSet;
use scmc_dialects::GroupKind;

use crate::lints::codes::MODEL_TYPO;
use crate::lints::types::constant_group::{of_another_group, takes_models};
use crate::lints::{Context, Visit};
use crate::*;

/// Shorter names are one letter apart by chance.
const SHORTEST: usize = 4;
/// From this length on, two letters may be wrong.
const LONG: usize = 8;
/// Each is compared with every default model.
const MOST_NAMES: usize = 1000;

pub(in crate::lints) fn check(context: Context, visits: &[Visit]) -> Vec<Diagnostic> {
    let Context {
        program, dialect, ..
    } = context;
    let mut seen = FxHashSet::default();
    let first_uses = (visits.iter().flat_map(|it| &it.level_models)).filter(|it| seen.insert(it.0));
    let unknown = first_uses.filter(|it| !dialect.is_level_model(&program.symbols[it.0]));
    let mut defaults: Option<Vec<&str>> = None;
    let mut found = Vec::new();
    for &(name, span) in unknown.take(MOST_NAMES) {
        let defaults = defaults.get_or_insert_with(|| {
            let all = dialect
                .constants()
                .filter(|it| dialect.group(it.group).kind == GroupKind::DefaultModels);
            all.map(|it| it.name)
                .filter(|it| it.len() >= SHORTEST)
                .collect()
        });
        let name = program.symbols.show(name);
        if let Some(warning) = constant_as_model(context, &name, span) {
            found.push(warning);
            continue;
        }
        let near = defaults
            .iter()
            .filter_map(|it| Some((slips_between(&name, it)?, it)));
        if let Some((_, meant)) = near.min() {
            let message = format!("{name} is no default model, so it is taken for a level model");
            found.push(
                Diagnostic::warning(MODEL_TYPO, span, message)
                    .with_help(format!("did you mean {meant}?"))
                    .with_name_fix(&name, meant),
            );
        }
    }
    found
}

/// GTA3script takes any name in a model's place for a level model, even WEAPONTYPE_M4.
fn constant_as_model(context: Context, name: &str, span: Span) -> Option<Diagnostic> {
    let dialect = context.dialect;
    let constant = (dialect.constants_named(name.as_bytes())).find(|it| {
        let group = dialect.group(it.group).name;
        !group.is_empty() && it.name.starts_with(group)
    })?;
    let mut groups = dialect.constants().map(|it| dialect.group(it.group));
    of_another_group(
        context,
        constant,
        groups.find(|&it| takes_models(it))?,
        span,
    )
}

/// How many letters are changed, added, left out or swapped, if they are few. A digit makes another
/// model of a series.
fn slips_between(written: &str, name: &str) -> Option<usize> {
    let most = 1 + usize::from(written.len() >= LONG && name.len() >= LONG - 1);
    let (one, other) = (written.as_bytes(), name.as_bytes());
    let digits = |text: &str| text.matches(char::is_numeric).collect::<String>();
    let is_near = one.len() >= SHORTEST
        && one.len().abs_diff(other.len()) <= most
        && (one.first() == other.first() || one.ends_with(&other[other.len() - 2..]));
    let slips = is_near.then(|| strsim::osa_distance(written, name))?;
    ((1..=most).contains(&slips) && digits(written) == digits(name)).then_some(slips)
}
